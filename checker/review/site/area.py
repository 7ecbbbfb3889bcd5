"""The places that fit what a project says of its site."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluation.run import Run
from checker.places import boundaries
from checker.places.register import town
from checker.review.declared.digits import decimals_in
from checker.seismic import grid
from checker.seismic.trigonometry import Array

FEWEST_DECIMALS = 2
LEAST_MARGIN_DEG = 0.00015
"""About 15 m: the nodes are printed to 10 m, and programs convert between datums differently."""
_BOX_POINTS, _SMALL_BOX_POINTS, _TOWN_POINTS, _BORDER_POINTS = 9, 3, 30, 150
_BORDER_TOLERANCE_DEG = 0.002
"""The boundaries are simplified."""


class Area(NamedTuple):
    lat: Array
    lon: Array
    """Points that cover it, in the datum of the project's coordinates."""
    spacing: float
    """Between neighbouring points, in degrees."""
    holds: Callable[[Array, Array], NDArray[np.bool_]]


def area_of(run: Run) -> Area:
    lat, lon = run.stated("place.lat"), run.stated("place.lon")
    if run.stated("place.from_town"):
        code = run.stated("place.istat_code")
        if rows := [row for row in boundaries.candidates(lat, lon) if town(row).code == code]:
            return _territory(rows[0], lat, lon)
    # Whichever shows more decimals tells how both were written.
    half = run.stated("place.rounding_deg") or 0.5 * 10.0 ** -decimals_in((lat, lon), FEWEST_DECIMALS, 6)
    # Truncation takes a coordinate further down than rounding does.
    below, above = half + LEAST_MARGIN_DEG, 2 * half + LEAST_MARGIN_DEG
    count = _BOX_POINTS if half > LEAST_MARGIN_DEG else _SMALL_BOX_POINTS
    steps = np.linspace(-below, above, count)

    def holds(lats: Array, lons: Array) -> NDArray[np.bool_]:
        reach, middle = (above + below) / 2 + 1e-9, (above - below) / 2
        inside: NDArray[np.bool_] = (abs(lats - lat - middle) <= reach) & (abs(lons - lon - middle) <= reach)
        return inside

    return Area(
        np.repeat(lat + steps, count), np.tile(lon + steps, count), (above + below) / (count - 1), holds
    )


@lru_cache(maxsize=64)
def _territory(row: int, town_lat: float, town_lon: float) -> Area:
    rings = [np.array(ring) for ring in boundaries.rings(row)]
    (x0, y0), (x1, y1) = (
        np.concatenate([ring[part] for ring in rings]).T for part in (np.s_[:-1], np.s_[1:])
    )
    width, height, south_and_north = x1 - x0, y1 - y0, np.sort([y0, y1], axis=0)

    def inside(lats: Array, lons: Array) -> NDArray[np.bool_]:
        # In order of latitude, the points level with an edge are one stretch.
        order = lats.argsort()
        first, after = lats[order].searchsorted(south_and_north)
        counts = after - first
        edge = np.arange(len(counts)).repeat(counts)
        point = order[np.arange(len(edge)) + (after - counts.cumsum())[edge]]
        crossing = x0[edge] + (lats[point] - y0[edge]) * width[edge] / height[edge]
        return (np.bincount(point[lons[point] > crossing], minlength=len(lats)) % 2).astype(np.bool_)

    def holds(lats: Array, lons: Array) -> NDArray[np.bool_]:
        held = inside(lats, lons)
        for north, east in ((1, 0), (-1, 0), (0, 1), (0, -1)):
            if not len(out := np.flatnonzero(~held)):
                break
            held[out] = inside(
                lats[out] + north * _BORDER_TOLERANCE_DEG, lons[out] + east * _BORDER_TOLERANCE_DEG
            )
        return held

    spacing = float(max(np.ptp(y0), np.ptp(x0))) / _TOWN_POINTS
    lats, lons = np.meshgrid(np.arange(y0.min(), y0.max(), spacing), np.arange(x0.min(), x0.max(), spacing))
    # Inverse distance has its extremes at the nodes.
    node_lat, node_lon = grid.node_positions()
    near = (node_lat > y0.min()) & (node_lat < y0.max()) & (node_lon > x0.min()) & (node_lon < x0.max())
    lats, lons = (
        np.concatenate([lats.ravel(), node_lat[near]]),
        np.concatenate([lons.ravel(), node_lon[near]]),
    )
    kept, border = inside(lats, lons), np.s_[:: len(x0) // _BORDER_POINTS + 1]
    return Area(
        np.concatenate([[town_lat], lats[kept], y0[border]]),
        np.concatenate([[town_lon], lons[kept], x0[border]]),
        spacing,
        holds,
    )
