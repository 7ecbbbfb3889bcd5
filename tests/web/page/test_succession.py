from checker.assessment.rules import rulebook_with
from checker.web.page.succession import successor

READING = {"documents": [{"file": "r.pdf"}]}
DECISION = {"subject": "declared.VN", "decision": "set_aside", "reason": "Concordato.", "concerned": "1f"}
# The reviewer corrected ST, and supplied the capacity, the shape of the ground and CU.
EARLIER = {
    "site": {"lat": 45.4, "lon": 11.0},
    "work": {"capacity": 120, "workers": 4},
    "topography": {"shape": "flat"},
    "declared": {"VN": 50, "ST": 1.2, "CU": 1.5},
    "filing": {"number": "12/2025", "revision": "0"},
    "decisions": [DECISION],
    "evidence": {
        "declared.VN": [{"value": 50}],
        "declared.ST": [{"value": 1.7}],
        "work.workers": [{"value": 4}],
    },
    "printed": {"declared.ST": "1,20"},
    "reading": READING,
}
LATER = {
    "site": {"coordinates": "45°26'N 10°59'E"},
    "topography": {"shape": "slope"},
    "declared": {"ST": 1.7},
    "printed": {"declared.ST": "1,7"},
    "reading": READING,
}


def test_a_resubmission_keeps_the_reviewers_answers_only_where_it_is_silent():
    project, carried = successor(EARLIER, LATER, "resubmission", rulebook_with().vocabulary)
    assert carried == ["work.capacity"]
    assert project == LATER | {
        "work": {"capacity": 120},
        "filing": {"number": "12/2025"},
        "decisions": [DECISION],
    }


def test_with_a_further_document_corrections_prevail():
    project, _ = successor(EARLIER, LATER, "addition", rulebook_with().vocabulary)
    assert (project["declared"], project["printed"]) == ({"ST": 1.2, "CU": 1.5}, {"declared.ST": "1,20"})
    assert (project["site"], project["filing"]) == (EARLIER["site"], EARLIER["filing"])
