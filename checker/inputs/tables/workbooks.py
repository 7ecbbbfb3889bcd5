"""Rows of a workbook: xlsx (transitional or strict), xls or ods."""

import io
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from itertools import chain, repeat
from typing import TYPE_CHECKING, Protocol

from checker.inputs.tables.cells import (
    Cell,
    Formatted,
    Row,
    Unreadable,
    column_letters,
    make_row,
    without_blanks,
)
from checker.inputs.tables.decoding import MEGABYTE
from checker.inputs.tables.marks.ods import OdsMarks
from checker.inputs.tables.marks.sheet import Marks, NumberFormat, Position
from checker.inputs.tables.marks.xlsx import WORKBOOK, XlsxMarks
from checker.support.errors import InputError, refusal
from checker.support.text import Text

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

MAX_UNPACKED_BYTES = 50 * MEGABYTE
# calamine sets memory aside for the whole rectangle that a sheet's values span.
MAX_CELLS = 10_000_000

ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ODS = b"application/vnd.oasis.opendocument.spreadsheet"
_TIME_OF_DAY = Unreadable(
    Text(
        "the spreadsheet has turned this into a time. Format the cell as a number or as text and type it again.",
        "il foglio di calcolo ha trasformato il valore in un orario. Impostare il formato numero o testo e riscriverlo.",
    )
)


class _MarkReader(Protocol):
    def of(self, sheet: str) -> Marks: ...


def is_workbook(data: bytes) -> bool:
    """Tells a workbook from a Word or Writer document, which come in the same containers."""
    if data.startswith(COMPOUND_FILE):
        return _has_stream(data, "Workbook", "Book") and not _has_stream(data, "WordDocument")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return WORKBOOK in archive.namelist() or _is_ods(archive)
    except Exception:  # zipfile has no one error for a damaged file
        return False


def _has_stream(data: bytes, *names: str) -> bool:
    return any(f"{name}\0".encode("utf-16-le") in data for name in names)


def _is_ods(archive: zipfile.ZipFile) -> bool:
    if "mimetype" not in archive.namelist():
        return False
    with archive.open("mimetype") as member:
        return member.read(len(_ODS)) == _ODS


