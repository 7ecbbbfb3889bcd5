"""Boundaries, Italian waters, island areas and the rasters that index them."""

from collections import defaultdict
from typing import Any

import numpy as np
import places_facts as facts
import pyproj
import shapely
from numpy.typing import NDArray

from checker.places import store
from checker.places.store import CELL, COLUMNS, ROWS, SOUTH, WEST
from place_data.sources import Municipality

Arrays = dict[str, NDArray[Any]]

ISLANDS = list(dict.fromkeys([facts.ISLAND_REGION, *(anchor[0] for anchor in facts.ISLAND_ANCHORS)]))
FRONTIER_TOLERANCE_M = 150
SEED_SPACING_M = 200
# Natural Earth's outlines are coarse: closer than this to Italian land they say nothing.
FOREIGN_SHORE_GAP_M = 1500
# A rock does not make its municipality an island one when only names are given.
ROCK_M2 = 200_000
FOREIGN, MAINLAND = -2, -1

_PROJECTION = pyproj.Proj(proj="tmerc", lon_0=12.5, ellps="WGS84")


def in_metres(shape: Any) -> Any:
    return shapely.transform(shape, _PROJECTION, interleaved=False)


def in_degrees(shape: Any) -> Any:
    return shapely.transform(shape, lambda x, y: _PROJECTION(x, y, inverse=True), interleaved=False)


def island_of(part: Any, region: str) -> str | None:
    """The island of Tabella 2 that a connected piece of land is, or is an islet of."""
    if region == facts.ISLAND_REGION:
        return region
    centre = in_metres(part.centroid)
    reached = [
        (radius, slug)
        for slug, lat, lon, radius in facts.ISLAND_ANCHORS
        if centre.distance(shapely.Point(_PROJECTION(lon, lat))) < radius * 1000
    ]
    return min(reached)[1] if reached else None


def land_masses(current: list[Municipality]) -> list[tuple[Any, str | None]]:
    """Connected pieces of Italy, largest first, with their island; notes each municipality's islands too."""
    shapes = [entry.shape for entry in current]
    tree = shapely.STRtree(shapes)
    enclaves = shapely.MultiPoint([facts.SAN_MARINO, facts.VATICAN])
    masses = []
    for part in sorted(shapely.get_parts(shapely.union_all(shapes)), key=lambda part: -part.area):
        holes = [ring for ring in part.interiors if shapely.Polygon(ring).intersects(enclaves)]
        slug = island_of(part, current[tree.nearest(part.representative_point())].region)
        masses.append((shapely.Polygon(part.exterior, holes), slug))
        for row in tree.query(part, "intersects") if slug and in_metres(part).area > ROCK_M2 else ():
            if slug and slug not in current[row].islands:
                own = current[row].point
                current[row].islands[slug] = own if part.contains(own) else part.representative_point()
    return masses


def _seeds(lines: Any) -> NDArray[np.float64]:
    spaced = [
        shapely.line_interpolate_point(line, np.arange(0, line.length, SEED_SPACING_M))
        if line.length < 20 * SEED_SPACING_M
        else shapely.segmentize(line.simplify(20), SEED_SPACING_M)
        for line in shapely.get_parts(lines)
    ]
    return np.vstack([shapely.get_coordinates(points) for points in spaced])


def _frontier_and_coast(mainland: Any) -> tuple[Any, Any]:
    ring = shapely.get_coordinates(mainland.exterior)[:-1]
    first, second = (int(np.argmin(np.hypot(*(ring - _PROJECTION(*end)).T))) for end in facts.BORDER_ENDS)
    ring = np.roll(ring, -first, axis=0)
    cut = (second - first) % len(ring)
    halves = shapely.LineString(ring[: cut + 1]), shapely.LineString([*ring[cut:], ring[0]])
    frontier, coast = sorted(halves, key=lambda line: -line.bounds[1])
    return frontier, coast


