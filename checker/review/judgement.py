"""Runs the checks, and judges what is declared."""

from checker.engine.evaluation.findings import Finding, run_checks
from checker.engine.evaluation.run import Run
from checker.review.comparison import Judge, claims_in, in_derivation_order
from checker.review.diagnosis import diagnose_category, diagnose_numbers, merge_shared_causes
from checker.review.doubts import raise_doubts


def findings_of(run: Run) -> list[Finding]:
    findings = run_checks(run)
    judge = Judge(run, findings)
    for finding in findings:
        if finding.check and finding.check.diagnoses and finding.status in ("fail", "warning"):
            diagnose_category(judge, finding, finding.check.diagnoses)
    claims = claims_in(run)
    ordered = in_derivation_order(claims, run.root)
    for claim in ordered:
        judge.judge(claim)
    diagnose_numbers(judge, ordered)
    findings += (claim.finding for claim in claims)
    merge_shared_causes(findings)
    raise_doubts(run, ordered)
    return findings
