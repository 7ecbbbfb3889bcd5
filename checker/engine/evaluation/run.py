"""Evaluates values on demand, recording the trace as it goes."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial

from checker.engine.evaluation.ranking import Standing, rank_entries
from checker.engine.evaluation.trace import SCALARS, Step, Trace, as_input, plain
from checker.engine.expressions.forms import DATE
from checker.engine.expressions.truth import Datum, Unknown, is_known, same
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.law import SELECTORS, Definition, Law
from checker.engine.rulebook.recipes import Basis, Way
from checker.model.rules.law import Topic
from checker.model.rules.part import Expression
from checker.model.vocabulary import ITEM, Fact
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.reasons import reason_for
from checker.support.text import Language

Override = Callable[["Frame", Callable[[], Datum]], Datum] | dict[str | None, Datum]
"""Gives a value in place of its rule: a function, whose second argument gives what the value would have
been, or the values of some items by key."""


def flatten(data: JsonMapping, prefix: str = "") -> JsonObject:
    """Every stated fact by its dotted path, sections and list items included."""
    facts: JsonObject = {}
    for key, value in data.items():
        if value is None:
            continue
        facts[prefix + key] = value
        if type(value) is list and value and type(value[0]) is dict:
            value = {str(index): item for index, item in enumerate(value)}
        if type(value) is dict:
            facts.update(flatten(value, f"{prefix}{key}."))
    return facts


def fixed(value: Datum) -> Override:
    return lambda frame, otherwise: value


def start_run(
    rulebook: Rulebook, facts: Mapping[str, Datum], lang: Language, imposed: Mapping[str, Datum] | None = None
) -> "Run":
    """A run under the project's edition and region. `imposed` values take the place of their rules."""
    overrides = {name: fixed(value) for name, value in (imposed or {}).items()}
    selecting = Run(rulebook.law(None, None), facts, lang, overrides, traced=False)
    edition, region = (value if is_known(value := selecting.root.get(name)) else None for name in SELECTORS)
    selecting.release()
    return Run(rulebook.law(edition, region), facts, lang, overrides)


class Run:
    """One evaluation of a law on a project's facts, or a what-if variation of one."""

    def __init__(
        self,
        law: Law,
        facts: Mapping[str, Datum],
        lang: Language = "en",
        overrides: Mapping[str, Override] | None = None,
        parent: "Run | None" = None,
        traced: bool = True,
    ) -> None:
        self.law = law
        self.lang = lang
        self.trace: Trace = parent.trace if parent else Trace(lang, law.worded)
        """A variation adds nothing to it."""
        self._facts = facts
        self._overrides = overrides or {}
        self._parent = parent
        self._is_traced = traced
        self._forks: list[Run] = []
        self._supplied: Datum = None
        self._standings: dict[str, Standing] = {}
        self._inputs: JsonObject = {}
        self._sources: dict[str, str] = {}
        self.root = Frame(self, None, None)
        self._frames: dict[tuple[str | None, str | None], Frame] = {(None, None): self.root}
        self._scopes: dict[str, list[Frame]] = {}

    def stated(self, path: str) -> Datum:
        """A fact as the project states it, or None. The trace does not note it."""
        return self._facts.get(path)

    def raises(self, topic: Topic | None) -> bool:
        return topic is None or not self._facts.keys().isdisjoint(topic.raised_by)

    def frame(self, scope: str | None, key: str | None) -> "Frame":
        place, frames = (scope, key), self._frames
        if place not in frames:
            frames[place] = Frame(self, scope, key)
        return frames[place]

    def each(self, scope: str | None) -> "list[Frame]":
        if scope is None:
            return [self.root]
        if scope not in self._scopes:
            spec = self.law.names.scopes[scope]
            keys = spec.keys or map(str, range(len(self._facts.get(spec.over or "", ()))))
            self._scopes[scope] = [self.frame(scope, key) for key in keys]
        return self._scopes[scope]

    def provisional(self) -> Iterator[tuple[str, Unknown]]:
        """The path of each provisional value, and what it waits for."""
        for frame in self._frames.values():
            yield from ((frame.path(name), unknown) for name, unknown in frame._pending.items())

    def fork(self, overrides: Mapping[str, Override]) -> "Run":
        """The same project with some values replaced. What they do not reach is taken from this run."""
        if not overrides:
            return self
        fork = Run(self.law, self._facts, self.lang, overrides, self, traced=False)
        self._forks.append(fork)
        return fork

    def refork(self, overrides: Mapping[str, Override]) -> None:
        """Makes this fork another of the same run, which costs less than a new one."""
        assert self._parent and overrides
        self._overrides = overrides
        self._standings.clear()
        for frame in self._frames.values():
            frame._values, frame._pending = {}, {}

    def supposing(self, values: Mapping[str, Datum]) -> "Run":
        return self.fork({name: fixed(value) for name, value in values.items()})

    def restating(
        self, facts: Mapping[str, Datum], imposed: Mapping[str, Datum] | None = None, traced: bool = True
    ) -> "Run":
        """A run of its own, under the same law, with some facts changed or added."""
        overrides = {**self._overrides, **{name: fixed(value) for name, value in (imposed or {}).items()}}
        return Run(self.law, {**self._facts, **facts}, self.lang, overrides, traced=traced)

    @contextmanager
    def watching(self) -> Iterator[tuple[JsonObject, dict[str, str]]]:
        """Gives the inputs that are read meanwhile, and the path of each."""
        outer = self._inputs, self._sources
        self._inputs, self._sources = {}, {}
        try:
            yield self._inputs, self._sources
        finally:
            self._inputs, self._sources = outer

    def release(self) -> None:
        """Frees the run now: its frames refer back to it, and would otherwise wait for the garbage collector."""
        if self.__dict__:
            self.release_forks()
            for frame in self._frames.values():
                frame._values.clear()
            self.__dict__.clear()

    def release_forks(self) -> None:
        while self._forks:
            self._forks.pop().release()


