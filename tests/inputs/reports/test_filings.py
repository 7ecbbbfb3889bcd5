"""Several documents, several sites, facts stated twice, and readings by OCR."""

import pytest

from checker.assessment.check import assess
from checker.inputs.reports.documents import Page
from checker.inputs.reports.documents.opening import Filing
from checker.inputs.reports.reading import read_project
from checker.support.errors import InputError

# Cingoli on category B, and Sulmona, as the ministry's workbook prints them.
CINGOLI = """Latitudine: 43,3712   Longitudine: 13,2094
Stato limite   TR    ag [g]   F0      Tc* [s]   SS     CC      TB      TC      TD
SLD            50    0,070    2,425   0,291     1,20   1,408   0,137   0,410   1,879
SLV            475   0,175    2,421   0,334     1,20   1,370   0,152   0,457   2,300
"""
SULMONA = """Latitudine: 42,0478   Longitudine: 13,9271
Stato limite   TR    ag [g]   F0      Tc* [s]
SLV            475   0,256    2,363   0,346
"""
CHOICES = "Vita nominale: 50 anni\nClasse d'uso: II\nCategoria topografica: T1\n"


def documents(**texts):
    filing = Filing()
    for name, text in texts.items():
        filing.add(f"{name}.txt", text.encode())
    return filing.documents


def read(site=None, **texts):
    return read_project(documents(**texts), site=site)


def places(project, path):
    return [(one["file"], one["value"]) for one in project["evidence"][path]]


def statuses(project):
    return {one["subject"]: one["status"] for one in assess(project).result["findings"]}


def test_the_engineers_category_is_judged_and_the_geologists_is_kept():
    project = read(
        geologica="RELAZIONE GEOLOGICA\nLa MASW ha fornito Vs,eq = 310 m/s: il sito ricade in categoria di sottosuolo C.",
        calcolo=f"RELAZIONE DI CALCOLO\n{CHOICES}Categoria di sottosuolo: B\n{CINGOLI}",
    )
    assert project["declared"]["subsoil"] == "B"
    assert places(project, "declared.subsoil") == [("calcolo.txt", "B"), ("geologica.txt", "C")]
    assert project["ground"]["surveys"] == [{"vs_eq_m_s": 310, "method": "masw"}]


@pytest.mark.parametrize(("table", "text"), [("B", "C"), ("C", "B")])
def test_the_numbers_tell_which_category_was_used(table, text):
    project = read(
        a=f"Il terreno in esame ricade in categoria di sottosuolo {text}.\n\n{CHOICES}Categoria di sottosuolo: {table}\n{CINGOLI}"
    )
    assert project["declared"]["subsoil"] == "B"
    assert {value for _, value in places(project, "declared.subsoil")} == {"B", "C"}


def test_a_rounded_repetition_is_no_contradiction():
    project = read(a=f"Allo SLV si assume ag = 0,18 g, ossia ag = 1,72 m/s².\n\n{CHOICES}{CINGOLI}")
    assert {value for _, value in places(project, "declared.limit_states.SLV.ag")} == {0.175}
    assert project["printed"]["declared.limit_states.SLV.ag"] == "0,175"


def test_a_number_stated_in_two_ways_keeps_both():
    project = read(a=f"Allo SLV si assume ag = 0,215 g.\n\n{CHOICES}{CINGOLI}")
    assert places(project, "declared.limit_states.SLV.ag") == [("a.txt", 0.175), ("a.txt", 0.215)]


def test_the_geologists_numbers_for_another_class_are_not_blended_in():
    geologist = "RELAZIONE GEOLOGICA\nClasse d'uso: III\n"
    geologist += (
        "SL   TR    ag [g]  F0     Tc*\nSLV  712   0,203   2,44   0,338\nSLC  1462  0,261   2,47   0,345\n"
    )
    project = read(g=geologist, c=f"RELAZIONE DI CALCOLO\n{CHOICES}{CINGOLI}")
    assert list(project["declared"]["limit_states"]) == ["SLD", "SLV"]


TWO_SITES = f"{CHOICES}\n1. Cabina di monte\n{CINGOLI}\n2. Cabina di valle\n{SULMONA}"
TWO_BLOCKS = f"""{CINGOLI}Categoria di sottosuolo: B

3.1 Corpo A - aule
Classe d'uso: III
Fattore di comportamento q = 3,0

3.2 Corpo B - deposito
Classe d'uso: II
Fattore di comportamento q = 1,5
"""


def test_several_sites_are_asked_about_and_never_blended():
    project = read(a=TWO_SITES)
    assert len(project["reading"]["sites"]) == 2
    assert "site" not in project
    assert project["declared"] == {"VN": 50, "use_class": "II", "topography": "T1"}


@pytest.mark.parametrize(("site", "lat", "ag"), [(1, 43.3712, 0.175), (2, 42.0478, 0.256)])
def test_a_site_is_chosen_by_its_number(site, lat, ag):
    project = read(site, a=TWO_SITES)
    assert (project["site"]["lat"], project["declared"]["limit_states"]["SLV"]["ag"]) == (lat, ag)
    assert statuses(project)["reading.sites"] == "warning"


