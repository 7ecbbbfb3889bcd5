"""The one point, datum and interpolation that give all the declared hazard values together."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import is_known
from checker.review.declared.agreement import Agreement
from checker.review.declared.claims import Claim
from checker.review.declared.digits import Span
from checker.review.declared.variations import Slip, as_declared, mistaken, value_in
from checker.review.site.placings import (
    INTERPOLATION,
    RETURN_PERIOD,
    TABLE,
    UNCHANGED,
    Placing,
    Placings,
    shift_to_grid,
)
from checker.review.site.search import PARAMETERS, Target, Wanted, closed_in, misfit
from checker.seismic import grid
from checker.seismic.trigonometry import Array

_SEEDS = 8
_FEWEST_TO_TRACE_A_MISTAKE = 3
"""With fewer declared values, some point of an area would fit almost any mistake."""
_BETWEEN_POINTS = 0.004
"""The fraction by which the hazard between an area's points may lie outside the range at them."""
_ROUGHLY = 0.02
_NO_MILDER = 0.998

Basis = Callable[[Run], Run]
"""How the designer got to the return periods and the hazard, from a place."""


def no_spread(name: str, key: str | None, declared: bool) -> Span:
    return UNCHANGED


class Explanation:
    """`placing` is the project's own when nothing explains at least half of the declared hazard."""

    def __init__(
        self, run: Run, claims: Sequence[Claim], wrong: Sequence[Finding], slips: Callable[[], list[Slip]]
    ) -> None:
        self._run = run
        self._claims = claims
        self._slips = slips
        self.inputs = [
            claim
            for claim in claims
            if claim.spec.input and not claim.trusted and is_known(value_in(run, claim.name, claim.key))
        ]
        self.bases = _bases(self.inputs or claims, wrong)
        self._fits: list[tuple[int, Placing, int]] = []
        """Of each placing tried: how many values it gives, and the index of its variant."""
        self._spreads: dict[tuple[str, str | None], Span] = {}
        self._plausible_points: dict[int, grid.Indices] = {}
        self._site = Placings(run)
        self.placing, self.fitting = self._explain()
        self.is_found = 2 * self.fitting >= max(len(self.inputs), 1)
        self.is_exact = self.fitting >= len(self.inputs)
        if not self.is_found:
            self.placing = self._site.own

    def _explain(self) -> tuple[Placing, int]:
        claims = self.inputs or [claim for claim in self._claims if TABLE in claim.compared.upstream]
        if not claims or not is_known(value_in(self._run, TABLE)):
            return self._site.own, 0
        for index, placing, basis in self._candidates():
            count = self._count(basis(placing.run), claims)
            if count == len(claims):
                return placing, count
            self._fits.append((count, placing, index))
        # The earliest of the best: the stated point before a moved one, the project's method before another.
        count, placing, _ = max(self._fits, key=lambda fit: fit[0])
        return next(self._with_a_mistake(), (placing, count))

    def _candidates(self) -> Iterator[tuple[int, Placing, Basis]]:
        yield 0, self._site.own, self.bases[0]
        tried = [
            (index, variant, basis)
            for basis in self.bases
            for index, variant in enumerate(self._site.variants)
        ]
        yield from tried[1:]
        for index, _, basis in tried if self.inputs and self._site.on_grid else ():
            if moved := self._searched(index, basis, len(self.inputs) / 2):
                yield index, moved, basis

    def _with_a_mistake(self) -> Iterator[tuple[Placing, int]]:
        """Placings at which one usual mistake gives the whole declared hazard."""
        law, count = self._run.law, len(self.inputs)
        reach = frozenset[str]().union(*({claim.name, *claim.compared.upstream} for claim in self.inputs))
        for slip in self._slips() if self.inputs else ():
            if slip.key is not None or reach.isdisjoint(slip.spec.set):
                continue
            moves_site = not law.upstream(TABLE).isdisjoint(slip.spec.set)
            for basis in (partial(_mistaken_on, each, slip) for each in self.bases):
                if not self._could_give(basis(self._run)):
                    continue
                for index, variant in enumerate(self._site.variants):
                    if self._gives_all(basis(variant.run)):
                        yield variant, count
                    elif self._site.on_grid and not moves_site and count >= _FEWEST_TO_TRACE_A_MISTAKE:
                        moved = self._searched(index, basis, count)
                        if moved and self._gives_all(basis(moved.run)):
                            yield moved, count

    def _could_give(self, run: Run) -> bool:
        """Whether each declared value is within reach of a run's, by some variant at some point."""
        for claim in self.inputs:
            value, (low, high) = value_in(run, claim.name, claim.key), self._site.range(claim.name, claim.key)
            if not is_known(value) or not claim.span.meets(
                Span(value * (low - _ROUGHLY), value * (high + _ROUGHLY))
            ):
                return False
        return True

    def _count(self, run: Run, claims: Sequence[Claim]) -> int:
        agreement = Agreement(run, self._claims, no_spread)
        return sum(agreement.match(claim, exactly=not self.inputs) is not None for claim in claims)

    def _gives_all(self, run: Run) -> bool:
        agreement = Agreement(run, self._claims, no_spread)
        return all(agreement.match(claim) for claim in self.inputs)

    def _searched(self, index: int, basis: Basis, fewest: float) -> Placing | None:
        """The best point of the area for a variant, unless under `fewest` values could fit anywhere in it."""
        variant, area = self._site.variants[index], self._site.area
        run = basis(variant.run)
        values = [value_in(run, claim.name, claim.key) for claim in self.inputs]
        if not all(map(is_known, values)):
            return None
        reachable = 0
        for claim, value in zip(self.inputs, values, strict=True):
            low, high = self._site.range(claim.name, claim.key)
            reachable += claim.span.meets(
                Span(value * (low / high - _ROUGHLY), value * (high / low + _ROUGHLY))
            )
        if reachable < fewest:
            return None
        target, method = target_of(run, self.inputs, self._claims), value_in(run, INTERPOLATION)
        north, east = shift_to_grid(variant.run)

        def misfit_at(lat: Array, lon: Array) -> Array:
            found = misfit(target.excess(target.values(grid.Sites(lat + north, lon + east), method)))
            return np.where(area.holds(lat, lon), found, np.inf)

        at_points = target.values(self._site.sites(index), method)[:-1]
        least, most = np.nanmin(at_points, axis=0), np.nanmax(at_points, axis=0)
        if target.reaches(least - (most - least) / 10, most + (most - least) / 10, 0).sum() < fewest:
            return None
        seeds = np.argsort(misfit(target.excess(at_points)), kind="stable")[:_SEEDS]
        lat, lon, found = closed_in(area.lat[seeds], area.lon[seeds], area.spacing, misfit_at)
        best = int(found.argmin())
        return variant.at(round(float(lat[best]), 7), round(float(lon[best]), 7))

    def _plausible(self, index: int) -> grid.Indices:
        """Which points of the area give the declared hazard, or nearly. All of them, if none explains it."""
        if index not in self._plausible_points:
            self._plausible_points[index] = np.flatnonzero(self._is_plausible(index))
        return self._plausible_points[index]

    def _is_plausible(self, index: int) -> NDArray[np.bool_]:
        kept = np.ones(len(self._site.area.lat) + 1, dtype=np.bool_)
        if self.is_exact:
            run = self.placing.run
            for claim in self.inputs:
                column = self._site.table(index, claim.key)[:, PARAMETERS.index(claim.name)]
                here = value_in(run, claim.name, claim.key)
                width = claim.span.high - claim.span.low
                low, high = claim.span if claim.span.meets(Span(here, here)) else (here - width, here + width)
                kept &= (column >= low * (1 - _BETWEEN_POINTS)) & (column <= high * (1 + _BETWEEN_POINTS))
        return kept

    def spread(self, name: str, key: str | None, declared: bool) -> Span:
        """How far the designer's value of a parameter may lie from the explanation's, as factors."""
        here = value_in(self.placing.run, name, key)
        if not self._site.on_grid or name not in PARAMETERS or not self._site.is_tabulated:
            return UNCHANGED
        if declared:
            scale = value_in(self._run, name, key) / here
            return Span(*(factor * scale for factor in self._site.range(name, key))).including(1.0)
        if (name, key) not in self._spreads:
            column = PARAMETERS.index(name)
            columns = [
                self._site.table(at, key)[self._plausible(at), column]
                for at in range(len(self._site.variants))
            ]
            factors = np.concatenate([[here], *columns]) / here
            self._spreads[name, key] = Span(float(np.fmin.reduce(factors)), float(np.fmax.reduce(factors)))
        return self._spreads[name, key]

    def milder(self, key: str | None) -> Iterator[Run]:
        """Runs at the points of the site where the action at a limit state may be at its lowest."""
        if not self._site.on_grid or not self._site.is_tabulated:
            return
        most = max((count for count, _, _ in self._fits), default=0)
        tied = {index for count, _, index in self._fits if count == most or not self.is_found}
        ag, f0, tc = (value_in(self.placing.run, name, key) for name in PARAMETERS)
        lowest = {
            measure: (_NO_MILDER * value, 0, -1) for measure, value in enumerate((ag, ag * f0, ag * f0 * tc))
        }
        for index, variant in enumerate(self._site.variants):
            if self.is_exact or index in tied or variant.changed == self.placing.changed:
                points = self._plausible(index)
                points = points[points < len(self._site.area.lat)]
                measures = np.nan_to_num(self._site.table(index, key)[points].cumprod(axis=1), nan=np.inf)
                for measure, best in enumerate(measures.argmin(axis=0) if len(points) else ()):
                    lowest[measure] = min(
                        lowest[measure], (measures[best, measure], index, int(points[best]))
                    )
        for index, point in dict.fromkeys(
            (index, point) for _, index, point in lowest.values() if point >= 0
        ):
            yield self._site.at_point(index, point)


