"""Findings and the places that they rest on."""

import pytest

from tests.projects import asked, checked, finding, with_status
from tests.review.test_judging import AQUILA, SLV


def place(value, page=3, **more):
    return {"file": "r.pdf", "page": page, "text": f"is {value}", "value": value, **more}


def test_a_finding_carries_its_places_and_those_of_the_facts_behind_it():
    evidence = {"declared.subsoil": [place("B")], "ground.surveys.0.vs_eq_m_s": [place(300, page=1)]}
    found = finding(checked(AQUILA, declared={"subsoil": "B"}, evidence=evidence), "declared.subsoil")
    assert [each["page"] for each in found["evidence"]] == [3, 1]


def test_a_corrected_value_has_none():
    result = checked(AQUILA, declared={"subsoil": "C"}, evidence={"declared.subsoil": [place("B")]})
    assert "evidence" not in finding(result, "declared.subsoil")


@pytest.mark.parametrize(
    ("path", "used", "other", "status"),
    [
        ("declared.subsoil", "B", "C", "fail"),
        ("declared.subsoil", "C", "B", "warning"),
        ("declared.use_class", "II", "III", "fail"),
        ("declared.use_class", "III", "II", "warning"),
        ("structure.q", 3.9, 3.12, "fail"),
        ("structure.q", 3.12, 3.9, "warning"),
    ],
)
def test_a_fact_stated_twice_fails_if_the_less_safe_was_used(path, used, other, status):
    section, key = path.split(".")
    project = AQUILA | {"ground": None, "declared": {"subsoil": "C"}}
    result = checked(project, **{section: {key: used}}, evidence={path: [place(used), place(other, page=9)]})
    (found,) = [f for f in result["findings"] if f["subject"] == path and "more than one way" in f["message"]]
    assert found["status"] == status
    assert [each["page"] for each in found["evidence"]][:2] == [3, 9]


@pytest.mark.parametrize(("geologists", "status"), [(340, "fail"), (420, "warning")])
def test_two_velocities_fail_only_across_a_category(geologists, status):
    path = "ground.surveys.0.vs_eq_m_s"
    ground = {"surveys": [{"vs_eq_m_s": 380, "bedrock_depth_m": "not_reached"}]}
    result = checked(
        AQUILA, ground=ground, declared={"subsoil": "B"}, evidence={path: [place(380), place(geologists)]}
    )
    assert finding(result, path)["status"] == status


@pytest.mark.parametrize(("ocr", "status"), [("unconfirmed", "unknown"), ("confirmed", "fail")])
def test_a_failure_on_an_unconfirmed_picture_is_a_question(ocr, status):
    declared = {"limit_states": {"SLV": {"ag": 0.161}}}
    result = checked(AQUILA, declared=declared, evidence={SLV + "ag": [place(0.161, ocr=ocr)]})
    assert [f["subject"] for f in with_status(result, status)] == [SLV + "ag"]
    assert (SLV + "ag" in asked(result)) == (status == "unknown")


@pytest.mark.parametrize(
    ("path", "facts", "used", "other"),
    [
        ("declared.subsoil", {"declared": {"subsoil": "B"}}, "B", "C"),
        (
            "structure.q",
            {"structure": {"q": 3.9, "system": "concrete_frame", "ductility_class": "B"}},
            3.9,
            3,
        ),
    ],
)
def test_a_failure_for_a_contradiction_opens_with_it_and_quotes_each_place_once(path, facts, used, other):
    project = AQUILA | {"ground": None, "declared": {"subsoil": "C"}}
    places = [place(used), place(other, page=9), place(other, page=9, text="again")]
    (found,) = with_status(checked(project, **facts, evidence={path: places}), "fail")
    assert found["message"].startswith("It is stated in more than one way")
    assert found["message"].count("page 9") == 1
