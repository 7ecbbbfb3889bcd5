"""Declared against required, by parameter and limit state."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from checker.model.paths import value_at
from checker.outputs.wording.glossary import MAIN_VALUES, STATUSES, Glossary, Term, in_usual_order
from checker.support.json_types import Json, JsonMapping
from checker.support.text import Language, Text, format_number

if TYPE_CHECKING:
    from checker.model.result import Finding

TITLE = Text("Declared against required", "Confronto tra valori dichiarati e richiesti")
DECLARED, REQUIRED = Text("Declared", "Dichiarato"), Text("Required", "Richiesto")
SHORT_DECLARED, SHORT_REQUIRED = Text("decl.", "dich."), Text("req.", "rich.")
NOTHING = "–"
MARKS = {"fail": "●", "warning": "○", "unknown": "?"}
"""Stand before a declared value, for those who do not see colours."""

_INFERRED = Text("in brackets: inferred", "tra parentesi: valore dedotto")
_ROUNDING = 0.03
_PLAIN_NUMBER = re.compile(r"\d+(?:[.,](\d+))?")


class Entry(NamedTuple):
    subject: str
    status: str | None
    """None if it was not judged."""
    declared: str
    """With the digits that the report prints; in brackets if it was inferred."""
    required: str

    @property
    def marked(self) -> str:
        return f"{MARKS[self.status]} {self.declared}" if self.status in MARKS else self.declared


class Line(NamedTuple):
    name: str
    term: Term
    entries: list[Entry]
    """One for a general value, or one for each limit state."""


class Matrix(NamedTuple):
    states: list[str]
    general: list[Line]
    by_state: list[Line]
    notes: list[str]
    """Why a required figure is not that of the elastic spectrum."""

    @property
    def entries(self) -> list[Entry]:
        return [entry for line in (*self.general, *self.by_state) for entry in line.entries]

    def key(self, lang: Language) -> str:
        """What the marks mean; empty if there are none."""
        used = {entry.status for entry in self.entries}
        meanings = [f"{MARKS[s]} {STATUSES[s](lang).lower()}" for s in STATUSES if s in MARKS and s in used]
        is_inferred = any(entry.declared.startswith("(") for entry in self.entries)
        return "; ".join(meanings + [_INFERRED(lang)] * is_inferred + self.notes)


def matrix(result: JsonMapping, glossary: Glossary, always: Sequence[str] = ()) -> Matrix:
    """Of the parameters that are declared, and those named in `always`. Give it the result as explained."""
    order = list(STATUSES)
    gravest_last = sorted(result["findings"], key=lambda finding: -order.index(finding["status"]))
    judged = {finding["subject"]: finding for finding in gravest_last}
    states, declared = list(result["limit_states"]), result["project"].get("declared", {})

    notes: dict[str, str] = {}

    def line(name: str, places: Sequence[tuple[str, Json]]) -> Line:
        entries = []
        for subject, required in places:
            finding, stated = judged.get(subject, {}), value_at(result["project"], subject)
            text = as_declared(stated, result["project"].get("printed", {}).get(subject), name, glossary)
            if stated is None and finding.get("inferred"):
                text = f"({glossary.figure(name, finding.get('declared'))})"
            status = _status(finding, judged) if text != NOTHING else None
            if _passes_another_way(finding, glossary.figure(name, required), name, glossary):
                required = finding["expected"]
                notes.setdefault(
                    name, f"{glossary.term(name).plain_symbol}: {finding['message'].rstrip('.')}"
                )
            entries.append(Entry(subject, status, text, glossary.figure(name, required)))
        return Line(name, glossary.term(name), entries)

    general = [line(name, [(f"declared.{name}", _required(result, judged, name))]) for name in MAIN_VALUES]
    stated_names = {name for own in declared.get("limit_states", {}).values() for name in own}
    members = {name: None for name in result["limit_states"][states[0]] if name != "spectra"}
    by_state = [
        line(name, [(f"declared.limit_states.{s}.{name}", _at_state(result, s, name)) for s in states])
        for name in in_usual_order([*members, *(name for name in MAIN_VALUES if name in stated_names)])
        if name in stated_names or name in always
    ]
    return Matrix(
        states, [own for own in general if own.entries[0].declared != NOTHING], by_state, list(notes.values())
    )


def _passes_another_way(finding: Finding, required: str, name: str, glossary: Glossary) -> bool:
    """As η does where a report gives 1/q, the design spectrum's. A limit that is merely respected is no such case."""
    declared, expected = finding.get("declared"), finding.get("expected")
    if finding.get("status") != "pass" or not (
        isinstance(declared, int | float) and isinstance(expected, int | float)
    ):
        return False
    return glossary.figure(name, expected) != required and math.isclose(declared, expected, rel_tol=_ROUNDING)


def _status(finding: Finding, judged: Mapping[str, Finding]) -> str | None:
    """A number that is off because of another mistake is as grave as that mistake."""
    cause = finding
    for _ in judged:
        if cause.get("consequence_of") not in judged:
            break
        cause = judged[cause["consequence_of"]]
    return finding.get("status") if finding.get("status") == "pass" else cause.get("status")


def _required(result: JsonMapping, judged: Mapping[str, Finding], name: str) -> Json:
    """A designer may choose a class or a life above the required one, which is then adopted."""
    expected = finding.get("expected") if (finding := judged.get(f"declared.{name}")) else None
    is_choice = isinstance(expected, str) or f"required_{name}" in result["values"]
    return expected if is_choice and expected is not None else result["values"][name]


def _at_state(result: JsonMapping, state: str, name: str) -> Json:
    return result["limit_states"][state].get(name, result["values"].get(name))


def as_declared(value: Json, printed: str | None, name: str, glossary: Glossary) -> str:
    """No digit is added or dropped, unless the unit was converted."""
    if type(value) not in (int, float):
        return glossary.figure(name, value)
    match = _PLAIN_NUMBER.fullmatch(printed or "")
    if match and float(match[0].replace(",", ".")) == value:
        return format_number(value, glossary.lang, len(match[1] or ""))
    is_converted = float(f"{value:.6g}") != value
    return format_number(float(f"{value:.4g}") if is_converted else value, glossary.lang)
