"""The YAML cases, and that the shipped rules are sound."""

import pytest

from checker.assessment.cases import failures_of, matched_entries, result_of
from checker.assessment.functions import FUNCTIONS
from checker.assessment.rules import rulebook_with
from checker.engine.rulebook.files import rules_in
from checker.engine.rulebook.loading import shipped_texts
from checker.engine.rulebook.validation import validated_rulebook, well_formed_files
from checker.model.rules.law import WorksList
from checker.model.rules.sections import Case
from checker.model.schemas import schema_files
from checker.support.shipped import SHIPPED

CASES = shipped_texts(cases=True)


def cases_in(texts):
    return list(rules_in(well_formed_files(texts), Case))


@pytest.mark.parametrize("name", CASES)
def test_cases(name):
    cases = cases_in({name: CASES[name]})
    assert cases
    assert {case.spec.name: found for case in cases if (found := failures_of(case, rulebook_with()))} == {}


def test_every_entry_of_every_list_is_matched_by_a_case_that_names_it():
    rulebook = rulebook_with()
    matched = {
        (entry["act"], entry["item"], entry["title"])
        for case in cases_in(CASES)
        if case.spec.matches
        for entry in matched_entries(result_of(case, rulebook))
        if entry["item"] in case.spec.matches
    }
    unmatched = [
        (rule.file.name, entry["item"])
        for rule in rules_in(rulebook.all_files(), WorksList)
        for entry in rule.written["entries"]
        if all((act, entry["item"], entry["title"]["en"]) not in matched for act in rule.spec.all_acts)
    ]
    assert matched
    assert unmatched == []


def test_the_shipped_rules_pass_their_schema_and_the_static_checks():
    assert len(validated_rulebook(shipped_texts(), FUNCTIONS).regions) == 5


def test_shipped_regions_can_be_read_on_demand():
    for region in rulebook_with().regions:
        for file in rulebook_with().files_of(region):
            assert file.name.startswith(f"regions/{region}/")
            assert file.content.keys() <= {"region", "lists", "values", "checks"}


def test_the_schemas_are_up_to_date():
    for name, text in schema_files(rulebook_with().vocabulary).items():
        assert (SHIPPED / "schemas" / name).read_text("utf-8") == text, "run tools/build_schemas.py"
