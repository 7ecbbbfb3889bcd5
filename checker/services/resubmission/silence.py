"""The new submission with the facts that it no longer states put back, to see what its silence hides."""

from collections.abc import Iterator

from checker.model.paths import value_at
from checker.services.resubmission.matching import rival_places
from checker.services.setup import Setup
from checker.support.errors import InputError
from checker.support.json_types import Json, JsonMapping, JsonObject

# They are about the file and its review, not the design.
_RECORDS = ("format", "name", "filing", "decisions", "evidence", "printed", "reading", "options")
# Whoever gives one of these in full, in any of its ways, is not silent for dropping the rest.
_WAYS = (
    [{"structure.q"}, {"structure.q_x", "structure.q_y"}, {"declared.limit_states.SLV.q"}],
    [{"site.lat", "site.lon"}, {"site.coordinates"}],
)
_WITH_THE_POSITION = {"site.datum", "site.island"}


def facts_of(project: JsonMapping) -> JsonObject:
    """By path. A list is one fact."""

    def walk(data: JsonMapping, at: str) -> Iterator[tuple[str, Json]]:
        for key, value in data.items():
            if isinstance(value, dict):
                yield from walk(value, f"{at}{key}.")
            else:
                yield at + key, value

    return dict(walk({key: value for key, value in project.items() if key not in _RECORDS}, ""))


def dropped_facts(old: JsonMapping, new: JsonMapping) -> JsonObject:
    """With the lists that only lost items, and without the choices that the new numbers identify."""
    now = facts_of(new["project"])
    stated = {*now, *(finding["subject"] for finding in new["findings"] if finding.get("inferred"))}
    for ways, also in zip(_WAYS, (set(), _WITH_THE_POSITION), strict=True):
        if any(way <= stated for way in ways):
            stated = stated.union(also, *ways)
    before = facts_of(old["project"])
    return {path: was for path, was in before.items() if path not in stated or _is_cut(was, now.get(path))}


def dropped_rivals(subject: str, old: JsonMapping, new: JsonMapping) -> list[JsonMapping]:
    """The places that contradicted a value which has not changed, if they were left out rather than corrected."""
    projects = old["project"], new["project"]
    if rival_places(subject, new) or value_at(projects[0], subject) != value_at(projects[1], subject):
        return []
    before, now = (project.get("evidence", {}).get(subject, ()) for project in projects)
    files_before, files_now = (len({place.get("file") for place in places}) for places in (before, now))
    is_fewer = files_now < files_before if files_before > 1 else len(now) < len(before)
    return rival_places(subject, old) if is_fewer else []


def _is_cut(was: object, now: object) -> bool:
    """An empty list is no silence: it says that there are none."""
    if not isinstance(was, list) or not isinstance(now, list) or not 0 < len(now) < len(was):
        return False
    remaining = iter(was)
    return all(item in remaining for item in now)


def with_facts_of(
    source: JsonMapping, target: JsonMapping, facts: JsonMapping, setup: Setup
) -> JsonMapping | None:
    """The result of `target` with some facts of `source`. None if they do not fit one project."""
    project = _copied(target["project"])
    project.pop("decisions", None)
    for path, value in facts.items():
        *sections, key = path.split(".")
        holder = project
        for section in sections:
            holder = holder.setdefault(section, {})
        holder[key] = value
    for record in ("printed", "evidence"):
        kept = {path: each for path, each in source["project"].get(record, {}).items() if path in facts}
        project[record] = project.get(record, {}) | kept or None
    try:
        return setup.assess(project, target["language"]).result
    except InputError:
        return None


def _copied(data: JsonMapping) -> JsonObject:
    return {key: _copied(value) if isinstance(value, dict) else value for key, value in data.items()}
