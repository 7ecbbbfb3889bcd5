"""The user's own zone table and rules, and checks made with them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from checker.assessment.check import Assessment, assess
from checker.assessment.rules import rulebook_with
from checker.engine.rulebook.book import Rulebook
from checker.inputs.projects.project_file import ProjectFile
from checker.inputs.rule_folder import read_rule_folder
from checker.inputs.zones import store
from checker.model.zones import ZoneTable
from checker.services import months
from checker.support.json_types import JsonMapping
from checker.support.text import Language

STORED = Path("stored")


@dataclass(frozen=True)
class Setup:
    """Plain data, so that it can be sent to worker processes."""

    zones: ZoneTable | None = None
    user_rules: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def read(cls, zones: Path | None, rules: Path | None) -> "Setup":
        """`zones` is a table, or `stored` for the one kept by `ntc zones`; None is no table at all."""
        if zones == STORED and not zones.is_file():
            zones = store.location()
        table = _zone_table(zones, zones.stat().st_mtime_ns if zones.is_file() else 0) if zones else None
        return cls(table, read_rule_folder(rules) if rules else {})

    @property
    def rulebook(self) -> Rulebook:
        return rulebook_with(self.user_rules)

    def assess(self, project: object, lang: Language, imposed: JsonMapping | None = None) -> Assessment:
        assessment = assess(project, lang, self.rulebook, self.zones, imposed)
        for path in months.dates_lacking_day(project, self.rulebook.vocabulary):
            at_end = assess(
                months.on_last_day(project, path, assessment.result), lang, self.rulebook, self.zones, imposed
            )
            months.require_same(assessment.result, at_end.result, path)
        return assessment

    def assess_file(self, file: ProjectFile, lang: Language) -> Assessment:
        """As `assess`, with errors given their file and line."""
        _ = self.rulebook  # a fault in the user's rules is not the project's
        with file.placing_errors():
            return self.assess(file.data, lang)


@lru_cache(maxsize=2)
def _zone_table(path: Path, modified: int) -> ZoneTable:
    if path == store.location():
        return store.read().table
    from checker.inputs.zones.table import read_zone_table

    return read_zone_table(path)
