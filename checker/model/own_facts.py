"""Choices that carry facts of their own, as each use of a mixed work has its own capacity."""

from collections.abc import Sequence

from checker.model.vocabulary import Fact
from checker.support.json_types import Json, JsonMapping, JsonObject

Item = str | JsonMapping


def names_in(items: Sequence[Item], fact: Fact) -> list[str]:
    """The choice of each item, in order."""
    return [item if isinstance(item, str) else item[fact.name_key] for item in items]


def spread(project: JsonMapping, vocabulary: Fact) -> JsonObject:
    """The facts that such items amount to, by path: the plain list, each item's own, and what follows for the whole."""
    facts: JsonObject = {}
    for fact in vocabulary.with_own_facts:
        section, _, key = fact.path.partition(".")
        whole = project.get(section, {})
        items = whole.get(key, ())
        if all(isinstance(item, str) for item in items):
            continue
        facts[fact.path] = names_in(items, fact)
        own: list[JsonMapping] = [{} if isinstance(item, str) else item for item in items]
        facts |= {f"{fact.path}.{at}": item for at, item in enumerate(own) if item}
        for name in {name: None for item in own for name in item if name != fact.name_key}:
            values = [item.get(name) for item in own]
            facts |= {f"{fact.path}.{at}.{name}": v for at, v in enumerate(values) if v is not None}
            member = vocabulary.members[section].members[name]
            if name not in whole and (value := _of_the_whole(values, member)) is not None:
                facts[member.path] = value
    return facts


def _of_the_whole(values: list[Json], fact: Fact) -> Json:
    """What is true of a part is true of the work; anything else must be said of every part."""
    if any(value is True for value in values):
        return True
    if None in values:
        return None
    if fact.type == "number":
        return sum(values) if fact.spec.shared_by is not None else max(values)
    return values[0] if all(value == values[0] for value in values) else None
