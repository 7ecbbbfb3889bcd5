"""Checks an expression's names, types and words before it is ever evaluated."""

import ast
import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from checker.engine.expressions.forms import AGGREGATES, FORMS
from checker.engine.expressions.names import LITERALS, SUPPLIED, FactName, Names, ScopeKey, ValueName
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, refusal
from checker.support.text import nearest

_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_OF_FACT = {
    "choice": "text",
    "scalar": "any",
    "choices": "list",
    "curve": "list",
    "series": "list",
    "section": "object",
    "map": "object",
}
_ITALIAN = {
    "number": "numero",
    "boolean": "sì/no",
    "text": "testo",
    "date": "data",
    "list": "elenco",
    "object": "oggetto",
}


class Kind(NamedTuple):
    name: str
    """number, boolean, text, date, list, object, or any."""
    words: frozenset[str] | None = None
    """The only words that it (or, for a list, its items) can be, when that is known."""


ANY, NUMBER, BOOLEAN = Kind("any"), Kind("number"), Kind("boolean")
NOTHING = Kind("any", frozenset())


def kind_of_fact(fact: Fact) -> Kind:
    closed = fact.choices and not fact.spec.open
    return Kind(_OF_FACT.get(fact.type, fact.type), frozenset(fact.choices) if closed else None)


def union(kinds: Iterable[Kind]) -> Kind:
    typed = [kind for kind in kinds if kind != NOTHING]
    if not typed:
        return NOTHING
    name = next((kind.name for kind in typed if kind.name != "any"), "any")
    for kind in typed:
        require(kind, name, "…")
    words = [kind.words for kind in typed if kind.words is not None]
    return Kind(name, frozenset().union(*words) if len(words) == len(typed) else None)


def require(kind: Kind, wanted: str, what: str) -> None:
    if "any" not in (kind.name, wanted) and kind.name != wanted:
        raise refusal(
            f"{what} is of type {kind.name}, where {wanted} is needed. Correct the expression.",
            f"{what} è di tipo {_ITALIAN[kind.name]}, ma serve il tipo {_ITALIAN[wanted]}. Correggere l'espressione.",
        )


def not_among(word: object, words: Iterable[str]) -> InputError:
    options = nearest(str(word), words, 3) or sorted(words)[:12]
    return refusal(
        f"{word!r} is not a possible value here. Possible: {', '.join(options)}.",
        f"{word!r} non è un valore possibile qui. Possibili: {', '.join(options)}.",
    )


def _misuse(name: str) -> InputError:
    return refusal(
        f"{name}() is not called rightly. Check its arguments in the manual's list of functions.",
        f"{name}() non è usata correttamente. Controllarne gli argomenti nell'elenco delle funzioni del manuale.",
    )


