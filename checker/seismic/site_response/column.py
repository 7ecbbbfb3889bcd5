"""The layers divided into slices thin enough for one strain to stand for each."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.seismic.site_response.curves import Curves, darendeli
from checker.seismic.site_response.layers import Darendeli, Layer
from checker.seismic.trigonometry import Array
from checker.support.errors import refusal

# No slice is thicker than a quarter of the wavelength at this frequency.
_HIGHEST_HZ = 20
_MOST_SLICES = 1000
_WATER_KN_M3 = 9.81
# Darendeli's damping grows without bound as the stress vanishes.
_LEAST_STRESS_KPA = 5.0


class Column(NamedTuple):
    """Each member but `thickness_m` ends with the bedrock."""

    thickness_m: Array
    vs_m_s: Array
    unit_weight_kn_m3: Array
    curves: Sequence[Curves]

    def properties(self, strain_pct: Array) -> tuple[Array, Array]:
        """Modulus ratio and damping at each slice's strain. The bedrock stays linear."""
        found = [curves.at(strain) for curves, strain in zip(self.curves, [*strain_pct, 0], strict=True)]
        modulus_ratio, damping_pct = np.array(found).T
        return modulus_ratio, damping_pct


def sliced(layers: Sequence[Layer], water_table_m: float) -> Column:
    slices: list[Layer] = []
    for layer in layers[:-1]:
        count = math.ceil(4 * _HIGHEST_HZ * layer.thickness_m / layer.vs_m_s - 1e-9)
        slices += [layer._replace(thickness_m=layer.thickness_m / count)] * count
        if len(slices) > _MOST_SLICES:
            raise refusal(
                f"the column needs more than {_MOST_SLICES} slices. Check the thicknesses and velocities.",
                f"la colonna richiede più di {_MOST_SLICES} sottostrati. Controllare spessori e velocità.",
                field="layers",
            )
    slices.append(layers[-1]._replace(thickness_m=0))
    thickness, vs, weight = np.array([each[:3] for each in slices]).T
    middle = np.cumsum(thickness) - thickness / 2
    total = np.cumsum(weight * thickness) - weight * thickness / 2
    effective = total - _WATER_KN_M3 * np.maximum(middle - water_table_m, 0)
    curves = [_curves(each.soil, stress) for each, stress in zip(slices, effective, strict=True)]
    return Column(thickness[:-1], vs, weight, curves)


def _curves(soil: Curves | Darendeli, vertical_stress_kpa: float) -> Curves:
    if isinstance(soil, Curves):
        return soil
    mean_stress = vertical_stress_kpa * (1 + 2 * soil.k0) / 3
    return darendeli(soil.plasticity_index, soil.ocr, max(mean_stress, _LEAST_STRESS_KPA))
