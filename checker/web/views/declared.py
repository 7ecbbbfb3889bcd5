"""What the designer declared: against what is required, and where it was read."""

from checker.model.paths import value_at
from checker.outputs.wording import matrix, sources
from checker.outputs.wording.glossary import STATUSES, Glossary
from checker.support.json_types import JsonMapping, JsonObject
from checker.web.views.findings import has_field


def matrix_view(result: JsonMapping, glossary: Glossary, explanation: str) -> JsonObject | None:
    lang, table = glossary.lang, matrix.matrix(result, glossary)

    def cell(entry: matrix.Entry) -> JsonObject:
        label = STATUSES[entry.status](lang) if entry.status else None
        return entry._asdict() | {"label": label, "mark": matrix.MARKS.get(entry.status or "")}

    def row(line: matrix.Line) -> JsonObject:
        term = line.term
        return {
            "title": term.title,
            "symbol": term.symbol,
            "unit": term.unit,
            "cells": [*map(cell, line.entries)],
        }

    if not table.entries:
        return None
    return {
        "title": matrix.TITLE(lang),
        "explanation": explanation,
        "sides": [matrix.DECLARED(lang), matrix.REQUIRED(lang)],
        "short_sides": [matrix.SHORT_DECLARED(lang), matrix.SHORT_REQUIRED(lang)],
        "states": table.states,
        "general": [*map(row, table.general)],
        "by_state": [*map(row, table.by_state)],
        "key": table.key(lang),
    }


def origins(project: JsonMapping) -> dict[str, str]:
    """By path, `read` or `entered`, for each fact that the documents state."""
    return {path: found for path in project.get("evidence", {}) if (found := sources.origin(project, path))}


def reading_view(project: JsonMapping, glossary: Glossary) -> JsonObject | None:
    if "reading" not in project:
        return None
    reading, printed = project["reading"], project.get("printed", {})

    def figure(path: str) -> str:
        value = value_at(project, path)
        is_single = isinstance(value, int | float) and path in printed
        return printed[path] if is_single else glossary.figure(f"project.{path}", value, with_unit=True)

    def is_absent(path: str) -> bool:
        return value_at(project, path) is None and has_field(path, glossary)

    listed = sources.documents(project, glossary.lang)
    return {
        "title": sources.DOCUMENTS(glossary.lang),
        "documents": [{"file": each.file, "about": each.about} for each in listed if each.sha256],
        "skipped": [f"{each.file}: {each.about}" for each in listed if not each.sha256],
        "facts": [{"path": path, "figure": figure(path)} for path in origins(project)],
        "not_found": [*filter(is_absent, reading.get("not_found", ()))],
        "sites": reading.get("sites", []),
        "chosen_site": reading.get("chosen_site"),
    }
