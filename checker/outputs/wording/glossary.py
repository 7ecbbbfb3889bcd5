"""The words, symbols and figures in which a result is shown to its reader."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from checker.engine.evaluation.messages import display
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import rules_in
from checker.model.rules.facts import FactSpec
from checker.model.rules.law import Value
from checker.model.vocabulary import Fact
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text
from checker.support.units import unit_in

if TYPE_CHECKING:
    from checker.model.result import Citation, Finding, Step

VERDICTS = {
    "compliant": Text("Compliant", "Conforme"),
    "non_compliant": Text("Not compliant", "Non conforme"),
    "incomplete": Text("Incomplete", "Incompleto"),
}
STATUSES = {
    "fail": Text("Fails", "Non conforme"),
    "unknown": Text("Unknown", "Non valutabile"),
    "warning": Text("Warning", "Avviso"),
    "pass": Text("Passes", "Conforme"),
}
"""In the order in which findings are shown."""
MAIN_VALUES = ("VN", "use_class", "CU", "VR", "subsoil", "vs_eq", "topography", "ST")
STATE_COLUMNS = ("TR", "ag", "F0", "Tc_star", "SS", "CC", "S", "TB", "TC", "TD", "amax")
_USUAL_ORDER = ("PVR", *STATE_COLUMNS[:6], "ST", "S", "eta", "TB", "TC", "TD", "Fv", "amax", "dg", "vg")
UNVERIFIED_MARK = "†"
UNVERIFIED = Text(
    "Citation not checked against the act's text.", "Riferimento non riscontrato sul testo dell'atto."
)

_POWERS = {"m2": "m²", "m3": "m³"}
_POINTS = Text("{count} points", "{count} punti")
_ONE_ROW = Text("1 row", "1 riga")
_ROWS = Text("{count} rows", "{count} righe")


class Term(NamedTuple):
    title: str
    symbol: str
    """Empty if it has none. What follows an underscore is the subscript; a final `*` is not."""
    unit: str
    spec: FactSpec | Value | None = None
    """What declares it; None if nothing does."""
    decimals: int | None = None
    choices_of: str | None = None
    """The fact whose choices it takes."""

    @property
    def plain_symbol(self) -> str:
        return self.symbol.replace("_", "")


class Glossary:
    def __init__(
        self, rulebook: Rulebook, lang: Language, region: str | None = None, edition: str | None = None
    ) -> None:
        self.rulebook = rulebook
        self.lang = lang
        self.worded: Callable[[str], str] = rulebook.law(edition, region).worded if edition else str
        """Puts a text into the terms of the edition, such as Vs,30 for Vs,eq."""
        files = (rulebook.files_of(region) if region else []) + rulebook.files_of(None)
        self._values = {rule.spec.gives: rule.spec for rule in rules_in(files, Value)}
        self._shown = {(spec.in_, spec.as_): spec for spec in self._values.values() if spec.as_}
        self.topics: dict[str, str] = {
            topic.id: self.worded(topic.title[lang]) for file in files if (topic := file.sections.topic)
        }

    @classmethod
    def of(cls, result: JsonMapping, rulebook: Rulebook) -> Glossary:
        return cls(rulebook, result["language"], result["values"]["region"], result["values"]["edition"])

    def term(self, path: str) -> Term:
        """The term for a rule's name, a path in the result, or the source of a step's input."""
        first, _, rest = path.partition(".")
        name = path.rpartition(".")[2]
        if first in ("project", "assumptions", "place"):
            if fact := self.rulebook.vocabulary.find(path if first == "place" else rest):
                return self._term_of(fact.spec, None, fact.path)
        elif (
            value := self._shown.get((first, name))
            or self._shown.get(("topic", name))
            or self._values.get(name)
        ):
            return self._term_of(value, value.decimals, value.choices_of)
        return Term(path, "", "")

    def _term_of(self, spec: FactSpec | Value, decimals: int | None, choices_of: str | None) -> Term:
        title, symbol, unit = spec.title[self.lang], spec.symbol or "", spec.unit or ""
        unit = _POWERS.get(unit) or unit_in(unit, self.lang)
        return Term(self.worded(title), self.worded(symbol), unit, spec, decimals, choices_of)

    def title(self, path: str) -> str:
        """A value's title, with the item of the list or the limit state that it belongs to."""
        title, parts = self.term(path).title, path.split(".")
        if len(parts) <= 3:
            return title
        item = parts[-2]
        return f"{title} ({int(item) + 1 if item.isdecimal() else item})"

    def fact(self, path: str) -> Term:
        return self.term(f"project.{path}")

    def fact_title(self, path: str) -> str:
        """With the limit state or the item of a list that it belongs to; the path itself if it is no fact's."""
        term, holder = self.fact(path), path.split(".")[-2:][0]
        if not term.spec:
            return value.title if (value := self.term(path)).spec else path
        if holder.isdecimal() or holder in self.rulebook.limit_states:
            return f"{term.title} ({int(holder) + 1 if holder.isdecimal() else holder})"
        return term.title

    def _with_own_facts(self, item: object, fact: Fact) -> str:
        """As in "Hotel (capacity: 80)"."""
        if not isinstance(item, dict):
            return display(item, self.lang, None, fact)
        name, members = fact.name_key, fact.item.members if fact.item else {}
        own = [
            f"{members[key].title(self.lang).lower()}: {self.figure(f'project.{members[key].path}', value, True)}"
            for key, value in sorted(item.items())
            if key != name and key in members
        ]
        return display(item[name], self.lang, None, fact) + (f" ({'; '.join(own)})" if own else "")

    def figure(self, path: str, value: object, with_unit: bool = False) -> str:
        """A value as it is customarily printed; a table or curve as a count."""
        term = self.term(path)
        choices = self.rulebook.vocabulary.find(term.choices_of) if term.choices_of else None
        if isinstance(value, list) and value and choices and choices.spec.named_by:
            return ", ".join(self._with_own_facts(item, choices) for item in value)
        if isinstance(value, list) and value and isinstance(value[0], list | dict):
            if len(value) == 1:
                return _ONE_ROW(self.lang)
            return (_POINTS if isinstance(value[0], list) else _ROWS)(self.lang, count=len(value))
        if isinstance(value, dict):
            return "…"
        text = display(value, self.lang, term.decimals, choices) or "–"
        is_number = isinstance(value, int | float) and not isinstance(value, bool)
        gap = "" if term.unit in ("°", "%") else " "
        return f"{text}{gap}{term.unit}" if with_unit and is_number and term.unit else text

    def citations(self, citations: Iterable[JsonMapping]) -> str:
        """The clauses, grouped by act, leaving out those that a more precise one holds."""
        by_act: dict[str, list[str]] = {}
        for citation in citations:
            mark = "" if citation["verified"] else UNVERIFIED_MARK
            by_act.setdefault(citation["act"], []).append(citation["clause"] + mark)
        acts = self.rulebook.acts
        return "; ".join(
            f"{acts[act].short if act in acts else act} {' / '.join(_most_precise(clauses))}"
            for act, clauses in by_act.items()
        )


