"""A spectrum, as periods and accelerations in g, from a table."""

from dataclasses import dataclass, field
from itertools import dropwhile, pairwise
from typing import NamedTuple

from checker.inputs.spectra.columns import header_score, named_columns, no_columns, unnamed_columns
from checker.inputs.spectra.statements import ONE_G, check_notes, components_in, no_unit, states_in, unit_of
from checker.inputs.tables.cells import Row, as_text, is_wording, says_nothing
from checker.inputs.tables.finding import Source, find_table
from checker.inputs.tables.remarks import Note, begins_as_note, is_comment, note_of, rounds_to, sum_and_mean
from checker.inputs.tables.table import Table, refuse_all
from checker.support.errors import InputError, Problem
from checker.support.text import Text, format_number

MAX_ROWS = 20_000

# No acceleration in g, nor period in s, is above this: 1.250 can be ambiguous only in cm/s² or %g.
_LARGEST_G = 100
# The grid's highest ag is 0.625 g; on a ridge its spectrum starts under 1 g and stays under 2.5 g.
_PLAUSIBLE_START_G, _PLAUSIBLE_PEAK_G = 1.0, 2.5
_OUT_OF_ORDER = Text(
    "is less than the period above it. Give one spectrum, with rising periods, or title each with its limit "
    "state.",
    "è minore del periodo precedente. Indicare un solo spettro, con periodi crescenti, oppure intitolare "
    "ciascuno con il suo stato limite.",
)
_PASSED_OVER = Text(
    "was passed over as a total or mean of the rows above.",
    "riga ignorata: è un totale o una media delle righe precedenti.",
)


class Spectrum(NamedTuple):
    points: list[list[float]]
    file: str | None
    lines: list[int]  # of each point
    notices: list[Problem]


@dataclass
class _Block:
    """Rows of values with the words over and beside them. A table may stack several spectra."""

    notes: list[Note] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)

    def is_another(self, state: str | None, vertical: bool) -> bool:
        titles = [note.text for note in self.notes if (note.line or 0) <= self.rows[0].line]
        states = next(filter(None, map(states_in, reversed(titles))), None)
        components = next(filter(None, map(components_in, reversed(titles))), {False})
        return bool(state and states and state.lower() not in states) or vertical not in components


def spectrum_from_table(
    source: Source, limit_state: str | None = None, *, vertical: bool = False, sheet: str | None = None
) -> list[list[float]]:
    """`[[T, value], …]` in g, from a path, a file's content or pasted text."""
    return read_spectrum(source, limit_state, vertical=vertical, sheet=sheet).points


def read_spectrum(
    source: Source, limit_state: str | None = None, *, vertical: bool = False, sheet: str | None = None
) -> Spectrum:
    table = find_table(source, header_score, None, sheet=sheet, preferred_sheet=limit_state)
    rows = table.body(MAX_ROWS)
    values = [row for row in rows if not _is_remark(row)]
    if not values:
        raise table.no_values()
    if table.header.cells:
        columns = named_columns(table, values, limit_state, vertical)
    else:
        body = list(dropwhile(_is_remark, rows))
        table.titles, rows = rows[: len(rows) - len(body)], body
        columns = unnamed_columns(table, values)
    block, others = _chosen(_blocks(table, rows, columns), limit_state, vertical)
    check_notes(table, table.header.at(columns[1]), block.notes, limit_state, vertical)
    # Words in the header's row that head no values are a note beside the table.
    beside = [
        cell for n, cell in table.header.written().items() if all(is_wording(row.at(n)) for row in values)
    ]
    others += [Note(table.header.line, as_text(cell)) for cell in beside]
    unit = unit_of(table, columns[1], block.notes + others)
    points = _points(table, block.rows, columns, unit or "g")
    end = len(points) - _closing_totals(points)
    notices = [Problem(_PASSED_OVER, None, table.file, row.line) for row in block.rows[end:]]
    del points[end:], block.rows[end:]
    _check_order(table, block.rows, columns[0], [period for period, _ in points])
    if unit is None:
        _check_size(table, block.rows, columns[1], points)
    points = [[period, value / ONE_G[unit or "g"]] for period, value in points]
    return Spectrum(points, table.file, [row.line for row in block.rows], notices)


