"""Two columns pasted with no heading: thickness and Vs, unless the figures look like depths."""

import re
from itertools import dropwhile, pairwise

from checker.inputs.tables.cells import Row, as_text, is_number, is_wording
from checker.inputs.tables.table import Table
from checker.inputs.tables.wording import plain
from checker.model.bedrock import depth_limit
from checker.support.errors import InputError, Problem
from checker.support.text import Text

# Under this a column is of lengths or of blow counts.
_SLOWEST_VS_M_S = 60
_OF_THICKNESS = re.compile(r"spessor|thickness")
_OF_DEPTH = re.compile(r"profondit|depth")
_THICKNESS_OR_DEPTH = Text(
    'may hold thicknesses or depths. Head the columns "Thickness (m)" or "Depth (m)", and "Vs (m/s)".',
    'può contenere spessori o profondità. Intestare le colonne "Spessore (m)" oppure "Profondità (m)", e '
    '"Vs (m/s)".',
)
_ASSUMED = Text(
    "has no headings: its columns were read as thickness and Vs.",
    "non ha intestazioni: le colonne sono state lette come spessore e Vs.",
)


def unheaded_columns(table: Table, rows: list[Row]) -> dict[str, int] | None:
    """Also moves the rows of words at the top to the table's titles."""
    body = list(dropwhile(lambda row: sum(not is_wording(cell) for cell in row.cells) < 2, rows))
    table.titles, rows[:] = rows[: len(rows) - len(body)], body
    # Headings that we do not know may stand over Vp.
    if not body or (table.titles and len(table.titles[-1].written()) >= len(body[0].written())):
        return None
    figures = {
        column: [
            float(as_text(row.at(column)).replace(",", ".")) for row in body if is_number(row.at(column))
        ]
        for column, cell in enumerate(body[0].cells)
        if not is_wording(cell)
    }
    columns = {}
    first = min(figures)
    if len(figures) == 3 and figures[first] == list(range(1, len(figures[first]) + 1)):
        columns["ordinal"] = first
        del figures[first]
    if len(figures) != 2:
        return None
    (length, lengths), (velocity, velocities) = figures.items()
    if not velocities or velocities[0] < _SLOWEST_VS_M_S or max(lengths, default=0) > max(velocities):
        return None
    if not lengths or lengths[0] <= 0:
        return columns | {"depth": length, "vs_m_s": velocity}
    titles = plain(" ".join(note.text[:200] for note in table.title_notes()))
    rise = len(lengths) > 1 and all(upper < lower for upper, lower in pairwise(lengths))
    # Thicknesses often rise too, but a survey stops near the averaging depth: depths end there, thicknesses add up to it.
    like_depths = lengths[-1] >= depth_limit() or sum(lengths) > 2 * depth_limit()
    if rise and (_OF_DEPTH.search(titles) or (like_depths and not _OF_THICKNESS.search(titles))):
        raise InputError(table.at_cell(_THICKNESS_OR_DEPTH, body[0], length))
    return columns | {"thickness_m": length, "vs_m_s": velocity}


def assumption(table: Table, columns: dict[str, int]) -> list[Problem]:
    assumed = not table.header.cells and "thickness_m" in columns
    return [Problem(_ASSUMED, None, table.file)] if assumed else []
