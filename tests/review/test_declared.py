"""Declared values against required ones."""

import pytest

from tests import by_hand
from tests.projects import HOUSE, STATES, asked, checked, example, finding, layered, with_status

SLV = "declared.limit_states.SLV."
MIRABELLO = example("mirabello") | {"declared": {}}


def at_slv(base=MIRABELLO, **numbers):
    return checked(base, declared={"limit_states": {"SLV": numbers}})


def test_padula_as_printed():
    result = checked(example("padula"), options=None, structure=None)
    assert result["limit_states"]["SLV"]["ag"] == pytest.approx(0.292, abs=5e-4)
    assert with_status(result, "fail") == []
    for subject in (
        "VN",
        "use_class",
        "subsoil",
        *(f"limit_states.{s}.{n}" for s in STATES for n in ("ag", "F0", "Tc_star")),
    ):
        assert finding(result, f"declared.{subject}")["status"] == "pass"
    assert finding(result, SLV + "ag")["matched"] == {"interpolation": "ruled_surface"}
    assert "ruled surface" in finding(result, SLV + "ag")["message"]
    assert finding(result, SLV + "spectrum")["status"] == "pass"
    q = finding(result, SLV + "q")
    assert q["status"] == "warning"
    assert "q0 = 1" in q["message"]


def test_a_wrong_class_is_one_failure_with_its_consequences():
    numbers = {"TR": 475, **by_hand.rounded(by_hand.parameters(0.147, 2.589, 0.271, "D"))}
    result = checked(
        MIRABELLO, declared={"use_class": "II", "CU": 1, "VR": 50, "limit_states": {"SLV": numbers}}
    )
    (failure,) = with_status(result, "fail")
    assert (failure["subject"], failure["declared"], failure["expected"]) == (
        "declared.use_class",
        "II",
        "IV",
    )
    assert "A2.1.1" in [citation["clause"] for citation in failure["citations"]]
    assert {"declared.CU", "declared.VR", SLV + "TR", SLV + "ag", SLV + "S"} <= set(failure["consequences"])
    assert all(f["consequence_of"] == "declared.use_class" for f in with_status(result, "warning"))
    assert result["values"]["use_class"] == "IV"


def test_a_number_wrong_even_for_the_declared_class_is_its_own_failure():
    result = checked(
        MIRABELLO, declared={"use_class": "II", "limit_states": {"SLV": {"TR": 475, "ag": 0.111}}}
    )
    assert [f["subject"] for f in with_status(result, "fail")] == ["declared.use_class", SLV + "ag"]


def test_every_declared_member_gets_a_finding_with_both_values():
    result = checked(example("padula"))
    declared = result["project"]["declared"]
    subjects = [name for name in declared if name != "limit_states"]
    subjects += [
        f"limit_states.{state}.{name}"
        for state, numbers in declared["limit_states"].items()
        for name in numbers
    ]
    for subject in subjects:
        found = finding(result, f"declared.{subject}")
        assert found["declared"] is not None
        assert found["expected"] is not None


def test_a_higher_life_and_class_pass_and_are_adopted():
    result = checked(declared={"VN": 100, "use_class": "III"})
    assert result["verdict"] == "compliant"
    assert [result["values"][name] for name in ("required_VN", "required_use_class", "VR")] == [50, "II", 150]


@pytest.mark.parametrize(
    ("name", "value", "status", "direction"),
    [
        ("ag", 0.195, "pass", None),
        ("ag", 0.2, "pass", None),
        ("ag", 0.19, "pass", None),
        ("ag", 0.21, "warning", "safe"),
        ("ag", 0.189, "warning", "unsafe"),
        ("ag", 0.181, "fail", "unsafe"),
        ("F0", 2.54, "pass", None),
        ("F0", 2.5, "warning", "unsafe"),
        ("F0", 2.1, "fail", "unsafe"),
        ("TR", 949, "pass", None),
        ("TR", 950, "warning", "safe"),
        ("TB", 0.25, "fail", "unsafe"),
    ],
)
def test_a_number_is_weighed_by_its_effect(name, value, status, direction):
    found = finding(at_slv(**{name: value}), SLV + name)
    assert (found["status"], found.get("direction")) == (status, direction)


