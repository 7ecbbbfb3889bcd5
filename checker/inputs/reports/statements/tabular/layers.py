"""Profiles of shear-wave velocity: as a table, as rows of thicknesses and velocities, or as a list."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import number_in
from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.statements.statement import (
    Rows,
    Span,
    Statement,
    Strength,
    number_for,
    unit_after,
)
from checker.inputs.reports.statements.tabular.columns import Heading, Piece
from checker.inputs.reports.statements.tabular.tables import Row, Table
from checker.inputs.reports.statements.tone import COMPARISONS

_DEPTH = r"-?\s?(\d{1,3}(?:[.,]\d+)?)"
_RANGE = re.compile(
    rf"{_DEPTH}\s*(?:m\b\.?\s*)?(?:-|÷|\ba\b|\be\b|/|\bto\b)\s*{_DEPTH}(?![\d.,]*\s*m/s)(?![\d])",
    re.IGNORECASE,
)
_BEYOND = re.compile(
    rf"(?:>|oltre(?: i)?|\bda(?=[^a]*in poi))\s*{_DEPTH}(?!\d|[.,]\d|\s*m/s)|{_DEPTH}\s*(?:-|÷)\s*(?:∞|inf|oo)",
    re.IGNORECASE,
)
_DOWN_TO = re.compile(rf"(?:fino a|sino a|primi)\s+(?:circa\s+)?{_DEPTH}\s*m", re.IGNORECASE)
_THICK = re.compile(
    rf"(?:spessore(?: di)?|\bh\s*=|spesso|\bper)\s*:?\s*{_DEPTH}\s*m(?:etri)?\b(?!/)|{_DEPTH}\s*m(?:etri)? di\b",
    re.IGNORECASE,
)
_SAME_DEPTH = 0.11


class _Layer(NamedTuple):
    velocity: float
    thickness: float | None = None
    top: float | None = None
    bottom: float | None = None
    depth: float | None = None
    """Not said to be the top's or the bottom's."""


def profile_in(table: Table) -> Iterator[Statement]:
    for measure, quantity in (("vs", "layers"), ("n_spt", "blow_counts")):
        most = max(
            (sum(heading.name == measure for heading, _ in row.columns) for row in table.rows), default=0
        )
        for column in range(most):
            layers = [_layer(row, measure, column) for row in table.rows]
            while layers and layers[-1] is None:
                layers.pop()
            if None not in layers and (rows := _thicknesses([layer for layer in layers if layer])):
                yield _profile(rows, table.rows[0].passage, table.rows[len(layers) - 1].passage, quantity)


def _profile(rows: Rows, first: Passage, last: Passage, quantity: str = "layers") -> Statement:
    return Statement(
        quantity, rows, Span.over(first, first.tokens), Strength.TABULATED, last=Span.over(last, last.tokens)
    )


def _layer(row: Row, measure: str, column: int) -> _Layer | None:
    measured = [(heading, value) for heading, value in row.columns if heading.name == measure]
    if column >= len(measured) or not measured[column][1].is_number:
        return None
    heading, value = measured[column]
    velocity = number_for(wording().quantities[measure], value.numbers[0], heading.unit)
    if velocity is None:
        return None
    found: dict[str, float] = {}
    for heading, value in row.columns:
        for key, depth in _depths(row.passage, heading, value):
            # Two columns under one heading are the top and the bottom.
            found |= (
                {"top": found.pop(key), "bottom": depth}
                if key == "depth" and key in found
                else {key: found.get(key, depth)}
            )
    return _Layer(velocity, **found)


def _depths(passage: Passage, heading: Heading, value: Piece) -> Iterator[tuple[str, float]]:
    ends = heading.cues & {"top", "bottom"}
    is_thickness = heading.name == "thickness" or (
        heading.text[:1] in "hH" and heading.unit == "m" and len(heading.tokens) <= 4
    )
    is_depth = heading.name == "depth" or (
        not heading.name and (ends or heading.text[:1] in "zZ") and len(heading.tokens) <= 6
    )
    if heading.unit not in (None, "m") or not (is_thickness or is_depth):
        return
    text = passage.text[value.tokens[0].start : value.tokens[-1].end]
    if between := _RANGE.search(text):
        yield from zip(("top", "bottom"), map(_number, between.groups()), strict=True)
    elif beyond := _BEYOND.search(text):
        if is_depth and ends != {"bottom"}:
            yield "top", _number(beyond[1] or beyond[2])
    elif value.is_number:
        yield (
            "thickness" if is_thickness else next(iter(ends)) if len(ends) == 1 else "depth",
            _number(value.numbers[0].text),
        )


def _number(text: str) -> float:
    return number_in(text) or 0.0


def _thicknesses(layers: Sequence[_Layer]) -> Rows:
    """Empty unless the layers follow one another from the surface down."""
    if len(layers) < 2:
        return ()
    are_tops = layers[0].depth == 0
    layers = [
        one if one.depth is None else one._replace(**{"top" if are_tops else "bottom": one.depth})
        for one in layers
    ]
    rows: list[tuple[float | None, float]] = []
    reached = 0.0
    for layer, below in zip(layers, [*layers[1:], None], strict=True):
        bottom = layer.bottom if layer.bottom is not None else below.top if below else None
        thickness = layer.thickness or (round(bottom - reached, 4) if bottom else None)
        if (
            layer.top is not None
            and abs(layer.top - reached) > _SAME_DEPTH
            and not (layer.thickness and rows)
        ):
            return ()
        if (thickness is None or not 0 < thickness < 999) and below:
            return ()
        rows.append((thickness if thickness and 0 < thickness < 999 else None, layer.velocity))
        reached += thickness or 0
    return tuple(rows)


def profiles_in_text(passages: Sequence[Passage], tabulated: Sequence[Statement]) -> Iterator[Statement]:
    taken = {
        at for one in tabulated if one.last for at in range(one.passage.order, one.last.passage.order + 1)
    }
    free = [
        one
        for one in passages
        if one.order not in taken and any(token.name in ("vs", "m/s") for token in one.tokens)
    ]
    for passage in free:
        yield from _across(passages, passage)
    for _, numbered in groupby(enumerate(free), lambda pair: pair[1].order - pair[0]):
        listed = [(passage, layer) for _, passage in numbered for layer in _described(passage)]
        if rows := _thicknesses([layer for _, layer in listed]):
            yield _profile(rows, listed[0][0], listed[-1][0])


def listed_velocities(passages: Sequence[Passage], opening: Passage) -> Iterator[Statement]:
    """After "i seguenti valori di Vs,30:", a line for each survey."""
    labels = [token for token in opening.tokens if token.is_label]
    if (
        opening.tokens[-1].text != ":"
        or not labels
        or labels[-1].name != "vs_eq"
        or len(opening.tokens) - labels[-1].index > 8
    ):
        return
    for passage in passages[opening.order + 1 : opening.order + 20]:
        numbers = [
            one
            for one in passage.tokens
            if one.kind == "number" and unit_after(passage.tokens, one.index) == "m/s"
        ]
        if (
            len(numbers) != 1
            or len(passage.tokens) > 14
            or any(one.is_label or one.text in COMPARISONS for one in passage.tokens)
        ):
            return
        if value := number_for(wording().quantities["vs_eq"], numbers[0], "m/s"):
            yield Statement(
                "vs_eq", value, Span.over(passage, passage.tokens), printed=numbers[0].text, unit="m/s"
            )


def _series(passage: Passage, name: str) -> list[float]:
    if passage.is_prose or not any(token.name == name for token in passage.tokens[:2]):
        return []
    return [_number(token.text) for token in passage.tokens if token.kind == "number"]


def _across(passages: Sequence[Passage], passage: Passage) -> Iterator[Statement]:
    """A row of velocities, with a row of thicknesses or depths close by."""
    velocities = _series(passage, "vs")
    vs = wording().quantities["vs"]
    if len(velocities) < 2 or not all(vs.low <= one <= vs.high for one in velocities):
        return
    around = sorted(
        passages[max(passage.order - 3, 0) : passage.order + 5],
        key=lambda one: abs(one.order - passage.order),
    )
    for name in ("thickness", "depth"):
        for other in around:
            depths = _series(other, name)
            if len(velocities) - len(depths) in (0, 1) and depths:
                layers = [_Layer(v, **{name: d}) for v, d in zip(velocities, depths, strict=False)]
                if rows := _thicknesses(layers + [_Layer(v) for v in velocities[len(depths) :]]):
                    first, last = sorted((passage, other), key=lambda one: one.order)
                    yield _profile(rows, first, last)
                    return


def _described(passage: Passage) -> Iterator[_Layer]:
    """As in "da 0 a 3 m: limi, Vs = 180 m/s"."""
    start, label = 0, ""
    for token in passage.tokens:
        label = token.name if token.is_label and token.name in ("vs", "vs_eq", "other") else label
        if (
            token.kind != "number"
            or label in ("vs_eq", "other")
            or unit_after(passage.tokens, token.index) != "m/s"
        ):
            continue
        words, start = passage.text[start : token.start], token.end
        velocity = number_for(wording().quantities["vs"], token, "m/s")
        if velocity is None or re.search(r"[<>≥≤]\s*$|(?:tra|e|oltre|superior[ei] a)\s+$", words):
            continue
        if between := _RANGE.search(words):
            yield _Layer(velocity, top=_number(between[1]), bottom=_number(between[2]))
        elif down_to := _DOWN_TO.search(words):
            yield _Layer(velocity, bottom=_number(down_to[1]))
        elif thick := _THICK.search(words):
            yield _Layer(velocity, _number(thick[1] or thick[2]))
        elif (beyond := _BEYOND.search(words)) or any(
            "half_space" in one.cues
            for one in passage.tokens
            if token.start - len(words) <= one.start < token.start
        ):
            yield _Layer(velocity, top=_number(beyond[1] or beyond[2]) if beyond else None)
