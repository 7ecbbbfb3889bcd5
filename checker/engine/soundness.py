"""Static checks of the expressions under every edition and region: names, types, words and cycles."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from checker.engine.evaluation import SELECTORS
from checker.engine.kinds import ANY, Kind, KindChecker, kind_of_fact, not_among, require, union
from checker.engine.law import Definition, Law, law_for
from checker.engine.messages import placeholders
from checker.engine.rulebook import REVIEW_SECTIONS, Rule, Rulebook, Spec, rules_in
from checker.engine.syntax import parse, source_of
from checker.support.errors import InputError, Problem, refusal
from checker.support.text import LANGUAGES

_CONDITIONS = ("applies", "when", "threshold")
_EXPRESSIONS = ("declared", "expected", "needs")
_VALUE_NAMES = ("cites_from", "replaces", "diagnoses", "varies", "derived_from")


def law_problems(rulebook: Rulebook) -> Iterator[Problem]:
    for region in (None, *rulebook.regions):
        for edition in rulebook.editions:
            yield from _Audit(law_for(rulebook, edition, region), region).problems()


def kind_checker(law: Law, scope: str | None) -> KindChecker:
    """Checks single expressions against a law that is already sound."""
    return KindChecker(law.rulebook.names, scope, _Audit(law, None).kind_of_value)


class _Audit:
    def __init__(self, law: Law, region: str | None) -> None:
        self.law = law
        self.region = region
        self.names = law.rulebook.names
        self.found: list[Problem] = []
        self.kinds: dict[str, Kind] = {}

    def problems(self) -> list[Problem]:
        files = self.law.rulebook.files_of(self.region)
        if absent := [name for name in SELECTORS if name not in self.law.values]:
            return list(self.names.no_such_name(absent[0]).problems)
        for rule in rules_in(files, "values"):
            self.kind_of_value(rule.spec["gives"])
        for rule in rules_in(files, "lists"):
            with self.at(rule, "gives"):
                self.check_list(rule)
        for section in ("checks", *REVIEW_SECTIONS):
            for rule in self.law.rules(section):
                if rule.file.region == self.region:
                    self.check_rule(rule, section)
        if not self.found:
            self.find_cycles()
        return self.found

    @contextmanager
    def at(self, rule: Rule, key: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.found += rule.blame(error, key).problems

    def kind(self, rule: Rule, key: str, written: Any, scope: str | None, wanted: str = "any") -> Kind:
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
        in_edition = rule.spec.get("editions", {}).get(self.law.edition, {})

        def key(name: str) -> str:
            return f"editions.{self.law.edition}.{name}" if name.partition(".")[0] in in_edition else name

        kinds = []
        for prefix, part in [
            ("", body),
            *((f"first.{n}.", branch) for n, branch in enumerate(body.get("first", ()))),
        ]:
            for name in _CONDITIONS:
                if name in part:
                    self.kind(rule, key(prefix + name), part[name], scope, "boolean")
            written = {name: part[name] for name in ("value", "meanwhile") if name in part}
            written |= {"is": repr(part["is"])} if "is" in part else {}
            kinds += [self.kind(rule, key(prefix + name), source, scope) for name, source in written.items()]
        if table := body.get("table"):
            by = self.kind(rule, key("table.by"), table["by"], scope, "text")
            for row, source in table["rows"].items():
                if by.words and row not in by.words:
                    self.found += rule.blame(not_among(row, by.words), key(f"table.rows.{row}")).problems
                kinds.append(self.kind(rule, key(f"table.rows.{row}"), source, scope))
        if ranking := body.get("highest"):
            self.names.fact(parse(ranking["selects"]), None)
            if ranking["otherwise"] not in ranking["scale"]:
                raise not_among(ranking["otherwise"], ranking["scale"])
            kinds.append(Kind("text", frozenset(ranking["scale"])))
        kind = union(kinds)
        fact = self.names.vocabulary.find(rule.spec.get("choices_of", "?"))
        if fact and (words := kind_of_fact(fact).words):
            if strays := sorted((kind.words or words) - words):
                raise not_among(strays[0], words)
            return Kind(kind.name, words)
        # A region's version may give words that the national one does not.
        return Kind(kind.name) if rule.spec.get("regional") else kind

    def check_list(self, rule: Rule) -> None:
        ranking = self.definition(rule.spec["gives"]).body.get("highest")
        if not ranking:
            raise not_among(
                rule.spec["gives"], [name for name, d in self.law.values.items() if "highest" in d.body]
            )
        uses = self.names.fact(parse(ranking["selects"]), None).fact
        for index, entry in enumerate(rule.spec["entries"]):
            self.check_part(rule, f"entries.{index}.", entry, None)
            with self.at(rule, f"entries.{index}.class"):
                if entry["class"] not in ranking["scale"]:
                    raise not_among(entry["class"], ranking["scale"])
            for use in entry.get("uses", ()):
                if not uses.expand(use):
                    self.found += rule.blame(not_among(use, uses.choices), f"entries.{index}.uses").problems

    def check_rule(self, rule: Rule, section: str) -> None:
        spec = rule.spec
        with self.at(rule, ""):
            scope = self.definition(spec["value"]).scope if section == "comparisons" else spec.get("each")
            self.check_part(rule, "", spec, scope)
            for index, outcome in enumerate(spec.get("outcomes", ())):
                self.check_part(rule, f"outcomes.{index}.", outcome, scope)
            for name, written in spec.get("set", {}).items():
                kind = self.kind(rule, f"set.{name}", written, self.definition(name).scope)
                require(kind, self.kind_of_value(name).name, name)
            for name in spec.get("of", ()):
                self.definition(name)
            if section == "alternatives":
                self.kind(rule, "options", spec["options"], None, "list")
            if section == "comparisons":
                declared = self.names.fact(parse(spec["declared"]), scope).fact
                for name in (spec["value"], *(other["value"] for other in spec.get("also", ()))):
                    require(
                        self.kind_of_value(name), "object" if declared.type == "curve" else "number", name
                    )

    def check_part(self, rule: Rule, prefix: str, part: Spec, scope: str | None) -> None:
        for key in (*_CONDITIONS, *_EXPRESSIONS):
            if key in part:
                self.kind(rule, prefix + key, part[key], scope, "boolean" if key in _CONDITIONS else "any")
        for key in _VALUE_NAMES:
            if key in part:
                self.kind(rule, prefix + key, self.definition(part[key]).name, scope)
        for key in ("message", "note"):
            for lang in LANGUAGES if key in part else ():
                for source in placeholders(part[key][lang]):
                    self.kind(rule, f"{prefix}{key}.{lang}", source, scope)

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
