"""Fills the generated sections of the manual.

MkDocs calls `on_page_markdown` for every page. `python tools/build_docs.py` rewrites the pages whose
sections are committed too, so that they can be read and cited without building the manual.
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from checker.support.atomic import write_atomically
from tools.manual import COMMITTED, DOCS, filled


def on_page_markdown(markdown: str, **_: object) -> str:
    return filled(markdown)


if __name__ == "__main__":
    for name in COMMITTED:
        write_atomically(DOCS / name, filled((DOCS / name).read_text("utf-8")).encode())
