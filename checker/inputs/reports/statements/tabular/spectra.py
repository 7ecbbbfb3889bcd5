"""Tabulated spectra: a column of periods that rises from zero, and the ordinates beside it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import number_in
from checker.inputs.reports.statements.context import Context, named_states
from checker.inputs.reports.statements.statement import Span, Statement, Strength
from checker.inputs.reports.statements.tabular.columns import Heading, Piece, headings_over, values_of

_LATEST_START = 0.051
_LONGEST_PERIOD = 20
_FEWEST_POINTS = 6
_MOST_STRAY_ROWS = 8
_HEADING_ROWS = 4


@dataclass
class _Curve:
    period: int
    ordinate: int
    heading: Heading
    points: list[tuple[float, float]] = field(default_factory=list)
    first: Span | None = None
    last: Span | None = None
    printed: str = ""
    is_closed: bool = False


class Plot(NamedTuple):
    """One table of spectra."""

    order: int
    curves: list[_Curve]
    cells: dict[int, set[int]]
    """The cells that it takes up, by the order of their passage."""


def plots_of(passages: Sequence[Passage]) -> list[Plot]:
    plots = []
    for passage in passages:
        above = passages[max(passage.order - _HEADING_ROWS, 0) : passage.order]
        if passage.is_prose or not any("period_axis" in one.cues and not one.is_prose for one in above):
            continue
        above = list(takewhile(lambda one: len(_numbers(one)) < 2, reversed(above)))[::-1]
        numbers = _numbers(passage)
        if not any(_value(piece) <= _LATEST_START for piece in numbers[:-1]):
            continue
        while (
            above
            and ("period_axis" not in above[0].cues or above[0].is_prose)
            and len(named_states(above[0].tokens)) < 2
        ):
            above = above[1:]
        if curves := _curves(headings_over(above, numbers), numbers):
            plots.append(Plot(passage.order, curves, _fill(curves, numbers, passages[passage.order :])))
    return [plot for plot in plots if sum(len(curve.points) for curve in plot.curves) >= _FEWEST_POINTS]


def without_plots(passages: Sequence[Passage], plots: Sequence[Plot]) -> list[Passage]:
    """The rows that a spectrum shares with other things, such as its parameters, are left with those alone."""
    rest = list(passages)
    for order, taken in (entry for plot in plots for entry in plot.cells.items()):
        cells = [cell for at, cell in enumerate(passages[order].cells) if at not in taken]
        if cells and (passage := Passage(passages[order].document, cells, order)).tokens:
            rest[order] = passage
    return rest


def _numbers(passage: Passage) -> list[Piece]:
    return [piece for piece in values_of(passage) if piece.is_number]


def _value(piece: Piece) -> float:
    return number_in(piece.numbers[0].text) or 0.0


def _curves(headings: Sequence[Heading], numbers: Sequence[Piece]) -> list[_Curve]:
    curves: list[_Curve] = []
    period = None
    for at, heading in enumerate(headings):
        first = heading.tokens[0].cues if heading.tokens else frozenset()
        if heading.unit == "s" or ("period_axis" in first and heading.unit is None):
            period = at
        elif (
            period is not None
            and "displacement" not in heading.cues
            and heading.unit in (None, "none", "g", "m/s2", "cm/s2")
        ) and ("ordinate" in heading.cues or heading.unit in ("g", "m/s2") or heading.state):
            curves.append(_Curve(period, at, heading))
    return curves if curves and _value(numbers[curves[0].period]) <= _LATEST_START else []


def _fill(curves: list[_Curve], columns: Sequence[Piece], passages: Sequence[Passage]) -> dict[int, set[int]]:
    strays = 0
    cells: dict[int, set[int]] = {}
    for passage in passages:
        strays += 1
        for row in () if passage.is_prose else _in_columns(_numbers(passage), columns):
            for curve in curves:
                if curve.is_closed or curve.period not in row or curve.ordinate not in row:
                    continue
                period, ordinate = row[curve.period], row[curve.ordinate]
                if _value(period) > _LONGEST_PERIOD or (
                    curve.points and _value(period) < curve.points[-1][0]
                ):
                    curve.is_closed = True
                    continue
                strays = 0
                cells.setdefault(passage.order, set()).update(
                    passage.shown.count("\t", 0, piece.tokens[0].start) for piece in (period, ordinate)
                )
                if not curve.points or _value(period) > curve.points[-1][0]:
                    curve.points.append((_value(period), _value(ordinate)))
                    curve.last = Span.over(passage, [*period.tokens, *ordinate.tokens])
                    curve.first, curve.printed = (
                        curve.first or curve.last,
                        curve.printed or ordinate.numbers[0].text,
                    )
        if (
            strays > _MOST_STRAY_ROWS
            or all(curve.is_closed for curve in curves)
            or (strays and passage.opens_section)
        ):
            break
    return cells


def _in_columns(numbers: Sequence[Piece], columns: Sequence[Piece]) -> Iterator[dict[int, Piece]]:
    """Other text may share the row, and a converter may have run two rows into one."""
    cells = [piece.tokens[0].cell for piece in numbers]
    if len(numbers) == 2 * len(columns) and cells[::2] == cells[1::2] and len(set(cells)) == len(columns):
        yield from (dict(enumerate(numbers[half::2])) for half in (0, 1))
        return
    row = {at: piece for at, column in enumerate(columns) for piece in numbers if piece.overlap(column) > 0}
    if len(numbers) == len(columns) and not any(
        token.kind == "unit" for piece in numbers for token in piece.tokens
    ):
        near = all(piece.overlap(column) > -0.25 for piece, column in zip(numbers, columns, strict=True))
        row = dict(enumerate(numbers)) if near else row
    yield row


def spectra_in(plot: Plot, context: Context) -> Iterator[Statement]:
    whole: list[_Curve] = []
    for curve in plot.curves:
        # A long table is often folded into several pairs of columns.
        earlier = next((one for one in reversed(whole) if one.heading.text == curve.heading.text), None)
        if earlier and curve.points and earlier.points and curve.points[0][0] > earlier.points[0][0]:
            earlier.points = sorted(dict(earlier.points + curve.points).items())
        else:
            whole.append(curve)
    states = [one.state for one in context.states]
    for at, curve in enumerate(whole):
        if len(curve.points) < _FEWEST_POINTS or not curve.first or not all(y >= 0 for _, y in curve.points):
            continue
        cues = curve.heading.cues | (
            context.cues - ({"vertical"} if "horizontal" in curve.heading.cues else set())
        )
        if "displacement" in cues:
            continue
        yield Statement(
            "vertical_spectrum" if cues & {"vertical", "vertical_ordinate"} else "spectrum",
            tuple(curve.points),
            curve.first,
            Strength.TABULATED,
            printed=curve.printed,
            unit=curve.heading.unit,
            state=curve.heading.state
            or (states[0] if len(states) == 1 else states[at] if len(states) == len(whole) else None),
            state_is_beside=curve.heading.state is not None,
            cues=cues,
            block=context.block,
            last=curve.last,
        )
