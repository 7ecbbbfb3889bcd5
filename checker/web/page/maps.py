"""What the page's map is drawn from."""

import numpy as np

from checker.assessment.hazard import site_hazard
from checker.outputs.plots.cell import CREDIT
from checker.places.islands import islands_at
from checker.places.site import municipal_outlines, region_outlines
from checker.seismic import grid
from checker.seismic.datum import wgs84_to_ed50
from checker.support.json_types import JsonObject

RETURN_PERIOD = 475
"""That of the national hazard map, which engineers know by sight."""

_SAMPLES = 150  # along each side
_WIDEST_WITH_TOWNS_DEG = 1.3


def country() -> JsonObject:
    peak = grid.all_nodes().values[:, grid.RETURN_PERIODS.index(RETURN_PERIOD), 0].max()
    return {
        "regions": region_outlines(),
        "credit": CREDIT,
        "return_period": RETURN_PERIOD,
        "peak": float(peak),
    }


def area(south: float, west: float, north: float, east: float) -> JsonObject:
    """`ag` in thousandths of g, by rows from the north, 0 where there is none; close up, the towns too."""
    centres = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    lons, lats = (
        each.ravel()
        for each in np.meshgrid(west + (east - west) * centres, north + (south - north) * centres)
    )
    periods = np.full(lats.shape, float(RETURN_PERIOD))
    values, on_grid = grid.hazard_on_grid(*wgs84_to_ed50(lats, lons), periods, "inverse_distance")
    ag = np.where(on_grid, values[:, 0], 0)
    if (on_island := islands_at(lats, lons) >= 0).any():
        ag[on_island] = site_hazard(lats[on_island], lons[on_island], RETURN_PERIOD).ag
    is_close = max(north - south, east - west) <= _WIDEST_WITH_TOWNS_DEG
    return {
        "side": _SAMPLES,
        "ag": np.rint(1000 * ag).astype(int).tolist(),
        "towns": municipal_outlines(south, west, north, east) if is_close else None,
    }
