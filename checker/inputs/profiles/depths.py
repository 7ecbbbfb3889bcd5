"""The layers' thicknesses, from whichever of thickness, top and bottom a table gives."""

import math
from collections.abc import Sequence

from checker.inputs.profiles.entries import ROUNDING_M, Entry
from checker.inputs.tables.table import Table, refuse_all
from checker.support.errors import Problem
from checker.support.text import Text

_NOT_LAST = Text(
    "only the last layer can be a half-space. Give this layer's thickness or depth.",
    "solo l'ultimo strato può essere un semispazio. Indicare lo spessore o la profondità di questo strato.",
)


def thicknesses(table: Table, entries: Sequence[Entry]) -> list[float]:
    """Infinity for a half-space."""
    found, problems = [], []
    reached: float | None = 0.0  # None once a fault has lost the depth, so that it is reported only once
    for entry, below in zip(entries, [*entries[1:], None], strict=True):
        value = entry.values
        top = value.get("top", reached)
        thickness = value.get("thickness_m")
        if below is None and len(entries) > 1 and thickness == 0 and "bottom" not in value:
            thickness = math.inf  # how inversion programs write the half-space
        bottom = value.get("bottom", below.values.get("top") if below and thickness is None else None)
        faults = []
        if top is not None and reached is not None and abs(top - reached) > ROUNDING_M:
            faults.append(_discontinuity(top, reached))
        if top is not None and bottom is not None:
            spanned = round(bottom - top, 9)
            if not spanned > 0:
                faults.append(_upside_down(top, bottom))
            elif thickness is not None and abs(thickness - spanned) > ROUNDING_M:
                faults.append(_disagreement(thickness, top, bottom))
            thickness = spanned if thickness is None else thickness
        if thickness is None:
            thickness = math.inf
        if below is not None and top is not None and (thickness == math.inf or entry.open_ends):
            faults.append(_NOT_LAST)
        if bottom is None and top is not None:
            bottom = top + thickness
        reached = None if bottom == math.inf else bottom
        problems += [Problem(fault, None, table.file, entry.row.line) for fault in faults]
        found.append(thickness)
    refuse_all(problems)
    return found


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
