"""Where a PDF page has pictures, and a part of a page as pixels."""

import re
from itertools import islice

import pypdfium2.raw as pdfium
from pypdfium2 import PdfObject, PdfPage

from checker.inputs.reports.documents.model import WHOLE_PAGE, Box, turned

# As fractions of the page.
_LEAST_WIDTH, _LEAST_HEIGHT = 0.2, 0.035
_SCAN_AREA = 0.6
_TOUCHING = 0.004
# A scan may carry a stamp or a signature's notice as text; a picture under more text than this is a background.
_MOST_LETTERS_OVER_A_PICTURE = 300
_PATHS_OF_OUTLINED_TEXT = 300
_MOST_PICTURES = 2000
_ORDINARY = re.compile(r"[0-9a-zA-Zà-ùͰ-Ͽ\u2500-\u257f.,;:=+*/()\[\]|_'’%°-]")


def pictures_of(page: PdfPage) -> list[tuple[Box, bool]]:
    """Each with whether it is the whole page: a scan, or text that is drawn but cannot be extracted."""
    textpage = page.get_textpage()
    letters = "".join(textpage.get_text_range().split())
    if len(letters) > 100 and len(_ORDINARY.findall(letters)) < 0.6 * len(letters):
        return [(WHOLE_PAGE, True)]
    paths = page.get_objects([pdfium.FPDF_PAGEOBJ_PATH])
    if len(letters) < 20 and any(islice(paths, _PATHS_OF_OUTLINED_TEXT, None)):
        return [(WHOLE_PAGE, True)]
    # Several times faster than `get_objects`, and most pages end here.
    kinds = {
        pdfium.FPDFPageObj_GetType(pdfium.FPDFPage_GetObject(page.raw, at))
        for at in range(pdfium.FPDFPage_CountObjects(page.raw))
    }
    if kinds.isdisjoint((pdfium.FPDF_PAGEOBJ_IMAGE, pdfium.FPDF_PAGEOBJ_FORM)):
        return []
    images = islice(page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]), _MOST_PICTURES)
    boxes = [_shown(page, _bounds(image)) for image in images]
    pictures = []
    for box in _joined(boxes):
        width, height = box[2] - box[0], box[3] - box[1]
        if width < _LEAST_WIDTH or height < _LEAST_HEIGHT:
            continue
        if (
            len("".join(textpage.get_text_bounded(*_in_points(page, box)).split()))
            <= _MOST_LETTERS_OVER_A_PICTURE
        ):
            pictures.append((box, width * height > _SCAN_AREA))
    return pictures


def render(page: PdfPage, box: Box, longest_side: int, with_text: bool) -> bytes:
    """As a PPM file. Without its text, a picture is not read twice where words are laid over it."""
    if not with_text:
        for text in page.get_objects([pdfium.FPDF_PAGEOBJ_TEXT]):
            pdfium.FPDFPageObj_SetIsActive(text.raw, False)
    width, height = page.get_size()
    left, top, right, bottom = box
    bitmap = page.render(
        scale=longest_side / max((right - left) * width, (bottom - top) * height, 1),
        crop=(left * width, (1 - bottom) * height, (1 - right) * width, top * height),
        rev_byteorder=True,
        force_bitmap_format=pdfium.FPDFBitmap_BGR,
    )
    pixels = bytes(bitmap.buffer)
    rows = (pixels[at : at + 3 * bitmap.width] for at in range(0, len(pixels), bitmap.stride))
    page.close()
    return b"P6 %d %d 255\n" % (bitmap.width, bitmap.height) + b"".join(rows)


def _bounds(drawn: PdfObject) -> Box:
    """Left, bottom, right and top in the page's points, through any forms that hold it."""
    bounds: Box = drawn.get_bounds()
    while drawn := drawn.container:
        bounds = drawn.get_matrix().on_rect(*bounds)
    return bounds


def _shown(page: PdfPage, bounds: Box) -> Box:
    x0, y0, x1, y1 = page.get_bbox()
    width, height = max(x1 - x0, 1), max(y1 - y0, 1)
    box = (
        (bounds[0] - x0) / width,
        (y1 - bounds[3]) / height,
        (bounds[2] - x0) / width,
        (y1 - bounds[1]) / height,
    )
    left, top, right, bottom = turned(box, page.get_rotation() // 90)
    return max(left, 0), max(top, 0), min(right, 1), min(bottom, 1)


def _in_points(page: PdfPage, box: Box) -> Box:
    x0, y0, x1, y1 = page.get_bbox()
    left, top, right, bottom = turned(box, -page.get_rotation() // 90)
    return x0 + left * (x1 - x0), y1 - bottom * (y1 - y0), x0 + right * (x1 - x0), y1 - top * (y1 - y0)


def _joined(boxes: list[Box]) -> list[Box]:
    """Printer drivers cut a picture into strips."""
    joined: list[Box] = []
    for box in sorted(boxes, key=lambda one: one[1]):
        for other in [other for other in joined if _touch(box, other)]:
            joined.remove(other)
            box = (min(box[0], other[0]), min(box[1], other[1]), max(box[2], other[2]), max(box[3], other[3]))
        joined.append(box)
    return joined


def _touch(one: Box, other: Box) -> bool:
    return all(a[at] - b[at + 2] < _TOUCHING for a, b in ((one, other), (other, one)) for at in (0, 1))
