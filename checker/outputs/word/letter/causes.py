"""What a letter has to say: one request for each cause, and the warnings worth passing on."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING

from checker.outputs.word.phrases import wording_of
from checker.outputs.wording.glossary import MAIN_VALUES, in_reading_order
from checker.outputs.wording.remarks import consequences
from checker.outputs.wording.sources import obstacle
from checker.review.sentences import NOT_APPLICABLE
from checker.support.json_types import JsonMapping

if TYPE_CHECKING:
    from checker.model.result import Finding, Question


@dataclass
class Cause:
    finding: Finding | None
    """None for facts that no finding waits for."""
    questions: list[Question] = field(default_factory=list)
    waiting: list[Finding] = field(default_factory=list)
    """The other findings that the same answers would settle."""


def decided(finding: JsonMapping) -> str | None:
    """The reviewer's decision, unless it has lapsed."""
    decision = finding.get("decision", {})
    return None if decision.get("lapsed") else decision.get("decision")


def entry_for(section: str, finding: JsonMapping) -> JsonMapping | None:
    """The first entry of a section of the wording whose `rules` fit the finding's."""
    entries = wording_of("letter")[section]
    return next((e for e in entries if any(fnmatchcase(finding["rule"], rule) for rule in e["rules"])), None)


def is_own_limit(finding: Finding, result: JsonMapping) -> bool:
    """Whether a warning only tells what the program could not check, and asks nothing of the designer."""
    if finding["status"] != "warning" or decided(finding) == "uphold":
        return False
    if entry_for("own_limits", finding) or finding["message"] in NOT_APPLICABLE:
        return True
    return finding["subject"] in result["coverage"]["unverified"] and not entry_for("documenting", finding)


def requests(result: JsonMapping) -> list[Cause]:
    """Failures and upheld warnings, then what cannot be judged, then the other facts that are missing."""
    if (unread := obstacle(result)) and decided(unread) != "set_aside":
        return [Cause(unread)]
    standing = [f for f in in_reading_order(result["findings"]) if decided(f) != "set_aside"]
    causes = [Cause(f) for f in sorted(standing, key=_in_report_order) if f["status"] == "fail"]
    causes += (Cause(f) for f in standing if f["status"] == "warning" and decided(f) == "uphold")
    unasked = list(_open_questions(result))
    for finding in (f for f in standing if f["status"] == "unknown"):
        subjects = {each["subject"] for each in (finding, *consequences(finding, result["findings"]))}
        new = [question for question in unasked if subjects.intersection(question["affects"])]
        unasked = [question for question in unasked if question not in new]
        sharing = next((c for c in causes if any(subjects & set(q["affects"]) for q in c.questions)), None)
        if sharing and "direction" not in finding and decided(finding) is None:
            sharing.questions += new
            sharing.waiting.append(finding)
        else:
            causes.append(Cause(finding, new))
    by_section: dict[str, Cause] = {}
    for question in unasked:
        by_section.setdefault(section_of(question), Cause(None)).questions.append(question)
    return causes + list(by_section.values())


def section_of(question: Question) -> str:
    return str(question["fact"]).partition(".")[0]


def _in_report_order(finding: Finding) -> int:
    """The choices come first, as a report makes them."""
    name = finding["subject"].removeprefix("declared.")
    return (*MAIN_VALUES, name).index(name)


def _open_questions(result: JsonMapping) -> Iterator[Question]:
    """Setting a question aside answers it, unless another finding still waits for the same fact."""
    findings = result["findings"]
    aside = [f for f in findings if decided(f) == "set_aside"]
    aside += [following for leader in aside for following in consequences(leader, findings)]
    settled = {f["subject"] for f in aside}
    waiting = {f["subject"] for f in findings if f["status"] == "unknown" and f not in aside}
    for question in result["missing"]:
        if settled.isdisjoint(question["affects"]) or not waiting.isdisjoint(question["affects"]):
            yield question


def warnings(result: JsonMapping) -> tuple[list[Finding], list[Finding]]:
    """Those that become observations, and those that are left out as the program's own limits."""
    found = [f for f in in_reading_order(result["findings"]) if f["status"] == "warning" and not decided(f)]
    return [f for f in found if not is_own_limit(f, result)], [f for f in found if is_own_limit(f, result)]
