"""Answers the requests of `process`, at the other end of its pipes."""

import os
import pickle
import queue
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from checker.inputs.reports.documents.model import Box, Line
from checker.inputs.reports.documents.pdf import images, text

_MOST_MEMORY_BYTES = 4 << 30
_LOCKED = (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY)


class _Session:
    """Each method is a request, and gives its answers one by one."""

    _pdf: Any = None

    def open(self, data: bytes) -> Iterator[str | tuple[int, list[str]]]:
        """Why it cannot be opened, or else the number of its pages and the names of its attachments."""
        yield from self.close()
        try:
            self._pdf = pdf = pypdfium2.PdfDocument(data)
            yield len(pdf), [pdf.get_attachment(at).get_name() for at in range(pdf.count_attachments())]
        except pypdfium2.PdfiumError as error:
            yield "encrypted" if error.err_code in _LOCKED else "damaged"

    def close(self) -> Iterator[str]:
        if self._pdf is not None:
            self._pdf.close()
        self._pdf = None
        yield from ()

    def texts(self) -> Iterator[str]:
        for index in range(len(self._pdf)):
            page = self._pdf[index]
            yield text.text_of(page)
            page.close()

    def lines(self, index: int) -> Iterator[list[Line]]:
        yield text.lines_of(self._pdf[index])

    def pictures(self, index: int) -> Iterator[tuple[Box, bool]]:
        yield from images.pictures_of(self._pdf[index])

    def render(self, index: int, box: Box, longest_side: int, with_text: bool) -> Iterator[bytes]:
        yield images.render(self._pdf[index], box, longest_side, with_text)

    def call(self, function: Callable[..., Iterator[Any]], *arguments: Any) -> Iterator[Any]:
        """Other work with PDFium, given as a generator function of an importable module."""
        yield from function(*arguments)


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # a lower limit is in force
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY_BYTES, _MOST_MEMORY_BYTES))
    requests: queue.SimpleQueue[tuple[Any, ...]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    session, answers = _Session(), sys.stdout.buffer
    try:
        while True:
            name, *arguments = requests.get()
            for answer in getattr(session, name)(*arguments):
                pickle.dump(answer, answers)
                answers.flush()
            arguments.clear()
            pickle.dump(None, answers)
            answers.flush()
    finally:
        os._exit(1)


def _listen(requests: "queue.SimpleQueue[tuple[Any, ...]]") -> None:
    """In a thread, so that the process ends with its parent even while PDFium hangs."""
    try:
        while True:
            requests.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)
