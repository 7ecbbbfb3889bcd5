"""Every error as `{"errors": [{file, line, field, message}, …]}`, in the language asked for."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from fastapi import Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from checker.support.errors import InputError, Problem
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text


class TooLarge(InputError):
    """A body over its limit."""


_BY_STATUS = {
    404: Text(
        "There is nothing at this address. /api/v1/openapi.json describes the API.",
        "A questo indirizzo non c'è nulla. /api/v1/openapi.json descrive l'API.",
    ),
    405: Text("This address takes another HTTP method.", "Questo indirizzo richiede un altro metodo HTTP."),
}
_REQUIRED = Text("is required. Add it.", "è obbligatorio. Aggiungerlo.")
INTERNAL = Text(
    "Internal error. Please report it with the project file.",
    "Errore interno. Si prega di segnalarlo allegando il progetto.",
)


def refuse(
    request: Request, status: int, problems: Iterable[Problem], headers: Mapping[str, str] | None = None
) -> JSONResponse:
    lang: Language = "it" if request.query_params.get("lang") == "it" else "en"
    return JSONResponse({"errors": [problem.to_dict(lang) for problem in problems]}, status, headers)


def _bad_input(request: Request, error: InputError) -> JSONResponse:
    return refuse(request, 413 if isinstance(error, TooLarge) else 422, error.problems)


def _bad_parameters(request: Request, error: RequestValidationError) -> JSONResponse:
    def message(fault: JsonMapping) -> Text:
        invalid = Text(f"is not valid. {fault['msg']}.", "non è valido. Vedere /api/v1/openapi.json.")
        return _REQUIRED if fault["type"] == "missing" else invalid

    return refuse(request, 422, (Problem(message(fault), str(fault["loc"][1])) for fault in error.errors()))


def _no_route(request: Request, error: HTTPException) -> JSONResponse:
    message = _BY_STATUS.get(error.status_code, Text(error.detail, error.detail))
    return refuse(request, error.status_code, [Problem(message)], error.headers)


def _internal(request: Request, error: Exception) -> JSONResponse:
    return refuse(request, 500, [Problem(INTERNAL)])


HANDLERS: Mapping[int | type[Exception], Callable[[Request, Any], Any]] = {
    InputError: _bad_input,
    RequestValidationError: _bad_parameters,
    HTTPException: _no_route,
    Exception: _internal,
}