def _most_precise(clauses: list[str]) -> list[str]:
    def narrows(other: str, clause: str) -> bool:
        bare = clause.removesuffix(UNVERIFIED_MARK)
        # A clause's mark must not vanish with it.
        keeps_mark = bare == clause or other.endswith(UNVERIFIED_MARK)
        return keeps_mark and other.startswith(
            (f"{bare}, ", f"{bare} ") if bare.endswith(")") else f"{bare}, "
        )

    return [
        clause for clause in dict.fromkeys(clauses) if not any(narrows(other, clause) for other in clauses)
    ]


def deciding_citations(step: Step, steps: Mapping[str, Step]) -> list[Citation]:
    """A step's clauses or, where it only adopts the level that lists gave, the entries that gave it."""
    source = steps.get(step["sources"].get(step["formula"], ""))
    return list(source["citations"] if source and "entries" in source else step["citations"])


def in_usual_order(names: Iterable[str]) -> list[str]:
    """A limit state's parameters as reports list them, from the hazard to the behaviour factors."""
    return sorted(names, key=lambda name: (*_USUAL_ORDER, name).index(name))


def in_reading_order(findings: Iterable[Finding]) -> list[Finding]:
    """The gravest first, leaving out those that are consequences of another."""
    order = list(STATUSES)
    return sorted((f for f in findings if "consequence_of" not in f), key=lambda f: order.index(f["status"]))
