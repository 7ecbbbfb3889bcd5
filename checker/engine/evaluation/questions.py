"""The questions that a run leaves open, in words."""

from collections.abc import Iterable, Mapping
from typing import Any

from checker.engine.evaluation.run import Run
from checker.model.vocabulary import ITEM
from checker.support.text import Text

Needs = dict[str, dict[str, None]]
"""For each missing fact, the paths of the values and findings that wait for it."""

_CANNOT_JUDGE = Text("Cannot be judged without: {facts}.", "Non valutabile in mancanza di: {facts}.")


def cannot_judge(run: Run, needs: Iterable[str]) -> str:
    facts = map(run.law.vocabulary.find, needs)
    titles = dict.fromkeys(fact.title(run.lang) for fact in facts if fact)
    return _CANNOT_JUDGE(run.lang, facts="; ".join(titles))


def questions(run: Run, needs: Mapping[str, Iterable[str]]) -> list[dict[str, Any]]:
    return [
        {"fact": path, "question": _question(run, path), "affects": list(affects)}
        for path, affects in needs.items()
    ]


def _question(run: Run, path: str) -> str:
    """A fact's question, led by the item of a list or map that it is about."""
    fact, items = run.law.vocabulary, []
    for part in path.split("."):
        is_item = part not in fact.members
        fact = fact.members[ITEM if is_item else part]
        if is_item:
            items.append(f"{fact.title(run.lang)} {int(part) + 1}" if part.isdigit() else part)
    return ": ".join([*items, fact.question(run.lang)])
