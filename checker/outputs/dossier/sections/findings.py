"""Declared against required, the findings, the reviewer's decisions and the facts still needed."""

from typing import Any

from checker.engine.evaluation.messages import display
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell, Runs
from checker.outputs.dossier.writer import CLAUSE, QUANTITY, Item, Writer, is_simple
from checker.outputs.wording import matrix, remarks
from checker.outputs.wording.glossary import STATUSES, in_reading_order
from checker.outputs.wording.runs import plain
from checker.support.text import Language, Text, format_number

_HEADER = (Text("Outcome", "Esito"), Text("Check", "Verifica"), matrix.DECLARED, matrix.REQUIRED, CLAUSE)
_FINDINGS = Text("Findings", "Rilievi")
_PASSED = Text("Other checks passed", "Altre verifiche superate")
_NEEDED = Text("Facts needed", "Dati da fornire")
_ON_TRUST = Text("Taken on trust: ", "Assunti senza verifica: ")
_NO_CHECKS = Text("No check applies to this project.", "Nessuna verifica è applicabile a questo progetto.")
_SPECTRUM_DECIMALS, _MOST_PLACES = 3, 6


def status_of(finding: Item, lang: Language) -> Runs:
    return plain(STATUSES[finding["status"]](lang), f"bold {finding['status']}")


def remark_of(writer: Writer, remark: remarks.Remark) -> Runs:
    """Words from a document or from the reviewer stay as they were written."""
    is_ours = remark.kind in ("cause", "consequences")
    return plain(f"{remark.label}: ", "bold") + (writer.prose if is_ours else plain)(remark.text)


def findings(writer: Writer) -> list[Block]:
    lang, compared = writer.lang, matrix.matrix(writer.result, writer.glossary)
    tabled = {entry.subject for entry in compared.entries}
    ordered = in_reading_order(writer.result["findings"])
    raised = [finding for finding in ordered if finding["status"] != "pass"]
    passed = [f for f in ordered if f["status"] == "pass" and not _is_only_a_number(f, tabled)]
    header = [text(lang) for text in _HEADER]
    content = [
        *_matrix(writer, compared),
        *blocks.subsection(
            _FINDINGS(lang),
            [
                blocks.table(
                    "l2.3 l11 l3.5",
                    [*header[:2], header[-1]],
                    ([status_of(f, lang), _account(writer, f), writer.cite(f["citations"])] for f in raised),
                )
            ],
        ),
        *decisions(writer),
        *blocks.subsection(_NEEDED(lang), [blocks.bullets(_question(writer, q) for q in writer.result["missing"])]),
        *blocks.subsection(
            _PASSED(lang),
            [blocks.table("l1.8 l7.1 r2.2 r2.2 l3.5", header, (_passed(writer, f, tabled) for f in passed))],
        ),
    ]  # fmt: skip
    return blocks.section(
        matrix.TITLE(lang), content if any(content) else [blocks.paragraph(_NO_CHECKS(lang))]
    )


def _is_only_a_number(finding: Item, tabled: set[str]) -> bool:
    """Whether the matrix says all that there is to say of it."""
    is_number = finding["subject"] in tabled and type(finding.get("expected")) in (int, float)
    return is_number and finding["subject"].startswith("declared.limit_states.")


def _matrix(writer: Writer, compared: matrix.Matrix) -> list[Block | None]:
    lang, result = writer.lang, writer.result

    def declared(entry: matrix.Entry) -> Runs:
        return plain(entry.marked, f"bold {entry.status}" if entry.status in matrix.MARKS else "")

    def row(line: matrix.Line) -> list[Cell]:
        pairs = (cell for entry in line.entries for cell in (declared(entry), entry.required))
        return [writer.symbol(line.name), plain(line.term.unit, "dim"), *pairs]

    count, sides = len(compared.states), [matrix.DECLARED(lang), matrix.REQUIRED(lang)]
    general = ([writer.title(line.name), *row(line)] for line in compared.general)
    trusted = (result.get("coverage") or {}).get("unverified", ())
    trusted = ", ".join(dict.fromkeys(map(writer.glossary.fact_title, trusted)))
    tabled = {entry.subject for entry in compared.entries}
    cited = (c for f in result["findings"] if _is_only_a_number(f, tabled) for c in f["citations"])
    key, explanation = compared.key(lang), result.get("explanation")
    notes = [
        plain(f"{key}.") if key else "",
        writer.prose(explanation["message"]) if explanation else "",
        plain(_ON_TRUST(lang), "bold") + writer.prose(f"{trusted}.") if trusted else "",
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


def _question(writer: Writer, question: Item) -> Runs:
    title = writer.glossary.fact(question["fact"]).title
    is_telling = title not in (f"project.{question['fact']}", question["question"])
    return blocks.lines(writer.prose(title, "bold") if is_telling else "", writer.prose(question["question"]))


def _account(writer: Writer, finding: Item) -> Runs:
    has_passed = finding["status"] == "pass"
    found = remarks.remarks(finding, writer.result, writer.glossary)
    places = [remark for remark in found if remark.kind == "evidence"]
    unshown = places[1 if has_passed else _MOST_PLACES :]
    return blocks.lines(
        writer.prose(remarks.label(finding, writer.glossary), "" if has_passed else "bold"),
        writer.prose(finding["message"], "dim" if has_passed else ""),
        *(remark_of(writer, remark) for remark in found if remark not in unshown),
    )


def _passed(writer: Writer, finding: Item, tabled: set[str]) -> list[Cell]:
    values = (None if finding["subject"] in tabled else finding.get(key) for key in ("declared", "expected"))
    return [
        status_of(finding, writer.lang),
        _account(writer, finding),
        *(_figure(writer, finding, value) for value in values),
        writer.cite(finding["citations"]),
    ]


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
