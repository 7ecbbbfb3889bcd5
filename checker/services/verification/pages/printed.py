"""Printed figures against the values that they stand for."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence

from checker.support.json_types import Json

_FIGURE = re.compile(r"([-−]?\d{1,15})(?:[.,](\d{1,15}))?( ?(?:[a-z/²³°%]{1,5}|k[NP]a?))?")
_CODE = re.compile(r"I{1,3}|IV|[A-E]|S[12]|T[1-4]|[1-4][A-Z]|–")
_NOT_LETTERS = re.compile(r"\[U\+[0-9A-F]+\]|[^A-Za-z0-9]")
# Clauses and versions have more points; ticks, and the constants in titles, fewer digits.
_PRECISE = {
    lang: re.compile(rf"(?<![\w.,§])\d{{1,15}}{point}\d{{2,15}}(?![.,]?\d)")
    for lang, point in (("en", r"\."), ("it", ","))
}
_PRECISE_DIGITS = 3
_SLACK = 1 + 1e-6


def is_figure(cell: str) -> bool:
    return bool(_FIGURE.fullmatch(cell))


def has_unit(cell: str) -> bool:
    return bool((match := _FIGURE.fullmatch(cell)) and match[3])


def is_value(cell: str) -> bool:
    """A number, a class or a category."""
    return is_figure(cell) or bool(_CODE.fullmatch(cell))


def letters(text: str) -> str:
    """What neither wrapping, subscripts nor a font's gaps can change."""
    return _NOT_LETTERS.sub("", "".join(text.split()))


def precise_numbers(text: str, lang: str) -> list[str]:
    found = _PRECISE[lang].findall(text)
    return [number for number in found if len(re.sub(r"\D", "", number).lstrip("0")) >= _PRECISE_DIGITS]


def _range(cell: str, fewest_decimals: int = 0) -> tuple[float, float] | None:
    if not (match := _FIGURE.fullmatch(cell)):
        return None
    decimals = match[2] or ""
    number = float(f"{match[1].replace('−', '-')}.{decimals}")
    half = _SLACK * 0.5 / 10 ** max(len(decimals), fewest_decimals)
    return number - half, number + half


def fits(cell: str, value: Json, fewest_decimals: int = 0) -> bool:
    if type(value) not in (int, float):
        return cell == ("–" if value is None else value)
    bounds = _range(cell, fewest_decimals)
    return bounds is not None and bounds[0] <= value <= bounds[1]


def in_order(cells: Sequence[str], values: Sequence[object]) -> bool:
    """Whether the cells show some of the values. A choice in words, or a list, may be printed in any way."""
    remaining = iter(values)

    def shows(cell: str, value: object) -> bool:
        is_plain = type(value) in (int, float) or (isinstance(value, str) and is_value(value))
        return not is_plain or fits(cell, value)

    return all(any(shows(cell, value) for value in remaining) for cell in cells)


def leaves(data: object, key: str = "") -> Iterator[tuple[str, Json]]:
    """Every single value in JSON data, with the key that it stands under."""
    if isinstance(data, Mapping):
        for inner, value in data.items():
            yield from leaves(value, inner)
    elif isinstance(data, list):
        for item in data:
            yield from leaves(item, key)
    else:
        yield key, data


class Printed:
    """All the figures that some JSON data can give rise to."""

    def __init__(self, data: object, lang: str) -> None:
        values = [value for _, value in leaves(data)]
        numbers = {value for value in values if type(value) in (int, float)}
        self._numbers = sorted(numbers | {-number for number in numbers})
        text = "\n".join({value for value in values if isinstance(value, str)})
        self._text = text.replace(".", ",") if lang == "it" else text

    def holds(self, figure: str) -> bool:
        low, high = _range(figure) or (1, 0)
        index = bisect_left(self._numbers, low)
        return (index < len(self._numbers) and self._numbers[index] <= high) or figure in self._text
