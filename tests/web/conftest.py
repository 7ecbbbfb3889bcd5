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
def browser():
    if not find_chromium():
        reason = "no chromium on PATH; NTC_CHROMIUM may name one"
        (pytest.fail if os.environ.get("NTC_REQUIRE_BROWSER") else pytest.skip)(reason)
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright, launch(playwright) as launched:
        yield launched


@pytest.fixture
def visit(browser, address):
    """Opens the page. A script error, a breach of the security policy or a foreign request fails the test."""
    contexts, faults = [], []

    def open_page(locale="it-IT", width=1366, at=address):
        contexts.append(browser.new_context(locale=locale, viewport={"width": width, "height": 860}))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: at in request.url or faults.append(request.url))
        page.goto(at)
        page.wait_for_selector("#results[aria-busy=false]")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
