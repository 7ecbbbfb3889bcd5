import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import checker
from checker.inputs.projects.project_file import read_project
from checker.services.setup import Setup
from checker.services.site_response import analyse

EXAMPLE = Path(__file__).parents[2] / "examples" / "site-response"


@pytest.fixture(scope="module")
def project():
    return read_project(EXAMPLE / "scuola.yaml").data


@pytest.fixture(scope="module")
def analysis(project):
    return analyse(project, Setup(), "en")


def finding(result, rule):
    return next(each for each in result["findings"] if each["rule"] == rule)


def test_the_mean_and_the_factors_are_those_of_the_records_run_one_by_one(project, analysis):
    periods = np.linspace(0.1, 0.5, 41)
    rock, surface = [], []
    for record in project["records"]["set"]:
        motion = checker.site_response(
            project["soil_column"]["layers"], record["acceleration_g"], 0.01, water_table_m=4
        )
        rock.append(checker.response_spectrum(record["acceleration_g"], 0.01, periods))
        surface.append(checker.response_spectrum(motion.surface, 0.01, periods))
    found, weights = analysis.result["topics"]["soil_column"], np.r_[0.5, np.ones(39), 0.5]
    assert np.array(found["surface_mean"])[10:51, 1] == pytest.approx(np.mean(surface, axis=0))
    assert found["FA_short"] == pytest.approx((surface @ weights).sum() / (rock @ weights).sum())
    assert found["column_S"] * analysis.result["limit_states"]["SLV"]["ag"] == pytest.approx(
        found["column_amax"]
    )


def test_progress_is_told_after_each_record(project):
    told = []
    analyse(project, Setup(), "en", lambda *counts: told.append(counts))
    assert list(dict.fromkeys(told)) == [(done, 7) for done in range(1, 8)]


@pytest.mark.parametrize("regularised", [False, True])
@pytest.mark.parametrize(("share", "status"), [(1, "pass"), (0.8, "warning")])
def test_the_designers_spectrum_is_held_against_ours(project, analysis, regularised, share, status):
    theirs = [
        [period, share * value] for period, value in analysis.report(regularised)["site_response"]["SLV"]
    ]
    result = checker.check(project | {"site_response": {"SLV": theirs}}).to_dict()
    ours = analysis.result["topics"]["soil_column"]
    assert finding(result, "soil_column.comparison")["status"] == status
    assert result["limit_states"]["SLV"]["spectra"]["horizontal_design"][2] == pytest.approx(
        [ours["column_TC"], share * ours["column_amax"] * ours["column_F0"] / 3], rel=1e-3
    )


def test_no_convergence_is_a_finding_and_nothing_is_offered(project):
    # Damping that leaps with strain puts the strain back under the leap, for ever.
    curves = {"strain_pct": [0.05, 0.0501], "modulus_ratio": [1, 1], "damping_pct": [1, 40]}
    layers = [
        {"thickness_m": 20, "vs_m_s": 180, "unit_weight_kn_m3": 18, "curves": curves},
        project["soil_column"]["layers"][-1],
    ]
    changed = {"soil_column": {"layers": layers}, "records": {"set": project["records"]["set"][:1]}}
    unsettled = analyse(project | changed, Setup(), "en")
    assert finding(unsettled.result, "soil_column.convergence")["status"] == "unknown"
    assert unsettled.report()["site_response"] == {}
    assert unsettled.tables()["records"].rows[0][-1] == "no convergence"


@pytest.mark.parametrize("lang", ["en", "it"])
def test_the_command_writes_plots_and_a_spectrum_that_the_project_adopts(tmp_path, ntc, analysis, lang):
    folder = shutil.copytree(EXAMPLE, tmp_path / "job")
    file = folder / "scuola.yaml"
    status, text, _ = ntc(
        "site-response", file, "-o", folder / "slv.csv", "--plots", tmp_path, "--lang", lang
    )
    assert status == 0
    assert {"en": "in total stress", "it": "in tensioni totali"}[lang] in " ".join(text.split())
    assert [ElementTree.parse(plot).getroot().tag[-3:] for plot in tmp_path.glob("*.svg")] == ["svg"] * 4
    file.write_text(file.read_text("utf-8") + "site_response: {SLV: slv.csv}\n", "utf-8")
    adopted = json.loads(ntc("check", file, "--format", "json")[1])["limit_states"]["SLV"]["spectra"]
    assert adopted["horizontal_elastic"] == analysis.report()["site_response"]["SLV"]


def test_the_command_names_what_is_wrong(tmp_path, ntc, project):
    file = tmp_path / "project.json"
    soil = project["soil_column"]["layers"][0]
    for column, field in (
        (None, "soil_column: is needed"),
        ({"layers": [soil, soil]}, "soil_column.layers.1.thickness_m"),
    ):
        file.write_text(json.dumps({"site": project["site"], "soil_column": column}), "utf-8")
        status, _, error = ntc("site-response", file, "--lang", "en")
        assert status == 2 and field in error and "project.json" in error
    file.write_text(json.dumps({key: project[key] for key in ("site", "soil_column")}), "utf-8")
    status, text, _ = ntc("site-response", file, "-o", tmp_path / "slv.csv", "--lang", "en")
    assert status == 3 and "records.set" in text and not (tmp_path / "slv.csv").exists()


def test_the_dossier_shows_the_analysis(tmp_path, ntc):
    status, *_ = ntc("report", EXAMPLE / "scuola.yaml", "-o", tmp_path / "d.html", "--lang", "en")
    page = (tmp_path / "d.html").read_text("utf-8")
    assert status == 0
    for shown in ("in total stress", "PGA surface (g)", "Amplification factor, 0.4", "Peak shear strain."):
        assert shown in page
