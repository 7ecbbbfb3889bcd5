import io
import json
import os
import re
import subprocess
import sys
from datetime import datetime

import pytest
from pypdf import PdfReader

from checker.cli import main
from checker.services.manifest import result_digest
from tests.outputs.dossier.making import EXAMPLES, HOSTILE, dossier, example, pages, project, result, shown

NAMES = ("mirabello", "verona", "roma-termini", "padula", "faulty-submission", "bridge", "school-retrofit")


def report(*arguments):
    with pytest.raises(SystemExit) as exit:
        main(["report", *map(str, arguments)])
    return exit.value.code


def test_page_one_gives_verdict_site_values_and_what_to_correct():
    first, *rest = pages(example("faulty-submission"))
    for words in ("NON CONFORME", "Terre del Reno", "100 anni", "richiesta la classe IV", "Non sostituisce"):
        assert words in first
    digest = json.loads(PdfReader(io.BytesIO(example("faulty-submission"))).attachments["manifest.json"][0])[
        "result_sha256"
    ]
    for number, page in enumerate([first, *rest], 1):
        assert digest in page
        assert f"Pagina {number} di {len(rest) + 1}" in page


def test_formulas_carry_their_numbers_and_clause():
    text = " ".join(shown(example(kind="html")).split())
    assert "VR = VN · CU = 50 · 2 100 anni NTC 2018 §2.4.3" in text
    assert "A2.1.1" in text
    assert ">R</sub>" in example(kind="html").decode()


@pytest.mark.parametrize("name", NAMES)
def test_no_identifier_and_no_english_in_the_italian_dossier(name):
    text = shown(example(name, "html"))
    for survey in project(name).get("ground", {}).get("surveys", ()):
        text = text.replace(survey.get("name", "\0"), "")
    assert (
        re.findall(r"\w+_\w+|\b[a-z]{4,}\.[a-z]{2,}\b|\b(?:None|True|False|the|of|and|years)\b", text) == []
    )


def test_it_is_pdf_a_3b_and_embeds_project_and_result():
    reader = PdfReader(io.BytesIO(example()))
    metadata = reader.root_object["/Metadata"].get_data().decode()
    assert "<pdfaid:part>3<" in metadata
    assert "<pdfaid:conformance>B<" in metadata
    assert json.loads(reader.attachments["result.json"][0]) == result(lang="it")
    assert json.loads(reader.attachments["project.json"][0])["site"]["lat"] == 44.8267


@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_another_process_writes_identical_bytes(kind, tmp_path):
    out = tmp_path / f"dossier.{kind}"
    command = [sys.executable, "-m", "checker", "report", EXAMPLES / "faulty-submission.json", "-o", out]
    done = subprocess.run(command, env=os.environ | {"TZ": "Asia/Tokyo", "LC_ALL": "en"}, capture_output=True)
    assert (done.returncode, done.stdout) == (0, b"")
    assert b"not compliant" in done.stderr
    assert out.read_bytes() == example("faulty-submission", kind)


def test_only_a_given_date_is_printed_as_the_date_of_issue(monkeypatch):
    def created(pdf):
        return PdfReader(io.BytesIO(pdf)).metadata.creation_date.date().isoformat()

    site = {"site": project()["site"], "date": "2020-05-06"}
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    assert created(dossier(site)) == "2020-05-06"
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    undated, dated = dossier(site), dossier(site, timestamp=datetime(2025, 3, 31))
    assert (created(undated), created(dated)) == ("1970-01-02", "2025-03-31")
    assert "Emesso" not in pages(undated)[0]
    assert "Emesso il 31/03/2025" in pages(dated)[0]


def test_a_name_is_never_markup():
    data = project(name=HOSTILE)
    assert HOSTILE in pages(dossier(data))[0]
    html = dossier(data, "html")
    assert HOSTILE in shown(html)
    assert b"<script" not in html
    assert not re.search(rb'(src|href)="(?!data:)', html)


def test_a_long_name_with_letters_that_the_fonts_lack_keeps_to_page_one():
    first, second, *_ = pages(dossier(project("faulty-submission", name=("学 " + "Scuola VN " * 20)[:200])))
    assert "[U+5B66] Scuola VN" in first
    assert "Non sostituisce" in first
    assert "Confronto tra valori" in second


def test_only_the_letters_that_the_fonts_lack_become_codes():
    assert (
        "[U+5B66] Σχολή Її Ёлка Ștefan"
        in pages(dossier({"site": {"region": "lazio"}, "name": "学 Σχολή Її Ёлка Ștefan"}))[0]
    )


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"site": {"lat": 42.35, "lon": 13.4}}, "No spectrum can be given"),
        ({"site": {"region": "lazio"}}, "Facts needed"),
        (project(site={"municipality": "Lipari"}), "Tabella 2"),
        (
            project(site_response={"SLV": [[n / 100, 0.5 + n % 7 / 10] for n in range(400)]}),
            "Only some points",
        ),
    ],
)
def test_unusual_projects(data, words):
    assert words in " ".join(pages(dossier(data, lang="en")))


def test_the_digest_ignores_language_order_and_last_digits_but_not_a_value():
    english = result(project("padula"))
    digest = result_digest(english)
    assert result_digest(json.loads(json.dumps(result(project("padula"), "it"), sort_keys=True))) == digest
    english["limit_states"]["SLV"]["ag"] *= 1 + 4e-16
    assert result_digest(english) == digest
    english["limit_states"]["SLV"]["ag"] += 1e-7
    assert result_digest(english) != digest


def test_an_interrupted_write_leaves_the_earlier_file(tmp_path, monkeypatch):
    def interrupt(descriptor):
        raise KeyboardInterrupt

    out = tmp_path / "dossier.html"
    out.write_bytes(b"earlier")
    monkeypatch.setattr(os, "fsync", interrupt)
    assert report(EXAMPLES / "mirabello.json", "-o", out) == 130
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"earlier"]


def test_the_project_is_never_overwritten(tmp_path):
    file = tmp_path / "project.html"
    file.write_text(content := json.dumps(project()), "utf-8")
    assert report(file, "-o", file) == 2
    assert report(file, "-o", tmp_path / "dossier.odt") == 2
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == [content]
