"""One test for each kind of crash that tools/fuzz has found, and a few inputs to each of its targets."""

import pytest

from checker.assessment.check import assess
from checker.assessment.rules import rulebook_with
from checker.engine.expressions.syntax import parse
from checker.inputs.records.formats import parse_record
from checker.support.errors import InputError
from tools.fuzz.running import fuzz
from tools.fuzz.targets import TARGETS, Target

HOUSE = {
    "site": {"lat": 43.771, "lon": 11.254},
    "topography": {"shape": "flat"},
    "declared": {"subsoil": "B"},
}
RULES = """\
values:
  - {gives: mine, in: values, title: {en: A, it: A}, cites: {DM-2008-01-14: A}, value: "%s"}
checks:
  - id: mine
    title: {en: A, it: A}
    subject: site
    cites: {DM-2008-01-14: A}
    outcomes: [{when: "%s", status: pass, message: {en: A, it: A}}]
"""


def test_a_number_whose_square_underflows_is_read_as_zero():
    state = {"TD": 1e-300, "spectrum": [[1e-300, 0.4]]}
    with pytest.raises(InputError, match=r"declared\.limit_states\.SLV\.TD"):
        assess(HOUSE | {"declared": {"subsoil": "B", "limit_states": {"SLV": state}}})


@pytest.mark.parametrize(
    ("value", "condition", "said"),
    [
        ("1", "ln(-VN) > 0", r"the expression ln\(-VN\) > 0 cannot be computed"),
        ("latitude([])", "true", r"mine\.yaml, line 2.*mine cannot be computed"),
        ("scaled(hazard_table, 2, none)", "true", r"cannot be (used|computed)"),
    ],
)
def test_a_valid_rule_of_the_user_that_cannot_be_computed_is_bad_input(value, condition, said):
    rulebook = rulebook_with({"mine.yaml": RULES % (value, condition)})
    with pytest.raises(InputError, match=said):
        assess(HOUSE, rulebook=rulebook)


def test_an_expression_may_not_spell_half_a_surrogate_pair():
    with pytest.raises(InputError, match="not allowed"):
        parse(r"'\udc00'")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("times", [("0", "0.01", "1e308"), ("-1e308", "0.01", "1e308")])
def test_absurd_times_in_a_record_are_refused_without_a_warning(times):
    with pytest.raises(InputError):
        parse_record("".join(f"{time} 0.1\n" for time in times), "a.txt", "g")


@pytest.mark.parametrize("text", ["0\n\u2028", "0.1\n0.2\n\u2028"])
def test_a_record_that_ends_in_a_line_of_odd_blanks_is_refused(text):
    with pytest.raises(InputError):
        parse_record(text, "a.txt", "g")


def test_a_certain_exceedance_has_no_return_period_to_trace_a_site_by():
    states = {"SLD": {"F0": 100, "Tc_star": 1}, "SLC": {"PVR": 100, "ag": 100, "Tc_star": 1e-9}}
    findings = assess({"declared": {"limit_states": states}}).result["findings"]
    assert findings and not any("matching_site" in finding for finding in findings)


@pytest.mark.parametrize("name", TARGETS)
def test_each_target_runs(name, tmp_path):
    runs = 1 if name == "rule-file" else 20
    outcomes = fuzz(name, 0, 0, runs, tmp_path)
    assert outcomes["accepted"] + outcomes["refused"] == runs


def test_a_crash_is_counted_and_its_input_kept(tmp_path, monkeypatch):
    monkeypatch.setitem(TARGETS, "broken", Target(lambda rng: b"x", int))
    assert fuzz("broken", 0, 0, 3, tmp_path) == {"crashed": 3}
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"x"]
