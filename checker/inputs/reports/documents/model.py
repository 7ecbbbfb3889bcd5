"""The pages of positioned lines that every format becomes. Positions are fractions of the page, from its top left."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

Box = tuple[float, float, float, float]
WHOLE_PAGE: Box = (0, 0, 1, 1)


class Word(NamedTuple):
    text: str
    left: float
    right: float


class Cell(NamedTuple):
    """A run of words with no wide gap, or a cell of a real table. Never empty."""

    text: str
    left: float
    right: float
    words: tuple[Word, ...]


class Line(NamedTuple):
    cells: tuple[Cell, ...]
    top: float
    bottom: float
    table: int | None = None
    """Shared by the rows of one real table. A PDF has none: its columns show only in the positions."""
    ocr: bool = False
    turns: int = 0
    """Quarter turns clockwise of the text on the page. Positions are those of the text set upright."""

    @property
    def text(self) -> str:
        return "\t".join(cell.text for cell in self.cells)

    def box(self, left: float | None = None, right: float | None = None) -> Box:
        """Left, top, right and bottom, on the page as it is shown, of the line or of a stretch of it."""
        left = self.cells[0].left if left is None else left
        right = self.cells[-1].right if right is None else right
        left, top, right, bottom = turned((left, self.top, right, self.bottom), self.turns)
        return _on_page(left), _on_page(top), _on_page(right), _on_page(bottom)


class Picture(NamedTuple):
    """A scan, or a picture large enough to hold a table."""

    box: Box
    image: Callable[[], bytes]
    """As a file that Pillow opens."""
    is_scan: bool = False
    """It is the whole of its page."""


@dataclass
class Page:
    number: int
    text: str
    """Cheap, and in no sure order: for deciding whether the page is worth laying out."""
    lay_out: Callable[[], list[Line]] = field(repr=False)
    pictures: Callable[[], list[Picture]] = field(default=list, repr=False)

    @cached_property
    def lines(self) -> list[Line]:
        """From top to bottom. Laying out a page of a PDF costs several times its `text`."""
        return self.lay_out()

    def add(self, lines: list[Line]) -> None:
        """Lines read from one of its pictures."""
        first_below = (at for at, line in enumerate(self.lines) if lines and line.top > lines[0].top)
        at = next(first_below, len(self.lines))
        self.lines[at:at] = lines
        self.text = "\n".join([self.text, *(line.text for line in lines)])


@dataclass
class Document:
    name: str
    sha256: str
    """Of the file as it was filed, envelope included."""
    format: str
    pages: list[Page]
    signed: bool = False
    """It came in a signed envelope. The signature is not validated."""
    unread_pages: tuple[int, ...] = ()
    """Pages that are scans, or hold a picture likely to matter, and were not read."""
    attachments: tuple[str, ...] = ()
    """The names of the files attached to a PDF, which are not read."""


def cell_of(words: list[Word]) -> Cell:
    return Cell(" ".join(word.text for word in words), words[0].left, words[-1].right, tuple(words))


def spread(text: str, left: float, right: float) -> Cell:
    """A cell whose words share its width by their length."""
    unit = (right - left) / len(text)
    words = (Word(w[0], left + w.start() * unit, left + w.end() * unit) for w in re.finditer(r"\S+", text))
    return Cell(text, left, right, tuple(words))


def turned(box: Box, turns: int) -> Box:
    """Where the box goes when its page is given quarter turns clockwise."""
    left, top, right, bottom = box
    for _ in range(turns % 4):
        left, top, right, bottom = 1 - bottom, left, 1 - top, right
    return left, top, right, bottom


def _on_page(position: float) -> float:
    return round(min(max(position, 0.0), 1.0), 4)
