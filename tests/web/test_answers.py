"""Long tasks, which tell their progress."""

import json
import threading
import time

import httpx
from fastapi import FastAPI

from checker.web.answers import events_of
from checker.web.server import serving


def serving_task(task):
    app = FastAPI()
    app.get("/")(lambda: events_of(task, "it"))
    return serving(app)


def test_a_task_is_stopped_when_its_page_stops_listening():
    ended = threading.Event()

    def endless(tell):
        try:
            for step in range(6000):
                tell({"step": step})
                time.sleep(0.01)
        finally:
            ended.set()

    with serving_task(endless) as address:
        with httpx.stream("GET", address, trust_env=False) as response:
            assert json.loads(next(response.iter_lines())) == {"step": 0}
        assert ended.wait(20)


def test_a_fault_of_ours_ends_the_events_with_a_message():
    with serving_task(lambda tell: 1 / 0) as address:
        (error,) = httpx.get(address, trust_env=False).json()["errors"]
    assert error["message"].startswith("Errore interno")
