"""The format of a rule file. Its JSON Schema is generated from these models."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Date = Annotated[str, Field(pattern=r"^\d{4}-\d\d-\d\d$")]
Words = Annotated[str, Field(min_length=1)]
Expression = Annotated[Words | float | bool, Field(description="An expression, or a plain number.")]
Status = Literal["pass", "fail", "warning", "unknown"]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class Bilingual(Strict):
    """Text in English and Italian."""

    en: Words
    it: Words


class Act(Strict):
    """A law, decree or resolution that rules may cite."""

    short: Words
    """How citations name it."""
    title: Bilingual
    date: Date | None = None
    in_force_from: Date | None = None
    """Lists of works apply from this date."""
    replaced_by: str | None = None
    edition: str | None = None
    """The edition of the code it belongs to: it is cited only under that one."""


class Choice(Bilingual):
    """An accepted value, with its labels."""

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
    vague: bool = False
    """They do not count before a word that is not understood, as in "casa del fanciullo"."""
    named: bool = False
    """A capitalised word after them is a proper name, as in "Hotel Stadio"."""
    hint: Bilingual | None = None
    """What to say of a text that holds them and names no choice."""


class Presumption(Bilingual):
    """What the lists of works take an absent fact to be, and what the result then says."""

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
    """The choice for a phrase that tells only what the work used to be."""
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


class Scope(Strict):
    """Something that rules can be repeated for."""

    plural: Name
    keys: list[Name] | None = None
    leading: Name | None = None
    """The key whose finding stands for the others when they share a cause."""
    over: str | None = None
    """The list in the project whose items these are."""


class Topic(Strict):
    """Makes a file's rules apply only to the projects that raise them."""

    id: Name
    title: Bilingual
    raised_by: list[str]
    """Facts of which at least one must be given."""


class Cited(Strict):
    cites: dict[str, Words] | None = None
    """Clause by act. An act that belongs to an edition is cited only under it."""
    unverified: list[str] = []
    """The cited acts whose clause could not be confirmed."""
    reading: Bilingual | None = None
    """The interpretation taken, where the law is unclear."""


class Assumes(Bilingual):
    fact: str


class Formula(Cited):
    value: Expression | None = None
    is_: str | None = Field(None, alias="is")
    """A word as the value, such as a category."""


class Branch(Formula):
    when: Expression | None = None
    assumes: Assumes | None = None


class Table(Strict):
    by: Expression
    rows: dict[str, Expression]
    """A key with no row gives not applicable."""


class Ranking(Strict):
    scale: list[str]
    """The levels, lowest first."""
    otherwise: str
    """The level when no entry matches."""
    selects: str
    """The fact that entries' `uses` are matched against."""


class Body(Formula):
    applies: Expression | None = None
    """When false, the value is not applicable."""
    first: list[Branch] | None = None
    """The first branch that holds gives the value; if none does, it is not applicable."""
    table: Table | None = None
    highest: Ranking | None = None
    """The highest level among the matching entries of the lists that give this value."""
    meanwhile: Expression | None = None
    """A provisional value to go on with while facts are missing."""


class Value(Body):
    """A rule that derives a value."""

    gives: Name
    title: Bilingual
    symbol: str | None = None
    """Its symbol; what follows an underscore is the subscript."""
    unit: str | None = None
    decimals: int | None = None
    """Decimals to show."""
    choices_of: str | None = None
    """The fact whose choices this value takes."""
    each: Name | None = None
    """The scope for whose every item the rule is repeated."""
    only: str | None = None
    """The one edition that has this rule."""
    editions: dict[str, Body] | None = None
    """What differs by edition."""
    in_: str | None = Field(None, alias="in")
    """Where the result shows it: a path (`*` is the scope's key), or `topic`."""
    as_: str | None = Field(None, alias="as")
    """Its key there, if not its name."""
    asks: bool = True
    """False when its being unknown is no reason to ask for facts."""
    regional: bool = False
    """Whether a region's file may give its own version."""


class Outcome(Cited):
    when: Expression | None = None
    status: Status
    direction: Literal["safe", "unsafe"] | None = None
    message: Bilingual
    """May hold {expressions} and {expressions:.3f}."""
    needs: Expression | None = None
    """Asks for the facts that this expression lacks."""
    follows: str | None = None
    """The subject of a finding that, unless it passes, this one is a consequence of."""


