"""`ntc check`."""

from pathlib import Path

import click

from checker.cli import common, reading
from checker.cli.common import say
from checker.services.opening import OcrMode
from checker.services.setup import Setup
from checker.support.text import Language


@click.command(
    "check",
    help=say(
        "Check a design. FILE is a report (PDF, Word, .p7m, a ZIP of a filing...) or a project (JSON or YAML); "
        "- is standard input. The facts of a project prevail over those of reports given with it.\n\n"
        "Exit status: 0 compliant, 1 not compliant, 2 bad input, 3 incomplete.",
        "Verifica un progetto. FILE è una relazione (PDF, Word, .p7m, lo ZIP di una pratica...) o un progetto (JSON "
        "o YAML); - è lo standard input. I dati di un progetto prevalgono su quelli delle relazioni indicate con esso.\n\n"
        "Codice di uscita: 0 conforme, 1 non conforme, 2 dati errati, 3 incompleto.",
    ),
)
@reading.files_argument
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
@reading.reading_options
@common.setup_options
def command(
    files: tuple[str, ...],
    output_format: str,
    everything: bool,
    site: int | None,
    ocr: OcrMode,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> int:
    setup = Setup.read(zones, rules)
    project = reading.open_files(files, setup, site, ocr)
    assessment = setup.assess_file(project, common.result_language(lang, output_format))
    result = assessment.result
    if output_format == "json":
        common.print_json(result)
    else:
        from checker.outputs.terminal.result import print_result
        from checker.outputs.wording.glossary import Glossary

        print_result(assessment.as_explained().result, Glossary.of(result, setup.rulebook), everything)
    return common.EXIT_BY_VERDICT[result["verdict"]]
