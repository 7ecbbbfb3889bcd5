"""The output file of a command."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

import click

from checker.cli.common import Command, message_language, say
from checker.inputs.projects.project_file import ProjectFile
from checker.support.errors import refusal
from checker.support.json_types import JsonMapping

Kind = TypeVar("Kind")


def option(description: str) -> Callable[[Command], Command]:
    return click.option(
        "-o",
        "--output",
        "out",
        required=True,
        type=click.Path(path_type=Path),
        metavar="OUT",
        help=description,
    )


def kind_of(out: Path, kinds: Mapping[str, Kind]) -> Kind:
    if out.suffix.lower() not in kinds:
        known = ", ".join(kinds)
        raise refusal(
            f"the name must end in one of: {known}.",
            f"il nome deve terminare con una tra: {known}.",
            file=str(out),
        )
    return kinds[out.suffix.lower()]


def protect_inputs(out: Path, project: ProjectFile, *others: Path | str | None) -> None:
    source = Path(project.name)
    inputs = [
        source,
        *(source.parent / name for name in project.attachments),
        *map(Path, filter(None, others)),
    ]
    if out.exists() and any(path.exists() and path.samefile(out) for path in inputs):
        raise refusal(
            "is one of the files that the check reads, and would be lost. Choose another name.",
            "è uno dei file letti dalla verifica, e andrebbe perso. Scegliere un altro nome.",
            file=str(out),
        )


def tell_written(out: Path, result: JsonMapping) -> None:
    from checker.outputs.wording.headline import verdict_words

    verdict = verdict_words(result, message_language())
    parts = [say("Written: {}. Verdict: {}.", "Scritto: {}. Esito: {}.").format(out, verdict.lower())]
    if result["project"].get("decisions"):
        reviewed = verdict_words(result, message_language(), "reviewed_verdict").lower()
        parts.append(say("After review: {}.", "Dopo l'istruttoria: {}.").format(reviewed))
    if result["values"]["provisional"]:
        parts.append(say("The values are provisional.", "I valori sono provvisori."))
    if "user_rules" in result["provenance"]:
        parts.append(say("Your own rules were used.", "Sono state usate regole dell'utente."))
    click.echo(" ".join(parts), err=True)
