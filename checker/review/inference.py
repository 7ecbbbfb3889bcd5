"""Takes as declared a choice that is not stated, but that the declared numbers identify."""

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.messages import render
from checker.engine.evaluation.run import Run
from checker.model.rules.review import Inference
from checker.review.declared.agreement import Agreement
from checker.review.declared.claims import Claim, claims_in
from checker.review.declared.digits import Span

_UNDECLARED_HAZARD = Span(0.95, 1.05)
"""The place is not settled yet. Options lie much further apart than this moves them."""


def inferred_facts(run: Run) -> dict[Inference, str]:
    open_ = [
        spec
        for spec in (rule.spec for rule in run.law.rules(Inference))
        if not run.root.is_given(spec.fact) and run.root.is_given(spec.fact.partition(".")[0])
        if spec.applies is None or run.root.evaluate(spec.applies) is True
    ]
    claims = claims_in(run) if open_ else []
    fitting = {spec: _fitting(run, spec, claims) for spec in open_}
    return {spec: options[0] for spec, options in fitting.items() if len(options) == 1}


def _fitting(run: Run, spec: Inference, claims: list[Claim]) -> list[str]:
    telling = [claim for claim in claims if claim.name in spec.by]
    hazard = [claim.finding for claim in claims if claim.spec.input]

    def fits(option: str) -> bool:
        agreement = Agreement(run.supposing({spec.varies: option}), claims, lambda *_: _UNDECLARED_HAZARD)
        return all(map(agreement.as_declared(hazard).match, telling))

    return list(filter(fits, spec.options)) if telling else []


def show_as_inferred(run: Run, inferred: dict[Inference, str], findings: list[Finding]) -> None:
    for spec, option in inferred.items():
        message = render(spec.message, run.root, option)
        run.trace.assume(spec.fact, option, message)
        for finding in findings:
            if finding.subject == spec.fact:
                finding.message = f"{message} {finding.message}"
                finding.details["inferred"] = True
