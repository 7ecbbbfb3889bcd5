"""The structure's behaviour factors and system, and the pseudo-static coefficients of walls and slopes."""

from collections.abc import Callable, Sequence

from checker.inputs.reports.language.passages import nearby
from checker.inputs.reports.language.tokens import Token
from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.project.action import state_path
from checker.inputs.reports.project.agreement import (
    Filing,
    adopt_leading,
    adopt_undisputed,
    is_firm,
    is_geologists,
)
from checker.inputs.reports.project.draft import Draft
from checker.inputs.reports.project.settling.blocks import blocks_of, first
from checker.inputs.reports.project.settling.code_values import leaves_q_open
from checker.inputs.reports.statements.statement import Span, Statement, Strength

_WORKS = {"wall": "wall", "natural_slope": "slope", "cut": "cut", "sheet_wall": None}


def adopt_structure(draft: Draft, filing: Filing) -> None:
    """A geologist's sheets carry the defaults of a program, which are not the structure's."""
    ranks = {rank for rank, source in enumerate(filing.sources) if not is_geologists(source)}

    def stated(*quantities: str) -> list[Statement]:
        return [one for one in filing.all(*quantities) if filing.rank(one) in ranks]

    _adopt_behaviour_factors(draft, filing, stated("q"))
    for name in ("damping", "period", "ductility"):
        adopt_undisputed(draft, wording().quantities[name].fact or "", filing.groups(stated(name)))
    for name in ("regular_in_height", "regular_in_plan"):
        adopt_undisputed(draft, path := f"structure.{name}", groups := filing.groups(stated(name)))
        if draft.has(path):
            draft.adopt(path, groups[0], value=groups[0][0].value == "yes")
    # The limits on q are those of new structures.
    is_existing = any(
        "existing" in one.cues for source in filing.sources for one in source.passages if one.page <= 2
    )
    has_q = any(draft.has(path) for path in ("structure.q", "structure.q_x", state_path("SLV", "q")))
    if has_q and not is_existing:
        _adopt_system(draft, filing, stated)
    for name in ("knowledge_level", "confidence_factor") if is_existing else ():
        adopt_undisputed(draft, f"existing.{name}", filing.groups(stated(name)))
    for name in ("method", "eccentricity", "weight", "base_shear", "theta", "drift"):
        sure = [
            one
            for one in stated(name)
            if one.strength >= Strength.ASSERTED and (one.unit or name not in ("weight", "base_shear"))
        ]
        # Not the shear or the period of one direction or of another limit state.
        if len(groups := filing.groups(sure)) == 1 and not any(_is_partial(one) for one in sure):
            draft.adopt(wording().quantities[name].fact or "", groups[0])
    if draft.facts.get("analysis.method") == "linear_static" and any(
        "modal" in one.cues for rank in ranks for one in filing.sources[rank].passages
    ):
        # Gravity loads have a linear static analysis of their own.
        draft.drop("analysis.method")
    for direction in "xy":
        masses = [
            one for one in stated("participating_mass") if one.cues & {"x", "y", "vertical"} == {direction}
        ]
        adopt_undisputed(draft, f"analysis.participating_mass_pct.{direction}", filing.groups(masses))


def _adopt_system(draft: Draft, filing: Filing, stated: Callable[[str], list[Statement]]) -> None:
    """A system that is only described is kept if it settles the limit on q: it must not raise a question."""
    adopt_undisputed(draft, "structure.system", systems := filing.groups(stated("system")))
    if not draft.has("structure.system"):
        return
    for name in ("storeys", "bays"):
        adopt_undisputed(draft, f"structure.{name}", filing.groups(stated(name)))
    structure = draft.section("structure")
    if "q_x" not in structure:
        structure.setdefault("q", draft.facts.get(state_path("SLV", "q")))
    if not is_firm(systems[0]) and leaves_q_open(structure, draft.facts.get("edition")):
        for name in ("system", "storeys", "bays"):
            draft.drop(f"structure.{name}")


def _is_partial(statement: Statement) -> bool:
    sentence = statement.passage.sentences[statement.passage.token_at(statement.span.start).sentence]
    return statement.quantity == "base_shear" and (
        bool(statement.cues & {"x", "y"})
        or any(token.kind == "state" and token.name != "SLV" for token in sentence)
    )


