"""The OpenAPI document. Bodies bypass FastAPI's models, so their schemas are given here."""

from typing import get_args

from fastapi import FastAPI, Response
from fastapi.openapi.utils import get_openapi

from checker.model.result import Result
from checker.model.schemas import project_schema
from checker.model.vocabulary import Fact
from checker.services.verification.judgement import Outcome
from checker.support.json_types import Json, JsonObject
from checker.support.version import __version__
from checker.web.answers import MEDIA_TYPES

Schema = JsonObject
Content = dict[str, Schema]

_REFERENCE = "#/components/schemas/{model}"
_BYTES = {"schema": {"type": "string", "format": "binary"}}
_EXAMPLE = {
    "site": {"lat": 45.444, "lon": 10.991},
    "work": {"uses": ["hotel"], "capacity": 120},
    "ground": {"surveys": [{"vs_eq_m_s": 420, "bedrock_depth_m": "not_reached"}]},
    "topography": {"shape": "flat"},
    "declared": {"use_class": "III"},
}


def _named(model: str) -> Schema:
    return {"$ref": _REFERENCE.format(model=model)}


def _record(**members: str | Schema) -> Schema:
    """An object with all these members; `string|null` is short for a schema of those types."""
    properties = {
        name: {"type": kind.split("|") if "|" in kind else kind} if isinstance(kind, str) else kind
        for name, kind in members.items()
    }
    return {"type": "object", "properties": properties, "required": list(members)}


def _list_of(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _json(schema: Schema, **more: Json) -> Content:
    return {"application/json": {"schema": schema, **more}}


def files(*kinds: str) -> Content:
    return {MEDIA_TYPES[kind]: _BYTES for kind in kinds}


PROJECT = _json(_named("Project"), example=_EXAMPLE)
RESULT = _json(_named("Result"))
DOSSIER = {"application/octet-stream": _BYTES}
DOCUMENTS = DOSSIER | {"multipart/form-data": {"schema": _record(files=_list_of(_BYTES["schema"]))}}
PROJECT_AND_TEMPLATE = PROJECT | {
    "multipart/form-data": {
        "schema": _record(project=_BYTES["schema"], template=_BYTES["schema"]) | {"required": ["project"]}
    }
}
READ_PROJECT = _json(_named("Project"))
HAZARD = _json(
    _record(ag="number", F0="number", Tc_star="number") | {"description": "ag in g, Tc_star in s."}
)
VERIFICATION = _json(
    _record(
        outcome={"enum": list(get_args(Outcome))},
        summary="string",
        differences=_list_of(_record(path="string", saved={}, current={}, message="string")),
        notes=_list_of({"type": "string"}),
        pages_match="boolean|null",
        user_rules=_list_of({"type": "string"}),
        **dict.fromkeys(("version", "verdict", "verdict_today"), "string|null"),
    )
)
COMPARISON = _json(
    _record(
        by="string", variants="array", verdicts="object", values="array", findings="array", missing="object"
    )
)
PLACES = _json(
    _list_of(
        _record(
            **dict.fromkeys(("name", "istat_code", "province", "region", "municipality"), "string"),
            lat="number",
            lon="number",
            former="boolean",
        )
    )
)
RULES = _json(
    _list_of(_record(name="string", kind="string", title="string", region="string|null", at="string"))
)
_ERRORS = _record(
    errors=_list_of(_record(file="string|null", line="integer|null", field="string|null", message="string"))
)


def operation(takes: Content | None, gives: Content) -> JsonObject:
    """The arguments that document a route."""
    refusals = {400: "The Host header does not name this server.", 422: "Bad input, field by field."}
    if takes:
        refusals[413] = "The body is too large."
    responses = {
        status: {"description": why, "content": _json(_named("Errors"))} for status, why in refusals.items()
    }
    return {
        "response_class": Response,
        "responses": {200: {"description": "Done.", "content": gives}, **responses},
        "openapi_extra": {"requestBody": {"required": True, "content": takes}} if takes else None,
    }


def openapi_document(app: FastAPI, vocabulary: Fact) -> JsonObject:
    document = get_openapi(
        title="ntc-checker",
        version=__version__,
        description="Checks the seismic action of a design against Italy's building code. Nothing is stored.",
        routes=app.routes,
    )
    result = Result.model_json_schema(ref_template=_REFERENCE)
    parts = result.pop("$defs")
    project = project_schema(vocabulary, with_files=False)
    document["components"] = {"schemas": {"Project": project, "Result": result, "Errors": _ERRORS, **parts}}
    return document
