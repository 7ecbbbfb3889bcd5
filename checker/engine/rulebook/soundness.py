"""Static checks of the expressions under every edition and region: names, types, words and cycles."""

from collections.abc import Iterator
from contextlib import contextmanager

from checker.engine.expressions.kinds import ANY, Kind, KindChecker, kind_of_fact, not_among, require, union
from checker.engine.expressions.syntax import PLACEHOLDER, parse, source_of
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import REVIEW_SECTIONS, Rule, rules_in
from checker.engine.rulebook.law import SELECTORS, Definition, Law
from checker.model.rules.law import Check, Formula, Value, WorksList
from checker.model.rules.part import Expression, Part
from checker.model.rules.review import Alternative, Comparison, Doubt, Inference, Mistake
from checker.support.errors import InputError, Problem, refusal
from checker.support.text import LANGUAGES

_CONDITIONS = ("applies", "when", "threshold", "trusted")
_EXPRESSIONS = ("declared", "expected", "needs")
_VALUE_NAMES = ("cites_from", "replaces", "diagnoses", "varies", "derived_from")


def law_problems(rulebook: Rulebook) -> Iterator[Problem]:
    for region in (None, *rulebook.regions):
        for edition in rulebook.editions:
            yield from _Audit(rulebook.law(edition, region), region).problems()


def kind_checker(law: Law, scope: str | None) -> KindChecker:
    """Checks single expressions against a law that is already sound."""
    return KindChecker(law.names, scope, _Audit(law, None).kind_of_value)


