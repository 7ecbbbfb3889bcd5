"""Choosing and scaling accelerograms so that their mean spectrum stays in a band around a target.

A local search swaps one record at a time, from several starts. Each set is given its best factors exactly, and
costs its mean's squared distance from the target, plus a steep penalty for leaving the band.
Among sets that fit about equally, records that are each near the target and lightly scaled cost less.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.seismic.trigonometry import Array
from checker.support.errors import refusal

_DIGITS = 4
# Relative distances from the band's edges: the one aimed at, and the least accepted once factors are rounded.
_AIMED_MARGIN = 6e-4
_LEAST_MARGIN = 1e-5

# Weights in the cost, against 1 for the squared misfit.
_WIDENING_WEIGHT = 1e5
_RECORD_WEIGHT = 1e-5
# Within a record's own cost, that of its squared logarithmic factor.
_SCALING_WEIGHT = 0.05

_SWAPS_FITTED, _SWAPS_AT_ONCE = 48, 6
_STARTS = 12

_Indices = NDArray[np.intp]


class Selection(NamedTuple):
    indices: tuple[int, ...]
    scales: tuple[float, ...]
    """One for each index, with four significant digits."""
    min_ratio: float
    max_ratio: float
    misfit: float
    """Root mean square of mean/target − 1."""


class _Trial(NamedTuple):
    cost: float
    members: tuple[int, ...]
    scales: tuple[float, ...]


def select_records(
    spectra: ArrayLike, target: ArrayLike, count: int, lower: float, upper: float | None, max_scale: float
) -> Selection | None:
    """`count` rows of `spectra`, scaled so that lower ≤ mean/target ≤ upper at every period.

    The same input gives the same answer. None means that no set was found: the search is not exhaustive.
    """
    ratios = _checked_ratios(spectra, target, count, max_scale)
    if len(ratios) < count:
        return None
    search = _Search(ratios, count, lower, math.inf if upper is None else upper, max_scale)
    for start in search.starts():
        search.descend(start)
    return next(filter(None, map(search.accepted, sorted(search.trials.values()))), None)


def _checked_ratios(spectra: ArrayLike, target: ArrayLike, count: int, max_scale: float) -> Array:
    if count < 1:
        raise refusal("must be at least 1.", "deve essere almeno 1.", field="count")
    if not 1 <= max_scale < math.inf:
        raise refusal(
            "must be a number of at least 1.", "deve essere un numero non minore di 1.", field="max_scale"
        )
    rows, wanted = np.asarray(spectra, dtype=np.float64), np.asarray(target, dtype=np.float64)
    if not len(rows):
        return rows
    same_periods = wanted.ndim == 1 and wanted.size > 0 and rows.shape[1:] == wanted.shape
    if not same_periods or not all(((each > 0) & np.isfinite(each)).all() for each in (rows, wanted)):
        raise refusal(
            "the spectra and the target must have a positive ordinate at each of the same periods.",
            "gli spettri e lo spettro di riferimento devono avere ordinate positive agli stessi periodi.",
            field="spectra",
        )
    return rows / wanted


def _last_digit(value: float) -> float:
    return 10.0 ** (math.floor(math.log10(value)) + 1 - _DIGITS)


def _constrained_minimum(curvature: Array, pull: Array, rows: Array, least: Array) -> Array:
    """The x that minimises x·curvature·x − 2·pull·x with rows·x ≥ least, by Lawson and Hanson's reduction."""
    from scipy.optimize import nnls

    back = np.linalg.inv(np.linalg.cholesky(curvature)).T
    free: Array = back @ (pull @ back)
    lacking = least - rows @ free
    if lacking.max() <= 0:
        return free
    dual, unit = np.vstack([(rows @ back).T, lacking]), np.append(np.zeros(len(free)), 1)
    residual = dual @ nnls(dual, unit, maxiter=30 * len(least))[0] - unit
    held: Array = free - back @ residual[:-1] / min(residual[-1], -1e-300)
    return held


