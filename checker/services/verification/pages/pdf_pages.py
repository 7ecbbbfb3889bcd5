"""The pages of a PDF dossier: against those that they should be, or read row by row."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from checker.inputs.reports.documents.pdf.process import Stopped, borrowed
from checker.services.verification.differences import Difference
from checker.services.verification.pages.drawing import Drawn, drawn_pages
from checker.services.verification.pages.report import PageCheck, Row, Visible
from checker.services.verification.pages.sheets import Phrase
from checker.services.verification.pdf_file import Structure, structure_of, unreadable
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

_SAME_LINE, _LONGEST_QUOTE, _MOST_PAGES = 1.5, 300, 200


def compare_pdf(content: bytes, expected: bytes, name: str, lang: Language) -> PageCheck:
    """Only the pages that are not the same objects are drawn."""
    structure = structure_of(content, name, expected)
    if (count := len(structure.annotations)) != structure.expected_count:
        # Every page after one that was added or removed would differ.
        return PageCheck([Difference("pages", count, structure.expected_count, "layout")])
    touched = {index: own for index, own in structure.annotations.items() if index not in structure.untouched}
    return _report(structure, _drawn(name, content, expected, touched) if touched else [], lang)


def read_pdf(content: bytes, name: str, footer: Sequence[str], lang: Language) -> tuple[Visible, PageCheck]:
    """`footer` is what every page must say, besides its number."""
    structure = structure_of(content, name)
    count = len(structure.annotations)
    pages = _drawn(name, content, None, dict(islice(structure.annotations.items(), _MOST_PAGES)))
    check, texts = _report(structure, pages, lang), []
    check.is_complete = count <= _MOST_PAGES
    for page in pages:
        texts.append(text := " ".join(phrase.text for phrase in page.phrases))
        is_numbered = re.search(rf"(Page|Pagina) {page.number} (of|di) {count}$", text)
        if page.marks and not (is_numbered and all(part in text for part in footer)):
            shown = " ".join(phrase.text for phrase in page.phrases[-2:])
            right = " ".join([*footer, f"{page.number}/{count}"])
            check.unfamiliar.append(Difference(f"pages.{page.number}", shown or None, right, "result"))
    return Visible(
        [row for page in pages for row in _rows(page.phrases, page.number)], " ".join(texts)
    ), check


def _drawn(name: str, *arguments: object) -> list[Drawn]:
    try:
        with borrowed(None) as process:
            return list(process.ask("call", drawn_pages, *arguments))
    except Stopped:
        raise unreadable(name) from None


def _rows(phrases: Sequence[Phrase], page: int) -> Iterator[Row]:
    lines: list[list[Phrase]] = []
    for phrase in sorted((p for p in phrases if p.is_level), key=lambda phrase: -phrase.baseline):
        if lines and lines[-1][0].baseline - phrase.baseline < _SAME_LINE:
            lines[-1].append(phrase)
        else:
            lines.append([phrase])
    for line in lines:
        yield Row(f"pages.{page}", [p.text for p in sorted(line, key=lambda phrase: phrase.box)], page == 1)


def _report(structure: Structure, pages: Sequence[Drawn], lang: Language) -> PageCheck:
    check, stamps = PageCheck(), dict[str, list[str]]()
    for number, found, _ in pages:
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
    check.stamps += [
        _STAMPED(lang, pages=", ".join(numbers), words=words) for words, numbers in stamps.items()
    ]
    if structure.has_signature:
        check.notes.append(_SIGNED(lang))
    return check


def _quote(phrases: Sequence[str]) -> str:
    text = " | ".join(phrases)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
