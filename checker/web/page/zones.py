"""The routes by which the page sees and replaces the stored table of seismic zones.

They take PUT, which a browser does not let another site's page send.
"""

from dataclasses import replace

from fastapi import APIRouter, Request, Response

from checker.inputs.tables.decoding import Content
from checker.inputs.zones.store import Stored
from checker.services.zones import import_zones, stored_zones, update_zones
from checker.support.errors import refusal
from checker.support.text import Language, Text, format_date
from checker.web.answers import json_line
from checker.web.incoming import Body, FileName, Lang

router = APIRouter()

_IN_USE = Text("In use: {name}, {count} municipalities", "In uso: {name}, {count} comuni")
_KEPT_ON = Text(", imported on {date}", ", importata il {date}")


def _state(request: Request, lang: Language) -> Response:
    table, may_change = request.app.state.setup.zones, request.app.state.keeps_zones
    words = table and _IN_USE(lang, name=table.name, count=len(table.rows))
    if table and may_change and (stored := stored_zones()) and stored.table.sha256 == table.sha256:
        words += _KEPT_ON(lang, date=format_date(stored.kept_on, lang))
    return json_line({"table": words, "may_change": may_change})


def _require_leave(request: Request) -> None:
    if not request.app.state.keeps_zones:
        raise refusal(
            "On this server the zone table is chosen by whoever starts it, with `ntc zones` or --zones.",
            "Su questo server la tabella delle zone è scelta da chi lo avvia, con `ntc zones` o --zones.",
        )


def _adopt(request: Request, stored: Stored, lang: Language) -> Response:
    request.app.state.setup = replace(request.app.state.setup, zones=stored.table)
    return _state(request, lang)


@router.get("/zones")
def zones(request: Request, lang: Lang) -> Response:
    return _state(request, lang)


@router.put("/zones")
def import_table(request: Request, content: Body, name: FileName, lang: Lang) -> Response:
    _require_leave(request)
    return _adopt(request, import_zones(Content(name, content)), lang)


@router.put("/zones/download")
def download_table(request: Request, lang: Lang) -> Response:
    _require_leave(request)
    return _adopt(request, update_zones(), lang)
