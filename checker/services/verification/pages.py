"""Whether what a dossier shows is what its embedded data produce."""

import re
from dataclasses import dataclass, field
from html import unescape
from itertools import zip_longest
from typing import Any

from checker.outputs.dossier.document import document
from checker.outputs.wording.glossary import Glossary
from checker.services.setup import Setup
from checker.services.verification.differences import Difference
from checker.services.verification.saved import Saved
from checker.support.text import Language, Text

_MATCH = Text(
    "The visible pages are those that the embedded data produce.",
    "Le pagine visibili sono quelle prodotte dai dati incorporati.",
)
_MISMATCH = Text(
    "The visible pages are not those that the embedded data produce.",
    "Le pagine visibili non sono quelle prodotte dai dati incorporati.",
)
_OTHER_TYPESETTER = Text(
    "The pages were set by {saved}, and this program has {current}: they differ, which proves nothing. Make a new dossier "
    "from the embedded project.json, and compare by eye.",
    "Le pagine sono state composte con {saved}, mentre qui è presente {current}: differiscono, ma ciò non prova nulla. "
    "Produrre un nuovo fascicolo dal project.json incorporato e confrontarlo a vista.",
)
_NO_LAYOUT = Text(
    "The embedded data cannot be laid out, so the pages were not compared.",
    "I dati incorporati non sono impaginabili: le pagine non sono state confrontate.",
)
_SIGNED = Text(
    "The PDF has a signature field. Check the signature with a signature program.",
    "Il PDF contiene un campo di firma. Verificare la firma con un programma di firma digitale.",
)
_STAMPED = Text(
    "A visible signature lies over part of page {pages}. What it shows or hides was not checked.",
    "Una firma visibile copre parte di pagina {pages}. Ciò che mostra o nasconde non è stato verificato.",
)
_CHANGED, _ORIGINAL = (
    Text("changed content", "contenuto modificato"),
    Text("other content", "contenuto diverso"),
)
_ANNOTATED = Text("annotations over the page", "annotazioni sovrapposte")
_PROGRAM = Text("a script or dynamic form", "script o modulo dinamico")
_TAG = re.compile(r"(?:<[^<>]*>)+")


@dataclass
class PageCheck:
    matches: bool | None
    differences: list[Difference] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    other_typesetter: bool = False


def check_pages(saved: Saved, manifest: dict[str, Any], setup: Setup, name: str, lang: Language) -> PageCheck:
    """For a dossier made by this version with these rules."""
    try:
        expected = _laid_out(saved, manifest, setup)
    except Exception:  # An altered result may hold anything.
        return PageCheck(None, [Difference("pages", "…", None, "layout")], [_NO_LAYOUT(lang)])
    check = (
        _of_pdf(saved.content, expected, name, lang)
        if saved.kind == "pdf"
        else _of_html(saved.content, expected)
    )
    if saved.kind == "pdf" and check.differences:
        from checker.outputs.dossier.pdf import TYPESETTER

        # The difference may be the typesetter's own, but a forger could claim as much: it clears nothing.
        if manifest["typesetter"] != TYPESETTER:
            note = _OTHER_TYPESETTER(lang, saved=manifest["typesetter"], current=TYPESETTER)
            return PageCheck(None, notes=[note], other_typesetter=True)
    check.matches = not check.differences
    check.notes.insert(0, (_MATCH if check.matches else _MISMATCH)(lang))
    return check


def _laid_out(saved: Saved, manifest: dict[str, Any], setup: Setup) -> bytes:
    content = document(saved.result, Glossary.of(saved.result, setup.rulebook), manifest)
    if saved.kind == "html":
        from checker.outputs.dossier.html import html

        return html(content, saved.embedded)
    from checker.outputs.dossier.pdf import pdf

    return pdf(content, {}, 0)


def _of_pdf(content: bytes, expected: bytes, name: str, lang: Language) -> PageCheck:
    from checker.services.verification.pdf_file import compare_pages

    pages = compare_pages(content, expected, name)
    found = [(f"pages.{number}", _CHANGED(lang), _ORIGINAL(lang)) for number in pages.changed]
    differences = [Difference(*item, "layout") for item in found]
    differences += [
        Difference(f"pages.{number}", _ANNOTATED(lang), None, "layout") for number in pages.annotated
    ]
    if pages.count != pages.expected_count:
        differences.append(Difference("pages", pages.count, pages.expected_count, "layout"))
    if pages.has_program:
        differences.append(Difference("pages", _PROGRAM(lang), None, "layout"))
    notes = [_SIGNED(lang)] if pages.has_signature else []
    if pages.stamped:
        notes.append(_STAMPED(lang, pages=", ".join(map(str, pages.stamped))))
    return PageCheck(None, differences, notes)


def _of_html(content: bytes, expected: bytes) -> PageCheck:
    """The first line that differs. Line ends do not count: mail and Git change them."""
    lines = (
        text.decode("utf-8-sig", "replace").replace("\r\n", "\n").rstrip().split("\n")
        for text in (content, expected)
    )
    for number, pair in enumerate(zip_longest(*lines, fillvalue=""), 1):
        if pair[0] != pair[1]:
            found, right = (unescape(_TAG.sub(" ", line[:5000])).strip()[:300] for line in pair)
            shown = (found, right) if found != right else (pair[0][:300], pair[1][:300])
            return PageCheck(None, [Difference(f"html.{number}", *shown, "layout")])
    return PageCheck(None)
