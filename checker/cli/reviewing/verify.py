"""`ntc verify`."""

import sys
from pathlib import Path

import click

from checker.cli import common
from checker.cli.common import say
from checker.inputs.projects.project_file import STANDARD_INPUT
from checker.inputs.tables.decoding import read_bytes, read_stream
from checker.services.setup import Setup
from checker.support.text import Language

_EXIT_BY_OUTCOME = {"reproduced": 0, "altered": 1, "other_rules": 3}


@click.command(
    "verify",
    help=say(
        "Run a dossier (PDF or HTML, also inside a .p7m) or a saved JSON result again, and compare.\n\n"
        "Exit status: 0 reproduced, 1 altered, 2 bad input, 3 made with other rules.",
        "Ripete il calcolo di un fascicolo (PDF o HTML, anche in busta .p7m) o di un risultato JSON salvato, e confronta.\n\n"
        "Codice di uscita: 0 riprodotto, 1 alterato, 2 dati errati, 3 prodotto con altre regole.",
    ),
)
@common.project_argument
@click.option(
    "--rules",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help=say("Run it under your own rule files instead.", "Ripete il calcolo con le proprie regole."),
)
@common.format_option
@common.lang_option
def command(file: str, rules: Path | None, output_format: str, lang: Language | None) -> int:
    from checker.services.verification import MAX_BYTES, verify

    name = STANDARD_INPUT if file == "-" else file
    content = (
        read_stream(sys.stdin.buffer, name, MAX_BYTES) if file == "-" else read_bytes(Path(file), MAX_BYTES)
    )
    user_rules = Setup.read(None, rules).rulebook.user_rules
    verification = verify(content, name, common.result_language(lang, output_format), user_rules)
    if output_format == "json":
        common.print_json(verification.to_dict())
    else:
        from checker.outputs.terminal.layout import bullets, console

        out = console()
        out.print(verification.summary, style="bold")
        if verification.differences:
            out.print(bullets(found.describe(verification.lang) for found in verification.differences))
        for note in verification.notes:
            out.print(note)
    return _EXIT_BY_OUTCOME[verification.outcome]
