"""Settles the unit of a number by the numbers around it, and converts it. No number is ever corrected."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.project.settling.blocks import first
from checker.inputs.reports.statements.statement import Statement, Strength
from checker.model.limit_states import USUAL_STATE

Hazard = Callable[[str], Mapping[str, float]]
"""The code's values at the site, for a limit state."""
_ACCELERATIONS = ("g", "m/s2", "g/10", "percent", "cm/s2")
_HIGHEST_AG = 0.75
# No slip of units gives more, in g.
_ABSURD_AG = 8


def in_project_units(statements: list[Statement], hazard: Hazard) -> list[Statement]:
    """Without the numbers whose unit nothing settles."""
    unsettled: set[Statement] = set()
    for quantity in ("ag", "amax", "kh", "kv", "spectrum", "vertical_spectrum"):
        columns: dict[object, list[Statement]] = defaultdict(list)
        for one in statements:
            if one.quantity == quantity:
                columns[
                    id(one.passage.document),
                    one.unit,
                    one.block if one.state_is_beside else 0,
                    one.passage if isinstance(one.value, tuple) else None,
                    one.state if isinstance(one.value, tuple) else None,
                ].append(one)
        done: list[Statement] = []
        for column in sorted(columns.values(), key=lambda column: column[0].unit in (None, "none")):
            known = [*done, *(one for one in statements if one.quantity != quantity and one not in unsettled)]
            unit = _unit_of(column, known, hazard)
            for one in column:
                if unit and _size(one) * wording().units[unit].factor < _ABSURD_AG:
                    _convert(one, unit)
                    done.append(one)
                else:
                    unsettled.add(one)
    _settle_surface([one for one in statements if one not in unsettled])
    for one in statements:
        if one.quantity == "PVR":
            one.value, one.unit = (
                (round(one.number / 100, 6), "percent") if one.number > 1 else (one.number, None)
            )
        elif one.quantity == "damping" and one.number < 0.5:
            one.value = round(one.number * 100, 6)
        elif one.unit in ("cm", "mm", "cm/s", "daN", "kg"):
            _convert(one, one.unit)
        elif one.quantity in ("dg", "vg") and one.unit is None and one.number > 1.5:
            unsettled.add(one)
        elif one.quantity == "inclination" and one.unit == "percent":
            one.value, one.printed = round(math.degrees(math.atan(one.number / 100)), 1), None
    return [one for one in statements if one not in unsettled]


def _settle_surface(statements: Sequence[Statement]) -> None:
    """ "Accelerazione massima attesa al sito" is said of ag and of ag·S alike: the symbol's own value tells."""
    for one in statements:
        if one.quantity == "ag" and "symbol" not in one.cues and one.strength < Strength.TABULATED:
            on_rock = first(
                (
                    other
                    for other in statements
                    if other.strength is Strength.TABULATED or "symbol" in other.cues
                ),
                "ag",
                one.state,
            )
            factor = first(statements, "S", one.state) or first(statements, "SS", one.state)
            ratio = one.number / on_rock.number if on_rock else 0
            if factor and factor.number > 1.05 and abs(ratio / factor.number - 1) < 0.03:
                one.quantity = "amax"
            elif 1.05 < ratio < 2.6:
                one.strength = Strength.MENTIONED


def _convert(statement: Statement, unit: str) -> None:
    factor = wording().units[unit].factor
    statement.unit = unit
    if isinstance(statement.value, tuple):
        statement.value = tuple((period, round(ordinate * factor, 6)) for period, ordinate in statement.value)
    elif factor != 1:
        statement.value = round(statement.number * factor, 5)


def _size(statement: Statement) -> float:
    return statement.value[0][1] if isinstance(statement.value, tuple) else statement.number


def _expected(statement: Statement, known: Sequence[Statement]) -> float | None:
    """Roughly what the document's other numbers make this one, in g."""
    state = statement.state
    if state is None:
        return None
    if statement.quantity == "ag":
        if same := first(known, "ag", state):
            return same.number
        longest = first(known, "TD", state)
        identity = next(one for one in wording().identities if one.gives == "TD")
        return (
            (longest.number - identity.plus) / identity.times
            if longest and identity.plus < longest.number < 5
            else None
        )
    ag = first(known, "ag", state)
    return (
        ag.number * {"kh": 0.45, "kv": 0.22, "vertical_spectrum": 0.55}.get(statement.quantity, 1.35)
        if ag
        else None
    )


def _unit_of(column: Sequence[Statement], known: Sequence[Statement], hazard: Hazard) -> str | None:
    """The unit printed, unless the other numbers prove it a misprint; with none, the one that fits them."""
    lead = max(column, key=lambda one: (one.state == USUAL_STATE, _size(one)))
    printed = None if lead.unit in ("none", "s") else lead.unit
    candidates = ("g", "percent") if lead.quantity in ("kh", "kv") else _ACCELERATIONS
    expected = _expected(lead, known)
    if not _size(lead):
        return printed

    def misfit(unit: str, expected: float) -> float:
        return abs(math.log(_size(lead) * wording().units[unit].factor / expected))

    if expected:
        best = min(candidates, key=lambda unit: misfit(unit, expected) + 0.03 * (unit in ("g/10", "cm/s2")))
        if printed:
            is_misprint = misfit(printed, expected) > 1.5 and misfit(best, expected) < (
                0.1 if lead.quantity == "ag" else 1
            )
            return best if is_misprint and (lead.quantity == "ag" or printed == "percent") else printed
        if misfit(best, expected) < 1.1:
            return best
    if printed:
        return (
            "g"
            if printed == "percent" and _size(lead) < _HIGHEST_AG and lead.quantity in ("ag", "amax")
            else printed
        )
    if lead.state and lead.quantity in ("ag", "amax") and (on_site := hazard(lead.state).get("ag")):
        return min(
            ("g", "m/s2", "percent"),
            key=lambda unit: misfit(unit, on_site) - 0.7 * (unit == "g" and _size(lead) < 0.4),
        )
    if _size(lead) < _HIGHEST_AG:
        return "g" if _size(lead) < 0.45 or lead.quantity != "ag" else None
    return "percent" if lead.quantity in ("kh", "kv") else "m/s2" if _size(lead) < 10 * _HIGHEST_AG else None
