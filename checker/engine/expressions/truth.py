"""The four outcomes of a condition: true, false, unknown, and not applicable (`None`)."""

import math
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

Datum: TypeAlias = Any
"""What an expression gives. Its kind is checked when the rules are loaded (see `kinds`), not by Python."""

TOLERANCE = 1e-7
"""Relative: layers that add up to 29.999998 m reach a threshold of 30 m."""

_UNBOUNDED = (-math.inf, math.inf)


class Unknown:
    """A value that waits for facts. `needs` holds their paths."""

    __slots__ = ("bounds", "needs")

    def __init__(self, *needs: str) -> None:
        self.needs = needs
        self.bounds = _UNBOUNDED

    def within(self, low: float | None, high: float | None) -> "Unknown":
        """The same unknown number, found to lie between these too."""
        bounded, (least, most) = Unknown(*self.needs), self.bounds
        bounded.bounds = (
            least if low is None else max(low, least),
            most if high is None else min(high, most),
        )
        return bounded

    def compared(self, order: Callable[[float, float], bool], limit: float) -> "bool | Unknown":
        """Decided if every number within the bounds compares alike."""
        if self.bounds is _UNBOUNDED:
            return self
        low, high = (order(bound, limit) for bound in self.bounds)
        return low if low == high else Unknown(*self.needs)

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")

    def __repr__(self) -> str:
        return f"Unknown{self.needs}"


def is_known(value: Datum) -> bool:
    return value is not None and type(value) is not Unknown


def unknown_among(values: Iterable[Datum]) -> Unknown | None:
    """One unknown that needs all that the unknown values need, if there are any."""
    unknowns = [value for value in values if type(value) is Unknown]
    if len(unknowns) < 2:
        return Unknown(*unknowns[0].needs) if unknowns else None
    return Unknown(*dict.fromkeys(need for unknown in unknowns for need in unknown.needs))


def undecided(values: list[Datum]) -> Unknown | None:
    """The outcome of an operation on values that are not all known. No answer can make it apply."""
    for value in values:
        if value is None:
            return None
    return unknown_among(values)


def conjunction(values: Iterable[Datum]) -> Datum:
    """False wins and asks nothing; so does not applicable, over unknown."""
    rest = []
    for value in values:
        if value is False:
            return False
        if value is not True:
            rest.append(value)
    return undecided(rest) if rest else True


def disjunction(values: Iterable[Datum]) -> Datum:
    """True wins and asks nothing; what does not apply is passed over."""
    rest = []
    for value in values:
        if value is True:
            return True
        rest.append(value)
    if (unknown := unknown_among(rest)) is not None:
        return unknown
    return None if rest and False not in rest else False


def same(left: Datum, right: Datum) -> bool:
    if left == right:
        return True
    numbers = (int, float)
    return type(left) in numbers and type(right) in numbers and abs(left - right) <= TOLERANCE * abs(right)


def among(value: Datum, items: list[Datum]) -> bool:
    return value in items or (type(value) is not str and any(same(value, item) for item in items))
