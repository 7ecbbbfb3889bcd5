"""Paragraphs, tables and pictures of a Word file."""

import posixpath
from collections.abc import Iterable, Iterator

from checker.inputs.reports.documents.flowing import html, rtf
from checker.inputs.reports.documents.flowing.blocks import (
    MAX_COLUMNS,
    Block,
    PageBreak,
    Pasted,
    Table,
    TableCell,
    repeated,
)
from checker.inputs.reports.documents.formats import HEAD_BYTES, binary_format, text_format
from checker.inputs.reports.documents.glyphs import in_font, raised
from checker.inputs.reports.documents.limits import MAX_LINES
from checker.inputs.reports.documents.package import Element, Package, attribute, count, tag
from checker.inputs.reports.documents.refusals import too_many_pages
from checker.inputs.tables.decoding import decode

_HALF_POINTS_RAISED = 4
_CHARACTERS = {"tab": "\t", "ptab": "\t", "cr": "\n", "noBreakHyphen": "-"}
# Deleted text, properties, and the second copy of a text box that is kept for old versions of Word.
_UNSEEN = {"del", "moveFrom", "pPr", "rPr", "sdtPr", "Fallback", "instrText", "ctrlPr", "tcPr"}


def blocks_of(package: Package) -> list[Block]:
    main = next(iter(_related(package, "", "officeDocument").values()), "word/document.xml")
    body = _Part(package, main).read()
    around = {
        kind: [
            block for name in _related(package, main, kind).values() for block in _Part(package, name).read()
        ]
        for kind in ("header", "footer", "footnotes", "endnotes")
    }
    return [*around["header"], *body, *around["footnotes"], *around["endnotes"], *around["footer"]]


def _related(package: Package, part: str, kind: str) -> dict[str, str]:
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing not in package:
        return {}
    targets = {
        link.get("Id", ""): posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
        for link in package.xml(listing)
        if link.get("Type", "").endswith(f"/{kind}")
    }
    return {key: target for key, target in targets.items() if target in package}


def _child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        for child in () if element is None else element:
            if tag(child) == name:
                element = child
                break
        else:
            return None
    return element


def _setting(element: Element | None, *path: str) -> str | None:
    """The value of a property: empty when it is merely present, None when it is absent."""
    found = _child(element, *path)
    return None if found is None else attribute(found, "val")


def _is_on(element: Element | None, *path: str) -> bool:
    return _setting(element, *path) not in (None, "0", "false", "off")


def _within(element: Element, name: str) -> Iterator[Element]:
    """The children of that name, even inside content controls and tracked insertions."""
    for child in element:
        if tag(child) == name:
            yield child
        elif tag(child) in ("sdt", "sdtContent", "customXml", "ins"):
            yield from _within(child, name)


class _Paragraph:
    def __init__(self) -> None:
        self.before: list[Block] = []
        self.text = ""
        self.after: list[Block] = []

    def break_page(self, recorded: bool) -> None:
        if recorded and self.text.strip():
            # A sentence is not cut in two: it stays on the page where it starts.
            self.after.append(PageBreak(recorded))
            return
        self.before += [*([self.text] if self.text else []), *self.after, PageBreak(recorded)]
        self.text, self.after = "", []


