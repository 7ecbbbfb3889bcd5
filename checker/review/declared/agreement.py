"""Whether a declared number or curve is what a run gives, allowing for the digits of all that it is derived from."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, Protocol

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import Datum, is_known
from checker.review.declared.claims import Claim, Plan
from checker.review.declared.digits import Span, digits_shown
from checker.review.declared.variations import Pins, Slip, mistaken, pin, value_in

Spread = Callable[[str, str | None, bool], Span]
"""How a hazard parameter (name, item, whether declared) varies over the site, as factors on its value."""

_Place = tuple[str, str | None]
_NUMBERS = (int, float)


class Curve(Protocol):
    def sample(self, abscissae: Sequence[float], /) -> list[list[float]]: ...

    def periods(self) -> Sequence[float]: ...


class Deviation(NamedTuple):
    declared: float
    expected: float
    shortfall: float
    """The fraction by which the declared number is established to be on the unsafe side; negative on the safe."""
    at: float | None = None


class Match(NamedTuple):
    name: str
    """The value that the claim agrees with."""
    carried: bool = False
    """Whether it takes the rounding of earlier numbers to agree."""


class Agreement:
    """Holds claims against one run. Unless `thorough`, it does not look for roundings that explain a far number."""

    def __init__(self, run: Run, claims: Sequence[Claim], spread: Spread, thorough: bool = False) -> None:
        self.run = run
        self._is_thorough = thorough
        self._plan = run.law.prepared(Plan)
        self._listed = claims
        self._spread = spread
        self._used: dict[_Place, Span | None] = {}
        self._derived: dict[_Place, Span] = {}
        self._varied: Run | None = None
        self._ends: dict[_Place, list[list[Datum]]] = {}
        self._given: dict[_Place, Callable[[], Span | None]] = {}
        self._unmistaken: tuple[Agreement, Collection[str]] | None = None

    @cached_property
    def _claims(self) -> dict[_Place, Claim]:
        return {(claim.name, claim.key): claim for claim in self._listed if not claim.points}

    def as_declared(self, wrong: Iterable[Finding], right: Iterable[Claim] = ()) -> "Agreement":
        """With the designer's `wrong` values in place, and the `right` ones kept as they are here."""
        pins: Pins = {}
        given: dict[_Place, Callable[[], Span | None]] = {}
        for claim in right:
            pin(pins, self.run, claim.name, claim.key, value_in(self.run, claim.name, claim.key))
            given[claim.name, claim.key] = _later(self._used_span, claim.name, claim.key)
        for finding in wrong:
            name, key = str(finding.replaces), finding.frame.key
            pin(pins, self.run, name, key, finding.declared)
            if (name, key) in self._claims:
                given[name, key] = _later(getattr, self._claims[name, key], "span")
        other = Agreement(self.run.fork(pins), self._listed, self._spread)
        other._given = given
        return other

    def mistaken(self, slip: Slip) -> "Agreement":
        other = Agreement(mistaken(self.run, slip), self._listed, self._spread)
        other._unmistaken = self, slip.spec.set
        return other

    def match(self, claim: Claim, exactly: bool = False) -> Match | None:
        """With `exactly`, no earlier rounding is allowed for."""
        names = []
        for name in claim.compared.names:
            if not is_known(value := value_in(self.run, name, claim.key)):
                continue
            if claim.points is None:
                if claim.span.low <= value <= claim.span.high:
                    return Match(name)
            elif next(self.deviations(claim, name, carried=False), None) is None:
                return Match(name)
            names.append(name)
        for name in () if exactly else names:
            if (self._is_thorough or self._is_near(claim, name)) and next(
                self.deviations(claim, name), None
            ) is None:
                return Match(name, carried=True)
        return None

    def _is_near(self, claim: Claim, name: str) -> bool:
        """Only spares the search: no rounding carried forward takes a number further than this."""
        if claim.points:
            return all(
                abs(each.shortfall) < 2 * claim.reach for each in self.deviations(claim, name, carried=False)
            )
        if not (value := value_in(self.run, name, claim.key)):
            return True
        return bool(claim.span.meets(Span(value * (1 - claim.reach), value * (1 + claim.reach))))

    def deviations(self, claim: Claim, name: str, carried: bool = True) -> Iterator[Deviation]:
        """Where the claim stands for nothing that the value can be."""
        value, is_lower = value_in(self.run, name, claim.key), claim.spec.unsafe == "lower"
        if claim.points is None:
            possible = self.derived_span(name, claim.key) if carried else Span(value, value)
            if not claim.span.meets(possible):
                yield Deviation(claim.number, value, _shortfall(claim.span, possible, is_lower))
            return
        abscissae = digits_shown((point[0] for point in claim.points), claim.spec.decimals)
        for at, ordinate in claim.points:
            stated, expected = claim.digits.span(ordinate), value.sample((at,))[0][1]
            if stated.low <= expected <= stated.high:
                continue
            # The abscissa is rounded too, and on a steep branch that moves the ordinate.
            around = (max(abscissae.span(at).low, 0), abscissae.span(at).high) if at else (0,)
            possible = Span(expected, expected).including(*(point[1] for point in value.sample(around)))
            if carried and not stated.meets(possible):
                below, above = self._leeway(name, claim.key, at)
                possible = Span(possible.low + below, possible.high + above)
            if not stated.meets(possible):
                yield Deviation(ordinate, expected, _shortfall(stated, possible, is_lower), at)

    def derived_span(self, name: str, key: str | None) -> Span:
        """What a number can come to, given what the numbers that it is derived from stand for."""
        if (name, key) not in self._derived:
            value, (below, above) = value_in(self.run, name, key), self._leeway(name, key, None)
            self._derived[name, key] = Span(value + below, value + above)
        return self._derived[name, key]

    def _leeway(self, name: str, key: str | None, at: float | None) -> tuple[float, float]:
        def read(value: Datum) -> float:
            return float(value if at is None else value.sample((at,))[0][1])

        nominal = read(value_in(self.run, name, key))
        if self._unmistaken and name in self._unmistaken[1]:
            # The mistake was made on the right value, which may have been rounded first.
            right = self._unmistaken[0]
            if not is_known(value := value_in(right.run, name, key)) or not read(value):
                return 0.0, 0.0
            below, above = right._leeway(name, key, at)
            rounding = self._half_unit(name) if abs(nominal) > 2 * abs(read(value)) else 0.0
            return (below - rounding) * nominal / read(value), (above + rounding) * nominal / read(value)
        below = above = 0.0
        for ends in self._at_ends_of_sources(name, key):
            changes = [read(end) - nominal for end in ends]
            below, above = below + min(0.0, *changes), above + max(0.0, *changes)
        return below, above

    def _at_ends_of_sources(self, name: str, key: str | None) -> list[list[Datum]]:
        """For each source, the value with that source at each end of its span and the others held."""
        if (name, key) not in self._ends:
            run, values = self.run, self.run.law.values
            places = [
                (source, item)
                for source in self._plan.sources(name)
                for item in ([key] if key else [frame.key for frame in run.each(values[source].scope)])
            ]
            held: Pins = {}
            for source, item in places:
                pin(held, run, source, item, value_in(run, source, item))
            found = self._ends[name, key] = []
            for source, item in places:
                span = self._used_span(source, item)
                if span and span.high > span.low:
                    own_key = item if values[source].scope else None
                    ends = [
                        self._value_if({**held, source: {**held[source], own_key: end}}, name, key)
                        for end in span
                    ]
                    if all(map(is_known, ends)):
                        found.append(ends)
        return self._ends[name, key]

    def _value_if(self, pins: Pins, name: str, key: str | None) -> Datum:
        if self._varied is None:
            self._varied = self.run.fork(pins)
        else:
            self._varied.refork(pins)
        return value_in(self._varied, name, key)

    def _used_span(self, name: str, key: str | None) -> Span | None:
        """The values that the designer may have carried forward for a number."""
        if given := self._given.get((name, key)) or self._given.get((name, None)):
            return given()
        if (name, key) not in self._used:
            self._used[name, key] = self._possible(name, key)
        return self._used[name, key]

    def _possible(self, name: str, key: str | None) -> Span | None:
        value = value_in(self.run, name, key)
        if type(value) not in _NUMBERS:
            return None
        claim = self._claims.get((name, key)) or self._claims.get((name, None))
        if claim and claim.trusted:
            return claim.span
        span = self.derived_span(name, key)
        agrees = claim is not None and claim.span.meets(span)
        if name in self._plan.inputs and (agrees or claim is None):
            low, high = self._spread(name, key, agrees)
            span = Span(span.low * low, span.high * high)
        if claim and agrees:
            return span.within(claim.span).including(claim.number, value)
        rounding = self._half_unit(name)
        return Span(span.low - rounding, span.high + rounding)

    def _half_unit(self, name: str) -> float:
        spec = self._plan.specs.get(name)
        return 0.0 if spec is None or spec.printed_decimals is None else 0.5 * 10.0**-spec.printed_decimals


def _later(function: Callable[..., Span | None], *arguments: object) -> Callable[[], Span | None]:
    return lambda: function(*arguments)


def _shortfall(stated: Span, possible: Span, unsafe_is_lower: bool) -> float:
    nearest, needed = (
        (stated.high, possible.low) if stated.high < possible.low else (stated.low, possible.high)
    )
    less, more = (nearest, needed) if unsafe_is_lower else (needed, nearest)
    return 1 - less / more if more > 0 else -1.0
