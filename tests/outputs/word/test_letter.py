import re

import pytest
import yaml

from checker.assessment.cases import merged
from checker.outputs.word.letter.causes import entry_for
from checker.outputs.word.letter.points import Wording
from checker.outputs.wording.glossary import Glossary
from checker.services.documents import make_letter
from checker.services.opening import open_project
from checker.support.shipped import SHIPPED
from tests.outputs.word.documents import SETUP, opened, styled, text_of
from tests.projects import EXAMPLES, HOUSE, example

FAULTY = example("faulty-submission")
SOUND = merged(HOUSE, {"declared": {"use_class": "II", "subsoil": "C"}})
CAUTIOUS = merged(HOUSE, {"declared": {"subsoil": "D"}})


def letter(project, lang="it", **changes):
    return make_letter(SETUP.assess(merged(project, changes), lang), SETUP)


def requests(content):
    return styled(content, "Letter Request")


def decision(subject, what, **more):
    return [{"subject": subject, "decision": what, "reason": "Visto il sopralluogo", **more}]


def test_a_request_says_what_is_stated_where_what_is_required_and_why():
    report = open_project([EXAMPLES / "relazione.pdf"], SETUP.rulebook.vocabulary)
    content = make_letter(SETUP.assess_file(report, "it"), SETUP)
    assert requests(content)[0] == "Categoria di sottosuolo"
    details = "\n".join(styled(content, "Letter Detail"))
    assert "Indicato negli elaborati: B (relazione.pdf, pag. 2: «Categoria di sottosuolo" in details
    assert "Richiesto dalle norme: C." in details
    assert "NTC 2018 §3.2.2, Tab. 3.2.II" in details
    assert re.search(r"Effetto: .*sottostimata fino al \d+,\d%", details)
    assert "Ripresentare la relazione di calcolo" in details


def test_each_cause_is_one_numbered_request():
    content = letter(FAULTY)
    assert requests(content) == ["Classe d'uso", "Categoria di sottosuolo", "Spettro orizzontale (SLV)"]
    numbered = [p for p in opened(content).paragraphs if p.style.name == "Letter Request"]
    assert len({p._p.pPr.numPr.numId.val for p in numbered}) == 1
    assert "programma" not in text_of(content)


def test_several_wrong_numbers_of_one_cause_are_one_table():
    states = {"SLD": {"ag": 0.030, "F0": 2.2}, "SLV": {"ag": 0.080, "F0": 2.2}}
    content = letter(HOUSE, declared={"limit_states": states})
    assert len(requests(content)) == 1
    rows = [[cell.text for cell in row.cells] for row in opened(content).tables[-1].rows]
    assert rows[0][1:] == ["SLD", "SLV"]
    assert re.fullmatch(r"0,08\d* → 0,1\d\d", rows[1][2])


def test_the_references_and_the_basis_are_given_and_the_rest_is_left_to_the_office():
    filing = {key: f"{key}-7" for key in ("number", "revision", "client", "designer", "office", "reviewer")}
    text = text_of(letter(FAULTY, filing=filing | {"date": "2024-03-14"}))
    assert all(value in text for value in (*filing.values(), "14/03/2024"))
    assert "artt. 93 e 94 del D.P.R. 6 giugno 2001, n. 380" in text
    assert "art. 6, comma 1, lettera b), della legge 7 agosto 1990, n. 241" in text
    assert re.search("entro _+ giorni", text)


def test_a_deposit_does_not_cite_the_article_on_authorisation():
    text = text_of(letter(example("retaining-wall")))
    assert "art. 93 del" in text
    assert "94" not in text


def test_missing_facts_are_asked_once_each():
    project = {"site": HOUSE["site"], "work": {"uses": ["hotel"]}, "declared": {"use_class": "II"}}
    assessment = SETUP.assess(project, "it")
    text = text_of(content := make_letter(assessment, SETUP))
    assert requests(content) == [
        "Classe d'uso",
        "Caratterizzazione del sottosuolo",
        "Condizioni topografiche",
    ]
    assert len(assessment.result["missing"]) >= 3
    for question in assessment.result["missing"]:
        assert text.count(question["question"].split("?")[0]) == 1


def test_a_required_value_that_missing_facts_could_raise_says_so():
    low = {"declared": {"limit_states": {"SLV": {"ag": 0.08}}}}
    assert "più gravoso" in text_of(letter(HOUSE, work={"uses": ["hotel"]}, **low))
    assert "più gravoso" not in text_of(letter(HOUSE, **low))


