"""Where the project's facts were read, and what was entered instead."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

from checker.model.paths import value_at
from checker.outputs.wording.glossary import Glossary
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text

if TYPE_CHECKING:
    from checker.model.result import Finding

DOCUMENTS = Text("Documents read", "Elaborati esaminati")
NOT_FOUND = Text("Looked for and not found", "Dati cercati e non trovati")
ENTERED = Text("entered by hand, not read", "inserito a mano, non letto")

_PAGE = Text("{file}, p. {page}", "{file}, pag. {page}")
_OCR = {
    "confirmed": Text("read from a picture", "letto da un'immagine"),
    "unconfirmed": Text("read from a picture, not confirmed", "letto da un'immagine, non confermato"),
}
_PAGES = (Text("1 page", "1 pagina"), Text("{count} pages", "{count} pagine"))
_SIGNED = Text("signed envelope, signature not validated", "busta firmata, firma non verificata")
_UNREAD = Text("pages not read: {pages}", "pagine non lette: {pages}")
_SKIPPED = Text("not read: {reason}", "non letto: {reason}")
_LONGEST_QUOTE = 200
SEVERAL_SITES, OLDER_CODE = "reading.sites", "reading.older_code"


class Source(NamedTuple):
    file: str
    about: str
    sha256: str
    """Empty for a file that was passed over."""


def where(place: JsonMapping, lang: Language) -> str:
    """As in "relazione.pdf, p. 12"."""
    file = str(place.get("file", "–"))
    return _PAGE(lang, file=file, page=int(place["page"])) if place.get("page") else file


def quotation(place: JsonMapping, lang: Language) -> str:
    """File, page and the words."""
    words = " ".join(place.get("text", "").split())
    words = words if len(words) <= _LONGEST_QUOTE else words[:_LONGEST_QUOTE] + "…"
    how = f" ({_OCR[place['ocr']](lang)})" if "ocr" in place else ""
    return where(place, lang) + (f": «{words}»" if words else "") + how


def origin(project: JsonMapping, path: str) -> Literal["read", "entered"] | None:
    """None where no document states the fact. A value that none of its places states was entered."""
    places = project.get("evidence", {}).get(path)
    if not places:
        return None
    value = value_at(project, path)
    stated = [place["value"] for place in places if "value" in place]
    is_read = not stated or isinstance(value, list | dict) or value in stated
    return "read" if is_read else "entered"


def documents(project: JsonMapping, lang: Language) -> list[Source]:
    reading, listed = project.get("reading", {}), []
    for document in reading.get("documents", ()):
        count = int(document.get("pages", 0))
        about = (
            _PAGES[count != 1](lang, count=count) if count else "",
            _SIGNED(lang) if document.get("signed") else "",
            _UNREAD(lang, pages=document["unread_pages"]) if document.get("unread_pages") else "",
        )
        listed.append(Source(document["file"], "; ".join(filter(None, about)), document.get("sha256", "")))
    for skipped in reading.get("skipped", ()):
        listed.append(Source(skipped.get("file", "–"), _SKIPPED(lang, reason=skipped.get(lang, "–")), ""))
    return listed


def not_found(project: JsonMapping, glossary: Glossary) -> list[str]:
    """The titles of what was looked for in the documents, and has not been supplied since."""
    paths = project.get("reading", {}).get("not_found", ())
    return list(dict.fromkeys(glossary.fact_title(path) for path in paths if value_at(project, path) is None))


def obstacle(result: JsonMapping) -> Finding | None:
    """The finding that says why the reports' seismic action was not read. What then seems missing is not."""
    stopping = (f for f in result["findings"] if f["rule"] in (SEVERAL_SITES, OLDER_CODE))
    return next((f for f in stopping if f["status"] == "unknown"), None)
