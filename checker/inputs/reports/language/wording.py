"""The labels, units and phrases of `wording/`, loaded when the first report is read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, NamedTuple

from checker.inputs.reports.language.phrases import Phrases, spellings
from checker.model.limit_states import USUAL_STATE
from checker.support.json_types import Json
from checker.support.shipped import SHIPPED
from checker.support.strict_yaml import parse_yaml


class Name(NamedTuple):
    """What a symbol or phrase stands for."""

    kind: Literal["label", "state", "unit"]
    name: str
    manner: Literal["symbol", "phrase", "vague", "alone", "loosely"]
    implies: str | None = None
    """The unit, limit state or cue that a symbol carries in itself, as ag/g and qx do."""


@dataclass(frozen=True)
class Quantity:
    name: str
    fact: str | None
    by_state: bool
    low: float
    high: float
    units: tuple[str, ...]
    values: Phrases[str] | None
    choices: tuple[str, ...]
    vague_needs: str | None
    unless: frozenset[str]
    yields_to: tuple[str, ...]
    seismic: bool
    at_least: bool


class Unit(NamedTuple):
    factor: float
    shown: str


class Identity(NamedTuple):
    gives: str
    plus: float
    times: float
    powers: Mapping[str, float]


@dataclass(frozen=True)
class Wording:
    quantities: Mapping[str, Quantity]
    symbols: Mapping[str, list[Name]]
    symbol_openings: frozenset[str]
    names: Phrases[Name]
    cues: Phrases[str]
    units: Mapping[str, Unit]
    probabilities: Mapping[str, float]
    states: tuple[str, ...]
    """The one that governs a design first."""
    links: frozenset[str]
    small_words: frozenset[str]
    abbreviations: frozenset[str]
    generic_subjects: frozenset[str]
    numbers: Mapping[str, int]
    identities: tuple[Identity, ...]
    vertical_periods: Mapping[str, float]


@cache
def wording_file(name: str) -> Json:
    path = SHIPPED / "wording" / f"{name}.yaml"
    return parse_yaml(path.read_text(encoding="utf-8"), path.name)[0]


def symbol_key(symbol: str) -> str:
    """Case counts only in a symbol of one letter, where S is a factor and s a second."""
    return symbol if len(symbol) == 1 else spellings(symbol)[0]


@cache
def wording() -> Wording:
    quantities, words = wording_file("quantities"), wording_file("words")
    small_words = frozenset(words["small_words"])
    symbols: dict[str, list[Name]] = {}
    phrases = []
    for text, name in _names(quantities, words):
        if name.manner == "symbol" or (name.manner == "loosely" and text.isupper()):
            symbols.setdefault(symbol_key(text), []).append(name)
        else:
            phrases.append((text, name))
    cues = words["cues"] | wording_file("descriptions")["cues"]
    return Wording(
        quantities={name: _quantity(name, entry) for name, entry in quantities.items()},
        symbols=symbols,
        symbol_openings=frozenset(key[:size].lower() for key in symbols for size in range(1, len(key) + 1)),
        names=Phrases(small_words, phrases),
        cues=Phrases(small_words, ((phrase, cue) for cue, listed in cues.items() for phrase in listed)),
        units={
            name: Unit(one.get("factor", 1), one.get("shown", name)) for name, one in words["units"].items()
        },
        probabilities={state: entry["probability"] for state, entry in words["states"].items()},
        states=tuple(sorted(words["states"], key=lambda state: state != USUAL_STATE)),
        links=frozenset(spellings(word)[0] for word in words["links"]),
        small_words=small_words,
        numbers=words["numbers"],
        abbreviations=frozenset(words["abbreviations"]),
        generic_subjects=frozenset(words["generic_subjects"]),
        identities=tuple(
            Identity(one["gives"], one.get("plus", 0), one.get("times", 1), one["of"])
            for one in words["identities"]
        ),
        vertical_periods=words["vertical_periods"],
    )


def _names(quantities: Json, words: Json) -> Iterator[tuple[str, Name]]:
    for kind, entries in (("label", quantities), ("state", words["states"]), ("unit", words["units"])):
        for name, entry in entries.items():
            yield from _names_of(kind, name, entry)


def _names_of(kind: Any, name: str, entry: Json) -> Iterator[tuple[str, Name]]:
    for symbol in entry.get("symbols", ()):
        text, implies = next(iter(symbol.items())) if isinstance(symbol, dict) else (symbol, None)
        yield text, Name(kind, name, "symbol", implies)
    yield from ((text, Name(kind, name, "phrase")) for text in entry.get("phrases", ()))
    yield from ((text, Name(kind, name, "alone")) for text in entry.get("alone", ()))
    yield from ((text, Name(kind, name, "loosely")) for text in entry.get("loosely", ()))
    yield from ((text, Name(kind, name, "vague")) for text in entry.get("vague", {}).get("phrases", ()))


def _quantity(name: str, entry: Json) -> Quantity:
    low, high = entry.get("range", (0, -1))
    values = [(text, value) for value, texts in entry.get("values", {}).items() for text in texts]
    return Quantity(
        name=name,
        fact=entry.get("fact"),
        by_state=entry.get("by_state", False),
        low=low,
        high=high,
        units=tuple(entry.get("units", ())),
        values=Phrases((), values) if values else None,
        choices=tuple(entry.get("values", ())),
        vague_needs=entry.get("vague", {}).get("needs"),
        unless=frozenset(entry.get("unless", ())),
        yields_to=tuple(entry.get("yields_to", ())),
        seismic=entry.get("seismic", False),
        at_least=entry.get("at_least", False),
    )
