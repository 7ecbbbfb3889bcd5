"""OCR takes seconds a page, so only the pictures likely to matter are read."""

import hashlib
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from checker.inputs.reports.documents.model import Document, Page, Picture
from checker.inputs.reports.documents.pictures import ocr
from checker.inputs.reports.documents.pictures.pasted import Unreadable

OcrMode = Literal["auto", "all", "none"]
Progress = Callable[[int, int], None]
"""Told how many pictures have been looked at, out of how many."""

MOST_READ = 30
MOST_SKIMMED = 100
LONGEST_SCAN_READ_WHOLE = 10

# A page with more text than this is no scan.
_LITTLE_TEXT = 400
_LETTERS_OF_A_CAPTION = 30


@dataclass
class _Candidate:
    document: Document
    page: Page
    picture: Picture
    likely: bool
    """Otherwise it is a page of a long scan or a loose image, and is skimmed first."""
    done: bool = False


def read_pictures(
    documents: Sequence[Document],
    matters: Callable[[str], bool],
    mode: OcrMode = "auto",
    progress: Progress | None = None,
    pages_read: Callable[[Document], list[Page]] = lambda document: document.pages,
) -> None:
    """Adds what they say to their pages, and lists in each document the pages where that was not done.

    Seismic words count only on `pages_read`, which leaves out the tables of results that repeat them.
    """
    candidates = [
        one
        for document in documents
        for one in _candidates(
            document, {page.number for page in pages_read(document) if matters(page.text)}, mode == "all"
        )
    ]
    if candidates and mode != "none" and ocr.is_available():
        if any(document.format != "image" for document in documents) and mode != "all":
            for one in candidates:
                one.likely = one.likely and one.document.format != "image"
        # Pictures in a report come before photographs and scanned forms filed beside it.
        candidates.sort(key=lambda one: (one.document.format == "image", one.picture.is_scan))
        _read(candidates, matters, len(candidates) if mode == "all" else MOST_READ, progress)
    for document in documents:
        unread = {one.page.number for one in candidates if one.document is document and not one.done}
        document.unread_pages = tuple(sorted(unread))


def _candidates(document: Document, seismic: set[int], everything: bool) -> list[_Candidate]:
    pages = document.pages
    # Without one seismic word, the text may be garbled, or only the frame around pictures.
    searching = everything or not seismic
    found: list[_Candidate] = []
    near = False
    for page in pages:
        little_text = len(page.text) < _LITTLE_TEXT
        # Sheets pasted one after another stay near the words that introduced them.
        follows = near and little_text
        near = follows or not seismic.isdisjoint(range(page.number - 1, page.number + 2))
        if near or little_text or searching:
            found += (
                _Candidate(document, page, picture, likely=near or everything)
                for picture in page.pictures()
                if near or everything or picture.is_scan or (searching and little_text)
            )
    if document.format == "pdf" and not everything:
        margins = Counter(
            one.picture.box for one in found if one.picture.box[3] < 0.2 or one.picture.box[1] > 0.85
        )
        found = [one for one in found if margins[one.picture.box] < 2]  # not the letterhead
    if searching and len(found) <= LONGEST_SCAN_READ_WHOLE:
        for one in found:
            one.likely = True
    elif searching and found:
        found[0].likely = True  # the title page
    return found


def _read(
    candidates: list[_Candidate], matters: Callable[[str], bool], most: int, progress: Progress | None
) -> None:
    seen: set[bytes] = set()
    skimmed = 0

    def read(one: _Candidate) -> bool:
        """Whether it turned out to matter."""
        if one.done or len(seen) >= most:
            return False
        image = one.picture.image()
        if (digest := hashlib.sha256(image).digest()) in seen:
            one.done = True
            return False
        seen.add(digest)
        lines = ocr.read(image, one.picture.box)
        one.page.add(lines)
        one.done = True
        return matters("\n".join(line.text for line in lines))

    after_seismic = False
    for at, one in enumerate(candidates):
        if progress:
            progress(at, len(candidates))
        before = candidates[at - 1] if at and candidates[at - 1].document is one.document else None
        try:
            if one.likely or (after_seismic and before):
                after_seismic = read(one)
            elif (skimmed := skimmed + 1) <= MOST_SKIMMED and len(seen) < most:
                sample = ocr.skim(one.picture.image())
                after_seismic = matters(sample) and read(one)
                one.done = one.done or (len(sample) < _LETTERS_OF_A_CAPTION and not matters(sample))
                if after_seismic and before:
                    read(before)
        except Unreadable:
            after_seismic = False
    if progress:
        progress(len(candidates), len(candidates))
