"""The text of a Windows metafile. A range pasted from Excel as a picture is one, and keeps its text exactly."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.inputs.reports.documents.glyphs import in_font, plain
from checker.inputs.reports.documents.model import Line
from checker.inputs.reports.documents.typesetting import Piece, typeset

_EMF_SIGNATURE = b" EMF"
_WMF_PLACEABLE = b"\xd7\xcd\xc6\x9a"
_WMF_HEADERS = (b"\x01\x00\x09\x00", b"\x02\x00\x09\x00")
_GLYPH_INDICES, _TWO_WAY_SPACING, _HAS_RECTANGLE = 0x10, 0x2000, 0x06
_FROM_CURRENT_POSITION, _RIGHT, _CENTRE, _BOTTOM, _BASELINE = 1, 2, 6, 8, 24
_MOST_PIECES = 20_000
_MOST_OBJECTS = 4096


class _Font(NamedTuple):
    size: float = 12
    slanted: bool = False
    name: str = ""


@dataclass
class _Canvas:
    font: _Font = field(default_factory=_Font)
    align: int = 0
    position: tuple[float, float] = (0, 0)
    # Scale and offset of x, then of y.
    transform: tuple[float, float, float, float] = (1, 0, 1, 0)
    upwards: bool = False
    pieces: list[Piece] = field(default_factory=list)

    def write(self, x: float, y: float, text: str, advances: tuple[int, ...]) -> None:
        size = self.font.size
        if self.font.slanted or len(self.pieces) > _MOST_PIECES:
            return
        widths = advances if len(advances) == len(text) and any(advances) else (size / 2,) * len(text)
        if self.align & _FROM_CURRENT_POSITION:
            x, y = self.position
            self.position = (x + sum(widths), y)
        x -= sum(widths) * {_RIGHT: 1, _CENTRE: 0.5}.get(self.align & _CENTRE, 0)
        x_scale, x_offset, y_scale, y_offset = self.transform
        size = max(abs(size * y_scale), 1e-3)
        baseline = (y * y_scale + y_offset) * (-1 if self.upwards else 1)
        baseline += size * {_BASELINE: 0, _BOTTOM: -0.2}.get(self.align & _BASELINE, 0.9)
        piece, after_space = None, False
        for letter, width in zip(map(plain, in_font(text, self.font.name)), widths, strict=True):
            left, right = x * x_scale + x_offset, (x + width) * x_scale + x_offset
            x += width
            if not letter.strip():
                piece, after_space = None, True
            elif piece:
                piece.text, piece.right = piece.text + letter, right
            else:
                self.pieces.append(piece := Piece(letter, left, right, baseline, size, after_space))


def is_metafile(data: bytes) -> bool:
    return data[40:44] == _EMF_SIGNATURE or data.startswith((_WMF_PLACEABLE, *_WMF_HEADERS))


def lines_of(data: bytes, top: float, bottom: float) -> list[Line]:
    """Set between these heights of a page. None of it, if the file is damaged: half a table would mislead."""
    canvas = _Canvas()
    try:
        (_play_emf if data[40:44] == _EMF_SIGNATURE else _play_wmf)(data, canvas)
    except struct.error:
        return []
    pieces = [
        one for one in canvas.pieces if abs(one.left) + abs(one.right) + abs(one.baseline) + one.size < 1e12
    ]
    if not pieces:
        return []
    left, upper = min(one.left for one in pieces), min(one.baseline - one.size for one in pieces)
    width = max(max(one.right for one in pieces) - left, 1e-3)
    height = (max(one.baseline + one.size for one in pieces) - upper) / (bottom - top)
    for piece in pieces:
        piece.left, piece.right = piece.left - left, piece.right - left
        piece.baseline += top * height - upper
    return typeset(pieces, width, height)


def _font(height: int, escapement: int, name: str) -> _Font:
    return _Font(abs(height) * (1 if height < 0 else 0.85) or 12, escapement != 0, name.partition("\0")[0])


def _emf_records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at + 8 <= len(data):
        kind, size = struct.unpack_from("<II", data, at)
        if size < 8 or at + size > len(data):
            raise struct.error
        yield kind, data[at : at + size]
        at = len(data) if kind == 14 else at + size


def _play_emf(data: bytes, canvas: _Canvas) -> None:
    fonts: dict[int, _Font] = {}
    saved = []
    for kind, record in _emf_records(data):
        if kind == 82:  # create a font
            handle, height, _, escapement = struct.unpack_from("<Iiii", record, 8)
            fonts[handle] = _font(height, escapement, record[40:104].decode("utf-16-le", "replace"))
        elif kind == 37:  # select an object
            canvas.font = fonts.get(struct.unpack_from("<I", record, 8)[0], canvas.font)
        elif kind == 40:  # delete one
            fonts.pop(struct.unpack_from("<I", record, 8)[0], None)
        elif kind == 22:
            (canvas.align,) = struct.unpack_from("<I", record, 8)
        elif kind == 27:
            canvas.position = struct.unpack_from("<ii", record, 8)
        elif kind == 9:  # the window's extent
            canvas.upwards = struct.unpack_from("<i", record, 12)[0] < 0
        elif kind == 33:
            saved.append((canvas.font, canvas.align, canvas.transform))
        elif kind == 34 and saved:
            canvas.font, canvas.align, canvas.transform = saved.pop()
        elif kind in (35, 36):
            _transform(canvas, record, 4 if kind == 35 else struct.unpack_from("<I", record, 32)[0])
        elif kind in (83, 84):
            x, y, count, start, options, spacing = struct.unpack_from("<iiIII16xI", record, 36)
            wide = kind == 84
            text = record[start : start + count * (1 + wide)].decode(
                "utf-16-le" if wide else "cp1252", "replace"
            )
            has_advances = spacing and not options & _TWO_WAY_SPACING
            if not options & _GLYPH_INDICES:
                canvas.write(
                    x, y, text, struct.unpack_from(f"<{len(text)}i", record, spacing) if has_advances else ()
                )


def _transform(canvas: _Canvas, record: bytes, mode: int) -> None:
    """Modes: 1 resets, 2 and 3 multiply on the left and on the right, 4 sets."""
    x_scale, _, _, y_scale, x_offset, y_offset = struct.unpack_from("<6f", record, 8)
    given = (x_scale, x_offset, y_scale, y_offset)
    if mode in (2, 3):
        a, b = (given, canvas.transform) if mode == 2 else (canvas.transform, given)
        canvas.transform = (a[0] * b[0], a[1] * b[0] + b[1], a[2] * b[2], a[3] * b[2] + b[3])
    else:
        canvas.transform = given if mode == 4 else (1, 0, 1, 0)


def _play_wmf(data: bytes, canvas: _Canvas) -> None:
    objects: dict[int, _Font | None] = {}
    at = 18 + 22 * data.startswith(_WMF_PLACEABLE)
    while True:
        words, kind = struct.unpack_from("<IH", data, at)
        record, at = data[at + 6 : at + 2 * words], at + 2 * words
        if kind == 0 or words < 3 or len(objects) == _MOST_OBJECTS:
            return
        if kind in (
            0x02FB,
            0x02FA,
            0x02FC,
            0x00F7,
            0x01F9,
            0x0142,
            0x06FF,
        ):  # a font, or a pen, brush, palette...
            font = None
            if kind == 0x02FB:
                height, escapement = struct.unpack_from("<h2xh", record)
                font = _font(height, escapement, record[18:].decode("latin-1"))
            objects[next(slot for slot in range(len(objects) + 1) if slot not in objects)] = font
        elif kind == 0x012D:  # select an object
            canvas.font = objects.get(struct.unpack_from("<H", record)[0]) or canvas.font
        elif kind == 0x01F0:  # delete one
            objects.pop(struct.unpack_from("<H", record)[0], None)
        elif kind == 0x012E:
            (canvas.align,) = struct.unpack_from("<H", record)
        elif kind == 0x0214:
            canvas.position = struct.unpack_from("<hh", record)[::-1]
        elif kind == 0x020C:  # the window's extent
            canvas.upwards = struct.unpack_from("<h", record)[0] < 0
        elif kind == 0x0521:
            (count,) = struct.unpack_from("<H", record)
            y, x = struct.unpack_from("<hh", record, 2 + count + count % 2)
            canvas.write(x, y, record[2 : 2 + count].decode("cp1252", "replace"), ())
        elif kind == 0x0A32:
            y, x, count, options = struct.unpack_from("<hhHH", record)
            start = 16 if options & _HAS_RECTANGLE else 8
            rest = record[start + count + count % 2 :]
            advances = struct.unpack_from(f"<{count}h", rest) if len(rest) >= 2 * count else ()
            canvas.write(x, y, record[start : start + count].decode("cp1252", "replace"), advances)
