"""Makes one finding of each mistake in the declared numbers."""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import TypeVar

import numpy as np

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import is_known
from checker.review import sentences
from checker.review.causes import diagnose_numbers
from checker.review.declared.claims import Claim
from checker.review.declared.variations import value_in
from checker.review.doubts import raise_doubt
from checker.review.effect import Scales
from checker.review.numbers import Comparisons
from checker.review.site.explanation import target_of
from checker.review.site.fingerprint import FEWEST_VALUES, SAME_PLACE_KM, distance_km, one_place, points_with
from checker.review.site.placings import RETURN_PERIOD
from checker.review.weighing import Fault, is_unsafe, weigh
from checker.seismic.trigonometry import Array
from checker.support.text import format_number

ANOTHER_SITE = "another_site"
_PLAINLY_FOREIGN = 1.1
_NEGLIGIBLE = 1.0005
_GROSS = 1.5

T = TypeVar("T")


def leader_of(findings: Sequence[Finding]) -> Finding:
    """The finding that can stand for the others."""

    def prominence(finding: Finding) -> tuple[bool, ...]:
        frame = finding.frame
        is_leading = frame.scope is None or frame.key == frame.run.law.names.scopes[frame.scope].leading
        return finding.status == "fail", is_unsafe(finding), is_leading

    return max(findings, key=prominence)


def unite(findings: Sequence[Finding]) -> None:
    leader = leader_of(findings)
    for finding in findings:
        if finding is not leader:
            finding.follow(leader)
            if finding.status == "fail":
                finding.status = "warning"


def unite_alike(findings: Sequence[Finding], shared: Callable[[Finding], Hashable]) -> None:
    for group in _grouped(findings, list(map(shared, findings))):
        unite(group)


class Faults:
    def __init__(self, comparisons: Comparisons) -> None:
        self._comparisons = comparisons
        self._run = comparisons.run
        self._roots = [c for c in comparisons.claims if c in comparisons.differing and not c.finding.cause]

    def judge(self) -> None:
        comparisons = self._comparisons
        if trusted := [claim for claim in comparisons.claims if claim.trusted and claim.spec.input]:
            unite([claim.finding for claim in trusted])
            self._trace(trusted, [trusted[0].finding.leader])
        for finding in comparisons.choices:
            if finding.status == "fail" and (effect := self._scales.of_choice(finding)).shortfall:
                finding.details["effect_pct"] = round(100 * effect.shortfall, 1)
        if self._roots:
            self._name_causes()
            self._conclude([self._fault(group) for group in self._groups()])
        waiting = [
            c.finding for c in comparisons.claims if c.finding.needs and not c.trusted and not c.finding.cause
        ]
        idle = [c.finding for c in comparisons.claims if c.finding.trusted and not c.trusted]
        unite_alike(waiting, lambda finding: finding.needs)
        if idle:
            unite(idle)

    @cached_property
    def _scales(self) -> Scales:
        comparisons = self._comparisons
        return Scales(
            comparisons.agreement,
            comparisons.explanation,
            comparisons.claims,
            set(comparisons.right),
            comparisons.differing,
        )

    def _name_causes(self) -> None:
        comparisons = self._comparisons
        agreement, choices = comparisons.agreement, comparisons.choices
        bases = [agreement.as_declared(choices), agreement] if choices else [agreement]
        if any(_departure(root.finding) > _NEGLIGIBLE for root in self._roots):
            diagnose_numbers(bases, comparisons.claims, self._roots, comparisons.slips)
        unexplained = [
            root for root in self._roots if root.spec.input and "likely_cause" not in root.finding.details
        ]
        # One wrong number at a limit state is a slip of the pen; another site's page changes them all.
        states = [root.key for root in unexplained]
        foreign = [claim for claim in comparisons.explanation.inputs if states.count(claim.key) > 1]
        if not _is_beyond_chance(foreign):
            return
        self._trace(foreign, [root.finding for root in unexplained if root in foreign])

    def _trace(self, hazard: list[Claim], findings: list[Finding]) -> None:
        """Says in the findings where the declared hazard belongs, if that is one place."""
        run, comparisons = self._run, self._comparisons

        def has_periods(each: Run) -> bool:
            return all(is_known(value_in(each, RETURN_PERIOD, claim.key)) for claim in hazard)

        if len(hazard) < FEWEST_VALUES or not has_periods(run):
            return
        # A declared probability of 100% leaves the designer's own basis with no return period.
        runs = list(
            filter(has_periods, (basis(comparisons.agreement.run) for basis in comparisons.explanation.bases))
        )
        # Nearly all programs round. Allowing for truncation at once would leave fewer places unique.
        targets = (target_of(each, hazard, comparisons.claims, cut) for cut in (False, True) for each in runs)
        fitting = map(points_with, targets)
        if points := next(filter(None, fitting), None):
            for finding in findings:
                _say_where(finding, points)

    def _groups(self) -> list[list[Claim]]:
        """By named cause; else by parameter, with the hazard parameters that are wrong together as one."""
        plain = [root for root in self._roots if "likely_cause" not in root.finding.details]
        hazard = [root for root in plain if root.spec.input]
        is_one_hazard = len({root.key for root in hazard}) < len(hazard)
        origins = [
            root.finding.details.get("likely_cause")
            or (None if is_one_hazard and root.spec.input else root.name)
            for root in self._roots
        ]
        return _grouped(self._roots, origins)

    def _fault(self, roots: list[Claim]) -> Fault:
        findings = [root.finding for root in roots]
        members = [claim for claim in self._comparisons.differing if claim.finding.leader in findings]
        # A grossly wrong number speaks for the others, whichever side it is on.
        gross = [finding for finding in findings if _departure(finding) > _GROSS]
        return Fault(leader_of(gross or findings), roots, members)

    def _conclude(self, faults: list[Fault]) -> None:
        weigh(faults, self._scales, self._comparisons)
        doubted: dict[str, list[Finding]] = {}
        for fault in faults:
            leader = fault.leader
            for root in fault.roots:
                root.finding.follow(leader)
            if doubt := raise_doubt(leader, fault.roots):
                doubted.setdefault(doubt, []).append(leader)
            if leader.status == "fail":
                leader.details["direction"] = "unsafe"
            for choice in self._comparisons.choices:
                if choice.status == "fail" and choice.subject == fault.roots[0].spec.follows:
                    leader.follow(choice)
        for group in doubted.values():
            unite(group)


