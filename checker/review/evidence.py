"""Ties findings to the places in the documents that they rest on."""

from collections.abc import Iterator, Mapping, Sequence

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.messages import display
from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import Datum, same
from checker.review.declared.variations import Pins, pin
from checker.review.effect import Effect, effect_between, limit_states, worst
from checker.review.site.placings import TABLE
from checker.review.weighing import TOLERANCE
from checker.support.errors import InputError
from checker.support.json_types import JsonMapping
from checker.support.text import Text, format_number

EVIDENCE = "evidence"
STATED_TWICE = "review.stated_twice"

Place = JsonMapping

_MOST_SUPPORTING = 4
_BEHIND_EVERYTHING = ("edition", "date", "site")
_SITE = ("site.lat", "site.lon", "site.coordinates")
_AT = Text("{value} ({file}, page {page})", "{value} ({file}, pag. {page})")
_TWO_WAYS = Text(
    "It is stated in more than one way: {places}.", "Il dato è indicato in modi diversi: {places}."
)
_LESS_SAFE = Text(
    "The calculation uses the less safe, which lowers the action by up to {percent}%.",
    "Il calcolo adotta il meno cautelativo, che riduce l'azione fino al {percent}%.",
)
_FIRST_JUDGED = Text(
    "The first, which the calculation uses, was judged.", "È stato valutato il primo, adottato nel calcolo."
)
_UNCONFIRMED = Text(
    "This rests on a reading from a picture that nothing confirms ({titles}). Is it right? Check it against the page.",
    "L'esito si fonda su una lettura da immagine non confermata ({titles}). È corretta? Controllarla sulla pagina.",
)


class Evidence:
    def __init__(self, run: Run) -> None:
        self._run = run
        recorded: Mapping[str, list[Place]] = run.stated(EVIDENCE) or {}
        self._places = {path: places for path, places in recorded.items() if self._was_read(path, places)}

    def _was_read(self, path: str, places: Sequence[Place]) -> bool:
        """False once the reviewer has entered another value."""
        value = self._run.stated(path)
        if value is None or isinstance(value, list | dict):
            return value is not None
        return any("value" not in place or same(place["value"], value) for place in places)

    def attach(self, findings: list[Finding]) -> None:
        if not self._places:
            return
        for path, places in self._places.items():
            value = self._run.stated(path)
            if not isinstance(value, list | dict) and (others := _differing(places, value)):
                self._report_twice(path, places, others, findings)
        for finding in findings:
            places = list(self._places.get(finding.subject, ()))
            if finding.status != "pass" and finding.check and finding.check.expected is not None:
                behind = [path for path in dict.fromkeys(self._behind(finding)) if path != finding.subject]
                telling = [path for path in behind if path.partition(".")[0] not in _BEHIND_EVERYTHING]
                places += [self._places[path][0] for path in telling[:_MOST_SUPPORTING]]
            if places:
                finding.details[EVIDENCE] = places
            if finding.status == "fail":
                self._doubt_pictures(finding)

    def _behind(self, finding: Finding) -> Iterator[str]:
        """The facts that were read, and that a finding's required value rests on."""
        sources = finding.sources
        if finding.check is None:
            sources = {"": finding.frame.path(finding.replaces or TABLE)}
        elif finding.check.expected is not None:
            with self._run.watching() as (_, sources):
                finding.frame.evaluate(finding.check.expected)
        for fact in self._run.trace.facts_behind(sources):
            yield from (path for path in self._places if path == fact or path.startswith(f"{fact}."))

    def _doubt_pictures(self, finding: Finding) -> None:
        paths = dict.fromkeys((finding.subject, *self._behind(finding), *(() if finding.check else _SITE)))
        doubted = [path for path in paths if self._is_unconfirmed(path)]
        if doubted:
            lang, find = self._run.lang, self._run.law.vocabulary.find
            titles = "; ".join(dict.fromkeys(fact.title(lang) for fact in map(find, doubted) if fact))
            finding.status = "unknown"
            finding.message += " " + _UNCONFIRMED(lang, titles=titles)
            finding.needs = (*finding.needs, *filter(find, doubted))

    def _is_unconfirmed(self, path: str) -> bool:
        places, value = self._places.get(path, ()), self._run.stated(path)
        agreeing = [place for place in places if place not in _differing(places, value)]
        return bool(agreeing) and all(place.get("ocr") == "unconfirmed" for place in agreeing)

    def _report_twice(
        self, path: str, places: list[Place], others: list[Place], findings: list[Finding]
    ) -> None:
        run, fact = self._run, self._run.law.vocabulary.find(path)
        if fact is None:
            return
        own = [finding for finding in findings if finding.subject == path]
        finding = next((each for each in own if each.status != "pass"), own[0] if own else None)
        if finding is None:
            finding = Finding(STATED_TWICE, run.root, path, run.law.worded(fact.title(run.lang)), [])
            findings.append(finding)
        used = next(place for place in places if place not in others)
        quotes = (
            _AT(
                run.lang,
                value=display(each.get("value", run.stated(path)), run.lang, None, fact),
                file=each.get("file", "?"),
                page=each.get("page", "?"),
            )
            for each in (used, *others)
        )
        sure = [place["value"] for place in others if place.get("ocr") != "unconfirmed"]
        effect = worst(self._effect(path, finding, other) for other in dict.fromkeys(sure))
        is_choice = finding.check is not None and finding.replaces is not None
        fails = effect.shortfall > (
            0 if is_choice or not effect.shortfall else run.root.evaluate(TOLERANCE) / 100
        )
        verdict = _FIRST_JUDGED(run.lang)
        if fails:
            verdict = _LESS_SAFE(run.lang, percent=format_number(100 * effect.shortfall, run.lang, 1))
            finding.details.setdefault("effect_pct", round(100 * effect.shortfall, 1))
            finding.details["direction"] = "unsafe"
        said = f"{_TWO_WAYS(run.lang, places='; '.join(dict.fromkeys(quotes)))} {verdict}"
        # A failure does not open by saying that the value was adopted, or cannot be judged.
        is_whole = finding.status == "pass" or (fails and (finding.trusted or finding.status == "unknown"))
        finding.message = said if is_whole else f"{finding.message} {said}"
        if fails and finding.leader.status != "fail":
            finding.status, finding.cause = "fail", None
        elif finding.status == "pass":
            finding.status = "warning"

    def _effect(self, path: str, finding: Finding, other: Datum) -> Effect:
        """How far the action falls short of what the other statement would give, if it is the lower of the two."""
        run, keys = self._run, limit_states(self._run)
        runs = []
        try:
            for value in (run.stated(path), other):
                restated = run.restating({path: value})
                pins: Pins = {}
                if finding.check and finding.replaces:
                    pin(pins, restated, finding.replaces, finding.frame.key, value)
                runs.append(restated.fork(pins))
            lower, higher = (worst(effect_between(a, b, key) for key in keys) for a, b in (runs, runs[::-1]))
        except (InputError, TypeError, ArithmeticError, ValueError):
            # The other statement was never validated as a fact.
            return Effect()
        return lower if lower.shortfall > higher.shortfall else Effect()


def is_contradiction(message: str) -> bool:
    """Whether all that a finding says is that the documents disagree."""
    return message.startswith(tuple(text.partition("{")[0] for text in _TWO_WAYS))


def _differing(places: Sequence[Place], value: Datum) -> list[Place]:
    if isinstance(value, list | dict):
        return []
    return [place for place in places if "value" in place and not same(place["value"], value)]
