"""Withholds judgement on a wrong number when a missing fact, or a slip of units, could explain it."""

from collections.abc import Sequence

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.messages import render
from checker.engine.expressions.truth import Unknown
from checker.model.rules.review import Doubt
from checker.review.declared.claims import Claim


def raise_doubt(leader: Finding, claims: Sequence[Claim]) -> str | None:
    """Makes a question of the finding that stands for some wrong numbers, if a doubt holds. Gives its id."""
    failing = [claim for claim in claims if claim.finding.details["direction"] == "unsafe"]
    for doubt in (rule.spec for rule in leader.frame.run.law.rules(Doubt)):
        if (doubt.direction == "unsafe") != (leader.status == "fail" and bool(failing)):
            continue
        # A failure stands unless all of it is in doubt.
        doubted = [claim for claim in claims if _holds(doubt, claim)]
        if doubted and (doubt.direction == "safe" or doubted == failing):
            finding = next(
                (claim.finding for claim in doubted if claim.finding is leader), doubted[0].finding
            )
            leader.status = "unknown"
            # An assumption that explains the numbers leaves no mistake to name.
            for claim in doubted:
                claim.finding.details.pop("likely_cause", None)
                claim.finding.details.pop("mistakes", None)
            if finding is not leader:
                leader.message += f" {finding.title}. {finding.message}"
            leader.message += " " + render(doubt.message, finding.frame, _ratio(finding))
            for frame in dict.fromkeys(claim.finding.frame for claim in doubted):
                if doubt.needs is not None and isinstance(needs := frame.evaluate(doubt.needs), Unknown):
                    leader.needs = tuple(dict.fromkeys(leader.needs + needs.needs))
            return doubt.id
    return None


def _ratio(finding: Finding) -> float:
    return float(finding.details["declared"] / finding.details["expected"])


def _holds(doubt: Doubt, claim: Claim) -> bool:
    finding = claim.finding
    frame, details = finding.frame, finding.details
    concerns = claim.name in doubt.of or doubt.derived_from in frame.run.law.upstream(claim.name)
    if not concerns or doubt.each not in (None, frame.scope) or details["direction"] != doubt.direction:
        return False
    if not details["expected"] or (doubt.unexplained and "likely_cause" in details):
        return False
    return frame.evaluate(doubt.when, _ratio(finding)) is True