def test_structures_at_one_site_share_what_is_common():
    asked = read(a=TWO_BLOCKS)
    assert asked["reading"]["site_names"] == "1. Corpo A - aule; 2. Corpo B - deposito"
    assert statuses(asked)["reading.sites"] == "unknown"
    chosen = read(2, a=TWO_BLOCKS)
    assert (chosen["declared"]["use_class"], chosen["structure"]["q"], chosen["declared"]["subsoil"]) == (
        "II",
        1.5,
        "B",
    )


def test_a_site_that_is_not_there_is_refused():
    with pytest.raises(InputError, match="from 1 to 2"):
        read(3, a=TWO_SITES)


def scanned(text):
    (document,) = documents(a=text)
    lines = [line._replace(ocr=True) for line in document.pages[0].lines]
    document.pages = [Page(1, text, lambda: lines)]
    return read_project([document])


def test_ocr_is_confirmed_only_by_an_identity_that_holds():
    evidence = scanned(CHOICES + CINGOLI.replace("0,152", "0,132"))["evidence"]
    marks = {
        name: evidence[f"declared.limit_states.SLV.{name}"][0]["ocr"]
        for name in ("ag", "TD", "TC", "TB", "F0")
    }
    assert marks == {
        "ag": "confirmed",
        "TD": "confirmed",
        "TC": "confirmed",
        "TB": "unconfirmed",
        "F0": "unconfirmed",
    }


@pytest.mark.parametrize(("category", "mark"), [("B", "confirmed"), ("D", "unconfirmed")])
def test_a_category_read_by_ocr_is_confirmed_by_its_own_factors(category, mark):
    evidence = scanned(f"{CHOICES}Categoria di sottosuolo: {category}\n{CINGOLI}")["evidence"]
    assert evidence["declared.subsoil"][0]["ocr"] == mark


def test_ocr_slips_are_read_or_left_out_but_not_guessed():
    state = scanned("Spettro SLV\nag   0,1309\nFo   2,654\nTC*   0,301 s\nCC   1654\n")["declared"][
        "limit_states"
    ]["SLV"]
    assert state == {"ag": 0.13, "F0": 2.654, "Tc_star": 0.301}


def test_the_parameters_of_a_site_study_replace_the_tables():
    study = "Dall'analisi di RSL si ottiene lo spettro regolarizzato seguente.\n\n"
    study += "SL    ag [g]   F0     S      TB      TC      TD\nSLV   0,175    2,80   1,55   0,120   0,360   2,300\n"
    project = read(a=f"{CHOICES}{CINGOLI}\n{study}")
    assert project["declared"]["site_study"] is True
    assert places(project, "declared.limit_states.SLV.F0") == [("a.txt", 2.8)]


def test_the_usual_heading_over_ss_is_no_site_study():
    assert "site_study" not in read(a=f"{CHOICES}Risposta sismica locale\n{CINGOLI}")["declared"]


def test_the_documents_are_listed_with_what_was_not_read():
    (document,) = documents(a=CHOICES + CINGOLI)
    document.signed, document.unread_pages = True, (3, 5, 6, 7)
    project = read_project([document])
    assert project["reading"]["documents"][0]["unread_pages"] == "3, 5-7"
    assert "declared.subsoil" in project["reading"]["not_found"]
    found = statuses(project)
    assert found["reading.documents.0.signed"] == found["reading.documents.0.unread_pages"] == "warning"


def test_a_refusal_names_the_pages_that_were_not_read():
    (document,) = documents(a="Relazione sui materiali")
    document.unread_pages = (2,)
    with pytest.raises(InputError, match=r"no seismic action.*a\.txt: 2"):
        read_project([document])


def test_the_order_of_the_files_does_not_count():
    on_b = f"{CHOICES}Categoria di sottosuolo: B\n{CINGOLI}"
    on_c = on_b.replace(": B", ": C").replace("1,20 ", "1,45 ")
    assert read(a=on_b, b=on_c)["declared"] == read(a=on_c, b=on_b)["declared"]


def test_structures_headed_by_their_use_are_told_apart():
    project = read(
        a=TWO_BLOCKS.replace("Corpo A - aule", "Scuola").replace("Corpo B - deposito", "Magazzino")
    )
    assert project["reading"]["site_names"] == "1. Scuola; 2. Magazzino"
    assert project["reading"]["not_found"] == []


def test_a_stairs_own_factor_contradicts_nothing():
    stair = "\n7. Scala esterna in acciaio\nFattore di comportamento: 1,5\n"
    project = read(a=f"{CHOICES}Fattore di comportamento: 3,9\n{CINGOLI}{stair}")
    assert places(project, "structure.q") == [("a.txt", 3.9)]


def test_a_q_that_the_printout_contradicts_keeps_both():
    project = read(
        a=f"Nel calcolo si assume un fattore di comportamento q = 3,0.\n\n{CHOICES}Fattore di comportamento: 3,9\n{CINGOLI}"
    )
    assert places(project, "structure.q") == [("a.txt", 3.9), ("a.txt", 3)]


def test_a_report_of_1996_is_named():
    project = read(a="Relazione ai sensi del D.M. 16/01/1996\nGrado di sismicità S = 9")
    assert project["reading"]["older_code"] == "D.M. 16/01/1996"
    assert statuses(project)["reading.older_code"] == "unknown"
