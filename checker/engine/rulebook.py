"""The loaded rule files."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from checker.engine.compiler import Closure, Compiler
from checker.engine.forms import MATHS
from checker.engine.syntax import Function, Names, parse, source_of
from checker.model.vocabulary import build_vocabulary
from checker.support.errors import InputError, line_of

Spec = Mapping[str, Any]

REVIEW_SECTIONS = ("comparisons", "alternatives", "mistakes", "doubts")
"""The sections of a rule file that say how declared numbers are judged."""


@dataclass(frozen=True)
class RuleFile:
    name: str
    content: dict[str, Any]
    lines: dict[str, int]

    @property
    def region(self) -> str | None:
        return self.content.get("region")


class Rule(NamedTuple):
    """One item of a rule file, with where it stands."""

    spec: Spec
    file: RuleFile
    at: str

    def blame(self, error: InputError, key: str = "") -> InputError:
        field = f"{self.at}.{key}".strip(".")
        line = line_of(field, self.file.lines)
        return InputError(*(replace(p, file=self.file.name, line=line, field=field) for p in error.problems))


def rules_in(files: Iterable[RuleFile], section: str) -> Iterator[Rule]:
    for file in files:
        for index, spec in enumerate(file.content.get(section, ())):
            yield Rule(spec, file, f"{section}.{index}")


class Rulebook:
    """All the rules. `shipped_regions` are read only when a project lies in them."""

    def __init__(
        self,
        files: list[RuleFile],
        shipped_regions: Mapping[str, Callable[[], list[RuleFile]]],
        functions: Mapping[str, Function],
        sha256: str,
        user_rules: Mapping[str, str],
    ) -> None:
        self.sha256 = sha256
        self.user_rules = dict(user_rules)
        # Kinds are coarse, so a user's valid rule can still hand a function the wrong sort of list or
        # object. With the shipped rules alone, that would be an internal error.
        misuse = (TypeError, LookupError, AttributeError, RecursionError) if user_rules else ()
        self.faults: tuple[type[Exception], ...] = (ArithmeticError, ValueError, *misuse)
        self.acts: dict[str, Spec] = _merged(files, "acts")
        self.vocabulary = build_vocabulary(_merged(files, "facts"))
        for file in files:
            for path, choices in file.content.get("more_choices", {}).items():
                if fact := self.vocabulary.find(path):
                    fact.choices.update(choices)
        self.names = Names(self.vocabulary, {**MATHS, **functions}, self.acts, _merged(files, "scopes"))
        self._files: dict[str | None, list[RuleFile]] = {}
        self._unread = dict(shipped_regions)
        self._closures: dict[tuple[str, str | None], Closure] = {}
        self.laws: dict[tuple[str | None, str | None], Any] = {}
        self._register(files)

    def _register(self, files: list[RuleFile]) -> None:
        for rule in rules_in(files, "values"):
            self.names.value_scopes.setdefault(rule.spec["gives"], rule.spec.get("each"))
        for file in files:
            known = self._files.setdefault(file.region, [])
            # Two requests may read a region at the same time.
            if all(other.name != file.name for other in known):
                known.append(file)

    @cached_property
    def editions(self) -> list[str]:
        return list(dict.fromkeys(act["edition"] for act in self.acts.values() if "edition" in act))

    @property
    def regions(self) -> list[str]:
        """The regions that have rules of their own."""
        return sorted({*self._unread, *(region for region in self._files if region)})

    def files_of(self, region: str | None) -> list[RuleFile]:
        """A region's own files; the national ones for `None`."""
        if region is not None and (read := self._unread.get(region)):
            self._register(read())
            self._unread.pop(region, None)
        return self._files.get(region, [])

    def all_files(self) -> list[RuleFile]:
        return [file for region in (None, *self.regions) for file in self.files_of(region)]

    def closure(self, written: str | float | bool, scope: str | None) -> Closure:
        key = (written if type(written) is str else source_of(written), scope)
        if key not in self._closures:
            self._closures[key] = Compiler(self.names, scope)(parse(source_of(written)))
        return self._closures[key]


def _merged(files: list[RuleFile], section: str) -> dict[str, Spec]:
    return {key: spec for file in files for key, spec in file.content.get(section, {}).items()}
