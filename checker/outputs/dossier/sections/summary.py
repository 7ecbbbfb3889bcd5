"""Page one: the verdict, the site, the adopted values and what is left to do."""

from __future__ import annotations

from typing import TYPE_CHECKING

from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell, Runs
from checker.outputs.dossier.sections.action import ELASTIC, site_specific_note
from checker.outputs.dossier.sections.findings import remark_of, status_of
from checker.outputs.dossier.writer import Writer
from checker.outputs.wording import remarks
from checker.outputs.wording.glossary import MAIN_VALUES, STATE_COLUMNS, in_reading_order
from checker.outputs.wording.headline import PROGRAMS_VERDICT, REVIEWED_VERDICT, headline
from checker.outputs.wording.runs import plain, text_of
from checker.support.text import Text, format_date, format_number

if TYPE_CHECKING:
    from checker.model.result import Finding

_DECIDED = Text(
    "The program's verdict above stands unchanged. Each decision is given with its reason in section 1.",
    "L'esito del programma, qui sopra, resta invariato. Ogni decisione è riportata con la sua motivazione nel capitolo 1.",
)
_OWN_RULES = Text("User's rules", "Regole dell'utente")
_OWN_RULES_USED = Text(
    "This check used rule files that are not the program's, and that may change any value or finding: {names}.",
    "Questa verifica ha usato file di regole estranei al programma, che possono modificare qualsiasi valore o esito: {names}.",
)
_SITE = Text("Site", "Sito")
_NO_SITE = Text("not stated", "non indicato")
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
_TRANSCRIBED = Text(
    "The rules and the lists of works were transcribed by a language model, from second-hand sources, and no "
    "engineer has reviewed them: check each clause against its act. A citation that could not be checked is marked †.",
    "Regole ed elenchi delle opere sono stati trascritti da un modello linguistico, da fonti di seconda mano, e nessun "
    "ingegnere li ha revisionati: ogni riferimento va riscontrato sull'atto. Il segno † indica quelli non riscontrati.",
)

_COLOURS = {"compliant": "pass", "non_compliant": "fail", "incomplete": "unknown", "computed": "neutral"}
_LINES_FOR_POINTS, _LINES_FOR_FIGURE, _LETTERS_A_LINE = 26, 19, 100
_MOST_RULE_FILES = 6


def summary(writer: Writer) -> list[Block]:
    lang, result = writer.lang, writer.result
    adopted = [
        [writer.title(path), writer.symbol(path), writer.value(path, "bold")]
        for path in (f"values.{name}" for name in MAIN_VALUES)
    ]
    opening = [block for block in (_title_block(writer), *_verdicts(writer), _own_rules(writer)) if block]
    explanation = headline(result, lang).explanation
    taken = sum(1.25 * len(block["rows"]) + 1 if "rows" in block else 4 for block in opening) - 4
    taken += len(result["project"].get("name", "")) / 50 + len(explanation) / _LETTERS_A_LINE
    scope = blocks.lines(_SCOPE_TEXT(lang), _TRANSCRIBED(lang))
    content = [
        *opening,
        blocks.side_by_side(
            blocks.subsection(_SITE(lang), [blocks.table("l1 l1.15", [], _site(writer))]),
            blocks.subsection(_ADOPTED(lang), [blocks.table("l5.4 l1 r1.9", [], adopted)]),
        ),
        _states(writer) if any(state["ag"] for state in result["limit_states"].values()) else None,
        blocks.paragraph(writer.prose(explanation), small=True) if explanation else None,
        site_specific_note(writer),
        *_points(writer, _LINES_FOR_POINTS - taken),
        *blocks.subsection(_SCOPE(lang), [blocks.paragraph(scope, small=True)]),
        blocks.NEW_PAGE,
    ]
    return [block for block in content if block]


