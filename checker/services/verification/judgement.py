"""Reproduced, altered, or made with other rules."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from checker.model.zones import ZoneRow, ZoneTable
from checker.outputs.wording.glossary import VERDICTS
from checker.outputs.wording.runs import printable
from checker.services.setup import Setup
from checker.services.verification.differences import Difference, contradictions, in_everything, in_outcome
from checker.services.verification.pages import PageCheck, check_pages
from checker.services.verification.saved import open_saved
from checker.support.digest import data_digest
from checker.support.errors import InputError
from checker.support.text import Language, Text
from checker.support.version import __version__

Outcome = Literal["reproduced", "altered", "other_rules"]
Result = Mapping[str, Any]

_REPRODUCED = Text(
    "Reproduced: running the project again gives the saved result (verdict: {verdict}).",
    "Riprodotto: ripetendo il calcolo si ottiene il risultato salvato (esito: {verdict}).",
)
_ALTERED = Text(
    "Altered: the file is not as the program wrote it.",
    "Alterato: il file non è quello scritto dal programma.",
)
_OTHER_RULES = Text(
    "Made with other rules or another version, so it cannot be reproduced exactly.",
    "Prodotto con altre regole o con un'altra versione: non è riproducibile esattamente.",
)
_SAME_TODAY = Text("Today's values and findings are the same.", "Valori ed esiti di oggi sono gli stessi.")
_DIFFERENT_TODAY = Text(
    "Values and findings that differ today: {count}.", "Valori ed esiti che oggi differiscono: {count}."
)
_PAGES_UNCHECKED = Text(
    "The visible pages were not compared.", "Le pagine visibili non sono state confrontate."
)
_OWN_RULES = Text(
    "WARNING: it was made with the user's own rules ({names}), which may change any value or finding.",
    "ATTENZIONE: è stato prodotto con regole proprie dell'utente ({names}), che possono modificare qualsiasi valore o esito.",
)
_WITHOUT_OWN_RULES = Text(
    "With the program's rules alone the verdict is: {verdict}. Values and findings that differ: {count}.",
    "Con le sole regole del programma l'esito è: {verdict}. Valori ed esiti che differiscono: {count}.",
)
_NEEDS_OWN_RULES = Text(
    "The program's rules alone do not accept this project.",
    "Le sole regole del programma non accettano questo progetto.",
)
_ZONES = Text(
    "The seismic zone rests on rows of the user's table {name}, which are taken as saved.",
    "La zona sismica si basa su righe della tabella dell'utente {name}, assunte come salvate.",
)
_REFUSED = Text("It cannot be run again: {reason}", "Non è possibile ripetere il calcolo: {reason}")
_CHANGED_SINCE = Text(
    "{what}: {saved} in the file, {current} here.", "{what}: {saved} nel file, {current} qui."
)
_SOURCES = {
    "version": Text("Program version", "Versione del programma"),
    "rulebook_sha256": Text("Digest of the rules", "Impronta delle regole"),
    "data_sha256": Text("Digest of grid and places", "Impronta di reticolo e località"),
}
_MORE = Text("Further differences, not listed: {count}.", "Altre differenze non elencate: {count}.")
_MOST_LISTED, _DIGEST_SHOWN = 100, 16


@dataclass(frozen=True)
class Verification:
    outcome: Outcome
    summary: str
    differences: list[Difference]
    notes: list[str]
    pages_match: bool | None
    """None for a saved result, and where the pages could not be compared."""
    user_rules: list[str]
    lang: Language

    def to_dict(self) -> dict[str, Any]:
        return {
            "outcome": self.outcome,
            "summary": self.summary,
            "differences": [d._asdict() | {"message": d.describe(self.lang)} for d in self.differences],
            "notes": self.notes,
            "pages_match": self.pages_match,
            "user_rules": self.user_rules,
        }


def verify(
    content: bytes, name: str, lang: Language, user_rules: Mapping[str, str] | None = None
) -> Verification:
    """`content` is a PDF or HTML dossier, or a JSON result. Anything else raises `InputError`.

    It is run again with the user rules that it embeds, unless others are given.
    """
    saved = open_saved(content, name)
    result, provenance = saved.result, saved.result["provenance"]
    embedded_rules = provenance.get("user_rules", {})
    setup = Setup(_zone_table(provenance.get("zones")), user_rules or embedded_rules)
    sources = {"version": __version__, "rulebook_sha256": "?", "data_sha256": data_digest()}
    current, notes = None, []
    try:
        sources["rulebook_sha256"] = setup.rulebook.sha256
        current = setup.assess(result["project"], result["language"]).result
    except InputError as error:
        notes.append(_REFUSED(lang, reason=error.describe(lang)))
    changes = [
        _CHANGED_SINCE(
            lang, what=_SOURCES[key](lang), saved=provenance[key][:_DIGEST_SHOWN], current=now[:_DIGEST_SHOWN]
        )
        for key, now in sources.items()
        if provenance[key] != now
    ]

    proofs, today, pages = list(contradictions(saved)), [], PageCheck(None)
    if changes:
        today = list(in_outcome(result, current)) if current else []
    else:
        rerun = list(in_everything(result, current)) if current else [Difference("project", "{…}", None)]
        # An edited fact is the cause of whatever else differs, so it comes first.
        proofs = sorted(rerun + proofs, key=lambda difference: not difference.path.startswith("project."))
        if saved.manifest:
            pages = check_pages(saved, saved.manifest, setup, name, lang)
    proofs += pages.differences
    by_path: dict[str, Difference] = {}
    for difference in proofs + today:
        by_path.setdefault(difference.path, difference)
    differences = list(by_path.values())

    outcome: Outcome = (
        "altered" if proofs else "other_rules" if changes or pages.other_typesetter else "reproduced"
    )
    summary = [_headline(outcome, result, len(today) if current else None, lang)]
    if saved.manifest and pages.matches is None:
        summary.append(_PAGES_UNCHECKED(lang))
    if embedded_rules:
        summary.append(_OWN_RULES(lang, names=", ".join(sorted(embedded_rules))))
    if len(differences) > _MOST_LISTED:
        notes.insert(0, _MORE(lang, count=len(differences) - _MOST_LISTED))
    notes += [*changes, *pages.notes, *_on_users_files(setup, result, lang)]
    return Verification(
        outcome,
        printable(" ".join(summary)),
        differences[:_MOST_LISTED],
        [printable(note) for note in notes],
        pages.matches,
        sorted(embedded_rules),
        lang,
    )


def _headline(outcome: Outcome, result: Result, differing: int | None, lang: Language) -> str:
    if outcome == "reproduced":
        return _REPRODUCED(lang, verdict=VERDICTS[result["verdict"]](lang).lower())
    if outcome == "altered":
        return _ALTERED(lang)
    if differing is None:
        return _OTHER_RULES(lang)
    return (
        f"{_OTHER_RULES(lang)} {_DIFFERENT_TODAY(lang, count=differing) if differing else _SAME_TODAY(lang)}"
    )


def _zone_table(source: Result | None) -> ZoneTable | None:
    if source is None:
        return None
    rows = (ZoneRow(row["istat_code"], row["municipality"], tuple(row["zones"])) for row in source["rows"])
    return ZoneTable(source["name"], source["sha256"], {row.istat_code: row for row in rows})


def _on_users_files(setup: Setup, result: Result, lang: Language) -> Iterator[str]:
    if setup.user_rules:
        try:
            shipped = Setup(setup.zones).assess(result["project"], lang).result
        except InputError:
            yield _NEEDS_OWN_RULES(lang)
        else:
            verdict, count = (
                VERDICTS[shipped["verdict"]](lang).lower(),
                len(list(in_outcome(result, shipped))),
            )
            yield _WITHOUT_OWN_RULES(lang, verdict=verdict, count=count)
    if setup.zones:
        yield _ZONES(lang, name=setup.zones.name)
