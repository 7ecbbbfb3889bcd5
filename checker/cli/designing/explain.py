"""`ntc explain`."""

from pathlib import Path

import click

from checker.cli import common, reading
from checker.cli.common import say
from checker.outputs.terminal.views import print_derivation
from checker.outputs.wording.derivation import derivation, find_value
from checker.outputs.wording.glossary import Glossary
from checker.services.setup import Setup
from checker.support.text import Language


@click.command(
    "explain",
    help=say(
        'Show how a value was reached. VALUE is such as VR, SLV.ag or "use class".',
        'Mostra come è stato ottenuto un valore. VALUE è ad esempio VR, SLV.ag o "classe d\'uso".',
    ),
)
@common.project_argument
@click.argument("value")
@click.option(
    "--expressions",
    is_flag=True,
    help=say(
        "Also show each rule as its file writes it.", "Mostra anche ogni regola come è scritta nel suo file."
    ),
)
@common.format_option
@common.setup_options
def command(
    file: str,
    value: str,
    expressions: bool,
    output_format: str,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    setup = Setup.read(zones, rules)
    result = setup.assess_file(
        reading.open_files([file], setup), common.result_language(lang, output_format)
    ).result
    glossary = Glossary.of(result, setup.rulebook)
    tree = derivation(result, find_value(result, value, glossary), glossary)
    if output_format == "json":
        common.print_json(tree)
    else:
        print_derivation(tree, glossary, expressions)
