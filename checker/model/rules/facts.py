"""The parts of a rule file that declare the vocabulary."""

from collections.abc import Mapping, Sequence
from typing import Literal

from checker.model.rules.part import EMPTY, Bilingual, Expression, Name, Part, Words
from checker.support.json_types import Json


class Choice(Bilingual):
    """An accepted value, with its labels."""

    also: Sequence[str | int] = ()
    """Other spellings accepted as input."""
    groups: Sequence[Name] = ()


class Terms(Part):
    """Words that mean one choice, or play one role, in running text."""

    words: Words
    """Separated by commas, in the singular. Plurals are understood, and articles within a term may be left out."""
    means: Name | None = None
    role: Literal[
        "use", "apart", "way", "lesser", "accessory", "part", "generic", "link", "and", "with", "without", "works",
        "conversion", "from", "into", "purpose", "former", "demolition", "serving", "on", "setting", "address", "filler",
    ] = "use"  # fmt: skip
    implies: Mapping[Name, bool | str | float] = EMPTY
    """What the words state of the facts beside this one, unless the project says otherwise."""
    beside: Mapping[Name, Name] = EMPTY
    """What they mean instead, in the company of a choice or group."""
    within: Mapping[Name, Name] = EMPTY
    """The same, but only when one phrase names both, as in "palestra presso la scuola"."""
    vague: bool = False
    """They do not count before a word that is not understood, as in "casa del fanciullo"."""
    named: bool = False
    """A capitalised word after them is a proper name, as in "Hotel Stadio"."""
    hint: Bilingual | None = None
    """What to say of a text that holds them and names no choice."""


class Presumption(Bilingual):
    """What the lists of works take an absent fact to be, and what the result then says."""

    when: Expression
    value: Json


class FactSpec(Part):
    """A key of the project file."""

    type: Literal[
        "section", "list", "map", "number", "boolean", "text", "scalar", "date", "choice", "choices", "curve", "series"
    ]  # fmt: skip
    title: Bilingual
    question: Bilingual | None = None
    symbol: str | None = None
    """Its symbol; what follows an underscore is the subscript."""
    unit: str | None = None
    min: float | None = None
    above: float | None = None
    max: float | None = None
    hint: Bilingual | None = None
    """The remedy to offer for a number out of range, or a word that is no choice."""
    hemispheres: Literal["NS", "EW"] | None = None
    """Makes a number a coordinate, which may be written in degrees, minutes and seconds."""
    fraction_as: Literal["%"] | None = None
    """Lets a fraction be written as a percentage."""
    min_items: int | None = None
    max_items: int | None = None
    keys: Sequence[str] | None = None
    """The keys of a map. An `open` map has none: any text is a key."""
    choices: Mapping[str, Choice] | None = None
    """The values of a choice, or the words that a number may be instead."""
    choices_of: str | None = None
    """Another fact whose choices these are."""
    shorthand: Name | None = None
    """Lets a section be written as one word: the member that the word stands for."""
    named_by: Name | None = None
    """Lets an item of a list of choices carry the facts beside the list; this key then holds the choice."""
    in_doubt: Name | None = None
    """The choice for a phrase that tells only what the work used to be, or what part of it is meant."""
    shared_by: Sequence[Name] | None = None
    """Makes a number a figure that adds up over the uses of a mixed work, of which these take a share."""
    at_most: str | None = None
    """Another fact that this number cannot exceed."""
    after: Sequence[str] = ()
    """Facts to ask for first, since their answers may make this one needless."""
    presumed: Presumption | None = None
    open: Literal[True] | None = None
    """Text that is none of the choices is kept as written."""
    required: Literal[True] | None = None
    required_except_last: Literal[True] | None = None
    with_: Sequence[str] = ()
    """Keys beside it that must be given when it is."""
    without: Sequence[str] = ()
    """Keys beside it that must not be given when it is."""
    default: Json = None
    assumed: Bilingual | None = None
    """What the result says when the default was used."""
    from_file: Literal[True] | None = None
    """A project file may name a table beside it instead."""
    file_only: Literal[True] | None = None
    """Meaningful only in a project file, whose reader replaces it."""
    recorded: Literal[True] | None = None
    """Written by the report reader or the page, not typed: it has no field in the form and no column in a register."""
    derived: Literal[True] | None = None
    """Supplied by the program, never by the project."""

    @property
    def is_entered(self) -> bool:
        """Whether a person types it, in a field of the form or a column of a register."""
        return not (self.derived or self.recorded or self.file_only)
