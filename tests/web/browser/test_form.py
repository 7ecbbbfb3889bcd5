"""How the form asks, keeps and refuses, in Chromium."""

import json
import math

from playwright.sync_api import expect

from checker.services.setup import Setup
from checker.web.app import create_app
from checker.web.server import serving
from tests.web.steps import (
    HOTEL,
    call_up,
    choose_files,
    control,
    field,
    finding,
    look,
    open_project,
    paste,
    saved,
    settled,
    value,
    verdict,
)

FURTHER = "Altri dati e argomenti"

OWN_RULES = """
facts:
  work.moat: {type: boolean, title: {en: Moat, it: Fossato}, question: {en: "A moat?", it: "C'è un fossato?"}}
  work.guards:
    type: choices
    title: {en: Guards, it: Guardie}
    choices: {geese: {en: Geese, it: Oche}, dogs: {en: Dogs, it: Cani}}
checks:
  - id: test.defences
    title: {en: Defences, it: Difese}
    subject: work.moat
    cites: {NTC2008: "§2.1", NTC2018: "§2.1"}
    outcomes:
      - {when: work.moat or len(work.guards) > 0, status: pass, message: {en: Defended., it: Difeso.}}
      - {status: fail, message: {en: Undefended., it: Indifeso.}}
"""


def test_questions_of_new_rules_appear_and_no_differs_from_no_answer(visit):
    with serving(create_app(Setup(user_rules={"castle.yaml": OWN_RULES}))) as address:
        page = visit(at=address)
        open_project(page, HOTEL)
        moat, guards = field(page, "work.moat"), field(page, "work.guards")
        expect(moat).to_contain_text("C'è un fossato?")
        moat.get_by_label("No", exact=True).check()
        guards.get_by_label("Nessuno di questi").check()
        expect(verdict(page)).to_have_text("Non conforme")
        assert saved(page)["work"] == HOTEL["work"] | {"moat": False, "guards": []}

        moat.get_by_label("Non indicato").check()
        expect(verdict(page)).to_have_text("Incompleto")
        guards.get_by_label("Oche").check()
        expect(verdict(page)).to_have_text("Calcolato")
        expect(guards.get_by_label("Nessuno di questi")).not_to_be_checked()


def test_an_answered_question_keeps_its_place_focus_and_caret(visit):
    page = visit()
    open_project(page, HOTEL | {"work": {"uses": ["hotel"]}})
    page.locator(".missing").get_by_role("button", name="Quante persone").press("Enter")
    page.keyboard.type("10")
    page.keyboard.press("ArrowLeft")
    expect(field(page, "work.capacity").locator(".needed")).to_be_hidden()
    page.keyboard.type("2")
    expect(value(page, "values.use_class")).to_have_text("III")
    expect(field(page, "work.eaves_height_m")).to_have_count(0)
    page.keyboard.type("5")
    expect(control(page, "work.capacity")).to_have_value("1250")


def test_an_error_stands_beside_its_field_and_veils_the_results(visit):
    page = visit()
    open_project(page, HOTEL)
    capacity = control(page, "work.capacity")
    capacity.fill("1.200")
    expect(capacity).to_have_attribute("aria-invalid", "true")
    expect(field(page, "work.capacity").locator(".error")).to_contain_text("ambiguo")
    expect(verdict(page)).to_have_text("Dati da correggere")
    expect(page.locator(".results-body")).to_have_attribute("inert", "")
    expect(page.get_by_role("button", name="Fascicolo…")).to_be_hidden()

    # Work that was saved with an error in it opens again as it was.
    unfinished = saved(page)
    page.get_by_role("button", name="Nuovo").click()
    open_project(page, unfinished)
    expect(capacity).to_have_value("1.200")
    capacity.fill("1200")
    expect(verdict(page)).to_have_text("Calcolato")
    expect(field(page, "work.capacity").locator(".error")).to_be_empty()


def test_a_late_answer_does_not_replace_a_newer_one_and_no_answer_is_no_result(visit):
    page = visit()
    open_project(page, HOTEL)
    held = []
    page.route("**/page/view*", lambda route: held.append(route), times=1)
    with page.expect_request("**/page/view*"):
        control(page, "work.capacity").fill("many")
    control(page, "work.capacity").fill("130")
    settled(page)
    with page.expect_event("requestfinished", lambda request: "many" in (request.post_data or "")):
        held[0].continue_()
    value(page, "values.CU").click()
    expect(page.locator("dialog")).to_be_visible()
    assert verdict(page).inner_text() == "Calcolato"
    page.keyboard.press("Escape")

    page.route("**/page/view*", lambda route: route.abort(), times=1)
    control(page, "work.capacity").fill("140")
    expect(verdict(page)).to_have_text("Nessun risultato")
    page.get_by_role("button", name="Riprova").click()
    expect(verdict(page)).to_have_text("Calcolato")


