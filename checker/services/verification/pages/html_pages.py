"""The text of an HTML dossier: against the file that it should be, or read row by row."""

import hashlib
import re
from difflib import SequenceMatcher
from html import unescape
from html.parser import HTMLParser
from itertools import zip_longest

from checker.services.verification.differences import Difference
from checker.services.verification.pages.conventions import HTML_STYLES
from checker.services.verification.pages.report import PageCheck, Row, Visible

_TAG = re.compile(r"(?:<[^<>]*>)+")
_LONGEST_LINE, _AROUND = 20_000, 4
_ROWS = {"tr", "p", "li", "h1", "h2", "h3", "figcaption", "header", "div"}
_CELLS = {"td", "th", "strong"}
_TAGS = {
    *("html", "head", "meta", "title", "style", "body", "footer", "a", "br", "hr", "span", "sub", "sup", "ul"),
    *("table", "colgroup", "col", "thead", "tbody", "figure", *_ROWS, *_CELLS),
}  # fmt: skip
_DRAWING = {"svg", "title", "rect", "line", "path", "circle", "text", "tspan"}
_ATTRIBUTES = {"class", "colspan", "lang", "charset", "name", "content", "http-equiv", "download", "href"}
_WIDTH = re.compile(r"width: [\d.]+%")
_FIGURE_LABEL = re.compile(r'"Figur[ae] "')


def _text(content: bytes) -> str:
    """Line ends do not count: mail and Git change them."""
    return content.decode("utf-8-sig", "replace").replace("\r\n", "\n").rstrip()


def compare_html(content: bytes, expected: bytes) -> PageCheck:
    """Quotes the first line that differs."""
    lines = (_text(text).split("\n") for text in (content, expected))
    for number, pair in enumerate(zip_longest(*lines, fillvalue=""), 1):
        if pair[0] != pair[1]:
            found, right = (unescape(_TAG.sub(" ", line[:_LONGEST_LINE])).split() for line in pair)
            if found == right:
                found, right = (line[:_LONGEST_LINE].split() for line in pair)
            return PageCheck([Difference(f"html.{number}", *_where_they_part(found, right), "layout")])
    return PageCheck()


def _where_they_part(found: list[str], right: list[str]) -> tuple[str, str]:
    changes = (step for step in SequenceMatcher(None, found, right).get_opcodes() if step[0] != "equal")
    _, start, end, right_start, right_end = next(changes, ("", 0, 0, 0, 0))
    return (
        " ".join(found[max(0, start - _AROUND) : end + _AROUND]),
        " ".join(right[max(0, right_start - _AROUND) : right_end + _AROUND]),
    )


def style_digest(sheet: str) -> str:
    return hashlib.sha256(_FIGURE_LABEL.sub("", sheet).encode()).hexdigest()


def read_html(content: bytes) -> tuple[Visible, PageCheck]:
    reader = _Reader()
    reader.feed(_text(content))
    reader.close()
    reader.end_row()
    if style_digest(reader.style) not in HTML_STYLES:
        reader.refuse("<style>")
    text = " ".join(cell for row in reader.rows for cell in row.cells)
    return Visible(reader.rows, text), PageCheck(unfamiliar=reader.unfamiliar)


class _Reader(HTMLParser):
    """Markup that no dossier has is reported, since it could hide text or add some."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.style = ""
        self.unfamiliar: list[Difference] = []
        self._cells = [""]
        self._open: list[str] = []
        self._is_front = True

    def refuse(self, markup: str) -> None:
        self.unfamiliar.append(Difference(f"html.{self.getpos()[0]}", markup[:200], None, "layout"))

    def end_row(self) -> None:
        if cells := [" ".join(cell.split()) for cell in self._cells if cell.strip()]:
            self.rows.append(Row(f"html.{self.getpos()[0]}", cells, self._is_front))
        self._cells = [""]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        is_drawn = tag == "svg" or "svg" in self._open
        is_usual = all(
            bool(_WIDTH.fullmatch(value or "")) and tag in ("col", "figure")
            if name == "style"
            else is_drawn or name in _ATTRIBUTES
            for name, value in attrs
        )
        is_placed = tag != "svg" or "figure" in self._open
        if tag not in (_DRAWING if is_drawn else _TAGS) or not is_usual or not is_placed:
            self.refuse(self.get_starttag_text() or tag)
        if tag in _ROWS:
            self.end_row()
        elif tag in _CELLS:
            self._cells.append("")
        elif tag in ("br", "sup"):
            self._cells[-1] += " " if tag == "br" else "^"
        self._is_front &= tag != "hr"
        if tag in ("svg", "figure", "style", "title", "strong"):
            self._open.append(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag in _ROWS:
            self.end_row()
        if tag in self._open[-1:]:
            self._open.pop()

    def handle_data(self, data: str) -> None:
        if "style" in self._open:
            self.style += data
        elif "svg" not in self._open and "title" not in self._open:
            self._cells[-1] += data.upper() if "strong" in self._open else data
