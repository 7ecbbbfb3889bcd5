import os

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

from checker.services.setup import Setup
from checker.web.app import create_app
from checker.web.server import serving
from tools.browser import find_chromium, launch

PATIENCE_MS = 20_000


@pytest.fixture(scope="module")
def address():
    with serving(create_app(Setup())) as started:
        yield started


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, timeout=60, trust_env=False) as opened:
        yield opened


@pytest.fixture(scope="module")
def tab():
    """One for a whole module, since starting one costs more than most tests. Its `faults` gather as it is used."""
    if not find_chromium():
        reason = "no chromium on PATH; NTC_CHROMIUM may name one"
        (pytest.fail if os.environ.get("NTC_REQUIRE_BROWSER") else pytest.skip)(reason)
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright, launch(playwright) as browser:
        page = browser.new_page(locale="it-IT")
        page.set_default_timeout(PATIENCE_MS)
        faults = []
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        yield page, faults


@pytest.fixture
def visit(tab, address):
    """Opens an empty page. A script error fails the test, as does a breach of the policy, such as a foreign request."""
    page, faults = tab
    faults.clear()

    def open_page(lang=None, width=1366, at=address):
        page.set_viewport_size({"width": width, "height": 860})
        page.goto(f"{at}/?lang={lang}" if lang else at)
        page.wait_for_selector("#results[aria-busy=false]", state="attached")
        return page

    yield open_page
    page.evaluate("sessionStorage.clear(); localStorage.clear(); Storage.prototype.setItem = () => {}; 0")
    assert not faults
