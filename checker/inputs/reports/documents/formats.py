"""Which files may be documents, by their names, and in what format they are, by their first bytes."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from checker.inputs.reports.documents.envelope import is_envelope

HEAD_BYTES = 2048

# What is looked at in a folder or an archive.
REPORT_SUFFIXES = (".pdf", ".docx", ".docm", ".odt", ".rtf", ".doc", ".p7m", ".tsd", ".zip", ".7z", ".rar")
SUFFIXES = (
    *REPORT_SUFFIXES,
    *(".txt", ".md", ".markdown", ".htm", ".html", ".xhtml", ".xlsx", ".xlsm", ".xls", ".ods"),
    *(".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".gif", ".webp"),
)

# What systems and office programs leave behind.
_LITTER = re.compile(r"(?:^|/)(?:__MACOSX/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)", re.IGNORECASE)
_ENVELOPE_SUFFIXES = re.compile(r"(?: ?\(\d+\))?(?:\.p7m|\.tsd)+$", re.IGNORECASE)
_SIGNATURES = (
    ("zip", rb"PK\x03\x04|PK\x05\x06"),
    ("rtf", rb"(?:\xef\xbb\xbf)?\s*\{\\rtf"),
    ("compound", rb"\xd0\xcf\x11\xe0"),
    ("image", rb"\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*|GIF8[79]a|BM....\0\0\0\0|RIFF....WEBP"),
    ("archive", rb"7z\xbc\xaf|Rar!\x1a|\x1f\x8b"),
    ("pdf", rb".{0,1024}?%PDF-\d"),
)


def printable(name: str) -> str:
    """A file's name may hold control characters, or bytes of no encoding."""
    return "".join(letter if letter.isprintable() or letter == "\xa0" else "?" for letter in name)


def is_litter(name: str) -> bool:
    return _LITTER.search(name) is not None


def may_be_document(name: str) -> bool:
    """By its name, with a drawing in an envelope (tavola.dxf.p7m) being none."""
    bare = _ENVELOPE_SUFFIXES.sub("", name)
    return bare.lower().endswith(SUFFIXES) or (bare != name and not re.search(r"\.[a-zA-Z]\w{2,3}$", bare))


def files_under(folder: Path) -> Iterator[Path]:
    for holder, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not is_litter(f"{name}/"))
        yield from (Path(holder, name) for name in sorted(names) if not is_litter(name))


def is_filing(path: Path) -> bool:
    return os.path.isdir(path) and any(may_be_document(file.name) for file in files_under(path))


def binary_format(head: bytes) -> str | None:
    """None for text, and for what is not known."""
    if is_envelope(head):
        return "envelope"
    return next((name for name, signature in _SIGNATURES if re.match(signature, head, re.DOTALL)), None)


def text_format(text: str, name: str) -> str:
    name = name.lower().removesuffix(".p7m")
    if re.match(r"\s*<", text) and re.search(r"<(?:html|body|table|div|p)\b", text[:5000], re.IGNORECASE):
        return "html"
    if name.endswith((".htm", ".html", ".xhtml")):
        return "html"
    if name.endswith((".md", ".markdown")):
        return "markdown"
    return "delimited" if name.endswith((".csv", ".tsv")) else "text"
