"""Single values as people write them, brought to the one form that the rules read."""

import datetime
import math
import numbers
import re
from collections.abc import Callable

from checker.model.bedrock import bedrock_velocity, depth_limit
from checker.model.conforming.choices import choice
from checker.model.conforming.free_text import plain_text, shown
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, refusal
from checker.support.json_types import Json
from checker.support.numbers import (
    LowerBound,
    Typed,
    is_ambiguous,
    lower_bound,
    not_a_number,
    parse_angle,
    parse_number,
)
from checker.support.text import LANGUAGES, Text, fold, format_number

_TRUTH = dict.fromkeys(("true", "yes", "si", "vero"), True) | dict.fromkeys(("false", "no", "falso"), False)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]\d\d:\d\d.{0,20})?", re.ASCII)
_DAY_FIRST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?: \d\d?[:.]\d\d.{0,10})?", re.ASCII)
_EITHER_END = re.compile(r"\d\d-\d\d-\d\d", re.ASCII)
_MONTH_ALONE = re.compile(r"(\d\d?(?=[-/. ]+\d{4})|[a-z]{3,9})[-/. ]+(\d{4}|\d\d)", re.ASCII | re.IGNORECASE)
_DAY_COUNT = re.compile(r"[3-5]\d{4}")
_NAMED_MONTH = re.compile(r"(\d\d?)°?[-/. ]+([a-z]{3,9})[-/. ]+(\d{4}|\d\d)", re.ASCII | re.IGNORECASE)
_MONTH_NAMES = (
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "january february march april may june july august september october november december",
)
_MONTHS = {
    name[:length]: str(number)
    for names in _MONTH_NAMES
    for number, name in enumerate(names.split(), 1)
    for length in (3, 4, None)
}
_EARLIEST_YEAR = 1900
_FIRST_SHORT_YEAR_OF_1900S = 69  # as POSIX has it: a check reads no clock
_EITHER_SIGN = re.compile(r"^\s*(?:±|\+/[-−])\s*")
_WITH_UNIT = re.compile(r"([-+]?\d[\d., ]*?) ?([^\d\s.,].{0,12})")
_NEVER_TO_THE_THOUSANDTH = ("m2", "m3", "people", "years")
_UNIT_SPELLINGS = {
    "years": ("anni", "anno", "year"),
    "people": ("persone",),
    "m": ("metri", "m.", "mt"),
    "m2": ("m²", "mq", "mq.", "m.q.", "m^2", "metri quadri"),
    "m3": ("m³", "mc", "mc.", "m.c.", "m^3", "metri cubi"),
    "m/s": ("m/sec",),
    "s": ("sec",),
    "°": ("º", "gradi", "deg"),
}
_CHECK_THE_UNIT = Text("Check the value and its unit.", "Controllare valore e unità di misura.")


def plain_number(value: Json, largest: float = math.inf) -> float:
    """A finite number; whole ones become integers, so that 50 and 50.0 are the same project."""
    if isinstance(value, str):
        value = parse_number(value, largest)
    elif type(value) not in (float, int) and (isinstance(value, bool) or not isinstance(value, numbers.Real)):
        raise not_a_number(value)
    if not -1e15 < value < 1e15:
        raise not_a_number(value if isinstance(value, float) else math.inf)
    # No measure is this small, and its square would underflow to a zero that formulas divide by.
    number = float(value) if abs(value) > 1e-15 else 0.0
    return int(number) if number.is_integer() else number


def is_unit_of(text: str, fact: Fact) -> bool:
    unit = fact.spec.unit or "none"
    return text.strip().lower() in (
        ("-",) if unit == "none" else (unit.lower(), *_UNIT_SPELLINGS.get(unit, ()))
    )


def _number(value: object, fact: Fact) -> Json:
    spec = fact.spec
    largest = math.inf if spec.max is None else spec.max
    if isinstance(value, str):
        value = _EITHER_SIGN.sub("", value)  # as kv is printed
        if bound := lower_bound(value):
            return _beyond(bound, value, fact)
        if fact.choices and (word := fact.spellings.get(fold(value))):
            return word
        if spec.hemispheres:
            value = parse_angle(value, spec.hemispheres)
        elif value.rstrip().endswith("%") and ("%" in (spec.unit, spec.fraction_as)):
            value = parse_number(value.rstrip()[:-1], 100) / (1 if spec.unit == "%" else 100)
        elif (parts := _WITH_UNIT.fullmatch(value.strip()[:100])) and is_unit_of(parts[2], fact):
            value = parts[1]
            if spec.unit in _NEVER_TO_THE_THOUSANDTH and is_ambiguous(value):
                value = value.replace(".", "")
        elif fact.choices and not value.strip().lstrip("+-")[:1].isdigit() and value.strip()[:1] not in ".,":
            en, it = (
                " / ".join(f'"{fact.label(word)(lang)}"' for word in fact.choices) for lang in LANGUAGES
            )
            raise refusal(
                f"{shown(value)} is not a number. Write digits only, or {en}.",
                f"{shown(value)} non è un numero. Scrivere solo cifre, oppure {it}.",
            )
    elif isinstance(value, Typed) and (value.text.endswith("0") or value < 10):
        # A bare 5.000 is five to the parser and five thousand to its Italian author; 499.999 is as it seems.
        value = value.text
    number = plain_number(value, largest)
    if (
        (spec.min is not None and number < spec.min)
        or (spec.above is not None and number <= spec.above)
        or number > largest
    ):
        raise _out_of_range(number, fact)
    return number


