"""The numbers of an accelerogram file: a run of values, or columns under any header."""

import csv
import math
import re
from collections.abc import Sequence
from typing import NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from checker.support.errors import refusal

Array = NDArray[np.float64]

_SPELLINGS = str.maketrans({",": ".", "−": "-", "D": "E", "d": "e"})
# Fixed-width Fortran output leaves no space before a minus sign.
_TOUCHING_MINUS = re.compile(r"-(?<=\d-)")
_NUMBER = r"[-+−]?(?:\d+[.,]?\d*|[.,]\d+)(?:[ed][-+−]?\d+)?"
_MISSING = r"[-+]?(?:nan|inf\w*)|n/?[ad]|null|none|#(?:n/|div/|val|num|r[ei]f)\S*|#{3,}$"
_STARTS_WITH_VALUE = re.compile(rf"""[\s"';,]*({_NUMBER}|{_MISSING})(?:["';,\s]|$)""", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(?:n/|div/|val[ou][er]e?!|num!|r[ei]f!)", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_]{3}")
_WHOLE = re.compile(r"[1-9]\d*")
_EXPONENT = re.compile(r"[ed][-+]\d\d+$", re.IGNORECASE)
_LONGEST_ROW = 400


class Columns(NamedTuple):
    header: list[str]
    values: Array
    """A row for each sample."""
    lines: list[int]


def read_run(lines: Sequence[str], first_line: int) -> Array:
    """Values in reading order, however many there are on a line."""
    body = _TOUCHING_MINUS.sub(" -", "\n".join(lines))
    cells = body.split()
    values = _floats(cells)
    if values is None:
        rows = [line.split() for line in body.split("\n")]
        _refuse_first_bad(rows, range(first_line, first_line + len(rows)))
    if lines and lines[-1]:
        _refuse_cut_exponent(cells, first_line + len(lines) - 1)
    return values


def read_columns(lines: Sequence[str]) -> Columns:
    start = next((index for index, line in enumerate(lines) if _is_data(line)), len(lines))
    numbers = [index + 1 for index in range(start, len(lines)) if not _is_blank_or_comment(lines[index])]
    if not numbers:
        raise refusal(
            "holds no accelerogram. Give an ESM/ITACA ASCII file, a PEER AT2 file, or text with one "
            "column (acceleration) or two (time, acceleration).",
            "non contiene un accelerogramma. Fornire un file ASCII ESM/ITACA, un file PEER AT2 oppure un "
            "testo con una colonna (accelerazione) o due (tempo, accelerazione).",
        )
    rows = _split([lines[number - 1] for number in numbers])
    cells = [cell for row in rows for cell in row]
    values = _floats(cells)
    if values is None:
        _refuse_first_bad(rows, numbers)
    _refuse_ragged(rows, numbers)
    _refuse_mixed_decimals(rows, cells, numbers)
    if numbers[-1] == len(lines):
        _refuse_cut_exponent([row[-1] for row in rows[-20:]], len(lines))
    header = [line for line in lines[:start] if line.strip(" \t;,")]
    return Columns(header, values.reshape(len(rows), -1), numbers)


def to_number(text: str) -> float | None:
    try:
        value = float(text.translate(_SPELLINGS))
    except ValueError:
        return None
    return value if math.isfinite(value) and "_" not in text else None


def _is_data(line: str) -> bool:
    """A title may begin with a year; a sample with a note beside it must not be dropped as a title."""
    line = line[:_LONGEST_ROW]
    first = _STARTS_WITH_VALUE.match(line)
    return first is not None and not (_WHOLE.fullmatch(first[1]) and _WORD.search(line))


def _is_blank_or_comment(line: str) -> bool:
    content = line.lstrip(' \t\xa0;,"')
    return not content or (content[0] in "#%" and not _SPREADSHEET_ERROR.match(content))


def _split(lines: list[str]) -> list[list[str]]:
    """Cells. A comma parts columns only where it cannot be the decimal mark."""
    body = "\n".join(lines)
    if ";" in body:
        return _delimited(lines, ";")
    points_and_commas = 2 * sum("," in line and "." in line for line in lines) > len(lines)
    if points_and_commas or '",' in body or ',"' in body or ", " in body:
        return _delimited(lines, ",")
    return [line.split() for line in _TOUCHING_MINUS.sub(" -", body).replace('"', " ").split("\n")]


def _delimited(lines: list[str], delimiter: str) -> list[list[str]]:
    trimmed = (line.strip().strip(delimiter)[:_LONGEST_ROW] for line in lines)
    return [
        next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        if '"' in line
        else line.split(delimiter)
        for line in trimmed
    ]


def _floats(cells: list[str]) -> Array | None:
    joined = "\n".join(cells)
    try:
        values = np.array(joined.translate(_SPELLINGS).split("\n") if cells else [], dtype=np.float64)
    except ValueError:
        return None
    return values if np.isfinite(values).all() and "_" not in joined else None


def _refuse_first_bad(rows: Sequence[list[str]], numbers: Sequence[int]) -> NoReturn:
    line, cell = next(
        (number, cell.strip()[:40])
        for number, row in zip(numbers, rows, strict=True)
        for cell in row
        if to_number(cell) is None
    )
    raise refusal(
        f'"{cell}" is not a number. Leave only samples, with no gaps or thousands separators, and put # '
        "before any other line.",
        f'"{cell}" non è un numero. Lasciare solo i campioni, senza lacune né separatori delle migliaia, '
        "e anteporre # alle altre righe.",
        line=line,
    )


def _refuse_ragged(rows: list[list[str]], numbers: list[int]) -> None:
    width = len(rows[0])
    if width > 2:
        raise refusal(
            f"has {width} columns. Keep one (acceleration) or two (time, acceleration).",
            f"ha {width} colonne. Lasciarne una (accelerazione) o due (tempo, accelerazione).",
            line=numbers[0],
        )
    for number, row in zip(numbers, rows, strict=True):
        if len(row) != width:
            raise refusal(
                f"the number of values is {len(row)} here and {width} on line {numbers[0]}. Complete "
                "the line, or put # before any line that is not a sample.",
                f"il numero di valori è {len(row)} qui e {width} alla riga {numbers[0]}. Completare la "
                "riga, oppure anteporre # alle righe che non sono campioni.",
                line=number,
            )


def _refuse_mixed_decimals(rows: list[list[str]], cells: list[str], numbers: list[int]) -> None:
    """Among decimal commas, a point is a spreadsheet's thousands separator."""
    joined = "".join(cells)
    if "," in joined and "." in joined:
        rarer = min(",.", key=joined.count)
        raise refusal(
            "decimal points and decimal commas are mixed. Use one of the two, with no thousands separator.",
            "compaiono sia il punto sia la virgola decimale. Usarne uno solo, senza separare le migliaia.",
            line=next(number for number, row in zip(numbers, rows, strict=True) if rarer in "".join(row)),
        )


def _refuse_cut_exponent(cells: list[str], line: int) -> None:
    """0.25E-03 cut short is still a number, and a thousand times too large."""
    before = cells[-20:-1]
    if (
        before
        and all(map(_EXPONENT.search, before))
        and not _EXPONENT.search(cells[-1])
        and to_number(cells[-1])
    ):
        raise refusal(
            f'ends in the middle of a number ("{cells[-1]}"). Download or export the file again.',
            f'si interrompe a metà di un numero ("{cells[-1]}"). Scaricare o esportare di nuovo il file.',
            line=line,
        )