class _Search:
    def __init__(self, ratios: Array, count: int, lower: float, upper: float, max_scale: float) -> None:
        self.ratios, self.count, self.lower, self.upper = ratios, count, lower, upper
        self.floor, self.ceiling = lower * (1 + _AIMED_MARGIN), upper * (1 - _AIMED_MARGIN)
        # Limits are rounded inwards, so that a rounded factor cannot cross them.
        small, large = _last_digit(1 / max_scale), _last_digit(max_scale)
        self.smallest = math.ceil(1 / max_scale / small - 1e-9) * small
        self.largest = math.floor(max_scale / large + 1e-9) * large
        logs = np.log(ratios)
        level = logs.mean(axis=1)
        self.preferred = self.allowed(np.exp(-level / (1 + _SCALING_WEIGHT)))
        stretch = np.log(self.preferred)
        self.own_cost = logs.var(axis=1) + (level + stretch) ** 2 + _SCALING_WEIGHT * stretch**2
        self.trials: dict[tuple[int, ...], _Trial] = {}

    def allowed(self, scales: Array) -> Array:
        return np.clip(scales, self.smallest, self.largest)

    def excess(self, mean: Array) -> Array:
        return mean - np.clip(mean, self.floor, self.ceiling)

    def starts(self) -> Iterator[_Indices]:
        """The closest records, those that mixes of any size lean on, then random sets and shaken copies of the best."""
        from scipy.optimize import nnls

        records, shares = len(self.ratios), self.cheapest_mix()
        if shares is None:
            return
        yield np.argsort(self.own_cost, kind="stable")[: self.count]
        nearest_mix = nnls(self.ratios.T, np.ones(self.ratios.shape[1]), maxiter=30 * records)[0]
        for mix in (shares, nearest_mix):
            yield np.lexsort((self.own_cost, -mix * self.ratios.mean(axis=1)))[: self.count]
        # RandomState's stream is frozen, so the answer does not change with NumPy's version.
        random = np.random.RandomState(0)
        for attempt in range(3, _STARTS):
            kept = random.permutation(min(self.trials.values()).members)[
                : self.count // 2 if attempt % 2 else 0
            ]
            others = np.setdiff1d(np.arange(records), kept)
            yield np.concatenate([kept, random.permutation(others)[: self.count - len(kept)]])

    def cheapest_mix(self) -> Array | None:
        """Each record's factor in a compatible mix of any number of them. None proves that no set exists."""
        from scipy.optimize import LinearConstraint, milp

        band = LinearConstraint(self.ratios.T / self.count, self.lower, self.upper)
        mix = milp(self.own_cost / self.preferred, constraints=band, bounds=(0, self.largest))
        if mix.x is None:
            infeasible = mix.status == 2
            return None if infeasible else np.zeros_like(self.own_cost)
        shares: Array = mix.x
        return shares

    def descend(self, start: _Indices) -> None:
        trial = self.fitted(start)
        while len(self.ratios) > self.count:
            swaps = self.promising_swaps(trial)
            for first in range(0, len(swaps), _SWAPS_AT_ONCE):
                better = min(map(self.fitted, swaps[first : first + _SWAPS_AT_ONCE]))
                if better.cost < trial.cost * (1 - 1e-3):
                    trial = better
                    break
            else:
                return

    def promising_swaps(self, trial: _Trial) -> _Indices:
        """Every swap of one record, roughly rescaled by least squares; the cheapest are kept."""
        inside = np.array(trial.members)
        outside = np.setdiff1d(np.arange(len(self.ratios)), inside)
        # Aim at the target, and past it where the present mean leaves the band.
        goal = (1 - self.excess(np.array(trial.scales) @ self.ratios[inside] / self.count)) * self.count
        # The ridge holds factors near their preferred values, the more so the less room they have.
        room = math.log(self.largest / self.smallest) + 1e-6
        ridge = len(goal) * (0.2 / room) ** 2 / self.preferred**2
        new = self.ratios[outside]
        members, costs = [], []
        for leaving in range(self.count):
            kept = np.delete(inside, leaving)
            old = self.ratios[kept]
            inverse = np.linalg.inv(old @ old.T + np.diag(ridge[kept]))
            without_new = inverse @ (old @ goal + ridge[kept] * self.preferred[kept])
            overlap = new @ old.T
            giving_way = overlap @ inverse
            pull = new @ goal - overlap @ without_new + ridge[outside] * self.preferred[outside]
            resistance = (new * new).sum(axis=1) - (overlap * giving_way).sum(axis=1) + ridge[outside]
            new_scale = self.allowed(pull / resistance)[:, None]
            means = (self.allowed(without_new - new_scale * giving_way) @ old + new_scale * new) / self.count
            members.append(np.column_stack([np.tile(kept, (len(outside), 1)), outside]))
            own = _RECORD_WEIGHT * self.own_cost[members[-1]].mean(axis=1)
            costs.append(own + ((means - 1) ** 2 + 10 * self.excess(means) ** 2).mean(axis=1))
        return np.vstack(members)[np.argsort(np.concatenate(costs), kind="stable")[:_SWAPS_FITTED]]

    def fitted(self, chosen: _Indices) -> _Trial:
        members = tuple(sorted(chosen.tolist()))
        if members not in self.trials:
            rows = np.array(members)
            slopes, preferred = self.ratios[rows].T / self.count, self.preferred[rows]
            scales = self.best_scales(slopes, preferred)
            mean, own = slopes @ scales, self.own_cost[rows] + (scales / preferred - 1) ** 2
            cost = ((mean - 1) ** 2 + _WIDENING_WEIGHT * self.excess(mean) ** 2).mean()
            self.trials[members] = _Trial(cost + _RECORD_WEIGHT * own.mean(), members, tuple(scales.tolist()))
        return self.trials[members]

    def best_scales(self, slopes: Array, preferred: Array) -> Array:
        """The unknowns are the factors, then the widening of the band."""
        periods, ridge = len(slopes), _RECORD_WEIGHT / self.count / preferred**2
        curvature = np.diag(np.append(ridge, _WIDENING_WEIGHT))
        curvature[:-1, :-1] += slopes.T @ slopes / periods
        pull = np.append(slopes.mean(axis=0) + ridge * preferred, 0)
        each, sizes = np.eye(self.count), (periods, periods, self.count, self.count)
        rows = np.column_stack([np.vstack([slopes, -slopes, each, -each]), np.repeat([1, 1, 0, 0], sizes)])
        least = np.repeat([self.floor, -self.ceiling, self.smallest, -self.largest], sizes)
        binding = np.isfinite(least)
        return self.allowed(_constrained_minimum(curvature, pull, rows[binding], least[binding])[:-1])

    def accepted(self, trial: _Trial) -> Selection | None:
        scales = tuple(float(f"{scale:.{_DIGITS}g}") for scale in trial.scales)
        mean = np.array(scales) @ self.ratios[list(trial.members)] / self.count
        least, most = float(mean.min()), float(mean.max())
        if least < self.lower * (1 + _LEAST_MARGIN) or most > self.upper * (1 - _LEAST_MARGIN):
            return None
        return Selection(trial.members, scales, least, most, math.sqrt(((mean - 1) ** 2).mean()))
