"""What only a whole column of a layer profile can tell: the sign of its depths, and its groups of rows."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby, pairwise

from checker.inputs.profiles.columns import LENGTHS, describes_layers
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
    _settle_ordinals(valued, columns.get("ordinal"))
    read = set(columns.values())
    if "ordinal" in columns and not any(entry.ordinal for entry in valued):
        read.remove(columns["ordinal"])
    for column in {column for entry in valued for column in entry.row.written()} - read:
        if not describes_layers(table.header.at(column)):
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


def _settle_ordinals(entries: list[Entry], column: int | None) -> None:
    """Numbers that repeat, as 1, 1, 2, 2, count units or surveys, and not the rows."""
    if any(
        upper.ordinal == lower.ordinal is not None
        and lower.survey in ("", upper.survey)
        and lower.row.line == upper.row.line + 1
        and column not in lower.row.from_above
        for upper, lower in pairwise(entries)
    ):
        for entry in entries:
            entry.ordinal = None


def _mark_groups(entries: list[Entry], column: int) -> None:
    """Under any heading, "Nord, Nord, Sud, Sud", "Nord, , Sud, " or "A, B, A, B" may part two surveys."""
    cells = [entry.row.at(column) for entry in entries]
    texts = [as_text(cell) for cell in cells]
    if not texts[0] or any(GROUND.search(plain(text)) for text in texts):
        return
    names: Iterator[str] = accumulate(texts, lambda above, text: text or above)
    groups = [(name, len(list(run))) for name, run in groupby(names)]
    counts_groups = [name for name, _ in groups] == [str(n) for n in range(1, len(groups) + 1)]
    if not (counts_groups or all(map(is_wording, cells))):
        return
    if all(size > 1 for _, size in groups):
        starts = list(accumulate(size for _, size in groups[:-1]))
    else:
        starts = [n for n in range(2, len(texts) - 1) if texts[n : n + 2] == texts[:2] != [texts[0]] * 2]
    for start in starts:
        entries[start].regroups = True
