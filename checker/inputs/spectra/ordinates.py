"""A spectrum, as periods and accelerations in g, from a table."""

import re
from itertools import dropwhile
from typing import NamedTuple

from checker.inputs.tables.cells import Cell, Row, heading, is_wording
from checker.inputs.tables.finding import Source, open_table
from checker.inputs.tables.table import Table, is_note, refuse_all
from checker.support.errors import InputError, Problem

MAX_ROWS = 20_000
_LIMIT_STATES = ("SLO", "SLD", "SLV", "SLC")

_ONE_G = {"g": 1.0, "m/s2": 9.81, "cm/s2": 981.0, "%g": 100.0}
# No acceleration in g, nor period in s, is above this: 1.250 can be ambiguous only in cm/s² or %g.
_LARGEST_G = 100
_PERIOD = {"t", "periodo", "periodi", "period", "periods"}
_PERIOD_WORDING = _PERIOD | {"s", "sec", "secondi", "seconds", "in", "di", "vibrazione", "proprio"}
_COUNTER = {"n", "nr", "no", "num", "id", "punto", "point"}
_VERTICAL = re.compile(r"vert.*|sve|svd")
_HORIZONTAL = re.compile(r"ori[zs].*|horiz.*")
_STATE = re.compile(rf"(?<![a-z])({'|'.join(_LIMIT_STATES)})(?![a-z])", re.IGNORECASE)


class Spectrum(NamedTuple):
    points: list[list[float]]
    file: str | None
    lines: list[int]  # of each point


def spectrum_from_table(
    source: Source, limit_state: str | None = None, *, vertical: bool = False, sheet: str | None = None
) -> list[list[float]]:
    """`[[T, value], …]` in g, from a path, a file's content or pasted text."""
    return read_spectrum(source, limit_state, vertical=vertical, sheet=sheet).points


def read_spectrum(
    source: Source, limit_state: str | None = None, *, vertical: bool = False, sheet: str | None = None
) -> Spectrum:
    with open_table(source, _is_header, None, sheet=sheet, preferred_sheet=limit_state) as table:
        rows = table.body(_is_remark, MAX_ROWS)
        if table.header.cells:
            columns = _named_columns(table, rows, limit_state, vertical)
        else:
            body = list(dropwhile(_is_remark, rows))
            table.titles, rows = rows[: len(rows) - len(body)], body
            columns = _unnamed_columns(table, rows)
        _check_titles(table, columns[1], limit_state)
        unit = _unit(table, columns[1])
        # Of spectra set side by side, this one may be the shorter.
        rows = [row for row in rows if any(row.at(column) is not None for column in columns)]
        points: list[list[float]] = []
        problems: list[Problem] = []
        for row in rows:
            points.append([])
            for column, suffix, divisor in ((columns[0], "s", 1.0), (columns[1], unit, _ONE_G[unit])):
                try:
                    points[-1].append(table.number(row.at(column), _LARGEST_G * divisor, suffix) / divisor)
                except InputError as error:
                    problems += table.problems(error, row, column)
    refuse_all(problems)
    periods = [period for period, _ in points]
    if not table.header.cells and (periods != sorted(periods) or periods[0] == periods[-1]):
        raise _no_columns(table)
    return Spectrum(points, table.file, [row.line for row in rows])


def _is_period(cell: Cell) -> bool:
    words, unit = heading(cell)
    return bool(words & _PERIOD) and words - _states(cell) <= _PERIOD_WORDING and unit is None


def _states(cell: Cell) -> set[str]:
    return {state.lower() for state in _STATE.findall(cell)} if isinstance(cell, str) else set()


def _is_header(row: Row) -> bool:
    named = [cell for cell in row.cells if cell is not None]
    return len(named) > 1 and any(map(_is_period, named)) and all(map(is_wording, named))


def _is_remark(row: Row) -> bool:
    """Words, or a sentence that holds a number; a label beside a period and a value is neither."""
    cells = [cell for cell in row.cells if cell is not None]
    is_sentence = (
        is_wording(cells[0]) and len(str(cells[0])) > 12 and sum(map(is_wording, cells)) > len(cells) - 2
    )
    return is_sentence or is_note(row, range(len(row.cells)))


def _numeric_columns(rows: list[Row]) -> list[int]:
    return sorted({index for row in rows for index, cell in enumerate(row.cells) if not is_wording(cell)})


