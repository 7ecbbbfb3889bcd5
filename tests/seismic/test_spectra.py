import pytest

from checker.seismic.spectra import FourBranches


@pytest.mark.parametrize(("tc", "td"), [(0.0, 2.0), (-0.0004, 2.0), (0.4, 0.0)])
def test_the_start_is_read_when_a_corner_lies_at_or_below_zero(tc, td):
    """The review tries both ends of what a printed number stands for, and 0.000 reaches below zero."""
    assert FourBranches(at_zero=0.1, plateau=0.25, tb=0.1, tc=tc, td=td, longest=4).at(0) == 0.1
