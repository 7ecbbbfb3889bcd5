"""The manual's reference pages against the code and the rules."""

import json
import re

import pytest

import checker
from checker.assessment.check import assess
from checker.assessment.functions import FUNCTIONS
from checker.cli import COMMANDS
from checker.engine.expressions.forms import AGGREGATES, FORMS, MATHS
from tests.docs.pages import PAGES, ROOT, text_of
from tools.manual import COMMITTED, MARKED, SECTIONS, filled, language_of
from tools.manual.inventory import clauses_by_act


def built(name):
    return filled(text_of(name), language_of(name))


@pytest.mark.parametrize("name", COMMITTED)
def test_the_validation_manual_is_up_to_date(name):
    assert built(name) == text_of(name), "run: python tools/build_docs.py"


def test_every_generated_section_is_on_one_page():
    marked = [
        name
        for page in PAGES
        if language_of(page.name) == "en"
        for _, name, _ in MARKED.findall(page.read_text("utf-8"))
    ]
    assert sorted(marked) == sorted(SECTIONS)


@pytest.mark.parametrize(
    ("page", "row"),
    [
        ("keys.md", r"`surveys\.\*\.layers\.\*\.vs_m_s` .* m/s"),
        ("uses.md", r"`town_hall` \| Town hall \| .*Municipio"),
        ("result.md", r"`TC` \| number or null \| .*, s\."),
        ("reviewer.md", r"`\*\.ag` \| .* \| 2 \| lower"),
        ("readings.md", r"§3\.2\.2.* Bedrock within 3 m"),
        ("catalogue.md", r"Allegato B, edifici, 10 \| III .*`hotel`.*>= 100"),
        ("editions.md", r"`VR` \| `max\(VN \* CU, least_VR\)`.* \| .*`VN \* CU` otherwise"),
        ("editions.md", r"`SS` \| §3\.2\.3\.2\.1, Tab\. 3\.2\.V \| §3\.2\.3\.2\.1, Tab\. 3\.2\.IV"),
        ("inventory.md", r"Lazio \| DGR Lazio 489/2012 \| Reg\. Lazio 14/2016, Reg\. Lazio 26/2020"),
        ("data.md", r"GeoNames \(geonames\.org\), CC BY 4\.0"),
        ("keys.it.md", r"`shape` \| Configurazione topografica.* uno tra `flat` \(Pianeggiante\)"),
        ("uses.it.md", r"`town_hall` \| Municipio"),
        ("commands.it.md", r"`ntc check \[OPZIONI\] FILE...`\n\nVerifica un progetto"),
        ("result.it.md", r"`TC` \| numero o null \| Inizio del tratto a velocità costante, s\."),
        ("reviewer.it.md", r"`no_floor_on_eta` \| È stato omesso"),
        ("readings.it.md", r"## Elenchi nazionali"),
        ("catalogue.it.md", r"In vigore dal 22/03/2018"),
        ("editions.it.md", r"`VN \* CU` altrimenti"),
        ("inventory.it.md", r"Regioni senza elenco: Abruzzo"),
        ("validation.md", r"\| Quantity \| Independent \| Program \|"),
        ("validation.it.md", r"a<sub>g</sub> \(g\), SLV \| 0,195 \| 0,195\d \| 0"),
    ],
)
def test_a_generated_page_has_a_known_row(page, row):
    assert re.search(row, built(page))


@pytest.mark.parametrize("page", ["commands.md", "commands.it.md"])
def test_every_command_has_its_section(page):
    assert set(re.findall(r"^## ntc ([\w-]+)", built(page), re.MULTILINE)) == set(COMMANDS)


def test_no_member_of_the_result_is_left_in_english():
    meanings = [
        set(re.findall(r"\| ([^|]+\.) \|$", built(page), re.MULTILINE))
        for page in ("result.md", "result.it.md")
    ]
    assert meanings[0] and meanings[0] & meanings[1] == set(), "translate it in tools/manual/result.py"


def test_the_functions_described_are_those_that_rules_can_call():
    described = set(re.findall(r"`(\w+)\(", text_of("rules.md")))
    assert described == {*FUNCTIONS, *FORMS, *MATHS, *AGGREGATES}


def test_the_table_of_outcomes_is_what_expressions_give():
    frame = assess({"site": {"island": "sardegna"}}).run.root
    written = {"true": "true", "false": "false", "none": "none", "unknown": "work.capacity > 1"}
    word = f"({'|'.join(written)})"
    rows = re.findall(rf"^\| {word} \| {word} \| {word} \| {word} \|$", text_of("rules.md"), re.MULTILINE)
    assert rows
    for a, b, *stated in rows:
        found = (frame.evaluate(f"{written[a]} {operator} {written[b]}") for operator in ("and", "or"))
        assert [str(value).lower().partition("(")[0] for value in found] == stated


def test_every_key_of_a_rule_file_is_described():
    schema = json.loads((ROOT / "schemas" / "rules.schema.json").read_text("utf-8"))
    keys = {key for part in (schema, *schema["$defs"].values()) for key in part["properties"]}
    assert keys - set(re.findall(r"`(\w+)[`:]", text_of("rules.md") + text_of("extending.md"))) == set()


@pytest.mark.parametrize(
    ("page", "names"), [("python.md", checker.__all__), ("result.md", list(checker.Result.model_fields))]
)
def test_every_public_name_is_described(page, names):
    assert [name for name in names if f"`{name}`" not in text_of(page)] == []


def test_no_rule_cites_a_clause_said_to_be_not_covered():
    rows = re.findall(r"^\| (§.*?) \|", text_of("inventory.md"), re.MULTILINE)
    uncovered = tuple(f"{clause}." for row in rows for clause in row.split(", "))
    cited = re.findall(r"§[\d.]+", " ".join(clauses_by_act()["NTC2018"]))
    assert uncovered and cited
    assert [clause for clause in cited if f"{clause}.".startswith(uncovered)] == []


def test_unverified_citations_are_told_from_the_others():
    assert "dg" in clauses_by_act(verified=False)["NTC2008"]["§3.2.3.3"]
    assert "§2.4.2" not in clauses_by_act(verified=False).get("NTC2018", {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_files_that_a_page_names_exist(page):
    folders = "benchmarks|checker|examples|regions|rules|schemas|tests|tools|wording"
    named = re.findall(
        rf"`(?:python |pytest )?((?:{folders})/[a-z][a-z0-9_./-]*)[` ]", page.read_text("utf-8")
    )
    assert [name for name in named if not (ROOT / name).exists()] == []
