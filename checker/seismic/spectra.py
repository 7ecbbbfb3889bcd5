"""Spectral shapes: curves that can be read at any period, and the points at which they are listed."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

Points = list[list[float]]

POINTS_BETWEEN_CORNERS = 20


def evenly(start: float, stop: float, between: int) -> list[float]:
    """`between` evenly spaced periods after `start`, then `stop`."""
    step = (stop - start) / (between + 1)
    return [start + step * n for n in range(1, between + 1)] + [stop]


class Spectrum:
    def at(self, period: float) -> float:
        raise NotImplementedError

    def periods(self) -> list[float]:
        raise NotImplementedError

    @cached_property
    def points(self) -> Points:
        at = self.at
        return [[period, at(period)] for period in self.periods()]

    def to_json(self) -> Points:
        return self.points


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

    def at(self, period: float) -> float:
        if period >= self.td:
            value = self.plateau * self.tc * self.td / (period * period)
        elif period >= self.tc:
            value = self.plateau * self.tc / period
        elif period >= self.tb:
            value = self.plateau
        else:
            value = self.at_zero + (self.plateau - self.at_zero) * period / self.tb
        return value if value > self.floor else self.floor

    def periods(self) -> list[float]:
        count = POINTS_BETWEEN_CORNERS
        if self.td >= self.longest:
            return [0.0, self.tb, self.tc, *evenly(self.tc, self.longest, 2 * count + 1)]
        return [
            0.0,
            self.tb,
            self.tc,
            *evenly(self.tc, self.td, count),
            *evenly(self.td, self.longest, count),
        ]


@dataclass
class Displacement(Spectrum):
    """Follows an acceleration spectrum up to TE, then goes in a straight line to the ground's displacement at TF."""

    acceleration: Spectrum
    gravity: float
    at_te: float
    ground: float
    te: float
    tf: float

    def at(self, period: float) -> float:
        if period <= self.te:
            return self.acceleration.at(period) * self.gravity * (period / math.tau) ** 2
        share = min((period - self.te) / (self.tf - self.te), 1.0)
        return self.at_te + (self.ground - self.at_te) * share

    def periods(self) -> list[float]:
        early = [period for period in self.acceleration.periods() if period < self.te]
        return [*early, self.te, *evenly(self.te, self.tf, 7), *evenly(self.tf, 1.2 * self.tf, 1)]


@dataclass
class Tabulated(Spectrum):
    """Straight lines between given points; level beyond them."""

    given: Sequence[Sequence[float]]

    def at(self, period: float) -> float:
        after = bisect_right(self.given, period, key=lambda point: point[0])
        if after in (0, len(self.given)):
            return self.given[max(after - 1, 0)][1]
        (t0, v0), (t1, v1) = self.given[after - 1], self.given[after]
        return v0 + (v1 - v0) * (period - t0) / (t1 - t0)

    def periods(self) -> list[float]:
        return [point[0] for point in self.given]


@dataclass
class Scaled(Spectrum):
    original: Spectrum
    factor: float
    floor: float = 0.0

    def at(self, period: float) -> float:
        return max(self.original.at(period) * self.factor, self.floor)

    def periods(self) -> list[float]:
        return self.original.periods()


def ratios(spectrum: Spectrum, reference: Spectrum) -> list[tuple[float, float]]:
    """Spectrum over reference, with the period, at each of the spectrum's points that the reference covers."""
    covered = reference.periods()
    return [
        (value / base, period)
        for period, value in spectrum.points
        if covered[0] <= period <= covered[-1] and (base := reference.at(period)) > 0
    ]
