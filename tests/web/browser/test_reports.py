"""A designer's report, from the drop to the dossier, in Chromium."""

import io

import docx
import pypdf
import pypdfium2
from playwright.sync_api import expect

from tests.web.steps import (
    HOTEL,
    TWO_SITES,
    choose_files,
    control,
    dialog_button,
    downloaded,
    drop,
    field,
    finding,
    look,
    open_project,
    saved,
    settled,
    shipped,
    verdict,
)

REPORT, CORRECTED = shipped("relazione.pdf"), shipped("relazione-corretta.pdf")
REASON = "Categoria B giustificata dalla <b>prova down-hole</b> agli atti."


def highlighted_words(page, pdf, number):
    """What PDFium finds on that page of the file, under the highlight as the browser draws it."""
    expect(page.locator(".highlight").first).to_be_in_viewport()
    sheet, mark = (page.locator(selector).first.bounding_box() for selector in (".sheet img", ".highlight"))
    shown = pypdfium2.PdfDocument(pdf)[number - 1]
    scale = shown.get_width() / sheet["width"]
    left, top = (mark["x"] - sheet["x"]) * scale, shown.get_height() - (mark["y"] - sheet["y"]) * scale
    return shown.get_textpage().get_text_bounded(
        left, top - mark["height"] * scale, left + mark["width"] * scale, top
    )


def decide(page, subject, how, reason):
    finding(page, subject).get_by_role("button", name=how).click()
    page.keyboard.type(reason)
    dialog_button(page, "Registra").click()
    expect(finding(page, subject).locator(".decision")).to_contain_text(reason)


def test_from_a_dropped_pdf_to_the_highlighted_place_and_a_correction(visit):
    page = visit()
    look(page, "1-empty")
    drop(page, REPORT)
    expect(verdict(page)).to_have_text("Non conforme")
    expect(control(page, "declared.limit_states.SLO.F0")).to_have_value("2,370")
    expect(page.locator('.card > .findings > [data-status="fail"]')).to_have_count(1)
    expect(page.locator('.matrix tr:has([data-subject="declared.subsoil"]) td')).to_contain_text(["B", "C"])
    look(page, "2-read")

    finding(page, "declared.subsoil").get_by_role("button", name="relazione.pdf, pag. 2").first.click()
    assert highlighted_words(page, *REPORT.values(), 2).split()[-1] == "B"
    look(page, "3-evidence")
    page.keyboard.press("Escape")

    # The browser keeps the file over a reload.
    page.reload()
    ag = "declared.limit_states.SLV.ag"
    field(page, ag).locator(".source.is-read").click()
    assert "0,256" in highlighted_words(page, *REPORT.values(), 2)
    dialog_button(page, "Correggi il dato").click()
    expect(control(page, ag)).to_be_focused()
    control(page, ag).fill("0,260")
    control(page, "ground.surveys.0.layers.0.vs_m_s").fill("195")
    for path in (ag, "ground.surveys.0.layers"):
        expect(field(page, path).locator(".source.is-entered")).to_be_visible()
    expect(field(page, "declared.VN").locator(".source")).to_have_text("¶ pag. 2")
    look(page, "4-corrected")

    project = saved(page)
    assert (project["printed"][ag], project["evidence"][ag][0]["value"]) == ("0,260", 0.256)
    assert "ground.surveys.0.layers" not in project["evidence"]


