"""Takes the pictures of the web page, in docs/images. Needs Chromium and the `dev` extra.

Run with `python -m tools.pictures.page`.
"""

from playwright.sync_api import sync_playwright

from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.shipped import SHIPPED
from checker.web.app import create_app
from checker.web.server import serving
from tools.browser import launch

IMAGES = SHIPPED / "docs" / "images"
# The file, and the words of two buttons, by the browser's language.
PICTURES = {
    "en-GB": ("web-page.png", "Try it on an example report", "Close"),
    "it-IT": ("pagina-web.png", "Prova con una relazione di esempio", "Chiudi"),
}


def main() -> None:
    with (
        serving(create_app(Setup())) as address,
        sync_playwright() as playwright,
        launch(playwright) as browser,
    ):
        for locale, (file, example, close) in PICTURES.items():
            page = browser.new_page(viewport={"width": 1366, "height": 860}, locale=locale)
            page.goto(address)
            page.get_by_role("button", name=example).click()
            page.locator(".notice").get_by_role("button", name=close).click()
            page.wait_for_selector(".finding")
            page.wait_for_selector("[aria-busy=true]", state="detached")
            write_atomically(IMAGES / file, page.screenshot())


if __name__ == "__main__":
    main()
