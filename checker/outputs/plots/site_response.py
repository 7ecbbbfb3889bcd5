"""Figures of a site response analysis."""

from collections.abc import Mapping, Sequence

from checker.outputs.plots import svg
from checker.outputs.plots.chart import Axis, Curve, Pen, Points, chart
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.runs import plain
from checker.outputs.wording.site_response import TOPIC
from checker.support.json_types import JsonMapping
from checker.support.text import Text

TITLES = {
    "site-response-spectra": Text("Spectra on rock and at the surface", "Spettri su roccia e in superficie"),
    "site-response-comparison": Text(
        "The site's spectrum, regularised and compared", "Spettro del sito, regolarizzato e a confronto"
    ),
    "site-response-strain": Text("Peak shear strain", "Deformazione a taglio massima"),
    "site-response-acceleration": Text("Peak acceleration", "Accelerazione massima"),
}

_SINGLE = Text("Single records", "Singoli accelerogrammi")
_MEAN = Text("Mean", "Media")
_PERIOD = Text("Period T (s)", "Periodo T (s)")
_ACCELERATION = Text("Acceleration (g)", "Accelerazione (g)")
_STRAIN = Text("Shear strain (%)", "Deformazione a taglio (%)")
_DEPTH = Text("Depth (m)", "Profondità (m)")
_FAINT, _BOLD = Pen("#b4bac3", 0.7), Pen(svg.BLUE, 2.4)
_MEANS = {"surface_mean": _BOLD, "rock_mean": Pen(svg.AMBER, 1.8, "7 3")}
_COMPARED = {
    "column_spectrum": _BOLD,
    "column_regularised": Pen(svg.GREEN, 1.8, "7 3"),
    "column_simplified": Pen(svg.GREY, 1.4, "10 3 2 3"),
    "column_designers": Pen(svg.RED, 1.4, "2 3"),
}
_HEADROOM = 1.03


def site_response_figures(result: JsonMapping, glossary: Glossary) -> dict[str, str]:
    """SVG under the names of `TITLES`; none unless a soil column was analysed."""
    lang, found = glossary.lang, result["topics"].get(TOPIC) or {}
    if not found.get("surface_mean"):
        return {}

    def singles(key: str) -> list[Curve]:
        records = found["records"].values()
        return [Curve(plain(_SINGLE(lang)), each[key], _FAINT, n == 0) for n, each in enumerate(records)]

    def named(pens: Mapping[str, Pen]) -> list[Curve]:
        return [
            Curve(plain(glossary.term(key).title), found[key], pen)
            for key, pen in pens.items()
            if found.get(key)
        ]

    def spectra(title: Text, curves: Sequence[Curve]) -> str:
        x = Axis(plain(_PERIOD(lang)), found["surface_mean"][-1][0])
        return chart(title(lang), curves, x, Axis(plain(_ACCELERATION(lang)), _largest(curves, 1), 9), lang)

    def profile(title: Text, quantity: str, axis: Text) -> str:
        curves = [
            *singles(f"{quantity}_profile"),
            Curve(plain(_MEAN(lang)), found[f"{quantity}_mean"], _BOLD),
        ]
        curves = [curve._replace(points=_against_depth(curve.points)) for curve in curves]
        x, y = (
            Axis(plain(axis(lang)), _largest(curves, 0), 5),
            Axis(plain(_DEPTH(lang)), found["column_depth"]),
        )
        return chart(title(lang), curves, x, y, lang, (360, 320), downwards=True)

    motions, comparison, strain, acceleration = TITLES.values()
    drawn = (
        spectra(motions, singles("surface_spectrum") + named(_MEANS)),
        spectra(comparison, named(_COMPARED)),
        profile(strain, "strain", _STRAIN),
        profile(acceleration, "acceleration", _ACCELERATION),
    )
    return dict(zip(TITLES, drawn, strict=True))


def _against_depth(points: Points) -> Points:
    return [[value, depth] for depth, value in points]


def _largest(curves: Sequence[Curve], axis: int) -> float:
    return _HEADROOM * max(point[axis] for curve in curves for point in curve.points)
