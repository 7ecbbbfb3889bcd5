"""What is read off a tabulated spectrum to give it the code's shape, and the spectra that follow from it."""

import math
from itertools import pairwise

from checker.seismic.spectra import Spectrum, Tabulated

# The code's plateau spans a factor of 3 in period; a coarse table shows less of it.
_PLATEAU_SPAN = 1.8
_ROUNDING_SLACK = 0.05


def peak(curve: Spectrum) -> float:
    return max(value for _, value in curve.points)


def period_of_peak(curve: Spectrum) -> float | None:
    """The middle of the highest points; none for a curve that never rises."""
    return None if peak(curve) <= curve.points[0][1] else sum(_top(curve, 0)) / 2


def has_plateau(curve: Spectrum) -> bool:
    start, end = _top(curve, 0)
    return end > _PLATEAU_SPAN * start


def middle_of_level(curve: Spectrum) -> float:
    """The middle of a top that is level but for the rounding of its ordinates."""
    return sum(_top(curve, _ROUNDING_SLACK)) / 2


def _top(curve: Spectrum, slack: float) -> tuple[float, float]:
    """The ends of the run of points, round the highest, that lack at most this fraction of it."""
    periods, values = zip(*curve.points, strict=True)
    first = last = values.index(max(values))
    least = values[first] * (1 - slack)
    while first > 0 and values[first - 1] >= least:
        first -= 1
    while last + 1 < len(values) and values[last + 1] >= least:
        last += 1
    return periods[first], periods[last]


def mean_between(curve: Spectrum, start: float, stop: float) -> float:
    """The integral of the polyline, with its ends interpolated, over the length of the range."""
    if stop <= start:
        return curve.at(start)
    inside = [point for point in curve.points if start < point[0] < stop]
    points = [*curve.sample([start]), *inside, *curve.sample([stop])]
    return sum((t1 - t0) * (v0 + v1) for (t0, v0), (t1, v1) in pairwise(points)) / (2 * (stop - start))


def over_frequency(spectrum: Spectrum, power: float) -> Spectrum:
    """Each ordinate times (T/2π)^power: velocity from acceleration with 1, displacement with 2."""
    return Tabulated([[period, value * (period / math.tau) ** power] for period, value in spectrum.points])


def reduced(spectrum: Spectrum, q: float, floor: float | None) -> Spectrum:
    """Divided by q, but up to its peak no lower than the line from its first ordinate to the reduced peak."""
    (start, ground), (end, top) = spectrum.points[0], max(spectrum.points, key=lambda point: point[1])
    rising = Tabulated([[start, ground], [end, top / q]] if end > start else [[start, ground]])
    return Tabulated(
        [
            [period, max(value / q, rising.at(period) if period <= end else 0, floor or 0)]
            for period, value in spectrum.points
        ]
    )
