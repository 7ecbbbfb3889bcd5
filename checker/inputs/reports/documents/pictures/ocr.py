"""The lines of text in a picture, by rapidocr."""

import math
import re
import statistics
import threading
import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from checker.inputs.reports.documents.glyphs import plain
from checker.inputs.reports.documents.model import Box, Line, turned
from checker.inputs.reports.documents.pictures.pasted import pixels_of
from checker.inputs.reports.documents.typesetting import Piece, typeset

_LONGEST_SIDE = 2000
_SKIM_SIDE = 900
_SURE = 0.85
_MODELS = {"Det": "*_det_*.onnx", "Rec": "*_rec_*.onnx"}
_NUMBER = re.compile(r"-?\d+[.,]\d+")
_ROMAN = re.compile(r"\b(?:I[Il]{1,2}|l[Il]?I|lV)\b")
# Full-width forms and Roman numerals of one character, from the model's Chinese.
_EASTERN = re.compile("[\u2160-\u216b\u3000\uff01-\uff5e]")

_lock = threading.Lock()


def is_available() -> bool:
    return _engine() is not None


@cache
def _engine() -> Any:
    """Given the models that came in its wheel by their paths, rapidocr has no occasion to download any."""
    spec = find_spec("rapidocr")
    if spec is None or spec.origin is None:
        return None
    folder = Path(spec.origin).parent / "models"
    models = {
        f"{task}.model_path": max(map(str, folder.glob(name)), default="") for task, name in _MODELS.items()
    }
    if not all(models.values()):
        return None
    try:
        import onnxruntime
        from rapidocr import RapidOCR
    except (ImportError, OSError):  # as when a system library that OpenCV needs is missing
        return None
    onnxruntime.disable_telemetry_events()
    return RapidOCR(params={"Global.log_level": "critical", "Global.use_cls": False, **models})


def read(image: bytes, box: Box) -> list[Line]:
    """With the positions that they have when the picture fills `box`."""
    pixels = pixels_of(image)
    pixels.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    turns, found = 0, _recognised(pixels)
    upright = sum(_is_level(corners) for corners, text, _ in found if len(text) > 3)
    sideways = upright < sum(len(text) > 3 for _, text, _ in found) / 2
    if sideways or (len(found) > 5 and _certainty(found) < _SURE):
        for tried in (1, 3) if sideways else (2,):
            again = _recognised(pixels.rotate(90 * tried, expand=True))
            if (sideways and not turns) or _certainty(again) > _certainty(found):
                turns, found = tried, again
            if _certainty(found) > 0.95:
                break
    width, height = pixels.size[::-1] if turns % 2 else pixels.size
    left, top, right, bottom = turned(box, -turns)
    page_width, page_height = width / (right - left), height / (bottom - top)
    pieces = _pieces(found, left * page_width, top * page_height)
    return typeset(pieces, page_width, page_height, turns)


def skim(image: bytes) -> str:
    """The start of every other line, in under half the time: enough to tell what a page is about."""
    pixels = pixels_of(image)
    small = pixels.copy()
    small.thumbnail((_SKIM_SIDE, _SKIM_SIDE))
    scale = pixels.width / small.width
    texts: list[str] = []
    with _lock:
        boxes = _engine()(small, use_det=True, use_rec=False, return_word_box=False).boxes
        for corners in [] if boxes is None else boxes[:: max(2, len(boxes) // 25)]:
            (left, top), (right, bottom) = corners.min(axis=0) * scale, corners.max(axis=0) * scale
            crop = pixels.crop((left, top, min(right, left + 25 * (bottom - top)), bottom))
            texts += _engine()(crop, use_det=False, use_rec=True, return_word_box=False).txts or ()
    return "\n".join(texts)


_Found = list[tuple[Any, str, float]]


def _recognised(pixels: Any) -> _Found:
    """The corners (clockwise from the top left), text and score of each run of words."""
    with _lock:
        result = _engine()(pixels, use_det=True, use_rec=True, return_word_box=False)
    if not getattr(result, "txts", None):
        return []
    return list(zip(result.boxes.tolist(), result.txts, result.scores, strict=True))


def _is_level(corners: Any) -> bool:
    return math.dist(corners[0], corners[1]) > math.dist(corners[1], corners[2])


def _certainty(found: _Found) -> float:
    return statistics.fmean(score for _, _, score in found) if found else 0


def _pieces(found: _Found, left: float, top: float) -> list[Piece]:
    level = [(corners, text) for corners, text, _ in found if len(text) <= 3 or _is_level(corners)]
    if not level:
        return []
    # A scan is never quite straight: its long lines tell by how much.
    slopes = [
        (b[1] - a[1]) / (b[0] - a[0]) for (a, b, _, d), _ in level if b[0] - a[0] > 8 * (d[1] - a[1]) > 0
    ]
    slope = statistics.median(slopes) if slopes else 0
    size = 0.8 * statistics.median(math.dist(corners[1], corners[2]) for corners, _ in level)
    centre = statistics.fmean(corners[0][0] for corners, _ in level)
    pieces = []
    for corners, read_text in level:
        xs, ys = zip(*corners, strict=True)
        baseline = top + statistics.fmean(ys) - slope * (statistics.fmean(xs) - centre) + 0.3 * size
        text = _tidied(read_text)
        start, length = left + min(xs) + 0.15 * size, max(max(xs) - min(xs) - 0.3 * size, 1)
        unit = length / max(len(text), 1)
        # Boxes are drawn wide, which hides the gaps of a table; but a number found by itself is a cell.
        alone = _NUMBER.fullmatch(text) is not None
        for word in re.finditer(r"\S+", text):
            # Far enough from the next to stay a word, and near enough to stay in its cell.
            end = min((word.end() + 1) * unit - min(unit, 0.4 * size), length)
            edges = start + word.start() * unit, start + end
            pieces.append(
                Piece(word[0], *edges, baseline, size, after_space=True, ocr=True, after_ruling=alone)
            )
    return pieces


def _tidied(text: str) -> str:
    """Only shapes that look the same are mended; a number is never touched."""
    text = _EASTERN.sub(lambda match: unicodedata.normalize("NFKC", match[0]), plain(text))
    text = _ROMAN.sub(lambda match: match[0] if match[0] == "Il" else match[0].replace("l", "I"), text)
    return " ".join(re.sub("[{}]", "", text).split())
