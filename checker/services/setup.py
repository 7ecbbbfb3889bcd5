"""The user's own zone table and rules, and checks made with them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from checker.assessment.check import Assessment, assess
from checker.assessment.rules import rulebook_with
from checker.engine.rulebook.book import Rulebook
from checker.inputs.projects.project_file import ProjectFile
from checker.inputs.rule_folder import read_rule_folder
from checker.model.zones import ZoneTable
from checker.support.text import Language


@dataclass(frozen=True)
class Setup:
    """Plain data, so that it can be sent to worker processes."""

    zones: ZoneTable | None = None
    user_rules: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def read(cls, zones: Path | None, rules: Path | None) -> "Setup":
        table = _zone_table(zones, zones.stat().st_mtime_ns if zones.is_file() else 0) if zones else None
        return cls(table, read_rule_folder(rules) if rules else {})

    @property
    def rulebook(self) -> Rulebook:
        return rulebook_with(self.user_rules)

    def assess(self, project: Any, lang: Language, imposed: Mapping[str, Any] | None = None) -> Assessment:
        return assess(project, lang, self.rulebook, self.zones, imposed)

    def assess_file(self, file: ProjectFile, lang: Language) -> Assessment:
        """As `assess`, with errors given their file and line."""
        rulebook = self.rulebook
        with file.placing_errors():
            return assess(file.data, lang, rulebook, self.zones)


@lru_cache(maxsize=2)
def _zone_table(path: Path, modified: int) -> ZoneTable:
    from checker.inputs.zones.table import read_zone_table

    return read_zone_table(path)
