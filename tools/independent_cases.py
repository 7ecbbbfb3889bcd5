"""Solves the projects of `examples/independent/` a second time, and writes their figures beside them.

It imports nothing of `checker` and reads no rule: the formulas are written from the code's clauses, and the
datum and distances come from pyproj. It shares only the grid's table, which the published cases check.
"""

import json
import math
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from pyproj import Geod, Transformer

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "examples" / "independent"
DECIMALS = 4
G = 9.81
PERIODS = (0.0, 0.03, 0.1, 0.3, 0.75, 1.5, 3.0, 4.0)
DISPLACEMENT_PERIODS = (0.3, 1.5, 4.0, 8.0, 11.0)

Row = tuple[float, float, float]
"""ag in g/10, F0 and Tc*."""

RETURN_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
# Allegato B, Tabella 2, by the project that lies there.
ISLANDS = {
    "sardinia": (
        (0.186, 0.235, 0.274, 0.314, 0.351, 0.393, 0.500, 0.603, 0.747),
        (2.61, 2.67, 2.70, 2.73, 2.78, 2.82, 2.88, 2.98, 3.09),
        (0.273, 0.296, 0.303, 0.307, 0.313, 0.322, 0.340, 0.372, 0.401),
    ),
    "lipari": (
        (0.618, 0.817, 0.983, 1.166, 1.354, 1.580, 2.200, 2.823, 3.746),
        (2.45, 2.48, 2.51, 2.52, 2.56, 2.56, 2.58, 2.65, 2.76),
        (0.287, 0.290, 0.294, 0.290, 0.290, 0.292, 0.306, 0.316, 0.324),
    ),
}
USE_COEFFICIENT = {"I": 0.7, "II": 1.0, "III": 1.5, "IV": 2.0}
EXCEEDANCE = {"SLO": 0.81, "SLD": 0.63, "SLV": 0.10, "SLC": 0.05}


class Soil(NamedTuple):
    """Tab. 3.2.IV: SS = a − b·F0·ag between two limits, and CC = c·Tc*^d. Tab. 3.2.VII: TE."""

    a: float
    b: float
    least: float
    most: float
    c: float
    d: float
    TE: float


SOILS = {
    "A": Soil(1.0, 0.0, 1.0, 1.0, 1.00, 0.00, 4.5),
    "B": Soil(1.4, 0.4, 1.0, 1.2, 1.10, -0.20, 5.0),
    "C": Soil(1.7, 0.6, 1.0, 1.5, 1.05, -0.33, 6.0),
    "E": Soil(2.0, 1.1, 1.0, 1.6, 1.15, -0.40, 6.0),
}


def to_ed50(lat: float, lon: float) -> tuple[float, float]:
    ed50_to_wgs84 = Transformer.from_pipeline("EPSG:1133")
    lat, lon = ed50_to_wgs84.transform(lat, lon, direction="INVERSE")
    return lat, lon


def hazard_on_the_grid(lat: float, lon: float) -> list[Row]:
    """Allegato A: the mean of the cell's four vertices, weighted by the inverse of their distance."""
    nodes = {int(row[0]): row[1:] / 1e6 for row in np.load(ROOT / "checker" / "data" / "grid.npy")}
    # Ids run eastwards, and a row of the lattice has 222.
    rings = ([first, first + 1, first + 223, first + 222] for first in nodes)
    cells = ([nodes[node] for node in ring] for ring in rings if all(node in nodes for node in ring))
    (cell,) = (cell for cell in cells if _holds([(node[0], node[1]) for node in cell], lon, lat))
    weights = [1 / Geod(ellps="intl").inv(lon, lat, node[0], node[1])[2] for node in cell]
    mean = np.average([node[2:] for node in cell], axis=0, weights=weights)
    return [(ag, F0, Tc) for ag, F0, Tc in mean.reshape(-1, 3).tolist()]


def _holds(ring: list[tuple[float, float]], x: float, y: float) -> bool:
    edges = zip(ring, ring[1:] + ring[:1], strict=True)
    return len({(x2 - x1) * (y - y1) > (y2 - y1) * (x - x1) for (x1, y1), (x2, y2) in edges}) == 1


def hazard_at(table: list[Row], TR: float) -> Row:
    ag, F0, Tc = (
        math.exp(np.interp(math.log(TR), np.log(RETURN_PERIODS), np.log(column)))
        for column in zip(*table, strict=True)
    )
    return ag / 10, F0, Tc


def subsoil(ground: dict[str, Any], edition: str) -> tuple[str, float | None]:
    """Tab. 3.2.II and the averaged velocity, for profiles that stiffen with depth. Category A needs no velocity."""
    top, layers = -ground["reference_depth_m"], []
    for layer in ground["surveys"][0]["layers"]:
        bottom = top + layer.get("thickness_m", math.inf)
        layers.append((max(top, 0), max(bottom, 0), layer["vs_m_s"]))
        top = bottom
    bedrock = next((top for top, _, vs in layers if vs >= 800), math.inf)
    if bedrock <= 3:
        return "A", None
    depth = min(bedrock, 30) if edition == "NTC2018" else 30
    velocity = depth / sum((min(bottom, depth) - min(top, depth)) / vs for top, bottom, vs in layers)
    return "B" if velocity >= 360 else "E" if bedrock <= 30 else "C", velocity


