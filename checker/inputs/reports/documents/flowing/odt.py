"""Paragraphs, tables and pictures of an OpenDocument text."""

from checker.inputs.reports.documents.flowing.blocks import (
    MAX_COLUMNS,
    Block,
    PageBreak,
    Pasted,
    Table,
    TableCell,
    repeated,
)
from checker.inputs.reports.documents.glyphs import in_font, raised
from checker.inputs.reports.documents.package import Element, Package, attribute, count, tag
from checker.inputs.reports.documents.refusals import encrypted

_UNSEEN = {"tracked-changes", "annotation", "note-citation", "title", "desc", "binary-data"}
_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_ROW_GROUPS = ("table-header-rows", "table-rows", "table-row-group")
_MOST_SPACES = 200

_Style = dict[str, str]


def blocks_of(package: Package) -> list[Block]:
    manifest = "META-INF/manifest.xml"
    if manifest in package and b"encryption-data" in package.read(manifest):
        raise encrypted(package.name)
    roots = [
        package.xml(name)
        for name in ("styles.xml", "content.xml")
        if name in package or name == "content.xml"
    ]
    text = _Text(package, roots)
    parts = (
        part for name in ("header", "body", "footer") for root in roots for part in root.iter(f"{{*}}{name}")
    )
    return [block for part in parts for block in text.blocks(part)]


class _Text:
    def __init__(self, package: Package, roots: list[Element]) -> None:
        self._package = package
        self._styles: dict[str, _Style] = {}
        for style in (style for root in roots for style in root.iter("{*}style")):
            own = {key.rpartition("}")[2]: value for part in style for key, value in part.items()}
            self._styles[attribute(style, "name")] = own

    def _style(self, element: Element) -> _Style:
        return self._styles.get(attribute(element, "style-name"), {})

    def blocks(self, parent: Element) -> list[Block]:
        blocks: list[Block] = []
        for element in parent:
            name = tag(element)
            if name in ("p", "h", "table") and self._style(element).get("break-before") == "page":
                blocks.append(PageBreak())
            if name in ("p", "h"):
                after: list[Block] = []
                blocks += [self._inline(element, "", {}, after), *after]
            elif name == "table":
                blocks.append(Table(self._rows(element, {})))
            elif name == "soft-page-break":
                blocks.append(PageBreak(recorded=True))
            elif name == "image":
                if (member := attribute(element, "href").removeprefix("./")) in self._package:
                    blocks.append(Pasted(self._package.read(member)))
            elif name not in _UNSEEN:
                blocks += self.blocks(element)
        return blocks

    def _rows(self, parent: Element, above: dict[int, TableCell]) -> list[list[TableCell]]:
        rows: list[list[TableCell]] = []
        for row in parent:
            if tag(row) in _ROW_GROUPS:
                rows += self._rows(row, above)
            elif tag(row) == "soft-page-break":
                rows.append([TableCell([PageBreak(recorded=True)], 0)])
            elif tag(row) == "table-row":
                rows.append(self._cells(row, above))
        return rows

    def _cells(self, row: Element, above: dict[int, TableCell]) -> list[TableCell]:
        cells: list[TableCell] = []
        column = 0
        for cell in row:
            blocks = self.blocks(cell)
            for copy in range(count(attribute(cell, "number-columns-repeated"), 1, MAX_COLUMNS - column)):
                if tag(cell) == "table-cell":
                    span = count(attribute(cell, "number-columns-spanned"), 1, MAX_COLUMNS)
                    cells.append(TableCell(repeated(blocks) if copy else blocks, column, span))
                    above[column] = cells[-1]
                elif column in above and not (cells and column < cells[-1].column + cells[-1].span):
                    cells.append(above[column]._replace(blocks=repeated(above[column].blocks)))
                column += 1
        return cells

    def _inline(self, element: Element, line: str, outer: _Style, after: list[Block]) -> str:
        style = outer | self._style(element)
        line += _styled(element.text, style, line)
        for child in element:
            name = tag(child)
            if name == "s":
                line += " " * count(attribute(child, "c"), 1, _MOST_SPACES)
            elif name in _CHARACTERS:
                line += _CHARACTERS[name]
            elif name == "soft-page-break":
                after.append(PageBreak(recorded=True))
            elif formula := self._formula(child):
                line += formula
            elif name in ("frame", "note", "custom-shape", "g", "rect"):
                after += self.blocks(child)
            elif name not in _UNSEEN:
                line = self._inline(child, line, style, after)
            line += _styled(child.tail, style, line)
        return line

    def _formula(self, frame: Element) -> str:
        for embedded in frame.iterchildren("{*}object"):
            member = attribute(embedded, "href").removeprefix("./").rstrip("/") + "/content.xml"
            if member in self._package and tag(root := self._package.xml(member)) == "math":
                return _math(root)
        return ""


def _styled(text: str | None, style: _Style, before: str) -> str:
    if not text or style.get("display") == "none" or style.get("text-line-through-style", "none") != "none":
        return ""
    text = in_font(text.replace("\n", " "), style.get("font-name", ""))
    position = style.get("text-position", "0")
    return text if position.startswith(("0", "-", "sub")) else raised(text, before)


def _math(element: Element) -> str:
    name = tag(element)
    parts = [_math(child) for child in element if tag(child) != "annotation"]
    if name == "mfrac":
        return "/".join(f"({part})" if any(sign in part for sign in "+-−·⋅") else part for part in parts)
    if name == "msup" and len(parts) == 2:
        return parts[0] + raised(parts[1], parts[0])
    text = (element.text or "").strip() + "".join(parts)
    return f"√({text})" if name == "msqrt" else text + "\n" * (name == "mtr")
