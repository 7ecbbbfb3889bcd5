"""The results of a project that is typed or opened, in Chromium."""

import io
import json

import pypdf
from playwright.sync_api import expect

from tests.projects import example
from tests.web.steps import (
    HOTEL,
    control,
    dialog_button,
    downloaded,
    drop,
    field,
    open_project,
    paste,
    settled,
    value,
    verdict,
)

MARKUP = '<img src=x onerror="document.title=1"><b>Adige</b> & figli'


def test_from_an_empty_page_to_the_dossier_of_a_verona_hotel(visit):
    page = visit()
    expect(verdict(page)).to_be_hidden()
    expect(field(page, "work.capacity")).to_have_count(0)

    page.get_by_label("Nome del progetto").fill(MARKUP)
    page.get_by_label("Comune", exact=True).fill("vero")
    page.get_by_role("option", name="Verona (VR)").click()
    page.get_by_label("Destinazioni d'uso").fill("alber")
    page.keyboard.press("Enter")
    page.get_by_label("Altezza alla linea di gronda").fill("18,5")
    page.get_by_label("Configurazione topografica").select_option(label="Pianeggiante")
    # 30 / (10/250 + 20/500) = 375 m/s, which is category B.
    paste(page, page.get_by_label("Stratigrafia: incollare"), "Spessore (m)\tVs (m/s)\n10\t250\n20,0\t500\n")
    expect(value(page, "values.vs_eq")).to_have_text("375,0 m/s")
    expect(value(page, "values.subsoil")).to_have_text("B")
    expect(verdict(page)).to_have_text("Incompleto")

    # DGR Veneto 3645/2003, Allegato B: hotels for 100 or more.
    page.get_by_label("Capienza").fill("99")
    expect(verdict(page)).to_have_text("Calcolato")
    expect(page.locator(".tally")).to_contain_text("nessun valore dichiarato da confrontare")
    expect(value(page, "values.use_class")).to_have_text("II")
    page.get_by_label("Capienza").fill("100")
    expect(value(page, "values.use_class")).to_have_text("III")
    expect(value(page, "values.VR")).to_have_text("75 anni")

    page.get_by_label("Classe d'uso dichiarata").select_option("II")
    expect(verdict(page)).to_have_text("Non conforme")
    expect(page.locator('.finding[data-status="fail"]')).to_contain_text("3645/2003")
    expect(field(page, "declared.use_class")).to_have_attribute("data-finding", "fail")
    page.get_by_label("Classe d'uso dichiarata").select_option("III")
    expect(verdict(page)).to_have_text("Conforme")

    expect(page.locator(".headline span")).to_have_text(MARKUP)
    expect(page.locator(".results img, .project img, main b")).to_have_count(0)

    page.get_by_role("button", name="Fascicolo…").click()
    dossier = downloaded(page, dialog_button(page, "Scarica"))
    first_page = " ".join(pypdf.PdfReader(io.BytesIO(dossier)).pages[0].extract_text().split())
    assert "<b>Adige</b>" in first_page
    assert "Verona" in first_page


def test_a_faulty_submission_is_explained(visit):
    page = visit("en")
    page.get_by_text("Examples").click()
    page.get_by_role("button", name=example("faulty-submission")["name"]).click()
    expect(verdict(page)).to_have_text("Not compliant")
    expect(page.locator('.finding[data-subject="declared.subsoil"]')).to_contain_text("Likely cause")

    value(page, "values.VR").click()
    expect(page.locator("dialog .formula").first).to_have_text("VN · CU = 50 · 2")
    expect(page.locator("dialog")).to_contain_text("NTC 2018 §2.4.3")
    page.keyboard.press("Escape")

    # The 2008 code averages through the bedrock: 30 / (15/300 + 15/900) = 450 m/s.
    page.get_by_text("Comparison of editions").click()
    row = page.locator(".comparison tr", has_text="Equivalent shear-wave velocity")
    expect(row.locator("strong")).to_have_text(["450.0 m/s", "300.0 m/s"])


def test_a_spectrum_is_read_under_the_pointer_and_exported(visit):
    page = visit()
    open_project(page, example("mirabello"))
    plot = page.locator(".plot svg")
    left, _, width, _ = map(float, plot.get_attribute("data-plot-area").split())
    scale = plot.bounding_box()["width"] / float(plot.get_attribute("width"))
    plot.hover(position={"x": (left + width * 0.6 / 4) * scale, "y": 100})
    # The published ag, S and F0 at SLV: 0.195 * 1.656 * 2.541 = 0.82.
    expect(page.locator(".readout tr", has_text="SLV")).to_contain_text("0,82")

    page.get_by_text("Altro", exact=True).click()
    page.get_by_role("button", name="Spettro in testo").click()
    page.get_by_label("Passo dei periodi").fill("0,1")
    with page.expect_download() as download:
        text = downloaded(page, dialog_button(page, "Scarica")).decode()
    assert download.value.suggested_filename.endswith("-orizzontale-elastico-SLV.txt")
    ordinates = dict(map(float, line.split()) for line in text.splitlines())
    assert round(ordinates[0.5], 2) == 0.82


