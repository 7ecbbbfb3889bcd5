"""Whether a declared number or curve is the right one, rounded."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol

MOST_DECIMALS = 4
"""Beyond this, correct programs differ (in how they measure distance, for one)."""
SLACK = 1.1
"""A value a hair from the rounding boundary may fall on either side of it in another program."""
FAR_SHARE, FAR_AMOUNT = 0.08, 0.002
"""Only spares the search: far more than the rounding of even the smallest tabulated values can cause."""


class Curve(Protocol):
    def sample(self, abscissae: Sequence[float], /) -> list[list[float]]: ...


class Deviation(NamedTuple):
    declared: float
    expected: float
    at: float | None = None

    @property
    def share(self) -> float:
        return self.declared / self.expected - 1 if self.expected else self.declared


def decimals_of(number: float, customary: int) -> int:
    """The decimals declared, but no fewer than is customary: JSON reads 0.200 as 0.2."""
    most = MOST_DECIMALS if customary else 1
    return next(
        (places for places in range(customary, most) if round(number, places) == number), max(most, customary)
    )


def _within(declared: float, candidates: Sequence[float], decimals: int) -> bool:
    half_unit = 0.5 * 10.0**-decimals * SLACK
    return min(candidates) - half_unit <= declared <= max(candidates) + half_unit


def deviations(declared: Any, candidates: Sequence[Any], customary: int) -> Iterator[Deviation]:
    """Where the declared value lies outside the candidates' range. The first candidate is the exact one."""
    if not isinstance(declared, list):
        if not _within(declared, candidates, decimals_of(declared, customary)):
            yield Deviation(declared, candidates[0])
        return
    curves: Sequence[Curve] = candidates
    for abscissa, ordinate in declared:
        # The abscissa is rounded too, and on a steep branch that moves the ordinate.
        margin = 0.5 * 10.0 ** -decimals_of(abscissa, customary)
        around = (max(abscissa - margin, 0), abscissa, abscissa + margin) if abscissa else (0,)
        values = [value for curve in curves for _, value in curve.sample(around)]
        if not _within(ordinate, values, decimals_of(ordinate, customary)):
            yield Deviation(ordinate, curves[0].sample((abscissa,))[0][1], abscissa)


def agrees(declared: Any, candidates: Sequence[Any], customary: int) -> bool:
    return next(deviations(declared, candidates, customary), None) is None


def is_far(declared: Any, exact: Any) -> bool:
    """Whether no rounding carried forward could bring a value to the declared one."""
    pairs = (
        ((ordinate, exact.sample((x,))[0][1]) for x, ordinate in declared)
        if isinstance(declared, list)
        else [(declared, exact)]
    )
    return any(abs(stated - value) > FAR_SHARE * abs(value) + FAR_AMOUNT for stated, value in pairs)


def worst(found: list[Deviation], unsafe_is_lower: bool) -> tuple[Deviation, bool]:
    """The deviation to report, and whether it is unsafe. Any unsafe one outranks all the safe ones."""
    unsafe = [
        deviation for deviation in found if (deviation.declared < deviation.expected) == unsafe_is_lower
    ]
    return max(unsafe or found, key=lambda deviation: abs(deviation.share)), bool(unsafe)
