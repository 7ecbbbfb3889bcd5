"""Averages and searches over a layered profile."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

Layers = Sequence[Mapping[str, float]]
"""From the top down. A last layer with no thickness is a half-space."""

THICKNESS, VELOCITY = "thickness_m", "vs_m_s"
_NEGLIGIBLE_M = 1e-5


class _Slice(NamedTuple):
    top: float
    bottom: float
    layer: Mapping[str, float]


def _slices(layers: Layers, start: float = 0.0, stop: float = math.inf) -> Iterator[_Slice]:
    """The parts of the layers that lie between two depths."""
    top = 0.0
    for layer in layers:
        bottom = top + layer.get(THICKNESS, math.inf)
        if min(bottom, stop) - max(top, start) > _NEGLIGIBLE_M:
            yield _Slice(max(top, start), min(bottom, stop), layer)
        top = bottom


def below(layers: Layers, depth: float) -> list[dict[str, float]]:
    """The profile as seen from a depth."""
    return [
        {**layer, THICKNESS: bottom - top} if top == depth > 0 and THICKNESS in layer else dict(layer)
        for top, bottom, layer in _slices(layers, depth)
    ]


def reaches(layers: Layers, depth: float) -> bool:
    return thickness_of(layers) >= depth - _NEGLIGIBLE_M


def measured_down_to(layers: Layers, depth: float, *quantities: str) -> bool:
    """Whether the profile reaches a depth with at least one of the quantities in every layer."""
    measured = (
        any(quantity in part.layer for quantity in quantities) for part in _slices(layers, stop=depth)
    )
    return reaches(layers, depth) and all(measured)


def depth_of_velocity(layers: Layers, velocity: float, inclusive: bool) -> float | None:
    """The top of the first layer that is faster than a velocity or, if `inclusive`, as fast."""
    for top, _, layer in _slices(layers):
        measured = layer.get(VELOCITY, 0.0)
        if measured > velocity or (inclusive and measured == velocity):
            return top
    return None


def harmonic_mean(layers: Layers, quantity: str, depth: float) -> float | None:
    """Weighted by thickness, over the layers above a depth that have the quantity."""
    parts = [part for part in _slices(layers, stop=depth) if quantity in part.layer]
    if not parts:
        return None
    return sum(bottom - top for top, bottom, _ in parts) / sum(
        (b - t) / layer[quantity] for t, b, layer in parts
    )


def slowest(layers: Layers, start: float, stop: float) -> float | None:
    return min(
        (part.layer[VELOCITY] for part in _slices(layers, start, stop) if VELOCITY in part.layer),
        default=None,
    )


def thickness_of(layers: Layers) -> float:
    return sum(layer.get(THICKNESS, math.inf) for layer in layers)


class _Band(NamedTuple):
    top: float
    bottom: float
    slowest: float
    fastest: float


def _bands(layers: Layers, depth: float, thickness: float) -> Iterator[_Band]:
    """From each measured layer above a depth, the shortest run of layers that is as thick as asked."""
    parts = [part for part in _slices(layers, stop=depth) if VELOCITY in part.layer]
    for index, (top, _, _) in enumerate(parts):
        low, high = math.inf, 0.0
        for _, bottom, layer in parts[index:]:
            low, high = min(low, layer[VELOCITY]), max(high, layer[VELOCITY])
            if bottom - top >= thickness - _NEGLIGIBLE_M:
                yield _Band(top, bottom, low, high)
                break


def without_skins(layers: Layers, velocity: float, thickness: float) -> list[Mapping[str, float]]:
    """The profile with no velocity in the runs of layers that are that fast but thinner than asked.

    A run that ends the profile may go on below it, and is kept.
    """
    kept: list[Mapping[str, float]] = []
    run: list[Mapping[str, float]] = []
    for layer in layers:
        if layer.get(VELOCITY, 0.0) >= velocity:
            run.append(layer)
            continue
        kept += run if reaches(run, thickness) else [{THICKNESS: skin[THICKNESS]} for skin in run]
        kept.append(layer)
        run = []
    return kept + run


def velocity_drop(layers: Layers, depth: float, thickness: float) -> float:
    """The largest fraction by which a layer above a depth is slower than a band of ground over it.

    A band is at least `thickness` thick and as fast as its slowest part, so the answer does not
    depend on how finely the profile is divided.
    """
    return _largest_drop(_bands(layers, depth, thickness), _bands(layers, depth, 0.0))


def band_drop(layers: Layers, depth: float, thickness: float, ceiling: float) -> float:
    """As `velocity_drop`, but the slower ground is such a band too, and all of it under a velocity."""
    bands = list(_bands(layers, depth, thickness))
    return _largest_drop(iter(bands), (band for band in bands if band.fastest < ceiling))


def _largest_drop(upper: Iterator[_Band], lower: Iterator[_Band]) -> float:
    drop = fastest_above = 0.0
    above = next(upper, None)
    for band in lower:
        while above and above.bottom <= band.top + _NEGLIGIBLE_M:
            fastest_above, above = max(fastest_above, above.slowest), next(upper, None)
        if fastest_above:
            drop = max(drop, 1 - band.fastest / fastest_above)
    return drop
