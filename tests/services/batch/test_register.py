import datetime
from pathlib import Path

import openpyxl
import pytest

from checker.assessment.rules import rulebook_with
from checker.inputs.registers.columns import Headings
from checker.inputs.registers.register import Register
from checker.inputs.tables.cells import Row
from checker.model.conforming.conform import conform
from checker.model.paths import dotted, value_at
from checker.support.errors import InputError
from checker.support.shipped import SHIPPED

VOCABULARY = rulebook_with().vocabulary
HEADINGS = Headings(VOCABULARY)


def register(*lines, encoding="utf-8"):
    Path("r.csv").write_bytes("\r\n".join(lines).encode(encoding))
    return "r.csv"


def workbook(*rows, formats=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, number_format in formats:
        book.active[cell].number_format = number_format
    book.save("r.xlsx")
    return "r.xlsx"


def projects(name):
    rows = list(Register(Path(name), None, HEADINGS, ()))
    assert [row.problems for row in rows] == [[]] * len(rows)
    return [conform(row.data, VOCABULARY) for row in rows]


def path_of(heading):
    return HEADINGS.columns(Row(1, (heading,)), (), None)[0].path


def test_every_fact_is_found_by_its_path_and_by_its_offered_headings():
    for keys in HEADINGS.facts:
        names = (dotted(keys), HEADINGS.title(keys, "en"), HEADINGS.title(keys, "it"))
        assert {path_of(name) for name in names} == {dotted(keys)}


@pytest.mark.parametrize(
    ("heading", "path"),
    [
        ("LAT", "site.lat"),
        ("comune", "site.municipality"),
        ("capacity", "work.capacity"),
        ("name", "name"),
        ("Superficie utile (mq)", "work.floor_area_m2"),
        ("ground.surveys[1].layers[2].vs_m_s", "ground.surveys.1.layers.2.vs_m_s"),
        ("SLV.ag", "declared.limit_states.SLV.ag"),
        ("ag SLD (g)", "declared.limit_states.SLD.ag"),
        ("Tc* SLV", "declared.limit_states.SLV.Tc_star"),
        ("TC SLV", "declared.limit_states.SLV.TC"),
    ],
)
def test_headings(heading, path):
    assert path_of(heading) == path


def test_all_bad_headings_are_told_before_any_work(ntc):
    source = register(
        "comune;lat;Latitudine;capienz;height_m;ag;Velocità equivalente (km/s);Pratica", "Verona"
    )
    status, err = ntc("batch", source, "-o", "o.csv")
    remedies = (
        'same as the column "lat"',
        '"Capienza"',
        "topography.height_m",
        '"ag SLV"',
        "must be in m/s",
    )
    assert status == 2 and not Path("o.csv").exists()
    for line, remedy in zip(err.splitlines(), remedies, strict=True):
        assert line.startswith("r.csv, line 1, ") and remedy in line


def test_own_columns_are_carried(batch):
    (line,) = batch(register("[Prot.];Tecnico;comune", "0012;Ufficio 2;Verona"), "--keep", "tecnico")
    assert line["columns"] == {"Prot.": "0012", "Tecnico": "Ufficio 2"}


@pytest.mark.parametrize(
    ("path", "cell", "value"),
    [
        ("work.uses", "Scuola, palestra + museo", ["school", "gym", "museum"]),
        ("work.emergency_plans", "nessuno", []),
        ("work.emergency_plans", "", None),
        ("work.emergency_plans", "-", None),
        ("work.heritage_listed", "X", True),
        ("work.heritage_listed", "0", False),
        ("work.heritage_listed", "FALSO", False),
        ("site.province", "NA", "NA"),
        ("work.floor_area_m2", "1.250,5", 1250.5),
    ],
)
def test_cells(ntc, path, cell, value):
    (project,) = projects(register(f"comune;{path}", f"Napoli;{cell}"))
    assert value_at(project, path) == value


def test_only_decimal_commas_settle_what_a_point_means(batch):
    (project,) = projects(register("lat;lon;floor_area_m2", "45,444;10,9915;5.000"))
    assert (project["site"]["lat"], project["work"]["floor_area_m2"]) == (45.444, 5000)
    (line,) = batch(register("lat;lon;floor_area_m2", "45.444;10.9915;5.000"))
    assert "ambiguous" in line["errors"][0]["message"]


def test_titles_blank_rows_repeated_headers_and_totals_are_not_projects(ntc):
    lines = (
        "Comune:;Forlì",
        "",
        "name;comune",
        "A;Forlì",
        ";",
        "name;comune",
        "Nota bene;Cesena",
        "Totale: 2",
    )
    assert [p["name"] for p in projects(register(*lines, encoding="cp1252"))] == ["A", "Nota bene"]


def test_a_row_of_units_under_the_headings(ntc):
    (project,) = projects(
        register("comune;Altezza del rilievo;Velocità equivalente", ";m;m/s", "Verona;40;280")
    )
    assert (project["topography"], project["ground"]) == ({"height_m": 40}, {"surveys": [{"vs_eq_m_s": 280}]})


def test_a_single_column_is_a_register(batch):
    assert [line["values"]["province"] for line in batch(register("Comune", "San Vito al Tagliamento"))] == [
        "PN"
    ]


def test_excel_dates_codes_and_percentages(ntc):
    header = ["date", "comune", "zone", "damping_pct", "relative_height", "heritage_listed"]
    row = [datetime.datetime(2018, 4, 5), 23091, 3, 0.05, 0.5, True]
    assert projects(workbook(header, row, formats=[("D2", "0%"), ("E2", "0%")])) == [
        {
            "date": "2018-04-05",
            "site": {"municipality": "23091", "zone": "3"},
            "work": {"heritage_listed": True},
            "topography": {"relative_height": 0.5},
            "structure": {"damping_pct": 5},
        }
    ]


def test_what_excel_has_spoilt_is_told_with_the_rows_other_errors(batch):
    row = [45.4, datetime.time(11, 27), datetime.date(2024, 5, 3), "#REF!", "scuolla", None, "stray"]
    bad, good = batch(workbook(["lat", "lon", "q", "VN", "Uses"], row, [45.4, 11]))
    assert [(error["line"], error["field"]) for error in bad["errors"]] == [
        (2, field) for field in ("lon", "q", "VN", "G", "Uses")
    ]
    assert good["verdict"] == "incomplete"


def test_unquoted_decimal_commas_do_not_shift_the_columns(batch):
    (line,) = batch(register("lat,lon,capacity", "45,4,11,2,30"))
    assert "do not match the headings" in line["errors"][0]["message"]


def test_layers_in_columns_may_not_skip_one(batch):
    header = ";".join(
        f"ground.surveys.0.layers.{n}.{key}" for n in range(2) for key in ("thickness_m", "vs_m_s")
    )
    whole, gap = batch(register(f"comune;{header}", "Verona;10;200;;400", "Verona;;;;400"))
    assert whole["values"]["vs_eq"] == pytest.approx(30 / (10 / 200 + 20 / 400))
    assert [error["field"] for error in gap["errors"]] == ["ground.surveys.0.layers.0"]


def test_a_fault_in_a_named_table_is_placed_there(batch):
    Path("m.csv").write_bytes(b"h;Vs\n10;200\n20;0,4")
    wrong, absent = batch(register("comune;Stratigrafia", "Verona;m.csv", "Verona;n.csv"))
    assert [(e["file"], e["line"]) for e in wrong["errors"]] == [("m.csv", 3)]
    assert [(e["file"], e["line"], e["field"]) for e in absent["errors"]] == [("r.csv", 3, "Stratigrafia")]


@pytest.mark.parametrize("name", ["r.csv", "r.xlsx"])
@pytest.mark.parametrize("lang", ["en", "it"])
def test_the_template_checks_as_it_is(ntc, batch, name, lang):
    assert ntc("init", name, "--lang", lang)[0] == 0
    (line,) = batch(name)
    assert (line["verdict"], list(line["columns"].values())) == ("compliant", ["A-001"])


def test_a_sheet_is_named_after_a_hash(ntc, batch):
    ntc("init", "r.xlsx")
    assert [line["source"] for line in batch("r.xlsx#Projects")] == ["r.xlsx#Projects"]


def test_the_examples(batch):
    lines = batch(SHIPPED / "examples" / "register.csv", SHIPPED / "examples" / "school")
    assert [line["verdict"] for line in lines] == [
        "compliant",
        "compliant",
        "non_compliant",
        "incomplete",
        "compliant",
    ]
    assert lines[-1]["values"]["vs_eq"] == pytest.approx(30 / (1 / 240 + 6.5 / 380 + 14 / 520 + 8.5 / 690))


def column(heading):
    return HEADINGS.columns(Row(line=1, cells=[heading]), (), None)[0].path


@pytest.mark.parametrize("heading", ["Vs,eq", "Vs,eq (m/s)", "VS,eq [m/s]", "Vseq m/s"])
def test_the_symbol_of_the_equivalent_velocity_is_the_designers_value(heading):
    assert column(heading) == "declared.vs_eq"


def test_everyday_headings():
    assert list(map(column, ("Nome", "Destinazione d'uso", "vs_eq_m_s", "declared.vs_eq"))) == [
        "name",
        "work.uses",
        "ground.surveys.0.vs_eq_m_s",
        "declared.vs_eq",
    ]


@pytest.mark.parametrize("heading", ["Categoria sottosuolo prevista", "Categoria sotosuolo"])
def test_an_italian_message_suggests_italian_headings(heading):
    with pytest.raises(InputError) as refused:
        column(heading)
    assert 'Si intendeva "Categoria di sottosuolo"' in refused.value.describe("it")
    assert "Category" not in refused.value.describe("it")
