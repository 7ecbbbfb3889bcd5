"""The functions by which rules run a soil column and regularise a site's spectrum."""

import json
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from checker.engine.expressions.names import Function
from checker.seismic import regularising
from checker.seismic.response import response_spectrum
from checker.seismic.spectra import Tabulated
from checker.support.errors import InputError

Layers = Sequence[Mapping[str, object]]

_LAYERS = "soil_column.layers"
# Each range's end and step, in hundredths of a second.
_PERIOD_STEPS = ((100, 1), (200, 2), (400, 5), (10_000, 25))

_after_each_record: ContextVar[Callable[[], object]] = ContextVar("after_each_record", default=lambda: None)


@contextmanager
def reporting_progress(after_each_record: Callable[[], object]) -> Iterator[None]:
    token = _after_each_record.set(after_each_record)
    try:
        yield
    finally:
        _after_each_record.reset(token)


@dataclass(frozen=True)
class _Analysis:
    curves: Mapping[str, Tabulated]
    figures: Mapping[str, float | bool]

    def to_json(self) -> dict[str, float | bool]:
        return dict(self.figures)


def _soil_response(
    layers: Layers,
    water_table_m: float | None,
    strain_ratio: float,
    acceleration_g: list[float],
    dt: float,
    scale: float,
    damping_pct: float,
    longest: float,
) -> _Analysis:
    column = json.dumps([layers, water_table_m, strain_ratio])
    try:
        analysis = _analysed(
            column, (scale * np.array(acceleration_g, float)).tobytes(), dt, damping_pct, longest
        )
    except InputError as error:
        placed = (
            replace(each, field=_LAYERS if each.field == "layers" else "records.set")
            for each in error.problems
        )
        raise InputError(*placed) from None
    _after_each_record.get()()
    return analysis


# The page checks a project again at every edit, and the review under each explanation.
@lru_cache(maxsize=32)
def _analysed(column: str, samples: bytes, dt: float, damping_pct: float, longest: float) -> _Analysis:
    from checker.seismic.site_response import site_response

    (layers, water_table_m, strain_ratio), outcrop = json.loads(column), np.frombuffer(samples)
    found = site_response(layers, outcrop, dt, strain_ratio, water_table_m=water_table_m)
    periods, middles = _periods(longest), (found.depth_m[:-1] + found.depth_m[1:]) / 2
    motions = {"rock": np.pad(outcrop, (0, len(found.coda))), "surface": np.append(found.surface, found.coda)}
    curves = {
        **{
            name: _curve(periods, response_spectrum(each, dt, periods, damping_pct))
            for name, each in motions.items()
        },
        "strain": _curve(middles, found.peak_strain_pct),
        "acceleration": _curve(found.depth_m, found.peak_acceleration_g),
    }
    figures = {
        "rock_peak_g": float(np.abs(outcrop).max()),
        "surface_peak_g": float(found.peak_acceleration_g[0]),
        "strain_pct": float(found.peak_strain_pct.max()),
        "strain_depth_m": float(middles[found.peak_strain_pct.argmax()]),
        **{name: getattr(found, name) for name in ("iterations", "change_pct", "converged", "beyond_curves")},
    }
    return _Analysis(curves, figures)


def _periods(longest: float) -> list[float]:
    hundredths = [0]
    for end, step in _PERIOD_STEPS:
        hundredths += range(hundredths[-1] + step, min(end, math.ceil(100 * longest) + step - 1) + 1, step)
    return [each / 100 for each in hundredths]


def _curve(abscissae: ArrayLike, ordinates: ArrayLike) -> Tabulated:
    return Tabulated(np.column_stack([abscissae, ordinates]).tolist())


def _column_figure(layers: Layers, name: str) -> float:
    from checker.seismic.site_response.layers import Darendeli, checked_layers

    *soils, bedrock = checked_layers(layers, _LAYERS)
    return {
        "depth": sum(layer.thickness_m for layer in soils),
        "travel_time": sum(layer.thickness_m / layer.vs_m_s for layer in soils),
        "bedrock_vs": bedrock.vs_m_s,
        "built_in_curves": sum(isinstance(layer.soil, Darendeli) for layer in soils),
    }[name]


FUNCTIONS = {
    "column_figure": Function(_column_figure, "list text", "number"),
    "soil_response": Function(
        _soil_response, "list number? number list number number number number", "object"
    ),
    "curve_of": Function(lambda analysis, name: analysis.curves[name], "object text", "object"),
    "figure_of": Function(lambda analysis, name: analysis.figures[name], "object text", "number"),
    "flag_of": Function(lambda analysis, name: analysis.figures[name], "object text", "boolean"),
    "peak": Function(regularising.peak, "object", "number"),
    "period_of_peak": Function(regularising.period_of_peak, "object", "number"),
    "has_plateau": Function(regularising.has_plateau, "object", "boolean"),
    "middle_of_level": Function(regularising.middle_of_level, "object", "number"),
    "first_period": Function(lambda spectrum: spectrum.periods()[0], "object", "number"),
    "mean_between": Function(regularising.mean_between, "object number number", "number"),
    "over_frequency": Function(regularising.over_frequency, "object number", "object"),
    "reduced": Function(regularising.reduced, "object number number?", "object"),
}
