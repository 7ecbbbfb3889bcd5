"""Gives each value of a table's row the headings that stand above it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, atoms_of, cues_of, tokens_of
from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.statements.context import named_states
from checker.inputs.reports.statements.statement import quantity_of

_HEADING_ROWS = 6
# A heading farther than this from a value, as a fraction of the page, is not its own.
_FARTHEST = 0.09


class Piece(NamedTuple):
    """A cell, or the part of one that belongs to a single column."""

    tokens: Sequence[Token]
    left: float
    right: float

    @property
    def numbers(self) -> list[Token]:
        return [token for token in self.tokens if token.kind == "number"]

    @property
    def is_number(self) -> bool:
        return len(self.numbers) == 1 and all(one.kind in ("number", "unit", "sign") for one in self.tokens)

    def overlap(self, other: "Piece") -> float:
        """Negative when they are apart."""
        return min(self.right, other.right) - max(self.left, other.left)


@dataclass(frozen=True)
class Heading:
    text: str
    tokens: Sequence[Token]

    @cached_property
    def label(self) -> Token | None:
        """A symbol says more than the words beside it."""
        labels = [token for token in self.tokens if token.is_label]
        symbols = [
            one
            for one in labels
            if one.is_symbol
            and not any(other.name in quantity_of(one).yields_to and not other.is_symbol for other in labels)
        ]
        return next(iter(symbols or labels), None)

    @property
    def name(self) -> str:
        return self.label.name if self.label else ""

    @property
    def unit(self) -> str | None:
        if self.label and self.label.names[0].implies in wording().units:
            return self.label.names[0].implies
        return next((token.name for token in reversed(self.tokens) if token.kind == "unit"), None)

    @property
    def state(self) -> str | None:
        states = named_states(self.tokens)
        implied = self.label.names[0].implies if self.label else None
        return states[-1].name if states else implied if implied in wording().probabilities else None

    @property
    def cues(self) -> frozenset[str]:
        implied = self.label.names[0].implies if self.label else None
        return cues_of(self.tokens) | ({implied} if implied else set())


@lru_cache(maxsize=2048)
def heading_of(text: str) -> Heading:
    return Heading(text, tokens_of(text, atoms_of(text)))


def has_values(passage: Passage) -> bool:
    return any(piece.is_number for piece in values_of(passage))


def values_of(passage: Passage) -> list[Piece]:
    """The cells of a row. Numbers that only spaces divide are cells too."""
    pieces: list[list[Token]] = []
    for cell in passage.token_cells:
        tail = len(cell)
        while tail and (cell[tail - 1].kind in ("number", "unit") or cell[tail - 1].text in ("-", "±")):
            tail -= 1
        numbers = sum(token.kind == "number" for token in cell[tail:])
        is_range = numbers == 2 and any(token.text == "-" for token in cell[tail:]) and len(passage.cells) > 1
        if is_range or not (numbers > 1 or (numbers and any(token.kind == "state" for token in cell[:tail]))):
            pieces.append(cell)
            continue
        if tail:
            pieces.append(cell[:tail])
        for token in cell[tail:]:
            if pieces and (token.kind == "unit" or pieces[-1][-1].text == "±"):
                pieces[-1].append(token)
            else:
                pieces.append([token])
    return [Piece(tokens, *passage.extent(tokens)) for tokens in pieces]


def heading_rows(passages: Sequence[Passage], row: Passage, paired: Collection[Passage]) -> list[Passage]:
    """The rows of headings just above a row of values, from the top."""
    rows: list[Passage] = []
    for passage in reversed(passages[max(row.order - _HEADING_ROWS, 0) : row.order]):
        labels = sum(token.is_label and token.is_symbol for token in passage.tokens)
        if (passage.is_prose and labels < 3) or passage.opens_section or has_values(passage):
            break
        if passage in paired or ("=" in passage.text and len(passage.cells) < 4):
            break
        table = passage.cells[0][0].line.table
        if rows and table != rows[-1].cells[0][0].line.table:
            break
        rows.append(passage)
    while len(rows) > 1 and len(rows[-1].cells) == 1 and _is_title(rows[-1], rows[:-1]):
        rows.pop()
    return rows[::-1]


def _is_title(passage: Passage, below: Sequence[Passage]) -> bool:
    """A single cell above the headings is their title, unless it is the first line of one of them."""
    if sum(token.is_label and token.is_symbol for token in passage.tokens) > 2 and all(
        len(one.cells) == 1 for one in below
    ):
        return False
    line, under = passage.cells[0][0].line, below[-1].cells[0][0].line
    return len(passage.tokens) > 3 or under.top - line.bottom > 0.4 * (line.bottom - line.top)


def _heading_pieces(passage: Passage) -> list[Piece]:
    pieces: list[list[Token]] = []
    for cell in passage.token_cells:
        symbols = {token.name for token in cell if token.is_label and token.is_symbol}
        periods = sum(token.text == "T" for token in cell)
        formula = any(token.text in ("=", "·", "*") for token in cell)
        if len(passage.cells) == 1 and len({token.name for token in cell if token.is_label}) > 1:
            starts = [one for one in cell if one.is_label]
            starts = [one for at, one in enumerate(starts) if not at or starts[at - 1].name != one.name]
        elif len(symbols) > 1 and not formula:
            starts = [token for token in cell if token.is_label and token.is_symbol]
        elif periods and len(cell) > 1 and len(passage.cells) == 1:
            starts = [token for token in cell if token.kind in ("word", "state")]
        elif len(named_states(cell)) > 1:
            starts = named_states(cell)
        elif not any(token.kind in ("word", "label") for token in cell):
            starts = [token for token in cell if token.kind == "unit"][1:]
        else:
            starts = []
        for token in cell:
            if token is cell[0] or token in starts:
                pieces.append([])
            pieces[-1].append(token)
    return [Piece(tokens, *passage.extent(tokens)) for tokens in pieces]


def headings_over(rows: Sequence[Passage], values: Sequence[Piece]) -> list[Heading]:
    """For each value, the headings above it as one text."""
    texts: list[list[str]] = [[] for _ in values]
    spanning_states: list[str] = []
    for row in rows:
        pieces = _heading_pieces(row)
        states = [one.name for piece in pieces for one in named_states(piece.tokens)]
        if 1 < len(states) <= sum(value.is_number for value in values) / 2 and not any(
            one.is_label for one in row.tokens
        ):
            spanning_states = states
            continue
        for piece, columns in zip(pieces, _columns_under(pieces, values), strict=True):
            for column in columns:
                texts[column].append(row.text[piece.tokens[0].start : piece.tokens[-1].end])
    headings = [heading_of(" ".join(parts)) for parts in texts]
    return _under_states(headings, values, spanning_states) if spanning_states else headings


def _under_states(headings: list[Heading], values: Sequence[Piece], states: list[str]) -> list[Heading]:
    """Each state heads an equal group of columns."""
    numeric = [at for at, value in enumerate(values) if value.is_number]
    size = len(numeric) // len(states)
    grouped = numeric[len(numeric) - size * len(states) :]
    names = [headings[at].name for at in grouped]
    if names != names[:size] * len(states):
        return headings
    shared = list(headings)
    for place, at in enumerate(grouped):
        shared[at] = heading_of(f"{headings[at].text} {states[place // size]}")
    return shared


def _columns_under(pieces: Sequence[Piece], values: Sequence[Piece]) -> list[list[int]]:
    """By position where that is beyond doubt, else by order where the counts agree, else by nearness."""
    overlapped = [[at for at, value in enumerate(values) if piece.overlap(value) > 0] for piece in pieces]
    telling = [
        at
        for at, piece in enumerate(pieces)
        if any(one.is_label or one.kind == "unit" for one in piece.tokens)
    ]
    taken = [column for at in telling for column in overlapped[at]]
    numeric = [at for at, value in enumerate(values) if value.is_number or value.tokens[0].text == "-"]
    if len(pieces) == len(values) > 1:
        return (
            [[at] for at in range(len(values))]
            if _could_be_in_order(pieces, values, overlapped)
            else overlapped
        )
    is_clean = all(len(overlapped[at]) == 1 for at in telling) and len(set(taken)) == len(taken)
    if len(telling) == len(numeric) > 1 and not (is_clean and len(pieces) > len(telling) + 1):
        ordered = dict(zip(telling, numeric, strict=True))
        return [[ordered[at]] if at in ordered else [] for at in range(len(pieces))]
    claimed = {column for columns in overlapped for column in columns}
    placed = []
    for piece, columns in zip(pieces, overlapped, strict=True):
        if not columns:
            nearest = max(range(len(values)), key=lambda at: piece.overlap(values[at]))
            columns = (
                [nearest] if nearest not in claimed and piece.overlap(values[nearest]) > -_FARTHEST else []
            )
        elif (
            len(columns) > 1
            and any(one.is_label and one.is_symbol for one in piece.tokens)
            and len(pieces) > len(values) / 2
        ):
            columns = [max(columns, key=lambda at: piece.overlap(values[at]))]
        placed.append(columns)
    return placed


def _could_be_in_order(pieces: Sequence[Piece], values: Sequence[Piece], overlapped: list[list[int]]) -> bool:
    """Not if a heading spans two columns while another has an empty one."""
    spans = any(len(columns) > 1 and all(values[at].is_number for at in columns) for columns in overlapped)
    return not (
        spans
        and sum(columns == [at] for at, columns in enumerate(overlapped)) >= len(pieces) / 2
        and not all(overlapped)
    )
