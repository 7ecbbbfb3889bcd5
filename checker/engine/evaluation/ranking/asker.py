"""What the ranking needs from the evaluation that runs it."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from typing import Protocol

from checker.engine.expressions.truth import Datum
from checker.model.rules.part import Expression
from checker.model.vocabulary import Fact


class Asker(Protocol):
    def evaluate(self, written: Expression) -> Datum: ...

    def stated(self, path: str) -> Datum: ...

    def read_fact(self, fact: Fact, path: str, label: str) -> Datum: ...

    def assume(self, path: str, value: Datum, message: str) -> None: ...

    def answering(self, facts: Mapping[str, Datum]) -> AbstractContextManager["Asker"]: ...
