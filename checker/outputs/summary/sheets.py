"""Rows written as CSV for Italian Excel, or to an xlsx sheet, one at a time. Text stays text."""

import codecs
import csv
import re
from collections.abc import Iterable, Sequence
from typing import Any, BinaryIO

from checker.outputs.summary.rows import Column

MAX_SHEET_ROWS = 1_048_576  # Excel's limits
_MAX_CELL_CHARACTERS = 32_000

_FORMULA_START = ("=", "+", "-", "@")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_CSV_DECIMALS = 6


def _printable(text: str) -> str:
    short = text if len(text) <= _MAX_CELL_CHARACTERS else text[:_MAX_CELL_CHARACTERS] + "…"
    return _UNPRINTABLE.sub("?", short)


def write_csv(file: BinaryIO, columns: Sequence[Column], rows: Iterable[Sequence[object]]) -> None:
    file.write(codecs.BOM_UTF8)
    writer = csv.writer(codecs.getwriter("utf-8")(file), delimiter=";")
    writer.writerow(_csv_cell(column.heading) for column in columns)
    writer.writerows(map(_csv_cell, row) for row in rows)


def _csv_cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.{_CSV_DECIMALS}f}".rstrip("0").rstrip(".").replace(".", ",")
    if isinstance(value, str):
        return "'" + _printable(value) if value.lstrip().startswith(_FORMULA_START) else _printable(value)
    return value


class Sheet:
    """A sheet of a write-only openpyxl workbook, with a bold header that stays in view."""

    def __init__(self, book: Any, title: str, columns: Sequence[Column], frozen_columns: int = 0) -> None:
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Alignment, Font, PatternFill
        from openpyxl.utils import get_column_letter

        self.worksheet = book.create_sheet(title)
        self.letters = [get_column_letter(number) for number in range(1, len(columns) + 1)]
        self._new_cell = WriteOnlyCell
        self._formats = [None if c.decimals is None else f"{0:.{c.decimals}f}" for c in columns]
        self._rows = 1
        for letter, column in zip(self.letters, columns, strict=True):
            self.worksheet.column_dimensions[letter].width = column.width
        self.worksheet.freeze_panes = f"{self.letters[frozen_columns]}2"
        self.worksheet.row_dimensions[1].height = 48
        header = [self.text(column.heading) for column in columns]
        for cell in header:
            cell.font = Font(bold=True)
            cell.fill = PatternFill("solid", fgColor="E4E9F0")
            cell.alignment = Alignment(wrap_text=True, vertical="top")
        self.worksheet.append(header)

    def text(self, text: str) -> Any:
        """A cell that is never a formula, whatever it begins with."""
        cell = self._new_cell(self.worksheet, _printable(text))
        cell.data_type = "s"
        if text.startswith(_FORMULA_START):
            cell.quotePrefix = True  # so that it is still text once it has been edited
        return cell

    def append(self, row: Sequence[object]) -> None:
        self.worksheet.append(list(map(self._cell, row, self._formats)))
        self._rows += 1

    def _cell(self, value: object, number_format: str | None) -> object:
        if isinstance(value, str):
            return self.text(value)
        if number_format and isinstance(value, int | float):
            value = self._new_cell(self.worksheet, value)
            value.number_format = number_format
        return value

    def close(self) -> None:
        self.worksheet.auto_filter.ref = f"A1:{self.letters[-1]}{self._rows}"
        self.worksheet.close()
