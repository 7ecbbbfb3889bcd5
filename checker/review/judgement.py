"""A run, judged: its checks, its declared numbers, their evidence and the reviewer's decisions."""

from typing import NamedTuple

from checker.engine.evaluation.findings import Finding, run_checks
from checker.engine.evaluation.results import Results
from checker.engine.evaluation.run import Run
from checker.review import sentences
from checker.review.causes import diagnose_choice
from checker.review.decisions import Decision, apply_decisions, reviewed_verdict
from checker.review.declared.variations import slips_in, value_in
from checker.review.evidence import Evidence
from checker.review.faults import Faults, unite_alike
from checker.review.inference import inferred_facts, show_as_inferred
from checker.review.numbers import Comparisons
from checker.review.site.placings import INTERPOLATION, POSITION
from checker.support.json_types import JsonObject

DECLARED = "declared"
_GIVENS = ("edition", "date", "site", "work", "ground", "topography")
"""The parts of a project that the designer finds rather than chooses."""


class Judgement(NamedTuple):
    run: Run
    """With the facts that were inferred."""
    members: JsonObject
    """Those of the result."""
    decisions: list[Decision]


def judge(run: Run) -> Judgement:
    if inferred := inferred_facts(run):
        run = run.restating({spec.fact: option for spec, option in inferred.items()})
    results = Results(run)
    findings = run_checks(run)
    for finding in findings:
        if (
            finding.check
            and finding.check.diagnoses
            and finding.status in ("fail", "warning")
            and not finding.trusted
        ):
            diagnose_choice(run, finding, finding.check.diagnoses, slips_in(run))
    comparisons = Comparisons(run, findings)
    Faults(comparisons).judge()
    numbers = [claim.finding for claim in comparisons.claims]
    coverage = _coverage([*filter(_judges_the_designer, findings), *numbers], findings)
    findings += numbers
    diagnosed = [each for each in findings if "likely_cause" in each.details and not each.cause]
    unite_alike(diagnosed, lambda finding: finding.details["likely_cause"])
    show_as_inferred(run, inferred, findings)
    Evidence(run).attach(findings)
    decisions = apply_decisions(run, findings)
    members = results.with_findings(findings)
    members["reviewed_verdict"] = (
        reviewed_verdict(findings, members["missing"]) if decisions else members["verdict"]
    )
    members["coverage"], members["explanation"] = coverage, _explanation(comparisons)
    run.release_forks()
    return Judgement(run, members, decisions)


def _judges_the_designer(finding: Finding) -> bool:
    """Whether a check holds a value that the designer chose or worked out against a required one."""
    section = finding.subject.partition(".")[0]
    return section == DECLARED or (finding.declared is not None and section not in _GIVENS)


def _coverage(declared: list[Finding], checked: list[Finding]) -> JsonObject:
    unverified = dict.fromkeys(finding.subject for finding in (*checked, *declared) if finding.trusted)
    judged = {f.subject for f in declared if f.status != "unknown" or f.details.get("direction")}
    return {"compared": len(judged - unverified.keys()), "unverified": list(unverified)}


def _explanation(comparisons: Comparisons) -> JsonObject | None:
    if not comparisons.notes:
        return None
    run = comparisons.agreement.run
    lat, lon = value_in(run, POSITION)
    return {
        "message": sentences.explained(comparisons.notes, run.lang),
        "lat": lat,
        "lon": lon,
        "datum": value_in(run, "datum"),
        "interpolation": value_in(run, INTERPOLATION),
    }
