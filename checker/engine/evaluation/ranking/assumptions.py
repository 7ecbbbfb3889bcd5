"""What a ranking takes for granted: facts that are presumed, and facts that it never asks for."""

import ast
from collections.abc import Iterable, Iterator
from typing import NamedTuple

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

_MOST_KEPT = 2000
_UNSTATED = Text(
    "The highest class still possible assumes that none of these applies, as the project states none: {facts}.",
    "La classe più alta ancora possibile presuppone l'assenza di queste condizioni, non indicate nel progetto: {facts}.",
)


def presume(frame: Asker, law: Law, paths: Iterable[str], lang: Language) -> dict[str, Datum]:
    """The presumed value of each of these absent facts that has one for this work. The result will say so."""
    presumed = {}
    for path in paths:
        fact = law.vocabulary.find(path)
        if fact and (spec := fact.spec.presumed) and frame.evaluate(spec.when) is True:
            presumed[path] = spec.value
            frame.assume(path, spec.value, spec[lang])
    return presumed


def note_unstated(
    frame: Asker, law: Law, judge: Judge, above: list[Candidate], presumed: dict[str, Datum], lang: Language
) -> None:
    """Says which yes-or-no facts, that were not asked for, would reopen the entries `above` the highest level."""
    decisive = law.prepared(_Unstated).decisive(frame, judge, above, presumed)
    said = presume(frame, law, (fact.path for fact in decisive), lang)
    if rest := [fact for fact in decisive if fact.path not in said]:
        titles = "; ".join(title[0].lower() + title[1:] for title in (fact.title(lang) for fact in rest))
        section = rest[0].path.partition(".")[0]
        frame.assume(section, {fact.path: False for fact in rest}, _UNSTATED(lang, facts=titles))


class _Reads(NamedTuple):
    paths: tuple[str, ...]
    never_asked: tuple[Fact, ...]
    """The yes-or-no facts among them that count only when stated."""


class _Unstated:
    """Trying each fact is dear and most works are alike, so the outcome is kept by the facts that it rests on."""

    def __init__(self, law: Law) -> None:
        self._law = law
        self._reads: dict[Entry, _Reads] = {}
        self._outcomes: dict[tuple[object, ...], list[Fact]] = {}

    def decisive(
        self, frame: Asker, judge: Judge, above: list[Candidate], presumed: dict[str, Datum]
    ) -> list[Fact]:
        reads = {candidate: self._of(candidate.entry) for candidate in above}
        paths = {path: None for each in reads.values() for path in each.paths}
        key = (
            *(candidate.entry for candidate in above),
            repr((judge.uses, presumed, *map(frame.stated, paths))),
        )
        if (found := self._outcomes.get(key)) is None:
            waiting: dict[Fact, list[Candidate]] = {}
            for candidate, each in reads.items():
                for fact in each.never_asked:
                    if frame.stated(fact.path) is None and fact.path not in presumed:
                        waiting.setdefault(fact, []).append(candidate)
            reopened = {
                fact: judge.judged_if(presumed | {fact.path: True}, group) for fact, group in waiting.items()
            }
            found = [fact for fact, judged in reopened.items() if any(map(_may_hold, judged))]
            if len(self._outcomes) < _MOST_KEPT:
                self._outcomes[key] = found
        return found

    def _of(self, entry: Entry) -> _Reads:
        if entry not in self._reads:
            nodes = list(self._nodes((entry.when, entry.threshold)))
            named = (
                ast.unparse(node).removeprefix("project.")
                for node in nodes
                if isinstance(node, ast.Attribute)
            )
            stated = (
                node.args[0]
                for node in nodes
                if isinstance(node, ast.Call) and ast.unparse(node.func) == "stated"
            )
            facts = dict.fromkeys(self._law.vocabulary.find(ast.unparse(argument)) for argument in stated)
            self._reads[entry] = _Reads(
                tuple(dict.fromkeys(named)), tuple(fact for fact in facts if fact and fact.type == "boolean")
            )
        return self._reads[entry]

    def _nodes(self, expressions: Iterable[Expression | None]) -> Iterator[ast.AST]:
        """Of these expressions, and of the named conditions in them."""
        queue, seen = list(filter(None, expressions)), set()
        for written in queue:
            for node in ast.walk(parse(source_of(written))):
                yield node
                if isinstance(node, ast.Name) and node.id in self._law.values and node.id not in seen:
                    seen.add(node.id)
                    queue += self._law.values[node.id].body.expressions()


def _may_hold(judged: tuple[Candidate, Datum]) -> bool:
    return judged[1] is True or type(judged[1]) is Unknown
