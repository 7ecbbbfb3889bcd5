"""The facts and declared values that changed although no finding or question was about them."""

from collections.abc import Iterator

from checker.outputs.word.letter.causes import decided
from checker.outputs.wording.glossary import Glossary
from checker.services.resubmission.matching import raised, with_consequences
from checker.services.resubmission.silence import dropped_facts, facts_of, with_facts_of
from checker.services.setup import Setup
from checker.support.json_types import Json, JsonMapping, JsonObject

# A resubmission always has a new date.
_EXPECTED = ("date",)


def unasked_changes(old: JsonMapping, new: JsonMapping, setup: Setup, glossary: Glossary) -> list[JsonObject]:
    """`after` is None for a declared value that is no longer stated."""
    asked = [question["fact"] for question in old["missing"]] + list(_EXPECTED)
    for finding in raised(old):
        if decided(finding) != "set_aside":
            asked += (each["subject"] for each in with_consequences(finding, old))
    before, after = facts_of(old["project"]), facts_of(new["project"])
    asked += _following(
        {p: after[p] for p in asked if p in after and after[p] != before.get(p)}, old, new, setup
    )
    after = {path: None for path in dropped_facts(old, new) if path.startswith("declared.")} | after
    changes = (
        change for path in before if path in after for change in _changes(path, before[path], after[path])
    )
    return [
        {
            "subject": path,
            "title": glossary.fact_title(path),
            "before": was,
            "after": now,
            "before_text": glossary.figure(f"project.{path}", was, with_unit=True),
            "after_text": glossary.figure(f"project.{path}", now, with_unit=True),
        }
        for path, was, now in changes
        if not any(f"{path}.".startswith(f"{subject}.") for subject in asked)
    ]


def _following(corrections: JsonMapping, old: JsonMapping, new: JsonMapping, setup: Setup) -> list[str]:
    """The declared values that the corrections alone would have left wrong, and that had to change with them."""
    corrected = with_facts_of(new, old, corrections, setup) if corrections else None
    return [
        finding["subject"]
        for finding in (corrected["findings"] if corrected else ())
        if finding["status"] != "pass" and "direction" in finding
    ]


def _changes(path: str, was: object, now: object) -> Iterator[tuple[str, Json, Json]]:
    """Inside a table, such as a survey's layers, the cells that differ."""
    if isinstance(was, dict) and isinstance(now, dict):
        for key in (key for key in was if key in now and key != "name"):
            yield from _changes(f"{path}.{key}", was[key], now[key])
    elif isinstance(was, list) and isinstance(now, list) and len(was) == len(now) and _are_rows(was + now):
        for index, pair in enumerate(zip(was, now, strict=True)):
            yield from _changes(f"{path}.{index}", *pair)
    elif was != now:
        yield path, was, now


def _are_rows(items: list[Json]) -> bool:
    return all(isinstance(item, dict) for item in items)
