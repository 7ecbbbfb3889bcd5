"""Lines, cells and pictures of a PDF, and the process that reads it."""

import io
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image, ImageOps

from checker import InputError
from checker.inputs.reports.documents import limits
from checker.inputs.reports.documents.opening import page_picture
from checker.inputs.reports.documents.pdf import process
from tests.inputs.reports.documents.making import cells, drawn, opened, pdf, shown, signed, zipped


def test_rows_are_rebuilt_whatever_the_order_of_drawing():
    by_columns = (
        shown("0,256", 300, 680)
        + shown("ag", 300, 700)
        + shown("SLV", 60, 680)
        + shown("Stato limite", 60, 700)
    )
    document = opened(pdf(by_columns))
    assert cells(document) == [["Stato limite", "ag"], ["SLV", "0,256"]]
    assert document.pages[0].lines[1].cells[1].left == pytest.approx(300 / 600, abs=0.002)


def test_indices_stay_in_their_word_and_an_exponent_is_no_digit():
    content = (
        shown("T", 60, 700) + shown("*", 66.2, 704, 7) + shown("C", 66.3, 697.5, 7) + shown("= 10", 75, 700)
    )
    content += shown("2", 95, 704, 7) + shown("riga sotto", 60, 688) + shown("h", 200, 688, font="S")
    assert cells(opened(pdf(content))) == [["T*C = 10²"], ["riga sotto", "η"]]


def test_an_index_dropped_halfway_to_the_next_line_joins_its_symbol():
    content = (
        shown("V", 60, 700)
        + shown("s, 30", 66.7, 694, 8)
        + shown("= 487", 88, 700)
        + shown("e riga sotto", 60, 689)
    )
    assert cells(opened(pdf(content))) == [["Vs, 30 = 487"], ["e riga sotto"]]


def test_false_bold_watermarks_and_rulings_add_nothing():
    content = shown("|SLV|0,256|", 60, 700, font="C") + shown("50", 60, 680) + shown("50", 60.3, 680)
    content += "BT /F 60 Tf .7 .7 -.7 .7 60 660 Tm (BOZZA 1) Tj ET"
    assert cells(opened(pdf(content))) == [["SLV", "0,256"], ["50"]]


def test_numbers_of_a_tight_table_are_cells_of_their_own():
    assert cells(opened(pdf(shown("0,256", 60, 700) + shown("2,363", 89, 700)))) == [["0,256", "2,363"]]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("direction", ["1 0 0 1", "0 1 -1 0", "-1 0 0 -1", "0 -1 1 0"])
def test_the_box_of_turned_text_is_where_its_ink_is(rotation, direction):
    content = f"BT /F 20 Tf {direction} 200 500 Tm (SLV) Tj 100 0 Td (0,256) Tj ET"
    file = pdf(content, attributes=f"/Rotate {rotation}/CropBox[20 40 580 780]")
    (line,) = opened(file).pages[0].lines
    assert line.text == "SLV\t0,256"
    picture = Image.open(io.BytesIO(page_picture([("a.pdf", file)], "a.pdf", None, 1, 400)))
    ink = ImageOps.invert(picture.convert("L")).getbbox()
    assert line.box() == pytest.approx(
        [at / side for at, side in zip(ink, picture.size * 2, strict=True)], abs=0.012
    )


def test_a_scanner_s_hidden_text_counts_as_ocr():
    lines = opened(pdf(shown("visto", 60, 700) + "3 Tr " + shown("nascosto", 60, 600))).pages[0].lines
    assert [(line.text, line.ocr) for line in lines] == [("visto", False), ("nascosto", True)]


def test_pictures_are_found_whole_without_logos_and_backgrounds():
    strips = "".join(drawn(60, 400 + 10 * at, 300, 10) for at in range(20))
    prose = "".join(
        shown("una riga di testo sopra la carta intestata", 60, 700 - 12 * at) for at in range(20)
    )
    pages = opened(
        pdf(strips + drawn(500, 740, 40, 40), drawn(0, 0, 600, 800), drawn(0, 0, 600, 800) + prose)
    ).pages
    found = [[(picture.box, picture.is_scan) for picture in page.pictures()] for page in pages]
    assert found == [[(pytest.approx((0.1, 0.25, 0.6, 0.5)), False)], [((0, 0, 1, 1), True)], []]
    assert Image.open(io.BytesIO(pages[0].pictures()[0].image())).getpixel((5, 5)) == (ord("x"),) * 3


def test_a_page_is_pictured_from_inside_its_archive_and_envelope():
    filing = zipped({"r.pdf.p7m": signed(pdf("", drawn(0, 0, 600, 800))), "n.txt": "note"})
    picture = Image.open(io.BytesIO(page_picture([("p.zip", filing)], "p.zip/r.pdf.p7m", None, 2, 400)))
    assert (picture.format, picture.size, picture.getpixel((9, 9))[0]) == ("PNG", (300, 400), ord("x"))
    assert page_picture([("p.zip", filing)], "p.zip/n.txt", None, 1) is None
    with pytest.raises(InputError, match="has no page 3"):
        page_picture([("p.zip", filing)], "p.zip/r.pdf.p7m", None, 3)


@pytest.mark.parametrize(
    ("fault", "message"),
    [("os.abort()", "is damaged at page 2"), ("time.sleep(600)", "too long to read at page 2")],
)
def test_a_crash_or_a_hang_costs_one_document(fault, message, monkeypatch, tmp_path):
    (tmp_path / "faulty_server.py").write_text(
        "import os, time\nfrom checker.inputs.reports.documents.pdf.server import serve, text\nread = text.text_of\n"
        f"text.text_of = lambda page: {fault} if 'guasto' in read(page) else read(page)\n",
        "utf-8",
    )
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(process, "_SERVER", "faulty_server")
    process.end_all()
    earlier = opened(pdf(shown("sano", 60, 700)))
    with monkeypatch.context() as patch, pytest.raises(InputError, match=f"a.pdf: .*{message}"):
        patch.setattr(limits, "SECONDS_A_PAGE", 3)
        opened(pdf("", shown("guasto", 60, 700)), "a.pdf")
    assert cells(earlier) == [["sano"]]
    process.end_all()


def test_threads_do_not_mix_their_documents():
    words = [f"documento{number}" for number in range(12)]
    with ThreadPoolExecutor(3) as pool:
        documents = list(pool.map(lambda word: opened(pdf(shown(word, 60, 700))), words))
        assert list(pool.map(cells, documents)) == [[[word]] for word in words]


def test_a_script_needs_no_main_guard(tmp_path):
    (tmp_path / "a.pdf").write_bytes(pdf(shown("testo", 60, 700)))
    (script := tmp_path / "script.py").write_text(
        "import pathlib\nfrom checker.inputs.reports.documents import open_documents\n"
        "print(open_documents(pathlib.Path('a.pdf'))[0].pages[0].text)",
        "utf-8",
    )
    ended = subprocess.run(
        [sys.executable, "-X", "dev", script], cwd=tmp_path, capture_output=True, timeout=120
    )
    assert (ended.stdout.split(), ended.stderr) == ([b"testo"], b"")
