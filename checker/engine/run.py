"""Evaluates values on demand, recording the trace as it goes."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from checker.engine.law import Basis, Branch, Definition, Law, Recipe
from checker.engine.ranking import Standing, rank_entries
from checker.engine.rulebook import Spec
from checker.engine.truth import Unknown, is_known, same
from checker.model.vocabulary import ITEM, Fact
from checker.support.errors import InputError, refusal
from checker.support.text import Language

Override = Callable[["Frame", Callable[[], Any]], Any]
"""Gives a value in place of its rule; its second argument gives what the value would have been."""

_SCALARS = frozenset((float, int, str, bool, type(None)))
_LONGEST_LIST_INPUT = 12


def plain(value: Any) -> Any:
    """A value as JSON data. Objects that functions return have a `to_json`."""
    if type(value) in _SCALARS or type(value) is dict:
        return value
    if type(value) is list:
        return [plain(item) for item in value] if value and hasattr(value[0], "to_json") else value
    return None if type(value) is Unknown else value.to_json()


def _as_input(value: Any, path: str) -> Any:
    if type(value) is Unknown:
        return None
    if type(value) is list and len(value) <= _LONGEST_LIST_INPUT and _SCALARS.issuperset(map(type, value)):
        return value
    return {"see": path}


def flatten(data: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """Every stated fact by its dotted path, sections and list items included."""
    facts: dict[str, Any] = {}
    for key, value in data.items():
        if value is None:
            continue
        facts[prefix + key] = value
        if type(value) is list and value and type(value[0]) is dict:
            value = {str(index): item for index, item in enumerate(value)}
        if type(value) is dict:
            facts.update(flatten(value, f"{prefix}{key}."))
    return facts


class Run:
    """One evaluation of a law on a project's facts, or a what-if variation of one."""

    def __init__(
        self,
        law: Law,
        facts: dict[str, Any],
        lang: Language = "en",
        overrides: Mapping[str, Override] | None = None,
        parent: "Run | None" = None,
    ) -> None:
        self.law = law
        self.facts = facts
        self.lang = lang
        self.overrides = overrides or {}
        self.parent = parent
        self.is_varied = bool(parent or overrides)
        self.option: Any = None
        self.root = Frame(self, None, None)
        self.steps: dict[str, dict[str, Any]] = {}
        self.assumptions: dict[str, dict[str, Any]] = {}
        self.readings: dict[str, str] = {}
        self.standings: dict[str, Standing] = {}
        self.inputs: dict[str, Any] = {}
        self.sources: dict[str, str] = {}
        self.scopes: dict[str, dict[str, Frame] | Unknown] = {}

    def fork(self, overrides: Mapping[str, Override]) -> "Run":
        """The same project with some values replaced. What they do not reach is taken from this run."""
        return Run(self.law, self.facts, self.lang, overrides, self)

    def supposing(self, values: Mapping[str, Any]) -> "Run":
        return self.fork({name: fixed(value) for name, value in values.items()})

    def frames(self, scope: str) -> "dict[str, Frame] | Unknown":
        if scope not in self.scopes:
            spec = self.law.rulebook.names.scopes[scope]
            keys = spec.get("keys") or map(str, range(len(self.facts.get(spec["over"], ()))))
            self.scopes[scope] = {key: Frame(self, scope, key) for key in keys} or Unknown(spec["over"])
        return self.scopes[scope]

    def each(self, scope: str | None) -> "Iterable[Frame]":
        if scope is None:
            return (self.root,)
        frames = self.scopes.get(scope)
        frames = self.frames(scope) if frames is None else frames
        return () if isinstance(frames, Unknown) else frames.values()

    def release(self) -> None:
        """Frees the run now: its frames refer back to it, and would otherwise wait for the garbage collector."""
        self.__dict__.clear()

    def frame(self, scope: str | None, key: str | None) -> "Frame":
        if scope is None or key is None:
            return self.root
        frames = self.frames(scope)
        assert not isinstance(frames, Unknown)
        return frames[key]

    def raises(self, topic: Spec | None) -> bool:
        return topic is None or not self.facts.keys().isdisjoint(topic["raised_by"])

    def read_fact(self, fact: Fact, path: str, label: str) -> Any:
        value = self.facts.get(path)
        source = "project." + path
        if value is None:
            if "default" not in fact.spec:
                return None if "derived" in fact.spec else Unknown(path)
            value, source = fact.spec["default"], "assumptions." + path
            if "assumed" in fact.spec:
                self.assume(path, value, fact.spec["assumed"])
        elif "derived" in fact.spec:
            source = path
        self.inputs[label] = value if type(value) in _SCALARS else _as_input(value, source)
        self.sources[label] = source
        return value

    def assume(self, path: str, value: Any, text: Spec) -> None:
        self.assumptions[path] = {"fact": path, "value": value, "message": text[self.lang]}

    def note_reading(self, rule: str, text: Spec) -> None:
        self.readings.setdefault(text[self.lang], rule)


def fixed(value: Any) -> Override:
    return lambda frame, otherwise: value


