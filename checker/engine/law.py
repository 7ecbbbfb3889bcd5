"""The rules that hold under one edition in one region, ready to evaluate."""

from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from typing import Any

from checker.engine.rulebook import Rule, Rulebook, Spec, rules_in
from checker.engine.syntax import parse, source_of
from checker.model.vocabulary import ITEM

Citation = dict[str, Any]

BODY_KEYS = ("value", "is", "first", "table", "highest")


def law_for(rulebook: Rulebook, edition: str | None, region: str | None) -> "Law":
    key = (edition, region if rulebook.files_of(region) else None)
    if key not in rulebook.laws:
        rulebook.laws[key] = Law(rulebook, *key)
    law: Law = rulebook.laws[key]
    return law


def body_under(spec: Spec, edition: str | None) -> Spec:
    """A value rule as one edition has it. With no body, it is not applicable there."""
    if spec.get("only", edition) != edition:
        return {}
    return {**spec, **spec["editions"].get(edition, {})} if "editions" in spec else spec


def expressions_of(body: Spec) -> Iterator[Any]:
    for part in (body, *body.get("first", ())):
        yield from (part[key] for key in ("applies", "when", "value", "meanwhile") if key in part)
    if "table" in body:
        yield body["table"]["by"]
        yield from body["table"]["rows"].values()


class Basis:
    """What the trace says of how a value was given."""

    __slots__ = ("assumes", "citations", "condition", "formula", "readings")

    def __init__(self, formula: str, citations: list[Citation], readings: list[Spec]) -> None:
        self.formula = formula
        self.citations = citations
        self.readings = readings
        self.condition: str | None = None
        self.assumes: Spec | None = None


class Branch(Basis):
    """One way of giving a value, compiled."""

    __slots__ = ("test", "value")

    def __init__(self, definition: "Definition", spec: Spec, condition: str | None = None) -> None:
        law, scope = definition.law, definition.scope
        super().__init__(
            repr(spec["is"]) if "is" in spec else source_of(spec["value"]),
            law.citations(spec) or definition.citations,
            [part["reading"] for part in (definition.body, spec) if "reading" in part],
        )
        self.condition = source_of(spec["when"]) if "when" in spec else condition
        self.assumes = spec.get("assumes")
        self.value = law.rulebook.closure(self.formula, scope)
        self.test = law.rulebook.closure(spec["when"], scope) if "when" in spec else None


class Recipe:
    """A value's rule, compiled."""

    __slots__ = ("applies", "branches", "by", "meanwhile", "rows", "sole_branch")

    def __init__(self, definition: "Definition") -> None:
        body, scope, closure = definition.body, definition.scope, definition.law.rulebook.closure
        self.applies = closure(body["applies"], scope) if "applies" in body else None
        self.sole_branch = Branch(definition, body) if "value" in body or "is" in body else None
        self.branches = [Branch(definition, spec) for spec in body.get("first", ())]
        self.meanwhile = Branch(definition, {"value": body["meanwhile"]}) if "meanwhile" in body else None
        table = body.get("table", {})
        self.by = closure(table["by"], scope) if table else None
        self.rows = {
            key: Branch(definition, {"value": value}, f"{source_of(table['by'])} == {key!r}")
            for key, value in table.get("rows", {}).items()
        }


class Definition:
    """The rule for one value. Its recipe is compiled when first needed."""

    def __init__(self, law: "Law", rule: Rule) -> None:
        self.law = law
        self.rule = rule
        self.name: str = rule.spec["gives"]
        self.scope: str | None = rule.spec.get("each")
        self.body = body_under(rule.spec, law.edition)
        self.topic: Spec | None = rule.file.content.get("topic")
        self.key: str = rule.spec.get("as", self.name)
        self.asks: bool = rule.spec.get("asks", True)
        self.citations = law.citations(self.body)
        self.recipe: Recipe | None = None

    def container(self, key: str | None) -> str:
        """The path of the part of the result that holds the value."""
        where: str = self.rule.spec.get("in", "derived")
        if where == "topic" and self.topic:
            where = f"topics.{self.topic['id']}"
        if self.scope and ITEM not in where:
            where += f".{self.law.rulebook.names.scopes[self.scope]['plural']}.{ITEM}"
        return where.replace(ITEM, key or "")

    def expressions(self) -> Iterator[Any]:
        yield from expressions_of(self.body)
        for listing in self.law.lists.get(self.name, ()):
            for entry in listing.entries:
                yield from (entry[key] for key in ("when", "threshold") if key in entry)

    @cached_property
    def reads(self) -> frozenset[str]:
        values_read = self.law.rulebook.names.values_read
        return frozenset(
            name for source in self.expressions() for name in values_read(parse(source_of(source)))
        )


