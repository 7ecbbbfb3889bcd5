"""The seismic action worked out a second time, sharing only the grid's figures with the program."""

import math
from functools import cache
from itertools import pairwise

import numpy as np

from checker.support.shipped import DATA

PERIODS = [30, 50, 72, 101, 140, 201, 475, 975, 2475]
PVR = {"SLO": 0.81, "SLD": 0.63, "SLV": 0.10, "SLC": 0.05}
SUBSOILS = {
    "A": (1.0, 0.0, 1.0, 1.0, 1.0, 0.0),
    "B": (1.4, 0.4, 1.0, 1.2, 1.10, -0.20),
    "C": (1.7, 0.6, 1.0, 1.5, 1.05, -0.33),
    "D": (2.4, 1.5, 0.9, 1.8, 1.25, -0.50),
    "E": (2.0, 1.1, 1.0, 1.6, 1.15, -0.40),
}


@cache
def nodes():
    """Longitude, latitude and the 9 × 3 table (ag in g) of each node, by id."""
    rows = np.load(DATA / "grid.npy")
    return {int(r[0]): (r[1] / 1e6, r[2] / 1e6, r[3:].reshape(9, 3) / [1e7, 1e6, 1e6]) for r in rows}


def cell(north_west):
    return [north_west, north_west + 1, north_west + 222, north_west + 223]


def site_in(north_west, u, v):
    """A point of a cell from its bilinear coordinates, and its table by the ruled surface."""
    weights = [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v]
    lon, lat, table = (
        sum(w * nodes()[n][k] for w, n in zip(weights, cell(north_west), strict=True)) for k in range(3)
    )
    return float(lat), float(lon), table


def distance(lat, lon, node):
    p, q = math.radians(lat), math.radians(nodes()[node][1])
    across = math.sin(math.radians(lon - nodes()[node][0]) / 2) ** 2
    return math.asin(math.sqrt(math.sin((p - q) / 2) ** 2 + math.cos(p) * math.cos(q) * across))


def inverse_distance(lat, lon, ids):
    weights = [1 / distance(lat, lon, node) for node in ids]
    return sum(w * nodes()[node][2] for w, node in zip(weights, ids, strict=True)) / sum(weights)


def nearest(lat, lon, count):
    return sorted(nodes(), key=lambda node: distance(lat, lon, node))[:count]


def hazard(table, tr, linear=False):
    at = next(n for n, (_, high) in enumerate(pairwise(PERIODS)) if tr <= high)
    low, high = PERIODS[at : at + 2]
    if linear:
        return [float(x) for x in table[at] + (table[at + 1] - table[at]) * (tr - low) / (high - low)]
    share = math.log(tr / low) / math.log(high / low)
    return [float(x) for x in np.exp(np.log(table[at]) + np.log(table[at + 1] / table[at]) * share)]


def return_period(vr, state):
    return min(max(-vr / math.log(1 - PVR[state]), 30), 2475)


def parameters(ag, f0, tc_star, subsoil):
    a, b, low, high, c, exponent = SUBSOILS[subsoil]
    s, cc = min(max(a - b * f0 * ag, low), high), c * tc_star**exponent
    tc, td = cc * tc_star, 4 * ag + 1.6
    return {
        **{
            "ag": ag,
            "F0": f0,
            "Tc_star": tc_star,
            "SS": s,
            "CC": cc,
            "S": s,
            "TB": tc / 3,
            "TC": tc,
            "TD": td,
        },
        **{"Fv": 1.35 * f0 * ag**0.5, "amax": ag * s},
        **{"dg": 0.025 * ag * 9.81 * s * tc * td, "vg": 0.16 * ag * 9.81 * s * tc},
    }


def ordinate(p, period, eta=1.0):
    top = p["ag"] * p["S"] * eta * p["F0"]
    if period < p["TB"]:
        return top * (period / p["TB"] + (1 - period / p["TB"]) / (eta * p["F0"]))
    if period < p["TC"]:
        return top
    return top * p["TC"] / period if period < p["TD"] else top * p["TC"] * p["TD"] / period**2


def rounded(values):
    return {name: round(value, 3) for name, value in values.items()}
