"""Fills the {expressions} of a rule's message, in the reader's language."""

from checker.engine.evaluation.run import Frame
from checker.engine.expressions.syntax import PLACEHOLDER
from checker.engine.expressions.truth import Datum, is_known
from checker.engine.rulebook.law import Law
from checker.model.rules.part import Bilingual
from checker.model.vocabulary import Fact
from checker.support.text import Language, Text, format_date, format_number

_YES, _NO = Text("yes", "sì"), Text("no", "no")


class _Templates:
    """Messages cut at their placeholders: the text before each, its expression, its decimals and its choices."""

    def __init__(self, law: Law) -> None:
        self._law = law
        self._cut: dict[str, tuple[list[tuple[str, str, int | None, Fact | None]], str]] = {}

    def fill(self, message: str, frame: Frame, supplied: Datum) -> str:
        if message not in self._cut:
            *parts, end = PLACEHOLDER.split(self._law.worded(message))
            self._cut[message] = (
                [
                    (before, written, int(decimals) if decimals else None, self._choices_of(written))
                    for before, written, decimals in zip(parts[::3], parts[1::3], parts[2::3], strict=True)
                ],
                end,
            )
        (placeholders, end), text = self._cut[message], ""
        for before, written, decimals, choices in placeholders:
            text += before + display(frame.evaluate(written, supplied), frame.run.lang, decimals, choices)
        return text + end

    def _choices_of(self, name: str) -> Fact | None:
        law = self._law
        path = law.values[name].spec.choices_of if name in law.values else name
        return law.vocabulary.find(path) if path else None


def render(message: Bilingual, frame: Frame, supplied: Datum = None) -> str:
    return frame.run.law.prepared(_Templates).fill(message[frame.run.lang], frame, supplied)


def display(value: Datum, lang: Language, decimals: int | None = None, choices: Fact | None = None) -> str:
    """A value in words or digits; `choices` is the fact that has its labels."""
    if not is_known(value):
        return "–"
    if isinstance(value, bool):
        return (_YES if value else _NO)(lang)
    if isinstance(value, (int, float)):
        return format_number(value, lang, decimals)
    if isinstance(value, list):
        separator = "; " if value and isinstance(value[0], float) else ", "
        return separator.join(display(item, lang, decimals, choices) for item in value)
    return (
        choices.label(value)(lang) if choices and value in choices.choices else format_date(str(value), lang)
    )
