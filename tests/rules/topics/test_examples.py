import json
import re
from pathlib import Path

import pytest

import checker
from checker.support.shipped import SHIPPED

MANUAL = Path(__file__).parents[3] / "docs" / "topics.md"


def example(name):
    return json.loads((SHIPPED / "examples" / f"{name}.json").read_text("utf-8"))


@pytest.mark.parametrize(
    ("name", "topics"),
    [
        ("bridge", {"behaviour_factor", "spatial_variability", "permit"}),
        ("frame-analysis", {"behaviour_factor", "analysis", "analysis_conditions"}),
        ("retaining-wall", {"geotechnics", "liquefaction", "permit"}),
        ("school-retrofit", {"existing", "masses", "permit"}),
    ],
)
def test_an_example_complies_and_raises_only_its_topics(name, topics):
    result = checker.check(example(name))
    assert (result.verdict, set(result.topics)) == ("compliant", topics)


@pytest.mark.parametrize(
    ("name", "section", "change", "rule"),
    [
        ("bridge", "structure", {"q": 3.3}, "behaviour_factor.limit"),
        ("frame-analysis", "analysis", {"base_shear_kn": 410}, "analysis.base_shear"),
        ("retaining-wall", "geotechnics", {"declared": {"SLV": {"kh": 0.038}}}, "geotechnics.kh"),
        ("school-retrofit", "existing", {"works": ["added_storeys"]}, "existing.intervention"),
    ],
)
def test_one_fault_gives_one_failure(name, section, change, rule):
    project = example(name)
    project[section] |= change
    assert [f["rule"] for f in checker.check(project).findings if f["status"] == "fail"] == [rule]


def test_the_manuals_examples_are_complete():
    snippets = re.findall(r"```json\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)
    sections = [json.loads(f"{{{snippet}}}") for snippet in snippets if '"files"' not in snippet]
    site = {
        "site": {"lat": 43.771, "lon": 11.254, "zone": "3"},
        "work": {"uses": ["dwelling"]},
        "ground": {"surveys": [{"vs_eq_m_s": 420, "bedrock_depth_m": "not_reached"}]},
        "topography": {"shape": "flat"},
    }
    assert [checker.check(site | section).verdict for section in sections] == ["compliant"] * 8
