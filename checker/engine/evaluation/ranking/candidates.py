"""The entries that could concern a work, found by its uses."""

from typing import NamedTuple

from checker.engine.expressions.truth import Unknown
from checker.engine.rulebook.law import Definition, Law, Listing
from checker.model.rules.law import Entry


class Candidate(NamedTuple):
    listing: Listing
    entry: Entry
    uses: frozenset[str] | None
    rank: int


_Index = dict[str | None, list[tuple[int, Candidate]]]
"""The numbered entries that name each use, and under None those that name none."""


def candidates_for(definition: Definition, chosen: list[str] | Unknown, date: str | None) -> list[Candidate]:
    """In the order of the lists and of their acts."""
    candidates = []
    for listing in definition.law.lists.get(definition.name, ()):
        if listing.in_force(date):
            by_use = definition.law.prepared(_indexes)[listing]
            keys = by_use if isinstance(chosen, Unknown) else (None, *chosen)
            found = dict(numbered for key in keys for numbered in by_use.get(key, ()))
            candidates += [found[number] for number in sorted(found)]
    return candidates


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
                candidate = Candidate(listing, entry, uses, ranking.scale.index(entry.class_))
                for use in uses or (None,):
                    by_use.setdefault(use, []).append((number, candidate))
    return indexes
