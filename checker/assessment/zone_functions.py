"""Functions on zone codes, which are a digit and perhaps the letter of a subzone."""

from checker.engine.expressions.names import Function


def _matching(stated: str, recorded: list[str]) -> list[str]:
    """The recorded zones that a stated one may mean: either may leave out the subzone."""
    return [zone for zone in recorded if zone.startswith(stated) or stated.startswith(zone)]


FUNCTIONS = {
    "zone_number": Function(lambda zone: int(zone[0]), "text", "number"),
    "zone_numbers": Function(lambda zones: [int(zone[0]) for zone in zones], "list", "list"),
    "matching_zones": Function(_matching, "text list", "list"),
    "is_milder_zone": Function(lambda stated, recorded: stated > max(recorded), "text list", "boolean"),
}
