"""A table that has been found in a file: its header, its rows and the numbers in its cells."""

import math
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from itertools import islice

from checker.inputs.tables import delimited
from checker.inputs.tables.cells import Cell, Row, Unreadable, decimal_mark, is_wording
from checker.support.errors import InputError, Problem, refusal
from checker.support.numbers import is_ambiguous, not_a_number, parse_number
from checker.support.text import Text

MAX_PROBLEMS = 50

# Not "#3", which numbers a row, nor a spreadsheet's "#DIV/0!" or "#N/D".
_COMMENT = re.compile(r"#(?! ?\d|[A-Z/0]+[!?]|N/[AD])")
_SUMMARY = re.compile(
    r"(?:tot(?:ale?)?|somma|sum|vs[ ,_.]*(?:30|eq)|not[ae]|fonte|source)\b|(?:media|average)\W*$",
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


@dataclass
class Table:
    file: str | None  # None for pasted text
    sheet: str | None
    delimiter: str | None
    all_rows: Callable[[], Iterator[Row]]
    titles: list[Row] = field(default_factory=list)
    header: Row = Row(0, ())  # noqa: RUF009  # empty where there is none
    header_end: int = 0

    def rows(self) -> Iterator[Row]:
        """The rows under the header that are not blank, streamed. Misaligned cells are `Unreadable`."""
        width = len(self.header.cells)
        for row in self.all_rows():
            if row.line > self.header_end:
                shifted = (self.delimiter == "," and len(row.cells) > width) or (
                    self.delimiter == delimited.SPACES and len(row.cells) != width
                )
                if width and shifted and is_note(row, range(width)):
                    row = Row(row.line, (" ".join(str(cell) for cell in row.cells if cell),))
                elif width and shifted:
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
        rows = [row for row in rows if not _COMMENT.match(str(row.cells[0]))]
        while rows and is_remark(rows[-1]):
            rows.pop()
        if not rows:
            raise self.refuse(
                "the table has no rows of values. Fill it in under its headings.",
                "la tabella non ha righe di valori. Compilarla sotto le intestazioni.",
            )
        return rows

    @cached_property
    def decimal_mark(self) -> str | None:
        """What the table's numbers prove; finding out takes a pass over the file."""
        return decimal_mark(self.rows())

    def number(self, cell: Cell, largest: float = math.inf, unit: str = "") -> float:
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
        text = cell.removeprefix("'").removesuffix(unit).strip() or cell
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
    return begins_as_note(row) or all(is_wording(row.at(column)) for column in columns)


def begins_as_note(row: Row) -> bool:
    first = next(cell for cell in row.cells if cell is not None)
    return isinstance(first, str) and bool(_SUMMARY.match(first) or _COMMENT.match(first))