def _is_remark(row: Row) -> bool:
    """Words, a total, or a label with one figure; a label beside a period and a value is none of these."""
    cells = list(row.written().values())
    figures = sum(not is_wording(cell) for cell in cells)
    is_sentence = is_wording(cells[0]) and len(str(cells[0])) > 12 and figures < 2
    return row.is_total or is_sentence or begins_as_note(row) or not figures


def _blocks(table: Table, rows: list[Row], columns: tuple[int, int]) -> list[_Block]:
    """A new block begins where the first period comes again under new words."""
    blocks, waiting = [_Block(table.title_notes())], list[Note]()
    points = (row for row in rows if not (_is_remark(row) or any(is_wording(row.at(c)) for c in columns)))
    last = max((row.line for row in points), default=0)
    for row in rows:
        period, value = (row.at(column) for column in columns)
        is_caption = row.line > last and is_wording(period) and not says_nothing(period)
        # Of spectra set side by side, this one may be the shorter.
        is_blank = all(says_nothing(cell) for cell in (period, value))
        # "Max" or "Nota" beside a point that others follow is only its label.
        is_inner_point = row.line < last and not (is_wording(period) or is_wording(value) or is_comment(row))
        if is_caption or is_blank or (_is_remark(row) and not is_inner_point):
            waiting += [] if table.repeats_header(row) else [note_of(row)]
            continue
        words = [as_text(cell) for cell in row.cells if isinstance(cell, str) and is_wording(cell)]
        waiting += [Note(row.line, " ".join(words))] if words else []
        if waiting and blocks[-1].rows and period == blocks[-1].rows[0].at(columns[0]):
            blocks.append(_Block())
        blocks[-1].notes += waiting
        blocks[-1].rows.append(row)
        waiting = []
    blocks[-1].notes += waiting
    return blocks


def _chosen(blocks: list[_Block], state: str | None, vertical: bool) -> tuple[_Block, list[Note]]:
    """The block asked for and the others' notes; or all as one, for the checks to say what is wrong."""
    fitting = [block for block in blocks if len(blocks) > 1 and not block.is_another(state, vertical)]
    if len(fitting) == 1:
        return fitting[0], [note for block in blocks if block is not fitting[0] for note in block.notes]
    notes = [note for block in blocks for note in block.notes]
    return _Block(notes, [row for block in blocks for row in block.rows]), []


def _points(table: Table, rows: list[Row], columns: tuple[int, int], unit: str) -> list[list[float]]:
    points: list[list[float]] = []
    problems: list[Problem] = []
    for row in rows:
        points.append([])
        for column, suffix, one in ((columns[0], "s", 1.0), (columns[1], unit, ONE_G[unit])):
            try:
                points[-1].append(table.number(row.at(column), _LARGEST_G * one, suffix))
            except InputError as error:
                problems += table.problems(error, row, column)
    refuse_all(problems)
    if not points:
        raise table.no_values()
    return points


def _closing_totals(points: list[list[float]]) -> int:
    """How many rows at the end hold the sums or the means of both columns, whatever their labels."""
    for count in (2, 1):
        above = points[:-count]
        if len(above) > 2:
            periods, values = (sum_and_mean(column) for column in zip(*above, strict=True))
            if all(
                rounds_to(period, periods) and rounds_to(value, values) for period, value in points[-count:]
            ):
                return count
    return 0


def _check_order(table: Table, rows: list[Row], column: int, periods: list[float]) -> None:
    if not table.header.cells and (periods != sorted(periods) or periods[0] == periods[-1]):
        raise no_columns(table)
    for row, (above, period) in zip(rows[1:], pairwise(periods), strict=True):
        if period < above:
            raise InputError(table.at_cell(_OUT_OF_ORDER, row, column))


def _check_size(table: Table, rows: list[Row], column: int, points: list[list[float]]) -> None:
    for row, (period, value) in zip(rows, points, strict=True):
        if period == value == 0:  # as displacements and velocities start
            raise no_unit(table, row.line, column)
        if value >= (_PLAUSIBLE_PEAK_G if period else _PLAUSIBLE_START_G):
            message = Text(
                f"no unit is stated, and {format_number(value, 'en')} is very large for g. Is it in m/s²? Head "
                'the column "Se (g)" or "Se (m/s²)".',
                f"l'unità non è indicata, e {format_number(value, 'it')} è molto grande in g. È in m/s²? "
                'Intestare la colonna "Se (g)" oppure "Se (m/s²)".',
            )
            raise InputError(table.at_cell(message, row, column))
