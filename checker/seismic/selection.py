"""Choosing and scaling accelerograms so that their mean spectrum stays in a band around a target.

A local search swaps one record at a time. It lowers a cost made of each record's distance from the target,
its scale factor and the mean's distance from the target, plus a penalty for leaving the band that is
stiffened until the band holds.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.seismic.trigonometry import Array
from checker.support.errors import refusal

_DIGITS = 4
# Relative distances from the band's edges: the one aimed at, and the least accepted.
_AIMED_MARGIN = 3e-3
_LEAST_MARGIN = 5e-4

# Weights in the cost, against 1 for a single record's squared logarithmic distance from the target.
_SCALING_WEIGHT = 0.05
_MEAN_WEIGHT = 4.0
_STIFFNESSES = (1e2, 3e3, 1e5, 3e6)

_SWAPS_REFINED = 48
_NEWTON_STEPS = 6
_STEP_LENGTHS = np.array([0, 0.01, 0.04, 0.15, 0.4, 1])
_MOST_STARTS = 24
_SETS_COMPARED = 4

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
    members: _Indices
    scales: Array
    cost: float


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
    found: list[tuple[float, Selection]] = []
    for start in search.starts():
        trial = search.refined(start[None], search.preferred[start][None], _STIFFNESSES[0])
        # After the first failures, go for the band at once rather than drift back to the same easy set.
        for stiffness in _STIFFNESSES[1 if search.failures > 1 else 0 :]:
            trial = search.descended(trial, stiffness)
            if selection := search.accepted(trial):
                found.append((float(search.cost(trial.members, trial.scales, 0)), selection))
                break
        else:
            search.note_failure(trial)
        if len(found) == _SETS_COMPARED:
            break
    return min(found)[1] if found else None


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
        # A record's own cost is least_cost + (1 + _SCALING_WEIGHT)·ln(scale/ideal)².
        self.ideal = np.exp(-level / (1 + _SCALING_WEIGHT))
        self.least_cost = logs.var(axis=1) + level**2 * _SCALING_WEIGHT / (1 + _SCALING_WEIGHT)
        self.preferred = self.allowed(self.ideal)
        self.failures = 0
        self.nearest_miss: _Trial | None = None

    def allowed(self, scales: Array) -> Array:
        return np.clip(scales, self.smallest, self.largest)

    def own_cost(self, members: _Indices, scales: Array) -> Array:
        stretch = np.log(scales / self.ideal[members])
        cost: Array = self.least_cost[members] + (1 + _SCALING_WEIGHT) * stretch**2
        return cost

    def mean(self, members: _Indices, scales: Array) -> Array:
        return (scales[..., None, :] @ self.ratios[members])[..., 0, :] / self.count

    def excess(self, mean: Array) -> Array:
        return mean - np.clip(mean, self.floor, self.ceiling)

    def mean_cost(self, mean: Array, stiffness: float) -> Array:
        cost: Array = (_MEAN_WEIGHT * (mean - 1) ** 2 + stiffness * self.excess(mean) ** 2).mean(axis=-1)
        return cost

    def cost(self, members: _Indices, scales: Array, stiffness: float) -> Array:
        own: Array = self.own_cost(members, scales).mean(axis=-1)
        return own + self.mean_cost(self.mean(members, scales), stiffness)

    def starts(self) -> Iterator[_Indices]:
        """The closest records, those a mix of any size leans on, then shaken copies of the nearest miss."""
        records = len(self.ratios)
        alone = self.own_cost(np.arange(records), self.preferred)
        shares = self.cheapest_mix(alone)
        if shares is None:
            return
        closest = np.argsort(alone, kind="stable")[: self.count]
        yield closest
        if records == self.count:
            return
        yield np.lexsort((alone, -shares))[: self.count]
        # RandomState's stream is frozen, so the answer does not change with NumPy's version.
        random = np.random.RandomState(0)
        for attempt in range(2, _MOST_STARTS):
            base = self.nearest_miss.members if self.nearest_miss else closest
            kept = random.permutation(base)[: self.count // 2 if attempt % 2 else 0]
            others = np.setdiff1d(np.arange(records), kept)
            yield np.concatenate([kept, random.permutation(others)[: self.count - len(kept)]])

    def cheapest_mix(self, costs: Array) -> Array | None:
        """Each record's share in a compatible mix of any number of them. None proves that no set exists."""
        from scipy.optimize import LinearConstraint, milp

        band = LinearConstraint(self.ratios.T / self.count, self.lower, self.upper)
        mix = milp(costs / self.preferred, constraints=band, bounds=(0, self.largest))
        if mix.x is None:
            infeasible = mix.status == 2
            return None if infeasible else np.zeros_like(costs)
        shares: Array = mix.x / self.preferred
        return shares

    def note_failure(self, trial: _Trial) -> None:
        self.failures += 1
        if self.nearest_miss is None or trial.cost < self.nearest_miss.cost:
            self.nearest_miss = trial

    def descended(self, trial: _Trial, stiffness: float) -> _Trial:
        trial = self.refined(trial.members[None], trial.scales[None], stiffness)
        while len(self.ratios) > self.count:
            better = self.refined(*self.promising_swaps(trial, stiffness), stiffness)
            if better.cost >= trial.cost * (1 - 1e-3):
                break
            trial = better
        return trial

    def promising_swaps(self, trial: _Trial, stiffness: float) -> tuple[_Indices, Array]:
        """Every swap of one record, roughly rescaled by least squares; the cheapest are kept."""
        outside = np.setdiff1d(np.arange(len(self.ratios)), trial.members)
        mean = self.mean(trial.members, trial.scales)
        # Aim at the present mean, drawn well inside the band.
        inset = min(self.ceiling - self.floor, self.floor / 2) / 3
        goal = np.clip(mean, self.floor + inset, self.ceiling - inset) * self.count
        # The ridge holds factors near their preferred values, the more so the less room they have.
        room = math.log(self.largest / self.smallest) + 1e-6
        ridge = len(goal) * (self.count / math.sqrt(stiffness) + (0.2 / room) ** 2) / self.preferred**2
        new = self.ratios[outside]
        members, scales, costs = [], [], []
        for leaving in range(self.count):
            kept = np.delete(trial.members, leaving)
            old = self.ratios[kept]
            inverse = np.linalg.inv(old @ old.T + np.diag(ridge[kept]))
            without_new = inverse @ (old @ goal + ridge[kept] * self.preferred[kept])
            overlap = new @ old.T
            giving_way = overlap @ inverse
            pull = new @ goal - overlap @ without_new + ridge[outside] * self.preferred[outside]
            resistance = (new * new).sum(axis=1) - (overlap * giving_way).sum(axis=1) + ridge[outside]
            new_scale = self.allowed(pull / resistance)[:, None]
            old_scales = self.allowed(without_new - new_scale * giving_way)
            members.append(np.column_stack([np.tile(kept, (len(outside), 1)), outside]))
            scales.append(np.hstack([old_scales, new_scale]))
            means = (old_scales @ old + new_scale * new) / self.count
            own = self.own_cost(members[-1], scales[-1]).mean(axis=1)
            costs.append(own + self.mean_cost(means, stiffness))
        cheapest = np.argsort(np.concatenate(costs), kind="stable")[:_SWAPS_REFINED]
        return np.vstack(members)[cheapest], np.vstack(scales)[cheapest]

    def refined(self, members: _Indices, scales: Array, stiffness: float) -> _Trial:
        """The best of several sets, once projected Gauss-Newton steps have tuned the factors of each."""
        each = np.arange(len(members))
        for _ in range(_NEWTON_STEPS):
            step = self.newton_step(members, scales, stiffness)
            tried = self.allowed(scales[:, None] + _STEP_LENGTHS[:, None] * step[:, None])
            costs = self.cost(members[:, None], tried, stiffness)
            scales = tried[each, costs.argmin(axis=1)]
        best = costs.min(axis=1).argmin()
        return _Trial(members[best], scales[best], float(costs[best].min()))

    def newton_step(self, members: _Indices, scales: Array, stiffness: float) -> Array:
        slopes = self.ratios[members] / self.count
        mean = self.mean(members, scales)
        excess, periods = self.excess(mean), mean.shape[1]
        own = (1 + _SCALING_WEIGHT) / self.count / scales
        force = (_MEAN_WEIGHT * (mean - 1) + stiffness * excess) / periods
        gradient = (slopes @ force[..., None])[..., 0] + own * np.log(scales / self.ideal[members])
        free = ~np.where(gradient > 0, scales <= self.smallest, scales >= self.largest)
        slopes *= free[..., None]
        curvature = (_MEAN_WEIGHT + stiffness * (excess != 0)) / periods
        hessian = (slopes * curvature[:, None]) @ slopes.transpose(0, 2, 1)
        hessian += np.eye(self.count) * (own / scales)[..., None]
        return -np.linalg.solve(hessian, (gradient * free)[..., None])[..., 0]

    def accepted(self, trial: _Trial) -> Selection | None:
        order = np.argsort(trial.members)
        members = trial.members[order]
        scales = tuple(float(f"{scale:.{_DIGITS}g}") for scale in trial.scales[order])
        mean = self.mean(members, np.array(scales))
        least, most = float(mean.min()), float(mean.max())
        if least < self.lower * (1 + _LEAST_MARGIN) or most > self.upper * (1 - _LEAST_MARGIN):
            return None
        return Selection(tuple(members.tolist()), scales, least, most, math.sqrt(((mean - 1) ** 2).mean()))