class Frame:
    """The values of the project as a whole, or of one item of a scope. Expressions run against it."""

    __slots__ = ("_definitions", "_pending", "_values", "facts", "key", "paths", "run", "scope")

    def __init__(self, run: Run, scope: str | None, key: str | None) -> None:
        self.run = run
        self.scope = scope
        self.key = key
        self.facts = run._facts
        self._definitions = run.law.values
        self._values: dict[str, Datum] = {}
        self._pending: dict[str, Unknown] = {}
        self.paths = run.law.paths(scope, key)
        """Where the result holds each of this item's own values."""

    def get(self, name: str) -> Datum:
        """A value of this item, or of the whole project if it has no scope."""
        home = self if name in self.paths else self.run.root
        values = home._values
        if name not in values:
            values[name] = home._varied(name) if self.run._overrides else home._derive(name)
        return values[name]

    def evaluate(self, written: Expression, supplied: Datum = None) -> Datum:
        law = self.run.law
        self.run._supplied = supplied
        try:
            return law.closure(written, self.scope)(self)
        except InputError:
            raise
        except law.faults as error:
            raise refusal(
                f"the expression {written} cannot be computed for this project ({error}). Check its rule.",
                f"l'espressione {written} non è calcolabile per questo progetto ({reason_for(error).it}). "
                "Controllarne la regola.",
            ) from None

    def path(self, name: str) -> str:
        """Where the result holds a value."""
        return self.paths.get(name) or self.run.root.paths[name]

    def locate(self, path: str) -> str:
        return path if self.key is None else path.replace(ITEM, self.key)

    # What expressions need: see `expressions.context`.

    @property
    def supplied(self) -> Datum:
        return self.run._supplied

    def read(self, name: str, label: str) -> Datum:
        run = self.run
        home = self if name in self.paths else run.root
        values = home._values
        if name in values:
            value = values[name]
        else:
            value = values[name] = home._varied(name) if run._overrides else home._derive(name)
        if run._is_traced:
            path = run._sources[label] = home.paths[name]
            run._inputs[label] = value if type(value) in SCALARS else as_input(value, path)
        return value

    def read_fact(self, fact: Fact, path: str, label: str) -> Datum:
        run, spec = self.run, fact.spec
        value = self.facts.get(path)
        if type(value) is Unknown or (value is None and spec.at_most):
            return self._bounded(fact, Unknown(path) if value is None else value)
        if value is None:
            if not spec.writes("default"):
                return None if spec.derived else Unknown(path)
            value, source = spec.default, "assumptions." + path
            if spec.assumed and run._is_traced:
                run.trace.assume(path, value, spec.assumed[run.lang])
        else:
            source = path if spec.derived else "project." + path
        if run._is_traced:
            run._inputs[label] = value if type(value) in SCALARS else as_input(value, source)
            run._sources[label] = source
        return value

    def _bounded(self, fact: Fact, unknown: Unknown) -> Unknown:
        path = fact.spec.at_most or ""
        if (limit := self.run._facts.get(path)) is None or not (other := self.run.law.vocabulary.find(path)):
            return unknown
        return unknown.within(
            None, limit.bounds[1] if type(limit) is Unknown else self.read_fact(other, path, path)
        )

    def is_given(self, path: str) -> bool:
        return path in self.facts and type(self.facts[path]) is not Unknown

    def item(self, scope: str | None, key: str | None) -> "Frame":
        return self.run.frame(scope, key)

    def items(self, scope: str) -> "Iterable[Frame] | Unknown":
        return self.run.each(scope) or Unknown(self.run.law.names.scopes[scope].over or scope)

    def pending(self, name: str) -> Unknown | None:
        return (self if name in self.paths else self.run.root)._pending.get(name)

    def standing(self, name: str) -> Standing | None:
        run: Run | None = self.run
        while run and name not in run._standings:
            run = run._parent
        return run._standings[name] if run else None

    def has_regional_list(self, name: str) -> bool:
        listings = self.run.law.lists.get(name, ())
        return any(each.is_regional and each.in_force(self.run.stated(DATE)) for each in listings)

    def supposing(self, values: Mapping[str, Datum]) -> "Frame":
        return self.run.supposing(values).frame(self.scope, self.key)

    # What the ranking needs: see `ranking.Asker`.

    def stated(self, path: str) -> Datum:
        return self.run.stated(path)

    def assume(self, path: str, value: Datum, message: str) -> None:
        if self.run._is_traced:
            self.run.trace.assume(path, value, message)

    @contextmanager
    def answering(self, facts: Mapping[str, Datum]) -> Iterator["Frame"]:
        """A frame in which some facts are stated otherwise, and which leaves no trace."""
        run = self.run.restating(facts, traced=False)
        yield run.frame(self.scope, self.key)
        run.release()

    def _varied(self, name: str) -> Datum:
        run = self.run
        overrides, parent = run._overrides, run._parent
        if parent is None or name in overrides or not self._definitions[name].upstream.isdisjoint(overrides):
            return self._overridden(name, run)
        return (parent.frame(self.scope, self.key) if self.scope else parent.root).get(name)

    def _overridden(self, name: str, layer: Run | None) -> Datum:
        """A value under the overrides of `layer` and of the runs it was forked from."""
        while layer is not None:
            if name in layer._overrides:
                override = layer._overrides[name]
                if not isinstance(override, dict):
                    return override(self, partial(self._overridden, name, layer._parent))
                if self.key in override:
                    return override[self.key]
            layer = layer._parent
        return self._derive(name)

    def _derive(self, name: str) -> Datum:
        run, definition = self.run, self._definitions[name]
        if definition.topic and not run.raises(definition.topic):
            return None
        recipe = definition.recipe
        outer_inputs, outer_sources = run._inputs, run._sources
        run._inputs, run._sources = {}, {}
        try:
            if recipe.applies and (applies := recipe.applies(self)) is not True:
                return applies if type(applies) is Unknown else None
            if way := recipe.sole:
                value = way.value(self)
            elif recipe.by:
                key = recipe.by(self)
                way = None if type(key) is Unknown else recipe.rows.get(key)
                value = way.value(self) if way else key if type(key) is Unknown else None
            elif definition.body.highest:
                return self._rank(definition)
            else:
                value, way = self._first(recipe.branches)
            if type(value) is Unknown:
                way = recipe.meanwhile
                if way is None or not is_known(provisional := way.value(self)):
                    return value
                self._pending[name], value = value, provisional
            if way and value is not None and run._is_traced:
                self._record(name, value, way)
            return value
        except InputError:
            raise
        except run.law.faults as error:
            raise _not_computable(definition, error, run._inputs) from None
        finally:
            run._inputs, run._sources = outer_inputs, outer_sources

    def _first(self, branches: list[Way]) -> tuple[Datum, Way | None]:
        for branch in branches:
            holds = True if branch.test is None else branch.test(self)
            if holds is True:
                return branch.value(self), branch
            if type(holds) is Unknown:
                # The question is pointless when the later branches give the same value anyway.
                otherwise, later = self._first(branches[branches.index(branch) + 1 :])
                if type(otherwise) is not Unknown and same(branch.value(self), otherwise):
                    return otherwise, later
                return holds, None
        return None, None

    def _rank(self, definition: Definition) -> str:
        run = self.run
        standing = run._standings[definition.name] = rank_entries(self, definition, run.lang)
        if standing.pending is not None:
            self._pending[definition.name] = standing.pending
        if run._is_traced:
            basis = Basis(standing.formula, standing.citations + definition.citations, standing.readings)
            self._record(definition.name, standing.level, basis)["entries"] = standing.entries
        return standing.level

    def _record(self, name: str, value: Datum, basis: Basis) -> Step:
        run, path = self.run, self.paths[name]
        step = run.trace.steps[path] = {
            "value": path,
            "rule": name,
            "formula": basis.formula,
            "inputs": run._inputs,
            "sources": run._sources,
            "result": value if type(value) in SCALARS else plain(value),
            "citations": basis.citations,
        }
        if name in self._pending:
            step["provisional"] = True
        if basis.condition:
            step["condition"] = basis.condition
        if basis.assumes:
            run.trace.assume(self.locate(basis.assumes.fact), step["result"], basis.assumes[run.lang])
        for reading in basis.readings:
            run.trace.note_reading(name, reading)
        return step


def _not_computable(definition: Definition, error: Exception, inputs: JsonObject) -> InputError:
    name, shown = definition.name, inputs or ", ".join(sorted(definition.reads))
    problem = refusal(
        f"{name} cannot be computed for this project ({error}). Check its inputs: {shown}.",
        f"{name} non è calcolabile per questo progetto ({reason_for(error).it}). Controllarne i dati: {shown}.",
    )
    return definition.rule.blame(problem)
