"""The same sheet, saved by LibreOffice in each format, and as Strict Open XML."""

import datetime
import io
import tracemalloc
import zipfile
from pathlib import Path

import openpyxl
import pytest

from checker.inputs.tables.cells import as_text
from checker.inputs.tables.decoding import read_bytes
from checker.inputs.tables.workbooks import Workbook, is_workbook
from checker.support.errors import InputError

FIXTURES = Path(__file__).parents[2] / "fixtures" / "workbooks"
STRICT = {
    b"http://schemas.openxmlformats.org/spreadsheetml/2006/main": b"http://purl.oclc.org/ooxml/spreadsheetml/main",
    b"http://schemas.openxmlformats.org/officeDocument/2006/relationships": b"http://purl.oclc.org/ooxml/officeDocument/relationships",
}


def saved_as(kind):
    if kind != "strict":
        return (FIXTURES / f"marks.{kind}").read_bytes()
    file = io.BytesIO()
    with zipfile.ZipFile(FIXTURES / "marks.xlsx") as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            data = old.read(name)
            for transitional, strict in STRICT.items():
                data = data.replace(transitional, strict)
            new.writestr(name, data)
    return file.getvalue()


@pytest.mark.parametrize("kind", ["xlsx", "strict", "xls", "ods"])
def test_every_format_gives_the_same_cells(kind):
    data = saved_as(kind)
    book = Workbook(data, "f")
    assert is_workbook(data) and book.sheet_names == ["Prova"]
    header, first, second, total = book.rows("Prova")
    assert (header.line, header.cells) == (2, (None, "a", "b", "c"))
    assert first.cells[1] == "5%" and "#DIV/0!" in first.cells[2].message.en
    assert second.cells == (None, 0.26, datetime.date(2020, 5, 2), "unita")
    assert (as_text(second.cells[1]), second.from_above) == ("0.260", {3})
    assert total.cells[2:] == ("07/2012", "007")
    assert total.is_total == (kind != "xls")


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_workbook_cut_short_is_refused(kind):
    with pytest.raises(InputError, match="is damaged"):
        Workbook(saved_as(kind)[:2000], "f")


def far_cell(value):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["a", "b"])
    book.active.cell(1_048_576, 200, value).number_format = "0.00"
    book.save(file)
    return Workbook(file.getvalue(), "f")


def test_a_formatted_cell_far_away_is_nothing():
    assert [row.line for row in far_cell(None).rows("Sheet")] == [1]


def test_a_value_far_away_is_refused_before_memory_is_set_aside():
    with pytest.raises(InputError, match="row 1048576 and column GR"):
        far_cell(1).rows("Sheet")


def test_a_file_over_its_limit_is_not_read(tmp_path):
    with (tmp_path / "r.csv").open("wb") as file:
        file.truncate(20_000_001)
    tracemalloc.start()
    with pytest.raises(InputError, match="over the limit of 20 MB"):
        read_bytes(tmp_path / "r.csv", 20_000_000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1_000_000
