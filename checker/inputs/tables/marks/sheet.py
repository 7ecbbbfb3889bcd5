"""The marks of one sheet, whatever its format."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from checker.inputs.tables.cells import Unreadable, column_letters
from checker.support.text import Text

Position = tuple[int, int]  # row and column, from 0

NO_RESULT = Unreadable(
    Text(
        "is a formula whose result was not saved. Open the file in Excel or LibreOffice and save it again.",
        "è una formula il cui risultato non è stato salvato. Aprire il file con Excel o LibreOffice e "
        "salvarlo di nuovo.",
    )
)
# A % in quotes or after a backslash is only printed; a bare one shows the number times 100.
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].')
_DIGITS = re.compile(r"(0+)(?:\.(0+))?")
_TOTAL = re.compile(r"(?:SUM|AVERAGE|HARMEAN|MEDIAN|SUBTOTAL)\((?:\d+[,;])?([A-Z]+)\d+:\1(\d+)\)")


class NumberFormat(NamedTuple):
    percent: bool = False
    whole_digits: int = 1
    decimals: int = 0
    no_day: bool = False  # a date shown as month and year


@dataclass
class Marks:
    faults: dict[Position, Unreadable] = field(default_factory=dict)
    formats: dict[Position, NumberFormat] = field(default_factory=dict)
    merges: list[tuple[Position, Position]] = field(default_factory=list)
    total_rows: set[int] = field(default_factory=set)
    last_row: int = 0
    last_column: int = 0

    def note_value(self, row: int, column: int) -> None:
        if row > self.last_row:
            self.last_row = row
        if column > self.last_column:
            self.last_column = column

    def note_error(self, position: Position, error: str) -> None:
        self.faults[position] = Unreadable(
            Text(
                f"holds the error {error[:20]}. Correct the cell.",
                f"contiene l'errore {error[:20]}. Correggere la cella.",
            )
        )

    def note_formula(self, position: Position, formula: str) -> None:
        total = _TOTAL.fullmatch(re.sub(r"^(?:\w+:)?=|[\[\].$ ]", "", formula[:200]).upper())
        if total and total[1] == column_letters(position[1]) and int(total[2]) <= position[0]:
            self.total_rows.add(position[0])


@lru_cache(maxsize=256)
def number_format(code: str) -> NumberFormat | None:
    """From Excel's notation; None if it shows nothing that the value lacks."""
    bare = _LITERAL.sub("", code).partition(";")[0].lower()
    digits = None if "e+" in bare else _DIGITS.search(bare)
    found = NumberFormat(
        "%" in bare,
        len(digits[1]) if digits else 1,
        len(digits[2] or "") if digits else 0,
        "y" in bare and "m" in bare and "d" not in bare,
    )
    return None if found == NumberFormat() else found
