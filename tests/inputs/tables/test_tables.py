import tracemalloc
import zipfile
from datetime import datetime

import pytest

from checker.inputs.tables.finding import Content, find_table
from checker.support.errors import InputError
from checker.support.text import Text


def table_in(source, **options):
    return find_table(source, lambda row: {"a", "b"} <= set(row.cells), Text("no header", ""), **options)


def rows_of(source, **options):
    return [(row.line, row.cells) for row in table_in(source, **options).rows()]


def last_number(source):
    table = table_in(source)
    return table.number(list(table.rows())[-1].cells[-1])


def rewrite_sheet(path, old, new):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    members[sheet] = members[sheet].replace(b"<v />", b"<v></v>").replace(b"<v/>", b"<v></v>")
    assert old in members[sheet]
    members[sheet] = members[sheet].replace(old, new)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)


@pytest.mark.parametrize(
    "text",
    ["a;b\n1,5;2,5", "a\tb\r\n1,5\t2,5\r\n", 'a,b\n"1,5","2,5"', "a | b\n1,5 | 2,5", "a   b\n1,5 2,5"],
)
def test_decimal_commas_do_not_pass_for_the_delimiter(text):
    assert rows_of(text) == [(2, ("1,5", "2,5"))]


def test_rows_keep_their_lines_past_titles_blanks_and_line_breaks():
    text = 'sep=;\nComune di Forlì, scuola\n\n;a;b;;\n;;;\n;"x\ny";2;;\n;3;4\n'
    expected = [(6, (None, "x\ny", "2")), (8, (None, "3", "4"))]
    assert rows_of(Content("t.csv", text.encode("utf-16"))) == expected


@pytest.mark.parametrize(
    ("other", "number"), [("2,5", 1250), ("2.5 m", 1.25), ("0.125", 1.25), ("1.000,5", 1250)]
)
def test_other_numbers_settle_a_thousands_separator(other, number):
    assert last_number(f"a;b\n{other};1.250") == number


@pytest.mark.parametrize("text", ["a;b\n2;1.250", "a;b\n2.500;1.250", "a;b\n2,5;2.5\n1;1.250"])
def test_without_proof_it_is_refused(text):
    with pytest.raises(InputError, match="ambiguous"):
        last_number(text)


@pytest.mark.parametrize("text", ["a,b\n2,5,180", "a b c\n2 180"])
def test_shifted_cells_are_not_read(text):
    with pytest.raises(InputError, match="do not match the headings"):
        last_number(text)


def test_an_open_quote_does_not_swallow_rows():
    with pytest.raises(InputError, match="line 3: a quote"):
        rows_of('a;b\n1;2\n3;"4\n5;6\n')


def test_a_long_file_is_streamed(tmp_path):
    path = tmp_path / "long.csv"
    path.write_text("a;b\n" + f"{'x' * 300};44,8\n" * 10_000, encoding="utf-8")
    tracemalloc.start()
    count = sum(1 for _ in table_in(path).rows())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 10_000
    assert peak < path.stat().st_size / 4


def test_a_numeric_cell_is_never_ambiguous(workbook):
    assert last_number(workbook(One=[["a", "b"], ["2,5", 1.125]])) == 1.125


def test_the_sheet_with_the_table_is_found(workbook):
    path = workbook(Cover=[["Relazione"]], Data=[["Titolo"], [], [None, "a", "b"], [None, 1, 2]])
    assert rows_of(path) == [(4, (None, 1, 2))]


def test_two_such_sheets_need_a_name(workbook):
    path = workbook(One=[["a", "b"], [1, 2]], Two=[["a", "b"], [3, 4]])
    assert rows_of(path, sheet="two") == [(2, (3, 4))]
    with pytest.raises(InputError, match=r"several sheets \(One, Two\)"):
        rows_of(path)
    with pytest.raises(InputError, match='no sheet "Three"'):
        rows_of(path, sheet="Three")


@pytest.mark.parametrize(
    ("cell", "cause"),
    [("=1+1", "result was not saved"), ("#REF!", "#REF!"), (datetime(2020, 5, 2), "a date"), (True, "true")],
)
def test_cells_without_a_number(workbook, cell, cause):
    with pytest.raises(InputError, match=cause):
        last_number(workbook(One=[["a", "b"], [1, cell]]))


def test_a_formula_gives_its_saved_result(workbook):
    path = workbook(One=[["a", "b"], [1, 1], [], [1, "=3+4"]])
    rewrite_sheet(path, b"<v></v>", b"<v>7</v>")
    assert last_number(path) == 7


def test_a_wrong_stated_size_loses_no_rows(workbook):
    path = workbook(One=[["a", "b"], [1, 2], [3, 4]])
    rewrite_sheet(path, b'ref="A1:B3"', b'ref="A1:A1"')
    assert len(rows_of(path)) == 2


def test_a_workbook_that_unpacks_to_too_much_is_refused(workbook):
    path = workbook(One=[["a", "b"]])
    rewrite_sheet(path, b"<sheetData>", b"<sheetData>" + b" " * 1_000_000)
    with pytest.raises(InputError, match="once unpacked"):
        rows_of(path, limit_bytes=100_000)


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"\xd0\xcf\x11\xe0\xa1", r"save it as \.xlsx"), (b"PK\x03\x04cut", "damaged"), (b"x;y", "no header")],
)
def test_other_files_are_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        rows_of(Content("t.xlsx", data))
