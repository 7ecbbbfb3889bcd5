"""When two findings, of two submissions, are about the same mistake."""

from collections.abc import Iterable

from checker.model.paths import value_at
from checker.outputs.word.letter.causes import is_own_limit
from checker.outputs.wording.glossary import in_reading_order
from checker.outputs.wording.remarks import consequences
from checker.outputs.wording.sources import origin
from checker.support.json_types import JsonMapping

# A report may give one factor for the structure, one by direction or one by limit state.
_BEHAVIOUR_FACTOR = ("behaviour_factor.limit", "behaviour_factor.direction", "review.q")


def raised(result: JsonMapping) -> list[JsonMapping]:
    """One finding for each thing that the designer was, or would be, told."""
    leading = in_reading_order(result["findings"])
    return [f for f in leading if f["status"] != "pass" and not is_own_limit(f, result)]


def with_consequences(finding: JsonMapping, result: JsonMapping) -> list[JsonMapping]:
    return [finding, *consequences(finding, result["findings"])]


def matter(finding: JsonMapping, result: JsonMapping) -> tuple[str, ...]:
    """What it is about, whichever limit state or item of a list leads it."""
    if finding["rule"] in _BEHAVIOUR_FACTOR:
        return _BEHAVIOUR_FACTOR
    parts = finding["subject"].split(".")
    return (finding["rule"], *("*" if p.isdecimal() or p in result["limit_states"] else p for p in parts))


def recurrence(
    finding: JsonMapping, result: JsonMapping, among: Iterable[JsonMapping] | None = None
) -> JsonMapping | None:
    """The finding of a later result in which it goes on: about the same matter, or with the same cause."""
    own, mistakes = matter(finding, result), set(finding.get("mistakes", ()))
    candidates = [
        later
        for later in (raised(result) if among is None else among)
        if matter(later, result) == own or mistakes.intersection(later.get("mistakes", ()))
    ]
    return max(candidates, key=lambda later: later["subject"] == finding["subject"], default=None)


def rival_places(subject: str, result: JsonMapping) -> list[JsonMapping]:
    """The places in the documents that state a fact otherwise than the project has it."""
    project = result["project"]
    if origin(project, subject) != "read" or isinstance(value := value_at(project, subject), list | dict):
        return []
    return [place for place in project["evidence"][subject] if place.get("value", value) != value]


def is_only_trusted(finding: JsonMapping, result: JsonMapping) -> bool:
    """Whether all that is said against a value is that it could not be verified."""
    subject = finding["subject"]
    is_trusted = finding["status"] == "warning" and subject in result["coverage"]["unverified"]
    return is_trusted and not rival_places(subject, result)


def is_cured(earlier: JsonMapping, later: JsonMapping) -> bool:
    """Whether what is left of a failure or a question is a choice on the safe side."""
    was_safe = earlier["status"] == "warning" and earlier.get("direction") != "unsafe"
    return not was_safe and later["status"] == "warning" and later.get("direction") == "safe"
