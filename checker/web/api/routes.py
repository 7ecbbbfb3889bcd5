"""Version 1 of the HTTP API. The routes are plain functions, so they run off the event loop."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, date, datetime, time
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from checker.assessment.compare import compare as compare_variants
from checker.assessment.hazard import site_hazard
from checker.assessment.rules import limit_states
from checker.assessment.validation import validated
from checker.model.conforming.choices import choice
from checker.outputs.wording.catalogue import catalogue
from checker.outputs.wording.glossary import Glossary
from checker.places.site import search_places
from checker.services import exporting, verification
from checker.services.documents import make_chapter, make_letter
from checker.services.dossier import make_dossier
from checker.services.opening import OcrMode, open_project
from checker.support.errors import InputError, Problem
from checker.support.numbers import parse_number
from checker.web.answers import attachment, json_line
from checker.web.api import openapi
from checker.web.api.openapi import operation
from checker.web.incoming import (
    DossierBody,
    FileName,
    Files,
    Lang,
    Parts,
    SentProject,
    ServerSetup,
    Site,
    project_in,
)

router = APIRouter()

States = Annotated[
    list[str] | None,
    Query(
        max_length=4, description="May be repeated.", json_schema_extra={"items": {"enum": [*limit_states()]}}
    ),
]


@contextmanager
def _about(parameter: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(*(Problem(problem.message, parameter) for problem in error.problems)) from None


@router.post("/check", **operation(openapi.PROJECT, openapi.RESULT))
def check(project: SentProject, setup: ServerSetup, lang: Lang = "en") -> Response:
    """Derives a project's seismic action and judges what it declares. Every verdict comes with status 200."""
    return json_line(setup.assess_file(project, lang).result)


@router.post("/read", **operation(openapi.DOCUMENTS, openapi.READ_PROJECT))
def read(
    files: Files,
    setup: ServerSetup,
    lang: Lang = "en",
    site: Site = None,
    ocr: Annotated[OcrMode, Query(description="Which scans and pictures to read.")] = "auto",
) -> Response:
    """Reads a designer's documents, and gives the project that they state, with the evidence of each fact."""
    vocabulary = setup.rulebook.vocabulary
    project = open_project(files, vocabulary, site=site, ocr=ocr)
    # A project file among the documents may hold anything.
    with project.placing_errors():
        return json_line(validated(project.data, vocabulary)[0])


@router.post("/compare", **operation(openapi.PROJECT, openapi.COMPARISON))
def compare(
    project: SentProject, setup: ServerSetup, lang: Lang = "en", by: Literal["edition", "region"] = "edition"
) -> Response:
    """What differs for a project between the editions, or between the regions' lists of works."""
    with project.placing_errors():
        return json_line(compare_variants(project.data, lang, setup.rulebook, setup.zones, by == "region"))


@router.post("/report", **operation(openapi.PROJECT, openapi.files("pdf", "html", "docx")))
def report(
    project: SentProject,
    setup: ServerSetup,
    lang: Lang = "it",
    format: Literal["pdf", "html", "docx"] = "pdf",
    issued: Annotated[date | None, Query(description="The date of issue, printed in the dossier.")] = None,
) -> Response:
    """The dossier of a project or, as `docx`, the seismic chapter of its designer's report."""
    if format == "docx":
        return attachment(make_chapter(setup.assess_file(project, lang), setup), "chapter.docx")
    timestamp = datetime.combine(issued, time(), UTC) if issued else None
    return attachment(make_dossier(project, setup, lang, format, timestamp), f"dossier.{format}")


@router.post("/letter", **operation(openapi.PROJECT_AND_TEMPLATE, openapi.files("docx")))
def letter(parts: Parts, setup: ServerSetup, lang: Lang = "it") -> Response:
    """The request for corrections, as a Word file. A multipart form may add the office's own template."""
    assessment = setup.assess_file(project_in(parts), lang)
    return attachment(make_letter(assessment, setup, parts.get("template")), "letter.docx")


@router.post("/export", **operation(openapi.PROJECT, openapi.files("xlsx", "csv", "txt", "svg")))
def export(
    project: SentProject,
    setup: ServerSetup,
    lang: Lang = "en",
    format: Literal["xlsx", "csv", "txt", "svg"] = "xlsx",
    state: States = None,
    component: Annotated[str | None, Query(json_schema_extra={"enum": [*exporting.COMPONENTS]})] = None,
    step: Annotated[str | None, Query(max_length=30, description="Period step, s, such as 0.01.")] = None,
    unit: Literal["g", "m/s2"] = "g",
) -> Response:
    """Values and spectra, for a spreadsheet or an analysis program."""
    with _about("step"):
        seconds = parse_number(step, exporting.LONGEST_STEP_S) if step else None
    assessment = setup.assess_file(project, lang)
    glossary = Glossary.of(assessment.result, setup.rulebook)
    content = exporting.export(assessment, glossary, format, state, component, seconds, unit)
    return attachment(content, exporting.export_name("spectra", format, state, component, lang, unit))


@router.post("/verify", **operation(openapi.DOSSIER, openapi.VERIFICATION))
def verify(content: DossierBody, lang: Lang = "en", name: FileName = "dossier") -> Response:
    """Runs a dossier or a saved result again, and says whether it is reproduced."""
    return json_line(verification.verify(content, name, lang).to_dict())


@router.get("/hazard", **operation(None, openapi.HAZARD))
def hazard(
    lat: Annotated[float, Query(ge=-90, le=90, examples=[45.444])],
    lon: Annotated[float, Query(ge=-180, le=180, examples=[10.991])],
    return_period: Annotated[float, Query(gt=0, examples=[475], description="Years.")],
    datum: Literal["WGS84", "ED50"] = "WGS84",
    interpolation: Literal["inverse_distance", "ruled_surface"] = "inverse_distance",
    lang: Lang = "en",
) -> Response:
    """The hazard on flat rock. A return period outside the tabulated range is brought to its nearer end."""
    return json_line(site_hazard(lat, lon, return_period, datum, interpolation)._asdict())


@router.get("/places", **operation(None, openapi.PLACES))
def places(
    q: Annotated[str, Query(max_length=200, examples=["Verona"], description="A name, or part of one.")],
    limit: Annotated[int, Query(ge=1, le=100)] = 10,
    lang: Lang = "en",
) -> Response:
    """Municipalities, present and former. Data: ISTAT, Openpolis, GeoNames (CC BY)."""
    return json_line(search_places(q, limit))


@router.get("/rules", **operation(None, openapi.RULES))
def rules(
    setup: ServerSetup,
    region: Annotated[str, Query(max_length=100, description="Only this region's.")] = "",
    lang: Lang = "en",
) -> Response:
    """The rules, and the entries of the lists of works."""
    with _about("region"):
        wanted = (
            choice(region, setup.rulebook.vocabulary.members["site"].members["region"]) if region else None
        )
    return json_line(
        [
            {
                "name": item.name,
                "kind": item.kind,
                "title": item.title,
                "region": item.region,
                "at": item.location,
            }
            for item in catalogue(setup.rulebook, lang)
            if item.kind != "facts" and wanted in (None, item.region)
        ]
    )
