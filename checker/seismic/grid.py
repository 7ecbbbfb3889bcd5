"""ag, F0 and Tc* from the national hazard grid. Coordinates are ED50 and ag is in g."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.seismic import cell, lattice
from checker.seismic.trigonometry import Array
from checker.support.shipped import DATA

GRID_FILE = DATA / "grid.npy"
RETURN_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)

# The file holds the printed figures in millionths, and the decree prints ag in g/10.
_MILLION = 1e6
_STORED_PER_UNIT = np.array([10 * _MILLION, _MILLION, _MILLION])
_PERIODS = np.array(RETURN_PERIODS, dtype=np.float64)
# Few enough sites for the temporary arrays to stay in the processor's cache.
_CHUNK = 8192
_ABSENT = -1

Indices = NDArray[np.intp]


class Node(NamedTuple):
    id: int
    lon: float
    lat: float
    weight: float


class Nodes(NamedTuple):
    id: NDArray[np.int32]
    lon: Array
    lat: Array
    values: Array
    """Indexed by node, return period and (ag, F0, Tc*)."""


class _Grid(NamedTuple):
    id: NDArray[np.int32]
    lon: Array
    lat: Array
    stored: NDArray[np.int32]
    index_of_id: Indices


_Corner = tuple[int, float, float]


@cache
def _grid() -> _Grid:
    table = np.load(GRID_FILE)
    index_of_id = np.full((lattice.ROWS + 2) * lattice.COLUMNS, _ABSENT, dtype=np.intp)
    index_of_id[table[:, 0]] = np.arange(len(table))
    stored = table[:, 3:].reshape(len(table), len(RETURN_PERIODS), 3)
    return _Grid(table[:, 0], table[:, 1] / _MILLION, table[:, 2] / _MILLION, stored, index_of_id)


def all_nodes() -> Nodes:
    grid = _grid()
    return Nodes(grid.id.copy(), grid.lon.copy(), grid.lat.copy(), grid.stored / _STORED_PER_UNIT)


def cell_nodes(lat: float, lon: float, method: str) -> tuple[Node, ...] | None:
    """The three or four vertices of the cell that holds the site, by id; None off the grid."""
    for corners in _cells_near(lat, lon, lattice.SLACK):
        offsets = _offsets(corners, lat, lon)
        if cell.within_edges(offsets):
            return _weighted(corners, cell.weights(lat, offsets, method))
    return None


def neighbour_cells(lat: float, lon: float, margin_deg: float, method: str) -> list[tuple[Node, ...]]:
    """The cells other than the site's that lat ± margin, lon ± margin reaches, weighted for the site itself.

    The ruled surface is continued past the cell's edge, so a weight may be negative.
    """
    # The lattice is turned by under 5° from the meridians, so the box spans little more than its width.
    cells = list(_cells_near(lat, lon, lattice.SLACK + 1.1 * margin_deg / lattice.SPACING_DEG))
    reached, own_found = [], False
    for corners in cells:
        offsets = _offsets(corners, lat, lon)
        if not own_found and cell.within_edges(offsets):
            own_found = True
        elif _box_reaches(offsets, margin_deg + cell.ON_EDGE_DEG):
            reached.append(_weighted(corners, cell.weights(lat, offsets, method)))
    return reached


def nearest_nodes(lat: float, lon: float, count: int) -> tuple[Node, ...]:
    """The nodes closest to the site, the nearest first, with weights 1/d."""
    grid = _grid()
    distances = cell.distance(lat, grid.lon - lon, grid.lat - lat)
    nearest = np.flatnonzero(distances <= np.partition(distances, count - 1)[count - 1])
    nearest = nearest[np.argsort(distances[nearest], kind="stable")[:count]]
    weights = cell.inverse_distance(distances[nearest].tolist())
    return tuple(Node(*_corner(int(index)), weight) for index, weight in zip(nearest, weights, strict=True))


def weighted_table(nodes: Sequence[Node]) -> list[list[float]]:
    """Nine rows of TR, ag, F0, Tc*."""
    grid = _grid()
    stored = grid.stored[grid.index_of_id[[node.id for node in nodes]]].reshape(len(nodes), -1)
    values = np.dot([node.weight for node in nodes], stored).reshape(-1, 3) / _STORED_PER_UNIT
    return [[period, *row] for period, row in zip(RETURN_PERIODS, values.tolist(), strict=True)]


def at_return_period(
    table: Sequence[Sequence[float]], return_period: float, logarithmic: bool = True
) -> tuple[float, ...]:
    """ag, F0 and Tc* from a nine-row table."""
    return tuple(parameter_at(table, index, return_period, logarithmic) for index in range(3))


def parameter_at(
    table: Sequence[Sequence[float]], index: int, return_period: float, logarithmic: bool
) -> float:
    """One of ag, F0 and Tc*. Outside 30 to 2475 years the end interval is continued."""
    after = bisect_right(RETURN_PERIODS, return_period, 1, len(RETURN_PERIODS) - 1)
    low, high = table[after - 1], table[after]
    share = _share(return_period, low[0], high[0], logarithmic)
    value: float = _between(low[index + 1], high[index + 1], share, logarithmic)
    return value


def at_return_periods(table: Sequence[Sequence[float]], return_periods: ArrayLike) -> Array:
    """`at_return_period` for an array: a row of ag, F0, Tc* for each return period."""
    values = np.asarray(table, dtype=np.float64)[:, 1:]
    before, share = _intervals(np.asarray(return_periods, dtype=np.float64))
    result: Array = _between(values[before], values[before + 1], share[..., None])
    return result


def hazard_on_grid(
    lat: ArrayLike, lon: ArrayLike, return_period: ArrayLike, method: str
) -> tuple[Array, NDArray[np.bool_]]:
    """A row of ag, F0, Tc* for each site (NaN off the grid), and which sites are on the grid.

    The arguments are broadcast together and flattened.
    """
    arrays = np.broadcast_arrays(*(np.asarray(each, dtype=np.float64) for each in (lat, lon, return_period)))
    lats, lons, periods = (array.reshape(-1) for array in arrays)
    values = np.full((len(lats), 3), np.nan)
    on_grid = np.zeros(len(lats), dtype=np.bool_)
    for start in range(0, len(lats), _CHUNK):
        chunk = slice(start, start + _CHUNK)
        for sites, corners, offsets in _located(lats[chunk], lons[chunk]):
            sites = sites + start
            weights = cell.weights(lats[sites], offsets, method)
            values[sites] = _interpolated(corners, weights, periods[sites])
            on_grid[sites] = True
    return values, on_grid


class Sites:
    """Points, placed on the grid once for any return periods and method."""

    def __init__(self, lat: Array, lon: Array) -> None:
        self._lat = lat
        self._groups = list(_located(lat, lon))
        self._weights: dict[str, list[Array]] = {}

    def hazard(self, return_periods: Sequence[float], method: str) -> Array:
        """ag, F0 and Tc* by site and return period; NaN off the grid."""
        if method not in self._weights:
            self._weights[method] = [
                np.array(cell.weights(self._lat[sites], offsets, method))
                for sites, _, offsets in self._groups
            ]
        before, share = _known_intervals(tuple(return_periods))
        values = np.full((len(self._lat), len(share), 3), np.nan)
        for (sites, corners, _), weights in zip(self._groups, self._weights[method], strict=True):
            at_corners = _interval_ends().take(
                corners[..., None] * (len(RETURN_PERIODS) - 1) + before, axis=0
            )
            ends = np.einsum("cs,cspv->spv", weights, at_corners)
            values[sites] = _between(ends[..., :3], ends[..., 3:], share[:, None])
        return values


def hazard_at_nodes(return_periods: Sequence[float]) -> Array:
    """ag, F0 and Tc* by node and return period."""
    before, share = _known_intervals(tuple(return_periods))
    ends = _interval_ends().reshape(-1, len(RETURN_PERIODS) - 1, 6)[:, before]
    values: Array = _between(ends[..., :3], ends[..., 3:], share[:, None])
    return values


def node_positions() -> tuple[Array, Array]:
    """The latitudes and longitudes of the nodes."""
    return _grid().lat, _grid().lon


@cache
def cell_corners() -> Indices:
    """For each cell of four nodes, their places in `node_positions`, anticlockwise."""
    grid = _grid()
    corners = grid.index_of_id[grid.id[:, None] + np.array(lattice.CORNER_STEPS)]
    full: Indices = corners[(corners != _ABSENT).all(axis=1)]
    return full


def _corner(index: int) -> _Corner:
    grid = _grid()
    return grid.id.item(index), grid.lon.item(index), grid.lat.item(index)


@cache
def _corners(number: int) -> tuple[_Corner, ...]:
    indices = (_grid().index_of_id.item(number + step) for step in lattice.CORNER_STEPS)
    return tuple(_corner(index) for index in indices if index != _ABSENT)


def _cells_near(lat: float, lon: float, reach: float) -> Iterator[tuple[_Corner, ...]]:
    """The cells within `reach` lattice steps, from the north-west: the first takes a site on an edge."""
    if not math.isfinite(lat + lon):
        return
    at_row, at_column = lattice.position(lat, lon)
    for row in _span(at_row, reach, lattice.ROWS):
        for column in _span(at_column, reach, lattice.COLUMNS):
            if len(corners := _corners(lattice.node_id(row, column))) >= 3:
                yield corners


def _span(centre: float, reach: float, size: int) -> range:
    return range(max(math.floor(centre - reach), 0), min(math.floor(centre + reach) + 1, size))


def _offsets(corners: Sequence[_Corner], lat: float, lon: float) -> list[tuple[float, float]]:
    return [(corner_lon - lon, corner_lat - lat) for _, corner_lon, corner_lat in corners]


def _weighted(corners: Sequence[_Corner], weights: Sequence[float]) -> tuple[Node, ...]:
    return tuple(sorted([Node(*corner, weight) for corner, weight in zip(corners, weights, strict=True)]))


def _box_reaches(offsets: Sequence[tuple[float, float]], margin_deg: float) -> bool:
    return cell.within_edges(offsets, margin_deg) and all(
        min(axis) <= margin_deg and max(axis) >= -margin_deg for axis in zip(*offsets, strict=True)
    )


def _located(lat: Array, lon: Array) -> Iterator[tuple[Indices, Indices, list[tuple[Array, Array]]]]:
    """Groups of sites, with their corners' indices and offsets. Cells are tried in `_cells_near`'s order."""
    grid = _grid()
    with np.errstate(invalid="ignore"):
        row, column = lattice.position(lat, lon)
    pending = (row > 1) & (row < lattice.ROWS - 1) & (column > 1) & (column < lattice.COLUMNS - 1)
    steps = np.array(lattice.CORNER_STEPS)
    for row_slack in (-lattice.SLACK, lattice.SLACK):
        for column_slack in (-lattice.SLACK, lattice.SLACK):
            tried = pending.nonzero()[0]
            if not len(tried):
                return
            number = lattice.node_id(np.floor(row[tried] + row_slack), np.floor(column[tried] + column_slack))
            indices = grid.index_of_id[number.astype(np.intp) + steps[:, None]]
            counts = (indices != _ABSENT).sum(axis=0)
            pending[tried[counts == 0]] = False
            for count in (4, 3):
                group = (counts == count).nonzero()[0]
                if not len(group):
                    continue
                sites, corners = tried[group], indices.take(group, axis=1)
                if count == 3:
                    corners = corners.T[corners.T != _ABSENT].reshape(-1, count).T
                east, north = grid.lon[corners] - lon[sites], grid.lat[corners] - lat[sites]
                held = cell.each_within_edges(east, north).nonzero()[0]
                if len(held) < len(sites):
                    sites, corners, east, north = (
                        each.take(held, axis=-1) for each in (sites, corners, east, north)
                    )
                if len(sites):
                    pending[sites] = False
                    yield sites, corners, list(zip(east, north, strict=True))


@cache
def _interval_ends() -> Array:
    """A row for each node and interval of return periods: three values at its start, three at its end."""
    values = all_nodes().values
    return np.concatenate([values[:, :-1], values[:, 1:]], axis=2).reshape(-1, 6)


def _interpolated(corners: Indices, weights: Sequence[Array], return_period: Array) -> Array:
    before, share = _intervals(return_period)
    at_corners = _interval_ends().take(corners * (len(RETURN_PERIODS) - 1) + before, axis=0)
    ends = np.einsum("cs,csv->sv", np.array(weights), at_corners)
    result: Array = _between(ends[:, :3], ends[:, 3:], share[:, None])
    return result


@lru_cache(maxsize=16)
def _known_intervals(return_periods: tuple[float, ...]) -> tuple[Indices, Array]:
    """A search asks for the same few many times."""
    return _intervals(np.array(return_periods, dtype=np.float64))


def _intervals(return_period: Array) -> tuple[Indices, Array]:
    before = np.searchsorted(_PERIODS[1:-1], return_period, side="right")
    return before, _share(return_period, _PERIODS[before], _PERIODS[before + 1])


def _share(return_period: Any, low: Any, high: Any, logarithmic: bool = True) -> Any:
    if not logarithmic:
        return (return_period - low) / (high - low)
    log = np.log if isinstance(return_period, np.ndarray) else math.log
    return log(return_period / low) / log(high / low)


def _between(low: Any, high: Any, share: Any, logarithmic: bool = True) -> Any:
    return low * (high / low) ** share if logarithmic else low + (high - low) * share
