"""Says whether each fault in the declared numbers fails or only warns."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.engine.evaluation.findings import Finding
from checker.review import sentences
from checker.review.declared.claims import Claim
from checker.review.effect import Effect, Scales
from checker.review.numbers import Comparisons

TOLERANCE = "options.tolerance_pct"
SAFE_SIDE_TOLERANCE = "safe_side_tolerance"


class Fault(NamedTuple):
    """Wrong numbers with one origin."""

    leader: Finding
    roots: list[Claim]
    """Those that follow from no other."""
    members: list[Claim]
    """The roots and their consequences."""


class _Weight(NamedTuple):
    effect: Effect
    claims: Sequence[Claim] = ()
    """The wrong numbers from which the spectrum was rebuilt."""
    itself: Claim | None = None
    """Or the number whose own shortfall it is."""
    adds_up: bool = False


def is_unsafe(finding: Finding) -> bool:
    return bool(finding.details.get("direction") == "unsafe")


def _has_unsafe(fault: Fault) -> bool:
    return any(is_unsafe(root.finding) for root in fault.roots)


def weigh(faults: Sequence[Fault], scales: Scales, comparisons: Comparisons) -> None:
    faults = [fault for fault in faults if not fault.roots[0].spec.only_warns]
    if faults:
        weighing = _Weighing(faults, scales, comparisons)
        for index in range(len(faults)):
            weighing.conclude(index)


class _Weighing:
    def __init__(self, faults: Sequence[Fault], scales: Scales, comparisons: Comparisons) -> None:
        self.faults, self.scales, self.comparisons = faults, scales, comparisons
        root = comparisons.run.root
        is_needed = any(map(_has_unsafe, faults))
        self.tolerance: float = root.evaluate(TOLERANCE) / 100 if is_needed else 0.0
        self.is_ours = not root.is_given(TOLERANCE)
        # With no tolerance, a milder point of the site is no excuse either.
        self.mildest = self.tolerance > 0 or not is_needed
        self.entering = [[c for c in fault.members if c in scales.entering] for fault in faults]
        self.excused = [self._excused(fault) for fault in faults]
        self.alone = [
            {
                key: scales.of_numbers(claims, key, excused, self.mildest)
                for key in scales.states_of(claim.finding for claim in claims)
            }
            for claims, excused in zip(self.entering, self.excused, strict=True)
        ]
        self.together: dict[str | None, Effect] = {}

    def _excused(self, fault: Fault) -> list[Finding]:
        """The wrong values, other than its own, that a fault's numbers are derived from."""
        differing = (claim.finding for claim in self.comparisons.differing if claim not in fault.members)
        others = (*self.comparisons.choices, *differing)
        return [finding for finding in others if any(root.rests_on(finding) for root in fault.roots)]

    def conclude(self, index: int) -> None:
        fault, lang = self.faults[index], self.comparisons.run.lang
        leader, unsafe = fault.leader, _has_unsafe(fault)
        weight = max((_Weight(Effect()), *self._weights(index)), key=lambda each: each.effect.shortfall)
        effect, is_own = weight.effect, weight.itself is not None
        leader.details["effect_pct"] = round(100 * effect.shortfall, 1)
        if not effect.shortfall:
            leader.message += f" {sentences.NOT_SHORT(lang)}" * is_unsafe(leader)
            return
        allowed = None if fault.roots[0].spec.is_choice else self.tolerance
        if not unsafe:
            allowed = self.comparisons.run.root.get(SAFE_SIDE_TOLERANCE) / 100
        as_written = max(effect.shortfall, self._as_written(index, weight))
        said = [sentences.EVEN_SO(lang)] if not is_unsafe(leader) else []
        if effect.shortfall > (allowed or 0):
            leader.status, effect = "fail", effect._replace(shortfall=as_written)
            leader.details["effect_pct"] = round(100 * as_written, 1)
        if leader.status != "fail" and as_written > (allowed or 0):
            said.append(sentences.within_digits(as_written, effect.shortfall, lang))
        else:
            said.append(
                sentences.weighed(effect, allowed, self.is_ours or not unsafe, lang, weight.adds_up, is_own)
            )
        leader.message = " ".join([leader.message, *said])

    def _weights(self, index: int) -> Iterator[_Weight]:
        everything = [claim for claims in self.entering for claim in claims]
        for key, alone in self.alone[index].items():
            present = [effects[key] for effects in self.alone if key in effects]
            if len(present) == 1 or not alone.shortfall:
                yield _Weight(alone, self.entering[index])
                continue
            if key not in self.together:
                self.together[key] = self.scales.of_numbers(
                    everything, key, self.comparisons.choices, self.mildest
                )
            joint = self.together[key]
            # Errors that cancel do not fail. Small ones that add up do, unless another fails by itself.
            if max(effect.shortfall for effect in present) <= self.tolerance < joint.shortfall:
                yield _Weight(joint, everything, adds_up=True)
            elif joint.shortfall < alone.shortfall:
                yield _Weight(joint, everything)
            else:
                yield _Weight(alone, self.entering[index])
        for root in self.faults[index].roots:
            if root not in self.scales.entering:
                name = self.comparisons.differing[root]
                yield _Weight(self.scales.of_itself(root, name, self.excused[index]), itself=root)

    def _as_written(self, index: int, weight: _Weight) -> float:
        """The shortfall of the numbers as they stand, which the calculation used."""
        if claim := weight.itself:
            figures = claim.finding.details["declared"], claim.finding.details["expected"]
            return float(1 - min(figures) / max(figures))
        key = weight.effect.key
        return self.scales.of_numbers(weight.claims, key, self.excused[index], self.mildest, True).shortfall
