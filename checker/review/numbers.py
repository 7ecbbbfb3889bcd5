"""Compares each declared number: it is right, follows from an earlier wrong value, or is wrong by itself."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import Unknown, is_known, same
from checker.review import sentences
from checker.review.declared.agreement import Agreement, Deviation, Match
from checker.review.declared.claims import Claim, Plan, claims_in
from checker.review.declared.variations import Slip, as_declared, slips_in, value_in
from checker.review.site.explanation import Explanation, no_spread


class Comparisons:
    """The declared numbers of a run, compared under one explanation of the site."""

    def __init__(self, run: Run, checked: Sequence[Finding]) -> None:
        self.run = run
        self.claims = claims_in(run)
        self.right: list[Claim] = []
        """The numbers that are the very value they are declared as."""
        self.differing: dict[Claim, str] = {}
        """The claims that differ, each with the value that it was held against."""
        differing = [f for f in checked if f.replaces and f.status != "pass" and not self._is_adopted(f)]
        # While the required choice is unknown, the numbers can still be held against the declared one.
        open_ = [f for f in differing if type(f.frame.get(str(f.replaces))) is Unknown]
        self.choices = [finding for finding in differing if finding not in open_]
        self._wrong: list[Finding] = list(self.choices)
        self._notes: dict[str, tuple[str, str, object]] = {}

        inputs = run.law.prepared(Plan).inputs
        ordered = sorted(self.claims, key=lambda claim: claim.compared.depth)
        placed = dict.fromkeys(
            claim for claim in ordered if claim.spec.input or not inputs.isdisjoint(claim.compared.upstream)
        )
        required = as_declared(run, open_)
        self.agreement = Agreement(required, self.claims, no_spread, thorough=True)
        for claim in ordered:
            if claim not in placed:
                self._compare(claim)
        self.explanation = Explanation(required, self.claims, self._wrong, lambda: self.slips)
        self.agreement = Agreement(
            self.explanation.placing.run, self.claims, self.explanation.spread, thorough=True
        )
        if self.explanation.is_found:
            self._notes = sentences.notes_on(self.explanation.placing)
        for claim in placed:
            self._compare(claim)

    @cached_property
    def slips(self) -> list[Slip]:
        return slips_in(self.run)

    @property
    def notes(self) -> list[str]:
        """How the hazard was computed for the comparisons."""
        return [note for _, note, _ in self._notes.values()]

    @staticmethod
    def _is_adopted(finding: Finding) -> bool:
        return same(finding.declared, finding.frame.get(str(finding.replaces)))

    def _compare(self, claim: Claim) -> None:
        finding = claim.finding
        finding.details |= {"declared": finding.declared, "expected": None}
        if claim.printed:
            finding.details["printed"] = claim.printed
        if claim.trusted:
            self._trust(claim)
            return
        upstream = claim.compared.definition.upstream
        notes = [note for varied, note in self._notes.items() if varied in upstream]
        if match := self.agreement.match(claim):
            self._accept(claim, match, [text for _, text, option in notes if not isinstance(option, list)])
        else:
            self._reject(claim)
        if notes:
            finding.details["matched"] = {id_: option for id_, _, option in notes}

    def _trust(self, claim: Claim) -> None:
        finding = claim.finding
        value, pending = finding.frame.get(claim.name), finding.frame.pending(claim.name)
        waiting = value if pending is None else pending
        if claim.spec.input and type(waiting) is Unknown:
            finding.status, finding.message, finding.needs = (
                "unknown",
                sentences.NO_SITE(self.run.lang),
                waiting.needs,
            )
        else:
            finding.message = sentences.TRUSTED(
                self.run.lang, declared=sentences.quoted(claim, claim.number, self.run.lang)
            )

    def _accept(self, claim: Claim, match: Match, notes: list[str]) -> None:
        lang, expected = self.run.lang, value_in(self.agreement.run, match.name, claim.key)
        notes = [other.note[lang] for other in claim.spec.also if other.value == match.name] + notes
        if match.carried:
            notes.append(sentences.CARRIED(lang))
        claim.finding.message = sentences.agrees(claim, expected, notes, lang)
        if claim.points:
            expected = expected.sample([at for at, _ in claim.points])
        elif match.name == claim.name:
            self.right.append(claim)
        claim.finding.details["expected"] = expected

    def _reject(self, claim: Claim) -> None:
        finding, lang = claim.finding, self.run.lang
        values = {name: value_in(self.agreement.run, name, claim.key) for name in claim.compared.names}
        proper = next((value for value in values.values() if value is not None), None)
        if type(proper) is Unknown:
            finding.wait_for(proper)
        elif proper is None:
            finding.status, finding.message = "warning", sentences.NOT_APPLICABLE(lang)
            finding.trusted = True
        else:
            name, found = self._nearest(claim, [name for name, value in values.items() if is_known(value)])
            unsafe = [each for each in found if each.shortfall > 0]
            deviation = max(unsafe or found, key=lambda each: abs(each.shortfall))
            direction = "unsafe" if unsafe else "safe"
            finding.status, finding.message = (
                "warning",
                sentences.differs(claim, deviation, len(found), direction, lang),
            )
            finding.details |= {
                "declared": deviation.declared,
                "expected": deviation.expected,
                "direction": direction,
            }
            if deviation.at is not None:
                finding.details["worst_period"] = deviation.at
            self.differing[claim] = name
        self._blame(claim)
        if finding.replaces and (claim in self.differing or finding.cause):
            self._wrong.append(finding)

    def _nearest(self, claim: Claim, names: list[str]) -> tuple[str, list[Deviation]]:
        """The proper value, unless the claim is plainly meant as one of the others."""

        def distance(found: list[Deviation]) -> float:
            return sum(abs(each.declared - each.expected) / (abs(each.expected) or 1) for each in found)

        candidates = [(name, list(self.agreement.deviations(claim, name))) for name in names]
        other = min(candidates, key=lambda candidate: distance(candidate[1]))
        return other if 4 * distance(other[1]) < distance(candidates[0][1]) else candidates[0]

    def _blame(self, claim: Claim) -> None:
        """Makes the claim a consequence, if it is what earlier wrong values lead to."""
        finding = claim.finding
        right = [each for each in self.right if claim.rests_on(each.finding)]
        for wrong in self._suspects(claim):
            if self.agreement.as_declared(wrong, right).match(claim):
                leaders = [each.leader for each in wrong]
                cause = next((each for each in leaders if each.status == "fail"), leaders[0])
                consistent = sentences.CONSISTENT(self.run.lang, cause=cause.title)
                finding.message = f"{finding.message} {consistent}" if claim in self.differing else consistent
                finding.status, finding.needs, finding.trusted = "warning", (), False
                finding.follow(cause)
                return

    def _suspects(self, claim: Claim) -> Iterator[list[Finding]]:
        """Sets of wrong earlier values that the designer may have carried into this one."""
        by_leader: dict[Finding, list[Finding]] = {}
        for finding in self._wrong:
            if claim.rests_on(finding):
                by_leader.setdefault(finding.leader, []).append(finding)
        yield from by_leader.values()
        if len(by_leader) > 1:
            yield [finding for group in by_leader.values() for finding in group]
