"""The objects of a PDF: its attachments, annotations and scripts, and which pages are untouched."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pypdf import PdfReader
from pypdf.generic import DictionaryObject, StreamObject

from checker.inputs.tables.decoding import too_big
from checker.support.errors import InputError, refusal

# What decides how a page looks, apart from its annotations.
_APPEARANCE = ("/Contents", "/Resources", "/Group", "/UserUnit")
_NOT_APPEARANCE = {"/Length", "/Filter", "/DecodeParms", "/ProcSet"}
_HIDDEN, _NOT_ON_SCREEN = 2, 32
_MOST_ATTACHMENTS = 1000

logging.getLogger("pypdf").addHandler(logging.NullHandler())


class Annotation(NamedTuple):
    box: tuple[float, float, float, float]
    words: str
    has_fixed_look: bool
    """Whether every viewer draws it alike, on screen and on paper."""


@dataclass
class Structure:
    """Pages are counted from 0."""

    has_program: bool
    expected_count: int
    has_signature: bool = False
    annotations: dict[int, list[Annotation]] = field(default_factory=dict)
    """Of every page."""
    untouched: set[int] = field(default_factory=set)


def unreadable(name: str) -> InputError:
    return refusal(
        "cannot be read as a PDF: it is damaged, protected by a password or too large. Ask for the original.",
        "non è leggibile come PDF: è danneggiato, protetto da password o troppo grande. Richiedere l'originale.",
        file=name,
    )


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # pypdf raises errors of every kind on a malformed file.
        raise unreadable(name) from None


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


def structure_of(content: bytes, name: str, expected: bytes | None = None) -> Structure:
    """A page is untouched if it has the objects of the `expected` one, and no annotation that shows."""
    with _reading(name):
        reader = PdfReader(io.BytesIO(content))
        model = PdfReader(io.BytesIO(expected)).pages if expected else []
        structure = Structure(_has_program(reader.root_object), len(model))
        compared: dict[tuple[int, int], bool] = {}
        for index, page in enumerate(reader.pages):
            listed = [found for item in _direct(page.get("/Annots")) or () if (found := _direct(item))]
            structure.has_signature |= any(map(_is_signature, listed))
            structure.annotations[index] = [found for item in listed if (found := _annotation(item))]
            if index < len(model) and not structure.annotations[index]:
                frames = [[*p.mediabox, *p.cropbox, p.rotation] for p in (page, model[index])]
                looks = [[p.get(key) for key in _APPEARANCE] for p in (page, model[index])]
                if _same(frames[0], frames[1], compared) and _same(looks[0], looks[1], compared):
                    structure.untouched.add(index)
        return structure


def _direct(value: object) -> Any:
    return value.get_object() if hasattr(value, "get_object") else value


def _same(found: object, expected: object, compared: dict[tuple[int, int], bool]) -> bool:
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


def _is_signature(annotation: DictionaryObject) -> bool:
    holder = annotation if "/FT" in annotation else _direct(annotation.get("/Parent")) or {}
    return bool(_direct(annotation.get("/Subtype")) == "/Widget" and _direct(holder.get("/FT")) == "/Sig")


def _annotation(item: DictionaryObject) -> Annotation | None:
    """None for one that takes no room on the page."""
    edges = [float(_direct(edge)) for edge in _direct(item.get("/Rect")) or (0,) * 4]
    (left, right), (bottom, top) = sorted(edges[::2]), sorted(edges[1::2])
    kind = _direct(item.get("/Subtype"))
    if kind == "/Popup" or left == right or bottom == top:
        return None
    signer = (_direct(item.get("/V")) or {}).get("/Name") if _is_signature(item) else None
    has_fixed_look = (
        isinstance(_direct((_direct(item.get("/AP")) or {}).get("/N")), StreamObject)
        and not int(_direct(item.get("/F")) or 0) & (_HIDDEN | _NOT_ON_SCREEN)
        and "/OC" not in item
        and (kind != "/Widget" or _is_signature(item))
    )
    words = " ".join(str(_direct(item.get("/Contents") or signer or "")).split())
    return Annotation((left, bottom, right, top), words, has_fixed_look)


def _has_program(root: DictionaryObject) -> bool:
    """Scripts and XFA forms can show something other than the pages."""
    names, form, opening = (_direct(root.get(key)) or {} for key in ("/Names", "/AcroForm", "/OpenAction"))
    return "/JavaScript" in names or "/XFA" in form or "/JS" in opening
