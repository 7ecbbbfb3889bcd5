"""The keys of a project file, and the uses."""

from collections.abc import Iterator

from checker.assessment.rules import rulebook_with
from checker.model.project import Project
from checker.model.terms.lexicon import lexicon_of
from checker.model.vocabulary import Fact
from checker.support.text import Language, Text, fold, format_number
from checker.support.units import unit_in
from tools.manual.markup import code, codes, headings, table, text

USES = "work.uses"
_TYPES = {
    "boolean": Text("yes or no", "sì o no"),
    "number": Text("a number", "un numero"),
    "text": Text("text", "testo"),
    "scalar": Text("a number or text", "un numero o un testo"),
    "date": Text("a date", "una data"),
    "curve": Text("pairs of period and value", "coppie di periodo e valore"),
    "series": Text("a list of numbers", "un elenco di numeri"),
    "list": Text("a list", "un elenco"),
    "section": Text("a section", "una sezione"),
    "map": Text("a section for each of", "una sezione per ciascuno tra"),
    "choice": Text("one of", "uno tra"),
    "choices": Text("any of", "uno o più tra"),
}
_OPEN_MAP = Text("a value for each path", "un valore per ciascun percorso")
_BOUNDS = {"min": Text("from", "da"), "above": Text("over", "oltre"), "max": Text("up to", "fino a")}
_NOTES = {
    "open": Text("or other text", "o altro testo"),
    "from_file": Text("or a table's file name", "o il nome del file di una tabella"),
    "required": Text("required", "obbligatorio"),
    "default": Text("default {value}", "se assente {value}"),
    "with_": Text("needs {value}", "richiede {value}"),
    "without": Text("not with {value}", "non insieme a {value}"),
}


def keys(lang: Language) -> Iterator[str]:
    header = headings(lang, "Key | Meaning | Takes", "Chiave | Significato | Valori ammessi")
    stated = [fact for fact in rulebook_with().vocabulary.members.values() if not fact.spec.derived]
    yield Text("## Top level", "## Primo livello")(lang)
    yield table(header, (_row(fact, fact.path, lang) for fact in stated if not fact.members))
    main = list(Project.model_fields)
    stated.sort(key=lambda fact: main.index(fact.path) if fact.path in main else len(main))
    for section in (fact for fact in stated if fact.members):
        yield f"## `{section.path}`"
        yield f"{section.title(lang)}."
        members = (fact for fact in section.walk() if fact.type != "section")
        yield table(header, (_row(fact, fact.path.partition(".")[2], lang) for fact in members))


def _row(fact: Fact, name: str, lang: Language) -> list[str]:
    question = f"<br><small>{text(fact.question(lang))}</small>" if fact.spec.question else ""
    return [code(name), text(fact.title(lang)) + question, _takes(fact, lang)]


def _takes(fact: Fact, lang: Language) -> str:
    spec, written = fact.spec, vars(fact.spec)
    if fact.path == USES:
        return Text("a list of [uses](uses.md)", "un elenco di [destinazioni](uses.it.md)")(lang)
    if fact.type == "map" and spec.keys is None:
        return _OPEN_MAP(lang)
    words = [_TYPES[fact.type](lang)]
    if fact.type == "number":
        words += (
            f"{word(lang)} {format_number(written[key], lang)}"
            for key, word in _BOUNDS.items()
            if key in written
        )
        if (unit := spec.unit or "none") != "none":
            words.append(unit_in(unit, lang))
        if fact.choices:
            words.append(Text("or", "oppure")(lang))
    words.append(", ".join(_choice(fact, key, lang) for key in fact.choices) or codes(spec.keys or ()))
    notes = (
        note(lang, value=codes(written[key]) if isinstance(written[key], list) else code(written[key]))
        for key, note in _NOTES.items()
        if key in written
    )
    return "; ".join([" ".join(words).strip(), *notes])


def _choice(fact: Fact, key: str, lang: Language) -> str:
    """Keys are English words, so an Italian reader needs the name too."""
    name = fact.label(key)(lang)
    return code(key) + (f" ({text(name)})" if lang == "it" and fold(key) not in fold(name) else "")


def uses(lang: Language) -> Iterator[str]:
    fact = rulebook_with().vocabulary.find(USES)
    assert fact
    terms = lexicon_of(fact).spellings
    rows = []
    for key, use in fact.choices.items():
        others = (
            term for term, name in terms.items() if name == key and term not in (key, use.en, use[lang])
        )
        rows.append([code(key), text(use[lang]), text(", ".join(others)), codes(use.groups)])
    yield table(
        headings(
            lang, "Key | Use | Also accepted | Groups", "Chiave | Destinazione | Si accetta anche | Gruppi"
        ),
        rows,
    )
