"""Turns checks into findings."""

from dataclasses import dataclass, field
from typing import Any

from checker.engine.law import Citation
from checker.engine.messages import render
from checker.engine.rulebook import Spec
from checker.engine.run import Frame, plain
from checker.engine.truth import Unknown, is_known
from checker.support.text import Text

SEVERITY = ("pass", "warning", "unknown", "fail")

_CANNOT_JUDGE = Text("Cannot be judged without: {facts}.", "Non valutabile in mancanza di: {facts}.")


@dataclass
class Finding:
    rule: str
    frame: Frame
    subject: str
    title: str
    citations: list[Citation]
    status: str = "pass"
    message: str = ""
    details: dict[str, Any] = field(default_factory=dict)
    """The optional members of the finding in the result."""
    needs: tuple[str, ...] = ()
    replaces: str | None = None
    """The value for which the designer used `declared` in later numbers."""
    declared: Any = None
    follows: str | None = None
    cause: "Finding | None" = None
    """The finding that this one is a consequence of."""

    def wait_for(self, unknown: Unknown) -> None:
        run = self.frame.run
        facts = (run.law.rulebook.vocabulary.find(need) for need in unknown.needs)
        titles = dict.fromkeys(fact.title(run.lang) for fact in facts if fact)
        self.status, self.needs = "unknown", unknown.needs
        self.message = _CANNOT_JUDGE(run.lang, facts="; ".join(titles))

    def follow(self, cause: "Finding") -> None:
        self.cause = cause = cause.cause or cause
        self.details["consequence_of"] = cause.subject
        cause.details.setdefault("consequences", []).append(self.subject)

    def to_json(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "status": self.status,
            "subject": self.subject,
            "title": self.title,
            "message": self.message,
            "citations": self.citations,
            **self.details,
        }


def titled(title: Spec, frame: Frame) -> str:
    """A title, followed by the item of the scope that it is about."""
    text: str = title[frame.run.lang]
    if frame.scope is None or frame.key is None:
        return text
    over = frame.run.law.rulebook.names.scopes[frame.scope].get("over")
    item = frame.run.facts.get(f"{over}.{frame.key}.name", int(frame.key) + 1) if over else frame.key
    return f"{text} ({item})"


def citations_of(name: str, frame: Frame) -> list[Citation]:
    """The clauses by which a value was in fact derived."""
    home = frame.home(name)
    home.get(name)
    step = frame.run.steps.get(home.paths[name])
    citations: list[Citation] = step["citations"] if step else frame.run.law.values[name].citations
    return citations


def run_check(check: Spec, frame: Frame) -> Finding | None:
    """The first outcome that holds. A check that is not known to apply gives no finding."""
    if "applies" in check and frame.evaluate(check["applies"]) is not True:
        return None
    for outcome in check["outcomes"]:
        holds = frame.evaluate(outcome["when"]) if "when" in outcome else True
        if type(holds) is Unknown:
            finding = _finding(check, {}, frame)
            finding.wait_for(holds)
            return finding
        if holds:
            finding = _finding(check, outcome, frame)
            finding.status, finding.message = outcome["status"], render(outcome["message"], frame)
            finding.follows = outcome.get("follows")
            if "direction" in outcome:
                finding.details["direction"] = outcome["direction"]
            if "needs" in outcome and type(needs := frame.evaluate(outcome["needs"])) is Unknown:
                finding.needs = needs.needs
            return finding
    return None


def _finding(check: Spec, outcome: Spec, frame: Frame) -> Finding:
    run = frame.run
    citations = run.law.citations(outcome) or run.law.citations(check)
    if "cites_from" in check:
        borrowed = citations_of(check["cites_from"], frame)
        citations = borrowed + [citation for citation in citations if citation not in borrowed]
    finding = Finding(
        check["id"], frame, frame.locate(check["subject"]), titled(check["title"], frame), citations
    )
    for key in ("declared", "expected"):
        if key in check:
            finding.details[key] = plain(frame.evaluate(check[key]))
    if is_known(finding.details.get("declared")):
        finding.declared, finding.replaces = finding.details["declared"], check.get("replaces")
    for part in (check, outcome):
        if "reading" in part:
            run.note_reading(check["id"], part["reading"])
    return finding
