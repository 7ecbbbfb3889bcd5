import pytest

from checker.support.errors import InputError
from checker.support.strict_yaml import parse_yaml


def test_only_plain_numbers_and_truth_values_are_converted():
    data, _ = parse_yaml("[NO, 010, 2018-04-04, 1:30, .nan, 1e999, '2', 2.10, 3, true, ~]", "f")
    assert data == ["NO", "010", "2018-04-04", "1:30", ".nan", "1e999", "2", 2.1, 3, True, None]


def test_lines():
    assert parse_yaml("a:\n  - b: 1\n\n    c: 2", "f")[1] == {"a": 1, "a.0": 2, "a.0.b": 2, "a.0.c": 4}


def test_every_repeated_key_is_reported():
    with pytest.raises(InputError) as caught:
        parse_yaml("a: 1\na: 2\nb: {c: 1, c: 2}", "f")
    assert [(problem.field, problem.line) for problem in caught.value.problems] == [("a", 2), ("b.c", 3)]


def test_a_decimal_comma_between_braces_does_not_cut_the_number_short():
    with pytest.raises(InputError, match=r"site\.lat: a decimal comma"):
        parse_yaml("name: Forlì\nsite: {lat: 44,8267, lon: 11.46}", "f")
    assert parse_yaml("{30: 1,50: 2}", "f")[0] == {"30": 1, "50": 2}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: !!str 1", "tags"),
        ("a: 1\n---\nb: 2", "more than one"),
        ("a: *b", "refers to nothing"),
        ("a:\n\tb: 1", "line 2: not valid YAML"),
        ("[" * 100, "over the limits"),
        ("- &a0 [1]\n" + "".join(f"- &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30)), "over the limits"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_yaml(text, "f")
