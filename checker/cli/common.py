"""What the commands share: language, exit statuses and options."""

import json
import locale
import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

import click

from checker.support.errors import Problem
from checker.support.text import LANGUAGES, Language, Text

EXIT_BY_VERDICT = {"compliant": 0, "non_compliant": 1, "incomplete": 3}
EXIT_BAD_INPUT = 2
EXIT_INTERNAL = 70
EXIT_INTERRUPTED = 130

Command = TypeVar("Command", bound=Callable[..., object])

_asked: Language | None = None


def message_language() -> Language:
    """That of `--lang` once it has been read; otherwise the user's own."""
    if _asked:
        return _asked
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANGUAGE", "LANG"))
    try:
        # Windows sets none of these, and calls its locale Italian_Italy.
        name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    except ValueError:
        name = ""
    return "it" if name.lower().startswith("it") else "en"


def result_language(lang: Language | None, output_format: str) -> Language:
    """JSON is for programs, so it is in English unless asked otherwise."""
    return lang or ("en" if output_format == "json" else message_language())


def say(en: str, it: str) -> str:
    return Text(en, it)(message_language())


def print_json(data: object) -> None:
    click.echo(json.dumps(data, ensure_ascii=False, allow_nan=False))


def _remember_language(
    context: click.Context, option: click.Parameter, lang: Language | None
) -> Language | None:
    global _asked
    _asked = lang
    return lang


def _or_stored(context: click.Context, option: click.Parameter, zones: Path | None) -> Path | None:
    from checker.inputs.zones import store

    if zones is not None:
        return None if str(zones) == "none" else zones
    return store.location() if os.path.isfile(store.location()) else None


def tell_notices(notices: Iterable[Problem]) -> None:
    """What reading a table passed over or assumed."""
    for notice in notices:
        click.echo(notice.describe(message_language()), err=True)


project_argument = click.argument("file", metavar="FILE")

lang_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    callback=_remember_language,
    is_eager=True,
    help=say("Language of the output.", "Lingua dei risultati."),
)

format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    help=say("Text for people, or JSON for programs.", "Testo per le persone, o JSON per i programmi."),
)

rules_option = click.option(
    "--rules",
    type=click.Path(path_type=Path),
    envvar="NTC_RULES",
    metavar="DIR",
    help=say(
        "A folder of your own rule files (or set NTC_RULES).",
        "Cartella di regole proprie (o impostare NTC_RULES).",
    ),
)

zones_option = click.option(
    "--zones",
    type=click.Path(path_type=Path),
    envvar="NTC_ZONES",
    metavar="FILE",
    callback=_or_stored,
    help=say(
        "A table of seismic zones in place of the one kept by `ntc zones`, or none (or set NTC_ZONES).",
        "Tabella delle zone sismiche al posto di quella conservata da `ntc zones`, oppure none (o impostare NTC_ZONES).",
    ),
)


def setup_options(command: Command) -> Command:
    """`--lang`, `--zones` and `--rules`."""
    return lang_option(zones_option(rules_option(command)))
