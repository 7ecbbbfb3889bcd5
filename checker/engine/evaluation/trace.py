"""The record of a run: how each value was derived, what was assumed, and which readings were taken."""

from collections.abc import Callable, Iterator, Mapping

from checker.engine.expressions.truth import Datum, Unknown
from checker.model.rules.part import Bilingual
from checker.support.json_types import Json, JsonObject
from checker.support.text import Language

Step = JsonObject

SCALARS = frozenset((float, int, str, bool, type(None)))
_LONGEST_LIST_INPUT = 12


def plain(value: Datum) -> Json:
    """A value as JSON data. Objects that functions return have a `to_json`."""
    if type(value) in SCALARS or type(value) is dict:
        return value
    if type(value) is list:
        return [plain(item) for item in value] if value and hasattr(value[0], "to_json") else value
    return None if type(value) is Unknown else value.to_json()


def as_input(value: Datum, path: str) -> Json:
    """What a step shows of an input that is no scalar."""
    if type(value) is Unknown:
        return None
    if type(value) is list and len(value) <= _LONGEST_LIST_INPUT and SCALARS.issuperset(map(type, value)):
        return value
    return {"see": path}


class Trace:
    def __init__(self, lang: Language, worded: Callable[[str], str]) -> None:
        self.steps: dict[str, Step] = {}
        """By the path of the value in the result."""
        self._lang = lang
        self._worded = worded
        self._assumptions: dict[str, JsonObject] = {}
        self._readings: dict[str, str] = {}

    def assume(self, fact: str, value: Datum, message: str) -> None:
        self._assumptions[fact] = {"fact": fact, "value": value, "message": self._worded(message)}

    def note_reading(self, rule: str, text: Bilingual) -> None:
        self._readings.setdefault(text[self._lang], rule)

    def facts_behind(self, sources: Mapping[str, str]) -> Iterator[str]:
        """The stated facts that some inputs rest on, the nearest first."""
        queue = list(dict.fromkeys(sources.values()))
        seen = set(queue)
        for source in queue:
            if source.startswith("project."):
                yield source.removeprefix("project.")
            elif source in self.steps:
                further = [
                    each for each in dict.fromkeys(self.steps[source]["sources"].values()) if each not in seen
                ]
                seen.update(further)
                queue += further

    def to_json(self) -> JsonObject:
        return {
            "assumptions": list(self._assumptions.values()),
            "readings": [{"rule": rule, "message": message} for message, rule in self._readings.items()],
            "trace": list(self.steps.values()),
        }
