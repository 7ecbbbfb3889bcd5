"""`ntc init`."""

from pathlib import Path

import click

from checker.cli import common
from checker.cli.common import say
from checker.outputs.starter import starter_json, starter_yaml
from checker.support.atomic import write_atomically
from checker.support.errors import refusal
from checker.support.text import Language


@click.command(
    "init",
    help=say(
        "Write a starter project (.json, or .yaml with comments) or a register for `ntc batch` (.xlsx, .csv).",
        "Scrive un progetto di partenza (.json, o .yaml con commenti) o un registro per `ntc batch` (.xlsx, .csv).",
    ),
)
@click.argument("file", type=click.Path(path_type=Path), default="project.json")
@click.option(
    "--force", is_flag=True, help=say("Replace the file if it exists.", "Sostituisce il file se esiste.")
)
@common.lang_option
def command(file: Path, force: bool, lang: Language | None) -> None:
    if file.exists() and not force:
        raise refusal(
            "already exists. Choose another name, or add --force.",
            "esiste già. Scegliere un altro nome, o aggiungere --force.",
            file=str(file),
        )
    kind, lang = file.suffix.lower(), common.message_language()
    if kind in (".csv", ".xlsx"):
        write_atomically(file, _register(kind, lang))
        then = f"ntc batch {file} -o {say('summary', 'riepilogo')}{kind}"
    else:
        write = starter_yaml if kind in (".yaml", ".yml") else starter_json
        write_atomically(file, write(lang).encode())
        then = f"ntc check {file}"
    click.echo(
        say(
            f"Wrote {file}. Edit it, then run: {then}",
            f"Creato {file}. Modificarlo, poi eseguire: {then}",
        ),
        err=True,
    )


def _register(kind: str, lang: Language) -> bytes:
    from checker.assessment.rules import rulebook_with
    from checker.inputs.registers.columns import Headings
    from checker.model.paths import dotted
    from checker.outputs.register_template import register_csv, register_workbook

    headings = Headings(rulebook_with().vocabulary)
    catalogue = {dotted(keys): (headings.title(keys, lang), fact) for keys, fact in headings.facts.items()}
    return register_csv(catalogue, lang) if kind == ".csv" else register_workbook(catalogue, lang)
