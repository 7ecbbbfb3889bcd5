import base64
import io
import json
import re

import pytest
from pypdf import PdfReader, PdfWriter

from checker import InputError
from checker.cli import main
from checker.inputs.projects.project_file import read_project
from checker.model.zones import ZoneRow, ZoneTable
from checker.services.dossier import make_dossier
from checker.services.setup import Setup
from checker.services.verification import open_saved, saved_in, verify
from checker.support.shipped import SHIPPED
from tests.outputs.dossier.making import dossier, example, pages, project, result, updated, with_embedded
from tests.services.verification.editing import edited, enveloped, paths, verified


def spectra_rules(old, new):
    text = (SHIPPED / "rules" / "spectra.yaml").read_text("utf-8")
    assert old in text
    return Setup(user_rules={"spectra.yaml": text.replace(old, new)})


@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_a_dossier_is_reproduced(kind):
    found = verified(example("faulty-submission", kind))
    assert (found.outcome, found.pages_match, found.differences) == ("reproduced", True, [])


@pytest.mark.parametrize("name", ["mirabello", "padula", "bridge", "retaining-wall", "school-retrofit"])
def test_a_result_is_reproduced_however_it_was_saved(name):
    saved = result(project(name), "it")
    saved["limit_states"]["SLV"]["ag"] *= 1 + 1e-15
    found = verified(json.dumps(saved, sort_keys=True, indent=2, ensure_ascii=False).encode("utf-16"))
    assert (found.outcome, found.pages_match) == ("reproduced", None)


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("limit_states.SLV.ag", 0.1953),
        ("limit_states.SLC.spectra.vertical_design.7.1", 0.01),
        ("hazard.nodes.2.weight", 0.6),
        ("values.VR", 50),
        ("values.provisional", 0),
        ("verdict", "incomplete"),
        ("findings.0.message", "All is well."),
        ("project.declared.VN", 100),
        ("project.declared.limit_states.SLV.ag", 0.3),
        ("project.ground.surveys.0.vs_eq_m_s", 400),
        ("project.declared.VN", -1),
    ],
)
def test_an_edit_to_a_result_is_named_first(path, value):
    found = verified(edited(result(), path, value))
    assert (found.outcome, found.differences[0][:2]) == ("altered", (path, value))


def test_a_removed_finding_is_named():
    saved = result(project("faulty-submission"))
    saved["findings"] = [f for f in saved["findings"] if f["subject"] != "declared.subsoil"]
    assert "declared.subsoil" in paths(verified(saved))[0]


def test_an_edit_to_the_embedded_result_or_project_is_named():
    found = verified(
        with_embedded(example(), "result.json", lambda data: data.replace(b'"VR": 100.0', b'"VR": 90.0', 1))
    )
    assert (found.outcome, found.differences[0][:3]) == ("altered", ("values.VR", 90, 100))
    found = verified(with_embedded(example(), "project.json", lambda data: data.replace(b"168", b"268")))
    assert (paths(found), found.pages_match) == (["project.json.ground.surveys.0.vs_eq_m_s"], True)


def test_the_files_that_a_project_names_are_embedded_and_guarded(tmp_path):
    table = "Spessore (m);Vs (m/s);Unità\n12,5;200;a\n30;450;b\n".encode("cp1252")
    (tmp_path / "velocità 1.csv").write_bytes(table)
    data = project(ground={"surveys": [{"layers": "velocità 1.csv"}]})
    (tmp_path / "p.json").write_text(json.dumps(data), "utf-8")
    pdf = make_dossier(read_project(tmp_path / "p.json"), Setup(), "it", "pdf")
    assert PdfReader(io.BytesIO(pdf)).attachments["01-velocit_1.csv"] == [table]
    assert verified(pdf).outcome == "reproduced"
    found = verified(with_embedded(pdf, "01-velocit_1.csv", lambda data: data.replace(b"200", b"400")))
    assert (found.outcome, paths(found)) == ("altered", ["01-velocit_1.csv (SHA-256)"])


def test_a_result_can_be_run_under_the_readers_own_rules():
    own = spectra_rules("4.0 * ag + 1.6", "4.0 * ag + 1.7").user_rules
    found = verify(example(), "file", "en", own)
    assert (found.outcome, found.user_rules) == ("other_rules", [])
    assert "limit_states.SLV.TD" in paths(found)


@pytest.mark.parametrize("folder", ["", "rules/"])
def test_an_unchanged_copy_of_the_shipped_rules_changes_nothing(folder):
    text = (SHIPPED / "rules" / "spectra.yaml").read_text("utf-8").replace("\n", "\r\n")
    found = verify(
        example(kind="html"), "file", "en", {f"{folder}spectra.yaml": text, "cases/own.yaml": "cases: []"}
    )
    assert (found.outcome, found.pages_match, found.user_rules) == ("reproduced", True, [])


def test_a_dossier_is_opened_inside_its_signed_envelopes():
    found = verified(enveloped(enveloped(example())))
    assert (found.outcome, found.pages_match) == ("reproduced", True)
    assert "not validated" in found.notes[-1]


