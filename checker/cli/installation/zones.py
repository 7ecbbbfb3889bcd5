"""`ntc zones`."""

from pathlib import Path

import click

from checker.cli import common
from checker.cli.common import say
from checker.inputs.zones import store
from checker.services import zones as service
from checker.support.text import Language, format_date

# Italy has had about 7,900 municipalities since 2019, and more before.
_FEWEST_IN_A_NATIONAL_TABLE = 7_500


@click.group(
    "zones",
    help=say(
        "Keep the national table of seismic zones for later checks.",
        "Conserva la tabella nazionale delle zone sismiche per le verifiche successive.",
    ),
)
def command() -> None:
    pass


@command.command(
    "import",
    help=say(
        "Validate the Civil Protection Department's table (CSV or a workbook) and keep it.",
        "Controlla la tabella del Dipartimento della protezione civile (CSV o foglio di calcolo) e la conserva.",
    ),
)
@click.argument("file", metavar="FILE", type=click.Path(path_type=Path, readable=False))
@common.lang_option
def import_(file: Path, lang: Language | None) -> None:
    _describe(service.import_zones(file))


@command.command(
    help=say(
        "Download the table from the Civil Protection Department and keep it.",
        "Scarica la tabella dal Dipartimento della protezione civile e la conserva.",
    )
)
@click.option(
    "--url",
    metavar="URL",
    help=say(
        "Another address of the table, or of a page that links to it (or set NTC_ZONES_URL).",
        "Un altro indirizzo della tabella, o di una pagina che vi rimanda (o impostare NTC_ZONES_URL).",
    ),
)
@common.lang_option
def update(url: str | None, lang: Language | None) -> None:
    _describe(service.update_zones(url))


@command.command(help=say("Show which table is kept.", "Mostra quale tabella è conservata."))
@common.lang_option
def show(lang: Language | None) -> None:
    _describe(service.stored_zones())


@command.command(help=say("Delete the kept table.", "Elimina la tabella conservata."))
@common.lang_option
def remove(lang: Language | None) -> None:
    service.remove_zones()
    _describe(None)


def _describe(stored: store.Stored | None) -> None:
    if stored is None:
        click.echo(say("No zone table is kept.", "Nessuna tabella delle zone è conservata."))
        return
    table, day = stored.table, format_date(stored.kept_on, common.message_language())
    click.echo(
        say(
            f"Checks use {table.name}, kept on {day}. Municipalities: {len(table.rows)}.",
            f"Le verifiche usano {table.name}, conservata il {day}. Comuni: {len(table.rows)}.",
        )
    )
    if len(table.rows) < _FEWEST_IN_A_NATIONAL_TABLE:
        click.echo(say("It covers only part of Italy.", "Copre solo una parte d'Italia."))
    click.echo(f"SHA-256: {table.sha256}\n{store.location()}")
