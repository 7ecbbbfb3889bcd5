"""Accelerograms from files, through the commands. Expected spectra come from SciPy's state-space solver."""

import json
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy.signal import lsim

import checker

DT = 0.01
# Level at 0.5 g, so that the ratio to the target can be worked out by hand.
PROJECT = {
    "site": {"lat": 43.771, "lon": 11.254},
    "work": {"uses": ["dwelling"]},
    "site_response": {"SLV": [[0, 0.5], [4, 0.5]], "SLD": [[0, 0.2], [4, 0.2]]},
    "records": {"period_min_s": 0.3, "period_max_s": 0.5},
}


def pseudo_acceleration(motion, period):
    omega = 2 * np.pi / period
    system = ([[0, 1], [-(omega**2), -0.1 * omega]], [[0], [-1]], [[omega**2, 0]], [[0]])
    return np.abs(lsim(system, motion, DT * np.arange(len(motion)))[1]).max()


def motion(seed, samples=800):
    return 0.25 * np.random.default_rng(seed).normal(size=samples) * np.hanning(samples)


def write_esm(path, samples, stream="HNE", magnitude="6.0", distance="20"):
    header = {
        "EVENT_NAME": "TEST",
        "MAGNITUDE_W": magnitude,
        "EPICENTRAL_DISTANCE_KM": distance,
        "SAMPLING_INTERVAL_S": DT,
        "NDATA": len(samples),
        "STREAM": stream,
        "UNITS": "cm/s^2",
    }
    lines = [f"{key}: {value}" for key, value in header.items()] + [f"{980.665 * a:.6f}" for a in samples]
    path.write_text("\n".join(lines), "utf-8")


@pytest.fixture
def ntc(ntc, tmp_path, monkeypatch):
    """Runs `ntc records` in a folder that holds the project and a pool of twenty records."""
    monkeypatch.setenv("COLUMNS", "200")
    (tmp_path / "p.json").write_text(json.dumps(PROJECT), "utf-8")
    (tmp_path / "pool").mkdir()
    for seed in range(20):
        write_esm(tmp_path / "pool" / f"r{seed:02}.asc", motion(seed), magnitude=5 + seed / 10, distance=seed)

    return lambda *arguments, lang="en": ntc("records", *arguments, "--lang", lang)


def test_the_public_spectrum_agrees_with_a_state_space_solution():
    expected = [pseudo_acceleration(motion(1), period) for period in (0.2, 1)]
    assert checker.response_spectrum(motion(1), DT, [0.2, 1]) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("stream", ["HNE", "HNN"])
def test_the_public_spectrum_matches_the_database(outside, stream):
    stem = outside / "records" / f"TK.4409..{stream}.D.20230206.102449.C"
    periods, published = np.loadtxt(f"{stem}.SA.ASC", skiprows=64).T
    compared = (periods >= 0.1) & (periods <= 4)
    found = checker.response_spectrum(
        np.loadtxt(f"{stem}.ACC.ASC", skiprows=64), 0.005, periods, kind="absolute"
    )
    assert found[compared] == pytest.approx(published[compared], rel=1e-3)


@pytest.mark.parametrize(("ratio", "status"), [(0.89, 1), (0.91, 0), (1.29, 0), (1.31, 1)])
def test_the_mean_of_scaled_records_is_judged(ntc, ratio, status):
    ordinates = [pseudo_acceleration(motion(seed), 0.4) for seed in range(3)]
    factors = [
        0.5 * ratio * share / ordinate for share, ordinate in zip((0.5, 1, 1.5), ordinates, strict=True)
    ]
    scales = [f"--scale={factor:.6f}".replace(".", ",") for factor in factors]
    one_period = "--period-min", "0.4", "--period-max", "0.4"
    code, out, _ = ntc("check", "p.json", "pool/r0[012].asc", *scales, *one_period, "--format", "json")
    assert code == status
    assert json.loads(out)["topics"]["records"]["least_ratio"] == pytest.approx(ratio, abs=1e-5)


def test_the_worst_period_is_named():
    # A long sine resonates at its own period, with ten times its amplitude at 5% damping.
    sine = 0.1 * np.sin(2 * np.pi / 0.4 * DT * np.arange(3000))
    records = {"period_min_s": 0.394, "period_max_s": 0.406, "set": [{"dt_s": DT, "acceleration_g": sine}]}
    result = checker.check(PROJECT | {"records": records}).to_dict()
    assert result["topics"]["records"]["most_ratio"] == pytest.approx(2, rel=0.01)
    (finding,) = (f for f in result["findings"] if f["rule"] == "records.compatibility")
    assert finding["message"].startswith("At T = 0.40")


def test_a_shortfall_beyond_the_service_range_only_warns():
    sine = 0.1 * np.sin(2 * np.pi / 0.2 * DT * np.arange(3000))
    records = {"kind": "simulated", "limit_state": "SLD", "set": [{"dt_s": DT, "acceleration_g": sine}]}

    def status(period):
        result = checker.check(PROJECT | {"records": records, "structure": {"period_s": period}})
        return next(f["status"] for f in result.findings if f["rule"] == "records.compatibility")

    assert (status(0.14), status(1)) == ("warning", "fail")


