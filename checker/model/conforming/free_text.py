"""Text as a user typed it: cleaned for the project, or quoted in a message."""

import re
import unicodedata

from checker.support.errors import InputError, refusal

MAX_TEXT = 2000

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def shown(value: object) -> str:
    return _UNPRINTABLE.sub("?", f'"{value}"' if isinstance(value, str) else repr(value))[:60]


def plain_text(value: object) -> str:
    if type(value) is int and abs(value) < 10**15:
        return str(value)
    if not isinstance(value, str):
        raise refusal(
            f"{shown(value)} is not text. Put it in quotes.",
            f"{shown(value)} non è un testo. Metterlo tra virgolette.",
        )
    if len(value) > MAX_TEXT or _UNPRINTABLE.search(value):
        raise unusable_text()
    return unicodedata.normalize("NFC", value).replace("\u00a0", " ").strip()


def unusable_text() -> InputError:
    return refusal(
        f"must be at most {MAX_TEXT} printable characters. Shorten or retype it.",
        f"deve contenere al più {MAX_TEXT} caratteri stampabili. Accorciarlo o riscriverlo.",
    )
