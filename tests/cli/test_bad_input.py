"""Through the command, bad input gets exit status 2 and every error, with its place and remedy."""

import json
from pathlib import Path

import pytest

SITE = '"site": {"municipality": "Verona"}'


@pytest.fixture
def refused(ntc):
    def run(text, name="p.json", lang="en"):
        Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
        status, out, err = ntc("check", name, "--lang", lang)
        assert (status, out) == (2, "")
        return err.splitlines()

    return run


def layer(members):
    return f'"ground": {{"surveys": [{{"layers": [{{{members}}}]}}]}}'


LAYER = "ground.surveys.0.layers.0"
FAULTS = [
    ('"name": "a", "name": "b"', "name", "Keep one", "Lasciarne una sola"),
    ('"declared": {"VN": NaN}', "declared.VN", "digits", "cifre"),
    ('"declared": {"VN": 1e999}', "declared.VN", "digits", "cifre"),
    ('"declared": {"VN": true}', "declared.VN", "true is not a number", "true non è un numero"),
    (layer('"thickness_m": -3, "vs_m_s": 200'), f"{LAYER}.thickness_m", "above 0", "maggiore di 0"),
    (layer('"thickness_m": 0, "vs_m_s": 200'), f"{LAYER}.thickness_m", "half-space", "semispazio"),
    (layer('"vs_m_s": 0.25'), f"{LAYER}.vs_m_s", "not km/s", "non km/s"),
    (layer('"vs_m_s": "250 km/s"'), f"{LAYER}.vs_m_s", "not a number", "non è un numero"),
    ('"work": {"floor_area_m2": "5.000"}', "work.floor_area_m2", "Write 5000 or 5", "Scrivere 5000 oppure 5"),
    ('"work": {"floor_area_m2": 5.000}', "work.floor_area_m2", "Write 5000 or 5", "Scrivere 5000 oppure 5"),
    ('"work": {"uses": ["scuolla"]}', "work.uses.0", "Did you mean Scuola", "Si intendeva Scuola"),
    ('"work": {"uses": []}', "work.uses", "cannot be empty", "non può essere vuoto"),
    ('"work": {"uses": "nessuno"}', "work.uses", "cannot be empty", "non può essere vuoto"),
    ('"Work": {}', "Work", '"work"', '"work"'),
    ('"declared": {"limit_states": {"SLV": {"Tc*": 0.3}}}', "declared.limit_states.SLV.Tc*", '"Tc_star"', '"Tc_star"'),
    ('"declared": {"use_class": "I-II"}', "declared.use_class", "I, II, III, IV", "I, II, III, IV"),
    ('"declared": {"use_class": -2}', "declared.use_class", "I, II, III, IV", "I, II, III, IV"),
    ('"date": "04-05-18"', "date", "four digits", "quattro cifre"),
    ('"date": 43195', "date", "Format the cell", "formato data"),
    ('"date": "4/13/2018"', "date", "day first", "22/03/2018"),
    ('"date": "04/05/0218"', "date", "not a date", "non è una data"),
    ('"ground": {"surveys": [{"bedrock_depth_m": "deep"}]}', "ground.surveys.0.bedrock_depth_m", "not reached", "non raggiunto"),
    ('"ground": {"surveys": [{"bedrock_depth_m": ">20"}]}', "ground.surveys.0.bedrock_depth_m", "only a bound", "solo un limite"),
]  # fmt: skip


@pytest.mark.parametrize("name", ["p.json", "p.yaml"])
@pytest.mark.parametrize(("member", "field", "en", "it"), FAULTS)
def test_each_fault_has_its_file_line_field_and_remedy(refused, name, member, field, en, it):
    text = f"{{{SITE},\n{member}}}"
    for lang, line, remedy in (("en", "line", en), ("it", "riga", it)):
        (message,) = refused(text, name, lang)
        assert message.startswith(f"{name}, {line} 2, {field}: ") and remedy in message


def test_faults_of_the_text_the_values_the_place_and_a_table_come_at_once(refused):
    Path("m.csv").write_bytes(b"h;Vs\n5;180\nx;300\n")
    Path("n.csv").write_bytes(b"h;Vs\n-5;180\n")
    messages = refused(
        """{"name": "a", "name": "b",
        "site": {"municipality": "Veronna"},
        "work": {"capacity": NaN, "workers": true},
        "ground": {"surveys": [{"layers": "m.csv"}, {"layers": "n.csv"}]},
        "topografy": {}}"""
    )
    assert sorted(message.partition(":")[0] for message in messages) == [
        "m.csv, line 3, h",
        "n.csv, line 2, ground.surveys.1.layers.0.thickness_m",
        "p.json, line 1, name",
        "p.json, line 2, site.municipality",
        "p.json, line 3, work.capacity",
        "p.json, line 3, work.workers",
        "p.json, line 5, topografy",
    ]


def test_a_misspelt_town_is_told_with_the_other_values(refused):
    messages = refused("site:\n  municipality: Veronna\ndeclared:\n  VN: -1\n", "p.yaml")
    assert [message.partition(":")[0] for message in messages] == [
        *("p.yaml, line 4, declared.VN", "p.yaml, line 2, site.municipality")
    ]


def many_layers(count):
    layers = [{"thickness_m": 1, "vs_m_s": 200}] * count
    return json.dumps({"site": {"municipality": "Verona"}, "ground": {"surveys": [{"layers": layers}]}})


ALIASES = "a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("name", "make", "said"),
    [
        ("p.yaml", lambda: "name: " + "x" * 1_000_000, "limit of 1 MB"),
        ("p.json", lambda: "[" * 100_000, "30 levels of nesting"),
        ("p.yaml", lambda: "a: " + "[" * 40 + "]" * 40, "30 levels of nesting"),
        ("p.yaml", lambda: ALIASES, "200 aliases"),
        ("p.json", lambda: many_layers(1001), "from 1 to 1000"),
        ("p.json", lambda: f'{{{SITE}, "name": "{"x" * 2001}"}}', "at most 2000"),
        ("p.json", lambda: "", "is empty"),
        ("p.json", lambda: b"%PDF-1.7\n", "not a plain text file"),
        ("p.json", lambda: '{"site": {"lat": 44,8}}', "decimal comma"),
        ("p.yaml", lambda: "site: {lat: 44,8, lon: 11}", "decimal comma"),
        ("p.json", lambda: f"{{{SITE},}}", "comma after the last item"),
        ("p.json", lambda: "[]", "is not a project"),
    ],
)
def test_limits_and_files_that_cannot_be_read(refused, name, make, said):
    (message,) = refused(make(), name)
    assert message.startswith(name) and said in message
