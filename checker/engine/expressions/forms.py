"""The functions built into the expression language."""

import ast
import math
from collections.abc import Callable

from checker.engine.expressions.context import Closure, Compiling, Context
from checker.engine.expressions.names import Function
from checker.engine.expressions.syntax import dotted_source
from checker.engine.expressions.truth import Datum, Unknown, conjunction, disjunction, is_known, unknown_among
from checker.model.vocabulary import ITEM

DATE = "date"

MATHS = {
    "min": Function(min, "number number ...", "number"),
    "max": Function(max, "number number ...", "number"),
    "clamp": Function(lambda value, low, high: min(max(value, low), high), "number number number", "number"),
    "abs": Function(abs, "number", "number"),
    "sqrt": Function(math.sqrt, "number", "number"),
    "ln": Function(math.log, "number", "number"),
    "exp": Function(math.exp, "number", "number"),
    "len": Function(len, "list", "number"),
    "rank": Function(lambda item, scale: scale.index(item) if item in scale else None, "text list", "number"),
    "without": Function(lambda items, others: [i for i in items if i not in others], "list list", "list"),
    "sole": Function(lambda items: items[0] if len(items) == 1 else None, "list", "any"),
    "mentions": Function(lambda text, part: part.casefold() in text.casefold(), "text text", "boolean"),
}


def _over_known(reduce: Callable[[list[Datum]], Datum]) -> Callable[[list[Datum]], Datum]:
    def aggregate(values: list[Datum]) -> Datum:
        unknown = unknown_among(values)
        return reduce([value for value in values if value is not None]) if unknown is None else unknown

    return aggregate


AGGREGATES: dict[str, Callable[[list[Datum]], Datum]] = {
    "any": disjunction,
    "all": conjunction,
    "min": _over_known(lambda values: min(values, default=None)),
    "max": _over_known(lambda values: max(values, default=None)),
    "sum": _over_known(sum),
    "list": _over_known(list),
    "distinct": _over_known(lambda values: list(dict.fromkeys(values))),
    "first": lambda values: next((value for value in values if value is not None), None),
}
"""Applied to a loop, as in `any(… for survey in surveys)`. What does not apply is passed over."""


def _word(node: ast.expr) -> Datum:
    return node.value if isinstance(node, ast.Constant) else dotted_source(node)


def _given(compiler: Compiling, call: ast.Call) -> Closure:
    target = compiler.names.named_fact(call.args[0], compiler.scope)
    if target is None:
        return _known(compiler, call)
    path = target.path
    if ITEM not in path:
        return lambda frame: path in frame.facts and type(frame.facts[path]) is not Unknown
    return lambda frame: frame.is_given(frame.locate(path))


def _stated(compiler: Compiling, call: ast.Call) -> Closure:
    if compiler.names.fact(call.args[0], compiler.scope).fact.type != "boolean":
        return _optional(compiler, call)
    given, value = _given(compiler, call), compiler(call.args[0])
    return lambda frame: given(frame) and value(frame)


def _ask(compiler: Compiling, call: ast.Call) -> Closure:
    path = compiler.names.fact(call.args[0], compiler.scope).path
    return lambda frame: Unknown(frame.locate(path))


def _known(compiler: Compiling, call: ast.Call) -> Closure:
    value = compiler(call.args[0])
    return lambda frame: (found := value(frame)) is not None and type(found) is not Unknown


def _exists(compiler: Compiling, call: ast.Call) -> Closure:
    value = compiler(call.args[0])
    return lambda frame: found if type(found := value(frame)) is Unknown else found is not None


def _either(compiler: Compiling, call: ast.Call) -> Closure:
    options = [compiler(argument) for argument in call.args]

    def either(frame: Context) -> Datum:
        for option in options:
            if (found := option(frame)) is not None:
                return found
        return None

    return either


def _optional(compiler: Compiling, call: ast.Call) -> Closure:
    given, value = _given(compiler, call), compiler(call.args[0])
    return lambda frame: value(frame) if given(frame) else None


def _membership(
    test: Callable[[frozenset[str], list[str]], bool],
) -> Callable[[Compiling, ast.Call], Closure]:
    def form(compiler: Compiling, call: ast.Call) -> Closure:
        fact = compiler.names.fact(call.args[0], compiler.scope).fact
        wanted = frozenset().union(*(fact.expand(_word(name)) for name in call.args[1:]))
        chosen = compiler(call.args[0])
        return lambda frame: test(wanted, found) if is_known(found := chosen(frame)) else found

    return form


def _start(compiler: Compiling, call: ast.Call) -> Closure:
    start = compiler.names.acts[_word(call.args[0])].in_force_from
    return lambda frame: start


def _since(compiler: Compiling, call: ast.Call) -> Closure:
    word = _word(call.args[0])
    start = compiler.names.acts[word].in_force_from if word in compiler.names.acts else word
    date = compiler(ast.Attribute(ast.Name("project"), DATE))
    return lambda frame: not frame.is_given(DATE) or date(frame) >= start


def _settled(compiler: Compiling, call: ast.Call) -> Closure:
    name, value = _word(call.args[0]), compiler(call.args[0])

    def settled(frame: Context) -> Datum:
        found = value(frame)
        pending = frame.pending(name)
        return found if pending is None else pending

    return settled


def _about_ranking(attribute: str) -> Callable[[Compiling, ast.Call], Closure]:
    def form(compiler: Compiling, call: ast.Call) -> Closure:
        name, value = _word(call.args[0]), compiler(call.args[0])

        def read(frame: Context) -> Datum:
            value(frame)
            return getattr(frame.standing(name), attribute, None)

        return read

    return form


def _regional_list(compiler: Compiling, call: ast.Call) -> Closure:
    name = _word(call.args[0])
    return lambda frame: frame.has_regional_list(name)


def _suppose(compiler: Compiling, call: ast.Call) -> Closure:
    target = compiler(call.args[0])
    changes = {str(keyword.arg): compiler(keyword.value) for keyword in call.keywords}

    def suppose(frame: Context) -> Datum:
        values = {name: change(frame) for name, change in changes.items()}
        return target(frame.supposing(values))

    return suppose


FORMS: dict[str, Callable[[Compiling, ast.Call], Closure]] = {
    "given": _given,
    "stated": _stated,
    "ask": _ask,
    "exists": _exists,
    "either": _either,
    "has": _membership(lambda wanted, chosen: not wanted.isdisjoint(chosen)),
    "only": _membership(lambda wanted, chosen: wanted.issuperset(chosen)),
    "start": _start,
    "since": _since,
    "settled": _settled,
    "floor": _about_ranking("floor"),
    "ceiling": _about_ranking("ceiling"),
    "guidance_set_aside": _about_ranking("guidance_set_aside"),
    "regional_list": _regional_list,
    "suppose": _suppose,
    # Rule files of version 0.1.0 use these two, for which `stated` and `given` serve.
    "optional": _optional,
    "known": _known,
}
"""Functions that look at how their arguments are written, or accept unknown ones."""
