"""Reports as programs print them, from formulas written apart from the rules."""

import math
import random
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from pyproj import Transformer

from checker.places.islands import area_at
from checker.places.site import resolve_site
from tests import by_hand

STATES = list(by_hand.PVR)
CLASSES = {"II": 1.0, "III": 1.5, "IV": 2.0}
TOPOGRAPHIES = {
    "T1": (1.0, {"shape": "flat"}),
    "T2": (1.2, {"shape": "slope", "inclination_deg": 22, "height_m": 60, "relative_height": 1}),
    "T4": (1.4, {"shape": "ridge", "inclination_deg": 35, "height_m": 90, "relative_height": 1}),
}
SURVEYS = {
    "A": (900, 0),
    "B": (480, "not_reached"),
    "C": (270, "not_reached"),
    "D": (150, "not_reached"),
    "E": (250, 14),
}
PRINTED = ("ag", "F0", "Tc_star", "SS", "CC", "S", "TB", "TC", "TD", "Fv", "amax")
TO_WGS84 = Transformer.from_pipeline(
    "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=intl"
    " +step +proj=helmert +x=-87 +y=-98 +z=-121 +step +inv +proj=cart +ellps=WGS84"
    " +step +proj=unitconvert +xy_in=rad +xy_out=deg"
)


@dataclass(frozen=True)
class Report:
    cell: int
    lat: float
    lon: float
    table: np.ndarray
    site: dict
    edition: str
    use_class: str
    subsoil: str
    topography: str
    q: float | None
    states: tuple
    names: tuple
    decimals: int
    truncates: bool
    carries_rounding: bool
    has_spectrum: bool

    def printed(self, value, decimals=None):
        scale = 10 ** (decimals or self.decimals)
        return math.floor(value * scale + (1e-9 if self.truncates else 0.5)) / scale

    def return_period(self, state, use_class=None):
        period = by_hand.return_period(50 * CLASSES[use_class or self.use_class], state)
        return round(period) if self.carries_rounding else period

    def parameters(self, state, hazard=None, factors=None, subsoil=None):
        """`factors` spoil some numbers, and what follows is computed from the spoilt ones."""
        factors = factors or {}
        ag, f0, tc_star = (
            value * factors.get(name, 1)
            for name, value in zip(
                PRINTED, hazard or by_hand.hazard(self.table, self.return_period(state)), strict=False
            )
        )
        if self.carries_rounding:
            ag, f0, tc_star = map(self.printed, (ag, f0, tc_star))
        p = by_hand.parameters(ag, f0, tc_star, subsoil or self.subsoil)
        p["SS"] *= factors.get("SS", 1)
        p["S"] = p["SS"] * TOPOGRAPHIES[self.topography][0] * factors.get("S", 1)
        p["CC"] *= factors.get("CC", 1)
        p["TC"] = p["CC"] * tc_star * factors.get("TC", 1)
        return p | {"TB": p["TC"] / 3, "amax": ag * p["S"]}

    def project(self, parameters=None):
        states = {}
        for state in self.states:
            p = (parameters or self.parameters)(state)
            states[state] = {name: self.printed(p[name]) for name in self.names}
            if self.has_spectrum:
                q = self.q if state in ("SLV", "SLC") else None
                periods = (0, p["TB"] / 2, p["TB"], p["TC"], 1, 1.5, p["TD"], 4)
                ordinates = (
                    max(by_hand.ordinate(p, t, 1 / (q or 1)), 0.2 * p["ag"] * bool(q)) for t in periods
                )
                points = zip(periods, ordinates, strict=True)
                states[state]["spectrum"] = sorted(
                    [round(t, 3), self.printed(o, 3)] for t, o in points if t <= 4
                )
        vs, depth = SURVEYS[self.subsoil]
        survey = {"vs_eq_m_s": vs, "bedrock_depth_m": depth}
        return {
            "edition": self.edition,
            "site": self.site,
            "work": {"uses": ["dwelling"]},
            **({"ground": {"surveys": [survey]}} if self.edition == "NTC2018" else {}),
            "topography": TOPOGRAPHIES[self.topography][1],
            "structure": {"damping_pct": 5, "q": self.q},
            "declared": {
                **{"VN": 50, "use_class": self.use_class, "CU": CLASSES[self.use_class]},
                **{"subsoil": self.subsoil, "topography": self.topography, "limit_states": states},
            },
        }


@cache
def _cells():
    nodes = by_hand.nodes()
    return [node for node in nodes if all(corner in nodes for corner in by_hand.cell(node))]


