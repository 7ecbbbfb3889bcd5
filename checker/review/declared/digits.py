"""What a printed number stands for: all that rounds or truncates to it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

MOST_DECIMALS = 4
"""Beyond this, correct programs differ (in how they measure distance, for one)."""
_BELOW, _ABOVE = 0.53, 1.03
"""In units of the last digit. A value a hair from a boundary may fall on either side in another program."""
_NOISE = 1e-4
_GRAVITY_NOISE = 5e-4
"""Relative: g is 9.81 in some programs and 9.80665 in others."""
_G = 9.81
_CONVERSIONS = (1 / _G, 0.01 / _G, 0.1, 0.01, 0.001)
_NUMBER = re.compile(r"(\d*)(?:[.,] ?(\d+))?(?:[eE]([-+]?\d{1,2}))?", re.ASCII)


class Span(NamedTuple):
    low: float
    high: float

    def meets(self, other: "Span") -> bool:
        return self.low <= other.high and other.low <= self.high

    def within(self, other: "Span") -> "Span":
        return Span(max(self.low, other.low), min(self.high, other.high))

    def including(self, *values: float) -> "Span":
        return Span(min(self.low, *values), max(self.high, *values))


class Digits(NamedTuple):
    step: float
    """The size of the last digit, in the project's unit."""
    noise: float = _NOISE

    def span(self, number: float, truncated: bool = True) -> Span:
        """All that rounds to the number and, if it may be `truncated`, all that truncates to it."""
        noise, above = self.noise * abs(number), _ABOVE if truncated else _BELOW
        return Span(number - _BELOW * self.step - noise, number + above * self.step + noise)


def decimals_in(numbers: Iterable[float], fewest: int, most: int = MOST_DECIMALS) -> int:
    """The most decimals that any of the numbers shows."""
    for number in numbers:
        while fewest < most and round(number, fewest) != number:
            fewest += 1
    return fewest


def digits_shown(numbers: Iterable[float], fewest: int) -> Digits:
    """For numbers printed alike, whose trailing zeros may have been lost."""
    numbers = list(numbers)
    decimals = decimals_in(numbers, fewest, MOST_DECIMALS + 1 if fewest else 1)
    if decimals > MOST_DECIMALS:
        # Long decimals that are short ones over g were printed in m/s².
        for places in (2, 3):
            if all(abs(round(number * _G, places) - number * _G) <= _G * 5.1e-6 for number in numbers):
                return Digits(10.0**-places / _G, _GRAVITY_NOISE)
    return Digits(10.0 ** -min(decimals, MOST_DECIMALS))


def digits_printed(text: str, number: float, fewest: int) -> Digits | None:
    """None if the text is not that number in any unit: it has been corrected since it was read."""
    printed, decimals = _parsed(text)
    if not printed:
        return None
    scale, step = number / printed, 10.0**-decimals
    noise = _NOISE
    if abs(scale - 1) > 1e-9:
        if not any(abs(number - printed * factor) <= 6e-5 + 1e-3 * number for factor in _CONVERSIONS):
            return None
        step, noise = step * scale, _GRAVITY_NOISE
    # Some programs drop trailing zeros too: a CU of "1" does not stand for 1.5.
    coarsest = 10.0**-fewest * (1 if noise == _NOISE else 1.1)
    return Digits(min(max(step, 10.0**-MOST_DECIMALS), coarsest), noise)


def _parsed(text: str) -> tuple[float, int]:
    match = next((each for each in _NUMBER.finditer(text[:60]) if each[1] or each[2]), None)
    if match is None:
        return 0.0, 0
    whole, fraction, exponent = match[1] or "0", match[2] or "", int(match[3] or 0)
    return float(f"{whole}.{fraction}0e{exponent}"), len(fraction) - exponent


def typed_digits(typed: object, clean: Mapping[str, object], path: str) -> dict[str, str]:
    """By path, the numbers given as text whose digits could not be told from the numbers alone."""
    if not isinstance(typed, Mapping):
        return {}
    found = list(_numbers(typed, clean, path))
    kept = {}
    for at, key, text, number in found:
        if isinstance(text, str) and _parsed(text)[0] == number:
            alike = decimals_in((n for _, other, _, n in found if other == key), 2)
            if min(max(_parsed(text)[1], 2), MOST_DECIMALS) != alike:
                kept[at] = text.strip()
    return kept


def _numbers(
    typed: Mapping[str, object], clean: Mapping[str, object], path: str
) -> Iterator[tuple[str, str, object, float]]:
    for key, value in clean.items():
        given = typed.get(key)
        if isinstance(value, dict) and isinstance(given, Mapping):
            yield from _numbers(given, value, f"{path}.{key}")
        elif isinstance(value, int | float):
            yield f"{path}.{key}", key, given, value
