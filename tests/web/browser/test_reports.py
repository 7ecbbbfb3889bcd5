"""A designer's report, from the drop to the dossier, in Chromium."""

import pypdfium2
from playwright.sync_api import expect

from tests.web.steps import (
    TWO_SITES,
    choose_files,
    control,
    dialog_button,
    drop,
    field,
    finding,
    look,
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


def test_a_text_of_two_sites_asks_which_and_shows_its_words_as_text(visit):
    page = visit("en-GB")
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
