"""`ntc letter`, `ntc report`, `ntc compare` and `ntc export`, as they are typed."""

import json
import shutil

from checker.services.exporting import export_name
from tests.outputs.word.documents import text_of
from tests.projects import EXAMPLES

REPORT, CORRECTED, VERONA = (
    EXAMPLES / name for name in ("relazione.pdf", "relazione-corretta.pdf", "verona.json")
)


def test_the_letter_is_in_italian_on_an_english_terminal(ntc, tmp_path):
    (tmp_path / "pratica.yaml").write_text("filing: {number: A-17}", "utf-8")
    status, _, told = ntc("letter", REPORT, "pratica.yaml", "-o", "lettera.docx")
    assert status == 0
    assert "Pratica n. A-17" in text_of((tmp_path / "lettera.docx").read_bytes())
    assert "not in the letter" in told


def test_neither_a_report_nor_a_letterhead_is_overwritten(ntc, tmp_path):
    assert ntc("report", VERONA, "-o", "capitolo.docx")[0] == 0
    before = (tmp_path / "capitolo.docx").read_bytes()
    shutil.copy(VERONA, "verona.json")
    for arguments in (
        ("letter", VERONA, "--template", "capitolo.docx"),
        ("letter", "verona.json", "capitolo.docx", "--ocr", "none"),
        ("report", "capitolo.docx", "--ocr", "none"),
    ):
        status, _, told = ntc(*arguments, "-o", "capitolo.docx")
        assert (status, "would be lost" in told) == (2, True)
    assert (tmp_path / "capitolo.docx").read_bytes() == before


def test_a_dossier_made_from_a_report_is_compared_with_its_resubmission(ntc):
    assert ntc("report", REPORT, "-o", "fascicolo.html")[0] == 0
    status, printed, _ = ntc("compare", "fascicolo.html", CORRECTED, "--format", "json")
    comparison = json.loads(printed)
    assert status == 0
    assert [finding["subject"] for finding in comparison["resolved"]] == ["declared.subsoil"]
    assert comparison["new"] == comparison["changed"] == []


def test_regions_are_compared_for_one_file_only(ntc):
    assert ntc("compare", VERONA, VERONA, "--regions")[0] == 2


def test_a_folder_gets_a_file_for_each_state_named_for_what_it_holds(ntc, tmp_path):
    options = ("--component", "vertical_elastic", "--state", "SLD")
    assert ntc("export", VERONA, "-o", ".", *options, "--state", "SLC")[0] == 0
    names = sorted(path.name for path in tmp_path.iterdir())
    assert names == ["verona-vertical-elastic-SLC.txt", "verona-vertical-elastic-SLD.txt"]
    ntc("export", VERONA, "-o", "one.txt", *options)
    assert (tmp_path / "one.txt").read_bytes() == (tmp_path / names[1]).read_bytes()


def test_an_exports_name_is_safe_and_says_what_is_not_the_default():
    assert (
        export_name("../Scuola: A/B", "txt", lang="it", unit="m/s2")
        == "Scuola-A-B-orizzontale-elastico-SLV-ms2.txt"
    )
    assert export_name("scuola", "xlsx") == "scuola.xlsx"
