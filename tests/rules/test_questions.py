"""What a result asks and assumes, and in which words."""

import json

import pytest

from checker.assessment.check import assess

TOWNS = ["Bologna", "Udine", "Macerata", "Latina", "Verona", "Firenze"]


def result(town, work, lang="en", **more):
    return assess({"site": {"municipality": town}, "date": "2020-01-01", "work": work, **more}, lang).result


def assumed(found):
    return {each["fact"]: each["value"] for each in found["assumptions"]}


@pytest.mark.parametrize("town", TOWNS)
def test_a_house_is_asked_nothing_and_a_wall_two_things_at_most(town):
    def asked(use):
        return [
            each["fact"]
            for each in result(town, {"uses": [use]})["missing"]
            if each["fact"].startswith("work.")
        ]

    assert asked("casa unifamiliare") == []
    assert 1 <= len(asked("muro di sostegno")) <= 2


def test_what_is_presumed_of_a_house_is_shown_where_it_matters():
    house = {"uses": ["dwelling"]}
    in_udine = assumed(result("Udine", house))
    assert (in_udine["work.emergency_plans"], in_udine["work.heritage_listed"]) == ([], False)
    assert "work.emergency_plans" not in assumed(result("Firenze", house))
    assert "work.emergency_plans" not in assumed(result("Udine", house | {"emergency_plans": []}))
    assert assumed(result("Latina", {"uses": "villetta, piscina"}))["work.open_to_public"] is False


def test_the_highest_possible_class_names_the_facts_that_it_takes_to_be_false():
    unstated = assumed(result("Firenze", {"uses": ["school"]}))["work"]
    assert unstated["work.hosts_emergency_functions"] is False
    assert "work.significant_crowding" not in unstated
    for fact in unstated:
        reopened = result("Firenze", {"uses": ["school"], fact.removeprefix("work."): True})
        assert reopened["values"]["highest_possible_use_class"] == "IV"
    assert "work" not in assumed(result("Firenze", {"uses": ["fire_station"]}))


def test_a_question_about_one_use_names_it():
    found = result("Verona", {"uses": ["hotel", "cinema"], "eaves_height_m": 9}, "it")
    questions = {each["fact"]: each["question"] for each in found["missing"]}
    assert questions["work.uses.0.capacity"].startswith("Albergo: Quante persone")


def test_a_finding_that_waits_asks_whole_questions():
    found = result(
        "Firenze", {"uses": ["dwelling"]}, declared={"limit_states": {"SLV": {"ST": 1.2, "Tc_star": 0.302}}}
    )
    waiting = [
        each["message"] for each in found["findings"] if each["message"].startswith("Cannot be judged")
    ]
    assert waiting
    assert all("?" in message for message in waiting)


@pytest.mark.parametrize(
    ("edition", "said", "unsaid"),
    [("NTC2008", "di struttura", "di comportamento"), ("NTC2018", "di comportamento", "attore di struttura")],
)
def test_an_edition_has_its_own_words(edition, said, unsaid):
    structure = {"system": "concrete_frame", "ductility_class": "B", "q": 9}
    more = {
        "edition": edition,
        "date": None,
        "structure": structure,
        "declared": {"limit_states": {"SLV": {"q": 9}}},
    }
    found = result("Firenze", {"uses": ["dwelling"]}, "it", **more)
    words = json.dumps([found[key] for key in ("findings", "missing", "assumptions")], ensure_ascii=False)
    assert said in words
    assert unsaid not in words
