"""A trace step's formula as an engineer writes it: in symbols, and with its numbers put in."""

from __future__ import annotations

import ast
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from checker.engine.expressions.syntax import parse
from checker.outputs.wording.glossary import Glossary
from checker.support.text import format_number

if TYPE_CHECKING:
    from checker.model.result import Step

_OPERATORS: dict[type, tuple[str, int]] = {
    ast.Add: (" + ", 1),
    ast.Sub: (" − ", 1),
    ast.Mult: (" · ", 2),
    ast.Div: (" / ", 2),
    ast.Pow: ("^", 4),
}
_NEGATION = 3
_FUNCTIONS = {"min": "min", "max": "max", "ln": "ln", "exp": "exp", "sqrt": "√", "abs": "abs"}


class Written(NamedTuple):
    symbols: str
    """With each symbol's subscript after an underscore, and `^` before an exponent."""
    numbers: str


class _NotArithmetic(Exception):
    pass


def written(step: Step, glossary: Glossary) -> Written | None:
    """None for a step that is no calculation: a constant, a choice, a look-up or a call to the numerics."""
    lang, tree = glossary.lang, parse(step["formula"])

    def symbol(label: str) -> str:
        term = glossary.term(step["sources"][label])
        return term.symbol or f"[{term.title}]"

    def number(label: str) -> str:
        value = step["inputs"][label]
        text = format_number(float(f"{value:.4g}") if abs(value) < 1000 else round(value, 1), lang)
        return f"({text})" if value < 0 else text

    def write(node: ast.expr, name: Callable[[str], str], binding: int = 0) -> str:
        match node:
            case ast.Constant(value=int(value) | float(value)):
                return format_number(value, lang)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                text, strength = "−" + write(operand, name, _NEGATION), _NEGATION
            case ast.BinOp(left=left, op=op, right=right):
                sign, strength = _OPERATORS[type(op)]
                is_power, is_loose = isinstance(op, ast.Pow), isinstance(op, ast.Add | ast.Mult)
                text = (
                    write(left, name, strength + is_power)
                    + sign
                    + write(right, name, strength + (not is_loose))
                )
            case ast.Call(func=ast.Name(id="clamp"), args=[value, low, high]):
                return f"min(max({write(value, name)}; {write(low, name)}); {write(high, name)})"
            case ast.Call(func=ast.Name(id=function), args=arguments) if function in _FUNCTIONS:
                return f"{_FUNCTIONS[function]}({'; '.join(write(argument, name) for argument in arguments)})"
            case _:
                label = ast.unparse(node)
                if type(step["inputs"].get(label)) not in (int, float):
                    raise _NotArithmetic
                return name(label)
        return f"({text})" if strength < binding else text

    if not isinstance(tree, ast.BinOp | ast.Call):
        return None
    try:
        return Written(write(tree, symbol), write(tree, number))
    except _NotArithmetic:
        return None
