"""The vocabulary in one language, from which the page builds its form."""

from checker.model.limit_states import USUAL_STATE
from checker.model.result import Spectra
from checker.model.vocabulary import ITEM, Fact
from checker.outputs.wording.glossary import Glossary
from checker.support.json_types import JsonObject

_COPIED = ("keys", "open", "required", "from_file", "file_only", "max_items", "named_by", "shared_by")


def form_of(glossary: Glossary) -> JsonObject:
    topics = {
        topic.id: {"title": topic.title[glossary.lang], "raised_by": topic.raised_by}
        for topic in glossary.rulebook.topics()
    }
    return {
        "facts": _members(glossary.rulebook.vocabulary, glossary),
        "topics": list(topics.values()),
        "spectra": {
            "states": glossary.rulebook.limit_states,
            "usual_state": USUAL_STATE,
            "components": {name: glossary.term(name).title for name in Spectra.__annotations__},
        },
    }


def _members(holder: Fact, glossary: Glossary) -> JsonObject:
    def excluded_by(name: str) -> list[str]:
        others = [other for other, fact in holder.members.items() if name in fact.spec.without]
        return [*holder.members[name].spec.without, *others]

    return {
        name: _described(fact, glossary) | {"excluded_by": excluded_by(name)}
        for name, fact in holder.members.items()
        if not (fact.spec.derived or fact.spec.recorded) and fact.path != "format"
    }


def _described(fact: Fact, glossary: Glossary) -> JsonObject:
    lang, spec, term = glossary.lang, fact.spec, glossary.fact(fact.path)
    return {
        "path": fact.path,
        "type": fact.type,
        "title": term.title,
        "question": fact.question(lang) if spec.question else None,
        "symbol": term.symbol,
        "unit": "" if term.unit == "none" else term.unit,
        "default": glossary.figure(f"project.{fact.path}", spec.default) if spec.writes("default") else None,
        "takes_phrases": bool(fact.terms),
        "may_be_empty": not (spec.min_items or spec.min),
        "choices": [
            {"value": name, "label": fact.label(name)(lang), "spellings": fact.spellings_of(name)}
            for name in fact.choices
        ],
        "members": _members(fact, glossary) | ({ITEM: _described(fact.item, glossary)} if fact.item else {}),
        **{key: getattr(spec, key) for key in _COPIED if spec.writes(key)},
    }
