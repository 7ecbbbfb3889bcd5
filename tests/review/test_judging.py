"""The action is judged, not the digits."""

import json
import os

import pytest

import checker
from checker.assessment.check import assess
from tests import by_hand
from tests.projects import STATES, asked, checked, example, finding, layered, with_status
from tests.review.reports import sound_report, with_planted_error, with_usual_mistake

SLV = "declared.limit_states.SLV."
AQUILA = {
    "edition": "NTC2018",
    "site": {"lat": 42.3498, "lon": 13.3995},
    "work": {"uses": ["dwelling"]},
    "ground": {"surveys": [{"vs_eq_m_s": 300, "bedrock_depth_m": "not_reached"}]},
    "topography": {"shape": "flat"},
}
SLOPE = {"shape": "slope", "inclination_deg": 20, "height_m": 60}
CELL = 24742
LAT, LON, TABLE = by_hand.site_in(CELL, 0.3, 0.6)
EXACT = AQUILA | {"site": {"lat": LAT, "lon": LON, "datum": "ED50"}, "structure": {"damping_pct": 5}}
COUNT = int(os.environ.get("NTC_REPORTS", "150"))


def declaring(base=AQUILA, state="SLV", options=None, **numbers):
    return checked(base, options=options, declared={"limit_states": {state: numbers}})


def right(state="SLV", subsoil="C", table=TABLE):
    return by_hand.parameters(*by_hand.hazard(table, by_hand.return_period(50, state)), subsoil)


def hazard_of(table, states=STATES):
    names = ("ag", "F0", "Tc_star")
    return {state: {name: round(right(state, table=table)[name], 3) for name in names} for state in states}


def leading(result):
    return [
        f
        for f in result["findings"]
        if f["subject"].startswith("declared") and "consequence_of" not in f and f["status"] != "pass"
    ]


