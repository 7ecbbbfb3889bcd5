"""Whether a declared number or curve is the right one, rounded."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

MOST_DECIMALS = 4
"""Beyond this, correct programs differ (in how they measure distance, for one)."""
SLACK = 1.1
"""A value a hair from the rounding boundary may fall on either side of it in another program."""


class Curve(Protocol):
    def at(self, abscissa: float) -> float: ...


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


def _within(declared: float, candidates: list[float], decimals: int) -> bool:
    half_unit = 0.5 * 10.0**-decimals * SLACK
    return min(candidates) - half_unit <= declared <= max(candidates) + half_unit


def deviations(declared: Any, candidates: Sequence[Any], customary: int) -> list[Deviation]:
    """Where the declared value lies outside the candidates' range. The first candidate is the exact one."""
    if not isinstance(declared, list):
        agrees = _within(declared, list(candidates), decimals_of(declared, customary))
        return [] if agrees else [Deviation(declared, candidates[0])]
    curves: Sequence[Curve] = candidates
    found = []
    for abscissa, ordinate in declared:
        # The abscissa is rounded too, and on a steep branch that moves the ordinate.
        margin = 0.5 * 10.0 ** -decimals_of(abscissa, customary)
        around = (max(abscissa - margin, 0), abscissa, abscissa + margin) if abscissa else (0,)
        if not _within(
            ordinate, [curve.at(x) for curve in curves for x in around], decimals_of(ordinate, customary)
        ):
            found.append(Deviation(ordinate, curves[0].at(abscissa), abscissa))
    return found


def worst(found: list[Deviation], unsafe_is_lower: bool) -> tuple[Deviation, bool]:
    """The deviation to report, and whether it is unsafe. Any unsafe one outranks all the safe ones."""
    unsafe = [
        deviation for deviation in found if (deviation.declared < deviation.expected) == unsafe_is_lower
    ]
    return max(unsafe or found, key=lambda deviation: abs(deviation.share)), bool(unsafe)
