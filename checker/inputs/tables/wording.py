"""The words and the unit of a heading, a title or a note."""

import re
import unicodedata
from typing import NamedTuple

from checker.inputs.tables.cells import Cell

_PER_SECOND = r"[ /_*·]*s(?:ec)?"
_UNIT = re.compile(
    rf"""(?<![a-z0-9])(?:
        (?P<acceleration>[cm]?m){_PER_SECOND}[ ^_]*(?:[-−]?2|q|/s)
      | (?P<speed>[ck]?m|ft){_PER_SECOND}(?:\^?[-−]1)?
      | (?P<other>(?:kgf?|dan|[km]?n|t)[ /_]*[cm]?m\^?[23qc]|kg[ /_]*[cd]?m\^?[3c]|g/cm\^?[3c]
                 |[km]?pa|bar|psf|%\s*g|gal|mg|g|[ckm]m|m|ft|feet|hz
                 |(?:centi)?metri|met(?:re|er)s)
    )(?![a-z0-9])""",
    re.VERBOSE,
)
_ENDS_IN_FIGURE = re.compile(r"(?<![a-z,\d])\d[\d.,]*\s*$")
# A letter or two is a unit only where one is expected: "G." and "M." are also initials.
_BRINGS_IN_UNIT = re.compile(r"(?:\bin|\bdi|\bof|[(\[/:=])\s*$")
_IN_WORDS = re.compile(r"(centi)?met(?:ri|res|ers) (?:al|per|su) second[oi]? (?:al )?(?:quadr|squared)\w*")
_GREEK = str.maketrans({"δ": "d", "∆": "d", "γ": " gamma ", "ξ": " xi "})
_UNIT_SYNONYMS = {
    "metri": "m",
    "centimetri": "cm",
    "metres": "m",
    "meters": "m",
    "gal": "cm/s2",
    "knm2": "kpa",
    "knmq": "kpa",
    "knmc": "knm3",
}


class Heading(NamedTuple):
    words: frozenset[str]  # in lower case, without accents or the unit
    unit: str | None  # such as "m/s2"


def plain(text: str) -> str:
    """In lower case and without accents."""
    letters = unicodedata.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).casefold()


def heading(cell: Cell) -> Heading:
    if not isinstance(cell, str):
        return Heading(frozenset(), None)
    text = plain(cell[:200]).translate(_GREEK)
    # In "Se/g (m/s2)" and the like, the unit is the last thing said.
    unit = [None, *map(_unit_name, _UNIT.finditer(text))][-1]
    text = _UNIT.sub(lambda match: " " if _unit_name(match) == unit else match[0], text)
    return Heading(frozenset(re.findall("[a-z0-9]+", text)), unit)


def units_in(note: str, *, of_figures: bool = False) -> set[str]:
    """Those that a note gives for the table ("in m/s²"), or else those of its own figures ("2,5 m/s²")."""
    text = _IN_WORDS.sub(lambda match: "cm/s2" if match[1] else "m/s2", plain(note[:2000]))
    return {
        _unit_name(match)
        for match in _UNIT.finditer(text)
        if bool(_ENDS_IN_FIGURE.search(text[: match.start()][-20:])) == of_figures
        and not text[match.end() :].lstrip().startswith("=")
        and (len(match[0]) > 2 or of_figures or _BRINGS_IN_UNIT.search(text[: match.start()][-20:]))
    }


def _unit_name(match: re.Match[str]) -> str:
    if match["other"]:
        unit = re.sub(r"[ /_^]", "", match["other"])
        return _UNIT_SYNONYMS.get(unit, unit)
    return f"{match['speed']}/s" if match["speed"] else f"{match['acceleration']}/s2"