class Frame:
    """The values of the project as a whole, or of one item of a scope."""

    __slots__ = ("definitions", "key", "paths", "pending", "run", "scope", "values")

    def __init__(self, run: Run, scope: str | None, key: str | None) -> None:
        self.run = run
        self.definitions = run.law.values
        self.scope = scope
        self.key = key
        self.values: dict[str, Any] = {}
        self.pending: dict[str, Unknown] = {}
        self.paths = run.law.paths(scope, key)

    def home(self, name: str) -> "Frame":
        """The frame that holds a value, as seen from this one."""
        return self if self.definitions[name].scope else self.run.root

    def locate(self, path: str) -> str:
        return path if self.key is None else path.replace(ITEM, self.key)

    def evaluate(self, written: Any) -> Any:
        rulebook = self.run.law.rulebook
        try:
            return rulebook.closure(written, self.scope)(self)
        except InputError:
            raise
        except rulebook.faults as error:
            raise refusal(
                f"the expression {written} cannot be computed for this project ({error}). Check its rule.",
                f"l'espressione {written} non è calcolabile per questo progetto ({error}). Controllarne la regola.",
            ) from None

    def read(self, name: str, label: str) -> Any:
        """A value, noted as an input of the one being derived."""
        run, values = self.run, self.values
        if name in values:
            value = values[name]
        elif run.is_varied:
            value = self.get(name)
        else:
            value = values[name] = self.derive(name)
        path = self.paths[name]
        run.inputs[label] = value if type(value) in _SCALARS else _as_input(value, path)
        run.sources[label] = path
        return value

    def get(self, name: str) -> Any:
        if name not in self.values:
            run = self.run
            if not run.is_varied:
                value = self.derive(name)
            elif (
                run.parent and name not in run.overrides and run.law.upstream(name).isdisjoint(run.overrides)
            ):
                value = run.parent.frame(self.scope, self.key).get(name)
            else:
                value = self.overridden(name, run)
            self.values[name] = value
        return self.values[name]

    def overridden(self, name: str, layer: Run | None) -> Any:
        """A value under the overrides of `layer` and of the runs it was forked from."""
        while layer is not None and name not in layer.overrides:
            layer = layer.parent
        if layer is None:
            return self.derive(name)
        below = layer.parent
        return layer.overrides[name](self, lambda: self.overridden(name, below))

    def derive(self, name: str) -> Any:
        run, definition = self.run, self.definitions[name]
        if definition.topic and not run.raises(definition.topic):
            return None
        recipe = definition.recipe
        if recipe is None:
            recipe = definition.recipe = Recipe(definition)
        outer_inputs, outer_sources = run.inputs, run.sources
        run.inputs, run.sources = {}, {}
        try:
            if recipe.applies and (applies := recipe.applies(self)) is not True:
                return applies if type(applies) is Unknown else None
            if branch := recipe.sole_branch:
                value = branch.value(self)
            elif recipe.by:
                key = recipe.by(self)
                branch = None if type(key) is Unknown else recipe.rows.get(key)
                value = branch.value(self) if branch else key if type(key) is Unknown else None
            elif "highest" in definition.body:
                return self._rank(definition)
            else:
                value, branch = self._first(recipe.branches)
            if type(value) is Unknown:
                branch = recipe.meanwhile
                if branch is None or not is_known(provisional := branch.value(self)):
                    return value
                self.pending[name], value = value, provisional
            if branch and value is not None and run.parent is None:
                self._record(name, value, branch)
            return value
        except InputError:
            raise
        except run.law.rulebook.faults as error:
            raise _not_computable(definition, error, run.inputs) from None
        finally:
            run.inputs, run.sources = outer_inputs, outer_sources

    def _first(self, branches: list[Branch]) -> tuple[Any, Branch | None]:
        for at, branch in enumerate(branches):
            holds = True if branch.test is None else branch.test(self)
            if holds is True:
                return branch.value(self), branch
            if type(holds) is Unknown:
                # The question is pointless when the later branches give the same value anyway.
                otherwise, later = self._first(branches[at + 1 :])
                if type(otherwise) is not Unknown and same(branch.value(self), otherwise):
                    return otherwise, later
                return holds, None
        return None, None

    def _rank(self, definition: Definition) -> str:
        standing = self.run.standings[definition.name] = rank_entries(self, definition)
        if standing.pending is not None:
            self.pending[definition.name] = standing.pending
        if self.run.parent is None:
            formula = f"highest({definition.body['highest']['selects']})"
            basis = Basis(formula, standing.citations + definition.citations, standing.readings)
            self._record(definition.name, standing.level, basis)["entries"] = standing.entries
        return standing.level

    def _record(self, name: str, value: Any, basis: Basis) -> dict[str, Any]:
        run, path = self.run, self.paths[name]
        step = run.steps[path] = {
            "value": path,
            "rule": name,
            "formula": basis.formula,
            "inputs": run.inputs,
            "sources": run.sources,
            "result": value if type(value) in _SCALARS else plain(value),
            "citations": basis.citations,
        }
        if name in self.pending:
            step["provisional"] = True
        if basis.condition:
            step["condition"] = basis.condition
        if basis.assumes:
            run.assume(self.locate(basis.assumes["fact"]), step["result"], basis.assumes)
        for reading in basis.readings:
            run.note_reading(name, reading)
        return step


def _not_computable(definition: Definition, error: Exception, inputs: dict[str, Any]) -> InputError:
    name = definition.name
    problem = refusal(
        f"{name} cannot be computed for this project ({error}). Check its inputs: {inputs}.",
        f"{name} non è calcolabile per questo progetto ({error}). Controllarne i dati: {inputs}.",
    )
    return definition.rule.blame(problem)
