"""The format of a whole rule file, with that of its vocabulary. Only the JSON Schema is made from it."""

from collections.abc import Mapping
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from checker.model.rules.part import EMPTY, Bilingual, Expression, Name, Words
from checker.model.rules.sections import Sections


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class Choice(Strict):
    """An accepted value, with its labels."""

    en: Words
    it: Words
    also: list[str | int] = []
    """Other spellings accepted as input."""
    groups: list[Name] = []


class Terms(Strict):
    """Words that mean one choice, or play one role, in running text."""

    words: Words
    """Separated by commas, in the singular. Plurals are understood, and articles within a term may be left out."""
    means: Name | None = None
    role: Literal[
        "use", "apart", "way", "lesser", "accessory", "part", "generic", "link", "and", "with", "without", "works",
        "conversion", "from", "into", "purpose", "former", "demolition", "serving", "on", "setting", "address", "filler",
    ] = "use"  # fmt: skip
    implies: dict[Name, bool | str | float] = {}
    """What the words state of the facts beside this one, unless the project says otherwise."""
    beside: dict[Name, Name] = {}
    """What they mean instead, in the company of a choice or group."""
    within: dict[Name, Name] = {}
    """The same, but only when one phrase names both, as in "palestra presso la scuola"."""
    vague: bool = False
    """They do not count before a word that is not understood, as in "casa del fanciullo"."""
    named: bool = False
    """A capitalised word after them is a proper name, as in "Hotel Stadio"."""
    hint: Bilingual | None = None
    """What to say of a text that holds them and names no choice."""


class Presumption(Strict):
    """What the lists of works take an absent fact to be, and what the result then says."""

    en: Words
    it: Words
    when: Expression
    value: Any


class FactSpec(Strict):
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
    keys: list[str] | None = None
    """The keys of a map. An `open` map has none: any text is a key."""
    choices: dict[str, Choice] | None = None
    """The values of a choice, or the words that a number may be instead."""
    choices_of: str | None = None
    """Another fact whose choices these are."""
    shorthand: Name | None = None
    """Lets a section be written as one word: the member that the word stands for."""
    named_by: Name | None = None
    """Lets an item of a list of choices carry the facts beside the list; this key then holds the choice."""
    in_doubt: Name | None = None
    """The choice for a phrase that tells only what the work used to be, or what part of it is meant."""
    shared_by: list[Name] | None = None
    """Makes a number a figure that adds up over the uses of a mixed work, of which these take a share."""
    at_most: str | None = None
    """Another fact that this number cannot exceed."""
    after: list[str] = []
    """Facts to ask for first, since their answers may make this one needless."""
    presumed: Presumption | None = None
    open: Literal[True] | None = None
    """Text that is none of the choices is kept as written."""
    required: Literal[True] | None = None
    required_except_last: Literal[True] | None = None
    with_: list[str] = Field([], alias="with")
    """Keys beside it that must be given when it is."""
    without: list[str] = []
    """Keys beside it that must not be given when it is."""
    default: Any = None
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


class RuleFile(Sections):
    """A file of rules for ntc-checker."""

    facts: Mapping[str, FactSpec] = EMPTY
    more_choices: Mapping[str, Mapping[str, Choice]] = EMPTY
    """Adds choices, such as uses, to facts that another file declares."""
    terms: Mapping[str, list[Terms]] = EMPTY
    """The words by which a fact's choices are found in running text."""
