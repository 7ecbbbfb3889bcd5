import re

import numpy as np
import pytest

import checker
from checker.seismic.site_response.curves import darendeli
from tools.simulated_records import simulated_record

FOOT, KCF = 0.3048, 157.087
ROCK = {"vs_m_s": 900, "unit_weight_kn_m3": 22, "damping_pct": 1}
SOIL = {"thickness_m": 30, "vs_m_s": 200, "unit_weight_kn_m3": 18}
TABLE = {"strain_pct": [0.001, 0.01, 1], "modulus_ratio": [1, 0.8, 0.1], "damping_pct": [1, 4, 20]}
RECORD = simulated_record(1, 0.25)


def rows_after(text, heading, count):
    rows = re.findall(r"^ +\d+ +[\d.A-Z].*$", text[text.rindex(heading) :], re.MULTILINE)
    return [row.split() for row in rows[:count]]


def test_shake2000_example(outside):
    given, printed = (
        (outside / "shake" / name).read_text("latin-1") for name in ("example.inp", "example.out")
    )
    lines = given.splitlines()

    def curves(first):
        modulus_at, modulus, damping_at, damping = (
            np.array(" ".join(lines[first + n : first + n + 2]).split(), float) for n in (1, 3, 6, 8)
        )
        damping = np.interp(np.log(modulus_at), np.log(damping_at), damping)
        return {"strain_pct": modulus_at, "modulus_ratio": modulus, "damping_pct": damping}

    materials = {"1": curves(5), "2": curves(15)}
    first = lines.index("Option 2 -- Soil Profile") + 3
    *soils, rock = (line.split() for line in lines[first : first + 17])
    layers = [
        {"thickness_m": float(h) * FOOT, "vs_m_s": float(vs) * FOOT, "unit_weight_kn_m3": float(weight) * KCF}
        | {"curves": materials[material]}
        for _, material, h, _, weight, vs in soils
    ]
    layers.append(
        {"vs_m_s": float(rock[4]) * FOOT, "unit_weight_kn_m3": float(rock[3]) * KCF, "damping_pct": 1}
    )
    record = np.array(
        " ".join((outside / "shake/DIAM.ACC").read_text("ascii").splitlines()[3:]).split()[:2000], float
    )

    found = checker.site_response(layers, record * 0.1 / np.abs(record).max(), 0.02, strain_ratio=0.5)

    strains = [float(row[4]) for row in rows_after(printed, "MAX STRAIN", 16)]
    peaks = [float(peak) for peak in re.findall(r"(?:OUTCR\.|WITHIN) +[\d.]+ +([\d.]+)", printed)[:17]]
    spectrum = np.array(rows_after(printed, "PSU.ABS.ACC.", 140), float)
    ours = checker.response_spectrum(np.append(found.surface, found.coda), 0.02, np.geomspace(0.01, 10, 140))
    assert found.converged
    assert np.abs(found.surface).max() == pytest.approx(peaks[0], rel=0.001)
    assert found.peak_acceleration_g == pytest.approx(peaks, rel=0.005)
    assert found.peak_strain_pct == pytest.approx(strains, rel=0.005)
    assert ours == pytest.approx(spectrum[:, 6], rel=0.005)


@pytest.mark.parametrize(("damping_pct", "rock_vs"), [(0, 900), (5, 900), (20, 400), (0.3, 6000)])
def test_closed_form_for_a_uniform_layer(damping_pct, rock_vs):
    """The last column rings for minutes, which must not wrap round to the start."""
    length = 1 << 17
    omega = 2 * np.pi * np.fft.rfftfreq(length, 0.01)
    soil, rock = (vs * np.exp(0.5j * np.arcsin(pct / 50)) for vs, pct in ((200, damping_pct), (rock_vs, 1)))
    phase = omega * 30 / soil
    transfer = 1 / (np.cos(phase) + 1j * (18 * soil) / (22 * rock) * np.sin(phase))
    expected = np.fft.irfft(np.fft.rfft(RECORD, length) * transfer)[: len(RECORD)]
    found = checker.site_response(
        [SOIL | {"damping_pct": damping_pct}, ROCK | {"vs_m_s": rock_vs}], RECORD, 0.01
    )
    assert np.abs(found.surface - expected).max() < 1e-3 * np.abs(expected).max()
    assert found.converged and (found.modulus_ratio == 1).all()


def test_each_slice_ends_on_its_curves():
    found = checker.site_response([SOIL | {"curves": TABLE}, ROCK], RECORD, 0.01, strain_ratio=0.6)
    at = np.log(0.6 * found.peak_strain_pct), np.log(TABLE["strain_pct"])
    assert np.diff(found.depth_m) == pytest.approx([2.5] * 12)
    assert found.modulus_ratio == pytest.approx(np.interp(*at, TABLE["modulus_ratio"]), rel=1e-3)
    assert found.damping_pct == pytest.approx(np.interp(*at, TABLE["damping_pct"]), rel=1e-3)
    assert found.modulus_ratio.min() < 0.5 and not found.beyond_curves


def test_finer_slices_change_little():
    soil = SOIL | {"curves": "darendeli", "plasticity_index": 20}
    spectra = [
        checker.response_spectrum(
            checker.site_response(layers, RECORD, 0.01).surface, 0.01, np.geomspace(0.02, 4, 30)
        )
        for layers in ([soil, ROCK], [*[soil | {"thickness_m": 0.5}] * 60, ROCK])
    ]
    assert spectra[0] == pytest.approx(spectra[1], rel=0.02)


