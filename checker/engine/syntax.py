"""Parses expressions, a small subset of Python's syntax, and says what their names refer to."""

import ast
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from checker.model.vocabulary import ITEM, Fact
from checker.support.errors import InputError, refusal
from checker.support.text import nearest

MAX_LENGTH = 2000
MAX_DEPTH = 40

PROJECT = "project"
"""Prefixes the project's top-level keys, which would otherwise clash with values: `project.edition`."""
SUPPLIED = ("option", "ratio")
"""Set by the engine: the option of a mistake being tried, and a doubted number over the computed one."""
LITERALS = {"true": True, "false": False, "none": None}

_ALLOWED = {
    *(ast.BoolOp, ast.And, ast.Or, ast.UnaryOp, ast.Not, ast.USub, ast.IfExp),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
    *(ast.Call, ast.keyword, ast.GeneratorExp, ast.comprehension),
    *(ast.Name, ast.Attribute, ast.Subscript, ast.Constant, ast.List, ast.Load, ast.Store),
}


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
    acts: Mapping[str, Mapping[str, Any]]
    scopes: Mapping[str, Mapping[str, Any]]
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
            parts = [self.scopes[first].get("over", first), ITEM, *rest]
        elif first == PROJECT and rest:
            parts = rest
        path = ".".join(parts)
        if fact := self.vocabulary.find(path):
            return FactName(fact, path)
        raise self.no_such_name(".".join([first, *rest]))

    def keys_of(self, scope: str) -> list[str]:
        return list(self.scopes.get(scope, {}).get("keys", ()))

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
        if not others and self.scopes.get(name, {}).get("plural") == ast.unparse(over):
            return name
        forms = "; ".join(f"for {name} in {scope['plural']}" for name, scope in self.scopes.items())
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
        elif is_call(node, "regional_list"):
            return
        elif isinstance(node, ast.Call):
            for argument in node.keywords if is_call(node, "suppose") else node.args:
                yield from self.values_read(argument)
        elif not isinstance(node, ast.Subscript):
            for child in ast.iter_child_nodes(node):
                yield from self.values_read(child)


def is_call(node: ast.AST, name: str) -> bool:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == name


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


def source_of(written: str | float | bool) -> str:
    """An expression's text, whether YAML read it as text, a number or a truth value."""
    return " ".join(written.split()) if isinstance(written, str) else str(written).lower()


@lru_cache(maxsize=8192)
def parse(source: str) -> ast.expr:
    if len(source) > MAX_LENGTH:
        raise _too_big()
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval").body
    except (RecursionError, MemoryError):
        raise _too_big() from None
    except (SyntaxError, ValueError):
        raise refusal(
            f"{source!r} is not a valid expression. Check brackets, quotes and operators.",
            f"{source!r} non è un'espressione valida. Controllare parentesi, virgolette e operatori.",
        ) from None
    _refuse_foreign_syntax(tree, 0)
    return tree


def _refuse_foreign_syntax(node: ast.AST, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise _too_big()
    allowed = type(node) in _ALLOWED
    if type(node) is ast.Name:
        return
    if isinstance(node, ast.Constant):
        value = node.value
        if isinstance(value, str):
            # An escape can spell half a surrogate pair, which no output can encode.
            allowed = not any("\ud800" <= letter <= "\udfff" for letter in value)
        else:
            allowed = isinstance(value, int | float) and abs(value) < 1e15
    elif isinstance(node, ast.Call):
        allowed = isinstance(node.func, ast.Name) and (not node.keywords or is_call(node, "suppose"))
    if not allowed:
        what = type(node).__name__
        raise refusal(
            f"this syntax ({what}) is not allowed in rules. Use arithmetic, comparisons and the listed functions.",
            f"questa sintassi ({what}) non è ammessa nelle regole. Usare aritmetica, confronti e le funzioni previste.",
        )
    for child in ast.iter_child_nodes(node):
        _refuse_foreign_syntax(child, depth + 1)


def _too_big() -> InputError:
    return refusal(
        f"the expression is over {MAX_LENGTH} characters or {MAX_DEPTH} levels deep. Split it into named values.",
        f"l'espressione supera {MAX_LENGTH} caratteri o {MAX_DEPTH} livelli. Dividerla in più valori.",
    )
