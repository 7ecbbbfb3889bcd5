"""What is said of a finding besides its message."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from checker.outputs.wording import sources
from checker.outputs.wording.glossary import Glossary
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text, format_number

if TYPE_CHECKING:
    from checker.model.result import Finding

DECISIONS = Text("The reviewer's decisions", "Decisioni dell'istruttore")

_LABELS = {
    "cause": Text("Likely cause", "Causa probabile"),
    "effect": Text("Effect", "Effetto"),
    "matching_site": Text("Matching site", "Sito corrispondente"),
    "inferred": Text("Inferred", "Valore dedotto"),
    "entered": Text("Corrected", "Valore corretto"),
    "evidence": Text("Source", "Fonte"),
    "consequences": Text("Consequences", "Conseguenze"),
    "set_aside": Text("Set aside by the reviewer", "Superato dall'istruttore"),
    "uphold": Text("Upheld by the reviewer", "Confermato dall'istruttore"),
    "lapsed": Text("Lapsed decision", "Decisione decaduta"),
}
_EFFECT = Text("the action is up to {percent}% too low.", "l'azione è sottostimata fino al {percent}%.")
_INFERRED = Text(
    "the report does not state it; it follows from the report's other numbers.",
    "la relazione non lo indica; è ricavato dagli altri valori che riporta.",
)
_LAPSED = Text(
    "the values that it concerned have changed, so it no longer counts. {what}: {reason}",
    "i valori a cui si riferiva sono cambiati, quindi non ha più effetto. {what}: {reason}",
)
_WITHOUT_FINDING = Text(
    "there is no longer a finding for it to concern. {what}: {reason}",
    "non vi è più un rilievo a cui si riferisca. {what}: {reason}",
)


class Remark(NamedTuple):
    kind: str
    """cause, effect, matching_site, inferred, entered, evidence, consequences, set_aside, uphold or lapsed."""
    label: str
    text: str

    def __str__(self) -> str:
        return f"{self.label}: {self.text}"


def _remark(kind: str, text: str, lang: Language) -> Remark:
    return Remark(kind, _LABELS[kind](lang), text)


def label(finding: JsonMapping, glossary: Glossary) -> str:
    """Its title with the symbol that reports use: "Peak acceleration on rock ag (SLV)"."""
    symbol = _symbol(finding, glossary)
    stem, bracket, rest = str(finding["title"]).partition(" (")
    return f"{stem} {symbol}{bracket}{rest}" if symbol and symbol not in stem.split() else finding["title"]


def _symbol(finding: JsonMapping, glossary: Glossary) -> str:
    # Only the action's own numbers are known by symbol: T1, the period, would read as a category.
    subject = finding["subject"]
    return glossary.fact(subject).plain_symbol if subject.startswith("declared.") else ""


def names(findings: Iterable[JsonMapping], glossary: Glossary) -> list[str]:
    """As short as they can be, each parameter once: "CU", "ag (SLD, SLV)"."""
    order, states = glossary.rulebook.limit_states, dict[str, list[str]]()
    for finding in findings:
        state = [part for part in finding["subject"].split(".")[:-1] if part in order]
        title = finding["title"].removesuffix(f" ({state[0]})") if state else finding["title"]
        states.setdefault(_symbol(finding, glossary) or title, []).extend(state)
    together: dict[str, list[str]] = {}
    for name, own in states.items():
        together.setdefault(", ".join(state for state in order if state in own), []).append(name)
    return [", ".join(group) + (f" ({at})" if at else "") for at, group in together.items()]


def names_of_facts(paths: Iterable[str], glossary: Glossary) -> str:
    return "; ".join(
        names(({"subject": path, "title": glossary.fact_title(path)} for path in paths), glossary)
    )


def consequences(finding: JsonMapping, findings: Iterable[Finding]) -> list[Finding]:
    """Those that follow from it, however indirectly."""
    remaining = [f for f in findings if "consequence_of" in f and f is not finding]
    found: list[Finding] = []
    causes = {finding["subject"]} if "consequences" in finding else set()
    while following := [f for f in remaining if f["consequence_of"] in causes]:
        remaining = [f for f in remaining if f["consequence_of"] not in causes]
        found, causes = found + following, {f["subject"] for f in following}
    return found


def remarks(finding: Finding, result: JsonMapping, glossary: Glossary) -> list[Remark]:
    """In the order in which they are shown, under the message."""
    lang, found = glossary.lang, list(diagnosis(finding, glossary.lang))
    if following := consequences(finding, result["findings"]):
        found.append(_remark("consequences", "; ".join(names(following, glossary)) + ".", lang))
    if sources.origin(result["project"], finding["subject"]) == "entered":
        found.append(_remark("entered", f"{sources.ENTERED(lang)}.", lang))
    found += _evidence(finding, result["project"], glossary)
    return found + ([decision(finding["decision"], lang)] if "decision" in finding else [])


def _evidence(finding: Finding, project: JsonMapping, glossary: Glossary) -> list[Remark]:
    """Its own subject's places first. The others say which fact they state."""
    lang, by_fact = glossary.lang, project.get("evidence", {})
    own, found = by_fact.get(finding["subject"], ()), dict[str, Remark]()
    for place in sorted(finding.get("evidence", ()), key=lambda place: place not in own):
        facts = (glossary.fact(path).title for path, places in by_fact.items() if place in places)
        about = None if place in own else min(facts, default=None)
        text = sources.quotation(place, lang)
        found.setdefault(
            text, Remark("evidence", _LABELS["evidence"](lang) + (f" ({about})" if about else ""), text)
        )
    return list(found.values())


def diagnosis(finding: Finding, lang: Language) -> Iterator[Remark]:
    """Its cause and its effect."""
    if "likely_cause" in finding:
        yield _remark("cause", finding["likely_cause"], lang)
    # The likely cause, or else the message, names the place.
    if site := finding.get("matching_site"):
        lat, lon = (format_number(site[axis], lang, 2) for axis in ("lat", "lon"))
        town = f" ({site['municipality']})" if site.get("municipality") else ""
        yield _remark("matching_site", f"{lat}° N, {lon}° E{town}.", lang)
    percent = format_number(finding.get("effect_pct") or 0, lang, 1)
    if percent.strip("0.,") and f"{percent}%" not in finding["message"]:
        yield _remark("effect", _EFFECT(lang, percent=percent), lang)
    if finding.get("inferred"):
        yield _remark("inferred", _INFERRED(lang), lang)


def decision(taken: JsonMapping, lang: Language) -> Remark:
    if taken.get("lapsed"):
        what = _LABELS[taken["decision"]](lang)
        return _remark("lapsed", _LAPSED(lang, what=what, reason=taken["reason"]), lang)
    return _remark(taken["decision"], taken["reason"], lang)


def decisions(
    findings: Iterable[Finding], taken: Iterable[JsonMapping], glossary: Glossary
) -> list[tuple[str, Remark]]:
    """Every decision of the project, with the label of what it concerns."""
    lang, decided = glossary.lang, [finding for finding in findings if "decision" in finding]
    listed = [(label(finding, glossary), decision(finding["decision"], lang)) for finding in decided]
    shown = {(finding["subject"], finding["decision"]["reason"]) for finding in decided}
    for item in taken:
        if (item["subject"], item["reason"]) not in shown:
            text = _WITHOUT_FINDING(lang, what=_LABELS[item["decision"]](lang), reason=item["reason"])
            listed.append((glossary.fact_title(item["subject"]), _remark("lapsed", text, lang)))
    return list(dict.fromkeys(listed))
