"""Paragraphs, tables and embedded pictures of a web page. Nothing that it links to is fetched."""

import base64
import re

from lxml import etree

from checker.inputs.reports.documents.flowing.blocks import (
    MAX_COLUMNS,
    Block,
    Pasted,
    Table,
    TableCell,
    repeated,
)
from checker.inputs.reports.documents.glyphs import in_font, raised
from checker.inputs.reports.documents.package import Element, count, tag
from checker.inputs.reports.documents.refusals import damaged

_UNSEEN = {"head", "script", "style", "template", "svg", "del", "s", "strike", "select", "annotation", ""}
_PARAGRAPHS = {
    "p", "div", "li", "dt", "dl", "h1", "h2", "h3", "h4", "h5", "h6", "pre", "blockquote", "section", "article",
    "header", "footer", "caption", "figcaption", "hr", "center", "address", "tr", "table",
}  # fmt: skip
_HIDDEN = re.compile(r"display\s*:\s*none")
_FONT = re.compile(r"(?<![\w-])font-family\s*:\s*['\"]?([^;'\",]+)")
_SPACES = re.compile(r"[ \t\r\n]+")
_MOST_ROWS_MERGED = 1000


def blocks_of(text: str, name: str) -> list[Block]:
    # Old generators leave their <font> tags open, which nests them past any limit.
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, no_network=True, huge_tree=True)
    root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    try:
        return [] if root is None else _Flow().of(root)
    except RecursionError:
        raise damaged(name) from None


class _Flow:
    def __init__(self) -> None:
        self._blocks: list[Block] = []
        self._line = ""

    def of(self, element: Element) -> list[Block]:
        self._content(element, False, "")
        self._end_line()
        return self._blocks

    def _end_line(self) -> None:
        if self._line.strip():
            self._blocks.append(self._line.rstrip())
        self._line = ""

    def _write(self, text: str | None, verbatim: bool, font: str, is_raised: bool = False) -> None:
        if text and not verbatim:
            text = _SPACES.sub(" ", text)
            text = text.lstrip(" ") if self._line[-1:] in ("", " ") else text
        if text:
            text = in_font(text, font)
            self._line += raised(text, self._line) if is_raised else text

    def _content(self, element: Element, verbatim: bool, font: str) -> None:
        self._write(element.text, verbatim, font, tag(element) == "sup")
        for child in element:
            name, style = tag(child), child.get("style", "")
            if name in _PARAGRAPHS or name == "br":
                self._end_line()
            if name == "table":
                self._table(child)
            elif name == "img":
                self._picture(child.get("src", ""))
            elif name not in _UNSEEN and not _HIDDEN.search(style) and child.get("hidden") is None:
                own_font = match[1] if (match := _FONT.search(style)) else child.get("face", font)
                self._line += "\t" * (name == "dd")
                self._content(child, verbatim or name == "pre", own_font)
            if name in _PARAGRAPHS and name != "dt":
                self._end_line()
            self._write(child.tail, verbatim, font)

    def _picture(self, source: str) -> None:
        kind, _, encoded = source.partition(";base64,")
        if kind.startswith("data:image/"):
            self._end_line()
            try:
                self._blocks.append(Pasted(base64.b64decode(encoded + "==")))
            except ValueError:
                return

    def _table(self, element: Element) -> None:
        for caption in element.iterchildren("caption"):
            self._blocks += _Flow().of(caption)
        table = Table()
        reaching: list[tuple[TableCell, int]] = []
        for row in _rows(element):
            cells = [cell for cell, _ in reaching]
            taken = {column for cell in cells for column in range(cell.column, cell.column + cell.span)}
            reaching = [(cell, rows - 1) for cell, rows in reaching if rows > 1]
            column = 0
            for cell in row.iterchildren("td", "th"):
                while column in taken:
                    column += 1
                if column >= MAX_COLUMNS:
                    break
                cells.append(TableCell(_Flow().of(cell), column, count(cell.get("colspan"), 1, MAX_COLUMNS)))
                if rows := count(cell.get("rowspan"), 1, _MOST_ROWS_MERGED) - 1:
                    reaching.append((cells[-1]._replace(blocks=repeated(cells[-1].blocks)), rows))
                column += cells[-1].span
            table.rows.append(sorted(cells, key=lambda cell: cell.column))
        self._blocks.append(table)


def _rows(parent: Element) -> list[Element]:
    return [row for child in parent for row in ([child] if tag(child) == "tr" else _rows(child))]
