"""Spectral shapes: curves that can be read at any period, and the points at which they are listed."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

Points = list[list[float]]

POINTS_BETWEEN_CORNERS = 20


def evenly(start: float, stop: float, between: int) -> list[float]:
    """`between` evenly spaced periods after `start`, then `stop`."""
    step = (stop - start) / (between + 1)
    return [start + step * n for n in range(1, between + 1)] + [stop]


class Spectrum:
    _points: Points | None = None

    def sample(self, periods: Sequence[float]) -> Points:
        raise NotImplementedError

    def at(self, period: float) -> float:
        return self.sample((period,))[0][1]

    def periods(self) -> Sequence[float]:
        raise NotImplementedError

    def to_json(self) -> Points:
        if self._points is None:
            self._points = self.sample(self.periods())
        return self._points

    @property
    def points(self) -> Points:
        return self.to_json()


@dataclass
class FourBranches(Spectrum):
    """Rises in a straight line to a plateau, then falls as 1/T and as 1/T²."""

    at_zero: float
    plateau: float
    tb: float
    tc: float
    td: float
    longest: float
    floor: float = 0.0

    def sample(self, periods: Sequence[float]) -> Points:
        plateau, tb, tc, td, floor = self.plateau, self.tb, self.tc, self.td, self.floor
        velocity, displacement = plateau * tc, plateau * tc * td
        points = []
        for period in periods:
            if period >= td and period:
                value = displacement / (period * period)
            elif period >= tc and period:
                value = velocity / period
            elif period >= tb:
                value = plateau
            else:
                value = self.at_zero + (plateau - self.at_zero) * period / tb
            points.append([period, value if value > floor else floor])
        return points

    def periods(self) -> Sequence[float]:
        return _listed_periods(self.tb, self.tc, self.td, self.longest)


@lru_cache(maxsize=16)
def _listed_periods(tb: float, tc: float, td: float, longest: float) -> Sequence[float]:
    count = POINTS_BETWEEN_CORNERS
    if td >= longest:
        return (0.0, tb, tc, *evenly(tc, longest, 2 * count + 1))
    return (0.0, tb, tc, *evenly(tc, td, count), *evenly(td, longest, count))


@dataclass
class Displacement(Spectrum):
    """Follows an acceleration spectrum up to TE, then goes in a straight line to the ground's displacement at TF."""

    acceleration: Spectrum
    gravity: float
    at_te: float
    ground: float
    te: float
    tf: float

    def sample(self, periods: Sequence[float]) -> Points:
        te, factor = self.te, self.gravity / math.tau**2
        points = self.acceleration.sample(periods)
        for point in points:
            period = point[0]
            if period <= te:
                point[1] *= factor * period * period
            else:
                point[1] = self.at_te + (self.ground - self.at_te) * min((period - te) / (self.tf - te), 1.0)
        return points

    def periods(self) -> Sequence[float]:
        early = [period for period in self.acceleration.periods() if period < self.te]
        return [*early, self.te, *evenly(self.te, self.tf, 7), *evenly(self.tf, 1.2 * self.tf, 1)]


@dataclass
class Tabulated(Spectrum):
    """Straight lines between given points; level beyond them."""

    given: Sequence[Sequence[float]]

    def sample(self, periods: Sequence[float]) -> Points:
        return [[period, self.at(period)] for period in periods]

    def at(self, period: float) -> float:
        after = bisect_right(self.given, period, key=lambda point: point[0])
        if after in (0, len(self.given)):
            return self.given[max(after - 1, 0)][1]
        (t0, v0), (t1, v1) = self.given[after - 1], self.given[after]
        return v0 + (v1 - v0) * (period - t0) / (t1 - t0)

    def periods(self) -> Sequence[float]:
        return [point[0] for point in self.given]


@dataclass
class Scaled(Spectrum):
    original: Spectrum
    factor: float
    floor: float = 0.0

    def sample(self, periods: Sequence[float]) -> Points:
        return [
            [period, max(value * self.factor, self.floor)] for period, value in self.original.sample(periods)
        ]

    def periods(self) -> Sequence[float]:
        return self.original.periods()


def ratios(spectrum: Spectrum, reference: Spectrum) -> list[tuple[float, float]]:
    """Spectrum over reference, with the period, at each of the spectrum's points that the reference covers."""
    covered = reference.periods()
    return [
        (value / base, period)
        for period, value in spectrum.points
        if covered[0] <= period <= covered[-1] and (base := reference.at(period)) > 0
    ]
