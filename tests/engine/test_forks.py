"""What-if runs."""

import gc

import pytest

import checker
from checker.assessment.check import assess
from checker.engine.evaluation.run import Run
from checker.review.declared.variations import value_in
from tests.review.reports import with_usual_mistake

PROJECT = {
    "edition": "NTC2018",
    "site": {"lat": 44.8267, "lon": 11.4628},
    "declared": {"VN": 50, "use_class": "II"},
}


def test_a_value_fixed_for_one_item_leaves_the_others_and_the_trace():
    run = assess(PROJECT).run
    steps = dict(run.trace.steps)
    fork = run.fork({"ag": {"SLV": 0.25}})
    assert value_in(fork, "TD", "SLV") == pytest.approx(4 * 0.25 + 1.6)
    assert value_in(fork, "TD", "SLD") == value_in(run, "TD", "SLD")
    assert run.trace.steps == steps


def test_a_fork_made_another_forgets_what_it_derived():
    run = assess(PROJECT).run
    fork = run.fork({"ag": {"SLV": 0.25}})
    value_in(fork, "TD", "SLV")
    fork.refork({"ag": {"SLD": 0.1}})
    assert value_in(fork, "TD", "SLD") == pytest.approx(4 * 0.1 + 1.6)
    assert value_in(fork, "TD", "SLV") == value_in(run, "TD", "SLV")


def test_a_faulty_report_leaves_no_run_for_the_garbage_collector():
    def alive():
        return sum(isinstance(each, Run) and bool(vars(each)) for each in gc.get_objects())

    project = with_usual_mistake(1, "another_class")
    gc.collect()
    gc.disable()
    try:
        before = alive()
        assert checker.check(project).verdict != "compliant"
        assert alive() == before
    finally:
        gc.enable()
