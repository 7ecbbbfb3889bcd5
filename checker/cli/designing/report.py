"""`ntc report`."""

from datetime import datetime
from pathlib import Path

import click

from checker.cli import common, output, reading
from checker.cli.common import say
from checker.services.opening import OcrMode
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.text import Language


@click.command(
    "report",
    help=say(
        "Write the dossier of a check (.pdf or .html), or the seismic chapter of a calculation report (.docx), "
        "in Italian unless --lang en is given. FILE is a project or a report, as for check.\n\n"
        "Exit status: 0 when it is written, whatever the verdict; 2 bad input.",
        "Scrive il fascicolo di una verifica (.pdf o .html) o il capitolo «Azione sismica» della relazione di "
        "calcolo (.docx); in italiano, salvo --lang en. FILE è un progetto o una relazione, come per check.\n\n"
        "Codice di uscita: 0 se è stato scritto, qualunque sia l'esito; 2 dati errati.",
    ),
)
@reading.files_argument
@output.option(say("The file to write: .pdf, .html or .docx.", "File da scrivere: .pdf, .html o .docx."))
@click.option(
    "--timestamp",
    type=click.DateTime(["%Y-%m-%d", "%d/%m/%Y", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M:%S%z"]),
    metavar="DATE",
    help=say(
        "The dossier's date of issue, such as 2025-03-31. Without it none is printed.",
        "Data di emissione del fascicolo, ad esempio 31/03/2025. Se manca, non ne compare alcuna.",
    ),
)
@reading.reading_options
@common.setup_options
def command(
    files: tuple[str, ...],
    out: Path,
    timestamp: datetime | None,
    site: int | None,
    ocr: OcrMode,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    from checker.services.dossier import Kind, dossier_of

    kinds: dict[str, Kind | None] = {".pdf": "pdf", ".html": "html", ".htm": "html", ".docx": None}
    dossier = output.kind_of(out, kinds)
    setup = Setup.read(zones, rules)
    project = reading.open_files(files, setup, site, ocr)
    output.protect_inputs(out, project, zones, *files)
    assessment = setup.assess_file(project, lang or "it")
    result = assessment.result
    if dossier:
        content = dossier_of(result, project.attachments, setup, dossier, timestamp)
    else:
        from checker.services.documents import make_chapter

        with project.placing_errors():
            content = make_chapter(assessment, setup)
    write_atomically(out, content)
    output.tell_written(out, result)
    if not dossier and result["verdict"] != "compliant":
        draft = say(
            "The chapter is marked as a draft: see the comments on its title.",
            "Il capitolo è contrassegnato come bozza: vedere i commenti al titolo.",
        )
        click.echo(draft, err=True)
