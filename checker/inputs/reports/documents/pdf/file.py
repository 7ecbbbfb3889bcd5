"""A PDF as pages, each laid out by the PDFium process when it is first asked for."""

import io
from functools import partial
from typing import Any

from checker.inputs.reports.documents import refusals
from checker.inputs.reports.documents.glyphs import plain
from checker.inputs.reports.documents.limits import MAX_PAGES
from checker.inputs.reports.documents.model import WHOLE_PAGE, Box, Line, Page, Picture
from checker.inputs.reports.documents.pdf.process import Stopped, borrowed, forget_documents
from checker.support.errors import InputError, refusal

_DOSSIER_ATTACHMENTS = {"result.json", "manifest.json"}
_OCR_PAGE_PIXELS = 2000
_LEAST_OCR_PIXELS = 1100
_MOST_PIXELS_A_SIDE = 4000


class PdfFile:
    def __init__(self, name: str, data: bytes) -> None:
        self._name = name
        self._data = data
        self._key = object()
        self._opened: str | tuple[int, list[str]] = "damaged"

    def attachments(self) -> tuple[str, ...]:
        return tuple(plain(name)[:200] for name in self._open()[1])

    def pages(self) -> list[Page]:
        count, attachments = self._open()
        if _DOSSIER_ATTACHMENTS.issubset(attachments):
            raise refusals.dossier(self._name)
        if count > MAX_PAGES:
            raise refusals.too_many_pages(self._name)
        return [
            Page(index + 1, text, partial(self._lines, index), partial(self._pictures, index))
            for index, text in enumerate(self._ask("texts"))
        ]

    def picture(self, page: int, longest_side: int) -> bytes:
        """As a PNG."""
        from PIL import Image

        try:
            if not 1 <= page <= self._open()[0]:
                raise refusal(f"has no page {page}.", f"non ha una pagina {page}.", file=self._name)
            side = min(max(longest_side, 100), _MOST_PIXELS_A_SIDE)
            (pixels,) = self._ask("render", page - 1, WHOLE_PAGE, side, True)
        finally:
            forget_documents()
        Image.open(io.BytesIO(pixels)).save(png := io.BytesIO(), "PNG", compress_level=3)
        return png.getvalue()

    def _open(self) -> tuple[int, list[str]]:
        self._ask()
        if isinstance(self._opened, str):
            raise (refusals.encrypted if self._opened == "encrypted" else refusals.damaged)(self._name)
        return self._opened

    def _lines(self, index: int) -> list[Line]:
        lines: list[Line] = self._ask("lines", index)[0]
        return lines

    def _pictures(self, index: int) -> list[Picture]:
        return [
            Picture(box, partial(self._image, index, box), scan) for box, scan in self._ask("pictures", index)
        ]

    def _image(self, index: int, box: Box) -> bytes:
        side = max(_LEAST_OCR_PIXELS, int(_OCR_PAGE_PIXELS * max(box[2] - box[0], box[3] - box[1])))
        pixels: bytes = self._ask("render", index, box, side, box == WHOLE_PAGE)[0]
        return pixels

    def _ask(self, *request: Any) -> list[Any]:
        answers: list[Any] = []
        try:
            with borrowed(self._key) as process:
                if process.holding is not self._key:
                    (self._opened,) = process.ask("open", self._data)
                    process.holding = self._key
                for answer in process.ask(*request) if request else ():
                    answers.append(answer)
        except Stopped as stopped:
            page = 1 + (request[1] if len(request) > 1 else len(answers))
            raise self._failure(stopped.timed_out, page) from None
        return answers

    def _failure(self, timed_out: bool, page: int) -> InputError:
        en, it = (
            ("takes too long to read", "richiede troppo tempo")
            if timed_out
            else ("is damaged", "è danneggiato")
        )
        return refusal(
            f"{en} at page {page}. Print it to a new PDF, without that page if it is a drawing.",
            f"{it} a pagina {page}. Stamparlo in un nuovo PDF, senza quella pagina se è un disegno.",
            file=self._name,
        )
