"""Vertical shear waves in linear, damped layers on an elastic half-space, frequency by frequency.

The usual recursion for the rising and falling amplitudes overflows in a deep, damped column. This one carries
their ratio down from the surface, then the rising wave up from the bedrock, so that every factor decays.
"""

import math

import numpy as np
from numpy.typing import NDArray
from scipy import fft

from checker.seismic.site_response.column import Column
from checker.seismic.trigonometry import Array

Complex = NDArray[np.complex128]

_GRAVITY_M_S2 = 9.80665


class Waves:
    """One motion of outcropping bedrock, padded with zeros to `length` samples, in one column."""

    def __init__(self, column: Column, outcrop_g: Array, dt: float, length: int) -> None:
        self.length = length
        self._column = column
        self._outcrop = fft.rfft(outcrop_g, length)
        self._omega_step = 2 * math.pi / (length * dt)
        omega = self._omega_step * np.arange(1, len(self._outcrop))
        self._to_velocity = _GRAVITY_M_S2 / (1j * omega)
        shape = len(column.thickness_m), len(self._outcrop)
        self._rising, self._reflected, self._strain = (np.empty(shape, np.complex128) for _ in range(3))

    def solve(self, modulus_ratio: Array, damping_pct: Array) -> Array:
        """The peak strain, in percent, in the middle of each slice."""
        column, damping = self._column, damping_pct / 100
        # This complex modulus has both the given stiffness and the given loss of energy in a cycle.
        velocity = column.vs_m_s * np.sqrt(modulus_ratio * (np.sqrt(1 - 4 * damping**2) + 2j * damping))
        impedance = column.unit_weight_kn_m3 * velocity
        contrast = impedance[:-1] / impedance[1:]
        half_way = _powers(-0.5j * self._omega_step * column.thickness_m / velocity[:-1], len(self._outcrop))
        ratio = np.ones_like(self._outcrop)
        for index, (half, alpha) in enumerate(zip(half_way, contrast, strict=True)):
            across = half * half
            self._reflected[index] = ratio
            in_middle = ratio * across
            at_bottom = in_middle * across
            # The rising wave at the bottom of this slice, over that at the top of the next.
            passed = 1 / ((1 + alpha) / 2 + (1 - alpha) / 2 * at_bottom)
            ratio = ((1 - alpha) / 2 + (1 + alpha) / 2 * at_bottom) * passed
            np.multiply(passed, across, out=self._rising[index])
            np.multiply(passed * half, 1 - in_middle, out=self._strain[index])
        rising = self._outcrop / 2
        self._at_bedrock = rising * (1 + ratio)
        for index in reversed(range(len(contrast))):
            self._strain[index] *= rising
            self._strain[index, 1:] *= self._to_velocity * (100 / velocity[index])
            self._rising[index] *= rising
            rising = self._rising[index]
        self._strain[:, 0] = 0
        return _peaks(fft.irfft(self._strain, self.length))

    def surface(self) -> Array:
        """Acceleration in the last solution."""
        motion: Array = fft.irfft(2 * self._rising[0] if len(self._rising) else self._outcrop, self.length)
        return motion

    def peak_accelerations(self) -> Array:
        """At the top of each slice and of the bedrock, in the last solution."""
        within = np.vstack([self._rising * (1 + self._reflected), self._at_bedrock])
        return _peaks(fft.irfft(within, self.length))


def _peaks(histories: Array) -> Array:
    peaks: Array = np.maximum(histories.max(axis=1), -histories.min(axis=1))
    return peaks


def _powers(exponents: Complex, count: int) -> Complex:
    """exp(exponent·k) for each k below `count`, as products of two short tables: exp is the costly step."""
    side = math.isqrt(count) + 1
    steps = exponents[:, None] * np.arange(side)
    table: Complex = np.exp(steps * side)[:, :, None] * np.exp(steps)[:, None, :]
    return table.reshape(len(exponents), side * side)[:, :count]
