"""A letter on the page."""

from docx.shared import Cm, Pt

from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Cell, Runs
from checker.outputs.word.letter.content import Letter
from checker.outputs.word.letter.points import Point
from checker.outputs.word.phrases import Phrases
from checker.outputs.word.sheet import TO_FILL, Sheet
from checker.outputs.word.styles import INDENT_CM, new_list
from checker.outputs.wording.glossary import UNVERIFIED, UNVERIFIED_MARK
from checker.outputs.wording.runs import plain, prose

BLANK = "____________"

_DETAILS = ("stated", "required", "finding", "cause", "reason", "clause", "effect", "action")
_USERS_TEXT = ("stated", "reason", "clause")


class Layout:
    def __init__(self, sheet: Sheet, letter: Letter, say: Phrases) -> None:
        self._sheet, self._letter, self._say = sheet, letter, say

    def office(self) -> None:
        """What stands for a letterhead."""
        self._sheet.paragraph(self._given("office"), "Letter Office")
        self._sheet.number_pages()

    def head(self) -> None:
        sheet, say = self._sheet, self._say
        sheet.paragraph(self._with_blanks(say("protocol", blank=BLANK)))
        for role in ("client", "designer"):
            sheet.paragraph(blocks.lines(say(f"to.{role}"), self._given(role)), "Letter Address")
        sheet.paragraph(f"{say('subject.label')}: {self._letter.subject}", "Letter Subject")
        self._references()

    def body(self) -> None:
        sheet, letter, say = self._sheet, self._letter, self._say
        sheet.paragraph(letter.opening).paragraph_format.space_before = Pt(10)
        if letter.requests:
            sheet.paragraph(say("headings.requests"), "Letter Heading")
            numbered = new_list(sheet.document, "decimal", "%1.")
            for point in letter.requests:
                sheet.paragraph(prose(point.title), "Letter Request", numbered)
                self._request(point)
        if letter.observations:
            sheet.paragraph(say("headings.observations"), "Letter Heading")
            sheet.paragraph(say("observations")).paragraph_format.keep_with_next = True
            lettered = new_list(sheet.document, "lowerLetter", "%1)")
            for point in letter.observations:
                sheet.paragraph(self._observation(point), "Letter Item", lettered)
        if any(UNVERIFIED_MARK in point.clause for point in letter.requests + letter.observations):
            note = f"{UNVERIFIED_MARK} {UNVERIFIED(say.lang)} {say('unverified')}"
            sheet.paragraph(plain(note, TO_FILL), "Table Note")
        self._closing()

    def signature(self) -> None:
        signed = blocks.lines(self._say("signature"), " ", plain(2 * BLANK, TO_FILL))
        self._sheet.paragraph(signed, "Letter Signature").paragraph_format.keep_together = True

    def _closing(self) -> None:
        letter, say = self._letter, self._say
        closing = [say("deadline", blank=BLANK)] if letter.requests else []
        for number, text in enumerate([*closing, letter.scope, say("greeting")]):
            layout = self._sheet.paragraph(self._with_blanks(text)).paragraph_format
            # A signature must not stand alone on a page.
            layout.keep_with_next = number >= len(closing)
            layout.space_before = None if number else Pt(12)

    def _references(self) -> None:
        letter, say = self._letter, self._say
        known = {**letter.filing, "documents": "; ".join(letter.documents)}
        rows: list[list[Cell]] = [[say("references.number"), self._given("number")]]
        rows += (
            [say(f"references.{key}"), known[key]]
            for key in ("date", "revision", "reviewer", "documents")
            if known[key]
        )
        if table := blocks.table("l1 l3", [], rows):
            self._sheet.table(table)

    def _request(self, point: Point) -> None:
        sheet = self._sheet
        for name in _DETAILS:
            if name == "required" and point.values:
                self._values(point.values)
            if text := getattr(point, name):
                runs = plain(text) if name in _USERS_TEXT else prose(text)
                label = plain(f"{self._say(f'labels.{name}')}: ", "bold" if name == "action" else "italic")
                layout = sheet.paragraph(label + runs, "Letter Detail").paragraph_format
                layout.keep_with_next = True if name == "action" and point.questions else None
                layout.space_before = Pt(6) if name == "finding" and point.values else None
        if point.questions:
            sheet.bullets(map(prose, point.questions), "Letter Item", depth=2)

    def _values(self, values: list[list[str]]) -> None:
        label = plain(f"{self._say('labels.required')}:", "italic")
        self._sheet.paragraph(label, "Letter Detail").paragraph_format.keep_with_next = True
        header, *rows = [[prose(cell) for cell in row] for row in values]
        if table := blocks.table("l1" + " c1.7" * (len(header) - 1), header, rows, dense=True):
            self._sheet.table(table, indent=Cm(INDENT_CM))

    def _observation(self, point: Point) -> Runs:
        runs = prose(f"{point.title}. ", "bold")
        runs += prose(" ".join(filter(None, (point.finding, point.cause, point.action))))
        if "«" in point.stated:
            runs += plain(f" {self._say('labels.stated')}: {point.stated}")
        return runs + plain(f" ({point.clause})" if point.clause else "")

    def _given(self, key: str) -> Runs:
        return plain(self._letter.filing[key]) or plain(f"[{self._say(f'references.{key}')}]", TO_FILL)

    @staticmethod
    def _with_blanks(text: str) -> Runs:
        first, *others = text.split(BLANK)
        return plain(first) + [run for other in others for run in (*plain(BLANK, TO_FILL), *plain(other))]
