"""Site response against pystrata: agreement under strong motion, and CPU time.

The baseline needs `pip install pystrata pandas`.
"""

import math
import time
from collections.abc import Callable
from importlib.metadata import version
from typing import Any

import numpy as np

from checker.seismic.response import response_spectrum
from checker.seismic.site_response import site_response
from checker.seismic.trigonometry import Array
from tools.simulated_records import simulated_record

DT_S = 0.01
PERIODS = np.geomspace(0.02, 4, 60)
WATER_M = 4.0

Layers = list[dict[str, Any]]


def random_profile(seed: int, count: int) -> Layers:
    """Darendeli soils that stiffen unevenly with depth, each thin enough not to be divided."""
    random = np.random.RandomState(seed)
    top, growth = random.uniform(150, 300), random.uniform(4, 14)
    layers: Layers = []
    for index in range(count):
        vs = (top + growth * index) * random.uniform(0.9, 1.1)
        soil = {"curves": "darendeli", "plasticity_index": int(random.choice([0, 15, 30, 50])), "ocr": 1.5}
        layers.append(
            {"thickness_m": vs / 100, "vs_m_s": vs, "unit_weight_kn_m3": random.uniform(17, 21), **soil}
        )
    return [*layers, {"vs_m_s": random.uniform(800, 1500), "unit_weight_kn_m3": 22, "damping_pct": 1}]


def their_profile(layers: Layers, strains: Array | None) -> Any:
    """With pystrata's own Darendeli curves, at stresses worked out here."""
    from pystrata import site  # type: ignore[import-not-found]

    theirs, depth, stress = [], 0.0, 0.0
    for layer in layers[:-1]:
        thickness, weight = layer["thickness_m"], layer["unit_weight_kn_m3"]
        effective = stress + weight * thickness / 2 - 9.81 * max(depth + thickness / 2 - WATER_M, 0)
        soil = site.DarendeliSoilType(
            weight, layer["plasticity_index"], 1.5, effective * 2 / 3, strains=strains
        )
        theirs.append(site.Layer(soil, thickness, layer["vs_m_s"]))
        depth, stress = depth + thickness, stress + weight * thickness
    return site.Profile([*theirs, site.Layer(site.SoilType("rock", 22, None, 0.01), 0, layers[-1]["vs_m_s"])])


def their_surface(profile: Any, record: Array, length: int | None, **settings: float) -> Array:
    from pystrata import motion, propagation

    shaking = motion.TimeSeriesMotion("", "", DT_S, record, length)
    calculator = propagation.EquivalentLinearCalculator(**settings)
    rock = profile.location("outcrop", index=-1)
    calculator(shaking, profile, rock)
    surface: Array = shaking.calc_time_series(
        calculator.calc_accel_tf(rock, profile.location("outcrop", index=0))
    )
    return surface


def agreement_lines() -> list[str]:
    lines, worst = [], np.zeros(3)
    for seed in range(10):
        layers, peak_g = random_profile(seed, 8 + 3 * seed), 0.25 + 0.025 * (seed * 7 % 10)
        record = simulated_record(seed, peak_g)
        ours = site_response(layers, record, DT_S, water_table_m=WATER_M)
        profile = their_profile(layers, np.geomspace(1e-7, 0.1, 200))
        # Its default of 15 iterations stops short under strong motion, and its test of convergence is one-sided.
        theirs = their_surface(profile, record, 8192, tolerance=-math.inf, max_iterations=80)[: len(record)]
        strains = np.array([100 * layer.strain_max for layer in profile[:-1]])
        ratios = (
            np.abs(ours.surface).max() / np.abs(theirs).max(),
            response_spectrum(ours.surface, DT_S, PERIODS) / response_spectrum(theirs, DT_S, PERIODS),
            ours.peak_strain_pct / strains,
        )
        errors = [100 * np.abs(ratio - 1).max() for ratio in ratios]
        worst = np.maximum(worst, errors)
        lines.append(
            f"  {len(layers) - 1} layers, {ours.depth_m[-1]:.0f} m, {peak_g:.3f} g, strain {strains.max():.2f}%, "
            f"{ours.iterations} iterations: " + ", ".join(f"{error:.2f}%" for error in errors)
        )
    return [
        "Largest difference in peak, spectrum and layer strain: " + ", ".join(f"{e:.2f}%" for e in worst),
        *lines,
    ]


def cpu_seconds(*subjects: Callable[[], object]) -> list[float]:
    """The least of three alternating runs, after one that warms each up."""
    rounds = []
    for _ in range(4):
        marks = [time.process_time()]
        for subject in subjects:
            subject()
            marks.append(time.process_time())
        rounds.append(np.diff(marks))
    return list(np.min(rounds[1:], axis=0))


def run() -> list[str]:
    layers = random_profile(0, 30)
    records = [simulated_record(seed, 0.3, samples=4000) for seed in range(7)]

    def ours() -> None:
        for record in records:
            site_response(layers, record, DT_S, water_table_m=WATER_M)

    title = "7 records of 4000 samples at 0.3 g through 30 layers, CPU time"
    try:
        profile = their_profile(layers, None)
    except ImportError:
        return [f"{title}: {cpu_seconds(ours)[0]:.2f} s", "  pystrata is not installed: no baseline"]
    seconds, baseline = cpu_seconds(
        ours, lambda: [their_surface(profile, record, None) for record in records]
    )
    return [
        f"{title}: {seconds:.2f} s",
        f"  pystrata {version('pystrata')} with its default settings, warm: {baseline:.2f} s, "
        f"{baseline / seconds:.1f} times as long",
        *agreement_lines(),
    ]


if __name__ == "__main__":
    print("\n".join(run()))
