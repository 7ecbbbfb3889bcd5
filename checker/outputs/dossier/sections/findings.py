"""Declared against required, and the facts still needed."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.engine.evaluation.messages import display
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell, Runs
from checker.outputs.dossier.writer import CLAUSE, Item, Writer, is_simple
from checker.outputs.wording.glossary import STATUSES, consequences_of, in_reading_order
from checker.outputs.wording.runs import plain
from checker.support.text import Language, Text, format_number

_TITLE = Text("Declared against required", "Confronto tra valori dichiarati e richiesti")
_HEADER = (
    Text("Outcome", "Esito"),
    Text("Check", "Verifica"),
    Text("Declared", "Dichiarato"),
    Text("Required", "Richiesto"),
)
_CAUSE = Text("Likely cause: ", "Causa probabile: ")
_FOLLOWS = Text("consequence", "conseguenza")
_SIDES = {
    "safe": Text("on the safe side", "a favore di sicurezza"),
    "unsafe": Text("on the unsafe side", "a sfavore di sicurezza"),
}
_NEEDED = Text("Facts needed", "Dati da fornire")
_NO_CHECKS = Text("No check applies to this project.", "Nessuna verifica è applicabile a questo progetto.")
_SPECTRUM_DECIMALS = 3


def status_of(finding: Item, lang: Language) -> Runs:
    return plain(STATUSES[finding["status"]](lang), f"bold {finding['status']}")


def findings(writer: Writer) -> list[Block]:
    lang, found = writer.lang, writer.result["findings"]
    rows = []
    for finding in in_reading_order(found):
        rows.append(_row(writer, finding, status_of(finding, lang), _account(writer, finding)))
        for consequence in _all_consequences(finding, found, set()):
            side = f", {_SIDES[consequence['direction']](lang)}" if "direction" in consequence else ""
            text = writer.prose(consequence["title"]) + plain(side, "dim")
            if "expected" not in consequence:
                text = blocks.lines(text, writer.prose(consequence["message"]))
            rows.append(_row(writer, consequence, plain(f"→ {_FOLLOWS(lang)}", "dim"), text))
    table = blocks.table("l2.3 l6.6 r2.2 r2.2 l3.5", [text(lang) for text in (*_HEADER, CLAUSE)], rows)
    questions = [
        blocks.lines(writer.prose(writer.glossary.fact(q["fact"]).title, "bold"), writer.prose(q["question"]))
        if writer.glossary.fact(q["fact"]).title not in (f"project.{q['fact']}", q["question"])
        else writer.prose(q["question"])
        for q in writer.result["missing"]
    ]
    return blocks.section(
        _TITLE(lang),
        [
            table or blocks.paragraph(_NO_CHECKS(lang)),
            *blocks.subsection(_NEEDED(lang), [blocks.bullets(questions)]),
        ],
    )


def _all_consequences(finding: Item, found: Sequence[Item], seen: set[int]) -> Iterator[Item]:
    for consequence in consequences_of(finding, found):
        if id(consequence) not in seen:
            seen.add(id(consequence))
            yield consequence
            yield from _all_consequences(consequence, found, seen)


def _account(writer: Writer, finding: Item) -> Runs:
    """The message is left out where it would only repeat the two columns beside it."""
    message = finding["message"]
    is_bare = (
        finding["status"] == "pass"
        and finding["subject"].startswith("declared.limit_states.")
        and isinstance(finding.get("expected"), int | float)
        and "worst_period" not in finding
        and ". " not in message
        and all(how == writer.result["hazard"]["method"] for how in finding.get("matched", {}).values())
    )
    cause = finding.get("likely_cause")
    return blocks.lines(
        writer.prose(finding["title"], "" if finding["status"] == "pass" else "bold"),
        "" if is_bare else writer.prose(message, "dim" if finding["status"] == "pass" else ""),
        plain(_CAUSE(writer.lang), "bold") + writer.prose(cause) if cause else "",
    )


def _row(writer: Writer, finding: Item, status: Runs, text: Runs) -> list[Cell]:
    declared, expected = (_figure(writer, finding, finding.get(key)) for key in ("declared", "expected"))
    return [status, text, declared, expected, writer.cite(finding["citations"])]


def _figure(writer: Writer, finding: Item, value: Any) -> str:
    glossary, subject = writer.glossary, finding["subject"]
    if value is None or not is_simple(value):
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        choices = glossary.rulebook.vocabulary.find(subject)
        return display(value, writer.lang, None, choices) if choices else glossary.figure(subject, value)
    if "worst_period" in finding:
        return format_number(value, writer.lang, _SPECTRUM_DECIMALS)
    decimals = glossary.term(subject).spec.get("decimals")
    if decimals is None:
        return format_number(float(f"{value:.4g}") if abs(value) < 1000 else round(value), writer.lang)
    # A declared number is shown with all the digits that it was given.
    is_longer = value == finding.get("declared") and round(value, decimals) != value
    return format_number(value, writer.lang, None if is_longer else decimals)
