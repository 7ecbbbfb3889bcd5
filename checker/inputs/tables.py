"""Finding the table in a CSV file, an xlsx workbook or pasted text, and reading its rows."""

import io
import math
import re
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property, partial
from itertools import islice, zip_longest
from pathlib import Path
from typing import BinaryIO, NamedTuple

from checker.inputs import delimited
from checker.inputs.cells import Cell, Row, Unreadable, decimal_mark, heading, is_wording
from checker.inputs.decoding import MEGABYTE, empty, opened, read_bytes, too_big
from checker.support.errors import InputError, Problem, refusal
from checker.support.numbers import is_ambiguous, not_a_number, parse_number
from checker.support.text import Text, fold

MAX_TABLE_BYTES = 10 * MEGABYTE
MAX_UNPACKED_RATIO = 5  # a workbook may unpack to this many times the limit on its file
MAX_TITLE_ROWS = 60
MAX_PROBLEMS = 50

_PASTED = "(…)"
_SUBHEADINGS = {"s", "sec", "da", "a", "from", "to", "top", "bottom", "tetto", "letto", "base"}
_SUMMARY = re.compile(
    r"#|(?:tot(?:ale?)?|somma|sum|media|average|vs[ ,_.]*(?:30|eq)|categoria|not[ae]|fonte|source)\b",
    re.IGNORECASE,
)
_MISALIGNED = Unreadable(
    Text(
        "the row's cells do not match the headings. Part the columns with semicolons, so that decimal "
        "commas and blank cells cannot shift them.",
        "le celle della riga non corrispondono alle intestazioni. Separare le colonne con il punto e "
        "virgola, così che virgole decimali e celle vuote non le spostino.",
    )
)


class Content(NamedTuple):
    """A file that is already in memory."""

    name: str
    data: bytes


Source = Path | Content | str  # a str is pasted text, never a file name
HeaderTest = Callable[[Row], bool]


@dataclass
class Table:
    file: str | None  # None for pasted text
    sheet: str | None
    delimiter: str | None
    _all_rows: Callable[[], Iterator[Row]]
    titles: list[Row] = field(default_factory=list)
    header: Row = Row(0, ())  # noqa: RUF009  # empty where there is none
    _header_end: int = 0

    def rows(self) -> Iterator[Row]:
        """The rows under the header that are not blank, streamed. Misaligned cells are `Unreadable`."""
        width = len(self.header.cells)
        for row in self._all_rows():
            if row.line > self._header_end:
                shifted = (self.delimiter == "," and len(row.cells) > width) or (
                    self.delimiter == delimited.SPACES and len(row.cells) != width
                )
                if width and shifted and not is_note(row, range(width)):
                    row = Row(row.line, (_MISALIGNED,) * width)
                yield row

    def body(self, is_remark: Callable[[Row], bool], limit_rows: int) -> list[Row]:
        """The rows of a short table, without the remarks that follow it."""
        rows = list(islice(self.rows(), limit_rows + 1))
        if len(rows) > limit_rows:
            raise self.refuse(
                f"has over {limit_rows} rows. Check that it is the right table.",
                f"ha più di {limit_rows} righe. Verificare che sia la tabella giusta.",
            )
        while rows and is_remark(rows[-1]):
            rows.pop()
        if not rows:
            raise self.refuse(
                "the table has no rows of values. Fill it in under its headings.",
                "la tabella non ha righe di valori. Compilarla sotto le intestazioni.",
            )
        return [row for row in rows if not str(row.cells[0]).startswith("#") or not is_remark(row)]

    @cached_property
    def decimal_mark(self) -> str | None:
        """What the table's numbers prove; finding out takes a pass over the file."""
        return decimal_mark(self.rows())

    def number(self, cell: Cell, largest: float = math.inf) -> float:
        """The number in a cell. `1.250` is settled by `largest` or by the other numbers, or refused."""
        if isinstance(cell, Unreadable):
            raise InputError(Problem(cell.message))
        if cell is None:
            raise refusal("is blank. Enter the value.", "la cella è vuota. Inserire il valore.")
        if isinstance(cell, date):
            raise refusal(
                "the spreadsheet has turned this number into a date. Format the cell as a number and "
                "type it again.",
                "il foglio di calcolo ha trasformato il numero in una data. Impostare il formato numerico "
                "e riscriverlo.",
            )
        if not isinstance(cell, str):
            if isinstance(cell, bool) or not abs(cell) < 1e300:
                raise not_a_number(cell)
            return float(cell)
        text = cell.removeprefix("'")
        if (
            is_ambiguous(text)
            and abs(int(whole := re.sub("[.,]", "", text))) <= largest
            and self.decimal_mark
        ):
            return float(text.replace(",", ".") if self.decimal_mark in text else whole)
        return parse_number(text, largest)

    def problems(self, error: InputError, row: Row, column: int) -> list[Problem]:
        """An error about a cell, placed at its line and under its heading."""
        named = row.at(column) is not _MISALIGNED and self.header.at(column)
        name = " ".join(str(named).split()) if named else None
        return [Problem(problem.message, name, self.file, row.line) for problem in error.problems]

    def refuse(self, en: str, it: str, line: int | None = None) -> InputError:
        return refusal(en, it, file=self.file, line=line)


