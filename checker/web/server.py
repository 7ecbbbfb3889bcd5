"""Runs the application under uvicorn."""

import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import uvicorn
from starlette.types import ASGIApp

from checker.support.errors import refusal
from checker.support.reasons import reason_for

LOOPBACK = "127.0.0.1"


def listen(host: str, port: int) -> socket.socket:
    """A socket that already accepts connections, so that a browser may be sent to it at once."""
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, TypeError) as error:
        reason = reason_for(error)
        raise refusal(
            f"cannot listen on {host}, port {port} ({reason.en}). Choose another with --port, or check --host.",
            f"impossibile usare la porta {port} di {host} ({reason.it}). Sceglierne un'altra con --port, "
            "oppure controllare --host.",
        ) from None
    # asyncio sets this only on sockets of its own making; without it each answer waits for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": LOOPBACK, "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _server(app: ASGIApp) -> uvicorn.Server:
    # No access log: the addresses hold sites' coordinates, and nothing is to be kept.
    config = uvicorn.Config(app, log_level="warning", access_log=False, server_header=False, ws="none")
    return uvicorn.Server(config)


def serve(app: ASGIApp, listener: socket.socket) -> None:
    """Until interrupted."""
    _server(app).run([listener])


@contextmanager
def serving(app: ASGIApp) -> Iterator[str]:
    """The address of a server that runs in a thread, on a free local port, while the block lasts."""
    server = _server(app)
    with listen(LOOPBACK, 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            yield address_of(listener)
        finally:
            server.should_exit = True
            thread.join()
