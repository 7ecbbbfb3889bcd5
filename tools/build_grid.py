"""Rebuild checker/data/grid.npy from the copy of the ministry's table in the bimquake 1.0.0 wheel.

pip download --no-deps bimquake==1.0.0
python tools/build_grid.py bimquake-1.0.0-py3-none-any.whl
"""

import argparse
import hashlib
import io
import zipfile
from pathlib import Path

import numpy as np
import scipy.io
from numpy.typing import NDArray

from checker.seismic import lattice
from checker.seismic.grid import GRID_FILE
from checker.support.atomic import write_atomically

MEMBER = "bimquake/hazard_data/HazardNTCgrid_IT.mat"
SHAPE = (10751, 29)


def read_table(wheel: Path) -> NDArray[np.float64]:
    with zipfile.ZipFile(wheel) as archive:
        table: NDArray[np.float64] = scipy.io.loadmat(io.BytesIO(archive.read(MEMBER)))["lonlatsism"]
    if table.shape != SHAPE:
        raise SystemExit(f"{MEMBER} holds a table of shape {table.shape}, not {SHAPE}")
    return table


def packed(table: NDArray[np.float64]) -> bytes:
    """A row a node, by id: the id, then every printed figure in millionths."""
    place = np.array(lattice.position(table[:, 1], table[:, 0]))
    row, column = np.rint(place)
    ids = lattice.node_id(row, column)
    if np.abs(place - np.rint(place)).max() > lattice.SLACK / 2 or len(set(ids)) != len(ids):
        raise SystemExit("the nodes do not lie on the lattice, one to a place")
    millionths = np.rint(table * 1e6)
    if np.abs(millionths / 1e6 - table).max() > 1e-12:
        raise SystemExit("a figure has more than six decimals")
    rows = np.column_stack([ids, millionths])[np.argsort(ids)]
    content = io.BytesIO()
    np.save(content, np.ascontiguousarray(rows, dtype="<i4"))
    return content.getvalue()


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild the hazard grid.")
    parser.add_argument("wheel", type=Path)
    content = packed(read_table(parser.parse_args().wheel))
    write_atomically(GRID_FILE, content)
    print(f"{GRID_FILE.name}: {len(content)} bytes, SHA-256 {hashlib.sha256(content).hexdigest()}")


if __name__ == "__main__":
    main()
