"""The `ntc` command."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from typing import NoReturn

import click

from checker.cli import italian
from checker.cli.common import EXIT_BAD_INPUT, EXIT_INTERNAL, EXIT_INTERRUPTED, message_language, say
from checker.support.atomic import disk_full, is_disk_full
from checker.support.errors import InputError
from checker.support.version import __version__

# Each is a module that defines `command`, and is imported only when run. The help lists them in this order.
COMMANDS = {
    "check": "reviewing.check",
    "read": "reviewing.read",
    "decide": "reviewing.decide",
    "letter": "reviewing.letter",
    "compare": "reviewing.compare",
    "report": "designing.report",
    "verify": "reviewing.verify",
    "batch": "reviewing.batch",
    "serve": "installation.serve",
    "explain": "designing.explain",
    "spectrum": "designing.spectrum",
    "export": "designing.export",
    "records": "designing.records",
    "site-response": "designing.site_response",
    "zones": "installation.zones",
    "init": "designing.init",
    "rules": "installation.rules",
    "selftest": "installation.selftest",
}
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_WIDTH = 79


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"checker.cli.{COMMANDS[cmd_name]}").command
        return command


@click.group(
    "ntc",
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"]},
    help=say(
        "Checks the seismic action of a design against NTC 2008 and NTC 2018.",
        "Verifica l'azione sismica di un progetto secondo le NTC 2008 e le NTC 2018.",
    ),
)
@click.version_option(
    __version__, prog_name="ntc-checker", help=say("Show the version.", "Mostra la versione.")
)
def ntc() -> None:
    pass


def main(arguments: list[str] | None = None) -> NoReturn:
    if arguments is None:
        # Start-up makes many objects that live to the end; collecting among them, then and at exit, is time lost.
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        # Windows would otherwise write redirected output in a code page that lacks η and ≥.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    click.Context.formatter_class = (
        italian.HelpFormatter if message_language() == "it" else click.HelpFormatter
    )
    sys.exit(_run(arguments))


def _refuse(error: InputError) -> int:
    lines = error.describe(message_language()).splitlines()
    # Scripts rely on one problem a line.
    if sys.stderr.isatty():
        lines = [click.wrap_text(line, _WIDTH, subsequent_indent="  ") for line in lines]
    click.echo("\n".join(lines), err=True)
    return EXIT_BAD_INPUT


def _run(arguments: list[str] | None) -> int:
    try:
        # `records` expands wildcards itself, so as to skip what is no accelerogram.
        expands = (arguments or sys.argv[1:])[:1] != ["records"]
        return int(ntc.main(arguments, "ntc", standalone_mode=False, windows_expand_args=expands) or 0)
    except InputError as error:
        return _refuse(error)
    except click.UsageError as error:
        if message_language() == "it" and not isinstance(error, click.exceptions.NoArgsIsHelpError):
            click.echo(italian.usage_error(error), err=True)
        else:
            error.show()
        return EXIT_BAD_INPUT
    except (click.Abort, KeyboardInterrupt):
        return EXIT_INTERRUPTED
    except Exception as error:
        if is_disk_full(error):
            return _refuse(disk_full())
        if os.environ.get("NTC_DEBUG"):
            raise
        message = say(
            "Internal error: {}. Please report it with the project file; NTC_DEBUG=1 shows the details.",
            "Errore interno: {}. Si prega di segnalarlo allegando il progetto; NTC_DEBUG=1 mostra i dettagli.",
        )
        click.echo(message.format(repr(error)), err=True)
        return EXIT_INTERNAL
