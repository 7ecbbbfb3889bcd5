"""Names the usual mistake that gives a wrong declared value, if one does."""

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.messages import render
from checker.engine.expressions.truth import same
from checker.review.comparison import Claim, Judge
from checker.review.variations import Slip, value_in
from checker.support.text import Text

MOST_NAMED = 3
"""When more mistakes than this fit equally well, the fit says nothing."""

_OR = Text(" Or: ", " Oppure: ")


def diagnose_category(judge: Judge, finding: Finding, name: str) -> None:
    variations, run = judge.variations, judge.run
    if not same(finding.declared, value_in(run, finding.frame, name)):
        slips = variations.slips_reaching([name])
        _name(
            finding,
            [
                s
                for s in slips
                if same(finding.declared, value_in(variations.mistaken(run, s), finding.frame, name))
            ],
        )


def diagnose_numbers(judge: Judge, claims: list[Claim]) -> None:
    for claim in claims:
        finding = claim.finding
        if finding.cause or "direction" not in finding.details:
            continue
        slips = [slip for slip in judge.variations.slips_reaching(claim.names) if _fit(judge, slip, claim)]
        if len(slips) > 1:
            # The other numbers declared beside it tell the mistakes apart.
            beside = [other for other in claims if other.finding.frame is finding.frame]
            support = [sum(_fit(judge, slip, other) for other in beside) for slip in slips]
            slips = [slip for slip, count in zip(slips, support, strict=True) if count == max(support)]
        _name(finding, slips)


def merge_shared_causes(findings: list[Finding]) -> None:
    """Makes one finding, with consequences, of those that name the same mistake."""
    groups: dict[str, list[Finding]] = {}
    for finding in findings:
        if "likely_cause" in finding.details:
            groups.setdefault(finding.details["likely_cause"], []).append(finding)
    for group in groups.values():
        _merge(group, findings)


def _fit(judge: Judge, slip: Slip, claim: Claim) -> int:
    """2 if the mistake alone gives the declared value, 1 if it takes a lawful alternative too, else 0."""
    variations = judge.variations
    # Only wrong choices are carried in: a wrong number may be this very mistake.
    choices = [
        f for f in judge.earlier(claim) if f.status != "pass" and f.frame.scope is None and not f.cause
    ]
    for variant in variations.lawful_for(claim.names):
        for basis in ([], choices) if choices else ([],):
            if judge.match(claim, variations.as_declared(variant.run, basis), slip):
                return 1 if variant.changed else 2
    return 0


def _name(finding: Finding, slips: list[Slip]) -> None:
    run = finding.frame.run
    messages = {}
    for slip in slips:
        messages[render(slip.spec.message, run.root, slip.option)] = slip.spec.id
    if 0 < len(messages) <= MOST_NAMED:
        finding.details["likely_cause"] = _OR(run.lang).join(messages)
        finding.details["mistakes"] = list(dict.fromkeys(messages.values()))


def _merge(group: list[Finding], findings: list[Finding]) -> None:
    def prominence(finding: Finding) -> tuple[bool, bool]:
        scopes = finding.frame.run.law.names.scopes
        return finding.status == "fail", finding.frame.key == getattr(
            scopes.get(finding.frame.scope or ""), "leading", None
        )

    leader = max(group, key=prominence)
    for member in group:
        if member is not leader:
            member.status = "warning"
            member.follow(leader)
