"""What the messages and citations say."""

import pytest

import checker
from checker.assessment.rules import rulebook_with
from checker.model.zones import ZoneRow, ZoneTable
from checker.outputs.terminal.findings import print_findings
from checker.outputs.terminal.layout import console
from checker.outputs.wording.glossary import Glossary
from checker.services.setup import Setup

GLOSSARY = Glossary(rulebook_with(), "it")


@pytest.mark.parametrize(
    ("clauses", "shown"),
    [
        ("art. 94-bis, comma 1, a) 3 / art. 94-bis", "art. 94-bis, comma 1, a) 3"),
        ("§2.4.2 / §2.4.2, classe IV, strade", "§2.4.2, classe IV, strade"),
        ("art. 1, a) / art. 1, a) 3", "art. 1, a) 3"),
        ("art. 94 / art. 94-bis", "art. 94 / art. 94-bis"),
        ("art. 2, comma 1 / art. 2, comma 10", "art. 2, comma 1 / art. 2, comma 10"),
        ("art. 2† / art. 2, comma 1", "art. 2† / art. 2, comma 1"),
    ],
)
def test_a_clause_held_by_a_more_precise_one_is_dropped(clauses, shown):
    cited = [{"act": "X", "clause": c.rstrip("†"), "verified": "†" not in c} for c in clauses.split(" / ")]
    assert GLOSSARY.citations(cited) == f"X {shown}"


@pytest.mark.parametrize(("subject", "name"), [("structure.period_s", "Titolo"), ("declared.VN", "VN")])
def test_only_declared_numbers_pass_by_symbol(capsys, subject, name):
    result = {
        "findings": [{"subject": subject, "title": "Titolo", "status": "pass"}],
        "coverage": {"unverified": []},
    }
    print_findings(console(), result, GLOSSARY, False)
    assert capsys.readouterr().out.split()[-3:] == ["1", "superata", name]


@pytest.mark.parametrize("project", ["p.json", None, []])
def test_a_project_must_be_a_mapping(project):
    with pytest.raises(checker.InputError, match=r'^A project must be a mapping .* \{"site"'):
        checker.check(project)


def test_a_missing_companion_is_named_by_its_title():
    with pytest.raises(checker.InputError) as refused:
        checker.check({"site": {"lat": 44}})
    assert refused.value.describe("it") == "site.lon: serve insieme a Latitudine. Aggiungere il dato."


@pytest.mark.parametrize(
    ("site", "said"),
    [
        ({"municipality": "Lipari", "island": "filicudi"}, "sull'isola indicata: Filicudi (38,5"),
        ({"municipality": "Lipari"}, "nel centro di Lipari (38,4"),
    ],
)
def test_what_is_said_of_a_place(site, said):
    findings = Setup().assess({"site": site, "date": "2020-01-01"}, "it").result["findings"]
    assert said in " ".join(finding["message"] for finding in findings)


def test_a_split_municipality_is_called_one():
    table = ZoneTable("table", "", {"048017": ZoneRow("048017", "Firenze", ("2", "3"))})
    findings = Setup(table).assess({"site": {"municipality": "Firenze"}}, "it").result["findings"]
    assert any(finding["message"].startswith("Il comune di Firenze è diviso") for finding in findings)
