"""A page and its translation, which have the same headings in the same order."""

import re

from markdown.extensions.toc import slugify  # type: ignore[import-untyped]

# A block of code, or a generated section, is matched only to be passed over.
_HEADING = re.compile(
    r"^```.*?^```$|<!-- generated:.*?<!-- end -->|^(?P<level>#+) (?P<words>[^\n]+)$", re.MULTILINE | re.DOTALL
)


def headings_of(page: str) -> list[tuple[int, str]]:
    return [(len(found["level"]), found["words"]) for found in _HEADING.finditer(page) if found["level"]]


def with_english_anchors(italian: str, english: str) -> str:
    """So that the developers' pages, which are in English only, can link to a section in either language."""
    anchors = (slugify(words, "-") for _, words in headings_of(english))

    def anchored(found: re.Match[str]) -> str:
        if not found["level"]:
            return found[0]
        anchor = next(anchors, "")
        is_needed = anchor and found["level"] != "#" and anchor != slugify(found["words"], "-")
        return f'<a id="{anchor}"></a>\n\n{found[0]}' if is_needed else found[0]

    return _HEADING.sub(anchored, italian)
