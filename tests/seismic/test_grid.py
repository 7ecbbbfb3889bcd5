import hashlib
import json
from collections import Counter

import numpy as np
import pytest
from pyproj import Geod

from checker.seismic import grid

METHODS = ["inverse_distance", "ruled_surface"]
NODES = grid.all_nodes()
PLACE = {int(id_): np.array([lat, lon]) for id_, lon, lat, _ in zip(*NODES, strict=True)}
CELLS = [
    present
    for first in range(min(PLACE) - 223, max(PLACE))
    if len(present := [id_ for id_ in (first, first + 1, first + 223, first + 222) if id_ in PLACE]) >= 3
]
TRIANGLES = [corners for corners in CELLS if len(corners) == 3]
SPHERE = Geod(a=6371000, f=0)

# As the ministry's workbook Spettri-NTC 1.0.3 prints them with the ruled surface: site, ag, F0, Tc*.
PRINTED = {
    "Mirabello": (
        (44.8267, 11.4628),
        [0.038, 0.05, 0.059, 0.071, 0.083, 0.1, 0.147, 0.198, 0.284],
        [2.554, 2.463, 2.497, 2.525, 2.612, 2.576, 2.589, 2.539, 2.441],
        [0.254, 0.271, 0.278, 0.272, 0.264, 0.27, 0.271, 0.277, 0.291],
    ),
    "Verona": (
        (45.444, 10.991),
        [0.042, 0.056, 0.068, 0.08, 0.095, 0.112, 0.158, 0.205, 0.288],
        [2.504, 2.522, 2.503, 2.47, 2.417, 2.408, 2.431, 2.469, 2.382],
        [0.235, 0.246, 0.253, 0.261, 0.265, 0.271, 0.276, 0.28, 0.29],
    ),
    "Roma": (
        (41.9, 12.5),
        [0.043, 0.054, 0.063, 0.072, 0.08, 0.091, 0.12, 0.15, 0.194],
        [2.533, 2.504, 2.504, 2.525, 2.556, 2.576, 2.625, 2.618, 2.604],
        [0.256, 0.269, 0.278, 0.282, 0.285, 0.288, 0.297, 0.305, 0.321],
    ),
}


def point(corners, weights):
    return (np.array(weights) @ [PLACE[id_] for id_ in corners]).tolist()


def ids(nodes):
    return [node.id for node in nodes]


def weights_by_id(nodes):
    return {node.id: node.weight for node in nodes}


def test_the_file_is_the_one_its_note_describes():
    digest = hashlib.sha256(grid.GRID_FILE.read_bytes()).hexdigest()
    assert f"| SHA-256 | `{digest}` |" in grid.GRID_FILE.with_suffix(".md").read_text(encoding="utf-8")


def test_counts_of_nodes_and_cells():
    assert len(PLACE) == 10751
    assert Counter(map(len, CELLS)) == {4: 10160, 3: 359}


def test_the_first_row_of_the_decree():
    assert PLACE[13111].tolist() == [45.13446, 6.544813]
    assert NODES.values[NODES.id == 13111][0, 0] == pytest.approx([0.026297, 2.4951, 0.17895])


def test_mirabello_lies_among_its_official_nodes():
    nodes = grid.cell_nodes(44.8267, 11.4628, "inverse_distance")
    assert ids(nodes) == [15178, 15179, 15400, 15401]
    assert [type(field) for field in nodes[0]] == [int, float, float, float]


@pytest.mark.parametrize("town", PRINTED)
def test_printed_tables(town):
    site, *columns = PRINTED[town]
    table = np.array(grid.weighted_table(grid.cell_nodes(*site, "ruled_surface")))
    np.testing.assert_allclose(table.T, [grid.RETURN_PERIODS, *columns], rtol=0, atol=0.00051)


def test_workbook_captures(outside):
    cases = json.loads((outside / "workbook-captures.json").read_text(encoding="utf-8"))["cases"]
    assert len(cases) >= 6
    for case in cases:
        table = grid.weighted_table(grid.cell_nodes(case["lat"], case["lon"], case["interpolation"]))
        for row in case["hazard_by_TR"]:
            expected = (row["ag"], row["F0"], row["Tc_star"])
            assert grid.at_return_period(table, row["TR"]) == pytest.approx(expected, rel=2e-4), case["id"]


def test_inverse_distance_is_measured_on_the_ground():
    for corners in CELLS[::97] + TRIANGLES[::9]:
        lat, lon = point(corners, [0.1, 0.2, 0.3, 0.4] if len(corners) == 4 else [0.2, 0.3, 0.5])
        inverse = np.array([1 / SPHERE.inv(lon, lat, *PLACE[id_][::-1])[2] for id_ in corners])
        expected = dict(zip(corners, inverse / inverse.sum(), strict=True))
        assert weights_by_id(grid.cell_nodes(lat, lon, "inverse_distance")) == pytest.approx(expected, 1e-6)


