import io
import json
import sys

import pytest

from checker.inputs.projects.project_file import parse_project, read_project
from checker.inputs.projects.references import load_references
from checker.support.errors import InputError, Problem
from checker.support.text import Text

PROFILE = "Prova\nSpessore;Vs\n5;180\n\n;400\n"
LAYERS = [{"thickness_m": 5, "vs_m_s": 180}, {"vs_m_s": 400}]


@pytest.fixture
def read(tmp_path):
    def read(project, files):
        for name, text in {"p.json": json.dumps(project, indent=1), **files}.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(text.encode())
        return read_project(tmp_path / "p.json")

    return read


def surveys(*names):
    return {"ground": {"surveys": [{"layers": name} for name in names]}}


def test_tables_take_the_place_of_their_names(read):
    project = surveys("dati\\masw.csv") | {
        "declared": {"limit_states": {"SLV": {"spectrum": "s.csv", "vertical_spectrum": "s.csv"}}},
        "site_response": {"SLD": "s.csv", "method": "1D"},
    }
    files = {"dati/masw.csv": PROFILE, "s.csv": "T;SLD;SLV;SLV verticale\n0;0,1;0,2;0,3"}
    loaded = read(project, files)
    assert loaded.data == surveys(LAYERS) | {
        "declared": {"limit_states": {"SLV": {"spectrum": [[0, 0.2]], "vertical_spectrum": [[0, 0.3]]}}},
        "site_response": {"SLD": [[0, 0.1]], "method": "1D"},
    }
    assert loaded.attachments == {name: text.encode() for name, text in files.items()}


def test_a_sheet_is_named_after_a_hash_and_the_original_is_untouched(workbook, tmp_path):
    workbook("g.xlsx", A=[["h", "Vs"], [1, 100]], B=[["h", "Vs"], [5, 180], [None, 400]])
    project = surveys("g.xlsx#B")
    assert load_references(project, tmp_path).data == surveys(LAYERS)
    assert project == surveys("g.xlsx#B")


def test_accelerograms_become_a_set(read):
    records = {"files": ["a.txt", {"file": "a.txt", "scale": 2}], "units": "g", "dt_s": "0,01", "other": 1}
    values = [0.01 * (index % 5) for index in range(200)]
    loaded = read({"records": records}, {"a.txt": "\n".join(map(str, values))})
    record = {"name": "a.txt", "dt_s": 0.01, "acceleration_g": values}
    assert loaded.data == {"records": {"other": 1, "set": [record, record | {"scale": 2}]}}


def test_the_problems_of_all_files_come_at_once(read, tmp_path):
    project = surveys("profilo.csv", "bad.csv") | {"records": {"files": [{"file": "a", "scala": 2}]}}
    project["site"] = {"municipality": "Verona"}
    with pytest.raises(InputError) as caught:
        read(project, {"profili.csv": PROFILE, "bad.csv": "h;Vs\nx;180"})
    missing, bad, entry = caught.value.problems
    assert (missing.file, missing.line, missing.field) == (
        str(tmp_path / "p.json"),
        5,
        "ground.surveys.0.layers",
    )
    assert 'Did you mean "profili.csv"' in missing.message.en
    assert (bad.file, bad.line) == (str(tmp_path / "bad.csv"), 2)
    assert entry.field == "records.files.0"


@pytest.mark.parametrize("name", ["../m.csv", "C:\\dati\\m.csv", "/dati/m.csv", "a\\..\\..\\m.csv"])
def test_files_outside_the_folder_are_refused(read, name):
    with pytest.raises(InputError, match="not in the project's folder"):
        read(surveys(name), {})


def test_without_a_folder_no_file_is_read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "m.csv").write_bytes(PROFILE.encode())
    with pytest.raises(InputError, match="cannot be opened from here"):
        parse_project(json.dumps(surveys("m.csv")).encode(), "p.json", None)


def test_later_errors_are_placed_in_the_project_or_its_table(read, tmp_path):
    loaded = read({"name": 1} | surveys("m.csv"), {"m.csv": PROFILE})
    fields = ["name", "ground.surveys.0.layers.1.vs_m_s", "ground.surveys.0.method", None]
    with pytest.raises(InputError) as caught, loaded.placing_errors():
        raise InputError(*(Problem(Text("bad", "errato"), field) for field in fields))
    project, table = str(tmp_path / "p.json"), str(tmp_path / "m.csv")
    places = [(problem.file, problem.line) for problem in caught.value.problems]
    assert places == [(project, 2), (table, 5), (project, 5), (project, None)]


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("name: Forlì".encode("utf-16")), "ascii"))
    assert read_project("-").data == {"name": "Forlì"}


@pytest.mark.parametrize("content", [b"[1]", b"just words", b"# only a comment"])
def test_a_document_that_is_not_a_mapping(content):
    with pytest.raises(InputError, match="is not a project"):
        parse_project(content, "p", None)


@pytest.mark.parametrize(
    "data", [{"ground": 1}, {"ground": {"surveys": [1]}}, {"declared": {"limit_states": []}}]
)
def test_odd_shapes_are_left_to_the_model(data, tmp_path):
    assert load_references(data, tmp_path).data == data
