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
        "Write a starter project (.json, or .yaml with comments).",
        "Scrive un progetto di partenza (.json, oppure .yaml con commenti).",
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
    write = starter_yaml if file.suffix.lower() in (".yaml", ".yml") else starter_json
    write_atomically(file, write(common.message_language()).encode())
    click.echo(
        say(
            f"Wrote {file}. Edit it, then run: ntc check {file}",
            f"Creato {file}. Modificarlo, poi eseguire: ntc check {file}",
        ),
        err=True,
    )