class KindChecker:
    def __init__(self, names: Names, scope: str | None, kind_of_value: Callable[[str], Kind]) -> None:
        self.names = names
        self.scope = scope
        self.kind_of_value = kind_of_value

    def expect(self, node: ast.expr, wanted: str) -> Kind:
        kind = self(node)
        require(kind, wanted, ast.unparse(node))
        return kind

    def __call__(self, node: ast.expr) -> Kind:
        match node:
            case ast.Constant(value=str(word)):
                return Kind("date") if _DATE.fullmatch(word) else Kind("text", frozenset((word,)))
            case ast.Constant(value=value):
                return BOOLEAN if isinstance(value, bool) else NUMBER
            case ast.Name(id=name) if name in LITERALS or name in SUPPLIED:
                return ANY if name in SUPPLIED else NOTHING if LITERALS[name] is None else BOOLEAN
            case ast.BoolOp(values=operands):
                return self.all_of(operands, BOOLEAN)
            case ast.UnaryOp(op=op, operand=operand):
                return self.all_of([operand], BOOLEAN if isinstance(op, ast.Not) else NUMBER)
            case ast.BinOp(left=left, right=right):
                return self.all_of([left, right], NUMBER)
            case ast.Compare(left=left, ops=ops, comparators=others):
                for link in zip([left, *others], ops, others, strict=False):
                    self.comparison(*link)
                return BOOLEAN
            case ast.IfExp(test=test, body=body, orelse=orelse):
                self.expect(test, "boolean")
                return union([self(body), self(orelse)])
            case ast.List(elts=items):
                return Kind("list", union(map(self, items)).words)
            case ast.Call(func=ast.Name(id=name)):
                return self.call(name, node)
        target = self.names.resolve(node, self.scope)
        if isinstance(target, ScopeKey):
            return Kind("text", frozenset(self.names.keys_of(target.scope)) or None)
        return kind_of_fact(target.fact) if isinstance(target, FactName) else self.kind_of_value(target.name)

    def all_of(self, operands: list[ast.expr], kind: Kind) -> Kind:
        for operand in operands:
            self.expect(operand, kind.name)
        return kind

    def comparison(self, first: ast.expr, op: ast.cmpop, second: ast.expr) -> None:
        left = self(first)
        if isinstance(op, ast.In | ast.NotIn):
            right = self.expect(second, "list")
        elif isinstance(op, ast.Eq | ast.NotEq):
            right = self(second)
            # A number may be a word instead, such as not_reached.
            if not (left.words and right.name == "text"):
                require(right, left.name, ast.unparse(second))
        else:
            self.all_of([first, second], left if left.name == "date" else NUMBER)
            return
        for node, other in ((first, right), (second, left)):
            for written in node.elts if isinstance(node, ast.List) else [node]:
                word = written.value if isinstance(written, ast.Constant) else None
                if isinstance(word, str) and other.words and word not in other.words:
                    raise not_among(word, other.words)

    def call(self, name: str, node: ast.Call) -> Kind:
        arguments = node.args
        if arguments and isinstance(loop := arguments[0], ast.GeneratorExp):
            if name not in AGGREGATES or len(arguments) > 1:
                raise _misuse(name)
            return self.loop(name, loop)
        if name in FORMS:
            if not arguments or (len(arguments) > 1) != (name in ("has", "only", "either")):
                raise _misuse(name)
            return self.form(name, node)
        if name not in self.names.functions:
            raise (
                _misuse(name)
                if name in AGGREGATES
                else not_among(name, [*self.names.functions, *FORMS, *AGGREGATES])
            )
        function = self.names.functions[name]
        takes = function.takes.replace("?", "").split()
        if takes[-1:] == ["..."]:
            takes = takes[:-1] + takes[-2:-1] * (len(arguments) - len(takes) + 1)
        if len(takes) != len(arguments):
            raise _misuse(name)
        for argument, wanted in zip(arguments, takes, strict=True):
            self.expect(argument, wanted)
        return Kind(function.gives)

    def loop(self, name: str, node: ast.GeneratorExp) -> Kind:
        inner = KindChecker(self.names, self.names.loop_scope(node), self.kind_of_value)
        inner.all_of(node.generators[0].ifs, BOOLEAN)
        if name in ("list", "distinct", "first"):
            kind = inner(node.elt)
            return kind if name == "first" else Kind("list", kind.words)
        return inner.all_of([node.elt], BOOLEAN if name in ("any", "all") else NUMBER)

    def form(self, name: str, node: ast.Call) -> Kind:
        first = node.args[0]
        if name in ("given", "known", "exists"):
            self(first)
        elif name == "either":
            return union(map(self, node.args))
        elif name == "suppose":
            for keyword in node.keywords:
                self.value_named(ast.Name(str(keyword.arg)))
                self(keyword.value)
            return self(first)
        elif name in ("start", "since"):
            word = first.value if isinstance(first, ast.Constant) else None
            dated = [act for act, spec in self.names.acts.items() if spec.in_force_from]
            if word not in dated and not (name == "since" and self(first).name == "date" and word):
                raise not_among(word, dated)
            return Kind("date") if name == "start" else BOOLEAN
        elif name in ("settled", "floor", "ceiling", "guidance_set_aside", "regional_list"):
            self.value_named(first)
            return self(first) if name in ("settled", "floor", "ceiling") else BOOLEAN
        else:
            return self.form_on_fact(name, self.names.fact(first, self.scope).fact, node)
        return BOOLEAN

    def form_on_fact(self, name: str, fact: Fact, node: ast.Call) -> Kind:
        if name in ("ask", "stated", "optional"):
            return NOTHING if name == "ask" else kind_of_fact(fact)
        self.expect(node.args[0], "list")
        for argument in node.args[1:]:
            word = argument.value if isinstance(argument, ast.Constant) else None
            if not isinstance(word, str) or not fact.expand(word):
                raise not_among(ast.unparse(argument).strip("'"), fact.choices)
        return BOOLEAN

    def value_named(self, node: ast.expr) -> None:
        if not isinstance(node, ast.Name) or not isinstance(self.names.resolve(node, self.scope), ValueName):
            raise not_among(ast.unparse(node), self.names.value_scopes)
