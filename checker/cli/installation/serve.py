"""`ntc serve`."""

from pathlib import Path

import click

from checker.cli import common
from checker.cli.common import say
from checker.support.text import Language


@click.command(
    "serve",
    help=say(
        "Start the web page and the HTTP API on this computer.",
        "Avvia la pagina web e l'API HTTP su questo computer.",
    ),
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    metavar="N",
    help=say("The port (8000); 0 takes a free one.", "La porta (8000); 0 ne sceglie una libera."),
)
@click.option(
    "--host",
    default="127.0.0.1",
    help=say(
        "The address to listen on (127.0.0.1: this computer only).",
        "L'indirizzo di ascolto (127.0.0.1: solo questo computer).",
    ),
)
@click.option(
    "--allow-host",
    "host_names",
    multiple=True,
    metavar="NAME",
    help=say(
        "Another name by which the server may be called; may be repeated.",
        "Un altro nome con cui il server può essere chiamato; ripetibile.",
    ),
)
@click.option(
    "--open", "opens", is_flag=True, help=say("Open the page in the browser.", "Apre la pagina nel browser.")
)
@common.setup_options
def command(
    port: int,
    host: str,
    host_names: tuple[str, ...],
    opens: bool,
    lang: Language | None,
    zones: Path | None,
    rules: Path | None,
) -> None:
    import webbrowser

    from checker.inputs.zones import store
    from checker.services.setup import Setup
    from checker.web.app import create_app
    from checker.web.server import LOOPBACK, address_of, listen, serve

    # Only the page of the person at this computer may change what is stored on it.
    is_private = host in (LOOPBACK, "localhost", "::1") and not host_names
    app = create_app(
        Setup.read(zones, rules), (host, *host_names), is_private and zones in (None, store.location())
    )
    with listen(host, port) as listener:
        address = address_of(listener) + (f"/?lang={lang}" if lang else "/")
        click.echo(
            say(
                f"The page is at {address} (Ctrl+C stops it).",
                f"La pagina è su {address} (Ctrl+C per terminare).",
            ),
            err=True,
        )
        if opens:
            webbrowser.open(address)
        serve(app, listener)
