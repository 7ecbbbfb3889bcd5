"""The units that the rules spell as English words."""

from checker.support.text import Language, Text

UNIT_WORDS = {"years": Text("years", "anni"), "people": Text("people", "persone")}


def unit_in(unit: str, lang: Language) -> str:
    """Any other unit is a symbol, the same in both languages."""
    return UNIT_WORDS[unit](lang) if unit in UNIT_WORDS else unit
