"""`ntc check`."""

from pathlib import Path

import click

from checker.cli import common
from checker.cli.common import say
from checker.inputs.projects.project_file import read_project
from checker.services.setup import Setup
from checker.support.text import Language


@click.command(
    "check",
    help=say(
        "Check a project. FILE is JSON or YAML; - is standard input.\n\n"
        "Exit status: 0 compliant, 1 not compliant, 2 bad input, 3 incomplete.",
        "Verifica un progetto. FILE è JSON o YAML; - è lo standard input.\n\n"
        "Codice di uscita: 0 conforme, 1 non conforme, 2 dati errati, 3 incompleto.",
    ),
)
@common.project_argument
@common.format_option
@click.option(
    "--all",
    "everything",
    is_flag=True,
    help=say(
        "Show every finding in full, and the readings.",
        "Mostra tutti gli esiti per esteso e le interpretazioni.",
    ),
)
@common.setup_options
def command(
    file: str,
    output_format: str,
    everything: bool,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> int:
    setup = Setup.read(zones, rules)
    result = setup.assess_file(read_project(file), common.result_language(lang, output_format)).result
    if output_format == "json":
        common.print_json(result)
    else:
        from checker.outputs.terminal.result import print_result
        from checker.outputs.wording.glossary import Glossary

        print_result(result, Glossary.of(result, setup.rulebook), everything)
    return common.EXIT_BY_VERDICT[result["verdict"]]
