"""Each formula with its numbers and its clause, from the trace."""

from __future__ import annotations

import ast
from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING

from checker.engine.expressions.syntax import parse
from checker.model.limit_states import USUAL_STATE
from checker.model.paths import value_at
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell, Runs
from checker.outputs.dossier.writer import CLAUSE, QUANTITY, VALUE, Writer
from checker.outputs.wording.formula import written
from checker.outputs.wording.runs import plain, symbols, text_of
from checker.support.text import Text, format_number

if TYPE_CHECKING:
    from checker.model.result import Step

_TITLE = Text("Calculation", "Sviluppo dei calcoli")
_GENERAL = Text("General values", "Valori generali")
_AT_STATE = Text("Limit state {state}", "Stato limite {state}")
_OTHER_STATES = Text("Where the other limit states differ", "Differenze negli altri stati limite")
_FORMULA = Text("Formula or description", "Formula o descrizione")
_UNITS = Text(
    "Accelerations are in g. The numbers put into the formulas are rounded here, but not in the calculation.",
    "Le accelerazioni sono in g. I numeri sostituiti nelle formule sono arrotondati nella stampa, non nel calcolo.",
)
_SHAPE = Text(
    "Each spectrum runs straight from its ordinate at T = 0 to its plateau, which lasts from TB to TC; it "
    "then falls as 1/T up to TD, and as 1/T² beyond.",
    "Ogni spettro varia linearmente dall'ordinata per T = 0 al tratto costante, compreso tra TB e TC; "
    "decresce poi come 1/T fino a TD e come 1/T² oltre.",
)
_AT_ZERO = Text("at T\xa0=\xa00", "per T\xa0=\xa00")
_PLATEAU = Text("plateau", "tratto costante")
_METHODS = {
    "harmonic_mean": Text(
        "harmonic mean of the layers, by thickness", "media armonica degli strati, pesata sugli spessori"
    ),
    "at_return_period": Text("logarithmic interpolation in TR", "interpolazione logaritmica in TR"),
}
"""What the numeric functions do, in words."""
_LONGEST_LINE = 46


def calculation(writer: Writer) -> list[Block]:
    lang = writer.lang
    by_state: dict[str | None, list[Step]] = {}
    for step in writer.result["trace"]:
        if step["rule"] not in writer.topic_of_rule and is_worth_showing(writer, step):
            by_state.setdefault(state_of(writer, step), []).append(step)
    general, usual = by_state.pop(None, []), by_state.pop(USUAL_STATE, [])
    formulas = {(step["rule"], step["formula"]) for step in usual}
    others = [
        step
        for state in writer.result["limit_states"]
        for step in by_state.get(state, ())
        if step["inputs"] and step["rule"] in {rule for rule, _ in formulas}
        and (step["rule"], step["formula"]) not in formulas
    ]  # fmt: skip
    shapes = [
        row
        for step in writer.result["trace"]
        if state_of(writer, step) == USUAL_STATE
        for row in _shape(writer, step)
    ]
    note = blocks.paragraph(writer.prose(_SHAPE(lang)), small=True) if shapes else None
    return blocks.section(
        _TITLE(lang),
        [
            *blocks.subsection(
                _GENERAL(lang), [formula_table(writer, (formula_row(writer, step) for step in general))]
            ),
            *blocks.subsection(
                _AT_STATE(lang, state=USUAL_STATE),
                [
                    formula_table(
                        writer, [*(formula_row(writer, step, USUAL_STATE) for step in usual), *shapes]
                    ),
                    note,
                ],
            ),
            *blocks.subsection(
                _OTHER_STATES(lang), [formula_table(writer, (formula_row(writer, step) for step in others))]
            ),
            blocks.paragraph(_UNITS(lang), small=True),
        ],
    )


def state_of(writer: Writer, step: Step) -> str | None:
    return next((part for part in step["value"].split(".") if part in writer.result["limit_states"]), None)


def _method(step: Step) -> Text | None:
    calls = (node.func for node in ast.walk(parse(step["formula"])) if isinstance(node, ast.Call))
    return next((_METHODS[f.id] for f in calls if isinstance(f, ast.Name) and f.id in _METHODS), None)


