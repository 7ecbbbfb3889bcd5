import hashlib
import pickle
import re
import zipfile
from datetime import datetime

import pytest

from checker.inputs.zones.table import read_zone_table
from checker.model.zones import ZoneRow, ZoneTable
from checker.support.errors import InputError


@pytest.fixture
def read(tmp_path):
    def read(*rows):
        text = "\r\n".join(["REGIONE;COMUNE;COD_ISTAT_COMUNE;ZONA_SISMICA", *rows])
        (tmp_path / "zone.csv").write_bytes(text.encode("utf-8-sig"))
        return read_zone_table(tmp_path / "zone.csv")

    return read


@pytest.mark.parametrize(
    ("cell", "zones"),
    [
        ("3", "3"),
        (" 3s ", "3S"),
        ("2d", "2D"),
        ("2A-3A-3B", "2A 3A 3B"),
        ("2A3A3B", "2A 3A 3B"),
        ("12A", "1 2A"),
        ("03-apr", "3 4"),
        ("02/03/2023", "2 3"),
        ("2;;;; ;", "2"),
    ],
)
def test_zone_cells(read, cell, zones):
    assert read(f"R;Città;1001;{cell}").rows == {"001001": ("001001", "Città", tuple(zones.split()))}


@pytest.mark.parametrize("cell", ["", "5", "2X", "33", "n.c.", "03-mag", "45019", "2.5"])
def test_an_unreadable_zone_names_its_line(read, cell):
    with pytest.raises(InputError, match=r"line 3, ZONA_SISMICA: .* is not a seismic zone"):
        read("R;Uno;1001;3", f"R;Due;1002;{cell}")


def test_a_code_with_two_zones_is_refused(read):
    with pytest.raises(InputError, match=r"line 3.*another zone"):
        read("R;Uno;1001;3", "R;Uno;001001;2")


def test_a_code_formatted_with_thousands(read):
    assert list(read("R;Uno;1.001;3", "R;Due;111\u00a0106;4").rows) == ["001001", "111106"]


def test_the_table_carries_its_name_and_hash_between_processes(read, tmp_path):
    table = pickle.loads(pickle.dumps(read("R;Uno;1001;3")))
    assert table.name == "zone.csv"
    assert table.sha256 == hashlib.sha256((tmp_path / "zone.csv").read_bytes()).hexdigest()


def test_a_workbook_with_a_zone_turned_into_a_date(workbook):
    header = ["CodiceIstat", "Denominazione", "Classificazione 2020"]
    path = workbook(Foglio1=[header, [1001, "Uno", 2], [1002, "Due", datetime(2020, 4, 3)]], Foglio2=[[1]])
    assert [row.zones for row in read_zone_table(path).rows.values()] == [("2",), ("3", "4")]


def test_find():
    one, two = ZoneRow("000001", "Forli'", ("2",)), ZoneRow("000002", "Bolzano/Bozen", ("4",))
    table = ZoneTable("t", "", {row.istat_code: row for row in (one, two)})
    assert table.find("000001", ["000002"], "Forlì") == [one]
    assert table.find("000002", [], "Bozen") == [two]
    assert table.find("000009", ["000001", "000002", "000008"], "Terre Unite") == [one, two]
    assert table.find("000001", [], "Cagliari") == []
    assert table.find("000001", ["000002"], "Cagliari") == [two]


@pytest.mark.parametrize("name", ["dpc_2020.xlsx", "dpc_2022-03.csv", "dpc_2023-04.csv", "dpc_2025-05.csv"])
def test_every_published_vintage_reads_whole(outside, name):
    path = outside / "zones" / name
    if name.endswith(".csv"):
        count = len(re.findall(rb";\d{4,6};", path.read_bytes()))
    else:
        with zipfile.ZipFile(path) as archive:
            count = len(re.findall(rb'<c r="C\d+"[^>/]*><v>', archive.read("xl/worksheets/sheet1.xml"))) - 1
    rows = read_zone_table(path).rows
    assert len(rows) == count > 7800
    assert rows["058091"].zones == ("2A", "3A", "3B")
    assert rows["057049"].zones == ("1", "2A")
    assert rows["023091"].zones == (("3",) if "2020" in name else ("2",))


def test_a_town_named_like_a_footnote_is_kept(tmp_path):
    text = "Comune;Codice ISTAT;Zona\nFonte Nuova;58122;2B\nFonte: Protezione Civile"
    (tmp_path / "z.csv").write_text(text, encoding="utf-8")
    assert list(read_zone_table(tmp_path / "z.csv").rows) == ["058122"]


@pytest.mark.parametrize("code", ["05023044", "5023044"])
def test_a_code_may_begin_with_its_region(read, code):
    assert list(read(f"Veneto;Legnago;{code};3").rows) == ["023044"]