@pytest.mark.parametrize(("s", "t"), [(0.3, 0.8), (1e-5, 0.5), (0.5, 1e-5), (0.99999, 0.99999)])
def test_ruled_surface_recovers_bilinear_weights_right_up_to_the_true_edges(s, t):
    weights = [(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t]
    for corners in (corners for corners in CELLS[::7] if len(corners) == 4):
        nodes = grid.cell_nodes(*point(corners, weights), "ruled_surface")
        assert weights_by_id(nodes) == pytest.approx(dict(zip(corners, weights, strict=True)), abs=1e-10)


def test_three_node_cells_end_at_their_diagonal():
    for corners in TRIANGLES:
        nodes = grid.cell_nodes(*point(corners, [0.2, 0.3, 0.5]), "ruled_surface")
        assert weights_by_id(nodes) == pytest.approx(dict(zip(corners, [0.2, 0.3, 0.5], strict=True)))
        ends = [any(abs(id_ - other) in (221, 223) for other in corners) for id_ in corners]
        beyond = point(corners, [0.5005 if end else -0.001 for end in ends])
        assert grid.cell_nodes(*beyond, "ruled_surface") is None


@pytest.mark.parametrize("method", METHODS)
def test_a_site_on_a_node_takes_that_node(method):
    values, on_grid = grid.hazard_on_grid(NODES.lat, NODES.lon, 475, method)
    assert on_grid.all()
    np.testing.assert_allclose(values, NODES.values[:, 6], rtol=1e-12)


@pytest.mark.parametrize(
    "site", [(39.2, 9.1), (42.86, 10.2), (11.46, 44.83), (-44.8, -168.5), (np.nan, 11), (44, np.inf)]
)
def test_off_the_grid(site):
    assert grid.cell_nodes(*site, "inverse_distance") is None
    values, on_grid = grid.hazard_on_grid(*site, 475, "inverse_distance")
    assert np.isnan(values).all()
    assert on_grid.tolist() == [False]


@pytest.mark.parametrize("method", METHODS)
def test_arrays_agree_with_single_sites(method):
    random = np.random.default_rng(1)
    some = CELLS[::23] + TRIANGLES
    on_edges = [point(corners[side : side + 2], [0.4, 0.6]) for corners in some for side in (0, 1)]
    near_nodes = np.array([PLACE[corners[0]] for corners in some]) + random.normal(0, 1e-4, (len(some), 2))
    sites = np.vstack([random.uniform((36, 6), (48, 19), (9000, 2)), on_edges, near_nodes])
    periods = np.exp(random.uniform(np.log(30), np.log(2475), len(sites)))
    periods[::5] = random.choice(grid.RETURN_PERIODS, len(periods[::5]))
    expected = []
    for site, period in zip(sites.tolist(), periods.tolist(), strict=True):
        nodes = grid.cell_nodes(*site, method)
        expected.append(grid.at_return_period(grid.weighted_table(nodes), period) if nodes else [np.nan] * 3)
    values, on_grid = grid.hazard_on_grid(*sites.T, periods, method)
    np.testing.assert_allclose(values, expected, rtol=1e-12)
    assert (on_grid == ~np.isnan(values[:, 0])).all()
    assert 3000 < on_grid.sum() < len(sites)


def test_interpolation_in_return_period():
    powers = [[period, period**0.4, 2.5, period**-0.1] for period in grid.RETURN_PERIODS]
    lines = [[period, 1 + period, 2.5, 3000 - period] for period in grid.RETURN_PERIODS]
    periods = [30, 45.2, 475, 949.1, 2475]
    expected = [(period**0.4, 2.5, period**-0.1) for period in periods]
    np.testing.assert_allclose([grid.at_return_period(powers, each) for each in periods], expected, 1e-13)
    np.testing.assert_allclose(grid.at_return_periods(powers, periods), expected, 1e-13)
    assert grid.at_return_period(lines, 712, logarithmic=False) == pytest.approx((713, 2.5, 2288))


def test_nearest_nodes_need_not_be_the_cell():
    corners = [15178, 15179, 15401, 15400]
    lat, lon = point(corners, [0.96, 0.03, 0, 0.01])
    distances = SPHERE.inv(np.full(len(PLACE), lon), np.full(len(PLACE), lat), NODES.lon, NODES.lat)[2]
    order = np.argsort(distances)[:4]
    nodes = grid.nearest_nodes(lat, lon, 4)
    assert ids(nodes) == NODES.id[order].tolist()
    assert set(ids(nodes)) != set(corners)
    assert [node.weight for node in nodes] == pytest.approx(1 / distances[order] / sum(1 / distances[order]))
    assert weights_by_id(grid.nearest_nodes(lat, lon, 1)) == {15178: 1}


def test_neighbour_cells():
    corners = [15178, 15179, 15401, 15400]
    assert grid.neighbour_cells(*point(corners, [0.25] * 4), 0.001, "inverse_distance") == []
    # 0.00014° of longitude east of the western edge.
    site = point(corners, [0.499, 0.001, 0.001, 0.499])
    assert grid.neighbour_cells(*site, 0.0001, "inverse_distance") == []
    (west,) = grid.neighbour_cells(*site, 0.0002, "ruled_surface")
    assert ids(west) == [15177, 15178, 15399, 15400]
    assert point(ids(west), [node.weight for node in west]) == pytest.approx(site, abs=1e-10)
    around = grid.neighbour_cells(*point(corners, [0.997, 0.001, 0.001, 0.001]), 0.001, "inverse_distance")
    assert [nodes[0].id for nodes in around] == [14955, 14956, 15177]
