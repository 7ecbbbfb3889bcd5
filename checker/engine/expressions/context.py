"""What a compiled expression needs from the evaluation that runs it."""

import ast
from collections.abc import Callable, Iterable, Mapping
from typing import Protocol

from checker.engine.expressions.names import Names
from checker.engine.expressions.truth import Datum, Unknown
from checker.model.vocabulary import Fact


class Context(Protocol):
    """The project as a whole, or one item of a scope. What is read is noted in the trace under `label`."""

    @property
    def key(self) -> str | None: ...

    @property
    def facts(self) -> Mapping[str, Datum]:
        """By path. Looking here leaves no trace."""

    @property
    def supplied(self) -> Datum:
        """The value of `option` and `ratio`."""

    def read(self, name: str, label: str) -> Datum:
        """A value of this item, or of the whole project if it has no scope."""

    def read_fact(self, fact: Fact, path: str, label: str) -> Datum: ...

    def is_given(self, path: str) -> bool: ...

    def locate(self, path: str) -> str:
        """A path with this item's key in place of `*`."""

    def item(self, scope: str | None, key: str | None) -> "Context": ...

    def items(self, scope: str) -> "Iterable[Context] | Unknown": ...

    def pending(self, name: str) -> Unknown | None:
        """What a provisional value still waits for."""

    def standing(self, name: str) -> object:
        """The outcome of ranking the entries that give a value."""

    def has_regional_list(self, name: str) -> bool: ...

    def supposing(self, values: Mapping[str, Datum]) -> "Context": ...


Closure = Callable[[Context], Datum]


class Compiling(Protocol):
    """The compiler, as the built-in functions see it."""

    names: Names
    scope: str | None

    def __call__(self, node: ast.expr) -> Closure: ...
