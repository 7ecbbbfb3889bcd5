"""`ntc export`."""

from dataclasses import replace
from pathlib import Path

import click

from checker.cli import common, output
from checker.cli.common import say
from checker.inputs.projects.project_file import read_project
from checker.outputs.wording.glossary import Glossary
from checker.services.exporting import COMPONENTS, LONGEST_STEP_S, UNITS, Kind, export
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.errors import InputError
from checker.support.numbers import parse_number
from checker.support.text import Language

_KINDS: dict[str, Kind] = {".xlsx": "xlsx", ".csv": "csv", ".txt": "txt", ".svg": "svg"}


@click.command(
    "export",
    help=say(
        "Export a project's values and spectra: a workbook (.xlsx), a table (.csv), period-value pairs for an "
        "analysis program (.txt) or a plot (.svg).",
        "Esporta valori e spettri di un progetto: cartella di lavoro (.xlsx), tabella (.csv), coppie "
        "periodo-valore per un programma di calcolo (.txt) o grafico (.svg).",
    ),
)
@common.project_argument
@output.option(say("The file to write.", "File da scrivere."))
@click.option(
    "--state",
    "states",
    multiple=True,
    type=click.Choice(["SLO", "SLD", "SLV", "SLC"], case_sensitive=False),
    help=say("May be repeated [all; SLV for .txt].", "Si può ripetere [tutti; SLV per .txt]."),
)
@click.option(
    "--component",
    type=click.Choice(COMPONENTS, case_sensitive=False),
    help=say(
        "The spectrum [horizontal_elastic; all for .xlsx].", "Spettro [horizontal_elastic; tutti per .xlsx]."
    ),
)
@click.option(
    "--step",
    metavar="S",
    help=say(
        "The period step in s; the corner periods are always added [the result's own periods].",
        "Passo dei periodi in s; i periodi d'angolo sono sempre aggiunti [i periodi del risultato].",
    ),
)
@click.option(
    "--unit",
    type=click.Choice(UNITS, case_sensitive=False),
    default="g",
    help=say("The unit of accelerations [g].", "Unità delle accelerazioni [g]."),
)
@common.setup_options
def command(
    file: str,
    out: Path,
    states: tuple[str, ...],
    component: str | None,
    step: str | None,
    unit: str,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    kind = output.kind_of(out, _KINDS)
    try:
        interval = None if step is None else parse_number(step, LONGEST_STEP_S)
    except InputError as error:
        raise InputError(*(replace(problem, field="--step") for problem in error.problems)) from None
    setup, project = Setup.read(zones, rules), read_project(file)
    output.protect_inputs(out, project, zones)
    assessment = setup.assess_file(project, lang or common.message_language())
    glossary = Glossary.of(assessment.result, setup.rulebook)
    write_atomically(out, export(assessment, glossary, kind, states, component, interval, unit))
    if kind == "txt":
        # The file has no header to say what it holds.
        title, state = glossary.term(component or COMPONENTS[0]).title, states[0] if states else "SLV"
        click.echo(f"{title}, {state} ({'m' if component == 'displacement' else unit}).", err=True)
    output.tell_written(out, assessment.result)
