"""The facts of a mixed work, as an entry that names only some of its uses must see them."""

from collections.abc import Mapping

from checker.engine.evaluation.ranking.asker import Asker
from checker.engine.expressions.truth import Datum, Unknown, disjunction, is_known
from checker.model.rules.part import Expression
from checker.model.vocabulary import Fact

Facts = dict[str, Datum]


class Parts:
    """The uses of a work, by position, each with the facts that are its own."""

    def __init__(self, frame: Asker, fact: Fact, chosen: list[str]) -> None:
        self._frame = frame
        self._fact = fact
        self._chosen = chosen
        items = (frame.stated(f"{fact.path}.{at}") for at in range(len(chosen)))
        self.own = [item if isinstance(item, Mapping) else {} for item in items]
        self._members = fact.item.members if fact.item and (len(chosen) > 1 or any(self.own)) else {}
        self._figures: dict[tuple[int, ...], Facts] = {}
        for at, own in enumerate(self.own):
            for key in filter(self._is_own_fact, own):
                path = f"{fact.path}.{at}.{key}"
                frame.read_fact(self._members[key], path, path)

    def _is_own_fact(self, key: str) -> bool:
        return key != self._fact.name_key

    def evaluate(self, condition: Expression, uses: frozenset[str] | None) -> Datum:
        """Whether a condition holds of any of these uses, their figures added together."""
        of_the_whole = self._frame.evaluate(condition)
        if not self._members:
            return of_the_whole
        named = tuple(at for at, use in enumerate(self._chosen) if uses is None or use in uses)
        if named not in self._figures:
            self._figures[named] = self._figures_of(named)
        figures, others = self._figures[named], [self._other_facts(at) for at in named]
        if not any(others):
            return self._under(figures, condition) if figures else of_the_whole
        return disjunction(
            self._of_one(at, figures | own, condition) for at, own in zip(named, others, strict=True)
        )

    def _of_one(self, at: int, facts: Facts, condition: Expression) -> Datum:
        holds = self._under(facts, condition)
        # The offices are not asked what the factory has answered.
        if type(holds) is Unknown and any(key in own for own in self.own for key in self._keys(holds)):
            alone = self._under(facts | {self._fact.path: [self._chosen[at]]}, condition)
            return holds if alone is True or type(alone) is Unknown else False
        return holds

    def _keys(self, unknown: Unknown) -> list[str]:
        return [key for key, member in self._members.items() if member.path in unknown.needs]

    def _under(self, facts: Facts, condition: Expression) -> Datum:
        with self._frame.answering(facts) as frame:
            return frame.evaluate(condition)

    def _other_facts(self, at: int) -> Facts:
        members = (
            (self._members[key], value) for key, value in self.own[at].items() if self._is_own_fact(key)
        )
        return {member.path: value for member, value in members if member.spec.shared_by is None}

    def _figures_of(self, named: tuple[int, ...]) -> Facts:
        shared = ((key, member) for key, member in self._members.items() if member.spec.shared_by is not None)
        shares = {member.path: self._share(key, member, named) for key, member in shared}
        return {path: share for path, share in shares.items() if share is not None}

    def _share(self, key: str, figure: Fact, named: tuple[int, ...]) -> Datum:
        """What the named uses have of a figure: a number, an unknown within bounds, or None for the whole of it."""
        groups = [self._fact.expand(name) for name in figure.spec.shared_by or ()]
        sharing = {
            at: own.get(key)
            for at, own in enumerate(self.own)
            if key in own or any(self._chosen[at] in group for group in groups)
        }
        inside = {at: share for at, share in sharing.items() if at in named}
        outside = [share for at, share in sharing.items() if at not in named]
        lacking = [at for at, share in inside.items() if share is None]
        whole = self._frame.stated(figure.path)
        if not inside:
            return None
        if not outside and (len(lacking) == len(inside) or (is_known(whole) and len(inside) > 1)):
            return None
        known = sum(filter(None, inside.values()))
        if not lacking:
            return known
        unknown = Unknown(*(f"{self._fact.path}.{at}.{key}" for at in lacking))
        return unknown.within(known, whole - sum(filter(None, outside)) if is_known(whole) else None)
