"""What a word processor's file is made of."""

from dataclasses import dataclass, field
from typing import NamedTuple

MAX_COLUMNS = 256

_LONGEST_REPEATED = 200


class TableCell(NamedTuple):
    blocks: "list[Block]"
    column: int
    span: int = 1


@dataclass
class Table:
    rows: list[list[TableCell]] = field(default_factory=list)


class Pasted(NamedTuple):
    """A picture, as the bytes of its file."""

    data: bytes


class PageBreak(NamedTuple):
    recorded: bool = False
    """It is where the word processor last ended a page, rather than one that the author asked for."""


Block = str | Table | Pasted | PageBreak
"""A string is a paragraph: a line feed in it starts a new line, tabs and runs of spaces part its columns."""


def repeated(blocks: list[Block]) -> list[Block]:
    """For the rows that a merged cell reaches down into: a label or a value holds for them all, a passage does not."""
    texts = [block for block in blocks[:_LONGEST_REPEATED] if isinstance(block, str)]
    return [*texts] if sum(map(len, texts)) <= _LONGEST_REPEATED else []
