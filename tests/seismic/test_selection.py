from itertools import combinations

import numpy as np
import pytest
from scipy.optimize import linprog

from benchmarks.selection import least_misfit
from checker.seismic.selection import select_records
from checker.support.errors import InputError

PLACE = np.linspace(0, 1, 42)
TARGET = 0.6 / (1 + 3 * PLACE)


def ragged(count, spread, seed=0):
    waves = np.cos(np.pi * np.arange(1, 9)[:, None] * PLACE)
    return TARGET * np.exp(np.random.default_rng(seed).normal(0, spread / 2, (count, 8)) @ waves)


def assert_compatible(selection, spectra, count, lower, upper, max_scale):
    assert len(set(selection.indices)) == len(selection.scales) == count
    assert all(1 / max_scale <= scale <= max_scale for scale in selection.scales)
    assert all(float(f"{scale:.4g}") == scale for scale in selection.scales)
    ratio = (spectra[list(selection.indices)] * np.array(selection.scales)[:, None]).mean(axis=0) / TARGET
    assert lower < ratio.min() <= ratio.max() < (upper or np.inf)
    reported = (selection.min_ratio, selection.max_ratio, selection.misfit)
    assert reported == pytest.approx((ratio.min(), ratio.max(), np.sqrt(np.mean((ratio - 1) ** 2))))


def test_finds_seven_records_that_fit_only_together():
    random = np.random.default_rng(5)
    planted = TARGET * (0.1 + 6.3 * np.repeat(np.eye(7), 6, axis=1))
    decoys = ragged(493, 0.1) * np.tile([1, 1, 0.3], 14)
    order = random.permutation(500)
    spectra = (np.vstack([planted, decoys]) * 2 ** random.uniform(-1, 1, (500, 1)))[order]
    ratios = spectra[order >= 7] / TARGET
    assert linprog(np.zeros(493), np.vstack([ratios.T, -ratios.T]), np.repeat([1.3, -0.9], 42)).status == 2
    assert (order[np.argsort(np.log(spectra / TARGET).std(axis=1))[:7]] >= 7).all()
    selection = select_records(spectra, TARGET, 7, 0.9, 1.3, 3)
    assert sorted(order[list(selection.indices)]) == list(range(7))
    assert_compatible(selection, spectra, 7, 0.9, 1.3, 3)


@pytest.mark.parametrize(
    "limits", [(7, 0.9, 1.3, 3), (3, 0.9, 1.3, 1.5), (7, 0.9, None, 2), (7, 0.9, 1.3, 1), (9, 0.95, 1.08, 5)]
)
def test_the_set_keeps_every_limit_and_is_always_the_same(limits):
    spectra = ragged(60, 0.3)
    selection = select_records(spectra, TARGET, *limits)
    assert_compatible(selection, spectra, *limits)
    assert select_records(spectra, TARGET, *limits) == selection


@pytest.mark.parametrize(
    ("size", "count", "spread", "max_scale"), [(10, 7, 0.3, 3), (12, 3, 0.2, 1.5), (10, 5, 0.15, 1.1)]
)
def test_the_misfit_is_near_the_best_of_all_sets(size, count, spread, max_scale):
    spectra = ragged(size, spread, seed=size + count)
    best = least_misfit(
        [spectra[list(each)] / TARGET for each in combinations(range(size), count)], max_scale
    )
    assert best * 0.999 < select_records(spectra, TARGET, count, 0.9, 1.3, max_scale).misfit < best * 1.05


def test_prefers_records_near_the_target_and_lightly_scaled():
    zigzag = np.tile([0.5, -0.5], 21)
    spectra = TARGET * np.vstack([1 + zigzag, 1 - zigzag, *np.outer([0.3, 3, 1.1, 0.9], np.ones(42))])
    assert select_records(spectra, TARGET, 2, 0.9, 1.3, 5).indices == (4, 5)


@pytest.mark.parametrize(("level", "scale"), [(0.305, 3), (3.8, 0.3334)])
def test_factors_stop_at_their_limits(level, scale):
    assert select_records([TARGET * level] * 3, TARGET, 3, 0.9, 1.3, 3).scales == (scale,) * 3


@pytest.mark.parametrize(
    "spectra",
    [[], [TARGET] * 2, [TARGET * 0.29] * 4, [TARGET * 4] * 4, [TARGET * (1 + PLACE)] * 4, np.eye(42) + 1e-3],
    ids=["none", "too few", "too weak", "too strong", "wrong shape", "needs more records"],
)
def test_no_compatible_set(spectra):
    assert select_records(spectra, TARGET, 3, 0.9, 1.3, 3) is None


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("count", 0),
        ("max_scale", 0.5),
        ("max_scale", np.nan),
        ("spectra", [0 * TARGET]),
        ("spectra", [[1, 2]]),
    ],
)
def test_bad_arguments_are_named(field, value):
    arguments = {"spectra": [TARGET], "count": 1, "max_scale": 2, field: value}
    with pytest.raises(InputError) as caught:
        select_records(target=TARGET, lower=0.9, upper=1.3, **arguments)
    assert caught.value.problems[0].field == field
