"""The parts of a rule file that say how declared numbers are judged."""

from collections.abc import Mapping, Sequence
from typing import Literal

from checker.model.rules.part import Bilingual, Direction, Expression, Name, Part, Words


class Accepted(Part):
    """Another value that a declared one may rightly be."""

    value: Name
    note: Bilingual


class Comparison(Part):
    """Judges a declared number or curve against a value, whose title and citations it takes."""

    id: Words
    declared: str
    value: Name
    each: Name | None = None
    """A scope, if the number is declared for each of its items while the value is one."""
    decimals: int
    """The fewest decimals that a number is taken to have, when its printed form is not known."""
    printed_decimals: int | None = None
    """The decimals that reports usually print and carry forward, if more."""
    unsafe: Literal["lower", "higher"]
    also: Sequence[Accepted] = ()
    input: bool = False
    """Whether it is a parameter of the hazard grid, which depends on the place."""
    applies: Expression | None = None
    """When false, the number is not compared."""
    trusted: Expression | None = None
    """When true, the value is the declared one itself, and is listed as unverified."""
    only_warns: bool = False
    """For a number whose rule is disputed, or that acts only through a choice with a check of its own."""
    follows: str | None = None
    """The subject of a check that, if it fails, a difference is a consequence of."""
    is_choice: bool = False
    """Whether the designer chooses it, so that no tolerance applies."""
    decisive: bool = False
    """Accepted and ignored: every difference is weighed by its effect."""


class Alternative(Part):
    """Another lawful way of computing, by which the declared numbers may match."""

    id: Name
    varies: Name
    options: Expression
    applies: Expression | None = None
    note: Bilingual
    always_noted: bool = False


class Mistake(Part):
    """A usual mistake, as the values that it changes."""

    id: Name
    applies: Expression | None = None
    options: Sequence[str | float] | None = None
    """Tried in turn, as `option`."""
    set: Mapping[Name, Expression]
    each: Name | None = None
    """A scope, if the mistake can be made in one of its items alone."""
    in_writing: bool = False
    """Whether it can be made in writing one parameter down, and change nothing else, as a slip of units can."""
    message: Bilingual


class Doubt(Part):
    """A reason why a declared number that differs may not be what it seems. It makes the finding unknown."""

    id: Name
    each: Name | None = None
    of: Sequence[Name] = ()
    """The compared values that it concerns."""
    derived_from: Name | None = None
    """Or: it concerns every compared value derived from this one."""
    direction: Direction
    unexplained: bool = False
    """Only when no mistake was named."""
    when: Expression
    """May use `ratio`: the declared number over the computed one."""
    needs: Expression | None = None
    message: Bilingual


class Inference(Part):
    """A choice that is not stated, but that the declared numbers identify."""

    id: Name
    fact: str
    varies: Name
    options: Sequence[str]
    by: Sequence[Name]
    """The compared values that must all fit one option, and no other."""
    applies: Expression | None = None
    message: Bilingual
