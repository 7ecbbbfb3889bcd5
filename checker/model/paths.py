"""Dotted paths into JSON data."""

from collections.abc import Sequence

from checker.support.json_types import Json, JsonMapping, JsonObject

Keys = tuple[str | int, ...]
"""A path as its keys and positions."""


def dotted(keys: Keys) -> str:
    return ".".join(map(str, keys))


def value_at(data: object, path: str) -> Json:
    """The value at a path such as `limit_states.SLV.ag` or `hazard.nodes.0.id`; None if there is none."""
    for part in path.split("."):
        if isinstance(data, dict):
            data = data.get(part)
        elif isinstance(data, list) and part.isdecimal() and int(part) < len(data):
            data = data[int(part)]
        else:
            return None
    return data


def with_value(data: Json, keys: Sequence[str | int], value: object) -> Json:
    """A copy that holds another value at an existing place. The original is not changed."""
    if not keys:
        return value
    copy = data.copy()
    copy[keys[0]] = with_value(data[keys[0]], keys[1:], value)
    return copy


def nested(by_path: JsonMapping) -> JsonObject:
    """Nested dictionaries from values by dotted path."""
    root: JsonObject = {}
    for path, value in by_path.items():
        *parents, key = path.split(".")
        container = root
        for parent in parents:
            container = container.setdefault(parent, {})
        container[key] = value
    return root
