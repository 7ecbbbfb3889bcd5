"""Reports, projects, or both, through `ntc read`, `ntc check`, `ntc batch` and `checker.read_report`."""

import io
import json
import shutil
import subprocess
import sys

import pytest
import yaml

import checker
from checker.assessment.rules import rulebook_with
from checker.cli import common, main
from checker.inputs.reports.documents.pdf import process
from checker.inputs.tables.finding import Content
from checker.services.opening import open_project
from tests.inputs.reports.documents.making import docx, paragraph, signed, zipped
from tests.projects import EXAMPLES

FAULTY, CORRECTED = EXAMPLES / "relazione.pdf", EXAMPLES / "relazione-corretta.pdf"
PROJECT = EXAMPLES / "mirabello.json"
MINUTES = docx(paragraph("Verbale della riunione di cantiere"))


@pytest.fixture
def ntc(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")

    def run(*arguments):
        monkeypatch.setattr(common, "_asked", None)
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return (stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def save(name, content):
        (path := tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.read_bytes())
        return path

    return save


def summary(ntc, tmp_path, *arguments):
    _, _, err = ntc("batch", *arguments, "-o", "out.jsonl")
    rows = map(json.loads, (tmp_path / "out.jsonl").read_bytes().splitlines())
    return [(row["source"].replace("\\", "/"), row["verdict"]) for row in rows], err


def test_the_example_fails_on_its_ground_and_its_correction_passes(ntc):
    status, out, _ = ntc("check", FAULTY, "--format", "json")
    failures = [
        one
        for one in json.loads(out)["findings"]
        if one["status"] == "fail" and not one.get("consequence_of")
    ]
    assert (status, [one["subject"] for one in failures]) == (1, ["declared.subsoil"])
    assert ntc("check", CORRECTED)[0] == 0


def test_every_way_of_reading_gives_one_project(ntc, tmp_path):
    project = checker.read_report(FAULTY)
    assert project["declared"]["limit_states"]["SLV"]["ag"] == 0.256
    assert [(place["file"], place["page"]) for place in project["evidence"]["declared.subsoil"]] == [
        ("relazione.pdf", 2)
    ]
    assert checker.read_report([str(FAULTY)]) == json.loads(ntc("read", FAULTY)[1]) == project
    for name in ("p.json", "p.yaml"):
        assert ntc("read", FAULTY, "-o", name)[0] == 0
        assert yaml.safe_load((tmp_path / name).read_bytes()) == project
        assert ntc("check", name)[0] == 1
    assert (
        open_project([Content(FAULTY.name, FAULTY.read_bytes())], rulebook_with().vocabulary).data == project
    )
    assert [one.holding for one in process._idle if one.holding] == []


def test_a_project_s_facts_prevail(write):
    given = {"site": {"coordinates": "42.05, 13.93"}, "declared": {"limit_states": {"SLV": {"ag": 0.26}}}}
    project = checker.read_report(write("mine.json", json.dumps(given).encode()), FAULTY)
    state = project["declared"]["limit_states"]["SLV"]
    assert (state["ag"], state["F0"], "lat" in project["site"]) == (0.26, 2.363, False)
    assert "declared.limit_states.SLV.ag" not in project["printed"]
    assert project["printed"]["declared.limit_states.SLV.F0"] == "2,363"
    assert project["evidence"]["declared.limit_states.SLV.ag"][0]["value"] == 0.256


@pytest.mark.parametrize("name", ["progetto", "progetto.txt", "progetto.ntc", "progetto.pdf", "-"])
@pytest.mark.parametrize("dump", [json.dumps, yaml.safe_dump])
def test_a_project_stays_one_under_any_name(name, dump, write, monkeypatch):
    content = dump(project := json.loads(PROJECT.read_bytes())).encode()
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content), "utf-8"))
    assert checker.read_report(name if name == "-" else write(name, content)) == project


def test_a_name_in_no_encoding_is_still_text():
    project = open_project([Content("citt\udce0.pdf", FAULTY.read_bytes())], rulebook_with().vocabulary).data
    assert project["reading"]["documents"][0]["file"] == "citt?.pdf"


def test_a_report_may_come_on_standard_input(ntc, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(FAULTY.read_bytes()), "utf-8"))
    assert ntc("check", "-")[0] == 1


def test_a_filing_names_what_was_not_read(ntc, write):
    filing = write(
        "p.zip", zipped({"r.pdf.p7m": signed(CORRECTED.read_bytes()), "v.docx": MINUTES, "t.dwg": "x"})
    )
    status, out, _ = ntc("check", filing, "--format", "json")
    result = json.loads(out)
    reading = result["project"]["reading"]
    assert [(one["file"], bool(one.get("signed"))) for one in reading["documents"]] == [
        ("p.zip/r.pdf.p7m", True),
        ("p.zip/v.docx", False),
    ]
    assert (status, [one["file"] for one in reading["skipped"]]) == (0, ["p.zip/t.dwg"])
    assert any("p.zip/t.dwg" in one["message"] for one in result["findings"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["read", "v.docx"], "seismic action"),
        (["read", "empty.zip"], "empty.zip/t.dwg: is not in a format"),
        (["check", FAULTY, "gone.pdf"], "gone.pdf: file not found"),
        (["check", PROJECT, EXAMPLES / "verona.json"], "second project"),
        (["check", EXAMPLES / "register.csv"], "ntc batch"),
        (["check", "register.xlsx"], "ntc batch"),
        (["read", FAULTY, "-o", "v.docx"], "would be overwritten"),
    ],
)
def test_bad_input(arguments, message, ntc, write):
    minutes = write("v.docx", MINUTES)
    write("empty.zip", zipped({"t.dwg": "x"}))
    if "register.xlsx" in arguments:
        ntc("init", "register.xlsx")
    status, out, err = ntc(*arguments)
    assert (status, out, minutes.read_bytes()) == (2, "", MINUTES)
    assert message in err


