"""One spelling for characters that fonts and word processors write in several ways."""

import re
import unicodedata

# What typed tables are drawn with.
RULINGS = "|¦" + "".join(map(chr, range(0x2500, 0x2580)))

_SYMBOL_LETTERS = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ",
        "αβχδεφγηιφκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ",
        strict=True,
    )
)
_SYMBOL_SIGNS = dict(zip("\xa2\xa3\xb2\xb3\xb4\xb7\xb9\xbb\xd7\xae\xd6\xe5", "′≤″≥×•≠≈·→√Σ", strict=True))
_SYMBOL = str.maketrans(_SYMBOL_LETTERS | _SYMBOL_SIGNS)
_WINGDINGS = dict.fromkeys("xýþ", "☒") | dict.fromkeys("opqr¨", "☐") | {"ü": "✓", "û": "✗"}
_SYMBOL_FONT = re.compile(r"(?:[A-Z]{6}\+)?(?:Symbol|StandardSym|OpenSymbol)", re.IGNORECASE)
# Where fonts of symbols keep their characters when they have no Unicode name for them.
_PRIVATE = range(0xF020, 0xF100)
_RAISED = str.maketrans("0123456789-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")
_EXPONENT = re.compile(r"[-+]?\d")

_ODD = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\xa0\xad\u2000-\u2011\u2028-\u202f\u205f\u2060\u2080-\u209c\u210e"
    "\u2212\u2217\u22c5\u2219\ud800-\udfff\uf020-\uf0ff\ufb00-\ufb06\ufeff-\uffff\U0001d400-\U0001d7ff]"
)
_REPLACED = {"\u2212": "-", "\u2010": "-", "\u2011": "-", "\u2217": "*", "\u22c5": "·", "\u2219": "·"}


def plain(text: str) -> str:
    """Without ligatures, mathematical italics, odd spaces and control characters."""
    return _ODD.sub(_plain_character, text)


def _plain_character(match: re.Match[str]) -> str:
    character = match[0]
    if character in _REPLACED:
        return _REPLACED[character]
    if ord(character) in _PRIVATE:
        return chr(ord(character) & 0xFF).translate(_SYMBOL)
    if character.isspace():
        return " "
    return "" if unicodedata.category(character)[0] == "C" else unicodedata.normalize("NFKC", character)


def is_symbolic(font: str) -> bool:
    return _SYMBOL_FONT.match(font) is not None or "wingdings" in font.lower()


def in_font(text: str, font: str) -> str:
    """What the reader sees: in the Symbol font an h is η."""
    if not is_symbolic(font):
        return text
    text = "".join(chr(ord(one) & 0xFF) if ord(one) in _PRIVATE else one for one in text)
    if _SYMBOL_FONT.match(font):
        return text.translate(_SYMBOL)
    return "".join(_WINGDINGS.get(one, "•") if " " < one <= "\xff" else one for one in text)


def raised(text: str, before: str) -> str:
    """A superscript joins its word, but an exponent or a footnote's mark must not become a digit of a number."""
    if not before[-1:].isdigit():
        return text
    if text.strip() in ("o", "O"):
        return text.replace(text.strip(), "°")
    return text.translate(_RAISED) if _EXPONENT.match(text) or text in ("-", "+") else text
