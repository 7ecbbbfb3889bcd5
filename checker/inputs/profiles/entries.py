"""The values in one row of a layer profile, before it is known whether the row is a layer."""

import math
import re
from dataclasses import dataclass, field

from checker.inputs.profiles.columns import LABELS, LENGTHS, MEASURES, UNITS
from checker.inputs.tables.cells import Cell, Row, as_text, is_wording, says_nothing
from checker.inputs.tables.table import Table
from checker.inputs.tables.wording import plain
from checker.model.bedrock import bedrock_velocity
from checker.model.conforming.leniency import only_a_bound
from checker.support.errors import InputError, Problem
from checker.support.numbers import is_ambiguous, lower_bound
from checker.support.text import Text, fold

# A thickness and two depths, each rounded to the centimetre, can disagree by this much.
ROUNDING_M = 0.0151
REFUSAL_BLOWS = 100  # the count at which the test is stopped

BEDROCK = re.compile(r"\b(?:substrato|bed ?rock|basamento)\b")
GROUND = re.compile(
    r"\b(?:argill|lim[oi]|sabbi|ghiai|rocci|marn|calcar|arenari|tuf[oi]|torb|riport|conglom|detrit|alluvion"
    r"|substrato|bed ?rock|basamento|flysch|piroclast|semi-? ?spazio|half-? ?space|clay|silt|sand|gravel|rock|marl|peat)"
)
_SEISMIC_BEDROCK = re.compile(r"(?:substrato|bedrock)(?:sismico|rigido)|seismicbedrock")
_HALF_SPACE_WORDS = {
    *("inf", "infinito", "infinita", "infinite", "infinity", "oo", "indefinito", "indef", "oltre", "inpoi"),
    "semiinfinito",
}
_HALF_SPACE = re.compile(r"(?:semispazio|halfspace|substrato|bedrock)(?:sismico|rigido|elastico)?")
_SURFACE = re.compile(r"(?<![\w.])(?:p\. ?c\b\.?|pc\b|piano (?:di )?campagna)", re.IGNORECASE)
_REFUSAL = {"r", "rif", "rifiuto", "arifiuto", "refusal"}
_RANGE = re.compile(
    r"(?:da |from )?([-−]?\d[\d.,]*) ?(?:m\b)? ?(?:[-–—÷/]|\ba\b|\bto\b|(?=in poi)) ?(.*)", re.IGNORECASE
)
_ORDINAL = re.compile(r"\D{0,14}?(\d{1,4})[°.)]?(?: strato)?", re.IGNORECASE)
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_TAKEN_AS = Text('"{typed}" was taken as {value:g}.', '"{typed}" è stato assunto pari a {value:g}.')


@dataclass
class Entry:
    row: Row
    values: dict[str, float] = field(default_factory=dict)  # by role; a half-space mark is infinity
    open_ends: set[str] = field(default_factory=set)  # the lengths that are only bounds, as ">30"
    labels: list[str] = field(default_factory=list)  # the words before its first measure, in lower case
    curves: str = ""
    survey: str = ""
    regroups: bool = False  # a column of words that was constant changes here
    ordinal: int | None = None
    faults: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    has_values: bool = False  # or attempts at them


def says_half_space(cell: Cell) -> bool:
    word = fold(cell) if isinstance(cell, str) else ""
    return cell in ("∞", "+∞") or word in _HALF_SPACE_WORDS or _HALF_SPACE.fullmatch(word) is not None


