"""`checker.check`."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from checker.model.project import Project
from checker.model.result import Result
from checker.services.setup import Setup
from checker.support.errors import refusal
from checker.support.text import LANGUAGES, Language


def check(
    project: Project | Mapping[str, Any],
    *,
    lang: Language = "en",
    zones: str | PathLike[str] | None = None,
    rules: str | PathLike[str] | None = None,
) -> Result:
    """Derives a project's seismic action and judges what it declares. Bad input raises `InputError`.

    `zones` is the Civil Protection Department's table of seismic zones, and `rules` a folder of
    further rule files.
    """
    if lang not in LANGUAGES:
        raise refusal('must be "en" or "it".', 'deve essere "en" oppure "it".', field="lang")
    data = project.model_dump() if isinstance(project, Project) else project
    setup = Setup.read(Path(zones) if zones else None, Path(rules) if rules else None)
    assessment = setup.assess(data, lang)
    assessment.run.release()
    return Result.model_construct(**assessment.result)
