"""Where the cells of a pasted row, column or table go in a grid of parameters by limit state.

Cells stay text, so that their digits are kept.
"""

import re
from collections.abc import Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from checker.model.conforming.leniency import is_unit_of
from checker.model.vocabulary import ITEM, Fact
from checker.support.errors import InputError, refusal
from checker.support.text import fold

Rows = list[list[str]]
Cells = dict[tuple[str, str], str]
"""By limit state and parameter."""

_NUMBER = re.compile(r"[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?")
_VALUE = re.compile(rf"{_NUMBER.pattern} ?(?:%|g|s|anni)?")
_WORD = re.compile(r"[^\s=:|]+(?:\s*[\[(][^\])]*[\])]|\s+%)?")
_UNIT = re.compile(r"(.*?)\s*[\[(]([^\])]*)[\])]\s*")
_OTHER_SPELLINGS = {"fo": "f0", "t*c": "tc*", "ag/g": "ag", "amax/g": "amax", "η": "eta", "ƞ": "eta"}
_BLANKS = ("-", "–", "—", "/")
_MOST_SPREAD_OF_A_STEADY_PARAMETER = 1.5


class Pasted(NamedTuple):
    cells: Cells
    left_out: list[str]
    """The headings of the numbers that have no place in the grid."""


def placed(text: str, grid: Fact, state: str, names: Sequence[str]) -> Pasted:
    """By its headings where it has any; otherwise from the cell of `state` and `names[0]`, down the rows `names`."""
    rows = _rows(text)
    states = list(grid.members_by_key())
    onward = states[states.index(state) :]
    reader = _Headings(grid)
    readings = [reader.read(each, onward, names) for each in (rows, _transposed(rows))]
    if any(cell and not _VALUE.fullmatch(cell) for row in rows for cell in row):
        best = max(readings, key=lambda reading: (reading.headings, len(reading.pasted.cells)))
        if not best.headings:
            raise _not_understood()
    else:
        fitting = [reading for reading in readings if not reading.pasted.left_out]
        if not fitting:
            raise refusal(
                "The pasted cells do not fit from this cell on. Paste them in the first cell, or copy their headings too.",
                "Le celle incollate non entrano a partire da questa. Incollarle nella prima, o copiare anche le intestazioni.",
            )
        best = max(fitting, key=lambda reading: _likeness(reading.pasted.cells, len(states)))
    if not best.pasted.cells:
        raise _not_understood()
    return best.pasted


def _not_understood() -> InputError:
    return refusal(
        "No value was recognised in the pasted text. Copy the numbers with their symbols (ag, F0, Tc*) and limit states.",
        "Nel testo incollato non è stato riconosciuto alcun valore. Copiare i numeri con simboli (ag, F0, Tc*) e stati limite.",
    )


def _rows(text: str) -> Rows:
    separator = next((mark for mark in "\t;" if mark in text), None)
    lines = [line for line in text.splitlines() if line.strip()]
    if separator:
        rows = [[cell.strip(' "\xa0') for cell in line.split(separator)] for line in lines]
    else:
        rows = [_with_label_whole(_WORD.findall(line)) for line in lines]
    body = [at for at, row in enumerate(rows) if any(map(_VALUE.fullmatch, row))]
    widths = {len(rows[at]) for at in body}
    if len(widths) > 1 and not all(_has_one_value(rows[at]) for at in body):
        raise refusal(
            "The pasted rows have different numbers of cells, so a value could land in the wrong column. "
            "Paste them one at a time.",
            "Le righe incollate hanno un numero diverso di celle: un valore potrebbe finire nella colonna sbagliata. "
            "Incollarle una alla volta.",
        )
    # The row of headings may lack the corner cell, or spell it in several words.
    width = max(widths, default=0)
    for at in range(body[0] if body else 0):
        if len(rows[at]) == width - 1 or (not separator and len(rows[at]) > width):
            rows[at] = ["", *rows[at]][-width:]
    return [["" if cell in _BLANKS else cell for cell in row] for row in rows]


def _has_one_value(row: list[str]) -> bool:
    """As in "ag 0,260 g": a label, its number, and perhaps a unit."""
    return [at for at, cell in enumerate(row) if _VALUE.fullmatch(cell)] == [1]


def _with_label_whole(row: list[str]) -> list[str]:
    """Text copied from a PDF has only spaces: the words before the first number are one cell."""
    first = next((at for at, cell in enumerate(row) if _VALUE.fullmatch(cell)), 0)
    return [" ".join(row[:first]), *row[first:]] if first else row


