"""The text of a PDF page and where it stands, from PDFium."""

import ctypes
import math
from collections import defaultdict
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium
from pypdfium2 import PdfPage, PdfTextPage

from checker.inputs.reports.documents.glyphs import RULINGS, in_font, is_symbolic, plain
from checker.inputs.reports.documents.model import Line
from checker.inputs.reports.documents.typesetting import WORD_GAP, Piece, typeset

# PDFium's marks for a hyphen that ends a line.
_HYPHENS = str.maketrans("\x02\ufffe", "--", "\r")
_RULINGS = frozenset(map(ord, RULINGS))
_MAX_CHARACTERS = 200_000


class _Run(NamedTuple):
    """What the characters of one text object share."""

    turns: int
    baseline: float
    size: float
    symbolic_font: str
    invisible: bool


def text_of(page: PdfPage) -> str:
    text = page.get_textpage().get_text_range()
    return plain(text.replace("\r\n", "\n").replace("\ufffe", "-").replace("\x02", "-"))


def lines_of(page: PdfPage) -> list[Line]:
    left, bottom, right, top = page.get_bbox()
    width, height = max(right - left, 1), max(top - bottom, 1)
    by_direction = _pieces(page.get_textpage(), left, bottom, right, top)
    lines = []
    for turns, pieces in sorted(by_direction.items(), key=lambda item: -len(item[1])):
        size = (height, width) if turns % 2 else (width, height)
        lines += typeset(pieces, *size, turns=(turns + page.get_rotation() // 90) % 4)
    return lines


def _pieces(
    textpage: PdfTextPage, left: float, bottom: float, right: float, top: float
) -> dict[int, list[Piece]]:
    """By the direction of the text, each measured as if the page were turned to set it upright."""
    handle = textpage.raw
    pieces: dict[int, list[Piece]] = defaultdict(list)
    box = pdfium.FS_RECTF()
    address = ctypes.addressof
    run: _Run | None = None
    piece: Piece | None = None
    current = high_surrogate = 0
    after_space = after_ruling = False
    for index in range(min(textpage.count_chars(), _MAX_CHARACTERS)):
        code = pdfium.FPDFText_GetUnicode(handle, index)
        if code in (32, 160, 9, 10, 13):
            # PDFium invents spaces and line ends around indices: the gaps tell better.
            if not pdfium.FPDFText_IsGenerated(handle, index):
                piece, after_space = None, True
            continue
        if code in _RULINGS:
            piece, after_ruling = None, True
            continue
        if 0xD800 <= code < 0xDC00:
            high_surrogate = code
            continue
        if 0xDC00 <= code < 0xE000 and high_surrogate:
            code = 0x10000 + ((high_surrogate - 0xD800) << 10) + code - 0xDC00
        text_object = pdfium.FPDFText_GetTextObject(handle, index)
        if not text_object or code > 0x10FFFF:
            continue
        if address(text_object.contents) != current:
            current = address(text_object.contents)
            previous, run = run, _run_at(handle, index, text_object, (left, bottom, right, top))
            if run != previous:
                piece = None
        if run is None:
            continue
        text = chr(code)
        if run.symbolic_font:
            text = in_font(text, run.symbolic_font)
        if not 32 < code < 127 and not (text := plain(text.translate(_HYPHENS)).strip()):
            continue
        pdfium.FPDFText_GetLooseCharBox(handle, index, box)
        if run.turns == 0:
            start, end = box.left - left, box.right - left
        elif run.turns == 1:
            start, end = top - box.top, top - box.bottom
        elif run.turns == 2:
            start, end = right - box.right, right - box.left
        else:
            start, end = box.bottom - bottom, box.top - bottom
        if piece and piece.left - 0.01 <= start and -run.size < start - piece.right < WORD_GAP * run.size:
            piece.text += text
            piece.right = end
        else:
            # Invisible text is what a scanner's own OCR laid over the scan.
            piece = Piece(text, start, end, run.baseline, run.size, after_space, run.invisible, after_ruling)
            pieces[run.turns].append(piece)
        after_space = after_ruling = False
    return pieces


def _run_at(
    handle: Any, index: int, text_object: Any, page: tuple[float, float, float, float]
) -> _Run | None:
    """None for slanting text, which is a watermark or part of a drawing."""
    left, bottom, right, top = page
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(handle, index, matrix)
    quarters = math.atan2(-matrix.b, matrix.a) / (math.pi / 2)
    scale = math.hypot(matrix.a, matrix.b)
    size = pdfium.FPDFText_GetFontSize(handle, index)
    if not (scale > 0 and math.isfinite(scale * size) and abs(quarters - round(quarters)) < 0.1):
        return None
    turns = (round(quarters) + (2 if size < 0 else 0)) % 4
    size = abs(size * (matrix.a * matrix.d - matrix.b * matrix.c)) / scale
    if size < 2:
        # A Type 3 font keeps its size in its own matrix.
        box = pdfium.FS_RECTF()
        pdfium.FPDFText_GetLooseCharBox(handle, index, box)
        size = max(box.top - box.bottom, box.right - box.left, size, 0.1)
    x, y = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDFText_GetCharOrigin(handle, index, x, y)
    baseline = (top - y.value, right - x.value, y.value - bottom, x.value - left)[turns]
    name = ctypes.create_string_buffer(128)
    pdfium.FPDFText_GetFontInfo(handle, index, name, len(name), None)
    font = name.value.decode("latin-1")
    invisible = pdfium.FPDFTextObj_GetTextRenderMode(text_object) == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE
    return _Run(
        turns, round(baseline, 1), round(size, 1) or 0.1, font if is_symbolic(font) else "", invisible
    )