def refuse_all(problems: list[Problem]) -> None:
    if problems:
        raise InputError(*islice(dict.fromkeys(problems), MAX_PROBLEMS))


def is_note(row: Row, columns: Collection[int]) -> bool:
    """Whether a row is a total or a remark, with no attempt at a value in the columns that matter."""
    first = next(cell for cell in row.cells if cell is not None)
    if isinstance(first, str) and _SUMMARY.match(first):
        return True
    return all(is_wording(row.at(column)) for column in columns)


@contextmanager
def open_table(
    source: Source,
    is_header: HeaderTest,
    no_header: Text | None,
    *,
    sheet: str | None = None,
    preferred_sheet: str | None = None,
    limit_bytes: int = MAX_TABLE_BYTES,
) -> Iterator[Table]:
    """The table whose header row passes `is_header`, which also settles the delimiter and the sheet.

    `no_header` is the message for when there is none; None accepts a table without headings.
    Among several sheets that hold such a table, one with `preferred_sheet` in its name is taken.
    """
    opener, name = _opener(source, limit_bytes)
    file = None if isinstance(source, str) else name
    with opener() as stream:
        if _is_workbook(stream, name):
            tables = _sheets(stream, name, sheet, limit_bytes)
        else:
            readings = delimited.readings(opener, name)
            tables = [Table(file, None, reading.delimiter, reading.rows) for reading in readings]
        found = _with_header(tables, is_header)
        if not found and no_header:
            raise InputError(Problem(no_header, None, file))
        yield _only(found or _most_numeric(tables), preferred_sheet, file)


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


def _is_workbook(stream: BinaryIO, file: str) -> bool:
    signature = stream.read(4)
    if signature == b"\xd0\xcf\x11\xe0":
        raise refusal(
            "is an old Excel file (.xls) or has a password. Save it as .xlsx with no password, or as CSV.",
            "è un file Excel di vecchio formato (.xls) o protetto da password. Salvarlo come .xlsx senza "
            "password, oppure come CSV.",
            file=file,
        )
    return signature == b"PK\x03\x04"


def _sheets(stream: BinaryIO, file: str, wanted: str | None, limit_bytes: int) -> list[Table]:
    from checker.inputs.workbooks import Workbook

    book = Workbook(stream, file, limit_bytes * MAX_UNPACKED_RATIO)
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
        rows.extend(islice(table._all_rows(), MAX_TITLE_ROWS + 2))
    except InputError as error:
        return rows, error
    return rows, None


def _with_header(tables: list[Table], is_header: HeaderTest) -> list[Table]:
    found, errors = [], []
    for table in tables:
        rows, error = _first_rows(table)
        errors += [error] if error else []
        for index, (row, below) in enumerate(zip_longest(rows, rows[1:])):
            header, end = (
                (_joined(row, below), below.line) if below and _is_subheading(below) else (row, row.line)
            )
            if is_header(header):
                table.titles, table.header, table._header_end = rows[:index], header, end
                if table.delimiter:
                    return [table]
                found.append(table)
                break
    if errors and not found:
        raise errors[0]
    return found


def _is_subheading(row: Row) -> bool:
    """A second header row: units, or "from" and "to" under a merged "depth"."""
    headings = [heading(cell) for cell in row.cells]
    return (
        all(map(is_wording, row.cells))
        and all(one.words <= _SUBHEADINGS for one in headings)
        and any(one.words or one.unit for one in headings)
    )


def _joined(row: Row, below: Row) -> Row:
    pairs = zip_longest(row.cells, below.cells)
    return Row(row.line, tuple(" ".join(str(cell) for cell in pair if cell) or None for pair in pairs))


def _most_numeric(tables: list[Table]) -> list[Table]:
    """With no header to go by: the sheets that hold numbers, or the split that gives most rows of them."""

    def is_number(cell: Cell) -> bool:
        return isinstance(cell, int | float) or bool(
            re.fullmatch(r"[-+]?\d*[.,]?\d+([eE][-+]?\d+)?", str(cell)[:50])
        )

    scores = [sum(sum(map(is_number, row.cells)) > 1 for row in _first_rows(table)[0]) for table in tables]
    if tables and tables[0].delimiter:
        return [tables[scores.index(max(scores))]]
    return [table for table, score in zip(tables, scores, strict=True) if score] or tables[:1]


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
