"""The numbers of an accelerogram file: a run of values, or columns under any header."""

import csv
import math
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from checker.inputs.tables.remarks import Note
from checker.support.errors import refusal

Array = NDArray[np.float64]

_SPELLINGS = str.maketrans({",": ".", "−": "-", "D": "E", "d": "e"})
# Fixed-width Fortran output leaves no space before a minus sign.
_TOUCHING_MINUS = re.compile(r"-(?<=\d-)")
_NUMBER = r"[-+−]?(?:\d+[.,]?\d*|[.,]\d+)(?:[ed][-+−]?\d+)?"
_MISSING = r"[-+]?(?:nan|inf\w*)|n/?[ad]|null|none|#(?:n/|div/|val|num|r[ei]f)\S*|#{3,}$"
_STARTS_WITH_VALUE = re.compile(rf"""[\s"';,]*({_NUMBER}|{_MISSING})(?:["';,\s]|$)""", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(?:n/|div/|val[ou][er]e?!|num!|r[ei]f!)", re.IGNORECASE)
# A time and an acceleration behind a stray word.
_SPOILT_SAMPLE = re.compile(r"[^\W\d]+ ?\d+[.,]\d+[\s;,]+[-+]?\d+[.,]\d+(?:e[-+]?\d+)?", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_]{3}")
_WHOLE = re.compile(r"[1-9]\d*")
_EXPONENT = re.compile(r"[ed][-+]\d\d+$", re.IGNORECASE)
_PARTS = re.compile(r"[^\s;]+(?<!,)")
_LONGEST_ROW = 400
_FEWEST_COUNTED = 50
_LONGEST_STEP_S = 0.1
_USUAL_STEPS_S = (0.001, 0.002, 0.0025, 0.004, 0.005, 0.008, 0.01, 0.02)


class Step(NamedTuple):
    seconds: float
    line: int | None


class Columns(NamedTuple):
    header: list[Note]
    comments: list[Note]
    """Those among and after the samples."""
    values: Array
    """In reading order."""
    widths: list[int]
    lines: list[int]
    announced: int | None
    dt_s: Step | None
    """The count and the step, where they stand before the samples as bare numbers."""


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
    if 0 < start < len(lines) and _SPOILT_SAMPLE.fullmatch(lines[start - 1][:_LONGEST_ROW].strip()):
        start -= 1
    end = _end_of_samples(lines, start)
    numbers = [index + 1 for index in range(start, end) if not _is_blank_or_comment(lines[index])]
    if not numbers:
        raise refusal(
            "holds no accelerogram. Give an ESM/ITACA ASCII file, a PEER AT2 file, or text with one "
            "column (acceleration) or two (time, acceleration).",
            "non contiene un accelerogramma. Fornire un file ASCII ESM/ITACA, un file PEER AT2 oppure un "
            "testo con una colonna (accelerazione) o due (tempo, accelerazione).",
        )
    count, dt_s, used = _preamble(lines, numbers)
    numbers = numbers[used:]
    rows = _split([lines[number - 1] for number in numbers])
    cells = [cell for row in rows for cell in row]
    values = _floats(cells)
    if values is None:
        _refuse_first_bad(rows, numbers)
    _refuse_mixed_decimals(rows, cells, numbers)
    if numbers[-1] == len(lines):
        _refuse_cut_exponent([row[-1] for row in rows[-20:] if row], len(lines))
    notes = [
        Note(number, line[:_LONGEST_ROW])
        for number, line in enumerate(lines, 1)
        if line.strip(" \t;,") and (not start < number <= end or _is_blank_or_comment(line))
    ]
    header = [note for note in notes if (note.line or 0) <= start]
    return Columns(header, notes[len(header) :], values, list(map(len, rows)), numbers, count, dt_s)


def _end_of_samples(lines: Sequence[str], start: int) -> int:
    """Where the closing notes begin."""
    end = len(lines)
    while end > start and (_is_blank_or_comment(lines[end - 1]) or _is_words(lines[end - 1])):
        end -= 1
    return end


def _is_words(line: str) -> bool:
    line = line[:_LONGEST_ROW].strip()
    return bool(_WORD.search(line)) and not (_STARTS_WITH_VALUE.match(line) or _SPOILT_SAMPLE.fullmatch(line))


def _preamble(lines: Sequence[str], numbers: list[int]) -> tuple[int | None, Step | None, int]:
    """The count and the time step that some programs put first, with no label, and the lines they take."""
    head = _split([lines[number - 1] for number in numbers[:22]])
    first_line = _PARTS.findall(lines[numbers[0] - 1])
    if len(first_line) == 2:
        head[0] = first_line
    for used in (2, 1):
        cells, below = [cell.strip() for row in head[:used] for cell in row], head[used:]
        if len(cells) > 2 or len(below) < 4:
            continue
        samples = [cell.strip() for row in below for cell in row]
        rest = len(numbers) - used
        counts = [int(cell) for cell in cells if _WHOLE.fullmatch(cell) and len(cell) < 9]
        steps = [step for cell in cells if 0 < (step := to_number(cell) or 0) <= _LONGEST_STEP_S]
        # A count that is wrong still shows among samples that all have decimals.
        stands_out = bool(counts) and counts[0] >= _FEWEST_COUNTED and not any(map(_WHOLE.fullmatch, samples))
        is_count = counts == [rest] or (
            stands_out and (steps[0] in _USUAL_STEPS_S if steps else counts[0] > rest / 2)
        )
        digits = {len(cell.lstrip("+-−")) for cell in samples}
        if is_count and len(counts) == 1 and len(cells) == 1 + len(steps):
            # After a count alone, a small first sample is not the step.
            is_sample = used == 2 and counts[0] == rest + 1
            if not is_sample:
                return counts[0], Step(steps[0], numbers[used - 1]) if steps else None, used
        if (
            used == len(cells) == len(steps) == 1
            and steps[0] in _USUAL_STEPS_S
            and len(cells[0]) < min(digits) - 1
        ):
            return None, Step(steps[0], numbers[0]), 1
    return None, None, 0


def to_number(text: str) -> float | None:
    try:
        value = float(text.translate(_SPELLINGS))
    except ValueError:
        return None
    return value if math.isfinite(value) and "_" not in text else None


def _is_data(line: str) -> bool:
    """A title may begin with a year; a sample with a note beside it must not be dropped as a title."""
    line = unicodedata.normalize("NFKC", line[:_LONGEST_ROW])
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
