"""Seeded property tests."""

import random

import pytest

from checker.assessment.cases import merged
from checker.assessment.check import assess
from checker.assessment.rules import rulebook_with
from tests.projects import HOUSE, STATES, asked, checked, layered

TOWNS = ["Verona", "Udine", "Bologna", "Ancona", "Roma", "Firenze", "Cagliari", "Ferla", "Norcia", "Milano"]
CLASSES = ["I", "II", "III", "IV"]


def test_spectra_are_continuous_at_their_corners_and_listed_in_order():
    rng = random.Random(1)
    for _ in range(80):
        project = {
            "edition": rng.choice(["NTC2008", "NTC2018"]),
            "site": {"municipality": rng.choice(TOWNS)},
            "structure": {"q": rng.uniform(1, 6), "damping_pct": rng.uniform(1, 40)},
            "declared": {
                "VN": rng.choice([50, 100, 200]),
                "use_class": rng.choice(CLASSES[1:]),
                "subsoil": rng.choice("ABCDE"),
                "topography": f"T{rng.randint(1, 4)}",
            },
        }
        run = assess(project).run
        for state in STATES:
            frame = run.frame("state", state)
            for name in ("horizontal_elastic", "horizontal_design", "vertical_elastic", "vertical_design"):
                spectrum = frame.get(name)
                corners = (
                    [0.05, 0.15, 1.0] if "vertical" in name else [frame.get(n) for n in ("TB", "TC", "TD")]
                )
                for corner in corners:
                    assert spectrum.at(corner - 1e-9) == pytest.approx(spectrum.at(corner + 1e-9), rel=1e-6)
                periods = [period for period, _ in spectrum.points]
                assert (len(periods), periods[-1], periods) == (45, 4, sorted(set(periods)))


@pytest.mark.parametrize("edition", ["NTC2008", "NTC2018"])
def test_splitting_a_layer_changes_nothing(edition):
    rng, categories = random.Random(2), set()
    for _ in range(250):
        velocities = [
            rng.choice([90, 150, 180, 250, 330, 360, 500, 790, 800, 1100]) for _ in range(rng.randint(1, 5))
        ]
        if rng.random() < 0.6:
            velocities.sort()
        layers = [(rng.choice([1, 2, 3, 4.5, 10, 17]), vs) for vs in velocities] + [(None, max(velocities))]
        at, share = rng.randrange(len(layers) - 1), rng.uniform(0.05, 0.95)
        thickness, vs = layers[at]
        split = [*layers[:at], (thickness * share, vs), (thickness * (1 - share), vs), *layers[at + 1 :]]
        depth = {"reference_depth_m": rng.choice([0, 1, 2.5])}
        whole, parts = (
            checked(edition=edition, date=None, ground=layered(*p) | depth) for p in (layers, split)
        )
        assert parts["values"].pop("vs_eq") == pytest.approx(whole["values"].pop("vs_eq"))
        assert parts["values"] == whole["values"]
        assert [(f["rule"], f["status"]) for f in parts["findings"]] == [
            (f["rule"], f["status"]) for f in whole["findings"]
        ]
        categories.add(whole["values"]["subsoil"])
    assert categories >= set("ABCDE")


def answer(fact, rng):
    if fact.type == "boolean":
        return rng.random() < 0.3
    if fact.type == "number":
        return min(rng.choice([4, 15, 25, 100, 101, 600, 5000, 30000]), fact.spec.max)
    return (
        rng.choice(list(fact.choices))
        if fact.type == "choice"
        else rng.sample(list(fact.choices), rng.randint(0, 1))
    )


def test_answers_never_lower_an_established_class_nor_exceed_the_highest_possible():
    rng, vocabulary, answered = random.Random(3), rulebook_with().vocabulary, 0
    uses = list(vocabulary.find("work.uses").choices)
    for _ in range(300):
        project = merged(
            HOUSE, {"work": {"uses": rng.sample(uses, rng.randint(1, 2)), "eaves_height_m": None}}
        )
        project |= {"site": {"municipality": rng.choice(TOWNS[:6])}}
        result = checked(project)
        while questions := asked(result):
            path, before = rng.choice(questions), result["values"]
            *item, key = path.split(".")[1:]
            holder = project["work"]
            if item:
                uses_given, at = holder["uses"], int(item[1])
                use = uses_given[at]
                holder = uses_given[at] = use if isinstance(use, dict) else {"use": use}
            holder[key] = answer(vocabulary.find(path), rng)
            result, answered = checked(project), answered + 1
            now = CLASSES.index(result["values"]["required_use_class"])
            if before["required_use_class"] in ("III", "IV"):
                assert now >= CLASSES.index(before["required_use_class"]), project
            assert now <= CLASSES.index(before["highest_possible_use_class"]), project
        assert result["values"]["required_use_class"] == result["values"]["highest_possible_use_class"]
    assert answered > 250
