"""Choices with a label before them, figures for each use, and what a refusal lists."""

import pytest

import checker
from checker.assessment.rules import rulebook_with
from checker.model.conforming.choices import choice
from checker.model.conforming.conform import conform
from checker.support.strict_yaml import parse_yaml

VOCABULARY = rulebook_with().vocabulary
MIXED = [{"use": "hotel", "capacity": 80}, {"use": "shop", "floor_area_m2": 300.5, "volume_m3": 900}]


def work(**facts):
    return conform(facts, VOCABULARY.find("work"))


@pytest.mark.parametrize(
    ("path", "written", "meant"),
    [
        ("declared.use_class", "Cl. II", "II"),
        ("declared.use_class", "Classe d'uso III", "III"),
        ("declared.subsoil", "Categoria di sottosuolo C", "C"),
        ("declared.subsoil", "Tipo B", "B"),
        ("site.zone", "Z2", "2"),
    ],
)
def test_a_label_before_a_choice_is_passed_over(path, written, meant):
    assert choice(written, VOCABULARY.find(path)) == meant


def test_a_range_after_a_label_is_still_refused():
    with pytest.raises(checker.InputError):
        choice("Classe I-II", VOCABULARY.find("declared.use_class"))


def test_an_italian_refusal_lists_italian_words():
    with pytest.raises(checker.InputError) as refused:
        choice("xyz", VOCABULARY.find("work.voltage"))
    assert refused.value.describe("it").endswith("bassa tensione, media tensione, alta tensione.")
    assert refused.value.describe("en").endswith("low, medium, high.")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a: b: c", "due punti non ammessi"),
        ("a: [1, 2", "parentesi ]"),
        ("a:\n\tb: 1", "tabulazione"),
        ('a: "b', "non chiuse"),
    ],
)
def test_a_yaml_fault_is_told_in_italian(text, said):
    with pytest.raises(checker.InputError) as refused:
        parse_yaml(text, "p.yaml")
    assert said in refused.value.describe("it")


@pytest.mark.parametrize(
    "uses",
    [
        MIXED,
        [{"use": "albergo", "capacity": "80"}, {"volume_m3": 900, "use": "Negozi", "floor_area_m2": "300,5"}],
        "albergo (capienza 80); negozio (superficie: 300,5 mq, cubatura 900)",
        "hotel (capacity=80), shop (floor_area_m2 300.5; volume 900)",
    ],
)
def test_each_use_may_have_its_figures(uses):
    assert work(uses=uses) == {"uses": MIXED}


def test_a_use_with_no_figure_is_its_name():
    assert work(uses=[{"use": "albergo", "capacity": None}, "hotel"]) == {"uses": ["hotel"]}


@pytest.mark.parametrize(
    ("facts", "field", "said"),
    [
        ({"uses": [{"capacity": 80}]}, "uses.0.use", "is required"),
        ({"uses": [{"use": "hotel", "capacty": 80}]}, "uses.0.capacty", 'Did you mean "capacity"'),
        ({"uses": [{"use": "hotel", "capacity": -1}]}, "uses.0.capacity", "out of range"),
        ({"uses": [{"use": ["hotel"]}]}, "uses.0", "not an accepted value"),
        ({"uses": ["shop", MIXED[0]], "capacity": 70}, "uses.1.capacity", "more than the whole work's"),
    ],
)
def test_a_fault_in_a_use_names_its_field(facts, field, said):
    with pytest.raises(checker.InputError) as refused:
        work(**facts)
    [problem] = refused.value.problems
    assert problem.field == field
    assert said in problem.message.en
