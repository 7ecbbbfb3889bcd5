"""Text in the two languages, and numbers as each writes them."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

Language = Literal["en", "it"]
LANGUAGES: tuple[Language, ...] = ("en", "it")

_ISO_DATE = re.compile(r"(\d{4})-(\d\d)-(\d\d)")
_NOT_ALPHANUMERIC = re.compile(r"[^a-z0-9]+")


class Text(NamedTuple):
    en: str
    it: str

    def __call__(self, lang: Language, **fields: object) -> str:
        """The text in one language, with its `{fields}` filled in when any are given."""
        text = self.it if lang == "it" else self.en
        return text.format(**fields) if fields else text


def format_number(value: float, lang: Language, decimals: int | None = None) -> str:
    """Fixed decimals, or up to six significant digits with no trailing zeros."""
    if decimals is not None:
        text = f"{value:.{decimals}f}"
    elif "e" in (text := f"{value:.6g}"):
        text = f"{value:.10f}".rstrip("0").rstrip(".")
    return text.replace(".", ",") if lang == "it" else text


def format_date(text: str, lang: Language) -> str:
    """An ISO date as the language writes it; any other text unchanged."""
    match = _ISO_DATE.fullmatch(text) if lang == "it" else None
    return "/".join(match.groups()[::-1]) if match else text


def fold(text: str) -> str:
    """A spelling-proof key: no case, accents, spaces or punctuation."""
    return _NOT_ALPHANUMERIC.sub("", unicodedata.normalize("NFKD", text).casefold())


def nearest(word: str, candidates: Iterable[str], count: int = 1, likeness: float = 0.6) -> list[str]:
    """The candidates that `word` is most likely a misspelling of."""
    import difflib

    by_key = {fold(candidate): candidate for candidate in candidates}
    return [by_key[key] for key in difflib.get_close_matches(fold(word[:100]), by_key, count, likeness)]
