"""Fills the {expressions} of a rule's message, in the reader's language."""

import re

from checker.engine.evaluation.run import Frame
from checker.engine.expressions.syntax import PLACEHOLDER
from checker.engine.expressions.truth import Datum, is_known
from checker.model.rules.part import Bilingual
from checker.model.vocabulary import Fact
from checker.support.text import Language, Text, format_date, format_number

_YES, _NO = Text("yes", "sì"), Text("no", "no")


def render(message: Bilingual, frame: Frame, supplied: Datum = None) -> str:
    def fill(match: re.Match[str]) -> str:
        decimals = int(match[2]) if match[2] else None
        return display(
            frame.evaluate(match[1], supplied), frame.run.lang, decimals, _choices_of(match[1], frame)
        )

    return PLACEHOLDER.sub(fill, frame.run.law.worded(message[frame.run.lang]))


def _choices_of(name: str, frame: Frame) -> Fact | None:
    law = frame.run.law
    path = law.values[name].spec.choices_of if name in law.values else name
    return law.vocabulary.find(path) if path else None


def display(value: Datum, lang: Language, decimals: int | None = None, choices: Fact | None = None) -> str:
    """A value in words or digits; `choices` is the fact that has its labels."""
    if not is_known(value):
        return "–"
    if isinstance(value, bool):
        return (_YES if value else _NO)(lang)
    if isinstance(value, int | float):
        return format_number(value, lang, decimals)
    if isinstance(value, list):
        separator = "; " if value and isinstance(value[0], float) else ", "
        return separator.join(display(item, lang, decimals, choices) for item in value)
    return (
        choices.label(value)(lang) if choices and value in choices.choices else format_date(str(value), lang)
    )
