"""Cells of a spreadsheet or CSV file: their values and the numbers in them."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

from checker.support.text import Text


class Unreadable(NamedTuple):
    """A cell with no usable value. It is an error only for a reader that needs it."""

    message: Text


# Text is trimmed, and a blank cell is None. Only a workbook has cells that are not text.
Cell = str | float | bool | date | Unreadable | None


class Formatted(float):
    """A number that its cell pads with zeros: `text` is "0.260" or "0012"."""

    text: str


class Row(NamedTuple):
    line: int
    cells: tuple[Cell, ...]  # with no blank ones at the end; a merged cell stands in all its places
    copies: frozenset[int] = frozenset()  # the columns that only repeat a merged cell
    from_above: frozenset[int] = frozenset()  # those of them whose cell begins on an earlier row
    is_total: bool = False  # a formula in it sums or averages the cells above it
    after_gap: bool = False  # a blank row comes before it

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else None

    def written(self) -> dict[int, Cell]:
        """What was typed in this row, by column."""
        return {
            column: cell
            for column, cell in enumerate(self.cells)
            if cell is not None and column not in self.copies
        }


_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f"))
_NUMBER_LIKE = re.compile(r"[-+−<>=≥≤~≈.,'\s]*\d|#[A-Z/0]+[!?]|#N/[AD]")
_NUMBER = re.compile(r"[-+]?(?:\d*[.,])?\d+(?:[eE][-+]?\d+)?")
_NOTHING = re.compile(
    r"[-–—_/\\?.…=\s]+|n[./ ]*d\.?|n[./] ?[apr]\.?|non (?:disponibile|not[oa]|determinat[oa]|indicat[oa])|unknown",
    re.IGNORECASE,
)
_DECIMAL_MARK = re.compile(
    r"[-+−]?(?:(?:0?|\d{4,})([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,})|\d{1,3}(?:[.,]\d{3})+([.,])\d{1,2})"
    r"(?:[eE][-+]?\d+)?(?: ?(?:m|m/s|kPa))?"
)


def make_row(line: int, values: Iterable[Cell]) -> Row:
    cells = [_trimmed(value) if isinstance(value, str) else value for value in values]
    while cells and cells[-1] is None:
        cells.pop()
    return Row(line, tuple(cells))


def without_blanks(rows: Iterable[Row]) -> Iterator[Row]:
    gap = False
    for row in rows:
        if row.cells:
            yield row._replace(after_gap=True) if gap else row
        gap = not row.cells


def _trimmed(text: str) -> str | None:
    return (text if text.isascii() else text.translate(_INVISIBLE)).strip() or None


def is_wording(cell: Cell) -> bool:
    """Whether a cell is blank or words, rather than a value or an attempt at one."""
    return cell is None or (isinstance(cell, str) and not _NUMBER_LIKE.match(cell))


def is_number(cell: Cell) -> bool:
    return isinstance(cell, int | float) or (isinstance(cell, str) and _NUMBER.fullmatch(cell) is not None)


def decimal_mark(rows: Iterable[Row]) -> str | None:
    """The decimal mark that the numbers written as text prove, if they prove one and agree."""
    marks = {
        match[match.lastindex or 0]
        for row in rows
        for cell in row.cells
        if isinstance(cell, str) and (match := _DECIMAL_MARK.fullmatch(cell))
    }
    return marks.pop() if len(marks) == 1 else None


def says_nothing(cell: Cell) -> bool:
    """Whether a cell is blank, or is a mark for blank: a dash, a slash, "n.d."."""
    return cell is None or (isinstance(cell, str) and _NOTHING.fullmatch(cell) is not None)


def as_text(cell: Cell) -> str:
    """On one line, with the digits that the sheet shows and a decimal point."""
    if cell is None or isinstance(cell, Unreadable):
        return ""
    if isinstance(cell, Formatted):
        return cell.text
    if isinstance(cell, date):
        return f"{cell:%d/%m/%Y}"
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(str(cell).split())


def column_letters(column: int) -> str:
    """A for 0, as spreadsheets name it."""
    before, letter = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + letter)
