"""A map of the site in its cell of the hazard grid."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from checker.outputs.plots import svg
from checker.outputs.plots.svg import element, label
from checker.places.outlines import municipal_outlines
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text, format_number

Point = tuple[float, float]

_SIDE, _FOOT = 360, 18
_KM_PER_DEGREE = 111.2
CREDIT = "ISTAT, Openpolis, GeoNames (CC BY)"
_TITLE = Text("The site in its grid cell", "Il sito nella maglia del reticolo")
_SITE = Text("Site", "Sito")
_WEIGHT = Text("weight {weight}", "peso {weight}")
_MARGIN = 1.75
_SCALE_BAR_KM = 2


def cell(hazard: JsonMapping, lang: Language) -> str | None:
    if not hazard["nodes"] or hazard["lat_wgs84"] is None:
        return None
    lon, lat = hazard["lon_wgs84"], hazard["lat_wgs84"]
    # The outlines are in WGS84; over one cell the shift from ED50 is that of the site.
    nodes = [
        (n["lon"] + lon - hazard["lon_ed50"], n["lat"] + lat - hazard["lat_ed50"]) for n in hazard["nodes"]
    ]
    lons, lats = zip(*nodes, (lon, lat), strict=True)
    mid_lon, mid_lat = (min(lons) + max(lons)) / 2, (min(lats) + max(lats)) / 2
    squeeze = math.cos(math.radians(mid_lat))
    half = _MARGIN * max(max(lats) - mid_lat, (max(lons) - mid_lon) * squeeze, 0.025)
    scale = _SIDE / 2 / half

    def place(point: Sequence[float]) -> Point:
        return _SIDE / 2 + (point[0] - mid_lon) * squeeze * scale, _SIDE / 2 - (point[1] - mid_lat) * scale

    towns = municipal_outlines(
        mid_lat - half, mid_lon - half / squeeze, mid_lat + half, mid_lon + half / squeeze
    )
    site, corners = place((lon, lat)), [place(node) for node in nodes]
    land = "".join(
        element("path", d=_outline(town["rings"], place), fill="#eef0ea", fill_rule="evenodd", stroke="#a3aab2", stroke_width=0.7)
        for town in towns
    )  # fmt: skip
    around = sorted(corners, key=lambda p: math.atan2(p[1] - _SIDE / 2, p[0] - _SIDE / 2))
    parts = [
        element("svg", land, width=_SIDE, height=_SIDE, overflow="hidden"),
        element("path", d=svg.path_through(around) + "Z", fill="none", stroke=svg.BLUE, stroke_width=1.3),
    ]
    taken = [site, (site[0], site[1] - 12), (50.0, _SIDE - 16.0), (_SIDE - 18.0, 24.0)]
    for node, (x, y) in zip(hazard["nodes"], corners, strict=True):
        first_line = y - 23 if y < _SIDE / 2 else y + 19
        taken += [(x, y), (x, first_line), (x, first_line + 14)]
        parts += [
            element(
                "path",
                d=svg.path_through([site, (x, y)]),
                stroke=svg.GREY,
                stroke_width=0.8,
                stroke_dasharray="3 3",
            ),
            element("rect", x=x - 4, y=y - 4, width=8, height=8, fill=svg.BLUE),
            label(x, first_line, str(node["id"]), "middle", font_weight="bold", fill=svg.BLUE),
            label(x, first_line + 14, _WEIGHT(lang, weight=format_number(node["weight"], lang, 3)), "middle"),
        ]
    parts += _town_names(towns, place, taken)
    parts += [
        element("circle", cx=site[0], cy=site[1], r=5, fill=svg.RED, stroke="#fff", stroke_width=1.5),
        label(site[0], site[1] + (-10 if site[1] > _SIDE / 2 else 19), _SITE(lang), "middle", font_weight="bold", fill=svg.RED),
        *_margins(_SCALE_BAR_KM * scale / _KM_PER_DEGREE),
    ]  # fmt: skip
    return svg.drawing(_SIDE, _SIDE + _FOOT, _TITLE(lang), parts)


def _outline(rings: Sequence[Sequence[Sequence[float]]], place: Callable[[Sequence[float]], Point]) -> str:
    """Points far outside the map are pulled in, so that they merge and the file stays small."""

    def near(point: Sequence[float]) -> Point:
        x, y = (min(max(value, -_SIDE), 2 * _SIDE) for value in place(point))
        return round(x, 1), round(y, 1)

    return "".join(svg.path_through(point for point, _ in groupby(map(near, ring))) + "Z" for ring in rings)


def _town_names(
    towns: Sequence[JsonMapping], place: Callable[[Sequence[float]], Point], taken: list[Point]
) -> Iterator[str]:
    """Those that fit without covering anything."""
    for town in towns:
        x, y = place((town["lon"], town["lat"]))
        reach = 3.0 * len(town["name"])
        is_inside = reach + 4 < x < _SIDE - reach - 4 and 20 < y < _SIDE - 8
        if is_inside and all(abs(x - tx) > reach + 32 or abs(y - 6 - ty) > 18 for tx, ty in taken):
            taken += [(x - reach / 2, y - 6), (x + reach / 2, y - 6)]
            yield element("circle", cx=x, cy=y, r=1.8, fill=svg.GREY)
            yield label(x, y - 5, town["name"], "middle", font_size=10.5, font_style="italic", fill=svg.GREY)


def _margins(bar: float) -> list[str]:
    return [
        element("path", d=f"M14 {_SIDE - 17}v5h{bar:.1f}v-5", fill="none", stroke=svg.INK),
        label(14 + bar / 2, _SIDE - 17, f"{_SCALE_BAR_KM} km", "middle", font_size=10.5),
        element("path", d=f"M{_SIDE - 18} 24l5 15l-5-4l-5 4Z"),
        label(_SIDE - 18, 20, "N", "middle", font_size=10.5),
        element(
            "rect",
            x=0.5,
            y=0.5,
            width=_SIDE - 1,
            height=_SIDE - 1,
            fill="none",
            stroke=svg.GREY,
            stroke_width=0.8,
        ),
        label(_SIDE - 1, _SIDE + 13, CREDIT, "end", font_size=10, fill=svg.GREY),
    ]
