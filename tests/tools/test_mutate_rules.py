"""The mutation tool, on the shipped rules with a few cases of its own."""

import shutil
import subprocess
import sys

import pytest

from checker.support.shipped import SHIPPED
from tools.mutate_rules.mutants import changes_to, mutants_of, neighbours

RULE = """\
values:
  - gives: tall
    in: values
    title: {en: Over 3 m, it: Oltre 3 m}
    cites: {NTC2018: "§2.4"}
    value: work.height_m > 24
"""


@pytest.mark.parametrize(
    ("number", "expected"), [("30", ["31", "29"]), ("1.40", ["1.41", "1.39"]), ("0.1", ["0.2", "0.0"])]
)
def test_a_number_moves_by_one_unit_of_its_last_digit(number, expected):
    assert neighbours(number) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("F0 >= 0", ["F0 > 0", "F0 >= 1", "F0 >= (-1)"]),
        ("zone not in ['2', \"a < 'b\"]", ["zone in ['2', \"a < 'b\"]"]),
        ("any(a != b for state in states)", ["any(a == b for state in states)"]),
        (
            "since('2012-03-01') and x < y or since('DM-2018-01-17')",
            [
                "since('2012-03-02') and x < y or since('DM-2018-01-17')",
                "since('2012-02-29') and x < y or since('DM-2018-01-17')",
                "since('2012-03-01') and x <= y or since('DM-2018-01-17')",
            ],
        ),
    ],
)
def test_numbers_dates_and_comparisons_change_but_names_and_words_do_not(source, expected):
    assert [changed for changed, *_ in changes_to(source)] == expected


def test_settings_that_judge_are_mutated_and_those_that_only_display_are_not():
    text = """\
acts:
  READ: {in_force_from: 2020-01-01}
  UNREAD: {in_force_from: 2020-01-01}
facts:
  damping: {default: 5, max: 100}
comparisons:
  - {id: c, decimals: 3, unsafe: lower}
values:
  - {gives: v, decimals: 2, applies: since('READ'), table: {by: k, rows: {A: 0.10}}}
"""
    assert {(mutant.line, mutant.value) for mutant in mutants_of({"a.yaml": text})} == {
        *((2, "2020-01-02"), (2, "2019-12-31"), (5, 6), (5, 4)),
        *((7, 4), (7, 2), (7, "higher"), (9, "0.11"), (9, "0.09")),
    }


@pytest.mark.parametrize(
    ("heights", "status", "said"),
    [
        ({24: "false", 24.5: "true"}, 0, "2 cases caught 3 of 3 mutants"),
        (
            {24: "false", 30: "true"},
            1,
            "survived: rules/tall.yaml:6: work.height_m > [24 -> 25]\n    2 of 3 ",
        ),
        ({24: "true"}, 2, "fail with no mutation"),
    ],
)
def test_a_run_reports_survivors_and_needs_a_passing_control(tmp_path, heights, status, said):
    shutil.copytree(SHIPPED / "rules", tmp_path / "rules", ignore=shutil.ignore_patterns("cases"))
    (tmp_path / "rules" / "tall.yaml").write_text(RULE, "utf-8")
    cases = "".join(
        f"  - {{name: h, project: {{site: {{}}, work: {{height_m: {height}}}}}, expect: {{values.tall: {tall}}}}}\n"
        for height, tall in heights.items()
    )
    (tmp_path / "rules" / "cases").mkdir()
    (tmp_path / "rules" / "cases" / "tall.yaml").write_text("cases:\n" + cases, "utf-8")
    command = [sys.executable, "-m", "tools.mutate_rules", "--jobs", "1", "--root", tmp_path, "rules/tall"]
    run = subprocess.run(command, cwd=SHIPPED, capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (status, "")
    assert said in run.stdout
