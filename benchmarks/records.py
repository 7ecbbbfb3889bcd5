"""Speed of the response spectrum against eqsig, and of finding a planted set among 500 records.

Run with `python -m benchmarks records`. The baseline needs `pip install eqsig`.
"""

import json
import subprocess
import sys
import tempfile
import time
import timeit
from importlib.metadata import version
from pathlib import Path

import numpy as np
from scipy.optimize import linprog

from benchmarks.selection import least_misfit
from checker.seismic.response import response_spectrum
from checker.seismic.selection import select_records
from checker.seismic.trigonometry import Array

DT_S = 0.01
SAMPLES = 3000
PERIODS = np.geomspace(0.15, 2.0, 100)
TARGET = 0.6 * np.minimum(1, 0.45 / PERIODS)
COUNT, LOWER, UPPER, MAX_SCALE = 7, 0.9, 1.3, 3.0


def shaped_record(random: np.random.Generator, wanted: Array, passes: int) -> Array:
    """Enveloped noise, filtered again and again towards a wanted spectrum."""
    time_share = np.linspace(0, 1, SAMPLES)
    record = random.normal(size=SAMPLES) * time_share * np.exp(-6 * time_share)
    frequencies = np.fft.rfftfreq(SAMPLES, DT_S)
    for _ in range(passes):
        correction = wanted[::3] / response_spectrum(record, DT_S, PERIODS[::3])
        gain = np.interp(frequencies, 1 / PERIODS[::3][::-1], correction[::-1])
        record = np.fft.irfft(np.fft.rfft(record) * gain)
    return record


def planted_records(seed: int, total: int = 500) -> tuple[list[Array], set[int]]:
    """Records in random order and at random strengths, and the places of the planted ones.

    Each planted record is strong in its own seventh of the periods and weak elsewhere, so only their mean
    is near the target. The decoys are nearer to it one by one, but all are weak at the same periods.
    """
    random = np.random.default_rng(seed)
    place = np.linspace(0, 1, len(PERIODS))
    humps = 0.07 + np.exp(-(((place - np.linspace(0, 1, COUNT)[:, None]) / 0.11) ** 2))
    records = [shaped_record(random, TARGET * 1.1 * hump / humps.mean(axis=0), 8) for hump in humps]
    dips = 1 - 0.7 * np.exp(-(((place[:, None] - [0.17, 0.5, 0.83]) / 0.1) ** 2)).sum(axis=1)
    for _ in range(total - COUNT):
        tilt = np.exp(random.normal(0, 0.4) * (place - 0.5))
        records.append(shaped_record(random, TARGET * dips * tilt, 2))
    order = random.permutation(total)
    shuffled = [records[index] * 2 ** random.uniform(-1, 1) for index in order]
    return shuffled, set(np.flatnonzero(order < COUNT).tolist())


def any_mix_fits(ratios: Array) -> bool:
    """Whether any number of these records, at any scale, has a mean in the band."""
    limits = np.repeat([UPPER, -LOWER], ratios.shape[1])
    return bool(linprog(np.zeros(len(ratios)), np.vstack([ratios.T, -ratios.T]), limits).success)


def selection_lines(seed: int = 0) -> list[str]:
    records, planted = planted_records(seed)
    start = time.perf_counter()
    spectra = np.array([response_spectrum(record, DT_S, PERIODS) for record in records])
    computed = time.perf_counter()
    selection = select_records(spectra, TARGET, COUNT, LOWER, UPPER, MAX_SCALE)
    end = time.perf_counter()
    if selection is None:
        raise SystemExit("no compatible set was found among the planted records")
    ratios = spectra / TARGET
    mean = np.array(selection.scales) @ ratios[list(selection.indices)] / COUNT
    if mean.min() < LOWER or mean.max() > UPPER:
        raise SystemExit("the selected set leaves the band")
    decoys_fit = any_mix_fits(np.delete(ratios, list(planted), axis=0))
    closest = set(np.argsort(np.log(ratios).std(axis=1))[:COUNT].tolist())
    return [
        f"Selection of {COUNT} among {len(records)} records of {SAMPLES} samples, {len(PERIODS)} periods: "
        f"{end - start:.2f} s (spectra {computed - start:.2f} s, search {end - computed:.2f} s)",
        f"  mean/target {mean.min():.3f} to {mean.max():.3f}; planted records chosen: "
        f"{len(planted & set(selection.indices))}, among the {COUNT} closest: {len(planted & closest)}; "
        f"decoys alone {'can' if decoys_fit else 'cannot'} fit",
        f"  misfit {selection.misfit:.4f}; that of the planted set at its best factors "
        f"{least_misfit([ratios[list(planted)]], MAX_SCALE):.4f}",
    ]


def command_lines(seed: int = 0) -> list[str]:
    """The same search as a user runs it: from files, in a new process, and then checked."""
    records, planted = planted_records(seed)
    project = {
        "site": {"lat": 43.771, "lon": 11.254},
        "work": {"uses": ["dwelling"]},
        "site_response": {"SLV": np.column_stack([PERIODS, TARGET]).tolist()},
    }
    with tempfile.TemporaryDirectory() as folder:

        def ntc(*arguments: str) -> subprocess.CompletedProcess[bytes]:
            command = [sys.executable, "-m", "checker", "records", *arguments, "--format", "json"]
            return subprocess.run(command, cwd=folder, capture_output=True, check=True)

        Path(folder, "project.json").write_text(json.dumps(project), "utf-8")
        Path(folder, "pool").mkdir()
        for index, record in enumerate(records):
            np.savetxt(Path(folder, "pool", str(index)), record, "%.6e")
        start = time.perf_counter()
        selection = ntc("select", "project.json", "pool", "--units", "g", "--dt", str(DT_S), "-o", "set")
        seconds = time.perf_counter() - start
        verdict = json.loads(ntc("check", "project.json", "set").stdout)["verdict"]
    chosen = {int(record["name"]) for record in json.loads(selection.stdout)["selected"]}
    return [
        f"ntc records select, {len(records)} files, start to finish: {seconds:.2f} s; planted records "
        f"chosen: {len(chosen & planted)}; ntc records check on its output: {verdict}"
    ]


def spectrum_lines() -> list[str]:
    dt_s, periods = 0.005, np.geomspace(0.05, 4, 100)
    record = np.random.default_rng(0).normal(size=20_000) * np.hanning(20_000)
    ours = response_spectrum(record, dt_s, periods)
    seconds = min(timeit.repeat(lambda: response_spectrum(record, dt_s, periods), number=1, repeat=15))
    line = f"Response spectrum, {len(record)} samples, {len(periods)} periods: {seconds * 1e3:.1f} ms"
    try:
        from eqsig.sdof import pseudo_response_spectra  # type: ignore[import-untyped]
    except ImportError:
        return [line, "  eqsig is not installed: no baseline"]
    theirs = pseudo_response_spectra(record, dt_s, periods, 0.05)[2]
    baseline = min(
        timeit.repeat(lambda: pseudo_response_spectra(record, dt_s, periods, 0.05), number=1, repeat=3)
    )
    return [
        line,
        f"  eqsig {version('eqsig')}: {baseline * 1e3:.0f} ms, {baseline / seconds:.1f} times as long; "
        f"largest relative difference {np.abs(ours / theirs - 1).max():.1e}",
    ]


def run() -> list[str]:
    return spectrum_lines() + selection_lines() + command_lines()


if __name__ == "__main__":
    print("\n".join(run()))
