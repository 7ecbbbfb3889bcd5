"""What the rules give under stated choices: the yardstick for telling which of two statements was used."""

from functools import lru_cache

from checker.assessment.check import assess
from checker.support.errors import InputError
from checker.support.json_types import Json, JsonMapping

# Wherever the hazard is imposed or does not count, any place on the grid will do.
_ANYWHERE = {"lat": 42.0, "lon": 13.0}


def code_values(state: str, imposed: JsonMapping, site: JsonMapping | None = None) -> dict[str, float]:
    """The numbers of the whole design and of one limit state. Empty if the site cannot be placed."""
    return _code_values(state, tuple(imposed.items()), tuple((site or _ANYWHERE).items()))


def leaves_q_open(structure: JsonMapping, edition: str | None) -> bool:
    """Whether the rules would need more facts than these to judge the behaviour factor."""
    project = {"site": _ANYWHERE, "structure": dict(structure)} | ({"edition": edition} if edition else {})
    try:
        findings = assess(project).result["findings"]
    except InputError:
        return False
    return any(one["status"] == "unknown" and one["subject"].startswith("structure.") for one in findings)


@lru_cache(maxsize=64)
def _code_values(
    state: str, imposed: tuple[tuple[str, Json], ...], site: tuple[tuple[str, Json], ...]
) -> dict[str, float]:
    try:
        result = assess({"site": dict(site)}, imposed=dict(imposed)).result
    except InputError:
        return {}
    values = result["values"] | (result["limit_states"] or {}).get(state, {})
    return {name: value for name, value in values.items() if isinstance(value, int | float)}
