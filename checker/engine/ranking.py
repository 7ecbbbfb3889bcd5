"""Finds the highest level among the entries of several lists, and what could still raise it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.engine.law import Citation, Definition, Listing
from checker.engine.rulebook import Spec
from checker.engine.truth import Unknown, conjunction, disjunction, unknown_among

if TYPE_CHECKING:
    from checker.engine.run import Frame


@dataclass
class Standing:
    level: str
    """The level already established."""
    floor: str
    """The lowest level still possible: below `level` while that is only the default."""
    ceiling: str
    """The highest level still possible."""
    pending: Unknown | None
    guidance_set_aside: bool
    """Whether guidance would have given a higher level, had a list not set a threshold of its own."""
    entries: list[dict[str, Any]]
    citations: list[Citation]
    readings: list[Spec]


class _Candidate(NamedTuple):
    listing: Listing
    entry: Spec
    uses: frozenset[str] | None
    rank: int


def rank_entries(frame: "Frame", definition: Definition) -> Standing:
    ranking = _Ranking(frame, definition)
    judged = [(candidate, ranking.holds(candidate)) for candidate in ranking.candidates]
    matched = [candidate for candidate, holds in judged if holds is True]
    undecided = [(candidate, holds) for candidate, holds in judged if type(holds) is Unknown]
    matched += ranking.either_way(undecided, max((candidate.rank for candidate in matched), default=-1))

    scale = ranking.scale
    rank = max((candidate.rank for candidate in matched), default=scale.index(ranking.spec["otherwise"]))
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
        level=scale[rank],
        floor=scale[min([rank, *(candidate.rank for candidate, _ in open_)])],
        ceiling=scale[max([rank, *(candidate.rank for candidate, _ in open_)])],
        pending=pending,
        guidance_set_aside=bool(set_aside),
        entries=[_describe(c, status, frame) for status, candidates in shown.items() for c in candidates],
        citations=[
            {"act": act, "clause": item, "verified": verified}
            for act, item, verified in dict.fromkeys(
                (c.listing.act, c.entry["item"], c.listing.verified and not c.entry.get("unverified"))
                for c in matched
            )
        ],
        readings=[
            part["reading"] for part in (definition.body, *(c.entry for c in matched)) if "reading" in part
        ],
    )


def _describe(candidate: _Candidate, status: str, frame: "Frame") -> dict[str, Any]:
    entry = candidate.entry
    title = entry["title"][frame.run.lang]
    return {
        "act": candidate.listing.act,
        "item": entry["item"],
        "level": entry["class"],
        "title": title,
        "status": status,
    }


class _Ranking:
    def __init__(self, frame: "Frame", definition: Definition) -> None:
        self.frame = frame
        self.spec: Spec = definition.body["highest"]
        self.scale: list[str] = self.spec["scale"]
        self.chosen: list[str] | Unknown = frame.evaluate(self.spec["selects"])
        self.vocabulary = frame.run.law.rulebook.vocabulary
        self.candidates = [
            candidate
            for listing in frame.run.law.lists.get(definition.name, ())
            if listing.in_force(frame.run.facts.get("date"))
            for candidate in self.candidates_in(listing)
        ]

    def candidates_in(self, listing: Listing) -> list[_Candidate]:
        """The entries that could concern the chosen uses, in the act's order."""
        by_use = listing.by_use = listing.by_use or self.indexed(listing)
        keys = by_use if isinstance(self.chosen, Unknown) else (None, *self.chosen)
        found = dict(numbered for key in keys for numbered in by_use.get(key, ()))
        return [found[number] for number in sorted(found)]

    def indexed(self, listing: Listing) -> dict[str | None, list[Any]]:
        fact = self.vocabulary.find(self.spec["selects"])
        assert fact
        by_use: dict[str | None, list[Any]] = {}
        for number, entry in enumerate(listing.entries):
            uses = frozenset().union(*map(fact.expand, entry["uses"])) if "uses" in entry else None
            candidate = _Candidate(listing, entry, uses, self.scale.index(entry["class"]))
            for use in uses or (None,):
                by_use.setdefault(use, []).append((number, candidate))
        return by_use

    def own_conditions(self, candidate: _Candidate) -> Any:
        entry = candidate.entry
        holds = self.frame.evaluate(entry["when"]) if "when" in entry else True
        if holds is False or "threshold" not in entry:
            return holds
        return conjunction((holds, self.frame.evaluate(entry["threshold"])))

    def holds(self, candidate: _Candidate) -> Any:
        holds = self.own_conditions(candidate)
        if candidate.uses is None or holds is False:
            return holds
        if isinstance(self.chosen, Unknown):
            return conjunction((self.chosen, holds))
        if candidate.listing.is_guidance:
            uses = (use for use in self.chosen if use in candidate.uses)
            return conjunction((holds, disjunction(self.meets_own_threshold(use) for use in uses)))
        if type(holds) is Unknown and candidate.entry.get("defers_to_threshold"):
            settled = {
                use for c in self.with_own_threshold() if c.rank == candidate.rank for use in c.uses or ()
            }
            return False if candidate.uses.intersection(self.chosen) <= settled else holds
        return holds

    def with_own_threshold(self) -> list[_Candidate]:
        return [c for c in self.candidates if c.listing.is_regional and "threshold" in c.entry]

    def meets_own_threshold(self, use: str) -> Any:
        """Whether the threshold that a region sets for a use is met; true if it sets none."""
        thresholds = [c.entry["threshold"] for c in self.with_own_threshold() if use in (c.uses or ())]
        return disjunction(map(self.frame.evaluate, thresholds)) if thresholds else True

    def is_set_aside(self, candidate: _Candidate) -> bool:
        return candidate.listing.is_guidance and self.own_conditions(candidate) is True

    def either_way(self, undecided: list[tuple[_Candidate, Any]], established: int) -> list[_Candidate]:
        """Entries that between them hold however a yes-or-no fact is answered."""
        higher = [(candidate, holds) for candidate, holds in undecided if candidate.rank > established]
        certain: list[_Candidate] = []
        for path in dict.fromkeys(need for _, holds in higher for need in holds.needs):
            fact = self.vocabulary.find(path)
            waiting = [candidate for candidate, holds in higher if path in holds.needs]
            if fact and fact.type == "boolean" and len(waiting) > 1:
                yes, no = (self.matching_if(path, answer, waiting) for answer in (True, False))
                if yes and no:
                    rank = min(max(c.rank for c in yes), max(c.rank for c in no))
                    certain += (c for c in yes + no if c.rank == rank)
        return certain

    def matching_if(self, path: str, answer: bool, candidates: list[_Candidate]) -> list[_Candidate]:
        run = self.frame.run
        kept = run.facts, run.inputs, run.sources
        run.facts, run.inputs, run.sources = {**run.facts, path: answer}, {}, {}
        try:
            return [candidate for candidate in candidates if self.holds(candidate) is True]
        finally:
            run.facts, run.inputs, run.sources = kept
