"""What the routes send back: JSON, a file, or the events of a long task."""

import asyncio
import json
import logging
import threading
from collections.abc import AsyncIterator, Callable, Iterable
from contextlib import suppress

from fastapi import Response
from fastapi.responses import StreamingResponse

from checker.support.errors import InputError, Problem
from checker.support.json_types import JsonObject
from checker.support.text import Language
from checker.web.refusals import INTERNAL

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "html": "text/html",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
    "txt": "text/plain",
    "svg": "image/svg+xml",
}

Event = JsonObject
Tell = Callable[[Event], None]


def _line(data: object) -> bytes:
    return (json.dumps(data, ensure_ascii=False, allow_nan=False) + "\n").encode(errors="replace")


def json_line(data: object) -> Response:
    """Byte for byte as the command line prints it."""
    return Response(_line(data), media_type="application/json")


def attachment(content: bytes, name: str) -> Response:
    disposition = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, media_type=MEDIA_TYPES[name.rpartition(".")[2]], headers=disposition)


def progress_to(tell: Tell) -> Callable[[int, int], None]:
    return lambda done, total: tell({"progress": [done, total]})


class _Abandoned(BaseException):
    """Ends a task whose page has stopped listening. No `except Exception` on the way may swallow it."""


def events_of(task: Callable[[Tell], object], lang: Language) -> StreamingResponse:
    """JSON Lines: whatever the task tells as it goes, then `{"answer": …}` or `{"errors": […]}`."""
    abandoned = threading.Event()

    def refusal(problems: Iterable[Problem]) -> Event:
        return {"errors": [problem.to_dict(lang) for problem in problems]}

    def run(put: Callable[[bytes | None], None]) -> None:
        def tell(event: Event) -> None:
            if abandoned.is_set():
                raise _Abandoned
            put(_line(event))

        try:
            put(_line({"answer": task(tell)}))
        except InputError as error:
            put(_line(refusal(error.problems)))
        except _Abandoned:
            pass
        except Exception:
            logging.getLogger("uvicorn.error").exception("Exception in a task of the page")
            put(_line(refusal([Problem(INTERNAL)])))
        finally:
            put(None)

    async def lines() -> AsyncIterator[bytes]:
        loop = asyncio.get_running_loop()
        queue: asyncio.Queue[bytes | None] = asyncio.Queue()

        def put(line: bytes | None) -> None:
            with suppress(RuntimeError):  # the server has stopped
                loop.call_soon_threadsafe(queue.put_nowait, line)

        threading.Thread(target=run, args=(put,), daemon=True).start()
        try:
            while line := await queue.get():
                yield line
        finally:
            abandoned.set()

    return StreamingResponse(lines(), media_type="application/jsonl")
