"""The reviewer has the last word, beside the program's."""

import json

import pytest

import checker
from tests.command import exit_status
from tests.projects import checked, finding
from tests.review.test_judging import AQUILA, SLV


def decided(ag, decision, subject=SLV + "ag", lang="en"):
    decisions = [{"subject": subject, "decision": decision, "reason": "Site study attached"}]
    return checked(AQUILA, lang, declared={"limit_states": {"SLV": {"ag": ag}}}, decisions=decisions)


@pytest.mark.parametrize(
    ("ag", "decision", "verdicts"),
    [
        (0.201, "set_aside", ("non_compliant", "compliant")),
        (0.257, "uphold", ("compliant", "non_compliant")),
        (1.0, "set_aside", ("incomplete", "compliant")),
    ],
)
def test_a_decision_gives_a_verdict_of_its_own(ag, decision, verdicts):
    result = decided(ag, decision)
    assert (result["verdict"], result["reviewed_verdict"]) == verdicts
    assert finding(result, SLV + "ag")["decision"] == {"decision": decision, "reason": "Site study attached"}


def test_a_reason_is_required():
    with pytest.raises(checker.InputError, match=r"decisions\.0\.reason"):
        checked(AQUILA, decisions=[{"subject": "declared.VN", "decision": "set_aside", "reason": " "}])


def test_it_holds_in_either_language_and_through_other_changes():
    saved = decided(0.201, "set_aside", lang="it")["project"]
    assert checked(saved, name="Renamed", declared={"VN": 50})["reviewed_verdict"] == "compliant"


@pytest.mark.parametrize(
    "change", [{"declared": {"limit_states": {"SLV": {"ag": 0.151}}}}, {"declared": {"use_class": "IV"}}]
)
def test_it_lapses_when_the_values_change(change):
    result = checked(decided(0.201, "set_aside")["project"], **change)
    assert result["reviewed_verdict"] == "non_compliant"
    assert finding(result, SLV + "ag")["decision"]["lapsed"]


def test_one_on_no_finding_says_that_it_lapsed():
    result = decided(0.261, "uphold", subject="declared.VN")
    assert (result["reviewed_verdict"], finding(result, "declared.VN")["status"]) == ("compliant", "warning")


def test_the_command_saves_the_decision_and_the_exit_status_ignores_it(tmp_path, capsys):
    file = tmp_path / "p.json"
    file.write_text(json.dumps(AQUILA | {"declared": {"limit_states": {"SLV": {"ag": 0.201}}}}), "utf-8")
    assert exit_status("decide", file, "SLV.ag", "--set-aside", "--reason", "Studio di sito") == 0
    assert json.loads(file.read_text("utf-8"))["decisions"][0]["subject"] == SLV + "ag"
    capsys.readouterr()
    assert exit_status("check", file) == 1
    assert "Studio di sito" in capsys.readouterr().out
    assert exit_status("decide", file, "declared.VN", "--uphold", "--reason", "x") == 2
    assert SLV + "ag" in capsys.readouterr().err
