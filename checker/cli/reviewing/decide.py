"""`ntc decide`."""

import json
from pathlib import Path

import click

from checker.cli import common, reading
from checker.cli.common import say
from checker.outputs.wording.glossary import VERDICTS
from checker.services.deciding import decided, document_with
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.errors import refusal
from checker.support.text import Language


@click.command(
    "decide",
    help=say(
        "Set a finding aside, or uphold a warning, and save the decision in the project.\n\n"
        "SUBJECT is the finding's subject or its end, such as declared.subsoil or SLV.ag. "
        "A JSON project is changed in place; for a report or a YAML project, name a new one with -o.",
        "Supera un esito, o conferma un avviso, e salva la decisione nel progetto.\n\n"
        "SUBJECT è l'oggetto dell'esito o la sua parte finale, ad esempio declared.subsoil o SLV.ag. "
        "Un progetto JSON è modificato sul posto; per una relazione o un progetto YAML indicarne uno nuovo con -o.",
    ),
)
@common.project_argument
@click.argument("subject")
@click.option(
    "--set-aside", "decision", flag_value="set_aside", help=say("Set the finding aside.", "Supera l'esito.")
)
@click.option(
    "--uphold",
    "decision",
    flag_value="uphold",
    help=say("Count it as a failure.", "Lo considera una non conformità."),
)
@click.option(
    "--withdraw",
    "decision",
    flag_value="withdraw",
    help=say("Remove an earlier decision.", "Revoca una decisione presa."),
)
@click.option("--reason", default="", help=say("Why. It is required.", "La motivazione, obbligatoria."))
@click.option(
    "-o",
    "--output",
    "out",
    type=click.Path(path_type=Path),
    metavar="PROJECT",
    help=say("The .json project to write.", "Il progetto .json da scrivere."),
)
@common.setup_options
def command(
    file: str,
    subject: str,
    decision: str | None,
    reason: str,
    out: Path | None,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    if not decision:
        raise refusal(
            "Give --set-aside, --uphold or --withdraw.", "Indicare --set-aside, --uphold o --withdraw."
        )
    if decision != "withdraw" and not reason.strip():
        raise refusal(
            'is required. Write --reason "…".', 'è obbligatoria. Scrivere --reason "…".', field="--reason"
        )
    source, target = Path(file), out or Path(file)
    if target.suffix.lower() != ".json":
        raise refusal(
            "a decision is saved in a JSON project. Name one with -o, such as -o project.json.",
            "una decisione si salva in un progetto JSON. Indicarne uno con -o, ad esempio -o progetto.json.",
            file=str(target),
        )
    in_place = target.exists() and source.exists() and target.samefile(source)
    if target.exists() and not in_place:
        raise refusal(
            "already exists, and would be lost. Decide on that project itself, or choose another name.",
            "esiste già e andrebbe perso. Decidere direttamente su quel progetto, oppure scegliere un altro nome.",
            file=str(target),
        )
    setup, lang = Setup.read(zones, rules), common.message_language()
    project = reading.open_files([file], setup)
    with project.placing_errors():
        result = decided(
            project.data, subject, None if decision == "withdraw" else decision, reason, setup, lang
        )
    saved = document_with(source, result["project"].get("decisions")) if in_place else result["project"]
    write_atomically(target, (json.dumps(saved, ensure_ascii=False, indent=2, default=str) + "\n").encode())
    own, reviewed = (VERDICTS[result[key]](lang).lower() for key in ("verdict", "reviewed_verdict"))
    said = say(
        "Saved in {}.\nThe program's verdict: {}. After review: {}.",
        "Salvata in {}.\nEsito del programma: {}. Dopo l'istruttoria: {}.",
    )
    click.echo(said.format(target, own, reviewed), err=True)
