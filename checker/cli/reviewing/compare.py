"""`ntc compare`."""

from pathlib import Path

import click

from checker.assessment.compare import compare
from checker.cli import common, reading
from checker.cli.common import say
from checker.inputs.projects.project_file import ProjectFile
from checker.outputs.terminal.views import print_comparison
from checker.outputs.wording.glossary import Glossary
from checker.services.opening import OcrMode
from checker.services.setup import Setup
from checker.support.errors import refusal
from checker.support.text import Language


@click.command(
    "compare",
    help=say(
        "Compare a resubmission, NEW, with the earlier FILE: what is resolved, still open and new. Each is a "
        "project, a report, a folder or a dossier.\n\n"
        "With FILE alone, show what differs between the two editions.",
        "Confronta i nuovi elaborati, NEW, con i precedenti, FILE: rilievi risolti, ancora aperti e nuovi. Ciascuno "
        "è un progetto, una relazione, una cartella o un fascicolo.\n\n"
        "Con il solo FILE, mostra che cosa cambia tra le due edizioni.",
    ),
)
@common.project_argument
@click.argument("resubmitted", metavar="[NEW]", required=False)
@click.option(
    "--regions",
    is_flag=True,
    help=say(
        "With one file: compare the regions' lists of works instead.",
        "Con un solo file: confronta invece gli elenchi regionali delle opere.",
    ),
)
@common.format_option
@reading.reading_options
@common.setup_options
def command(
    file: str,
    resubmitted: str | None,
    regions: bool,
    output_format: str,
    site: int | None,
    ocr: OcrMode,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    if regions and resubmitted:
        raise refusal("takes one file, not two.", "si usa con un solo file, non con due.", field="--regions")
    setup, lang = Setup.read(zones, rules), common.result_language(lang, output_format)
    project = _opened(file, setup, site, ocr)
    if resubmitted is None:
        with project.placing_errors():
            comparison = compare(project.data, lang, setup.rulebook, setup.zones, regions)
    else:
        from checker.services.resubmission import resubmission

        old, new = (
            setup.assess_file(each, lang).result for each in (project, _opened(resubmitted, setup, site, ocr))
        )
        comparison = resubmission(old, new, setup)
    if output_format == "json":
        common.print_json(comparison)
    elif resubmitted is None:
        print_comparison(comparison, Glossary(setup.rulebook, lang))
    else:
        from checker.outputs.terminal.resubmission import print_resubmission

        print_resubmission(comparison, lang)


def _opened(file: str, setup: Setup, site: int | None, ocr: OcrMode) -> ProjectFile:
    """Of a dossier only the project is taken: both submissions are judged by the reviewer's rules."""
    from checker.inputs.reports.documents.limits import MAX_FILE_BYTES
    from checker.inputs.tables.decoding import read_bytes
    from checker.services.verification import saved_in

    if Path(file).is_file() and (saved := saved_in(read_bytes(Path(file), MAX_FILE_BYTES), file)):
        return ProjectFile(saved.project, file, {})
    return reading.open_files([file], setup, site, ocr)