def _transposed(rows: Rows) -> Rows:
    return [list(column) for column in zip_longest(*rows, fillvalue="")]


def _likeness(cells: Cells, states: int) -> int:
    """How far the rows look like single parameters, which rise with the limit state or hardly change."""
    by_name: dict[str, list[float]] = {}
    for (_, name), text in cells.items():
        number = _NUMBER.match(text)
        by_name.setdefault(name, []).append(_size(number[0]) if number else 0)
    score = 0
    for sizes in by_name.values():
        rises = all(before <= after for before, after in pairwise(sizes))
        if not rises and max(sizes) > _MOST_SPREAD_OF_A_STEADY_PARAMETER * min(sizes):
            score -= 1
        elif len(sizes) == states:
            score += 1
    return score


def _size(number: str) -> float:
    try:
        return abs(float(number.replace(",", ".")))
    except ValueError:
        return 0


class _Reading(NamedTuple):
    pasted: Pasted
    headings: int


class _Headings:
    def __init__(self, grid: Fact) -> None:
        self._states = list(grid.members_by_key())
        self._members = {name: m for name, m in grid.members[ITEM].members.items() if m.type == "number"}
        self._by_symbol = {
            _symbol(word): name
            for name, member in self._members.items()
            for word in (name.replace("_star", "*"), member.spec.symbol or name)
        }
        self._by_title = {fold(title): name for name, m in self._members.items() for title in m.title}

    def read(self, rows: Rows, states: Sequence[str], names: Sequence[str]) -> _Reading:
        """With a row for each parameter and a column for each limit state."""
        body = [row for row in rows if any(map(_VALUE.fullmatch, row))]
        head = _transposed([row for row in rows if row not in body])
        columns = [at for at, column in enumerate(_transposed(body)) if any(map(_VALUE.fullmatch, column))]
        tops = [" ".join(head[at]).strip() if at < len(head) else "" for at in columns]
        sides = [[cell for at, cell in enumerate(row) if cell and at not in columns] for row in body]
        across, down = [self._state(top) for top in tops], [self._parameter(side) for side in sides]
        headings = sum(found is not None for found in (*across, *down))
        if not any(tops) or (len(columns) == 1 and not any(across)):
            # A blank column keeps its place, as in a spreadsheet.
            steps = range(len(columns)) if any(sides) else columns
            across = [states[step] if step < len(states) else None for step in steps]
        if not any(sides):
            down = [*names, *[None] * len(body)]
        cells: Cells = {}
        left_out: list[str] = []
        for row, side, name in zip(body, sides, down, strict=False):
            for at, top, state in zip(columns, tops, across, strict=False):
                if at >= len(row) or not row[at]:
                    continue
                if name and state and (state, name) not in cells:
                    cells[state, name] = row[at]
                else:
                    left_out.append((top if name and not state else " ".join(side)) or row[at])
        return _Reading(Pasted(cells, list(dict.fromkeys(left_out))), headings)

    def _state(self, heading: str) -> str | None:
        named = [
            word for word in re.findall(r"[A-Z]+", heading.upper().replace(".", "")) if word in self._states
        ]
        return named[0] if len(set(named)) == 1 else None

    def _parameter(self, labels: Sequence[str]) -> str | None:
        """None if it is in another unit than the grid's: the number would then mean something else."""
        parts = [(m[1], m[2]) if (m := _UNIT.fullmatch(label)) else (label, "") for label in labels]
        for at, (label, unit) in enumerate(parts):
            words = label.split() or [""]
            name = self._by_symbol.get(_symbol(label)) or self._by_title.get(fold(label))
            if not name and not (name := self._by_symbol.get(_symbol(words[-1]))):
                name, unit = self._by_symbol.get(_symbol(words[0])), unit or " ".join(words[1:])
            if name:
                units = [unit, *(bracketed or plain for plain, bracketed in parts[at + 1 :])]
                return name if all(self._is_in(each, self._members[name]) for each in units) else None
        return None

    @staticmethod
    def _is_in(unit: str, member: Fact) -> bool:
        return unit.strip() in ("", "-", "--", member.spec.fraction_as) or is_unit_of(unit, member)


def _symbol(text: str) -> str:
    bare = re.sub(r"[\s_.,=:]", "", text).casefold()
    return _OTHER_SPELLINGS.get(bare, bare)
