"""The outcome of a verification, in words."""

from collections.abc import Iterator, Mapping

from checker.outputs.wording.glossary import STATUSES
from checker.outputs.wording.headline import verdict_words
from checker.services.setup import Setup
from checker.services.verification.differences import in_judgement, in_values
from checker.support.errors import InputError
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text

REPRODUCED = Text(
    "Reproduced: running the project again gives the saved result (verdict: {verdict}).",
    "Riprodotto: ripetendo il calcolo si ottiene il risultato salvato (esito: {verdict}).",
)
REPRODUCED_TODAY = Text(
    "Reproduced: today's rules give the values saved by version {version} (verdict: {verdict}).",
    "Riprodotto: le regole di oggi danno i valori salvati dalla versione {version} (esito: {verdict}).",
)
ALTERED = Text(
    "Altered: the file is not as the program wrote it.",
    "Alterato: il file non è quello scritto dal programma.",
)
OTHER_RULES = Text(
    "Not reproduced: it was made with other rules or another version.",
    "Non riprodotto: è stato prodotto con altre regole o con un'altra versione.",
)
VERDICT_TODAY = Text("Today's verdict: {verdict}.", "Esito con le regole di oggi: {verdict}.")
SAME_TODAY = Text("Today's values and findings are the same.", "Valori ed esiti di oggi sono gli stessi.")
DIFFERENT_TODAY = Text(
    "Values and findings that differ today: {count}.", "Valori ed esiti che oggi differiscono: {count}."
)
PAGES_UNCHECKED = Text(
    "The visible pages were not compared in full.",
    "Le pagine visibili non sono state confrontate per intero.",
)
OWN_RULES = Text(
    "WARNING: it was made with the user's own rules ({names}), which may change any value or finding.",
    "ATTENZIONE: è stato prodotto con regole proprie dell'utente ({names}), che possono modificare qualsiasi valore o esito.",
)
REFUSED = Text("It cannot be run again: {reason}", "Non è possibile ripetere il calcolo: {reason}")
ENVELOPED = Text(
    "It was taken from a signed envelope (.p7m), whose signature was not validated.",
    "È stato estratto da una busta firmata (.p7m), la cui firma non è stata convalidata.",
)
MORE = Text("Further differences, not listed: {count}.", "Altre differenze non elencate: {count}.")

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
_CHANGED_SINCE = Text(
    "{what}: {saved} in the file, {current} here.", "{what}: {saved} nel file, {current} qui."
)
_SOURCES = {
    "version": Text("Program version", "Versione del programma"),
    "rulebook_sha256": Text("Digest of the rules", "Impronta delle regole"),
    "data_sha256": Text("Digest of grid and places", "Impronta di reticolo e località"),
}
_JUDGED_NOW = Text(
    "Judged differently now: {title} ({before} in the file; {now} today).",
    "Giudicato oggi in modo diverso: {title} (nel file: {before}; oggi: {now}).",
)
_REVIEWED = Text(
    "It records decisions of a reviewer, after which the verdict is: {verdict}. Who made them is not verified.",
    "Riporta decisioni di un istruttore, dopo le quali l'esito è: {verdict}. Non è verificato chi le abbia assunte.",
)
_NO_FINDING = Text("no finding", "nessun rilievo")
_DIGEST_SHOWN = 16


def verdict_of(result: JsonMapping, lang: Language, key: str = "verdict") -> str:
    words = verdict_words(result, lang, key)
    return words[:1].lower() + words[1:]


def on_decisions(result: JsonMapping, lang: Language) -> Iterator[str]:
    if result["project"].get("decisions"):
        yield _REVIEWED(lang, verdict=verdict_of(result, lang, "reviewed_verdict"))


def changed_sources(provenance: JsonMapping, today: Mapping[str, str], lang: Language) -> Iterator[str]:
    for key, now in today.items():
        if provenance[key] != now:
            saved = provenance[key][:_DIGEST_SHOWN]
            yield _CHANGED_SINCE(lang, what=_SOURCES[key](lang), saved=saved, current=now[:_DIGEST_SHOWN])


def judged_differently(
    saved: JsonMapping, current: JsonMapping, setup: Setup, lang: Language
) -> Iterator[str]:
    if not (changed := list(in_judgement(saved, current))):
        return
    worded = current if current["language"] == lang else setup.assess(saved["project"], lang).result
    titles = {(finding["rule"], finding["subject"]): finding["title"] for finding in worded["findings"]}
    for finding, *statuses in changed:
        title = titles.get((finding["rule"], finding["subject"]), finding.get("title", finding["subject"]))
        before, now = (STATUSES.get(status or "", _NO_FINDING)(lang).lower() for status in statuses)
        yield _JUDGED_NOW(lang, title=title, before=before, now=now)


def on_users_files(setup: Setup, result: JsonMapping, lang: Language) -> Iterator[str]:
    if setup.user_rules:
        try:
            shipped = Setup(setup.zones).assess(result["project"], lang).result
        except InputError:
            yield _NEEDS_OWN_RULES(lang)
        else:
            count = len([*in_values(result, shipped), *in_judgement(result, shipped)])
            yield _WITHOUT_OWN_RULES(lang, verdict=verdict_of(shipped, lang), count=count)
    if setup.zones:
        yield _ZONES(lang, name=setup.zones.name)
