"""What a release offers to other programs: commands and flags, routes, Python names and project keys."""

import inspect

import click
from fastapi.testclient import TestClient

import checker
from checker.assessment.rules import rulebook_with
from checker.cli import ntc
from checker.services.setup import Setup
from checker.web.app import create_app


def _flags(command, name):
    yield name
    for option in command.params:
        if isinstance(option, click.Option):
            yield from (f"{name} {flag}" for flag in option.opts)
            yield from (f"{name} {option.opts[-1]} {word}" for word in getattr(option.type, "choices", ()))
    if isinstance(command, click.Group):
        context = click.Context(command)
        for each in command.list_commands(context):
            yield from _flags(command.get_command(context, each), f"{name} {each}")


def _routes():
    client = TestClient(create_app(Setup()), base_url="http://127.0.0.1")
    for path, methods in client.get("/api/v1/openapi.json").json()["paths"].items():
        for method, operation in methods.items():
            yield f"{method} {path}"
            yield from (f"{method} {path} {each['name']}" for each in operation.get("parameters", ()))


def _python():
    for name in checker.__all__:
        yield name
        public = getattr(checker, name)
        if inspect.isfunction(public):
            for at, each in enumerate(inspect.signature(public).parameters.values()):
                yield f"{name}({each.name}, {'keyword' if each.kind is each.KEYWORD_ONLY else at})"
        yield from (f"{name}.{field}" for field in getattr(public, "model_fields", ()))


def _keys():
    for fact in rulebook_with().vocabulary.walk():
        yield fact.path
        yield from (f"{fact.path} = {choice}" for choice in fact.choices)


def surface():
    parts = {"commands": _flags(ntc, "ntc"), "routes": _routes(), "python": _python(), "keys": _keys()}
    return {name: sorted(set(items)) for name, items in parts.items()}
