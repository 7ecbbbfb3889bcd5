"""The work that needs PDFium, which is done in a process of its own."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from typing import NamedTuple

from pypdfium2 import PdfDocument

from checker.services.verification.pages.marks import Marks, marks_on
from checker.services.verification.pages.sheets import Phrase, is_a4, own_sheet, whole_sheet
from checker.services.verification.pdf_file import Annotation


class Drawn(NamedTuple):
    number: int
    marks: Marks | None
    """None for a page that has been cut, turned or resized."""
    phrases: Sequence[Phrase] = ()
    """Our own words."""


def drawn_pages(
    content: bytes, expected: bytes | None, annotations: Mapping[int, Sequence[Annotation]]
) -> Iterator[Drawn]:
    """The pages listed in `annotations`, each against the expected one, or else against itself stripped of additions."""
    with closing(PdfDocument(content)) as found, closing(PdfDocument(expected or content)) as model:
        for index, own in annotations.items():
            if is_a4(found[index]):
                ours = (whole_sheet if expected else own_sheet)(model, index)
                yield Drawn(index + 1, marks_on(ours, whole_sheet(found, index), own), ours.phrases)
            else:
                yield Drawn(index + 1, None)
