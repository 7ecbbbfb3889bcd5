"""The routes that only the page uses. They may change with it, and are not part of the API."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from checker.assessment.compare import compare
from checker.outputs.wording.derivation import derivation, find_value
from checker.outputs.wording.glossary import Glossary
from checker.places.site import resolve_site
from checker.web import maps, opening
from checker.web.api import json_line
from checker.web.comparison_view import comparison_view
from checker.web.form import form_of
from checker.web.incoming import Body, FileName, Lang, SentProject, ServerSetup
from checker.web.view import view_of

router = APIRouter()

Latitude = Annotated[float, Query(ge=-90, le=90)]
Longitude = Annotated[float, Query(ge=-180, le=180)]
DottedPath = Annotated[str, Query(max_length=200)]


@router.get("/form")
def form(setup: ServerSetup, lang: Lang) -> Response:
    return json_line(form_of(Glossary(setup.rulebook, lang)) | {"examples": opening.example_titles()})


@router.post("/view")
def view(project: SentProject, setup: ServerSetup, lang: Lang) -> Response:
    result = setup.assess_file(project, lang).result
    return json_line(view_of(result, Glossary.of(result, setup.rulebook)))


@router.post("/derivation")
def explain(project: SentProject, setup: ServerSetup, lang: Lang, path: DottedPath) -> Response:
    result = setup.assess_file(project, lang).result
    glossary = Glossary.of(result, setup.rulebook)
    return json_line(derivation(result, find_value(result, path, glossary), glossary))


@router.post("/editions")
def editions(project: SentProject, setup: ServerSetup, lang: Lang) -> Response:
    comparison = compare(project.data, lang, setup.rulebook, setup.zones)
    return json_line(comparison_view(comparison, Glossary(setup.rulebook, lang)))


@router.post("/open")
def open_project(content: Body, setup: ServerSetup, name: FileName) -> Response:
    return json_line(opening.opened_project(content, name, setup.rulebook.vocabulary))


@router.get("/example")
def example(setup: ServerSetup, name: FileName) -> Response:
    return json_line(opening.example(name, setup.rulebook.vocabulary))


@router.post("/table")
def table(content: Body, setup: ServerSetup, path: DottedPath, name: FileName | None = None) -> Response:
    return json_line(opening.table(content, name, path, setup.rulebook.vocabulary))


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
