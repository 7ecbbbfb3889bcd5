import json

import pytest

from checker.inputs.projects.documents import MAX_YAML_BYTES, parse_document
from checker.support.errors import InputError
from checker.support.numbers import Typed

JSON = """{
 "name": "a: {[\\"b",
 "layers": [
  {"vs": 180},
  {"h": 2,
   "vs": 300}
 ]
}"""


def problems(text, file="p.json"):
    with pytest.raises(InputError) as caught:
        parse_document(text, file)
    return caught.value.problems


def test_json_has_the_lines_that_yaml_gives_the_same_text():
    data, lines = parse_document(JSON, "p.json")
    assert data == json.loads(JSON)
    assert lines["layers.1.vs"] == 6
    assert dict(lines) == parse_document(JSON, "p.yaml")[1]


def test_lines_are_right_after_a_long_accelerogram():
    text = json.dumps({"a": [0.001] * 3000, "b": 1}, indent=1)
    assert parse_document(text, "p.json")[1]["b"] == 3004


@pytest.mark.parametrize("text", [' {"a": 1}', "a: 1", "\u00a0\u00a0a:\u00a01"])
def test_content_decides_when_the_name_does_not(text):
    assert parse_document(text, "<stdin>")[0] == {"a": 1}


@pytest.mark.parametrize("file", ["p.json", "p.yaml"])
def test_a_number_that_may_be_thousands_keeps_its_text(file):
    area, *others = parse_document("[5.000, 0.195, 5.00, 5000.000, 44.8267, 1.5e10, 5000]", file)[0]
    assert (area, area.text) == (5.0, "5.000")
    assert not any(isinstance(number, Typed) for number in others)


def test_every_fault_is_placed_at_once():
    text = '{"a": 1,\n"a": 2,\n"b": {"c": NaN,\n"c": [1e999,\n-Infinity]},\n"d": %s,\n"e": "\\ud800"}'
    found = [(problem.field, problem.line) for problem in problems(text % ("9" * 5000))]
    assert found == [("a", 2), ("b.c", 3), ("b.c", 4), ("b.c.0", 4), ("b.c.1", 5), ("d", 6), ("e", 7)]


def test_a_fault_inside_a_long_accelerogram_is_still_refused():
    assert "finite" in problems(f"[[{'0.001,' * 3000}1e999]]")[0].message.en


def test_surrogates_are_refused_only_when_alone():
    assert parse_document('["\\ud83d\\ude00"]', "p.json")[0] == ["😀"]
    assert problems("a: 1\nb: \ud800", "p.yaml")[0].line == 2


@pytest.mark.parametrize(
    ("second_line", "en", "it"),
    [
        ('"a": 1,\n}', "comma after the last", "virgola dopo l'ultimo"),
        ('"a": [1, 2, ]}', "comma after the last", "virgola dopo l'ultimo"),
        ('"lat": 44,8267}', "decimal comma", "virgola decimale"),
        ('"a": [0,05]}', "decimal comma", "virgola decimale"),
        ("“a”: 1}", "straight double quotes", "virgolette dritte"),
        ("'a': 1}", "straight double quotes", "virgolette dritte"),
        ('// nota\n"a": 1}', "comments", "commenti"),
        ('"a": "dati\\profilo.csv"}', "backslash", "barra rovesciata"),
        ('"a": 037006}', "begin with 0", "iniziare con 0"),
        ('\u00a0"a": 1}', "invisible", "invisibile"),
        ('"a": 1 "b": 2}', "is missing", "manca"),
        ('"a": 1', "ends too soon", "troppo presto"),
        ('"a": True}', "lower case", "minuscolo"),
    ],
)
def test_syntax_errors_give_line_and_remedy(second_line, en, it):
    (problem,) = problems("{\n" + second_line)
    assert problem.line == 2
    assert en in problem.message.en
    assert it in problem.message.it


@pytest.mark.parametrize(
    ("text", "file"),
    [
        ("[" * 40 + "]" * 40, "p.json"),
        ("[" * 100_000, "p.json"),
        ("[" + "[]," * 300_000 + "1]", "p.json"),
        ("[" + "1," * 5_100_000 + "1]", "p.json"),
        ("a: " + "x" * MAX_YAML_BYTES, "p.yaml"),
    ],
    ids=["deep", "very deep", "many lists", "many values", "long"],
)
def test_limits(text, file):
    assert "over the limit" in problems(text, file)[0].message.en
