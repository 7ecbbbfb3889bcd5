"""The commands, the members of a result, and the notes on the data."""

import inspect
import re
from collections.abc import Iterator, Mapping
from typing import Any

import click

from checker.assessment.rules import rulebook_with
from checker.cli import common, ntc
from checker.model.result import Result
from checker.outputs.wording.glossary import Glossary
from checker.support.shipped import DATA
from tools.manual.markup import code, codes, table, text

# So is any option that an environment variable can set.
_SHARED_OPTIONS = ("--format", "--lang")
_PARTS = {
    "Values": "values",
    "Hazard": "hazard",
    "LimitState": "limit_states.*",
    "Finding": "findings.*",
    "Step": "trace.*",
    "Provenance": "provenance",
}


def commands() -> Iterator[str]:
    # Help is worded when a command is imported, in the language of whoever builds the manual.
    common._asked = "en"
    yield from _commands_of(click.Context(ntc, info_name="ntc"))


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
    yield code(" ".join([context.command_path, *command.collect_usage_pieces(context)]))
    yield from map(text, inspect.cleandoc(command.help or "").split("\n\n"))
    options = [parameter for parameter in command.params if isinstance(parameter, click.Option)]
    shared = [option.opts[0] for option in options if option.envvar or option.opts[0] in _SHARED_OPTIONS]
    records = (option.get_help_record(context) for option in options if option.opts[0] not in shared)
    if rows := [_option(*record) for record in records if record]:
        yield table(("Option", "Meaning"), rows)
    if shared:
        yield f"Shared options: {codes(shared)}."


def _option(usage: str, meaning: str) -> list[str]:
    name, _, choices = usage.partition(" [")
    listed = f" One of {codes(choices.rstrip(']').split('|'))}." if choices else ""
    return [code(name), text(meaning) + listed]


def result() -> Iterator[str]:
    glossary, definitions = Glossary(rulebook_with(), "en"), Result.model_json_schema()["$defs"]
    for name, path in _PARTS.items():
        part = definitions[name]
        rows = []
        for key, member in part["properties"].items():
            term = glossary.term(f"{path}.{key}")
            titled = name in ("Values", "Hazard", "LimitState") and term.spec
            title = f"{term.title}, {term.unit}".rstrip(", ") + "." if titled else ""
            optional = "" if key in part["required"] else ", optional"
            rows.append([code(key), _type(member) + optional, text(member.get("description", title))])
        yield f"### `{path}`"
        yield table(("Key", "Type", "Meaning"), rows)


def _type(member: Mapping[str, Any]) -> str:
    if "anyOf" in member:
        return " or ".join(map(_type, member["anyOf"]))
    if "enum" in member:
        return codes(member["enum"])
    return str(member.get("type", "object" if "$ref" in member else "any"))


def data_notes() -> Iterator[str]:
    for note in sorted(DATA.glob("*.md")):
        yield re.sub("^#", "##", note.read_text("utf-8"), flags=re.MULTILINE)
