import numpy as np
import pytest
from scipy.signal import lsim

from checker.seismic.response import response_spectrum, significant_duration
from checker.support.errors import InputError

NOISE = np.random.default_rng(3).normal(0.5, 1, 400)


@pytest.mark.parametrize("damping", [0, 0.05, 0.3])
def test_a_step_overshoots_as_the_closed_form_says(damping):
    half_cycle = 0.7 / 2 / np.sqrt(1 - damping**2)
    expected = 2 * (1 + np.exp(-np.pi * damping / np.sqrt(1 - damping**2)))
    spectrum = response_spectrum(np.full(40, 2.0), half_cycle / 5, 0.7, 100 * damping)
    assert spectrum.tolist() == pytest.approx([expected], rel=1e-12)


def test_a_ramp_without_damping():
    periods = np.array([0.013, 0.3, 4, 20])
    omega = 2 * np.pi / periods
    expected = 3 - np.sin(3 * omega) / omega
    assert response_spectrum(np.linspace(0, 3, 601), 0.005, periods, 0) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("damping", [0.02, 0.05, 0.9])
@pytest.mark.parametrize("period", [0.004, 0.05, 1, 10])
def test_agrees_with_a_state_space_solution(period, damping):
    omega = 2 * np.pi / period
    restoring = [-(omega**2), -2 * damping * omega]
    system = ([[0, 1], restoring], [[0], [-1]], [[omega**2, 0], restoring], [[0], [0]])
    expected = np.abs(lsim(system, NOISE, 0.01 * np.arange(len(NOISE)))[1]).max(axis=0)
    found = [
        response_spectrum(NOISE, 0.01, period, 100 * damping, kind)[0] for kind in ("pseudo", "absolute")
    ]
    assert found == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("kind", ["pseudo", "absolute"])
def test_a_rigid_oscillator_gives_the_peak_acceleration(kind):
    assert response_spectrum([0, 1, -3, 2], 0.01, [0, 1e-300, 1e-7], kind=kind) == pytest.approx(
        [3] * 3, 1e-4
    )
    assert response_spectrum([0, 1, -3, 2], 0.01, 0, kind=kind).tolist() == [3]


@pytest.mark.parametrize("stream", ["HNE", "HNN"])
def test_spectra_published_by_esm(outside, stream):
    stem = outside / "records" / f"TK.4409..{stream}.D.20230206.102449.C"
    periods, published = np.loadtxt(f"{stem}.SA.ASC", skiprows=64).T
    compared = (periods >= 0.1) & (periods <= 4)
    assert compared.sum() > 50
    spectrum = response_spectrum(np.loadtxt(f"{stem}.ACC.ASC", skiprows=64), 0.005, periods, kind="absolute")
    assert spectrum[compared] == pytest.approx(published[compared], rel=1e-3)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        *(
            ("acceleration", bad)
            for bad in ([], [1], [1, np.nan], [[1, 2], [3, 4]], [[1], [2, 3]], "ab", [1j, 2])
        ),
        *(("dt", bad) for bad in (0, -0.01, np.inf, None, [0.01, 0.02])),
        *(("periods", bad) for bad in ([1, -1], [np.nan], None)),
        *(("damping_pct", bad) for bad in (-1, 100, "5")),
        ("kind", "relative"),
    ],
)
def test_bad_arguments_are_named(field, value):
    with pytest.raises(InputError) as caught:
        response_spectrum(**{"acceleration": NOISE, "dt": 0.01, "periods": [1], field: value})
    assert caught.value.problems[0].field == field


def test_significant_duration():
    time = np.linspace(0, 20, 4001)
    assert significant_duration(np.ones(2001), 0.01) == pytest.approx(18)
    assert significant_duration(time, 0.005) == pytest.approx(20 * (0.95 ** (1 / 3) - 0.05 ** (1 / 3)), 1e-6)
    assert significant_duration(np.pad(np.sin(10 * np.pi * time), 999), 0.005) == pytest.approx(18, abs=0.01)
    assert significant_duration(np.zeros(9), 0.01) == 0
