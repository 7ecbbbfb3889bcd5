"""Single values as people write them, brought to the one form that the rules read."""

import datetime
import math
import numbers
import re
from collections.abc import Callable
from typing import Any

from checker.model.vocabulary import Fact
from checker.support.errors import InputError, refusal
from checker.support.numbers import Typed, not_a_number, parse_angle, parse_number
from checker.support.text import fold, format_number, nearest

MAX_TEXT = 2000
MAX_LISTED_CHOICES = 12

_TRUTH = dict.fromkeys(("true", "yes", "si", "vero"), True) | dict.fromkeys(("false", "no", "falso"), False)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]\d\d:\d\d.{0,20})?", re.ASCII)
_DAY_FIRST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})(?: \d\d?:\d\d.{0,10})?", re.ASCII)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def shown(value: object) -> str:
    return _UNPRINTABLE.sub("?", f'"{value}"' if isinstance(value, str) else repr(value))[:60]


def plain_number(value: Any, largest: float = math.inf) -> float:
    """A finite number; whole ones become integers, so that 50 and 50.0 are the same project."""
    if isinstance(value, str):
        value = parse_number(value, largest)
    elif type(value) not in (float, int) and (isinstance(value, bool) or not isinstance(value, numbers.Real)):
        raise not_a_number(value)
    if not -1e15 < value < 1e15:
        raise not_a_number(value if isinstance(value, float) else math.inf)
    number = float(value)
    return int(number) if number.is_integer() else number


def _number(value: Any, fact: Fact) -> Any:
    spec = fact.spec
    largest = spec.get("max", math.inf)
    if isinstance(value, str):
        if fact.choices and (word := fact.spellings.get(fold(value))):
            return word
        if "hemispheres" in spec:
            value = parse_angle(value, spec["hemispheres"])
        elif value.rstrip().endswith("%") and ("%" in (spec.get("unit"), spec.get("fraction_as"))):
            value = parse_number(value.rstrip()[:-1], 100) / (1 if spec.get("unit") == "%" else 100)
    elif isinstance(value, Typed) and (value.text.endswith("0") or value < 10):
        # A bare 5.000 is five to the parser and five thousand to its Italian author; 499.999 is as it seems.
        value = value.text
    number = plain_number(value, largest)
    if number < spec.get("min", -math.inf) or number <= spec.get("above", -math.inf) or number > largest:
        raise _out_of_range(number, fact)
    return number


def _out_of_range(number: float, fact: Fact) -> InputError:
    spec = fact.spec
    bounds = {"min": ("at least", "almeno"), "above": ("above", "maggiore di"), "max": ("at most", "al più")}
    en = " and ".join(
        f"{words[0]} {format_number(spec[key], 'en')}" for key, words in bounds.items() if key in spec
    )
    it = " e ".join(
        f"{words[1]} {format_number(spec[key], 'it')}" for key, words in bounds.items() if key in spec
    )
    hint = spec.get(
        "hint", {"en": "Check the value and its unit.", "it": "Controllare valore e unità di misura."}
    )
    return refusal(
        f"{format_number(number, 'en')} is out of range: it must be {en}. {hint['en']}",
        f"{format_number(number, 'it')} è fuori intervallo: deve essere {it}. {hint['it']}",
    )


def _boolean(value: Any, fact: Fact) -> bool:
    if isinstance(value, bool):
        return value
    if isinstance(value, str) and fold(value) in _TRUTH:
        return _TRUTH[fold(value)]
    raise refusal(
        f"{shown(value)} is neither yes nor no. Write true or false.",
        f"{shown(value)} non è né sì né no. Scrivere true (sì) oppure false (no).",
    )


def _text(value: Any, fact: Fact) -> str:
    if type(value) is int and abs(value) < 10**15:
        return str(value)
    if not isinstance(value, str):
        raise refusal(
            f"{shown(value)} is not text. Put it in quotes.",
            f"{shown(value)} non è un testo. Metterlo tra virgolette.",
        )
    if len(value) > MAX_TEXT or _UNPRINTABLE.search(value):
        raise refusal(
            f"must be at most {MAX_TEXT} printable characters. Shorten or retype it.",
            f"deve contenere al più {MAX_TEXT} caratteri stampabili. Accorciarlo o riscriverlo.",
        )
    return value.strip()


def _date(value: Any, fact: Fact) -> str:
    typed = value.isoformat() if isinstance(value, datetime.date) else value
    parts: tuple[str, ...] = ()
    if isinstance(typed, str):
        if match := _YEAR_FIRST.fullmatch(typed.strip()):
            parts = match.groups()
        elif match := _DAY_FIRST.fullmatch(typed.strip()):
            parts = match.groups()[::-1]
    try:
        year, month, day = map(int, parts)
        return datetime.date(year, month, day).isoformat()
    except ValueError:
        raise refusal(
            f"{shown(value)} is not a date. Write 2018-03-22, or 22/03/2018 with the day first.",
            f"{shown(value)} non è una data. Scrivere 22/03/2018 oppure 2018-03-22.",
        ) from None


def choice(value: Any, fact: Fact) -> str:
    if type(value) is str and value in fact.choices:
        return value
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    typed = _text(value, fact) if isinstance(value, str) or type(value) is int else ""
    if known := fact.spellings.get(fold(typed)):
        return known
    if typed and fact.spec.get("open"):
        return typed
    if len(fact.choices) <= MAX_LISTED_CHOICES:
        listed = ", ".join(fact.choices)
        en, it = f"Write one of: {listed}.", f"Scrivere uno tra: {listed}."
    elif near := nearest(typed, (word for name in fact.choices for word in fact.spellings_of(name)), 3):
        en, it = f"Did you mean {' or '.join(near)}?", f"Si intendeva {' o '.join(near)}?"
    else:
        command = f"ntc rules show {fact.path}"
        en, it = f"`{command}` lists the accepted ones.", f"`{command}` elenca quelli ammessi."
    raise refusal(
        f"{shown(value)} is not an accepted value. {en}", f"{shown(value)} non è un valore ammesso. {it}"
    )


READERS: dict[str, Callable[[Any, Fact], Any]] = {
    "number": _number,
    "boolean": _boolean,
    "text": _text,
    "date": _date,
    "choice": choice,
}
