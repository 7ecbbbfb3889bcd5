"""Printed worked examples, our independent calculations, and the ministry's workbook."""

import ast
import json
from pathlib import Path

import pytest

import checker
from checker.assessment.check import assess
from checker.assessment.solved_cases import independent_examples, published_examples
from tests.projects import checked, example
from tools import independent_cases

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


def test_every_figure_of_the_independent_calculation_is_reproduced():
    examples = list(independent_examples())
    assert sum(len(e.figures) for e in examples) > 400
    assert [figure for e in examples for figure in e.figures if not figure.agrees] == []


@pytest.mark.parametrize(
    ("name", "covers"),
    [
        ("ridge-on-rock", ("A", "T4", "inverse_distance")),
        ("school-on-a-slope", ("B", "T2", "inverse_distance")),
        ("shallow-bedrock", ("E", "T3", "inverse_distance")),
        ("sardinia", ("B", "T1", "island_table")),
        ("lipari", ("C", "T1", "island_table")),
    ],
)
def test_an_independent_case_covers_what_the_manual_says_and_holds_the_script_s_figures(name, covers):
    file = independent_cases.CASES / f"{name}.json"
    result = checked(json.loads(file.read_text("utf-8")))
    assert (result["values"]["subsoil"], result["values"]["topography"], result["hazard"]["method"]) == covers
    saved = json.loads((file.parent / "figures" / file.name).read_text("utf-8"))
    assert saved == independent_cases.solved(file), "run: python tools/independent_cases.py"


def test_the_independent_calculation_imports_nothing_of_the_program():
    nodes = list(ast.walk(ast.parse(Path(independent_cases.__file__).read_text("utf-8"))))
    imported = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    imported |= {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    assert imported == {"json", "math", "pathlib", "typing", "numpy", "pyproj"}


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
