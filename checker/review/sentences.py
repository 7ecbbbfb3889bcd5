"""What the findings on declared numbers say."""

import math
from collections.abc import Sequence

from checker.engine.evaluation.messages import render
from checker.engine.evaluation.run import Run
from checker.model.rules.review import Alternative
from checker.review.declared.agreement import Deviation
from checker.review.declared.claims import Claim
from checker.review.effect import Effect
from checker.review.site.placings import POSITION, Placing
from checker.support.text import Language, Text, format_number

_CURVE_DECIMALS = 3

_BOTH = Text("Declared {declared}, computed {expected}", "Dichiarato {declared}, calcolato {expected}")
_CURVE_AGREES = Text("All {count} ordinates agree", "Tutte le {count} ordinate concordano")
_CURVE_DIFFERS = Text(
    "{wrong} of {count} ordinates differ. The worst is at T = {at} s: declared {declared}, computed {expected}",
    "{wrong} ordinate su {count} differiscono. La peggiore è a T = {at} s: dichiarato {declared}, calcolato {expected}",
)
_SIDES = {
    "unsafe": Text(": on the unsafe side.", ": a sfavore di sicurezza."),
    "safe": Text(": on the safe side.", ": a favore di sicurezza."),
}
CARRIED = Text("with rounded values carried forward", "con valori intermedi arrotondati")
NOT_APPLICABLE = Text(
    "Declared, but this quantity does not apply to the project as it stands, so it was not checked.",
    "Dichiarato, ma la grandezza non si applica al progetto così com'è: non è stato verificato.",
)
CONSISTENT = Text(
    "It is consistent with what was declared for: {cause}.", "È coerente con quanto dichiarato per: {cause}."
)
TRUSTED = Text(
    "Declared {declared}, and taken on trust: the project gives nothing to compute it from.",
    "Dichiarato {declared} e assunto senza verifica: il progetto non riporta i dati per calcolarlo.",
)
NO_SITE = Text(
    "With no site, the hazard was taken as declared, and the other values were held against it. Where is the site?",
    "In mancanza del sito la pericolosità è stata assunta come dichiarata, e gli altri valori sono stati confrontati "
    "con essa. Dove si trova il sito?",
)
ELSEWHERE = Text(
    "These are the values of a site near {municipality}, {distance} km away.",
    "Sono i valori di un sito presso {municipality}, a {distance} km di distanza.",
)
NOWHERE_NEAR = Text(
    "The nearest place with these values of ag, F0 and Tc* is about {distance} km away.",
    "Il luogo più vicino con questi valori di ag, F0 e Tc* dista circa {distance} km.",
)
SOMEWHERE = Text(
    "These are the values of a site near {municipality}.", "Sono i valori di un sito presso {municipality}."
)
_SHORT = Text(
    "The action falls short by up to {percent}%{where}", "L'azione è sottostimata fino al {percent}%{where}"
)
_SHORT_TOGETHER = Text(
    "Together with the other differences, the action falls short by up to {percent}%{where}",
    "Insieme alle altre differenze, l'azione è sottostimata fino al {percent}%{where}",
)
_ITSELF_SHORT = Text("It falls short by {percent}%{where}", "Lo scarto è del {percent}%{where}")
EVEN_SO = Text("It lowers a part of the spectrum, though.", "Riduce però una parte dello spettro.")
_WITHIN_DIGITS = Text(
    "As written it lowers the action by up to {most}%, but its few digits may stand for as little as {least}%.",
    "Così com'è scritto riduce l'azione fino al {most}%, ma con così poche cifre lo scarto può essere solo del {least}%.",
)
NOT_SHORT = Text(
    "The action that results is not established to be lower.",
    "Non è accertato che l'azione risultante sia inferiore.",
)
_BEYOND = Text(", beyond {tolerance}.", ", oltre {tolerance}.")
_WITHIN = Text(", within {tolerance}.", ", entro {tolerance}.")
_OURS = Text(
    "this program's own tolerance of {percent}%", "la tolleranza del {percent}% propria di questo programma"
)
_CHOSEN = Text("the chosen tolerance of {percent}%", "la tolleranza scelta del {percent}%")
_IN_TOWN = Text("at a point of the municipality ({point})", "in un punto del territorio comunale ({point})")
_IN_BOX = Text(
    "at a point within the rounding of the coordinates ({point})",
    "in un punto compreso nell'arrotondamento delle coordinate ({point})",
)
_EXPLAINED = Text(
    "Declared values are held against the hazard computed {how}.",
    "I valori dichiarati sono confrontati con la pericolosità calcolata {how}.",
)


