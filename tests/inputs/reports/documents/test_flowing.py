"""Word, ODT, RTF, HTML, Markdown, text and workbooks all give the same lines and cells."""

import base64
import io

import pytest

from tests.inputs.reports.documents.making import (
    PASTED,
    WORD,
    cells,
    docx,
    emf,
    odt,
    opened,
    paragraph,
    png,
    run,
    wmf,
)

RAISED = '<w:vertAlign w:val="superscript"/>'
LOWERED = '<w:vertAlign w:val="subscript"/>'


def word_cell(text, properties=""):
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{''.join(map(paragraph, text.split('|')))}</w:tc>"


def word_table(*rows):
    return "<w:tbl>" + "".join(f"<w:tr>{''.join(row)}</w:tr>" for row in rows) + "</w:tbl>"


def open_cell(text, attributes=""):
    return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"


def workbook():
    import openpyxl

    book = openpyxl.Workbook()
    for row in (["Stato", "Pericolosità"], [None, "ag", "F0"], ["SLV", None, 2.36]):
        book.active.append(row)
    book.active["C3"].number_format = "0.000"
    book.active.merge_cells("A1:A2")
    book.active.merge_cells("B1:C1")
    book.save(file := io.BytesIO())
    return file.getvalue()


COVERED = "<table:covered-table-cell/>"
MERGED = {
    "a.docx": lambda: docx(
        word_table(
            [
                word_cell("Stato", '<w:vMerge w:val="restart"/>'),
                word_cell("Pericolosità", '<w:gridSpan w:val="2"/>'),
            ],
            [word_cell("", "<w:vMerge/>"), word_cell("ag"), word_cell("F0")],
            [word_cell("SLV"), word_cell(""), word_cell("2.360")],
        )
    ),
    "a.odt": lambda: odt(
        "<table:table><table:table-header-rows><table:table-row>"
        + open_cell("Stato", 'table:number-rows-spanned="2"')
        + open_cell("Pericolosità", 'table:number-columns-spanned="2"')
        + f"{COVERED}</table:table-row></table:table-header-rows>"
        + f"<table:table-row>{COVERED}{open_cell('ag')}{open_cell('F0')}</table:table-row>"
        + f"<table:table-row>{open_cell('SLV')}{open_cell('')}{open_cell('2.360')}</table:table-row></table:table>"
    ),
    "a.rtf": lambda: (
        rb"{\rtf1\ansi\trowd\clvmgf\cellx1000\cellx3000\intbl Stato\cell Pericolosit\'e0\cell\row"
        rb"\trowd\clvmrg\cellx1000\cellx2010\cellx3000\intbl\cell ag\cell F0\cell\row"
        rb"\intbl SLV\cell\cell 2.360\cell\trowd\cellx1000\cellx2000\cellx3000\row}"
    ),
    "a.html": lambda: (
        b"<table><thead><tr><th rowspan=2>Stato<th colspan=2>Pericolosit&agrave;<tr><th>a<sub>g</sub><th>F0</thead>"
        b"<tr><td>SLV<td>&nbsp;<td>2.360</table>"
    ),
    "a.xlsx": workbook,
}


@pytest.mark.parametrize("name", MERGED)
def test_merged_and_empty_cells_keep_their_columns(name):
    document = opened(MERGED[name](), name)
    assert cells(document)[-3:] == [["Stato", "Pericolosità"], ["Stato", "ag", "F0"], ["SLV", "2.360"]]
    top, heading, row = document.pages[0].lines[-3:]
    assert row.cells[1].left == heading.cells[2].left > heading.cells[1].right
    assert top.cells[1].left < heading.cells[1].right < heading.cells[2].left < top.cells[1].right
    assert top.table == row.table is not None