def test_darendeli_at_one_atmosphere():
    """For a non-plastic soil the reference strain and the least damping are the model's first coefficients."""
    sand = darendeli(0, 1, 101.325)
    assert sand.at(0.0352)[0] == pytest.approx(0.5, abs=1e-4)
    assert sand.at(0)[1] == pytest.approx(0.8005, abs=0.005)
    # By hand: Masing's damping is 14.478% there, 13.568% adjusted; 0.8005 + 0.6198 × 0.5^0.1 × 13.568.
    assert sand.at(0.0352)[1] == pytest.approx(8.647, abs=0.005)


def test_darendeli_takes_the_effective_stress_of_each_slice():
    clay = SOIL | {
        "thickness_m": 2,
        "curves": {"model": "Darendeli 2001"},
        "plasticity_index": 30,
        "ocr": 2,
        "k0": 0.8,
    }
    found = checker.site_response([SOIL | {"damping_pct": 2}, clay, ROCK], RECORD, 0.01, water_table_m=5)
    stress = (31 * 18 - 26 * 9.81) * 2.6 / 3 / 101.325
    reference = (0.0352 + 0.03 * 2**0.3246) * stress**0.3483
    expected = 1 / (1 + (0.65 * found.peak_strain_pct[-1] / reference) ** 0.919)
    assert found.modulus_ratio[-1] == pytest.approx(expected, rel=1e-3)


def test_bare_rock_silence_and_a_very_deep_column():
    assert checker.site_response([ROCK], RECORD, 0.01).surface == pytest.approx(RECORD, abs=1e-12)
    assert not checker.site_response([SOIL | {"curves": TABLE}, ROCK], np.zeros(50), 0.01).surface.any()
    deep = checker.site_response([SOIL | {"thickness_m": 100, "damping_pct": 40}, ROCK], RECORD, 0.0005)
    assert 0 < np.abs(deep.surface).max() < 0.01


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"layers": []}, "layers"),
        ({"layers": "profile.csv"}, "layers"),
        ({"layers": [5, ROCK]}, "layers.0"),
        ({"layers": [SOIL, ROCK]}, "layers.0"),
        ({"layers": [SOIL | {"damping_pct": 5, "curves": TABLE}, ROCK]}, "layers.0"),
        ({"layers": [SOIL | {"damping": 5}, ROCK]}, "layers.0"),
        ({"layers": [SOIL | {"damping_pct": 5}]}, "layers.0.thickness_m"),
        ({"layers": [ROCK, ROCK]}, "layers.0.thickness_m"),
        ({"layers": [ROCK | {"vs_m_s": float("nan")}]}, "layers.0.vs_m_s"),
        ({"layers": [ROCK | {"unit_weight_kn_m3": 2200}]}, "layers.0.unit_weight_kn_m3"),
        ({"layers": [SOIL | {"curves": "seed"}, ROCK]}, "layers.0.curves"),
        ({"layers": [SOIL | {"curves": TABLE | {"damping_pct": [1, 2]}}, ROCK]}, "layers.0.curves"),
        (
            {"layers": [SOIL | {"curves": TABLE | {"strain_pct": [1, 1, 2]}}, ROCK]},
            "layers.0.curves.strain_pct",
        ),
        (
            {"layers": [SOIL | {"curves": TABLE | {"modulus_ratio": [100, 80, 10]}}, ROCK]},
            "layers.0.curves.modulus_ratio.0",
        ),
        (
            {"layers": [SOIL | {"curves": TABLE | {"damping_pct": [0.01, 0.04, 0.2]}}, ROCK]},
            "layers.0.curves.damping_pct",
        ),
        ({"layers": [SOIL | {"thickness_m": 2000, "vs_m_s": 10, "damping_pct": 5}, ROCK]}, "layers"),
        ({"acceleration_g": [0.1, float("inf")]}, "acceleration_g"),
        ({"acceleration_g": RECORD * 981}, "acceleration_g"),
        ({"dt": 0}, "dt"),
        ({"dt": 1e-300}, "acceleration_g"),
        ({"strain_ratio": 65}, "strain_ratio"),
        ({"water_table_m": -1}, "water_table_m"),
    ],
)
def test_bad_input_is_named(change, field):
    arguments = {"layers": [SOIL | {"curves": TABLE}, ROCK], "acceleration_g": RECORD, "dt": 0.01}
    with pytest.raises(checker.InputError) as caught:
        checker.site_response(**arguments | change)
    assert caught.value.problems[0].field == field


def test_shakes_spectrum_regularises_as_in_an_independent_calculation(outside):
    printed = (outside / "shake/example.out").read_text("latin-1")
    ordinates = np.array(rows_after(printed, "PSU.ABS.ACC.", 140), float)[:, 6]
    spectrum = np.column_stack([np.geomspace(0.01, 10, 140), ordinates]).tolist()
    result = checker.check({"site": {"island": "sardegna"}, "site_response": {"SLV": spectrum}}).to_dict()
    found = result["derived"]["states"]["SLV"]
    expected = {"TA": 0.4156, "SAm": 0.5823, "TV": 0.4591, "TC": 0.5598, "amax": 0.1680, "F0": 3.465}
    assert {name: found[f"regular_{name}"] for name in expected} == pytest.approx(expected, rel=2e-3)
