from checker.assessment.rules import rulebook_with
from checker.engine.rulebook.book import STATE
from checker.model.limit_states import USUAL_STATE


def test_the_usual_limit_state_is_the_one_that_leads_in_the_rules():
    assert rulebook_with().scopes[STATE].leading == USUAL_STATE
