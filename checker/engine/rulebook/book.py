"""The loaded rule files."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial

from checker.engine.expressions.compiler import Compiler
from checker.engine.expressions.context import Closure
from checker.engine.expressions.forms import MATHS
from checker.engine.expressions.names import Function, Names
from checker.engine.expressions.syntax import parse, source_of
from checker.engine.rulebook.files import RuleFile, rules_in
from checker.engine.rulebook.law import Law
from checker.model.rules.facts import Choice, Terms
from checker.model.rules.law import Topic, Value
from checker.model.rules.part import Expression
from checker.model.vocabulary import build_vocabulary

STATE = "state"
"""The scope of the limit states."""


class Rulebook:
    """All the rules. `shipped_regions` are read only when a project lies in them, and `shipped_terms` when it needs them."""

    def __init__(
        self,
        files: list[RuleFile],
        shipped_regions: Mapping[str, Callable[[], list[RuleFile]]],
        functions: Mapping[str, Function],
        sha256: str,
        user_rules: Mapping[str, str],
        shipped_terms: Callable[[], list[RuleFile]] = list,
    ) -> None:
        self.sha256 = sha256
        self.user_rules = dict(user_rules)
        # Kinds are coarse, so a user's valid rule can still hand a function the wrong sort of list or
        # object. With the shipped rules alone, that would be an internal error.
        misuse = (TypeError, LookupError, AttributeError, RecursionError) if user_rules else ()
        self.faults: tuple[type[Exception], ...] = (ArithmeticError, ValueError, *misuse)
        self.acts = {key: act for file in files for key, act in file.sections.acts.items()}
        self.scopes = {key: scope for file in files for key, scope in file.sections.scopes.items()}
        facts = {path: spec for file in files for path, spec in file.content.get("facts", {}).items()}
        self.vocabulary = build_vocabulary(facts)
        for file in files:
            for path, choices in file.content.get("more_choices", {}).items():
                if fact := self.vocabulary.find(path):
                    fact.choices |= {name: Choice.read(choice) for name, choice in choices.items()}
        for path, spec in facts.items():
            if spec["type"] == "choices" and (fact := self.vocabulary.find(path)):
                fact.read_terms = partial(_terms_for, path, files, shipped_terms)
        self.names = Names(self.vocabulary, {**MATHS, **functions}, self.acts, self.scopes)
        self._files: dict[str | None, list[RuleFile]] = {}
        self._unread = dict(shipped_regions)
        self._closures: dict[tuple[str, str | None], Closure] = {}
        self._laws: dict[tuple[str | None, str | None], Law] = {}
        self._register(files)

    def _register(self, files: list[RuleFile]) -> None:
        for rule in rules_in(files, Value):
            self.names.value_scopes.setdefault(rule.spec.gives, rule.spec.each)
        for file in files:
            known = self._files.setdefault(file.region, [])
            # Two requests may read a region at the same time.
            if all(other.name != file.name for other in known):
                known.append(file)

    @cached_property
    def editions(self) -> list[str]:
        return list(dict.fromkeys(act.edition for act in self.acts.values() if act.edition))

    @property
    def limit_states(self) -> Sequence[str]:
        return self.scopes[STATE].keys

    @property
    def regions(self) -> list[str]:
        """The regions that have rules of their own."""
        return sorted({*self._unread, *(region for region in self._files if region)})

    def files_of(self, region: str | None) -> list[RuleFile]:
        """A region's own files; the national ones for `None`."""
        if region is not None and (read := self._unread.get(region)):
            self._register(read())
            self._unread.pop(region, None)
        return self._files.get(region, [])

    def all_files(self) -> list[RuleFile]:
        return [file for region in (None, *self.regions) for file in self.files_of(region)]

    def topics(self) -> list[Topic]:
        return [file.sections.topic for file in self.all_files() if file.sections.topic]

    def law(self, edition: str | None, region: str | None) -> Law:
        regional = self.files_of(region) if region else []
        key = (edition, region if regional else None)
        if key not in self._laws:
            files = self.files_of(None) + regional
            self._laws[key] = Law(files, edition, self.names, self.closure, self.faults)
        return self._laws[key]

    def closure(self, written: Expression, scope: str | None) -> Closure:
        key = (written if type(written) is str else source_of(written), scope)
        if key not in self._closures:
            self._closures[key] = Compiler(self.names, scope)(parse(source_of(written)))
        return self._closures[key]


def _terms_for(path: str, files: list[RuleFile], unread: Callable[[], list[RuleFile]]) -> list[Terms]:
    return [
        Terms.read(terms)
        for file in (*unread(), *files)
        for terms in file.content.get("terms", {}).get(path, ())
    ]
