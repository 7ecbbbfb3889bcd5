"""A result as the page shows it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from checker.model.paths import value_at
from checker.outputs.plots.figures import figures
from checker.outputs.wording.glossary import (
    MAIN_VALUES,
    STATE_COLUMNS,
    UNVERIFIED,
    UNVERIFIED_MARK,
    Glossary,
    deciding_citations,
)
from checker.outputs.wording.headline import PROGRAMS_VERDICT, REVIEWED_VERDICT, headline
from checker.support.json_types import JsonMapping, JsonObject
from checker.web.views.declared import matrix_view, origins, reading_view
from checker.web.views.findings import findings_view
from checker.web.views.site_response import site_response_view

if TYPE_CHECKING:
    from checker.model.result import Step

_NOT_LISTED = ("provisional", "province", "municipality")


def view_of(result: JsonMapping, glossary: Glossary) -> JsonObject:
    values, hazard, lang = result["values"], result["hazard"], glossary.lang
    head, plots = headline(result, lang), figures(result, glossary)
    steps = {step["value"]: step for step in result["trace"]}

    def rows(paths: Iterable[str]) -> list[JsonObject]:
        return [_value(result, path, steps, glossary) for path in paths]

    others = [n for n, value in values.items() if value is not None and n not in (*MAIN_VALUES, *_NOT_LISTED)]
    scalars = [name for name in next(iter(result["limit_states"].values())) if name != "spectra"]
    # Curves are for the plots.
    single = [path for path, step in steps.items() if not isinstance(step["result"], list)]
    topics = {
        title: rows(sorted((path for path in single if path.startswith(f"topics.{topic}.")), key=_item_order))
        for topic, title in glossary.topics.items()
    }
    return {
        "verdict": {"status": head.standing, "label": head.title, "title": PROGRAMS_VERDICT(lang)},
        "reviewed": head.reviewed_standing
        and {"status": head.reviewed_standing, "label": head.reviewed_title, "title": REVIEWED_VERDICT(lang)},
        "tally": head.tally,
        "name": result["project"].get("name") or value_at(result, "project.reading.documents.0.file") or "",
        "setting": list(_setting(values, glossary)),
        "provisional": head.provisional,
        "site": {
            "lat": hazard["lat_wgs84"],
            "lon": hazard["lon_wgs84"],
            "municipality": values["municipality"],
            "province": values["province"],
        },
        "values": rows(f"values.{name}" for name in MAIN_VALUES),
        "other_values": rows(f"values.{name}" for name in others),
        "states": _by_state(result, STATE_COLUMNS, glossary),
        "other_states": _by_state(result, [name for name in scalars if name not in STATE_COLUMNS], glossary),
        "hazard": _hazard_table(hazard["table"], glossary) if hazard["table"] else None,
        "topics": [{"title": title, "values": shown} for title, shown in topics.items() if shown],
        "findings": findings_view(result, glossary),
        "has_requests": bool(result["missing"]) or any(f["status"] != "pass" for f in result["findings"]),
        "decisions": result["project"].get("decisions"),
        "matrix": matrix_view(result, glossary, head.explanation),
        "sources": origins(result["project"]),
        "reading": reading_view(result["project"], glossary),
        "missing": [{"fact": asked["fact"], "question": asked["question"]} for asked in result["missing"]],
        "assumptions": [
            {"fact": fact if glossary.rulebook.vocabulary.find(fact) else None, "message": message}
            for message, fact in {note["message"]: note["fact"] for note in result["assumptions"]}.items()
        ],
        "readings": list(dict.fromkeys(note["message"] for note in result["readings"])),
        "unverified": {"mark": UNVERIFIED_MARK, "meaning": UNVERIFIED(lang)},
        "site_response": site_response_view(result, glossary, plots),
        "plots": plots,
    }


def _item_order(path: str) -> tuple[int, str]:
    """A topic's own values first, then those of each item together."""
    *_, item, _ = parts = path.split(".")
    return (len(parts), item.zfill(4) if item.isdecimal() else "")


def _setting(values: JsonMapping, glossary: Glossary) -> Iterable[str]:
    yield glossary.figure("edition", values["edition"])
    if values["municipality"]:
        yield f"{values['municipality']} ({values['province']})"
    if values["region"]:
        yield glossary.figure("region", values["region"])
    if values["zone"]:
        yield f"{glossary.term('zone').title} {values['zone']}"


def _heading(path: str, glossary: Glossary) -> dict[str, str]:
    term = glossary.term(path)
    return {"title": term.title, "symbol": term.symbol, "unit": term.unit}


def _value(result: JsonMapping, path: str, steps: Mapping[str, Step], glossary: Glossary) -> JsonObject:
    step = steps.get(path)
    return _heading(path, glossary) | {
        "title": glossary.title(path),
        "path": path,
        "figure": glossary.figure(path, value_at(result, path), with_unit=True),
        "citations": glossary.citations(deciding_citations(step, steps)) if step else "",
    }


def _by_state(result: JsonMapping, names: Iterable[str], glossary: Glossary) -> JsonObject:
    def cell(path: str) -> dict[str, str]:
        return {"path": path, "figure": glossary.figure(path, value_at(result, path))}

    return {
        "columns": [_heading(name, glossary) for name in names],
        "rows": [
            {"name": state, "cells": [cell(f"limit_states.{state}.{name}") for name in names]}
            for state in result["limit_states"]
        ],
    }


def _hazard_table(table: list[JsonMapping], glossary: Glossary) -> JsonObject:
    return {
        "columns": [_heading(name, glossary) for name in table[0]],
        "rows": [
            {"cells": [{"path": "hazard.table", "figure": glossary.figure(*pair)} for pair in row.items()]}
            for row in table
        ],
    }
