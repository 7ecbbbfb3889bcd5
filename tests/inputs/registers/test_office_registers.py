"""Registers as offices keep them."""

from pathlib import Path

import openpyxl
import pytest

import checker
from checker.assessment.rules import rulebook_with
from checker.inputs.registers.columns import Headings
from checker.inputs.registers.register import Register
from checker.inputs.tables.cells import Row
from checker.inputs.tables.decoding import Content
from checker.model.conforming.conform import conform
from checker.model.paths import value_at
from checker.support.errors import InputError

MISREAD = Path(__file__).parents[2] / "fixtures" / "misread"
VOCABULARY = rulebook_with().vocabulary
HEADINGS = Headings(VOCABULARY)


def register(source):
    return Register(
        Content("r.csv", source.encode()) if isinstance(source, str) else source, None, HEADINGS, ()
    )


def values(source, path):
    rows = list(register(source))
    assert not any(row.problems for row in rows)
    return [value_at(conform(row.data, VOCABULARY), path) for row in rows]


def path_of(heading):
    return HEADINGS.columns(Row(1, (heading,)), (), None)[0].path


def test_everyday_headings_are_the_designers_values():
    path = MISREAD / "register-everyday-headings.csv"
    assert values(path, "declared") == [
        {"VN": 50, "use_class": "II", "subsoil": "C", "vs_eq": 280, "topography": "T1"}
    ]
    assert values(path, "date") == ["2018-04-04"]
    assert [row.own for row in register(path)] == [{"N.": "1", "Committente": "Pratica 1", "Note": None}]
    (notice,) = register(path).notices
    assert notice.message.en.endswith("N., Committente, Note.")


@pytest.mark.parametrize(
    ("name", "categories"),
    [
        ("register-merged-cells.xlsx", "BB"),
        ("register-title-row.csv", "C"),
        ("register-two-row-header.xlsx", "B"),
    ],
)
def test_merges_titles_and_tiers(name, categories):
    assert values(MISREAD / name, "declared.subsoil") == list(categories)


@pytest.mark.parametrize(
    ("heading", "path"),
    [
        *(("Cat. sottosuolo", "declared.subsoil"), ("Vita nominale VN (anni)", "declared.VN")),
        *(("Sup. utile (mq)", "work.floor_area_m2"), ("Fo SLV", "declared.limit_states.SLV.F0")),
        *(("T*C SLV", "declared.limit_states.SLV.Tc_star"), ("Layers", "ground.surveys.0.layers")),
        *(
            (own, "")
            for own in ("Prot.", "Note", "Data protocollo", "Comune di residenza", "Tipo", "Cliente")
        ),
    ],
)
def test_headings(heading, path):
    assert path_of(heading) == path


@pytest.mark.parametrize("heading", ["Comunne", "Clase d'uso", "Classe d'uso prevista", "work.capcity", "F0"])
def test_what_resembles_a_fact_is_never_carried(heading):
    with pytest.raises(InputError, match="resembles a fact"):
        path_of(heading)


@pytest.mark.parametrize(
    ("heading", "cell", "path", "value"),
    [
        ("Profondità del substrato", ">30", "ground.surveys.0.bedrock_depth_m", "not_reached"),
        ("Profondità del substrato", "oltre 30 m", "ground.surveys.0.bedrock_depth_m", "not_reached"),
        ("Velocità equivalente", ">800", "ground.surveys.0.vs_eq_m_s", 801),
        ("kv SLV", "±0,066", "geotechnics.declared.SLV.kv", 0.066),
        ("Capienza", "n.d.", "work.capacity", None),
        ("Categoria", "/", "declared.subsoil", None),
        ("Superficie utile", "1.250 mq", "work.floor_area_m2", 1250),
        ("Classe d'uso", "Cl. II", "declared.use_class", "II"),
        ("Categoria", "Tipo C", "declared.subsoil", "C"),
        ("Zona", "Zona 2", "site.zone", "2"),
        ("Configurazione topografica", "T1", "declared.topography", "T1"),
        ("Topografia", "pendio", "topography.shape", "slope"),
        ("Data", "04-apr-18", "date", "2018-04-04"),
        ("Data", "3/6/24", "date", "2024-06-03"),
        ("Data", "07/2012", "date", "2012-07-01"),
        ("Lat (ED50);Lon (ED50)", "45,4;11", "site.datum", "ED50"),
        ("Data;Data del progetto", "1/1/2020;2/2/2021", "date", "2021-02-02"),
    ],
)
def test_cells(heading, cell, path, value):
    assert values(f"Comune;{heading}\nVerona;{cell}", path) == [value]


