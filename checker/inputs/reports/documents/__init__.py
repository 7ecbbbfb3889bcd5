"""Files of any format -> the same pages of positioned lines. Knows nothing of what the words mean."""

from pathlib import Path

from checker.inputs.reports.documents.model import Box, Cell, Document, Line, Page, Word

__all__ = ["Box", "Cell", "Document", "Line", "Page", "Word", "open_documents"]


def open_documents(path: Path) -> list[Document]:
    """The documents of one file, without OCR."""
    # Imported here, so that the model costs its users, such as the PDFium process, none of the parsers.
    from checker.inputs.reports.documents.opening import Filing

    filing = Filing()
    filing.add(path.name, path.read_bytes())
    return filing.documents
