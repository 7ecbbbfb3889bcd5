"""Reruns the solved cases of the validation manual."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.assessment.check import Assessment, assess
from checker.model.paths import value_at
from checker.support.json_types import JsonObject
from checker.support.shipped import SHIPPED
from checker.support.text import Text

EXAMPLES = SHIPPED / "examples"
SPECTRUM_DECIMALS = 3


class Figure(NamedTuple):
    """A number of reference, and ours."""

    path: str
    reference: float
    decimals: int
    ours: float | None
    point: int | None = None
    """Its position, for a period or ordinate of a spectrum."""
    period: float | None = None
    """Where an ordinate was taken, unless that is a figure too."""

    @property
    def units_off(self) -> int | None:
        """The difference in units of the last printed digit."""
        scale = 10**self.decimals
        return None if self.ours is None else int(round(self.ours * scale) - round(self.reference * scale))

    @property
    def agrees(self) -> bool:
        return self.units_off is not None and abs(self.units_off) <= 1


class Example(NamedTuple):
    project_file: str
    name: str
    source: Text | None
    """Who published the figures, if anyone did."""
    figures: list[Figure]


def published_examples() -> Iterator[Example]:
    """Figures that others computed and printed."""
    return _examples(EXAMPLES / "published")


def independent_examples() -> Iterator[Example]:
    """Figures from `tools/independent_cases.py`, for what the published ones do not cover."""
    return _examples(EXAMPLES / "independent" / "figures")


def _examples(folder: Path) -> Iterator[Example]:
    for path in sorted(folder.glob("*.json")):
        case = json.loads(path.read_text("utf-8"))
        project = json.loads((EXAMPLES / case["project"]).read_text("utf-8"))
        assessment = assess(project, imposed=case.get("impose"))
        source = Text(**case["source"]) if "source" in case else None
        yield Example(case["project"], project["name"], source, list(_figures(case, assessment)))


def _figures(case: JsonObject, assessment: Assessment) -> Iterator[Figure]:
    result, decimals = assessment.result, case.get("decimals", SPECTRUM_DECIMALS)
    for path, printed in case["values"].items():
        yield Figure(path, float(printed), len(printed.partition(".")[2]), value_at(result, path))
    for path, points in case.get("spectra", {}).items():
        ours = value_at(result, path) or [[None, None]]
        for index, point in enumerate(points):
            nearest = min(ours, key=lambda each: abs((each[0] or 0) - point[0]))
            for printed, value in zip(point, nearest, strict=True):
                yield Figure(path, printed, decimals, value, index)
    # These are given at periods other than the ones we list.
    for path, points in case.get("ordinates", {}).items():
        _, state, _, name = path.split(".")
        curve = assessment.run.frame("state", state).get(name)
        for index, (period, printed) in enumerate(points):
            yield Figure(path, printed, decimals, curve.at(period), index, period)
