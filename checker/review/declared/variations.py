"""Runs in which some values are the designer's, or are what a usual mistake makes them."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.run import Frame, Override, Run
from checker.engine.expressions.truth import Datum
from checker.model.rules.part import Expression
from checker.model.rules.review import Mistake
from checker.support.errors import InputError

Pins = dict[str, dict[str | None, Datum]]
"""Values to impose, by name and then by item. Under None, for every item."""
_NO_OPTIONS: Sequence[str | float | None] = (None,)


class Slip(NamedTuple):
    """A mistake, with one of its options and, if it is made in one item alone, that item."""

    spec: Mistake
    option: str | float | None
    key: str | None = None


def value_in(run: Run, name: str, key: str | None = None) -> Datum:
    """A value in a variation. One that leads off the data there does not apply."""
    scope = run.law.values[name].scope
    try:
        return (run.frame(scope, key) if scope else run.root).get(name)
    except InputError:
        return None


def pin(pins: Pins, run: Run, name: str, key: str | None, value: Datum) -> None:
    pins.setdefault(name, {})[key if run.law.values[name].scope else None] = value


def as_declared(run: Run, findings: Iterable[Finding]) -> Run:
    """The run with the designer's values in place of the derived ones."""
    pins: Pins = {}
    for finding in findings:
        if finding.replaces:
            pin(pins, run, finding.replaces, finding.frame.key, finding.declared)
    return run.fork(pins)


def slips_in(run: Run) -> list[Slip]:
    return [
        Slip(spec, option, frame.key)
        for spec in (rule.spec for rule in run.law.rules(Mistake))
        if spec.applies is None or run.root.evaluate(spec.applies) is True
        for frame in ([run.root, *run.each(spec.each)] if spec.each else [run.root])
        for option in spec.options or _NO_OPTIONS
    ]


def mistaken(run: Run, slip: Slip) -> Run:
    def setting(written: Expression) -> Override:
        def override(frame: Frame, otherwise: Callable[[], Datum]) -> Datum:
            if slip.key not in (None, frame.key):
                return otherwise()
            # The expression speaks of the right values, so it is evaluated in the run without the mistake.
            return run.frame(frame.scope, frame.key).evaluate(written, slip.option)

        return override

    return run.fork({name: setting(written) for name, written in slip.spec.set.items()})
