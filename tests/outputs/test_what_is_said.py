"""Terminal, dossier and batch summary say the same of one result."""

import csv
import json
import re

import pytest

from checker.cli import main
from tests.outputs.dossier.making import dossier, example, project, shown
from tests.outputs.projects import AQUILA, DECIDED, FOREIGN, LAPSED, NO_SITE, READ, REASON


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.chdir(tmp_path)

    def run(data, *arguments):
        (tmp_path / "p.json").write_text(json.dumps(data), "utf-8")
        with pytest.raises(SystemExit):
            main([*arguments, "p.json"])
        return capsys.readouterr().out

    return run


@pytest.fixture
def said(run, tmp_path):
    def said(data, output, lang="en"):
        if output == "batch":
            run(data, "batch", "-o", "s.csv", "--lang", lang)
            header, row = csv.reader((tmp_path / "s.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
            return " ".join(f"[{heading}] {cell}" for heading, cell in zip(header, row, strict=True))
        text = (
            run(data, "check", "--lang", lang) if output == "terminal" else shown(dossier(data, "html", lang))
        )
        return " ".join(text.split())

    return said


everywhere = pytest.mark.parametrize("output", ["terminal", "dossier", "batch"])
in_full = pytest.mark.parametrize("output", ["terminal", "dossier"])


@everywhere
def test_nothing_declared_is_never_called_compliant(said, output):
    assert "Computed; nothing declared to compare" in said(AQUILA, output)
    assert not re.search(r"CONFORME|(Nome|senza nome|\[Esito\]) Conforme", said(AQUILA, output, "it"))


@everywhere
def test_the_headline_counts_what_was_compared_and_each_mistake_once(said, output):
    data = AQUILA | {"declared": {"use_class": "I", "CU": 0.7, "VR": 35, "VN": 50}}
    text = said(data, output)
    if output == "batch":
        assert "[Values compared] 4 [Taken on trust] 0 [Number of warnings] 0" in text
    else:
        assert "4 declared values compared; 1 failure; no warnings." in text
        assert "Consequences: CU, VR." in text


@everywhere
def test_the_likely_cause_and_the_matching_site_are_kept(said, output):
    assert re.search(r"Likely causes?\W+[^[]*Padula", text := said(FOREIGN, output))
    assert re.search(r"Matching site: 40\.3\d° N, 15\.6\d° E \(Padula\)", text)


@everywhere
def test_a_decision_cannot_hide_a_failure(said, output):
    text = said(DECIDED, output).lower()
    assert f"set aside by the reviewer: {REASON.lower()}" in text
    verdicts = re.findall(r"(?:not )?compliant", text)
    assert verdicts[0] == "not compliant"
    assert "compliant" in verdicts
    assert "after the reviewer's decisions" in text


@everywhere
def test_a_lapsed_decision_is_told_with_its_reason(said, output):
    assert re.search(rf"Lapsed decision: [^[]*{REASON}", said(LAPSED, output))


@in_full
def test_a_finding_shows_its_effect_and_its_words(said, output):
    text = said(READ, output)
    assert re.search(r"Effect: the action is up to \d\d\.\d% too low", text)
    assert "Source: relazione.pdf, p. 12: «Categoria: B»" in text
    assert re.search(r"ag g – 0.079 – 0.104 0.260 0.26[01] ", text)


@in_full
def test_a_project_without_a_site_shows_its_inferred_category(said, output):
    text = said(NO_SITE, output)
    assert "Inferred: the report does not state it" in text
    assert "grid, by" not in text


def test_padula_has_one_figure_for_its_acceleration_at_slc(run):
    """Its report prints 0,392, which the ruled surface gives; inverse distance gives 0,384."""
    data = project("padula")
    data.pop("options", None)
    text = " ".join(shown(dossier(data, "html")).split())
    first_page = text.partition("Confronto tra valori")[0]
    assert "superficie rigata" in first_page
    assert "SLC 1950 0,392" in first_page
    assert re.findall(r"ag g [^F]* (0,3\d\d) (?:F0|Ampl)", text) == ["0,392", "0,392"]
    assert re.search(r"ag +g .* 0.392 0.392", run(data, "check"))


def test_the_dossier_is_fit_for_filing():
    text = " ".join(shown(dossier(DECIDED, "html")).split())
    for words in (
        "Numero della pratica 2025/0417",
        "Data della pratica 12/03/2025",
        "trascritti da un modello linguistico",
        f"relazione.pdf 40 pagine {'ab' * 32}",
        "Inserito a mano, non letto VN",
        "Il progettista Studio tecnico",
    ):
        assert words in text
    assert b"<b>" not in dossier(DECIDED, "html")
    assert "Elaborati esaminati" not in shown(example(kind="html"))


def test_a_use_is_shown_with_its_own_figures():
    data = AQUILA | {"work": {"uses": [{"use": "hotel", "capacity": 80}, "dwelling"]}}
    assert "Albergo (capienza: 80 persone), Abitazione" in shown(dossier(data, "html"))


@pytest.mark.parametrize("data", [project("padula"), project("bridge"), DECIDED, NO_SITE], ids=range(4))
def test_the_terminal_fits_80_columns_and_breaks_no_figure(run, data):
    text = run(data, "check", "--all", "--lang", "it")
    assert max(map(len, text.splitlines())) <= 80
    rows = re.findall(r"^(?:ag +g|TD +s) (.*)", text, re.MULTILINE)
    assert all(len(re.findall(r"–|\d+,\d+", row)) == 8 for row in rows)
    assumed = text.partition("Ipotesi assunte\n")[2]
    assert assumed.startswith("- ")
    assert "\n- " in assumed


@pytest.mark.parametrize("name", ["new.json", "new.yaml"])
def test_the_starter_has_room_for_values_by_limit_state(name, tmp_path):
    with pytest.raises(SystemExit):
        main(["init", str(tmp_path / name), "--lang", "it"])
    text = (tmp_path / name).read_text("utf-8")
    assert re.search(r"limit_states.*SLO.*ag.*SLC.*Tc_star", text, re.DOTALL)
    assert max(map(len, text.splitlines())) <= 80


def test_what_passed_on_trust_is_not_listed_as_passed(said):
    text = said(AQUILA | {"analysis": {"method": "modal", "base_shear_kn": 500}}, "terminal")
    passed, trusted = text.partition(" passed ")[2].split("Taken on trust:")
    assert "Edition" in passed and "Base shear" not in passed and "Base shear" in trusted


def test_of_several_sites_the_terminal_asks_only_which(said):
    reading = {"site_names": "1. Corpo A; 2. Corpo B", "not_found": ["site.lat"]}
    text = said({"date": "2024-03-12", "reading": reading}, "terminal")
    assert "Which is to be checked?" in text
    assert "Facts needed" not in text and "not found" not in text
