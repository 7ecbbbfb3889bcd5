"""A batch's summary, written as the outcomes arrive."""

import json
from collections.abc import Callable, Iterable
from contextlib import closing
from pathlib import Path
from typing import Any, BinaryIO

from checker.outputs.summary.rows import OUTCOMES, SummaryRows
from checker.outputs.summary.sheets import MAX_SHEET_ROWS, Sheet, write_csv
from checker.support.atomic import replacing
from checker.support.errors import refusal
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text

Outcomes = Iterable[JsonMapping]

_SHEET = Text("Summary", "Riepilogo")
_COLOURS = {"compliant": "D7EFD9", "non_compliant": "F8D3D0", "incomplete": "FCEFC7", "error": "DDDDDD"}


def summary_format(path: Path) -> str:
    """`json` for JSON Lines, else the kind of spreadsheet."""
    formats = {".csv": "csv", ".xlsx": "xlsx", ".jsonl": "json", ".ndjson": "json"}
    if path.suffix.lower() not in formats or path.is_dir():
        raise refusal(
            "is not a name for the summary. Give a file that ends in .xlsx, .csv or .jsonl.",
            "non è un nome valido per il riepilogo. Indicare un file con estensione .xlsx, .csv o .jsonl.",
            file=str(path),
        )
    return formats[path.suffix.lower()]


def write_summary(path: Path, outcomes: Outcomes, count: int, rows: SummaryRows, lang: Language) -> None:
    kind = summary_format(path)
    if kind == "xlsx" and count >= MAX_SHEET_ROWS:
        raise refusal(
            f"a sheet cannot hold {count} projects. Write .csv or .jsonl instead.",
            f"un foglio non può contenere {count} progetti. Scrivere un file .csv o .jsonl.",
            file=str(path),
        )
    with replacing(path) as file:
        if kind == "json":
            _write_lines(file, outcomes)
        elif kind == "csv":
            write_csv(file, rows.columns, map(rows.row, outcomes))
        else:
            _write_workbook(file, outcomes, rows, lang)


def _write_lines(file: BinaryIO, outcomes: Outcomes) -> None:
    for outcome in outcomes:
        file.write(json.dumps(outcome, ensure_ascii=False, allow_nan=False).encode(errors="replace") + b"\n")


def _write_workbook(file: BinaryIO, outcomes: Outcomes, rows: SummaryRows, lang: Language) -> None:
    from openpyxl import Workbook
    from openpyxl.formatting.rule import CellIsRule
    from openpyxl.styles import PatternFill

    book = Workbook(write_only=True)
    with closing(Sheet(book, _SHEET(lang), rows.columns, rows.verdict_position + 1)) as sheet:
        first, last = sheet.letters[rows.verdict_position : rows.verdict_position + 2]
        rule: Callable[..., Any] = CellIsRule
        for verdict, colour in _COLOURS.items():
            sheet.worksheet.conditional_formatting.add(
                f"{first}2:{last}{MAX_SHEET_ROWS}",
                rule("equal", [f'"{OUTCOMES[verdict](lang)}"'], fill=PatternFill("solid", bgColor=colour)),
            )
        for outcome in outcomes:
            sheet.append(rows.row(outcome))
    book.save(file)
