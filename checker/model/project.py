"""The project as a Python object."""

import datetime
from typing import Any

from pydantic import BaseModel, ConfigDict


class Section(BaseModel):
    """A part of a project. Its members are the facts that the rules' vocabulary declares."""

    model_config = ConfigDict(extra="allow")

    def __getattr__(self, name: str) -> Any:
        return super().__getattr__(name)  # type: ignore[misc]


class Project(Section):
    """A design to check. Rule files can add facts, so it is `check` that validates the members."""

    format: int = 1
    name: str | None = None
    edition: str | None = None
    date: str | datetime.date | None = None
    site: Section | None = None
    work: Section | None = None
    ground: Section | None = None
    topography: Section | None = None
    structure: Section | None = None
    options: Section | None = None
    declared: Section | None = None
