"""Registers, projects with their files, and the zone table, in Chromium."""

import io
import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import openpyxl
from playwright.sync_api import expect

from checker.services.setup import Setup
from checker.services.zones import stored_zones
from checker.web.app import create_app
from checker.web.server import serving
from tests.projects import EXAMPLES
from tests.web.steps import (
    HOTEL,
    choose_files,
    control,
    dialog_button,
    downloaded,
    drop,
    errors,
    events,
    field,
    look,
    open_project,
    shipped,
)


def zone_table(zone):
    return f"COD_ISTAT_COMUNE;COMUNE;ZONA_SISMICA\n66098;Sulmona;{zone}\n".encode()


@contextmanager
def offering(content):
    """The address of a table on a server of the test's own."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.end_headers()
            self.wfile.write(content)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/scaricata.csv"
        server.shutdown()


def test_a_register_is_sorted_filtered_and_entered(visit):
    page = visit()
    drop(page, shipped("register.csv"))
    names = page.locator(".register td.is-name")
    expect(names).to_have_count(4)
    expect(page.locator('.register [data-status="error"]')).to_have_count(1)
    choose_files(
        page,
        page.locator(".register").get_by_role("button", name="Scegli i file"),
        shipped("school/masw.csv"),
    )
    expect(page.locator('.register [data-status="error"]')).to_have_count(0)
    expect(names).to_have_count(4)
    look(page, "register")

    for order in (slice(None), slice(None, None, -1)):
        page.get_by_role("button", name="Progetto", exact=True).click()
        expect(names).to_have_text(["Albergo", "Casa bifamiliare", "Municipio", "Scuola con palestra"][order])
    page.get_by_role("button", name="Non conforme: 1").click()
    expect(names).to_have_text(["Municipio"])
    page.get_by_role("button", name="Apri: Municipio").click()
    expect(page.locator(".headline")).to_have_text("Non conforme Municipio")
    page.get_by_role("button", name="← Registro").click()
    summary = downloaded(page, page.get_by_role("button", name="Scarica il riepilogo"))
    assert len(list(openpyxl.load_workbook(io.BytesIO(summary)).active.values)) == 5


def test_a_project_asks_for_the_files_that_it_names(visit):
    page = visit()
    drop(page, shipped("school/scuola.yaml"))
    expect(page.locator("dialog li")).to_have_text(["masw.csv"])
    choose_files(page, dialog_button(page, "Scegli i file"), shipped("school/masw.csv"))
    expect(control(page, "ground.surveys.0.layers.0.vs_m_s")).not_to_have_value("")
    expect(page.locator(".headline")).to_contain_text("Scuola primaria")


def test_the_zone_table_is_imported_or_downloaded_and_a_bad_one_changes_nothing(visit, monkeypatch):
    with serving(create_app(Setup(), keeps_zones=True)) as address, offering(zone_table(2)) as mock:
        monkeypatch.setenv("NTC_ZONES_URL", mock)
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        page = visit(at=address)
        open_project(page, HOTEL | {"site": {"municipality": "Sulmona"}})
        page.get_by_role("button", name="Zone sismiche").click()
        choose_files(page, dialog_button(page, "Importa"), {"zone.csv": zone_table(1)})
        expect(page.locator(".setting")).to_contain_text("Zona sismica 1")
        choose_files(page, dialog_button(page, "Importa"), {"altro.csv": b"a;b\n1;2\n"})
        expect(page.locator("dialog .error")).to_contain_text("non è la tabella delle zone")
        expect(page.locator("dialog .outcome")).to_contain_text("zone.csv")
        look(page, "zones")
        dialog_button(page, "Scarica la più recente").click()
        expect(page.locator(".setting")).to_contain_text("Zona sismica 2")
    assert stored_zones().table.name == "scaricata.csv"


def test_a_shared_server_does_not_let_its_visitors_change_the_zones(client):
    assert client.get("/page/zones?lang=en").json() == {"table": None, "may_change": False}
    for route in ("zones", "zones/download"):
        assert (
            "whoever starts it"
            in errors(client.put(f"/page/{route}?lang=en&name=z.csv", content=zone_table(1)))[None]
        )
    assert stored_zones() is None


def test_a_soil_column_is_analysed_with_progress_and_its_spectrum_adopted(visit, client):
    folder = EXAMPLES / "site-response"
    files = {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    project = events(client, files)[-1]["answer"]["project"]
    count = len(project["records"]["set"])
    *told, _ = client.post("/page/analysis?lang=it", json=project).text.splitlines()
    assert [json.loads(line)["progress"] for line in told][:count] == [
        [done + 1, count] for done in range(count)
    ]

    page = visit()
    drop(page, files)
    analysis = page.locator(".site-response")
    expect(analysis.locator("table").first.locator("tbody tr")).to_have_count(count)
    expect(analysis.locator(".plot svg")).to_be_visible()
    adopt = analysis.get_by_role("button", name="Adotta lo spettro regolarizzato a SLV")
    adopt.click()
    expect(adopt).to_have_attribute("aria-pressed", "true")
    expect(field(page, "site_response.SLV")).to_contain_text("punti")
    field(page, "soil_column").scroll_into_view_if_needed()
    look(page, "site-response")
