"""Generates the three JSON Schemas."""

import json
from collections.abc import Mapping

from pydantic import TypeAdapter

from checker.model.result import Result
from checker.model.rules.facts import Choice, FactSpec, Terms
from checker.model.rules.part import EMPTY
from checker.model.rules.sections import Sections
from checker.model.vocabulary import ITEM, Fact
from checker.support.json_types import Json, JsonObject

DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}

_BOUNDS = {
    "min": "minimum",
    "above": "exclusiveMinimum",
    "max": "maximum",
    "min_items": "minItems",
    "max_items": "maxItems",
    "default": "default",
}
_FILE = {"type": "string", "description": "A CSV or xlsx file beside the project."}


class RuleFile(Sections):
    """A file of rules for ntc-checker."""

    facts: Mapping[str, FactSpec] = EMPTY
    more_choices: Mapping[str, Mapping[str, Choice]] = EMPTY
    """Adds choices, such as uses, to facts that another file declares."""
    terms: Mapping[str, list[Terms]] = EMPTY
    """The words by which a fact's choices are found in running text."""


def schema_files(vocabulary: Fact) -> dict[str, str]:
    """The text of each schema, by file name."""
    schemas = {
        "project": project_schema(vocabulary),
        "result": Result.model_json_schema(),
        "rules": _without_nulls(TypeAdapter(RuleFile).json_schema()),
    }
    return {
        f"{name}.schema.json": json.dumps(DIALECT | schema, indent=1, ensure_ascii=False) + "\n"
        for name, schema in schemas.items()
    }


def project_schema(vocabulary: Fact, with_files: bool = True) -> JsonObject:
    """The clean form of a project, for editors. The program also reads looser spellings."""
    schema = _schema_of(vocabulary, with_files)
    schema["description"] = "A design to check with ntc-checker. Accelerations in g, periods in s."
    schema["properties"]["$schema"] = {"type": "string"}
    return schema


def _schema_of(fact: Fact, with_files: bool) -> JsonObject:
    unit = f" [{fact.spec.unit}]" if fact.spec.unit else ""
    about = {"title": fact.title.en, "description": f"{fact.question.en}{unit}\n{fact.question.it}"}
    shape = _shape_of(fact, with_files) | {
        _BOUNDS[key]: value for key, value in vars(fact.spec).items() if key in _BOUNDS
    }
    if fact.type == "number" and fact.choices:
        shape = {"anyOf": [shape, {"enum": list(fact.choices)}]}
    if fact.spec.shorthand:
        shape = {"anyOf": [shape, _shape_of(fact.members[fact.spec.shorthand], with_files)]}
    if with_files and fact.spec.from_file:
        shape = {"anyOf": [shape, _FILE]}
    return about | shape


def _shape_of(fact: Fact, with_files: bool) -> JsonObject:
    number, word = (
        {"type": "number"},
        {"type": "string", "examples" if fact.spec.open else "enum": [*fact.choices]},
    )
    if fact.type == "map" and fact.spec.open:
        return {"type": "object", "additionalProperties": _schema_of(fact.members[ITEM], with_files)}
    if fact.type in ("section", "map"):
        members = fact.members_by_key()
        properties = {
            key: _schema_of(m, with_files)
            for key, m in members.items()
            if not m.spec.derived and (with_files or not m.spec.file_only)
        }
        required = [key for key, member in members.items() if member.spec.required]
        closed = {"type": "object", "properties": properties, "additionalProperties": False}
        return closed | ({"required": required} if required else {})
    if fact.type == "list":
        return {"type": "array", "items": _schema_of(fact.members[ITEM], with_files)}
    if fact.item:
        return {"type": "array", "items": {"anyOf": [word, _shape_of(fact.item, with_files)]}}
    shapes: dict[str, JsonObject] = {
        "number": number,
        "boolean": {"type": "boolean"},
        "text": {"type": "string"},
        "scalar": {"type": ["number", "string", "boolean"]},
        "date": {"type": "string", "format": "date"},
        "choice": word,
        "choices": {"type": "array", "items": word},
        "series": {"type": "array", "items": number},
        "curve": {"type": "array", "items": {"type": "array", "items": number, "minItems": 2, "maxItems": 2}},
    }
    return shapes[fact.type]


def _without_nulls(schema: object) -> Json:
    """An optional key of a rule file is left out, never written as null."""
    if isinstance(schema, list):
        return [_without_nulls(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    schema = {key: _without_nulls(value) for key, value in schema.items()}
    if "anyOf" in schema and schema.get("default", ...) is None:
        options = [option for option in schema.pop("anyOf") if option != {"type": "null"}]
        del schema["default"]
        schema = (options[0] if len(options) == 1 else {"anyOf": options}) | schema
    return schema
