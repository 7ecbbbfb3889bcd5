"""Finding the table in a CSV file, a workbook or pasted text."""

import io
from functools import partial
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from checker.inputs.tables import delimited
from checker.inputs.tables.cells import Row, is_number
from checker.inputs.tables.decoding import MEGABYTE, Content, empty, opened, read_bytes, read_stream, too_big
from checker.inputs.tables.headers import HeaderTest, find_header
from checker.inputs.tables.table import Table
from checker.support.errors import InputError, Problem, refusal
from checker.support.text import Text, fold

__all__ = ["MAX_TABLE_BYTES", "Content", "Source", "find_table"]

MAX_TABLE_BYTES = 10 * MEGABYTE
MAX_WORKBOOK_BYTES = 50 * MEGABYTE  # unlike text, a workbook is held in memory
MAX_UNPACKED_RATIO = 5  # a workbook may unpack to this many times the limit on its file
MAX_TITLE_ROWS = 60

_PASTED = "(…)"
_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


Source = Path | Content | str  # a str is pasted text, never a file name


def find_table(
    source: Source,
    is_header: HeaderTest,
    no_header: Text | None,
    *,
    sheet: str | None = None,
    preferred_sheet: str | None = None,
    limit_bytes: int = MAX_TABLE_BYTES,
) -> Table:
    """The table whose header passes `is_header`, which also settles the delimiter and the sheet.

    `no_header` is the message for when there is none; None accepts a table without headings.
    Among several sheets that hold such a table, one with `preferred_sheet` in its name is taken.
    """
    opener, name = _opener(source, limit_bytes)
    file = None if isinstance(source, str) else name
    with opener() as stream:
        if stream.read(4) in _WORKBOOK_SIGNATURES:
            stream.seek(0)
            tables = _sheets(stream, name, sheet, min(limit_bytes, MAX_WORKBOOK_BYTES))
        else:
            readings = delimited.readings(opener, name)
            tables = [Table(file, None, reading.delimiter, reading.rows) for reading in readings]
    found = _with_header(tables, is_header)
    if not found and no_header:
        raise InputError(Problem(no_header, None, file))
    return _only(found or _most_numeric(tables), preferred_sheet, file)


def _opener(source: Source, limit_bytes: int) -> tuple[delimited.Opener, str]:
    if isinstance(source, str):
        source = Content(_PASTED, source.encode(errors="replace"))
    if isinstance(source, Path):
        with opened(source):
            streamed = source.is_file() and 0 < source.stat().st_size <= limit_bytes
        if streamed:
            return partial(opened, source), str(source)
        source = Content(str(source), read_bytes(source, limit_bytes))
    if len(source.data) > limit_bytes:
        raise too_big(source.name, limit_bytes)
    if not source.data:
        raise empty(source.name)
    return partial(io.BytesIO, source.data), source.name


def _sheets(stream: BinaryIO, file: str, wanted: str | None, limit_bytes: int) -> list[Table]:
    from checker.inputs.tables.workbooks import Workbook

    book = Workbook(read_stream(stream, file, limit_bytes), file, limit_bytes * MAX_UNPACKED_RATIO)
    names = [name for name in book.sheet_names if wanted is None or name.casefold() == wanted.casefold()]
    if wanted and not names:
        listed = ", ".join(book.sheet_names)
        raise refusal(
            f'has no sheet "{wanted}". Name one of: {listed}.',
            f'non contiene il foglio "{wanted}". Indicarne uno tra: {listed}.',
            file=file,
        )
    several = len(book.sheet_names) > 1
    return [
        Table(f"{file}#{name}" if several else file, name, None, partial(book.rows, name)) for name in names
    ]


def _first_rows(table: Table) -> tuple[list[Row], InputError | None]:
    rows: list[Row] = []
    try:
        rows.extend(islice(table.all_rows(), MAX_TITLE_ROWS + 2))
    except InputError as error:
        return rows, error
    return rows, None


def _with_header(tables: list[Table], is_header: HeaderTest) -> list[Table]:
    found, errors = [], []
    for table in tables:
        rows, error = _first_rows(table)
        errors += [error] if error else []
        if header := find_header(rows, is_header):
            table.titles, table.header, table.tiers = rows[: header.start], header.joined, header.rows
            if table.delimiter:
                return [table]
            found.append(table)
    if errors and not found:
        raise errors[0]
    return found


def _most_numeric(tables: list[Table]) -> list[Table]:
    """With no header to go by: the sheets that hold numbers, or the split that gives most rows of them."""

    def score(table: Table) -> tuple[int, int]:
        rows = [row for row in _first_rows(table)[0] if sum(map(is_number, row.cells)) > 1]
        return len(rows), -sum(not is_number(cell) for row in rows for cell in row.cells)

    if tables and tables[0].delimiter:
        return [max(tables, key=score)]
    return [table for table in tables if score(table)[0]] or tables[:1]


def _only(tables: list[Table], preferred: str | None, file: str | None) -> Table:
    if preferred:
        tables = [table for table in tables if fold(preferred) in fold(table.sheet or "")] or tables
    if not tables:
        raise empty(file or _PASTED)
    if len(tables) > 1:
        listed = ", ".join(str(table.sheet) for table in tables)
        example = f"{Path(file or '').name}#{tables[0].sheet}"
        raise refusal(
            f"has such a table on several sheets ({listed}). Keep one or, in a project, name it: {example}",
            f"contiene la tabella in più fogli ({listed}). Lasciarne uno oppure, in un progetto, "
            f"indicarlo: {example}",
            file=file,
        )
    return tables[0]
