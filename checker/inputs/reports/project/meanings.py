"""Settles what a label or a bare number means by the redundancy of the numbers. No number is ever corrected."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence

from checker.inputs.reports.language.wording import Identity, wording
from checker.inputs.reports.statements.statement import Statement, Strength

Hazard = Callable[[str], Mapping[str, float]]
"""The code's values at the site, for a limit state."""

_ACCELERATIONS = ("g", "m/s2", "g/10", "percent", "cm/s2")
_ONCE_A_STATE = ("ag", "F0", "Tc_star", "TR", "CC", "PVR")
_GOVERNING = "SLV"
_HIGHEST_AG = 0.75
# No slip of units gives more, in g.
_ABSURD_AG = 8
_OF_THE_VERTICAL = ("SS", "CC", "S", "TB", "TC", "TD", "eta", "amax", "ag")


def is_by_state(statement: Statement) -> bool:
    quantity = wording().quantities.get(statement.quantity)
    return quantity.by_state if quantity else statement.quantity.endswith("spectrum")


def blocks_of(statements: Iterable[Statement]) -> list[list[Statement]]:
    """The numbers printed together for one limit state."""
    blocks: dict[object, list[Statement]] = defaultdict(list)
    for one in statements:
        if is_by_state(one) or one.quantity in ("q", "ST"):
            blocks[
                id(one.passage.document), one.block, one.state, "vertical" in one.cues and one.quantity != "q"
            ].append(one)
    return list(blocks.values())


def first(statements: Iterable[Statement], quantity: str, state: str | None = None) -> Statement | None:
    return next((one for one in statements if one.quantity == quantity and state in (None, one.state)), None)


def holds(identity: Identity, given: Mapping[str, Statement]) -> bool | None:
    """To the digits printed. None if a term is missing."""
    if not all(name in given for name in (identity.gives, *identity.powers)):
        return None
    product, doubt = identity.times, 0.0
    for name, power in identity.powers.items():
        product *= given[name].number ** power
        doubt += abs(power) * _rounding(given[name]) / given[name].number
    result = given[identity.gives]
    return bool(abs(identity.plus + product - result.number) <= product * doubt + _rounding(result))


def _rounding(statement: Statement) -> float:
    return min(statement.step, 0.01 if statement.number < 10 else 1) * 0.6 + 1e-9


def settled_labels(statements: list[Statement]) -> list[Statement]:
    """Without what belongs to the vertical component, to a capacity, or to no limit state."""
    has_demand = any(one.quantity == "F0" and one.state and "capacity" not in one.cues for one in statements)
    capacities = {
        one
        for block in blocks_of(statements)
        for one in block
        if "capacity" in one.cues and is_by_state(one) and (has_demand or not first(block, "F0"))
    }
    statements = [one for one in statements if one not in capacities]
    for block in blocks_of(statements):
        _divide_at_repetition(block)
    for block in blocks_of(statements):
        _settle_state(block, statements)
        _settle_component(block)
    _settle_lone_factors(statements)
    for block in blocks_of(statements):
        _settle_periods(block, statements)
        _settle_eta(block)
        _settle_lost_g(block)
        _settle_strays(block, statements)
        _settle_reference_ground(block, statements)
    return [
        one
        for one in statements
        if not (is_by_state(one) and one.state is None and not one.quantity.endswith("spectrum"))
        and not ("vertical" in one.cues and one.quantity in _OF_THE_VERTICAL)
        and one.quantity != "eta_as_h"
    ]


def _divide_at_repetition(block: list[Statement]) -> None:
    """Where a label comes round again with another value, a heading was missed: what follows has no known limit state."""
    seen: dict[str, Statement] = {}
    for at, one in enumerate(block):
        earlier = seen.setdefault(one.quantity, one)
        if (
            one.quantity in _ONCE_A_STATE
            and not one.state_is_beside
            and one.passage is not earlier.passage
            and abs(one.number / earlier.number - 1) > 0.03
            and one.unit == earlier.unit
        ):
            repeated = next(
                index
                for index in range(at, -1, -1)
                if index == 0
                or block[index - 1].quantity not in {other.quantity for other in block[: index - 1]}
            )
            for later in block[repeated:]:
                later.state, later.block = None, 3_000_000 + one.passage.order
            _divide_at_repetition(block[repeated:] if repeated else [])
            return


