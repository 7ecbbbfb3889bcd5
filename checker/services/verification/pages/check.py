"""The two ways of checking a dossier's pages: laying them out again, and reading them."""

from checker.services.dossier import laid_out, typesetter_of
from checker.services.setup import Setup
from checker.services.verification.pages.figures import check_figures
from checker.services.verification.pages.html_pages import compare_html, read_html
from checker.services.verification.pages.report import PageCheck
from checker.services.verification.saved import Saved
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text
from checker.support.version import __version__

_MATCH = Text(
    "The visible pages are those that the embedded data produce.",
    "Le pagine visibili sono quelle prodotte dai dati incorporati.",
)
_MISMATCH = Text(
    "The visible pages are not those that the embedded data produce.",
    "Le pagine visibili non sono quelle prodotte dai dati incorporati.",
)
_READ = Text(
    "The verdict, findings and figures read from the pages are those of the embedded result. The other words "
    "and the plots were not compared.",
    "Il giudizio, gli esiti e i valori letti nelle pagine sono quelli del risultato incorporato. Il resto del "
    "testo e i grafici non sono stati confrontati.",
)
_OTHER_TYPESETTER = Text(
    "The pages were set by {saved}, and this program has {current}.",
    "Le pagine sono state composte con {saved}, mentre qui è presente {current}.",
)
_NO_LAYOUT = Text(
    "This program failed to lay the pages out again ({error}), which is no fault of the file.",
    "Il programma non è riuscito a ricomporre le pagine ({error}); ciò non dipende dal file.",
)
_NEWER = Text(
    "The pages are laid out in a way that this version cannot read. Update the program.",
    "Le pagine sono impaginate in un modo che questa versione non sa leggere. Aggiornare il programma.",
)


def compare_pages(saved: Saved, shown: JsonMapping, setup: Setup, lang: Language) -> PageCheck:
    """For a dossier that this version reproduces. Where they cannot be set as they were, they are read."""
    assert saved.kind != "json"
    try:
        current = typesetter_of(saved.kind)
        embedded = saved.embedded if saved.kind == "html" else {}
        expected = laid_out(shown, setup, saved.kind, saved.manifest, embedded)
    except Exception as error:  # Whatever went wrong here proves nothing against the file.
        obstacle = _NO_LAYOUT(lang, error=type(error).__name__)
    else:
        if saved.kind == "html":
            check = compare_html(saved.content, expected)
        else:
            from checker.services.verification.pages.pdf_pages import compare_pdf

            check = compare_pdf(saved.content, expected, saved.name, lang)
        if check.matches or saved.manifest["typesetter"] == current:
            check.notes.insert(0, (_MATCH if check.matches else _MISMATCH)(lang))
            return check
        obstacle = _OTHER_TYPESETTER(lang, saved=saved.manifest["typesetter"], current=current)
    check = read_pages(saved, shown, lang)
    check.notes.insert(0, obstacle)
    return check


def read_pages(saved: Saved, shown: JsonMapping | None, lang: Language) -> PageCheck:
    """For a dossier of any version. `shown` is its result under the explanation, if that can be had."""
    version = saved.result["provenance"]["version"]
    if saved.kind == "html":
        visible, check = read_html(saved.content)
    else:
        from checker.services.verification.pages.pdf_pages import read_pdf

        footer = f"ntc-checker {version}", saved.manifest["result_sha256"]
        visible, check = read_pdf(saved.content, saved.name, footer, lang)
    figures = check_figures(visible, saved.result, shown)
    check.differences = figures.differences + check.differences
    check.is_complete &= figures.is_complete
    if unfamiliar := figures.unfamiliar + check.unfamiliar:
        if _number(version) > _number(__version__):
            check.is_complete = False
            check.notes.append(_NEWER(lang))
        else:
            check.differences += unfamiliar
    if check.matches is not None:
        check.notes.insert(0, (_READ if check.matches else _MISMATCH)(lang))
    return check


def _number(version: str) -> list[int]:
    return [int(part) for part in version[:40].split(".") if part.isdecimal()]
