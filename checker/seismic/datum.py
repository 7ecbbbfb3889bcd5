"""WGS84, the datum of satellite maps, to and from ED50, the datum of the hazard grid (EPSG:1133)."""

from typing import NamedTuple

from checker.seismic.trigonometry import DEGREE, Real, functions_for


class _Ellipsoid(NamedTuple):
    radius_m: float
    flattening: float


_WGS84 = _Ellipsoid(6378137.0, 1 / 298.257223563)
_HAYFORD = _Ellipsoid(6378388.0, 1 / 297)
_SHIFT_TO_ED50_M = (87.0, 98.0, 121.0)


def wgs84_to_ed50(lat: Real, lon: Real) -> tuple[Real, Real]:
    return _shifted(lat, lon, _WGS84, _HAYFORD, 1)


def ed50_to_wgs84(lat: Real, lon: Real) -> tuple[Real, Real]:
    return _shifted(lat, lon, _HAYFORD, _WGS84, -1)


def _shifted(lat: Real, lon: Real, source: _Ellipsoid, target: _Ellipsoid, sign: int) -> tuple[Real, Real]:
    sin, cos, atan2, sqrt = functions_for(lat, lon)
    dx, dy, dz = _SHIFT_TO_ED50_M
    sin_lat = sin(lat * DEGREE)
    squashing = (1 - source.flattening) ** 2
    normal = source.radius_m / sqrt(1 - (1 - squashing) * sin_lat * sin_lat)
    from_axis = normal * cos(lat * DEGREE)
    x = from_axis * cos(lon * DEGREE) + sign * dx
    y = from_axis * sin(lon * DEGREE) + sign * dy
    z = normal * squashing * sin_lat + sign * dz
    return _latitude(sqrt(x * x + y * y), z, target), atan2(y, x) / DEGREE


def _latitude(from_axis: Real, z: Real, ellipsoid: _Ellipsoid) -> Real:
    """Bowring's formula, good to well under a millimetre near the surface."""
    _, _, atan2, sqrt = functions_for(from_axis, z)
    axis_ratio = 1 - ellipsoid.flattening
    focal = (1 - axis_ratio**2) * ellipsoid.radius_m
    length = sqrt(z * z + (axis_ratio * from_axis) ** 2)
    sin, cos = z / length, axis_ratio * from_axis / length
    radians: Real = atan2(z + focal / axis_ratio * sin * sin * sin, from_axis - focal * cos * cos * cos)
    return radians / DEGREE
