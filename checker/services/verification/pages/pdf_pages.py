"""The pages of a PDF dossier: against those that they should be, or read row by row."""

import re
from collections.abc import Iterator, Sequence
from contextlib import closing
from threading import Lock

from checker.services.verification.differences import Difference
from checker.services.verification.pages.marks import Marks, marks_on
from checker.services.verification.pages.report import PageCheck, Row, Visible
from checker.services.verification.pages.sheets import Box, Phrase, frame_of, opened, own_sheet, whole_sheet
from checker.services.verification.pdf_file import Structure, reading, structure_of
from checker.support.text import Language, Text

_SIGNED = Text(
    "The PDF has a signature field. Check the signature with a signature program.",
    "Il PDF contiene un campo di firma. Verificare la firma con un programma di firma digitale.",
)
_STAMPED = Text(
    "A stamp or visible signature was added on page {pages}, and covers none of the content: {words}.",
    "A pagina {pages} è stato aggiunto un timbro o una firma visibile, che non copre il contenuto: {words}.",
)
_WORDLESS = Text("a mark without words", "un segno senza testo")
_DRAWING = Text("a figure or a table's lines", "una figura o le linee di una tabella")
_RESIZED = Text("a page cut, turned or resized", "pagina ritagliata, ruotata o ridimensionata")
_PROGRAM = Text("a script or dynamic form", "script o modulo dinamico")

_A4: Box = (0, 0, 595.28, 841.89)
_SAME_LINE, _LONGEST_QUOTE, _MOST_PAGES = 1.5, 300, 200
_PDFIUM = Lock()  # It is not thread-safe.


def compare_pdf(content: bytes, expected: bytes, name: str, lang: Language) -> PageCheck:
    """Only the pages that are not the same objects are drawn."""
    structure, marks = structure_of(content, name, expected), dict[int, Marks | None]()
    with _PDFIUM, reading(name), closing(opened(content)) as found, closing(opened(expected)) as right:
        counts = len(found), len(right)
        # Once a page is added or removed, every later one would differ.
        for index in range(counts[0] if counts[0] == counts[1] else 0):
            if index in structure.untouched:
                continue
            marks[index + 1] = None
            if _is_a4(frame_of(found[index])):
                sheets = whole_sheet(right, index), whole_sheet(found, index)
                marks[index + 1] = marks_on(*sheets, structure.annotations.get(index, ()))
    check = _report(structure, marks, lang)
    if counts[0] != counts[1]:
        check.differences.append(Difference("pages", *counts, "layout"))
    return check


def read_pdf(content: bytes, name: str, footer: Sequence[str], lang: Language) -> tuple[Visible, PageCheck]:
    """`footer` is what every page must say, besides its number."""
    structure, marks = structure_of(content, name), dict[int, Marks | None]()
    rows, texts, strays = list[Row](), list[str](), []
    with _PDFIUM, reading(name), closing(opened(content)) as found, closing(opened(content)) as stripped:
        count = len(found)
        for index in range(min(count, _MOST_PAGES)):
            marks[index + 1] = None
            if not _is_a4(frame_of(found[index])):
                continue
            ours = own_sheet(stripped, index)
            marks[index + 1] = marks_on(ours, whole_sheet(found, index), structure.annotations.get(index, ()))
            rows += _rows(ours.phrases, index + 1)
            texts.append(text := " ".join(phrase.text for phrase in ours.phrases))
            is_numbered = re.search(rf"(Page|Pagina) {index + 1} (of|di) {count}$", text)
            if not is_numbered or not all(part in text for part in footer):
                right = " ".join([*footer, f"{index + 1}/{count}"])
                strays.append(
                    Difference(
                        f"pages.{index + 1}",
                        " ".join(p.text for p in ours.phrases[-2:]) or None,
                        right,
                        "result",
                    )
                )
    check = _report(structure, marks, lang)
    check.unfamiliar += strays
    check.is_complete = count <= _MOST_PAGES
    return Visible(rows, " ".join(texts)), check


def _is_a4(frame: Box | None) -> bool:
    return frame is not None and all(abs(edge - right) < 0.5 for edge, right in zip(frame, _A4, strict=True))


def _rows(phrases: Sequence[Phrase], page: int) -> Iterator[Row]:
    lines: list[list[Phrase]] = []
    for phrase in sorted((p for p in phrases if p.is_level), key=lambda phrase: -phrase.baseline):
        if lines and lines[-1][0].baseline - phrase.baseline < _SAME_LINE:
            lines[-1].append(phrase)
        else:
            lines.append([phrase])
    for line in lines:
        yield Row(f"pages.{page}", [p.text for p in sorted(line, key=lambda phrase: phrase.box)], page == 1)


def _report(structure: Structure, marks: dict[int, Marks | None], lang: Language) -> PageCheck:
    check, stamps = PageCheck(), dict[str, list[str]]()
    for number, found in marks.items():
        if found is None:
            check.differences.append(Difference(f"pages.{number}", _RESIZED(lang), None, "layout"))
            continue
        if found.is_over_content:
            shown, ours = _quote(found.over) or _WORDLESS(lang), _quote(found.covered) or _DRAWING(lang)
            check.differences.append(Difference(f"pages.{number}", shown, ours, "page"))
        if found.is_stamped:
            words = f"«{_quote(found.beside)}»" if found.beside else _WORDLESS(lang)
            stamps.setdefault(words, []).append(str(number))
    if structure.has_program:
        check.differences.append(Difference("pages", _PROGRAM(lang), None, "layout"))
    check.stamps += [_STAMPED(lang, pages=", ".join(pages), words=words) for words, pages in stamps.items()]
    if structure.has_signature:
        check.notes.append(_SIGNED(lang))
    return check


def _quote(phrases: Sequence[str]) -> str:
    text = " | ".join(phrases)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
