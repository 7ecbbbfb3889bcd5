"""What a user does on the page, and where they look."""

import base64
import json
import os

from playwright.sync_api import expect

from tests.projects import EXAMPLES

TWO_SITES = b"""RELAZIONE DI CALCOLO - NTC 2018

1. Scuola di Verona
Comune di Verona
Latitudine 45,4440 Longitudine 10,9910
Vita nominale VN = 50 anni
Classe d'uso III
Categoria di sottosuolo B
SLV ag = 0,183 g F0 = 2,428 Tc* = 0,281 s

2. Deposito di Sulmona
Comune di Sulmona
Latitudine 42,0482 Longitudine 13,9263
Vita nominale VN = 50 anni
Classe d'uso II
Categoria di sottosuolo C
SLV ag = 0,256 g F0 = 2,363 Tc* = 0,346 s
"""

HOTEL = {
    "name": "Albergo",
    "site": {"lat": 45.444, "lon": 10.991},
    "work": {"uses": ["hotel"], "capacity": 120},
    "ground": {"surveys": [{"vs_eq_m_s": 420, "bedrock_depth_m": "not_reached"}]},
    "topography": {"shape": "flat"},
}


def field(page, path):
    return page.locator(f'[data-path="{path}"]')


def control(page, path):
    return field(page, path).locator("input, select, textarea").first


def value(page, path):
    return page.locator(f'.tile[data-value="{path}"] strong, .figure[data-value="{path}"]')


def verdict(page):
    return page.locator(".headline strong")


def settled(page):
    page.wait_for_selector("#results[aria-busy=false]")


def choose_files(page, button, files):
    with page.expect_file_chooser() as chooser:
        button.click()
    chooser.value.set_files(
        [
            {"name": name, "mimeType": "application/octet-stream", "buffer": data}
            for name, data in files.items()
        ]
    )


def open_project(page, project):
    notice = page.locator(".notice")
    if notice.inner_text():
        notice.get_by_role("button").last.click()
    drop(page, {"p.json": json.dumps(project).encode()})
    expect(notice).to_contain_text("p.json")
    settled(page)


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return download.value.path().read_bytes()


def saved(page):
    return json.loads(downloaded(page, page.get_by_role("button", name="Salva")))


def paste(page, target, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    target.press("ControlOrMeta+v")


def drop(page, files):
    transfer = page.evaluate_handle(
        """(files) => {
            const transfer = new DataTransfer();
            for (const [name, bytes] of files)
                transfer.items.add(new File([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))], name));
            return transfer;
        }""",
        [[name, base64.b64encode(content).decode()] for name, content in files.items()],
    )
    page.dispatch_event("body", "drop", {"dataTransfer": transfer})


def shipped(*names):
    """Examples, as files to drop."""
    return {name.rpartition("/")[2]: (EXAMPLES / name).read_bytes() for name in names}


def dialog_button(page, name):
    return page.locator("dialog").get_by_role("button", name=name)


def finding(page, subject):
    return page.locator(f'.card > .findings > .finding[data-subject="{subject}"]')


def look(page, name):
    """With NTC_SCREENSHOTS naming a folder, leaves a picture of this step there."""
    if folder := os.environ.get("NTC_SCREENSHOTS"):
        page.wait_for_timeout(400)
        page.screenshot(path=f"{folder}/{name}.png")


def events(client, files, route="/page/drop", **parameters):
    """What the page is told when these files are dropped."""
    parts = [("files", pair) for pair in files.items()]
    response = client.post(route, params={"lang": "en"} | parameters, files=parts)
    return [json.loads(line) for line in response.text.splitlines()]


def errors(response, status=422):
    assert response.status_code == status
    return {error["field"]: error["message"] for error in response.json()["errors"]}


def call_up(holder, summary, title):
    """Opens a list of facts that are tucked away, and picks one."""
    holder.get_by_text(summary, exact=True).last.click()
    holder.get_by_role("button", name=title, exact=True).last.click()
