"""The one error that bad input raises."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from checker.support.json_types import Json, JsonObject
from checker.support.text import Language, Text

_LINE = Text("line {line}", "riga {line}")


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input. The message says what, and how to put it right."""

    message: Text
    field: str | None = None
    file: str | None = None
    line: int | None = None

    def describe(self, lang: Language = "en") -> str:
        line = _LINE(lang, line=self.line) if self.line else None
        where = ", ".join(part for part in (self.file, line, self.field) if part)
        return f"{where}: {self.message(lang)}" if where else self.message(lang)

    def to_dict(self, lang: Language = "en") -> JsonObject:
        return {"file": self.file, "line": self.line, "field": self.field, "message": self.message(lang)}


class InputError(ValueError):
    """Bad input. `problems` holds everything that was found wrong."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return self.describe()

    def describe(self, lang: Language = "en") -> str:
        return "\n".join(problem.describe(lang) for problem in self.problems)

    def in_file(self, file: str, lines: Mapping[str, int] | None = None) -> "InputError":
        """The same problems, placed in a file; `lines` maps dotted paths to line numbers."""
        return InputError(
            *(
                problem
                if problem.file
                else replace(problem, file=file, line=problem.line or line_of(problem.field, lines or {}))
                for problem in self.problems
            )
        )


class FlawedDocument(InputError):
    """A well-formed document with a repeated key or an unusable number: `data` can be searched for more faults."""

    data: Json
    lines: Mapping[str, int]


def line_of(path: str | None, lines: Mapping[str, int]) -> int | None:
    """The line of a dotted path, or of the nearest thing that holds it."""
    while path and path not in lines:
        path = path.rpartition(".")[0]
    return lines[path] if path else None


def refusal(
    en: str, it: str, *, field: str | None = None, file: str | None = None, line: int | None = None
) -> InputError:
    """An error with a single problem, ready to raise."""
    return InputError(Problem(Text(en, it), field, file, line))