class Check(Cited):
    """A rule that gives a finding: the first outcome that holds, or none."""

    id: Words
    title: Bilingual
    subject: str
    each: Name | None = None
    only: str | None = None
    applies: Expression | None = None
    declared: Expression | None = None
    expected: Expression | None = None
    cites_from: Name | None = None
    """A value whose citations the finding carries too."""
    replaces: Name | None = None
    """The value that a wrong declaration took the place of in the designer's later numbers."""
    diagnoses: Name | None = None
    """The value to recompute under the usual mistakes."""
    outcomes: list[Outcome]


class Accepted(Strict):
    value: Name
    note: Bilingual


class Comparison(Strict):
    """Judges a declared number or curve against a value, whose title and citations it takes."""

    id: Words
    declared: str
    value: Name
    decimals: int
    """The fewest decimals that it is customary to give."""
    printed_decimals: int | None = None
    """The decimals that reports carry forward, if more."""
    unsafe: Literal["lower", "higher"]
    also: list[Accepted] = []
    """Other values that the declared one may rightly be."""
    input: bool = False
    """Whether reports take it from a table, rounded, before computing the rest."""
    decisive: bool = False
    """Whether an unsafe error fails even when it follows from a declaration that only warns."""


class Alternative(Strict):
    """Another lawful way of computing, by which a declared number may match."""

    id: Name
    varies: Name
    options: Expression
    applies: Expression | None = None
    note: Bilingual
    always_noted: bool = False


class Mistake(Strict):
    """A usual mistake, as the values that it changes."""

    id: Name
    applies: Expression | None = None
    options: list[str | float] | None = None
    """Tried in turn, as `option`."""
    set: dict[Name, Expression]
    message: Bilingual


class Doubt(Strict):
    """A reason why a declared number that differs may not be what it seems. It makes the finding unknown."""

    id: Name
    each: Name
    of: list[Name] | None = None
    """The compared values that it concerns."""
    derived_from: Name | None = None
    """Or: it concerns every compared value derived from this one."""
    direction: Literal["safe", "unsafe"]
    unexplained: bool = False
    """Only when no mistake was named."""
    when: Expression
    """May use `ratio`: the declared number over the computed one."""
    needs: Expression | None = None
    message: Bilingual


class Entry(Strict):
    item: Words
    class_: str = Field(alias="class")
    title: Bilingual
    uses: list[Name] | None = None
    """Uses or groups of uses, of which the work must have one."""
    when: Expression | None = None
    threshold: Expression | None = None
    """Must hold, like `when`. When it does not, guidance on the same use is set aside."""
    defers_to_threshold: bool = False
    """Asks nothing of a use for which the region's list sets a `threshold` for the same class."""
    reading: Bilingual | None = None
    unverified: bool = False


class WorksList(Strict):
    """An act's list of works."""

    gives: Name
    act: str | None = None
    acts: list[str] | None = None
    """For a list that each edition repeats."""
    guidance: bool = False
    unverified: list[str] | bool = False
    entries: list[Entry]


class Case(Strict):
    """A project and what the rules must make of it."""

    name: Words
    project: dict[str, Any] = {}
    """Merged over the file's `base`; null removes a key."""
    impose: dict[str, Any] = {}
    """Values that take the place of their rules, to sit exactly on a threshold."""
    expect: dict[str, Any] = {}
    """Values by path in the result. A number must agree to the last digit written, and to three decimals."""
    findings: dict[str, Status | None] = {}
    """The worst status by rule or subject; null for no finding."""
    says: dict[str, str] = {}
    """Words that a finding's English message must hold, by rule or subject."""
    cites: dict[str, str] = {}
    """A clause that a value's derivation must cite, by its path in the result."""
    zone_table: list[dict[str, Any]] | None = None
    """Rows of a zone table to supply: istat_code, municipality and zones."""
    mistakes: list[str] | None = None
    """The likely causes that the findings name."""
    matches: list[str] = []
    not_matches: list[str] = []
    asks: list[str] = []
    not_asks: list[str] = []


class RuleFile(Strict):
    """A file of rules for ntc-checker."""

    region: str | None = None
    """Limits the file's values, checks and lists to one region."""
    topic: Topic | None = None
    acts: dict[str, Act] = {}
    facts: dict[str, FactSpec] = {}
    more_choices: dict[str, dict[str, Choice]] = {}
    """Adds choices, such as uses, to facts that another file declares."""
    terms: dict[str, list[Terms]] = {}
    """The words by which a fact's choices are found in running text."""
    scopes: dict[Name, Scope] = {}
    values: list[Value] = []
    checks: list[Check] = []
    comparisons: list[Comparison] = []
    alternatives: list[Alternative] = []
    mistakes: list[Mistake] = []
    doubts: list[Doubt] = []
    lists: list[WorksList] = []
    base: dict[str, Any] = {}
    """The project that every case starts from."""
    cases: list[Case] = []
