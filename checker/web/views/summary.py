"""The summary of a register, with the columns of `ntc batch`."""

from collections.abc import Mapping
from typing import Any

from checker.outputs.summary.rows import OUTCOMES, SummaryRows
from checker.outputs.wording.headline import TITLES, standing
from checker.support.text import Language, format_number


def summary_columns(rows: SummaryRows) -> list[dict[str, Any]]:
    return [
        {"heading": column.heading, "width": column.width, "is_verdict": at == rows.verdict_position}
        for at, column in enumerate(rows.columns)
    ]


def summary_row(outcome: Mapping[str, Any], rows: SummaryRows, lang: Language) -> dict[str, Any]:
    """Each cell as its text and, for sorting, its number if it is one."""

    def cell(value: Any, decimals: int | None) -> list[Any]:
        if isinstance(value, int | float) and not isinstance(value, bool):
            text = (
                str(value)
                if isinstance(value, int) and not decimals
                else format_number(value, lang, decimals)
            )
            return [text, value]
        return ["" if value is None else str(value)]

    cells = [
        cell(value, column.decimals) for value, column in zip(rows.row(outcome), rows.columns, strict=True)
    ]
    status = standing(outcome)
    title = TITLES.get(status, OUTCOMES["error"])(lang)
    return {"status": status, "title": title, "name": outcome["name"], "cells": cells}
