"""What every section needs to put a result into words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from checker.engine.rulebook.files import rules_in
from checker.model.paths import value_at
from checker.model.rules.facts import FactSpec
from checker.model.rules.law import Value
from checker.outputs.dossier.blocks import NOTHING, Runs, lines
from checker.outputs.plots.figures import figures
from checker.outputs.wording.glossary import Glossary, deciding_citations
from checker.outputs.wording.runs import plain, prose, symbols
from checker.support.json_types import JsonMapping
from checker.support.text import Text

if TYPE_CHECKING:
    from checker.model.result import Citation, Step

CLAUSE = Text("Clause", "Riferimento")
QUANTITY = Text("Quantity", "Grandezza")
STATED = Text("Stated in the project", "Dato di progetto")
VALUE = Text("Value", "Valore")


class Writer:
    def __init__(self, result: JsonMapping, glossary: Glossary) -> None:
        self.result = result
        self.glossary = glossary
        self.lang = glossary.lang
        self.steps: dict[str, Step] = {step["value"]: step for step in result["trace"]}
        self.figures = figures(result, glossary)
        """Those that are still to be printed."""
        self.cited: list[Citation] = []
        """Every citation printed so far, for the lists at the end."""
        regions = dict.fromkeys((None, result["values"]["region"]))
        self.rule_files = [file for region in regions for file in glossary.rulebook.files_of(region)]
        files = [file for file in self.rule_files if "topic" in file.content]
        self.topics: dict[str, JsonMapping] = {f.content["topic"]["id"]: f.content["topic"] for f in files}
        self.topic_of_rule = {
            rule.spec.gives: rule.file.content["topic"]["id"] for rule in rules_in(files, Value)
        }
        self._users_names = set(_names_in([result["project"], result["provenance"].get("zones")]))

    def prose(self, text: str, style: str = "") -> Runs:
        return prose(text, style, sorted(self._users_names, key=lambda name: (-len(name), name)))

    def cite(self, citations: Iterable[Citation]) -> Runs:
        listed = list(citations)
        self.cited += listed
        return plain(self.glossary.citations(listed), "dim")

    def clauses(self, path: str) -> Runs:
        step = self.steps.get(path)
        return self.cite(deciding_citations(step, self.steps)) if step else []

    def title(self, path: str) -> Runs:
        return self.prose(self.glossary.term(path).title)

    def symbol(self, path: str) -> Runs:
        return symbols(self.glossary.term(path).symbol)

    def heading(self, path: str) -> Runs:
        """A column's symbol over its unit."""
        return lines(self.symbol(path) or self.title(path), plain(self.glossary.term(path).unit, "dim"))

    def value(self, path: str, style: str = "") -> Runs:
        return plain(self.glossary.figure(path, value_at(self.result, path), with_unit=True), style)

    def facts(self, section: str) -> list[list[Runs]]:
        """The title and value of each simple fact that the project states in a section."""
        stated = value_at(self.result["project"], section)
        paths = (
            {name: f"project.{section}.{name}" for name in sorted(stated)} if isinstance(stated, dict) else {}
        )
        return [
            [self.title(path), self.value(path) or plain(NOTHING)]
            for name, path in paths.items()
            if (spec := self.glossary.term(path).spec)
            and (is_simple(stated[name]) or (isinstance(spec, FactSpec) and spec.named_by))
        ]


def is_simple(value: object) -> bool:
    """Whether it fits in a cell: no table, curve or section."""
    items = value if isinstance(value, list) else [value]
    return len(items) <= 20 and not any(isinstance(item, list | dict) for item in items)


def _names_in(data: object) -> Iterator[str]:
    if isinstance(data, dict):
        if isinstance(data.get("name"), str):
            yield data["name"]
        data = list(data.values())
    if isinstance(data, list):
        for item in data:
            if isinstance(item, list | dict):
                yield from _names_in(item)
