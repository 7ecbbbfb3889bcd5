"""Looks on the hazard grid for the points that give some declared values."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.review.declared.digits import Span
from checker.seismic import grid
from checker.seismic.trigonometry import Array

PARAMETERS = ("ag", "F0", "Tc_star")
"""The values that the grid gives, in its order."""

_PATTERN = np.array([(north, east) for north in range(-2, 3) for east in range(-2, 3)]) / 2
_SHRINK = 0.6
_FINEST_DEG = 1e-5


class Wanted(NamedTuple):
    parameter: str
    return_period: float
    span: Span


class Target:
    """Declared values, as the spans that the grid must give for them."""

    def __init__(self, wanted: Sequence[Wanted]) -> None:
        self.periods = sorted({each.return_period for each in wanted})
        self.rows = [self.periods.index(each.return_period) for each in wanted]
        self.columns = [PARAMETERS.index(each.parameter) for each in wanted]
        self.low, self.high = np.array([each.span for each in wanted]).T

    def values(self, sites: grid.Sites, method: str) -> Array:
        """A row for each site, with a column for each wanted value."""
        return sites.hazard(self.periods, method)[:, self.rows, self.columns]

    def excess(self, values: Array) -> Array:
        """How far outside its span each value lies, in widths of the span."""
        outside = np.maximum(np.maximum(self.low - values, values - self.high), 0) / (self.high - self.low)
        return np.where(np.isnan(outside), np.inf, outside)

    def reaches(self, least: Array, most: Array, margin: float) -> NDArray[np.bool_]:
        """Which spans meet a range of values, widened by a fraction."""
        met: NDArray[np.bool_] = (self.low <= most * (1 + margin)) & (self.high >= least * (1 - margin))
        return met


def misfit(excess: Array) -> Array:
    """Zero where all fit. It grows slowly, so that one wild value does not pull the point from the others."""
    total: Array = np.log1p(4 * excess).sum(axis=-1)
    return total


def closed_in(
    lat: Array, lon: Array, radius: float, misfit_at: Callable[[Array, Array], Array], until_all: bool = False
) -> tuple[Array, Array, Array]:
    """Each starting point moved to the best one around it, and their misfits.

    It stops once one point fits or, with `until_all`, once every point does.
    """
    best = misfit_at(lat, lon)
    lat, lon = lat.copy(), lon.copy()
    while radius > _FINEST_DEG and (best.any() if until_all else best.all()):
        moving = np.flatnonzero(best)
        lats, lons = lat[moving, None] + radius * _PATTERN[:, 0], lon[moving, None] + radius * _PATTERN[:, 1]
        found = misfit_at(lats.ravel(), lons.ravel()).reshape(lats.shape)
        chosen = np.arange(len(moving)), found.argmin(axis=1)
        lat[moving], lon[moving], best[moving] = lats[chosen], lons[chosen], found[chosen]
        radius *= _SHRINK
    return lat, lon, best
