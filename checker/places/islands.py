"""Whether points are in Italy or its coastal waters, and on which island of Tabella 2.

A point's area code has bit 0 set in Italy; the bits above hold the island's index plus one. A raster gives
the code of most points. In the cells that a border crosses, it is the XOR of the codes of the edges west of
the point.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.places import store
from checker.places.store import CELL, COLUMNS, MIXED, ROWS, SOUTH, STRIPS_PER_CELL, WEST

ISLANDS: tuple[str, ...] = tuple(row[0] for row in store.rows("islands"))

_CHUNK = 1 << 15


def islands_at(lat: ArrayLike, lon: ArrayLike) -> NDArray[np.int8]:
    """The index into `ISLANDS` of each point, or -1. At sea, the nearest land decides."""
    codes = _codes(lat, lon)
    return np.asarray((codes >> 1) * (codes & 1), dtype=np.int8) - np.int8(1)


def area_at(lat: float, lon: float) -> tuple[bool, str | None]:
    """Whether one point is in Italy, and its island."""
    cell = store.cell_of(lat, lon)
    code = 0 if cell is None else store.array("area_cells").item(cell)
    if code == MIXED:
        strip = int((lat - SOUTH) / CELL * STRIPS_PER_CELL)
        first, end = store.array("area_strips")[strip : strip + 2].tolist()
        edges = store.array("area_strip_edges")[first:end]
        code = 0
        for x0, y0, x1, y1, edge_code in store.array("area_edges")[edges].tolist():
            if y0 <= lat < y1 and (lon - x0) * (y1 - y0) > (lat - y0) * (x1 - x0):
                code ^= int(edge_code)
    return bool(code & 1), ISLANDS[(code >> 1) - 1] if code & 1 and code > 1 else None


def _codes(lat: ArrayLike, lon: ArrayLike) -> NDArray[np.uint8]:
    lats, lons = np.broadcast_arrays(np.asarray(lat, dtype=np.float64), np.asarray(lon, dtype=np.float64))
    shape, lats, lons = lats.shape, lats.ravel(), lons.ravel()
    codes = np.empty(lats.size, dtype=np.uint8)
    for start in range(0, lats.size, _CHUNK):
        y, x = lats[start : start + _CHUNK], lons[start : start + _CHUNK]
        # The raster's rim is all outside Italy, and fmax sends NaN there too.
        row = (np.fmin(np.fmax(y - SOUTH, 0), (ROWS - 0.5) * CELL) / CELL).astype(np.intp)
        column = (np.fmin(np.fmax(x - WEST, 0), (COLUMNS - 0.5) * CELL) / CELL).astype(np.intp)
        found = store.array("area_cells")[row * COLUMNS + column]
        mixed = np.flatnonzero(found == MIXED)
        if mixed.size:
            found[mixed] = _exact_codes(y[mixed], x[mixed])
        codes[start : start + _CHUNK] = found
    return codes.reshape(shape)


def _exact_codes(lat: NDArray[np.float64], lon: NDArray[np.float64]) -> NDArray[np.uint8]:
    strip = ((lat - SOUTH) / CELL * STRIPS_PER_CELL).astype(np.intp)
    strips = store.array("area_strips")
    counts = strips[strip + 1] - strips[strip]
    point = np.repeat(np.arange(lat.size), counts)
    slot = np.arange(point.size) + (strips[strip] - (np.cumsum(counts) - counts))[point]
    x0, y0, x1, y1, code = (
        store.array("area_edges").take(store.array("area_strip_edges")[slot], axis=0).astype(np.float64).T
    )
    y = lat[point]
    crossed = (y0 <= y) & (y < y1) & ((lon[point] - x0) * (y1 - y0) > (y - y0) * (x1 - x0))
    codes = np.zeros(lat.size, dtype=np.uint8)
    np.bitwise_xor.at(codes, point[crossed], code[crossed].astype(np.uint8))
    return codes
