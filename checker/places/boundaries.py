"""The boundary of each municipality, which is known here by its row in the register."""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from checker.places import store
from checker.places.store import VERTICES_PER_DEGREE

_METRES_PER_UNIT = 111_150 / VERTICES_PER_DEGREE


def candidates(lat: float, lon: float) -> list[int]:
    """All that may hold a point of Italy, be nearest to it or be within tolerance; the likeliest first."""
    cell = store.cell_of(lat, lon)
    if cell is None:
        return []
    first = store.array("cell_lists").item(cell)
    members = store.array("list_members")
    found: list[int] = members[first + 1 : first + 1 + members.item(first)].tolist()
    return found


def contains(row: int, lat: float, lon: float) -> bool:
    x, y = lon * VERTICES_PER_DEGREE, lat * VERTICES_PER_DEGREE
    xs, ys, jumps = _vertices(row)
    above = ys > y
    inside = False
    for edge in (above[1:] != above[:-1]).nonzero()[0].tolist():
        x0, y0, x1, y1 = xs.item(edge), ys.item(edge), xs.item(edge + 1), ys.item(edge + 1)
        if edge not in jumps and x > x0 + (y - y0) * (x1 - x0) / (y1 - y0):
            inside = not inside
    return inside


def metres_to_border(row: int, lat: float, lon: float) -> float:
    xs, ys, jumps = _vertices(row)
    x = (xs - lon * VERTICES_PER_DEGREE) * math.cos(math.radians(lat))
    y = ys - lat * VERTICES_PER_DEGREE
    points = x + 1j * y
    start, step = points[:-1], points[1:] - points[:-1]
    along = np.minimum(np.maximum(-(start / step).real, 0.0), 1.0)
    distances = np.abs(start + along * step)
    if jumps:
        distances[list(jumps)] = np.inf
    return float(distances.min()) * _METRES_PER_UNIT


def rings(row: int) -> list[list[list[float]]]:
    """Closed rings of [lon, lat], to be filled by the even-odd rule."""
    xs, ys, jumps = _vertices(row)
    points = np.column_stack([xs, ys]) / VERTICES_PER_DEGREE
    return [ring.tolist() for ring in np.split(points, [jump + 1 for jump in sorted(jumps)])]


def in_box(lat_min: float, lon_min: float, lat_max: float, lon_max: float) -> list[int]:
    """The municipalities whose bounding box meets this one."""
    west, south, east, north = store.array("shapes")[:, :4].T / VERTICES_PER_DEGREE
    meets = (west <= lon_max) & (east >= lon_min) & (south <= lat_max) & (north >= lat_min)
    return [int(row) for row in np.flatnonzero(meets)]


@lru_cache(maxsize=2048)
def _vertices(row: int) -> tuple[NDArray[np.float64], NDArray[np.float64], frozenset[int]]:
    """All rings end to end, and the edges that only lead from one ring to the next."""
    west, south, _, _, first, end, first_jump, end_jump = store.array("shapes")[row].tolist()
    xs, ys = np.add.accumulate(store.array("steps")[:, first:end], axis=1, dtype=np.float64)
    return xs + west, ys + south, frozenset(store.array("jumps")[first_jump:end_jump].tolist())
