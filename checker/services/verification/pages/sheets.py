"""A PDF page as a reader sees it: a picture, and the words on it."""

import ctypes
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pypdfium2.raw as pdfium
from numpy.typing import NDArray
from pypdfium2 import PdfDocument, PdfObject, PdfPage

from checker.services.verification.pages.conventions import FONTS

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in points."""

SCALE = 2.5
"""Pixels a point: enough to tell any two digits of the smallest table apart."""

_A4: Box = (0, 0, 595.28, 841.89)
_CELL_GAP, _RAISED, _LEAST_CONTRAST = 2.5, 2.2, 50
_MOST_LETTERS, _DEEPEST_FORM = 50_000, 8
_PAGE_NUMBER = re.compile(r"(?:Page|Pagina) \d+ (?:of|di) \d+")


class _Letter(NamedTuple):
    character: str
    box: Box
    """As wide as its advance, and as high as its ink."""
    baseline: float
    is_level: bool
    holder: int


class Phrase(NamedTuple):
    """Letters that follow one another on a line: a table's cell, or a line of it."""

    text: str
    box: Box
    baseline: float
    is_level: bool


@dataclass
class Sheet:
    picture: NDArray[np.uint8]
    phrases: list[Phrase]
    frame: Box

    def area(self, box: Box, margin: float = 0) -> tuple[slice, slice]:
        """The pixels of a box, with a margin in points at its sides."""
        left, _, _, top = self.frame
        rows = (top - box[3]) * SCALE - 1, (top - box[1]) * SCALE + 2
        columns = (box[0] - margin - left) * SCALE, (box[2] + margin - left) * SCALE + 1
        return slice(*(max(0, int(edge)) for edge in rows)), slice(*(max(0, int(edge)) for edge in columns))


def is_a4(page: PdfPage) -> bool:
    edges = zip(page.get_bbox(), _A4, strict=True)
    return not page.get_rotation() and all(abs(edge - right) < 0.5 for edge, right in edges)


def whole_sheet(document: PdfDocument, index: int) -> Sheet:
    """With its annotations, which this merges into the open document's page."""
    page = document[index]
    picture, frame = _picture(page, True), page.get_bbox()
    if pdfium.FPDFPage_GetAnnotCount(page):
        pdfium.FPDFPage_Flatten(page, pdfium.FLAT_NORMALDISPLAY)
        page.close()
        page = document[index]
    return Sheet(picture, _phrases(_letters(page)), frame)


def own_sheet(document: PdfDocument, index: int) -> Sheet:
    """Without what other programs have put on it, and without the letters that cannot be seen.

    The page number is the last thing that a dossier draws, and it has no images and few fonts.
    """
    page = document[index]
    letters = list(_letters(page))
    words: dict[int, str] = {}
    for letter in letters:
        words[letter.holder] = words.get(letter.holder, "") + letter.character
    own, is_past_end = set(), False
    for item in page.get_objects(max_depth=_DEEPEST_FORM):
        if item.type == pdfium.FPDF_PAGEOBJ_FORM:
            continue
        if is_past_end or not (item.type == pdfium.FPDF_PAGEOBJ_PATH or _is_in_our_fonts(item)):
            pdfium.FPDFPageObj_SetIsActive(item, False)
        else:
            own.add(address := ctypes.addressof(item.raw.contents))
            is_past_end = bool(_PAGE_NUMBER.fullmatch(words.get(address, "").strip()))
    sheet = Sheet(_picture(page, False), [], page.get_bbox())

    def is_seen(letter: _Letter) -> bool:
        pixels = sheet.picture[sheet.area(letter.box)]
        return pixels.size > 0 and int(pixels.max()) - int(pixels.min()) > _LEAST_CONTRAST

    sheet.phrases = _phrases(
        letter for letter in letters if letter.holder in own and (not letter.character.isalnum() or is_seen(letter))
    )  # fmt: skip
    return sheet


def _is_in_our_fonts(item: PdfObject) -> bool:
    if item.type != pdfium.FPDF_PAGEOBJ_TEXT:
        return False
    name = ctypes.create_string_buffer(256)
    pdfium.FPDFFont_GetBaseFontName(pdfium.FPDFTextObj_GetFont(item), name, len(name))
    return any(font.encode() in name.value for font in FONTS)


def _picture(page: PdfPage, with_annotations: bool) -> NDArray[np.uint8]:
    bitmap = page.render(scale=SCALE, draw_annots=with_annotations, may_draw_forms=False)
    return np.array(bitmap.to_numpy()[:, :, :3])


def _letters(page: PdfPage) -> Iterator[_Letter]:
    text = page.get_textpage()
    loose, matrix = pdfium.FS_RECTF(), pdfium.FS_MATRIX()
    for index in range(min(text.count_chars(), _MOST_LETTERS)):
        code, holder = pdfium.FPDFText_GetUnicode(text, index), pdfium.FPDFText_GetTextObject(text, index)
        if not holder or code > 0x10FFFF or pdfium.FPDFText_IsGenerated(text, index):
            continue
        pdfium.FPDFText_GetLooseCharBox(text, index, loose)
        pdfium.FPDFText_GetMatrix(text, index, matrix)
        x, y = ctypes.c_double(), ctypes.c_double()
        pdfium.FPDFText_GetCharOrigin(text, index, x, y)
        left, bottom, right, top = text.get_charbox(index)
        is_level = abs(matrix.b) < 0.01 * abs(matrix.a)
        box = (loose.left, bottom, loose.right, top) if is_level else (left, bottom, right, top)
        # PDFium has a code of its own for a hyphen that ends a line.
        character = "-" if code in (2, 0xFFFE) else chr(code)
        yield _Letter(character, box, y.value, is_level, ctypes.addressof(holder.contents))


def _phrases(letters: Iterable[_Letter]) -> list[Phrase]:
    groups: list[list[_Letter]] = []
    for letter in letters:
        if groups and _continues(groups[-1], letter):
            groups[-1].append(letter)
        else:
            groups.append([letter])
    inked = ([letter for letter in group if not letter.character.isspace()] for group in groups)
    return [_phrase(group, ink) for group, ink in zip(groups, inked, strict=True) if ink]


def _continues(group: list[_Letter], letter: _Letter) -> bool:
    first, last = group[0], group[-1]
    if not (letter.is_level and last.is_level):
        gaps = (max(letter.box[n] - last.box[n + 2], last.box[n] - letter.box[n + 2]) for n in (0, 1))
        return letter.is_level == last.is_level and (
            letter.holder == last.holder or max(gaps) < 2 * _CELL_GAP
        )
    is_next = last.box[0] - 1 <= letter.box[0] < last.box[2] + _CELL_GAP
    return is_next and abs(letter.baseline - first.baseline) < 2 * _RAISED


def _phrase(group: list[_Letter], ink: list[_Letter]) -> Phrase:
    text, was_raised = "", False
    for letter in group:
        is_raised = letter.is_level and letter.baseline > group[0].baseline + _RAISED
        text += "^" * (is_raised and not was_raised) + letter.character
        was_raised = is_raised
    lefts, bottoms, rights, tops = zip(*(letter.box for letter in ink), strict=True)
    box = min(lefts), min(bottoms), max(rights), max(tops)
    return Phrase(" ".join(text.split()), box, group[0].baseline, group[0].is_level)
