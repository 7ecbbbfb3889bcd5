"""Projects to start from, and ways to look into a result."""

import json

import checker
from checker.assessment.cases import merged
from checker.support.shipped import SHIPPED

EXAMPLES = SHIPPED / "examples"
STATES = ("SLO", "SLD", "SLV", "SLC")
VERONA = {"lat": 45.444, "lon": 10.991, "datum": "ED50"}

HOUSE = {
    "edition": "NTC2018",
    "date": "2019-01-10",
    "site": VERONA,
    "work": {"uses": ["dwelling"], "eaves_height_m": 9},
    "ground": {"surveys": [{"vs_eq_m_s": 320, "bedrock_depth_m": "not_reached"}]},
    "topography": {"shape": "flat"},
}


def example(name):
    return json.loads((EXAMPLES / f"{name}.json").read_text("utf-8"))


def checked(base=HOUSE, lang="en", **changes):
    return checker.check(merged(base, changes), lang=lang).to_dict()


def layered(*layers):
    """Ground from (thickness, Vs) pairs; a thickness of None is a half-space."""
    return {"surveys": [{"layers": [{"thickness_m": h, "vs_m_s": vs} for h, vs in layers]}]}


def finding(result, subject):
    (found,) = [f for f in result["findings"] if f["subject"] == subject]
    return found


def with_status(result, status):
    return [f for f in result["findings"] if f["status"] == status]


def asked(result):
    return [question["fact"] for question in result["missing"]]
