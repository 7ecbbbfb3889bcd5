"""Pages for formats that have none of their own: paragraphs and tables are given plausible places."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate, groupby, zip_longest
from typing import NamedTuple

from checker.inputs.reports.documents.flowing.blocks import (
    MAX_COLUMNS,
    Block,
    PageBreak,
    Pasted,
    Table,
    TableCell,
)
from checker.inputs.reports.documents.glyphs import RULINGS, plain
from checker.inputs.reports.documents.limits import MAX_PAGES
from checker.inputs.reports.documents.model import Cell, Line, Page, Word, cell_of, spread
from checker.inputs.reports.documents.pictures import metafiles
from checker.inputs.reports.documents.pictures.pasted import pasted_pictures

_LINE_CHARACTERS = 100
_PAGE_LINES = 50
_PICTURE_LINES = 12
# With breaks recorded by the word processor, a page is cut only when it is absurdly long.
_LONGEST_PAGE_LINES = 2000
_RULINGS = frozenset(RULINGS)
_WORD = re.compile(rf"[^\s{RULINGS}]+")
_DIGIT = re.compile(r"\d")


class _Row(NamedTuple):
    """A row of a table: the text of each cell with its left and right edge."""

    cells: list[tuple[str, float, float]]
    table: int


def paginate(blocks: Iterable[Block], own_pages: bool = False) -> list[Page]:
    """With `own_pages`, the breaks among the blocks are all that there are."""
    items = list(_Flattener().items(blocks))
    own_pages = own_pages or any(isinstance(item, PageBreak) and item.recorded for item in items)
    page_lines = _LONGEST_PAGE_LINES if own_pages else _PAGE_LINES
    pages: list[Page] = []
    rows: list[str | _Row] = []
    pictures: list[tuple[bytes, int]] = []
    played: set[bytes] = set()
    height, after_asked_break = 0, False

    def turn_page() -> None:
        nonlocal rows, pictures, height
        text = "\n".join(row if isinstance(row, str) else _text_of(row) for row in rows)
        step = 1 / max(len(rows), _PAGE_LINES)
        placed = [(data, row * step, (row + _PICTURE_LINES) * step) for data, row in pictures]
        pages.append(
            Page(len(pages) + 1, text, partial(_lay_out, rows, step), partial(pasted_pictures, placed))
        )
        for data, top, bottom in placed:
            if metafiles.is_metafile(data) and data not in played:
                played.add(data)
                pages[-1].add(metafiles.lines_of(data, top, bottom))
        rows, pictures, height = [], [], 0

    for item in items:
        if len(pages) > MAX_PAGES:
            break  # enough for it to be refused
        if isinstance(item, PageBreak):
            # Word records a break again at the top of the page that the author's break began.
            if not (item.recorded and (after_asked_break or not height)):
                turn_page()
            after_asked_break = not item.recorded
            continue
        in_table = isinstance(item, _Row) and rows and isinstance(rows[-1], _Row)
        if height >= (_LONGEST_PAGE_LINES if in_table else page_lines):
            turn_page()
        if isinstance(item, Pasted):
            pictures.append((item.data, len(rows)))
            rows += [""] * _PICTURE_LINES
            height += _PICTURE_LINES
        else:
            rows.append(item)
            height += 1 + (len(item) // _LINE_CHARACTERS if isinstance(item, str) else 0)
        after_asked_break = after_asked_break and item == ""
    if height or not pages:
        turn_page()
    return pages


class _Flattener:
    def __init__(self) -> None:
        self._tables = 0

    def items(self, blocks: Iterable[Block]) -> Iterator[str | _Row | Pasted | PageBreak]:
        for tabbed, run in groupby(_single_lines(blocks), lambda one: isinstance(one, str) and "\t" in one):
            if tabbed:
                yield from self._tabbed([line for line in run if isinstance(line, str)])
                continue
            for block in run:
                if isinstance(block, Table):
                    yield from self._table(block)
                else:
                    yield block

    def _tabbed(self, lines: list[str]) -> Iterator[str | _Row | Pasted | PageBreak]:
        """Lines with as many tabs each are a table; in others the tabs only push the text along."""
        for tabs, group in groupby(lines, lambda line: line.count("\t")):
            alike = list(group)
            if len(alike) == 1 or tabs >= MAX_COLUMNS or any("   " in line.strip() for line in alike):
                yield from (_tabs_expanded(line) for line in alike)
            else:
                cells = [[TableCell([text], at) for at, text in enumerate(one.split("\t"))] for one in alike]
                yield from self._table(Table(cells))

    def _table(self, table: Table) -> Iterator[str | _Row | Pasted | PageBreak]:
        self._tables += 1
        number = self._tables
        columns = max((cell.column + cell.span for row in table.rows for cell in row), default=1)
        for row in table.rows:
            blocks = [block for cell in row for block in cell.blocks]
            if len(row) == 1 == columns or any(isinstance(block, Table) for block in blocks):
                # A frame around other things, not a row of data.
                yield from self.items(blocks)
                continue
            yield from [block for block in blocks if isinstance(block, PageBreak)][:1]
            for texts in _stacked(row):
                cells = [
                    (text, cell.column / columns, (cell.column + cell.span) / columns)
                    for text, cell in zip(texts, row, strict=True)
                    if text
                ]
                if cells:
                    yield _Row(cells, number)
            yield from (block for block in blocks if isinstance(block, Pasted))


def _single_lines(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, str):
            yield from plain(block).split("\n")
        else:
            yield block


def _tabs_expanded(line: str) -> str:
    """Each tab is at least two spaces, so that it still parts two cells."""
    pieces, length = [], 0
    for piece in line.split("\t"):
        length += len(piece)
        gap = max(2, 8 - length % 8)
        pieces.append(piece + " " * gap)
        length += gap
    return "".join(pieces).rstrip()


def _stacked(row: list[TableCell]) -> Iterable[Sequence[str]]:
    """A heading on two lines is one text; lists typed side by side in the cells of one row are several rows."""
    stacks = [
        [
            " ".join(line.split())
            for line in _single_lines(cell.blocks)
            if isinstance(line, str) and line.strip()
        ]
        for cell in row
    ]
    numbers = any(sum(_DIGIT.search(line) is not None for line in stack) > 1 for stack in stacks)
    if numbers and (sum(len(stack) > 1 for stack in stacks) > 1 or max(map(len, stacks)) > 2):
        return zip_longest(*stacks, fillvalue="")
    return [[" ".join(stack) for stack in stacks]]


def _text_of(row: _Row) -> str:
    return "\t".join(text for text, _, _ in row.cells)


def _lay_out(rows: list[str | _Row], step: float) -> list[Line]:
    # Columns typed with spaces stay aligned only if all such lines of a page have one scale.
    width = max(
        [_LINE_CHARACTERS, *(len(row.rstrip()) for row in rows if isinstance(row, str) and _spaced(row))]
    )
    lines = []
    for row, top in zip(rows, accumulate([step] * len(rows), initial=0.0), strict=False):
        if isinstance(row, str):
            cells, table = _typed_cells(row, max(width, len(row.rstrip()))), None
        else:
            cells, table = [_table_cell(*cell) for cell in row.cells], row.table
        if cells:
            lines.append(Line(tuple(cells), top, top + step * 0.85, table))
    return lines


def _spaced(line: str) -> bool:
    return "   " in line or not _RULINGS.isdisjoint(line)


def _typed_cells(line: str, width: int) -> list[Cell]:
    runs: list[list[Word]] = []
    end = -2
    for word in _WORD.finditer(line):
        if word.start() - end > 1 or line[end] in _RULINGS:
            runs.append([])
        runs[-1].append(Word(word[0], word.start() / width, word.end() / width))
        end = word.end()
    return [cell_of(words) for words in runs]


def _table_cell(text: str, left: float, right: float) -> Cell:
    margin = (right - left) * 0.04
    return spread(text, left + margin, right - margin)
