"""Surveys set side by side under the same headings, as a table each."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from checker.inputs.profiles.columns import LENGTHS, MEASURES, role_of
from checker.inputs.tables.cells import Row, make_row, without_blanks
from checker.inputs.tables.remarks import label_of, names_a_summary
from checker.inputs.tables.table import Table
from checker.support.errors import InputError
from checker.support.text import Text

_BESIDE_A_TOTAL = Text(
    'stands beside the total or mean of another survey. Label it too, as "mean" or as "half-space".',
    'è accanto al totale o alla media di un\'altra indagine. Indicare anche qui "media" oppure "semispazio".',
)


def parts_of(table: Table) -> list[Table]:
    """The table itself, unless its headings repeat whole."""
    cells = enumerate(table.header.cells)
    known = [(n, role) for n, cell in cells if n not in table.header.copies and (role := role_of(cell))]
    roles = [role for _, role in known]
    period = len(set(roles))
    is_whole = not (set(roles).isdisjoint(LENGTHS) or set(roles).isdisjoint(MEASURES))
    if not is_whole or period == len(roles) or roles != roles[:period] * (len(roles) // period):
        return [table]
    firsts = [column for column, _ in known[::period]]
    # Columns of words that lead the first part, such as the soil's name, must lead the others too.
    lead = sum(cell is not None for cell in table.header.cells[: firsts[0]])
    starts = [0, *(first - lead for first in firsts[1:])]
    if any(start <= last for start, (last, _) in zip(starts[1:], known[period - 1 :: period], strict=False)):
        return [table]
    ends = [*starts[1:], None]
    return [_part(table, slice(start, end)) for start, end in zip(starts, ends, strict=True)]


def _part(table: Table, span: slice) -> Table:
    tiers = [_within(row, span) for row in table.tiers]
    groups = [*(_within(row, span) for row in table.titles), *tiers[:-1]]
    return replace(
        table,
        delimiter=None,  # the whole has checked the rows' alignment
        all_rows=partial(_rows, table, span),
        titles=[row for row in groups if row.written()],
        header=_within(table.header, span),
        tiers=[*(row for row in tiers[:-1] if len(row.written()) > 1), tiers[-1]],
    )


def _rows(table: Table, span: slice) -> Iterator[Row]:
    parts = (_values_within(row, span, table) for row in table.rows())
    return without_blanks(row if row.written() or row.from_above else Row(row.line, ()) for row in parts)


def _values_within(row: Row, span: slice, table: Table) -> Row:
    """Beside another part's "Vs30", a lone figure may be this one's Vs30 or its half-space."""
    part = _within(row, span)
    written = part.written()
    if len(written) == 1 and not label_of(part) and any(map(names_a_summary, row.cells)):
        raise InputError(table.at_cell(_BESIDE_A_TOTAL, row, min(written)))
    return part


def _within(row: Row, span: slice) -> Row:
    """Blank elsewhere, so that columns keep their letters. A formula's total may be another part's."""
    cells = make_row(row.line, [*[None] * span.start, *row.cells[span]]).cells
    inside = frozenset(range(span.start, len(cells)))
    return row._replace(
        cells=cells, copies=row.copies & inside, from_above=row.from_above & inside, is_total=False
    )
