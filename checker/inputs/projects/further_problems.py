"""What later stages would say of a project that is already refused, so that it is mended in one go."""

from collections.abc import Collection
from typing import Any

from checker.model.conform import NotConforming, conform
from checker.model.vocabulary import Fact
from checker.places.site import resolve_site
from checker.support.errors import InputError, Problem


def problems_of_values(data: Any, vocabulary: Fact, told: Collection[str]) -> list[Problem]:
    """Leaving out the paths in `told`, and whatever is inside them."""
    try:
        error = NotConforming()
        error.clean = conform(data, vocabulary)
    except NotConforming as raised:
        error = raised
    found = [*error.problems, *([] if any(map(_is_of_site, told)) else problems_of_place(error))]
    return [p for p in found if not any(f"{p.field}.".startswith(f"{path}.") for path in told)]


def problems_of_place(error: NotConforming) -> list[Problem]:
    """Such as a misspelt municipality. None while the site's own values are at fault."""
    if error.clean.get("site") is None or any(_is_of_site(problem.field or "") for problem in error.problems):
        return []
    try:
        resolve_site(error.clean["site"], error.clean.get("date"))
    except InputError as raised:
        return list(raised.problems)
    return []


def _is_of_site(path: str) -> bool:
    return path.partition(".")[0] == "site"
