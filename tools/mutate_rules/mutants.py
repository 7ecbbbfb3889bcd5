"""Every small change to a rule file that the cases ought to notice."""

import re
from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from checker.engine.expressions.syntax import source_of
from checker.support.errors import line_of
from checker.support.strict_yaml import parse_yaml

Path = tuple[str | int, ...]

RULE_SECTIONS = ("values", "checks", "alternatives", "mistakes", "doubts", "lists")
EXPRESSION_KEYS = {
    *("value", "applies", "meanwhile", "when", "threshold", "by"),
    *("declared", "expected", "needs", "options"),
}
EXPRESSION_HOLDERS = ("rows", "set")
OPPOSITES = {">": ">=", "<": "<=", "==": "!=", "in": "not in", "lower": "higher"}
OPPOSITES |= {new: old for old, new in OPPOSITES.items()}

_TOKEN = re.compile(
    r"""['"](?P<date>\d{4}-\d\d-\d\d)['"]
    | '[^']*' | "[^"]*"
    | \bfor\ \w+\ in\b
    | (?<![\w.])(?P<number>\d+(?:\.\d+)?(?:e-?\d+)?)
    | (?P<comparison>[<>=!]=|[<>]|\bnot\ in\b|\bin\b)""",
    re.VERBOSE,
)
_CONTEXT = 30


class Mutant(NamedTuple):
    file: str
    line: int
    path: Path
    value: Any
    """What takes the place of the file's value at `path`."""
    change: str
    source: str | None
    """The expression that `value` is a change of, if it is one."""
    hints: tuple[str, ...]
    """Words that a case likely to notice it holds."""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.change}"


class _Written(float):
    """A number that remembers its trailing zeros."""

    text: str


def _read_float(text: str) -> float:
    number = _Written(text)
    number.text = text
    return number


def neighbours(number: str) -> list[str]:
    """One unit of the last digit written, up and down."""
    value = Decimal(number)
    unit = Decimal(1).scaleb(int(value.as_tuple().exponent))
    return [f"{value + unit:f}", f"{value - unit:f}"]


def days_around(day: str) -> list[str]:
    return [(date.fromisoformat(day) + timedelta(days)).isoformat() for days in (1, -1)]


def changes_to(source: str) -> Iterator[tuple[str, str, tuple[str, str]]]:
    """Each changed expression, a description, and the old and new token."""
    for token in _TOKEN.finditer(source):
        start, stop = token.span(token.lastgroup or 0)
        before, old, after = source[:start], source[start:stop], source[stop:]
        if token.lastgroup == "comparison":
            replacements = [OPPOSITES[old]]
        elif token.lastgroup:
            replacements = days_around(old) if token.lastgroup == "date" else neighbours(old)
        else:
            continue
        for new in replacements:
            written = f"({new})" if new.startswith("-") else new
            shown = f"{before[-_CONTEXT:]}[{old} -> {new}]{after[:_CONTEXT]}"
            yield before + written + after, shown, (old, new)


def _leaves(node: Any, path: Path) -> Iterator[tuple[Path, Any]]:
    if isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _leaves(child, (*path, key))
    else:
        yield path, node


class _File:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.content, self.lines = parse_yaml(text, name, _read_float)
        self.leaves = list(_leaves(self.content, ()))
        self.expressions = [
            (path, value)
            for path, value in self.leaves
            if path[0] in RULE_SECTIONS and (path[-1] in EXPRESSION_KEYS or path[-2] in EXPRESSION_HOLDERS)
        ]

    def mutant(self, path: Path, value: Any, change: str, source: str | None, *hints: str) -> Mutant:
        rule = self.content[path[0]][path[1]]
        names = [rule[key] for key in ("gives", "id", "subject") if key in rule]
        line = line_of(".".join(map(str, path)), self.lines) or 1
        return Mutant(self.name, line, path, value, change, source, (*names, *hints))

    def in_expressions(self) -> Iterator[Mutant]:
        for path, value in self.expressions:
            source = source_of(value)
            names = re.findall(r"[A-Za-z_]\w+", source)
            for changed, shown, tokens in changes_to(getattr(value, "text", source)):
                yield self.mutant(path, changed, shown, source, *tokens, *names)

    def in_settings(self) -> Iterator[Mutant]:
        for path, value in self.leaves:
            section, key = path[0], path[-1]
            rounding = section == "comparisons" and key in ("decimals", "printed_decimals")
            default = section == "facts" and key == "default"
            if section == "comparisons" and key == "unsafe":
                yield self.mutant(path, OPPOSITES[value], f"unsafe: [{value} -> {OPPOSITES[value]}]", None)
            elif (rounding or default or path[-2:-1] == ("options",)) and type(value) in (int, _Written):
                old = getattr(value, "text", str(value))
                for new in neighbours(old):
                    number = int(new) if type(value) is int else float(new)
                    yield self.mutant(path, number, f"{key}: [{old} -> {new}]", None, str(path[1]))

    def in_acts(self, sources: set[str], listed: set[str]) -> Iterator[Mutant]:
        for act, spec in self.content.get("acts", {}).items():
            is_read = any(re.search(rf"\b(since|start)\(.{re.escape(act)}.\)", s) for s in sources)
            # An edition's own lists go with the edition, whatever the date.
            dates_a_list = act in listed and "edition" not in spec
            if (old := spec.get("in_force_from")) and (is_read or dates_a_list):
                for new in days_around(old):
                    path, change = ("acts", act, "in_force_from"), f"{act} from [{old} -> {new}]"
                    yield self.mutant(path, new, change, None, old, new)


def mutants_of(texts: Mapping[str, str]) -> list[Mutant]:
    files = [_File(name, text) for name, text in texts.items()]
    sources = {source_of(value) for file in files for _, value in file.expressions}
    listed = {
        act
        for file in files
        for listing in file.content.get("lists", ())
        for act in listing.get("acts") or [listing["act"]]
    }
    return [
        mutant
        for file in files
        for mutant in (*file.in_expressions(), *file.in_settings(), *file.in_acts(sources, listed))
    ]
