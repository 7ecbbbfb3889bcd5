"""Which pages are worth laying out, judged from their bare text."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

from checker.inputs.reports.documents import Document, Page
from checker.inputs.reports.language.wording import wording_file

_OPENING_PAGES = 4
_SHORT_DOCUMENT = 12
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
    if len(document.pages) <= _SHORT_DOCUMENT:
        return document.pages
    seen: Counter[str] = Counter()
    chosen = []
    since_cue = 0
    for page in document.pages:
        lines = set(_lines_with_cues(page.text.lower()))
        seen.update(lines)
        since_cue = 0 if any(seen[line] <= _REPEATS for line in lines) else since_cue + 1
        # A block of values may run over onto a page with no label that tells, and a spectrum onto several.
        runs_over = since_cue == 1 or (since_cue < 6 and _PAIR_OF_NUMBERS.search(page.text[:400]))
        if page.number <= _OPENING_PAGES or since_cue == 0 or runs_over:
            chosen.append(page)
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
