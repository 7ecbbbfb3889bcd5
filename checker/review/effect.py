"""Weighs wrong declared values by what they do to the seismic action."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import is_known
from checker.review.declared.agreement import Agreement, Curve
from checker.review.declared.claims import Claim
from checker.review.declared.variations import Pins, as_declared, pin, value_in
from checker.review.site.explanation import Explanation

WEIGHED = ("weighed_spectrum", "reviewed_spectrum")
"""The values of the rules that stand for the action."""
_NEGLIGIBLE = 5e-4


class Effect(NamedTuple):
    shortfall: float = 0.0
    """A fraction of the required action."""
    key: str | None = None
    period: float | None = None


def worst(effects: Iterable[Effect]) -> Effect:
    return max(effects, key=lambda effect: effect.shortfall, default=Effect())


def limit_states(run: Run) -> list[str | None]:
    return [frame.key for frame in run.each(run.law.values[WEIGHED[0]].scope)]


def effect_between(used: Run, required: Run, key: str | None) -> Effect:
    """The worst shortfall of one run's spectra at a limit state, against another's."""
    pairs = ((value_in(used, name, key), value_in(required, name, key)) for name in WEIGHED)
    found = worst(_between(*pair, key) for pair in pairs if all(map(is_known, pair)) and pair[0] != pair[1])
    return found if found.shortfall > _NEGLIGIBLE else Effect()


def _between(used: Curve, required: Curve, key: str | None) -> Effect:
    periods = [*required.periods(), *used.periods()[:3]]
    ratio, period = min(
        (value / needed, at)
        for (at, value), (_, needed) in zip(used.sample(periods), required.sample(periods), strict=True)
        if needed > 0
    )
    return Effect(1 - ratio, key, period)


class Scales:
    """Rebuilds the spectra from the designer's numbers, and holds them against the required ones."""

    def __init__(
        self,
        agreement: Agreement,
        explanation: Explanation,
        claims: Sequence[Claim],
        right: Collection[Claim],
        held_against: Mapping[Claim, str],
    ) -> None:
        self._agreement = agreement
        self._explanation = explanation
        self._run = agreement.run
        self._right = right
        self._held_against = held_against
        entering = self._run.law.upstream(WEIGHED[0])
        self.entering = [
            claim
            for claim in claims
            if claim.name in entering
            and not claim.spec.only_warns
            and not claim.points
            and is_known(value_in(self._run, claim.name, claim.key))
        ]
        """The claims that the spectrum is built from."""
        self._declared_states = [key for key in limit_states(self._run) if any(c.key == key for c in claims)]
        self._milder: dict[str | None, list[Run]] = {}

    def states_of(self, findings: Iterable[Finding]) -> list[str | None]:
        keys = dict.fromkeys(finding.frame.key for finding in findings)
        return (self._declared_states or limit_states(self._run)) if None in keys else list(keys)

    def of_choice(self, finding: Finding) -> Effect:
        used = as_declared(self._run, [finding])
        return worst(effect_between(used, self._run, key) for key in self.states_of([finding]))

    def of_numbers(
        self,
        wrong: Collection[Claim],
        key: str | None,
        excused: Sequence[Finding],
        mildest: bool,
        as_written: bool = False,
    ) -> Effect:
        """The effect of some wrong numbers alone. What is due to the `excused` findings is not laid on them.

        One on the unsafe side is taken as the safest of all that it stands for, unless `as_written`.
        """
        least = Effect(1.0)
        for place in chain([self._run], self._milder_at(key) if mildest else ()):
            for required in dict.fromkeys((place, as_declared(place, excused))):
                used = required.fork(self._pins(wrong, key, required, place is not self._run, as_written))
                least = min(least, effect_between(used, required, key), key=lambda effect: effect.shortfall)
                if not least.shortfall:
                    return least
        return least

    def of_itself(self, claim: Claim, name: str, excused: Sequence[Finding]) -> Effect:
        """For a number or curve that the spectrum is not built from."""
        earlier = [finding for finding in excused if claim.rests_on(finding)]
        agreements = [self._agreement, *([self._agreement.as_declared(earlier)] if earlier else ())]
        effects = (
            worst(
                Effect(max(each.shortfall, 0), claim.key, each.at)
                for each in agreement.deviations(claim, name)
            )
            for agreement in agreements
            if is_known(value_in(agreement.run, name, claim.key))
        )
        return min(effects, key=lambda effect: effect.shortfall)

    def _scale(self, claim: Claim) -> float:
        """From the value that a number is meant as, such as a percentage, to the one that the spectrum takes."""
        meant = value_in(self._run, self._held_against[claim], claim.key)
        return float(value_in(self._run, claim.name, claim.key) / meant) if meant else 1.0

    def _milder_at(self, key: str | None) -> Iterator[Run]:
        if key not in self._milder:
            self._milder[key] = list(self._explanation.milder(key))
        yield from self._milder[key]

    def _pins(
        self, wrong: Collection[Claim], key: str | None, required: Run, is_moved: bool, as_written: bool
    ) -> Pins:
        pins: Pins = {}
        # A number stated for the limit state comes later, and so prevails over one stated for the whole project.
        for claim in sorted(self.entering, key=lambda claim: claim.key is not None):
            if claim.key not in (None, key):
                continue
            if claim in wrong:
                is_doubted = not as_written and claim.finding.details["direction"] == "unsafe"
                value = (claim.favourable if is_doubted else claim.number) * self._scale(claim)
            else:
                value = value_in(
                    self._run if is_moved and claim in self._right else required, claim.name, key
                )
            pin(pins, required, claim.name, key, value)
        return pins
