"""Parses expressions, a small subset of Python's syntax."""

import ast
import re
import warnings
from contextlib import nullcontext
from functools import lru_cache

from checker.support.errors import InputError, refusal

MAX_LENGTH = 2000
MAX_DEPTH = 40

PLACEHOLDER = re.compile(r"\{([^{}]+?)(?::\.(\d)f)?\}")
"""An {expression} in a message, with its decimals."""

_MAY_WARN = re.compile(r"\\|\d\.?[A-Za-z]")
"""Python warns of an unknown escape, and of a number run into a word. Silencing it costs as much as parsing."""
_ALLOWED: set[type[ast.AST]] = {
    *(ast.BoolOp, ast.And, ast.Or, ast.UnaryOp, ast.Not, ast.USub, ast.IfExp),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
    *(ast.Call, ast.keyword, ast.GeneratorExp, ast.comprehension),
    *(ast.Name, ast.Attribute, ast.Subscript, ast.Constant, ast.List, ast.Load, ast.Store),
}
_LEAVES = {kind for kind in _ALLOWED if not kind._fields} | {ast.Name}
"""Most nodes are these, which need no check."""


def is_call(node: ast.AST, name: str) -> bool:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == name


def source_of(written: str | float | bool) -> str:
    """An expression's text, whether YAML read it as text, a number or a truth value."""
    return " ".join(written.split()) if isinstance(written, str) else str(written).lower()


def dotted_source(node: ast.expr) -> str:
    """As `ast.unparse`, and quick for the names that it mostly gets."""
    if isinstance(node, ast.Attribute):
        return f"{dotted_source(node.value)}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else ast.unparse(node)


@lru_cache(maxsize=8192)
def parse(source: str) -> ast.expr:
    if len(source) > MAX_LENGTH:
        raise _too_big()
    try:
        with warnings.catch_warnings(action="ignore") if _MAY_WARN.search(source) else nullcontext():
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
    if isinstance(node, ast.Constant):
        value = node.value
        if isinstance(value, str):
            # An escape can spell half a surrogate pair, which no output can encode.
            allowed = value.isascii() or not any("\ud800" <= letter <= "\udfff" for letter in value)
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
    for field in node._fields:
        children = getattr(node, field)
        for child in children if type(children) is list else (children,):
            if isinstance(child, ast.AST) and type(child) not in _LEAVES:
                _refuse_foreign_syntax(child, depth + 1)


def _too_big() -> InputError:
    return refusal(
        f"the expression is over {MAX_LENGTH} characters or {MAX_DEPTH} levels deep. Split it into named values.",
        f"l'espressione supera {MAX_LENGTH} caratteri o {MAX_DEPTH} livelli. Dividerla in più valori.",
    )
