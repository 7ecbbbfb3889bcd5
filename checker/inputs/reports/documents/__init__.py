"""Files of any format -> the same pages of positioned lines. Knows nothing of what the words mean."""

from checker.inputs.reports.documents.model import Box, Cell, Document, Line, Page, Word
from checker.inputs.reports.documents.opening import open_documents

__all__ = ["Box", "Cell", "Document", "Line", "Page", "Word", "open_documents"]