def _departure(finding: Finding) -> float:
    """How many times the declared number is larger, or smaller, than the required one."""
    figures = finding.details["declared"], finding.details["expected"]
    if "direction" not in finding.details:
        return 1.0
    return float(max(figures) / min(figures)) if min(figures) > 0 else math.inf


def _is_beyond_chance(hazard: Sequence[Claim]) -> bool:
    """Three numbers a little off the site's own are those of some other place one time in five."""
    departures = [_departure(claim.finding) for claim in hazard]
    return len(hazard) > FEWEST_VALUES or (
        min(departures, default=1) > 1 and max(departures) > _PLAINLY_FOREIGN
    )


def _say_where(finding: Finding, points: tuple[Array, Array]) -> None:
    run, place = finding.frame.run, one_place(*points)
    here = value_in(run, "map_position")
    if place is None:
        if (
            is_known(here)
            and (nearest := float(distance_km(here[0], here[1], *points).min())) > SAME_PLACE_KM
        ):
            finding.message += " " + sentences.NOWHERE_NEAR(run.lang, distance=f"{nearest:.0f}")
        return
    site: dict[str, object] = {
        "lat": round(place.lat, 4),
        "lon": round(place.lon, 4),
        "municipality": place.municipality,
    }
    if not is_known(here):
        finding.message += " " + sentences.SOMEWHERE(run.lang, municipality=place.municipality)
        finding.details["matching_site"] = site | {"distance_km": None}
        return
    distance = float(distance_km(here[0], here[1], np.array([place.lat]), np.array([place.lon]))[0])
    shown = format_number(distance, run.lang, 0 if distance >= 10 else 1)
    finding.details |= {
        "matching_site": site | {"distance_km": round(distance, 1)},
        "likely_cause": sentences.ELSEWHERE(run.lang, municipality=place.municipality, distance=shown),
        "mistakes": [ANOTHER_SITE],
    }


def _grouped(items: Sequence[T], keys: Sequence[Hashable]) -> list[list[T]]:
    groups: dict[Hashable, list[T]] = {}
    for item, key in zip(items, keys, strict=True):
        groups.setdefault(key, []).append(item)
    return list(groups.values())
