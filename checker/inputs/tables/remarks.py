"""The rows of a table that are not its data: comments, notes, totals and means."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.inputs.tables.cells import Cell, Row, as_text, is_wording
from checker.inputs.tables.wording import plain

# Not "#3", which numbers a row, nor a spreadsheet's "#DIV/0!" or "#N/D".
_COMMENT = re.compile(r"#(?! ?\d|[A-Z/0]+[!?]|N/[AD])")
_SUMMARY = re.compile(
    r"""(?:sub)?tot(?:al[ei]?|als)?\b | (?:somma|sum|sommano|riepilogo)\b | [σ∑]\W*$
      | (?:v ?s|n ?spt|cu)[ ,_.]*(?:30|eq|h\b|medi|mean|di\ progetto)
      | (?:velocita|valore|spessore)\ (?:equivalente|medi[ao]|totale|complessivo) | equivalent\ velocity
      | (?:medi[ae]|average|mean|max|min|massimo|minimo)(?:\ (?:armonica|pesata|ponderata|aritmetica))?\W*$""",
    re.VERBOSE,
)
_NOTE = re.compile(r"(?:not[ae]|notes|n\.? ?b|font[ei]|source|legenda|aggiorna\w+|updated)\b|\(?\*+\)?\s*\w")


class Note(NamedTuple):
    """Words in or around a table. A reader looks in them for whatever would change its reading."""

    line: int | None
    text: str


def note_of(row: Row) -> Note:
    return Note(row.line, " ".join(map(as_text, row.written().values())))


def label_of(row: Row) -> str:
    """The row's first cell, if it is words."""
    first = next(iter(row.written().values()), None)
    return plain(as_text(first)[:200]) if is_wording(first) else ""


def is_comment(row: Row) -> bool:
    return bool(_COMMENT.match(str(row.cells[0])))


def names_a_summary(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_SUMMARY.match(plain(cell[:200])))


def begins_as_note(row: Row) -> bool:
    label = label_of(row)
    return is_comment(row) or bool(_SUMMARY.match(label) or _NOTE.match(label))


def rounds_to(value: float, candidates: Iterable[float]) -> bool:
    """Whether a value is one of these, rounded or cut at its own last digit."""
    digit = next((10.0**-places for places in range(6) if round(value, places) == value), 1e-6)
    return any(abs(value - other) < min(digit, 0.01 * abs(other)) for other in candidates)


def sum_and_mean(values: Sequence[float]) -> list[float]:
    total = math.fsum(values)
    return [total, total / len(values)] if values else []
