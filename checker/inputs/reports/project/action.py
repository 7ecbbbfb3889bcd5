"""The declared action: the numbers of each limit state, and the choices that they were calculated with."""

import math
from collections.abc import Sequence

from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.project.agreement import Filing, Group, adopt_leading, firmest, is_firm
from checker.inputs.reports.project.draft import Draft
from checker.inputs.reports.project.settling.blocks import blocks_of, first
from checker.inputs.reports.project.settling.code_values import code_values
from checker.inputs.reports.statements.statement import Statement, Strength
from checker.model.limit_states import USUAL_STATE
from checker.support.json_types import JsonObject

NUMBERS = (
    "ag",
    "F0",
    "Tc_star",
    "TR",
    "SS",
    "ST",
    "S",
    "CC",
    "TB",
    "TC",
    "TD",
    "Fv",
    "amax",
    "dg",
    "vg",
    "PVR",
)
# The numbers that tell which choice a calculation used.
_TELLING = {
    "use_class": ("CU", "VR", "TR"),
    "VN": ("VR", "TR"),
    "subsoil": ("SS", "CC", "S", "TC", "TB"),
    "topography": ("ST", "S"),
}
# Two programs at one site differ by about this much, which is no contradiction.
_SAME_ACTION = 0.03


def state_path(state: str | None, quantity: str) -> str:
    return f"declared.limit_states.{state}.{quantity}"


def adopt_numbers(draft: Draft, filing: Filing) -> set[Statement]:
    """Block by block, so that two calculations are never blended. Returns the statements of those set aside."""
    blocks = [
        block
        for block in blocks_of(filing.all(*NUMBERS, "q", "eta", "kh", "kv", "beta"))
        if block[0].state and _is_credible(block)
    ]
    sizes: dict[tuple[int, int], int] = {}
    for block in blocks:
        key = (filing.rank(block[0]), block[0].block)
        sizes[key] = sizes.get(key, 0) + len(block)
    blocks.sort(
        key=lambda block: (
            *filing.weight(firmest(block))[:3],
            not first(block, "ag"),
            -sizes[filing.rank(block[0]), block[0].block],
            wording().states.index(block[0].state or ""),
        )
    )
    agreeing: dict[str, Group] = {}
    aside: set[Statement] = set()
    if study := _of_a_site_study(draft, filing, blocks):
        # The code's own numbers are printed for comparison, and contradict nothing.
        studied = {block[0].state for block in study}
        blocks = [*study, *(block for block in blocks if block[0].state not in studied)]
    dissent: dict[int, Statement] = {}
    strangers = {rank for rank in range(1, len(filing.sources)) if _differs_from_calculation(filing, rank)}
    for block in blocks:
        numbers = [one for one in block if one.quantity in NUMBERS]
        clashing = [
            one
            for one in numbers
            if (held := agreeing.get(state_path(one.state, one.quantity))) and not one.agrees_with(held[0])
        ]
        rank = filing.rank(block[0])
        if clashing or rank in strangers:
            aside.update(block)
            numbers = [
                one
                for one in numbers
                if one not in clashing and state_path(one.state, one.quantity) in agreeing
            ]
        for one in sorted(clashing, key=lambda one: NUMBERS.index(one.quantity)):
            held = agreeing[state_path(one.state, one.quantity)]
            is_sure = one.strength >= Strength.ASSERTED and (one.state_is_beside or len(block) > 2)
            if is_sure and abs(one.number / held[0].number - 1) > _SAME_ACTION and one.quantity != "ST":
                dissent.setdefault(rank, one)
        for one in numbers:
            group = agreeing.setdefault(state_path(one.state, one.quantity), [])
            if not group or one.agrees_with(group[0]):
                is_finer = group and one.step < 0.9 * group[0].step and rank == filing.rank(group[0])
                group.insert(0 if is_finer else len(group), one)
    for state in wording().probabilities:
        for quantity in NUMBERS:
            if found := agreeing.get(state_path(state, quantity)):
                draft.adopt(state_path(state, quantity), found)
    for one in dissent.values():
        draft.dissent(state_path(one.state, one.quantity), one)
    return aside


