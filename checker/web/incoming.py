"""What the routes take from a request."""

from collections.abc import AsyncGenerator, Awaitable, Callable
from typing import Annotated

from fastapi import Depends, HTTPException, Query, Request
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import ClientDisconnect

from checker.inputs.projects.documents import MAX_JSON_BYTES
from checker.inputs.projects.project_file import ProjectFile, parse_project
from checker.inputs.reports.documents.limits import MAX_FILE_BYTES, MAX_MEMBERS
from checker.inputs.tables.decoding import Content, too_big
from checker.services import verification
from checker.services.setup import Setup
from checker.support.errors import Problem, refusal
from checker.support.text import Language
from checker.web.refusals import TooLarge

BODY_NAME = "project.json"

Lang = Annotated[Language, Query(description="The language of messages and documents.")]
FileName = Annotated[str, Query(min_length=1, max_length=255, description="The file's name, for messages.")]
Site = Annotated[
    int | None, Query(ge=1, description="Which site or structure to read, if the documents cover several.")
]


async def _chunks_within(request: Request, limit_bytes: int) -> AsyncGenerator[bytes, None]:
    too_large = TooLarge(*(Problem(p.message, "body") for p in too_big("", limit_bytes).problems))
    if int(request.headers.get("content-length", 0)) > limit_bytes:
        raise too_large
    # A chunked body announces no length, so it is counted as it comes.
    count = 0
    try:
        async for chunk in request.stream():
            count += len(chunk)
            if count > limit_bytes:
                raise too_large
            yield chunk
    except ClientDisconnect:
        raise HTTPException(400) from None


def _body_within(limit_bytes: int) -> Callable[[Request], Awaitable[bytes]]:
    async def read(request: Request) -> bytes:
        return b"".join([chunk async for chunk in _chunks_within(request, limit_bytes)])

    return read


class _InMemory(MultiPartParser):
    spool_max_size = MAX_FILE_BYTES


def _is_multipart(request: Request) -> bool:
    return request.headers.get("content-type", "").lower().startswith("multipart/form-data")


async def _parts(request: Request) -> list[tuple[str, Content]]:
    """Each part of a multipart body, with the name of its field."""
    chunks = _chunks_within(request, MAX_FILE_BYTES)
    parser = _InMemory(request.headers, chunks, max_files=MAX_MEMBERS, max_part_size=MAX_JSON_BYTES)
    try:
        form = await parser.parse()
    except (MultiPartException, ValueError):
        raise refusal(
            f"is not a multipart form of at most {MAX_MEMBERS} files. Send it again, or send one file's bytes.",
            f"non è un modulo multipart con al più {MAX_MEMBERS} file. Ripetere l'invio, o inviare un solo file.",
            field="body",
        ) from None
    parts = []
    for key, part in form.multi_items():
        if isinstance(part, str):
            parts.append((key, Content(key, part.encode(errors="replace"))))
        else:
            name = "".join(letter if letter.isprintable() else "?" for letter in part.filename or key)
            parts.append((key, Content(name, await part.read())))
            await part.close()
    return parts


async def _files(request: Request, name: FileName = "document") -> list[Content]:
    """One file as the body, or several as a multipart form."""
    if not _is_multipart(request):
        return [Content(name, await _body_within(MAX_FILE_BYTES)(request))]
    if files := [content for _, content in await _parts(request)]:
        return files
    raise refusal(
        "holds no file. Send at least one.", "non contiene file. Inviarne almeno uno.", field="body"
    )


async def _named_parts(request: Request) -> dict[str, Content]:
    """The parts of a multipart form by their fields. Any other body is the part `project`."""
    if _is_multipart(request):
        return dict(await _parts(request))
    return {"project": Content(BODY_NAME, await _body_within(MAX_JSON_BYTES)(request))}


Body = Annotated[bytes, Depends(_body_within(MAX_JSON_BYTES))]
DossierBody = Annotated[bytes, Depends(_body_within(verification.MAX_BYTES))]
Files = Annotated[list[Content], Depends(_files)]
Parts = Annotated[dict[str, Content], Depends(_named_parts)]


def _project(body: Body) -> ProjectFile:
    # With no folder, a project can name no file on this machine.
    return parse_project(body, BODY_NAME, folder=None)


def project_in(parts: dict[str, Content], field: str = "project") -> ProjectFile:
    if field not in parts:
        raise refusal("is required. Add it.", "è obbligatorio. Aggiungerlo.", field=field)
    return _project(parts[field].data)


async def _setup(request: Request) -> Setup:
    setup: Setup = request.app.state.setup
    return setup


SentProject = Annotated[ProjectFile, Depends(_project)]
ServerSetup = Annotated[Setup, Depends(_setup)]
