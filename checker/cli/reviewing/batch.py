"""`ntc batch`."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path

import click

from checker.cli import common, reading
from checker.cli.common import say
from checker.inputs.batch_sources import Sources, file_of
from checker.outputs.summary.files import summary_format, write_summary
from checker.outputs.summary.rows import OUTCOMES, SummaryRows
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.headline import TITLES, standing
from checker.services.batch import Batch, Outcome, refuse_to_overwrite
from checker.services.opening import OcrMode
from checker.services.setup import Setup
from checker.support.text import Language


@click.command(
    "batch",
    help=say(
        "Check many projects and write a summary.\n\n"
        "Each PATH is a folder of JSON and YAML projects, one project, a JSON Lines file, or a CSV or xlsx "
        "register with a project a row (`ntc init register.xlsx` writes a template). It may also be a report, or a folder of "
        "reports, or of filings with a subfolder or ZIP each.\n\n"
        "Exit status: 1 if any is not compliant; else 3 if any is incomplete or in error; else 0. "
        "2 if the batch cannot run.",
        "Verifica più progetti e scrive un riepilogo.\n\n"
        "Ogni PATH è una cartella di progetti JSON e YAML, un progetto, un file JSON Lines, o un registro CSV "
        "o xlsx con un progetto per riga (`ntc init registro.xlsx` crea un modello). Può anche essere una relazione, o una "
        "cartella di relazioni, o di pratiche con una sottocartella o uno ZIP ciascuna.\n\n"
        "Codice di uscita: 1 se uno è non conforme; altrimenti 3 se uno è incompleto o errato; altrimenti 0. "
        "2 se l'elaborazione non è possibile.",
    ),
)
@click.argument(
    "paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False)
)
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(path_type=Path),
    metavar="OUT",
    help=say("The summary: .xlsx, .csv or .jsonl.", "Il riepilogo: .xlsx, .csv o .jsonl."),
)
@click.option(
    "--keep",
    multiple=True,
    metavar="COLUMN",
    help=say(
        "A register's column to copy to the summary unread. May be repeated.",
        "Colonna del registro da riportare tale e quale nel riepilogo. Ripetibile.",
    ),
)
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help=say(
        "Most processes to use (default: one a core).", "Numero massimo di processi (di norma uno per core)."
    ),
)
@click.option(
    "--reports",
    is_flag=True,
    help=say(
        "Read reports even in a folder that holds projects, and take text files and workbooks for reports.",
        "Legge le relazioni anche in una cartella con progetti, e tratta come relazioni file di testo e fogli di calcolo.",
    ),
)
@reading.ocr_option
@common.setup_options
def command(
    paths: tuple[Path, ...],
    output: Path,
    keep: tuple[str, ...],
    jobs: int | None,
    reports: bool,
    ocr: OcrMode,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> int:
    lang = common.result_language(lang, summary_format(output))
    refuse_to_overwrite(output, [*map(file_of, paths), *filter(None, [zones])])
    setup = Setup.read(zones, rules)
    sources = Sources(paths, setup.rulebook.vocabulary, keep, reports, output)
    common.tell_notices(sources.notices)
    rows = SummaryRows(Glossary(setup.rulebook, lang), sources.own_columns)
    verdicts: Counter[str] = Counter()
    batch = Batch(setup, lang, output if output.exists() else None, ocr)
    with closing(batch.outcomes(sources, jobs)) as outcomes:
        write_summary(output, _tallied(outcomes, sources.count, verdicts), sources.count, rows, lang)
    names = OUTCOMES | (TITLES if verdicts["computed"] else {})
    tally = ", ".join(f"{say(*name).lower()} {verdicts[verdict]}" for verdict, name in names.items())
    click.echo(
        say(
            f"Wrote {output}.\nProjects: {verdicts.total()} ({tally}).",
            f"Creato {output}.\nProgetti: {verdicts.total()} ({tally}).",
        ),
        err=True,
    )
    if verdicts["non_compliant"]:
        return common.EXIT_BY_VERDICT["non_compliant"]
    return common.EXIT_BY_VERDICT[
        "incomplete" if verdicts["incomplete"] or verdicts["error"] else "compliant"
    ]


def _tallied(outcomes: Iterable[Outcome], count: int, verdicts: Counter[str]) -> Iterator[Outcome]:
    with click.progressbar(
        outcomes,
        length=count,
        label=say("Checking", "Verifica"),
        show_pos=True,
        file=sys.stderr,
        hidden=not sys.stderr.isatty(),
    ) as progress:
        for outcome in progress:
            verdicts[standing(outcome)] += 1
            yield outcome
