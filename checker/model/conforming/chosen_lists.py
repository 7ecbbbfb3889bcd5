"""A list of choices as people write it: one text, whole phrases, or a name with its figures in brackets."""

import re
from collections.abc import Collection

from checker.model.conforming.choices import choice, near_choices, not_a_choice
from checker.model.conforming.free_text import plain_text, shown
from checker.model.terms.meaning import Meaning
from checker.model.vocabulary import Fact
from checker.support.errors import refusal
from checker.support.json_types import Json
from checker.support.text import fold

_NONE = ("none", "no", "nessuno", "nessuna", "nessun")
_SHORTEST_ABBREVIATION = 4
# A slash before a code of two letters, as in MT/BT, parts nothing.
_SEPARATOR = re.compile(r"(?:[,;|+\n]|/(?![A-Za-z]{2}\b))(?![^()]*\))")
_KEY = re.compile(r"[a-z0-9]+(?:_[a-z0-9]+)+")
"""A key that is not known belongs to rules that were not loaded, and must not be read as words."""
_BRACKETED = re.compile(r"([^()]+)\(([^()]+)\)")
_NAMED_VALUE = re.compile(r"([^\d:=]+?(?:_m\d?)?)\s*(?:[:=]\s*(.+)|\s(\d.*))")
_BETWEEN_VALUES = re.compile(r";|,(?!\d)")


def listed_choices(text: str, fact: Fact) -> list[str]:
    """The items of a list written as one text, as in a spreadsheet's cell; "none" is the empty list."""
    if fold(text) not in fact.spellings and (fold(text) in _NONE or text.replace(" ", "") == "[]"):
        return []
    parts = [part.strip(" []\"'") for part in _SEPARATOR.split(text)]
    parts = [part for part in parts if part]
    items = []
    while parts:
        # A name may itself hold a comma, so the longest run of parts that is a name comes first.
        runs = range(min(len(parts), 4), 1, -1)
        length = next((count for count in runs if fold("".join(parts[:count])) in fact.spellings), 1)
        items.append(", ".join(parts[:length]))
        del parts[:length]
    is_plain = all(_is_a_name(item, fact) for item in items) or any(
        with_figures(i, fact) is not i for i in items
    )
    if not is_plain and fact.terms and _read_phrase(text, fact).is_title:
        return [text]
    return items or [text]


def _read_phrase(text: str, fact: Fact, beside: Collection[str] = ()) -> Meaning:
    from checker.model.terms.phrases import read_phrase

    return read_phrase(text, fact, beside)


def with_figures(item: object, fact: Fact) -> Json:
    """ "albergo (capienza 80)" as a choice with its own facts; any other item as it is."""
    if not (fact.item and isinstance(item, str) and (parts := _BRACKETED.fullmatch(item.strip()))):
        return item
    own = {fact.name_key: parts[1]}
    for statement in _BETWEEN_VALUES.split(parts[2]):
        said = _NAMED_VALUE.fullmatch(statement.strip())
        if not said or not (key := _member_called(said[1], fact.item)):
            return item
        own[key] = said[2] or said[3]
    return own


def _member_called(name: str, section: Fact) -> str | None:
    """The member of that key or title; failing that, the first whose title begins so."""
    titles = {key: [fold(key), *map(fold, member.title)] for key, member in section.members.items()}
    exact = (key for key, words in titles.items() if fold(name) in words)
    begun = (key for key, words in titles.items() if any(word.startswith(fold(name)) for word in words))
    return next(exact, None) or (next(begun, None) if len(fold(name)) >= _SHORTEST_ABBREVIATION else None)


def _is_a_name(text: str, fact: Fact) -> bool:
    """Whether it is a choice's key or label, which needs no terms."""
    known = fact.spellings.get(fold(text))
    return known is not None and fold(text) in map(fold, (known, *fact.label(known)))


def meaning_of(value: object, fact: Fact, beside: Collection[str] = ()) -> Meaning:
    """The choices that one item of a list names. `beside` are those of the other items."""
    if not isinstance(value, str) or value in fact.choices or _KEY.fullmatch(value):
        return Meaning([choice(value, fact)], {})
    # A label in lower case is an everyday word, whose company may change its meaning.
    if (_is_a_name(value, fact) and not (beside and value.islower())) or not fact.terms:
        return Meaning([choice(value, fact)], {})
    text = plain_text(value)
    meaning, known = _read_phrase(text, fact, beside), fact.spellings.get(fold(text))
    if known and (len(meaning.choices) != 1 or meaning.unread):
        return Meaning([known], {})
    # A clause that is not understood may be a mere detail, but not if it is one word of a list, or misspelt.
    doubtful = [word for word in meaning.unread if not meaning.is_title and _is_an_item(word, text, fact)]
    if meaning.choices and not doubtful:
        return meaning
    if meaning.hint and not meaning.unread:
        raise refusal(f"{shown(value)} {meaning.hint.en}", f"{shown(value)} {meaning.hint.it}")
    raise not_a_choice(doubtful[0] if meaning.choices else text, fact)


def _is_an_item(word: str, text: str, fact: Fact) -> bool:
    """Two letters, as in MT/BT, are a code."""
    return len(word) > 2 and (text.rstrip(". ").endswith(word) or bool(near_choices(word, fact)))
