"""Withholds judgement on a wrong number when a missing fact, or a slip of units, could explain it."""

from checker.engine.comparison import Claim
from checker.engine.findings import Finding
from checker.engine.messages import render
from checker.engine.rulebook import Spec
from checker.engine.run import Run
from checker.engine.truth import Unknown


def raise_doubts(run: Run, claims: list[Claim]) -> None:
    first: dict[str, Finding] = {}
    for claim in claims:
        finding = claim.finding
        if finding.cause or "direction" not in finding.details:
            continue
        doubts = (rule.spec for rule in run.law.rules("doubts"))
        if doubt := next((each for each in doubts if _holds(each, claim)), None):
            finding.status = "unknown"
            finding.message += " " + render(doubt["message"], finding.frame)
            if "needs" in doubt and isinstance(needs := finding.frame.evaluate(doubt["needs"]), Unknown):
                finding.needs = needs.needs
            leader = first.setdefault(doubt["id"], finding)
            if leader is not finding and "consequences" not in finding.details:
                finding.follow(leader)


def _holds(doubt: Spec, claim: Claim) -> bool:
    finding, name = claim.finding, claim.spec["value"]
    frame, details = finding.frame, finding.details
    concerns = name in doubt.get("of", ()) or doubt.get("derived_from") in frame.run.law.upstream(name)
    if not concerns or frame.scope != doubt["each"] or details["direction"] != doubt["direction"]:
        return False
    if not details["expected"] or (doubt.get("unexplained") and "likely_cause" in details):
        return False
    frame.run.option = details["declared"] / details["expected"]
    return frame.evaluate(doubt["when"]) is True
