"""Figures of spectra."""

from collections.abc import Sequence

from checker.model.paths import value_at
from checker.outputs.plots import svg
from checker.outputs.plots.chart import Axis, Curve, Pen, chart
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.runs import plain, symbols
from checker.support.json_types import JsonMapping
from checker.support.text import Text, format_number

_STATE_PENS = (
    Pen(svg.GREEN, 1.6, "2 3"),
    Pen(svg.AMBER, 1.6, "7 3"),
    Pen(svg.BLUE, 2.4),
    Pen(svg.RED, 1.4, "10 3 2 3"),
)
_COMPONENT_PENS = {
    "horizontal_elastic": Pen(svg.BLUE, 2.4),
    "horizontal_design": Pen(svg.BLUE, 1.8, "8 3"),
    "vertical_elastic": Pen(svg.GREEN, 1.1),
    "vertical_design": Pen(svg.GREEN, 1.4, "2 3"),
}
_BESIDE_SITE_SPECTRUM = {
    "simplified_spectrum": Pen(svg.GREY, 1.4, "10 3 2 3"),
    "regular_spectrum": Pen(svg.AMBER, 1.4, "5 3"),
}
_DECLARED = {
    "spectrum": (Text("Declared, horizontal", "Dichiarato, orizzontale"), Pen(svg.RED, 0.9, None, True)),
    "vertical_spectrum": (
        Text("Declared, vertical", "Dichiarato, verticale"),
        Pen(svg.VIOLET, 0.9, "3 3", True),
    ),
}
_RECORD_PENS = {
    "target": (Text("Target spectrum", "Spettro di riferimento"), Pen(svg.BLUE, 2.4)),
    "lower": (Text("Lower limit", "Limite inferiore"), Pen(svg.INK, 1.1, "7 3")),
    "upper": (Text("Upper limit", "Limite superiore"), Pen(svg.INK, 1.1, "2 3")),
    "mean": (Text("Mean of the records", "Media degli accelerogrammi"), Pen(svg.RED, 2, "10 3 2 3")),
}
PERIOD = Text("Period T (s)", "Periodo T (s)")
_ACCELERATION = Text("Acceleration (g)", "Accelerazione (g)")
_DISPLACEMENT = Text("Displacement (m)", "Spostamento (m)")
_OF_STATE = Text("Spectra at {state}", "Spettri allo {state}")
_SITE_SPECIFIC = Text("{state} (site response)", "{state} (risposta locale)")
_RECORDS = Text("Spectra of the records", "Spettri degli accelerogrammi")
_SINGLE_RECORDS = Text("Single records", "Singoli accelerogrammi")
HEADROOM = 1.03


def state_pen(index: int) -> Pen:
    return _STATE_PENS[index % len(_STATE_PENS)]


def across_states(result: JsonMapping, glossary: Glossary, component: str) -> str | None:
    """One component at every limit state that has it."""
    lang, curves = glossary.lang, []
    for index, (state, members) in enumerate(result["limit_states"].items()):
        if points := members["spectra"][component]:
            is_own = component.startswith("horizontal") and has_site_spectrum(result, state)
            name = _SITE_SPECIFIC(lang, state=state) if is_own else state
            curves.append(Curve(plain(name), points, state_pen(index)))
    title = glossary.term(component).title
    if component == "displacement":
        return _chart(title, curves, glossary, None, _DISPLACEMENT)
    return _chart(title, curves, glossary, result["derived"].get("longest_period"))


def of_state(result: JsonMapping, glossary: Glossary, state: str) -> str | None:
    """A limit state's spectra, with the declared ones over them. A design spectrum that is the elastic one is not drawn again."""
    lang, members, curves = glossary.lang, result["limit_states"][state], []
    spectra = members["spectra"]
    for component, pen in _COMPONENT_PENS.items():
        direction, _, kind = component.partition("_")
        points = spectra[component]
        if not points or (kind == "design" and points == spectra[f"{direction}_elastic"]):
            continue
        is_own = component == "horizontal_elastic" and has_site_spectrum(result, state)
        name = plain(glossary.term("site_spectrum" if is_own else component).title)
        factor = "q" if direction == "horizontal" else "q_vertical"
        if kind == "design" and members[factor]:
            name += symbols(
                f", {glossary.term(factor).symbol} = {format_number(round(members[factor], 2), lang)}"
            )
        curves.append(Curve(name, points, pen))
    for key, pen in _BESIDE_SITE_SPECTRUM.items():
        points = value_at(result["derived"], f"states.{state}.{key}")
        if points and points != spectra["horizontal_elastic"]:
            curves.append(Curve(plain(glossary.term(key).title), points, pen))
    for key, (text, pen) in _DECLARED.items():
        if declared := value_at(result["project"], f"declared.limit_states.{state}.{key}"):
            curves.append(Curve(plain(text(lang)), declared, pen))
    return _chart(_OF_STATE(lang, state=state), curves, glossary, result["derived"].get("longest_period"))


def of_records(result: JsonMapping, glossary: Glossary) -> str | None:
    lang, topic = glossary.lang, result["topics"].get("records") or {}
    if not topic.get("mean"):
        return None
    records = topic.get("records") or {}
    spectra = [
        r["spectrum"]
        for r in (records.values() if isinstance(records, dict) else records)
        if r.get("spectrum")
    ]
    faint = Pen("#b4bac3", 0.7)
    curves = [Curve(plain(_SINGLE_RECORDS(lang)), points, faint, n == 0) for n, points in enumerate(spectra)]
    curves += [
        Curve(plain(text(lang)), topic[key], pen)
        for key, (text, pen) in _RECORD_PENS.items()
        if topic.get(key)
    ]
    return _chart(_RECORDS(lang), curves, glossary, topic["mean"][-1][0])


def has_site_spectrum(result: JsonMapping, state: str) -> bool:
    return bool(value_at(result["derived"], f"states.{state}.site_spectrum"))


def _chart(
    title: str,
    curves: Sequence[Curve],
    glossary: Glossary,
    longest: float | None,
    ordinate: Text = _ACCELERATION,
) -> str | None:
    if not curves:
        return None
    lang, points = glossary.lang, [point for curve in curves for point in curve.points]
    x = Axis(plain(PERIOD(lang)), longest or max(period for period, _ in points))
    y = Axis(plain(ordinate(lang)), HEADROOM * max(value for _, value in points), 9)
    return chart(title, curves, x, y, lang)
