"""Pictures that come as files of their own: pasted into a document, or filed as they are."""

import io
import warnings
from functools import partial
from typing import TYPE_CHECKING

from checker.inputs.reports.documents import refusals
from checker.inputs.reports.documents.limits import MAX_PAGES, MAX_PIXELS
from checker.inputs.reports.documents.model import WHOLE_PAGE, Page, Picture

if TYPE_CHECKING:
    from PIL.Image import Image

_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "DIB", "GIF", "WEBP", "PPM")
_LEAST_WIDTH, _LEAST_HEIGHT = 300, 60


class Unreadable(Exception):
    """A picture that is damaged, enormous, or in a format that is not read."""


def pasted_pictures(placed: list[tuple[bytes, float, float]]) -> list[Picture]:
    """Those large enough to hold a table, out of pictures with their top and bottom on the page."""
    pictures = []
    for data, top, bottom in placed:
        try:
            image = _opened(data)
        except Unreadable:
            continue
        # The plots of a chapter that this program wrote state nothing that its tables do not.
        is_own_plot = image.info.get("Software") == "ntc-checker"
        if image.width >= _LEAST_WIDTH and image.height >= _LEAST_HEIGHT and not is_own_plot:
            pictures.append(Picture((0, top, 1, bottom), partial(bytes, data)))
    return pictures


def image_pages(data: bytes, name: str) -> list[Page]:
    """A TIFF may have many."""
    try:
        image = _opened(data)
        count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    except Exception:  # Pillow's decoders raise what they like
        raise refusals.damaged(name) from None
    if count > MAX_PAGES:
        raise refusals.too_many_pages(name)
    return [Page(frame + 1, "", list, partial(_scan, data, frame)) for frame in range(count)]


def pixels_of(data: bytes, frame: int = 0) -> "Image":
    """Upright, on white."""
    from PIL import Image, ImageOps

    image = _opened(data)
    try:
        image.seek(frame)
        shown = ImageOps.exif_transpose(image).convert("RGBA")
    except Exception:
        raise Unreadable from None
    return Image.alpha_composite(Image.new("RGBA", shown.size, "white"), shown).convert("RGB")


def _scan(data: bytes, frame: int) -> list[Picture]:
    def image() -> bytes:
        pixels_of(data, frame).save(file := io.BytesIO(), "PPM")
        return file.getvalue()

    return [Picture(WHOLE_PAGE, image, is_scan=True)]


def _opened(data: bytes) -> "Image":
    from PIL import Image

    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(data), formats=_FORMATS)
    except Exception:
        raise Unreadable from None
    if image.width * image.height > MAX_PIXELS:
        raise Unreadable
    return image
