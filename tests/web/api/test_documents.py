"""The routes that take documents, or give Word files."""

import io
import json

import docx

from checker.inputs.reports.documents.limits import MAX_FILE_BYTES
from checker.inputs.tables.decoding import MEGABYTE
from tests.web.steps import HOTEL, TWO_SITES, errors, shipped

REPORT = shipped("relazione.pdf")["relazione.pdf"]


def test_a_report_is_read_from_the_bare_body_and_can_be_checked_as_it_comes(client):
    project = client.post("/api/v1/read", content=REPORT).json()
    assert project["declared"]["limit_states"]["SLV"]["ag"] == 0.256
    assert project["evidence"]["declared.subsoil"][0]["page"] == 2
    assert client.post("/api/v1/check", json=project).json()["verdict"] == "non_compliant"


def test_several_files_are_read_as_one_filing(client):
    geology = "Relazione geologica\nAi sensi delle NTC 2018 la categoria di sottosuolo è C.\n".encode()
    files = [("files", ("relazione.pdf", REPORT)), ("other", ("geologica è.txt", geology))]
    places = client.post("/api/v1/read", files=files).json()["evidence"]["declared.subsoil"]
    assert {(place["file"], place["value"]) for place in places} == {
        ("relazione.pdf", "B"),
        ("geologica è.txt", "C"),
    }


def test_a_site_is_chosen_by_its_number(client):
    assert client.post("/api/v1/read?site=1", content=TWO_SITES).json()["declared"]["use_class"] == "III"
    assert errors(client.post("/api/v1/read?site=3", content=TWO_SITES))


def test_what_cannot_be_read_is_refused_with_its_cause(client):
    refused = client.post("/api/v1/read?name=rotta.pdf&lang=it", content=REPORT[:900]).json()["errors"]
    assert (refused[0]["file"], "danneggiato" in refused[0]["message"]) == ("rotta.pdf", True)
    assert "empty" in errors(client.post("/api/v1/read", content=b""))[None]
    for body in (b"--x\r\nbroken", b"--x--\r\n"):
        headers = {"Content-Type": "multipart/form-data; boundary=x"}
        assert "body" in errors(client.post("/api/v1/read", content=body, headers=headers))


def test_a_filing_may_be_far_larger_than_a_project(client):
    assert MAX_FILE_BYTES >= 200 * MEGABYTE
    start = REPORT.rindex(b"startxref")
    padded = REPORT[:start] + b"%" + b"x" * (30 * MEGABYTE) + b"\n" + REPORT[start:]
    assert client.post("/api/v1/read", files={"files": ("r.pdf", padded)}).json()["declared"]["VN"] == 50


def words_of(response):
    return "".join(docx.Document(io.BytesIO(response.content)).element.xpath("//w:t/text()"))


def test_the_letter_is_italian_unless_asked_and_takes_the_offices_template(client):
    project = client.post("/api/v1/read", content=REPORT).json() | {"filing": {"number": "7 <b> {{ 6*7 }}"}}
    words = words_of(client.post("/api/v1/letter", json=project))
    assert all(text in words for text in ("7 <b> {{ 6*7 }}", "sottosuolo"))

    letterhead = docx.Document()
    letterhead.add_paragraph("Genio civile di prova")
    letterhead.save(template := io.BytesIO())
    parts = {"project": json.dumps(project), "template": ("carta.docx", template.getvalue())}
    words = words_of(client.post("/api/v1/letter", files=parts))
    assert all(text in words for text in ("Genio civile di prova", "sottosuolo"))

    refused = client.post("/api/v1/letter", files=parts | {"template": ("carta.docx", b"testo")})
    assert refused.json()["errors"][0]["file"] == "carta.docx"
    assert "project" in errors(client.post("/api/v1/letter", files={"template": parts["template"]}))


def test_the_designers_chapter_is_a_report_that_passes(client):
    chapter = client.post("/api/v1/report?format=docx", json=HOTEL)
    project = client.post("/api/v1/read?ocr=none", content=chapter.content).json()
    assert project["declared"]["use_class"] == "III"
    assert client.post("/api/v1/check", json=project).json()["verdict"] != "non_compliant"
