"""Traces declared hazard values to the place in Italy that has them."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.places import boundaries
from checker.places.register import town
from checker.review.site.search import Target, closed_in, misfit
from checker.seismic import cell, grid
from checker.seismic.datum import ed50_to_wgs84
from checker.seismic.trigonometry import Array

FEWEST_VALUES = 3
SAME_PLACE_KM = 15
"""Points that fit and lie further apart than this leave the place in doubt."""
_MOST_CELLS = 250
_POINTS_A_SIDE = 6
_SEEDS_A_CELL = 2
_CELL_MARGIN = 0.003
"""Interpolating in space before return period can stray this far outside the corners' range."""
_KM_PER_DEGREE = 111.2


class Found(NamedTuple):
    lat: float
    lon: float
    """WGS84."""
    municipality: str


def points_with(target: Target) -> tuple[Array, Array] | None:
    """ED50 points that have exactly these values. None if there are none, or too many to tell anything."""
    cells = grid.cell_corners()
    at_nodes = grid.hazard_at_nodes(target.periods)[:, target.rows, target.columns]
    # A cell is out if, for some value, all its corners are too low or all are too high.
    for reached in (
        target.low <= at_nodes * (1 + _CELL_MARGIN),
        target.high >= at_nodes * (1 - _CELL_MARGIN),
    ):
        for column in reached.T:
            cells = cells[column[cells].any(axis=1)]
    if not 0 < len(cells) <= _MOST_CELLS:
        return None
    lat, lon = (np.concatenate(each) for each in zip(*_fitting_points(target, cells), strict=True))
    return (lat, lon) if len(lat) else None


def one_place(lat: Array, lon: Array) -> Found | None:
    """None unless the points are all in one place."""
    middle = int(distance_km(float(lat.mean()), float(lon.mean()), lat, lon).argmin())
    if distance_km(float(lat[middle]), float(lon[middle]), lat, lon).max() > SAME_PLACE_KM:
        return None
    point = ed50_to_wgs84(float(lat[middle]), float(lon[middle]))
    rows = boundaries.candidates(*point)
    if not rows:
        return None
    holders = [row for row in rows if boundaries.contains(row, *point)]
    row = holders[0] if holders else min(rows, key=lambda each: boundaries.metres_to_border(each, *point))
    return Found(*point, town(row).name)


def distance_km(lat: float, lon: float, other_lat: Array, other_lon: Array) -> Array:
    distance: Array = _KM_PER_DEGREE * cell.distance(lat, other_lon - lon, other_lat - lat)
    return distance


def _fitting_points(target: Target, cells: grid.Indices) -> Iterator[tuple[Array, Array]]:
    steps = (np.arange(_POINTS_A_SIDE) + 0.5) / _POINTS_A_SIDE
    s, t = np.repeat(steps, _POINTS_A_SIDE), np.tile(steps, _POINTS_A_SIDE)
    weights = np.array([(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t])
    lats, lons = (each[cells] @ weights for each in grid.node_positions())
    spacing = float(np.ptp(lons[0])) / (_POINTS_A_SIDE - 1)
    for method in cell.METHODS:

        def misfit_at(lat: Array, lon: Array, method: str = method) -> Array:
            return misfit(target.excess(target.values(grid.Sites(lat, lon), method)))

        order = misfit_at(lats.ravel(), lons.ravel()).reshape(lats.shape).argsort(axis=1)[:, :_SEEDS_A_CELL]
        lat, lon = (np.take_along_axis(each, order, axis=1).ravel() for each in (lats, lons))
        lat, lon, found = closed_in(lat, lon, spacing, misfit_at, until_all=True)
        yield lat[found == 0], lon[found == 0]
