"""What the routes take from a request."""

from collections.abc import Awaitable, Callable
from typing import Annotated

from fastapi import Depends, HTTPException, Query, Request
from starlette.requests import ClientDisconnect

from checker.inputs.projects.documents import MAX_JSON_BYTES
from checker.inputs.projects.project_file import ProjectFile, parse_project
from checker.inputs.tables.decoding import MEGABYTE, too_big
from checker.services.setup import Setup
from checker.support.errors import Problem
from checker.support.text import Language
from checker.web.refusals import TooLarge

BODY_NAME = "project.json"
MAX_DOSSIER_BYTES = 64 * MEGABYTE


def _body_within(limit_bytes: int) -> Callable[[Request], Awaitable[bytes]]:
    async def read(request: Request) -> bytes:
        too_large = TooLarge(*(Problem(p.message, "body") for p in too_big("", limit_bytes).problems))
        if int(request.headers.get("content-length", 0)) > limit_bytes:
            raise too_large
        # A chunked body announces no length, so it is counted as it comes.
        body = bytearray()
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > limit_bytes:
                    raise too_large
        except ClientDisconnect:
            raise HTTPException(400) from None
        return bytes(body)

    return read


Body = Annotated[bytes, Depends(_body_within(MAX_JSON_BYTES))]
DossierBody = Annotated[bytes, Depends(_body_within(MAX_DOSSIER_BYTES))]


def _project(body: Body) -> ProjectFile:
    # With no folder, a project can name no file on this machine.
    return parse_project(body, BODY_NAME, folder=None)


async def _setup(request: Request) -> Setup:
    setup: Setup = request.app.state.setup
    return setup


SentProject = Annotated[ProjectFile, Depends(_project)]
ServerSetup = Annotated[Setup, Depends(_setup)]
Lang = Annotated[Language, Query(description="The language of messages and documents.")]
FileName = Annotated[str, Query(min_length=1, max_length=255, description="The file's name, for messages.")]
