"""The parts of a rule file that state the law: acts, values, checks and lists."""

from collections.abc import Iterator, Mapping, Sequence

from checker.model.rules.part import EMPTY, Bilingual, Date, Direction, Expression, Name, Part, Status, Words


class Act(Part):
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

    def holds_under(self, edition: str | None) -> bool:
        return self.edition in (None, edition)


class Scope(Part):
    """Something that rules can be repeated for."""

    plural: Name
    keys: Sequence[Name] = ()
    leading: Name | None = None
    """The key whose finding stands for the others when they share a cause."""
    over: str | None = None
    """The list in the project whose items these are."""


class Topic(Part):
    """Makes a file's rules apply only to the projects that raise them."""

    id: Name
    title: Bilingual
    raised_by: Sequence[str]
    """Facts of which at least one must be given."""


class Cited(Part):
    """A part that rests on clauses."""

    cites: Mapping[str, Words] = EMPTY
    """Clause by act. An act that belongs to an edition is cited only under it."""
    unverified: Sequence[str] = ()
    """The cited acts whose clause could not be confirmed."""
    reading: Bilingual | None = None
    """The interpretation taken, where the law is unclear."""


class Assumes(Bilingual):
    """What a branch takes for granted, and the fact that would say otherwise."""

    fact: str


class Formula(Cited):
    """A part that can give a value."""

    value: Expression | None = None
    is_: str | None = None
    """A word as the value, such as a category."""

    @property
    def expression(self) -> Expression | None:
        return self.value if self.is_ is None else repr(self.is_)


class Branch(Formula):
    """One way of giving a value."""

    when: Expression | None = None
    assumes: Assumes | None = None


class Table(Part):
    """A value for each word."""

    by: Expression
    rows: Mapping[str, Expression]
    """A key with no row gives not applicable."""


class Ranking(Part):
    """The scale on which the entries of lists are ranked."""

    scale: Sequence[str]
    """The levels, lowest first."""
    otherwise: str
    """The level when no entry matches."""
    selects: str
    """The fact that entries' `uses` are matched against."""
    enough: str | None = None
    """A fact that holds a level. Nothing is asked that could only raise the value as far as that."""


class Body(Formula):
    """How a value is derived."""

    applies: Expression | None = None
    """When false, the value is not applicable."""
    first: Sequence[Branch] = ()
    """The first branch that holds gives the value; if none does, it is not applicable."""
    table: Table | None = None
    highest: Ranking | None = None
    """The highest level among the matching entries of the lists that give this value."""
    meanwhile: Expression | None = None
    """A provisional value to go on with while facts are missing."""

    def expressions(self) -> Iterator[Expression]:
        written = [self.applies, self.value, self.meanwhile]
        written += (each for branch in self.first for each in (branch.when, branch.value))
        if self.table:
            written += (self.table.by, *self.table.rows.values())
        return (each for each in written if each is not None)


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
    editions: Mapping[str, Body] = EMPTY
    """What differs by edition."""
    in_: str | None = None
    """Where the result shows it: a path (`*` is the scope's key), or `topic`."""
    as_: str | None = None
    """Its key there, if not its name."""
    asks: bool = True
    """False when its being unknown is no reason to ask for facts."""
    regional: bool = False
    """Whether a region's file may give its own version."""

    def under(self, edition: str | None) -> Body:
        """The rule as one edition has it. With an empty body, it is not applicable there."""
        if self.only not in (None, edition):
            return Body()
        return self.overlaid(self.editions[edition]) if edition and edition in self.editions else self


class Outcome(Cited):
    """One result that a check can have."""

    when: Expression | None = None
    status: Status
    direction: Direction | None = None
    message: Bilingual
    """May hold {expressions} and {expressions:.3f}."""
    needs: Expression | None = None
    """Asks for the facts that this expression lacks."""
    follows: str | None = None
    """The subject of a finding that, unless it passes, this one is a consequence of."""
    trusted: bool = False
    """Whether the subject was taken on trust: the result's coverage lists it as unverified."""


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
    outcomes: Sequence[Outcome]


class Entry(Part):
    """An item of a list of works."""

    item: Words
    class_: str
    title: Bilingual
    uses: Sequence[Name] | None = None
    """Uses or groups of uses, of which the work must have one."""
    when: Expression | None = None
    threshold: Expression | None = None
    """Must hold, like `when`. When it does not, guidance on the same use is set aside."""
    defers_to_threshold: bool = False
    """Asks nothing of a use for which the region's list sets a `threshold` for the same class."""
    reading: Bilingual | None = None
    unverified: bool = False


class WorksList(Part):
    """An act's list of works."""

    gives: Name
    act: str | None = None
    acts: Sequence[str] = ()
    """For a list that each edition repeats."""
    guidance: bool = False
    unverified: Sequence[str] | bool = False
    entries: Sequence[Entry]

    @property
    def all_acts(self) -> Sequence[str]:
        return self.acts or ([self.act] if self.act else [])

    def is_verified(self, act: str) -> bool:
        return not self.unverified if isinstance(self.unverified, bool) else act not in self.unverified
