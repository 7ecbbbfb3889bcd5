"""All that version 0.1.0 offered still holds. The archive was made by that version: never regenerate it."""

import json
import zipfile
from pathlib import Path

import pytest

import checker
from checker.assessment.check import assess
from checker.assessment.rules import rulebook_with
from checker.cli import main
from checker.inputs.projects.project_file import read_project
from checker.model.conforming.conform import conform
from tests.releases.surface import surface

ARCHIVE = zipfile.ZipFile(Path(__file__).parents[1] / "fixtures" / "release-0.1.0" / "release.zip")
OFFERED = json.loads(ARCHIVE.read("surface.json"))
LAW = {name[4:]: ARCHIVE.read(name).decode() for name in ARCHIVE.namelist() if name.startswith("law/")}
PROJECTS = [name.removesuffix(".result") for name in ARCHIVE.namelist() if name.endswith(".result")]
NUMBERS = ("TR", "ag", "F0", "Tc_star", "SS", "CC", "S", "TB", "TC", "TD", "Fv", "amax", "dg", "vg")


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    ARCHIVE.extractall(folder)
    return folder


def saved_result(name):
    return json.loads(ARCHIVE.read(f"{name}.result"))


@pytest.mark.parametrize("part", ["commands", "routes", "python", "keys"])
def test_nothing_that_it_offered_is_gone(part):
    assert set(OFFERED[part]) - set(surface()[part]) == set()


def test_every_word_for_a_use_is_still_accepted():
    for word in OFFERED["spellings"]["work.uses"]:
        assert conform({"work": {"uses": [word]}}, rulebook_with().vocabulary)["work"]["uses"], word


@pytest.mark.parametrize("name", PROJECTS)
def test_its_projects_give_the_same_action(unpacked, name):
    then, now = saved_result(name), checker.check(read_project(unpacked / name).data).to_dict()
    assert (now["verdict"], now["project"]) == (then["verdict"], then["project"])
    for state, numbers in then["limit_states"].items():
        assert [now["limit_states"][state][n] for n in NUMBERS] == pytest.approx(
            [numbers[n] for n in NUMBERS]
        )


@pytest.mark.parametrize("name", PROJECTS)
def test_its_results_open(name):
    assert checker.Result.model_validate(saved_result(name)).verdict == saved_result(name)["verdict"]


@pytest.mark.parametrize("name", ["examples/mirabello.json", "examples/faulty-submission.json"])
def test_a_copy_of_all_its_rules_loads_and_gives_its_verdicts(unpacked, name):
    result = checker.check(saved_result(name)["project"], rules=unpacked / "law")
    assert result.verdict == saved_result(name)["verdict"]


@pytest.mark.parametrize("name", [name for name in LAW if name.startswith("rules/") or "/veneto/" in name])
def test_a_copy_of_any_one_rule_file_loads(name):
    faulty = saved_result("examples/faulty-submission.json")["project"]
    assert assess(faulty, rulebook=rulebook_with({name: LAW[name]})).result["verdict"] == "non_compliant"


def test_an_edited_copy_prevails_over_a_rule_that_has_moved():
    edited = LAW["rules/spectra.yaml"].replace("1 if is_bridge else 1.5", "1 if is_bridge else 1.25")
    result = assess(
        saved_result("examples/verona.json")["project"], rulebook=rulebook_with({"spectra.yaml": edited})
    ).result
    assert result["limit_states"]["SLV"]["q_vertical"] == 1.25


def test_the_columns_of_its_batch_summary_have_not_moved(unpacked, tmp_path):
    with pytest.raises(SystemExit):
        main(
            [
                "batch",
                str(unpacked / "examples" / "register.csv"),
                "-o",
                str(tmp_path / "s.csv"),
                "--lang",
                "en",
            ]
        )
    headings = (tmp_path / "s.csv").read_text("utf-8-sig").splitlines()[0].split(";")
    assert headings[3:10] == [
        "Project",
        "Verdict",
        "Failed checks",
        "Missing facts",
        "Warnings",
        "Errors",
        "Municipality",
    ]
    assert headings[33] == "SHA-256 of the project"