def _of_a_site_study(draft: Draft, filing: Filing, blocks: Sequence[Group]) -> list[Group]:
    """The spectra's parameters that follow the words which say that a site response analysis gave them."""
    for said in reversed(filing.all("site_study")):
        following = [
            block
            for block in blocks
            if filing.rank(block[0]) == filing.rank(said)
            and 0 <= block[0].passage.order - said.passage.order < 12
            and first(block, "TB")
        ]
        if following:
            draft.adopt("declared.site_study", [said])
            start = min(block[0].passage.order for block in following)
            table = next(block[0].block for block in following if block[0].passage.order == start)
            return [block for block in following if block[0].block == table or table < 1_000_000]
    return []


def _is_credible(block: Sequence[Statement]) -> bool:
    """Not the code's table of probabilities, nor one common symbol, nor a run of differing values."""
    names = {one.quantity for one in block}
    if (
        names == {"PVR"} and (block[0].block >= 1_000_000 or not block[0].passage.text.lower().count("pvr"))
    ) or (len(names) == 1 and names <= {"S", "CC", "Fv", "dg", "vg"} and not block[0].state_is_beside):
        return False
    return all(len({one.value for one in block if one.quantity == name}) < 3 for name in names & set(NUMBERS))


def _differs_from_calculation(filing: Filing, rank: int) -> bool:
    """Whether this document was worked out with other choices or numbers than those before it."""
    earlier: dict[tuple[str, str | None], Statement] = {}
    for one in sorted(filing.all(*_TELLING, *NUMBERS), key=filing.weight):
        if one.strength >= Strength.ASSERTED:
            if filing.rank(one) < rank:
                earlier.setdefault((one.quantity, one.state), one)
            elif (
                filing.rank(one) == rank
                and (held := earlier.get((one.quantity, one.state)))
                and not one.agrees_with(held)
            ):
                return any(quantity == "ag" for quantity, _ in earlier)
    return False


def adopt_choices(draft: Draft, filing: Filing) -> None:
    for name in _TELLING:
        _soften_discussions(filing.all(name))
    groups = {name: filing.groups(filing.all(name)) for name in ("VN", "use_class", "subsoil", "topography")}
    for name in ("CU", "VR"):
        adopt_leading(draft, f"declared.{name}", filing.groups(filing.all(name)))
    # A factor printed for each limit state is the one that the calculation used.
    factors = [one for state in wording().states if (one := draft.adopted.get(state_path(state, "ST")))]
    factors = factors[:1] if len({one.value for one in factors}) == 1 else []
    general = filing.groups([*factors, *(one for one in filing.all("ST") if one.state is None)])
    adopt_leading(draft, "declared.ST", sorted(general, key=lambda group: not set(factors) & set(group)))
    chosen: JsonObject = {name: listed[0][0].value for name, listed in groups.items() if listed}
    for name, listed in groups.items():
        firm = [group for group in listed if is_firm(group)]
        if len(firm) != 1 and listed:
            listed = _by_fit(draft, name, firm or listed, chosen)
        if listed:
            chosen[name] = listed[0][0].value
            rivals = [firmest(group) for group in listed[1:] if is_firm(group)]
            draft.adopt(
                f"declared.{name}", listed[0], [one for one in rivals if "weighed" not in one.cues][:3]
            )
            if listed[0][0].span.is_ocr and _misfit(draft, name, chosen) == 0:
                listed[0][0].confirmed = True
    life: JsonObject = {key: chosen[key] for key in ("VN", "use_class") if key in chosen}
    for name in ("CU", "VR") if "use_class" in life else ():
        listed = filing.groups(filing.all(name))
        if len(listed) > 1 and (used := code_values(USUAL_STATE, life).get(name)):
            listed.sort(key=lambda group: abs(group[0].number - used) > 1e-6)
            adopt_leading(draft, f"declared.{name}", listed)


def _soften_discussions(statements: Sequence[Statement]) -> None:
    """A paragraph that names two values weighs one against the other, and does not contradict itself."""
    for one in statements:
        if one.passage.is_prose and any(
            other.passage is one.passage and other.value != one.value for other in statements
        ):
            one.cues |= {"weighed"}


def _imposed(draft: Draft, chosen: JsonObject, state: str) -> JsonObject:
    hazard = {
        name: draft.facts[path]
        for name in ("ag", "F0", "Tc_star")
        if (path := state_path(state, name)) in draft.facts
    }
    imposed = {"topography": "T1"} | chosen | hazard
    return {name: value for name, value in imposed.items() if value not in ("S1", "S2")}


