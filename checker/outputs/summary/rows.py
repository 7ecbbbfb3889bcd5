"""The columns of a batch's summary, and a project's outcome as a row of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from checker.model.limit_states import USUAL_STATE
from checker.model.paths import value_at
from checker.outputs.wording.glossary import VERDICTS, Glossary, in_reading_order
from checker.outputs.wording.headline import ON_TRUST, REVIEWED_VERDICT, counts, verdict_words
from checker.outputs.wording.remarks import DECISIONS, decisions, diagnosis
from checker.support.errors import Problem
from checker.support.json_types import JsonMapping
from checker.support.text import Text

if TYPE_CHECKING:
    from checker.model.result import Finding

OUTCOMES = VERDICTS | {"error": Text("Error", "Errore")}

_FIRST = (Text("File", "File"), Text("Line", "Riga"))
_SECOND = (Text("Project", "Progetto"), Text("Verdict", "Esito"))
_COVERAGE = (
    Text("Values compared", "Valori confrontati"),
    ON_TRUST,
    Text("Number of warnings", "Numero di avvisi"),
)
_REMARKS = (
    Text("Failed checks", "Non conformità"),
    Text("Missing facts", "Dati mancanti"),
    Text("Warnings", "Avvisi"),
    Text("Errors", "Errori"),
)
_FURTHER_REMARKS = (Text("Likely causes", "Cause probabili"), DECISIONS)
_VALUES = (
    *("municipality", "province", "region", "zone", "edition", "provisional"),
    *("use_class", "required_use_class", "highest_possible_use_class", "VN", "CU", "VR"),
    *("subsoil", "vs_eq", "topography", "ST", "site_response_required", "vertical_required"),
)
_STATE_VALUES = ("TR", "ag", "F0", "Tc_star", "S", "amax")
_DIGEST = Text("SHA-256 of the project", "SHA-256 del progetto")
_OF_REGISTER = Text("{heading} (register)", "{heading} (registro)")
_BETWEEN_REMARKS = " | "


class Column(NamedTuple):
    heading: str
    width: int = 14
    decimals: int | None = None


class SummaryRows:
    def __init__(self, glossary: Glossary, own_columns: Sequence[str]) -> None:
        self._glossary = glossary
        self._own = own_columns
        self._paths = [f"values.{name}" for name in _VALUES]
        self._paths += [f"limit_states.{USUAL_STATE}.{name}" for name in _STATE_VALUES]
        self._words: dict[tuple[str, object], str] = {}
        lang = glossary.lang
        self.verdict_position = len(_FIRST) + len(own_columns) + 1
        self.columns = [
            *map(Column, (title(lang) for title in _FIRST), (24, 7)),
            *map(Column, own_columns),
            *map(Column, (title(lang) for title in _SECOND), (30, 14)),
            *(Column(title(lang), 45) for title in _REMARKS),
            *map(self._column, self._paths),
            Column(_DIGEST(lang), 66),
            # Programs read the columns above by position, so others go here.
            *(Column(title(lang), 11) for title in _COVERAGE),
            *(Column(title(lang), 45) for title in _FURTHER_REMARKS),
            Column(REVIEWED_VERDICT(lang)),
        ]
        # A register's own column may be headed like one of these.
        ours = {
            column.heading
            for column in self.columns[: len(_FIRST)] + self.columns[self.verdict_position - 1 :]
        }
        for at, heading in enumerate(own_columns, len(_FIRST)):
            if heading in ours:
                self.columns[at] = Column(_OF_REGISTER(lang, heading=heading))

    def _column(self, path: str) -> Column:
        term = self._glossary.term(path)
        name = term.title if path.startswith("values") else f"{term.plain_symbol} {USUAL_STATE}"
        return Column(f"{name} ({term.unit})" if term.unit else name, 16, term.decimals)

    def row(self, outcome: JsonMapping) -> list[object]:
        """Text, numbers, and None for what is unknown."""
        lang, findings = self._glossary.lang, in_reading_order(outcome["findings"])
        questions = [missing["question"] for missing in outcome["missing"]]
        taken = decisions(outcome["findings"], outcome.get("decisions") or (), self._glossary)
        remarks = (
            self._messages(findings, "fail"),
            questions or self._messages(findings, "unknown"),
            self._messages(findings, "warning"),
            [self._error(error, outcome) for error in outcome["errors"]],
        )
        further = (
            [f["likely_cause"] for f in findings if "likely_cause" in f],
            [f"{about}. {remark}" for about, remark in taken],
        )
        is_judged, coverage = outcome["verdict"] != "error", outcome.get("coverage")
        return [
            outcome["source"],
            outcome["line"],
            *map(outcome["columns"].get, self._own),
            outcome["name"],
            verdict_words(outcome, lang) if is_judged else OUTCOMES["error"](lang),
            *map(_joined, remarks),
            *(self._cell(path, value_at(outcome, path)) for path in self._paths),
            value_at(outcome, "provenance.project_sha256"),
            coverage["compared"] if coverage else None,
            len(coverage["unverified"]) if coverage else None,
            counts(outcome)["warning"] if is_judged else None,
            *map(_joined, further),
            verdict_words(outcome, lang, "reviewed_verdict") if taken else None,
        ]

    def _messages(self, findings: Sequence[Finding], status: str) -> list[str]:
        messages = []
        for finding in findings:
            if finding["status"] == status:
                more = (str(r) for r in diagnosis(finding, self._glossary.lang) if r.kind != "cause")
                messages.append(" ".join([f"{finding['title']}: {finding['message']}", *more]))
        return messages

    def _cell(self, path: str, value: object) -> object:
        if not isinstance(value, str | bool):
            return value
        if (path, value) not in self._words:
            self._words[path, value] = self._glossary.figure(path, value)
        return self._words[path, value]

    def _error(self, error: JsonMapping, outcome: JsonMapping) -> str:
        """Without the file and line where the row already gives them."""
        file = None if error["file"] == outcome["source"] else error["file"]
        line = error["line"] if file or not outcome["line"] else None
        message = Text(error["message"], error["message"])
        return Problem(message, error["field"], file, line).describe(self._glossary.lang)


def _joined(remarks: Sequence[str]) -> str | None:
    return _BETWEEN_REMARKS.join(dict.fromkeys(remarks)) or None