def _settle_state(block: list[Statement], statements: Sequence[Statement]) -> None:
    """A set of parameters with no limit state has that of its probability or return period."""
    names = [one.quantity for one in block if is_by_state(one)]
    is_tabulated = (
        "ag" not in names and len(names) > 2 and all(one.strength >= Strength.ASSERTED for one in block)
    )
    if block[0].state or len(set(names)) < len(names) or not ({"ag", "F0"} <= set(names) or is_tabulated):
        return
    probability, period, life = first(block, "PVR"), first(block, "TR"), first(statements, "VR")
    if probability:
        share = probability.number / 100 if probability.number > 1 else probability.number
    elif period and life:
        share = 1 - math.exp(-life.number / period.number)
    else:
        return
    state = next(
        (name for name, value in wording().probabilities.items() if abs(share / value - 1) < 0.03), None
    )
    for one in block:
        if is_by_state(one):
            one.state, one.strength = state, min(one.strength, Strength.MENTIONED)


def _settle_lone_factors(statements: Sequence[Statement]) -> None:
    """A site factor that a report states once, for no limit state, is that of the state which governs the design."""
    if not first(statements, "F0", _GOVERNING):
        return
    for quantity in ("SS", "CC", "S"):
        stated = [
            one
            for one in statements
            if one.quantity == quantity and "vertical" not in one.cues and one.strength > Strength.HEDGED
        ]
        is_sure = all(
            one.strength is Strength.TABULATED or (one.strength is Strength.ASSERTED and one.number != 1)
            for one in stated
        )
        hazard = [one.passage.order for one in statements if one.quantity == "F0" and one.state]
        is_sure = is_sure and all(
            one.step < 1 and min(abs(at - one.passage.order) for at in hazard) < 30 for one in stated
        )
        if len({one.value for one in stated}) == 1 and is_sure and not any(one.state for one in stated):
            for one in stated:
                one.state, one.state_is_beside = _GOVERNING, True


def _settle_component(block: list[Statement]) -> None:
    periods = [one for one in block if one.quantity in wording().vertical_periods]
    are_vertical = [abs(one.number - wording().vertical_periods[one.quantity]) < 1e-6 for one in periods]
    if periods and all(are_vertical) and (len(periods) > 1 or periods[0].quantity == "TD"):
        has_horizontal = first(block, "F0") and not first(block, "q")
        for one in block:
            if not (has_horizontal and one.quantity == "ag"):
                one.cues |= {"vertical"}
                one.quantity = "vertical_spectrum" if one.quantity == "spectrum" else one.quantity
    elif sum(are_vertical) > 1:
        # Both components in one block: each fixed period, and a second SS or S, is the vertical's.
        for one, is_vertical in zip(periods, are_vertical, strict=True):
            one.cues |= {"vertical"} if is_vertical else set()
        for one in block:
            if one.quantity in ("SS", "S", "eta", "q") and one is not first(block, one.quantity):
                one.cues |= {"vertical"}
    elif len(periods) > 1 and not any(are_vertical) and block[0].state:
        for one in periods + [one for one in block if one.quantity in ("SS", "CC", "S", "ag")]:
            one.cues -= {"vertical"}


def _settle_periods(block: list[Statement], statements: Sequence[Statement]) -> None:
    """A period labelled Tc is often Tc*, which has lost its star."""
    periods = [one for one in block if one.quantity == "TC" and "vertical" not in one.cues]
    if not periods or first(block, "Tc_star") or not block[0].state:
        return
    state = block[0].state
    if len(periods) > 1 and periods[0].number != periods[1].number:
        min(periods, key=lambda one: one.number).quantity = "Tc_star"
        return
    period, starred, shorter = (
        periods[0],
        first(statements, "Tc_star", state),
        first(block, "TB") or first(statements, "TB", state),
    )
    if shorter and abs(period.number - 3 * shorter.number) <= 2 * shorter.step + period.step:
        return
    others = [
        one
        for one in statements
        if one.quantity == "TC" and one.state == state and one.number > 1.08 * period.number
    ]
    if starred:
        is_starred = period.agrees_with(starred) or (
            period.number < 1.05 * starred.number and not first(block, "TB")
        )
    else:
        is_starred = bool(first(block, "F0") or others) and (
            not first(block, "TB") or period.number < 2.8 * (shorter or period).number
        )
    if is_starred:
        period.quantity = "Tc_star"
    elif not starred and not shorter:
        period.state = None


