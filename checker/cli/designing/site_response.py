"""`ntc site-response`."""

import sys
from collections.abc import Mapping
from pathlib import Path

import click

from checker.cli import common, output
from checker.cli.common import say
from checker.inputs.projects.project_file import ProjectFile, read_project
from checker.model.paths import value_at
from checker.outputs.terminal.site_response import print_site_response
from checker.services import site_response as service
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.errors import refusal
from checker.support.text import Language


@click.command(
    "site-response",
    help=say(
        "Run the project's records through its soil column: one-dimensional, equivalent-linear, in total stress.\n\n"
        "Exit status: as for check, on the analysis and its records alone.",
        "Propaga gli accelerogrammi del progetto nella sua colonna di terreno: analisi monodimensionale, lineare "
        "equivalente, in tensioni totali.\n\n"
        "Codice di uscita: come per check, riferito alla sola analisi e ai suoi accelerogrammi.",
    ),
)
@common.project_argument
@click.option(
    "-o",
    "--output",
    "out",
    type=click.Path(path_type=Path),
    metavar="OUT.csv",
    help=say(
        "Write the site's spectrum, to name in site_response.",
        "Scrive lo spettro del sito, da indicare in site_response.",
    ),
)
@click.option(
    "--regularised",
    is_flag=True,
    help=say(
        "Give the regularised spectrum to adopt, not the mean.",
        "Fornisce da adottare lo spettro regolarizzato, non la media.",
    ),
)
@click.option(
    "--plots",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help=say("Write the plots there, as SVG.", "Vi scrive i grafici, in formato SVG."),
)
@common.format_option
@common.setup_options
def command(
    file: str,
    out: Path | None,
    regularised: bool,
    plots: Path | None,
    output_format: str,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> int:
    setup, project, lang = (
        Setup.read(zones, rules),
        read_project(file),
        common.result_language(lang, output_format),
    )
    common.tell_notices(project.notices)
    if out:
        output.kind_of(out, {".csv": "csv"})
        output.protect_inputs(out, project, zones)
    analysis = _analysed(setup, project, lang)
    report = analysis.report(regularised)
    if plots:
        _write_plots(plots, analysis.figures())
    if out:
        _write_spectrum(out, report["site_response"], lang)
    if output_format == "json":
        common.print_json(report)
    else:
        print_site_response(analysis.result | report, analysis.glossary)
    return common.EXIT_BY_VERDICT[report["verdict"]] or (
        common.EXIT_BY_VERDICT["incomplete"] if out and not report["site_response"] else 0
    )


def _analysed(setup: Setup, project: ProjectFile, lang: Language) -> service.Analysis:
    records = value_at(project.data, "records.set")
    progress = click.progressbar(
        length=len(records) if isinstance(records, list) else 0,
        label=say("Analysing", "Analisi"),
        show_pos=True,
        file=sys.stderr,
        hidden=not sys.stderr.isatty(),
    )
    with progress, project.placing_errors():
        return service.analyse(
            project.data, setup, lang, lambda done, _: progress.update(done - progress.pos)
        )


def _write_spectrum(out: Path, spectra: Mapping[str, list[list[float]]], lang: Language) -> None:
    if not spectra:
        message = say(
            "Not written: {}. There is no spectrum fit to adopt.",
            "Non scritto: {}. Non c'è uno spettro adottabile.",
        )
        click.echo(message.format(out), err=True)
    for state, points in spectra.items():
        write_atomically(out, service.spectrum_csv(state, points, lang))
        message = say(
            "Written: {0}. To adopt it, keep it beside the project and add: site_response: {{{1}: {2}}}",
            "Scritto: {0}. Per adottarlo, tenerlo accanto al progetto e aggiungere: site_response: {{{1}: {2}}}",
        )
        click.echo(message.format(out, state, out.name), err=True)


def _write_plots(folder: Path, figures: Mapping[str, str]) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        raise refusal(
            "the folder cannot be created. Choose another.",
            "impossibile creare la cartella. Sceglierne un'altra.",
            file=str(folder),
        ) from None
    for name, figure in figures.items():
        write_atomically(folder / f"{name}.svg", figure.encode())
