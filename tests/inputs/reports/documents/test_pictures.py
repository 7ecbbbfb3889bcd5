"""Which pictures are read, and reading them."""

import io
import socket
from importlib.util import find_spec

import pytest
from PIL import Image

from checker.inputs.reports.documents.model import WHOLE_PAGE, Document, Line, Page, Picture, spread
from checker.inputs.reports.documents.opening import page_picture
from checker.inputs.reports.documents.pictures import choosing, ocr
from checker.inputs.reports.documents.pictures.choosing import read_pictures
from tests.inputs.reports.documents.making import PASTED, cells, docx, opened, paragraph, pdf, shown

PROSE = "verifiche " * 100
FIGURE, LETTERHEAD = (0.1, 0.3, 0.9, 0.6), (0.1, 0.0, 0.9, 0.1)


def matters(text):
    return "SLV" in text


def report(*pages):
    """Each page is its text, then the words in its picture and where that is."""

    def page(number, text, words=None, box=FIGURE):
        pictures = [Picture(box, f"{words} {number}".encode, box == WHOLE_PAGE)] if words else []
        return Page(number, text, list, lambda: pictures)

    return Document("a.pdf", "", "pdf", [page(number, *one) for number, one in enumerate(pages, 1)])


def read_pages(document):
    return [page.number for page in document.pages if page.lines]


@pytest.fixture
def instant_ocr(monkeypatch):
    monkeypatch.setattr(ocr, "is_available", lambda: True)
    monkeypatch.setattr(ocr, "skim", bytes.decode)
    monkeypatch.setattr(
        ocr, "read", lambda image, box: [Line((spread(image.decode(), 0, 1),), 0, 1, ocr=True)]
    )


def mixed():
    return report(
        (PROSE, "foto"), (PROSE, "logo", LETTERHEAD), (PROSE + "SLV", "logo", LETTERHEAD), ("", "SLD"), ("", "SLV"),
        ("", "SLV"), (PROSE,), (PROSE, "pianta"),
    )  # fmt: skip


@pytest.mark.parametrize(
    ("mode", "read", "unread"),
    [("auto", [4, 5, 6], ()), ("all", [1, 2, 3, 4, 5, 6, 8], ()), ("none", [], (4, 5, 6))],
)
def test_pictures_near_seismic_text_are_read(instant_ocr, mode, read, unread):
    read_pictures([document := mixed()], matters, mode)
    assert (read_pages(document), document.unread_pages) == (read, unread)


def test_without_the_extra_the_pages_are_named(monkeypatch):
    monkeypatch.setattr(ocr, "is_available", lambda: False)
    read_pictures([document := mixed()], matters)
    assert (read_pages(document), document.unread_pages) == ([], (4, 5, 6))


def test_a_long_scan_is_skimmed_for_its_seismic_pages(instant_ocr):
    document = report(*(("", "SLV" if number in (8, 9) else PROSE, WHOLE_PAGE) for number in range(1, 14)))
    steps = []
    read_pictures([document], matters, progress=lambda *step: steps.append(step))
    assert (read_pages(document), document.unread_pages) == ([1, 7, 8, 9, 10], (2, 3, 4, 5, 6, 11, 12, 13))
    assert steps == [(done, 13) for done in range(14)]


def test_what_is_beyond_the_budget_is_named(instant_ocr, monkeypatch):
    monkeypatch.setattr(choosing, "MOST_READ", 2)
    read_pictures([document := mixed()], matters)
    assert (read_pages(document), document.unread_pages) == ([4, 5], (6,))


def table_picture(turn):
    rows = (("Stato limite", "Accelerazione"), ("Salvaguardia", "0,256"), ("Collasso", "0,327"))
    content = "".join(
        shown(a, 20, 770 - 18 * at) + shown(b, 120, 770 - 18 * at) for at, (a, b) in enumerate(rows)
    )
    png = page_picture([("a", pdf(content, attributes="/CropBox[0 660 200 800]"))], "a", None, 1, 500)
    Image.open(io.BytesIO(png)).rotate(turn, expand=True).save(file := io.BytesIO(), "PNG")
    return file.getvalue(), [list(row) for row in rows]


@pytest.mark.skipif(not find_spec("rapidocr"), reason="the extra `ocr` is not installed")
def test_ocr_reads_a_pasted_table_and_downloads_nothing(monkeypatch):
    attempts = []
    for owner, name in ((socket.socket, "connect"), (socket.socket, "connect_ex"), (socket, "getaddrinfo")):
        monkeypatch.setattr(owner, name, lambda *arguments, **_: attempts.append(arguments) or 1 / 0)
    ocr._engine.cache_clear()
    picture, rows = table_picture(turn=-90)
    document = opened(docx(paragraph("Parametri SLV") + PASTED, image=picture))
    read_pictures([document], matters)
    assert cells(document)[1:] == rows
    assert [line.ocr for line in document.pages[0].lines] == [False, True, True, True]
    assert attempts == []
