"""What the server makes of the files that are dropped together."""

import io
import json

import openpyxl
import pytest

from checker.services.opening import open_project
from checker.web.page import dropping
from tests.web.steps import HOTEL, TWO_SITES, errors, events, shipped

REPORT = shipped("relazione.pdf")["relazione.pdf"]


def answer(client, files, **parameters):
    return events(client, files, **parameters)[-1]["answer"]


def test_a_project_opens_with_the_table_that_it_names_or_asks_for_it(client):
    assert answer(client, shipped("school/scuola.yaml")) == {
        "kind": "lacking",
        "name": "scuola.yaml",
        "files": ["masw.csv"],
    }
    opened = answer(client, shipped("school/scuola.yaml", "school/masw.csv"))
    assert (opened["has_reports"], opened["passed_over"]) == (False, [])
    assert opened["project"]["ground"]["surveys"][0]["layers"][0].keys() >= {"thickness_m", "vs_m_s"}


def test_a_dropped_project_reaches_no_file_of_the_server(client, tmp_path, monkeypatch):
    (tmp_path / "layers.csv").write_text("Thickness (m);Vs (m/s)\n30;300\n", "utf-8")
    monkeypatch.chdir(tmp_path)
    for name in ("layers.csv", str(tmp_path / "layers.csv")):
        project = json.dumps(HOTEL | {"ground": {"surveys": [{"layers": name}]}})
        assert answer(client, {"p.json": project})["kind"] == "lacking"
        told = events(client, {"a.json": project, "b.json": project})
        assert [event["row"]["status"] for event in told if "row" in event] == ["error", "error"]


def test_a_project_prevails_over_the_report_beside_it(client):
    opened = answer(client, {"relazione.pdf": REPORT, "p.json": '{"declared": {"subsoil": "D"}}'})["project"]
    assert (opened["declared"]["subsoil"], opened["declared"]["VN"]) == ("D", 50)


def test_in_a_folder_what_cannot_be_read_is_passed_over_and_named(client):
    files = {
        "pratica/calcoli/relazione.pdf": REPORT,
        "pratica/rotto.pdf": b"%PDF-1.4",
        "pratica/tavola.dwg": b"AC10",
    }
    opened = answer(client, files)
    reading = opened["project"]["reading"]
    assert [document["file"] for document in reading["documents"]] == ["pratica/calcoli/relazione.pdf"]
    assert [skipped["file"] for skipped in reading["skipped"]] == ["pratica/rotto.pdf"]
    assert opened["passed_over"] == ["pratica/tavola.dwg"]


@pytest.mark.parametrize("name", ["vuoto.pdf", "note.txt", "dati.csv", "tavola.dwg", "p.json"])
def test_a_useless_file_is_refused_by_name(client, name):
    (refused,) = events(client, {name: b"" if "vuoto" in name else b"lunedi;martedi\n1;2\n"})
    assert {error["file"] for error in refused["errors"]} == {name}


def test_a_register_is_told_row_by_row_and_gives_its_projects_and_its_summary(client):
    files = shipped("register.csv", "school/masw.csv")
    first, *rows, last = events(client, files)
    assert (first["register"]["count"], first["register"]["lacking"], last) == (
        4,
        [],
        {"answer": {"kind": "register"}},
    )
    assert [event["row"]["name"] for event in rows] == [
        "Casa bifamiliare",
        "Scuola con palestra",
        "Municipio",
        "Albergo",
    ]
    assert events(client, shipped("register.csv"))[0]["register"]["lacking"] == ["school/masw.csv"]

    parts = [("files", pair) for pair in files.items()]
    assert client.post("/page/register?lang=en&row=1", files=parts).json()["ground"]["surveys"][0]["layers"]
    assert "row" in errors(client.post("/page/register?lang=en&row=4", files=parts))
    sheet = openpyxl.load_workbook(
        io.BytesIO(client.post("/page/register?lang=en", files=parts).content)
    ).active
    assert [row[2] for row in sheet.values][1:] == ["A-001", "A-002", "A-003", "A-004"]


def test_the_national_zone_table_is_no_register(client):
    rows = "".join(f"{1001 + number};Comune {number};3\n" for number in range(7900))
    assert answer(client, {"zone.csv": "COD_ISTAT_COMUNE;COMUNE;ZONA_SISMICA\n" + rows}) == {"kind": "zones"}


def test_a_table_of_layers_is_no_register(client):
    assert "its own field" in events(client, shipped("school/masw.csv"))[0]["errors"][-1]["message"]


def test_a_report_in_a_workbook_is_not_taken_for_a_register(client):
    book = openpyxl.Workbook()
    rows = [
        ("Longitudine", "Latitudine"),
        (13.9263, 42.0482),
        (),
        ("Vita nominale", 50),
        ("Classe d'uso", "II"),
        (),
    ]
    rows += [
        ("Stato limite", "TR", "ag", "F0", "Tc*"),
        ("SLD", 50, 0.101, 2.327, 0.284),
        ("SLV", 475, 0.256, 2.363, 0.346),
    ]
    for row in rows:
        book.active.append(row)
    book.save(buffer := io.BytesIO())
    assert (
        answer(client, {"spettri.xlsx": buffer.getvalue()})["project"]["declared"]["limit_states"]["SLV"][
            "ag"
        ]
        == 0.256
    )


def test_one_of_several_sites_is_read_when_chosen(client):
    assert len(answer(client, {"r.txt": TWO_SITES})["project"]["reading"]["sites"]) == 2
    assert answer(client, {"r.txt": TWO_SITES}, site=2)["project"]["declared"]["subsoil"] == "C"


def test_reading_a_scan_tells_its_progress(client, monkeypatch):
    def open_slowly(files, vocabulary, site, progress):
        for done in range(3):
            progress(done, 2)
        return open_project(files, vocabulary, site=site)

    monkeypatch.setattr(dropping, "open_project", open_slowly)
    *told, last = events(client, {"relazione.pdf": REPORT})
    assert (told, last["answer"]["kind"]) == ([{"progress": [done, 2]} for done in range(3)], "project")


def test_a_page_is_drawn_only_from_the_very_file_that_was_read(client):
    (document,) = answer(client, {"relazione.pdf": REPORT})["project"]["reading"]["documents"]
    query = {"document": "relazione.pdf", "page": 2, "sha256": document["sha256"], "name": "relazione.pdf"}
    assert client.post("/page/picture", params=query, content=REPORT).content.startswith(b"\x89PNG")
    (revised,) = shipped("relazione-corretta.pdf").values()
    assert "has changed" in errors(client.post("/page/picture", params=query, content=revised))[None]


def test_what_is_recorded_survives_saving_and_opening_even_beside_an_error(client):
    project = answer(client, {"relazione.pdf": REPORT})["project"]
    project["decisions"] = [{"subject": "declared.subsoil", "decision": "set_aside", "reason": "Vedi RSL."}]
    project["declared"]["VN"] = "cinquanta"
    assert project["printed"]["declared.limit_states.SLO.F0"] == "2,370"
    assert answer(client, {"p.json": json.dumps(project)})["project"] == project


def test_a_portals_index_beside_a_report_is_passed_over(client):
    index = b'{"name": "Pratica 12", "protocollo": 3, "allegati": []}'
    files = {"pratica/relazione.pdf": REPORT, "pratica/indice.json": index}
    opened = answer(client, files)
    assert (opened["has_reports"], opened["passed_over"]) == (True, ["pratica/indice.json"])
