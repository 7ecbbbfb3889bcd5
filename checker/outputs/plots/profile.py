"""The surveys' velocities against depth."""

from collections.abc import Mapping, Sequence

from checker.model.paths import value_at
from checker.outputs.plots import svg
from checker.outputs.plots.chart import Axis, Curve, Pen, chart
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.runs import plain, symbols
from checker.support.json_types import JsonMapping
from checker.support.text import Text

SURVEY = Text("Survey {number}", "Indagine {number}")

_PENS = (
    Pen(svg.BLUE, 2.2),
    Pen(svg.GREEN, 1.6, "7 3"),
    Pen(svg.AMBER, 1.6, "2 3"),
    Pen(svg.VIOLET, 1.4, "10 3 2 3"),
)
_TITLE = Text("Shear-wave velocity profile", "Profilo di velocità delle onde di taglio")
_DEPTH = Text("Depth from the surface (m)", "Profondità dal piano campagna (m)")
_OTHERS = Text("Other surveys", "Altre indagini")
_HALF_SPACE_SHOWN_M = 5


def profile(result: JsonMapping, glossary: Glossary) -> str | None:
    lang, ground = glossary.lang, result["project"].get("ground", {})
    reference = ground.get("reference_depth_m", 0)
    surveys = {
        index: survey
        for index, survey in enumerate(ground.get("surveys", ()))
        if survey.get("layers") and all("vs_m_s" in layer for layer in survey["layers"])
    }
    if not surveys:
        return None
    known = max(
        sum(layer.get("thickness_m", _HALF_SPACE_SHOWN_M) for layer in s["layers"]) for s in surveys.values()
    )
    considered = reference + result["derived"].get("depth_limit", 0)
    # A deep borehole would squeeze the layers that decide the category into a sliver.
    depth = Axis(plain(_DEPTH(lang)), min(max(known, considered), 2 * considered or known))
    curves = []
    for count, (index, survey) in enumerate(surveys.items()):
        points = _steps(survey["layers"], depth.ticks[-1])
        if count < len(_PENS):
            name = svg.shortened(survey.get("name") or SURVEY(lang, number=index + 1), 36)
            curves.append(Curve(plain(name), points, _PENS[count]))
        else:
            curves.append(Curve(plain(_OTHERS(lang)), points, Pen(svg.GREY, 0.7), count == len(_PENS)))
    speed = Axis(symbols("V_S (m/s)"), 1.05 * max(point[0] for curve in curves for point in curve.points), 6)
    if reference:
        level = [[0, reference], [speed.ticks[-1], reference]]
        curves.append(
            Curve(plain(glossary.fact("ground.reference_depth_m").title), level, Pen(svg.INK, 0.9, "1 2"))
        )
    for index in surveys:
        found = value_at(result["derived"], f"surveys.{index}") or {}
        velocity, averaged = found.get("survey_vs_eq"), found.get("averaging_depth")
        if velocity and averaged and velocity == result["values"]["vs_eq"]:
            text = f"{glossary.term('vs_eq').symbol} = {glossary.figure('vs_eq', velocity, with_unit=True)}"
            line = [[velocity, reference], [velocity, reference + averaged]]
            curves.append(Curve(symbols(text), line, Pen(svg.RED, 1.2, "5 3", True)))
            break
    return chart(_TITLE(lang), curves, speed, depth, lang, (360, 320), downwards=True)


def _steps(layers: Sequence[Mapping[str, float]], deepest: float) -> list[list[float]]:
    points, top = [], 0.0
    for layer in layers:
        if top < deepest:
            bottom = min(top + layer.get("thickness_m", deepest), deepest)
            points += [[layer["vs_m_s"], top], [layer["vs_m_s"], bottom]]
            top = bottom
    return points
