"""From a file to the documents that it holds."""

import hashlib
from functools import partial
from pathlib import Path

from checker.inputs.tables.decoding import decode
from checker.inputs.reports.documents import docx, flow, rtf
from checker.inputs.reports.documents.glyphs import plain
from checker.inputs.reports.documents.limits import Budget
from checker.inputs.reports.documents.model import Document, Line, Page
from checker.inputs.reports.documents.package import Package


def open_documents(path: Path) -> list[Document]:
    data, name = path.read_bytes(), path.name
    if data.startswith(b"%PDF"):
        kind, pages = "pdf", _pdf_pages(data)
    else:
        blocks: list[flow.Block]
        if data.startswith(b"PK"):
            kind, blocks = "docx", docx.blocks_of(Package(data, name, Budget()))
        elif data.startswith(b"{\\rtf"):
            kind, blocks = "rtf", rtf.blocks_of(data)
        else:
            kind, blocks = "text", [plain(decode(data, name))]
        pages = [sheet.page for sheet in flow.paginate(blocks)]
    return [Document(name, hashlib.sha256(data).hexdigest(), kind, pages)]


def _pdf_pages(data: bytes) -> list[Page]:
    import pypdfium2

    from checker.inputs.reports.documents import pdf_text

    pdf = pypdfium2.PdfDocument(data)

    def lines(index: int) -> list[Line]:
        return pdf_text.lines_of(pdf[index])

    return [Page(at + 1, pdf_text.text_of(pdf[at]), partial(lines, at)) for at in range(len(pdf))]
