"""From files to the documents that they hold."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field

from checker.inputs.reports.documents import refusals
from checker.inputs.reports.documents.flowing import docx, html, odt, rtf, typed
from checker.inputs.reports.documents.flowing.pages import paginate
from checker.inputs.reports.documents.formats import HEAD_BYTES, binary_format, may_be_document, text_format
from checker.inputs.reports.documents.limits import MAX_LINES, MAX_PAGES, MAX_TAGS, MAX_TEXT_BYTES
from checker.inputs.reports.documents.model import Document, Page
from checker.inputs.reports.documents.package import Package
from checker.inputs.reports.documents.pdf.file import PdfFile
from checker.inputs.reports.documents.pictures.pasted import image_pages
from checker.inputs.reports.documents.unpacking import Unpacked, unpack
from checker.support.errors import InputError, Problem, refusal

_BINARY_SUFFIXES = (".pdf", ".docx", ".odt", ".zip", ".p7m", ".xlsx")
_DOSSIER_MARK = '.json" href="data:application/octet-stream;base64,'


@dataclass
class Filing:
    documents: list[Document] = field(default_factory=list)
    skipped: list[Problem] = field(default_factory=list)
    """Files of an archive or a folder that could not be read, and why."""
    _contents: set[bytes] = field(default_factory=set)

    def add(self, name: str, data: bytes) -> None:
        """A file, or an archive of them. A second copy of a document, signed or not, is passed over."""
        for found in unpack(name, data):
            if isinstance(found, InputError):
                self.skipped += found.problems
                continue
            content = hashlib.sha256(found.data).digest() if found.signed else bytes.fromhex(found.sha256)
            if content in self._contents:
                continue
            try:
                self.documents.append(document := _document(found))
                for attached in filter(may_be_document, document.attachments):
                    self.skipped += refusals.attached(f"{found.name}/{attached}").problems
            except InputError as error:
                if found.name == name:
                    raise
                self.skipped += error.problems
            self._contents.add(content)


def page_picture(
    files: Iterable[tuple[str, bytes]], document: str, sha256: str | None, page: int, longest_side: int = 2000
) -> bytes | None:
    """A PNG; None for a format that has no pages to draw. A later revision of the same name is never shown instead."""
    for name, data in files:
        for found in unpack(name, data):
            if isinstance(found, Unpacked) and (found.sha256 == sha256 if sha256 else found.name == document):
                is_pdf = binary_format(found.data[:HEAD_BYTES]) == "pdf"
                return PdfFile(found.name, found.data).picture(page, longest_side) if is_pdf else None
    raise refusal(
        "is not among the files chosen, or has changed since it was read. Choose the original.",
        "non è tra i file scelti, oppure è cambiato dopo la lettura. Scegliere l'originale.",
        file=document,
    )


def _document(file: Unpacked) -> Document:
    kind = binary_format(file.data[:HEAD_BYTES])
    if kind == "pdf":
        pdf = PdfFile(file.name, file.data)
        return Document(file.name, file.sha256, kind, pdf.pages(), file.signed, attachments=pdf.attachments())
    if kind is None and len(file.data) > MAX_TEXT_BYTES:
        raise refusals.too_much_text(file.name)
    try:
        kind, pages = _binary_pages(kind, file) if kind else _text_pages(file)
    except RecursionError:
        raise refusals.damaged(file.name) from None
    if len(pages) > MAX_PAGES:
        raise refusals.too_many_pages(file.name)
    return Document(file.name, file.sha256, kind, pages, file.signed)


def _binary_pages(kind: str, file: Unpacked) -> tuple[str, list[Page]]:
    name, data = file.name, file.data
    if kind == "image":
        return kind, image_pages(data, name)
    if kind == "rtf":
        return kind, paginate(rtf.blocks_of(data, name))
    if kind == "archive":
        raise refusals.unknown_compression(name)
    if kind == "zip":
        package = Package(data, name, file.budget)
        if any(member.startswith("word/") for member in package.members):
            return "docx", paginate(docx.blocks_of(package))
        if "mimetype" in package and b"opendocument.text" in package.read("mimetype"):
            return "odt", paginate(odt.blocks_of(package))
    elif "EncryptedPackage".encode("utf-16-le") in data:
        raise refusals.encrypted(name)
    elif "WordDocument".encode("utf-16-le") in data or name.lower().endswith(".doc"):
        raise refusals.old_word(name)
    from checker.inputs.reports.documents.flowing import workbook
    from checker.inputs.tables.workbooks import is_workbook

    if not is_workbook(data):
        raise refusals.no_document(name)
    return "workbook", paginate(workbook.blocks_of(data, name), own_pages=True)


def _text_pages(file: Unpacked) -> tuple[str, list[Page]]:
    # A name that promises another format, as when a portal's error page was saved in the report's place.
    misnamed = not file.signed and file.name.lower().endswith(_BINARY_SUFFIXES)
    try:
        text = typed.text_of(file.data, file.name)
    except InputError:
        if file.data.isspace() or file.name.lower().endswith(".txt"):
            raise
        raise (refusals.damaged if misnamed else refusals.no_document)(file.name) from None
    kind = text_format(text, file.name)
    if misnamed and len(text) < HEAD_BYTES and text.count("\n") < 5:
        raise refusals.damaged(file.name)
    if text.count("\n") + text.count("\f") > MAX_LINES:
        raise refusals.too_many_pages(file.name)
    if kind == "html":
        if _DOSSIER_MARK in text:
            raise refusals.dossier(file.name)
        if text.count("<") > MAX_TAGS:
            raise refusals.too_much_text(file.name)
        return kind, paginate(html.blocks_of(text, file.name))
    if kind == "text":
        return kind, paginate(typed.plain_blocks(text), own_pages="\f" in text)
    return kind, paginate(typed.markdown_blocks(text) if kind == "markdown" else typed.delimited_blocks(text))
