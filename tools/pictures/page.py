"""Takes the picture of the web page, docs/images/web-page.png. Needs Chromium and the `dev` extra.

Run with `python -m tools.pictures.page`.
"""

from playwright.sync_api import sync_playwright

from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.shipped import SHIPPED
from checker.web.app import create_app
from checker.web.server import serving
from tools.browser import launch

PICTURE = SHIPPED / "docs" / "images" / "web-page.png"


def main() -> None:
    with (
        serving(create_app(Setup())) as address,
        sync_playwright() as playwright,
        launch(playwright) as browser,
    ):
        page = browser.new_page(viewport={"width": 1366, "height": 860}, locale="en-GB")
        page.goto(address)
        page.get_by_role("button", name="Try it on an example report").click()
        page.locator(".notice").get_by_role("button", name="Close").click()
        page.wait_for_selector(".finding")
        page.wait_for_selector("[aria-busy=true]", state="detached")
        write_atomically(PICTURE, page.screenshot())


if __name__ == "__main__":
    main()
