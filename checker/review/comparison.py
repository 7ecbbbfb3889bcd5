"""Judges declared numbers: right, right by another lawful way, a consequence, or wrong."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from checker.engine.evaluation.findings import Finding, citations_of, titled
from checker.engine.evaluation.messages import render
from checker.engine.evaluation.run import Frame, Run
from checker.engine.expressions.syntax import parse
from checker.engine.expressions.truth import Unknown, is_known
from checker.model.rules.review import Alternative, Comparison
from checker.review.agreement import agrees, decimals_of, deviations, is_far, worst
from checker.review.variations import Slip, Variant, Variations, value_in
from checker.support.text import Text, format_number

_BOTH = Text("Declared {declared}, computed {expected}", "Dichiarato {declared}, calcolato {expected}")
_CURVE_AGREES = Text("All {count} ordinates agree", "Tutte le {count} ordinate concordano")
_CURVE_DIFFERS = Text(
    "{wrong} of {count} ordinates differ. The worst is at T = {at} s: declared {declared}, computed {expected}",
    "{wrong} ordinate su {count} differiscono. La peggiore è a T = {at} s: dichiarato {declared}, calcolato {expected}",
)
_CARRIED = Text("with rounded values carried forward", "con valori intermedi arrotondati")
_UNSAFE = Text(": on the unsafe side.", ": a sfavore di sicurezza.")
_SAFE = Text(": on the safe side.", ": a favore di sicurezza.")
_NOT_APPLICABLE = Text(
    "Declared, but this quantity does not apply to the project as it stands, so it was not checked.",
    "Dichiarato, ma la grandezza non si applica al progetto così com'è: non è stato verificato.",
)
_CONSISTENT = Text(
    "It is consistent with what was declared for: {cause}.", "È coerente con quanto dichiarato per: {cause}."
)


class Claim(NamedTuple):
    """A declared number or curve, and the comparison that judges it."""

    spec: Any
    finding: Finding

    @property
    def names(self) -> list[str]:
        """The values that it may be, the proper one first."""
        return [self.spec.value, *(other.value for other in self.spec.also)]


def claims_in(run: Run) -> list[Claim]:
    claims = []
    for rule in run.law.rules(Comparison):
        spec, definition = rule.spec, run.law.values[rule.spec.value]
        path = run.law.names.fact(parse(spec.declared), definition.scope).path
        for frame in run.each(definition.scope):
            subject = frame.locate(path)
            if frame.is_given(subject):
                title = titled(definition.spec.title, frame)
                finding = Finding(spec.id, frame, subject, title, citations_of(spec.value, frame))
                finding.declared = run.stated(subject)
                finding.replaces = None if isinstance(finding.declared, list) else spec.value
                claims.append(Claim(spec, finding))
    return claims


class Judge:
    def __init__(self, run: Run, judged: list[Finding]) -> None:
        self.run = run
        self.variations = Variations(run)
        self.judged = [finding for finding in judged if finding.replaces]

    def judge(self, claim: Claim) -> None:
        """Fills in the claim's finding. Claims must come after those they are derived from."""
        finding = claim.finding
        for variant in self.variations.lawful_for(claim.names):
            if match := self.match(claim, variant.run):
                self.accept(claim, variant, *match)
                break
        else:
            self.reject(claim)
            for wrong in self.wrong_declarations(claim):
                runs = (
                    self.variations.as_declared(v.run, wrong) for v in self.variations.lawful_for(claim.names)
                )
                if any(self.match(claim, run) for run in runs):
                    self.blame(claim, wrong)
                    break
        if finding.replaces:
            self.judged.append(finding)

    def earlier(self, claim: Claim) -> list[Finding]:
        """The findings on declared values that the claimed one is derived from."""
        law, frame = self.run.law, claim.finding.frame
        reach = frozenset().union(*map(law.upstream, claim.names)) - {claim.spec.value}
        return [f for f in self.judged if f.replaces in reach and f.frame in (frame, self.run.root)]

    def wrong_declarations(self, claim: Claim) -> Iterator[list[Finding]]:
        """Sets of wrong earlier values that the designer may have carried into this one."""
        wrong = [finding for finding in self.earlier(claim) if finding.status != "pass"]
        roots = [finding for finding in wrong if finding.cause is None]
        yield from ([root] for root in roots)
        if len(roots) > 1:
            yield roots
        if len(wrong) > len(roots):
            yield wrong

    def match(self, claim: Claim, basis: Run, slip: Slip | None = None) -> tuple[str, bool] | None:
        """The value that the claim agrees with in a run, and whether only thanks to carried rounding."""
        frame, declared, decimals = claim.finding.frame, claim.finding.declared, claim.spec.decimals
        run = self.variations.mistaken(basis, slip) if slip else basis
        exact = {name: value for name in claim.names if is_known(value := value_in(run, frame, name))}
        for name, value in exact.items():
            if agrees(declared, [value], decimals):
                return name, False
        for name, value in exact.items():
            carried = filter(is_known, self.carried(claim, name, basis, slip))
            if not is_far(declared, value) and agrees(declared, [value, *carried], decimals):
                return name, True
        return None

    def carried(self, claim: Claim, name: str, basis: Run, slip: Slip | None) -> Iterator[Any]:
        """What the value becomes when the numbers it is derived from are rounded first."""
        variations, frame = self.variations, claim.finding.frame
        run = variations.mistaken(basis, slip) if slip else basis
        for inputs_only in (True, False):
            yield value_in(variations.rounded(run, inputs_only), frame, name, overrides_of=run)
        right = [finding for finding in self.earlier(claim) if finding.status == "pass"]
        if slip is None:
            yield value_in(variations.as_declared(basis, right), frame, name)
        elif name in slip.spec.set:
            # A mistake in the value itself may have been made after the rounding.
            for rounded in (variations.rounded(basis, True), variations.rounded(basis, False)):
                yield value_in(variations.mistaken(rounded, slip), frame, name)
            yield value_in(variations.mistaken(variations.as_declared(basis, right), slip), frame, name)

    def accept(self, claim: Claim, variant: Variant, name: str, carried: bool) -> None:
        finding, lang = claim.finding, self.run.lang
        notes = [other.note[lang] for other in claim.spec.also if other.value == name]
        matched = {}
        for rule in self.run.law.rules(Alternative):
            spec = rule.spec
            noted = spec.id in variant.changed or spec.always_noted
            if noted and spec.varies in variant.run.law.upstream(name) and self.was_used(spec.varies):
                option = variant.run.root.get(spec.varies)
                matched[spec.id] = option if isinstance(option, str) else True
                notes.append(render(spec.note, variant.run.root))
        if carried:
            notes.append(_CARRIED(lang))
        expected = value_in(variant.run, finding.frame, name)
        if isinstance(finding.declared, list):
            finding.message = _CURVE_AGREES(lang, count=len(finding.declared))
            expected = expected.sample([abscissa for abscissa, _ in finding.declared])
        else:
            finding.message = _BOTH(lang, **self.figures(claim, finding.declared, expected))
        finding.message += f" ({'; '.join(notes)})." if notes else "."
        finding.details |= {"declared": finding.declared, "expected": expected}
        if matched:
            finding.details["matched"] = matched

    def was_used(self, name: str) -> bool:
        return is_known(self.run.root.get(name))

    def reject(self, claim: Claim) -> None:
        finding, lang = claim.finding, self.run.lang
        values = [finding.frame.get(name) for name in claim.names]
        expected = next((value for value in values if value is not None), None)
        finding.details |= {"declared": finding.declared, "expected": None}
        if type(expected) is Unknown:
            finding.wait_for(expected)
        elif expected is None:
            finding.status, finding.message = "warning", _NOT_APPLICABLE(lang)
        else:
            found = list(deviations(finding.declared, [expected], claim.spec.decimals))
            deviation, unsafe = worst(found, claim.spec.unsafe == "lower")
            figures = self.figures(claim, deviation.declared, deviation.expected)
            finding.status = "fail" if unsafe else "warning"
            finding.details |= {
                "declared": deviation.declared,
                "expected": deviation.expected,
                "direction": "unsafe" if unsafe else "safe",
            }
            if deviation.at is None:
                finding.message = _BOTH(lang, **figures)
            else:
                finding.details["worst_period"] = deviation.at
                at = format_number(deviation.at, lang, 3)
                finding.message = _CURVE_DIFFERS(
                    lang, wrong=len(found), count=len(finding.declared), at=at, **figures
                )
            finding.message += (_UNSAFE if unsafe else _SAFE)(lang)

    def blame(self, claim: Claim, wrong: Sequence[Finding]) -> None:
        finding = claim.finding
        roots = [each.leader for each in wrong]
        cause = next((root for root in roots if root.status != "warning"), roots[0])
        consistent = _CONSISTENT(self.run.lang, cause=cause.title)
        compared = "direction" in finding.details
        finding.message = f"{finding.message} {consistent}" if compared else consistent
        # A slip on the safe side can still lead to an action that is too low; then that is the failure.
        if not (claim.spec.decisive and finding.status == "fail" and cause.status == "warning"):
            finding.status, finding.needs = "warning", ()
            finding.follow(cause)

    def figures(self, claim: Claim, declared: float, expected: float) -> dict[str, str]:
        spec, lang = claim.spec, self.run.lang
        places = decimals_of(declared, spec.decimals)
        shown = max(places, spec.printed_decimals or 0)
        return {
            "declared": format_number(declared, lang, places),
            "expected": format_number(expected, lang, shown),
        }


def in_derivation_order(claims: list[Claim], frame: Frame) -> list[Claim]:
    law = frame.run.law
    return sorted(claims, key=lambda claim: max(len(law.upstream(name)) for name in claim.names))
