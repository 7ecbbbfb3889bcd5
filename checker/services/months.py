"""A date given as a month stands for its first day, provided that its last gives the same answer."""

import calendar
from functools import lru_cache

from checker.model.conforming.leniency import lacks_day
from checker.model.paths import value_at, with_value
from checker.model.vocabulary import Fact
from checker.support.errors import refusal
from checker.support.json_types import Json, JsonMapping


def dates_lacking_day(project: object, vocabulary: Fact) -> list[str]:
    return [path for path in _dates(vocabulary) if lacks_day(value_at(project, path))]


@lru_cache(maxsize=4)
def _dates(vocabulary: Fact) -> list[str]:
    return [fact.path for fact in vocabulary.walk() if fact.type == "date"]


def on_last_day(project: object, path: str, result: JsonMapping) -> Json:
    year, month, _ = map(int, value_at(result["project"], path).split("-"))
    return with_value(project, path.split("."), f"{year}-{month}-{calendar.monthrange(year, month)[1]}")


def require_same(first: JsonMapping, last: JsonMapping, path: str) -> None:
    if _answer(first) != _answer(last):
        raise refusal(
            "the law changed during this month, so the day matters. Give the whole date.",
            "la normativa è cambiata nel corso di questo mese, quindi il giorno conta. Indicare la data completa.",
            field=path,
        )


def _answer(result: JsonMapping) -> object:
    outcomes = [(finding["subject"], finding["status"]) for finding in result["findings"]]
    return result["verdict"], result["values"], outcomes
