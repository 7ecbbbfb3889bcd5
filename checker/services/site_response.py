"""A project's site response analysis on its own: what it found, and its spectrum ready to adopt."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import count

from checker.assessment.site_response_functions import reporting_progress
from checker.model.paths import value_at
from checker.outputs.plots.site_response import site_response_figures
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.site_response import (
    TOPIC,
    Table,
    analysed_records,
    layer_table,
    record_table,
    value_table,
)
from checker.services.records import about_records
from checker.services.setup import Setup
from checker.support.errors import refusal
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.text import Language, format_number

_DECIMALS = 5


@dataclass(frozen=True)
class Analysis:
    result: JsonObject
    """The whole check of the project."""
    glossary: Glossary

    def report(self, regularised: bool = False) -> JsonObject:
        """The analysis and its records, with a verdict on them alone. Its `site_response` goes into a project as it is."""
        return {
            **about_records(self.result, TOPIC),
            "readings": self.result["readings"],
            "records": analysed_records(self.result),
            "site_response": _adoptable(self.result, regularised),
        }

    def tables(self) -> dict[str, Table]:
        makers = {"layers": layer_table, "records": record_table, "values": value_table}
        return {name: make(self.result, self.glossary) for name, make in makers.items()}

    def figures(self) -> dict[str, str]:
        return site_response_figures(self.result, self.glossary)


def analyse(
    project: object,
    setup: Setup,
    lang: Language,
    progress: Callable[[int, int], object] = lambda done, total: None,
) -> Analysis:
    """`progress` is told, after each record, how many are done and how many there are."""
    records, done = value_at(project, "records.set"), count(1)
    with reporting_progress(lambda: progress(min(next(done), len(records)), len(records))):
        result = setup.assess(project, lang).result
    if TOPIC not in result["project"]:
        raise refusal(
            "is needed for a site response analysis. Add its layers, from the surface down to the bedrock.",
            "serve per l'analisi di risposta sismica locale. Aggiungerne gli strati, dalla superficie al substrato.",
            field=TOPIC,
        )
    return Analysis(result, Glossary.of(result, setup.rulebook))


def _adoptable(result: JsonMapping, regularised: bool) -> dict[str, list[list[float]]]:
    """The site's spectrum by its limit state; empty if there is none, or if a record did not converge."""
    found = result["topics"].get(TOPIC) or {}
    points = found.get("column_regularised" if regularised else "column_spectrum")
    if not points or not all(record["converged"] for record in analysed_records(result)):
        return {}
    return {found["column_state"]: [[round(part, _DECIMALS) for part in point] for point in points]}


def spectrum_csv(state: str, points: list[list[float]], lang: Language) -> bytes:
    """A table that `site_response` can name, and that a spreadsheet in that language opens."""
    rows = [
        ["T (s)", f"Se {state} (g)"],
        *([format_number(part, lang, _DECIMALS) for part in point] for point in points),
    ]
    return "".join((";" if lang == "it" else ",").join(row) + "\r\n" for row in rows).encode("ascii")