def areas(masses: list[tuple[Any, str | None]], foreign_shores: list[Any]) -> list[tuple[Any, int]]:
    """Italy with its waters, and the area nearest to each island, with their area codes.

    A point off Italian land is at sea when the nearest of all outlines is an Italian coast, and abroad when
    it is the land border or a foreign shore.
    """
    parts = [in_metres(part) for part, _ in masses]
    land = shapely.MultiPolygon(parts)
    frontier, coast = _frontier_and_coast(parts[0])
    outlines = [(frontier, FOREIGN), (coast, MAINLAND), *((ring, FOREIGN) for ring in parts[0].interiors)]
    for part, (in_place, slug) in zip(parts[1:], masses[1:], strict=True):
        exclave = in_place.distance(shapely.Point(facts.CAMPIONE)) < 0.02
        outlines.append((part.exterior, FOREIGN if exclave else ISLANDS.index(slug) if slug else MAINLAND))
    coarse = land.simplify(50)
    reach = shapely.union_all(shapely.buffer(shapely.get_parts(coarse), store.WATERS_KM * 1000, quad_segs=16))
    shores = shapely.MultiLineString(list(in_metres(foreign_shores))).intersection(reach.buffer(15_000))
    outlines.append((shores.difference(coarse.simplify(200).buffer(FOREIGN_SHORE_GAP_M)), FOREIGN))

    labelled = {(x, y): label for line, label in outlines for x, y in _seeds(line).round().tolist()}
    labels = np.array(list(labelled.values()))
    diagram = shapely.voronoi_polygons(shapely.MultiPoint(list(labelled)), extend_to=reach, ordered=True)
    cells = shapely.get_parts(diagram)
    abroad = shapely.union_all(cells[labels == FOREIGN])
    margin = shapely.union_all(
        shapely.buffer(
            [line for line, label in outlines[:-1] if label == FOREIGN], FRONTIER_TOLERANCE_M, quad_segs=2
        )
    )
    # The Vatican is too small for a tolerance.
    vatican = min(map(shapely.Polygon, parts[0].interiors), key=lambda hole: hole.area)
    italy = shapely.union_all([reach.difference(abroad), land, margin]).simplify(10).difference(vatican)
    beyond = reach.buffer(1000).simplify(200)
    found = [(italy, 1)]
    for index in range(len(ISLANDS)):
        found.append((shapely.union_all(cells[labels == index]).intersection(beyond), (index + 1) << 1))
    return [(in_degrees(shapely.segmentize(shape, 2000)), code) for shape, code in found]


def _rings(shape: Any) -> list[NDArray[np.float64]]:
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(shape))]


def _cell_centres() -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    row, column = np.divmod(np.arange(ROWS * COLUMNS), COLUMNS)
    return WEST + (column + 0.5) * CELL, SOUTH + (row + 0.5) * CELL


def area_arrays(coded: list[tuple[Any, int]]) -> Arrays:
    x, y = _cell_centres()
    cells = np.zeros(x.size, dtype=np.uint8)
    pieces = []
    for shape, code in coded:
        cells[shapely.contains_xy(shape, x, y)] ^= code
        pieces += [np.column_stack([r[:-1], r[1:], np.full(len(r) - 1, code)]) for r in _rings(shape)]
    edges = np.vstack(pieces).astype(np.float32)
    downward = edges[:, 1] > edges[:, 3]
    edges[downward] = edges[downward][:, [2, 3, 0, 1, 4]]
    raster = cells.reshape(ROWS, COLUMNS)
    strips: list[list[int]] = [[] for _ in range(ROWS * store.STRIPS_PER_CELL)]
    for index, (x0, y0, x1, y1, _) in enumerate(edges.tolist()):
        low, high = (y0 - SOUTH) / CELL, (y1 - SOUTH) / CELL
        left, right = sorted(int((lon - WEST) / CELL) for lon in (x0, x1))
        raster[int(low) : int(high) + 1, left : right + 1] = store.MIXED
        for strip in range(int(low * store.STRIPS_PER_CELL), int(high * store.STRIPS_PER_CELL) + 1):
            strips[strip].append(index)
    assert not raster[[0, -1]].any() and not raster[:, [0, -1]].any(), "the raster's rim must be outside"
    return {
        "area_cells": cells,
        "area_edges": edges,
        "area_strips": np.cumsum([0, *map(len, strips)]).astype(np.int32),
        "area_strip_edges": np.array([edge for strip in strips for edge in strip], dtype=np.uint16),
    }


