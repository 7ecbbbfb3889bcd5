"""Curves on two linear axes, with a legend underneath."""

import json
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.outputs.plots import svg
from checker.outputs.plots.svg import element, label
from checker.outputs.wording.runs import Run, text_of
from checker.support.text import Language, format_number

Points = Sequence[Sequence[float]]

_LEFT, _TOP, _RIGHT, _BELOW = 54, 12, 14, 42
_LEGEND_ROW, _LEGEND_KEY, _LETTER = 18, 44, 5.7
_MOST_MARKERS = 60


class Pen(NamedTuple):
    """Pens differ in dash or weight as well as colour, for those who print in grey."""

    colour: str
    width: float = 1.6
    dash: str | None = None
    markers: bool = False


class Curve(NamedTuple):
    name: Sequence[Run]
    points: Points
    pen: Pen
    in_legend: bool = True


class Axis(NamedTuple):
    """From zero to the first round number that is at least `most`."""

    name: Sequence[Run]
    most: float
    intervals: int = 8

    @property
    def step(self) -> float:
        rough = (self.most if self.most > 1e-9 else 1) / self.intervals
        power = 10.0 ** math.floor(math.log10(rough))
        return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough * (1 - 1e-9))

    @property
    def ticks(self) -> list[float]:
        count = max(1, math.ceil(self.most / self.step - 1e-9))
        return [round(n * self.step, 12) for n in range(count + 1)]

    def figure(self, tick: float, lang: Language) -> str:
        return format_number(tick, lang, max(0, -math.floor(math.log10(self.step) + 1e-9)))


def chart(
    title: str,
    curves: Sequence[Curve],
    x: Axis,
    y: Axis,
    lang: Language,
    size: tuple[int, int] = (640, 280),
    downwards: bool = False,
) -> str:
    """`size` leaves out the legend. `data-range` gives the values at the left, right, bottom and top."""
    width, height = size[0] - _LEFT - _RIGHT, size[1] - _TOP - _BELOW
    right, bottom = x.ticks[-1], _TOP + height
    low, high = (y.ticks[-1], 0.0) if downwards else (0.0, y.ticks[-1])

    def place(point: Sequence[float]) -> tuple[float, float]:
        return _LEFT + width * point[0] / right, bottom - height * (point[1] - low) / (high - low)

    parts = []
    for tick in x.ticks:
        at = place((tick, 0))[0]
        parts.append(element("line", x1=at, x2=at, y1=_TOP, y2=bottom, stroke=svg.RULE, stroke_width=0.7))
        parts.append(label(at, bottom + 16, x.figure(tick, lang), "middle"))
    for tick in y.ticks:
        at = place((0, tick))[1]
        parts.append(
            element("line", x1=_LEFT, x2=_LEFT + width, y1=at, y2=at, stroke=svg.RULE, stroke_width=0.7)
        )
        parts.append(label(_LEFT - 6, at + 4, y.figure(tick, lang), "end"))
    parts += [
        element(
            "rect",
            x=_LEFT,
            y=_TOP,
            width=width,
            height=height,
            fill="none",
            stroke=svg.GREY,
            stroke_width=0.8,
        ),
        label(_LEFT + width / 2, bottom + 33, x.name, "middle"),
        label(0, 0, y.name, "middle", transform=f"translate(13 {_TOP + height / 2:g}) rotate(-90)"),
    ]
    for curve in curves:
        parts.append(
            _stroke(
                [place(point) for point in _up_to(curve.points, right)],
                curve.pen,
                data_label=text_of(curve.name),
                data_points=json.dumps(curve.points, separators=(",", ":")),
            )
        )
    legend, rows = _legend([curve for curve in curves if curve.in_legend], size[0], size[1])
    return svg.drawing(
        size[0],
        size[1] + rows * _LEGEND_ROW + 2,
        title,
        parts + legend,
        data_plot_area=f"{_LEFT} {_TOP} {width} {height}",
        data_range=f"0 {right:g} {low:g} {high:g}",
    )


def _up_to(points: Points, right: float) -> Iterator[Sequence[float]]:
    yield from (point for point in points if point[0] <= right)
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 < right < x1:
            yield right, y0 + (y1 - y0) * (right - x0) / (x1 - x0)


def _stroke(points: Sequence[tuple[float, float]], pen: Pen, **attributes: object) -> str:
    if not points:
        return ""
    line = element(
        "path",
        d=svg.path_through(points),
        fill="none",
        stroke=pen.colour,
        stroke_width=pen.width,
        stroke_dasharray=pen.dash,
        stroke_linejoin="round",
        **attributes,
    )
    marked = points[:: math.ceil(len(points) / _MOST_MARKERS)] if pen.markers else ()
    return line + "".join(
        element("circle", cx=x, cy=y, r=2.2, fill="#fff", stroke=pen.colour) for x, y in marked
    )


def _legend(curves: Sequence[Curve], width: int, top: int) -> tuple[list[str], int]:
    """In as many columns as the longest name allows."""
    needed = _LEGEND_KEY + 8 + _LETTER * max(len(text_of(curve.name)) for curve in curves)
    room = width - _LEFT
    columns = max(1, min(len(curves), int(room // needed)))
    parts = []
    for index, curve in enumerate(curves):
        row, column = divmod(index, columns)
        x, y = _LEFT + column * room / columns, top + (row + 0.5) * _LEGEND_ROW
        parts.append(_stroke([(x, y), (x + _LEGEND_KEY - 10, y)], curve.pen))
        parts.append(label(x + _LEGEND_KEY - 3, y + 4, curve.name))
    return parts, math.ceil(len(curves) / columns)
