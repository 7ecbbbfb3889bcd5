"""A cause, or a warning, in an office's words."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from checker.outputs.word.letter.causes import Cause, decided, entry_for, section_of
from checker.outputs.word.phrases import Phrases, sentence, within_sentence
from checker.outputs.wording import remarks, sources
from checker.outputs.wording.glossary import Glossary, in_usual_order
from checker.review.evidence import STATED_TWICE, is_contradiction
from checker.support.json_types import JsonMapping
from checker.support.text import format_number

if TYPE_CHECKING:
    from checker.model.result import Finding

_MOST_PLACES = 3
_WITH_THE_PERIOD = tuple(f"declared.{name}" for name in ("VN", "use_class", "CU", "VR", "limit_states"))


@dataclass
class Point:
    """Plain text throughout; what does not apply is empty. The names are those that a template uses."""

    title: str
    stated: str = ""
    required: str = ""
    finding: str = ""
    cause: str = ""
    reason: str = ""
    clause: str = ""
    effect: str = ""
    action: str = ""
    questions: list[str] = field(default_factory=list)
    values: list[list[str]] = field(default_factory=list)
    """Stated and required values by limit state, under a row of headings."""


def _may_rise(finding: Finding) -> bool:
    """Whether what is required depends on the reference period."""
    return str(finding["subject"]).startswith(_WITH_THE_PERIOD)


class Wording:
    def __init__(self, result: JsonMapping, glossary: Glossary) -> None:
        self._result, self._glossary, self._lang = result, glossary, glossary.lang
        self.say = Phrases("letter", glossary.lang)

    def request(self, cause: Cause) -> Point:
        finding, asked = cause.finding, [self.in_office_words(q["question"]) for q in cause.questions]
        if finding is None:
            return self._missing(cause, asked)
        following = remarks.consequences(finding, self._result["findings"])
        point = self.observation(finding, [question["question"] for question in self._result["missing"]])
        point.questions = asked
        if finding["status"] != "unknown" or "direction" in finding:
            point.values = self._by_state([finding, *following])
            point.required = "" if point.values else self._required(finding)
        if decided(finding) == "uphold":
            point.reason = sentence(finding["decision"]["reason"])
        point.finding, point.effect = self._effect_apart(finding, point.finding)
        if point.values and len(point.values[0]) > 2:
            point.title = point.title.removesuffix(f" ({finding['subject'].split('.')[2]})")
        if self._result["values"]["provisional"] and (point.values or point.required) and _may_rise(finding):
            point.finding += " " + self.say("request.provisional")
        if cause.waiting:
            point.finding += " " + self.say("request.waiting", names=self._names(cause.waiting))
        point.action = self._action(finding, following, point)
        return point

    def observation(self, finding: Finding, unsaid: Iterable[str] = ()) -> Point:
        message = finding["message"]
        for question in unsaid:
            message = message.replace(question, "")
        documenting = finding["subject"] in self._result["coverage"]["unverified"]
        entry = entry_for("documenting", finding) if documenting else None
        return Point(
            remarks.label(finding, self._glossary),
            stated=self._stated(finding),
            finding=self.in_office_words(message),
            cause=self.in_office_words(finding.get("likely_cause", "")),
            clause=self._glossary.citations(finding["citations"]),
            action=entry[self._lang] if entry else "",
        )

    def _effect_apart(self, finding: Finding, message: str) -> tuple[str, str]:
        """The message without what it says of the effect, and the effect."""
        if round(finding.get("effect_pct") or 0, 1) <= 0:
            return message, ""
        if said := re.search(self.say.content["effect"][self._lang], message):
            return " ".join(message.replace(said[0], "").split()), said[0]
        percent = format_number(finding["effect_pct"], self._lang, 1)
        return message, self.say("request.effect", percent=percent)

    def _missing(self, cause: Cause, asked: list[str]) -> Point:
        section = section_of(cause.questions[0])
        about = self.say.content["sections"].get(section)
        cited = (
            [{"act": self._result["values"]["edition"], "clause": about["clause"], "verified": True}]
            if about
            else []
        )
        return Point(
            about[self._lang] if about else self._glossary.fact_title(section),
            finding=self.say("request.missing"),
            clause=self._glossary.citations(cited),
            action=self.say("request.supply"),
            questions=asked,
        )

    def _action(self, finding: Finding, following: Sequence[Finding], point: Point) -> str:
        if point.questions:
            return self.say("request.supply")
        if finding["status"] == "unknown":
            entry = entry_for("clarifying", finding)
            return entry[self._lang] if entry else self.say("request.clarify")
        if finding["status"] == "warning":
            return self.say("request.justify")
        # Neither statement is known to be the right one.
        entry = entry_for(
            "correcting", {"rule": STATED_TWICE} if is_contradiction(finding["message"]) else finding
        )
        parts = [entry[self._lang] if entry else self.say("request.correct")]
        if point.values:
            parts.append(self.say("request.update_table"))
        elif following:
            parts.append(self.say("request.update", names=self._names(following)))
        return self._glossary.worded(" ".join([*parts, self.say("request.resubmit")]))

    def _names(self, findings: Iterable[Finding]) -> str:
        return "; ".join(map(within_sentence, remarks.names(findings, self._glossary)))

    def _stated(self, finding: Finding) -> str:
        """The value and the places that state it. The other places of a finding only support it."""
        project, subject = self._result["project"], finding["subject"]
        if finding.get("inferred"):
            return self.say("request.inferred", value=self._figure(finding, finding.get("declared")))
        was_read = sources.origin(project, subject) == "read"
        places = project["evidence"][subject] if was_read else ()
        quoted = list(dict.fromkeys(self._quotation(place) for place in places))[:_MOST_PLACES]
        value = "" if "worst_period" in finding else self._declared(finding)
        if value and quoted:
            return f"{value} ({'; '.join(quoted)})."
        return "; ".join(filter(None, (value, *quoted))) + "." if value or quoted else ""

    def _quotation(self, place: JsonMapping) -> str:
        return sources.quotation({key: place[key] for key in place if key != "ocr"}, self._lang)

    def _declared(self, finding: Finding, with_unit: bool = True) -> str:
        project, subject = self._result["project"], finding["subject"]
        as_read = (
            project.get("printed", {}).get(subject) if sources.origin(project, subject) == "read" else None
        )
        printed = finding.get("printed") or as_read
        if not printed:
            return self._figure(finding, finding.get("declared"), with_unit)
        is_bare = with_unit and re.fullmatch(r"[\d.,]+", printed)
        return (
            f"{printed} {self._glossary.fact(finding['subject']).unit}".strip() if is_bare else str(printed)
        )

    def _required(self, finding: Finding) -> str:
        expected = finding.get("expected")
        if "worst_period" in finding or expected in (None, finding.get("declared")):
            return ""
        if is_contradiction(finding["message"]):
            return ""
        entry, value = entry_for("bounds", finding), self._expected(finding)
        return (entry[self._lang].format(value=value) if entry else value) + "."

    def _expected(self, finding: Finding, with_unit: bool = True) -> str:
        value, subject = finding["expected"], finding["subject"]
        decimals = self._glossary.term(subject.rpartition(".")[2]).decimals
        if not isinstance(value, float) or decimals is None:
            return self._figure(finding, value, with_unit)
        unit = self._glossary.fact(subject).unit if with_unit else ""
        return f"{format_number(value, self._lang, decimals)} {unit}".strip()

    def _figure(self, finding: Finding, value: object, with_unit: bool = True) -> str:
        if value is None:
            return ""
        value = float(f"{value:.4g}") if isinstance(value, float) else value
        return self._glossary.figure(f"project.{finding['subject']}", value, with_unit)

    def _by_state(self, findings: Sequence[Finding]) -> list[list[str]]:
        """Only where a number leads and several are wrong: a wrong choice is put right by one value."""
        cells: dict[str, dict[str, Finding]] = {}
        for finding in findings:
            match finding["subject"].split("."):
                case ["declared", "limit_states", state, name] if (
                    finding.get("expected") is not None and "worst_period" not in finding
                ):
                    cells.setdefault(name, {})[state] = finding
        tabulated = [finding for row in cells.values() for finding in row.values()]
        if len(tabulated) < 2 or findings[0] not in tabulated:
            return []
        states = [s for s in self._result["limit_states"] if any(s in row for row in cells.values())]
        rows = [[self.say("request.table"), *states]]
        for name in in_usual_order(cells):
            term = self._glossary.fact(next(iter(cells[name].values()))["subject"])
            pairs = (cells[name].get(state) for state in states)
            rows.append(
                [
                    (term.plain_symbol or term.title) + (f" ({term.unit})" if term.unit else ""),
                    *(self._correction(f) if f else "" for f in pairs),
                ]
            )
        return rows

    def _correction(self, finding: Finding) -> str:
        declared = self._declared(finding, with_unit=False)
        return f"{declared} → {self._expected(finding, with_unit=' ' in declared)}"

    def in_office_words(self, text: str) -> str:
        """The program's messages speak of the program, and to whoever runs it."""
        for entry in self.say.content["rephrasing"][self._lang]:
            text = re.sub(entry["from"], entry["to"], text)
        return " ".join(text.split())