def _title_block(writer: Writer) -> Block | None:
    """The file's references, two to a row."""
    filing = writer.result["project"].get("filing", {})
    section = writer.glossary.rulebook.vocabulary.members["filing"]
    cells: list[Cell] = []
    for name, fact in section.members.items():
        if filing.get(name):
            cells += [
                plain(fact.title(writer.lang), "dim"),
                plain(format_date(filing[name], writer.lang), "bold"),
            ]
    cells += [""] * (-len(cells) % 4)
    return blocks.table("l1 l1.7 l1 l1.7", [], (cells[at : at + 4] for at in range(0, len(cells), 4)))


def _verdicts(writer: Writer) -> list[Block]:
    lang, said = writer.lang, headline(writer.result, writer.lang)
    whose = plain(f"{PROGRAMS_VERDICT(lang)}. ", "bold") if said.reviewed_standing else []
    text = blocks.lines(whose + plain(said.meaning), plain(said.provisional, "bold"), said.summary)
    banners = [blocks.banner(_COLOURS[said.standing], said.title, text)]
    if said.reviewed_standing and said.reviewed_title:
        text = plain(f"{REVIEWED_VERDICT(lang)}. ", "bold") + plain(_DECIDED(lang))
        banners.append(blocks.banner(_COLOURS[said.reviewed_standing], said.reviewed_title, text))
    return banners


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
    rows = (
        []
        if writer.result["project"].get("site")
        else [[plain(_SITE(writer.lang)), plain(_NO_SITE(writer.lang))]]
    )
    if values["municipality"]:
        rows.append([writer.title("municipality"), plain(f"{values['municipality']} ({values['province']})")])
    rows += [
        [writer.title(f"values.{n}"), writer.value(f"values.{n}")] for n in ("region", "island") if values[n]
    ]
    for datum in ("wgs84", "ed50"):
        if hazard[f"lat_{datum}"] is not None:
            lat, lon = (format_number(hazard[f"{axis}_{datum}"], writer.lang, 5) for axis in ("lat", "lon"))
            rows.append([plain(datum.upper()), plain(f"{lat}° N, {lon}° E")])
    paths = ("values.zone", *(["hazard.method"] if hazard["table"] else []), "values.edition", "project.date")
    rows += [[writer.title(path), writer.value(path)] for path in paths]
    return rows


def _states(writer: Writer) -> Block | None:
    rows: list[list[Cell]] = [
        [plain(state, "bold"), *(writer.glossary.figure(name, members[name]) for name in STATE_COLUMNS)]
        for state, members in writer.result["limit_states"].items()
    ]
    return blocks.table("l1" + " r1" * len(STATE_COLUMNS), ["", *map(writer.heading, STATE_COLUMNS)], rows)


def _point(writer: Writer, finding: Finding) -> list[Runs]:
    text = writer.prose(f"{remarks.label(finding, writer.glossary)}. ", "bold") + writer.prose(
        finding["message"]
    )
    brief = [remark for remark in remarks.diagnosis(finding, writer.lang) if remark.kind != "matching_site"]
    brief += [remarks.decision(finding["decision"], writer.lang)] if "decision" in finding else []
    for remark in brief:
        text += plain(" ") + remark_of(writer, remark)
    return [status_of(finding, writer.lang), text]


def _points(writer: Writer, room: float) -> list[Block | None]:
    """As many as fit in so many lines, the gravest first; then the spectra, if there is still room."""
    lang, result = writer.lang, writer.result
    raised = [f for f in in_reading_order(result["findings"]) if f["status"] != "pass"]
    points = [(finding["status"], _point(writer, finding)) for finding in raised]
    asked = " ".join(finding["message"] for finding in raised)
    needed = [
        [plain(_NEEDED(lang), "bold unknown"), writer.prose(missing["question"])]
        for missing in result["missing"]
        if missing["question"] not in asked
    ]
    to_do = [row for status, row in points if status == "fail"] + needed
    to_do += [row for status, row in points if status == "unknown"]
    warnings = [row for status, row in points if status == "warning"]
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
