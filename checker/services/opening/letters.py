"""Knows the office's own letter among a filing's documents: it quotes the mistakes, and must not be read as a report."""

import re
from functools import cache

from checker.inputs.reports.documents.model import Document
from checker.model.paths import value_at
from checker.outputs.word.phrases import wording_of
from checker.support.errors import Problem
from checker.support.text import LANGUAGES, Language, Text

_MOST_PAGES = 20
_IS_LETTER = Text(
    "is a letter written by this program for the office, not a designer's report.",
    "è una lettera dell'ufficio scritta con questo programma, non una relazione di progetto.",
)


def set_letters_apart(documents: list[Document]) -> tuple[list[Document], list[Problem]]:
    letters = [document for document in documents if any(_is_letter(document, lang) for lang in LANGUAGES)]
    reports = [document for document in documents if not any(document is letter for letter in letters)]
    return reports, [Problem(_IS_LETTER, file=letter.name) for letter in letters]


def _is_letter(document: Document, lang: Language) -> bool:
    """By its words, which outlast conversion and signing. A reply may quote its opening, but has another close."""
    pages = document.pages
    if not 0 < len(pages) <= _MOST_PAGES or _fixed("opening.examined", lang) not in _bare(pages[0].text):
        return False
    whole = _bare(" ".join(page.text for page in pages))
    return any(_fixed(closing, lang) in whole for closing in ("scope", "deadline"))


@cache
def _fixed(key: str, lang: Language) -> str:
    """The longest stretch of a sentence that has no field to fill."""
    sentence = value_at(wording_of("letter"), key)[lang]
    return _bare(max(re.split(r"\{\w+\}", sentence), key=len))


def _bare(text: str) -> str:
    """Letters alone, since lines break and hyphenate anywhere."""
    return re.sub(r"[^a-z]", "", text.lower())
