"""Compiles expressions to closures over a frame. Nothing is ever passed to `eval`."""

import ast
import math
import operator
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from checker.engine.forms import AGGREGATES, FORMS
from checker.engine.syntax import LITERALS, OPTION, FactName, Names, ScopeKey, ValueName
from checker.engine.truth import Unknown, conjunction, disjunction, same, undecided, unknown_among
from checker.model.vocabulary import ITEM

if TYPE_CHECKING:
    from checker.engine.run import Frame

Closure = Callable[["Frame"], Any]

_ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_COMPARISONS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Eq: same,
    ast.NotEq: lambda a, b: not same(a, b),
    ast.Lt: lambda a, b: a < b and not same(a, b),
    ast.LtE: lambda a, b: a < b or same(a, b),
    ast.Gt: lambda a, b: a > b and not same(a, b),
    ast.GtE: lambda a, b: a > b or same(a, b),
    ast.In: lambda a, b: any(same(a, item) for item in b),
    ast.NotIn: lambda a, b: not any(same(a, item) for item in b),
}


class Compiler:
    def __init__(self, names: Names, scope: str | None, in_loop: bool = False) -> None:
        self.names = names
        self.scope = scope
        self.in_loop = in_loop

    def __call__(self, node: ast.expr) -> Closure:
        match node:
            case ast.Constant(value=value):
                return lambda frame: value
            case ast.Name(id=name) if name in LITERALS:
                literal = LITERALS[name]
                return lambda frame: literal
            case ast.Name(id=name) if name == OPTION:
                return lambda frame: frame.run.option
            case ast.BoolOp(op=op, values=values):
                combine = conjunction if isinstance(op, ast.And) else disjunction
                parts = [self(value) for value in values]
                return lambda frame: combine(part(frame) for part in parts)
            case ast.UnaryOp(op=op, operand=operand):
                return _apply(operator.not_ if isinstance(op, ast.Not) else operator.neg, [self(operand)])
            case ast.BinOp(left=left, op=op, right=right):
                return _binary(_ARITHMETIC[type(op)], self(left), self(right))
            case ast.Compare():
                return self.comparison(node)
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return _conditional(self(test), self(body), self(orelse))
            case ast.List(elts=items):
                return _apply(lambda *values: list(values), [self(item) for item in items])
            case ast.Call(func=ast.Name(id=name)):
                return self.call(name, node)
        return self.reference(node)

    def comparison(self, node: ast.Compare) -> Closure:
        sides = [self(side) for side in (node.left, *node.comparators)]
        links = [_binary(_COMPARISONS[type(op)], *sides[at : at + 2]) for at, op in enumerate(node.ops)]
        return links[0] if len(links) == 1 else lambda frame: conjunction(link(frame) for link in links)

    def call(self, name: str, node: ast.Call) -> Closure:
        if node.args and isinstance(loop := node.args[0], ast.GeneratorExp):
            return self.loop(AGGREGATES[name], loop)
        if name in FORMS:
            return FORMS[name](self, node)
        function = self.names.functions[name]
        optional = {at for at, kind in enumerate(function.takes.split()) if kind.endswith("?")}
        return _apply(function.call, [self(argument) for argument in node.args], optional)

    def loop(self, aggregate: Callable[[list[Any]], Any], node: ast.GeneratorExp) -> Closure:
        scope = self.names.loop_scope(node)
        inner = Compiler(self.names, scope, in_loop=True)
        element, filters = inner(node.elt), [inner(test) for test in node.generators[0].ifs]

        def run_loop(frame: "Frame") -> Any:
            items = frame.run.frames(scope)
            if isinstance(items, Unknown):
                return items
            values = []
            for item in items.values():
                kept = conjunction(test(item) for test in filters)
                if kept is True:
                    values.append(element(item))
                elif type(kept) is Unknown:
                    values.append(kept)
            return aggregate(values)

        return run_loop

    def reference(self, node: ast.expr) -> Closure:
        target = self.names.resolve(node, self.scope)
        if isinstance(target, ScopeKey):
            return lambda frame: frame.key
        if isinstance(target, FactName):
            return self.fact(target, ast.unparse(node))
        return self.value(target)

    def value(self, target: ValueName) -> Closure:
        name, scope, key = target
        if key is not None:
            label = f"{key}.{name}"
            return lambda frame: frame.run.frame(scope, key).read(name, label)
        if scope is None:
            return lambda frame: frame.run.root.read(name, name)
        if self.in_loop:
            return lambda frame: frame.read(name, f"{name}[{frame.key}]")
        return lambda frame: frame.read(name, name)

    def fact(self, target: FactName, label: str) -> Closure:
        fact, path = target
        if ITEM not in path:
            return lambda frame: frame.run.read_fact(fact, path, label)
        if self.in_loop:
            return lambda frame: frame.run.read_fact(fact, frame.locate(path), f"{label}[{frame.key}]")
        return lambda frame: frame.run.read_fact(fact, frame.locate(path), label)


def _binary(operation: Callable[[Any, Any], Any], left: Closure, right: Closure) -> Closure:
    def apply(frame: "Frame") -> Any:
        a, b = left(frame), right(frame)
        if a is None or b is None or type(a) is Unknown or type(b) is Unknown:
            return undecided([a, b])
        return operation(a, b)

    return apply


def _apply(
    function: Callable[..., Any], arguments: list[Closure], optional: set[int] | None = None
) -> Closure:
    def apply(frame: "Frame") -> Any:
        values = [argument(frame) for argument in arguments]
        for value in values:
            if value is None or type(value) is Unknown:
                needed = [v for at, v in enumerate(values) if not (optional and v is None and at in optional)]
                if any(v is None or type(v) is Unknown for v in needed):
                    return undecided(needed)
                break
        return function(*values)

    return apply


def _conditional(test: Closure, body: Closure, orelse: Closure) -> Closure:
    def choose(frame: "Frame") -> Any:
        condition = test(frame)
        if type(condition) is not Unknown:
            return body(frame) if condition else orelse(frame)
        either = [body(frame), orelse(frame)]
        return either[0] if unknown_among(either) is None and same(*either) else condition

    return choose
