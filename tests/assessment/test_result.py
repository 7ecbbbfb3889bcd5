"""What the contract promises of every result."""

import json
import re

import jsonschema
import pytest

import checker
from checker.model.paths import value_at
from checker.support.shipped import SHIPPED
from tests.projects import EXAMPLES, HOUSE, STATES, asked, checked, example, finding, layered

PROJECTS = {
    **{path.stem: example(path.stem) for path in EXAMPLES.glob("*.json")},
    "house": HOUSE,
    "bare": {"site": {"lat": 42.35, "lon": 13.4}},
    "nowhere": {"site": {}},
    "island": HOUSE | {"site": {"island": "Stromboli"}},
}


def schema(name):
    return json.loads((SHIPPED / "schemas" / f"{name}.schema.json").read_text("utf-8"))


def derived_paths(result):
    for section in ("values", "hazard"):
        yield from (f"{section}.{name}" for name in result[section])
    for state, members in result["limit_states"].items():
        yield from (f"limit_states.{state}.{name}" for name in members if name != "spectra")
        yield from (f"limit_states.{state}.spectra.{name}" for name in members["spectra"])


@pytest.mark.parametrize("edition", ["NTC2008", "NTC2018"])
@pytest.mark.parametrize("name", PROJECTS)
def test_every_value_is_traced_to_a_clause_of_its_edition(name, edition):
    result = checked(PROJECTS[name], edition=edition)
    steps = {step["value"]: step for step in result["trace"]}
    assert len(steps) == len(result["trace"])
    assert [
        path for path in derived_paths(result) if value_at(result, path) is not None and path not in steps
    ] == []
    other_edition, other_numbering = {"NTC2008": ("NTC2018", r"\[\d"), "NTC2018": ("NTC2008", r"\(\d+\.")}[
        edition
    ]
    for item in (*result["trace"], *result["findings"]):
        assert item["citations"], item
        for citation in item["citations"]:
            assert citation["act"] != other_edition
            assert not re.search(other_numbering, citation["clause"])
    for path, step in steps.items():
        assert step["result"] == value_at(result, path)


@pytest.mark.parametrize("name", PROJECTS)
def test_results_fit_the_schema_and_the_model(name):
    result = checked(PROJECTS[name])
    jsonschema.validate(result, schema("result"))
    assert checker.Result.model_validate(result).to_dict() == json.loads(json.dumps(result, allow_nan=False))


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.json")), ids=lambda path: path.stem)
def test_examples_fit_the_project_schema(path):
    jsonschema.validate(example(path.stem), schema("project"))
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(example(path.stem) | {"sight": {}}, schema("project"))


def test_the_editions_number_their_tables_differently():
    for edition, table in (("NTC2008", "Tab. 3.2.V"), ("NTC2018", "Tab. 3.2.IV")):
        (step,) = [s for s in checked(edition=edition)["trace"] if s["value"] == "limit_states.SLV.SS"]
        assert step["citations"] == [{"act": edition, "clause": f"§3.2.3.2.1, {table}", "verified": True}]
        assert step["inputs"].keys() == {"subsoil", "F0", "ag"}


def test_a_project_object_gives_the_same_result_as_a_mapping():
    project = checker.Project.model_validate(example("mirabello"))
    assert project.site.lat == 44.8267
    assert checker.check(project).to_dict() == checked(example("mirabello"))


def test_changing_a_result_leaves_the_next_one_alone():
    first = checked()
    first["trace"][0]["citations"].clear()
    assert checked()["trace"][0]["citations"]


def test_conventions_are_listed_when_used():
    result = checked(
        {"site": {"lat": 45.444, "lon": 10.991}},
        topography={"shape": "slope", "inclination_deg": 20, "height_m": 50},
    )
    assumed = {a["fact"]: a["value"] for a in result["assumptions"]}
    assert (
        assumed.items()
        >= {
            "site.datum": "WGS84",
            "options.interpolation": "inverse_distance",
            "structure.damping_pct": 5,
            "work.type": "ordinary",
            "topography.relative_height": 1,
            "edition": "NTC2018",
        }.items()
    )
    assert "site.datum" not in [a["fact"] for a in checked()["assumptions"]]


def test_what_cannot_be_derived_is_null_and_the_rest_is_given():
    result = checked(PROJECTS["bare"])
    assert result["verdict"] == "incomplete"
    assert sorted(asked(result)) == ["ground.surveys", "topography.shape", "work.uses"]
    assert result["limit_states"]["SLV"]["ag"] == pytest.approx(0.261, abs=0.001)
    assert result["limit_states"]["SLV"]["S"] is None


def test_design_spectra_without_q():
    spectra = {state: checked()["limit_states"][state]["spectra"] for state in STATES}
    assert [spectra[state]["horizontal_design"] is None for state in STATES] == [False, False, True, True]
    assert all(len(spectra[state]["vertical_design"]) == 45 for state in STATES)
    assert spectra["SLV"]["displacement"][-1][0] > 10


def test_a_hotel_in_veneto_waits_for_its_capacity():
    result = checked(work={"uses": ["hotel"]})
    assert (result["verdict"], asked(result)) == ("incomplete", ["work.capacity"])
    values = result["values"]
    assert (values["use_class"], values["highest_possible_use_class"], values["provisional"]) == (
        "II",
        "III",
        True,
    )


def test_a_town_hall_in_veneto_asks_nothing():
    result = checked(work={"uses": ["town_hall"], "eaves_height_m": None})
    assert (result["verdict"], result["values"]["use_class"], asked(result)) == ("compliant", "IV", [])


def test_the_lectures_profile_needs_site_response():
    result = checked(ground=layered((12, 170), (10.5, 400), (7.5, 230)) | {"inversion_justified": False})
    assert result["values"]["vs_eq"] == pytest.approx(231.8, abs=0.05)
    assert (result["values"]["subsoil"], result["values"]["site_response_required"]) == (None, True)
    assert (result["verdict"], finding(result, "site_response")["status"]) == ("incomplete", "unknown")


@pytest.mark.parametrize(
    ("layers", "category"), [([(10, 200), (10, 400), (None, 900)], "E"), ([(2, 200), (None, 900)], "A")]
)
def test_ground_over_bedrock(layers, category):
    assert checked(ground=layered(*layers))["values"]["subsoil"] == category


def test_a_short_profile_is_a_question():
    result = checked(ground=layered((10, 200), (15, 300)))
    assert (result["values"]["subsoil"], result["values"]["vs_eq"]) == (None, None)
    assert asked(result) == ["ground.surveys.0.layers"]


def test_only_the_prose_depends_on_the_language():
    english, italian = (checked(example("faulty-submission"), lang=lang) for lang in ("en", "it"))
    for key in ("values", "limit_states", "provenance", "verdict"):
        assert english[key] == italian[key]
    assert all(
        en["message"] != it["message"]
        for en, it in zip(english["findings"], italian["findings"], strict=True)
    )
    assert "0,147" in finding(italian, "declared.limit_states.SLV.ag")["message"]
