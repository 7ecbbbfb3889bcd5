"""The Host check, and the headers that every answer carries."""

import re
from collections.abc import Iterable

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from checker.support.errors import Problem
from checker.support.text import Text
from checker.web.refusals import refuse

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}
_PORT = re.compile(r":\d*$")
_WRONG_HOST = Text(
    "is not a name of this server. Use its address, or start it with --allow-host NAME.",
    "non è un nome di questo server. Usarne l'indirizzo, oppure avviarlo con --allow-host NOME.",
)


class Guards:
    def __init__(self, app: ASGIApp, host_names: Iterable[str]) -> None:
        self.app = app
        self.names = {"localhost", *(name.lower() for name in host_names)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        request = Request(scope)
        # Another site's page can point its own name at this address; it cannot change the Host it sends.
        host = _PORT.sub("", request.headers.get("host", "")).strip("[]").lower()
        is_ours = host in self.names or host == (scope.get("server") or (None,))[0]
        answer = self.app if is_ours else refuse(request, 400, [Problem(_WRONG_HOST, "Host")])
        await answer(scope, receive, send_with_headers)
