"""How a soil's stiffness falls, and its damping rises, with strain."""

import math
from typing import NamedTuple

import numpy as np

from checker.seismic.trigonometry import Array

_ATMOSPHERE_KPA = 101.325
_CYCLES = 10
_CURVATURE = 0.919
_STRAINS_PCT = np.geomspace(1e-5, 10, 241)


class Curves(NamedTuple):
    """Straight between points against the logarithm of strain, and level beyond them."""

    log_strain_pct: Array
    modulus_ratio: Array
    damping_pct: Array

    def at(self, strain_pct: float) -> tuple[float, float]:
        place = math.log(strain_pct) if strain_pct > 0 else -math.inf
        return (
            float(np.interp(place, self.log_strain_pct, self.modulus_ratio)),
            float(np.interp(place, self.log_strain_pct, self.damping_pct)),
        )

    @property
    def last_strain_pct(self) -> float:
        return math.exp(self.log_strain_pct[-1]) if len(self.log_strain_pct) > 1 else math.inf


def linear(damping_pct: float) -> Curves:
    return Curves(np.zeros(1), np.ones(1), np.full(1, damping_pct))


def darendeli(plasticity_index: float, ocr: float, mean_stress_kpa: float) -> Curves:
    """The mean curves of Darendeli (2001), for 10 cycles at 1 Hz and a mean effective stress."""
    stress = mean_stress_kpa / _ATMOSPHERE_KPA
    reference_pct = (0.0352 + 0.0010 * plasticity_index * ocr**0.3246) * stress**0.3483
    least_damping = (0.8005 + 0.0129 * plasticity_index * ocr**-0.1069) * stress**-0.2889
    strain = _STRAINS_PCT / reference_pct
    modulus_ratio = 1 / (1 + strain**_CURVATURE)
    # Masing's damping for a true hyperbola, then a cubic that adjusts it to this curvature.
    hyperbolic = 100 / math.pi * (4 * (strain - np.log1p(strain)) * (1 + strain) / strain**2 - 2)
    fits = ((-1.1143, 1.8618, 0.2523), (0.0805, -0.0710, -0.0095), (-0.0005, 0.0002, 0.0003))
    masing = sum(np.polyval(fit, _CURVATURE) * hyperbolic**power for power, fit in enumerate(fits, 1))
    hysteretic = (0.6329 - 0.0057 * math.log(_CYCLES)) * modulus_ratio**0.1 * masing
    # At large strains the formula turns down, which no soil does: it is held at its peak.
    return Curves(np.log(_STRAINS_PCT), modulus_ratio, least_damping + np.maximum.accumulate(hysteretic))