@pytest.mark.parametrize(
    "arguments", [{"site": 0}, {"site": "1"}, {"ocr": True}, {"path": b"%PDF"}, {"path": []}]
)
def test_bad_arguments(arguments):
    with pytest.raises(checker.InputError):
        checker.read_report(**{"path": FAULTY} | arguments)


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_batch_of_reports_and_filings(jobs, ntc, write, tmp_path):
    write("in/a.pdf", FAULTY)
    write("in/b/calcolo/r.pdf", CORRECTED)
    write("in/b/verbale.docx", MINUTES)
    write("in/c.zip", zipped({"r.pdf": FAULTY.read_bytes()}))
    for number in range(5):
        write(f"in/d{number}.pdf", FAULTY.read_bytes()[:900])
    write("in/tavola.dwg", b"x")
    assert summary(ntc, tmp_path, "in", "--jobs", jobs)[0] == [
        ("in/a.pdf", "non_compliant"),
        ("in/b", "compliant"),
        ("in/c.zip", "non_compliant"),
        *((f"in/d{number}.pdf", "error") for number in range(5)),
    ]


def test_a_folder_of_projects_is_searched_for_reports_only_when_asked(ntc, write, tmp_path):
    write("in/a.pdf", FAULTY)
    shutil.copy(PROJECT, tmp_path / "in")
    rows, err = summary(ntc, tmp_path, "in")
    assert ([source for source, _ in rows], "--reports" in err) == (["in/mirabello.json"], True)
    rows, _ = summary(ntc, tmp_path, "in", "--reports")
    assert [source for source, _ in rows] == ["in/a.pdf", "in/mirabello.json"]


def test_checking_a_project_imports_no_reader():
    script = (
        "import sys\nfrom checker.cli import main\ntry: main(['check', sys.argv[1], '--format', 'json'])\n"
        "finally: print([name for name in sys.modules if '.reports' in name or name == 'lxml'], file=sys.stderr)"
    )
    assert (
        subprocess.run([sys.executable, "-c", script, PROJECT], capture_output=True).stderr.strip() == b"[]"
    )


@pytest.mark.parametrize("lang", ["it", "en"])
def test_the_offices_letter_in_a_filing_is_named_and_not_read(ntc, write, lang):
    report = write("pratica/relazione.pdf", CORRECTED)
    ntc("letter", FAULTY, "-o", "pratica/richiesta.docx", "--lang", lang)
    alone, filing = (json.loads(ntc("read", path)[1]) for path in (report, "pratica"))
    assert filing["evidence"] == alone["evidence"]
    assert filing["reading"]["skipped_names"] == "richiesta.docx"
    status, _, error = ntc("check", "pratica/richiesta.docx")
    assert status == 2 and "is a letter written by this program" in error


def test_a_reply_that_quotes_the_letter_is_read(ntc, write):
    quoted = (
        "), questo Ufficio ha esaminato l'azione sismica assunta nel progetto, "
        "con riferimento alle Norme tecniche per le costruzioni di cui al"
    )
    write(
        "risposta.docx",
        docx(paragraph(f"Si risponde alla nota secondo cui «{quoted} D.M. 17 gennaio 2018».")),
    )
    reading = json.loads(ntc("read", CORRECTED, "risposta.docx")[1])["reading"]
    assert len(reading["documents"]) == 2 and "skipped" not in reading


def test_a_saved_result_or_an_index_in_a_filing_is_no_project(ntc, write):
    write("pratica/relazione.pdf", CORRECTED)
    write("pratica/esito.json", ntc("check", FAULTY, "--format", "json")[1].encode())
    write("pratica/indice.json", b'{"name": "Citt\xe0", "protocollo": 3, "allegati": []}')
    status, out, _ = ntc("check", "pratica", "--format", "json")
    assert status == 0
    assert json.loads(out)["project"]["reading"]["skipped_names"] == "esito.json, indice.json"
    write("pratica/progetto.json", b'{"name": "Casa", "wrok": {}}')
    assert "wrok: is not a known key" in ntc("check", "pratica")[2]


def test_an_unnamed_text_that_is_sent_is_refused_as_a_report():
    with pytest.raises(checker.InputError, match="no seismic action is declared"):
        open_project([Content("document", b"Relazione paesaggistica.")], rulebook_with().vocabulary)
