"""Whether each entry holds of a work."""

from collections.abc import Iterable, Mapping

from checker.engine.evaluation.ranking.asker import Asker
from checker.engine.evaluation.ranking.candidates import Candidate
from checker.engine.evaluation.ranking.parts import Parts
from checker.engine.expressions.truth import Datum, Unknown, conjunction, disjunction
from checker.model.vocabulary import Fact

Judged = list[tuple[Candidate, Datum]]


class Judge:
    def __init__(
        self, frame: Asker, fact: Fact, chosen: list[str] | Unknown, candidates: list[Candidate]
    ) -> None:
        self._frame = frame
        self._fact = fact
        self._chosen = chosen
        self._candidates = candidates
        self._parts = Parts(frame, fact, [] if isinstance(chosen, Unknown) else chosen)

    @property
    def uses(self) -> object:
        """The work's uses with their own facts."""
        return self._chosen, self._parts.own

    def judged(self, candidates: Iterable[Candidate]) -> Judged:
        return [(candidate, self._holds(candidate)) for candidate in candidates]

    def judged_if(self, facts: Mapping[str, Datum], candidates: Iterable[Candidate]) -> Judged:
        with self._frame.answering(facts) as frame:
            return Judge(frame, self._fact, self._chosen, self._candidates).judged(candidates)

    def is_set_aside(self, candidate: Candidate) -> bool:
        return candidate.listing.is_guidance and self._own_conditions(candidate) is True

    def _own_conditions(self, candidate: Candidate) -> Datum:
        entry = candidate.entry
        holds = True if entry.when is None else self._parts.evaluate(entry.when, candidate.uses)
        if holds is False or entry.threshold is None:
            return holds
        return conjunction((holds, self._reaches_threshold(candidate)))

    def _reaches_threshold(self, candidate: Candidate) -> Datum:
        return self._parts.evaluate(candidate.entry.threshold or False, candidate.uses)

    def _holds(self, candidate: Candidate) -> Datum:
        holds = self._own_conditions(candidate)
        if candidate.uses is None or holds is False:
            return holds
        if isinstance(self._chosen, Unknown):
            return conjunction((self._chosen, holds))
        if candidate.listing.is_guidance:
            uses = (use for use in self._chosen if use in candidate.uses)
            return conjunction((holds, disjunction(map(self._meets_own_threshold, uses))))
        if type(holds) is Unknown and candidate.entry.defers_to_threshold:
            same_rank = (other for other in self._with_own_threshold() if other.rank == candidate.rank)
            settled = {use for other in same_rank for use in other.uses or ()}
            return False if candidate.uses.intersection(self._chosen) <= settled else holds
        return holds

    def _with_own_threshold(self) -> list[Candidate]:
        return [c for c in self._candidates if c.listing.is_regional and c.entry.threshold is not None]

    def _meets_own_threshold(self, use: str) -> Datum:
        """Whether the threshold that a region sets for a use is met; true if it sets none."""
        setting_one = [c for c in self._with_own_threshold() if use in (c.uses or ())]
        return disjunction(map(self._reaches_threshold, setting_one)) if setting_one else True