def test_a_reload_or_a_change_of_language_loses_nothing_typed(visit):
    page = visit()
    page.get_by_label("Latitudine").fill("45°26'")
    page.get_by_label("Stratigrafia: incollare").fill("not a table")
    page.get_by_label("Comune", exact=True).fill("Veron")
    page.reload()
    expect(page.get_by_label("Comune", exact=True)).to_have_value("Veron")
    page.get_by_role("link", name="English").click()
    expect(page.get_by_label("Latitude")).to_have_value("45°26'")
    expect(page.get_by_label("Layers: paste")).to_have_value("not a table")
    expect(page.locator(".paste .error").first).to_contain_text("no row of headings")


def test_layers_are_typed_and_removed_and_a_spectrum_is_pasted(visit):
    page = visit()
    open_project(page, HOTEL | {"ground": {}})
    control(page, "ground.surveys.0.layers.0.thickness_m").focus()
    # From the last cell of a row, Tab passes its button to remove it.
    for text in ("5", "100", "", "24,5", "200", "", "", "900"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(control(page, "ground.surveys.0.layers.2.vs_m_s")).to_have_value("900")
    page.get_by_role("button", name="Rimuovi: Strato 1").click()
    expect(value(page, "values.vs_eq")).to_have_text("200,0 m/s")

    call_up(field(page, "declared.limit_states"), "Spettri e altri valori", "Spettro orizzontale (SLV)")
    paste(page, page.locator(":focus"), "T (s)\tSe (g)\n0\t0,01\n0,5\t0,02\n")
    expect(verdict(page)).to_have_text("Non conforme")
    project = saved(page)
    assert project["ground"]["surveys"] == [
        {"layers": [{"thickness_m": 24.5, "vs_m_s": 200}, {"vs_m_s": 900}]}
    ]
    assert project["declared"] == {"limit_states": {"SLV": {"spectrum": [[0, 0.01], [0.5, 0.02]]}}}


def test_every_topic_can_be_raised_and_accelerograms_uploaded(visit, client):
    page = visit()
    open_project(page, HOTEL)
    topics = client.get("/page/form?lang=it").json()["topics"]
    for topic in {topic["raised_by"][0]: topic for topic in topics}.values():
        call_up(page.locator(".further"), FURTHER, topic["title"])
        expect(field(page, topic["raised_by"][0])).to_be_visible()
    expect(field(page, "existing.works").locator(".needed")).to_be_visible()

    samples = [round(100 * math.sin(step / 5), 3) for step in range(200)]
    files = {"a.txt": "\n".join(f"{step / 100} {sample}" for step, sample in enumerate(samples)).encode()}
    records = field(page, "records.set")
    choose_files(page, records.get_by_role("button", name="Aggiungi accelerogrammi"), files)
    expect(records).to_contain_text("serve l'unità di misura")
    records.get_by_label("Unità").fill("cm/s2")
    choose_files(page, records.get_by_role("button", name="Aggiungi accelerogrammi"), files)
    expect(field(page, "records.set.0")).to_contain_text("a.txt")
    (record,) = saved(page)["records"]["set"]
    assert (record["dt_s"], record["acceleration_g"]) == (0.01, [sample / 980.665 for sample in samples])


def test_a_file_that_is_no_project_is_refused_and_the_work_stays(visit):
    page = visit()
    page.get_by_label("Nome del progetto").fill("In corso")
    faulty = json.dumps({"site": {}, "wrok": {}}).encode()
    choose_files(page, page.get_by_role("button", name="Apri…"), {"altro.json": faulty})
    expect(page.locator("dialog")).to_contain_text("altro.json, riga 1, wrok: non è una chiave prevista")
    expect(control(page, "name")).to_have_value("In corso")


def test_uses_are_typed_as_phrases_and_what_is_not_understood_is_flagged(visit):
    page = visit()
    open_project(page, HOTEL)
    uses, box = field(page, "work.uses"), control(page, "work.uses")
    phrases = (
        ("Ospedale", "Tab"),
        ("casa", "Enter"),
        ("casa", "Enter"),
        ("costruzione di una nuova scuola primaria", "Tab"),
    )
    for text, key in phrases:
        box.fill(text)
        box.press(key)
        expect(box).to_have_value("")
    box.fill("xilofono")
    box.press("Enter")
    expect(uses).to_contain_text("«xilofono» non è stata aggiunta")
    assert saved(page)["work"]["uses"] == ["hotel", "hospital", "dwelling", "school"]
    page.reload()
    expect(uses).to_contain_text("«xilofono» non è stata aggiunta")
    box.fill("")
    expect(uses).not_to_contain_text("non è stata aggiunta")


def test_each_use_of_a_mixed_work_has_its_own_figures(visit):
    page = visit()
    open_project(page, HOTEL | {"work": {"uses": ["hotel", "cinema"], "eaves_height_m": 9}})
    for index, (use, capacity) in enumerate((("Albergo", "80"), ("Cinema", "60"))):
        if not field(page, f"work.uses.{index}.capacity").count():
            call_up(page.get_by_role("group", name=use), "Dati di questo solo uso", "Capienza")
        control(page, f"work.uses.{index}.capacity").fill(capacity)
    settled(page)
    look(page, "mixed-work")
    # DGR Veneto 3645/2003, Allegato B: each is under its own threshold of 100, though together they are over it.
    expect(value(page, "values.use_class")).to_have_text("II")
    assert saved(page)["work"]["uses"] == [
        {"use": "hotel", "capacity": 80},
        {"use": "cinema", "capacity": 60},
    ]
    control(page, "work.uses.0.capacity").fill("100")
    expect(value(page, "values.use_class")).to_have_text("III")
    control(page, "work.uses.0.capacity").fill("")
    page.get_by_role("button", name="Rimuovi: Cinema").click()
    assert saved(page)["work"]["uses"] == ["hotel"]


def test_coordinates_are_pasted_into_either_box(visit):
    page = visit()
    paste(page, page.get_by_label("Longitudine"), "42.3498, 13.3995")
    expect(page.locator(".setting")).to_contain_text("L'Aquila")
    assert saved(page)["site"] == {"lat": 42.3498, "lon": 13.3995}

    page.get_by_label("Latitudine").select_text()
    paste(page, page.get_by_label("Latitudine"), "45°26'38\"N 10°59'28\"E")
    expect(page.locator(".setting")).to_contain_text("Verona")
    expect(page.get_by_label("Latitudine")).to_have_attribute("placeholder", "45,44389")
    assert saved(page)["site"] == {"coordinates": "45°26'38\"N 10°59'28\"E"}


def test_a_pasted_table_fills_the_grid_with_its_digits_and_keys_move_in_it(visit):
    page = visit()
    open_project(page, HOTEL)
    expect(control(page, "structure.q")).to_be_visible()

    def cell(place):
        return control(page, f"declared.limit_states.{place}")

    table = (
        "Stato\tag [g]\tFo\tTC* [s]\tTD [s]\nSLD\t0,070\t2,500\t0,250\t1,88\nSLV\t0,100\t2,430\t0,280\t2,00\n"
    )
    paste(page, cell("SLO.TR"), table)
    expect(cell("SLV.TD")).to_have_value("2,00")
    expect(verdict(page)).to_have_text("Non conforme")
    expect(page.locator('.matrix [data-subject="declared.limit_states.SLV.ag"]')).to_contain_text("0,100")
    look(page, "pasted")

    cell("SLD.ag").focus()
    for key, place in (
        ("Enter", "SLD.F0"),
        ("ArrowRight", "SLV.F0"),
        ("ArrowUp", "SLV.ag"),
        ("ArrowLeft", "SLD.ag"),
    ):
        page.keyboard.press(key)
        expect(cell(place)).to_be_focused()
    page.keyboard.type("0,0600")
    project = saved(page)
    assert project["declared"]["limit_states"]["SLD"]["ag"] == 0.06
    page.get_by_role("button", name="Nuovo").click()
    open_project(page, project)
    expect(cell("SLD.ag")).to_have_value("0,0600")

    failure = page.locator('.card > .findings > .finding[data-status="fail"]').first
    subject = failure.get_attribute("data-subject")
    finding(page, subject).get_by_role("button", name="Vai al campo").first.click()
    expect(field(page, subject).locator(":focus")).to_be_in_viewport()


def test_two_pasted_surveys_become_two_and_what_was_assumed_is_told(visit):
    page = visit()
    open_project(page, HOTEL | {"ground": {}})
    box, head = page.get_by_label("Stratigrafia: incollare"), "Spessore (m)\tVs (m/s)\n"
    paste(page, box, "20\t250\n10\t300\n")
    expect(page.locator(".remarks").first).to_contain_text("intestazion")
    paste(page, box, f"MASW 1\n{head}30\t250\n\nMASW 2\n{head}10\t300\n20\t400\n")
    expect(control(page, "ground.surveys.1.layers.1.vs_m_s")).to_have_value("400")
    paste(page, control(page, "ground.surveys.1.layers.0.vs_m_s"), "310\r\n410\r\n")
    expect(control(page, "ground.surveys.1.layers.1.vs_m_s")).to_have_value("410")


def test_export_errors_name_no_keys(visit):
    page = visit()
    open_project(page, HOTEL)
    page.get_by_text("Altro", exact=True).click()
    page.get_by_text("Spettro in testo").click()
    page.select_option("select[name=component]", "horizontal_design")
    for step, said in (("", "Indicare q nel progetto"), ("5", "Passo dei periodi [s]: deve essere")):
        page.fill("input[name=step]", step)
        page.get_by_role("button", name="Scarica", exact=True).click()
        expect(page.locator("dialog .error")).to_contain_text(said)
