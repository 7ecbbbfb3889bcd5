"""The attachments of a PDF, and its pages against those that they should be."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from pypdf import PdfReader
from pypdf.generic import StreamObject

from checker.inputs.tables.decoding import too_big
from checker.support.errors import InputError, refusal

# What decides how a page looks, apart from its annotations.
_APPEARANCE = ("/Contents", "/Resources", "/Group", "/UserUnit")
_NOT_APPEARANCE = {"/Length", "/Filter", "/DecodeParms", "/ProcSet"}
# A signature's stamp is some 8 cm by 3; one much larger can stand in for the page.
_LARGEST_STAMPS = 0.1
_MOST_ATTACHMENTS = 1000

logging.getLogger("pypdf").addHandler(logging.NullHandler())


@dataclass
class Pages:
    """Page numbers start at 1."""

    count: int
    expected_count: int
    changed: list[int] = field(default_factory=list)
    annotated: list[int] = field(default_factory=list)
    stamped: list[int] = field(default_factory=list)
    has_signature: bool = False
    has_program: bool = False


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # pypdf raises errors of every kind on a malformed file.
        raise refusal(
            "cannot be read as a PDF: it is damaged, protected by a password or too large. Ask for the original.",
            "non è leggibile come PDF: è danneggiato, protetto da password o troppo grande. Richiedere l'originale.",
            file=name,
        ) from None


def attachments(content: bytes, name: str, most_bytes: int) -> list[tuple[str, bytes]]:
    """pypdf bounds what one stream may expand to; `most_bytes` bounds them all."""
    found, size = [], 0
    with _reading(name):
        for attachment in PdfReader(io.BytesIO(content)).attachment_list:
            found.append((str(attachment.name), data := attachment.content))
            size += len(data)
            if size > most_bytes or len(found) > _MOST_ATTACHMENTS:
                raise too_big(name, most_bytes)
    return found


def compare_pages(content: bytes, expected: bytes, name: str) -> Pages:
    with _reading(name):
        reader, model = PdfReader(io.BytesIO(content)), PdfReader(io.BytesIO(expected))
        pages = Pages(len(reader.pages), len(model.pages), has_program=_has_program(reader.root_object))
        compared: dict[tuple[int, int], bool] = {}
        for number, (page, right) in enumerate(zip(reader.pages, model.pages, strict=False), 1):
            frames = [[*p.mediabox, *p.cropbox, p.rotation] for p in (page, right)]
            if not (
                _same(frames[0], frames[1], compared)
                and all(_same(page.get(k), right.get(k), compared) for k in _APPEARANCE)
            ):
                pages.changed.append(number)
            annotations = [_direct(annotation) for annotation in _direct(page.get("/Annots")) or ()]
            signatures = [annotation for annotation in annotations if _is_signature(annotation)]
            covered = sum(map(_area, signatures)) / float(right.mediabox.width * right.mediabox.height)
            pages.has_signature |= bool(signatures)
            if len(signatures) < len(annotations) or covered > _LARGEST_STAMPS:
                pages.annotated.append(number)
            elif covered:
                pages.stamped.append(number)
        return pages


def _direct(value: Any) -> Any:
    return value.get_object() if hasattr(value, "get_object") else value


def _same(found: Any, expected: Any, compared: dict[tuple[int, int], bool]) -> bool:
    """Follows the expected object, so that the work is bounded whatever the file holds."""
    found, expected = _direct(found), _direct(expected)
    if isinstance(expected, list):
        return (
            isinstance(found, list)
            and len(found) == len(expected)
            and all(_same(a, b, compared) for a, b in zip(found, expected, strict=True))
        )
    if isinstance(expected, int | float) and isinstance(found, int | float):
        # A program that saves the file again may round its numbers.
        return abs(found - expected) <= 1e-5 * max(1, abs(expected))
    if not isinstance(expected, dict):
        return bool(found == expected)
    if not isinstance(found, dict):
        return False
    pair = id(found), id(expected)
    if pair not in compared:
        keys = expected.keys() - _NOT_APPEARANCE
        compared[pair] = (
            found.keys() - _NOT_APPEARANCE == keys
            and _data(found) == _data(expected)
            and all(_same(found[key], expected[key], compared) for key in keys)
        )
    return compared[pair]


def _data(value: object) -> bytes | None:
    return value.get_data() if isinstance(value, StreamObject) else None


def _is_signature(annotation: Any) -> bool:
    holder = annotation if "/FT" in annotation else _direct(annotation.get("/Parent")) or {}
    return bool(_direct(annotation.get("/Subtype")) == "/Widget" and _direct(holder.get("/FT")) == "/Sig")


def _area(annotation: Any) -> float:
    left, bottom, right, top = (float(_direct(edge)) for edge in _direct(annotation.get("/Rect")) or (0,) * 4)
    return abs((right - left) * (top - bottom))


def _has_program(root: Any) -> bool:
    """Scripts and XFA forms can show something other than the pages."""
    names, form, opening = (_direct(root.get(key)) or {} for key in ("/Names", "/AcroForm", "/OpenAction"))
    return "/JavaScript" in names or "/XFA" in form or "/JS" in opening
