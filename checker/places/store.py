"""The place files, each opened when first needed. Their formats are described in data/places.md."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.support.shipped import DATA

FOLDER = DATA / "places"

# The raster that indexes both municipalities and areas, in degrees.
SOUTH, WEST, CELL, ROWS, COLUMNS = 35.3, 6.5, 0.02, 600, 620
STRIPS_PER_CELL = 10
MIXED = 255
VERTICES_PER_DEGREE = 10_000

BORDER_TOLERANCE_M = 300.0
COAST_TOLERANCE_M = 500.0
WATERS_KM = 12


@cache
def array(name: str) -> NDArray[Any]:
    # Mapped, so that only the pages a site touches are read; the plain view indexes faster than a memmap.
    return np.asarray(np.load(FOLDER / f"{name}.npy", mmap_mode="r"))


@cache
def lines(name: str) -> list[str]:
    """The rows of a table, without its header and not yet split."""
    return (FOLDER / f"{name}.tsv").read_text(encoding="utf-8").split("\n")[1:-1]


def rows(name: str) -> list[list[str]]:
    return [line.split("\t") for line in lines(name)]


def cell_of(lat: float, lon: float) -> int | None:
    row, column = (lat - SOUTH) / CELL, (lon - WEST) / CELL
    return int(row) * COLUMNS + int(column) if 0 <= row < ROWS and 0 <= column < COLUMNS else None
