"""`ntc read`."""

import json
from pathlib import Path

import click

from checker.cli import common, reading
from checker.cli.common import say
from checker.inputs.reports.documents.formats import may_be_document
from checker.services.opening import OcrMode
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.errors import refusal
from checker.support.text import Language


@click.command(
    "read",
    help=say(
        "Read reports, and print the project that they state as JSON.\n\n"
        "Each FILE is a PDF, Word, ODT, RTF, text, HTML, workbook or image file, signed (.p7m) or not, or a ZIP "
        "or folder of them.\n\nExit status: 2 if they cannot be read or declare no seismic action.",
        "Legge le relazioni e stampa in JSON il progetto che descrivono.\n\n"
        "Ogni FILE è un PDF, un file Word, ODT, RTF, di testo o HTML, un foglio di calcolo o un'immagine, anche "
        "firmato (.p7m), oppure uno ZIP o una cartella che li contiene.\n\n"
        "Codice di uscita: 2 se sono illeggibili o non dichiarano un'azione sismica.",
    ),
)
@reading.files_argument
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="PROJECT",
    help=say(
        "Write the project to this .json or .yaml file.", "Scrive il progetto in questo file .json o .yaml."
    ),
)
@reading.reading_options
@common.lang_option
@common.rules_option
def command(
    files: tuple[str, ...],
    output: Path | None,
    site: int | None,
    ocr: OcrMode,
    lang: Language | None,
    rules: Path | None,
) -> int:
    if output:
        _refuse_to_replace_a_document(output, files)
    project = reading.open_files(files, Setup.read(None, rules), site, ocr).data
    _tell_if_unread(project.get("reading"))
    if output and output.suffix.lower() in (".yaml", ".yml"):
        import yaml

        text = yaml.safe_dump(
            json.loads(json.dumps(project)), allow_unicode=True, sort_keys=False, default_flow_style=None
        )
    else:
        text = json.dumps(project, ensure_ascii=False, allow_nan=False, indent=2) + "\n"
    if output is None:
        click.echo(text, nl=False)
        return 0
    write_atomically(output, text.encode())
    click.echo(say(f"Wrote {output}.", f"Creato {output}."), err=True)
    return 0


def _tell_if_unread(reading: object) -> None:
    if not isinstance(reading, dict):
        return
    if reading.get("site_names") and not reading.get("chosen_site"):
        message = say(
            "No seismic action was read: there are several sites or structures. Choose one with --site: {}.",
            "L'azione sismica non è stata letta: vi sono più siti o strutture. Sceglierne uno con --site: {}.",
        ).format(reading["site_names"])
    elif reading.get("older_code"):
        message = say(
            "No seismic action was read: the report follows an earlier code ({}).",
            "L'azione sismica non è stata letta: la relazione segue una norma previgente ({}).",
        ).format(reading["older_code"])
    else:
        return
    click.echo(click.wrap_text(message, 80), err=True)


def _refuse_to_replace_a_document(output: Path, files: tuple[str, ...]) -> None:
    is_input = output.exists() and any(Path(file).exists() and output.samefile(file) for file in files)
    if is_input or (output.exists() and may_be_document(output.name)):
        raise refusal(
            "would be overwritten by the project. Give the project a name of its own, such as project.json.",
            "verrebbe sovrascritto dal progetto. Dare al progetto un nome proprio, ad esempio progetto.json.",
            file=str(output),
        )
