"""Which of a fact's choices a user's word means."""

import re

from checker.model.conforming.free_text import plain_text, shown
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, refusal
from checker.support.text import LANGUAGES, Language, Text, fold, nearest

MAX_LISTED_CHOICES = 12

_CLOSE = 0.82
"""How alike a suggestion must be: a slip of the keys, not another word."""
_SHORTEST_SLIP = 6
_RANGE_SEPARATOR = re.compile(r"[-–/,;+.\s]+")
_WHOLE = re.compile(r"(\d+)[.,]0+", re.ASCII)
_LABEL = re.compile(
    r"(?:(?:classe|class|cl|tipo|type|categoria|category|cat|sottosuolo|suolo|terreno|soil|zona|zone|sismica"
    r"|topografica|di|d['’ ]?uso)(?:[\s.:=]+|(?=\d))|z(?=\d))+",
    re.IGNORECASE,
)


def choice(value: object, fact: Fact) -> str:
    if type(value) is str and value in fact.choices:
        return value
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    typed = plain_text(value) if isinstance(value, str) or type(value) is int else ""
    if whole := _WHOLE.fullmatch(typed):
        typed = whole[1]
    label = _LABEL.match(typed)
    for word in (typed, typed[label.end() :]) if label else (typed,):
        if (known := fact.spellings.get(fold(word.rstrip("ªº")))) and not _is_a_range(word, known, fact):
            return known
    if typed and fact.spec.open:
        return typed
    raise not_a_choice(value, fact)


def _is_a_range(typed: str, choice: str, fact: Fact) -> bool:
    """Whether dropping the punctuation has changed the meaning: I-II is not III, nor is -1 zone 1."""
    if typed[0] == "-":
        return True
    parts = {fact.spellings.get(fold(part)) for part in _RANGE_SEPARATOR.split(typed)[-2:]}
    return choice.isupper() and None not in parts and choice not in parts


def not_a_choice(value: object, fact: Fact) -> InputError:
    if len(fact.choices) <= MAX_LISTED_CHOICES:
        en, it = (listed(fact, lang) for lang in LANGUAGES)
        remedies = [Text(f"Write one of: {en}.", f"Scrivere uno tra: {it}.")]
    elif near := near_choices(str(value), fact):
        en, it = " or ".join(each.en for each in near), " o ".join(each.it for each in near)
        remedies = [Text(f"Did you mean {en}?", f"Si intendeva {it}?")]
    else:
        command = f"ntc rules show {fact.path}"
        remedies = [Text(f"`{command}` lists the accepted ones.", f"`{command}` elenca quelli ammessi.")]
    if fact.spec.hint:
        remedies.append(fact.spec.hint.text)
    en, it = (" ".join(remedy(lang) for remedy in remedies) for lang in LANGUAGES)
    return refusal(
        f"{shown(value)} is not an accepted value. {en}", f"{shown(value)} non è un valore ammesso. {it}"
    )


def listed(fact: Fact, lang: Language) -> str:
    """The choices as the user may type them. In Italian an English key gives way to its label; a code such as T1 stays."""
    names = [
        name if lang == "en" or not name.islower() else _uncapitalised(fact.label(name).it)
        for name in fact.choices
    ]
    return ("; " if any("," in name for name in names) else ", ").join(names)


def _uncapitalised(label: str) -> str:
    return label.lower() if label[1:].islower() else label


def near_choices(typed: str, fact: Fact) -> list[Text]:
    """The spellings that the text may be a slip for, each with the choice that it means."""
    from checker.model.terms.lexicon import UNKNOWN, lexicon_of

    lexicon = lexicon_of(fact)
    unknown = [token.words[0] for token in lexicon.tokens(typed[:200]) if token.term is UNKNOWN]
    # In a phrase, the slip may be in any one word.
    for word in (typed, *(word for word in unknown if len(word) >= _SHORTEST_SLIP)):
        alike = (spelling for spelling in lexicon.spellings if fold(spelling)[:1] == fold(word)[:1])
        if near := nearest(word, alike, 2, _CLOSE):
            closest: dict[str, str] = {}
            for spelling in near:
                closest.setdefault(lexicon.spellings[spelling], spelling)
            return [_suggestion(spelling, name, fact) for name, spelling in closest.items()]
    return []


def _suggestion(spelling: str, name: str, fact: Fact) -> Text:
    label = fact.label(name)
    if fold(spelling) in (fold(name), fold(label.en)):
        return Text(name, label.it)
    if fold(spelling) == fold(label.it):
        return Text(f"{label.it} ({name})", label.it)
    return Text(f"{spelling} ({name})", f"{spelling} ({label.it})")
