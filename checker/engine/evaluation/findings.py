"""Turns checks into findings."""

from dataclasses import dataclass, field

from checker.engine.evaluation.messages import render
from checker.engine.evaluation.questions import cannot_judge, with_symbol
from checker.engine.evaluation.run import Frame, Run
from checker.engine.evaluation.trace import plain
from checker.engine.expressions.truth import Datum, Unknown, is_known
from checker.engine.rulebook.recipes import Citation
from checker.model.rules.law import Check, Outcome
from checker.model.rules.part import Bilingual, Status
from checker.support.json_types import JsonObject

SEVERITY = ("pass", "warning", "unknown", "fail")


@dataclass(eq=False)
class Finding:
    rule: str
    frame: Frame
    subject: str
    title: str
    citations: list[Citation]
    status: Status = "pass"
    message: str = ""
    details: JsonObject = field(default_factory=dict)
    """The optional members of the finding in the result."""
    needs: tuple[str, ...] = ()
    check: Check | None = None
    replaces: str | None = None
    """The value for which the designer used `declared` in later numbers."""
    declared: Datum = None
    trusted: bool = False
    inputs: JsonObject = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    """What was read to reach it, and the path of each, as in a step of the trace."""
    cause: "Finding | None" = None
    """The finding that this one is a consequence of."""

    def wait_for(self, unknown: Unknown) -> None:
        self.status, self.needs = "unknown", unknown.needs
        self.message = cannot_judge(self.frame.run, unknown.needs)

    def follow(self, cause: "Finding") -> None:
        if cause.leader is not self:
            self.cause = cause

    @property
    def leader(self) -> "Finding":
        """The finding that stands for this one: its first cause, or itself."""
        return self.cause.leader if self.cause else self


def findings_to_json(findings: list[Finding]) -> list[JsonObject]:
    written = {
        finding: {
            "rule": finding.rule,
            "status": finding.status,
            "subject": finding.subject,
            "title": finding.title,
            "message": finding.message,
            "citations": finding.citations,
            **finding.details,
        }
        for finding in findings
    }
    for finding in findings:
        if finding.cause:
            written[finding]["consequence_of"] = finding.leader.subject
            written[finding.leader].setdefault("consequences", []).append(finding.subject)
    return list(written.values())


def titled(title: Bilingual, frame: Frame, symbol: str | None = None) -> str:
    """A title with its symbol, followed by the item of the scope that it is about."""
    text = with_symbol(title[frame.run.lang], symbol, frame.run.law)
    if frame.scope is None or frame.key is None:
        return text
    over = frame.run.law.names.scopes[frame.scope].over
    item = (frame.run.stated(f"{over}.{frame.key}.name") or int(frame.key) + 1) if over else frame.key
    return f"{text} ({item})"


def citations_of(name: str, frame: Frame) -> list[Citation]:
    """The clauses by which a value was in fact derived."""
    frame.get(name)
    step = frame.run.trace.steps.get(frame.path(name))
    citations: list[Citation] = step["citations"] if step else frame.run.law.values[name].citations
    return citations


def run_checks(run: Run) -> list[Finding]:
    follows: dict[Finding, str | None] = {}
    for check in [check for topic, checks in run.law.checks if run.raises(topic) for check in checks]:
        for frame in run.each(check.each):
            # A check that is not known to apply gives no finding.
            if check.applies is None or frame.evaluate(check.applies) is True:
                with run.watching() as (inputs, sources):
                    finding, outcome = _first_outcome(check, frame)
                if finding:
                    finding.inputs, finding.sources = inputs, sources
                    follows[finding] = outcome.follows if outcome else None
    for finding, subject in follows.items():
        causes = (f for f in follows if f.subject == subject and f.status != "pass" and f is not finding)
        if subject and (cause := next(causes, None)):
            finding.follow(cause)
    return list(follows)


def _first_outcome(check: Check, frame: Frame) -> tuple[Finding | None, Outcome | None]:
    for outcome in check.outcomes:
        holds = True if outcome.when is None else frame.evaluate(outcome.when)
        if type(holds) is Unknown:
            finding = _finding(check, None, frame)
            finding.wait_for(holds)
            return finding, None
        if holds:
            finding = _finding(check, outcome, frame)
            finding.status, finding.message = outcome.status, render(outcome.message, frame)
            finding.trusted = outcome.trusted
            if outcome.direction:
                finding.details["direction"] = outcome.direction
            if outcome.needs is not None and type(needs := frame.evaluate(outcome.needs)) is Unknown:
                finding.needs = needs.needs
            return finding, outcome
    return None, None


def _finding(check: Check, outcome: Outcome | None, frame: Frame) -> Finding:
    run = frame.run
    citations = (run.law.citations(outcome) if outcome else None) or run.law.citations(check)
    if check.cites_from:
        borrowed = citations_of(check.cites_from, frame)
        citations = borrowed + [citation for citation in citations if citation not in borrowed]
    finding = Finding(
        check.id, frame, frame.locate(check.subject), titled(check.title, frame), citations, check=check
    )
    for key, written in (("declared", check.declared), ("expected", check.expected)):
        if written is not None:
            finding.details[key] = plain(frame.evaluate(written))
    if is_known(finding.details.get("declared")):
        finding.declared, finding.replaces = finding.details["declared"], check.replaces
    for part in (check, outcome):
        if part and part.reading:
            run.trace.note_reading(check.id, part.reading)
    return finding
