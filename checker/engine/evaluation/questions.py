"""The questions that a run leaves open, in words."""

from collections.abc import Iterable, Mapping

from checker.engine.evaluation.run import Run
from checker.engine.rulebook.law import Law
from checker.model.vocabulary import ITEM
from checker.support.json_types import JsonObject
from checker.support.text import Text

Needs = dict[str, dict[str, None]]
"""For each missing fact, the paths of the values and findings that wait for it."""

_CANNOT_JUDGE = Text("Cannot be judged yet. {questions}", "Non ancora valutabile. {questions}")
_WHAT_IS = Text("{title}: what is its value?", "{title}: qual è il valore?")
_IS_IT_SO = Text("{title}: yes or no?", "{title}: sì o no?")
_WHICH = Text("{title}: what does the project give?", "{title}: che cosa indica il progetto?")


def with_symbol(title: str, symbol: str | None, law: Law) -> str:
    """A title as reports know it, in the edition's words."""
    title, plain = law.worded(title), law.worded(symbol or "").replace("_", "")
    return title if not plain or plain in title.split() else f"{title} {plain}"


def cannot_judge(run: Run, needs: Iterable[str]) -> str:
    asked = dict.fromkeys(_question(run, need) for need in needs)
    return _CANNOT_JUDGE(run.lang, questions=" ".join(asked))


def questions(run: Run, needs: Mapping[str, Iterable[str]]) -> list[JsonObject]:
    return [
        {"fact": path, "question": _question(run, path), "affects": list(affects)}
        for path, affects in needs.items()
    ]


def _question(run: Run, path: str) -> str:
    """A fact's question, led by the item of a list or map that it is about."""
    fact, items = run.law.vocabulary, []
    for part in path.split("."):
        if part in fact.members:
            fact = fact.members[part]
        elif fact.item:
            items.append(fact.label(run.stated(fact.path)[int(part)])(run.lang))
            fact = fact.item
        else:
            fact = fact.members[ITEM]
            items.append(f"{fact.title(run.lang)} {int(part) + 1}" if part.isdigit() else part)
    if fact.spec.question:
        return ": ".join([*items, run.law.worded(fact.question(run.lang))])
    form = {"number": _WHAT_IS, "boolean": _IS_IT_SO}.get(fact.type, _WHICH)
    title = with_symbol(fact.title(run.lang), fact.spec.symbol, run.law)
    return ": ".join([*items, form(run.lang, title=title)])
