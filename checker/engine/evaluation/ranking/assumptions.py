"""What a ranking takes for granted: facts that are presumed, and facts that it never asks for."""

import ast
from collections.abc import Iterable, Iterator

from checker.engine.evaluation.ranking.asker import Asker
from checker.engine.evaluation.ranking.candidates import Candidate
from checker.engine.evaluation.ranking.judging import Judge
from checker.engine.expressions.syntax import parse, source_of
from checker.engine.expressions.truth import Datum, Unknown
from checker.engine.rulebook.law import Law
from checker.model.rules.law import Entry
from checker.model.rules.part import Expression
from checker.model.vocabulary import Fact
from checker.support.text import Language, Text

_UNSTATED = Text(
    "The highest class still possible assumes that none of these applies, as the project states none: {facts}.",
    "La classe più alta ancora possibile presuppone l'assenza di queste condizioni, non indicate nel progetto: {facts}.",
)


def presume(frame: Asker, law: Law, paths: Iterable[str], lang: Language) -> dict[str, Datum]:
    """The presumed value of each of these absent facts that has one for this work. The result will say so."""
    presumed = {}
    for path in paths:
        fact = law.vocabulary.find(path)
        if fact and (spec := fact.spec.get("presumed")) and frame.evaluate(spec["when"]) is True:
            presumed[path] = spec["value"]
            frame.assume(path, spec["value"], spec[lang])
    return presumed


def note_unstated(
    frame: Asker, law: Law, judge: Judge, above: list[Candidate], presumed: dict[str, Datum], lang: Language
) -> None:
    """Says which yes-or-no facts, that were not asked for, would reopen the entries `above` the highest level."""
    waiting: dict[Fact, list[Candidate]] = {}
    for candidate in above:
        for fact in _never_asked(law, candidate.entry):
            if frame.stated(fact.path) is None and fact.path not in presumed:
                waiting.setdefault(fact, []).append(candidate)
    decisive = [
        fact
        for fact, candidates in waiting.items()
        if any(
            holds is True or type(holds) is Unknown
            for _, holds in judge.judged_if(presumed | {fact.path: True}, candidates)
        )
    ]
    said = presume(frame, law, (fact.path for fact in decisive), lang)
    if rest := [fact for fact in decisive if fact.path not in said]:
        titles = "; ".join(title[0].lower() + title[1:] for title in (fact.title(lang) for fact in rest))
        section = rest[0].path.partition(".")[0]
        frame.assume(section, {fact.path: False for fact in rest}, _UNSTATED(lang, facts=titles))


def _by_entry(law: Law) -> dict[Entry, list[Fact]]:
    return {}


def _never_asked(law: Law, entry: Entry) -> list[Fact]:
    known = law.prepared(_by_entry)
    if entry not in known:
        known[entry] = list(dict.fromkeys(_stated_in(law, (entry.when, entry.threshold))))
    return known[entry]


def _stated_in(law: Law, expressions: Iterable[Expression | None]) -> Iterator[Fact]:
    for written in filter(None, expressions):
        for node in ast.walk(parse(source_of(written))):
            match node:
                case ast.Call(func=ast.Name(id="stated"), args=[argument]):
                    fact = law.vocabulary.find(ast.unparse(argument))
                    if fact and fact.type == "boolean":
                        yield fact
                case ast.Name(id=name) if name in law.values:
                    yield from _stated_in(law, law.values[name].body.expressions())
