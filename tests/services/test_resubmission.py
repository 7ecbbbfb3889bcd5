import copy

import pytest

from checker.assessment.cases import merged
from checker.outputs.wording.resubmission import parts, summary
from checker.services.resubmission import resubmission
from checker.services.setup import Setup
from tests.projects import HOUSE, checked, example

SETUP = Setup()
SOFT, STIFF = ({"vs_eq_m_s": velocity, "bedrock_depth_m": "not_reached"} for velocity in (320, 420))
WRONG_GROUND = merged(HOUSE, {"declared": {"use_class": "II", "subsoil": "B"}})
HOSPITAL = merged(HOUSE, {"work": {"uses": ["hospital"], "emergency_department": True}})
FRAME = example("frame-analysis")


def compared(old, new):
    return resubmission(*(SETUP.assess(project, "en").result for project in (old, new)), SETUP)


def fates(old, new):
    comparison = compared(old, new)
    found = {key: [f["subject"] for f in comparison[key]] for key in ("resolved", "open", "new", "changed")}
    return {
        key: [subject.removeprefix("declared.") for subject in listed]
        for key, listed in found.items()
        if listed
    }


def without(project, path):
    project = holder = copy.deepcopy(project)
    *sections, key = path.split(".")
    for section in sections:
        holder = holder[section]
    del holder[key]
    return project


def with_ag(**factors):
    """The house, declaring each limit state's ag times a factor."""
    states = checked()["limit_states"]
    declared = {state: {"ag": round(factor * states[state]["ag"], 3)} for state, factor in factors.items()}
    return merged(HOUSE, {"declared": {"limit_states": declared}})


def test_a_corrected_choice_is_resolved():
    assert fates(WRONG_GROUND, merged(WRONG_GROUND, {"declared": {"subsoil": "C"}})) == {
        "resolved": ["subsoil"]
    }


def test_the_same_submission_leaves_everything_open():
    faulty = example("faulty-submission")
    assert list(fates(faulty, faulty)) == ["open"]
    assert {"use_class", "subsoil", "limit_states.SLV.spectrum"} <= set(fates(faulty, faulty)["open"])


def test_another_mistake_is_new_and_was_not_asked_for():
    new = merged(WRONG_GROUND, {"declared": {"subsoil": "C", "use_class": "I"}})
    assert fates(WRONG_GROUND, new) == {
        "resolved": ["subsoil"],
        "new": ["use_class"],
        "changed": ["use_class"],
    }
    (change,) = compared(WRONG_GROUND, new)["changed"]
    assert (change["before"], change["after"]) == ("II", "I")


def test_a_choice_on_the_safe_side_resolves_a_failure():
    new = merged(WRONG_GROUND, {"declared": {"subsoil": "D"}})
    assert fates(WRONG_GROUND, new) == {"resolved": ["subsoil"], "new": ["subsoil"]}


@pytest.mark.parametrize("dropped", ["declared.subsoil", "declared", "ground"])
def test_silence_resolves_nothing(dropped):
    comparison = compared(WRONG_GROUND, without(WRONG_GROUND, dropped))
    assert comparison["resolved"] == comparison["new"] == []
    (finding,) = comparison["open"]
    assert (finding["subject"], finding["status"], finding["silent"]) == ("declared.subsoil", "fail", True)
    assert "no longer states" in parts(comparison, "en")[0].lines[0].text


def test_nor_does_leaving_out_the_worse_survey():
    old, new = (
        merged(WRONG_GROUND, {"ground": {"surveys": surveys}}) for surveys in ([SOFT, STIFF], [STIFF])
    )
    assert [(f["subject"], f["silent"]) for f in compared(old, new)["open"]] == [("ground.surveys", True)]


def test_nor_leaving_out_the_system_that_limits_q():
    old = merged(FRAME, {"structure": {"q": 5}})
    assert "structure.q" in fates(old, without(old, "structure.system"))["open"]


def test_nor_leaving_out_the_limit_state_that_was_wrong():
    assert fates(with_ag(SLD=0.6, SLV=0.6), with_ag(SLV=1))["open"] == ["limit_states.SLV.ag"]


def test_a_correction_stands_although_something_else_is_left_out():
    new = without(merged(WRONG_GROUND, {"declared": {"subsoil": "C"}}), "ground")
    assert fates(WRONG_GROUND, new)["resolved"] == ["subsoil"]