STYLED = {
    "a.docx": docx(
        paragraph(
            run("h", '<w:rFonts w:ascii="Symbol"/>'),
            '<w:r><w:sym w:font="Symbol" w:char="F078"/></w:r>',
            " T", run("C", LOWERED), run("*", RAISED), " = 0,30", run("1", RAISED),
            "<w:del><w:r><w:delText>9</w:delText></w:r></w:del>", run("8", "<w:vanish/>"), run("7", "<w:strike/>"),
            f"<w:ins>{run(' s')}</w:ins>",
        )
    ),
    "a.odt": odt(
        '<text:p><text:span text:style-name="G">hx</text:span> TC<text:span text:style-name="U">*</text:span> = 0,30'
        '<text:span text:style-name="U">1</text:span><office:annotation><text:p>9</text:p></office:annotation>'
        "<text:s/>s</text:p>",
        '<style:style style:name="G"><style:text-properties style:font-name="Symbol"/></style:style>'
        '<style:style style:name="U"><style:text-properties style:text-position="super 58%"/></style:style>',
    ),
    "a.rtf": (
        rb"{\rtf1\deff0{\fonttbl{\f0 Arial;}{\f1\fcharset2{\*\panose 05}Symbol;}}{\info{\title 9}}{\f1 h}"
        rb'{\field{\*\fldinst SYMBOL 120 \\f "Symbol" \\s 10}{\fldrslt x}} \u84?{\sub C}{\super *} = 0,30{\super 1}'
        rb"{\v 8}{\*\bkmkstart 7} s\par}"
    ),
    "a.html": (
        b"<html><style>p{}</style><p><font face=Symbol>h</font>&xi;\n T<sub>C</sub><sup>*</sup> = 0,30<sup>1</sup>"
        b"<script>9</script><span style='display: none'>8</span><del>7</del> s"
    ),
    "a.md": "## $\\eta\\xi$ **T<sub>C</sub>\\*** = `0,30`¹ s".encode(),
}  # fmt: skip


@pytest.mark.parametrize("name", STYLED)
def test_text_is_what_a_reader_sees(name):
    assert cells(opened(STYLED[name], name)) == [["ηξ TC* = 0,30¹ s"]]


def test_a_word_equation_is_one_line():
    def math(text):
        return f"<m:r><m:t>{text}</m:t></m:r>"

    equation = (
        f"<m:oMath><m:sSub><m:e>{math('𝑇')}</m:e><m:sub>{math('𝐵')}</m:sub></m:sSub>{math('=')}"
        f"<m:f><m:num>{math('0,45')}</m:num><m:den>{math('1+2')}</m:den></m:f>{math('=0,15')}</m:oMath>"
    )
    assert cells(opened(docx(paragraph(equation)))) == [["TB=0,45/(1+2)=0,15"]]


def test_headers_footers_and_text_boxes_are_read_once():
    box = f"<w:txbxContent>{paragraph('riquadro')}</w:txbxContent>"
    both = f"<w:r><mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent></w:r>"
    margins = {kind: f"<w:hdr {WORD}>{paragraph(kind)}</w:hdr>" for kind in ("header", "footer")}
    assert cells(opened(docx(paragraph("testo", both), **margins))) == [
        ["header"],
        ["testo"],
        ["riquadro"],
        ["footer"],
    ]


@pytest.mark.parametrize("name", ["a.rtf", "a.html", "a.docx"])
def test_a_file_inserted_whole_into_a_word_file_is_read(name):
    assert cells(opened(docx('<w:altChunk r:id="aFChunk"/>', aFChunk=STYLED[name]))) == [["ηξ TC* = 0,30¹ s"]]


def test_a_word_file_longer_than_one_chunk_loses_nothing():
    body = "".join(paragraph(f"{number} {'x' * 500}") for number in range(5000))
    lines = [line for page in opened(docx(body)).pages for line in page.text.split("\n")]
    assert [line.split()[0] for line in lines] == list(map(str, range(5000)))


def test_pages_are_those_that_word_showed():
    asked, recorded = '<w:r><w:br w:type="page"/></w:r>', "<w:r><w:lastRenderedPageBreak/></w:r>"
    body = (
        paragraph("uno", asked)
        + paragraph(recorded, "due")
        + paragraph("riga") * 200
        + paragraph(recorded, "tre")
    )
    assert [page.lines[0].text for page in opened(docx(body)).pages] == ["uno", "due", "tre"]


