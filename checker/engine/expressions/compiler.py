"""Compiles expressions to closures over a frame. Nothing is ever passed to `eval`."""

import ast
import math
import operator
from collections.abc import Callable

from checker.engine.expressions.context import Closure, Context
from checker.engine.expressions.forms import AGGREGATES, FORMS
from checker.engine.expressions.names import LITERALS, SUPPLIED, FactName, Names, ScopeKey, ValueName
from checker.engine.expressions.syntax import dotted_source
from checker.engine.expressions.truth import (
    Datum,
    Unknown,
    among,
    conjunction,
    disjunction,
    same,
    undecided,
    unknown_among,
)
from checker.model.vocabulary import ITEM

_ARITHMETIC: dict[type, Callable[[Datum, Datum], Datum]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_COMPARISONS: dict[type, Callable[[Datum, Datum], bool]] = {
    ast.Eq: same,
    ast.NotEq: lambda a, b: not same(a, b),
    ast.Lt: lambda a, b: a < b and not same(a, b),
    ast.LtE: lambda a, b: a < b or same(a, b),
    ast.Gt: lambda a, b: a > b and not same(a, b),
    ast.GtE: lambda a, b: a > b or same(a, b),
    ast.In: among,
    ast.NotIn: lambda a, b: not among(a, b),
}
_ORDERS = [_COMPARISONS[op] for op in (ast.Lt, ast.LtE, ast.Gt, ast.GtE)]
_ON_TEXT: dict[object, Callable[[Datum, Datum], Datum]] = {
    same: operator.eq,
    _COMPARISONS[ast.NotEq]: operator.ne,
}
"""Text needs no tolerance."""
_VARIES = object()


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
                return lambda frame: frame.supplied
            case ast.BoolOp(op=op, values=values):
                return _connective(isinstance(op, ast.Or), [self(value) for value in values])
            case ast.UnaryOp(op=op, operand=operand):
                return _unary(operator.not_ if isinstance(op, ast.Not) else operator.neg, self(operand))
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

    def binary(self, operation: Callable[[Datum, Datum], Datum], left: ast.expr, right: ast.expr) -> Closure:
        first, constant = self(left), _constant(right)
        if constant is _VARIES or constant is None:
            return _binary(operation, first, self(right))
        if type(constant) is str:
            operation = _ON_TEXT.get(operation, operation)
        if operation in _ORDERS and type(constant) in (int, float):
            return _against_limit(operation, first, constant)

        def with_constant(frame: Context) -> Datum:
            value = first(frame)
            if type(value) is Unknown:
                return Unknown(*value.needs)
            return None if value is None else operation(value, constant)

        return with_constant

    def call(self, name: str, node: ast.Call) -> Closure:
        if node.args and isinstance(loop := node.args[0], ast.GeneratorExp):
            return self.loop(AGGREGATES[name], loop)
        if name in FORMS:
            return FORMS[name](self, node)
        function = self.names.functions[name]
        optional = {at for at, kind in enumerate(function.takes.split()) if kind.endswith("?")}
        return _apply(function.call, [self(argument) for argument in node.args], optional)

    def loop(self, aggregate: Callable[[list[Datum]], Datum], node: ast.GeneratorExp) -> Closure:
        scope = self.names.loop_scope(node)
        inner = Compiler(self.names, scope, in_loop=True)
        element, filters = inner(node.elt), [inner(test) for test in node.generators[0].ifs]

        def run_loop(frame: Context) -> Datum:
            items = frame.items(scope)
            if isinstance(items, Unknown):
                return items
            values = []
            for item in items:
                kept = conjunction(test(item) for test in filters) if filters else True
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
            return self.fact(target, dotted_source(node))
        return self.value(target)

    def value(self, target: ValueName) -> Closure:
        name, scope, key = target
        if key is not None:
            label = f"{key}.{name}"
            return lambda frame: frame.item(scope, key).read(name, label)
        if scope is not None and self.in_loop:
            return lambda frame: frame.read(name, f"{name}[{frame.key}]")
        return lambda frame: frame.read(name, name)

    def fact(self, target: FactName, label: str) -> Closure:
        fact, path = target
        if ITEM not in path:
            return lambda frame: frame.read_fact(fact, path, label)
        if self.in_loop:
            return lambda frame: frame.read_fact(fact, frame.locate(path), f"{label}[{frame.key}]")
        return lambda frame: frame.read_fact(fact, frame.locate(path), label)


def _constant(node: ast.expr) -> Datum:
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

    def connect(frame: Context) -> Datum:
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


def _against_limit(order: Callable[[Datum, Datum], bool], number: Closure, limit: float) -> Closure:
    def compare(frame: Context) -> Datum:
        value = number(frame)
        if type(value) is Unknown:
            return value.compared(order, limit)
        return None if value is None else order(value, limit)

    return compare


def _unary(operation: Callable[[Datum], Datum], operand: Closure) -> Closure:
    def apply(frame: Context) -> Datum:
        value = operand(frame)
        if type(value) is Unknown:
            return Unknown(*value.needs)
        return None if value is None else operation(value)

    return apply


def _binary(operation: Callable[[Datum, Datum], Datum], left: Closure, right: Closure) -> Closure:
    def apply(frame: Context) -> Datum:
        a, b = left(frame), right(frame)
        if a is None or b is None or type(a) is Unknown or type(b) is Unknown:
            return None if a is None or b is None else unknown_among((a, b))
        return operation(a, b)

    return apply


def _apply(
    function: Callable[..., Datum], arguments: list[Closure], optional: set[int] | None = None
) -> Closure:
    if len(arguments) == 1 and not optional:
        return _unary(function, *arguments)
    if len(arguments) == 2 and not optional:
        return _binary(function, *arguments)
    parameters = [(argument, at in (optional or ())) for at, argument in enumerate(arguments)]

    def apply(frame: Context) -> Datum:
        values = []
        blocked = False
        for argument, may_not_apply in parameters:
            value = argument(frame)
            values.append(value)
            if type(value) is Unknown or (value is None and not may_not_apply):
                blocked = True
        if blocked:
            if optional:
                values = [value for at, value in enumerate(values) if value is not None or at not in optional]
            return undecided(values)
        return function(*values)

    return apply


def _conditional(test: Closure, body: Closure, orelse: Closure) -> Closure:
    def choose(frame: Context) -> Datum:
        condition = test(frame)
        if type(condition) is not Unknown:
            return body(frame) if condition else orelse(frame)
        either = [body(frame), orelse(frame)]
        return either[0] if unknown_among(either) is None and same(*either) else condition

    return choose