def is_worth_showing(writer: Writer, step: Step) -> bool:
    """The numbers of the result, and the intermediate ones that are calculated."""
    if type(step["result"]) not in (int, float):
        return False
    if step["value"].startswith("derived."):
        is_named = writer.glossary.term(step["value"]).symbol and step["inputs"]
        return bool((is_named and written(step, writer.glossary)) or _method(step))
    return bool(writer.glossary.term(step["value"]).symbol)


def formula_table(writer: Writer, rows: Iterable[list[Cell]]) -> Block | None:
    return blocks.table(
        "l4.7 l6.3 r1.9 l3.9", [t(writer.lang) for t in (QUANTITY, _FORMULA, VALUE, CLAUSE)], rows
    )


def formula_row(writer: Writer, step: Step, understood: str | None = None) -> list[Cell]:
    path, glossary = step["value"], writer.glossary
    symbol, formula, method = glossary.term(path).symbol, written(step, glossary), _method(step)
    text: Runs = symbols(symbol)
    if formula:
        text = _equation(symbol, formula.symbols, formula.numbers)
    elif method:
        text += plain(": " if symbol else "") + writer.prose(method(writer.lang))
    elif (source := step["sources"].get(step["formula"])) and (other := glossary.term(source)).spec:
        is_declared = source.startswith("project.")
        is_shown = source in writer.steps and is_worth_showing(writer, writer.steps[source])
        if symbol and other.symbol not in ("", symbol) and is_shown:
            text = symbols(f"{symbol} = {other.symbol}")
        elif is_declared and other.title != glossary.term(path).title:
            text += plain(": " if symbol else "") + writer.prose(other.title[0].lower() + other.title[1:])
    figure = plain(glossary.figure(path, step["result"], with_unit=True), "bold")
    return [
        writer.title(path) + _qualifier(writer, step, understood),
        *formula_and_value(text, figure),
        writer.clauses(path),
    ]


def formula_and_value(formula: Runs, value: Runs) -> list[Runs]:
    """A value in words takes the formula's column, which has room for it."""
    return [value, []] if not formula and text_of(value)[:1].isalpha() else [formula, value]


def _equation(symbol: str, in_symbols: str, in_numbers: str) -> Runs:
    left = f"{symbol} = {in_symbols}" if symbol else in_symbols
    if len(left) + len(in_numbers) < _LONGEST_LINE:
        return symbols(left) + symbols(f" = {in_numbers}", "dim")
    return blocks.lines(symbols(left), symbols(f"= {in_numbers}", "dim"))


def _qualifier(writer: Writer, step: Step, understood: str | None) -> Runs:
    """The limit state, survey or record that a step is about."""
    parts = step["value"].split(".")
    names = [state] if (state := state_of(writer, step)) and state != understood else []
    for holder, part in pairwise(parts):
        if part.isdecimal():
            over = next(
                (s.over for s in writer.glossary.rulebook.scopes.values() if s.plural == holder), None
            )
            names.append(value_at(writer.result["project"], f"{over}.{part}.name") or str(int(part) + 1))
    return plain(f" ({', '.join(names)})" if names else "")


def _shape(writer: Writer, step: Step) -> list[list[Cell]]:
    """A four-branch spectrum by the two ordinates that fix it."""
    call, glossary, lang = parse(step["formula"]), writer.glossary, writer.lang
    if not (
        isinstance(call, ast.Call)
        and ast.unparse(call.func) == "four_branches"
        and ".spectra." in step["value"]
    ):
        return []
    points, rows = value_at(writer.result, step["value"]), list[list[Cell]]()
    for argument, (_, ordinate), where in zip(call.args, points, (_AT_ZERO, _PLATEAU), strict=False):
        # A floor that has replaced the ordinate would make its formula false.
        is_floored = ordinate <= points[-1][1]
        if not is_floored and (formula := written({**step, "formula": ast.unparse(argument)}, glossary)):
            rows.append(
                [
                    writer.title(step["value"]) + plain(f", {where(lang)}"),
                    _equation(glossary.term(step["value"]).symbol, formula.symbols, formula.numbers),
                    plain(f"{format_number(ordinate, lang, 3)} g", "bold"),
                    writer.clauses(step["value"]),
                ]
            )
    return rows