def test_any_dossier_or_result_opens_as_its_project_and_result():
    saved = result(lang="it")
    for content in (example(), enveloped(example(kind="html")), json.dumps(saved).encode()):
        opened = open_saved(content, "file")
        assert (opened.result, opened.project["name"]) == (saved, project()["name"])
    for other in (json.dumps(project()).encode(), blank_pdf(), b"<html></html>", b"PK\x03\x04{\xff\x00", b""):
        assert saved_in(other, "file") is None


def test_an_html_dossier_is_guarded_too():
    html = example(kind="html")
    assert verified(html.replace(b"\n", b"\r\n")).outcome == "reproduced"
    found = verified(html.replace(b">100 anni<", b">50 anni<", 1))
    assert (found.outcome, found.pages_match) == ("altered", False)
    assert "50 anni" in found.differences[0].saved
    data = re.search(rb'"result.json" href="[^,]*,([^"]*)', html)[1]
    forged = base64.b64encode(base64.b64decode(data).replace(b'"VR": 100.0', b'"VR": 90.0', 1))
    assert paths(verified(html.replace(data, forged)))[0] == "values.VR"


def test_under_other_rules_the_values_that_differ_today_are_listed():
    saved = result(setup=spectra_rules("value: TC / 3", "value: TC / 2"))
    del saved["provenance"]["user_rules"]
    saved["findings"][0]["message"] = "An earlier wording."
    found = verified(saved)
    assert found.outcome == "other_rules"
    changed = next(d for d in found.differences if d.path == "limit_states.SLV.TB")
    assert changed.saved == pytest.approx(1.5 * changed.current)
    assert all(path.startswith("limit_states.") for path in paths(found))


@pytest.mark.parametrize(
    ("path", "value"), [("values.VR", 50), ("verdict", "incomplete"), ("project.declared.VN", 60)]
)
def test_claiming_another_version_does_not_hide_a_contradiction(path, value):
    saved = edited(result(), "provenance.version", "0.0.1")
    assert (verified(saved).outcome, verified(saved).differences) == ("reproduced", [])
    found = verified(edited(saved, path, value))
    assert (found.outcome, paths(found)[0]) == ("altered", path)


def test_the_users_rules_are_named_on_page_one_and_by_verify():
    setup = spectra_rules("value: SS * ST", "value: 1.2 * ST")
    data = project()
    data["declared"]["limit_states"]["SLV"]["S"] = 1.2
    pdf = dossier(data, lang="en", setup=setup)
    assert re.search(r"USER'S RULES.*spectra\.yaml", pages(pdf)[0])
    found = verified(pdf)
    assert (found.outcome, found.user_rules) == ("reproduced", ["spectra.yaml"])
    assert re.search(r"verdict: compliant.*WARNING.*spectra\.yaml", found.summary)
    assert any("rules alone the verdict is: not compliant" in note for note in found.notes)


def test_the_rows_of_a_zone_table_are_enough_to_run_again():
    table = ZoneTable("zone.csv", "0" * 64, {"066049": ZoneRow("066049", "L'Aquila", ("2",))})
    saved = result({"site": {"lat": 42.35, "lon": 13.4}}, setup=Setup(table))
    assert saved["values"]["zone"] == "2"
    found = verified(saved)
    assert found.outcome == "reproduced"
    assert "zone.csv" in found.notes[0]


def blank_pdf(attachment=None):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    if attachment:
        writer.add_attachment("result.json", attachment)
    writer.write(out := io.BytesIO())
    return out.getvalue()


BAD_FILES = {
    "empty": lambda: b"",
    "binary": lambda: bytes(range(256)),
    "a project": project,
    "a list": lambda: [1],
    "nested": lambda: b"[" * 100_000,
    "a web page": lambda: b"<html></html>",
    "another PDF": blank_pdf,
    "no manifest": lambda: blank_pdf(b"{}"),
    "truncated": lambda: example()[:5000],
    "a broken envelope": lambda: enveloped(example())[:5000],
    "expanding": lambda: with_embedded(example(), "project.json", lambda data: b" " * 80_000_000),
    "two results": lambda: updated(
        example(), lambda writer: writer.add_attachment("result.json", b"{}"), False
    ),
    "newer": lambda: edited(result(), "format", 2),
    "misshapen": lambda: edited(result(), "findings.0", 7),
    "not a number": lambda: edited(result(), "values.VR", float("nan")),
    "half a character": lambda: edited(result(), "project.name", "\ud800"),
}


@pytest.mark.parametrize("name", BAD_FILES)
def test_what_is_not_a_dossier_is_bad_input(name):
    content = BAD_FILES[name]()
    with pytest.raises(InputError, match=r"^file\b"):
        verified(content)


@pytest.mark.parametrize(
    ("path", "value", "status", "words"),
    [
        ("format", 1, 0, "Riprodotto"),
        ("values.CU", 1.5, 1, "values.CU: nel file 1,5; ricalcolato 2"),
        ("provenance.version", "0", 0, "versione 0"),
        ("provenance.data_sha256", "0", 3, "Esito con le regole di oggi: conforme"),
        ("trace", 0, 2, "result.trace"),
    ],
)
def test_exit_statuses(path, value, status, words, tmp_path, capsys):
    (tmp_path / "r.json").write_text(json.dumps(edited(result(), path, value)), "utf-8")
    with pytest.raises(SystemExit) as exit:
        main(["verify", str(tmp_path / "r.json"), "--lang", "it"])
    assert exit.value.code == status
    assert words in "".join(capsys.readouterr())
