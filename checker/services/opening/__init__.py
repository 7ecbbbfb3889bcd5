"""Whatever files a user gives (a project, reports, or both) as one project."""

from collections.abc import Callable, Sequence
from os import PathLike
from typing import TYPE_CHECKING, Literal

from checker.inputs.projects.project_file import ProjectFile, read_project
from checker.model.vocabulary import Fact

if TYPE_CHECKING:
    from checker.inputs.tables.finding import Content

OcrMode = Literal["auto", "all", "none"]

_PROJECT_SUFFIXES = (".json", ".yaml", ".yml")


def open_project(
    files: "Sequence[str | PathLike[str] | Content]",
    vocabulary: Fact,
    *,
    site: int | None = None,
    ocr: OcrMode = "auto",
    progress: Callable[[int, int], None] | None = None,
) -> ProjectFile:
    """`-` is standard input, and a folder is a filing. A `Content` never touches the disk, and may name no file.

    `site` chooses, from 1, among the sites or structures of the reports. `progress` is told how many
    pictures OCR has looked at, out of how many.
    """
    first = files[0] if len(files) == 1 else None
    if isinstance(first, str | PathLike) and str(first).lower().endswith(_PROJECT_SUFFIXES):
        return read_project(str(first))
    from checker.inputs.reports.documents.pdf.process import forget_documents
    from checker.services.opening.gathering import gather
    from checker.services.opening.joining import project_of

    try:
        return project_of(gather(files, vocabulary), vocabulary, site, ocr, progress)
    finally:
        forget_documents()
