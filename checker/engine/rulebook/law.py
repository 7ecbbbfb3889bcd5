"""The rules that hold under one edition in one region, ready to evaluate."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import groupby
from typing import Any, TypeVar

from checker.engine.expressions.context import Closure
from checker.engine.expressions.names import Names
from checker.engine.expressions.syntax import parse, source_of
from checker.engine.rulebook.files import Rule, RuleFile, rules_in
from checker.engine.rulebook.recipes import Citation, Recipe
from checker.model.rules.law import Act, Check, Cited, Entry, Topic, Value, WorksList
from checker.model.rules.part import Expression
from checker.model.vocabulary import ITEM

P = TypeVar("P")

SELECTORS = ("edition", "region")
"""The two values that decide which rules apply."""


class Listing:
    """One act's list of works."""

    def __init__(self, rule: Rule[WorksList], key: str, act: Act) -> None:
        self.act = key
        self.entries = rule.spec.entries
        self.is_regional = rule.file.region is not None
        self.is_guidance = rule.spec.guidance
        self.verified = rule.spec.is_verified(key)
        # An edition's own lists go with the edition, whatever the date.
        self.start = None if act.edition else act.in_force_from

    def in_force(self, date: str | None) -> bool:
        return date is None or self.start is None or date >= self.start

    def cite(self, entry: Entry) -> Citation:
        return {"act": self.act, "clause": entry.item, "verified": self.verified and not entry.unverified}


class Definition:
    """The rule for one value. Its recipe is compiled when first needed."""

    def __init__(self, law: "Law", rule: Rule[Value]) -> None:
        self.law = law
        self.rule = rule
        self.spec = rule.spec
        self.name = rule.spec.gives
        self.scope = rule.spec.each
        self.body = rule.spec.under(law.edition)
        self.topic = rule.file.sections.topic

    @cached_property
    def citations(self) -> list[Citation]:
        return self.law.citations(self.body)

    @cached_property
    def recipe(self) -> Recipe:
        return Recipe(self.body, lambda written: self.law.closure(written, self.scope), self.law.citations)

    def path(self, key: str | None) -> str:
        """Where the result holds the value."""
        where = self.spec.in_ or "derived"
        if where == "topic" and self.topic:
            where = f"topics.{self.topic.id}"
        if self.scope and ITEM not in where:
            where += f".{self.law.names.scopes[self.scope].plural}.{ITEM}"
        return f"{where.replace(ITEM, key or '')}.{self.spec.as_ or self.name}"

    def expressions(self) -> Iterator[Expression]:
        yield from self.body.expressions()
        for listing in self.law.lists.get(self.name, ()):
            for entry in listing.entries:
                yield from (each for each in (entry.when, entry.threshold) if each is not None)

    @cached_property
    def reads(self) -> frozenset[str]:
        values_read = self.law.names.values_read
        return frozenset(
            name for source in self.expressions() for name in values_read(parse(source_of(source)))
        )

    @cached_property
    def upstream(self) -> frozenset[str]:
        """Every value that this one is derived from, however indirectly."""
        return self.reads.union(*(self.law.values[read].upstream for read in self.reads))


class Law:
    """`faults` are the exceptions that a rule, rather than the program, is to blame for."""

    def __init__(
        self,
        files: list[RuleFile],
        edition: str | None,
        names: Names,
        closure: Callable[[Expression, str | None], Closure],
        faults: tuple[type[Exception], ...],
    ) -> None:
        self.files = files
        self.edition = edition
        self.names = names
        self.vocabulary = names.vocabulary
        self.closure = closure
        self.faults = faults
        # A region's version of a value comes later, and so takes the national one's place.
        self.values = {rule.spec.gives: Definition(self, rule) for rule in rules_in(files, Value)}
        self.lists: dict[str, list[Listing]] = {}
        for rule in rules_in(files, WorksList):
            for act in filter(self.admits, rule.spec.all_acts):
                self.lists.setdefault(rule.spec.gives, []).append(Listing(rule, act, names.acts[act]))
        self._wording = [
            pair for file in files for pair in file.sections.wording.get(edition or "", {}).items()
        ]
        self._paths: dict[tuple[str | None, str | None], dict[str, str]] = {}
        self._rules: dict[type, list[Rule[Any]]] = {}
        self._prepared: dict[object, Any] = {}

    @cached_property
    def shown(self) -> list[tuple[Topic | None, list[Definition]]]:
        """The values that the result shows, by topic, so that a topic not raised costs nothing."""
        shown = (definition for definition in self.values.values() if definition.spec.in_)
        return [(topic, list(group)) for topic, group in groupby(shown, lambda definition: definition.topic)]

    @cached_property
    def checks(self) -> list[tuple[Topic | None, list[Check]]]:
        by_topic = groupby(self.rules(Check), lambda rule: rule.file.sections.topic)
        return [(topic, [rule.spec for rule in group]) for topic, group in by_topic]

    def rules(self, kind: type[P]) -> list[Rule[P]]:
        if kind not in self._rules:
            rules = rules_in(self.files, kind)
            self._rules[kind] = [r for r in rules if getattr(r.spec, "only", None) in (None, self.edition)]
        return self._rules[kind]

    def prepared(self, prepare: Callable[["Law"], P]) -> P:
        """What a function makes of this law, worked out once."""
        if prepare not in self._prepared:
            self._prepared[prepare] = prepare(self)
        made: P = self._prepared[prepare]
        return made

    def paths(self, scope: str | None, key: str | None) -> dict[str, str]:
        """Where the result holds each value of one item of a scope, by name."""
        if (scope, key) not in self._paths:
            own = (definition for definition in self.values.values() if definition.scope == scope)
            self._paths[scope, key] = {each.name: each.path(key) for each in own}
        return self._paths[scope, key]

    def worded(self, text: str) -> str:
        """A title, symbol or message in the words of this edition."""
        for written, said in self._wording:
            text = text.replace(written, said)
        return text

    def admits(self, act: str) -> bool:
        return self.names.acts[act].holds_under(self.edition)

    def citations(self, part: Cited) -> list[Citation]:
        return [
            {"act": act, "clause": clause, "verified": act not in part.unverified}
            for act, clause in part.cites.items()
            if self.admits(act)
        ]

    def upstream(self, name: str) -> frozenset[str]:
        return self.values[name].upstream