class _Part:
    def __init__(self, package: Package, name: str) -> None:
        self._package = package
        self._name = name
        self._pictures = _related(package, name, "image")
        self._chunks = _related(package, name, "aFChunk")

    def read(self) -> list[Block]:
        blocks: list[Block] = []
        for element in self._package.xml_in_parts(self._name, "{*}body"):
            blocks += self.blocks([element])
            if len(blocks) > MAX_LINES:
                raise too_many_pages(self._package.name)
        return blocks

    def blocks(self, elements: Iterable[Element]) -> list[Block]:
        blocks: list[Block] = []
        for element in elements:
            name = tag(element)
            if name == "p":
                blocks += self._paragraph(element)
            elif name == "tbl":
                blocks.append(self._table(element))
            elif name == "altChunk" and (member := self._chunks.get(attribute(element, "id"))):
                blocks += self._chunk(self._package.unpack(member, self._package.name))
            elif name not in _UNSEEN:
                blocks += self.blocks(element)
        return blocks

    def _chunk(self, data: bytes) -> list[Block]:
        """Generators of reports insert whole files, which Word converts only when it opens the document."""
        name = self._package.name
        if binary_format(data[:HEAD_BYTES]) == "rtf":
            return rtf.blocks_of(data, name)
        if data.startswith(b"PK"):
            return blocks_of(self._package.inner(data))
        text = decode(data, name)
        return html.blocks_of(text, name) if text_format(text, "") == "html" else [text]

    def _table(self, element: Element) -> Table:
        table = Table()
        above: dict[int, list[Block]] = {}
        for row in _within(element, "tr"):
            if _child(row, "trPr", "del") is not None:
                continue
            cells, column = [], count(_setting(row, "trPr", "gridBefore"), 0, MAX_COLUMNS)
            for cell in _within(row, "tc"):
                properties = _child(cell, "tcPr")
                span = count(_setting(properties, "gridSpan"), 1, MAX_COLUMNS)
                if _setting(properties, "vMerge") in ("", "continue"):
                    blocks = repeated(above.get(column, []))
                else:
                    blocks = above[column] = self.blocks(cell)
                cells.append(TableCell(blocks, column, span))
                column += span
            table.rows.append(cells)
        return table

    def _paragraph(self, element: Element) -> list[Block]:
        paragraph = _Paragraph()
        properties = _child(element, "pPr")
        if _is_on(properties, "pageBreakBefore"):
            paragraph.break_page(recorded=False)
        self._inline(element, paragraph)
        section = _child(properties, "sectPr")
        if section is not None and _setting(section, "type") != "continuous":
            paragraph.after.append(PageBreak())
        return [*paragraph.before, paragraph.text, *paragraph.after]

    def _inline(
        self, parent: Element, paragraph: _Paragraph, font: str = "", is_raised: bool = False
    ) -> None:
        for element in parent:
            name = tag(element)
            if name == "t":
                text = in_font(element.text or "", font) if font else element.text or ""
                paragraph.text += raised(text, paragraph.text) if is_raised else text
            elif name == "r":
                self._run(element, paragraph, is_raised)
            elif name in _CHARACTERS:
                paragraph.text += _CHARACTERS[name]
            elif name == "sym":
                code = count(attribute(element, "char"), 32, 0xFFFF, base=16)
                paragraph.text += in_font(chr(code), attribute(element, "font"))
            elif name == "br" and attribute(element, "type") != "page":
                paragraph.text += "\n"
            elif name in ("br", "lastRenderedPageBreak"):
                paragraph.break_page(recorded=name != "br")
            elif name == "txbxContent":
                paragraph.after += self.blocks(element)
            elif name in ("blip", "imagedata"):
                if picture := self._pictures.get(attribute(element, "embed") or attribute(element, "id")):
                    paragraph.after.append(Pasted(self._package.read(picture)))
            elif name == "checkBox":
                ticked = _is_on(element, "default" if _child(element, "checked") is None else "checked")
                paragraph.text += "☒" if ticked else "☐"
            elif name not in _UNSEEN:
                opening, closing = _brackets(element)
                paragraph.text += opening
                self._inline(element, paragraph, font, is_raised or name == "sup")
                paragraph.text += closing

    def _run(self, run: Element, paragraph: _Paragraph, is_raised: bool) -> None:
        font = ""
        for setting in run[0] if len(run) and tag(run[0]) == "rPr" else ():
            name = tag(setting)
            if name == "rFonts":
                font = attribute(setting, "ascii")
            elif name == "vertAlign":
                is_raised = attribute(setting, "val") == "superscript"
            elif name == "position":
                is_raised = count(attribute(setting, "val"), 0, 99) > _HALF_POINTS_RAISED
            elif name in ("vanish", "strike", "dstrike") and _is_on(setting):
                return
        self._inline(run, paragraph, font, is_raised)


def _brackets(element: Element) -> tuple[str, str]:
    """What an equation draws around one of its parts."""
    name = tag(element)
    if name == "d":
        opening, closing = _setting(element, "dPr", "begChr"), _setting(element, "dPr", "endChr")
        return "(" if opening is None else opening, ")" if closing is None else closing
    if name in ("num", "den"):
        compound = any(sign in str(text) for text in element.itertext() for sign in "+-−·∙")
        return "/" * (name == "den") + "(" * compound, ")" * compound
    parent = element.getparent()
    if parent is not None and (name, tag(parent)) in (("e", "eqArr"), ("oMath", "oMathPara")):
        return "", "\n"
    return ("√(", ")") if name == "rad" else ("", "")