def sound_report(seed):
    rng = random.Random(seed)
    while True:
        cell = rng.choice(_cells())
        lat, lon, table = by_hand.site_in(cell, rng.uniform(0.002, 0.998), rng.uniform(0.002, 0.998))
        wgs84 = TO_WGS84.transform(lon, lat)[::-1]
        if area_at(*wgs84) == (True, None):
            place = resolve_site({"lat": wgs84[0], "lon": wgs84[1]}, None)
            corners = [(lat + a, lon + b) for a in (-0.012, 0.012) for b in (-0.012, 0.012)]
            if not place.offshore and all(area_at(*corner) == (True, None) for corner in corners):
                break
    if rng.random() < 0.5:
        table = by_hand.inverse_distance(lat, lon, by_hand.cell(cell))
    datum, digits = rng.choice(("ED50", "WGS84")), rng.choice((None, 2, 3, 4, 5, 6))
    if digits:
        point = (lat, lon) if datum == "ED50" else wgs84
        site = {"lat": round(point[0], digits), "lon": round(point[1], digits)}
        site |= {"datum": datum} if rng.random() < 0.5 else {}
    else:
        site = {"municipality": place.municipality, "province": place.province}
    return Report(
        *(cell, lat, lon, table, site),
        edition=rng.choice(("NTC2008", "NTC2018")),
        use_class=rng.choice(list(CLASSES)),
        subsoil=rng.choice("ABCDE"),
        topography=rng.choice(("T1", "T1", "T2", "T4")),
        q=rng.choice((None, 1.5, 2.76, 3.9)),
        states=rng.choice((STATES, STATES, ["SLD", "SLV"], ["SLV"])),
        names=rng.choice((PRINTED, PRINTED, PRINTED[:5], PRINTED[:3], ("ag", "F0", "S", "TB", "TC", "TD"))),
        decimals=rng.choice((2, 3, 3, 4)),
        truncates=rng.random() < 0.15,
        carries_rounding=rng.random() < 0.4,
        has_spectrum=rng.random() < 0.3,
    )


def with_planted_error(seed):
    """A project in which one parameter is 6% to 30% low, or None if that does not show in what is printed."""
    report, rng = sound_report(seed), random.Random(-seed)
    name = rng.choice(
        [name for name in ("ag", "F0", "Tc_star", "SS", "CC", "S", "TC") if name in report.names]
    )
    states, factor = rng.choice((report.states, ["SLV"])), rng.uniform(0.7, 0.94)

    def parameters(state):
        return report.parameters(state, factors={name: factor} if state in states else None)

    def shortfall(state):
        """With the spoilt number at the top of what its digits stand for."""
        right = replace(report, carries_rounding=False)
        top = report.printed(parameters(state)[name]) + 10.0**-report.decimals
        spoilt = right.parameters(state, factors={name: top / right.parameters(state)[name]})
        return max(
            1 - by_hand.ordinate(spoilt, t) / by_hand.ordinate(right.parameters(state), t)
            for t in (0, 0.3, 1, 4)
        )

    return report.project(parameters) if max(map(shortfall, states)) >= 0.06 else None


def with_usual_mistake(seed, mistake):
    """None if the mistake changes no printed number by more than its digits hide."""
    report = sound_report(seed)
    lat, lon = report.lat, report.lon

    def parameters(state):
        period, table, subsoil, factors = report.return_period(state), report.table, None, None
        match mistake:
            case "table_divided_by_gravity":
                factors = {"ag": 10 / 9.81}
            case "nearest_node" | "four_nearest_nodes":
                near = [n + step for n in by_hand.cell(report.cell) for step in (0, 1, -1, 222, -222)]
                near = sorted(
                    {n for n in near if n in by_hand.nodes()}, key=lambda n: by_hand.distance(lat, lon, n)
                )
                table = by_hand.inverse_distance(lat, lon, near[: 1 if mistake == "nearest_node" else 4])
            case "another_class":
                period = report.return_period(state, "III" if report.use_class == "II" else "II")
            case "another_limit_state":
                period = report.return_period("SLD") if state == "SLV" else period
            case "another_subsoil":
                subsoil = "A" if report.subsoil == "B" else "B"
            case "another_site":
                table = sound_report(seed + 10**6).table
        hazard = by_hand.hazard(table, period, linear=mistake == "linear_in_return_period")
        p = report.parameters(state, hazard, factors, subsoil)
        return p | {"ag": p["ag"] * 9.81} if mistake == "metres_per_second_squared" else p

    shown = replace(report, has_spectrum=False) if mistake == "metres_per_second_squared" else report
    visible = any(
        abs(parameters(state)[name] - report.parameters(state)[name]) > 3 * 10.0 ** -min(report.decimals, 3)
        for state in report.states
        for name in report.names
    )
    return shown.project(parameters) if visible else None
