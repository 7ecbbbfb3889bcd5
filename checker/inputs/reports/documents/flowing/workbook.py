"""The sheets of a workbook, a page each."""

from checker.inputs.reports.documents.flowing.blocks import MAX_COLUMNS, Block, PageBreak, Table, TableCell
from checker.inputs.tables.cells import Row, Unreadable, as_text
from checker.inputs.tables.workbooks import Workbook


def blocks_of(data: bytes, name: str) -> list[Block]:
    book = Workbook(data, name)
    blocks: list[Block] = []
    for sheet in book.sheet_names:
        blocks += [sheet, Table([_cells(row) for row in book.rows(sheet)]), PageBreak()]
    return blocks[:-1]


def _cells(row: Row) -> list[TableCell]:
    cells: list[TableCell] = []
    for column, value in enumerate(row.cells[:MAX_COLUMNS]):
        if value is None or isinstance(value, Unreadable):
            continue
        if column in row.copies and cells and row.cells[column - 1] == value:
            cells[-1] = cells[-1]._replace(span=cells[-1].span + 1)
        else:
            cells.append(TableCell([" ".join(as_text(value).split())], column))
    return cells
