"""A layer profile from a table of thicknesses or depths."""

import math
from typing import NamedTuple

from checker.inputs.profiles.columns import LENGTHS, MEASURES, UNITS, is_profile_header, profile_columns
from checker.inputs.tables.cells import Cell, Row
from checker.inputs.tables.finding import Source, open_table
from checker.inputs.tables.table import Table, is_note, refuse_all
from checker.support.errors import InputError, Problem
from checker.support.text import Text, fold

MAX_ROWS = 5_000
# A thickness and two depths, each rounded to the centimetre, can disagree by this much.
_ROUNDING_M = 0.0151
_DASHES = "-–—/"
_HALF_SPACE_WORDS = {
    *("inf", "infinito", "infinita", "infinite", "infinity", "oo", "indefinito", "indef"),
    *("semispazio", "semiinfinito", "halfspace"),
}
_NO_HEADER = Text(
    'no row of headings for a layer profile was found. Head the columns "Thickness (m)" (or "From" and '
    '"To") and "Vs (m/s)" (or "NSPT", "cu (kPa)").',
    'non è stata trovata la riga di intestazione del profilo. Intestare le colonne "Spessore (m)" (oppure '
    '"Da" e "A") e "Vs (m/s)" (oppure "NSPT", "cu (kPa)").',
)
_NO_MEASURE = Text(
    "the layer has no Vs, NSPT or cu. Enter the value or remove the row.",
    "lo strato non ha Vs, NSPT né cu. Inserire il valore o togliere la riga.",
)
_NOT_LAST = Text(
    "only the last layer can be a half-space. Give this layer's thickness or depth.",
    "solo l'ultimo strato può essere un semispazio. Indicare lo spessore o la profondità di questo strato.",
)


class Profile(NamedTuple):
    layers: list[dict[str, float]]
    file: str | None
    lines: list[int]  # of each layer


def layers_from_table(source: Source, sheet: str | None = None) -> list[dict[str, float]]:
    """Layers with the project's keys, from a path, a file's content or pasted text."""
    return read_profile(source, sheet).layers


def read_profile(source: Source, sheet: str | None = None) -> Profile:
    with open_table(source, is_profile_header, _NO_HEADER, sheet=sheet) as table:
        columns = profile_columns(table)
        rows = table.body(lambda row: _is_remark(row, columns), MAX_ROWS)
        values = _values(table, rows, columns)
    if len(values) > 1 and values[-1].get("thickness_m") == 0 and "bottom" not in values[-1]:
        values[-1]["thickness_m"] = math.inf  # how inversion programs write the half-space
    if "depth" in columns:
        side = "top" if values[0].get("depth") == 0 else "bottom"
        if side in columns:
            side = "bottom" if side == "top" else "top"
        for value in values:
            if "depth" in value:
                value.setdefault(side, value.pop("depth"))
    layers = [
        ({"thickness_m": thickness} if thickness < math.inf else {})
        | {key: value[key] for key in MEASURES if key in value}
        for value, thickness in zip(values, _thicknesses(table, rows, values), strict=True)
    ]
    return Profile(layers, table.file, [row.line for row in rows])


def _is_remark(row: Row, columns: dict[str, int]) -> bool:
    if any(_says_half_space(row.at(column)) for column in columns.values()):
        return False
    return is_note(row, columns.values())


def _says_half_space(cell: Cell) -> bool:
    return isinstance(cell, str) and (cell.lstrip("+") == "∞" or fold(cell) in _HALF_SPACE_WORDS)


def _values(table: Table, rows: list[Row], columns: dict[str, int]) -> list[dict[str, float]]:
    """Each row's numbers by role; a half-space mark is infinity, and a blank is left out."""
    values, problems = [], []
    for row in rows:
        value: dict[str, float] = {}
        faults: list[Problem] = []
        for role, column in columns.items():
            cell = row.at(column)
            if cell is None or (isinstance(cell, str) and not cell.strip(_DASHES)):
                continue
            if role in LENGTHS and _says_half_space(cell):
                value[role] = math.inf
                continue
            try:
                value[role] = table.number(cell, unit=UNITS.get(role, ""))
            except InputError as error:
                faults += table.problems(error, row, column)
        if not faults and value.keys().isdisjoint(MEASURES):
            faults.append(Problem(_NO_MEASURE, None, table.file, row.line))
        problems += faults
        values.append(value)
    refuse_all(problems)
    return values


def _thicknesses(table: Table, rows: list[Row], values: list[dict[str, float]]) -> list[float]:
    thicknesses, problems = [], []
    reached: float | None = 0.0  # None once a fault has lost the depth, so that it is reported only once
    for row, value, below in zip(rows, values, [*values[1:], None], strict=True):
        top = value.get("top", reached)
        thickness = value.get("thickness_m")
        bottom = value.get("bottom", below.get("top") if below and thickness is None else None)
        faults = []
        if top is not None and reached is not None and abs(top - reached) > _ROUNDING_M:
            faults.append(_discontinuity(top, reached))
        if top is not None and bottom is not None:
            spanned = round(bottom - top, 9)
            if not spanned > 0:
                faults.append(_upside_down(top, bottom))
            elif thickness is not None and abs(thickness - spanned) > _ROUNDING_M:
                faults.append(_disagreement(thickness, top, bottom))
            thickness = spanned if thickness is None else thickness
        if thickness is None:
            thickness = math.inf
        if below is not None and thickness == math.inf and top is not None:
            faults.append(_NOT_LAST)
        if bottom is None and top is not None:
            bottom = top + thickness
        reached = None if bottom == math.inf else bottom
        problems += [Problem(fault, None, table.file, row.line) for fault in faults]
        thicknesses.append(thickness)
    refuse_all(problems)
    return thicknesses


def _with_numbers(en: str, it: str, *numbers: float) -> Text:
    shown = [f"{number:g}" for number in numbers]
    return Text(en.format(*shown), it.format(*(text.replace(".", ",") for text in shown)))


def _discontinuity(top: float, reached: float) -> Text:
    en, it = ("a gap", "una lacuna") if top > reached else ("an overlap", "una sovrapposizione")
    return _with_numbers(
        f"there is {en}: the layer starts at {{}} m instead of {{}} m. Give the layers from the surface "
        "down, each starting where the one above ends.",
        f"c'è {it}: lo strato inizia a {{}} m anziché a {{}} m. Elencare gli strati dal piano campagna in "
        "giù, ciascuno a partire dalla base del precedente.",
        top,
        reached,
    )


def _upside_down(top: float, bottom: float) -> Text:
    return _with_numbers(
        "the layer goes from {} m to {} m. Depths must be positive and grow down the table.",
        "lo strato va da {} m a {} m. Le profondità devono essere positive e crescere di riga in riga.",
        top,
        bottom,
    )


def _disagreement(thickness: float, top: float, bottom: float) -> Text:
    return _with_numbers(
        "the thickness of {} m does not agree with the depths, from {} m to {} m. Correct one of them.",
        "lo spessore di {} m non concorda con le profondità, da {} m a {} m. Correggere l'uno o le altre.",
        thickness,
        top,
        bottom,
    )
