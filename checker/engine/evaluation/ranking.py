"""Finds the highest level among the entries of several lists, and what could still raise it."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from checker.engine.expressions.forms import DATE
from checker.engine.expressions.truth import Datum, Unknown, conjunction, disjunction, unknown_among
from checker.engine.rulebook.law import Definition, Law, Listing
from checker.engine.rulebook.recipes import Citation
from checker.model.rules.law import Entry
from checker.model.rules.part import Bilingual, Expression
from checker.support.text import Language


class Asker(Protocol):
    """The frame, as the ranking sees it."""

    def evaluate(self, written: Expression) -> Datum: ...

    def stated(self, path: str) -> Datum: ...

    def answering(self, facts: Mapping[str, Datum]) -> AbstractContextManager["Asker"]: ...


@dataclass
class Standing:
    formula: str
    level: str
    """The level already established."""
    floor: str
    """The lowest level still possible: below `level` while that is only the default."""
    ceiling: str
    """The highest level still possible."""
    pending: Unknown | None
    guidance_set_aside: bool
    """Whether guidance would have given a higher level, had a list not set a threshold of its own."""
    entries: list[dict[str, str]]
    citations: list[Citation]
    readings: list[Bilingual]


class _Candidate(NamedTuple):
    listing: Listing
    entry: Entry
    uses: frozenset[str] | None
    rank: int


def rank_entries(frame: Asker, definition: Definition, lang: Language) -> Standing:
    ranking = _Ranking(frame, definition)
    judged = [(candidate, ranking.holds(candidate)) for candidate in ranking.candidates]
    matched = [candidate for candidate, holds in judged if holds is True]
    undecided = [(candidate, holds) for candidate, holds in judged if type(holds) is Unknown]
    matched += ranking.either_way(undecided, max((candidate.rank for candidate in matched), default=-1))

    scale = ranking.spec.scale
    rank = max((candidate.rank for candidate in matched), default=scale.index(ranking.spec.otherwise))
    # With no match yet, an entry below the default could lower the level too.
    open_ = [(c, holds) for c, holds in undecided if c.rank > rank or (not matched and c.rank < rank)]
    pending = unknown_among(holds for _, holds in open_)
    if isinstance(ranking.chosen, Unknown) and open_:
        pending = ranking.chosen
    set_aside = [c for c, holds in judged if holds is False and c.rank > rank and ranking.is_set_aside(c)]
    matched.sort(key=lambda candidate: -candidate.rank)
    shown = {
        "matched": matched,
        "open": [c for c, _ in open_ if pending is not ranking.chosen],
        "set_aside": set_aside,
    }
    return Standing(
        formula=f"highest({ranking.spec.selects})",
        level=scale[rank],
        floor=scale[min([rank, *(candidate.rank for candidate, _ in open_)])],
        ceiling=scale[max([rank, *(candidate.rank for candidate, _ in open_)])],
        pending=pending,
        guidance_set_aside=bool(set_aside),
        entries=[_describe(c, status, lang) for status, candidates in shown.items() for c in candidates],
        citations=list({(c.listing.act, c.entry.item): c.listing.cite(c.entry) for c in matched}.values()),
        readings=[each for each in (definition.body.reading, *(c.entry.reading for c in matched)) if each],
    )


def _describe(candidate: _Candidate, status: str, lang: Language) -> dict[str, str]:
    entry = candidate.entry
    return {
        "act": candidate.listing.act,
        "item": entry.item,
        "level": entry.class_,
        "title": entry.title[lang],
        "status": status,
    }


_Index = dict[str | None, list[tuple[int, _Candidate]]]
"""The numbered entries that name each use, and under None those that name none."""


def _indexes(law: Law) -> dict[Listing, _Index]:
    indexes: dict[Listing, _Index] = {}
    for name, listings in law.lists.items():
        ranking = law.values[name].body.highest
        assert ranking
        fact = law.vocabulary.find(ranking.selects)
        assert fact
        for listing in listings:
            by_use = indexes[listing] = {}
            for number, entry in enumerate(listing.entries):
                uses = None if entry.uses is None else frozenset[str]().union(*map(fact.expand, entry.uses))
                candidate = _Candidate(listing, entry, uses, ranking.scale.index(entry.class_))
                for use in uses or (None,):
                    by_use.setdefault(use, []).append((number, candidate))
    return indexes


class _Ranking:
    def __init__(self, frame: Asker, definition: Definition) -> None:
        assert definition.body.highest
        self.frame = frame
        self.law = definition.law
        self.spec = definition.body.highest
        self.chosen: list[str] | Unknown = frame.evaluate(self.spec.selects)
        self.candidates = [
            candidate
            for listing in self.law.lists.get(definition.name, ())
            if listing.in_force(frame.stated(DATE))
            for candidate in self.candidates_in(listing)
        ]

    def candidates_in(self, listing: Listing) -> list[_Candidate]:
        """The entries that could concern the chosen uses, in the act's order."""
        by_use = self.law.prepared(_indexes)[listing]
        keys = by_use if isinstance(self.chosen, Unknown) else (None, *self.chosen)
        found = dict(numbered for key in keys for numbered in by_use.get(key, ()))
        return [found[number] for number in sorted(found)]

    def own_conditions(self, candidate: _Candidate) -> Datum:
        entry = candidate.entry
        holds = True if entry.when is None else self.frame.evaluate(entry.when)
        if holds is False or entry.threshold is None:
            return holds
        return conjunction((holds, self.frame.evaluate(entry.threshold)))

    def holds(self, candidate: _Candidate) -> Datum:
        holds = self.own_conditions(candidate)
        if candidate.uses is None or holds is False:
            return holds
        if isinstance(self.chosen, Unknown):
            return conjunction((self.chosen, holds))
        if candidate.listing.is_guidance:
            uses = (use for use in self.chosen if use in candidate.uses)
            return conjunction((holds, disjunction(self.meets_own_threshold(use) for use in uses)))
        if type(holds) is Unknown and candidate.entry.defers_to_threshold:
            settled = {
                use for c in self.with_own_threshold() if c.rank == candidate.rank for use in c.uses or ()
            }
            return False if candidate.uses.intersection(self.chosen) <= settled else holds
        return holds

    def with_own_threshold(self) -> list[_Candidate]:
        return [c for c in self.candidates if c.listing.is_regional and c.entry.threshold is not None]

    def meets_own_threshold(self, use: str) -> Datum:
        """Whether the threshold that a region sets for a use is met; true if it sets none."""
        thresholds = [c.entry.threshold or False for c in self.with_own_threshold() if use in (c.uses or ())]
        return disjunction(map(self.frame.evaluate, thresholds)) if thresholds else True

    def is_set_aside(self, candidate: _Candidate) -> bool:
        return candidate.listing.is_guidance and self.own_conditions(candidate) is True

    def either_way(self, undecided: list[tuple[_Candidate, Datum]], established: int) -> list[_Candidate]:
        """Entries that between them hold however a yes-or-no fact is answered."""
        higher = [(candidate, holds) for candidate, holds in undecided if candidate.rank > established]
        certain: list[_Candidate] = []
        for path in dict.fromkeys(need for _, holds in higher for need in holds.needs):
            fact = self.law.vocabulary.find(path)
            waiting = [candidate for candidate, holds in higher if path in holds.needs]
            if fact and fact.type == "boolean" and len(waiting) > 1:
                yes, no = (self.matching_if(path, answer, waiting) for answer in (True, False))
                if yes and no:
                    rank = min(max(c.rank for c in yes), max(c.rank for c in no))
                    certain += (c for c in yes + no if c.rank == rank)
        return certain

    def matching_if(self, path: str, answer: bool, candidates: list[_Candidate]) -> list[_Candidate]:
        frame = self.frame
        with frame.answering({path: answer}) as self.frame:
            matching = [candidate for candidate in candidates if self.holds(candidate) is True]
        self.frame = frame
        return matching