def test_a_month_is_enough_unless_the_law_changed_in_it():
    project = {"site": {"municipality": "Verona"}}
    assert checker.check(project | {"date": "07/2012"}).values["edition"] == "NTC2008"
    with pytest.raises(InputError, match="date: the law changed during this month"):
        checker.check(project | {"date": "03/2018"})


@pytest.mark.parametrize(
    "columns",
    [
        "Uso;Capienza albergo\nalbergo, negozio;80",
        "Uso;work.uses.0.capacity\nalbergo, negozio;80",
        "work.uses.0.use;work.uses.0.capacity;work.uses.1.use\nalbergo;80;negozio",
        "Uso;Nome\nalbergo (capienza 80), negozio;A",
    ],
)
def test_a_figure_of_one_use(columns):
    header, row = columns.split("\n")
    assert values(f"Comune;{header}\nVerona;{row}", "work.uses") == [
        [{"use": "hotel", "capacity": 80}, "shop"]
    ]


@pytest.mark.parametrize("header", ["Nome;Comune;Capienza", "Comune;Nome;Capienza"])
@pytest.mark.parametrize(
    "closing",
    [
        "Aggiornato al 31/12/2024",
        "Aggiornato al;31/12/2024",
        "Ufficio tecnico comunale",
        ";;30",
        "Totale;;30",
    ],
)
def test_a_closing_line_is_passed_over_and_told(header, closing):
    found = register(f"{header}\nFonte;Fonte;10\nSomma Lombardo;Somma Lombardo;20\n{closing}")
    assert (found.count, [row.line for row in found]) == (2, [2, 3])
    assert [notice.line for notice in found.notices] == [4]


def test_a_project_that_lacks_its_site_or_misspells_it_is_kept():
    text = "Comune;Nome;Capienza\nVerona;A;1\n;B;\nVeronna;;\nVerona;C;1\n;D;5"
    assert [row.line for row in register(text)] == [2, 3, 4, 5, 6]


def test_a_ditto_mark_repeats_the_cell_above():
    assert values("Comune;Categoria\nVerona;C\nidem;”", "declared.subsoil") == ["C", "C"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Comune;Categoria\nVerona;C\nCategoria;Comune\nC;Verona", "line 3: is a second row of headings"),
        ("lat;lon\n45,4;11\nNota: coordinate ED50", "line 3, .*speaks of ED50"),
        ("Accelerazioni in m/s2\nComune;ag SLV\nVerona;1,5", "line 1, .*other than g"),
    ],
)
def test_a_note_that_changes_the_reading_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        register(text)


def test_a_declared_number_keeps_the_digits_shown(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Prot.", "Comune", "ag SLV", "F0 SLV"])
    book.active.append([12, "Verona", 0.26, 2.437])
    for cell, shown in (("A2", "0000"), ("C2", "0.000"), ("D2", "0.0")):
        book.active[cell].number_format = shown
    book.save(tmp_path / "r.xlsx")
    (row,) = register(tmp_path / "r.xlsx")
    assert (row.own, row.data["declared"]["limit_states"]["SLV"]) == (
        {"Prot.": "0012"},
        {"ag": "0.260", "F0": 2.437},
    )


@pytest.mark.parametrize("below", [";gg/mm/aaaa;[anni];;[-]", "(1);(2);(3);(4);(5)", "1;2;3;4;5"])
def test_a_row_of_units_or_of_column_numbers_is_no_project(below):
    text = f"Comune;Data;Vita nominale;Classe d'uso;Terreno\n{below}\nVerona;20/05/2024;50;2ª;C"
    assert values(text, "declared") == [{"VN": 50, "use_class": "II", "subsoil": "C"}]
    assert values(text, "date") == ["2024-05-20"]


def test_another_unit_under_a_heading_is_refused():
    with pytest.raises(InputError, match="must be in m/s"):
        register("Comune;Data;Velocità equivalente\n;;[km/s]\nVerona;20/05/2024;0,28")


@pytest.mark.parametrize(("merged", "count"), [("ABC", 1), ("BC", 2)])
def test_a_project_merged_over_two_rows_is_one(workbook, merged, count):
    path = workbook(
        One=[["Prot.", "Comune", "Categoria", "Note"], ["A-1", "Verona", "C", "x"], ["A-2", None, None, "y"]]
    )
    book = openpyxl.load_workbook(path)
    for column in merged:
        book.active.merge_cells(f"{column}2:{column}3")
    book.save(path)
    assert values(path, "declared.subsoil") == ["C"] * count
