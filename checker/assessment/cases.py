"""Runs the YAML cases that say what the rules must make of a project."""

from collections.abc import Iterator, Mapping

from checker.assessment.check import assess
from checker.engine.evaluation.findings import SEVERITY
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import Rule
from checker.model.paths import value_at
from checker.model.rules.sections import Case
from checker.model.zones import ZoneRow, ZoneTable
from checker.support.errors import InputError
from checker.support.json_types import Json, JsonMapping, JsonObject


def merged(base: JsonMapping, changes: JsonMapping) -> JsonObject:
    result = dict(base)
    for key, value in changes.items():
        both = isinstance(value, Mapping) and isinstance(base.get(key), Mapping)
        result[key] = merged(base[key], value) if both else value
    return result


def result_of(case: Rule[Case], rulebook: Rulebook) -> JsonObject:
    project = merged(case.file.sections.base, case.spec.project)
    zones = None
    if case.spec.zone_table is not None:
        rows = {row["istat_code"]: ZoneRow(**row) for row in case.spec.zone_table}
        zones = ZoneTable("table", "", rows)
    return assess(project, rulebook=rulebook, zones=zones, imposed=case.spec.impose).result


def matched_entries(result: JsonMapping) -> list[JsonObject]:
    return [
        entry for step in result["trace"] for entry in step.get("entries", ()) if entry["status"] == "matched"
    ]


def failures_of(case: Rule[Case], rulebook: Rulebook) -> list[str]:
    """Each way in which the result is not what the case expects, as `what: expected ≠ found`."""
    try:
        result = result_of(case, rulebook)
    except InputError as error:
        return [str(error)]
    return [
        f"{what}: {wanted!r} ≠ {found!r}"
        for what, wanted, found in _claims(case.spec, result)
        if not _agree(wanted, found)
    ]


def _claims(case: Case, result: JsonObject) -> Iterator[tuple[str, Json, Json]]:
    for path, wanted in case.expect.items():
        yield path, wanted, value_at(result, path)
    for name, wanted in case.findings.items():
        statuses = [f["status"] for f in result["findings"] if name in (f["rule"], f["subject"])]
        yield name, wanted, max(statuses, key=SEVERITY.index, default=None)
    for name, words in case.says.items():
        messages = " ".join(f["message"] for f in result["findings"] if name in (f["rule"], f["subject"]))
        yield name, words, words if words in messages else messages
    for path, clause in case.cites.items():
        cited = [c["clause"] for step in result["trace"] if step["value"] == path for c in step["citations"]]
        yield f"cites {path}", clause, clause if clause in cited else cited
    if case.mistakes is not None:
        named = {mistake for finding in result["findings"] for mistake in finding.get("mistakes", ())}
        yield "mistakes", sorted(case.mistakes), sorted(named)
    present = {
        "matches": [entry["item"] for entry in matched_entries(result)],
        "asks": [question["fact"] for question in result["missing"]],
    }
    for key, found in present.items():
        yield from ((f"{key} {item}", True, item in found) for item in getattr(case, key))
        yield from ((f"not_{key} {item}", True, item not in found) for item in getattr(case, f"not_{key}"))


def _agree(wanted: object, found: object) -> bool:
    if isinstance(wanted, list) and isinstance(found, list):
        return len(wanted) == len(found) and all(map(_agree, wanted, found))
    if isinstance(wanted, bool) or isinstance(found, bool):
        return wanted is found
    if isinstance(wanted, int | float) and isinstance(found, int | float):
        # YAML reads 0.200 as 0.2, so a short number is held to three decimals.
        places = next((places for places in range(3, 9) if round(wanted, places) == wanted), 9)
        return abs(wanted - found) <= 0.51 * 10.0**-places
    return bool(wanted == found)
