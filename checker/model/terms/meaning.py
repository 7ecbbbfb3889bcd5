"""What a phrase was found to name. Apart from the reader of phrases, which most checks never load."""

from typing import NamedTuple

from checker.support.text import Text


class Meaning(NamedTuple):
    choices: list[str]
    """Empty if the phrase names none."""
    implied: dict[str, object]
    """What its words state of the facts beside this one, by key."""
    is_title: bool = False
    """Whether it is more than a bare list of names."""
    unread: tuple[str, ...] = ()
    """The first word of each clause of which nothing was understood."""
    hint: Text | None = None
