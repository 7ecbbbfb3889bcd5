"""Processes that run PDFium, so that a file which hangs or crashes it costs one process and nothing else.

They are started as commands, since `multiprocessing` would import the caller's script again. PDFium is not
thread-safe, so each serves one request at a time.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from checker.inputs.reports.documents import limits

_START = (
    "import sys; sys.path[:] = sys.argv[2:]; from importlib import import_module as m; m(sys.argv[1]).serve()"
)
_SERVER = "checker.inputs.reports.documents.pdf.server"
_MOST_IDLE = 4


class Stopped(Exception):
    """The process crashed, or was ended for taking too long."""

    def __init__(self, timed_out: bool) -> None:
        self.timed_out = timed_out


class Process:
    def __init__(self) -> None:
        self.holding: object = None
        """Stands for the document that it has open."""
        self._child = subprocess.Popen(
            [sys.executable, "-c", _START, _SERVER, *map(os.path.abspath, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._deadline = self._last_deadline = 0.0
        self._timed_out = False

    @property
    def is_alive(self) -> bool:
        return self._child.poll() is None

    def ask(self, *request: object) -> Iterator[Any]:
        """The answers to a request, each of which must come in time. They must all be taken."""
        requests, answers = self._child.stdin, self._child.stdout
        assert requests and answers
        done = threading.Event()
        self._deadline = time.monotonic() + limits.SECONDS_A_PAGE
        self._last_deadline = time.monotonic() + limits.SECONDS_A_PDF
        threading.Thread(target=self._watch, args=(done,), daemon=True).start()
        try:
            pickle.dump(request, requests, pickle.HIGHEST_PROTOCOL)
            requests.flush()
            while (answer := pickle.load(answers)) is not None:
                self._deadline = time.monotonic() + limits.SECONDS_A_PAGE
                yield answer
        except (OSError, EOFError, pickle.UnpicklingError):
            raise Stopped(self._timed_out) from None
        finally:
            done.set()

    def _watch(self, done: threading.Event) -> None:
        while not done.wait(0.25):
            if time.monotonic() > min(self._deadline, self._last_deadline):
                self._timed_out = True
                self._child.kill()
                return

    def end(self) -> None:
        self._child.kill()
        with suppress(OSError), self._child:  # closes the pipes and waits
            pass


_idle: list[Process] = []
_lock = threading.Lock()


@contextmanager
def borrowed(document: object) -> Iterator[Process]:
    """For preference, the process that has this document open."""
    with _lock:
        _idle.sort(key=lambda process: (process.holding is document, process.holding is None))
        process = _idle.pop() if _idle else None
    if process and not process.is_alive:
        process.end()
        process = None
    process = process or Process()
    try:
        yield process
    except BaseException:
        process.end()
        raise
    with _lock:
        _idle.append(process)
        spare = _idle.pop(0) if len(_idle) > _MOST_IDLE else None
    if spare:
        spare.end()


def forget_documents() -> None:
    """Leaves no document in the memory of a waiting process."""
    with _lock:
        for process in _idle:
            if process.holding is not None:
                process.holding = None
                with suppress(Stopped):
                    list(process.ask("close"))


@atexit.register
def end_all() -> None:
    while _idle:
        _idle.pop().end()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_idle.clear)
