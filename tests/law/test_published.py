"""Printed worked examples, and the ministry's workbook."""

import json

import pytest

import checker
from checker.assessment.check import assess
from checker.assessment.published import published_examples
from tests.projects import checked, example

NAMES = {"Ss": "SS", "Cc": "CC"}


def test_every_printed_figure_is_reproduced_to_its_last_digit_give_or_take_one():
    examples = list(published_examples())
    assert [e.project_file for e in examples] == [
        "mirabello.json",
        "padula.json",
        "roma-termini.json",
        "verona.json",
    ]
    assert sum(len(e.figures) for e in examples) > 750
    assert [figure for e in examples for figure in e.figures if not figure.agrees] == []


@pytest.mark.parametrize("name", ["mirabello", "verona", "roma-termini", "padula"])
def test_the_examples_are_compliant(name):
    assert checked(example(name))["verdict"] == "compliant"


@pytest.fixture(scope="module")
def captures(outside):
    return json.loads((outside / "workbook-captures.json").read_text("utf-8"))["cases"]


def test_hazard_tables_match_the_workbook(captures):
    assert len(captures) == 6
    for case in captures:
        site = {"lat": case["lat"], "lon": case["lon"], "datum": "ED50"}
        table = checked({"site": site}, options={"interpolation": case["interpolation"]})["hazard"]["table"]
        for row in case["hazard_by_TR"]:
            assert next(ours for ours in table if ours["TR"] == row["TR"]) == pytest.approx(row, rel=2e-4)
            direct = checker.site_hazard(case["lat"], case["lon"], row["TR"], "ED50", case["interpolation"])
            assert direct == pytest.approx((row["ag"], row["F0"], row["Tc_star"]), rel=2e-4)


def test_spectra_match_the_workbook(captures):
    with_spectra = [case for case in captures if "states" in case]
    assert len(with_spectra) == 3
    for case in with_spectra:
        project = {
            "edition": case["edition"],
            "site": {"lat": case["lat"], "lon": case["lon"], "datum": "ED50"},
            "work": {"type": "temporary" if case["VN"] <= 10 else "ordinary"},
            "topography": {"relative_height": case["h_over_H"]},
            "structure": {"damping_pct": case["damping_pct"]},
            "declared": {
                "VN": case["VN"],
                "use_class": case["class"],
                "subsoil": case["soil"],
                "topography": case["topo"],
            },
        }
        # The workbook reduces the spectra of the service states too, which the code does not.
        result = assess(project, imposed={"q": 0.8 * case["q0"], "q_vertical": case["qv"]}).result
        for state, printed in case["states"].items():
            ours = result["limit_states"][state]
            horizontal, vertical = ours["spectra"]["horizontal_design"], ours["spectra"]["vertical_design"]
            ours = ours | {
                "St": result["values"]["ST"],
                "Sd_0": horizontal[0][1],
                "Sd_plateau": horizontal[1][1],
            }
            ours |= {"Sd_4s": horizontal[-1][1], "Svd_0": vertical[0][1], "Svd_plateau": vertical[1][1]}
            # The captures have six decimals.
            assert {key: ours[NAMES.get(key, key)] for key in printed} == pytest.approx(
                printed, rel=2e-4, abs=5e-7
            )
