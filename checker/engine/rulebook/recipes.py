"""A value's rule, compiled."""

from collections.abc import Callable, Sequence
from typing import TypedDict

from checker.engine.expressions.context import Closure, Context
from checker.engine.expressions.syntax import source_of
from checker.engine.expressions.truth import Datum
from checker.model.rules.law import Assumes, Body, Branch, Cited
from checker.model.rules.part import Bilingual, Expression


class Citation(TypedDict):
    act: str
    clause: str
    verified: bool


class Basis:
    """What the trace says of how a value was given."""

    __slots__ = ("assumes", "citations", "condition", "formula", "readings")

    def __init__(self, formula: str, citations: list[Citation], readings: Sequence[Bilingual]) -> None:
        self.formula = formula
        self.citations = citations
        self.readings = readings
        self.condition: str | None = None
        self.assumes: Assumes | None = None


class Way(Basis):
    """One way of giving a value."""

    __slots__ = ("test", "value")

    value: Closure
    test: Closure | None


class Recipe:
    __slots__ = ("applies", "branches", "by", "meanwhile", "rows", "sole")

    def __init__(
        self, body: Body, compiled: Callable[[Expression], Closure], cite: Callable[[Cited], list[Citation]]
    ) -> None:
        def way(
            written: Expression | None, branch: Branch | None = None, condition: str | None = None
        ) -> Way:
            assert written is not None
            readings = [part.reading for part in (body, branch) if part and part.reading]
            made = Way(source_of(written), (branch and cite(branch)) or cite(body), readings)
            made.test, made.condition = None, condition

            # Most branches are never taken, so each is compiled when it first is.
            def first_use(frame: Context) -> Datum:
                made.value = compiled(made.formula)
                return made.value(frame)

            made.value = first_use
            if branch:
                made.assumes = branch.assumes
                if branch.when is not None:
                    made.test, made.condition = compiled(branch.when), source_of(branch.when)
            return made

        self.applies = None if body.applies is None else compiled(body.applies)
        self.sole = None if body.expression is None else way(body.expression)
        self.branches = [way(branch.expression, branch) for branch in body.first]
        self.meanwhile = None if body.meanwhile is None else way(body.meanwhile)
        self.by: Closure | None = None
        self.rows: dict[str, Way] = {}
        if table := body.table:
            self.by = compiled(table.by)
            for key, value in table.rows.items():
                self.rows[key] = way(value, None, f"{source_of(table.by)} == {key!r}")
