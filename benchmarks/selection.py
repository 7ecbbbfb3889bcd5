"""How near the selection of records comes to the best set, found by trying every one."""

import math
from itertools import combinations

import numpy as np
from scipy.optimize import LinearConstraint, lsq_linear, minimize

from checker.seismic.response import response_spectrum
from checker.seismic.selection import select_records
from checker.seismic.trigonometry import Array
from tools.simulated_records import simulated_record

PERIODS = np.geomspace(0.15, 2.0, 60)
TARGET = 0.5 * np.minimum(1, 0.3 / PERIODS)
LOWER, UPPER = 0.9, 1.3
# Records in the pool, records to choose, largest scale factor.
POOLS = ((10, 7, 3), (12, 7, 3), (12, 7, 1.5), (12, 5, 3), (18, 3, 3))


def least_misfit(sets: list[Array], max_scale: float) -> float:
    """Among sets of spectra over the target, each at its best factors; infinite if none stays in the band."""
    bounds, ones = (1 / max_scale, max_scale), np.ones(sets[0].shape[1])
    # Without the band each is a bounded least-squares problem, whose misfit the band can only raise.
    reaching = [each for each in sets if each.mean(axis=0).min() * max_scale >= LOWER]
    relaxed = [
        (lsq_linear(each.T / len(each), ones, bounds, "bvls"), each.T / len(each)) for each in reaching
    ]
    best = math.inf
    for free, slopes in sorted(relaxed, key=lambda pair: pair[0].cost):
        if math.sqrt(2 * free.cost / len(ones)) >= min(best, UPPER - 1):
            break
        held = minimize(
            lambda scales, slopes=slopes: ((slopes @ scales - 1) ** 2).sum(),
            free.x,
            jac=lambda scales, slopes=slopes: 2 * (slopes @ scales - 1) @ slopes,
            method="SLSQP",
            bounds=[bounds] * len(free.x),
            constraints=LinearConstraint(slopes, LOWER, UPPER),
            tol=1e-10,
        )
        mean = slopes @ held.x
        if mean.min() > LOWER - 1e-6 and mean.max() < UPPER + 1e-6:
            best = min(best, math.sqrt(((mean - 1) ** 2).mean()))
    return best


def pool_of(seed: int, size: int) -> Array:
    peaks = 0.2 * 2 ** np.random.RandomState(seed).uniform(-0.7, 0.7, size)
    records = (simulated_record(100 * seed + n, peak) for n, peak in enumerate(peaks))
    return np.array([response_spectrum(record, 0.01, PERIODS) for record in records])


def run(seeds: int = 6) -> list[str]:
    gaps, missed, impossible = [], 0, 0
    for seed, (size, count, max_scale) in enumerate(POOLS * seeds, 50):
        spectra = pool_of(seed, size)
        best = least_misfit(
            [spectra[list(each)] / TARGET for each in combinations(range(size), count)], max_scale
        )
        found = select_records(spectra, TARGET, count, LOWER, UPPER, max_scale)
        if found:
            gaps.append(100 * (found.misfit / best - 1))
        elif best < math.inf:
            missed += 1
        else:
            impossible += 1
    return [
        f"{len(gaps)} pools of 10 to 18 records: misfit above the exhaustive optimum by {np.median(gaps):.2f}% "
        f"(median), {max(gaps):.2f}% (worst); {missed} more had a set that was not found, and {impossible} had none"
    ]


if __name__ == "__main__":
    print("\n".join(run()))
