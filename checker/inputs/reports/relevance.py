"""Which pages are worth laying out, judged from their bare text."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

from checker.inputs.reports.documents import Document, Page
from checker.inputs.reports.language.wording import wording_file

_OPENING_PAGES = 4
# In characters: about a dozen pages, and half a page.
_SHORT_DOCUMENT = 40_000
_RUN_OVER = 1500
# A line met this often is a running header, or the heading of a long table of results.
_REPEATS = 12
# Lines with these differ by their numbers from site to site; others are alike whatever their numbers.
_HAZARD = ("latitud", "c*", "t*c", "ag/g")
_DIGITS = re.compile(r"[-\d.,\s]+")
_PAIR_OF_NUMBERS = re.compile(r"^\s*\d[.,]\d+\s+\d+[.,]\d+", re.MULTILINE)


@cache
def _cues() -> tuple[str, ...]:
    return tuple(wording_file("words")["pages_that_matter"])


def matters(text: str) -> bool:
    """Whether the text has a word of the seismic action."""
    lower = text.lower()
    return any(cue in lower for cue in _cues())


def pages_that_matter(document: Document) -> list[Page]:
    if sum(len(page.text) for page in document.pages) <= _SHORT_DOCUMENT:
        return document.pages
    seen: Counter[str] = Counter()
    chosen = []
    pages_since = text_since = 0
    for page in document.pages:
        lines = set(_lines_with_cues(page.text.lower()))
        seen.update(lines)
        has_cue = any(seen[line] <= _REPEATS for line in lines)
        # A block of values may run over onto a page with no label that tells, and a spectrum onto several.
        runs_over = text_since < _RUN_OVER or (pages_since < 6 and _PAIR_OF_NUMBERS.search(page.text[:400]))
        if page.number <= _OPENING_PAGES or has_cue or runs_over:
            chosen.append(page)
        pages_since, text_since = (0, 0) if has_cue else (pages_since + 1, text_since + len(page.text) + 50)
    return chosen


def _lines_with_cues(lower: str) -> Iterator[str]:
    for cue in _cues():
        at = lower.find(cue)
        while at >= 0:
            end = lower.find("\n", at)
            end = len(lower) if end < 0 else end
            line = lower[lower.rfind("\n", 0, at) + 1 : end].strip()
            yield line if any(word in line for word in _HAZARD) else _DIGITS.sub("", line)
            at = lower.find(cue, end)
