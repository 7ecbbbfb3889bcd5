"""A formula, written as the rules write theirs, as one of Word's own equations (OMML)."""

import ast
from collections.abc import Callable
from html import escape

from checker.outputs.word.styles import Element, xml
from checker.support.text import Language

_SIGNS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "−", ast.Mult: "·"},
    **{ast.Eq: "=", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"},
}
_FUNCTIONS = ("ln", "exp", "min", "max")
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


class NotAFormula(ValueError):
    """The expression is a choice, a look-up or a call to the numerics."""


def equation(formula: str, symbol_of: Callable[[str], str], lang: Language) -> Element:
    """`==` is the equals sign, and `a if b else ...` puts a range beside a formula.

    `symbol_of` gives the symbol of a name, with an underscore before its subscript.
    """
    markup = _Typesetter(formula, symbol_of, lang).written(ast.parse(formula, mode="eval").body)
    return xml(f"<m:oMathPara><m:oMath>{markup}</m:oMath></m:oMathPara>")


def _run(text: str, upright: bool = False) -> str:
    style = '<m:rPr><m:sty m:val="p"/></m:rPr>' if upright else ""
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _text(text: str) -> str:
    return f'<m:r><m:rPr><m:nor/></m:rPr>{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _bracketed(inner: str) -> str:
    opening, closing = "[]" if "<m:d>" in inner and "<m:f>" in inner else "()"
    shape = f'<m:dPr><m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/></m:dPr>'
    return f"<m:d>{shape}<m:e>{inner}</m:e></m:d>"


def _symbol(symbol: str) -> str:
    base, _, below = symbol.removesuffix("*").partition("_")
    parts = f"<m:e>{_run(base)}</m:e><m:sub>{_run(below) if len(below) == 1 else _text(below)}</m:sub>"
    if below and symbol.endswith("*"):
        return f"<m:sSubSup>{parts}<m:sup>{_text('*')}</m:sup></m:sSubSup>"
    return f"<m:sSub>{parts}</m:sSub>" if below else _run(symbol)


class _Typesetter:
    def __init__(self, formula: str, symbol_of: Callable[[str], str], lang: Language) -> None:
        self._formula, self._symbol_of, self._lang = formula, symbol_of, lang

    def written(self, node: ast.expr) -> str:
        match node:
            case ast.Constant(value=int() | float()):
                digits = ast.get_source_segment(self._formula, node) or ""
                # As text: Word spaces a comma in a formula as it would in a list.
                return _text(digits.replace(".", ",") if self._lang == "it" else digits)
            case ast.Name() | ast.Attribute():
                return _symbol(self._symbol_of(ast.unparse(node)))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _run("−") + self._factor(operand)
            case ast.BinOp():
                return self._operation(node)
            case ast.Compare(left=left, ops=signs, comparators=others):
                pairs = zip(signs, others, strict=True)
                return self.written(left) + "".join(_run(_SIGNS[type(s)]) + self.written(o) for s, o in pairs)
            case ast.IfExp(body=body, test=test, orelse=ast.Constant()):
                return self.written(body) + _text("\u2003\u2003") + _bracketed(self.written(test))
            case ast.Tuple(elts=formulas):
                return _text(";\u2003\u2003").join(map(self.written, formulas))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, [self.written(argument) for argument in arguments])
        raise NotAFormula(self._formula)

    def _operation(self, node: ast.BinOp) -> str:
        left, right = node.left, node.right
        match node.op:
            case ast.Div():
                return f"<m:f><m:num>{self.written(left)}</m:num><m:den>{self.written(right)}</m:den></m:f>"
            case ast.Pow():
                base = self.written(left)
                base = _bracketed(base) if isinstance(left, ast.BinOp) or "<m:sup>" in base else base
                return f"<m:sSup><m:e>{base}</m:e><m:sup>{self.written(right)}</m:sup></m:sSup>"
            case ast.Mult():
                return self._factor(left) + _run("·") + self._factor(right)
            case ast.Add() | ast.Sub():
                return self.written(left) + _run(_SIGNS[type(node.op)]) + self._factor(right)
        raise NotAFormula(self._formula)

    def _factor(self, node: ast.expr) -> str:
        is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
        return _bracketed(self.written(node)) if is_sum else self.written(node)

    def _call(self, name: str, arguments: list[str]) -> str:
        match name, arguments:
            case "sqrt", [inner]:
                return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{inner}</m:e></m:rad>'
            case "clamp", [value, low, high]:
                return _run("≤").join((low, value, high))
            case "sum", [term]:
                shape = '<m:naryPr><m:chr m:val="∑"/><m:limLoc m:val="undOvr"/></m:naryPr>'
                limits = f"<m:sub>{_run('i=1')}</m:sub><m:sup>{_run('N')}</m:sup>"
                return f"<m:nary>{shape}{limits}<m:e>{term}</m:e></m:nary>"
        head = _text(name) if name in _FUNCTIONS else _symbol(self._symbol_of(name))
        return head + _bracketed(_text("; ").join(arguments))
