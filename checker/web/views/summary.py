"""The summary of a register, with the columns of `ntc batch`."""

from checker.outputs.summary.rows import OUTCOMES, SummaryRows
from checker.outputs.wording.headline import TITLES, standing
from checker.support.json_types import Json, JsonMapping, JsonObject
from checker.support.text import Language, format_number


def summary_columns(rows: SummaryRows) -> list[JsonObject]:
    return [
        {"heading": column.heading, "width": column.width, "is_verdict": at == rows.verdict_position}
        for at, column in enumerate(rows.columns)
    ]


def summary_row(outcome: JsonMapping, rows: SummaryRows, lang: Language) -> JsonObject:
    """Each cell as its text and, for sorting, its number if it is one."""

    def cell(value: object, decimals: int | None) -> list[Json]:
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
