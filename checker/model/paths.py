"""Dotted paths into JSON data."""

from collections.abc import Mapping, Sequence
from typing import Any

Keys = tuple[str | int, ...]
"""A path as its keys and positions."""


def dotted(keys: Keys) -> str:
    return ".".join(map(str, keys))


def value_at(data: Any, path: str) -> Any:
    """The value at a path such as `limit_states.SLV.ag` or `hazard.nodes.0.id`; None if there is none."""
    for part in path.split("."):
        if isinstance(data, dict):
            data = data.get(part)
        elif isinstance(data, list) and part.isdecimal() and int(part) < len(data):
            data = data[int(part)]
        else:
            return None
    return data


def with_value(data: Any, keys: Sequence[str | int], value: object) -> Any:
    """A copy that holds another value at an existing place. The original is not changed."""
    if not keys:
        return value
    copy = data.copy()
    copy[keys[0]] = with_value(data[keys[0]], keys[1:], value)
    return copy


def nested(by_path: Mapping[str, Any]) -> dict[str, Any]:
    """Nested dictionaries from values by dotted path."""
    root: dict[str, Any] = {}
    for path, value in by_path.items():
        *parents, key = path.split(".")
        container = root
        for parent in parents:
            container = container.setdefault(parent, {})
        container[key] = value
    return root
