"""Words typed or pasted into one field, which may state more than that field."""

import re
from collections.abc import Sequence

from checker.model.conforming.chosen_lists import listed_choices
from checker.model.conforming.conform import conform
from checker.model.terms.lexicon import lexicon_of
from checker.model.vocabulary import Fact
from checker.places.coordinates import parse_coordinates
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonObject
from checker.support.numbers import parse_angle
from checker.support.text import Language, fold

_MOST_SUGGESTIONS = 12
_ABOUT_A_COMMAND = re.compile(r"(?<=\. )`ntc [^`]*`[^.]*\. ?")
_DECIMAL = re.compile(r"\d+[.,]\d+")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_LEAST_DIGITS_OF_A_PAIR = 6


def position(text: str, fact: Fact) -> dict[str, str]:
    """The facts of the site that a text in the box of `fact` states. Empty if it is no more than one coordinate."""
    assert fact.spec.hemispheres, fact.path
    try:
        parse_angle(text, fact.spec.hemispheres)
    except InputError:
        pass
    else:
        return {}
    try:
        point = parse_coordinates(text)
    except InputError:
        # The check then says what is wrong with it, or settles it by the municipality.
        numbers = _NUMBER.findall(text)
        is_pair = len(numbers) > 1 and "°" not in text and len("".join(numbers)) > _LEAST_DIGITS_OF_A_PAIR
        return {"coordinates": text} if is_pair or "://" in text else {}
    written = {float(number.replace(",", ".")): number for number in _DECIMAL.findall(text)}
    if point.lat not in written or point.lon not in written:
        # Converted to degrees, it would seem more precise than it is.
        return {"coordinates": text}
    datum = {"datum": point.datum} if point.datum else {}
    return {"lat": written[point.lat], "lon": written[point.lon], **datum}


def phrase(text: str, path: str, beside: Sequence[str], vocabulary: Fact, lang: Language) -> JsonObject:
    """What a text typed into a list of choices names and implies, or why it names none; and terms like it."""
    section, _, key = path.rpartition(".")
    holder, fact = vocabulary.find(section), vocabulary.find(path)
    if holder is None or fact is None or fact.type != "choices":
        raise refusal("is not a list of choices.", "non è un elenco di voci.", field="path")
    company = list(dict.fromkeys(name for name in beside if name in fact.choices))
    answer: JsonObject = {"items": None, "implied": {}, "refusal": None, "terms": _terms_like(text, fact)}
    try:
        clean = conform({key: [*company, *listed_choices(text, fact)]}, holder)
    except InputError as error:
        return answer | {"refusal": _ABOUT_A_COMMAND.sub("", error.problems[0].message(lang))}
    return answer | {"items": clean.pop(key)[len(company) :], "implied": clean}


def _terms_like(text: str, fact: Fact) -> list[dict[str, str]]:
    wanted = fold(text)
    if not (fact.terms and wanted):
        return []
    found = [(term, value) for term, value in lexicon_of(fact).spellings.items() if wanted in fold(term)]
    found.sort(key=lambda pair: (not fold(pair[0]).startswith(wanted), len(pair[0])))
    by_choice: dict[str, str] = {}
    for term, value in found:
        if value in fact.choices:
            by_choice.setdefault(value, term)
    return [{"value": value, "term": term} for value, term in by_choice.items()][:_MOST_SUGGESTIONS]
