"""Findings, the reviewer's decisions and the questions, on the terminal."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from rich.console import Console
from rich.padding import Padding
from rich.text import Text as Styled

from checker.outputs.terminal.layout import COLOURS, bullets, grid, heading
from checker.outputs.wording import remarks
from checker.outputs.wording.glossary import STATUSES, Glossary, in_reading_order
from checker.outputs.wording.headline import counted
from checker.support.json_types import JsonMapping
from checker.support.text import Text

if TYPE_CHECKING:
    from checker.model.result import Finding

_FINDINGS = Text("Findings", "Esiti delle verifiche")
_PASSED = (Text("1 passed", "1 superata"), Text("{count} passed", "{count} superate"))
_QUESTIONS = Text("Facts needed", "Dati da fornire")
_MORE_PLACES = Text("(+{count}, shown by --all)", "(+{count}, visibili con --all)")
_MOST_CHOICES, _MOST_PLACES = 12, 2


def print_findings(out: Console, result: JsonMapping, glossary: Glossary, everything: bool) -> None:
    lang, ordered = glossary.lang, in_reading_order(result["findings"])
    if not ordered:
        return
    heading(out, _FINDINGS(lang))
    table = grid("", "")
    table.columns[0].no_wrap = True
    passed = [] if everything else [f for f in ordered if f["status"] == "pass" and not f.get("inferred")]
    for finding in ordered:
        if finding not in passed:
            status = Styled(STATUSES[finding["status"]](lang), f"bold {COLOURS[finding['status']]}")
            table.add_row(status, _account(finding, result, glossary, everything))
    # What passed on trust was not checked, and has a line of its own.
    passed = [finding for finding in passed if finding["subject"] not in result["coverage"]["unverified"]]
    if passed:
        count = Styled(counted(_PASSED, len(passed), lang), "bold green")
        table.add_row(count, "; ".join(remarks.names(passed, glossary)))
    out.print(table)


def _account(finding: Finding, result: JsonMapping, glossary: Glossary, everything: bool) -> Styled:
    text = Styled.assemble((f"{remarks.label(finding, glossary)}. ", "bold"), finding["message"])
    found = remarks.remarks(finding, result, glossary)
    places = [remark for remark in found if remark.kind == "evidence"]
    unshown = [] if everything else places[_MOST_PLACES if finding["status"] == "fail" else 1 :]
    for remark in found:
        if remark in unshown[:1]:
            text.append(f" {_MORE_PLACES(glossary.lang, count=len(unshown))}", "dim")
        elif remark not in unshown:
            text.append(f"\n{remark.label}: ", "bold").append(remark.text)
        if everything and remark.kind == "consequences":
            for other in remarks.consequences(finding, result["findings"]):
                text.append(f"\n- {remarks.label(other, glossary)}. {other['message']}")
    return text.append(f"\n{glossary.citations(finding['citations'])}", "dim")


def print_decisions(out: Console, result: JsonMapping, glossary: Glossary) -> None:
    taken = remarks.decisions(result["findings"], result["project"].get("decisions", ()), glossary)
    if taken:
        heading(out, remarks.DECISIONS(glossary.lang))
        out.print(bullets(Styled.assemble((f"{about}. ", "bold"), str(remark)) for about, remark in taken))


def print_questions(out: Console, result: JsonMapping, glossary: Glossary) -> None:
    if result["missing"]:
        heading(out, _QUESTIONS(glossary.lang))
    for question in result["missing"]:
        fact = glossary.rulebook.vocabulary.find(question["fact"])
        answers = ["true", "false"] if fact and fact.type == "boolean" else list(fact.choices) if fact else []
        hint = f" [{', '.join(answers)}]" if 1 < len(answers) <= _MOST_CHOICES else ""
        text = Styled.assemble((question["fact"], "bold cyan"), "  ", question["question"], (hint, "dim"))
        out.print(Padding(text, (0, 0, 0, 2), expand=False))


def print_notes(out: Console, title: str, notes: Sequence[JsonMapping]) -> None:
    if notes:
        heading(out, title)
        out.print(bullets(dict.fromkeys(note["message"] for note in notes)), style="dim")
