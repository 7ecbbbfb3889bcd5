"""Puts text that stands in independent columns, as on a drawing sheet, into reading order."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import groupby

from checker.inputs.reports.documents import Cell, Line

_FEWEST_LINES = 8
_MOST_COLUMNS = 4
_WORD = re.compile(r"[^\W\d_]{3,}")


def in_reading_order(lines: Sequence[Line], depth: int = 1) -> list[Line]:
    """The columns of a table, whose rows belong together, are left as they are."""
    if len(lines) < _FEWEST_LINES or depth >= _MOST_COLUMNS:
        return list(lines)
    edges = Counter(round(cell.left, 2) for line in lines for cell in line.cells if _is_wordy([cell]))
    margin = min(line.cells[0].left for line in lines)
    for edge in sorted(edge for edge, count in edges.items() if count > 2 and edge > margin + 0.15):
        gutter = edge - 0.008
        runs = [list(run) for _, run in groupby(lines, partial(_is_clear, gutter=gutter))]
        apart = [_is_clear(run[0], gutter) and _are_independent(run, gutter) for run in runs]
        if any(apart):
            parts = [
                part
                for run, divided in zip(runs, apart, strict=True)
                for part in (_sides(run, gutter) if divided else [run])
            ]
            return [line for part in parts for line in in_reading_order(part, depth + 1)]
    return list(lines)


def _is_clear(line: Line, gutter: float) -> bool:
    return line.table is None and not any(cell.left < gutter < cell.right for cell in line.cells)


def _halves(line: Line, gutter: float) -> tuple[tuple[Cell, ...], tuple[Cell, ...]]:
    count = sum(cell.left < gutter for cell in line.cells)
    return line.cells[:count], line.cells[count:]


def _sides(lines: Sequence[Line], gutter: float) -> list[list[Line]]:
    return [
        [line._replace(cells=cells) for line in lines if (cells := _halves(line, gutter)[side])]
        for side in (0, 1)
    ]


def _is_wordy(cells: Sequence[Cell]) -> bool:
    return any(len(_WORD.findall(cell.text)) > 3 or cell.text.count("=") > 1 for cell in cells)


def _are_independent(lines: Sequence[Line], gutter: float) -> bool:
    halves = [_halves(line, gutter) for line in lines]
    if len(lines) < _FEWEST_LINES or any(
        sum(_is_wordy(pair[side]) for pair in halves) < 3 for side in (0, 1)
    ):
        return False
    shared = [(left, right) for left, right in halves if left and right]
    labelled = sum(len(left) == 1 and len(right) < 3 and len(right[0].words) < 4 for left, right in shared)
    if labelled > max(0.25 * len(shared), 2):
        return False
    alone = [sum(not pair[side] for pair in halves) for side in (0, 1)]
    is_staggered = min(alone) > 2 and sum(alone) > 0.35 * len(lines)
    return is_staggered or sum(_is_wordy(left) and _is_wordy(right) for left, right in shared) > 0.5 * len(
        lines
    )