def test_q_given_in_another_place_is_not_silence():
    old = without(merged(FRAME, {"structure": {"q": 5}}), "analysis")
    new = merged(without(old, "structure.q"), {"declared": {"limit_states": {"SLV": {"q": 3}}}})
    assert "structure.q" in fates(old, new)["resolved"]


def test_the_same_mistake_led_by_another_limit_state_is_still_open():
    assert fates(with_ag(SLD=0.6, SLV=0.6), with_ag(SLD=0.6, SLV=1)) == {"open": ["limit_states.SLD.ag"]}


def test_values_left_as_they_were_after_their_cause_is_corrected_are_still_open():
    old = merged(HOSPITAL, {"declared": {"use_class": "II", "CU": 1, "VR": 50}})
    assert fates(old, merged(old, {"declared": {"use_class": "IV"}})) == {
        "resolved": ["use_class"],
        "open": ["CU"],
    }
    assert fates(old, merged(old, {"declared": {"use_class": "IV", "CU": 2, "VR": 100}})) == {
        "resolved": ["use_class"]
    }


def test_a_finding_removed_by_changing_the_facts_says_so():
    comparison = compared(WRONG_GROUND, merged(WRONG_GROUND, {"ground": {"surveys": [STIFF]}}))
    assert "The declared value has not changed" in comparison["resolved"][0]["note"]
    (change,) = comparison["changed"]
    assert (change["subject"], change["before"], change["after"]) == ("ground.surveys.0.vs_eq_m_s", 320, 420)


def test_an_answer_resolves_its_question_or_turns_it_into_a_failure():
    hotel = merged(HOUSE, {"work": {"uses": ["hotel"]}, "declared": {"use_class": "II"}})
    small, large = (
        merged(hotel, {"work": {"capacity": n, "significant_crowding": False}}) for n in (20, 500)
    )
    assert fates(hotel, small) == {"resolved": ["use_class"]}
    assert [finding["status"] for finding in compared(hotel, large)["open"]] == ["fail"]
    assert all(question["asked_before"] for question in compared(hotel, hotel)["missing"])


def filing(calculation, geologist=None, same_file=False):
    """No survey: a calculation whose SS and CC fit its category, and the category that the geologist states."""
    hazard = checked()["limit_states"]["SLV"]
    plateau, corner = hazard["ag"] * hazard["F0"], hazard["Tc_star"]
    factors = {
        "B": {"SS": min(1.2, 1.4 - 0.4 * plateau), "CC": 1.1 * corner**-0.2},
        "C": {"SS": min(1.5, 1.7 - 0.6 * plateau), "CC": 1.05 * corner**-0.33},
    }[calculation]
    places = [{"file": "calcolo.pdf", "page": 9, "value": calculation}]
    if geologist:
        places.append(
            {"file": "calcolo.pdf" if same_file else "geologica.pdf", "page": 2, "value": geologist}
        )
    numbers = {name: round(value, 3) for name, value in factors.items()}
    declared = {"subsoil": calculation, "limit_states": {"SLV": numbers}}
    return merged(without(HOUSE, "ground"), {"declared": declared, "evidence": {"declared.subsoil": places}})


@pytest.mark.parametrize("new", [("C", "C"), ("C", None), ("B", "B")])
def test_a_contradiction_that_is_corrected_is_resolved_with_the_values_that_follow(new):
    assert fates(filing("B", "C"), filing(*new)) == {"resolved": ["subsoil"]}


@pytest.mark.parametrize("same_file", [False, True])
def test_leaving_out_the_contradicting_place_resolves_nothing(same_file):
    comparison = compared(filing("B", "C", same_file), filing("B"))
    (finding,) = comparison["open"]
    assert (finding["status"], finding["silent"]) == ("fail", True) and ".pdf, p. 2" in finding["note"]
    assert not comparison["resolved"] and not comparison["new"]
    assert "Now: compliant taken alone, but not shown to be corrected." in summary(comparison, "en")


def test_a_contradiction_that_remains_and_a_value_still_on_trust_are_open():
    assert fates(filing("B", "C"), filing("B", "C")) == {"open": ["subsoil"]}
    assert fates(filing("C"), filing("C")) == {"open": ["subsoil"]}


def test_a_corrected_value_is_not_also_new_for_being_taken_on_trust():
    new = without(merged(WRONG_GROUND, {"declared": {"subsoil": "C"}}), "ground")
    assert fates(WRONG_GROUND, new) == {"resolved": ["subsoil"]}
