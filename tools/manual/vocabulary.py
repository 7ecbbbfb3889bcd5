"""The keys of a project file, and the uses."""

from collections.abc import Iterator

from checker.assessment.rules import rulebook_with
from checker.model.project import Project
from checker.model.terms.lexicon import lexicon_of
from checker.model.vocabulary import Fact
from tools.manual.markup import code, codes, table, text

USES = "work.uses"
_HEADINGS = ("Key", "Meaning", "Italian", "Takes")
_TYPES = {
    "boolean": "yes or no",
    "curve": "pairs of period and value",
    "series": "a list of numbers",
    "list": "a list",
    "section": "a section",
    "map": "a section for each of",
    "choice": "one of",
    "choices": "any of",
}
_BOUNDS = {"min": "from", "above": "over", "max": "up to"}


def keys() -> Iterator[str]:
    stated = [fact for fact in rulebook_with().vocabulary.members.values() if "derived" not in fact.spec]
    yield "## Top level"
    yield table(_HEADINGS, (_row(fact, fact.path) for fact in stated if not fact.members))
    main = list(Project.model_fields)
    stated.sort(key=lambda fact: main.index(fact.path) if fact.path in main else len(main))
    for section in (fact for fact in stated if fact.members):
        yield f"## `{section.path}`"
        yield f"{section.title.en} (*{section.title.it}*)."
        members = (fact for fact in section.walk() if fact.type != "section")
        yield table(_HEADINGS, (_row(fact, fact.path.partition(".")[2]) for fact in members))


def _row(fact: Fact, name: str) -> list[str]:
    question = f"<br><small>{text(fact.question.en)}</small>" if "question" in fact.spec else ""
    return [code(name), text(fact.title.en) + question, text(fact.title.it), _takes(fact)]


def _takes(fact: Fact) -> str:
    spec = fact.spec
    if fact.path == USES:
        return "a list of [uses](uses.md)"
    if fact.type == "number":
        bounds = " ".join(f"{word} {spec[key]:.10g}" for key, word in _BOUNDS.items() if key in spec)
        unit = spec.get("unit", "none")
        words = f"a number {bounds}".strip() + ("" if unit == "none" else f" {unit}")
        words += f", or {codes(fact.choices)}" if fact.choices else ""
    else:
        words = f"{_TYPES.get(fact.type, fact.type)} {codes(fact.choices or spec.get('keys', ()))}".strip()
    notes = {
        "open": "or other text",
        "from_file": "or a table's file name",
        "required": "required",
        "default": f"default {code(spec.get('default', ''))}",
        "with": f"needs {codes(spec.get('with', ()))}",
        "without": f"not with {codes(spec.get('without', ()))}",
    }
    return "; ".join([words, *(note for key, note in notes.items() if key in spec)])


def uses() -> Iterator[str]:
    fact = rulebook_with().vocabulary.find(USES)
    assert fact
    terms = lexicon_of(fact).spellings
    yield table(
        ("Key", "English", "Italian", "Also accepted", "Groups"),
        (
            [
                code(key),
                text(use["en"]),
                text(use["it"]),
                text(
                    ", ".join(
                        term
                        for term, name in terms.items()
                        if name == key and term not in (key, use["en"], use["it"])
                    )
                ),
                codes(use.get("groups", ())),
            ]
            for key, use in fact.choices.items()
        ),
    )