def _misfit(draft: Draft, name: str, chosen: JsonObject) -> int | None:
    """How far, in steps of 4%, the numbers that depend on this choice are from the code's. None if there are none."""
    state = next((one for one in wording().states if draft.has(f"declared.limit_states.{one}")), USUAL_STATE)
    stated = {one: value for one in _TELLING[name] if (value := draft.facts.get(state_path(state, one)))}
    stated = stated or {one: value for one in _TELLING[name] if (value := draft.facts.get(f"declared.{one}"))}
    code = code_values(state, _imposed(draft, chosen, state)) if stated else {}
    errors = [abs(code[one] / number - 1) for one, number in stated.items() if code.get(one)]
    return round(sum(errors) / len(errors) / 0.04) if errors else None


def _by_fit(draft: Draft, name: str, groups: list[Group], chosen: JsonObject) -> list[Group]:
    """The value under which the code gives the document's own numbers comes first. Empty if only mentions differ."""
    misfits = [_misfit(draft, name, chosen | {name: group[0].value}) or 0 for group in groups]
    ordered = [group for _, group in sorted(zip(misfits, groups, strict=True), key=lambda pair: pair[0])]
    if is_firm(groups[0]):
        return ordered
    return (
        ordered[:1]
        if misfits.count(min(misfits)) == 1
        and (min(misfits) <= 1 or (len(groups) == 1 and _is_more_than_passing(groups[0])))
        else []
    )


def _is_more_than_passing(group: Group) -> bool:
    return len(group) > 1 or group[0].value not in ("A", "I")


def adopt_spectra(draft: Draft, filing: Filing, aside: set[Statement]) -> None:
    """Of a limit state's spectra, that of the design; with it the q and η printed on the same sheet."""
    for state in wording().probabilities:
        for quantity in ("spectrum", "vertical_spectrum"):
            curves = [
                one
                for one in filing.all(quantity)
                if _state_of(draft, one) == state and filing.rank(one) == 0
            ]
            curves = [
                one
                for one in curves
                if not any(other.block == one.block and other.state == state for other in aside)
            ]
            if curves and draft.has(f"declared.limit_states.{state}"):
                draft.adopt(state_path(state, quantity), [min(curves, key=_peak)])
        own = [
            one
            for one in filing.all("q", "eta", *NUMBERS)
            if one.state == state and one not in aside and filing.rank(one) == 0
        ]
        sheets = [
            block
            for block in blocks_of(own)
            if any(one.quantity in NUMBERS for one in block) and (first(block, "q") or first(block, "eta"))
        ]
        curve = draft.adopted.get(state_path(state, "spectrum"))
        horizontal = [[one for one in block if "vertical" not in one.cues] for block in sheets]
        horizontal.sort(
            key=lambda block: (
                not (curve and block and block[0].block == curve.block),
                -max((one.number for one in block if one.quantity == "q"), default=0),
            )
        )
        for quantity in ("q", "eta"):
            found = [one for block in horizontal[:1] for one in block if one.quantity == quantity]
            if len({one.value for one in found}) == 1:
                draft.adopt(state_path(state, quantity), found)


def _peak(curve: Statement) -> float:
    """Past the first branch, where a design spectrum may be above its plateau."""
    assert isinstance(curve.value, tuple)
    return max((ordinate for period, ordinate in curve.value if (period or 0) > 0.1), default=math.inf)


def _state_of(draft: Draft, curve: Statement) -> str | None:
    """A horizontal spectrum starts at ag·S, which tells its limit state where no heading beside it does."""
    assert isinstance(curve.value, tuple)
    if curve.state_is_beside or curve.quantity != "spectrum" or curve.value[0][0]:
        return curve.state
    fitting = []
    for state in wording().states:
        ag, site, ground = (draft.facts.get(state_path(state, name)) for name in ("ag", "S", "SS"))
        factor = site or (ground or 0) * draft.facts.get("declared.ST", 1)
        if ag and factor and abs(curve.value[0][1] / (ag * factor) - 1) < 0.025:
            fitting.append(state)
    return fitting[0] if len(fitting) == 1 else curve.state
