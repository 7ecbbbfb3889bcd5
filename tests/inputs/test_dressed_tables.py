"""However a clean table is dressed, it gives the clean result or a refusal that says where to look."""

import random

import pytest
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

from checker.support.errors import InputError
from tests.inputs.dressing import KINDS


def is_read(kind, rng):
    dress, read = KINDS[kind]
    file, clean = dress(rng)
    try:
        found = read(file)
    except InputError as error:
        assert all(problem.file and problem.line for problem in error.problems), error
        return False
    assert found == clean, file
    return True


@pytest.mark.parametrize("kind", KINDS)
@seed(2018)
@settings(max_examples=80, database=None, deadline=None, suppress_health_check=list(HealthCheck))
@given(rng=st.randoms(use_true_random=False))
def test_no_dressing_is_misread(kind, rng):
    is_read(kind, rng)


@pytest.mark.parametrize("kind", KINDS)
def test_refusing_is_the_exception(kind):
    assert sum(is_read(kind, random.Random(number)) for number in range(40)) >= 36
