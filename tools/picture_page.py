"""Takes the picture of the web page, docs/images/web-page.png. Needs Chromium and the `dev` extra.

Run with `python -m tools.picture_page`.
"""

import json

from playwright.sync_api import sync_playwright

from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.shipped import SHIPPED
from checker.web.app import create_app
from checker.web.server import serving
from tools.browser import launch

EXAMPLE = SHIPPED / "examples" / "faulty-submission.json"
PICTURE = SHIPPED / "docs" / "images" / "web-page.png"


def main() -> None:
    with (
        serving(create_app(Setup())) as address,
        sync_playwright() as playwright,
        launch(playwright) as browser,
    ):
        page = browser.new_page(viewport={"width": 1280, "height": 860}, locale="en-GB")
        page.goto(address)
        page.locator(".welcome").get_by_role("button", name=json.loads(EXAMPLE.read_bytes())["name"]).click()
        page.locator(".notice").get_by_role("button", name="Close").click()
        page.wait_for_selector(".finding")
        page.wait_for_selector("[aria-busy=true]", state="detached")
        write_atomically(PICTURE, page.screenshot())


if __name__ == "__main__":
    main()
