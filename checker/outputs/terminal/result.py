"""A result on the terminal."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from rich.console import Console
from rich.padding import Padding
from rich.text import Text as Styled

from checker.outputs.terminal.layout import COLOURS, console, grid, heading
from checker.outputs.wording.glossary import (
    MAIN_VALUES,
    STATE_COLUMNS,
    STATUSES,
    UNVERIFIED,
    UNVERIFIED_MARK,
    VERDICTS,
    Glossary,
    consequences_of,
    deciding_citations,
    in_reading_order,
)
from checker.support.text import Text

Result = Mapping[str, Any]

_PROVISIONAL = Text(
    "The values are provisional: the missing facts may change them (highest class still possible: {highest}).",
    "I valori sono provvisori: i dati mancanti possono modificarli (classe più alta ancora possibile: {highest}).",
)
_FINDINGS = Text("Findings", "Esiti delle verifiche")
_PASSED = Text("{count} passed", "{count} superate")
_ONE_PASSED = Text("1 passed", "1 superata")
_CAUSE = Text("Likely cause: ", "Causa probabile: ")
_FOLLOWS = Text("Consequences: ", "Conseguenze: ")
_QUESTIONS = Text("Facts needed", "Dati da fornire")
_ASSUMED = Text("Assumed", "Ipotesi assunte")
_READINGS = Text("Readings of the law", "Interpretazioni adottate")
_MOST_NAMED = 12


def print_result(result: Result, glossary: Glossary, everything: bool = False) -> None:
    out, lang, values = console(), glossary.lang, result["values"]
    verdict = result["verdict"]
    name = result["project"].get("name", "")
    out.print(
        Styled.assemble(
            (f" {VERDICTS[verdict](lang).upper()} ", f"bold reverse {COLOURS[verdict]}"), " ", (name, "bold")
        )
    )
    out.print(" · ".join(_setting(result, glossary)))
    if values["provisional"]:
        out.print(_PROVISIONAL(lang, highest=values["highest_possible_use_class"]), style="yellow")
    out.print()
    flags = [name for name in ("site_response_required", "vertical_required") if values[name]]
    print_values(out, result, glossary, [f"values.{name}" for name in (*MAIN_VALUES, *flags)])
    print_states(out, result, glossary)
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
    print_findings(out, result["findings"], glossary, everything)
    print_questions(out, result, glossary)
    _print_notes(out, _ASSUMED(lang), result["assumptions"])
    if everything:
        _print_notes(out, _READINGS(lang), result["readings"])
    shown = [
        s
        for s in result["trace"]
        if s["value"].startswith(("topics.", *(f"values.{n}" for n in MAIN_VALUES)))
    ]
    if any(
        not citation["verified"] for item in (*shown, *result["findings"]) for citation in item["citations"]
    ):
        out.print(f"\n{UNVERIFIED_MARK} {UNVERIFIED(lang)}", style="dim")


def _setting(result: Result, glossary: Glossary) -> Iterable[str]:
    values = result["values"]
    yield glossary.figure("edition", values["edition"])
    if values["municipality"]:
        yield f"{values['municipality']} ({values['province']})"
    for path, value in (("region", values["region"]), ("hazard.method", result["hazard"]["method"])):
        if value:
            yield glossary.figure(path, value)
    for name in ("zone", "zone_suggested_by_ag"):
        if values[name]:
            yield f"{glossary.term(name).title}: {values[name]}"


def print_values(out: Console, result: Result, glossary: Glossary, paths: Sequence[str]) -> None:
    steps = {step["value"]: step for step in result["trace"]}
    table = grid("", "", "", "")
    for path in paths:
        term, step = glossary.term(path), steps.get(path)
        figure = glossary.figure(path, step["result"] if step else None, with_unit=True)
        clauses = glossary.citations(deciding_citations(step, steps)) if step else ""
        table.add_row(glossary.title(path), term.plain_symbol, Styled(figure, "bold"), Styled(clauses, "dim"))
    out.print(table)


def print_states(out: Console, result: Result, glossary: Glossary) -> None:
    terms = [glossary.term(name) for name in STATE_COLUMNS]
    table = grid("", *(f"{term.plain_symbol}\n{term.unit}" for term in terms), right_from=1)
    table.padding = (0, 0, 0, 1)
    for state, members in result["limit_states"].items():
        table.add_row(
            Styled(state, "bold"), *(glossary.figure(name, members[name]) for name in STATE_COLUMNS)
        )
    out.print()
    out.print(table)


def print_findings(out: Console, findings: Sequence[Result], glossary: Glossary, everything: bool) -> None:
    lang, ordered = glossary.lang, in_reading_order(findings)
    if not ordered:
        return
    heading(out, _FINDINGS(lang))
    table = grid("", "")
    table.columns[0].no_wrap = True
    passed = [] if everything else [finding for finding in ordered if finding["status"] == "pass"]
    for finding in ordered[: len(ordered) - len(passed)]:
        text = Styled.assemble((f"{finding['title']}. ", "bold"), finding["message"])
        if "likely_cause" in finding:
            text.append(f"\n{_CAUSE(lang)}", "bold").append(finding["likely_cause"])
        if consequences := consequences_of(finding, findings):
            named = [f"\n  {f['title']}. {f['message']}" for f in consequences] if everything else None
            text.append(f"\n{_FOLLOWS(lang)}", "bold").append(
                "".join(named) if named else _names(consequences, glossary)
            )
        text.append(f"\n{glossary.citations(finding['citations'])}", "dim")
        table.add_row(Styled(STATUSES[finding["status"]](lang), f"bold {COLOURS[finding['status']]}"), text)
    if passed:
        count = (_ONE_PASSED if len(passed) == 1 else _PASSED)(lang, count=len(passed))
        table.add_row(Styled(count, "bold green"), _names(passed, glossary))
    out.print(table)


def _names(findings: Sequence[Result], glossary: Glossary) -> str:
    def name(finding: Result) -> str:
        # Only the action's own numbers are known by symbol: T1, the period, would read as a category.
        if not finding["subject"].startswith("declared."):
            return str(finding["title"])
        symbol, item = glossary.fact(finding["subject"]).plain_symbol, finding["title"].rpartition(" (")[2]
        return (
            f"{symbol} ({item}" if symbol and finding["title"].endswith(")") else symbol or finding["title"]
        )

    names = [name(finding) for finding in findings]
    return ", ".join(names[:_MOST_NAMED]) + (
        f" (+{len(names) - _MOST_NAMED})" if len(names) > _MOST_NAMED else ""
    )


def print_questions(out: Console, result: Result, glossary: Glossary) -> None:
    if result["missing"]:
        heading(out, _QUESTIONS(glossary.lang))
    for question in result["missing"]:
        fact = glossary.rulebook.vocabulary.find(question["fact"])
        answers = ["true", "false"] if fact and fact.type == "boolean" else list(fact.choices) if fact else []
        hint = f" [{', '.join(answers)}]" if 1 < len(answers) <= _MOST_NAMED else ""
        out.print(
            Padding(
                Styled.assemble((question["fact"], "bold cyan"), "  ", question["question"], (hint, "dim")),
                (0, 0, 0, 2),
            )
        )


def _print_notes(out: Console, title: str, notes: Sequence[Result]) -> None:
    if notes:
        heading(out, title)
        out.print(" ".join(dict.fromkeys(note["message"] for note in notes)), style="dim")
