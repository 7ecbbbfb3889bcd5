"""Numbers as people type them: decimal commas, thousands separators, degrees and minutes."""

import math
import re
from typing import NamedTuple

from checker.support.errors import InputError, refusal

_PLAIN = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_ONE_GROUP = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", re.ASCII)
_ANGLE = re.compile(
    r"""(?P<before>[NSEWO])?\s*(?P<degrees>\d{1,3}(?:[.,]\d+)?)\s*[°º˚d:\s]?\s*
        (?:(?<!\d)(?P<minutes>\d{1,2}(?:[.,]\d+)?)\s*['’′´:]?\s*)?
        (?:(?<!\d)(?P<seconds>\d{1,2}(?:[.,]\d+)?)\s*(?:["”″]|''|’’|′′)?\s*)?
        (?P<after>N|S|E|W|O|NORD|SUD|EST|OVEST|NORTH|SOUTH|EAST|WEST)?""",
    re.VERBOSE | re.IGNORECASE,
)
_LOWER_BOUND = re.compile(
    r"(?:(?P<included>≥|>=|almeno|at least)|>+|oltre(?: i)?|(?:maggiore|più|piu) di|superiore a|over|beyond"
    r"|more than)\s*(?P<figure>[-−]?\d.*)|(?P<before>\d[\d.,]*) ?\+",
    re.IGNORECASE,
)


class LowerBound(NamedTuple):
    figure: str  # with its unit, if it has one
    included: bool

    def least_whole(self, figure: float) -> float:
        """What stands for the bound in a calculation: ">800" must be above 800."""
        return figure if self.included else math.floor(figure) + 1


class Typed(float):
    """A bare number such as `5.000`, whose author may have meant thousands. `text` is as written."""

    __slots__ = ("text",)
    text: str

    def __new__(cls, text: str) -> "Typed":
        number = super().__new__(cls, text)
        number.text = text
        return number

    def __reduce__(self) -> tuple[type["Typed"], tuple[str]]:
        return Typed, (self.text,)


def is_ambiguous(text: str) -> bool:
    """Whether the one separator in a number could mark either thousands or decimals."""
    return _ONE_GROUP.fullmatch(text) is not None


def lower_bound(text: str) -> LowerBound | None:
    """From ">30", "oltre 30 m", "≥ 800" or "30+"."""
    match = _LOWER_BOUND.fullmatch(" ".join(text[:100].split()))
    return LowerBound(match["figure"] or match["before"], bool(match["included"])) if match else None


def bare_float(text: str) -> float:
    """A JSON or YAML float, as `Typed` where its point could mark thousands."""
    return Typed(text) if text[-4:-3] == "." and is_ambiguous(text) else float(text)


def parse_number(text: str, largest: float = math.inf) -> float:
    """A number from text.

    `5.000` is five or five thousand: it is refused unless `largest`, the most that the quantity
    can be, rules the second out.
    """
    typed = " ".join(text.split()).replace("−", "-")
    if _ONE_GROUP.fullmatch(typed):
        decimal, thousands = typed.replace(",", "."), re.sub("[.,]", "", typed)
        if abs(int(thousands)) <= largest:
            short = f"{float(decimal):g}"
            short += "0" if _ONE_GROUP.fullmatch(short) else ""
            raise refusal(
                f'"{typed}" is ambiguous: the separator may mark thousands or decimals. '
                f"Write {thousands} or {short}.",
                f'"{typed}" è ambiguo: il separatore può indicare le migliaia o i decimali. '
                f"Scrivere {thousands} oppure {short.replace('.', ',')}.",
            )
    if _PLAIN.fullmatch(typed):
        number = float(typed.replace(",", "."))
    elif grouped := _GROUPED.fullmatch(typed):
        number = float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    else:
        raise not_a_number(text)
    if not math.isfinite(number):
        raise not_a_number(text)
    return number


def parse_angle(text: str, hemispheres: str) -> float:
    """Degrees from decimal degrees or degrees, minutes and seconds; `hemispheres` is `NS` or `EW`."""
    typed = " ".join(text.split())
    if _PLAIN.fullmatch(typed):
        return parse_number(typed, largest=180)
    match = _ANGLE.fullmatch(typed) if len(typed) < 60 else None
    if match:
        parts = [
            float(part.replace(",", ".")) for part in match.group("degrees", "minutes", "seconds") if part
        ]
        side = (match["before"] or match["after"] or hemispheres)[0].upper().replace("O", "W")
        whole = all(part.is_integer() for part in parts[:-1])
        if side in hemispheres and whole and all(part < 60 for part in parts[1:]):
            degrees: float = round(sum(part / 60**place for place, part in enumerate(parts)), 10)
            return degrees if side == hemispheres[0] else -degrees
    example = f"44°49'36\"{hemispheres[0]}"
    raise refusal(
        f'"{text[:60]}" is not this coordinate. Write decimal degrees (44.8267) or {example}.',
        f'"{text[:60]}" non è questa coordinata. Scrivere i gradi decimali (44,8267) oppure {example}.',
    )


def not_a_number(value: object) -> InputError:
    shown = str(value).lower() if isinstance(value, bool) else repr(value)[:60]
    return refusal(
        f"{shown} is not a number. Write digits only, such as 12.5.",
        f"{shown} non è un numero. Scrivere solo cifre, ad esempio 12.5.",
    )
