"""The rulebook, bound to the seismic functions."""

from collections.abc import Mapping
from functools import lru_cache

from checker.assessment.functions import FUNCTIONS
from checker.engine.loading import load_rulebook
from checker.engine.rulebook import Rulebook


def rulebook_with(user_rules: Mapping[str, str] | None = None) -> Rulebook:
    """The shipped rules, and the user's if any, given as the text of each file by its relative path."""
    return _load(tuple(sorted((user_rules or {}).items())))


@lru_cache(maxsize=8)
def _load(user_rules: tuple[tuple[str, str], ...]) -> Rulebook:
    return load_rulebook(FUNCTIONS, dict(user_rules))
