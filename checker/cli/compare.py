"""`ntc compare`."""

from pathlib import Path

import click

from checker.assessment.compare import compare
from checker.cli import common
from checker.cli.common import say
from checker.inputs.projects.project_file import read_project
from checker.outputs.terminal.views import print_comparison
from checker.outputs.wording.glossary import Glossary
from checker.services.setup import Setup
from checker.support.text import Language


@click.command(
    "compare",
    help=say(
        "Show what differs between the two editions for a project.",
        "Mostra che cosa cambia, per un progetto, tra le due edizioni.",
    ),
)
@common.project_argument
@click.option(
    "--regions",
    is_flag=True,
    help=say(
        "Compare the regions' lists of works instead.", "Confronta invece gli elenchi regionali delle opere."
    ),
)
@common.format_option
@common.setup_options
def command(
    file: str,
    regions: bool,
    output_format: str,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    setup, project = Setup.read(zones, rules), read_project(file)
    lang = common.result_language(lang, output_format)
    with project.placing_errors():
        comparison = compare(project.data, lang, setup.rulebook, setup.zones, regions)
    if output_format == "json":
        common.print_json(comparison)
    else:
        print_comparison(comparison, Glossary(setup.rulebook, lang))