def _adopt_behaviour_factors(draft: Draft, filing: Filing, factors: Sequence[Statement]) -> None:
    on_sheets = {
        one
        for block in blocks_of(filing.statements)
        if first(block, "ag") or first(block, "TB")
        for one in block
        if one.state
    }
    by_path: dict[str, list[Statement]] = {}
    for one in factors:
        if (
            "other_q" in one.cues
            or one.state == "SLO"
            or ("symbol" in one.cues and not _is_behaviour_factor(filing, one, on_sheets))
        ):
            continue
        is_only_a_states = one in on_sheets and (
            one is not draft.adopted.get(state_path("SLV", "q")) or one.number == 1
        )
        if one.cues & {"vertical", "x", "y"} or not is_only_a_states:
            by_path.setdefault(_key_of(one), []).append(one)
    general = by_path.get("q", [])
    directed = [filing.groups(_of_the_design(by_path.get(key, []))) for key in ("q_x", "q_y")]
    if all(directed) and not directed[0][0][0].agrees_with(directed[1][0][0]):
        for key, groups in zip(("q_x", "q_y"), directed, strict=True):
            adopt_leading(draft, f"structure.{key}", groups)
    else:
        groups = filing.groups(_of_the_design([*general, *by_path.get("q_x", []), *by_path.get("q_y", [])]))
        firm = [group for group in groups if is_firm(group)]
        if len(firm) > 2:
            adopt_undisputed(draft, "structure.q", groups)
        elif groups:
            adopt_leading(draft, "structure.q", groups)
    for key in ("q_sld", "q_vertical"):
        adopt_undisputed(draft, f"structure.{key}", filing.groups(by_path.get(key, [])))


def _key_of(factor: Statement) -> str:
    if "vertical" in factor.cues:
        return "q_vertical" if factor.state != "SLD" else ""
    if factor.state == "SLD":
        return "q_sld"
    directions = factor.cues & {"x", "y"}
    return f"q_{min(directions)}" if len(directions) == 1 else "q"


def _of_the_design(factors: list[Statement]) -> list[Statement]:
    """Programs also print the q of non-dissipative members, and 1 for the elastic spectrum."""
    for is_design in (
        lambda one: "non_dissipative" not in one.cues,
        lambda one: one.number > 1,
        lambda one: one.state != "SLC",
    ):
        factors = [one for one in factors if is_design(one)] or factors
    return factors


def _is_behaviour_factor(filing: Filing, factor: Statement, on_sheets: set[Statement]) -> bool:
    """A bare q is more often a load."""
    passages = filing.sources[filing.rank(factor)].passages
    around = nearby(passages, factor.passage, 3 if factor.passage.is_prose else 6)
    return factor in on_sheets or any(
        map(_speaks_of_q, (token for passage in around for token in passage.tokens))
    )


def _speaks_of_q(token: Token) -> bool:
    if token.kind == "state":
        return token.names[0].manner != "loosely"
    is_named = token.name in ("ductility", "use_class", "subsoil", "VN") or (
        token.name == "q" and not token.is_symbol
    )
    return (token.is_label and is_named) or not token.cues.isdisjoint(
        ("spectrum", "non_dissipative", "structure")
    )


def adopt_coefficients(draft: Draft, filing: Filing, aside: set[Statement]) -> None:
    coefficients = [one for one in filing.all("kh", "kv") if one not in aside and one.state]
    if not coefficients:
        return
    lead = min(coefficients, key=filing.weight)
    work = _work(filing, lead)
    if work and work.value == "":
        return
    for state in wording().probabilities:
        for quantity, overturning in (("kh", False), ("kv", False), ("kh", True)):
            own = [
                one
                for one in coefficients
                if (one.state, one.quantity, "overturning" in one.cues) == (state, quantity, overturning)
            ]
            groups = filing.groups(one for one in own if filing.rank(one) == filing.rank(lead))
            if len(groups) == 1:
                draft.adopt(
                    f"geotechnics.declared.{state}.{quantity}{'_overturning' if overturning else ''}",
                    groups[0],
                )
    reductions = [
        one
        for one in filing.all("beta")
        if one.state == "SLV" and "overturning" not in one.cues and filing.rank(one) == filing.rank(lead)
    ]
    if (
        work
        and work.value == "wall"
        and len({one.value for one in reductions}) == 1
        and draft.has("geotechnics")
        and not is_geologists(filing.sources[filing.rank(lead)])
    ):
        # To reduce the acceleration is to say that the wall can move.
        draft.adopt("geotechnics.work", [work])
        draft.adopt("geotechnics.wall_can_move", reductions[:1], value=reductions[0].number < 1)


def _work(filing: Filing, coefficient: Statement) -> Statement | None:
    """The kind of work named last before the coefficients, or else on the cover. Its value is empty for a sheet wall."""
    passages = filing.sources[filing.rank(coefficient)].passages
    for passage in (
        *(one for one in nearby(passages, coefficient.passage, 12) if not one.is_prose),
        *passages[:30],
    ):
        if len(kinds := passage.cues & _WORKS.keys()) == 1:
            named = [token for token in passage.tokens if token.cues & kinds]
            return Statement("work", _WORKS[min(kinds)] or "", Span.over(passage, named), Strength.MENTIONED)
    return None
