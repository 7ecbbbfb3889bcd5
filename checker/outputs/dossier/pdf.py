"""A dossier as PDF/A-3b."""

import json
import re
from collections.abc import Mapping
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

TYPESETTER = f"typst {version('typst')}"

_TEMPLATE = Path(__file__).parent / "templates" / "dossier.typ"
_BEYOND_THE_FONTS = re.compile(
    "[^ -\u017f\u0391-\u03a1\u03a3-\u03a9\u03b1-\u03c9\u0410-\u044f–—‘’“”†…€→−√≤≥]"
)


def pdf(document: Mapping[str, Any], embedded: Mapping[str, bytes], timestamp: int) -> bytes:
    """The template is given data only, so nothing that a user wrote is ever read as markup."""
    data = json.dumps(document, ensure_ascii=False)
    try:
        return _compile(data, embedded, timestamp)
    except typst.TypstError:
        # PDF/A refuses a character that no font has; its code is printed instead.
        return _compile(_BEYOND_THE_FONTS.sub(lambda m: f"[U+{ord(m[0]):04X}]", data), embedded, timestamp)


def _compile(data: str, embedded: Mapping[str, bytes], timestamp: int) -> bytes:
    types = {
        name: "application/json" if name.endswith(".json") else "application/octet-stream"
        for name in embedded
    }
    files = {
        "main.typ": _TEMPLATE.read_bytes(),
        "document.json": data.encode(),
        "embedded.json": json.dumps(types).encode(),
        **embedded,
    }
    # From memory typst takes only UTF-8 text, and an attachment may be a workbook.
    with TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        return typst.compile(
            str(Path(folder, "main.typ")),
            format="pdf",
            ignore_system_fonts=True,
            pdf_standards="a-3b",
            timestamp=timestamp,
            pdf_tags=False,
        )
