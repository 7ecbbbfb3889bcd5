"""A project in, a dossier out."""

import os
from collections.abc import Mapping
from datetime import UTC, datetime
from importlib.metadata import version
from typing import Literal

from checker.assessment.check import Assessment
from checker.inputs.projects.project_file import ProjectFile
from checker.outputs.dossier.document import document
from checker.outputs.wording.glossary import Glossary
from checker.services.manifest import bundle
from checker.services.setup import Setup
from checker.support.errors import refusal
from checker.support.json_types import JsonMapping
from checker.support.text import Language

Kind = Literal["pdf", "html"]


def make_dossier(
    file: ProjectFile, setup: Setup, lang: Language, kind: Kind, timestamp: datetime | None = None
) -> bytes:
    """The clock is never read. Only a `timestamp` that is given is printed, as the date of issue."""
    return dossier_of(setup.assess_file(file, lang).result, file.attachments, setup, kind, timestamp)


def dossier_of(
    result: JsonMapping,
    attachments: Mapping[str, bytes],
    setup: Setup,
    kind: Kind,
    timestamp: datetime | None = None,
) -> bytes:
    issued = timestamp.date().isoformat() if timestamp else None
    manifest, embedded = bundle(result, attachments, typesetter_of(kind), issued)
    created = _created(timestamp, result["project"].get("date")) if kind == "pdf" else 0
    return laid_out(as_shown(result, setup), setup, kind, manifest, embedded, created)


def as_shown(result: JsonMapping, setup: Setup) -> JsonMapping:
    """The result with the values that its explanation gives, which are those that a dossier prints."""
    if not result.get("explanation"):
        return result
    run = setup.assess(result["project"], result["language"]).run
    return Assessment(dict(result), run).as_explained().result


def typesetter_of(kind: Kind) -> str | None:
    return f"typst {version('typst')}" if kind == "pdf" else None


def laid_out(
    shown: JsonMapping,
    setup: Setup,
    kind: Kind,
    manifest: JsonMapping,
    embedded: Mapping[str, bytes],
    created: int = 0,
) -> bytes:
    content = document(shown, Glossary.of(shown, setup.rulebook), manifest)
    if kind == "html":
        from checker.outputs.dossier.html import html

        return html(content, embedded)
    from checker.outputs.dossier.pdf import pdf

    return pdf(content, embedded, created)


def _created(timestamp: datetime | None, project_date: str | None) -> int:
    """The date that PDF/A demands in the file's properties, in seconds since 1970."""
    if timestamp is None and (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        if not (epoch.isascii() and epoch.isdecimal() and len(epoch) <= 11):
            raise refusal(
                "must be a number of seconds since 1970. Correct it or unset it.",
                "deve essere un numero di secondi dal 1970. Correggere o rimuovere la variabile.",
                field="SOURCE_DATE_EPOCH",
            )
        return int(epoch)
    moment = timestamp or datetime.fromisoformat(project_date or "1970-01-01")
    return max(0, int(moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()))
