"""Rows of an xlsx workbook, streamed."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from functools import cached_property
from itertools import islice
from typing import Any, BinaryIO

from checker.inputs.tables.cells import Cell, Row, Unreadable, make_row
from checker.inputs.tables.decoding import MEGABYTE
from checker.support.errors import InputError, refusal
from checker.support.text import Text

_MAX_ROWS = 1_048_576  # Excel's own
_ROWS_AT_A_TIME = 64
_NO_RESULT = Unreadable(
    Text(
        "is a formula whose result was not saved. Open the file in Excel or LibreOffice and save it again.",
        "è una formula il cui risultato non è stato salvato. Aprire il file con Excel o LibreOffice e "
        "salvarlo di nuovo.",
    )
)
_TIME_OF_DAY = Unreadable(
    Text(
        "the spreadsheet has turned this into a time. Format the cell as a number or as text and type it again.",
        "il foglio di calcolo ha trasformato il valore in un orario. Impostare il formato numero o testo e riscriverlo.",
    )
)
# A % in quotes or after a backslash is only printed; a bare one shows the number times 100.
_LITERAL = re.compile(r'"[^"]*"|\\.')


class Workbook:
    """Reads from a stream that the caller keeps open."""

    def __init__(self, stream: BinaryIO, file: str, limit_unpacked_bytes: int) -> None:
        self._stream = stream
        self._file = file
        with self._reading(), zipfile.ZipFile(stream) as archive:
            if sum(member.file_size for member in archive.infolist()) > limit_unpacked_bytes:
                limit = limit_unpacked_bytes // MEGABYTE
                raise refusal(
                    f"is over the limit of {limit} MB once unpacked. Copy the table alone to a new file.",
                    f"una volta decompresso supera il limite di {limit} MB. Copiare la sola tabella in un "
                    "nuovo file.",
                    file=file,
                )
        self._formulas = self._load(results=False)

    @property
    def sheet_names(self) -> list[str]:
        return [sheet.title for sheet in self._formulas.worksheets if sheet.sheet_state == "visible"]

    def rows(self, sheet: str) -> Iterator[Row]:
        """The rows that are not blank, read afresh at each call."""
        results = None
        for line, cells in self._raw_rows(self._formulas, sheet):
            # openpyxl gives formulas or their results, and only both tell a lost result from a blank.
            if any(cell.data_type == "f" for cell in cells):
                results = results or self._raw_rows(self._results, sheet)
                saved = next(row for number, row in results if number == line)
                values = [
                    _result(new) if old.data_type == "f" else _value(old)
                    for old, new in zip(cells, saved, strict=True)
                ]
            else:
                values = [_value(cell) for cell in cells]
            if (row := make_row(line, values)).cells:
                yield row

    @cached_property
    def _results(self) -> Any:
        return self._load(results=True)

    def _load(self, *, results: bool) -> Any:
        import openpyxl

        with self._reading():
            return openpyxl.load_workbook(self._stream, read_only=True, data_only=results, keep_links=False)

    def _raw_rows(self, book: Any, name: str) -> Iterator[tuple[int, Any]]:
        sheet = book[name]
        sheet.reset_dimensions()  # some programs state a wrong size, which would cut the table short
        rows = enumerate(islice(sheet.iter_rows(), _MAX_ROWS), 1)
        while True:
            with self._reading():
                some = list(islice(rows, _ROWS_AT_A_TIME))
            if not some:
                return
            yield from some

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
                yield
        except InputError:
            raise
        except Exception as error:  # openpyxl has no one error for a damaged file
            raise refusal(
                "is damaged or is not an xlsx workbook. Open it and save it as .xlsx or CSV.",
                "è danneggiato o non è una cartella di lavoro xlsx. Aprirlo e salvarlo come .xlsx o CSV.",
                file=self._file,
            ) from error


def _result(cell: Any) -> Cell:
    # A formula that gives "" is saved as an empty result of type "str".
    return _NO_RESULT if cell.value is None and cell.data_type != "str" else _value(cell)


def _value(cell: Any) -> Cell:
    value = cell.value
    if cell.data_type == "e":
        return Unreadable(
            Text(
                f"holds the error {value}. Correct the cell.",
                f"contiene l'errore {value}. Correggere la cella.",
            )
        )
    if isinstance(value, time | timedelta):
        return _TIME_OF_DAY
    if (
        type(value) in (int, float)
        and "%" in (shown := cell.number_format or "")
        and "%" in _LITERAL.sub("", shown)
    ):
        return f"{value * 100:.12g}%"
    if isinstance(value, datetime) and value.time() == time():
        return value.date()
    return value if value is None or isinstance(value, str | int | float | date) else str(value)
