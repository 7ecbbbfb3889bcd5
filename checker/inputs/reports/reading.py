"""The documents of a filing in, a project with its evidence out."""

from collections.abc import Sequence
from functools import cache
from itertools import groupby

from checker.assessment.rules import rulebook_with
from checker.inputs.reports.documents import Document
from checker.inputs.reports.language.wording import wording_file
from checker.inputs.reports.project.action import adopt_choices, adopt_numbers, adopt_spectra
from checker.inputs.reports.project.agreement import Filing, adopt_undisputed
from checker.inputs.reports.project.draft import Draft
from checker.inputs.reports.project.ground import adopt_ground, adopt_topography
from checker.inputs.reports.project.heading import (
    adopt_date,
    adopt_edition,
    adopt_type,
    adopt_use,
    older_code,
)
from checker.inputs.reports.project.parts import Part, only, parts_of, soften_annexes
from checker.inputs.reports.project.settling.blocks import confirm
from checker.inputs.reports.project.settling.code_values import code_values
from checker.inputs.reports.project.settling.meanings import settled_labels
from checker.inputs.reports.project.settling.units import in_project_units
from checker.inputs.reports.project.site import adopt_site, drop_doubtful_municipality
from checker.inputs.reports.project.structure import adopt_coefficients, adopt_structure
from checker.inputs.reports.project.titled import adopt_titled
from checker.inputs.reports.statements.collecting import source_of
from checker.model.conforming.conform import NotConforming, conform
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonObject
from checker.support.text import Text

_CHOICES = ("use_class", "VN", "subsoil", "topography", "vs_eq", "VR")
_NOTHING_DECLARED = Text(
    "no seismic action is declared: neither the hazard of a limit state nor the choices of class and ground were found.",
    "non è dichiarata alcuna azione sismica: mancano sia i parametri di uno stato limite sia le scelte di classe e sottosuolo.",
)
_IF_UNREAD = Text(
    "Some pages are scans or pictures, and were not read ({unread}). Install the ocr extra, or give a version with text.",
    "Alcune pagine sono scansioni o immagini non lette ({unread}). Installare l'extra ocr, o fornire una versione con il testo.",
)
_IF_ALL_READ = Text(
    "Give the report that holds the seismic chapter.",
    "Indicare la relazione che contiene il capitolo sull'azione sismica.",
)


def read_project(
    documents: Sequence[Document], vocabulary: Fact | None = None, *, site: int | None = None
) -> JsonObject:
    """`site` chooses, from 1, among several sites or structures. Refuses documents that declare no seismic action."""
    vocabulary = vocabulary or rulebook_with().vocabulary
    sources = [source_of(document) for document in documents]
    older = older_code(Filing(sources))
    for source in sources:
        source.statements = settled_labels(source.statements)
    parts = [] if older else parts_of(sources, vocabulary)
    if site is not None and not 1 <= site <= max(len(parts), 1):
        raise _no_such_site(site, parts)
    for source in () if parts else sources:
        soften_annexes(source)
    filing = Filing(only(sources, parts, parts[site - 1] if site else None) if parts else sources)

    draft = Draft()
    adopt_date(draft, filing)
    adopt_site(draft, filing)
    adopt_use(draft, filing, vocabulary)
    reading: JsonObject = {"documents": [_listed(document) for document in documents]}
    if older:
        draft.adopt("reading.older_code", [older])
    else:
        _adopt_action(draft, filing)
        adopt_titled(draft, filing, vocabulary)
        if not parts and not _declares_an_action(draft):
            raise _no_action(documents)
    if parts:
        reading |= _listed_parts(parts, site)
    _drop_invalid(draft, vocabulary)
    # What was set aside on purpose was not looked for.
    sought = [] if older or (parts and not site) else wording_file("descriptions")["sought"]
    reading["not_found"] = [paths[0] for paths in sought if not any(map(draft.has, paths))]
    project = draft.project()
    return project | {"reading": reading | project.get("reading", {})}


def _adopt_action(draft: Draft, filing: Filing) -> None:
    place = draft.section("site")
    hazard = cache(lambda state: code_values(state, {}, place) if place else {})
    for source in filing.sources:
        source.statements = in_project_units(source.statements, hazard)
        confirm(source.statements)
    adopt_edition(draft, filing)
    aside = adopt_numbers(draft, filing)
    adopt_choices(draft, filing)
    drop_doubtful_municipality(draft)
    adopt_type(draft, filing)
    adopt_spectra(draft, filing, aside)
    adopt_ground(draft, filing)
    adopt_topography(draft, filing)
    adopt_structure(draft, filing)
    adopt_coefficients(draft, filing, aside)
    adopt_undisputed(draft, "options.interpolation", filing.groups(filing.all("interpolation")))


def _declares_an_action(draft: Draft) -> bool:
    has_hazard = any(path.endswith((".ag", ".F0", ".amax", ".kh", ".TC")) for path in draft.facts)
    choices = [name for name in _CHOICES if draft.has(f"declared.{name}")]
    return has_hazard or (len(choices) > 1 and bool({"subsoil", "topography"} & set(choices)))


def _drop_invalid(draft: Draft, vocabulary: Fact) -> None:
    """A fact that the vocabulary refuses was misread, or is unknown to the user's own rules."""
    for _ in range(3):
        try:
            conform(draft.project(), vocabulary)
            return
        except NotConforming as error:
            for field in (problem.field or "" for problem in error.problems):
                for path in [
                    one
                    for one in draft.facts
                    if f"{field}.".startswith(f"{one}.") or one.startswith(f"{field}.")
                ]:
                    draft.drop(path)


def _page_ranges(pages: Sequence[int]) -> str:
    runs = [
        [page for _, page in run]
        for _, run in groupby(enumerate(sorted(pages)), lambda pair: pair[1] - pair[0])
    ]
    text = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:40])
    return text + ", …" if len(runs) > 40 else text


def _listed(document: Document) -> JsonObject:
    entry = {
        "file": document.name,
        "sha256": document.sha256,
        "pages": len(document.pages),
        "signed": document.signed,
    }
    return entry | ({"unread_pages": _page_ranges(document.unread_pages)} if document.unread_pages else {})


def _listed_parts(parts: Sequence[Part], chosen: int | None) -> JsonObject:
    names = "; ".join(f"{number}. {one.name}" for number, one in enumerate(parts, 1))
    sites = [{"name": one.name, "file": one.opening.document.name, "page": one.opening.page} for one in parts]
    return {"sites": sites, "site_names": names[:1000]} | ({"chosen_site": chosen} if chosen else {})


def _no_action(documents: Sequence[Document]) -> InputError:
    unread = "; ".join(
        f"{one.name}: {_page_ranges(one.unread_pages)}" for one in documents if one.unread_pages
    )
    en, it = _NOTHING_DECLARED
    remedy_en, remedy_it = _IF_UNREAD if unread else _IF_ALL_READ
    return refusal(
        f"{en} {remedy_en.format(unread=unread)}",
        f"{it} {remedy_it.format(unread=unread)}",
        file=", ".join(one.name for one in documents[:5]) or None,
    )


def _no_such_site(site: int, parts: Sequence[Part]) -> InputError:
    count = max(len(parts), 1)
    return refusal(
        f"there is no site or structure number {site} in these documents. Give a number from 1 to {count}.",
        f"non esiste un sito o una struttura numero {site} in questi elaborati. Indicare un numero da 1 a {count}.",
        field="site",
    )
