"""Page one: the verdict, the site, the adopted values and what is left to do."""

from collections import Counter

from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell, Runs
from checker.outputs.dossier.sections.action import ELASTIC, site_specific_note
from checker.outputs.dossier.sections.findings import status_of
from checker.outputs.dossier.writer import Writer
from checker.outputs.wording.glossary import MAIN_VALUES, STATE_COLUMNS, VERDICTS, in_reading_order
from checker.outputs.wording.runs import plain, text_of
from checker.support.text import Text, format_number

_MEANINGS = {
    "compliant": Text(
        "The seismic action passes the checks that were made.",
        "L'azione sismica supera le verifiche eseguite.",
    ),
    "non_compliant": Text(
        "The seismic action must be corrected on the points below.",
        "L'azione sismica va corretta nei punti indicati di seguito.",
    ),
    "incomplete": Text(
        "No judgement can be given until the missing facts are supplied.",
        "Non è possibile esprimere un giudizio finché non sono forniti i dati mancanti.",
    ),
}
_COUNTS = {
    "pass": Text("Checks passed: {count}", "Verifiche superate: {count}"),
    "fail": Text("failed: {count}", "non superate: {count}"),
    "unknown": Text("undecided: {count}", "non valutabili: {count}"),
    "warning": Text("warnings: {count}", "avvisi: {count}"),
}
_NOTHING_DECLARED = Text(
    "The project declares no values: the action was derived, and compared with no report.",
    "Il progetto non dichiara valori: l'azione è stata calcolata, senza confronto con una relazione.",
)
_PROVISIONAL = Text(
    "The values are provisional: the missing facts may change them (highest class still possible: {highest}).",
    "I valori sono provvisori: i dati mancanti possono modificarli (classe più alta ancora possibile: {highest}).",
)
_OWN_RULES = Text("User's rules", "Regole dell'utente")
_OWN_RULES_USED = Text(
    "This check used rule files that are not the program's, and that may change any value or finding: {names}.",
    "Questa verifica ha usato file di regole estranei al programma, che possono modificare qualsiasi valore o esito: {names}.",
)
_SITE = Text("Site", "Sito")
_ADOPTED = Text("Adopted values", "Valori adottati")
_TO_DO = Text("To be corrected or supplied", "Da correggere o da fornire")
_TO_NOTE = Text("Warnings", "Avvisi")
_NEEDED = Text("Fact needed", "Da fornire")
_MORE = Text(
    "Points not listed here: {count} (see section 1).",
    "Punti non elencati qui: {count} (si veda il capitolo 1).",
)
_NOTHING_TO_DO = Text("Nothing.", "Nulla.")
_SCOPE = Text("What was checked", "Oggetto e limiti della verifica")
_SCOPE_TEXT = Text(
    "This dossier derives the seismic action from the facts that the project states, and compares it with the "
    "values that it declares. It does not check that those facts are true, nor the structural model, the "
    "analysis, the members or the foundations. It is no substitute for the designer's judgement and "
    "responsibility, nor for the authority's approval.",
    "Il fascicolo ricava l'azione sismica dai dati indicati nel progetto e la confronta con i valori "
    "dichiarati. Non verifica la veridicità di tali dati, né il modello strutturale, l'analisi, gli elementi "
    "resistenti o le fondazioni. Non sostituisce il giudizio e la responsabilità del progettista, né i "
    "provvedimenti dell'autorità competente.",
)

_LINES_FOR_POINTS, _LINES_FOR_FIGURE, _LETTERS_A_LINE = 28, 20, 100
_MOST_RULE_FILES = 6


def summary(writer: Writer) -> list[Block]:
    lang, result = writer.lang, writer.result
    adopted = [
        [writer.title(path), writer.symbol(path), writer.value(path, "bold")]
        for path in (f"values.{name}" for name in MAIN_VALUES)
    ]
    content = [
        _verdict(writer),
        _own_rules(writer),
        blocks.side_by_side(
            blocks.subsection(_SITE(lang), [blocks.table("l1 l1.15", [], _site(writer))]),
            blocks.subsection(_ADOPTED(lang), [blocks.table("l5.4 l1 r1.9", [], adopted)]),
        ),
        _states(writer) if any(state["ag"] for state in result["limit_states"].values()) else None,
        site_specific_note(writer),
        *_points(writer),
        *blocks.subsection(_SCOPE(lang), [blocks.paragraph(_SCOPE_TEXT(lang), small=True)]),
        blocks.NEW_PAGE,
    ]
    return [block for block in content if block]


