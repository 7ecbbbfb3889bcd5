"""The new submission with the facts that it no longer states put back, to see what its silence hides."""

from collections.abc import Iterator
from typing import Any

from checker.services.resubmission.matching import Item
from checker.services.setup import Setup
from checker.support.errors import InputError

# They are about the file and its review, not the design.
_RECORDS = ("format", "name", "filing", "decisions", "evidence", "printed", "reading", "options")
# The ways of saying one thing: whoever gives it in full in one way is not silent for dropping another.
_FORMS = (
    (("structure.q",), ("structure.q_x", "structure.q_y"), ("declared.limit_states.SLV.q",)),
    (("site.lat", "site.lon"), ("site.coordinates", "site.datum", "site.island")),
)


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
    """Leaving out the choices that the new numbers identify."""
    stated = {*facts_of(new["project"]), *(f["subject"] for f in new["findings"] if f.get("inferred"))}
    dropped = {path: value for path, value in facts_of(old["project"]).items() if path not in stated}
    return {path: value for path, value in dropped.items() if not _is_restated(path, stated)}


def _is_restated(path: str, stated: set[str]) -> bool:
    return any(
        path in form and any(other is not form and stated.issuperset(other) for other in forms)
        for forms in _FORMS
        for form in forms
    )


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
