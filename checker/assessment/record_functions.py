"""The functions by which rules judge a set of accelerograms."""

import hashlib
import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from checker.engine.expressions.names import Function
from checker.seismic import response
from checker.seismic.spectra import Spectrum, Tabulated, ratios
from checker.support.errors import refusal

# Relative spacing of the periods. Where the set is judged, five fall within a 5%-damped resonance peak.
_JUDGED_STEP, _DRAWN_STEP = 0.02, 0.05
_SHORTEST_DRAWN_S = 0.02


def _spaced(shortest: float, longest: float, step: float) -> list[float]:
    count = math.ceil(math.log(longest / shortest) / step) + 1
    periods: list[float] = np.geomspace(shortest, longest, count).tolist()
    return periods


def _sampled(spectrum: Spectrum, shortest: float, longest: float) -> Spectrum:
    if shortest > longest:
        raise refusal(
            "the range of periods ends before it starts. Correct its ends.",
            "l'intervallo dei periodi termina prima di iniziare. Correggerne gli estremi.",
            field="records",
        )
    return Tabulated([[period, spectrum.at(period)] for period in _spaced(shortest, longest, _JUDGED_STEP)])


def _spectrum_of(
    acceleration: list[float], dt_s: float, damping_pct: float, judged: Spectrum, longest: float
) -> Spectrum:
    """At the periods of `judged`, and more sparsely from zero to `longest`."""
    inside = judged.periods()
    drawn = [0.0, *_spaced(_SHORTEST_DRAWN_S, longest, _DRAWN_STEP)]
    periods = sorted([*inside, *(period for period in drawn if not inside[0] <= period <= inside[-1])])
    ordinates = response.response_spectrum(acceleration, dt_s, periods, damping_pct)
    return Tabulated(np.column_stack([periods, ordinates]).tolist())


def _mean(spectra: Sequence[Spectrum]) -> Spectrum | None:
    if not spectra:
        return None
    ordinates = np.mean([spectrum.points for spectrum in spectra], axis=0)[:, 1]
    return Tabulated(np.column_stack([spectra[0].periods(), ordinates]).tolist())


def _highest(part: int) -> Callable[[Spectrum, Spectrum], float | None]:
    def highest(spectrum: Spectrum, reference: Spectrum) -> float | None:
        found = ratios(spectrum, reference)
        return max(found)[part] if found else None

    return highest


def _covers(spectrum: Spectrum, shortest: float, longest: float) -> bool:
    """A formula holds at any period; a table, only between its ends."""
    periods = spectrum.periods()
    return not isinstance(spectrum, Tabulated) or (periods[0] <= shortest and longest <= periods[-1])


def fingerprint(acceleration: ArrayLike) -> str:
    """The same for copies of one motion, whatever their scale."""
    samples = np.asarray(acceleration, dtype=np.float64)
    shape = np.rint(100 * samples / (np.abs(samples).max() or 1)).astype(np.int8)
    return hashlib.sha256(shape.tobytes()).hexdigest()[:12]


FUNCTIONS = {
    "sampled": Function(_sampled, "object number number", "object"),
    "covers": Function(_covers, "object number number", "boolean"),
    "response_spectrum": Function(_spectrum_of, "list number number object number", "object"),
    "mean_spectrum": Function(_mean, "list", "object"),
    "highest_ratio": Function(_highest(0), "object object", "number"),
    "period_of_highest_ratio": Function(_highest(1), "object object", "number"),
    "significant_duration": Function(response.significant_duration, "list number", "number"),
    "fingerprint": Function(fingerprint, "list", "text"),
}