class Workbook:
    def __init__(self, data: bytes, file: str, limit_unpacked_bytes: int = MAX_UNPACKED_BYTES) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

        self._file = file
        self._sheets: dict[str, tuple[CalamineSheet, Marks]] = {}
        with self._reading():
            self._marks = self._mark_reader(data, limit_unpacked_bytes)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.sheet_names = [
            sheet.name
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
        ]

    def rows(self, sheet: str) -> Iterator[Row]:
        """The rows that are not blank. A merged cell is given in every place that it covers."""
        return without_blanks(self._rows(*self._sheet(sheet)))

    def _rows(self, values: "CalamineSheet", marks: Marks) -> Iterator[Row]:
        faults: dict[int, dict[int, Unreadable]] = defaultdict(dict)
        for (row, column), fault in marks.faults.items():
            faults[row][column] = fault
        merges = _Merges(marks.merges)
        # calamine leaves out the blank columns on the left, but not the blank rows above.
        margin = [""] * values.start[1] if values.start else []
        lines = chain(values.iter_rows() if values.start else (), repeat([]))
        for index, line in zip(range(marks.last_row + 1), lines, strict=False):
            cells = [
                None if value == "" else _cell(value, marks.formats.get((index, column)))
                for column, value in enumerate(chain(margin, line))
            ]
            cells += [None] * (marks.last_column + 1 - len(cells))
            for column, fault in faults.get(index, {}).items():
                cells[column] = fault
            copies, from_above = merges.fill(index, cells)
            found = Row(index + 1, make_row(0, cells).cells, copies, from_above, index in marks.total_rows)
            # A row that merged cells alone fill is only the lower part of the row above.
            if not copies or found.written():
                yield found

    def _mark_reader(self, data: bytes, limit_bytes: int) -> _MarkReader:
        if data.startswith(COMPOUND_FILE):
            from checker.inputs.tables.marks.xls import XlsMarks

            return XlsMarks(data)
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > limit_bytes:
            limit = limit_bytes // MEGABYTE
            raise refusal(
                f"is over the limit of {limit} MB once unpacked. Copy the table alone to a new file.",
                f"una volta decompresso supera il limite di {limit} MB. Copiare la sola tabella in un "
                "nuovo file.",
                file=self._file,
            )
        if not _is_ods(archive):
            return XlsxMarks(archive)
        marks = OdsMarks(archive)
        for name, sheet in marks.sheets.items():
            self._refuse_vast(name, sheet)
        return marks

    def _sheet(self, name: str) -> tuple["CalamineSheet", Marks]:
        if name not in self._sheets:
            with self._reading():
                marks = self._marks.of(name)
                self._refuse_vast(name, marks)
                values = self._book.get_sheet_by_name(name)
                marks.merges += values.merged_cell_ranges or ()
            for position in (values.end or (0, 0), *marks.faults):
                marks.note_value(*position)
            self._sheets[name] = values, marks
        return self._sheets[name]

    def _refuse_vast(self, name: str, marks: Marks) -> None:
        if (marks.last_row + 1) * (marks.last_column + 1) > MAX_CELLS:
            row, column = marks.last_row + 1, column_letters(marks.last_column)
            raise refusal(
                f'the sheet "{name}" has values as far as row {row} and column {column}. Clear the stray '
                "ones, or copy the table alone to a new file.",
                f'il foglio "{name}" ha valori fino alla riga {row} e alla colonna {column}. Cancellare '
                "quelli estranei, oppure copiare la sola tabella in un nuovo file.",
                file=self._file,
            )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (InputError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # a panic in calamine is no Exception
            raise refusal(
                "is damaged, has a password or is not a workbook. Open it and save it as .xlsx with no "
                "password, or as CSV.",
                "è danneggiato, è protetto da password o non è una cartella di lavoro. Aprirlo e salvarlo "
                "come .xlsx senza password, oppure come CSV.",
                file=self._file,
            ) from error


class _Merges:
    """Carries each merged cell down and across, row after row."""

    def __init__(self, merges: list[tuple[Position, Position]]) -> None:
        self._waiting = sorted(merges, reverse=True)
        self._open: list[tuple[Position, Position, Cell]] = []

    def fill(self, row: int, cells: list[Cell]) -> tuple[frozenset[int], frozenset[int]]:
        """Returns the columns filled, and those of them filled from above."""
        self._open = [merge for merge in self._open if merge[1][0] >= row]
        while self._waiting and self._waiting[-1][0][0] <= row:
            start, end = self._waiting.pop()
            if start[1] < len(cells) and cells[start[1]] is not None:
                self._open.append((start, end, cells[start[1]]))
        copies, from_above = set[int](), set[int]()
        for (top, left), (_, right), cell in self._open:
            covered = range(left + (top == row), min(right + 1, len(cells)))
            cells[covered.start : covered.stop] = [cell] * len(covered)
            copies.update(covered)
            from_above.update(covered if top < row else ())
        return frozenset(copies), frozenset(from_above)


def _cell(value: str | float | date | time | timedelta, shown: NumberFormat | None) -> Cell:
    if isinstance(value, str | bool):
        return value
    if isinstance(value, time | timedelta):
        return _TIME_OF_DAY
    if isinstance(value, date):
        if shown and shown.no_day and value.day == 1:
            return f"{value:%m/%Y}"
        return value.date() if isinstance(value, datetime) and value.time() == time() else value
    if shown and shown.percent:
        return f"{value * 100:.12g}%"
    # A format that hides digits is ignored: it may add zeros, never change the value.
    if shown and float(text := f"{value:.{shown.decimals}f}") == value:
        padded = Formatted(value)
        padded.text = text if shown.decimals else text.zfill(shown.whole_digits)
        return padded
    return int(value) if abs(value) < 1e15 and value == int(value) else value
