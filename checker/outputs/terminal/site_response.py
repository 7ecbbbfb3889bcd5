"""A site response analysis on the terminal."""

from rich.console import Console
from rich.text import Text as Styled

from checker.outputs.terminal.findings import print_findings, print_questions
from checker.outputs.terminal.layout import bullets, console, grid, heading
from checker.outputs.terminal.result import badge, print_values
from checker.outputs.wording.glossary import UNVERIFIED, UNVERIFIED_MARK, Glossary
from checker.outputs.wording.site_response import METHOD, TOPIC, Table, layer_table, record_table, value_paths
from checker.seismic.spectra import Tabulated
from checker.support.json_types import JsonMapping
from checker.support.text import Text, format_number

_SPECTRA = Text("Spectra (g)", "Spettri (g)")
_CURVES = ("rock_mean", "column_spectrum", "column_regularised", "column_simplified", "column_designers")
_PERIODS = (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4)


def print_site_response(result: JsonMapping, glossary: Glossary) -> None:
    """`result` holds only the findings and questions that concern the analysis and its records."""
    out, lang = console(), glossary.lang
    out.print(Styled.assemble(badge(result["verdict"], lang), " ", (glossary.topics[TOPIC], "bold")))
    out.print(METHOD(lang))
    for table in (layer_table(result, glossary), record_table(result, glossary)):
        _print_table(out, table)
    out.print()
    print_values(out, result, glossary, value_paths(result))
    if result["topics"][TOPIC].get("surface_mean"):
        heading(out, _SPECTRA(lang))
        _print_table(out, _ordinates(result, glossary), gap=False)
    print_findings(out, result, glossary, everything=True)
    print_questions(out, result, glossary)
    notes = [note for note in result["assumptions"] if note["fact"].startswith((TOPIC, "records."))]
    notes += (
        note for note in result["readings"] if note["rule"] in ("column_water_table", "column_spectrum")
    )
    if notes:
        out.print()
        out.print(bullets(note["message"] for note in notes), style="dim")
    steps = [step for step in result["trace"] if step["value"] in value_paths(result)]
    if any(not cited["verified"] for item in (*steps, *result["findings"]) for cited in item["citations"]):
        out.print(f"\n{UNVERIFIED_MARK} {UNVERIFIED(lang)}", style="dim")


def _ordinates(result: JsonMapping, glossary: Glossary) -> Table:
    lang, found = glossary.lang, result["topics"][TOPIC]
    curves = {key: Tabulated(found[key]) for key in _CURVES if found.get(key)}

    def ordinate(curve: Tabulated, period: float) -> str:
        return (
            format_number(curve.at(period), lang, 3)
            if curve.given[0][0] <= period <= curve.given[-1][0]
            else "–"
        )

    rows = [
        [format_number(period, lang, 2), *(ordinate(each, period) for each in curves.values())]
        for period in _PERIODS
    ]
    return Table(["T (s)", *(glossary.term(key).title for key in curves)], rows)


def _print_table(out: Console, table: Table, gap: bool = True) -> None:
    if table.rows:
        laid_out = grid(*table.header, right_from=1)
        for row in table.rows:
            laid_out.add_row(*row)
        if gap:
            out.print()
        out.print(laid_out)
