"""Gives each value of a table's row the headings that stand above it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, atoms_of, cues_of, tokens_of
from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.statements.context import named_states
from checker.inputs.reports.statements.statement import number_for, quantity_of

_HEADING_ROWS = 6
_LONGEST_HEADING = 10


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
        written = [token.name for token in self.tokens if token.kind == "unit" and token.name != "none"]
        implied = self.label.names[0].implies if self.label else None
        return written[-1] if written else implied if implied in wording().units else None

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
        if passage in paired or (set(passage.text) & set("=≤≥") and len(passage.cells) < 4):
            break
        table = passage.cells[0][0].line.table
        if rows and table != rows[-1].cells[0][0].line.table:
            break
        is_description = len(passage.cells) > 1 and any(
            len(cell) > _LONGEST_HEADING for cell in passage.cells
        )
        is_description = is_description or (
            len(passage.cells) == 2
            and passage.tokens[0].is_symbol
            and bool(rows)
            and len(rows[-1].cells) > 3
            and len(passage.cells[1]) > 2
        )
        if rows and (is_description or (len(passage.cells) == 1 and _is_title(passage, rows))):
            break
        rows.append(passage)
    return rows[::-1]


def _is_title(passage: Passage, below: Sequence[Passage]) -> bool:
    """A single cell above the headings is their title, unless it is the first line of one of them."""
    if sum(token.is_label and token.is_symbol for token in passage.tokens) > 2 and all(
        len(one.cells) == 1 for one in below
    ):
        return False
    if not any(token.is_label for one in below for token in one.tokens):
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
        starts = [one for one in starts if one.kind == "unit" or passage.tokens[one.index - 1].text != "("]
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
        under = _same_fields(pieces, values) if row.is_delimited else _columns_under(pieces, values)
        for piece, columns in zip(pieces, under, strict=True):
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


def _same_fields(pieces: Sequence[Piece], values: Sequence[Piece]) -> list[list[int]]:
    return [
        [at for at, value in enumerate(values) if value.tokens[0].cell == piece.tokens[0].cell]
        for piece in pieces
    ]


def _columns_under(pieces: Sequence[Piece], values: Sequence[Piece]) -> list[list[int]]:
    """Headings and values keep their order; of the ways to pair them, the one that is nearest and makes most sense."""
    # Words that only spaces divide say little by their position.
    is_placed = len({piece.tokens[0].cell for piece in pieces}) > 1 or len(pieces) == 1
    if (
        len(pieces) == len(values) > 1
        and not any(map(_absurdity, pieces, values))
        and not _spans(pieces, values)
    ):
        return [[at] for at in range(len(values))]
    best: list[tuple[float, tuple[int | None, ...]]] = [(0.0, ())] * (len(values) + 1)
    for piece in pieces:
        unpaired = (0.9 if is_placed else 2.0) if _label_of(piece) else 0.5
        row = [(best[0][0] + unpaired, (*best[0][1], None))]
        for at, value in enumerate(values):
            distance = (
                max(-piece.overlap(value), 0) * 7
                + abs(piece.left + piece.right - value.left - value.right) * 0.4
            )
            cost = distance * (1 if is_placed else 0.1) + _absurdity(piece, value)
            options = (
                row[at],
                (best[at + 1][0] + unpaired, (*best[at + 1][1], None)),
                (best[at][0] + cost, (*best[at][1], at)),
            )
            row.append(min(options, key=lambda option: option[0]))
        best = row
    paired = best[-1][1]
    return [
        []
        if own is None
        else [
            at
            for at, value in enumerate(values)
            if at == own or (is_placed and at not in paired and piece.overlap(value) > 0)
        ]
        for piece, own in zip(pieces, paired, strict=True)
    ]


def _label_of(piece: Piece) -> Token | None:
    return Heading("", piece.tokens).label


def _absurdity(piece: Piece, value: Piece) -> float:
    """How unlikely it is that this value stands under this heading."""
    label = _label_of(piece)
    if label is None or label.name == "other" or value.tokens[0].text in ("-", "∞"):
        return 0.0
    quantity = quantity_of(label)
    if quantity.values or not value.numbers:
        return 3.0 if any(token.kind == "state" for token in value.tokens) else 0.0
    return 0.0 if number_for(quantity, value.numbers[0], None) is not None else 0.6


def _spans(pieces: Sequence[Piece], values: Sequence[Piece]) -> bool:
    """Whether the counts agree only because one heading spans two columns and another has none."""
    under = [[at for at, value in enumerate(values) if piece.overlap(value) > 0] for piece in pieces]
    is_aligned = (
        sum(len(columns) == 1 for columns in under) >= 0.7 * len(pieces)
        and len({piece.tokens[0].cell for piece in pieces}) > 1
    )
    return is_aligned and any(
        len(columns) > 1 and all(values[at].is_number for at in columns) for columns in under
    )
