"""A parsed rule file, and its rules with where they stand."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Generic, TypeVar

from checker.model.paths import value_at
from checker.model.rules.law import Check, Value, WorksList
from checker.model.rules.review import Alternative, Comparison, Doubt, Inference, Mistake
from checker.model.rules.sections import Case, Sections
from checker.support.errors import InputError, line_of, refusal
from checker.support.json_types import JsonObject

P = TypeVar("P", covariant=True)
Q = TypeVar("Q")

REVIEW_SECTIONS: dict[type[Comparison | Alternative | Mistake | Doubt | Inference], str] = {
    Comparison: "comparisons",
    Alternative: "alternatives",
    Mistake: "mistakes",
    Doubt: "doubts",
    Inference: "inferences",
}
"""The sections of a rule file that say how declared numbers are judged."""
SECTIONS: dict[type, str] = {Value: "values", Check: "checks", WorksList: "lists", Case: "cases"}
SECTIONS.update(REVIEW_SECTIONS.items())


@dataclass(frozen=True)
class RuleFile:
    name: str
    content: JsonObject
    """As YAML gave it."""
    lines: Mapping[str, int]

    @cached_property
    def sections(self) -> Sections:
        return Sections.read(self.content)

    @property
    def region(self) -> str | None:
        return self.content.get("region")


def parse_rule_file(name: str, text: str) -> RuleFile:
    from checker.support.strict_yaml import parse_yaml

    content, lines = parse_yaml(text, name)
    if not isinstance(content, dict):
        raise refusal(
            "is not a rule file: it must hold sections such as `values:` or `lists:`.",
            "non è un file di regole: deve contenere sezioni come `values:` o `lists:`.",
            file=name,
        )
    return RuleFile(name, content, lines)


class Rule(Generic[P]):
    """One item of a rule file, with where it stands."""

    def __init__(self, spec: P, file: RuleFile, at: str) -> None:
        self.spec = spec
        self.file = file
        self.at = at

    @property
    def written(self) -> JsonObject:
        """The item as YAML gave it."""
        item: JsonObject = value_at(self.file.content, self.at)
        return item

    def blame(self, error: InputError, key: str = "") -> InputError:
        field = f"{self.at}.{key}".strip(".")
        line = line_of(field, self.file.lines)
        return InputError(*(replace(p, file=self.file.name, line=line, field=field) for p in error.problems))


def rules_in(files: Iterable[RuleFile], kind: type[Q]) -> Iterator[Rule[Q]]:
    """The rules of one kind, such as `Value` or `Check`."""
    section = SECTIONS[kind]
    for file in files:
        for index, spec in enumerate(getattr(file.sections, section)):
            yield Rule(spec, file, f"{section}.{index}")
