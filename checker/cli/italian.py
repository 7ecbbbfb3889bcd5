"""Italian for the few words that click writes itself, since it ships no translations."""

from collections.abc import Iterable
from typing import Any

import click

_WORDS = {
    "Options": "Opzioni",
    "Commands": "Comandi",
    "Show this message and exit.": "Mostra questo aiuto.",
    "[required]": "[obbligatoria]",
    "[default:": "[predefinito:",
}


def _translated(text: str) -> str:
    for english, italian in _WORDS.items():
        text = text.replace(english, italian)
    return text


class HelpFormatter(click.HelpFormatter):
    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, args.replace("OPTIONS", "OPZIONI").replace("COMMAND", "COMANDO"), "Uso: ")

    def write_heading(self, heading: str) -> None:
        super().write_heading(_translated(heading))

    def write_dl(self, rows: Iterable[tuple[str, str]], *arguments: Any, **options: Any) -> None:
        super().write_dl([(term, _translated(text)) for term, text in rows], *arguments, **options)


def usage_error(error: click.UsageError) -> str:
    if isinstance(error, click.NoSuchOption):
        problem = f"l'opzione {error.option_name} non esiste."
    elif isinstance(error, click.BadParameter) and error.param and error.ctx:
        name = error.param.get_error_hint(error.ctx)
        is_missing = isinstance(error, click.MissingParameter)
        problem = f"manca {name}." if is_missing else f"valore non valido per {name} ({error.message})"
    else:
        problem = f"comando non valido ({error.message})"
    command = error.ctx.command_path if error.ctx else "ntc"
    return f"Errore: {problem}\nPer l'aiuto: {command} --help"
