"""The parts of the manual that come from the rules, the examples and the commands.

A page marks each with `<!-- generated: NAME -->` and `<!-- end -->`. What stands between the two is replaced,
in the page's language: `NAME.it.md` is the Italian of `NAME.md`.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path

from checker.support.shipped import DATA
from checker.support.text import Language
from tools.manual import commands, inventory, law, result, validation, vocabulary

DOCS = Path(__file__).resolve().parents[2] / "docs"
COMMITTED = ("validation.md", "validation.it.md")


def _data_notes(_: Language) -> Iterator[str]:
    """They are in English only, since a result's digest of the data is that of their text."""
    for note in sorted(DATA.glob("*.md")):
        yield re.sub("^#", "##", note.read_text("utf-8"), flags=re.MULTILINE)


SECTIONS: dict[str, Callable[[Language], Iterable[str]]] = {
    "keys": vocabulary.keys,
    "uses": vocabulary.uses,
    "commands": commands.commands,
    "result": result.members,
    "data": _data_notes,
    "comparisons": law.comparisons,
    "mistakes": law.mistakes,
    "readings": law.readings,
    "catalogue": law.lists_by_region,
    "editions": law.editions,
    "encoded": inventory.encoded,
    "unverified": inventory.unverified,
    "lists-not-covered": inventory.lists_not_covered,
    "formulas": validation.formulas,
    "published-cases": validation.published_cases,
    "independent-cases": validation.independent_cases,
}

MARKED = re.compile(r"(<!-- generated: ([\w-]+) -->).*?(<!-- end -->)", re.DOTALL)


def language_of(name: str) -> Language:
    return "it" if name.endswith(".it.md") else "en"


def filled(page: str, lang: Language) -> str:
    return MARKED.sub(lambda match: "\n\n".join([match[1], _section(match[2], lang), match[3]]), page)


@cache
def _section(name: str, lang: Language) -> str:
    return "\n\n".join(SECTIONS[name](lang))
