"""The expression language: four outcomes, and nothing but the whitelisted syntax."""

import pytest

from checker import InputError
from checker.assessment.rules import rulebook_with
from checker.engine.evaluation.run import flatten, start_run
from checker.engine.expressions.syntax import parse
from checker.engine.expressions.truth import Unknown

FACTS = {"work": {"uses": ["hotel", "footbridge"], "capacity": 100, "reusable": False}}
UNKNOWN, OTHER = "work.heritage_listed", "work.state_competence"


def evaluate(source):
    value = start_run(rulebook_with(), flatten(FACTS), "en").root.evaluate(source)
    return set(value.needs) if isinstance(value, Unknown) else value


@pytest.mark.parametrize(
    ("source", "outcome"),
    [
        (f"{UNKNOWN} and work.reusable", False),
        (f"{UNKNOWN} and true", {UNKNOWN}),
        (f"{UNKNOWN} or true", True),
        (f"{UNKNOWN} or {OTHER} or false", {UNKNOWN, OTHER}),
        (f"({UNKNOWN} and false) or {OTHER}", {OTHER}),
        (f"not {UNKNOWN}", {UNKNOWN}),
        (f"none and {UNKNOWN}", None),
        ("none and false", False),
        ("none or false", False),
        ("none or none", None),
        ("not none", None),
        ("work.workers + work.height_m > 1", {"work.workers", "work.height_m"}),
        ("work.workers * none", None),
        ("max(work.workers, 1)", {"work.workers"}),
        (f"1 if {UNKNOWN} else 2", {UNKNOWN}),
        (f"1 if {UNKNOWN} else 1", 1),
        (f"stated({UNKNOWN})", False),
        (f"exists({UNKNOWN})", {UNKNOWN}),
        (f"known({UNKNOWN})", False),
        ("either(optional(work.workers), 7)", 7),
        ("has(work.uses, 'bridge')", True),
        ("only(work.uses, 'bridge')", False),
        ("99 < work.capacity <= 100", True),
        ("29.999998 >= 30", True),
        ("29.999998 < 30", False),
        ("1000001 > 1000000", True),
        ("-2 ** 2 + 9 / 2", 0.5),
        ("sum(PVR for state in states if state != 'SLO')", pytest.approx(0.78)),
        ("any(survey_category == 'A' for survey in surveys)", {"ground.surveys"}),
        ("suppose(VR, use_class='IV')", 100),
        ("since('2999-01-01')", True),
    ],
)
def test_outcomes(source, outcome):
    found = evaluate(source)
    assert found == outcome
    assert isinstance(found, bool) == isinstance(outcome, bool)


@pytest.mark.parametrize(
    "source",
    [
        "__import__('os').system('x')",
        "(lambda: 1)()",
        "[x for x in states]",
        "{1: 2}",
        "f'{VN}'",
        "VN := 1",
        "max(*states)",
        "max(1, key=2)",
        "VN is None",
        "1e999",
        "1 +",
        "1 + " * 1000 + "1",
        "-" * 100 + "1",
    ],
)
def test_other_syntax_is_refused(source):
    with pytest.raises(InputError):
        parse(source)