class Listing:
    """One act's list of works."""

    def __init__(self, rule: Rule, act: str, rulebook: Rulebook) -> None:
        self.act = act
        self.entries: list[Spec] = rule.spec["entries"]
        self.is_regional = rule.file.region is not None
        self.is_guidance: bool = rule.spec.get("guidance", False)
        unverified = rule.spec.get("unverified", False)
        self.verified = not (unverified is True or (unverified and act in unverified))
        # An edition's own lists go with the edition, whatever the date.
        self.start = None if "edition" in rulebook.acts[act] else rulebook.acts[act].get("in_force_from")
        self.by_use: dict[str | None, list[Any]] = {}
        """The entries that name each use, and under None those that name none. Filled by the ranking."""

    def in_force(self, date: str | None) -> bool:
        return date is None or self.start is None or date >= self.start


class Law:
    def __init__(self, rulebook: Rulebook, edition: str | None, region: str | None) -> None:
        self.rulebook = rulebook
        self.edition = edition
        self.files = rulebook.files_of(None) + (rulebook.files_of(region) if region else [])
        # A region's version of a value comes later, and so takes the national one's place.
        self.values = {rule.spec["gives"]: Definition(self, rule) for rule in rules_in(self.files, "values")}
        self.lists: dict[str, list[Listing]] = {}
        for rule in rules_in(self.files, "lists"):
            for act in filter(self.admits, rule.spec.get("acts") or [rule.spec["act"]]):
                self.lists.setdefault(rule.spec["gives"], []).append(Listing(rule, act, rulebook))
        self._paths: dict[tuple[str | None, str | None], dict[str, str]] = {}
        self._sections: dict[str, list[Rule]] = {}
        self._upstream: dict[str, frozenset[str]] = {}

    @cached_property
    def shown(self) -> list[tuple[Spec | None, list[Definition]]]:
        """The values that the result shows, by topic, so that a topic not raised costs nothing."""
        shown = (definition for definition in self.values.values() if "in" in definition.rule.spec)
        return [(topic, list(group)) for topic, group in groupby(shown, lambda definition: definition.topic)]

    @cached_property
    def checks(self) -> list[tuple[Spec | None, list[Spec]]]:
        by_topic = groupby(self.rules("checks"), lambda rule: rule.file.content.get("topic"))
        return [(topic, [rule.spec for rule in group]) for topic, group in by_topic]

    def rules(self, section: str) -> list[Rule]:
        if section not in self._sections:
            rules = rules_in(self.files, section)
            self._sections[section] = [r for r in rules if r.spec.get("only", self.edition) == self.edition]
        return self._sections[section]

    @cached_property
    def declared_paths(self) -> list[str]:
        """The fact that each comparison judges."""
        specs = (rule.spec for rule in self.rules("comparisons"))
        return [
            self.rulebook.names.fact(parse(s["declared"]), self.values[s["value"]].scope).path for s in specs
        ]

    def paths(self, scope: str | None, key: str | None) -> dict[str, str]:
        """Where the result holds each value of one item of a scope, by name."""
        if (scope, key) not in self._paths:
            own = (definition for definition in self.values.values() if definition.scope == scope)
            self._paths[scope, key] = {each.name: f"{each.container(key)}.{each.key}" for each in own}
        return self._paths[scope, key]

    def admits(self, act: str) -> bool:
        return bool(self.rulebook.acts[act].get("edition", self.edition) == self.edition)

    def citations(self, spec: Spec) -> list[Citation]:
        return [
            {"act": act, "clause": clause, "verified": act not in spec.get("unverified", ())}
            for act, clause in spec.get("cites", {}).items()
            if self.admits(act)
        ]

    def upstream(self, name: str) -> frozenset[str]:
        """Every value that this one is derived from, however indirectly."""
        if name not in self._upstream:
            reads = self.values[name].reads
            self._upstream[name] = reads.union(*(self.upstream(read) for read in reads))
        return self._upstream[name]
