"""The level that the entries give, the levels still possible, and the questions that would settle it."""

from dataclasses import dataclass

from checker.engine.evaluation.ranking.asker import Asker
from checker.engine.evaluation.ranking.assumptions import note_unstated, presume
from checker.engine.evaluation.ranking.candidates import Candidate, candidates_for
from checker.engine.evaluation.ranking.judging import Judge, Judged
from checker.engine.expressions.forms import DATE
from checker.engine.expressions.truth import Datum, Unknown
from checker.engine.rulebook.law import Definition, Law
from checker.engine.rulebook.recipes import Citation
from checker.model.rules.part import Bilingual
from checker.support.text import Language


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
    """The facts worth asking for now."""
    guidance_set_aside: bool
    """Whether guidance would have given a higher level, had a list not set a threshold of its own."""
    entries: list[dict[str, str]]
    citations: list[Citation]
    readings: list[Bilingual]


class _Tally:
    """The entries that hold, the rank that they give, and the undecided ones that could change it."""

    def __init__(
        self, law: Law, judge: Judge, judged: Judged, presumed: dict[str, Datum], default: int
    ) -> None:
        self.matched = [candidate for candidate, holds in judged if holds is True]
        undecided = [(candidate, holds) for candidate, holds in judged if type(holds) is Unknown]
        established = max((candidate.rank for candidate in self.matched), default=-1)
        higher = [(candidate, holds) for candidate, holds in undecided if candidate.rank > established]
        self.matched += _either_way(law, judge, higher, presumed)
        self.matched.sort(key=lambda candidate: -candidate.rank)
        self.rank = self.matched[0].rank if self.matched else default
        # With no match yet, an entry below the default could lower the level too.
        self.open = [
            (c, holds)
            for c, holds in undecided
            if c.rank > self.rank or (not self.matched and c.rank < default)
        ]


def rank_entries(frame: Asker, definition: Definition, lang: Language) -> Standing:
    law, spec = definition.law, definition.body.highest
    assert spec
    fact, scale = law.vocabulary.find(spec.selects), spec.scale
    assert fact
    chosen, default = frame.evaluate(spec.selects), scale.index(spec.otherwise)
    candidates = candidates_for(definition, chosen, frame.stated(DATE))
    judge = Judge(frame, fact, chosen, candidates)
    judged = judge.judged(candidates)
    tally = _Tally(law, judge, judged, {}, default)
    if presumed := presume(frame, law, _needs(tally.open), lang):
        judged_again = dict(judge.judged_if(presumed, (c for c, holds in judged if type(holds) is Unknown)))
        judged = [(candidate, judged_again.get(candidate, holds)) for candidate, holds in judged]
        tally = _Tally(law, judge, judged, presumed, default)

    ranks = [tally.rank, *(candidate.rank for candidate, _ in tally.open)]
    enough = scale.index(level) if spec.enough and (level := frame.stated(spec.enough)) in scale else -1
    worth_asking = [(c, holds) for c, holds in tally.open if not tally.rank < c.rank <= enough]
    if isinstance(chosen, Unknown):
        pending = chosen if worth_asking else None
    else:
        pending = Unknown(*_gates_first(law, _needs(worth_asking))) if worth_asking else None
        note_unstated(frame, law, judge, [c for c in candidates if c.rank > max(ranks)], presumed, lang)
    set_aside = [c for c, holds in judged if holds is False and c.rank > tally.rank and judge.is_set_aside(c)]
    shown = {
        "matched": tally.matched,
        "open": [] if isinstance(chosen, Unknown) else [candidate for candidate, _ in tally.open],
        "set_aside": set_aside,
    }
    readings = (definition.body.reading, *(candidate.entry.reading for candidate in tally.matched))
    return Standing(
        formula=f"highest({spec.selects})",
        level=scale[tally.rank],
        floor=scale[min(ranks)],
        ceiling=scale[max(ranks)],
        pending=pending,
        guidance_set_aside=bool(set_aside),
        entries=[
            _describe(candidate, status, lang) for status, group in shown.items() for candidate in group
        ],
        citations=list(
            {(c.listing.act, c.entry.item): c.listing.cite(c.entry) for c in tally.matched}.values()
        ),
        readings=list(filter(None, readings)),
    )


def _needs(undecided: Judged) -> list[str]:
    return list(dict.fromkeys(need for _, holds in undecided for need in holds.needs))


def _gates_first(law: Law, needs: list[str]) -> list[str]:
    """Leaves for later each fact that comes `after` another of them."""
    gates = (fact.spec.after if (fact := law.vocabulary.find(need)) else () for need in needs)
    first = [need for need, its_gates in zip(needs, gates, strict=True) if set(its_gates).isdisjoint(needs)]
    return first or needs


def _either_way(law: Law, judge: Judge, undecided: Judged, presumed: dict[str, Datum]) -> list[Candidate]:
    """Entries that between them hold however a yes-or-no fact is answered."""
    certain: list[Candidate] = []
    for path in _needs(undecided):
        fact = law.vocabulary.find(path)
        waiting = [candidate for candidate, holds in undecided if path in holds.needs]
        if fact and fact.type == "boolean" and len(waiting) > 1:
            yes, no = (
                [c for c, holds in judge.judged_if(presumed | {path: answer}, waiting) if holds is True]
                for answer in (True, False)
            )
            if yes and no:
                rank = min(max(c.rank for c in yes), max(c.rank for c in no))
                certain += (c for c in yes + no if c.rank == rank)
    return certain


def _describe(candidate: Candidate, status: str, lang: Language) -> dict[str, str]:
    entry = candidate.entry
    return {
        "act": candidate.listing.act,
        "item": entry.item,
        "level": entry.class_,
        "title": entry.title[lang],
        "status": status,
    }
