"""What the commands that take reports share."""

import sys
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

import click

from checker.cli.common import Command, say, tell_notices
from checker.inputs.projects.project_file import ProjectFile
from checker.services.opening import OcrMode, open_project
from checker.services.setup import Setup

files_argument = click.argument("files", metavar="FILE...", nargs=-1, required=True)

site_option = click.option(
    "--site",
    type=click.IntRange(min=1),
    metavar="N",
    help=say(
        "Which site or structure to read, when the reports cover several.",
        "Quale sito o struttura leggere, quando le relazioni ne trattano più d'uno.",
    ),
)

ocr_option = click.option(
    "--ocr",
    type=click.Choice(["auto", "all", "none"], case_sensitive=False),
    default="auto",
    help=say(
        "Which scans and pictures to read: those likely to matter, all, or none.",
        "Quali scansioni e immagini leggere: quelle che sembrano pertinenti, tutte, o nessuna.",
    ),
)


def reading_options(command: Command) -> Command:
    """`--site` and `--ocr`."""
    return site_option(ocr_option(command))


def open_files(
    files: Sequence[str], setup: Setup, site: int | None = None, ocr: OcrMode = "auto"
) -> ProjectFile:
    """With a progress bar while pictures are read. Tells what reading its tables passed over or assumed."""
    bars: list[Any] = []
    with ExitStack() as shown:

        def progress(done: int, total: int) -> None:
            if not bars:
                label = say("Reading scans and pictures", "Lettura di scansioni e immagini")
                bar: Any = click.progressbar(
                    length=total, label=label, show_pos=True, file=sys.stderr, hidden=not sys.stderr.isatty()
                )
                bars.append(shown.enter_context(bar))
            bars[0].update(done - bars[0].pos)

        project = open_project(files, setup.rulebook.vocabulary, site=site, ocr=ocr, progress=progress)
    tell_notices(project.notices)
    return project
