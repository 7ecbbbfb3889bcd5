"""Outlines for maps. Rings are closed lists of [lon, lat] in WGS84, filled by the even-odd rule."""

from checker.places import boundaries, store
from checker.places.register import town
from checker.support.json_types import JsonObject


def region_outlines() -> list[JsonObject]:
    """`region` (slug), `name` and coarse `rings` of every region."""
    import json

    outlines: list[JsonObject] = json.loads((store.FOLDER / "regions.json").read_bytes())
    return outlines


def municipal_outlines(lat_min: float, lon_min: float, lat_max: float, lon_max: float) -> list[JsonObject]:
    """The municipalities whose extent meets a box, whole, each with its town's `lat` and `lon`."""
    return [
        {
            "name": entry.name,
            "istat_code": entry.code,
            "region": entry.region_on(None),
            "lat": entry.lat,
            "lon": entry.lon,
            "rings": boundaries.rings(entry.row),
        }
        for entry in map(town, boundaries.in_box(lat_min, lon_min, lat_max, lon_max))
    ]
