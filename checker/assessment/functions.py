"""The numeric functions that rules may call."""

import re
from collections.abc import Callable, Sequence

from checker.assessment import hazard_functions, record_functions, site_response_functions, zone_functions
from checker.engine.expressions.names import Function
from checker.seismic import layers, spectra

_SHORTEST_FOR_PEAK_S = 0.02


def _peak_ground(spectrum: spectra.Spectrum) -> float | None:
    """A spectrum's first ordinate, if it starts at a period short enough to stand for the ground."""
    period, ordinate = spectrum.points[0]
    return ordinate if period <= _SHORTEST_FOR_PEAK_S else None


def _with_optional_floor(shape: Callable[..., spectra.Spectrum]) -> Callable[..., spectra.Spectrum]:
    return lambda *arguments: shape(*arguments[:-1], arguments[-1] or 0.0)


def _lowest(part: int) -> Callable[[spectra.Spectrum, spectra.Spectrum], float | None]:
    def lowest(spectrum: spectra.Spectrum, reference: spectra.Spectrum) -> float | None:
        ratios: Sequence[tuple[float, float]] = spectra.ratios(spectrum, reference)
        return min(ratios)[part] if ratios else None

    return lowest


def _has_word(text: str, stems: Sequence[str]) -> bool:
    """Whether a word of the text begins with one of the stems."""
    return any(word.startswith(tuple(stems)) for word in re.findall(r"[^\W\d_]+", text.casefold()))


def _rounds_to(value: float, printed: float) -> bool:
    """Whether a value rounds or truncates to a number, at that number's decimals and at one at least."""
    step = 10.0 ** -len(f"{printed:.6f}".partition(".")[2].rstrip("0") or "0")
    return -0.5 <= round((value - printed) / step, 6) < 1


FUNCTIONS = {
    **hazard_functions.FUNCTIONS,
    **record_functions.FUNCTIONS,
    **site_response_functions.FUNCTIONS,
    **zone_functions.FUNCTIONS,
    "below": Function(layers.below, "list number", "list"),
    "reaches": Function(layers.reaches, "list number", "boolean"),
    "measured_down_to": Function(layers.measured_down_to, "list number text ...", "boolean"),
    "depth_faster_than": Function(
        lambda p, v: layers.depth_of_velocity(p, v, False), "list number", "number"
    ),
    "depth_as_fast_as": Function(lambda p, v: layers.depth_of_velocity(p, v, True), "list number", "number"),
    "harmonic_mean": Function(layers.harmonic_mean, "list text number", "number"),
    "slowest": Function(layers.slowest, "list number number", "number"),
    "velocity_drop": Function(layers.velocity_drop, "list number number", "number"),
    "band_drop": Function(layers.band_drop, "list number number number", "number"),
    "without_skins": Function(layers.without_skins, "list number number", "list"),
    "thickness_of": Function(layers.thickness_of, "list", "number"),
    "has_word": Function(_has_word, "text list", "boolean"),
    "rounds_to": Function(_rounds_to, "number number", "boolean"),
    "four_branches": Function(
        _with_optional_floor(spectra.FourBranches),
        "number number number number number number number?",
        "object",
    ),
    "displacement_spectrum": Function(
        spectra.Displacement, "object number number number number number", "object"
    ),
    "tabulated": Function(spectra.Tabulated, "list", "object"),
    "scaled": Function(_with_optional_floor(spectra.Scaled), "object number number?", "object"),
    "ordinate": Function(lambda spectrum, period: spectrum.at(period), "object number", "number"),
    "peak_ground": Function(_peak_ground, "object", "number"),
    "lowest_ratio": Function(_lowest(0), "object object", "number"),
    "period_of_lowest_ratio": Function(_lowest(1), "object object", "number"),
}
