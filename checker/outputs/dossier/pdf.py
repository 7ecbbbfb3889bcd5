"""A dossier as PDF/A-3b."""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from checker.support.json_types import JsonMapping

_TEMPLATE = Path(__file__).parent / "templates" / "dossier.typ"
# Beyond these blocks, the typesetter is asked whether it has a character.
_DOUBTFUL = re.compile("[^ -\u017f\u0391-\u03a1\u03a3-\u03a9\u03b1-\u03c9\u0410-\u044f–—‘’“”†…€→−√≤≥]")
_MOST_TRIALS = 200


def pdf(document: JsonMapping, embedded: Mapping[str, bytes], timestamp: int) -> bytes:
    """The template is given data only, so nothing that a user wrote is ever read as markup."""
    data = json.dumps(document, ensure_ascii=False)
    try:
        return _compile(data, embedded, timestamp)
    except typst.TypstError:
        # PDF/A refuses a character that no font has; its code is printed instead.
        lacking = _lacking(sorted(set(_DOUBTFUL.findall(data))))
        coded = data.translate({ord(letter): f"[U+{ord(letter):04X}]" for letter in lacking})
        return _compile(coded, embedded, timestamp)


def _lacking(letters: list[str]) -> list[str]:
    """Found by halving. Letters of one script stand together, so a text in Greek takes few trials."""
    lacking, groups = list[str](), [letters]
    for _ in range(_MOST_TRIALS):
        if not groups:
            break
        group = groups.pop(0)
        if _can_set(group):
            continue
        if len(group) == 1:
            lacking += group
        else:
            groups += [group[: len(group) // 2], group[len(group) // 2 :]]
    return lacking + [letter for group in groups for letter in group]


def _can_set(letters: list[str]) -> bool:
    source = (
        b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text *#sys.inputs.text*"
    )
    try:
        typst.compile(
            source, ignore_system_fonts=True, pdf_standards="a-3b", sys_inputs={"text": " ".join(letters)}
        )
    except typst.TypstError:
        return False
    return True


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