def test_from_a_faulty_report_to_a_decision_the_letter_the_resubmission_and_a_verified_dossier(visit):
    page = visit()
    drop(page, REPORT)
    subsoil = finding(page, "declared.subsoil")
    subsoil.get_by_role("button", name="Ritieni superato").click()
    dialog_button(page, "Registra").click()
    expect(page.locator("dialog .error")).to_have_text("La motivazione è obbligatoria.")
    page.keyboard.type(REASON)
    look(page, "5-reason")
    dialog_button(page, "Registra").click()
    expect(page.locator(".reviewed strong")).to_have_text("Conforme")
    expect(verdict(page)).to_have_text("Non conforme")
    expect(subsoil.locator(".decision")).to_contain_text(REASON)
    look(page, "6-decided")

    subsoil.get_by_role("button", name="Revoca").click()
    expect(page.locator(".reviewed")).to_have_count(0)
    decide(page, "site.zone", "Ritieni superato", "Zona riscontrata sulla delibera regionale.")

    page.get_by_role("button", name="Richiesta di integrazioni").click()
    page.locator("dialog").get_by_label("Numero della pratica").fill("2024/117")
    page.locator("dialog").get_by_label("Istruttore").fill("Ufficio sismica")
    look(page, "7-letter")
    letter = docx.Document(io.BytesIO(downloaded(page, dialog_button(page, "Scarica"))))
    words = "".join(letter.element.xpath("//w:t/text()"))
    assert "2024/117" in words
    assert "sottosuolo" in words

    drop(page, CORRECTED)
    expect(dialog_button(page, "La nuova versione")).to_be_visible()
    look(page, "8-which")
    dialog_button(page, "La nuova versione").click()
    expect(verdict(page)).to_have_text("Conforme")
    expect(page.locator('[data-group="resolved"] li')).to_contain_text(["sottosuolo"])
    expect(
        page.locator('[data-group="open"] li, [data-group="new"] li', has_text="sottosuolo")
    ).to_have_count(0)
    look(page, "9-resubmitted")

    page.get_by_role("button", name="Fascicolo…").click()
    issued = "/".join(reversed(page.get_by_label("Data di emissione").input_value().split("-")))
    look(page, "10-dossier")
    dossier = downloaded(page, dialog_button(page, "Scarica"))
    words = " ".join(sheet.extract_text() for sheet in pypdf.PdfReader(io.BytesIO(dossier)).pages)
    assert all(text in words for text in ("2024/117", "riscontrata", issued, "relazione-corretta.pdf"))

    page.get_by_role("button", name="Nuovo").click()
    drop(page, {"fascicolo.pdf": dossier})
    expect(page.locator("dialog .outcome")).to_have_attribute("data-status", "reproduced")
    look(page, "11-verified")
    dialog_button(page, "Apri come progetto").click()
    expect(verdict(page)).to_have_text("Conforme")

    # A dossier holds the evidence, but not the documents.
    field(page, "declared.subsoil").locator(".source").click()
    choose_files(page, dialog_button(page, "Scegli il file"), CORRECTED)
    assert highlighted_words(page, *CORRECTED.values(), 2).split()[-1] == "C"


def test_a_decision_lapses_when_its_values_change_and_can_be_withdrawn_when_its_finding_is_gone(visit):
    page = visit()
    open_project(page, HOTEL | {"declared": {"use_class": "II", "subsoil": "C"}})
    decide(page, "declared.use_class", "Ritieni superato", "Capienza ridotta.")
    expect(page.locator(".reviewed strong")).to_have_text("Conforme")
    control(page, "declared.use_class").select_option("I")
    expect(finding(page, "declared.use_class")).to_have_attribute("data-decision", "lapsed")
    expect(page.locator(".reviewed strong")).to_have_text("Non conforme")

    control(page, "declared.use_class").select_option("III")
    expect(verdict(page)).to_have_text("Conforme")
    look(page, "lapsed")
    page.get_by_role("button", name="Revoca").click()
    expect(page.locator(".reviewed")).to_have_count(0)
    decide(page, "declared.subsoil", "Conferma come rilievo", "Va usata la categoria delle indagini.")
    expect(page.locator(".reviewed strong")).to_have_text("Non conforme")
    expect(verdict(page)).to_have_text("Conforme")


def test_a_text_of_two_sites_asks_which_and_shows_its_words_as_text(visit):
    page = visit("en")
    drop(page, {"<i>.txt": TWO_SITES.replace(b"sottosuolo C", b"sottosuolo C <img src=x>")})
    expect(page.get_by_text("Which is to be checked?").first).to_be_visible()
    look(page, "sites")
    page.locator(".results .option").nth(1).click()
    expect(control(page, "declared.subsoil")).to_have_value("C")
    settled(page)
    field(page, "declared.subsoil").locator(".source").click()
    expect(page.locator("dialog blockquote")).to_contain_text("<img src=x>")
    expect(page.locator("dialog")).to_contain_text("no picture of its pages")
    expect(page.locator("dialog img, dialog i")).to_have_count(0)
    look(page, "words")
    page.keyboard.press("Escape")

    page.locator(".not-found").get_by_role("button", name="opograph").first.click()
    expect(page.locator(".project :focus")).to_be_in_viewport()
    look(page, "not-found")

    geology = b"Relazione geologica\nAi sensi delle NTC 2018 la categoria topografica e' T1.\n"
    choose_files(page, page.get_by_role("button", name="Add documents"), {"geologica.txt": geology})
    expect(page.locator(".documents li")).to_have_count(2)
