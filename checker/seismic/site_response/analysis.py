"""Linear solutions repeated until each slice's stiffness and damping suit its strain."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.fft import next_fast_len

from checker.seismic.response import checked_record
from checker.seismic.site_response.column import Column, sliced
from checker.seismic.site_response.layers import checked_layers, checked_number
from checker.seismic.site_response.waves import Waves
from checker.seismic.trigonometry import Array
from checker.support.errors import refusal

_AIMED_CHANGE_PCT = 0.05
_CONVERGED_CHANGE_PCT = 1.0
_MOST_ITERATIONS = 60
# The zeros after the record: at first this many fundamental periods; more while the column still rings.
_QUIET_PERIODS = 12
_RINGING_ALLOWED = 2e-3
_MOST_LENGTHENINGS = 4
# Slices times samples: about 1 GB of arrays.
_LARGEST_PROBLEM = 20_000_000
_STRONGEST_G = 10


@dataclass(frozen=True)
class SiteResponse:
    surface: Array
    """Acceleration at the surface in g, one sample for each of the record's."""
    coda: Array
    """The column's free vibration after the record ends."""
    depth_m: Array
    """The top of each slice, then of the bedrock."""
    peak_acceleration_g: Array
    """At each of those depths."""
    peak_strain_pct: Array
    """In the middle of each slice, as are the next two."""
    modulus_ratio: Array
    damping_pct: Array
    iterations: int
    change_pct: float
    """The most by which one more iteration would change a modulus or a damping."""
    beyond_curves: bool
    """Whether a strain passed the end of its curves, whose last values were then used."""

    @property
    def converged(self) -> bool:
        return self.change_pct <= _CONVERGED_CHANGE_PCT


def site_response(
    layers: Sequence[Mapping[str, object]],
    acceleration_g: ArrayLike,
    dt: float,
    strain_ratio: float = 0.65,
    *,
    water_table_m: float | None = None,
) -> SiteResponse:
    """The response of a soil column to the motion of outcropping bedrock.

    `layers` are those of a project's `soil_column`. `strain_ratio` is the effective strain over the peak.
    The water table sets the stresses of built-in curves; without it the column is dry.
    """
    water = (
        math.inf if water_table_m is None else checked_number(water_table_m, "water_table_m", "water_table_m")
    )
    checked = checked_layers(layers, "layers")
    outcrop, step = checked_record(acceleration_g, dt, "acceleration_g")
    if np.abs(outcrop).max() > _STRONGEST_G:
        raise refusal(
            f"exceeds {_STRONGEST_G} g. Check the unit and the scale factor.",
            f"supera {_STRONGEST_G} g. Controllare l'unità di misura e il fattore di scala.",
            field="acceleration_g",
        )
    ratio = checked_number(strain_ratio, "strain_ratio", "strain_ratio")
    return _iterated(sliced(checked, water), outcrop, step, ratio)


def _iterated(column: Column, outcrop: Array, dt: float, strain_ratio: float) -> SiteResponse:
    slices, samples = len(column.thickness_m), len(outcrop)
    period = 4 * float((column.thickness_m / column.vs_m_s[:-1]).sum())
    quiet = max(_QUIET_PERIODS * period / dt, samples / 8, 16)
    if max(slices, 1) * (samples + quiet) > _LARGEST_PROBLEM:
        raise refusal(
            f"{slices} slices of soil and {samples} samples {dt:g} s apart are too many to analyse. "
            "Trim the record to its strong part, or resample it.",
            f"{slices} sottostrati e {samples} campioni a passo {dt:g} s sono troppi per l'analisi. "
            "Limitare l'accelerogramma alla fase intensa, oppure ricampionarlo.",
            field="acceleration_g",
        )
    used, iterations = column.properties(np.zeros(slices)), 0
    for _ in range(_MOST_LENGTHENINGS + 1):
        waves = Waves(column, outcrop, dt, next_fast_len(samples + math.ceil(quiet), real=True))
        while True:
            strain = waves.solve(*used)
            iterations += 1
            suited = column.properties(strain_ratio * strain)
            change = 100 * float((np.abs(np.subtract(suited, used)) / np.maximum(suited, 1e-6)).max())
            if change <= _AIMED_CHANGE_PCT or iterations >= _MOST_ITERATIONS:
                break
            used = suited
        motion = waves.surface()
        quiet *= 4
        if _has_died_out(motion, samples) or slices * (samples + quiet) > _LARGEST_PROBLEM:
            break
    return SiteResponse(
        surface=motion[:samples],
        # The end of the padding holds what precedes the record: this damping is not quite causal.
        coda=motion[samples : (samples + 3 * len(motion)) // 4],
        depth_m=np.concatenate([[0], np.cumsum(column.thickness_m)]),
        peak_acceleration_g=waves.peak_accelerations(),
        peak_strain_pct=strain,
        modulus_ratio=used[0][:-1],
        damping_pct=used[1][:-1],
        iterations=iterations,
        change_pct=change,
        beyond_curves=bool(
            (strain_ratio * strain > [each.last_strain_pct for each in column.curves[:-1]]).any()
        ),
    )


def _has_died_out(motion: Array, samples: int) -> bool:
    """What still rings at the end of the padding would wrap round to the record's start."""
    padding = np.abs(motion[samples:])
    return bool(
        padding[len(padding) // 2 : 3 * len(padding) // 4].max() <= _RINGING_ALLOWED * np.abs(motion).max()
    )
