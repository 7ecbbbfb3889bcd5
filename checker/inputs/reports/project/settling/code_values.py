"""What the rules give under stated choices: the yardstick for telling which of two statements was used."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from checker.assessment.check import assess
from checker.support.errors import InputError

# Wherever the hazard is imposed or does not count, any place on the grid will do.
_ANYWHERE = {"lat": 42.0, "lon": 13.0}


def code_values(
    state: str, imposed: Mapping[str, Any], site: Mapping[str, Any] | None = None
) -> dict[str, float]:
    """The numbers of the whole design and of one limit state. Empty if the site cannot be placed."""
    return _code_values(state, tuple(imposed.items()), tuple((site or _ANYWHERE).items()))


@lru_cache(maxsize=64)
def _code_values(
    state: str, imposed: tuple[tuple[str, Any], ...], site: tuple[tuple[str, Any], ...]
) -> dict[str, float]:
    try:
        result = assess({"site": dict(site)}, imposed=dict(imposed)).result
    except InputError:
        return {}
    values = result["values"] | (result["limit_states"] or {}).get(state, {})
    return {name: value for name, value in values.items() if isinstance(value, int | float)}