def _verdict(writer: Writer) -> Block:
    lang, result = writer.lang, writer.result
    counts = Counter(finding["status"] for finding in result["findings"])
    tally = [
        text(lang, count=counts[status])
        for status, text in _COUNTS.items()
        if counts[status] or status == "pass"
    ]
    highest = result["values"]["highest_possible_use_class"]
    text = blocks.lines(
        _MEANINGS[result["verdict"]](lang),
        "" if result["project"].get("declared") else _NOTHING_DECLARED(lang),
        plain(_PROVISIONAL(lang, highest=highest), "bold") if result["values"]["provisional"] else "",
        plain("; ".join(tally) + ".", "dim") if counts else "",
    )
    status = {"compliant": "pass", "non_compliant": "fail"}.get(result["verdict"], "unknown")
    return blocks.banner(status, VERDICTS[result["verdict"]](lang), text)


def _own_rules(writer: Writer) -> Block | None:
    names = sorted(writer.result["provenance"].get("user_rules", ()))
    if not names:
        return None
    shown = ", ".join(names[:_MOST_RULE_FILES]) + (", …" if len(names) > _MOST_RULE_FILES else "")
    return blocks.banner(
        "warning", _OWN_RULES(writer.lang), plain(_OWN_RULES_USED(writer.lang, names=shown), "bold")
    )


def _site(writer: Writer) -> list[list[Runs]]:
    values, hazard = writer.result["values"], writer.result["hazard"]
    rows = []
    if values["municipality"]:
        rows.append([writer.title("municipality"), plain(f"{values['municipality']} ({values['province']})")])
    rows += [
        [writer.title(f"values.{n}"), writer.value(f"values.{n}")] for n in ("region", "island") if values[n]
    ]
    for datum in ("wgs84", "ed50"):
        if hazard[f"lat_{datum}"] is not None:
            lat, lon = (format_number(hazard[f"{axis}_{datum}"], writer.lang, 5) for axis in ("lat", "lon"))
            rows.append([plain(datum.upper()), plain(f"{lat}° N, {lon}° E")])
    paths = ("values.zone", "hazard.method", "values.edition", "project.date")
    rows += [[writer.title(path), writer.value(path)] for path in paths]
    return rows


def _states(writer: Writer) -> Block | None:
    rows: list[list[Cell]] = [
        [plain(state, "bold"), *(writer.glossary.figure(name, members[name]) for name in STATE_COLUMNS)]
        for state, members in writer.result["limit_states"].items()
    ]
    return blocks.table("l1" + " r1" * len(STATE_COLUMNS), ["", *map(writer.heading, STATE_COLUMNS)], rows)


def _points(writer: Writer) -> list[Block | None]:
    """As many as page one holds, the gravest first; then the spectra, if there is still room."""
    lang, result = writer.lang, writer.result
    points = [
        (
            f["status"],
            [status_of(f, lang), writer.prose(f"{f['title']}. ", "bold") + writer.prose(f["message"])],
        )
        for f in in_reading_order(result["findings"])
    ]
    needed = [[plain(_NEEDED(lang), "bold unknown"), writer.prose(q["question"])] for q in result["missing"]]
    to_do = [row for status, row in points if status == "fail"] + needed
    to_do += [row for status, row in points if status == "unknown"]
    warnings = [row for status, row in points if status == "warning"]
    room = (
        _LINES_FOR_POINTS
        - 4 * ("user_rules" in result["provenance"])
        - len(result["project"].get("name", "")) / 50
    )
    shown = 0
    for row in to_do + warnings:
        room -= 1.4 + len(text_of(row[1])) // _LETTERS_A_LINE
        if room < 0 and shown:
            break
        shown += 1
    left_out = len(to_do + warnings) - shown
    drawn = writer.figures.pop("spectra", None) if room >= _LINES_FOR_FIGURE else None
    return [
        *blocks.subsection(
            _TO_DO(lang),
            [blocks.table("l1 l6.2", [], to_do[:shown]) or blocks.paragraph(_NOTHING_TO_DO(lang))],
        ),
        *blocks.subsection(
            _TO_NOTE(lang), [blocks.table("l1 l6.2", [], warnings[: max(0, shown - len(to_do))])]
        ),
        blocks.paragraph(plain(_MORE(lang, count=left_out), "bold"), small=True) if left_out else None,
        blocks.figure(drawn, ELASTIC(lang), 80),
    ]
