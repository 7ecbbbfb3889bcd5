"""The other ways in which a designer may have computed: lawful, rounded, or mistaken."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.run import Frame, Override, Run
from checker.engine.expressions.truth import is_known
from checker.model.rules.review import Alternative, Comparison, Mistake
from checker.support.errors import InputError


class Variant(NamedTuple):
    run: Run
    changed: tuple[str, ...] = ()
    """The ids of the alternatives taken."""


class Slip(NamedTuple):
    """A mistake, with one of its options."""

    spec: Any
    option: Any


def value_in(run: Run, frame: Frame, name: str, overrides_of: Run | None = None) -> Any:
    """A value in another run. One that leads off the data there does not apply.

    With `overrides_of`, the run's own overrides reach the value's inputs but not the value itself.
    """
    home = run.frame(frame.scope, frame.key)
    try:
        return (
            (home if name in home._paths else run.root)._overridden(name, overrides_of)
            if overrides_of
            else home.get(name)
        )
    except InputError:
        return None


class Variations:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.law = run.law
        self._forks: dict[Hashable, Run] = {}

    def _fork(self, run: Run, key: Hashable, overrides: Callable[[], dict[str, Override]]) -> Run:
        if (run, key) not in self._forks:
            self._forks[run, key] = run.fork(overrides())
        return self._forks[run, key]

    @cached_property
    def lawful(self) -> list[Variant]:
        """Every combination of the lawful alternatives, the project's own first."""
        variants = [Variant(self.run)]
        for rule in self.law.rules(Alternative):
            spec = rule.spec
            if spec.applies and self.run.root.evaluate(spec.applies) is not True:
                continue
            for run, changed in list(variants):
                try:
                    options, current = run.root.evaluate(spec.options), run.root.get(spec.varies)
                except InputError:
                    continue
                variants += (
                    Variant(run.supposing({spec.varies: option}), (*changed, spec.id))
                    for option in (options if is_known(options) else ())
                    if option != current
                )
        return variants

    def lawful_for(self, names: Sequence[str]) -> Iterator[Variant]:
        yield Variant(self.run)
        varied = {rule.spec.id: rule.spec.varies for rule in self.law.rules(Alternative)}
        reach = frozenset().union(*map(self.law.upstream, names))
        if not reach.isdisjoint(varied.values()):
            yield from self.lawful[1:]

    def as_declared(self, run: Run, findings: Sequence[Finding]) -> Run:
        """The run with the designer's values in place of the derived ones."""

        def overrides() -> dict[str, Override]:
            declared: dict[str, dict[str | None, Any]] = {}
            for finding in findings:
                declared.setdefault(str(finding.replaces), {})[finding.frame.key] = finding.declared
            return {name: _by_item(values) for name, values in declared.items()}

        return self._fork(run, tuple(map(id, findings)), overrides) if findings else run

    def rounded(self, run: Run, inputs_only: bool) -> Run:
        """The run with values rounded as reports print them before they are used further."""

        def overrides() -> dict[str, Override]:
            specs = (rule.spec for rule in self.law.rules(Comparison))
            return {
                spec.value: _rounding(spec.printed_decimals or spec.decimals)
                for spec in specs
                if spec.input or not inputs_only
            }

        return self._fork(run, ("rounded", inputs_only), overrides)

    @cached_property
    def slips(self) -> list[Slip]:
        return [
            Slip(rule.spec, option)
            for rule in self.law.rules(Mistake)
            if not rule.spec.applies or self.run.root.evaluate(rule.spec.applies) is True
            for option in rule.spec.options or [""]
        ]

    def slips_reaching(self, names: Sequence[str]) -> list[Slip]:
        reach = frozenset(names).union(*map(self.law.upstream, names))
        return [slip for slip in self.slips if not reach.isdisjoint(slip.spec.set)]

    def mistaken(self, run: Run, slip: Slip) -> Run:
        def setting(written: Any) -> Override:
            # The expression speaks of the right values, so it is evaluated in the run without the mistake.
            def override(frame: Frame, otherwise: Callable[[], Any]) -> Any:
                return run.frame(frame.scope, frame.key).evaluate(written, slip.option)

            return override

        key = (slip.spec.id, slip.option)
        return self._fork(run, key, lambda: {name: setting(value) for name, value in slip.spec.set.items()})


def _by_item(values: dict[str | None, Any]) -> Override:
    return lambda frame, otherwise: values[frame.key] if frame.key in values else otherwise()


def _rounding(decimals: int) -> Override:
    return lambda frame, otherwise: round(value, decimals) if type(value := otherwise()) is float else value
