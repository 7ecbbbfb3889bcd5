"""From the metric grids used in Italy, UTM and Gauss-Boaga, to degrees."""

import cmath
import math
from typing import NamedTuple


class Ellipsoid(NamedTuple):
    radius_m: float
    flattening: float


WGS84 = Ellipsoid(6378137.0, 1 / 298.257223563)
HAYFORD = Ellipsoid(6378388.0, 1 / 297)

_SCALE = 0.9996
_ARC_SECOND = math.radians(1 / 3600)
# Roma 1940 to WGS84, good to about 4 m: shifts in metres, rotations in arc seconds, scale in parts per million.
_MAINLAND = (-104.1, -49.1, -9.9, 0.971, -2.917, 0.714, -11.68)  # EPSG:1660
_SARDINIA = (-168.6, -34.0, 38.6, -0.374, -0.679, -1.379, -9.48)  # EPSG:1662
_SICILY = (-50.2, -50.4, 84.8, -0.69, -2.012, 0.459, -28.08)  # EPSG:1664


def from_utm(easting: float, northing: float, zone: int, ellipsoid: Ellipsoid) -> tuple[float, float]:
    """Latitude and longitude, in the datum of the grid."""
    return _from_transverse_mercator(easting - 500_000, northing, 6 * zone - 183, ellipsoid)


def from_gauss_boaga(easting: float, northing: float) -> tuple[float, float]:
    """WGS84 latitude and longitude. The easting's first digit tells the zone."""
    false_easting, meridian = (1_500_000, 9) if easting < 2_000_000 else (2_520_000, 15)
    lat, lon = _from_transverse_mercator(easting - false_easting, northing, meridian, HAYFORD)
    in_sardinia = 38.8 < lat < 41.4 and lon < 10
    in_sicily = lat < 38.9 and lon < 15.62
    return _to_wgs84(lat, lon, _SARDINIA if in_sardinia else _SICILY if in_sicily else _MAINLAND)


def _from_transverse_mercator(x: float, y: float, meridian: int, ellipsoid: Ellipsoid) -> tuple[float, float]:
    """Krüger's series to the third order, good to a millimetre."""
    n = ellipsoid.flattening / (2 - ellipsoid.flattening)
    radius = ellipsoid.radius_m / (1 + n) * (1 + n**2 / 4 + n**4 / 64)
    to_sphere = (n / 2 - 2 * n**2 / 3 + 37 * n**3 / 96, n**2 / 48 + n**3 / 15, 17 * n**3 / 480)
    to_geodetic = (2 * n - 2 * n**2 / 3 - 2 * n**3, 7 * n**2 / 3 - 8 * n**3 / 5, 56 * n**3 / 15)
    point = complex(y, x) / (_SCALE * radius)
    point -= sum(term * cmath.sin(2 * order * point) for order, term in enumerate(to_sphere, 1))
    conformal = math.asin(math.sin(point.real) / math.cosh(point.imag))
    lat = conformal + sum(term * math.sin(2 * order * conformal) for order, term in enumerate(to_geodetic, 1))
    return math.degrees(lat), meridian + math.degrees(math.atan2(math.sinh(point.imag), math.cos(point.real)))


def _to_wgs84(lat: float, lon: float, helmert: tuple[float, ...]) -> tuple[float, float]:
    phi, lam = math.radians(lat), math.radians(lon)
    squashing = (1 - HAYFORD.flattening) ** 2
    normal = HAYFORD.radius_m / math.sqrt(1 - (1 - squashing) * math.sin(phi) ** 2)
    x, y = normal * math.cos(phi) * math.cos(lam), normal * math.cos(phi) * math.sin(lam)
    z = normal * squashing * math.sin(phi)
    dx, dy, dz, *turns, ppm = helmert
    rx, ry, rz = (turn * _ARC_SECOND for turn in turns)
    scale = 1 + ppm * 1e-6
    x, y, z = (
        dx + scale * (x - rz * y + ry * z),
        dy + scale * (rz * x + y - rx * z),
        dz + scale * (rx * y - ry * x + z),
    )
    # Exact on the ellipsoid, and within 20 cm at the 50 m above it where the shift leaves the point.
    phi = math.atan2(z, (1 - WGS84.flattening) ** 2 * math.hypot(x, y))
    return math.degrees(phi), math.degrees(math.atan2(y, x))
