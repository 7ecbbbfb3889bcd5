"""What every section of the chapter needs. Its blocks are a dossier's, with captions and equations added."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from checker.model.limit_states import USUAL_STATE
from checker.model.paths import value_at
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell, Runs
from checker.outputs.dossier.writer import Writer
from checker.outputs.word.phrases import Phrases
from checker.outputs.wording.glossary import Glossary, deciding_citations
from checker.outputs.wording.runs import plain, symbols
from checker.support.json_types import JsonMapping
from checker.support.text import format_number

if TYPE_CHECKING:
    from checker.model.result import Citation, Step

_PROBABILITY = "PVR"


class Author(Writer):
    def __init__(self, result: JsonMapping, glossary: Glossary) -> None:
        # The chapter states the action; what a report declared has no place in its figures.
        project = {key: value for key, value in result["project"].items() if key != "declared"}
        super().__init__({**result, "project": project}, glossary)
        self._phrases = Phrases("chapter", self.lang)
        self.wording: JsonMapping = self._phrases.content
        self.states: Mapping[str, JsonMapping] = result["limit_states"]

    def get(self, path: str) -> object:
        return value_at(self.result, path)

    def say(self, key: str, /, **fields: object) -> str:
        """In the edition's terms, and without the brackets of a clause that there is not."""
        return self.glossary.worded(self._phrases(key, **fields)).replace(" ()", "")

    def listed(self, names: Sequence[str]) -> str:
        return self.say("and", most=", ".join(names[:-1]), last=names[-1]) if len(names) > 1 else names[0]

    def text(self, key: str, /, **fields: object) -> Block:
        return blocks.paragraph(self.prose(self.say(key, **fields)))

    def clause(self, *paths: str) -> str:
        steps = (self.steps[path] for path in paths if path in self.steps)
        return self.glossary.citations(c for step in steps for c in deciding_citations(step, self.steps))

    def cite(self, citations: Iterable[Citation]) -> Runs:
        return plain(self.glossary.citations(citations))

    def label(self, path: str) -> Runs:
        """Title and symbol, as in "Nominal life VN"."""
        term = self.glossary.term(path)
        is_named = not term.symbol or term.plain_symbol in term.title.split()
        return self.prose(term.title) + ([] if is_named else plain(" ") + symbols(term.symbol))

    def rows(self, *paths: str) -> list[list[Cell]]:
        return [[self.label(path), self.value(path)] for path in paths if self.get(path) not in (None, "")]

    def stated(self, section: str, without: Sequence[str] = ()) -> list[list[Cell]]:
        """A section's simple facts, in the vocabulary's order."""
        fact = self.glossary.rulebook.vocabulary.find(section)
        members = fact.members if fact else {}
        names = [
            name
            for name, member in members.items()
            if name not in without and member.type not in ("section", "list", "map", "curve", "series")
        ]
        return [
            [label, self.say("none") if self.get(f"project.{section}.{name}") == [] else value]
            for name in names
            for label, value in self.rows(f"project.{section}.{name}")
        ]

    def pairs(self, caption: str, rows: Sequence[Sequence[Cell]]) -> Block | None:
        return self.captioned(caption, blocks.table("l3 l2", [], rows))

    def captioned(self, caption: str, table: Block | None, **fields: object) -> Block | None:
        return table and {**table, "caption": self.prose(self.say(caption, **fields))}

    def by_state(
        self, caption: str, values: Mapping[str, JsonMapping], names: Sequence[str], first: str = "state"
    ) -> Block | None:
        """A row for each limit state, or other item, and a column for each value that any of them has."""
        names = [name for name in names if any(own.get(name) is not None for own in values.values())]

        def heading(name: str) -> Runs:
            term = self.glossary.term(name)
            unit = "%" if name == _PROBABILITY else term.unit
            return (symbols(term.symbol) or plain(term.title)) + plain(f" [{unit}]" if unit else "")

        def figure(name: str, value: float | None) -> str:
            if name == _PROBABILITY and value:
                return format_number(100 * value, self.lang, 0)
            return self.glossary.figure(name, value)

        rows = [
            [state, *(figure(name, own.get(name)) for name in names)]
            for state, own in values.items()
            if any(own.get(name) is not None for name in names)
        ]
        header: list[Cell] = [self.say(first), *map(heading, names)]
        return self.captioned(caption, blocks.table("l1.7" + " c1" * len(names), header, rows))

    def equation(self, *formulas: str, named: Mapping[str, str] | None = None) -> Block:
        """Side by side. `named` gives the path of each name that is not a rule's."""
        own = self.wording["symbols"]
        names = {
            ast.unparse(node)
            for formula in formulas
            for node in ast.walk(ast.parse(formula))
            if isinstance(node, ast.Name | ast.Attribute)
        }
        terms = {name: self.glossary.term((named or {}).get(name, name)).symbol for name in names}
        return {"kind": "equation", "formula": ", ".join(f"({f})" for f in formulas), "symbols": terms | own}

    def formulas(self, key: str) -> list[Block]:
        return [self.equation(formula) for formula in self.wording["formulas"][key]]

    def applied(self, *rules: str) -> Block | None:
        """The formulas that gave these values, taken from the trace so that they cannot differ from them."""
        formulas, named = [], dict[str, str]()
        for rule in rules:
            steps = [step for step in self.result["trace"] if step["rule"] == rule]
            if step := next(
                (s for s in steps if f".{USUAL_STATE}." in s["value"]), steps[0] if steps else None
            ):
                named |= step["sources"]
                formulas.append(_defining(rule, self._with_constants(step)))
        return self.equation(*formulas, named=named) if formulas else None

    def _with_constants(self, step: Step) -> str:
        """Its formula, with the code's own constants as numbers: no table would give them."""
        formula: str = step["formula"]
        for name, source in step["sources"].items():
            constant = self.steps[source]["formula"] if source in self.steps else ""
            if source.startswith("derived.") and re.fullmatch(r"[\d.]+", constant):
                formula = re.sub(rf"\b{re.escape(name)}\b", constant, formula)
        return formula


def _defining(name: str, formula: str) -> str:
    match ast.parse(formula, mode="eval").body:
        case ast.Call(func=ast.Name(id="clamp"), args=arguments):
            value, low, high = (ast.get_source_segment(formula, argument) for argument in arguments)
            return f"{name} == {value} if {low} <= {name} <= {high} else None"
    return f"{name} == {formula}"
