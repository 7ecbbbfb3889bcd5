"""Groups the statements of one fact by their value, the weightiest first."""

from collections.abc import Iterable, Sequence

from checker.inputs.reports.language.tokens import cues_of
from checker.inputs.reports.project.draft import Draft
from checker.inputs.reports.project.settling.blocks import is_by_state
from checker.inputs.reports.statements.collecting import Source
from checker.inputs.reports.statements.described.title_block import is_on_cover
from checker.inputs.reports.statements.statement import Statement, Strength
from checker.model.limit_states import USUAL_STATE

Group = list[Statement]


def is_geologists(source: Source) -> bool:
    cover = [one for one in source.passages if is_on_cover(one) and len(one.tokens) < 20]
    for passage in cover:
        if len(kinds := cues_of(passage.tokens) & {"geologist", "engineer"}) == 1:
            return "geologist" in kinds
    return "geol" in source.document.name.lower()


def _precedence(source: Source) -> tuple[bool, bool, bool, int, str, float, str]:
    """Of two calculations alike, the later, and then the milder, so that the order of the files never counts."""
    numbers = [one for one in source.statements if is_by_state(one)]
    date = max((str(one.value) for one in source.all("date")), default="")
    action = sum(one.number for one in source.all("ag", "SS", "S", "TC", "TR") if one.state == USUAL_STATE)
    return (
        not is_geologists(source),
        bool(numbers),
        bool(source.all("q")),
        len(numbers),
        date,
        -action,
        source.document.sha256,
    )


class Filing:
    """The documents, that of the calculation first."""

    def __init__(self, sources: Iterable[Source]) -> None:
        self.sources = sorted(sources, key=_precedence, reverse=True)
        self._ranks = {id(source.document): rank for rank, source in enumerate(self.sources)}
        self._numbers_at = {
            id(source.document): [
                one.passage.order
                for one in source.statements
                if is_by_state(one) and one.strength is Strength.TABULATED
            ]
            for source in self.sources
        }

    @property
    def statements(self) -> list[Statement]:
        return [one for source in self.sources for one in source.statements]

    def all(self, *quantities: str) -> list[Statement]:
        return [
            one
            for source in self.sources
            for one in source.all(*quantities)
            if one.strength > Strength.HEDGED
        ]

    def rank(self, statement: Statement) -> int:
        return self._ranks[id(statement.passage.document)]

    def weight(self, statement: Statement) -> tuple[bool, int, int, int]:
        """Lowest for what is firm, in the calculation, and printed nearest to the numbers."""
        orders = self._numbers_at[id(statement.passage.document)]
        distance = min((abs(order - statement.passage.order) for order in orders), default=0)
        return statement.strength < Strength.ASSERTED, self.rank(statement), -statement.strength, distance

    def groups(self, statements: Iterable[Statement]) -> list[Group]:
        """In each group the statement with most digits leads."""
        groups: list[Group] = []
        for one in sorted(statements, key=self.weight):
            group = next((group for group in groups if one.agrees_with(group[0])), None)
            if group is None:
                groups.append([one])
            elif one.printed and one.step < 0.9 * group[0].step and self.rank(one) == self.rank(group[0]):
                group.insert(0, one)
            else:
                group.append(one)
        return groups


def is_firm(group: Sequence[Statement]) -> bool:
    return any(one.strength >= Strength.ASSERTED for one in group)


def firmest(group: Sequence[Statement]) -> Statement:
    return max(group, key=lambda one: one.strength)


def adopt_leading(draft: Draft, path: str, groups: Sequence[Group]) -> None:
    """Other firm statements are kept as dissent. Mere mentions that differ leave the fact out."""
    if groups and (is_firm(groups[0]) or len(groups) == 1):
        draft.adopt(path, groups[0], [firmest(group) for group in groups[1:] if is_firm(group)][:3])


def adopt_undisputed(draft: Draft, path: str, groups: Sequence[Group]) -> None:
    """For what a report may rightly state of several things: only a value that has no rival as firm."""
    if len(groups) == 1 or (
        groups and firmest(groups[0]).strength > max(firmest(one).strength for one in groups[1:])
    ):
        draft.adopt(path, groups[0])
