"""Reruns the worked examples whose results others have published."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.assessment.check import Assessment, assess
from checker.model.paths import value_at
from checker.support.shipped import SHIPPED
from checker.support.text import Text

EXAMPLES = SHIPPED / "examples"
SPECTRUM_DECIMALS = 3


class Figure(NamedTuple):
    """A printed number, and ours."""

    path: str
    published: float
    decimals: int
    ours: float | None
    point: int | None = None
    """Its position, for a period or ordinate of a spectrum."""

    @property
    def units_off(self) -> int | None:
        """The difference in units of the last printed digit."""
        scale = 10**self.decimals
        return None if self.ours is None else int(round(self.ours * scale) - round(self.published * scale))

    @property
    def agrees(self) -> bool:
        return self.units_off is not None and abs(self.units_off) <= 1


class Example(NamedTuple):
    project_file: str
    name: str
    source: Text
    figures: list[Figure]


def published_examples() -> Iterator[Example]:
    for path in sorted((EXAMPLES / "published").glob("*.json")):
        published = json.loads(path.read_text("utf-8"))
        project = json.loads((EXAMPLES / published["project"]).read_text("utf-8"))
        assessment = assess(project, imposed=published.get("impose"))
        yield Example(
            published["project"],
            project["name"],
            Text(**published["source"]),
            list(_figures(published, assessment)),
        )


def _figures(published: dict[str, Any], assessment: Assessment) -> Iterator[Figure]:
    result = assessment.result
    for path, printed in published["values"].items():
        yield Figure(path, float(printed), len(printed.partition(".")[2]), value_at(result, path))
    for path, points in published["spectra"].items():
        ours = value_at(result, path) or [[None, None]]
        for index, point in enumerate(points):
            nearest = min(ours, key=lambda each: abs((each[0] or 0) - point[0]))
            for printed, value in zip(point, nearest, strict=True):
                yield Figure(path, printed, SPECTRUM_DECIMALS, value, index)
    # These are printed at periods other than the ones we list.
    for path, points in published.get("ordinates", {}).items():
        _, state, _, name = path.split(".")
        curve = assessment.run.frame("state", state).get(name)
        for index, (period, printed) in enumerate(points):
            yield Figure(path, printed, SPECTRUM_DECIMALS, curve.at(period), index)
