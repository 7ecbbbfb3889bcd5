"""Spectra sampled at the periods that the user asks for, and written for other programs."""

import math
import re
from collections.abc import Sequence
from typing import Literal

from checker.assessment.check import Assessment
from checker.model.limit_states import USUAL_STATE
from checker.outputs.exports import series as formats
from checker.outputs.exports.series import PERIOD_DECIMALS, Series
from checker.outputs.plots.spectra import of_state
from checker.outputs.wording.glossary import Glossary
from checker.seismic.spectra import Displacement, FourBranches, Scaled, Spectrum
from checker.support.errors import InputError, Problem, refusal
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text

Kind = Literal["xlsx", "csv", "txt", "svg"]

COMPONENTS = (
    "horizontal_elastic",
    "horizontal_design",
    "vertical_elastic",
    "vertical_design",
    "displacement",
)
UNITS = ("g", "m/s2")
SHORTEST_STEP_S, LONGEST_STEP_S = 0.001, 1.0

_IN_NAMES = {
    "horizontal_elastic": Text("horizontal-elastic", "orizzontale-elastico"),
    "horizontal_design": Text("horizontal-design", "orizzontale-progetto"),
    "vertical_elastic": Text("vertical-elastic", "verticale-elastico"),
    "vertical_design": Text("vertical-design", "verticale-progetto"),
    "displacement": Text("displacement", "spostamento"),
}
_LONGEST_STEM = 60
_NO_Q = Text(
    "there is no horizontal design spectrum without a behaviour factor. State q in the project, or ask for the elastic spectrum.",
    "senza fattore di comportamento non c'è spettro di progetto orizzontale. Indicare q nel progetto, "
    "o chiedere lo spettro elastico.",
)
_UNDERIVED = Text(
    "the project's facts do not give this spectrum. A check of the project lists what is missing.",
    "i dati del progetto non consentono di ricavare questo spettro. La verifica del progetto elenca ciò che manca.",
)


def export(
    assessment: Assessment,
    glossary: Glossary,
    kind: Kind,
    states: Sequence[str] | None = None,
    component: str | None = None,
    step: float | None = None,
    unit: str = "g",
) -> bytes:
    """By default: every limit state (SLV for `txt`), the horizontal elastic component (for `xlsx`,
    all that exist), and the periods at which the result lists it.
    """
    result = assessment.result
    all_states = list(result["limit_states"])
    _check_choices(kind, states or (), all_states, component, step, unit)
    asked = [state for state in all_states if state in (states or ())] or (
        [USUAL_STATE] if kind == "txt" else []
    )
    is_overview = kind == "svg" and len(asked) == 1 and not component and not step and unit == "g"
    if is_overview and (drawn := of_state(result, glossary, asked[0])):
        return drawn.encode()

    is_everything = kind == "xlsx" and not component
    sampled, absent = [], []
    for name in COMPONENTS if is_everything else [component or COMPONENTS[0]]:
        present = [s for s in asked or all_states if result["limit_states"][s]["spectra"][name]]
        absent += _absences(result, glossary, name, [s for s in asked or all_states if s not in present])
        if present:
            sampled.append(_sample(assessment, name, present, step, unit))
    if kind == "xlsx" and (is_everything or not absent):
        from checker.outputs.exports.workbook import workbook

        return workbook(result, glossary, sampled, [problem.describe(glossary.lang) for problem in absent])
    if absent:
        raise InputError(*absent)
    if kind == "svg":
        return formats.plot(sampled[0], glossary, all_states)
    return formats.csv(sampled[0], glossary) if kind == "csv" else formats.pairs(sampled[0])


def export_name(
    stem: str,
    kind: Kind,
    states: Sequence[str] | None = None,
    component: str | None = None,
    lang: Language = "en",
    unit: str = "g",
) -> str:
    """A name that says what `export` puts in the file, since pairs of numbers do not: scuola-vertical-design-SLV.txt."""
    named = list(dict.fromkeys(states or ([USUAL_STATE] if kind == "txt" else [])))
    is_everything = not component and (kind == "xlsx" or (kind == "svg" and len(named) == 1 and unit == "g"))
    spectrum = "" if is_everything else _IN_NAMES[component or COMPONENTS[0]](lang)
    in_unit = "ms2" if unit != "g" and component != "displacement" else ""
    safe = re.sub(r"\W+", "-", stem)[:_LONGEST_STEM].strip("-")
    return ("-".join(filter(None, (safe, spectrum, *named, in_unit))) or "ntc") + f".{kind}"


def _check_choices(
    kind: Kind,
    states: Sequence[str],
    all_states: Sequence[str],
    component: str | None,
    step: float | None,
    unit: str,
) -> None:
    choices = [("unit", unit, UNITS), ("component", component or COMPONENTS[0], COMPONENTS)]
    for field, value, allowed in [*choices, *(("state", state, tuple(all_states)) for state in states)]:
        if value not in allowed:
            listed = ", ".join(allowed)
            raise refusal(f"must be one of: {listed}.", f"deve essere uno tra: {listed}.", field=field)
    if step is not None and not SHORTEST_STEP_S <= step <= LONGEST_STEP_S:
        raise refusal("must be from 0.001 to 1 s.", "deve essere compreso tra 0,001 e 1 s.", field="step")
    if kind == "txt" and len(set(states)) > 1:
        raise refusal(
            "a period-value file holds one spectrum. Choose one limit state, or export to CSV.",
            "un file periodo-valore contiene un solo spettro. Scegliere uno stato limite, o esportare in CSV.",
            field="state",
        )


def _absences(
    result: JsonMapping, glossary: Glossary, component: str, states: Sequence[str]
) -> list[Problem]:
    by_reason: dict[Text, list[str]] = {}
    for state in states:
        members, reason = result["limit_states"][state], _UNDERIVED
        if component == "horizontal_design" and members["spectra"]["horizontal_elastic"] and not members["q"]:
            reason = _NO_Q
        by_reason.setdefault(reason, []).append(state)
    title = glossary.term(component).title
    return [Problem(reason, f"{title} ({', '.join(named)})") for reason, named in by_reason.items()]


def _sample(
    assessment: Assessment, component: str, states: Sequence[str], step: float | None, unit: str
) -> Series:
    curves: dict[str, Spectrum] = {s: assessment.run.frame("state", s).get(component) for s in states}
    periods = sorted(
        {round(period, PERIOD_DECIMALS) for curve in curves.values() for period in _periods(curve, step)}
    )
    factor, shown = 1.0, "g"
    if component == "displacement":
        shown = "m"
    elif unit != "g":
        factor, shown = assessment.run.root.get("g"), "m/s²"

    def ordinates(curve: Spectrum) -> list[float | None]:
        first, last = (round(curve.points[end][0], PERIOD_DECIMALS) for end in (0, -1))
        return [factor * curve.at(period) if first <= period <= last else None for period in periods]

    return Series(component, shown, periods, {state: ordinates(curve) for state, curve in curves.items()})


def _periods(curve: Spectrum, step: float | None) -> Sequence[float]:
    listed = curve.periods()
    if step is None:
        return listed
    first, last = listed[0], listed[-1]
    regular = (n * step for n in range(math.ceil(last / step)))
    return [period for period in (first, last, *_corners(curve), *regular) if first <= period <= last]


def _corners(curve: Spectrum) -> Sequence[float]:
    match curve:
        case FourBranches():
            return [curve.tb, curve.tc, curve.td]
        case Displacement():
            return [*_corners(curve.acceleration), curve.te, curve.tf]
        case Scaled():
            return _corners(curve.original)
    return curve.periods()
