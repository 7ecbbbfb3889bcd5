"""The parts of the manual that come from the rules, the examples and the commands.

A page marks each with `<!-- generated: NAME -->` and `<!-- end -->`. What stands between the two is replaced.
"""

import re
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from tools.manual import interfaces, inventory, law, validation, vocabulary

DOCS = Path(__file__).resolve().parents[2] / "docs"
COMMITTED = ("validation.md", "validation.it.md")

SECTIONS: dict[str, Callable[[], Iterable[str]]] = {
    "keys": vocabulary.keys,
    "uses": vocabulary.uses,
    "commands": interfaces.commands,
    "result": interfaces.result,
    "data": interfaces.data_notes,
    "comparisons": law.comparisons,
    "mistakes": law.mistakes,
    "readings": law.readings,
    "catalogue": law.lists_by_region,
    "editions": law.editions,
    "encoded": inventory.encoded,
    "unverified": inventory.unverified,
    "lists-not-covered": inventory.lists_not_covered,
    "formulas": partial(validation.formulas, "en"),
    "formulas-it": partial(validation.formulas, "it"),
    "solved-cases": partial(validation.solved_cases, "en"),
    "solved-cases-it": partial(validation.solved_cases, "it"),
}

MARKED = re.compile(r"(<!-- generated: ([\w-]+) -->).*?(<!-- end -->)", re.DOTALL)


def filled(page: str) -> str:
    return MARKED.sub(lambda match: "\n\n".join([match[1], *SECTIONS[match[2]](), match[3]]), page)
