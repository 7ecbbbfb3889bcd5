"""The numbers and curves that a project declares, each with the comparison that judges it."""

from collections.abc import Sequence
from functools import cached_property

from checker.engine.evaluation.findings import Finding, citations_of, titled
from checker.engine.evaluation.run import Frame, Run
from checker.engine.expressions.syntax import parse
from checker.engine.rulebook.law import Law
from checker.model.rules.review import Comparison
from checker.review.declared.digits import Digits, Span, digits_printed, digits_shown

PRINTED = "printed"
"""The project's record of numbers as they were written."""
_LEAST_REACH = 0.04


class Compared:
    """A comparison, with what the law says of its value."""

    def __init__(self, spec: Comparison, law: Law) -> None:
        self.spec = spec
        self.definition = law.values[spec.value]
        self.scope = spec.each or self.definition.scope
        self.path = law.names.fact(parse(spec.declared), self.scope).path
        self.names = [spec.value, *(other.value for other in spec.also)]
        """The values that the number may be, the proper one first."""
        self._law = law

    @cached_property
    def upstream(self) -> frozenset[str]:
        return frozenset[str]().union(*map(self._law.upstream, self.names)) - {self.spec.value}

    @cached_property
    def depth(self) -> int:
        """Greater than that of any value which it is derived from."""
        return max(len(self._law.upstream(name)) for name in self.names)


class Plan:
    """The comparisons of one law."""

    def __init__(self, law: Law) -> None:
        self._law = law
        self.compared = [Compared(rule.spec, law) for rule in law.rules(Comparison)]
        self.specs = {each.spec.value: each.spec for each in self.compared}
        self.inputs = frozenset(name for name, spec in self.specs.items() if spec.input)
        self._sources: dict[str, list[str]] = {}

    def sources(self, name: str) -> list[str]:
        """The nearest compared values that a value is derived from."""
        if name not in self._sources:
            reads = sorted(self._law.values[name].reads)
            found = (
                each for read in reads for each in ([read] if read in self.specs else self.sources(read))
            )
            self._sources[name] = list(dict.fromkeys(found))
        return self._sources[name]


class _Alike:
    """The numbers of one comparison, which a program prints to the same digit."""

    def __init__(self, fewest_decimals: int) -> None:
        self.numbers: list[float] = []
        self._fewest = fewest_decimals

    @cached_property
    def digits(self) -> Digits:
        return digits_shown(self.numbers, self._fewest)


class Claim:
    """A declared number or curve."""

    def __init__(
        self, compared: Compared, frame: Frame, subject: str, claims: Sequence["Claim"], alike: _Alike
    ) -> None:
        spec, declared = compared.spec, frame.run.stated(subject)
        self.compared = compared
        self.spec = spec
        self.name = spec.value
        self.key = frame.key
        self.points: list[list[float]] | None = declared if isinstance(declared, list) else None
        self.number: float = declared[0][1] if self.points else declared
        """Of a curve, its first ordinate."""
        self.trusted = spec.trusted is not None and frame.evaluate(spec.trusted) is True
        title = titled(compared.definition.spec.title, frame, compared.definition.spec.symbol)
        self.finding = Finding(spec.id, frame, subject, title, citations_of(spec.value, frame))
        self.finding.declared, self.finding.trusted = declared, self.trusted
        self.finding.replaces = None if self.points else spec.value
        self._claims = claims
        """All those of the project."""
        text = frame.run.stated(f"{PRINTED}.{subject}")
        self._printed_digits = digits_printed(text, self.number, spec.decimals) if text else None
        self.printed: str | None = text if self._printed_digits else None
        self._alike = alike
        # A converted number's decimals say nothing of how the others were printed.
        if not self.printed:
            alike.numbers.append(self.number)

    @cached_property
    def digits(self) -> Digits:
        if self._printed_digits:
            return self._printed_digits
        if self.points:
            return digits_shown((ordinate for _, ordinate in self.points), self.spec.decimals)
        return self._alike.digits

    @cached_property
    def span(self) -> Span:
        return self.digits.span(self.number)

    @cached_property
    def reach(self) -> float:
        """A fraction well above what the digits of the numbers that it is derived from can move it by."""
        upstream = self.compared.upstream
        earlier = [
            c for c in self._claims if c.name in upstream and c.key in (None, self.key) and not c.points
        ]
        inputs = self.finding.frame.run.law.prepared(Plan).inputs & upstream
        # A hazard that is not declared may be that of any point of the site.
        if not inputs.issubset(claim.name for claim in earlier):
            return 1.0
        return _LEAST_REACH + 3 * sum(
            c.digits.step / c.number for c in earlier if c.number and c.spec.printed_decimals
        )

    @property
    def favourable(self) -> float:
        """Of all that the number stands for, the safest."""
        return self.span.high if self.spec.unsafe == "lower" else self.span.low

    def rests_on(self, other: Finding) -> bool:
        """Whether this number is derived from what another finding is about."""
        keys = (self.key, other.frame.key)
        return other.replaces in self.compared.upstream and (None in keys or keys[0] == keys[1])


def claims_in(run: Run) -> list[Claim]:
    claims: list[Claim] = []
    for compared in run.law.prepared(Plan).compared:
        applies, alike = compared.spec.applies, _Alike(compared.spec.decimals)
        for frame in run.each(compared.scope):
            subject = frame.locate(compared.path)
            if frame.is_given(subject) and (applies is None or frame.evaluate(applies) is not False):
                claims.append(Claim(compared, frame, subject, claims, alike))
    return claims
