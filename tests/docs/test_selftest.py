"""`ntc selftest`, on a sound installation and on damaged ones."""

import json
import shutil

import pytest
from click.testing import CliRunner

import checker
from checker.assessment import solved_cases
from checker.cli import common, ntc
from checker.cli.installation import selftest
from tests.projects import example


@pytest.fixture(autouse=True)
def _forget_the_language(monkeypatch):
    monkeypatch.setattr(common, "_asked", None)


@pytest.fixture
def examples(tmp_path, monkeypatch):
    monkeypatch.setattr(
        solved_cases, "EXAMPLES", shutil.copytree(solved_cases.EXAMPLES, tmp_path / "examples")
    )
    return solved_cases.EXAMPLES


def run(*options):
    return CliRunner().invoke(ntc, ["selftest", *options], catch_exceptions=False, standalone_mode=False)


def test_it_passes_and_names_what_it_ran():
    ran = run("--format", "json")
    report, provenance = json.loads(ran.stdout), checker.check(example("verona")).provenance
    assert (ran.return_value, report["passed"]) == (0, True)
    for key in ("version", "rulebook_sha256", "data_sha256"):
        assert report[key] == provenance[key]
    rome = next(each for each in report["examples"] if each["project"] == "roma-termini.json")
    assert (rome["figures"], rome["equal"]) == (9 * 3, 9 * 3)


def test_one_figure_two_units_off_fails_it(examples):
    file = examples / "published" / "verona.json"
    file.write_text(file.read_text("utf-8").replace('"0.183"', '"0.185"'), "utf-8")
    ran = run("--lang", "it")
    assert ran.return_value == 1
    assert "limit_states.SLV.ag: atteso 0,185, calcolato 0,183" in ran.stdout
    assert "NON SUPERATO" in ran.stdout


def test_an_independent_figure_fails_it_too_and_is_not_called_published(examples):
    file = examples / "independent" / "figures" / "sardinia.json"
    file.write_text(file.read_text("utf-8").replace('"1.000"', '"1.100"'), "utf-8")
    ran = run("--format", "json")
    wrong = [
        figure for each in json.loads(ran.stdout)["independent_examples"] for figure in each["disagreements"]
    ]
    assert (ran.return_value, [figure["path"] for figure in wrong]) == (1, ["values.ST"])
    assert "published" not in wrong[0]


@pytest.mark.parametrize("folder", ["published", "independent"])
def test_it_fails_with_no_examples(examples, folder):
    shutil.rmtree(examples / folder)
    assert run().return_value == 1


def test_a_changed_byte_of_data_fails_it(tmp_path, monkeypatch):
    monkeypatch.setattr(selftest, "DATA", shutil.copytree(selftest.DATA, tmp_path / "data"))
    grid = selftest.DATA / "grid.npy"
    grid.write_bytes(grid.read_bytes()[:-1] + b"\x01")
    ran = run("--format", "json")
    assert (ran.return_value, json.loads(ran.stdout)["damaged_files"]) == (1, ["grid.npy"])
