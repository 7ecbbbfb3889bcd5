"""The hazard on rock for many sites at once, by the same rules and data as a check."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.assessment.hazard_functions import off_the_grid
from checker.assessment.rules import rulebook_with
from checker.engine.evaluation.run import start_run
from checker.engine.expressions.truth import Datum
from checker.model.conforming.conform import conform
from checker.places.islands import ISLANDS, islands_at
from checker.seismic import grid
from checker.seismic.datum import wgs84_to_ed50
from checker.support.errors import refusal


class SiteHazard(NamedTuple):
    """Floats for one site, arrays for many."""

    ag: Any
    F0: Any
    Tc_star: Any


def site_hazard(
    lat: ArrayLike,
    lon: ArrayLike,
    return_period: ArrayLike,
    datum: str = "WGS84",
    interpolation: str = "inverse_distance",
) -> SiteHazard:
    """ag (in g), F0 and Tc* (in s) on flat rock. The three arguments broadcast against each other.

    Return periods outside the tabulated range are brought to its ends. A site that is neither on the
    grid nor on a tabulated island raises `InputError`.
    """
    settings = {"site": {"datum": datum}, "options": {"interpolation": interpolation}}
    settings = conform(settings, rulebook_with().vocabulary)
    lats, lons, periods = _broadcast(lat, lon, return_period)
    shape = lats.shape
    lats, lons = lats.ravel(), lons.ravel()
    periods = np.clip(periods.ravel(), _rule("shortest_TR"), _rule("longest_TR"))

    on_grid_datum = (lats, lons) if settings["site"].get("datum") == "ED50" else wgs84_to_ed50(lats, lons)
    method = settings["options"].get("interpolation", "inverse_distance")
    values, found = grid.hazard_on_grid(*on_grid_datum, periods, method)
    islands = islands_at(lats, lons)
    for index in np.unique(islands[islands >= 0]):
        here = islands == index
        values[here] = grid.at_return_periods(_rule("island_hazard", ISLANDS[index]).rows, periods[here])
        found |= here
    if not found.all():
        first = int(np.argmin(found))
        raise off_the_grid(
            float(lats[first]), float(lons[first]), f"lat[{first}], lon[{first}]" if shape else "lat, lon"
        )
    return SiteHazard(*(column.reshape(shape) if shape else column.item() for column in values.T))


@cache
def _rule(name: str, island: str | None = None) -> Datum:
    return start_run(rulebook_with(), {}, "en", {"island": island}).root.get(name)


def _broadcast(*arguments: ArrayLike) -> tuple[NDArray[np.float64], ...]:
    try:
        arrays = tuple(
            np.broadcast_arrays(*(np.asarray(argument, dtype=np.float64) for argument in arguments))
        )
    except (TypeError, ValueError):
        raise refusal(
            "lat, lon and return_period must be numbers, or arrays of matching shapes.",
            "lat, lon e return_period devono essere numeri, o array di forma compatibile.",
        ) from None
    if not all(np.isfinite(array).all() for array in arrays) or (arrays[-1] <= 0).any():
        raise refusal(
            "lat, lon and return_period must be finite, and return_period above zero.",
            "lat, lon e return_period devono essere finiti, e return_period maggiore di zero.",
        )
    return arrays
