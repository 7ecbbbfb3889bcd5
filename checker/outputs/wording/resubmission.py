"""The comparison of two submissions, as every output words it."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.outputs.wording.glossary import STATUSES, VERDICTS, Glossary
from checker.outputs.wording.sources import where
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text

_HEADINGS = {
    "resolved": Text("Resolved", "Rilievi risolti"),
    "open": Text("Still open", "Rilievi ancora aperti"),
    "new": Text("New", "Nuovi rilievi"),
    "missing": Text("Facts needed", "Dati da fornire"),
    "changed": Text("Changed unasked", "Modifiche non richieste"),
}
_SUMMARY = Text(
    "Before: {before}. Now: {now}. Resolved: {resolved}; still open: {open}; new: {new}; changed unasked: {changed}.",
    "Prima: {before}. Ora: {now}. Rilievi risolti: {resolved}; ancora aperti: {open}; nuovi: {new}; "
    "modifiche non richieste: {changed}.",
)
_WAS = Text("Before: {message}", "Prima: {message}")
_NOW = Text("Now: {message}", "Ora: {message}")
_SAME_VALUE = Text(
    "The declared value has not changed: the facts that it was held against have.",
    "Il valore dichiarato non è cambiato: sono cambiati i dati con cui è confrontato.",
)
_PARTLY = Text(
    "Some of the values that follow from it are still wrong.",
    "Alcuni dei valori che ne derivano sono ancora errati.",
)
_LEFT_OVER = Text(
    "Not brought up to date after correcting: {cause}.", "Non aggiornato dopo la correzione di: {cause}."
)
_SILENT = Text(
    "Not shown to be corrected: the new submission no longer states {facts}.",
    "La correzione non è dimostrata: i nuovi elaborati non riportano più {facts}.",
)
_RIVALS_DROPPED = Text(
    "Not shown to be corrected: the value is the same, and what contradicted it was left out ({places}).",
    "La correzione non è dimostrata: il valore è invariato e manca l'indicazione che lo contraddiceva ({places}).",
)
_ALONE = Text(
    "{verdict} taken alone, but not shown to be corrected",
    "{verdict} se esaminato da solo, ma la correzione non è dimostrata",
)
_SET_ASIDE = Text("It had been set aside: {reason}", "Era stato superato dall'istruttore: {reason}")
_STATUS_WAS = Text("Earlier outcome: {status}.", "Esito precedente: {status}.")
_ASKED_BEFORE = Text("Asked before", "Già richiesto")
_NOT_STATED = Text("No longer stated", "Non più indicati")
_MOST_NAMES = 6


class Line(NamedTuple):
    status: str
    """A finding's status; empty for a change."""
    label: str
    text: str


class Part(NamedTuple):
    key: str
    heading: str
    lines: list[Line]


def summary(comparison: JsonMapping, lang: Language) -> str:
    before, now = (VERDICTS[comparison[key]](lang).lower() for key in ("verdict_before", "verdict"))
    is_hiding = any(each.get("silent") and each["status"] == "fail" for each in comparison["open"])
    if is_hiding and comparison["verdict"] == "compliant":
        now = _ALONE(lang, verdict=now)
    counts = {key: len(comparison[key]) for key in ("resolved", "open", "new", "changed")}
    return _SUMMARY(lang, before=before, now=now, **counts)


def parts(comparison: JsonMapping, lang: Language) -> list[Part]:
    """Those that have something in them."""
    lines = {
        key: [_line(f, key == "resolved", lang) for f in comparison[key]]
        for key in ("resolved", "open", "new")
    }
    said = " ".join(line.text for key in ("open", "new") for line in lines[key])
    lines["missing"] = [
        Line("unknown", _ASKED_BEFORE(lang) if question["asked_before"] else "", question["question"])
        for question in comparison["missing"]
        if question["question"] not in said
    ]
    changes = comparison["changed"]
    lines["changed"] = [
        Line("", change["title"], f"{change['before_text']} → {change['after_text']}")
        for change in changes
        if change["after"] is not None
    ]
    if dropped := [change["title"] for change in changes if change["after"] is None]:
        lines["changed"].append(Line("", _NOT_STATED(lang), "; ".join(dropped)))
    return [Part(key, heading(lang), lines[key]) for key, heading in _HEADINGS.items() if lines[key]]


def _line(finding: JsonMapping, is_resolved: bool, lang: Language) -> Line:
    is_earlier = is_resolved or finding.get("silent")
    message = _WAS(lang, message=finding["message"]) if is_earlier else finding["message"]
    text = " ".join(
        filter(None, (message, "" if is_earlier else finding.get("likely_cause"), finding["note"]))
    )
    return Line("pass" if is_resolved else finding["status"], finding["label"], text)


def resolution(earlier: JsonMapping, now: JsonMapping | None, is_partial: bool, lang: Language) -> str:
    said = [_NOW(lang, message=now["message"])] if now else []
    if now and earlier["status"] == "fail" and now.get("declared", ...) == earlier.get("declared"):
        said += [] if "worst_period" in earlier else [_SAME_VALUE(lang)]
    return " ".join(said + ([_PARTLY(lang)] if is_partial else []))


def progress(earlier: JsonMapping, later: JsonMapping, lang: Language) -> str:
    is_same = earlier["status"] == later["status"]
    return "" if is_same else _STATUS_WAS(lang, status=STATUSES[earlier["status"]](lang).lower())


def set_aside(earlier: JsonMapping, lang: Language) -> str:
    return _SET_ASIDE(lang, reason=earlier["decision"]["reason"])


def left_over(cause: str, lang: Language) -> str:
    return _LEFT_OVER(lang, cause=cause)


def silence(facts: Sequence[str], glossary: Glossary) -> str:
    titles = [f"«{title}»" for title in dict.fromkeys(map(glossary.fact_title, facts))]
    return _SILENT(glossary.lang, facts=", ".join(titles[:_MOST_NAMES] + ["…"] * (len(titles) > _MOST_NAMES)))


def rivals_dropped(places: Sequence[JsonMapping], lang: Language) -> str:
    return _RIVALS_DROPPED(lang, places="; ".join(dict.fromkeys(where(place, lang) for place in places)))
