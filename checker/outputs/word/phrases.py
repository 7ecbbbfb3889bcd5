"""The sentences of a document, kept in a file of `wording/`."""

from functools import cache

from checker.model.paths import value_at
from checker.support.json_types import Json
from checker.support.shipped import SHIPPED
from checker.support.strict_yaml import parse_yaml
from checker.support.text import Language


@cache
def wording_of(document: str) -> Json:
    path = SHIPPED / "wording" / f"{document}.yaml"
    return parse_yaml(path.read_text(encoding="utf-8"), path.name)[0]


class Phrases:
    def __init__(self, document: str, lang: Language) -> None:
        self.content = wording_of(document)
        self.lang = lang

    def __call__(self, key: str, /, **fields: object) -> str:
        """The sentence at a dotted path, with its `{fields}` filled in."""
        return str(value_at(self.content, key)[self.lang]).format(**fields)


def sentence(text: str) -> str:
    """With a capital and a full stop."""
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")


def within_sentence(title: str) -> str:
    """A title without its capital, unless it opens with a symbol or an acronym."""
    first = title.partition(" ")[0]
    is_word = len(first) > 3 and first[1:].islower() and not any(letter.isdigit() for letter in first)
    return title[:1].lower() + title[1:] if is_word else title
