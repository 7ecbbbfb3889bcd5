import pytest

from checker.seismic.layers import band_drop, velocity_drop, without_skins


def profile(*layers):
    return [{"vs_m_s": vs} | ({"thickness_m": thickness} if thickness else {}) for thickness, vs in layers]


@pytest.mark.parametrize("parts", [1, 4, 40])
def test_a_drop_does_not_depend_on_how_finely_the_layers_are_divided(parts):
    layers = profile(*[(2 / parts, 400)] * parts, *[(2 / parts, 100)] * parts, (None, 500))
    assert band_drop(layers, 30, 2, 800) == pytest.approx(0.75)
    assert velocity_drop(layers, 30, 2) == pytest.approx(0.75)


def test_a_band_is_as_fast_as_its_least_extreme_part():
    layers = profile((1, 600), (1, 400), (1, 100), (1, 300), (None, 700))
    assert band_drop(layers, 30, 2, 800) == pytest.approx(1 - 300 / 400)
    assert velocity_drop(layers, 30, 2) == pytest.approx(1 - 100 / 400)


def test_only_the_part_of_a_layer_above_the_depth_counts():
    assert band_drop(profile((29, 400), (None, 100)), 30, 2, 800) == 0


def test_adjoining_skins_add_up_and_a_last_one_may_go_on():
    layers = profile((0.5, 900), (3, 200), (0.6, 900), (0.6, 1000), (3, 700), (0.2, 900))
    velocities = [layer.get("vs_m_s") for layer in without_skins(layers, 800, 1)]
    assert velocities == [None, 200, 900, 1000, 700, 900]
