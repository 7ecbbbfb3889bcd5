"""The commands and their options, from their own help."""

import inspect
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import click

from checker.cli import italian, ntc
from checker.cli.common import message_language, say
from checker.support.text import Language
from tools.manual.markup import code, codes, table, text

# So is any option that an environment variable can set.
_SHARED_OPTIONS = ("--format", "--lang")
_RANGE = re.compile(r"\s*\[[^]]*x[<>]=[^]]*\]$")


def commands(lang: Language) -> Iterator[str]:
    """Help is worded when a command is imported, so each language takes a process."""
    yield subprocess.run(
        [sys.executable, "-c", f"from {__name__} import print_all; print_all()"],
        cwd=Path(__file__).resolve().parents[2],
        env={**os.environ, "LC_ALL": lang, "PYTHONUTF8": "1"},
        check=True,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ).stdout.strip()


def print_all() -> None:
    click.echo("\n\n".join(_commands_of(click.Context(ntc, info_name="ntc"))))


def _commands_of(context: click.Context) -> Iterator[str]:
    group = context.command
    assert isinstance(group, click.Group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        assert command
        inner = click.Context(command, context, name)
        yield from _commands_of(inner) if isinstance(command, click.Group) else _command(inner)


def _command(context: click.Context) -> Iterator[str]:
    command = context.command
    yield f"## {context.command_path}"
    yield code(_worded(" ".join([context.command_path, *command.collect_usage_pieces(context)])))
    yield from map(text, _worded(inspect.cleandoc(command.help or "")).replace("\b", "").split("\n\n"))
    options = [parameter for parameter in command.params if isinstance(parameter, click.Option)]
    shared = [option.opts[0] for option in options if option.envvar or option.opts[0] in _SHARED_OPTIONS]
    records = (option.get_help_record(context) for option in options if option.opts[0] not in shared)
    if rows := [_option(*map(_worded, record)) for record in records if record]:
        yield table((say("Option", "Opzione"), say("Meaning", "Significato")), rows)
    if shared:
        yield say("Shared options: {}.", "Opzioni comuni: {}.").format(codes(shared))


def _option(usage: str, meaning: str) -> list[str]:
    name, _, choices = usage.partition(" [")
    listed = say(" One of {}.", " Uno tra {}.").format(codes(choices.rstrip("]").split("|")))
    return [code(name), text(_RANGE.sub("", meaning)) + (listed if choices else "")]


def _worded(words: str) -> str:
    return italian.translated(words) if message_language() == "it" else words