def target_of(run: Run, inputs: Sequence[Claim], claims: Sequence[Claim], truncated: bool = True) -> Target:
    """What the grid must give for a run to agree with the claims, at the run's return periods."""
    agreement, table, wanted = Agreement(run, claims, no_spread), value_in(run, TABLE), []
    for claim in inputs:
        period, span = value_in(run, RETURN_PERIOD, claim.key), claim.digits.span(claim.number, truncated)
        if is_known(table):
            # Between the grid and the run lie a rounded return period and, perhaps, a mistake.
            plain, (low, high) = table.at(period, claim.name), agreement.derived_span(claim.name, claim.key)
            span = Span(span.low * plain / high, span.high * plain / low)
        else:
            span = Span(span.low * (1 - 0.15 / period), span.high * (1 + 0.15 / period))
        # A hair inside, so that rounding the point found does not take it out again.
        inset = (span.high - span.low) / 200
        wanted.append(Wanted(claim.name, period, Span(span.low + inset, span.high - inset)))
    return Target(wanted)


def _bases(claims: Sequence[Claim], wrong: Sequence[Finding]) -> list[Basis]:
    """The designer's own return periods, where they differ; then those of the wrong choices alone; then the right ones."""
    earlier = [finding for finding in wrong if any(claim.rests_on(finding) for claim in claims)]
    choices = [finding for finding in earlier if finding.check]
    sets = dict.fromkeys((tuple(earlier), tuple(choices), ()))
    return [partial(as_declared, findings=each) for each in sets]


def _mistaken_on(basis: Basis, slip: Slip, run: Run) -> Run:
    return mistaken(basis(run), slip)
