"""Whether the values on a line of plain text are columns, or a run of samples."""

import re

import numpy as np

from checker.inputs.records.samples import Array, Columns
from checker.support.errors import refusal

# Three or four columns may well be a station's components; more are rarely anything but a run.
_MOST_COMPONENTS = 4
_TIME_AND_ACCELERATION = re.compile(r"\W*(?:t|time|tempo)\b.*\bacc", re.IGNORECASE)
_INTEGRAL = re.compile(r"\b(?:vel|disp|spost)", re.IGNORECASE)


def without_integrals(columns: Columns) -> Columns:
    """Time and acceleration, where the headings say that velocity or displacement follow them."""
    titles = columns.header[-1].text if columns.header else ""
    leading, *integrals = _INTEGRAL.split(titles)
    width = 2 + len(integrals)
    if width == 2 or set(columns.widths) != {width} or not _TIME_AND_ACCELERATION.match(leading):
        return columns
    return columns._replace(
        values=columns.values.reshape(-1, width)[:, :2].ravel(), widths=[2] * len(columns.widths)
    )


def samples_of(columns: Columns, count: int | None) -> Array:
    """A run of samples, or two columns of time and acceleration."""
    width = columns.widths[0]
    is_run = width == 1 or (count == len(columns.values) and len(columns.widths) > 1)
    if width > 2 and not is_run and count != len(columns.widths):
        is_run = _reads_across(columns.values, width)
    if width > 2 and not is_run:
        raise refusal(
            f"has {width} columns. Keep one (acceleration) or two (time, acceleration). If they are one run "
            'of samples, state their number above them, as in "NPTS = 4096".',
            f"ha {width} colonne. Lasciarne una (accelerazione) o due (tempo, accelerazione). Se sono "
            'un\'unica serie di campioni, indicarne il numero in testa, ad esempio "NPTS = 4096".',
            line=columns.lines[0],
        )
    for line, found in zip(columns.lines, columns.widths, strict=True):
        if found != width and not (is_run and found < width and line == columns.lines[-1]):
            raise refusal(
                f"the number of values is {found} here and {width} on line {columns.lines[0]}. Complete "
                "the line, or put # before any line that is not a sample.",
                f"il numero di valori è {found} qui e {width} alla riga {columns.lines[0]}. Completare la "
                "riga, oppure anteporre # alle righe che non sono campioni.",
                line=line,
            )
    return columns.values if is_run else columns.values.reshape(-1, 2)


@np.errstate(over="ignore", invalid="ignore")
def _reads_across(values: Array, width: int) -> bool:
    """A motion changes little from one sample to the next: along the lines in a run, down them in columns."""
    grid = values[: len(values) // width * width].reshape(-1, width)
    down = np.diff(grid, axis=0)
    if len(grid) < 3 or (down > 0).all(axis=0).any():  # a column of times, or of line numbers
        return False
    margin = 0.8 if width <= _MOST_COMPONENTS else 1.2
    return bool(np.abs(np.diff(values)).mean() < margin * np.abs(down).mean())
