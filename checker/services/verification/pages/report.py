"""What a look at the pages found."""

from dataclasses import dataclass, field
from typing import NamedTuple

from checker.services.verification.differences import Difference


class Row(NamedTuple):
    """The cells that stand on one line, from left to right."""

    place: str
    """`pages.3`, or `html.120` for a line of the file."""
    cells: list[str]
    is_front: bool
    """Whether it belongs to page one."""


class Visible(NamedTuple):
    rows: list[Row]
    text: str
    """In reading order, which the rows of a table with wrapped cells are not."""


@dataclass
class PageCheck:
    differences: list[Difference] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    stamps: list[str] = field(default_factory=list)
    unfamiliar: list[Difference] = field(default_factory=list)
    """What no release up to this one has written, though a later one might."""
    is_complete: bool = True

    @property
    def matches(self) -> bool | None:
        return False if self.differences else True if self.is_complete else None
