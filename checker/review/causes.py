"""Names the usual mistake behind wrong declared values, if one explains every number that it touches."""

from collections.abc import Iterable, Iterator, Sequence

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.messages import render
from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import is_known, same
from checker.review.declared.agreement import Agreement
from checker.review.declared.claims import Claim
from checker.review.declared.variations import Slip, mistaken, value_in
from checker.support.text import Text

MOST_NAMED = 3
"""When more mistakes than this fit equally well, the fit says nothing."""

_TELLING_STEP = 0.02
_OR = Text(" Or: ", " Oppure: ")


def diagnose_choice(run: Run, finding: Finding, name: str, slips: Iterable[Slip]) -> None:
    key, reach = finding.frame.key, {name, *run.law.upstream(name)}
    if not same(finding.declared, value_in(run, name, key)):
        reaching = (slip for slip in slips if not reach.isdisjoint(slip.spec.set))
        _name(finding, [s for s in reaching if same(finding.declared, value_in(mistaken(run, s), name, key))])


def diagnose_numbers(
    bases: Sequence[Agreement], claims: Sequence[Claim], unexplained: Sequence[Claim], slips: Iterable[Slip]
) -> None:
    """`bases` are the runs on which the mistake may have been made."""
    fits: dict[Claim, list[tuple[int, Slip]]] = {claim: [] for claim in unexplained}
    for slip in slips:
        suspects = [claim for claim in unexplained if _reaches(slip, claim)]
        for basis in bases if suspects else ():
            explained = list(_explained(basis, slip, suspects, claims))
            for claim in explained:
                fits[claim].append((len(explained), slip))
            if explained:
                break
    for claim, found in fits.items():
        most = max((count for count, _ in found), default=0)
        _name(claim.finding, [slip for count, slip in found if count == most])


def _reaches(slip: Slip, claim: Claim) -> bool:
    if slip.key not in (None, claim.key):
        return False
    own = any(name in slip.spec.set for name in claim.compared.names)
    return own or not (slip.spec.in_writing or claim.compared.upstream.isdisjoint(slip.spec.set))


def _explained(
    basis: Agreement, slip: Slip, suspects: list[Claim], claims: Sequence[Claim]
) -> Iterator[Claim]:
    wrong = basis.mistaken(slip)

    def is_touched(claim: Claim) -> bool:
        values = (
            (value_in(wrong.run, n, claim.key), value_in(basis.run, n, claim.key))
            for n in claim.compared.names
        )
        return any(is_known(after) and not same(after, before) for after, before in values)

    # A slip in writing is made, or not, for each parameter apart.
    for name in dict.fromkeys(claim.name if slip.spec.in_writing else None for claim in suspects):
        touched = []
        for claim in (each for each in suspects if name in (None, each.name) and is_touched(each)):
            if not wrong.match(claim):
                break
            touched.append(claim)
        else:
            # A number that is right, and that the wrong ones should have come from, was only not used.
            others = [
                claim
                for claim in claims
                if touched
                and claim not in suspects
                and name in (None, claim.name)
                and _reaches(slip, claim)
                and not (claim.finding.status == "pass" and any(t.rests_on(claim.finding) for t in touched))
            ]
            if all(not is_touched(claim) or wrong.match(claim) for claim in others):
                is_alone = len(touched) == 1 and not any(map(is_touched, others))
                if not is_alone or slip.spec.in_writing or _is_telling(touched[0], wrong):
                    yield from touched


def _is_telling(claim: Claim, wrong: Agreement) -> bool:
    """Whether one number says enough by itself. A short or loose one fits some mistake by chance."""
    if claim.points or any(
        same(claim.number, value_in(wrong.run, n, claim.key)) for n in claim.compared.names
    ):
        return True
    is_long = claim.digits.step < _TELLING_STEP * claim.number and (
        claim.digits.step < 0.01 or not claim.spec.decimals
    )
    return is_long and wrong.match(claim, exactly=not claim.spec.input) is not None


def _name(finding: Finding, slips: list[Slip]) -> None:
    run = finding.frame.run
    messages = {render(slip.spec.message, run.root, slip.option): slip.spec.id for slip in slips}
    if 0 < len(messages) <= MOST_NAMED:
        finding.details["likely_cause"] = _OR(run.lang).join(messages)
        finding.details["mistakes"] = list(dict.fromkeys(messages.values()))
