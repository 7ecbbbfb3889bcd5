"""What a project takes over from the one that was open before it."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Literal

from checker.model.paths import value_at
from checker.model.vocabulary import Fact
from checker.outputs.wording.sources import origin
from checker.support.json_types import Json, JsonMapping, JsonObject

Relation = Literal["resubmission", "addition"]

_OF_THE_OFFICE = ("filing", "decisions")
_OF_THE_SUBMISSION = ("format", "name", "date", "edition", "declared")
_OF_ONE_REVISION = ("revision", "date")
_OTHER_WAYS = {"site.coordinates": ("lat", "lon"), "site.lat": ("coordinates",)}
_POSITION = ("site.lat", "site.lon", "site.coordinates", "site.datum", "site.municipality", "site.province")


def successor(
    previous: JsonMapping, project: JsonObject, relation: Relation, vocabulary: Fact
) -> tuple[JsonObject, list[str]]:
    """The project with the office's records and the reviewer's own answers, and the paths of those answers.

    A resubmission keeps an answer only where it is silent. With a further document of the same
    submission, corrections prevail too.
    """
    project, is_addition = deepcopy(project), relation == "addition"
    filing = {k: v for k, v in previous.get("filing", {}).items() if is_addition or k not in _OF_ONE_REVISION}
    if filing := (project.get("filing", {}) | filing):
        project["filing"] = filing
    if previous.get("decisions"):
        project["decisions"] = previous["decisions"]
    if "reading" not in project:
        return project, []
    has_position = any(value_at(project, path) is not None for path in _POSITION)
    carried = []
    for path, value in _entered(previous, vocabulary):
        is_stated = value_at(project, path) is not None or (has_position and path in _POSITION)
        if is_addition or not (is_stated or path.partition(".")[0] in _OF_THE_SUBMISSION):
            _put(project, path, value, previous.get("printed", {}).get(path))
            carried.append(path)
    return project, [] if is_addition else carried


def _entered(project: JsonMapping, vocabulary: Fact) -> Iterator[tuple[str, Json]]:
    """The facts that no document states, or that were corrected."""
    read = {path for path in project.get("evidence", {}) if origin(project, path) == "read"}
    for key, fact in vocabulary.members.items():
        if key in project and key not in _OF_THE_OFFICE and not fact.spec.recorded:
            for path, value in _leaves(key, project[key]):
                if not any(f"{path}.".startswith(f"{one}.") or one.startswith(f"{path}.") for one in read):
                    yield path, value


def _leaves(path: str, value: object) -> Iterator[tuple[str, Json]]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _leaves(f"{path}.{key}", item)
    else:
        yield path, value


def _put(project: JsonObject, path: str, value: object, printed: str | None) -> None:
    *parents, key = path.split(".")
    holder = project
    for parent in parents:
        holder = holder.setdefault(parent, {})
    if holder.get(key) != value:
        holder[key] = value
        for other in _OTHER_WAYS.get(path, ()):
            holder.pop(other, None)
        kept = {at: text for at, text in project.pop("printed", {}).items() if at != path}
        if kept := kept | ({path: printed} if printed else {}):
            project["printed"] = kept
