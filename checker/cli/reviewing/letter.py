"""`ntc letter`."""

from pathlib import Path

import click

from checker.cli import common, output, reading
from checker.cli.common import say
from checker.services.opening import OcrMode
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.text import Language

_MOST_TEMPLATE_BYTES = 50_000_000


@click.command(
    "letter",
    help=say(
        "Write the request for corrections as a Word file, in Italian unless --lang en is given. "
        "FILE is a report or a project, as for check.\n\n"
        "Exit status: 0 when it is written, whatever the verdict; 2 bad input.",
        "Scrive la richiesta di integrazioni in un file di Word; in italiano, salvo --lang en. "
        "FILE è una relazione o un progetto, come per check.\n\n"
        "Codice di uscita: 0 se è stata scritta, qualunque sia l'esito; 2 dati errati.",
    ),
)
@reading.files_argument
@output.option(say("The .docx file to write.", "File .docx da scrivere."))
@click.option(
    "--template",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help=say("The office's letterhead, .docx or .dotx.", "La carta intestata dell'ufficio, .docx o .dotx."),
)
@reading.reading_options
@common.setup_options
def command(
    files: tuple[str, ...],
    out: Path,
    template: Path | None,
    site: int | None,
    ocr: OcrMode,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    from checker.inputs.tables.decoding import read_bytes
    from checker.inputs.tables.finding import Content
    from checker.outputs.word.letter import causes
    from checker.services.documents import make_letter

    output.kind_of(out, {".docx": None})
    letterhead = Content(str(template), read_bytes(template, _MOST_TEMPLATE_BYTES)) if template else None
    setup = Setup.read(zones, rules)
    project = reading.open_files(files, setup, site, ocr)
    output.protect_inputs(out, project, zones, template, *files)
    assessment = setup.assess_file(project, lang or "it")
    write_atomically(out, make_letter(assessment, setup, letterhead))
    result = assessment.result
    if result["language"] != common.message_language():
        result = setup.assess_file(project, common.message_language()).result
    output.tell_written(out, result)
    observations, left_out = causes.warnings(result)
    counts = say("Requests: {}. Observations: {}.", "Richieste: {}. Osservazioni: {}.")
    click.echo(counts.format(len(causes.requests(result)), len(observations)), err=True)
    if left_out:
        click.echo(
            say("For you to check, and not in the letter:", "Da controllare, e non riportato nella lettera:"),
            err=True,
        )
    for message in dict.fromkeys(f"- {finding['title']}. {finding['message']}" for finding in left_out):
        click.echo(click.wrap_text(message, 80, subsequent_indent="  "), err=True)
