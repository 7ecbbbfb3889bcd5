import copy
import json
import pickle

import pytest

from checker.support.errors import InputError
from checker.support.numbers import Typed, parse_angle, parse_number


@pytest.mark.parametrize(
    ("text", "number"),
    [
        (" 12,5 ", 12.5),
        ("−0.125", -0.125),
        ("1.250,5", 1250.5),
        ("1,250.5", 1250.5),
        ("1\u00a0250", 1250),
        ("1.250.000", 1_250_000),
        ("1,5E-2", 0.015),
    ],
)
def test_numbers_as_typed(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1_000", "1.2.3", "12 5"])
def test_what_is_not_a_number(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)


def test_one_group_is_ambiguous_unless_the_range_settles_it():
    assert parse_number("2.541", largest=10) == 2.541
    with pytest.raises(InputError, match=r"Write 5000 or 5\."):
        parse_number("5.000")


@pytest.mark.parametrize("text", ["44,51", "44°30'36\"N", "N 44 30 36", "44° 30,6′", "44:30:36"])
def test_angles(text):
    assert parse_angle(text, "NS") == 44.51


@pytest.mark.parametrize("text", ["44°61'", "11°27'E", "44.5°30'"])
def test_what_is_not_a_latitude(text):
    with pytest.raises(InputError, match="not this coordinate"):
        parse_angle(text, "NS")


def test_a_typed_number_is_a_float_whose_text_survives_copying():
    number = Typed("5.000")
    assert json.dumps(number) == "5.0"
    assert pickle.loads(pickle.dumps(number)).text == copy.deepcopy(number).text == "5.000"