def test_a_warning_is_an_observation_until_it_is_upheld():
    assert requests(letter(CAUTIOUS)) == []
    assert styled(letter(CAUTIOUS), "Letter Item")[0].startswith("Categoria di sottosuolo. Dichiarata D")
    upheld = letter(CAUTIOUS, decisions=decision("declared.subsoil", "uphold"))
    assert requests(upheld) == ["Categoria di sottosuolo"]
    assert "Visto il sopralluogo" in text_of(upheld)
    assert styled(upheld, "Letter Item") == []


def test_what_was_set_aside_is_left_out_until_the_decision_lapses():
    aside = letter(FAULTY, decisions=decision("declared.use_class", "set_aside"))
    assert "lasse d'uso" not in text_of(aside)
    assert "sopralluogo" not in text_of(aside)
    lapsed = letter(FAULTY, decisions=decision("declared.use_class", "set_aside", concerned="other values"))
    assert "Classe d'uso" in requests(lapsed)


def test_setting_a_question_aside_answers_it():
    hotel = merged(HOUSE, {"work": {"uses": ["hotel"]}, "declared": {"use_class": "II"}})
    assert requests(letter(hotel)) == ["Classe d'uso"]
    assert requests(letter(hotel, decisions=decision("declared.use_class", "set_aside"))) == []


def test_the_programs_own_limits_are_left_out():
    project = merged(SOUND, {"site": {"lat": 41.26, "lon": 15.9, "zone": "2"}})
    assessment = SETUP.assess(project, "it")
    assert "zone.unverified" in [f["rule"] for f in assessment.result["findings"] if f["status"] == "warning"]
    assert "Osservazioni" not in text_of(make_letter(assessment, SETUP))


def test_with_nothing_to_request_there_is_no_deadline_and_no_approval():
    text = text_of(letter(SOUND))
    assert "non si formulano richieste" in text
    assert "non costituisce autorizzazione" in text
    assert "giorni" not in text
    assert "non sono stati oggetto di confronto" not in text
    assert "non sono stati oggetto di confronto" in text_of(letter(HOUSE))


def test_users_text_stays_text():
    typed = "<w:br/> & {{ 7 * 7 }} {0} {_{ a_g"
    assert text_of(letter(FAULTY, name=typed, filing={"client": typed})).count(typed) == 2


def test_the_same_check_gives_the_same_bytes_in_either_language():
    assert letter(FAULTY, "en") == letter(FAULTY, "en")
    assert "Request for corrections" in text_of(letter(FAULTY, "en"))


def _said_by_rules():
    def walk(node, rule, key):
        if isinstance(node, list):
            for item in node:
                yield from walk(item, rule, key)
        elif isinstance(node, dict) and node.get("status") != "pass":
            if key in ("message", "question"):
                yield rule, node
            for name, item in node.items():
                yield from walk(item, node.get("id", rule), name)

    for path in (*SHIPPED.glob("rules/**/*.yaml"), *SHIPPED.glob("regions/**/*.yaml")):
        if path.parent.name not in ("cases", "terms"):
            yield from walk(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader), "", "")


@pytest.mark.parametrize(
    ("lang", "jargon"),
    [
        ("it", r"programma|Chiedere|elenco vuoto|--|[a-z]_[a-z]"),
        ("en", r"program\b|Ask |empty list|--|[a-z]_[a-z]"),
    ],
)
def test_no_message_reaches_a_letter_in_the_programs_voice(lang, jargon):
    """A message that fails here needs an entry under `rephrasing` or `own_limits` in wording/letter.yaml."""
    wording = Wording({}, Glossary(SETUP.rulebook, lang))
    said = [text[lang] for rule, text in _said_by_rules() if not entry_for("own_limits", {"rule": rule})]
    assert len(said) > 100
    rephrased = (re.sub(r"\{.*?\}", "", wording.in_office_words(text)) for text in said)
    assert [text for text in rephrased if re.search(jargon, text)] == []


def test_of_a_report_to_an_older_code_nothing_is_asked_that_it_may_well_state():
    unread = {"date": "2006-05-10", "site": HOUSE["site"], "reading": {"older_code": "OPCM 3274/2003"}}
    assert requests(letter(unread)) == ["Norma previgente"]


def test_of_two_statements_that_are_both_lawful_it_asks_which_is_right():
    places = [{"file": "r.pdf", "page": page, "value": q} for page, q in ((40, 3.9), (3, 3))]
    frame = {"q": 3.9, "system": "concrete_frame", "ductility_class": "B"}
    details = "\n".join(
        styled(letter(SOUND, structure=frame, evidence={"structure.q": places}), "Letter Detail")
    )
    assert "Chiarire quale sia il valore corretto" in details and "Richiesto dalle norme" not in details