def read_entry(table: Table, row: Row, columns: dict[str, int]) -> Entry:
    first_measure = min((columns[role] for role in MEASURES if role in columns), default=0)
    before = (cell for column, cell in row.written().items() if column < first_measure)
    entry = Entry(
        row, labels=[plain(as_text(cell)) for cell in before if is_wording(cell) and not says_nothing(cell)]
    )
    for role, column in columns.items():
        cell = row.at(column)
        # A cell merged sideways, such as a note across the table, belongs to its first column.
        if says_nothing(cell) or column in row.copies - row.from_above:
            continue
        if role in (*LABELS, "curves"):
            _read_label(entry, role, as_text(cell))
            continue
        known = len(entry.values)
        try:
            (_read_length if role in LENGTHS else _read_measure)(entry, table, role, column)
        except InputError as error:
            entry.faults += table.problems(error, row, column)
            # Words in place of a value, beside the name of a soil or with a figure in them, are no note.
            if role in MEASURES and column > min(row.written()):
                entry.has_values |= bool(
                    GROUND.search(" ".join(entry.labels)) or re.search(r"\d\d", str(cell))
                )
        entry.has_values |= len(entry.values) > known or not is_wording(cell)
    if "vs_m_s" in columns and says_nothing(row.at(columns["vs_m_s"])):
        for column, cell in row.written().items():
            if _SEISMIC_BEDROCK.fullmatch(fold(as_text(cell))):
                _take(entry, table, "vs_m_s", column, bedrock_velocity() + 1)
                entry.has_values = True
    return entry


def _read_label(entry: Entry, role: str, text: str) -> None:
    if role == "survey":
        entry.survey = text
    elif role == "curves":
        entry.curves = text
    elif match := _ORDINAL.fullmatch(text):
        entry.ordinal = int(match[1])
    elif (numeral := text.rstrip("°. ").rpartition(" ")[2]) in _ROMAN:
        entry.ordinal = _ROMAN.index(numeral) + 1


def _read_length(entry: Entry, table: Table, role: str, column: int) -> None:
    cell = entry.row.at(column)
    if isinstance(cell, str) and role != "thickness_m" and _SURFACE.match(cell.lower().removeprefix("da ")):
        cell = _SURFACE.sub("0", cell, count=1)
    if isinstance(cell, str) and (span := _RANGE.fullmatch(as_text(cell))):
        entry.values["top"] = abs(table.number(span[1], unit="m"))
        if not says_nothing(span[2] or None):
            _set_length(entry, table, "bottom", span[2].lstrip("-−"))
    else:
        _set_length(entry, table, role, cell)


def _set_length(entry: Entry, table: Table, role: str, cell: Cell) -> None:
    if says_half_space(cell):
        entry.values[role] = math.inf
    elif isinstance(cell, str) and (bound := lower_bound(cell)):
        entry.values[role] = table.number(bound.figure, unit="m")
        entry.open_ends.add(role)
    else:
        entry.values[role] = table.number(cell, unit="m")


def _read_measure(entry: Entry, table: Table, role: str, column: int) -> None:
    cell, unit = entry.row.at(column), UNITS.get(role, "")
    text = plain(cell) if isinstance(cell, str) else ""
    if role == "n_spt" and fold(text) in _REFUSAL:
        _take(entry, table, role, column, REFUSAL_BLOWS)
    elif role == "vs_m_s" and _SEISMIC_BEDROCK.fullmatch(fold(text)):
        _take(entry, table, role, column, bedrock_velocity() + 1)
    elif role == "vs_m_s" and is_ambiguous(figure_alone := text.removesuffix(unit).strip()):
        entry.values[role] = float(re.sub("[.,]", "", figure_alone))  # no ground is as slow as 1.25 m/s
    elif bound := lower_bound(text.removeprefix("vs").strip()):
        figure = table.number(bound.figure, unit=unit)
        if role not in ("n_spt", "cu_kpa") and not (role == "vs_m_s" and figure >= bedrock_velocity()):
            raise only_a_bound(as_text(cell))
        _take(entry, table, role, column, bound.least_whole(figure))
    else:
        entry.values[role] = table.number(cell, 100 if role.startswith(("unit", "damp")) else math.inf, unit)


def _take(entry: Entry, table: Table, role: str, column: int, value: float) -> None:
    entry.values[role] = value
    typed = as_text(entry.row.at(column))
    message = Text(*(text.format(typed=typed, value=value) for text in _TAKEN_AS))
    entry.notices.append(table.at_cell(message, entry.row, column))
