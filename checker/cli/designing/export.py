"""`ntc export`."""

from dataclasses import replace
from pathlib import Path

import click

from checker.assessment.rules import limit_states
from checker.cli import common, output, reading
from checker.cli.common import say
from checker.model.limit_states import USUAL_STATE
from checker.outputs.wording.glossary import Glossary
from checker.services.exporting import COMPONENTS, LONGEST_STEP_S, UNITS, Kind, export, export_name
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
@output.option(
    say(
        "The file to write; or a folder, for one file a limit state, named for component and state.",
        "File da scrivere; oppure una cartella, per un file per stato limite, con componente e stato nel nome.",
    )
)
@click.option(
    "--as",
    "suffix",
    type=click.Choice(list(_KINDS.values()), case_sensitive=False),
    default="txt",
    help=say(
        "The kind of the files written into a folder [txt].", "Tipo dei file scritti in una cartella [txt]."
    ),
)
@click.option(
    "--state",
    "states",
    multiple=True,
    type=click.Choice(limit_states(), case_sensitive=False),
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
    suffix: Kind,
    states: tuple[str, ...],
    component: str | None,
    step: str | None,
    unit: str,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    is_folder = out.is_dir() and out.suffix.lower() not in _KINDS
    kind = suffix if is_folder else output.kind_of(out, _KINDS)
    try:
        interval = None if step is None else parse_number(step, LONGEST_STEP_S)
    except InputError as error:
        raise InputError(*(replace(problem, field="--step") for problem in error.problems)) from None
    setup = Setup.read(zones, rules)
    project = reading.open_files([file], setup)
    assessment = setup.assess_file(project, lang or common.message_language())
    glossary = Glossary.of(assessment.result, setup.rulebook)
    wanted = {out: states}
    if is_folder:
        stem = "" if file == "-" else Path(file).stem
        each = [(state,) for state in states or setup.rulebook.limit_states] if kind == "txt" else [states]
        wanted = {out / export_name(stem, kind, own, component, glossary.lang, unit): own for own in each}
    contents = {
        path: export(assessment, glossary, kind, own, component, interval, unit)
        for path, own in wanted.items()
    }
    for path in contents:
        output.protect_inputs(path, project, zones, file)
    for path, content in contents.items():
        write_atomically(path, content)
        if kind == "txt" and not is_folder:
            # The file has no header to say what it holds.
            title, state = (
                glossary.term(component or COMPONENTS[0]).title,
                states[0] if states else USUAL_STATE,
            )
            click.echo(f"{title}, {state} ({'m' if component == 'displacement' else unit}).", err=True)
        output.tell_written(path, assessment.result)
