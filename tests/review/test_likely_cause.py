"""Each usual mistake is made by an independent calculation, and must be named."""

import pytest

from checker.places.site import resolve_site
from tests import by_hand
from tests.projects import HOUSE, STATES, checked, example, finding, layered, with_status

# A site where each mistake shows in the third decimal.
CELL = 24742
LAT, LON, _ = by_hand.site_in(CELL, 0.3, 0.05)
TABLE = by_hand.inverse_distance(LAT, LON, by_hand.cell(CELL))
TR = by_hand.return_period(75, "SLV")
AG, F0, TC_STAR = by_hand.hazard(TABLE, TR)
RIGHT = by_hand.parameters(AG, F0, TC_STAR, "C")
PERIODS = (0, 0.05, 0.3, 1, 2, 3, 4)
PROJECT = HOUSE | {"site": {"lat": LAT, "lon": LON, "datum": "ED50"}, "declared": {"use_class": "III"}}


def reviewed(structure=None, **numbers):
    result = checked(PROJECT, structure=structure, declared={"limit_states": {"SLV": numbers}})
    return finding(result, f"declared.limit_states.SLV.{next(iter(numbers))}")


def ag_from(ids):
    return by_hand.hazard(by_hand.inverse_distance(LAT, LON, ids), TR)[0]


@pytest.mark.parametrize(
    ("mistake", "ag"),
    [
        ("metres_per_second_squared", AG * 9.81),
        ("metres_per_second_squared", round(AG, 3) * 9.81),
        ("tenths_of_g", AG * 10),
        ("table_divided_by_gravity", AG * 10 / 9.81),
        ("linear_in_return_period", by_hand.hazard(TABLE, TR, linear=True)[0]),
        ("nearest_node", ag_from(by_hand.nearest(LAT, LON, 1))),
        ("four_nearest_nodes", ag_from(by_hand.nearest(LAT, LON, 4))),
        ("another_class", by_hand.hazard(TABLE, by_hand.return_period(50, "SLV"))[0]),
        ("another_limit_state", by_hand.hazard(TABLE, by_hand.return_period(75, "SLD"))[0]),
    ],
)
def test_a_wrong_ag(mistake, ag):
    found = reviewed(ag=f"{ag:.3f}")
    assert mistake in found["mistakes"]
    assert found["status"] == ("fail" if ag < 0.95 * AG else "warning")


def test_the_town_centre_instead_of_the_site():
    site = {"lat": 41.75, "lon": 12.3}
    place = resolve_site(site, None)
    centre = checked({"site": {"lat": place.town_lat, "lon": place.town_lon, "datum": "ED50"}})
    table = by_hand.inverse_distance(
        place.town_lat, place.town_lon, [node["id"] for node in centre["hazard"]["nodes"]]
    )
    ag = by_hand.hazard(table, by_hand.return_period(50, "SLV"))[0]
    result = checked(HOUSE | {"site": site}, declared={"limit_states": {"SLV": {"ag": round(ag, 3)}}})
    assert finding(result, "declared.limit_states.SLV.ag")["mistakes"] == ["town_centre"]


def test_another_subsoil():
    found = reviewed(TC=round(by_hand.parameters(AG, F0, TC_STAR, "E")["TC"], 3))
    assert found["mistakes"] == ["another_subsoil"]
    assert "category E" in found["likely_cause"]


def test_vs30_through_bedrock():
    result = checked(ground=layered((15, 300), (None, 900)), declared={"subsoil": "B", "vs_eq": 450})
    (failure,) = with_status(result, "fail")
    assert (failure["subject"], failure["expected"]) == ("declared.subsoil", "E")
    assert "Vs,30" in failure["likely_cause"]
    assert finding(result, "declared.vs_eq")["mistakes"] == ["vs30_through_bedrock"]


def test_no_floor_on_eta():
    assert reviewed({"damping_pct": 40}, eta=round((10 / 45) ** 0.5, 3))["mistakes"] == ["no_floor_on_eta"]


def test_no_floor_on_the_design_spectrum():
    found = reviewed({"q": 4}, spectrum=[[t, round(by_hand.ordinate(RIGHT, t, 1 / 4), 3)] for t in PERIODS])
    assert (found["status"], found["worst_period"], found["mistakes"]) == (
        "fail",
        4,
        ["no_floor_on_design_spectrum"],
    )


@pytest.mark.parametrize("floor", [0, 0.2 * AG])
def test_the_whole_spectrum_divided_by_q(floor):
    found = reviewed(
        spectrum=[[t, round(max(by_hand.ordinate(RIGHT, t) / 4, floor), 3)] for t in PERIODS], q=4
    )
    assert found["mistakes"] == ["whole_spectrum_divided_by_q"]


def test_a_spectrum_in_metres_per_second_squared():
    found = reviewed(spectrum=[[t, round(by_hand.ordinate(RIGHT, t) * 9.81, 3)] for t in PERIODS])
    assert found["mistakes"] == ["metres_per_second_squared"]


def test_none_is_named_when_none_fits():
    found = reviewed(ag=0.111)
    assert found["status"] == "fail"
    assert "likely_cause" not in found


def test_one_mistake_at_every_limit_state_is_one_finding():
    (node,) = by_hand.nearest(LAT, LON, 1)
    states = {
        state: by_hand.rounded(
            by_hand.parameters(
                *by_hand.hazard(by_hand.nodes()[node][2], by_hand.return_period(75, state)), "C"
            )
        )
        for state in STATES
    }
    result = checked(PROJECT, declared={"limit_states": states})
    (leader,) = [
        f
        for f in result["findings"]
        if f["status"] != "pass" and f["subject"].startswith("declared") and "consequence_of" not in f
    ]
    assert leader["mistakes"] == ["nearest_node"]


def test_the_faulty_submission_shows_its_three_mistakes():
    failures = with_status(checked(example("faulty-submission")), "fail")
    assert [(f["subject"], f.get("mistakes")) for f in failures] == [
        ("declared.use_class", None),
        ("declared.subsoil", ["vs30_through_bedrock"]),
        ("declared.limit_states.SLV.spectrum", ["whole_spectrum_divided_by_q"]),
    ]


def test_a_cause_must_explain_every_number_that_it_touches():
    sld = by_hand.hazard(TABLE, by_hand.return_period(75, "SLD"))[0]
    states = {"SLD": {"ag": round(sld, 4)}, "SLV": {"ag": round(AG * 10 / 9.81, 4)}}
    found = finding(checked(PROJECT, declared={"limit_states": states}), "declared.limit_states.SLV.ag")
    assert found["status"] == "warning"
    assert "likely_cause" not in found


def test_one_limit_state_may_be_copied_from_another():
    sld = by_hand.rounded(by_hand.parameters(*by_hand.hazard(TABLE, by_hand.return_period(75, "SLD")), "C"))
    slc = by_hand.rounded(by_hand.parameters(*by_hand.hazard(TABLE, by_hand.return_period(75, "SLC")), "C"))
    (failure,) = with_status(
        checked(PROJECT, declared={"limit_states": {"SLD": sld, "SLV": sld, "SLC": slc}}), "fail"
    )
    assert (failure["subject"], failure["mistakes"]) == (
        "declared.limit_states.SLV.ag",
        ["another_limit_state"],
    )
