"""The routes that only the page uses. They may change with it, and are not part of the API."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from checker.assessment.compare import compare
from checker.inputs.projects.project_file import ProjectFile, parse_project
from checker.inputs.reports.documents.opening import page_picture
from checker.outputs.wording import resubmission as wording
from checker.outputs.wording.derivation import derivation, find_value
from checker.outputs.wording.glossary import Glossary
from checker.places.site import resolve_site
from checker.services.dossier import as_shown
from checker.services.resubmission import resubmission
from checker.services.setup import Setup
from checker.services.site_response import analyse
from checker.support.errors import refusal
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.text import Language
from checker.web.answers import Tell, attachment, events_of, json_line, progress_to
from checker.web.incoming import (
    BODY_NAME,
    Body,
    FileName,
    Files,
    Lang,
    Parts,
    SentProject,
    ServerSetup,
    Site,
    project_in,
)
from checker.web.page import maps, opening, pasting, typed, zones
from checker.web.page.dropping import Drop
from checker.web.page.form import form_of
from checker.web.page.succession import Relation, successor
from checker.web.views.editions import comparison_view
from checker.web.views.result import view_of

router = APIRouter()
router.include_router(zones.router)

Latitude = Annotated[float, Query(ge=-90, le=90)]
Longitude = Annotated[float, Query(ge=-180, le=180)]
DottedPath = Annotated[str, Query(max_length=200)]
Words = Annotated[str, Query(max_length=2000)]


def _shown(project: ProjectFile, setup: Setup, lang: Language) -> JsonMapping:
    """The result under the one explanation of its declared values, as the dossier prints it."""
    return setup.assess_file(project, lang).as_explained().result


@router.get("/form")
def form(setup: ServerSetup, lang: Lang) -> Response:
    return json_line(form_of(Glossary(setup.rulebook, lang)) | {"examples": opening.example_titles(lang)})


@router.post("/view")
def view(project: SentProject, setup: ServerSetup, lang: Lang) -> Response:
    result = _shown(project, setup, lang)
    return json_line(view_of(result, Glossary.of(result, setup.rulebook)))


@router.post("/analysis")
def view_with_progress(project: SentProject, setup: ServerSetup, lang: Lang) -> Response:
    """As `view`, for a project with a soil column, whose records take a while."""

    def task(tell: Tell) -> JsonObject:
        with project.placing_errors():
            analysis = analyse(project.data, setup, lang, progress_to(tell))
        return view_of(as_shown(analysis.result, setup), analysis.glossary)

    return events_of(task, lang)


@router.post("/derivation")
def explain(project: SentProject, setup: ServerSetup, lang: Lang, path: DottedPath) -> Response:
    result = _shown(project, setup, lang)
    glossary = Glossary.of(result, setup.rulebook)
    return json_line(derivation(result, find_value(result, path, glossary), glossary))


@router.post("/editions")
def editions(project: SentProject, setup: ServerSetup, lang: Lang) -> Response:
    comparison = compare(project.data, lang, setup.rulebook, setup.zones)
    return json_line(comparison_view(comparison, Glossary(setup.rulebook, lang)))


@router.post("/open")
def open_project(content: Body, setup: ServerSetup, name: FileName = BODY_NAME) -> Response:
    return json_line(opening.opened(parse_project(content, name, folder=None), setup.rulebook.vocabulary))


@router.post("/drop")
def drop(files: Files, setup: ServerSetup, lang: Lang, site: Site = None) -> Response:
    return events_of(lambda tell: Drop(files, setup, lang).opened(site, tell), lang)


@router.post("/register")
def register(
    files: Files, setup: ServerSetup, lang: Lang, row: Annotated[int | None, Query(ge=0)] = None
) -> Response:
    """The project of one row or, with no `row`, the summary as a workbook."""
    dropped = Drop(files, setup, lang)
    projects = dropped.many(if_plausible=True) or dropped.many(if_plausible=False)
    return (
        attachment(projects.workbook(), "summary.xlsx") if row is None else json_line(projects.project(row))
    )


@router.post("/successor")
def take_over(parts: Parts, setup: ServerSetup, relation: Relation) -> Response:
    vocabulary = setup.rulebook.vocabulary
    previous, project = (
        opening.opened(project_in(parts, key), vocabulary) for key in ("previous", "project")
    )
    project, carried = successor(previous, project, relation, vocabulary)
    return json_line({"project": project, "carried": carried})


@router.post("/resubmission")
def against_previous(parts: Parts, setup: ServerSetup, lang: Lang) -> Response:
    old, new = (setup.assess_file(project_in(parts, key), lang).result for key in ("previous", "project"))
    comparison = resubmission(old, new, setup)
    groups = [
        {"key": part.key, "title": part.heading, "lines": [line._asdict() for line in part.lines]}
        for part in wording.parts(comparison, lang)
    ]
    return json_line({"summary": wording.summary(comparison, lang), "groups": groups})


@router.post("/picture")
def picture(
    files: Files, document: str, page: Annotated[int, Query(ge=1)], sha256: str | None = None
) -> Response:
    drawn = page_picture(files, document, sha256, page)
    return Response(drawn, media_type="image/png") if drawn else Response(status_code=204)


@router.post("/cells")
def cells(text: Body, setup: ServerSetup, path: DottedPath, rows: str) -> Response:
    """What is pasted at the cell `path` of a grid, whose `rows` are those shown from that cell down."""
    holder, state, _ = f"..{path}".rsplit(".", 2)
    grid = setup.rulebook.vocabulary.find(holder := holder.lstrip("."))
    if grid is None or state not in grid.members_by_key():
        raise refusal("is not a cell of a grid.", "non è una cella di una tabella.", field="path")
    pasted = pasting.placed(text.decode(errors="replace"), grid, state, rows.split(","))
    values = {f"{holder}.{state}.{name}": cell for (state, name), cell in pasted.cells.items()}
    return json_line({"values": values, "left_out": pasted.left_out})


@router.get("/position")
def position(setup: ServerSetup, text: Words, key: Literal["lat", "lon"]) -> Response:
    return json_line(typed.position(text, setup.rulebook.vocabulary.members["site"].members[key]))


@router.get("/phrase")
def phrase(setup: ServerSetup, lang: Lang, path: DottedPath, text: Words, beside: str = "") -> Response:
    return json_line(typed.phrase(text, path, beside.split(","), setup.rulebook.vocabulary, lang))


@router.get("/example")
def example(setup: ServerSetup, name: FileName) -> Response:
    found = opening.example(name, setup.rulebook.vocabulary)
    return attachment(found, name) if isinstance(found, bytes) else json_line(found)


@router.post("/table")
def table(
    content: Body, setup: ServerSetup, lang: Lang, path: DottedPath, name: FileName | None = None
) -> Response:
    return json_line(opening.table(content, name, path, setup.rulebook.vocabulary, lang))


@router.post("/record")
def record(content: Body, name: FileName, units: str | None = None, dt_s: str | None = None) -> Response:
    return json_line(opening.record(content, name, units, dt_s))


@router.get("/outlines")
def outlines() -> Response:
    return json_line(maps.country())


@router.get("/map")
def map_area(south: Latitude, west: Longitude, north: Latitude, east: Longitude) -> Response:
    return json_line(maps.area(south, west, north, east))


@router.get("/locate")
def locate(lat: Latitude, lon: Longitude) -> Response:
    place = resolve_site({"lat": lat, "lon": lon}, None)
    return json_line({"municipality": place.municipality, "province": place.province})