def test_a_cell_of_two_lines_is_one_heading_but_lists_side_by_side_are_rows():
    table = word_table(
        [word_cell("Stato|limite"), word_cell("F0|[-]")], [word_cell("SLD|SLV"), word_cell("2,3|2,4")]
    )
    assert cells(opened(docx(table))) == [["Stato limite", "F0 [-]"], ["SLD", "2,3"], ["SLV", "2,4"]]


def test_a_table_inside_a_frame_is_a_table():
    inner = word_table([word_cell("VN"), word_cell("50")])
    assert cells(opened(docx(word_table([f"<w:tc>{paragraph('Dati')}{inner}</w:tc>"])))) == [
        ["Dati"],
        ["VN", "50"],
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "       Tc più   ag\r\nSLV    0,346    0,256\r\n"),
        ("a.txt", "\tTc più\tag\nSLV\t0,346\t0,256"),
        ("a.txt", "|    | Tc più|ag   |\n|SLV | 0,346 |0,256|"),
        ("a.md", "| | Tc più | ag |\n|---|--:|--|\n| SLV | 0,346 | *0,256* |"),
        ("a.csv", ";Tc più;ag\nSLV;0,346;0,256"),
    ],
)
def test_typed_columns(name, text, encoding):
    heading, row = opened(text.encode(encoding), name).pages[0].lines
    assert (heading.text, row.text) == ("Tc più\tag", "SLV\t0,346\t0,256")
    assert [cell.left for cell in heading.cells] == [cell.left for cell in row.cells[1:]]


def test_form_feeds_are_the_pages_of_a_printout():
    pages = opened(b"\x0funo\n" + b"riga\n" * 70 + b"\fdue\n", "a.txt").pages
    assert [page.lines[0].text for page in pages] == ["uno", "due"]


def test_a_printout_from_dos_is_read():
    text = "\x1bE╔" + "═" * 150 + "╗\r\n║ Duttilità │ BASSA ║\0\r\n"
    assert cells(opened(text.encode("cp850"), "a.txt")) == [["Duttilità", "BASSA"]]


def test_markdown_keeps_the_asterisk_of_a_symbol():
    assert cells(opened(b"T*C = 0,3 e T*C = 0,4; Tc* e Tc*", "a.md")) == [
        ["T*C = 0,3 e T*C = 0,4; Tc* e Tc*"]
    ]


@pytest.mark.parametrize("metafile", [emf, wmf])
def test_a_pasted_metafile_is_read_as_text_in_its_place(metafile):
    picture = metafile((150, 40, "0,256"), (10, 10, "Stato limite"), (150, 10, "ag [g]"), (10, 40, "SLV"))
    in_word = docx(paragraph("prima") + PASTED + paragraph("dopo"), image=picture)
    in_rtf = rb"{\rtf1 prima\par{\pict\emfblip " + picture.hex().encode() + rb"}\par dopo}"
    for document in map(opened, (in_word, in_rtf)):
        assert cells(document) == [["prima"], ["Stato limite", "ag [g]"], ["SLV", "0,256"], ["dopo"]]
        assert "SLV" in document.pages[0].text
        assert not any(line.ocr for line in document.pages[0].lines)


@pytest.mark.parametrize(("size", "count"), [((600, 300), 1), ((80, 80), 0)])
def test_pictures_large_enough_for_a_table_are_offered(size, count):
    picture = png(*size)
    files = (
        docx(PASTED, image=picture),
        odt('<text:p><draw:frame><draw:image xlink:href="p"/></draw:frame></text:p>', p=picture),
        rb"{\rtf1{\*\shppict{\pict\pngblip " + picture.hex().encode() + rb"}}{\nonshppict{\pict 00}}}",
        b'<html><img src="data:image/png;base64,' + base64.b64encode(picture) + b'"><img src="other.png">',
    )
    for file in files:
        assert [one.image() for one in opened(file).pages[0].pictures()] == [picture] * count