def test_a_selected_set_passes_the_check_with_no_flags(ntc, tmp_path):
    code, out, _ = ntc("select", "p.json", "pool", "-o", "set", "--max-scale", "2", "--format", "json")
    selected = json.loads(out)["selected"]
    assert (code, len(selected), len(list((tmp_path / "set").iterdir()))) == (0, 7, 7)
    assert all(0.5 <= record["scale"] <= 2 for record in selected)
    for period in (0.3, 0.37, 0.5):
        ordinates = [r["scale"] * pseudo_acceleration(motion(int(r["name"][1:3])), period) for r in selected]
        assert 0.9 <= np.mean(ordinates) / 0.5 <= 1.3

    code, out, _ = ntc("check", "p.json", "set/*", "--plot", "set.svg", lang="it")
    assert code == 0
    assert "Spettrocompatibilità. Tra 0,30 e 0,50 s" in out
    assert ElementTree.parse(tmp_path / "set.svg").getroot().tag.endswith("svg")
    assert ntc("check", "p.json", "set", "--state", "SLD")[0] == 1


def test_a_project_names_its_own_files(ntc, tmp_path):
    write_esm(tmp_path / "up.asc", motion(30), stream="HNZ")
    files = {"files": ["pool/r00.asc", {"file": "up.asc", "scale": 2}]}
    (tmp_path / "own.json").write_text(json.dumps(PROJECT | {"records": files}), "utf-8")
    code, out, _ = ntc("check", "own.json", "--format", "json")
    failed = {f["rule"] for f in json.loads(out)["findings"] if f["status"] == "fail"}
    assert code == 1
    assert {"records.count", "records.component"} <= failed


def test_selection_says_what_it_left_out(ntc, tmp_path):
    pool = tmp_path / "pool"
    write_esm(pool / "up.asc", motion(30), stream="HNZ")
    write_esm(pool / "s-copy.asc", motion(10))
    write_esm(pool / "no-magnitude.asc", motion(31), magnitude="")
    write_esm(pool / "no-distance.asc", motion(32), distance="")
    (pool / "notes.txt").write_text("downloaded on Monday", "utf-8")
    filters = "--magnitude-min", "5,5", "--distance-max", "20", "--magnitude-max", "6.7"
    code, out, err = ntc("select", "p.json", "pool", *filters, "--count", "5", "--format", "json")
    selected = json.loads(out)["selected"]
    assert (code, len(selected)) == (0, 5)
    assert all(5.5 <= record["magnitude"] <= 6.7 for record in selected)
    for note in (
        "notes.txt",
        "Vertical components left out: 1",
        "Copies of another record left out: 1",
        "no magnitude: 1",
        "no distance: 1",
        "magnitude or distance: 7",
    ):
        assert note in err


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (("--state", "SLD", "--max-scale", "1"), "no compatible set was found"),
        (("--count", "21"), "Too few usable records: 20 of the 21 needed. Add records.\n"),
    ],
)
def test_no_compatible_set(ntc, tmp_path, flags, said):
    code, out, _ = ntc("select", "p.json", "pool", "-o", "set", *flags)
    assert code == 1
    assert said in out
    assert not (tmp_path / "set").exists()


@pytest.mark.parametrize("command", ["check", "select"])
def test_with_no_target_the_missing_facts_are_asked(ntc, tmp_path, command):
    (tmp_path / "bare.json").write_text(json.dumps({"site": PROJECT["site"]}), "utf-8")
    code, out, _ = ntc(command, "bare.json", "pool", "--plot", "set.svg")
    assert code == 3
    assert "ground.surveys" in out


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (("check", "p.json", "nowhere/*"), "nowhere/*"),
        (("check", "p.json", "p.json"), "p.json"),
        (("check", "p.json", "pool", "--scale", "1", "--scale", "2"), "--scale"),
        (("check", "p.json", "pool", "--scale", "0"), "--scale"),
        (("check", "p.json", "pool", "--dt", "fast"), "--dt"),
        (("check", "p.json", "pool", "--state", "SLU"), "--state"),
        (("check", "p.json", "pool", "--period-min", "3"), "ends before it starts"),
        (("check", "p.json", "pool", "--plot", "set.png"), ".svg"),
        (("select", "p.json", "pool", "-o", "pool"), "new or empty folder"),
        (("select", "p.json", "pool", "--magnitude-min", "7", "--magnitude-max", "6"), "--magnitude-min"),
    ],
)
def test_bad_input_is_named(ntc, arguments, named):
    code, out, err = ntc(*arguments)
    assert (code, out) == (2, "")
    assert named in err


@pytest.mark.parametrize("quantity", ["ACCELERATION RESPONSE SPECTRUM", "VELOCITY", "DISPLACEMENT"])
def test_check_passes_over_other_quantities_unless_named(ntc, tmp_path, quantity):
    def judged(*files):
        code, out, err = ntc("check", "p.json", *files, "--format", "json")
        return code, json.loads(out)["topics"], "r00_other.asc" in err

    *alone, _ = judged("pool")
    text = (tmp_path / "pool" / "r00.asc").read_text("utf-8")
    (tmp_path / "pool" / "r00_other.asc").write_text(f"DATA_TYPE: {quantity}\n{text}", "utf-8")
    assert judged("pool") == judged("pool/*.asc") == (*alone, True)
    for files in (("pool", "pool/r00_other.asc"), ("pool/*other*",)):
        code, _, err = ntc("check", "p.json", *files)
        assert (code, "not an accelerogram" in err) == (2, True)
