"""An Italian page and its English one cannot drift apart."""

import re

import pytest

from tests.docs.pages import PAGES, ROOT, blocks_of, commands_in
from tools.manual import MARKED, language_of
from tools.manual.pairing import headings_of, with_english_anchors

FOR_DEVELOPERS = {
    "add-a-region",
    "api",
    "architecture",
    "extending",
    "performance",
    "python",
    "rules",
    "testing",
}
ENGLISH = [page for page in PAGES if language_of(page.name) == "en"]
FOR_USERS = [page for page in ENGLISH if page.parent.name == "docs" and page.stem not in FOR_DEVELOPERS]


def skeleton(page):
    text = page.read_text("utf-8")
    return {
        "headings": [level for level, _ in headings_of(text)],
        "blocks": [(block.language, block.file, list(commands_in(block))) for block in blocks_of(page)],
        "generated": [name for _, name, _ in MARKED.findall(text)],
    }


@pytest.mark.parametrize("english", FOR_USERS, ids=lambda page: page.name)
def test_a_users_page_has_the_same_commands_and_parts_in_italian(english):
    assert skeleton(english.with_suffix(".it.md")) == skeleton(english)


def test_another_option_or_exit_status_is_a_difference(tmp_path):
    lines = (
        "ntc check a.pdf  # exit 1",
        "ntc check a.pdf --all  # exit 1",
        "ntc check a.pdf  # codice di uscita 0",
    )
    skeletons = []
    for line in lines:
        (tmp_path / "page.md").write_text(f"```sh\n{line}\n```\n", "utf-8")
        skeletons.append(skeleton(tmp_path / "page.md"))
    assert skeletons[0] not in skeletons[1:]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_keep_to_the_pages_language(page):
    """As a git host follows them. `mkdocs build --strict` checks the anchors."""
    targets = [page.parent / link for link in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))]
    assert [target for target in targets if not target.exists()] == []
    other = FOR_USERS if language_of(page.name) == "it" else (ROOT / "docs").glob("*.it.md")
    assert set(targets) & set(other) == set()


def test_an_italian_section_also_answers_to_its_english_anchor():
    english, italian = (
        "# A\n\n## The site\n\n## NTC 2008\n",
        "# B\n\n```sh\n# no\n```\n\n## Il sito\n\n## NTC 2008\n",
    )
    assert with_english_anchors(italian, english) == italian.replace(
        "## Il", '<a id="the-site"></a>\n\n## Il'
    )
