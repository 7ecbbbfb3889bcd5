"""The new submission with the facts that it no longer states put back, to see what its silence hides."""

from collections.abc import Iterator
from typing import Any

from checker.services.resubmission.matching import Item
from checker.services.setup import Setup
from checker.support.errors import InputError

# They are about the file and its review, not the design.
_RECORDS = ("format", "name", "filing", "decisions", "evidence", "printed", "reading", "options")
# Whoever gives one of these in full, in any of its ways, is not silent for dropping the rest.
_WAYS = (
    [{"structure.q"}, {"structure.q_x", "structure.q_y"}, {"declared.limit_states.SLV.q"}],
    [{"site.lat", "site.lon"}, {"site.coordinates"}],
)
_WITH_THE_POSITION = {"site.datum", "site.island"}


def facts_of(project: Item) -> dict[str, Any]:
    """By path. A list is one fact."""

    def walk(data: Item, at: str) -> Iterator[tuple[str, Any]]:
        for key, value in data.items():
            if isinstance(value, dict):
                yield from walk(value, f"{at}{key}.")
            else:
                yield at + key, value

    return dict(walk({key: value for key, value in project.items() if key not in _RECORDS}, ""))


def dropped_facts(old: Item, new: Item) -> dict[str, Any]:
    """With the lists that only lost items, and without the choices that the new numbers identify."""
    now = facts_of(new["project"])
    stated = {*now, *(finding["subject"] for finding in new["findings"] if finding.get("inferred"))}
    for ways, also in zip(_WAYS, (set(), _WITH_THE_POSITION), strict=True):
        if any(way <= stated for way in ways):
            stated = stated.union(also, *ways)
    before = facts_of(old["project"])
    return {path: was for path, was in before.items() if path not in stated or _is_cut(was, now.get(path))}


def _is_cut(was: object, now: object) -> bool:
    """An empty list is no silence: it says that there are none."""
    if not isinstance(was, list) or not isinstance(now, list) or not 0 < len(now) < len(was):
        return False
    remaining = iter(was)
    return all(item in remaining for item in now)


def with_facts_restored(old: Item, new: Item, dropped: Item, setup: Setup) -> Item | None:
    """The result that the two give together. None if they do not fit one project."""
    project = _copied(new["project"])
    project.pop("decisions", None)
    for path, value in dropped.items():
        *sections, key = path.split(".")
        holder = project
        for section in sections:
            holder = holder.setdefault(section, {})
        holder[key] = value
    for record in ("printed", "evidence"):
        kept = {path: each for path, each in old["project"].get(record, {}).items() if path in dropped}
        project[record] = kept | project.get(record, {}) or None
    try:
        return setup.assess(project, new["language"]).result
    except InputError:
        return None


def _copied(data: Item) -> dict[str, Any]:
    return {key: _copied(value) if isinstance(value, dict) else value for key, value in data.items()}
