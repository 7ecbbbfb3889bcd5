"""What the names in an expression refer to."""

import ast
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.engine.expressions.syntax import is_call
from checker.model.rules.law import Act, Scope
from checker.model.vocabulary import ITEM, Fact
from checker.support.errors import InputError, refusal
from checker.support.text import nearest

PROJECT = "project"
"""Prefixes the project's top-level keys, which would otherwise clash with values: `project.edition`."""
SUPPLIED = ("option", "ratio")
"""Set by the engine: the option of a mistake being tried, and a doubted number over the computed one."""
LITERALS = {"true": True, "false": False, "none": None}


class Function(NamedTuple):
    """A Python function that rules may call.

    `takes` and `gives` are kinds (see `kinds`). An argument whose kind ends in `?` may be not
    applicable; any other makes the call not applicable. `...` repeats the kind before it.
    """

    call: Callable[..., Any]
    takes: str
    gives: str


class ValueName(NamedTuple):
    name: str
    scope: str | None
    key: str | None = None
    """Set when the item is named, as in `SLV.ag`."""


class FactName(NamedTuple):
    fact: Fact
    path: str
    """With `*` in place of the key, when it depends on the item being evaluated."""


class ScopeKey(NamedTuple):
    scope: str


@dataclass
class Names:
    """Everything that expressions can refer to."""

    vocabulary: Fact
    functions: Mapping[str, Function]
    acts: Mapping[str, Act]
    scopes: Mapping[str, Scope]
    value_scopes: dict[str, str | None] = field(default_factory=dict)

    def resolve(self, node: ast.expr, scope: str | None) -> ValueName | FactName | ScopeKey:
        first, *rest = parts = _dotted(node, scope)
        if not rest and first in self.value_scopes:
            home = self.value_scopes[first]
            if home not in (None, scope):
                raise refusal(
                    f"{first} has one value for each {home}. Name the one meant, or use `each: {home}`.",
                    f"{first} ha un valore per ogni {home}. Indicare quale, oppure usare `each: {home}`.",
                )
            return ValueName(first, home)
        if len(rest) == 1 and (home := self.value_scopes.get(rest[0])) and first in self.keys_of(home):
            return ValueName(rest[0], home, first)
        if first == scope:
            if not rest:
                return ScopeKey(first)
            parts = [self.scopes[first].over or first, ITEM, *rest]
        elif first == PROJECT and rest:
            parts = rest
        path = ".".join(parts)
        if fact := self.vocabulary.find(path):
            return FactName(fact, path)
        raise self.no_such_name(".".join([first, *rest]))

    def keys_of(self, scope: str) -> list[str]:
        return list(self.scopes[scope].keys) if scope in self.scopes else []

    def named_fact(self, node: ast.expr, scope: str | None) -> FactName | None:
        """The fact that an expression names, if it is no more than that."""
        is_name = isinstance(node, ast.Name | ast.Attribute | ast.Subscript)
        return target if is_name and isinstance(target := self.resolve(node, scope), FactName) else None

    def fact(self, node: ast.expr, scope: str | None) -> FactName:
        target = self.resolve(node, scope)
        if not isinstance(target, FactName):
            name = ast.unparse(node)
            raise refusal(
                f"{name} must be a fact of the project.", f"{name} deve essere un dato del progetto."
            )
        return target

    def loop_scope(self, loop: ast.GeneratorExp) -> str:
        (target, over), *others = [(each.target, each.iter) for each in loop.generators]
        name = ast.unparse(target)
        if not others and name in self.scopes and self.scopes[name].plural == ast.unparse(over):
            return name
        forms = "; ".join(f"for {name} in {scope.plural}" for name, scope in self.scopes.items())
        raise refusal(f"a loop must be one of: {forms}.", f"un ciclo deve essere uno tra: {forms}.")

    def no_such_name(self, name: str) -> InputError:
        near = nearest(name, [*self.value_scopes, *(fact.path for fact in self.vocabulary.walk())])
        return refusal(
            f"{name} is neither a value nor a fact. "
            + (f"Did you mean {near[0]}?" if near else "Declare it."),
            f"{name} non è né un valore né un dato. "
            + (f"Si intendeva {near[0]}?" if near else "Dichiararlo."),
        )

    def values_read(self, node: ast.AST) -> Iterator[str]:
        """The values that an expression reads, leaving out what it only supposes."""
        if isinstance(node, ast.Name):
            if node.id in self.value_scopes:
                yield node.id
        elif isinstance(node, ast.Attribute):
            home = self.value_scopes.get(node.attr)
            if home and isinstance(node.value, ast.Name) and node.value.id in self.keys_of(home):
                yield node.attr
        elif isinstance(node, ast.Call):
            if not is_call(node, "regional_list"):
                for argument in node.keywords if is_call(node, "suppose") else node.args:
                    yield from self.values_read(argument)
        elif not isinstance(node, (ast.Subscript, ast.Constant)):
            for child in ast.iter_child_nodes(node):
                if child._fields:
                    yield from self.values_read(child)


def _dotted(node: ast.expr, scope: str | None) -> list[str]:
    if isinstance(node, ast.Name):
        return [node.id]
    if isinstance(node, ast.Attribute):
        return [*_dotted(node.value, scope), node.attr]
    if isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Name) and node.slice.id == scope:
        return [*_dotted(node.value, scope), ITEM]
    written = ast.unparse(node)
    raise refusal(
        f"{written} is not a name. Square brackets may hold only the scope that the rule is repeated for.",
        f"{written} non è un nome. Tra parentesi quadre può stare solo l'ambito su cui la regola è ripetuta.",
    )
