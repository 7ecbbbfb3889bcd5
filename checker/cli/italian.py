"""Italian for the few words that click writes itself, since it ships no translations."""

import re
from collections.abc import Iterable

import click

from checker.support.text import nearest

_WORDS = {
    "Options": "Opzioni",
    "Commands": "Comandi",
    "Show this message and exit.": "Mostra questo aiuto.",
    "[required]": "[obbligatoria]",
    "[default:": "[predefinito:",
}
_PLACEHOLDERS = {
    "OPTIONS": "OPZIONI", "COMMAND": "COMANDO", "ARGS": "ARGOMENTI", "VALUE": "VALORE", "NAME": "NOME", "PATH": "PERCORSO",
    "DIR": "CARTELLA", "FOLDER": "CARTELLA", "DIRECTORY": "CARTELLA", "FILES": "FILE", "PROJECT": "PROGETTO", "DATE": "DATA",
    "OUT": "USCITA", "COLUMN": "COLONNA", "TEXT": "TESTO", "INTEGER": "INTERO", "FLOAT": "NUMERO", "RANGE": "LIMITATO",
    "OLD": "VECCHIO", "NEW": "NUOVO", "SUBJECT": "OGGETTO", "REASON": "MOTIVO", "DECISION": "DECISIONE", "LETTER": "LETTERA",
}  # fmt: skip
_UNKNOWN_COMMAND = re.compile(r"No such command ['\"](.*)['\"]\.")
_MESSAGES = {
    r"Missing command\.": "manca il comando.",
    r"Got unexpected extra arguments? \((.*)\)": r"argomenti in più: \1.",
    r"Option '(.*)' requires an argument\.": r"l'opzione \1 richiede un valore.",
    r"Option '(.*)' does not take a value\.": r"l'opzione \1 non ammette un valore.",
    r"(.*) is not one of (.*)\.": r"\1 non è tra \2.",
    r"(.*) is not a valid int.*": r"\1 non è un numero intero.",
    r"(.*) is not a valid float.*": r"\1 non è un numero.",
    r"(.*) is not in the range (\d+)<=x<=(\d+)\.": r"\1 non è tra \2 e \3.",
    r"(.*) is not in the range x>=(\d+)\.": r"\1 è minore di \2.",
    r"\w+ (.*) is not readable\.": r"impossibile leggere \1.",
}


def translated(text: str) -> str:
    for english, italian in _WORDS.items():
        text = text.replace(english, italian)
    return _named_in_italian(text)


def _named_in_italian(text: str) -> str:
    return re.sub(r"\b[A-Z]+\b", lambda name: _PLACEHOLDERS.get(name[0], name[0]), text)


class HelpFormatter(click.HelpFormatter):
    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, _named_in_italian(args), "Uso: ")

    def write_heading(self, heading: str) -> None:
        super().write_heading(translated(heading))

    def write_text(self, text: str) -> None:
        super().write_text(_named_in_italian(text))

    def write_dl(self, rows: Iterable[tuple[str, str]], *arguments: int, **options: int) -> None:
        super().write_dl(
            [(_named_in_italian(term), translated(text)) for term, text in rows], *arguments, **options
        )


def usage_error(error: click.UsageError) -> str:
    context = error.ctx
    if isinstance(error, click.NoSuchOption):
        problem = (
            f"l'opzione {error.option_name} non esiste.{_guess(error.option_name, error.possibilities or ())}"
        )
    elif isinstance(error, click.BadParameter) and error.param and context:
        name = _named_in_italian(error.param.get_error_hint(context))
        is_missing = isinstance(error, click.MissingParameter)
        problem = (
            f"manca {name}." if is_missing else f"valore non valido per {name}. {_message(error)}".strip()
        )
    elif (
        (unknown := _UNKNOWN_COMMAND.match(error.message))
        and context
        and isinstance(context.command, click.Group)
    ):
        problem = (
            f"il comando {unknown[1]} non esiste.{_guess(unknown[1], context.command.list_commands(context))}"
        )
    else:
        problem = _message(error) or "comando non valido."
    return f"Errore: {problem}\nPer l'aiuto: {context.command_path if context else 'ntc'} --help"


def _guess(typed: str, names: Iterable[str]) -> str:
    return "".join(f" Si intendeva {name}?" for name in nearest(typed, names))


def _message(error: click.UsageError) -> str:
    """Empty for a message that has no translation."""
    matches = ((re.fullmatch(english, error.message), italian) for english, italian in _MESSAGES.items())
    return next((match.expand(italian) for match, italian in matches if match), "")
