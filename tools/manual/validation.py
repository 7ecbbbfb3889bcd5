"""The formulas and the solved cases of the validation manual, in either language."""

import ast
from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.assessment.rules import rulebook_with
from checker.assessment.solved_cases import (
    EXAMPLES,
    Example,
    Figure,
    independent_examples,
    published_examples,
)
from checker.engine.expressions.syntax import parse, source_of
from checker.outputs.wording import formula
from checker.outputs.wording.glossary import Glossary
from checker.seismic.grid import RETURN_PERIODS
from checker.support.text import Language, Text, format_number
from tools.manual.citing import body_under, citations_in, rules, written
from tools.manual.markup import code, folded, symbols, table, text

_VALUES = (
    *("class_CU", "PVR", "TR_computed", "SS", "CC", "ST_at_top", "S", "eta_unlimited", "eta"),
    *("TC", "TB", "TD", "Fv", "vertical_peak", "design_floor", "dg", "vg", "TE"),
)
_QUANTITY, _FORMULA, _CLAUSE = (
    Text("Quantity", "Grandezza"),
    Text("Formula", "Formula"),
    Text("Clause", "Norma"),
)
_PUBLISHED, _INDEPENDENT = Text("Published", "Pubblicato"), Text("Independent", "Indipendente")
_COMPARED = (Text("Program", "Programma"), Text("Difference", "Scarto"))
_SUMMARY = (
    Text("Case", "Caso"),
    Text("Input file", "File di input"),
    Text("Figures", "Valori"),
    Text("Equal", "Uguali"),
    Text("Off by one", "Scarto di 1"),
    Text("Off by more", "Scarto maggiore"),
)
_SOURCE = Text("Source: {source}.", "Fonte: {source}.")
_INPUT = Text("Input file: examples/{name}", "File di input: examples/{name}")
_PERIODS = (Text("T published (s)", "T pubblicato (s)"), Text("T program (s)", "T programma (s)"))
_SPECTRUM = Text("{title}, {state} ({unit}): {count} points", "{title}, {state} ({unit}): {count} punti")
_PARAMETERS = Text("Parameters: {count} figures", "Parametri: {count} valori")


def formulas(lang: Language) -> Iterator[str]:
    rulebook = rulebook_with()
    glossary, rows = Glossary(rulebook, lang), []
    as_written = {item.name: item.rule.spec for item in rules(lang, "values") if not item.region}
    for name in _VALUES:
        term = glossary.term(name)
        body = body_under(as_written[name], rulebook.editions[-1])
        # Of several branches, the first is the simplified approach's.
        cases = body["table"]["rows"] if "table" in body else {"": body.get("first", [body])[0]["value"]}
        lines = (f"{key}: " * bool(key) + _in_symbols(value, glossary) for key, value in cases.items())
        title = f"{text(term.title)}, {symbols(term.symbol)}" + f" ({term.unit})" * bool(term.unit)
        rows.append([title, "<br>".join(lines), written(citations_in(body), lang).replace("; ", "<br>")])
    yield table([_QUANTITY(lang), _FORMULA(lang), _CLAUSE(lang)], rows)


def _in_symbols(value: str | float, glossary: Glossary) -> str:
    if not isinstance(value, str):
        return format_number(value, glossary.lang)
    names = [
        ast.unparse(n) for n in ast.walk(parse(source_of(value))) if isinstance(n, ast.Name | ast.Attribute)
    ]
    sources = {name: f"project.{name}" if "." in name else name for name in names}
    step = {"formula": source_of(value), "sources": sources, "inputs": dict.fromkeys(names, 1)}
    arithmetic = formula.written(step, glossary)
    return symbols(arithmetic.symbols) if arithmetic else code(value)


def published_cases(lang: Language) -> Iterator[str]:
    return _cases(list(published_examples()), _PUBLISHED, lang)


def independent_cases(lang: Language) -> Iterator[str]:
    return _cases(list(independent_examples()), _INDEPENDENT, lang)


def _cases(examples: list[Example], reference: Text, lang: Language) -> Iterator[str]:
    glossary, columns = Glossary(rulebook_with(), lang), (reference, *_COMPARED)
    yield table([heading(lang) for heading in _SUMMARY], map(_tally, examples), numbers_from=2)
    for example in examples:
        yield f"### {example.name}"
        if example.source:
            yield _SOURCE(lang, source=text(example.source(lang)))
        project = (EXAMPLES / example.project_file).read_text("utf-8").strip()
        yield folded(_INPUT(lang, name=example.project_file), f"```json\n{project}\n```")
        scalars = [figure for figure in example.figures if figure.point is None]
        rows = ([_quantity(figure.path, glossary), *_compared(figure, lang)] for figure in scalars)
        parameters = table([heading(lang) for heading in (_QUANTITY, *columns)], rows, numbers_from=1)
        yield folded(_PARAMETERS(lang, count=len(scalars)), parameters)
        for path, figures in groupby((f for f in example.figures if f.point is not None), lambda f: f.path):
            yield _spectrum(path, list(figures), columns, glossary)


def _tally(example: Example) -> list[str]:
    equal = sum(figure.units_off == 0 for figure in example.figures)
    agreeing, count = sum(figure.agrees for figure in example.figures), len(example.figures)
    counts = (count, equal, agreeing - equal, count - agreeing)
    return [text(example.name), code(example.project_file), *map(str, counts)]


def _quantity(path: str, glossary: Glossary) -> str:
    *_, item, name = path.split(".")
    term = glossary.term(path if item == "hazard" else name)
    label = (term.symbol or term.title) + f" ({term.unit})" * bool(term.unit)
    if item.isdigit():
        return symbols(f"{label}, T_R = {RETURN_PERIODS[int(item)]}")
    return symbols(label if item in ("values", "hazard") else f"{label}, {item}")


def _compared(figure: Figure, lang: Language) -> list[str]:
    ours = "–" if figure.ours is None else format_number(figure.ours, lang, figure.decimals + 1)
    difference = f"**{figure.units_off:+}**" if figure.units_off else "0" if figure.agrees else "–"
    return [format_number(figure.reference, lang, figure.decimals), ours, difference]


def _spectrum(path: str, figures: Sequence[Figure], columns: Sequence[Text], glossary: Glossary) -> str:
    """A point is an ordinate, after its period where that was compared too."""
    lang, rows = glossary.lang, []
    for _, point in groupby(figures, lambda figure: figure.point):
        *period, ordinate = point
        where = _compared(period[0], lang)[:2] if period else [format_number(ordinate.period or 0, lang, 3)]
        rows.append([*where, *_compared(ordinate, lang)])
    first = _PERIODS if len(rows) < len(figures) else (Text("T (s)", "T (s)"),)
    unit = "m" if path.endswith("displacement") else "g"
    title = _SPECTRUM(
        lang, title=glossary.term(path).title, state=path.split(".")[1], unit=unit, count=len(rows)
    )
    return folded(title, table([heading(lang) for heading in (*first, *columns)], rows, numbers_from=0))
