"""Lines and cells from pieces of text scattered on a page, as a PDF or OCR gives them."""

from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass

from checker.inputs.reports.documents.glyphs import raised
from checker.inputs.reports.documents.model import Cell, Line, Word, cell_of

# All in ems.
WORD_GAP = 0.17
_CELL_GAP = 0.85
_FIGURES_GAP = 0.25  # between the numbers of a tight table
_SAME_BASELINE = 0.4
_FARTHEST_INDEX = 0.7

_LONGEST_ROW = 200


@dataclass(slots=True)
class Piece:
    """Characters with no space between them, of one size and on one baseline. Lengths are from the top left."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    after_space: bool = False
    ocr: bool = False
    after_ruling: bool = False


@dataclass(slots=True)
class _Row:
    baseline: float
    size: float
    pieces: list[Piece]


def typeset(pieces: list[Piece], width: float, height: float, turns: int = 0) -> list[Line]:
    return [
        Line(
            tuple(_cells(row, width)),
            (row.baseline - 0.85 * row.size) / height,
            (row.baseline + 0.25 * row.size) / height,
            ocr=any(piece.ocr for piece in row.pieces),
            turns=turns,
        )
        for row in _rows(pieces)
    ]


def _rows(pieces: list[Piece]) -> list[_Row]:
    """Larger text founds the rows, so that indices find theirs already there."""
    rows: list[_Row] = []
    baselines: list[float] = []
    body = Counter(round(piece.size) for piece in pieces).most_common(1)[0][0] if pieces else 0
    # Titles and watermarks come last, or they would gather the lines beside them into one.
    for piece in sorted(pieces, key=lambda one: (one.size > 1.7 * body, -round(one.size), one.left)):
        at = bisect_left(baselines, piece.baseline)
        near = [row for row in rows[max(at - 2, 0) : at + 2] if _belongs(piece, row)]
        if near:
            min(near, key=lambda row: abs(row.baseline - piece.baseline)).pieces.append(piece)
        else:
            rows.insert(at, _Row(piece.baseline, piece.size, [piece]))
            baselines.insert(at, piece.baseline)
    return rows


def _belongs(piece: Piece, row: _Row) -> bool:
    drop = piece.baseline - row.baseline
    if abs(drop) <= _SAME_BASELINE * min(piece.size, row.size):
        return True
    if piece.size > 0.92 * row.size or abs(drop) > _FARTHEST_INDEX * row.size:
        return False
    # An index follows its symbol closely, in a gap of its own row; the next row has words there.
    others = row.pieces[-_LONGEST_ROW:]
    slack = 0.25 * row.size
    return any(-row.size < piece.left - other.right < 0.5 * row.size for other in others) and not any(
        min(piece.right, other.right) - max(piece.left, other.left) > slack and other.size > piece.size
        for other in others
    )


def _cells(row: _Row, width: float) -> list[Cell]:
    runs: list[list[Word]] = []
    last: Piece | None = None
    right = 0.0
    for piece in sorted(row.pieces, key=lambda one: one.left):
        em = max(piece.size, last.size) if last else piece.size
        if last and piece.text == last.text and piece.left - last.left < 0.12 * em:
            continue  # printed twice, for bold or a shadow
        gap = piece.left - right
        overprinted = last is not None and gap < -0.6 * em and min(piece.size, last.size) > 0.9 * em
        figures = last is not None and last.text[-1].isdigit() and piece.text[0].isdigit()
        widest = _FIGURES_GAP if figures and not piece.after_space else _CELL_GAP
        if last is None or gap > widest * em or overprinted or piece.after_ruling:
            runs.append([])
        if last and runs[-1] and gap < (0.02 if piece.after_space else WORD_GAP) * em:
            word = runs[-1].pop()
            is_raised = piece.baseline < last.baseline - 0.2 * em and piece.size < 0.9 * last.size
            text = raised(piece.text, word.text) if is_raised else piece.text
            runs[-1].append(Word(word.text + text, word.left, max(word.right, piece.right / width)))
        else:
            runs[-1].append(Word(piece.text, piece.left / width, piece.right / width))
        right = max(right, piece.right) if last else piece.right
        last = piece
    return [cell_of(words) for words in runs]
