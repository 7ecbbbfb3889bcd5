import io
import json
from xml.etree import ElementTree

import openpyxl
import pytest

from checker import InputError
from checker.cli import main
from checker.outputs.wording.glossary import Glossary
from checker.services.exporting import export
from checker.services.setup import Setup
from tests.outputs.dossier.making import EXAMPLES, HOSTILE, project


def exported(kind, data=None, lang="en", **choices):
    assessment = Setup().assess(data or project(), lang)
    return export(assessment, Glossary.of(assessment.result, Setup().rulebook), kind, **choices)


def pairs(content):
    return [tuple(map(float, line.split(" "))) for line in content.decode("ascii").splitlines()]


def test_pairs_follow_the_codes_formula_and_include_the_corners():
    # Padula's report prints these at SLV.
    ag, f0, s, tb, tc, td = 0.299, 2.341, 1.28, 0.188, 0.563, 2.796
    found = pairs(exported("txt", project("padula"), "it", step=0.25, unit="m/s2"))
    assert [t for t, _ in found] == pytest.approx(sorted([tb, tc, td, *(n / 4 for n in range(17))]), abs=6e-4)
    for t, value in found:
        shape = t / tb + (1 - t / tb) / f0 if t < tb else min(1, tc / t, tc * td / t**2)
        assert value == pytest.approx(9.81 * ag * s * f0 * shape, rel=3e-3)


def test_without_a_step_the_periods_are_the_results():
    assert len(pairs(exported("txt", states=["SLD"], component="vertical_design"))) == 45


@pytest.mark.parametrize(("lang", "separator", "zero"), [("en", ",", "0.000000"), ("it", ";", "0,000000")])
def test_csv_opens_in_each_languages_excel(lang, separator, zero):
    text = exported("csv", lang=lang, states=["SLV", "SLD"], step=1).decode("utf-8-sig")
    header, *rows = (line.split(separator) for line in text.splitlines())
    assert header == ["T (s)", "Se SLD (g)", "Se SLV (g)"]
    assert (rows[0][0], len(rows)) == (zero, 5 + 2 * 3)


def test_displacements_stay_in_metres():
    assert exported("csv", component="displacement", unit="m/s2") == exported("csv", component="displacement")


def test_a_site_specific_spectrum_keeps_its_points_and_is_not_extrapolated():
    data = project(site_response={"SLV": [[0.1, 0.4], [0.33, 0.9], [1.33, 0.4]]})
    assert pairs(exported("txt", data, step=0.5)) == [
        (0.1, 0.4),
        (0.33, 0.9),
        (0.5, 0.815),
        (1, 0.565),
        (1.33, 0.4),
    ]
    assert exported("csv", data, states=["SLV", "SLC"]).splitlines()[-1].startswith(b"4.000000,,")


@pytest.mark.parametrize(
    ("kind", "choices", "words"),
    [
        *(
            (kind, {"component": "horizontal_design"}, "behaviour factor")
            for kind in ("txt", "csv", "svg", "xlsx")
        ),
        ("txt", {"states": ["SLV", "SLC"]}, "one limit state"),
        ("csv", {"step": 0}, "step"),
        ("csv", {"step": float("nan")}, "step"),
        ("csv", {"component": "both"}, "component"),
        ("csv", {"states": ["SLU"]}, "state"),
        ("csv", {"data": {"site": {"lat": 42.35, "lon": 13.4}}}, "what is missing"),
    ],
)
def test_nothing_is_put_in_place_of_what_was_asked(kind, choices, words):
    with pytest.raises(InputError, match=words):
        exported(kind, **choices)


@pytest.mark.parametrize("name", [HOSTILE, "=1+1"])
def test_the_workbook_holds_numbers_as_numbers_and_names_as_text(name):
    content = exported("xlsx", project(name=name))
    assert content == exported("xlsx", project(name=name))
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert (book["Values"]["D2"].value, book["Values"]["D2"].data_type) == (name, "s")
    ag = next(row for row in book["Limit states"].values if row[1] == "ag")
    assert ag[5] == pytest.approx(0.195, abs=5e-4)
    assert next(book["Horizontal design"].values) == ("T (s)", "Sd SLO (g)", "Sd SLD (g)")
    assert any("(SLV, SLC): there is no horizontal design" in (row[0] or "") for row in book["Values"].values)


def test_a_plot_holds_the_states_and_unit_asked_for():
    root = ElementTree.fromstring(exported("svg", states=["SLC", "SLV"], unit="m/s2"))
    curves = {
        e.get("data-label"): json.loads(e.get("data-points")) for e in root.iter() if e.get("data-points")
    }
    assert list(curves) == ["SLV", "SLC"]
    assert curves["SLV"][0][1] == pytest.approx(9.81 * 0.195 * 1.656, rel=3e-3)


def test_the_command_takes_a_decimal_comma(tmp_path):
    out = tmp_path / "slc.txt"
    with pytest.raises(SystemExit) as exit:
        main(["export", str(EXAMPLES / "mirabello.json"), "-o", str(out), "--state", "slc", "--step", "0,05"])
    assert exit.value.code == 0
    assert out.read_bytes() == exported("txt", states=["SLC"], step=0.05)
