"""A page of a document that was read, drawn from the file that the browser kept."""

from collections.abc import Sequence

from checker.inputs.reports.documents.formats import HEAD_BYTES, binary_format
from checker.inputs.reports.documents.pdf.file import PdfFile
from checker.inputs.reports.documents.unpacking import Unpacked, unpack
from checker.inputs.tables.decoding import Content
from checker.support.errors import refusal

_LONGEST_SIDE = 2000


def page_picture(files: Sequence[Content], document: str, sha256: str | None, page: int) -> bytes | None:
    """A PNG; None for a format that has no pages to draw. A later revision of the same name is never shown instead."""
    for name, data in files:
        for found in unpack(name, data):
            if isinstance(found, Unpacked) and (found.sha256 == sha256 if sha256 else found.name == document):
                is_pdf = binary_format(found.data[:HEAD_BYTES]) == "pdf"
                return PdfFile(found.name, found.data).picture(page, _LONGEST_SIDE) if is_pdf else None
    raise refusal(
        "is not among the files chosen, or has changed since it was read. Choose the original.",
        "non è tra i file scelti, oppure è cambiato dopo la lettura. Scegliere l'originale.",
        file=document,
    )
