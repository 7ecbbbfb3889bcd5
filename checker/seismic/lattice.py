"""The hazard grid's nodes form a 0.05° lattice on a rotated sphere: a site's cell needs no search."""

import math
from typing import TypeVar

from checker.seismic.trigonometry import DEGREE, Array, Real, functions_for

COLUMNS = 222
ROWS = 236
SPACING_DEG = 0.05
# In cells. The published nodes, and the straight edges between them, stray up to 0.002 from the lattice.
SLACK = 0.004

_Whole = TypeVar("_Whole", int, Array)

_CENTRE_LON = 13.50006459
_SIN_TILT, _COS_TILT = math.sin(42.31356153 * DEGREE), math.cos(42.31356153 * DEGREE)
_WEST_DEG, _NORTH_DEG = -5.50731499, 5.97139673


def position(lat: Real, lon: Real) -> tuple[Real, Real]:
    """The fractional row (southwards) and column (eastwards) of an ED50 point."""
    sin, cos, atan2, sqrt = functions_for(lat, lon)
    cos_lat, z = cos(lat * DEGREE), sin(lat * DEGREE)
    turn = (lon - _CENTRE_LON) * DEGREE
    x, east = cos_lat * cos(turn), cos_lat * sin(turn)
    up, north = x * _COS_TILT + z * _SIN_TILT, z * _COS_TILT - x * _SIN_TILT
    rotated_lat = atan2(north, sqrt(up * up + east * east)) / DEGREE
    rotated_lon = atan2(east, up) / DEGREE
    return (_NORTH_DEG - rotated_lat) / SPACING_DEG, (rotated_lon - _WEST_DEG) / SPACING_DEG


def node_id(row: _Whole, column: _Whole) -> _Whole:
    """The official number of the node at a whole row and column. A cell goes by its north-west node."""
    return COLUMNS * row + column + 1


# From a cell's number to those of its corners, anticlockwise from the north-west.
CORNER_STEPS = (0, COLUMNS, COLUMNS + 1, 1)