def test_an_altered_result_is_caught_when_dropped(visit):
    page = visit()
    open_project(page, HOTEL)
    page.get_by_text("Altro", exact=True).click()
    result = json.loads(downloaded(page, page.get_by_role("button", name="Risultato (JSON)")))
    result["values"]["VR"] = 50
    drop(page, {"risultato.json": json.dumps(result).encode()})
    expect(page.locator("dialog .outcome")).to_have_attribute("data-status", "altered")
    expect(page.locator("dialog")).to_contain_text("values.VR")


def test_markup_in_a_survey_name_stays_text_in_the_plot(visit):
    page = visit()
    survey = {"name": "<a>x</a>", "layers": [{"thickness_m": 30, "vs_m_s": 300}]}
    open_project(page, HOTEL | {"ground": {"surveys": [survey]}})
    page.get_by_role("button", name="Profilo").click()
    expect(page.locator(".plot svg")).to_contain_text("<a>x</a>")
    expect(page.locator(".plot a")).to_have_count(0)


def test_a_click_on_the_map_moves_the_site_and_forgets_the_old_zone(visit):
    page = visit()
    open_project(page, HOTEL | {"site": HOTEL["site"] | {"zone": "2"}})
    canvas = page.locator(".map > canvas")
    box = canvas.bounding_box()
    canvas.click(position={"x": box["width"] / 2, "y": box["height"] - 5})
    expect(field(page, "site.zone")).to_have_count(0)
    lat, lon = (float(control(page, f"site.{key}").input_value().replace(",", ".")) for key in ("lat", "lon"))
    assert 45.2 < lat < 45.35
    assert abs(lon - 10.991) < 0.01
    settled(page)
    expect(page.locator(".setting")).not_to_contain_text("Verona")
    expect(page.locator(".map")).to_contain_text("ISTAT, Openpolis, GeoNames (CC BY)")

    page.get_by_role("button", name="Annulla").click()
    expect(control(page, "site.lat")).to_have_value("45,444")
    expect(control(page, "site.zone")).to_have_value("2")


def test_a_stray_click_in_the_same_municipality_can_be_undone(visit):
    page = visit()
    open_project(page, HOTEL)
    canvas = page.locator(".map > canvas")
    box = canvas.bounding_box()
    canvas.click(position={"x": box["width"] / 2 + 8, "y": box["height"] / 2})
    expect(control(page, "site.lon")).not_to_have_value("10,991")
    page.get_by_role("button", name="Annulla").click()
    expect(control(page, "site.lon")).to_have_value("10,991")
    expect(control(page, "site.datum")).to_have_value("")


def test_tables_and_plots_are_copied(visit):
    page = visit()
    open_project(page, example("mirabello"))
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.locator(".card", has_text="Stati limite").get_by_role(
        "button", name="Copia la tabella"
    ).first.click()
    expect(page.locator(".notice")).to_contain_text("Tabella copiata")
    rows = [line.split("\t") for line in page.evaluate("navigator.clipboard.readText()").splitlines()]
    # As published for Mirabello.
    assert (rows[0][2], rows[3][:5]) == ("ag g", ["SLV", "949", "0,195", "2,541", "0,277"])

    page.get_by_role("button", name="Copia il grafico").click()
    expect(page.locator(".notice")).to_contain_text("Grafico copiato")
    coloured = page.evaluate(
        """async () => {
            const image = await createImageBitmap(await (await navigator.clipboard.read())[0].getType("image/png"));
            const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
            context.drawImage(image, 0, 0);
            const { data } = context.getImageData(0, 0, image.width, image.height);
            return data.filter((red, at) => at % 4 === 0 && red - data[at + 2] > 100).length;
        }"""
    )
    assert coloured > 1000


def test_a_narrow_window_needs_no_sideways_scrolling_and_every_field_has_a_label(visit):
    page = visit(width=360)
    for name in ("faulty-submission", "bridge"):
        open_project(page, example(name))
        expect(page.locator(".shortcut")).to_be_in_viewport()
        page.evaluate("document.querySelectorAll('details:not(.menu)').forEach((each) => (each.open = true))")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        unlabelled = page.evaluate(
            """() => [...document.querySelectorAll("input:not([hidden]), select, textarea")]
                .filter((each) => !each.labels.length && !each.ariaLabel).map((each) => each.outerHTML)"""
        )
        assert not unlabelled
        page.get_by_role("button", name="Nuovo").click()


def test_with_no_site_the_report_is_held_against_itself_and_its_category_inferred(visit):
    page = visit("en")
    # NTC 2018 Tab. 3.2.IV, category C: SS = 1.70 - 0.60 * 2.363 * 0.256 and CC = 1.05 * 0.346 ** -0.33.
    at_slv = {"ag": 0.256, "F0": 2.363, "Tc_star": 0.346, "SS": 1.337, "CC": 1.49}
    open_project(page, {"declared": {"VN": 50, "use_class": "II", "limit_states": {"SLV": at_slv}}})
    expect(verdict(page)).to_have_text("Incomplete")
    expect(page.locator(".missing")).to_contain_text("Where is the site?")
    expect(page.locator('.matrix [data-subject="declared.subsoil"]')).to_contain_text("(C)")
    assert "site" not in json.loads(downloaded(page, page.get_by_role("button", name="Save")))
