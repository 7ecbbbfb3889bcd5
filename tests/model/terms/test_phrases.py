"""Uses as people write them."""

from pathlib import Path

import pytest

import checker
from checker.assessment.check import assess
from checker.assessment.rules import rulebook_with
from checker.model.conforming.conform import conform
from checker.model.terms.lexicon import lexicon_of
from checker.model.terms.phrases import read_phrase

VOCABULARY = rulebook_with().vocabulary
USES = VOCABULARY.find("work.uses")
CLASSES = ["I", "II", "III", "IV"]
TITLES = [
    line.split("\t")
    for line in Path(__file__).with_name("titles.tsv").read_text("utf-8").splitlines()
    if not line.startswith("#")
]


def work(uses, **facts):
    return conform({"uses": uses, **facts}, VOCABULARY.find("work"))


def refusal(uses, lang):
    with pytest.raises(checker.InputError) as refused:
        work(uses)
    return refused.value.describe(lang)


@pytest.mark.parametrize(
    ("written", "uses"),
    [
        ("nuova scuola primaria", "school"),
        ("SCUOLE MEDIE", "school"),
        ("palestra scolastica", "school_gym"),
        ("palestra presso la scuola media", "school_gym"),
        ("caserma vigili fuoco", "fire_station"),
        ("I.T.I.S. - scala antincendio", "school"),
        ("Scala antincendio dell'Istituto Rossi", "other_building"),
        ("Fabbricato residenziale con autorimessa in via della Chiesa", "dwelling private_garage"),
        ("Nuova villetta presso la scuola elementare", "dwelling"),
        ("Tettoia presso la scuola", "other_building"),
        ("Tettoia ad uso deposito attrezzi agricoli", "farm_building"),
        ("Impianto fotovoltaico sulla copertura del capannone industriale", "factory"),
        ("Cambio di destinazione d'uso da magazzino a ristorante", "restaurant"),
        ("Trasformazione di stalla e fienile in agriturismo", "guest_house"),
        ("Recupero dell'ex scuola da adibire a centro civico", "community_centre"),
        ("Ristrutturazione dell'ex scuola", "other_building"),
        ("Demolizione di fienile e costruzione di due villette", "dwelling"),
        ('Demolizione e ricostruzione della scuola "La Chiesetta"', "school"),
        ("Strada di accesso all'ospedale", "road"),
        ("Villetta in strada provinciale 12", "dwelling"),
        ("Ampliamento dell'Hotel Stadio", "hotel"),
        ("Uffici della Questura", "police_station"),
        ("Capannone ad uso deposito", "warehouse"),
        ("fabbricato non residenziale", "other_building"),
        ("Nuova villetta a Ponte di Legno", "dwelling"),
        ("Recupero di fienile a Mercato Saraceno", "farm_building"),
        ("FIENILE - CAPPELLA MAGGIORE (TV)", "farm_building"),
        ("Villetta nella Città Metropolitana di Torino", "dwelling"),
        ("Cabina elettrica MT/BT", "substation"),
        ("Deposito di fuochi artificiali", "hazardous_plant"),
        ("Stabilimento per la produzione di arredi scolastici", "factory"),
        ("villetta, piscina", "dwelling swimming_pool"),
        ("villetta, palestra", "dwelling sports_annex"),
        ("scuola, palestra, tettoia", "school gym minor_work"),
    ],
)
def test_a_phrase_gives_its_uses(written, uses):
    assert work(written)["uses"] == uses.split()


def test_every_term_and_label_gives_its_own_use():
    spellings = lexicon_of(USES).spellings
    assert len(spellings) > 1000
    assert {term: use for term, use in spellings.items() if work([term])["uses"] != [use]} == {}


def test_words_state_facts_unless_the_project_does():
    assert work(["RSA"]) == {"uses": ["care_home"], "residential_health_care": True}
    assert work(["RSA"], residential_health_care=False)["residential_health_care"] is False
    assert work(["Palestra inserita nel piano di emergenza"])["emergency_plans"] == ["municipal"]
    assert "emergency_department" not in work(["ospedale senza pronto soccorso"])


@pytest.mark.parametrize(
    "text", ["", "Città Metropolitana di Firenze", "Casa del fanciullo", "edificio per xyz"]
)
def test_a_phrase_may_name_no_use(text):
    assert read_phrase(text, USES).choices == []


@pytest.mark.parametrize("uses", ["scuola, ospedle", ["scuola e ospedle"], ["nuovo ospedle"]])
def test_a_misspelt_use_is_not_passed_over(uses):
    assert "Si intendeva Ospedale?" in refusal(uses, "it")


@pytest.mark.parametrize("word", ["zattera", "monastico", "xyzzy", "nougat_factory"])
def test_a_refusal_suggests_nothing_far_and_names_the_way_out(word):
    said = refusal([word], "it")
    assert "Si intendeva" not in said
    assert '"altro edificio" oppure "altra opera"' in said


def test_a_suggestion_is_in_the_language_of_the_message():
    assert "Did you mean hospital?" in refusal(["hospitl"], "en")
    assert "Si intendeva Ospedale?" in refusal(["hospitl"], "it")


@pytest.mark.parametrize("word", ["ampliamento", "Sopraelevazione"])
def test_work_on_an_existing_building_is_sent_there(word):
    assert "`existing`" in refusal([word], "it")


def test_a_rule_file_can_add_terms():
    terms = "terms:\n  work.uses:\n    - {means: %s, words: 'stavolo, tabià'}\n"
    vocabulary = rulebook_with({"words.yaml": terms % "farm_building"}).vocabulary
    assert read_phrase("Recupero di due stavoli", vocabulary.find("work.uses")).choices == ["farm_building"]
    with pytest.raises(checker.InputError, match=r"words\.yaml, line 3.*farm_building"):
        rulebook_with({"words.yaml": terms % "farm_buildin"})


def test_no_title_of_works_is_given_a_wrong_class():
    wrong = []
    for classes, title in TITLES:
        values = assess({"site": {"lat": 43.771, "lon": 11.254}, "work": {"uses": [title]}}).result["values"]
        low, high = (
            CLASSES.index(values[key]) for key in ("required_use_class", "highest_possible_use_class")
        )
        if set(classes.split()).isdisjoint(CLASSES[low : high + 1]):
            wrong.append(title)
    assert (len(TITLES), wrong) == (200, [])
