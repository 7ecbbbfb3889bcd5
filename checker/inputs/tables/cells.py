"""Cells of a spreadsheet or CSV file: their values, the numbers in them and column headings."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from checker.support.text import Text


class Unreadable(NamedTuple):
    """A cell with no usable value. It is an error only for a reader that needs it."""

    message: Text


# Text is trimmed, and a blank cell is None. Only a workbook has cells that are not text.
Cell = str | float | bool | date | Unreadable | None


class Row(NamedTuple):
    line: int
    cells: tuple[Cell, ...]  # with no blank ones at the end

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else None


class Heading(NamedTuple):
    words: frozenset[str]  # in lower case, without accents or the unit
    unit: str | None  # such as "m/s2"


_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f"))
_NUMBER_LIKE = re.compile(r"[-+−<>=≥≤~≈.,'\s]*\d|#[A-Z/0]+[!?]|#N/[AD]")
_NUMBER = re.compile(r"[-+]?(?:\d*[.,])?\d+(?:[eE][-+]?\d+)?")
_DECIMAL_MARK = re.compile(
    r"[-+−]?(?:(?:0?|\d{4,})([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,})|\d{1,3}(?:[.,]\d{3})+([.,])\d{1,2})"
    r"(?:[eE][-+]?\d+)?(?: ?(?:m|m/s|kPa))?"
)
_PER_SECOND = r"[ /_*·]*s(?:ec)?"
_UNIT = re.compile(
    rf"""(?<![a-z0-9])(?:
        (?P<acceleration>[cm]?m){_PER_SECOND}[ ^_]*(?:[-−]?2|q|/s)
      | (?P<speed>[ck]?m|ft){_PER_SECOND}(?:\^?[-−]1)?
      | (?P<other>(?:kgf?|dan|[km]?n|t)[ /_]*[cm]?m\^?[2q]|[km]?pa|bar|psf|%\s*g|gal|mg|g|[ckm]m|m|ft|feet|hz
                 |metri|met(?:re|er)s)
    )(?![a-z0-9])""",
    re.VERBOSE,
)
_UNIT_SYNONYMS = {"metri": "m", "metres": "m", "meters": "m", "gal": "cm/s2", "knm2": "kpa", "knmq": "kpa"}


def make_row(line: int, values: Iterable[Cell]) -> Row:
    cells = [_trimmed(value) if isinstance(value, str) else value for value in values]
    while cells and cells[-1] is None:
        cells.pop()
    return Row(line, tuple(cells))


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


def heading(cell: Cell) -> Heading:
    if not isinstance(cell, str):
        return Heading(frozenset(), None)
    text = "".join(
        letter for letter in unicodedata.normalize("NFKD", cell[:200]) if not unicodedata.combining(letter)
    ).casefold()
    # In "Se/g (m/s2)" and the like, the unit is the last thing said.
    unit = [None, *map(_unit_name, _UNIT.finditer(text))][-1]
    text = _UNIT.sub(lambda match: " " if _unit_name(match) == unit else match[0], text)
    return Heading(frozenset(re.findall("[a-z0-9]+", text)), unit)


def _unit_name(match: re.Match[str]) -> str:
    if match["other"]:
        unit = re.sub(r"[ /_^]", "", match["other"])
        return _UNIT_SYNONYMS.get(unit, unit)
    return f"{match['speed']}/s" if match["speed"] else f"{match['acceleration']}/s2"