class TestGeneratedReports:
    def test_no_sound_one_fails_or_gets_a_likely_cause(self):
        for seed in range(COUNT):
            result = checker.check(sound_report(seed).project())
            alarms = [f for f in result.findings if f["status"] == "fail" or "likely_cause" in f]
            assert (seed, alarms) == (seed, [])

    def test_a_planted_error_fails_at_a_site_with_coordinates_and_is_one_finding(self):
        projects = (project for seed in range(COUNT // 2) if (project := with_planted_error(seed)))
        precise = [
            p for p in projects if "lat" in p["site"] and round(p["site"]["lat"], 3) != p["site"]["lat"]
        ]
        assert len(precise) > COUNT // 10
        for project in precise:
            assert len(with_status(checker.check(project).to_dict(), "fail")) == 1, project

    @pytest.mark.parametrize("mistake", ["another_class", "another_limit_state", "another_subsoil"])
    def test_a_usual_mistake_is_named(self, mistake):
        for project in filter(None, (with_usual_mistake(seed, mistake) for seed in range(COUNT // 15))):
            assert any(mistake in f.get("mistakes", ()) for f in checker.check(project).findings), project


class TestDigits:
    @pytest.mark.parametrize(
        ("state", "name", "value"), [("SLV", "ag", 0.26), ("SLV", "TD", 2.64), ("SLD", "Tc_star", 0.28)]
    )
    def test_two_decimals_pass_and_are_quoted_as_written(self, state, name, value):
        found = finding(declaring(state=state, **{name: value}), f"declared.limit_states.{state}.{name}")
        assert found["status"] == "pass"
        assert f"Declared {value}, " in found["message"]

    def test_a_lost_zero_is_told_from_the_other_limit_states(self):
        result = checked(AQUILA, declared={"limit_states": {"SLD": {"ag": 0.104}, "SLV": {"ag": 0.25}}})
        assert finding(result, SLV + "ag")["status"] == "fail"
        assert finding(declaring(ag=0.25), SLV + "ag")["status"] == "warning"

    def test_a_zero_typed_as_text_is_kept(self):
        result = declaring(ag="0,250")
        assert (finding(result, SLV + "ag")["status"], finding(result, SLV + "ag")["printed"]) == (
            "fail",
            "0,250",
        )
        assert checker.check(result["project"]).verdict == "non_compliant"

    def test_a_converted_number_has_the_digits_of_its_own_unit(self):
        project = AQUILA | {"declared": {"limit_states": {"SLV": {"ag": round(2.6 / 9.81, 6)}}}}
        assert finding(checked(project, printed={SLV + "ag": "2,6 m/s²"}), SLV + "ag")["status"] == "pass"
        assert (
            finding(checked(project, printed={SLV + "ag": "2,600 m/s²"}), SLV + "ag")["status"] == "warning"
        )

    def test_a_record_of_digits_lapses_when_the_number_is_corrected(self):
        result = checked(
            AQUILA, printed={SLV + "ag": "0,190"}, declared={"limit_states": {"SLV": {"ag": 0.261}}}
        )
        assert "printed" not in finding(result, SLV + "ag")


class TestTheSite:
    def test_the_rounding_of_the_coordinates_reaches_across_a_cell_edge(self):
        site = {"lat": 42.413, "lon": 14.335, "datum": "ED50"}
        assert leading(declaring(AQUILA | {"site": site}, "SLC", F0=2.656)) == []

    def test_a_municipality_is_its_whole_territory(self):
        lucca = AQUILA | {"site": {"municipality": "Lucca"}}
        assert leading(declaring(lucca, ag="0.130")) == []
        assert finding(declaring(lucca, ag=0.101), SLV + "ag")["status"] == "fail"

    def test_explanations_are_not_mixed_row_by_row(self):
        other = by_hand.inverse_distance(LAT, LON, by_hand.cell(CELL))
        states = {
            "SLD": {"ag": round(right("SLD")["ag"], 4)},
            "SLV": {"ag": round(right(table=other)["ag"], 4)},
        }
        result = checked(EXACT, declared={"limit_states": states})
        assert len(leading(result)) == 1
        assert len({json.dumps(f["matched"]) for f in result["findings"] if "matched" in f}) == 1

    def test_the_action_can_be_shown_under_the_explanation(self):
        assessment = assess(example("padula") | {"options": {}})
        assert assessment.result["explanation"]["interpolation"] == "ruled_surface"
        shown = assessment.as_explained().result["limit_states"]["SLC"]["ag"]
        assert shown == finding(assessment.result, "declared.limit_states.SLC.ag")["expected"]
        assert round(shown, 3) == 0.392 != round(assessment.result["limit_states"]["SLC"]["ag"], 3)

    def test_a_foreign_hazard_is_traced_to_its_place(self):
        lat, lon, table = by_hand.site_in(20058, 0.4, 0.3)
        (failure,) = leading(checked(AQUILA, declared={"limit_states": hazard_of(table)}))
        site = failure["matching_site"]
        assert (failure["status"], failure["subject"]) == ("fail", SLV + "ag")
        assert (site["lat"], site["lon"]) == pytest.approx((lat, lon), abs=0.05)
        assert f"near {site['municipality']}, {site['distance_km']:.0f} km away" in failure["likely_cause"]

    def test_values_that_belong_nowhere_name_no_place(self):
        (failure,) = leading(declaring(ag=0.111, F0=2.012, Tc_star=0.555))
        assert "matching_site" not in failure and "likely_cause" not in failure


class TestEffect:
    def test_it_is_the_worst_shortfall_of_the_spectrum(self):
        found = finding(
            declaring(EXACT, F0=round(0.9 * right()["F0"], 3), S=round(right()["S"], 3)), SLV + "F0"
        )
        assert (found["status"], found["effect_pct"]) == ("fail", pytest.approx(10, abs=0.3))

    def test_errors_that_cancel_only_warn(self):
        assert with_status(declaring(ag=0.263, F0=2.357), "fail") == []
        p = right()
        result = declaring(
            EXACT, ag=round(p["ag"] * 1.08, 4), F0=round(p["F0"] * 0.95, 4), S=round(p["S"], 4)
        )
        assert with_status(result, "fail") == []

    def test_small_errors_that_add_up_fail(self):
        hazard = {name: round(right()[name], 4) for name in ("ag", "F0", "Tc_star")}
        ss, tc = round(right()["SS"] * 0.978, 4), round(right()["TC"] * 0.978, 4)
        assert with_status(declaring(EXACT, **hazard, SS=ss), "fail") == []
        failures = with_status(declaring(EXACT, **hazard, SS=ss, TC=tc), "fail")
        assert [f["effect_pct"] for f in failures] == pytest.approx([4.35, 4.35], abs=0.1)

    @pytest.mark.parametrize(("tolerance", "status"), [(None, "warning"), (0, "fail"), (1, "fail")])
    def test_the_tolerance_can_be_chosen(self, tolerance, status):
        found = finding(declaring(options={"tolerance_pct": tolerance}, ag=0.256), SLV + "ag")
        assert found["status"] == status
        assert ("this program's own" in found["message"]) == (tolerance is None)

    @pytest.mark.parametrize(("tc_star", "status"), [(0.385, "warning"), (0.516, "fail")])
    def test_a_safer_number_fails_only_if_it_plainly_lowers_a_part_of_the_spectrum(self, tc_star, status):
        assert finding(declaring(Tc_star=tc_star), SLV + "Tc_star")["status"] == status

    def test_a_percentage_is_weighed_too(self):
        assert finding(declaring(PVR=63), SLV + "PVR")["status"] == "fail"

    def test_a_warning_owed_to_few_digits_gives_both_figures(self):
        assert (
            "As written it lowers the action by up to" in finding(declaring(ag=0.25), SLV + "ag")["message"]
        )

    @pytest.mark.parametrize(
        "numbers", [{"F0": 2.4}, {"TC": 0.5}, {"ag": 0.256, "F0": 2.32, "Tc_star": "0.340"}]
    )
    def test_a_coincidence_is_no_cause(self, numbers):
        assert [f for f in declaring(**numbers)["findings"] if "likely_cause" in f] == []

    def test_twice_the_action_is_a_question(self):
        assert declaring(ag=1.0)["verdict"] == "incomplete"

    def test_a_number_is_weighed_on_rock_when_the_ground_is_unknown(self):
        assert finding(declaring(AQUILA | {"ground": None}, ag=0.201), SLV + "ag")["status"] == "fail"

    @pytest.mark.parametrize(
        ("layers", "declared"),
        [
            (((10, 200), (None, 400)), {"vs_eq": 301}),
            (((2, 200), (None, 900)), {"vs_eq": 900, "subsoil": "A"}),
        ],
    )
    def test_a_velocity_that_leaves_the_category_only_warns(self, layers, declared):
        assert with_status(checked(AQUILA, ground=layered(*layers), declared=declared), "fail") == []

    def test_an_assumption_that_could_explain_it_is_asked(self):
        assert asked(checked(AQUILA, topography=SLOPE, declared={"ST": 1.1})) == [
            "topography.relative_height"
        ]
        assert asked(declaring(eta=0.816)) == ["structure.damping_pct"]

    def test_another_categorys_factors_are_caught_with_no_bedrock_depth(self):
        of_b = {name: round(right(subsoil="B")[name], 3) for name in ("SS", "CC")}
        ground = {"surveys": [{"vs_eq_m_s": 300}]}
        result = checked(EXACT, ground=ground, declared={"subsoil": "C", "limit_states": {"SLV": of_b}})
        assert [f["mistakes"] for f in with_status(result, "fail")] == [["another_subsoil"]]


class TestWhatIsNotStated:
    nowhere = {key: value for key, value in EXACT.items() if key not in ("site", "ground")}  # noqa: RUF012

    def states(self, **changes):
        return {
            state: by_hand.rounded(right(state)) | (changes if state == "SLV" else {}) for state in STATES
        }

    def test_with_no_site_a_report_is_held_against_its_own_hazard(self):
        result = checked(self.nowhere, declared={"subsoil": "C", "limit_states": self.states()})
        assert (result["verdict"], "site.lat" in asked(result)) == ("incomplete", True)
        assert finding(result, SLV + "TC")["status"] == "pass"
        assert SLV + "ag" in result["coverage"]["unverified"]
        site = finding(result, SLV + "ag")["matching_site"]
        assert (site["lat"], site["lon"]) == pytest.approx((LAT, LON), abs=0.05)

    def test_with_no_site_an_inconsistency_fails(self):
        result = checked(
            self.nowhere, declared={"subsoil": "C", "limit_states": self.states(S=1.05, amax=None)}
        )
        assert [f["subject"] for f in with_status(result, "fail")] == [SLV + "S"]

    def test_the_category_is_inferred_from_its_factors(self):
        result = checked(EXACT | {"ground": None}, declared={"limit_states": self.states()})
        assert (result["verdict"], result["values"]["subsoil"]) == ("compliant", "C")
        assert finding(result, "declared.subsoil")["inferred"]
        assert "subsoil" not in result["project"]["declared"]

    @pytest.mark.parametrize(
        "truth",
        [
            {"topography": {"inclination_deg": 8}},
            {"topography": {"shape": "slope"}},
            {"ground": {"surveys": [{"method": "MASW", "bedrock_depth_m": 45}]}},
            {"structure": {"q": 1.5, "system": "concrete_frame"}},
        ],
    )
    def test_more_truth_does_not_worsen_a_sound_report(self, truth):
        bare = AQUILA | {"ground": None, "topography": None, "declared": {"subsoil": "C", "topography": "T1"}}
        assert checked(bare | truth)["verdict"] == checked(bare)["verdict"] == "compliant"

    def test_numbers_that_do_not_apply_are_one_finding(self):
        result = checked(
            EXACT,
            edition="NTC2008",
            ground={"liquefiable": True},
            declared={"subsoil": "S2", "limit_states": self.states()},
        )
        assert len([f for f in leading(result) if "does not apply" in f["message"]]) == 1

    def test_coverage_counts_what_was_judged(self):
        assert checked(AQUILA)["coverage"] == {"compared": 0, "unverified": []}
        masses = {"method": "modal", "participating_mass_pct": {"x": 92, "y": 88}}
        assert checked(AQUILA, analysis=masses)["coverage"]["compared"] == 2
        result = checked(
            AQUILA | {"ground": None},
            declared={"VN": 50, "subsoil": "C", "limit_states": {"SLV": {"ag": 0.261}}},
        )
        assert result["coverage"] == {"compared": 2, "unverified": ["declared.subsoil"]}
