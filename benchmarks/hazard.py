"""`site_hazard` on a million sites, in a process of its own."""

import sys
import time
from pathlib import Path

from benchmarks.timing import output_and_megabytes

SITES = 1_000_000


def _measure() -> None:
    import numpy as np

    import checker
    from checker.places.site import search_places

    rng = np.random.default_rng(1)
    names = ("Torino", "Verona", "Udine", "Bologna", "Perugia", "Roma", "Potenza", "Cosenza", "Enna", "Nuoro")
    towns = np.array([[town["lat"], town["lon"]] for name in names for town in search_places(name, 1)])
    lat, lon = (towns[rng.integers(len(towns), size=SITES)] + rng.uniform(-0.15, 0.15, (SITES, 2))).T
    periods = rng.uniform(30, 2475, SITES)
    start = time.perf_counter()
    checker.site_hazard(lat, lon, periods)
    seconds = time.perf_counter() - start
    peak = next(line for line in Path("/proc/self/status").read_text("ascii").splitlines() if "VmHWM" in line)
    print(f"{seconds:.2f} s, first call, and {int(peak.split()[1]) / 1024:.0f} MB for the whole process")


def run() -> list[str]:
    output, _ = output_and_megabytes([sys.executable, "-m", "benchmarks.hazard"])
    return [f"site_hazard, {SITES:,} WGS84 sites, each with its own return period: {output.strip()}"]


if __name__ == "__main__":
    _measure()
