"""A project's values and its place, with everything that is wrong with either told in one go."""

from collections.abc import Collection

from checker.model.conforming.conform import NotConforming, conform
from checker.model.vocabulary import Fact
from checker.places.site import Place, resolve_site
from checker.support.errors import InputError, Problem
from checker.support.json_types import JsonObject


def validated(
    project: object, vocabulary: Fact, unread: Collection[str] = ()
) -> tuple[JsonObject, Place | None]:
    """The clean project and its place, if it has a site.

    `unread` are the paths that a reader has already found fault with: no more is said of them.
    """
    problems: list[Problem] = []
    try:
        clean = conform(project, vocabulary)
    except NotConforming as error:
        clean, problems = error.clean, list(error.problems)
    at_fault = [*unread, *(problem.field or "" for problem in problems)]
    place = None
    if clean.get("site") is not None and not any(_is_within(path, "site") for path in at_fault):
        try:
            place = resolve_site(clean["site"], clean.get("date"))
        except InputError as error:
            problems += error.problems
    if problems := [p for p in problems if not any(_is_within(p.field or "", path) for path in unread)]:
        raise InputError(*problems)
    return clean, place


def _is_within(path: str, holder: str) -> bool:
    return f"{path}.".startswith(f"{holder}.")
