"""A result on the terminal."""

from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.text import Text as Styled

from checker.outputs.terminal.findings import print_decisions, print_findings, print_notes, print_questions
from checker.outputs.terminal.layout import COLOURS, bullets, console, grid, heading, print_figures
from checker.outputs.wording import matrix, remarks, sources
from checker.outputs.wording.glossary import (
    MAIN_VALUES,
    STATE_COLUMNS,
    UNVERIFIED,
    UNVERIFIED_MARK,
    Glossary,
    deciding_citations,
)
from checker.outputs.wording.headline import ON_TRUST, PROGRAMS_VERDICT, REVIEWED_VERDICT, TITLES, headline
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text

_ASSUMED = Text("Assumed", "Ipotesi assunte")
_READINGS = Text("Readings of the law", "Interpretazioni adottate")


def print_result(result: JsonMapping, glossary: Glossary, everything: bool = False) -> None:
    """Give it the result as explained, so that the required values are those of the findings."""
    out, lang, values = console(), glossary.lang, result["values"]
    _print_headline(out, result, glossary)
    if (unread := sources.obstacle(result)) and unread["rule"] == sources.SEVERAL_SITES and not everything:
        print_findings(out, {**result, "findings": [unread]}, glossary, everything)
        return
    out.print()
    flags = [name for name in ("site_response_required", "vertical_required") if values[name]]
    print_values(out, result, glossary, [f"values.{name}" for name in (*MAIN_VALUES, *flags)])
    _print_matrix(out, result, glossary)
    for topic, title in glossary.topics.items():
        prefix = f"topics.{topic}."
        paths = [
            s["value"]
            for s in result["trace"]
            if s["value"].startswith(prefix) and not isinstance(s["result"], list)
        ]
        if paths:
            heading(out, title)
            print_values(out, result, glossary, paths)
    print_findings(out, result, glossary, everything)
    _print_on_trust(out, result, glossary)
    print_decisions(out, result, glossary)
    print_questions(out, result, glossary)
    _print_documents(out, result["project"], glossary)
    print_notes(out, _ASSUMED(lang), result["assumptions"])
    if everything:
        print_notes(out, _READINGS(lang), result["readings"])
    shown = [
        s
        for s in result["trace"]
        if s["value"].startswith(("topics.", *(f"values.{n}" for n in MAIN_VALUES)))
    ]
    if any(
        not citation["verified"] for item in (*shown, *result["findings"]) for citation in item["citations"]
    ):
        out.print(f"\n{UNVERIFIED_MARK} {UNVERIFIED(lang)}", style="dim")


def _print_headline(out: Console, result: JsonMapping, glossary: Glossary) -> None:
    lang, said = glossary.lang, headline(result, glossary.lang)
    first = badge(said.standing, lang)
    out.print(Styled.assemble(first, " ", (result["project"].get("name", ""), "bold")))
    out.print(said.summary)
    if said.reviewed_standing:
        out.print(Styled.assemble(f"{PROGRAMS_VERDICT(lang)}: ", first))
        out.print(Styled.assemble(f"{REVIEWED_VERDICT(lang)}: ", badge(said.reviewed_standing, lang)))
    out.print(" · ".join(_setting(result, glossary)))
    if said.explanation:
        out.print(said.explanation)
    if said.provisional:
        out.print(said.provisional, style="yellow")


def badge(standing: str, lang: Language) -> Styled:
    return Styled(f" {TITLES[standing](lang).upper()} ", f"bold reverse {COLOURS[standing]}")


def _setting(result: JsonMapping, glossary: Glossary) -> Iterable[str]:
    values = result["values"]
    yield glossary.figure("edition", values["edition"])
    if values["municipality"]:
        yield f"{values['municipality']} ({values['province']})"
    method = result["hazard"]["method"] if result["hazard"]["table"] else None
    for path, value in (("region", values["region"]), ("hazard.method", method)):
        if value:
            yield glossary.figure(path, value)
    for name in ("zone", "zone_suggested_by_ag"):
        if values[name]:
            yield f"{glossary.term(name).title}: {values[name]}"


def print_values(out: Console, result: JsonMapping, glossary: Glossary, paths: Sequence[str]) -> None:
    steps = {step["value"]: step for step in result["trace"]}
    table = grid("", "", "", "")
    for path in paths:
        term, step = glossary.term(path), steps.get(path)
        figure = glossary.figure(path, step["result"] if step else None, with_unit=True)
        clauses = glossary.citations(deciding_citations(step, steps)) if step else ""
        table.add_row(glossary.title(path), term.plain_symbol, Styled(figure, "bold"), Styled(clauses, "dim"))
    out.print(table)


def print_states(out: Console, result: JsonMapping, glossary: Glossary) -> None:
    terms = [glossary.term(name) for name in STATE_COLUMNS]
    rows = [
        [Styled(state, "bold"), *(Styled(glossary.figure(name, members[name])) for name in STATE_COLUMNS)]
        for state, members in result["limit_states"].items()
    ]
    out.print()
    print_figures(out, ["", *(f"{term.plain_symbol}\n{term.unit}" for term in terms)], rows, right_from=1)


def _print_matrix(out: Console, result: JsonMapping, glossary: Glossary) -> None:
    """With no value declared by limit state, the required ones alone."""
    lang, compared = glossary.lang, matrix.matrix(result, glossary, STATE_COLUMNS)
    if all(entry.declared == matrix.NOTHING for line in compared.by_state for entry in line.entries):
        print_states(out, result, glossary)
        return
    sides = matrix.SHORT_DECLARED(lang), matrix.SHORT_REQUIRED(lang)
    headers = (text for state in compared.states for text in (f"{state}\n{sides[0]}", f"\n{sides[1]}"))
    rows = []
    for line in compared.by_state:
        cells = (
            cell
            for entry in line.entries
            for cell in (
                Styled(f" {entry.marked}", COLOURS.get(entry.status or "", "dim")),
                Styled(entry.required),
            )
        )
        rows.append([Styled(line.term.plain_symbol, "bold"), Styled(line.term.unit, "dim"), *cells])
    heading(out, matrix.TITLE(lang))
    print_figures(out, ["", "", *headers], rows, right_from=2)
    if key := compared._replace(general=[]).key(lang):
        out.print(key, style="dim")


def _print_on_trust(out: Console, result: JsonMapping, glossary: Glossary) -> None:
    if trusted := remarks.names_of_facts(result["coverage"]["unverified"], glossary):
        out.print(Styled.assemble("\n", (f"{ON_TRUST(glossary.lang)}: ", "bold"), f"{trusted}."))


def _print_documents(out: Console, project: JsonMapping, glossary: Glossary) -> None:
    if documents := sources.documents(project, glossary.lang):
        heading(out, sources.DOCUMENTS(glossary.lang))
        out.print(bullets(f"{d.file} ({d.about})" if d.about else d.file for d in documents))
    if absent := sources.not_found(project, glossary):
        out.print(f"{sources.NOT_FOUND(glossary.lang)}: {', '.join(absent)}.", style="dim")