def boundary_arrays(current: list[Municipality]) -> Arrays:
    """Every source vertex, rounded, as the step from the one before."""
    shapes, steps = [], []
    jumps: list[int] = []
    count = 0
    for entry in current:
        rounded = [np.rint(ring * store.VERTICES_PER_DEGREE).astype(np.int64) for ring in _rings(entry.shape)]
        rings = [ring[np.r_[True, np.diff(ring, axis=0).any(axis=1)]] for ring in rounded]
        rings = [ring for ring in rings if len(ring) > 3]
        for index in range(1, len(rings)):
            if (rings[index][0] == rings[index - 1][-1]).all():
                rings[index] = np.vstack([rings[index][1:], rings[index][1]])
        points = np.vstack(rings)
        assert np.diff(points, axis=0).any(axis=1).all(), "an edge of no length has no direction"
        ends = (np.cumsum([len(ring) for ring in rings])[:-1] - 1).tolist()
        low, high = points.min(axis=0), points.max(axis=0)
        shapes.append([*low, *high, count, count + len(points), len(jumps), len(jumps) + len(ends)])
        steps.append(np.diff(points, axis=0, prepend=[low]))
        jumps += ends
        count += len(points)
    return {
        "shapes": np.array(shapes, dtype=np.int32),
        "steps": np.ascontiguousarray(np.vstack(steps).T, dtype=np.int16),
        "jumps": np.array(jumps, dtype=np.int32),
    }


def candidate_arrays(current: list[Municipality], area_cells: NDArray[np.uint8]) -> Arrays:
    """For each cell, the municipalities that can be nearest to one of its points, or within tolerance."""
    cells = np.flatnonzero(area_cells & 1)
    x, y = (values[cells] for values in _cell_centres())
    boxes = in_metres(shapely.box(x - CELL / 2, y - CELL / 2, x + CELL / 2, y + CELL / 2))
    centres = in_metres(shapely.points(x, y))
    shapes = in_metres([entry.shape for entry in current])
    tree, land = shapely.STRtree(shapes), shapely.union_all(shapes)
    shapely.prepare(land)
    reach = np.full(cells.size, store.BORDER_TOLERANCE_M + 30)
    wet = np.flatnonzero(~shapely.contains(land, boxes))
    _, to_land = tree.query_nearest(centres[wet], return_distance=True, all_matches=False)
    reach[wet] += 1.01 * to_land + shapely.minimum_bounding_radius(boxes[wet])
    box, row = tree.query(boxes, "dwithin", reach)
    holds_centre = shapely.contains(shapes[row], centres[box])
    lists: dict[int, list[int]] = defaultdict(list)
    for index in np.lexsort((row, ~holds_centre, box)):
        lists[cells[box[index]]].append(int(row[index]))
    members = [0]
    starts: dict[tuple[int, ...], int] = {}
    cell_lists = np.zeros(area_cells.size, dtype=np.int32)
    for cell, rows in lists.items():
        if (key := tuple(rows)) not in starts:
            starts[key] = len(members)
            members += [len(rows), *rows]
        cell_lists[cell] = starts[key]
    return {"cell_lists": cell_lists, "list_members": np.array(members, dtype=np.uint16)}


def region_outlines(current: list[Municipality]) -> list[dict[str, Any]]:
    names = dict(sorted({entry.region: entry.region_name for entry in current}.items()))
    whole = [shapely.union_all([entry.shape for entry in current if entry.region == slug]) for slug in names]
    outlines = []
    for (slug, name), shape in zip(names.items(), shapely.coverage_simplify(whole, 0.01), strict=True):
        rings = [ring.round(3).tolist() for ring in _rings(shape) if shapely.Polygon(ring).area > 5e-5]
        outlines.append({"region": slug, "name": name, "rings": rings})
    return outlines