def _beyond(bound: LowerBound, typed: str, fact: Fact) -> Json:
    """A bound is enough only where every greater value means the same: bedrock, or none within reach."""
    figure = _number(bound.figure, fact)
    if "not_reached" in fact.choices and figure >= depth_limit():
        return "not_reached"
    if fact.spec.unit == "m/s" and figure >= bedrock_velocity():
        return bound.least_whole(figure)
    raise only_a_bound(typed)


def only_a_bound(typed: str) -> InputError:
    return refusal(
        f"{shown(typed)} is only a bound, and the result may depend on the value. Give the value itself.",
        f"{shown(typed)} è solo un limite, e l'esito può dipendere dal valore. Indicare il valore.",
    )


def _out_of_range(number: float, fact: Fact) -> InputError:
    spec = fact.spec
    bounds = {
        Text("at least", "almeno"): spec.min,
        Text("above", "maggiore di"): spec.above,
        Text("at most", "al più"): spec.max,
    }
    given = {words: bound for words, bound in bounds.items() if bound is not None}
    en = " and ".join(f"{words.en} {format_number(bound, 'en')}" for words, bound in given.items())
    it = " e ".join(f"{words.it} {format_number(bound, 'it')}" for words, bound in given.items())
    hint = spec.hint.text if spec.hint else _CHECK_THE_UNIT
    return refusal(
        f"{format_number(number, 'en')} is out of range: it must be {en}. {hint.en}",
        f"{format_number(number, 'it')} è fuori intervallo: deve essere {it}. {hint.it}",
    )


def _boolean(value: object, fact: Fact) -> bool:
    if isinstance(value, bool):
        return value
    if isinstance(value, str) and fold(value) in _TRUTH:
        return _TRUTH[fold(value)]
    raise refusal(
        f"{shown(value)} is neither yes nor no. Write true or false.",
        f"{shown(value)} non è né sì né no. Scrivere true (sì) oppure false (no).",
    )


def _scalar(value: object, fact: Fact) -> bool | str | float:
    if isinstance(value, bool):
        return value
    return plain_text(value) if isinstance(value, str) else plain_number(value)


def lacks_day(value: object) -> bool:
    """Whether a date is a month alone, which is read as its first day."""
    return isinstance(value, str) and _MONTH_ALONE.fullmatch(value.strip()) is not None


def _date(value: object, fact: Fact) -> str:
    typed = value.isoformat() if isinstance(value, datetime.date) else value
    parts: tuple[str, ...] = ()
    if isinstance(typed, str):
        if match := _YEAR_FIRST.fullmatch(typed.strip()):
            parts = match.groups()
        elif _EITHER_END.fullmatch(typed.strip()):
            raise refusal(
                f"{shown(value)} is ambiguous: the year could be first or last. Write it in four digits, as in 22/03/2018.",
                f"{shown(value)} è ambigua: l'anno può essere all'inizio o alla fine. Scriverlo con quattro cifre: 22/03/2018.",
            )
        elif match := _DAY_FIRST.fullmatch(typed.strip()):
            parts = match.groups()[::-1]
        elif match := _NAMED_MONTH.fullmatch(typed.strip()):
            parts = (match[3], _MONTHS.get(match[2].lower(), ""), match[1])
        elif match := _MONTH_ALONE.fullmatch(typed.strip()):
            parts = (match[2], _MONTHS.get(match[1].lower(), match[1]), "1")
    if isinstance(typed, str | int) and _DAY_COUNT.fullmatch(shown(typed).strip('"')):
        raise refusal(
            f"{shown(value)} is a spreadsheet's count of days. Format the cell as a date, or write 22/03/2018.",
            f"{shown(value)} è il numero seriale di una data. Impostare il formato data, oppure scrivere 22/03/2018.",
        )
    try:
        year, month, day = map(int, parts)
        if len(parts[0]) == 2:
            year += 1900 if year >= _FIRST_SHORT_YEAR_OF_1900S else 2000
        if year < _EARLIEST_YEAR:
            raise ValueError
        return datetime.date(year, month, day).isoformat()
    except ValueError:
        raise refusal(
            f"{shown(value)} is not a date. Write 2018-03-22, or 22/03/2018 with the day first.",
            f"{shown(value)} non è una data. Scrivere 22/03/2018 oppure 2018-03-22.",
        ) from None


READERS: dict[str, Callable[[object, Fact], object]] = {
    "number": _number,
    "boolean": _boolean,
    "text": lambda value, _: plain_text(value),
    "scalar": _scalar,
    "date": _date,
    "choice": choice,
}
