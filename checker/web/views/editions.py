"""The comparison of editions, made ready for the page."""

from checker.outputs.wording.glossary import VERDICTS, Glossary
from checker.support.json_types import Json, JsonMapping, JsonObject
from checker.support.text import Text, format_number
from checker.web.views.findings import finding_view

_PEAK = Text("peak", "massimo")


def comparison_view(comparison: JsonMapping, glossary: Glossary) -> JsonObject:
    return {
        "variants": [glossary.figure(comparison["by"], variant) for variant in comparison["variants"]],
        "verdicts": [
            {"status": verdict, "label": VERDICTS[verdict](glossary.lang)}
            for verdict in comparison["verdicts"].values()
        ],
        "values": [_row(row, glossary) for row in comparison["values"]],
        "findings": [
            {
                "title": row["title"],
                "cells": [f and finding_view(f, glossary) for f in row["findings"].values()],
            }
            for row in comparison["findings"]
        ],
    }


def _row(row: JsonMapping, glossary: Glossary) -> JsonObject:
    path = row["path"]
    term, parts = glossary.term(path), path.split(".")
    is_spectrum = parts[0] == "limit_states" and "spectra" in parts

    def figure(value: Json) -> str:
        if is_spectrum and value:
            peak = format_number(max(ordinate for _, ordinate in value), glossary.lang, 3)
            return f"{_PEAK(glossary.lang)} {peak} {term.unit}"
        return glossary.figure(path, value, with_unit=True)

    return {
        "title": f"{term.title} ({parts[1]})" if parts[0] == "limit_states" else term.title,
        "cells": [
            {
                "figure": figure(value),
                "citations": glossary.citations(row["citations"][variant] if row["cause"] else ()),
            }
            for variant, value in row["values"].items()
        ],
    }
