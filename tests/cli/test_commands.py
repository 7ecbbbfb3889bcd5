"""The commands, as a user runs them."""

import json
import os
import subprocess
import sys

import pytest

from checker.cli import COMMANDS
from checker.services.setup import Setup
from tests.projects import EXAMPLES, HOUSE, checked, example, layered

MIRABELLO = str(EXAMPLES / "mirabello.json")


@pytest.fixture
def ntc(ntc, monkeypatch):
    monkeypatch.setenv("COLUMNS", "160")
    return ntc


@pytest.fixture
def saved(tmp_path):
    def save(project):
        path = tmp_path / "project.json"
        path.write_text(json.dumps(project), "utf-8")
        return path

    return save


def test_exit_statuses(ntc, saved):
    assert ntc("check", MIRABELLO)[0] == 0
    assert ntc("check", EXAMPLES / "faulty-submission.json")[0] == 1
    assert ntc("check", saved({"site": {"municipality": "Verona"}}))[0] == 3
    assert ntc("check", "--no-such-flag")[0] == 2
    status, out, err = ntc("check", saved({"site": {}, "wrok": {}}))
    assert (status, out) == (2, "")
    assert 'project.json, line 1, wrok: is not a known key. Did you mean "work"?' in err


def test_an_internal_error_shows_no_traceback(ntc, monkeypatch):
    monkeypatch.setattr(Setup, "assess_file", lambda *arguments: 1 / 0)
    status, _, err = ntc("check", MIRABELLO)
    assert status == 70
    assert "Traceback" not in err


