"""The manual's hooks for MkDocs.

`python tools/build_docs.py` rewrites the pages whose generated sections are committed too, so that they can be
read and cited without building the manual.
"""

import sys
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from checker.support.atomic import write_atomically
from tools.manual import COMMITTED, DOCS, filled, language_of
from tools.manual.pairing import with_english_anchors


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """The plugin would take `NAME.md` for the default language, Italian, so it is shown `NAME.en.md` instead."""
    for file in files.documentation_pages():
        if (DOCS / file.src_uri).with_suffix(".it.md").exists() and language_of(file.src_uri) == "en":
            files.remove(file)
            name = file.src_uri.removesuffix(".md") + ".en.md"
            files.append(File(name, config.docs_dir, config.site_dir, config.use_directory_urls))
    return files


def on_pre_page(page: Page, **_: object) -> Page:
    page.file.abs_src_path = str(DOCS / page.file.src_uri.replace(".en.md", ".md"))
    return page


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    name = page.file.src_uri
    if language_of(name) == "it":
        english = (DOCS / name.replace(".it.md", ".md")).read_text("utf-8")
        markdown = with_english_anchors(markdown, english)
    return filled(markdown, language_of(name))


if __name__ == "__main__":
    for name in COMMITTED:
        write_atomically(DOCS / name, filled((DOCS / name).read_text("utf-8"), language_of(name)).encode())
