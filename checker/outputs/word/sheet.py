"""Writes paragraphs, tables and figures at the end of a Word document. Text only ever enters as runs."""

import io
from collections.abc import Iterable, Sequence

from docx.document import Document
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_COLOR_INDEX
from docx.shared import Cm, Emu
from docx.table import _Cell
from docx.text.paragraph import Paragraph

from checker.outputs.dossier.blocks import Block, Cell
from checker.outputs.undated import undated
from checker.outputs.word.styles import Element, append, new_list, style_named, xml
from checker.outputs.wording.runs import Run, plain

PROGRAM = "ntc-checker"
TO_FILL = "to_fill"
"""The style of a run that the user must replace or remove: it is highlighted."""

_ALIGNS = {"l": WD_ALIGN_PARAGRAPH.LEFT, "c": WD_ALIGN_PARAGRAPH.CENTER, "r": WD_ALIGN_PARAGRAPH.RIGHT}
_SIDES = ("top", "left", "bottom", "right", "insideH", "insideV")
_RULE = 'w:val="single" w:sz="4" w:space="0" w:color="A6A6A6"'
_LONGEST_UNBROKEN_TABLE = 20
_PICTURE_PPI = 200.0


class Sheet:
    def __init__(self, document: Document) -> None:
        self.document = document
        self._counts: dict[str, int] = {}

    @property
    def width(self) -> int:
        """Between the margins, in EMU."""
        for section in self.document.sections[-1:]:
            if section.page_width:
                return section.page_width - (section.left_margin or 0) - (section.right_margin or 0)
        return Cm(16)

    def paragraph(self, text: Cell, style: str = "Body Text", listed_in: int | None = None) -> Paragraph:
        paragraph = self.document.add_paragraph(style=style_named(self.document, style))
        if listed_in:
            numbering = f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{listed_in}"/></w:numPr>'
            append(paragraph._p.get_or_add_pPr(), xml(numbering))
        write(paragraph, text)
        return paragraph

    def bullets(self, items: Iterable[Cell], style: str = "Body Text", depth: int = 1) -> None:
        listed_in = new_list(self.document, "bullet", "–", depth)
        for item in items:
            self.paragraph(item, style, listed_in)

    def caption(self, label: str, text: Cell) -> Paragraph:
        """Numbered by a field, so that it takes its place among the captions of a longer report."""
        self._counts[label] = self._counts.get(label, 0) + 1
        paragraph = self.paragraph(f"{label} ", "Caption")
        field(paragraph, f"SEQ {label} \\* ARABIC", str(self._counts[label]))
        write(paragraph, " – ")
        write(paragraph, text)
        return paragraph

    def table(self, block: Block, indent: int = 0) -> None:
        """Of a dossier's table block. Header rows repeat, and a short table stays on one page."""
        style = style_named(self.document, "Table Text Small" if block["dense"] else "Table Text")
        widths = [Emu(round((self.width - indent) * share / 100)) for share in block["widths"]]
        heads = [block["header"]] if block["header"] else []
        heads = [[[]] * len(widths), *heads] if block["groups"] else heads
        rows = [*heads, *block["rows"]]
        table = self.document.add_table(len(rows), len(widths))
        table._tbl.replace(table._tbl.tblPr, _properties(Emu(sum(widths)).twips, Emu(indent).twips))
        for column, width in zip(table.columns, widths, strict=True):
            column.width = width
        for number, (row, texts) in enumerate(zip(table.rows, rows, strict=True)):
            is_head = number < len(heads)
            row._tr.get_or_add_trPr().extend(
                map(xml, ["<w:cantSplit/>", "<w:tblHeader/>"] if is_head else ["<w:cantSplit/>"])
            )
            for cell, text, width, align in zip(row.cells, texts, widths, block["aligns"], strict=True):
                cell.width = width
                paragraph = _filled(cell, text, self.document.styles[style].style_id, is_head)
                paragraph.alignment = _ALIGNS[align]
                if is_head or number < len(rows) - 1 <= _LONGEST_UNBROKEN_TABLE:
                    paragraph.paragraph_format.keep_with_next = True
        start = 0
        for text, span in block["groups"]:
            merged = table.cell(0, start).merge(table.cell(0, start + span - 1)).paragraphs[0]
            merged.alignment = WD_ALIGN_PARAGRAPH.CENTER
            write(merged, text, "bold")
            start += span

    def figure(self, svg: str, share: int, description: str) -> None:
        run = self.paragraph("", "Figure").add_run()
        picture = run.add_picture(io.BytesIO(_png(svg)), width=Emu(self.width * share // 100))
        picture._inline.docPr.set("descr", description)

    def number_pages(self) -> None:
        footer = self.document.sections[0].footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
        field(footer, "PAGE", "1")


def write(paragraph: Paragraph, text: Cell, style: str = "") -> None:
    for run in plain(text) if isinstance(text, str) else text:
        _add(paragraph, run, {*run.style.split(), style})


def _add(paragraph: Paragraph, run: Run, styles: set[str]) -> None:
    added = paragraph.add_run(run.text)
    if "break" in styles:
        added.add_break()
    if "bold" in styles:
        added.bold = True
    if "italic" in styles:
        added.italic = True
    if "sub" in styles:
        added.font.subscript = True
    if "sup" in styles:
        added.font.superscript = True
    if TO_FILL in styles:
        added.font.highlight_color = WD_COLOR_INDEX.YELLOW


def field(paragraph: Paragraph, instruction: str, shown: str) -> None:
    def mark(kind: str) -> None:
        append(paragraph.add_run()._r, xml(f'<w:fldChar w:fldCharType="{kind}"/>'))

    mark("begin")
    append(paragraph.add_run()._r, xml(f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>'))
    mark("separate")
    paragraph.add_run(shown)
    mark("end")


def _properties(width: int, indent: int) -> Element:
    borders = "".join(f"<w:{side} {_RULE}/>" for side in _SIDES)
    margin = 'w:w="70" w:type="dxa"'
    return xml(
        f'<w:tblPr><w:tblW w:w="{width}" w:type="dxa"/><w:tblInd w:w="{indent}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar><w:left {margin}/><w:right {margin}/></w:tblCellMar></w:tblPr>"
    )


def _filled(cell: _Cell, text: Sequence[Run], style_id: str, is_head: bool) -> Paragraph:
    if is_head:
        append(cell._tc.get_or_add_tcPr(), xml('<w:shd w:val="clear" w:color="auto" w:fill="EDEDED"/>'))
        cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
    paragraph: Paragraph = cell.paragraphs[0]
    # By id: looking a style up by name for every cell takes most of a table's time.
    paragraph._p.style = style_id
    write(paragraph, list(text), "bold" if is_head else "")
    return paragraph


def _png(svg: str) -> bytes:
    """Every version of Word shows a PNG; few show an SVG as it was drawn."""
    import typst
    from PIL import Image, PngImagePlugin

    source = b"#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), width: 16cm)"
    picture = typst.compile(
        source, format="png", ppi=_PICTURE_PPI, ignore_system_fonts=True, sys_inputs={"svg": svg}
    )
    # The mark spares whoever checks the chapter the reading of its plots.
    marks, marked = PngImagePlugin.PngInfo(), io.BytesIO()
    marks.add_text("Software", PROGRAM)
    drawn = Image.open(io.BytesIO(picture if isinstance(picture, bytes) else picture[0]))
    drawn.convert("RGB").save(marked, "PNG", pnginfo=marks, compress_level=3)
    return marked.getvalue()


def saved(document: Document) -> bytes:
    archive = io.BytesIO()
    document.save(archive)
    return undated(archive)