def _unnamed_columns(table: Table, rows: list[Row]) -> tuple[int, int]:
    columns = _numeric_columns(rows)
    # Headings that we do not know may stand over frequencies or displacements.
    headed = table.titles and rows and len(table.titles[-1].cells) == len(rows[0].cells)
    if len(columns) != 2 or headed:
        raise _no_columns(table)
    return columns[0], columns[1]


def _named_columns(table: Table, rows: list[Row], limit_state: str | None, vertical: bool) -> tuple[int, int]:
    titles = table.header
    periods = [index for index, cell in enumerate(titles.cells) if _is_period(cell)]
    values = [
        index
        for index in _numeric_columns(rows)
        if index not in periods and not _is_counter(titles.at(index), leading=index < periods[0])
    ]
    if not values:
        raise _no_columns(table)
    other_component = _HORIZONTAL if vertical else _VERTICAL
    fitting = [index for index in values if not _says(titles.at(index), other_component)]
    if limit_state:
        fitting = _of_state(table, fitting, limit_state.lower())
    fitting = [index for index in fitting if heading(titles.at(index)).unit in (None, *_ONE_G)] or fitting
    if vertical:
        fitting = [index for index in fitting if _says(titles.at(index), _VERTICAL)] or fitting
    if len(fitting) != 1:
        found = ", ".join(f'"{titles.at(index) or ""}"' for index in values[:10])
        state = limit_state or "SLV"
        en, it = (f"{state} vertical", f"{state} verticale") if vertical else (state, state)
        raise table.refuse(
            f"cannot tell which column is this spectrum (found: {found}). Put its limit state in the "
            f'heading of one column only, as in "{en} (g)".',
            f"non è chiaro quale colonna sia questo spettro (trovate: {found}). Indicare lo stato limite "
            f'nell\'intestazione di una sola colonna, ad esempio "{it} (g)".',
            titles.line,
        )
    return max((index for index in periods if index < fitting[0]), default=periods[0]), fitting[0]


def _is_counter(cell: Cell, *, leading: bool) -> bool:
    words, unit = heading(cell)
    return unit is None and words <= _COUNTER and (leading or bool(words))


def _of_state(table: Table, columns: list[int], state: str) -> list[int]:
    """The columns that name the limit state; else all, unless a heading or the sheet names another."""
    if named := [index for index in columns if state in _states(table.header.at(index))]:
        return named
    mentioned = _states(table.sheet).union(*map(_states, table.header.cells))
    return columns if mentioned <= {state} else []


def _says(cell: Cell, word: re.Pattern[str]) -> bool:
    return any(map(word.fullmatch, heading(cell).words))


def _check_titles(table: Table, column: int, limit_state: str | None) -> None:
    named = {state for row in table.titles for cell in row.cells for state in _states(cell)}
    if limit_state and named and limit_state.lower() not in named | _states(table.header.at(column)):
        other = ", ".join(sorted(named)).upper()
        raise table.refuse(
            f"the title speaks of {other}, but the table is given for {limit_state}. Name the right file, "
            "or correct the title.",
            f"il titolo parla di {other}, ma la tabella è indicata per lo {limit_state}. Indicare il file "
            "giusto, oppure correggere il titolo.",
        )


def _unit(table: Table, column: int) -> str:
    unit = heading(table.header.at(column)).unit
    if unit is None:
        # A unit named only in a title may or may not be the column's: ask rather than assume g.
        for row in table.titles:
            if any((heading(cell).unit or "").endswith("s2") for cell in row.cells):
                raise _no_unit(table, row.line)
        return "g"
    if unit not in _ONE_G:
        raise _no_unit(table, table.header.line)
    return unit


def _no_unit(table: Table, line: int) -> InputError:
    return table.refuse(
        'the values must be accelerations in a stated unit. Head the columns "T (s)" and "Se (g)" or '
        '"Se (m/s²)".',
        'i valori devono essere accelerazioni in un\'unità dichiarata. Intestare le colonne "T (s)" e '
        '"Se (g)" oppure "Se (m/s²)".',
        line,
    )


def _no_columns(table: Table) -> InputError:
    return table.refuse(
        'a spectrum needs a column of rising periods and one of accelerations. Head them "T (s)" and '
        '"Se (g)", and part them with semicolons or tabs.',
        "uno spettro richiede una colonna di periodi crescenti e una di accelerazioni. Intestarle "
        '"T (s)" e "Se (g)" e separarle con il punto e virgola o la tabulazione.',
    )
