"""Which of a fact's choices a user's words mean."""

import re
from typing import Any

from checker.model.free_text import plain_text, shown
from checker.model.vocabulary import Fact
from checker.support.errors import refusal
from checker.support.text import fold, nearest

MAX_LISTED_CHOICES = 12

_NONE = ("none", "no", "nessuno", "nessuna", "nessun")
_LIST_SEPARATOR = re.compile(r"[,;|+/\n]")
_RANGE_SEPARATOR = re.compile(r"[-–/,;+.\s]+")
_WHOLE = re.compile(r"(\d+)[.,]0+", re.ASCII)


def choice(value: Any, fact: Fact) -> str:
    if type(value) is str and value in fact.choices:
        return value
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    typed = plain_text(value) if isinstance(value, str) or type(value) is int else ""
    if whole := _WHOLE.fullmatch(typed):
        typed = whole[1]
    if (known := fact.spellings.get(fold(typed))) and not _is_a_range(typed, known, fact):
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


def _is_a_range(typed: str, choice: str, fact: Fact) -> bool:
    """Whether dropping the punctuation has changed the meaning: I-II is not III, nor is -1 zone 1."""
    if typed[0] == "-":
        return True
    parts = {fact.spellings.get(fold(part)) for part in _RANGE_SEPARATOR.split(typed)[-2:]}
    return choice.isupper() and None not in parts and choice not in parts


def listed_choices(text: str, fact: Fact) -> list[str]:
    """The items of a list written as one text, as in a spreadsheet's cell; "none" is the empty list."""
    if fold(text) not in fact.spellings and (fold(text) in _NONE or text.replace(" ", "") == "[]"):
        return []
    parts = [part.strip(" []\"'") for part in _LIST_SEPARATOR.split(text)]
    parts = [part for part in parts if part]
    items = []
    while parts:
        # A name may itself hold a comma, so the longest run of parts that is a name comes first.
        runs = range(min(len(parts), 4), 1, -1)
        length = next((count for count in runs if fold("".join(parts[:count])) in fact.spellings), 1)
        items.append(", ".join(parts[:length]))
        del parts[:length]
    return items or [text]
