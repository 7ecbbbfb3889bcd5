"""What only a whole column of a layer profile can tell: the sign of its depths, and its groups of rows."""

import math
import re
from collections.abc import Sequence
from itertools import groupby

from checker.inputs.profiles.columns import LENGTHS
from checker.inputs.profiles.entries import GROUND, Entry, read_entry
from checker.inputs.tables.cells import Row, as_text, is_wording
from checker.inputs.tables.table import Table
from checker.inputs.tables.wording import plain
from checker.support.errors import InputError
from checker.support.text import Text

SURVEY_NAME = re.compile(
    r"\b(?:masw|remi|esac|hvsr|scptu?|sdmt|dh|(?:down|cross)[- ]?hole|prova|indagine|sondaggio|stendimento"
    r"|linea|profilo|survey|sounding|borehole)(?![a-z])",
    re.IGNORECASE,
)
_ABOVE_THE_SEA = Text(
    'may be a height above the sea. Give depths, headed "Depth (m)".',
    'può essere una quota sul mare. Indicare le profondità, intestate "Profondità (m)".',
)


def read_entries(table: Table, rows: Sequence[Row], columns: dict[str, int]) -> list[Entry]:
    entries = [read_entry(table, row, columns) for row in rows]
    valued = [entry for entry in entries if entry.has_values]
    _settle_signs(table, valued, columns)
    _settle_names(valued, "survey" in columns)
    for column in set(range(len(table.header.cells))) - set(columns.values()):
        _mark_groups(valued, column)
    return entries


def _settle_signs(table: Table, entries: list[Entry], columns: dict[str, int]) -> None:
    """Depths may be written as levels below the surface: 0, −2,5, −10."""
    for role in LENGTHS[1:]:
        having = [entry for entry in entries if role in entry.values]
        stated = (entry.values[role] for entry in having if role not in entry.open_ends)
        if all(value <= 0 for value in stated if value < math.inf):
            for entry in having:
                entry.values["depth" if role == "level" else role] = abs(entry.values.pop(role))
                entry.open_ends = {"depth" if end == "level" else end for end in entry.open_ends}
        elif role == "level":
            raise InputError(table.at_cell(_ABOVE_THE_SEA, having[0].row, columns[role]))


def _settle_names(entries: list[Entry], has_column: bool) -> None:
    for entry in () if has_column else entries:
        texts = map(as_text, entry.row.cells)
        entry.survey = next((text for text in texts if SURVEY_NAME.match(text) and len(text) < 20), "")
    # A name of its own on every row is that of a test made in the layer.
    if len({entry.survey for entry in entries}) == len(entries) and all(entry.survey for entry in entries):
        for entry in entries:
            entry.survey = ""


def _mark_groups(entries: list[Entry], column: int) -> None:
    """Under a heading that we do not know, "Nord, Nord, Sud, Sud" may still name two surveys."""
    filled = [entry for entry in entries if entry.row.at(column) is not None]
    if any(
        not is_wording(cell := entry.row.at(column)) or GROUND.search(plain(str(cell))) for entry in filled
    ):
        return
    groups = [list(group) for _, group in groupby(filled, lambda entry: entry.row.at(column))]
    if all(len(group) > 1 for group in groups):
        for group in groups[1:]:
            group[0].regroups = True
