"""What a user does on the page, and where they look."""

import json

from playwright.sync_api import expect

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
    choose_files(
        page, page.locator(".top .actions > button").nth(1), {"p.json": json.dumps(project).encode()}
    )
    expect(page.locator(".notice")).to_contain_text("p.json")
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


def drop(page, name, content):
    transfer = page.evaluate_handle(
        """([name, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([Uint8Array.from(bytes, (letter) => letter.charCodeAt(0))], name));
            return transfer;
        }""",
        [name, content.decode("latin-1")],
    )
    page.dispatch_event("body", "drop", {"dataTransfer": transfer})


def call_up(holder, summary, title):
    """Opens a list of facts that are tucked away, and picks one."""
    holder.get_by_text(summary, exact=True).last.click()
    holder.get_by_role("button", name=title, exact=True).last.click()
