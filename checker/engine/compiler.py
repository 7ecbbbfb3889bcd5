"""Compiles expressions to closures over a frame. Nothing is ever passed to `eval`."""

import ast
import math
import operator
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from checker.engine.forms import AGGREGATES, FORMS
from checker.engine.syntax import LITERALS, SUPPLIED, FactName, Names, ScopeKey, ValueName
from checker.engine.truth import Unknown, among, conjunction, disjunction, same, undecided, unknown_among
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
    ast.In: among,
    ast.NotIn: lambda a, b: not among(a, b),
}
_VARIES = object()
_READY = frozenset((float, int, str, bool))


class Compiler:
    def __init__(self, names: Names, scope: str | None, in_loop: bool = False) -> None:
        self.names = names
        self.scope = scope
        self.in_loop = in_loop

    def __call__(self, node: ast.expr) -> Closure:
        if (constant := _constant(node)) is not _VARIES:
            return lambda frame: constant
        match node:
            case ast.Name(id=name) if name in SUPPLIED:
                return lambda frame: frame.run.option
            case ast.BoolOp(op=op, values=values):
                return _connective(isinstance(op, ast.Or), [self(value) for value in values])
            case ast.UnaryOp(op=op, operand=operand):
                return _apply(operator.not_ if isinstance(op, ast.Not) else operator.neg, [self(operand)])
            case ast.BinOp(left=left, op=op, right=right):
                return self.binary(_ARITHMETIC[type(op)], left, right)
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
        sides = [node.left, *node.comparators]
        links = [self.binary(_COMPARISONS[type(op)], *sides[at : at + 2]) for at, op in enumerate(node.ops)]
        return links[0] if len(links) == 1 else _connective(False, links)

    def binary(self, operation: Callable[[Any, Any], Any], left: ast.expr, right: ast.expr) -> Closure:
        first, second, constant = self(left), self(right), _constant(right)
        if constant is _VARIES or constant is None:
            return _binary(operation, first, second)
        return lambda frame: (
            a if (a := first(frame)) is None or type(a) is Unknown else operation(a, constant)
        )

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
        if scope is not None and self.in_loop:
            return lambda frame: frame.read(name, f"{name}[{frame.key}]")

        # The commonest operation of all, so `Frame.read` is called only when there is more to do.
        def read(frame: "Frame") -> Any:
            run = frame.run
            home = frame if scope else run.root
            value = home.values.get(name)
            if type(value) not in _READY:
                return home.read(name, name)
            run.inputs[name] = value
            run.sources[name] = home.paths[name]
            return value

        return read

    def fact(self, target: FactName, label: str) -> Closure:
        fact, path = target
        if ITEM not in path:
            return lambda frame: frame.run.read_fact(fact, path, label)
        if self.in_loop:
            return lambda frame: frame.run.read_fact(fact, frame.locate(path), f"{label}[{frame.key}]")
        return lambda frame: frame.run.read_fact(fact, frame.locate(path), label)


def _constant(node: ast.expr) -> Any:
    match node:
        case ast.Constant(value=value):
            return value
        case ast.Name(id=name) if name in LITERALS:
            return LITERALS[name]
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int(value) | float(value))):
            return -value
        case ast.List(elts=items):
            values = [_constant(item) for item in items]
            return values if all(value is not _VARIES and value is not None for value in values) else _VARIES
    return _VARIES


def _connective(decisive: bool, parts: list[Closure]) -> Closure:
    """`or` when True is decisive, `and` when False is."""
    combine = disjunction if decisive else conjunction

    def connect(frame: "Frame") -> Any:
        open_ = None
        for part in parts:
            value = part(frame)
            if value is decisive:
                return decisive
            if open_ is not None:
                open_.append(value)
            elif type(value) is not bool:
                open_ = [value] if part is parts[0] else [not decisive, value]
        return not decisive if open_ is None else combine(open_)

    return connect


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
    parameters = [(argument, at in (optional or ())) for at, argument in enumerate(arguments)]

    def apply(frame: "Frame") -> Any:
        values = []
        blocked = False
        for argument, may_not_apply in parameters:
            value = argument(frame)
            values.append(value)
            if type(value) is Unknown or (value is None and not may_not_apply):
                blocked = True
        if blocked:
            return undecided(
                [v for v, (_, spared) in zip(values, parameters, strict=True) if v is not None or not spared]
            )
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
