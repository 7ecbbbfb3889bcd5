"""The whole chapter, as a Word document."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from docx.document import Document
from docx.oxml.ns import qn
from docx.shared import Pt
from docx.text.paragraph import Paragraph

from checker.outputs.dossier.blocks import Block
from checker.outputs.word.chapter import basis, spectra
from checker.outputs.word.chapter.author import Author
from checker.outputs.word.equations import NotAFormula, equation
from checker.outputs.word.sheet import PROGRAM, TO_FILL, Sheet
from checker.outputs.word.styles import append, blank_document
from checker.outputs.wording import remarks
from checker.outputs.wording.glossary import STATUSES, UNVERIFIED, UNVERIFIED_MARK, Glossary, in_reading_order
from checker.outputs.wording.runs import plain, printable, text_of
from checker.support.json_types import JsonMapping

_SECTIONS = (
    basis.opening,
    basis.reference_period,
    basis.hazard,
    basis.ground,
    basis.topography,
    spectra.horizontal,
    spectra.vertical,
    spectra.design,
    spectra.further_topics,
)


def chapter(result: JsonMapping, glossary: Glossary) -> Document:
    """A project that does not comply gives a draft: lawful values, and a comment on each thing to settle."""
    author = Author(result, glossary)
    sheet = Sheet(blank_document(author.lang))
    title = sheet.paragraph(author.say("title"), "Heading 1")
    if result["verdict"] != "compliant":
        sheet.paragraph(plain(author.say(f"draft.{result['verdict']}"), f"bold {TO_FILL}"))
        for text in unsettled(result, glossary):
            _comment(sheet.document, title, text)
    _lay_out(sheet, [block for section in _SECTIONS for block in section(author) if block], author)
    if UNVERIFIED_MARK in "".join(sheet.document.element.body.itertext()):
        sheet.paragraph(f"{UNVERIFIED_MARK} {UNVERIFIED(author.lang)}", "Table Note")
    sheet.paragraph(author.say("program", version=result["provenance"]["version"]), "Table Note")
    return sheet.document


def unsettled(result: JsonMapping, glossary: Glossary) -> Iterator[str]:
    found = [f for f in in_reading_order(result["findings"]) if f["status"] in ("fail", "unknown")]
    for finding in found:
        status = STATUSES[finding["status"]](glossary.lang)
        yield f"{status}. {remarks.label(finding, glossary)}. {finding['message']}"
    for question in result["missing"]:
        if not any(question["question"] in finding["message"] for finding in found):
            yield f"{question['question']} ({question['fact']})"


def _comment(document: Document, on: Paragraph, text: str) -> None:
    comment = document.add_comment(on.runs, printable(text), PROGRAM, None)
    # It would be the one thing to differ between two runs.
    comment._comment_elm.attrib.pop(qn("w:date"), None)


def _lay_out(sheet: Sheet, content: Sequence[Block], author: Author) -> None:
    previous = ""
    for block, following in zip_longest(content, (each["kind"] for each in content[1:])):
        match block["kind"]:
            case "subsection":
                sheet.paragraph(block["runs"], "Heading 2")
            case "paragraph":
                layout = sheet.paragraph(block["runs"]).paragraph_format
                layout.keep_with_next = following == "equation" or None
                layout.space_before = Pt(10) if previous in ("table", "figure") else None
            case "equation":
                _equation(sheet, block, author, with_next=following == "equation")
            case "table":
                if "caption" in block:
                    sheet.caption(
                        author.say("table"), block["caption"]
                    ).paragraph_format.keep_with_next = True
                elif previous == "table":
                    sheet.paragraph("", "Table Note")
                sheet.table(block)
            case "figure":
                sheet.figure(block["svg"], block["share"], text_of(block["runs"]))
                sheet.caption(author.say("figure"), text_of(block["runs"]).removesuffix("."))
            case "side_by_side":
                _lay_out(sheet, [each | {"share": 45} for side in block["sides"] for each in side], author)
        previous = block["kind"]


def _equation(sheet: Sheet, block: Block, author: Author, with_next: bool) -> None:
    try:
        markup = equation(block["formula"], lambda name: block["symbols"].get(name) or name, author.lang)
    except NotAFormula:
        # A user's rule may give the value by other means; the table still states it.
        return
    paragraph = sheet.paragraph("", "Equation")
    paragraph.paragraph_format.keep_with_next = with_next or None
    append(paragraph._p, markup)
