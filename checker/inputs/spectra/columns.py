"""Which columns of a table hold the periods and the ordinates of the spectrum asked for."""

from checker.inputs.spectra.statements import ONE_G, components_in, states_in
from checker.inputs.tables.cells import Cell, Row, as_text, is_number, is_wording
from checker.inputs.tables.headers import tiers
from checker.inputs.tables.table import Table
from checker.inputs.tables.wording import heading
from checker.support.errors import InputError

_PERIOD = {"t", "periodo", "periodi", "period", "periods"}
_PERIOD_WORDING = _PERIOD | {"s", "sec", "secondi", "seconds", "in", "di", "vibrazione", "proprio"}
_COUNTER = {"n", "nr", "no", "num", "id", "punto", "point"}


def _is_period(cell: Cell) -> bool:
    return any(
        title.words & _PERIOD and title.words - states_in(cell) <= _PERIOD_WORDING and title.unit is None
        for title in map(heading, tiers(cell))
    )


def header_score(row: Row) -> int:
    named = [cell for cell in row.cells if cell is not None]
    if len(named) < 2 or not any(map(_is_period, named)) or not all(map(is_wording, named)):
        return 0
    return sum(1 + bool(states_in(cell)) + bool(components_in(cell)) for cell in named)


def _numeric_columns(rows: list[Row]) -> list[int]:
    return sorted({index for row in rows for index, cell in enumerate(row.cells) if not is_wording(cell)})


def unnamed_columns(table: Table, rows: list[Row]) -> tuple[int, int]:
    columns = _numeric_columns(rows)
    # Headings that we do not know may stand over frequencies or displacements.
    headed = table.titles and rows and len(table.titles[-1].cells) == len(rows[0].cells)
    if len(columns) != 2 or headed:
        raise no_columns(table)
    return columns[0], columns[1]


def named_columns(table: Table, rows: list[Row], limit_state: str | None, vertical: bool) -> tuple[int, int]:
    titles = table.header
    periods = [index for index, cell in enumerate(titles.cells) if _is_period(cell)]
    values = [
        index
        for index in _numeric_columns(rows)
        if index not in periods and not _is_counter(titles.at(index), leading=index < periods[0])
    ]
    # A block of parameters may stand to the left, beyond a column with no heading.
    gap = max((index for index in range(periods[0]) if titles.at(index) is None), default=-1)
    values = [index for index in values if index > gap] or values
    if not values:
        raise no_columns(table)
    fitting = [index for index in values if components_in(titles.at(index)) != {not vertical}]
    if limit_state:
        fitting = _of_state(table, fitting, limit_state.lower())
    fitting = [index for index in fitting if heading(titles.at(index)).unit in (None, *ONE_G)] or fitting
    if vertical:
        fitting = [index for index in fitting if True in components_in(titles.at(index))] or fitting
    if len(fitting) > 1 and _differ_in_unit_only(table, rows, fitting):
        fitting = fitting[:1]
    if len(fitting) != 1:
        found = ", ".join(f'"{as_text(titles.at(index))}"' for index in values[:10])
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


def _differ_in_unit_only(table: Table, rows: list[Row], columns: list[int]) -> bool:
    titles = [heading(table.header.at(column)) for column in columns]
    units = [title.unit for title in titles if title.unit is not None and title.unit in ONE_G]
    if len(set(units)) < len(columns) or len({title.words for title in titles}) > 1:
        return False
    peaks = [
        max((float(as_text(row.at(n)).replace(",", ".")) for row in rows if is_number(row.at(n))), default=0)
        / ONE_G[unit]
        for n, unit in zip(columns, units, strict=True)
    ]
    return max(peaks) <= 1.02 * min(peaks)


def _is_counter(cell: Cell, *, leading: bool) -> bool:
    words, unit = heading(cell)
    return unit is None and words <= _COUNTER and (leading or bool(words))


def _of_state(table: Table, columns: list[int], state: str) -> list[int]:
    """The columns that name the limit state; else all, unless a heading names another."""
    if named := [index for index in columns if state in states_in(table.header.at(index))]:
        return named
    mentioned = set[str]().union(*map(states_in, table.header.cells))
    return columns if mentioned <= {state} else []


def no_columns(table: Table) -> InputError:
    return table.refuse(
        'a spectrum needs a column of rising periods and one of accelerations. Head them "T (s)" and '
        '"Se (g)", and part them with semicolons or tabs.',
        "uno spettro richiede una colonna di periodi crescenti e una di accelerazioni. Intestarle "
        '"T (s)" e "Se (g)" e separarle con il punto e virgola o la tabulazione.',
        table.header.line or None,
    )