def topographic_factor(relief: dict[str, Any]) -> float:
    if relief["shape"] == "flat":
        return 1.0
    at_top = 1.4 if relief["shape"] == "ridge" and relief["inclination_deg"] > 30 else 1.2
    return float(1 + (at_top - 1) * relief["relative_height"])


def parameters(hazard: Row, soil: Soil, ST: float, damping: float) -> dict[str, float]:
    ag, F0, Tc = hazard
    SS = min(max(soil.a - soil.b * F0 * ag, soil.least), soil.most)
    CC = soil.c * Tc**soil.d
    S, TC, TD = SS * ST, CC * Tc, 4 * ag + 1.6
    return {
        **{"ag": ag, "F0": F0, "Tc_star": Tc, "SS": SS, "CC": CC, "S": S},
        **{"eta": max(math.sqrt(10 / (5 + damping)), 0.55), "TB": TC / 3, "TC": TC, "TD": TD},
        **{"Fv": 1.35 * F0 * math.sqrt(ag), "dg": 0.025 * ag * G * S * TC * TD, "vg": 0.16 * ag * G * S * TC},
    }


def shape(T: float, eta: float, F0: float, TB: float, TC: float, TD: float) -> float:
    """The four branches of [3.2.2] and [3.2.8], over the plateau."""
    if T < TB:
        return T / TB + (1 - T / TB) / (eta * F0)
    return 1 if T < TC else TC / T if T < TD else TC * TD / T**2


def spectra(p: dict[str, float], ST: float, q: float, TE: float) -> dict[str, dict[float, float]]:
    def horizontal(T: float, eta: float = p["eta"]) -> float:
        return p["ag"] * p["S"] * eta * p["F0"] * shape(T, eta, p["F0"], p["TB"], p["TC"], p["TD"])

    def vertical(T: float) -> float:
        return p["ag"] * ST * p["eta"] * p["Fv"] * shape(T, p["eta"], p["F0"], 0.05, 0.15, 1.0)

    def displacement(T: float) -> float:
        if T <= TE:
            return horizontal(T) * G * (T / (2 * math.pi)) ** 2
        amplified = p["F0"] * p["eta"]
        return p["dg"] * (amplified + (1 - amplified) * (min(T, 10) - TE) / (10 - TE))

    return {
        "horizontal_elastic": {T: horizontal(T) for T in PERIODS},
        "horizontal_design": {T: max(horizontal(T, 1 / q), 0.2 * p["ag"]) for T in PERIODS},
        "vertical_elastic": {T: vertical(T) for T in PERIODS},
        "displacement": {T: displacement(T) for T in DISPLACEMENT_PERIODS},
    }


def solved(file: Path) -> dict[str, Any]:
    project = json.loads(file.read_text("utf-8"))
    declared, structure = project["declared"], project["structure"]
    values: dict[str, str] = {}
    if file.stem in ISLANDS:
        table = list(zip(*ISLANDS[file.stem], strict=True))
    else:
        lat, lon = to_ed50(project["site"]["lat"], project["site"]["lon"])
        table = hazard_on_the_grid(lat, lon)
        values |= {"hazard.lat_ed50": f"{lat:.5f}", "hazard.lon_ed50": f"{lon:.5f}"}
    VR = declared["VN"] * USE_COEFFICIENT[declared["use_class"]]
    category, velocity = subsoil(project["ground"], project["edition"])
    ST = topographic_factor(project["topography"])
    values |= {"values.VR": f"{VR:.0f}", "values.ST": f"{ST:.3f}"}
    values |= {"values.vs_eq": f"{velocity:.1f}"} if velocity else {}
    states = {}
    for state, probability in EXCEEDANCE.items():
        TR = min(max(-VR / math.log(1 - probability), 30), 2475)
        states[state] = parameters(hazard_at(table, TR), SOILS[category], ST, structure["damping_pct"])
        values[f"limit_states.{state}.TR"] = f"{TR:.1f}"
        values |= {f"limit_states.{state}.{name}": f"{v:.{DECIMALS}f}" for name, v in states[state].items()}
    curves = spectra(states["SLV"], ST, structure["q"], SOILS[category].TE)
    return {
        "project": f"independent/{file.name}",
        "decimals": DECIMALS,
        "values": values,
        "ordinates": {
            f"limit_states.SLV.spectra.{name}": [[T, round(value, DECIMALS)] for T, value in curve.items()]
            for name, curve in curves.items()
        },
    }


if __name__ == "__main__":
    for case in sorted(CASES.glob("*.json")):
        (CASES / "figures" / case.name).write_text(json.dumps(solved(case), indent=1) + "\n", "utf-8")
