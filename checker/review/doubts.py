"""Withholds judgement on a wrong number when a missing fact, or a slip of units, could explain it."""

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.messages import render
from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import Unknown
from checker.model.rules.review import Doubt
from checker.review.comparison import Claim


def raise_doubts(run: Run, claims: list[Claim]) -> None:
    first: dict[str, Finding] = {}
    for claim in claims:
        finding = claim.finding
        if finding.cause or "direction" not in finding.details:
            continue
        doubts = (rule.spec for rule in run.law.rules(Doubt))
        if doubt := next((each for each in doubts if _holds(each, claim)), None):
            finding.status = "unknown"
            finding.message += " " + render(
                doubt.message, finding.frame, finding.details["declared"] / finding.details["expected"]
            )
            if doubt.needs and isinstance(needs := finding.frame.evaluate(doubt.needs), Unknown):
                finding.needs = needs.needs
            leader = first.setdefault(doubt.id, finding)
            if leader is not finding and not any(c.finding.cause is finding for c in claims):
                finding.follow(leader)


def _holds(doubt: Doubt, claim: Claim) -> bool:
    finding, name = claim.finding, claim.spec.value
    frame, details = finding.frame, finding.details
    concerns = name in doubt.of or doubt.derived_from in frame.run.law.upstream(name)
    if not concerns or frame.scope != doubt.each or details["direction"] != doubt.direction:
        return False
    if not details["expected"] or (doubt.unexplained and "likely_cause" in details):
        return False
    return frame.evaluate(doubt.when, details["declared"] / details["expected"]) is True