def quoted(claim: Claim, number: float, lang: Language) -> str:
    """A declared number as it was written."""
    if claim.printed and not claim.points:
        return claim.printed.replace(".", ",") if lang == "it" else claim.printed.replace(",", ".")
    return format_number(number, lang)


def _computed(claim: Claim, value: float, lang: Language) -> str:
    shown = (
        claim.spec.printed_decimals
        or claim.compared.definition.spec.decimals
        or _CURVE_DECIMALS * bool(claim.points)
    )
    decimals = max(shown, math.ceil(-math.log10(claim.digits.step) - 0.05))
    # An Italian would read 10.000 as ten thousand.
    return format_number(value, lang, min(decimals, 2) if value >= 10 else decimals)


def agrees(claim: Claim, expected: float, notes: Sequence[str], lang: Language) -> str:
    if claim.points:
        text = _CURVE_AGREES(lang, count=len(claim.points))
    else:
        text = _BOTH(
            lang, declared=quoted(claim, claim.number, lang), expected=_computed(claim, expected, lang)
        )
    return f"{text} ({'; '.join(notes)})." if notes else f"{text}."


def differs(claim: Claim, deviation: Deviation, wrong: int, direction: str, lang: Language) -> str:
    figures = {
        "declared": quoted(claim, deviation.declared, lang),
        "expected": _computed(claim, deviation.expected, lang),
    }
    if claim.points and deviation.at is not None:
        at = format_number(deviation.at, lang, 3)
        return _CURVE_DIFFERS(lang, wrong=wrong, count=len(claim.points), at=at, **figures) + _SIDES[
            direction
        ](lang)
    return _BOTH(lang, **figures) + _SIDES[direction](lang)


def weighed(
    effect: Effect,
    tolerance: float | None,
    is_ours: bool,
    lang: Language,
    together: bool = False,
    itself: bool = False,
) -> str:
    """With no `tolerance`, the effect alone."""
    period = None if effect.period is None or itself else f"T = {format_number(effect.period, lang, 2)} s"
    where = ", ".join(filter(None, (effect.key, period)))
    text = _SHORT_TOGETHER if together else _ITSELF_SHORT if itself else _SHORT
    said = text(
        lang, percent=format_number(100 * effect.shortfall, lang, 1), where=f" ({where})" if where else ""
    )
    if tolerance is None:
        return f"{said}."
    bound = (_OURS if is_ours else _CHOSEN)(lang, percent=format_number(100 * tolerance, lang))
    return said + (_BEYOND if effect.shortfall > tolerance else _WITHIN)(lang, tolerance=bound)


def within_digits(most: float, least: float, lang: Language) -> str:
    return _WITHIN_DIGITS(
        lang, most=format_number(100 * most, lang, 1), least=format_number(100 * least, lang, 1)
    )


def notes_on(placing: Placing) -> dict[str, tuple[str, str, object]]:
    """By the value varied: the id of the alternative, its note, and the option taken."""
    run = placing.run
    notes: dict[str, tuple[str, str, object]] = {}
    for spec in (rule.spec for rule in run.law.rules(Alternative)):
        option = run.root.get(spec.varies)
        if option is not None and (spec.always_noted or spec.varies in placing.changed):
            notes[spec.varies] = (
                spec.id,
                render(spec.note, run.root),
                option if isinstance(option, str) else True,
            )
    if placing.point:
        notes[POSITION] = (POSITION, _point(run, *placing.point), [round(each, 5) for each in placing.point])
    return notes


def _point(run: Run, lat: float, lon: float) -> str:
    point = f"{format_number(lat, run.lang, 4)} N; {format_number(lon, run.lang, 4)} E"
    return (_IN_TOWN if run.stated("place.from_town") else _IN_BOX)(run.lang, point=point)


def explained(notes: Sequence[str], lang: Language) -> str:
    return _EXPLAINED(lang, how=", ".join(notes))