class _Audit:
    def __init__(self, law: Law, region: str | None) -> None:
        self.law = law
        self.region = region
        self.names = law.names
        self.found: list[Problem] = []
        self.kinds: dict[str, Kind] = {}

    def problems(self) -> list[Problem]:
        files = [file for file in self.law.files if file.region == self.region]
        if absent := [name for name in SELECTORS if name not in self.law.values]:
            return list(self.names.no_such_name(absent[0]).problems)
        for rule in rules_in(files, Value):
            self.kind_of_value(rule.spec.gives)
        for file in files:
            for path, spec in file.content.get("facts", {}).items():
                if "presumed" in spec:
                    rule = Rule(spec, file, f"facts.{path}")
                    self.kind(rule, "presumed.when", spec["presumed"]["when"], None, "boolean")
        for listing in rules_in(files, WorksList):
            with self.at(listing, "gives"):
                self.check_list(listing)
        for kind in (Check, *REVIEW_SECTIONS):
            for other in self.law.rules(kind):
                if other.file.region == self.region:
                    with self.at(other, ""):
                        self.check_rule(other)
        if not self.found:
            self.find_cycles()
        return self.found

    @contextmanager
    def at(self, rule: Rule[object], key: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.found += rule.blame(error, key).problems

    def kind(
        self, rule: Rule[object], key: str, written: Expression, scope: str | None, wanted: str = "any"
    ) -> Kind:
        with self.at(rule, key):
            return KindChecker(self.names, scope, self.kind_of_value).expect(
                parse(source_of(written)), wanted
            )
        return ANY

    def definition(self, name: str) -> Definition:
        if name not in self.law.values:
            raise not_among(name, self.law.values)
        return self.law.values[name]

    def kind_of_value(self, name: str) -> Kind:
        if name not in self.kinds:
            definition = self.definition(name)
            # A value may reach itself through `suppose`; real cycles are found separately.
            self.kinds[name] = ANY
            with self.at(definition.rule, ""):
                self.kinds[name] = self.check_value(definition)
        return self.kinds[name]

    def check_value(self, definition: Definition) -> Kind:
        rule, body, scope = definition.rule, definition.body, definition.scope
        in_edition = rule.written.get("editions", {}).get(self.law.edition, {})

        def key(name: str) -> str:
            return f"editions.{self.law.edition}.{name}" if name.partition(".")[0] in in_edition else name

        kinds = []
        parts: dict[str, Formula] = {"": body} | {f"first.{n}.": each for n, each in enumerate(body.first)}
        for prefix, part in parts.items():
            for name in _CONDITIONS:
                if part.writes(name):
                    self.kind(rule, key(prefix + name), getattr(part, name), scope, "boolean")
            if part.expression is not None:
                name = "value" if part.is_ is None else "is"
                kinds.append(self.kind(rule, key(prefix + name), part.expression, scope))
        if body.meanwhile is not None:
            kinds.append(self.kind(rule, key("meanwhile"), body.meanwhile, scope))
        if table := body.table:
            by = self.kind(rule, key("table.by"), table.by, scope, "text")
            for row, source in table.rows.items():
                if by.words and row not in by.words:
                    self.found += rule.blame(not_among(row, by.words), key(f"table.rows.{row}")).problems
                kinds.append(self.kind(rule, key(f"table.rows.{row}"), source, scope))
        if ranking := body.highest:
            for path in filter(None, (ranking.selects, ranking.enough)):
                self.names.fact(parse(path), None)
            if ranking.otherwise not in ranking.scale:
                raise not_among(ranking.otherwise, ranking.scale)
            kinds.append(Kind("text", frozenset(ranking.scale)))
        kind = union(kinds)
        fact = self.names.vocabulary.find(rule.spec.choices_of or "?")
        if fact and (words := kind_of_fact(fact).words):
            if strays := sorted((kind.words or words) - words):
                raise not_among(strays[0], words)
            return Kind(kind.name, words)
        # A region's version may give words that the national one does not.
        return Kind(kind.name) if rule.spec.regional else kind

    def check_list(self, rule: Rule[WorksList]) -> None:
        ranking = self.definition(rule.spec.gives).body.highest
        if not ranking:
            raise not_among(rule.spec.gives, [name for name, d in self.law.values.items() if d.body.highest])
        uses = self.names.fact(parse(ranking.selects), None).fact
        for index, entry in enumerate(rule.spec.entries):
            self.check_part(rule, f"entries.{index}.", entry, None)
            with self.at(rule, f"entries.{index}.class"):
                if entry.class_ not in ranking.scale:
                    raise not_among(entry.class_, ranking.scale)
            for use in entry.uses or ():
                if not uses.expand(use):
                    self.found += rule.blame(not_among(use, uses.choices), f"entries.{index}.uses").problems

    def check_rule(self, rule: Rule[Part]) -> None:
        spec = rule.spec
        scope = getattr(spec, "each", None)
        if isinstance(spec, Comparison):
            scope = scope or self.definition(spec.value).scope
        self.check_part(rule, "", spec, None if isinstance(spec, Mistake) else scope)
        match spec:
            case Check():
                for index, outcome in enumerate(spec.outcomes):
                    self.check_part(rule, f"outcomes.{index}.", outcome, scope)
            case Mistake():
                for name, written in spec.set.items():
                    kind = self.kind(rule, f"set.{name}", written, self.definition(name).scope)
                    require(kind, self.kind_of_value(name).name, name)
            case Doubt():
                for name in spec.of:
                    self.definition(name)
            case Inference():
                self.names.fact(parse(spec.fact), None)
                for name in spec.by:
                    self.definition(name)
            case Alternative():
                self.kind(rule, "options", spec.options, None, "list")
            case Comparison():
                declared = self.names.fact(parse(spec.declared), scope).fact
                for name in (spec.value, *(other.value for other in spec.also)):
                    require(
                        self.kind_of_value(name), "object" if declared.type == "curve" else "number", name
                    )

    def check_part(self, rule: Rule[object], prefix: str, part: Part, scope: str | None) -> None:
        for key in filter(part.writes, (*_CONDITIONS, *_EXPRESSIONS)):
            self.kind(
                rule, prefix + key, getattr(part, key), scope, "boolean" if key in _CONDITIONS else "any"
            )
        for key in filter(part.writes, _VALUE_NAMES):
            self.kind(rule, prefix + key, self.definition(getattr(part, key)).name, scope)
        for key in filter(part.writes, ("message", "note")):
            for lang in LANGUAGES:
                for placeholder in PLACEHOLDER.finditer(getattr(part, key)[lang]):
                    self.kind(rule, f"{prefix}{key}.{lang}", placeholder[1], scope)

    def find_cycles(self) -> None:
        done: set[str] = set()

        def visit(name: str, trail: list[str]) -> None:
            if name in trail:
                circle = " → ".join([*trail[trail.index(name) :], name])
                error = refusal(
                    f"is derived from itself ({circle}). Break the circle.",
                    f"deriva da sé stesso ({circle}). Interrompere il ciclo.",
                )
                self.found += self.law.values[name].rule.blame(error).problems
            elif name not in done and name in self.law.values:
                for read in sorted(self.law.values[name].reads):
                    visit(read, [*trail, name])
                done.add(name)

        for name in self.law.values:
            visit(name, [])
