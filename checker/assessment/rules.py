"""The rulebook, bound to the seismic functions."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from checker.assessment.functions import FUNCTIONS
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.loading import load_rulebook


def rulebook_with(user_rules: Mapping[str, str] | None = None) -> Rulebook:
    """The shipped rules, and the user's if any, given as the text of each file by its relative path."""
    return _load(tuple(sorted((user_rules or {}).items())))


def limit_states() -> Sequence[str]:
    """The names of the limit states, as the shipped rules give them."""
    return rulebook_with().limit_states


@lru_cache(maxsize=8)
def _load(user_rules: tuple[tuple[str, str], ...]) -> Rulebook:
    return load_rulebook(FUNCTIONS, dict(user_rules))
