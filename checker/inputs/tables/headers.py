"""Which rows of a table are its headings, of one tier or several."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.inputs.tables.cells import Cell, Row, is_wording
from checker.inputs.tables.wording import heading

TIER = "\x1f"
"""Parts the tiers of a joined heading. It counts as a space, so a reader may ignore it."""

HeaderTest = Callable[[Row], int]
"""How much of a row a reader understands as headings; 0 if it is not its header."""

_MOST_TIERS = 3
_LONGEST_HEADING = 80
_LONGEST_TITLE_BLOCK = 12
_SUBHEADINGS = {
    *("s", "sec", "n", "colpi", "anni", "years", "persone", "people", "mq", "mc", "m2", "m3", "kn", "gradi"),
    *("da", "a", "from", "to", "top", "bottom", "tetto", "letto", "base"),
    *("gg", "mm", "aa", "aaaa", "dd", "yy", "yyyy"),
}


class Header(NamedTuple):
    score: int
    start: int  # among the rows searched
    rows: Sequence[Row]
    joined: Row


def find_header(rows: Sequence[Row], test: HeaderTest) -> Header | None:
    """The first header, unless it proves to be an upper tier or a title block ("Comune | Verona")."""
    best = None
    for start in range(len(rows)):
        if best and start > best.start + _LONGEST_TITLE_BLOCK:
            break
        found = _header_at(rows, start, test)
        if found and (best is None or _supersedes(found, best, rows)):
            best = found
    return best


def tiers(cell: Cell) -> list[str]:
    """A heading whole, then without each of the groups over it."""
    parts = cell.split(TIER) if isinstance(cell, str) else []
    return [" ".join(parts[start:]) for start in range(len(parts))]


def _header_at(rows: Sequence[Row], start: int, test: HeaderTest) -> Header | None:
    best = None
    for stack in _stacks(rows, start):
        whole = joined(stack)
        score = int(test(whole))
        certain = len(stack) > 1 and (_are_subheadings(stack[-1]) or bool(stack[-1].from_above))
        if score and (best is None or certain or score > best.score):
            best = Header(score, start, stack, whole)
    return best


def _stacks(rows: Sequence[Row], start: int) -> Iterator[Sequence[Row]]:
    yield rows[start : start + 1]
    for end, (upper, lower) in enumerate(pairwise(rows[start : start + _MOST_TIERS]), start + 2):
        if not all(is_wording(cell) and len(str(cell)) <= _LONGEST_HEADING for cell in lower.cells):
            return
        # One text that begins at the table's left edge is its title.
        is_title = len(upper.written()) == 1 and min(upper.written()) <= min(lower.written(), default=0)
        if (is_title or lower.after_gap) and not (lower.from_above or _are_subheadings(lower)):
            return
        yield rows[start:end]


def _supersedes(later: Header, earlier: Header, rows: Sequence[Row]) -> bool:
    if later.start < earlier.start + len(earlier.rows):
        upper = earlier.rows[0]
        has_groups = bool(upper.copies) or None in upper.cells or len(upper.cells) < len(later.joined.cells)
        return later.score > earlier.score or (later.score == earlier.score and not has_groups)
    named = sum(cell is not None for cell in earlier.joined.cells)
    between = rows[earlier.start + len(earlier.rows) : later.start]
    has_values = any(2 * sum(not is_wording(cell) for cell in row.cells) > named for row in between)
    is_title_block = not between or (2 * earlier.score <= named + 2 and not has_values)
    return is_title_block and later.score > earlier.score


def is_subheading(cell: Cell) -> bool:
    """A unit, or "from" and "to" under a merged "depth"."""
    return is_wording(cell) and heading(cell).words <= _SUBHEADINGS


def _are_subheadings(row: Row) -> bool:
    return all(map(is_subheading, row.written().values()))


def joined(stack: Sequence[Row]) -> Row:
    """Several tiers of headings as one row."""
    if len(stack) == 1:
        return stack[0]
    columns: list[list[str]] = [[] for _ in range(max(len(row.cells) for row in stack))]
    for row, below in zip(stack, [*stack[1:], None], strict=True):
        group: Cell = None
        for column, parts in enumerate(columns):
            # Saved as text, a merged heading is blank over all but the first of its columns.
            spans = below is not None and below.at(column) is not None and not (row.copies or below.copies)
            under_one = spans and below is not None and column > 0 and below.at(column - 1) is not None
            group = row.at(column) or (group if under_one else None)
            if group is not None and column not in row.from_above:
                parts.append(str(group))
    return Row(stack[0].line, tuple(TIER.join(parts) or None for parts in columns))
