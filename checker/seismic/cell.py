"""Geometry of one cell, for one site or for arrays of sites each with its own cell.

`corners` are the (east, north) offsets of three or four nodes from the site, in degrees, anticlockwise.
"""

from collections.abc import Sequence
from typing import Any

from checker.seismic.trigonometry import DEGREE, Array, Real, functions_for

# A tenth of a millimetre: a site on the grid's outer edge is on the grid, whatever the rounding.
ON_EDGE_DEG = 1e-9
METHODS = ("inverse_distance", "ruled_surface")


def within_edges(corners: Sequence[tuple[float, float]], margin_deg: float = ON_EDGE_DEG) -> bool:
    """Whether a box of this half-width around the site reaches the inner side of every edge."""
    return all(_reaches_edge(*corners[at - 1], *corner, margin_deg) for at, corner in enumerate(corners))


def each_within_edges(east: Array, north: Array) -> Any:
    """`within_edges` for many sites, all the edges at once. The arrays have a row for each corner."""
    before = range(-1, len(east) - 1)
    return _reaches_edge(east.take(before, 0), north.take(before, 0), east, north, ON_EDGE_DEG).all(axis=0)


def _reaches_edge(x0: Real, y0: Real, x1: Real, y1: Real, margin_deg: float) -> Any:
    return x0 * y1 - y0 * x1 >= -margin_deg * (abs(x1 - x0) + abs(y1 - y0))


def weights(lat: Real, corners: Sequence[tuple[Real, Real]], method: str) -> list[Real]:
    if method == "inverse_distance":
        return inverse_distance([distance(lat, east, north) for east, north in corners])
    if method == "ruled_surface":
        return _bilinear(corners) if len(corners) == 4 else _barycentric(corners)
    raise ValueError(f"unknown interpolation {method!r}")


def distance(lat: Real, east: Any, north: Any) -> Any:
    """On the ground, in degrees of arc. Within a cell it is the great circle's to one part in a million."""
    _, cos, _, sqrt = functions_for(east, north)
    east = east * cos((lat + north / 2) * DEGREE)
    return sqrt(east * east + north * north)


def inverse_distance(distances: Sequence[Any]) -> list[Any]:
    """Weights 1/d. A site on a node takes that node alone."""
    on_node = [length == 0 for length in distances]
    between_nodes = sum(on_node) == 0
    inverses = [on + between_nodes / (length + on) for length, on in zip(distances, on_node, strict=True)]
    total = sum(inverses)
    return [inverse / total for inverse in inverses]


def _bilinear(corners: Sequence[tuple[Real, Real]]) -> list[Real]:
    """Solves a + s·e + t·f + s·t·g = 0 for the site's place (s, t) in a cell that is not quite square."""
    (ax, ay), (bx, by), (cx, cy), (dx, dy) = corners
    ex, ey, fx, fy = bx - ax, by - ay, dx - ax, dy - ay
    gx, gy = cx - dx - ex, cy - dy - ey
    square = gx * fy - gy * fx
    linear = ex * fy - ey * fx + ay * gx - ax * gy
    constant = ay * ex - ax * ey
    # This form of the root stays exact as the quadratic term vanishes.
    t = -2 * constant / (linear * (1 + abs(1 - 4 * square * constant / (linear * linear)) ** 0.5))
    along_x, along_y = ex + t * gx, ey + t * gy
    s = -((ax + t * fx) * along_x + (ay + t * fy) * along_y) / (along_x * along_x + along_y * along_y)
    return [(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t]


def _barycentric(corners: Sequence[tuple[Real, Real]]) -> list[Real]:
    (ax, ay), (bx, by), (cx, cy) = corners
    areas = [bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx]
    total = areas[0] + areas[1] + areas[2]
    return [area / total for area in areas]
