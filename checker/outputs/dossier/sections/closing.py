"""Assumptions, the acts cited, the software's identity, the audit trail and the signatures."""

from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell
from checker.outputs.dossier.writer import Writer
from checker.outputs.wording.glossary import UNVERIFIED_MARK
from checker.outputs.wording.headline import verdict_words
from checker.outputs.wording.runs import plain
from checker.support.json_types import JsonMapping
from checker.support.text import Text

_NOTES = Text("Assumptions and readings", "Ipotesi e interpretazioni")
_ASSUMED = Text("Assumed where the project is silent", "Ipotesi assunte in mancanza di indicazioni")
_READINGS = Text(
    "Readings taken where the law is unclear", "Interpretazioni adottate dove la norma non è univoca"
)
_ACTS = Text("Acts cited", "Normativa citata")
_UNVERIFIED = Text(
    "Citations not checked against the act's text: ", "Riferimenti non riscontrati sul testo dell'atto: "
)
_SOFTWARE = Text("Software and audit trail", "Codice di calcolo e tracciabilità")
_IDENTITY = (
    (
        Text("Program (NTC §10.2)", "Programma (NTC §10.2)"),
        Text("ntc-checker, version {version}", "ntc-checker, versione {version}"),
    ),
    (
        Text("Author and licence", "Autore e licenza"),
        Text(
            "The ntc-checker contributors. Open source under the MIT licence; no user licence is needed.",
            "Gli autori del progetto ntc-checker. Codice aperto con licenza MIT; non occorre una licenza d'uso.",
        ),
    ),
    (
        Text("Reliability", "Affidabilità"),
        Text(
            "The rules are readable files that cite their clauses. The command “ntc selftest” runs the test "
            "cases. It is for the designer to judge whether the program suits the case and the results are acceptable.",
            "Le regole sono file leggibili che citano le rispettive norme. Il comando «ntc selftest» esegue i casi "
            "di prova. Spetta al progettista giudicare l'idoneità del programma e l'accettabilità dei risultati.",
        ),
    ),
)
_DIGESTS = Text("SHA-256 digests", "Impronte SHA-256")
_RESULT, _PROJECT = Text("Result", "Risultato"), Text("Project", "Progetto")
_RULES, _DATA = Text("Rules", "Regole"), Text("Grid and places", "Reticolo e località")
_ZONES = Text("Zone table: {name}", "Tabella delle zone: {name}")
_FILE = Text("File: {name}", "File: {name}")
_OWN_RULES = Text(
    "User's rules, embedded in the result: {names}.", "Regole dell'utente, incluse nel risultato: {names}."
)
_HOW = Text(
    "The project, the files that it names and the result are embedded in this dossier. The command “ntc verify” "
    "runs the check again and says whether data and pages have been altered. This is not a signature: it does "
    "not prove who made the dossier, or when.",
    "Il progetto, i file che richiama e il risultato sono incorporati nel fascicolo. Il comando «ntc verify» "
    "ripete il calcolo e segnala se dati e pagine sono stati alterati. Non è una firma: non prova chi ha "
    "prodotto il fascicolo, né quando.",
)
_SIGNERS = {
    "designer": Text("The designer", "Il progettista"),
    "reviewer": Text("The reviewer", "L'istruttore"),
}
_SIGNED_FOR = Text(
    "The signatures refer to this dossier (program's verdict: {verdict}), whose result has the digest ",
    "Le firme si riferiscono a questo fascicolo (esito del programma: {verdict}), il cui risultato ha impronta ",
)
_PLACE_AND_DATE = Text("Place and date", "Luogo e data")


def signatures(writer: Writer, manifest: JsonMapping) -> Block:
    filing = writer.result["project"].get("filing", {})
    signers = (
        blocks.lines(plain(title(writer.lang), "bold"), filing.get(key, ""))
        for key, title in _SIGNERS.items()
    )
    verdict = verdict_words(writer.result, writer.lang).lower()
    about = plain(_SIGNED_FOR(writer.lang, verdict=verdict)) + plain(manifest["result_sha256"], "mono")
    return blocks.signatures(about, [plain(_PLACE_AND_DATE(writer.lang), "bold"), *signers])


def notes(writer: Writer) -> list[Block]:
    def listed(title: Text, key: str) -> list[Block]:
        messages = dict.fromkeys(note["message"] for note in writer.result[key])
        return blocks.subsection(title(writer.lang), [blocks.bullets(map(writer.prose, messages))])

    return blocks.section(
        _NOTES(writer.lang), listed(_ASSUMED, "assumptions") + listed(_READINGS, "readings")
    )


def acts(writer: Writer) -> list[Block]:
    """Comes after every section that cites."""
    lang, cited = writer.lang, {citation["act"] for citation in writer.cited}
    rows: list[list[Cell]] = [
        [act.short, act.title[lang]] for key, act in writer.glossary.rulebook.acts.items() if key in cited
    ]
    unverified = writer.glossary.citations({**c, "verified": True} for c in writer.cited if not c["verified"])
    note = plain(f"{UNVERIFIED_MARK} {_UNVERIFIED(lang)}", "bold") + plain(f"{unverified}.")
    return blocks.section(
        _ACTS(lang),
        [blocks.table("l1 l2.6", [], rows), blocks.paragraph(note, small=True) if unverified else None],
    )


def software(writer: Writer, manifest: JsonMapping) -> list[Block]:
    lang, provenance = writer.lang, writer.result["provenance"]
    identity = [[title(lang), text(lang, version=provenance["version"])] for title, text in _IDENTITY]
    digests = [
        (_RESULT(lang), manifest["result_sha256"]),
        (_PROJECT(lang), provenance["project_sha256"]),
        (_RULES(lang), provenance["rulebook_sha256"]),
        (_DATA(lang), provenance["data_sha256"]),
    ]
    if zones := provenance.get("zones"):
        digests.append((_ZONES(lang, name=zones["name"]), zones["sha256"]))
    digests += [(_FILE(lang, name=file["name"]), file["sha256"]) for file in manifest["files"]]
    own_rules = ", ".join(sorted(provenance.get("user_rules", ())))
    rows: list[list[Cell]] = [[name, plain(digest, "mono")] for name, digest in digests]
    return blocks.section(
        _SOFTWARE(lang),
        [
            blocks.table("l1 l2.6", [], identity),
            blocks.paragraph(plain(_OWN_RULES(lang, names=own_rules), "bold")) if own_rules else None,
            *blocks.subsection(_DIGESTS(lang), [blocks.table("l1 l2.6", [], rows)]),
            blocks.paragraph(_HOW(lang), small=True),
        ],
    )