def _settle_strays(block: list[Statement], statements: Sequence[Statement]) -> None:
    """A general q or ST that merely follows the last state's block is not that state's."""
    is_sheet = first(block, "eta") is not None
    for one in block:
        if one.state_is_beside or one.state is None or is_sheet:
            continue
        is_sole = not any(
            other.quantity == one.quantity and other.state not in (None, one.state) for other in statements
        )
        if is_sole and (one.quantity == "ST" or (one.quantity == "q" and one.state != _GOVERNING)):
            one.state = None


def _settle_reference_ground(block: list[Statement], statements: Sequence[Statement]) -> None:
    """The spectrum on rock is often printed before that of the site, and is not the design's."""
    factor, state = first(block, "SS") or first(block, "S"), block[0].state
    if not state or not factor or factor.number != 1 or "vertical" in factor.cues:
        return
    is_headed = "reference_ground" in factor.cues and any(
        one.quantity == "subsoil" and one.value != "A" and one.strength >= Strength.ASSERTED
        for one in statements
    )
    own = first(block, "TC")
    has_rival = own and any(
        (one.quantity, one.state, one.strength) == ("TC", state, Strength.TABULATED)
        and one.number > 1.1 * own.number
        for one in statements
    )
    if is_headed or has_rival:
        for one in block:
            if one.quantity not in ("ag", "F0", "Tc_star", "TR", "PVR"):
                one.strength = Strength.HEDGED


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


def _settle_eta(block: list[Statement]) -> None:
    lost, q = first(block, "eta_as_h"), first(block, "q")
    if (
        lost
        and first(block, "TB")
        and not first(block, "eta")
        and abs(lost.number * (q.number if q else 1) - 1) < 0.02
    ):
        lost.quantity = "eta"


def _settle_lost_g(block: list[Statement]) -> None:
    """OCR takes the g of "0,130 g" for a 9, which then makes one decimal more than its neighbours have."""
    ag = first(block, "ag")
    if ag and ag.span.is_ocr and ag.unit is None and re.fullmatch(r"0[.,]\d{3}9", ag.printed or ""):
        others = [one.printed or "" for one in block if one.quantity in ("F0", "Tc_star", "SS", "CC")]
        if others and all(re.fullmatch(r"\d[.,]\d{3}", text) for text in others):
            ag.printed = (ag.printed or "")[:-1]
            ag.value, ag.unit = float(ag.printed.replace(",", ".")), "g"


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
        elif one.quantity == "damping" and one.number < 0.5 and one.unit is None:
            one.value = round(one.number * 100, 6)
        elif one.unit in ("cm", "mm", "cm/s", "daN", "kg"):
            _convert(one, one.unit)
        elif one.quantity in ("dg", "vg") and one.unit is None and one.number > 1.5:
            unsettled.add(one)
        elif one.quantity == "inclination" and one.unit == "percent":
            one.value, one.printed = round(math.degrees(math.atan(one.number / 100)), 1), None
    return [one for one in statements if one not in unsettled]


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
    lead = max(column, key=lambda one: (one.state == "SLV", _size(one)))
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


def confirm(statements: Sequence[Statement]) -> None:
    """Marks the numbers that agree with others by an identity: OCR is unlikely to have misread those."""
    numbers = [one for one in statements if one.printed and isinstance(one.value, float) and one.value > 0]
    general = {one.quantity: one for one in numbers if one.state is None}
    for state in (None, *wording().probabilities):
        given = general | {one.quantity: one for one in numbers if one.state == state}
        for identity in wording().identities:
            if holds(identity, given):
                for name in (identity.gives, *identity.powers):
                    given[name].confirmed = True
