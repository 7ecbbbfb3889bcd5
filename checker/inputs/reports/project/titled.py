"""Facts that a table gives under the vocabulary's own titles, as the chapter that this program writes does."""

import re
from collections.abc import Iterator

from checker.inputs.reports.language.tokens import number_in
from checker.inputs.reports.project.agreement import Filing
from checker.inputs.reports.project.draft import Draft
from checker.inputs.reports.statements.statement import Span, Statement
from checker.model.vocabulary import Fact
from checker.support.json_types import Json, JsonObject
from checker.support.text import fold
from checker.support.units import UNIT_WORDS

_SECTIONS = ("site", "work", "ground", "topography", "structure", "geotechnics", "existing")
_ANSWERS = {"si": True, "yes": True, "no": False}
_NONE = ("nessuno", "none")
_LETTERS_OF_A_FULL_LINE = 30
_USES = "work.uses"
_NUMBER = re.compile(r"(\d+(?:[.,]\d+)?)\s*(.*)")
_OWN_FACTS = re.compile(r"(.+?) \((.+: .+)\)")


def adopt_titled(draft: Draft, filing: Filing, vocabulary: Fact) -> None:
    """Only a fact that has one value in all the documents, and that was not read otherwise."""
    facts = _by_title(one for name in _SECTIONS for one in vocabulary.members[name].members.values())
    found: dict[str, list[tuple[Statement, Json]]] = {}
    for passage in (one for source in filing.sources for one in source.passages if len(one.cells) == 2):
        label, _, text = passage.shown.partition("\t")
        if (fact := _titled(fold(label), facts)) and (value := _value(fact, text.strip())) is not None:
            statement = Statement(fact.path, "", Span(passage, len(label) + 1, len(passage.text)))
            found.setdefault(fact.path, []).append((statement, value))
    for path, places in found.items():
        # A use named by its very label is surer than one found in a title.
        if all(value == places[0][1] for _, value in places) and (path == _USES or not draft.has(path)):
            draft.adopt(path, [statement for statement, _ in places], value=places[0][1])
    _adopt_site_spectra(draft, filing, vocabulary)


def _by_title(facts: Iterator[Fact]) -> dict[str, Fact | None]:
    """None for a title that two facts share. One word, such as "Altezza", could be about anything."""
    titled: dict[str, Fact | None] = {}
    for fact in facts:
        symbol = fact.spec.symbol or ""
        titles = [title for title in fact.title if " " in title]
        for key in {fold(title + ending) for title in titles for ending in ("", symbol)}:
            titled[key] = None if key in titled else fact
    return titled


def _titled(label: str, facts: dict[str, Fact | None]) -> Fact | None:
    """In a PDF a long title runs on to a second line."""
    if label in facts or len(label) < _LETTERS_OF_A_FULL_LINE:
        return facts.get(label)
    fitting = {fact for title, fact in facts.items() if title.startswith(label)}
    return fitting.pop() if len(fitting) == 1 else None


def _value(fact: Fact, text: str) -> Json:
    match fact.type:
        case "boolean":
            return _ANSWERS.get(fold(text))
        case "choice":
            return fact.spellings.get(fold(text))
        case "choices":
            return [] if fold(text) in _NONE and fact.path != _USES else _choices(fact, text)
        case "number" if match := _NUMBER.fullmatch(text):
            unit = fact.spec.unit or ""
            number = (
                number_in(match[1]) if fold(match[2]) in (fold(unit), *UNIT_WORDS.get(unit, ())) else None
            )
            # 1.200 may be a thousand and two hundred.
            if number is not None and not re.fullmatch(r"[1-9]\d*\.\d{3}", match[1]):
                return int(number) if number.is_integer() else number
    return None


def _choices(fact: Fact, text: str) -> list[Json] | None:
    """Labels parted by commas, which a label may hold too."""
    chosen: list[Json] = []
    pending = ""
    for piece in text.split(", "):
        pending = f"{pending}, {piece}" if pending else piece
        if item := fact.spellings.get(fold(pending)) or _with_own_facts(fact, pending):
            chosen.append(item)
            pending = ""
    return None if pending or text.endswith(",") else chosen


def _with_own_facts(fact: Fact, text: str) -> JsonObject | None:
    """As in "Albergo (capienza: 80 persone)"."""
    match = _OWN_FACTS.fullmatch(text)
    if not match or not fact.item or fold(match[1]) not in fact.spellings:
        return None
    members = {fold(title): (key, one) for key, one in fact.item.members.items() for title in one.title}
    item = {fact.name_key: fact.spellings[fold(match[1])]}
    for title, _, value in (pair.partition(": ") for pair in match[2].split("; ")):
        if fold(title) not in members:
            return None
        key, member = members[fold(title)]
        item[key] = _value(member, value)
    return None if None in item.values() else item


def _adopt_site_spectra(draft: Draft, filing: Filing, vocabulary: Fact) -> None:
    """A table of ordinates under that fact's title is what a site study gave, not the code's spectrum."""
    spectra = vocabulary.members["site_response"]
    for state, fact in spectra.members_by_key().items():
        curve = draft.adopted.get(declared := f"declared.limit_states.{state}.spectrum")
        if curve:
            order = curve.passage.order
            above = [p for p in filing.sources[filing.rank(curve)].passages if order - 3 <= p.order <= order]
            if any(fold(p.shown).endswith(fold(title + state)) for p in above for title in fact.title):
                draft.drop(declared)
                draft.adopt(f"site_response.{state}", [curve])
