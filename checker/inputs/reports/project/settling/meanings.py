"""Settles what a label means by the redundancy of the numbers. No number is ever corrected."""

import math
import re
from collections.abc import Sequence

from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.project.settling.blocks import blocks_of, first, is_by_state
from checker.inputs.reports.project.settling.code_values import code_values
from checker.inputs.reports.statements.statement import Statement, Strength
from checker.model.limit_states import USUAL_STATE

_ONCE_A_STATE = ("ag", "F0", "Tc_star", "TR", "CC", "PVR")
_OF_THE_VERTICAL = ("SS", "CC", "S", "TB", "TC", "TD", "eta", "amax", "ag")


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
    probability, period = first(block, "PVR"), first(block, "TR")
    if probability:
        share = probability.number / 100 if probability.number > 1 else probability.number
    elif period and (life := _reference_period(statements)):
        share = 1 - math.exp(-life / period.number)
    else:
        return
    state = next(
        (name for name, value in wording().probabilities.items() if abs(share / value - 1) < 0.03), None
    )
    for one in block:
        if is_by_state(one):
            one.state, one.strength = state, min(one.strength, Strength.MENTIONED)


def _reference_period(statements: Sequence[Statement]) -> float | None:
    firm = [one for one in statements if one.strength >= Strength.ASSERTED]
    if stated := first(firm, "VR"):
        return stated.number
    choices = {name: one.value for name in ("VN", "use_class") if (one := first(firm, name))}
    return code_values(USUAL_STATE, choices).get("VR") if len(choices) == 2 else None


def _settle_lone_factors(statements: Sequence[Statement]) -> None:
    """A site factor that a report states once, for no limit state, is that of the state which governs the design."""
    if not first(statements, "F0", USUAL_STATE):
        return
    for quantity in ("SS", "CC", "S", "amax"):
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
                one.state, one.state_is_beside = USUAL_STATE, True


def _settle_component(block: list[Statement]) -> None:
    periods = [one for one in block if one.quantity in wording().vertical_periods]
    for one in block:
        if one.quantity == "q" and "vertical_above" in one.cues and (not periods or one.passage.is_prose):
            # The heading was that of a table which has ended.
            one.cues -= {"vertical"} if one.passage.is_prose or one.number > 1.5 else set()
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
        if is_sole and (one.quantity == "ST" or (one.quantity == "q" and one.state != USUAL_STATE)):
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
