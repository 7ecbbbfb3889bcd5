"""Declared against required, the findings, the reviewer's decisions and the facts still needed."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell, Runs
from checker.outputs.dossier.writer import CLAUSE, QUANTITY, Writer
from checker.outputs.wording import matrix, remarks
from checker.outputs.wording.glossary import STATUSES, in_reading_order
from checker.outputs.wording.headline import ON_TRUST
from checker.outputs.wording.runs import plain
from checker.support.text import Language, Text, format_number

if TYPE_CHECKING:
    from checker.model.result import Finding, Question

_HEADER = (Text("Outcome", "Esito"), Text("Check", "Verifica"), CLAUSE)
_FINDINGS = Text("Findings", "Rilievi")
_PASSED = Text("Other checks passed", "Altre verifiche superate")
_NEEDED = Text("Facts needed", "Dati da fornire")
_NO_CHECKS = Text("No check applies to this project.", "Nessuna verifica è applicabile a questo progetto.")
_MOST_PLACES = {"fail": 6, "unknown": 2, "warning": 2, "pass": 1}


def status_of(finding: Finding, lang: Language) -> Runs:
    return plain(STATUSES[finding["status"]](lang), f"bold {finding['status']}")


def remark_of(writer: Writer, remark: remarks.Remark) -> Runs:
    """Words from a document or from the reviewer stay as they were written."""
    if remark.kind == "evidence":
        return plain(str(remark), "dim")
    is_ours = remark.kind in ("cause", "consequences")
    return plain(f"{remark.label}: ", "bold") + (writer.prose if is_ours else plain)(remark.text)


def findings(writer: Writer) -> list[Block]:
    lang, compared = writer.lang, matrix.matrix(writer.result, writer.glossary)
    tabled = {entry.subject for entry in compared.entries}
    ordered = in_reading_order(writer.result["findings"])
    raised = [finding for finding in ordered if finding["status"] != "pass"]
    passed = [f for f in ordered if f["status"] == "pass" and not _is_only_a_number(f, tabled)]
    questions = blocks.bullets(_question(writer, question) for question in writer.result["missing"])
    content = [
        *_matrix(writer, compared),
        *blocks.subsection(_FINDINGS(lang), [_table(writer, raised)]),
        *decisions(writer),
        *blocks.subsection(_NEEDED(lang), [questions]),
        *blocks.subsection(_PASSED(lang), [_table(writer, passed)]),
    ]
    return blocks.section(
        matrix.TITLE(lang), content if any(content) else [blocks.paragraph(_NO_CHECKS(lang))]
    )


def _is_only_a_number(finding: Finding, tabled: set[str]) -> bool:
    """Whether the matrix says all that there is to say of it."""
    return finding["subject"] in tabled and type(finding.get("expected")) in (int, float)


def _matrix(writer: Writer, compared: matrix.Matrix) -> list[Block | None]:
    lang, result = writer.lang, writer.result

    def declared(entry: matrix.Entry) -> Runs:
        return plain(entry.marked, f"bold {entry.status}" if entry.status in matrix.MARKS else "")

    def row(line: matrix.Line) -> list[Cell]:
        pairs = (cell for entry in line.entries for cell in (declared(entry), entry.required))
        return [writer.symbol(line.name), plain(line.term.unit, "dim"), *pairs]

    count, sides = len(compared.states), [matrix.DECLARED(lang), matrix.REQUIRED(lang)]
    general = ([writer.title(line.name), *row(line)] for line in compared.general)
    trusted = remarks.names_of_facts(result["coverage"]["unverified"], writer.glossary)
    tabled = {entry.subject for entry in compared.entries}
    cited = (c for f in result["findings"] if _is_only_a_number(f, tabled) for c in f["citations"])
    key, explanation = compared.key(lang), result.get("explanation")
    notes = [
        plain(f"{key}.") if key else "",
        writer.prose(explanation["message"]) if explanation else "",
        plain(f"{ON_TRUST(lang)}: ", "bold") + writer.prose(f"{trusted}.") if trusted else "",
        writer.cite(cited),
    ]
    return [
        blocks.table("l6 l1 l1 r2 r2", [QUANTITY(lang), "", "", *sides], general),
        blocks.table(
            "l0.6 l0.6" + " r1.2 r1.05" * count,
            ["", "", *sides * count],
            map(row, compared.by_state),
            [("", 2), *((state, 2) for state in compared.states)],
        ),
        blocks.paragraph(blocks.lines(*notes), small=True) if any(notes) else None,
    ]


def decisions(writer: Writer) -> list[Block]:
    taken = remarks.decisions(
        writer.result["findings"], writer.result["project"].get("decisions", ()), writer.glossary
    )
    listed = (writer.prose(f"{about}. ", "bold") + remark_of(writer, remark) for about, remark in taken)
    return blocks.subsection(remarks.DECISIONS(writer.lang), [blocks.bullets(listed)])


def _question(writer: Writer, question: Question) -> Runs:
    title = writer.glossary.fact(question["fact"]).title
    is_telling = title not in (f"project.{question['fact']}", question["question"])
    return blocks.lines(writer.prose(title, "bold") if is_telling else "", writer.prose(question["question"]))


def _table(writer: Writer, listed: Iterable[Finding]) -> Block | None:
    rows = ([status_of(f, writer.lang), _account(writer, f), writer.cite(f["citations"])] for f in listed)
    return blocks.table("l2.3 l11 l3.5", [text(writer.lang) for text in _HEADER], rows)


def _account(writer: Writer, finding: Finding) -> Runs:
    has_passed = finding["status"] == "pass"
    found = remarks.remarks(finding, writer.result, writer.glossary)
    unshown = [remark for remark in found if remark.kind == "evidence"][_MOST_PLACES[finding["status"]] :]
    return blocks.lines(
        writer.prose(remarks.label(finding, writer.glossary), "" if has_passed else "bold"),
        writer.prose(finding["message"], "dim" if has_passed else ""),
        _untold_figures(finding, writer.lang),
        *(remark_of(writer, remark) for remark in found if remark not in unshown),
    )


def _untold_figures(finding: Finding, lang: Language) -> str:
    """The two numbers, where the message has none."""
    pair = finding.get("declared"), finding.get("expected")
    is_judged = finding["status"] != "unknown" and all(type(value) in (int, float) for value in pair)
    if not is_judged or any(map(str.isdigit, finding["message"])):
        return ""
    declared, required = (format_number(finding[key], lang) for key in ("declared", "expected"))
    return f"{matrix.DECLARED(lang)}: {declared}. {matrix.REQUIRED(lang)}: {required}."
