import pytest

import checker

HOUSE = {
    "site": {"lat": 43.771, "lon": 11.254},
    "work": {"uses": ["dwelling"]},
    "declared": {"subsoil": "B", "topography": "T1"},
}


@pytest.mark.parametrize(
    ("change", "assumed"),
    [({}, True), ({"edition": "NTC2008"}, False), ({"structure": {"q_vertical": 1.5}}, False)],
)
def test_the_vertical_q_is_an_assumption_only_where_it_reduces_a_service_spectrum(change, assumed):
    facts = [assumption["fact"] for assumption in checker.check(HOUSE | change).assumptions]
    assert ("structure.q_vertical" in facts) is assumed


@pytest.mark.parametrize(
    ("change", "subject"),
    [
        ({"structure": {"q": 2}}, "structure.q"),
        ({"ground": {"surveys": [{"vs_eq_m_s": 450}]}, "edition": "NTC2008"}, "declared.subsoil"),
        ({"analysis": {"base_shear_kn": 500}}, "analysis.base_shear_kn"),
    ],
)
def test_what_could_not_be_checked_is_listed_and_not_asked(change, subject):
    result = checker.check(HOUSE | change)
    assert subject in result.coverage["unverified"]
    assert result.verdict == "compliant"