def test_rounded_inputs_may_be_carried_forward():
    # 2.40 − 1.50 · 2.54 · 0.195 = 1.657, where the unrounded inputs give 1.656.
    found = finding(at_slv(ag=0.195, F0=2.54, S=1.657), SLV + "S")
    assert found["status"] == "pass"
    assert "carried forward" in found["message"]


def test_either_datum_matches_only_when_none_is_stated():
    lat, lon, table = by_hand.site_in(24741, 0.4, 0.5)
    numbers = {"ag": round(by_hand.hazard(table, by_hand.return_period(50, "SLV"))[0], 4)}
    base = HOUSE | {"site": {"lat": lat, "lon": lon}, "options": {"interpolation": "ruled_surface"}}
    assert finding(at_slv(base, **numbers), SLV + "ag")["matched"]["datum"] == "ED50"
    stated = finding(at_slv(base | {"site": base["site"] | {"datum": "WGS84"}}, **numbers), SLV + "ag")
    assert stated["status"] != "pass"
    assert "wrong_datum" in stated["mistakes"]


@pytest.mark.parametrize(("inside", "passes"), [(0.0005, True), (0.02, False)])
def test_the_neighbouring_cell_matches_only_on_its_edge(inside, passes):
    lat, lon, _ = by_hand.site_in(15178, 0.5, inside)
    next_door = by_hand.inverse_distance(lat, lon, by_hand.cell(15178 - 222))
    ag = round(by_hand.hazard(next_door, by_hand.return_period(100, "SLV"))[0], 3)
    found = finding(
        at_slv(MIRABELLO | {"site": {"lat": lat, "lon": lon, "datum": "ED50"}}, ag=ag), SLV + "ag"
    )
    assert (found["status"] == "pass") == passes


def test_a_spectrum_is_compared_ordinate_by_ordinate():
    printed = [[0, 0.323], [0.219, 0.822], [0.658, 0.822], [0.986, 0.548], [2.381, 0.227], [4, 0.080]]
    assert finding(at_slv(spectrum=printed), SLV + "spectrum")["status"] == "pass"
    printed[1][1], printed[3][1] = 1.2, 0.5
    found = finding(at_slv(spectrum=printed), SLV + "spectrum")
    assert (found["status"], found["worst_period"], found["declared"]) == ("fail", 0.986, 0.5)
    assert found["expected"] == pytest.approx(0.548, abs=0.001)


class TestSiteSpecificSpectra:
    inverted = layered((12, 170), (10.5, 400), (7.5, 230)) | {"inversion_justified": False}
    high = [[0, 0.4], [0.1, 1.2], [1, 1.2], [4, 0.2]]  # noqa: RUF012

    def test_a_category_declared_instead_fails(self):
        result = checked(ground=self.inverted, declared={"subsoil": "C"})
        assert [f["subject"] for f in with_status(result, "fail")] == ["declared.subsoil"]

    def test_they_are_adopted_as_declared(self):
        result = checked(ground=self.inverted, site_response={"SLD": self.high, "SLV": self.high})
        assert result["verdict"] == "compliant"
        assert result["limit_states"]["SLV"]["spectra"]["horizontal_elastic"] == self.high
        assert result["limit_states"]["SLV"]["amax"] == 0.4

    def test_each_required_limit_state_needs_one(self):
        assert asked(checked(ground=self.inverted, site_response={"SLV": self.high})) == ["site_response.SLD"]

    def test_one_below_the_simplified_spectrum_warns(self):
        found = finding(checked(site_response={"SLV": [[0, 0.4], [0.3, 0.2], [4, 0.2]]}), "site_response.SLV")
        assert found["status"] == "warning"
        assert "T = 0.300 s" in found["message"]


@pytest.mark.parametrize(
    ("uses", "declared", "status"),
    [
        (["hotel"], "I", "fail"),
        (["hotel"], "II", "unknown"),
        (["hotel"], "III", "pass"),
        (None, "I", "unknown"),
    ],
)
def test_a_class_is_judged_as_far_as_the_facts_allow(uses, declared, status):
    result = checked(work={"uses": uses}, declared={"use_class": declared})
    assert finding(result, "declared.use_class")["status"] == status
