"""`ntc report`."""

from datetime import datetime
from pathlib import Path

import click

from checker.cli import common, output
from checker.cli.common import say
from checker.inputs.projects.project_file import read_project
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.text import Language


@click.command(
    "report",
    help=say(
        "Write a project's dossier, as PDF or HTML, in Italian unless --lang en is given.\n\n"
        "Exit status: 0 when it is written, whatever the verdict; 2 bad input.",
        "Scrive il fascicolo di un progetto, in PDF o HTML; in italiano, salvo --lang en.\n\n"
        "Codice di uscita: 0 se è stato scritto, qualunque sia l'esito; 2 dati errati.",
    ),
)
@common.project_argument
@output.option(say("The file to write: .pdf or .html.", "File da scrivere: .pdf o .html."))
@click.option(
    "--timestamp",
    type=click.DateTime(["%Y-%m-%d", "%d/%m/%Y", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M:%S%z"]),
    metavar="DATE",
    help=say(
        "The date of issue to print, such as 2025-03-31. Without it none is printed.",
        "Data di emissione da stampare, ad esempio 31/03/2025. Se manca, non ne compare alcuna.",
    ),
)
@common.setup_options
def command(
    file: str,
    out: Path,
    timestamp: datetime | None,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    from checker.services.dossier import Kind, dossier_of

    kinds: dict[str, Kind] = {".pdf": "pdf", ".html": "html", ".htm": "html"}
    kind = output.kind_of(out, kinds)
    setup, project = Setup.read(zones, rules), read_project(file)
    output.protect_inputs(out, project, zones)
    result = setup.assess_file(project, lang or "it").result
    write_atomically(out, dossier_of(result, project.attachments, setup, kind, timestamp))
    output.tell_written(out, result)
