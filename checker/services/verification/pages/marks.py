"""What has been put on a page, and whether it lies over our content."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.services.verification.pages.sheets import Box, Phrase, Sheet
from checker.services.verification.pdf_file import Annotation

_SHADE, _OF_CONTRAST, _PAPER = 24, 0.4, 250
_SAME_PLACE = 1.0
# A digit or a word set this close to ours would be read with it.
_MARGIN = 4.0


class Marks(NamedTuple):
    is_over_content: bool
    covered: list[str]
    """Our words that were changed or covered."""
    over: list[str]
    """The words that stand there now."""
    is_stamped: bool
    beside: list[str]
    """The words added on blank paper."""


def marks_on(ours: Sheet, found: Sheet, annotations: Sequence[Annotation]) -> Marks:
    changed = _changed(ours.picture, found.picture)
    # Viewers differ in how they draw an annotation that has no fixed look, so all of its box counts.
    added = [(note.words, note.box, not note.has_fixed_look) for note in annotations]
    added += [(phrase.text, phrase.box, True) for phrase in _absent_from(ours.phrases, found.phrases)]
    taken = [box for _, box, is_solid in added if is_solid]
    for box in (*taken, *(phrase.box for phrase in _absent_from(found.phrases, ours.phrases))):
        changed[ours.area(box)] = True
    content = np.asarray(ours.picture.min(axis=2) < _PAPER) if changed.any() else np.zeros_like(changed)
    for phrase in ours.phrases:
        content[ours.area(phrase.box, _MARGIN)] = True
    clash = changed & content

    def words(places: Iterable[tuple[str, Box]], is_clashing: bool) -> list[str]:
        texts = (text for text, box in places if clash[ours.area(box, _MARGIN)].any() == is_clashing)
        return list(dict.fromkeys(filter(None, texts)))

    new = [(text, box) for text, box, _ in added]
    covered = words(((phrase.text, phrase.box) for phrase in ours.phrases), True)
    is_over, beside = bool(clash.any()), words(new, False)
    return Marks(is_over, covered, words(new, True), bool(beside or (changed.any() and not is_over)), beside)


def _absent_from(known: Sequence[Phrase], phrases: Sequence[Phrase]) -> list[Phrase]:
    places: dict[str, list[Box]] = {}
    for phrase in known:
        places.setdefault(phrase.text, []).append(phrase.box)
    return [
        phrase
        for phrase in phrases
        if not any(
            abs(box[0] - phrase.box[0]) + abs(box[1] - phrase.box[1]) < _SAME_PLACE
            for box in places.get(phrase.text, ())
        )
    ]


def _changed(first: NDArray[np.uint8], second: NDArray[np.uint8]) -> NDArray[np.bool_]:
    """The pixels that no shift by one pixel explains: a program that saves a PDF again rounds its numbers."""
    changed = np.zeros(first.shape[:2], bool)
    if np.array_equal(first, second):
        return changed
    height, width = (min(sizes) for sizes in zip(first.shape[:2], second.shape[:2], strict=True))
    first, second = first[:height, :width], second[:height, :width]
    rows, columns = np.nonzero((np.maximum(first, second) - np.minimum(first, second) > _SHADE).any(axis=2))
    for one, other in ((first, second), (second, first)):
        around = np.stack(
            [
                other[np.clip(rows + down, 0, height - 1), np.clip(columns + across, 0, width - 1)]
                for down in (-1, 0, 1)
                for across in (-1, 0, 1)
            ]
        )
        darkest, lightest = around.min(axis=0), around.max(axis=0)
        # A thin stroke is darker where it falls on one pixel than where it falls on two.
        slack = _SHADE + _OF_CONTRAST * (lightest - darkest)
        is_new = (one[rows, columns] < darkest - slack) | (one[rows, columns] > lightest + slack)
        changed[rows, columns] |= is_new.any(axis=1)
    return changed
