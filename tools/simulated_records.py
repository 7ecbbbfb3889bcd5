"""Simulated rock accelerograms, for the example of site response and for benchmarks. They are not for design.

`python tools/simulated_records.py` rewrites examples/site-response/records with seven that suit its site.
"""

import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from checker.seismic.trigonometry import Array

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "site-response"

_STRESS_DROP_BAR = 100
_CRUST_KM_S = 3.5
_KAPPA_S = 0.035


def simulated_record(seed: int, peak_g: float, samples: int = 2000, dt: float = 0.01) -> Array:
    """The stochastic method: enveloped noise, given the Fourier spectrum of a point source at a distance."""
    # RandomState's stream is frozen, so the records do not change with NumPy's version.
    random = np.random.RandomState(seed)
    magnitude, distance_km = random.uniform(5.6, 6.8), random.uniform(8, 35)
    corner_hz = 4.9e6 * _CRUST_KM_S * (_STRESS_DROP_BAR / 10 ** (1.5 * magnitude + 16.05)) ** (1 / 3)
    duration_s = 1 / corner_hz + 0.1 * distance_km
    age = np.maximum(np.arange(samples) * dt - 1, 0) / (0.4 * duration_s)
    noise = random.normal(size=samples) * (age * np.exp(1 - age)) ** 1.25
    hertz = np.fft.rfftfreq(samples, dt)
    source = hertz**2 / (1 + (hertz / corner_hz) ** 2)
    path = np.exp(-np.pi * (_KAPPA_S * hertz + hertz**0.55 * distance_km / (180 * _CRUST_KM_S)))
    record = np.fft.irfft(np.fft.rfft(noise) * source * path, samples)
    from_end_s = np.minimum(np.arange(samples), np.arange(samples)[::-1]) * dt
    record *= np.minimum(from_end_s, 1)
    scaled: Array = record * peak_g / np.abs(record).max()
    return scaled


def write_example() -> None:
    import yaml

    import checker
    from checker.seismic.selection import select_records

    project = yaml.safe_load((EXAMPLE / "scuola.yaml").read_text("utf-8"))
    on_rock = {key: project[key] for key in ("date", "site", "work")}
    on_rock["declared"] = {"subsoil": "A", "topography": "T1"}
    rock = np.array(checker.check(on_rock).to_dict()["limit_states"]["SLV"]["spectra"]["horizontal_elastic"])
    periods = np.geomspace(0.05, 2.2, 120)
    pool = [simulated_record(seed, rock[0, 1]) for seed in range(150)]
    spectra = [checker.response_spectrum(record, 0.01, periods) for record in pool]
    chosen = select_records(spectra, np.interp(periods, *rock.T), 7, 0.92, 1.25, 1.5)
    if chosen is None:
        raise SystemExit("no seven of the simulated records suit the site")
    (EXAMPLE / "records").mkdir(exist_ok=True)
    for number, (index, scale) in enumerate(zip(chosen.indices, chosen.scales, strict=True), 1):
        rows = (pool[index] * scale).reshape(-1, 10)
        lines = [
            "SIMULATED BY tools/simulated_records.py: AN EXAMPLE, NOT FOR DESIGN",
            f"STOCHASTIC POINT SOURCE, SEED {index}",
            "ACCELERATION TIME SERIES IN UNITS OF G",
            f"NPTS= {rows.size}, DT= 0.01 SEC",
            *(" ".join(f"{sample:.4f}" for sample in row) for row in rows),
        ]
        (EXAMPLE / "records" / f"rock-{number}.AT2").write_text(
            "\n".join(lines) + "\n", "ascii", newline="\n"
        )


if __name__ == "__main__":
    write_example()