def test_json_from_standard_input_is_english_and_utf8_whatever_the_locale():
    environment = os.environ | {"LC_ALL": "it_IT.ISO-8859-1", "PYTHONIOENCODING": "cp1252"}
    command = [sys.executable, "-m", "checker", "check", "-", "--format", "json"]
    done = subprocess.run(
        command, input=json.dumps(example("padula")).encode(), capture_output=True, env=environment
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert json.loads(done.stdout.decode("utf-8")) == checked(example("padula"))


def test_the_terminal_follows_the_locale(ntc, monkeypatch):
    monkeypatch.setenv("LC_ALL", "it_IT.UTF-8")
    out = ntc("check", MIRABELLO)[1]
    assert all(words in out for words in ("CONFORME", "Vita nominale", "0,195", "A2.1.1"))
    assert "Nominal life" in ntc("check", MIRABELLO, "--lang", "en")[1]


def test_the_screen_shows_causes_questions_and_names_as_text(ntc, saved):
    out = ntc("check", EXAMPLES / "faulty-submission.json")[1]
    assert all(words in out for words in ("NOT COMPLIANT", "Likely cause: Vs,30", "Consequences: CU, VR"))
    out = ntc("check", saved(HOUSE | {"name": "[bold]x[/red] :smile:", "work": {"uses": ["hotel"]}}))[1]
    assert all(words in out for words in ("[bold]x[/red] :smile:", "work.capacity", "provisional"))


def test_explain_goes_down_to_the_inputs(ntc):
    status, out, _ = ntc("explain", MIRABELLO, "VR")
    assert status == 0
    assert all(words in out for words in ("VN · CU = 50 · 2", "§2.4.3", "A2.1.1", "work.uses"))
    for name, path in (
        ("ag", "SLV.ag"),
        ("SLD.ag", "SLD.ag"),
        ("SLO.horizontal_elastic", "SLO.spectra.horizontal_elastic"),
    ):
        assert (
            json.loads(ntc("explain", MIRABELLO, name, "--format", "json")[1])["path"]
            == f"limit_states.{path}"
        )
    status, _, err = ntc("explain", MIRABELLO, "use_clas")
    assert (status, "use_class" in err) == (2, True)


def test_explain_says_what_an_unknown_value_waits_for(ntc, saved):
    assert "ground.surveys" in ntc("explain", saved({"site": {"municipality": "Verona"}}), "S")[1]


def test_spectrum_from_flags(ntc):
    site = ("--lat", "44,8267", "--lon", "11.4628", "--datum", "ED50", "--interpolation", "ruled_surface")
    status, out, _ = ntc(
        "spectrum", *site, "--vn", 50, "--class", "IV", "--subsoil", "D", "--topography", "T1", "--q", 1
    )
    assert status == 0
    assert "0.219 0.822 0.822" in " ".join(out.split())
    values = json.loads(ntc("spectrum", *site, "--vn", 10, "--class", "I", "--format", "json")[1])["values"]
    assert (values["use_class"], values["VR"]) == ("I", pytest.approx(7))
    for flags, words in (
        (site[:2], "--lon"),
        ((), "--municipality"),
        ((*site, "--subsoil", "S2"), "--subsoil"),
    ):
        status, _, err = ntc("spectrum", *flags)
        assert (status, words in err) == (2, True)


def test_compare_editions_shows_only_what_differs(ntc, saved):
    file = saved(HOUSE | {"ground": layered((25, 300), (None, 900))})
    rows = {row["path"]: row for row in json.loads(ntc("compare", file, "--format", "json")[1])["values"]}
    assert rows["values.subsoil"]["values"] == {"NTC2008": "S2", "NTC2018": "E"}
    assert not {"values.VR", "values.use_class", "limit_states.SLV.ag"} & rows.keys()
    out = ntc("compare", file)[1]
    assert all(words in out for words in ("Subsoil category", "NTC 2008 §3.2.2", "NTC 2018 §3.2.2"))


def test_compare_regions_cites_each_list(ntc, saved):
    work = {
        "uses": ["shopping_centre"],
        "floor_area_m2": 5000,
        "significant_crowding": False,
        "emergency_plans": [],
    }
    file = saved(HOUSE | {"work": work})
    comparison = json.loads(ntc("compare", file, "--regions", "--format", "json")[1])
    (classes,) = [row["values"] for row in comparison["values"] if row["path"] == "values.required_use_class"]
    assert (classes["veneto"], classes["friuli-venezia-giulia"], len(classes)) == ("III", "II", 5)
    assert "Allegato B, edifici, 5" in ntc("compare", file, "--regions")[1]


@pytest.mark.parametrize("name", ["new.json", "new.yaml"])
def test_init_writes_a_project_that_checks_and_never_overwrites(ntc, tmp_path, name):
    assert ntc("init", tmp_path / name)[0] == 0
    assert ntc("check", tmp_path / name)[0] == 0
    (tmp_path / name).write_text("mine", "utf-8")
    assert ntc("init", tmp_path / name)[0] == 2
    assert (tmp_path / name).read_text("utf-8") == "mine"


def test_rules_are_listed_and_shown(ntc):
    out = ntc("rules", "list", "--region", "Emilia Romagna")[1]
    assert ("A2.1.1" in out, "Allegato B" in out) == (True, False)
    assert "max(VN * CU" in ntc("rules", "show", "VR")[1]
    assert "hotel: Albergo" in ntc("rules", "show", "work.uses", "--lang", "it")[1]
    assert ntc("rules", "show", "nonsense")[0] == 2


def test_rules_test_reports_a_failing_case(ntc, tmp_path):
    cases = "base: {site: {municipality: Verona}}\ncases:\n  - {name: right, expect: {values.VN: 50}}\n"
    (tmp_path / "cases.yaml").write_text(cases + "  - {name: wrong, expect: {values.VN: 51}}\n", "utf-8")
    status, out, _ = ntc("rules", "test", tmp_path)
    assert status == 1
    assert all(words in out for words in ("cases.yaml:4: wrong", "1 cases passed, 1 failed"))


def test_rules_validate_refuses_a_bad_folder(ntc, tmp_path):
    assert ntc("rules", "validate", tmp_path)[0] == 2
    (tmp_path / "bad.yaml").write_text("valeus: []\n", "utf-8")
    status, _, err = ntc("rules", "validate", tmp_path)
    assert (status, "bad.yaml, line 1" in err) == (2, True)


def test_help_lists_every_command(ntc):
    status, out, _ = ntc("--help")
    assert status == 0
    assert [name for name in COMMANDS if f"  {name} " not in out] == []


def test_help_and_usage_errors_exist_in_italian(ntc, monkeypatch):
    monkeypatch.setenv("LC_ALL", "it_IT.UTF-8")
    assert all(
        words in ntc("check", "--help")[1]
        for words in ("Uso: ntc check [OPZIONI]", "Opzioni:", "Mostra questo aiuto")
    )
    assert "manca 'FILE...'" in ntc("check")[2]
    assert "l'opzione --x non esiste" in ntc("check", "--x")[2]


def test_explain_shows_the_rules_text_on_request(ntc):
    assert "VN_is_lawful" not in ntc("explain", MIRABELLO, "VN")[1]
    assert "VN_is_lawful" in ntc("explain", MIRABELLO, "VN", "--expressions")[1]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("chek", "x"), "il comando chek non esiste. Si intendeva check?"),
        (("records", "selct"), "il comando selct non esiste. Si intendeva select?"),
        (("verify", "x", "y"), "argomenti in più: y."),
        (("check", "x", "--format"), "l'opzione --format richiede un valore."),
        (("check", "x", "--format", "xml"), "'xml' non è tra 'text', 'json'."),
        (("records", "select", "x", "y", "--count", "0"), "0 non è tra 1 e 50."),
        (("records", "select", "x", "y", "--count", "a"), "'a' non è un numero intero."),
    ],
)
def test_usage_errors_hold_no_english(ntc, monkeypatch, arguments, said):
    monkeypatch.setenv("LC_ALL", "it_IT.UTF-8")
    assert ntc(*arguments)[2].splitlines()[0].endswith(said)


@pytest.mark.parametrize(
    ("asked", "path"),
    [
        ("classe d'uso", "values.use_class"),
        ("Use class", "values.use_class"),
        ("sottosuolo", "values.subsoil"),
        ("vita nominale", "values.VN"),
        ("SLD.periodo di ritorno", "limit_states.SLD.TR"),
    ],
)
def test_explain_takes_titles(ntc, asked, path):
    assert json.loads(ntc("explain", MIRABELLO, asked, "--format", "json")[1])["path"] == path


def test_explain_suggests_the_values_that_are_shown(ntc):
    assert "Try: subsoil" in ntc("explain", MIRABELLO, "categoria sotosuolo")[2]
    status, _, err = ntc("explain", MIRABELLO, "categoria")
    assert (status, "subsoil, topography" in err) == (2, True)


@pytest.mark.parametrize(
    ("name", "content", "command"),
    [
        ("r.csv", b"a;b\n1;2", "batch"),
        ("f.PDF", (EXAMPLES.parent / "tests/fixtures/format-1/dossier.pdf").read_bytes(), "verify"),
    ],
    ids=["table", "dossier"],
)
def test_another_commands_file_points_to_that_command(ntc, tmp_path, name, content, command):
    assert "not found" in ntc("check", tmp_path / name)[2]
    (tmp_path / name).write_bytes(content)
    status, _, err = ntc("check", tmp_path / name)
    assert (status, f"`ntc {command}`" in err) == (2, True)
