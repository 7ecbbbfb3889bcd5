"""A table that has been found in a file: its header, its rows and the numbers in its cells."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from itertools import islice

from checker.inputs.tables import delimited
from checker.inputs.tables.cells import (
    Cell,
    Row,
    Unreadable,
    as_text,
    column_letters,
    decimal_mark,
    is_wording,
)
from checker.inputs.tables.remarks import Note, begins_as_note, note_of
from checker.support.errors import InputError, Problem, refusal
from checker.support.numbers import is_ambiguous, not_a_number, parse_number
from checker.support.text import Text

MAX_PROBLEMS = 50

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
    header: Row = Row(0, ())  # noqa: RUF009  # its tiers joined; empty where there is none
    tiers: Sequence[Row] = ()

    def rows(self) -> Iterator[Row]:
        """The rows under the header that are not blank, streamed. Misaligned cells are `Unreadable`."""
        width = len(self.header.cells)
        for row in self.all_rows():
            if not self.tiers or row.line > self.tiers[-1].line:
                shifted = (self.delimiter == "," and len(row.cells) > width) or (
                    self.delimiter == delimited.SPACES and len(row.cells) != width
                )
                if width and shifted and not self.repeats_header(row):
                    is_note = begins_as_note(row) or all(map(is_wording, row.cells)) or _is_prose(row)
                    row = row._replace(cells=(note_of(row).text,) if is_note else (_MISALIGNED,) * width)
                yield row

    def repeats_header(self, row: Row) -> bool:
        return any(row.cells == tier.cells for tier in self.tiers)

    def body(self, limit_rows: int) -> list[Row]:
        """The rows of a short table."""
        rows = list(islice(self.rows(), limit_rows + 1))
        if len(rows) > limit_rows:
            raise self.refuse(
                f"has over {limit_rows} rows. Check that it is the right table.",
                f"ha più di {limit_rows} righe. Verificare che sia la tabella giusta.",
            )
        return rows

    def title_notes(self) -> list[Note]:
        """What stands over the table, its sheet's name included."""
        notes = [note_of(row) for row in (*self.titles, *self.tiers[:-1])]
        return [Note(None, self.sheet), *notes] if self.sheet else notes

    def no_values(self) -> InputError:
        return self.refuse(
            "the table has no rows of values. Fill it in under its headings.",
            "la tabella non ha righe di valori. Compilarla sotto le intestazioni.",
            self.header.line or None,
        )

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
        return [self.at_cell(problem.message, row, column) for problem in error.problems]

    def at_cell(self, message: Text, row: Row, column: int) -> Problem:
        """Placed at its line and under its heading, or failing that its column's letter."""
        name = as_text(self.header.at(column)) or column_letters(column)
        return Problem(message, None if row.at(column) is _MISALIGNED else name, self.file, row.line)

    def refuse(self, en: str, it: str, line: int | None = None) -> InputError:
        return refusal(en, it, file=self.file, line=line)


def refuse_all(problems: list[Problem]) -> None:
    if problems:
        raise InputError(*islice(dict.fromkeys(problems), MAX_PROBLEMS))


def _is_prose(row: Row) -> bool:
    """A sentence that was cut at its spaces or commas."""
    words = note_of(row).text.split()
    return is_wording(words[0]) and len(words) > 2 and 2 * sum(map(is_wording, words)) > len(words) + 1
