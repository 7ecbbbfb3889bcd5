"""Many clients at once against a freshly started `ntc serve`, each answer compared with the command line's.

Run with `python benchmarks/web_load.py`.
"""

import http.client
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from checker.support.shipped import SHIPPED
from checker.support.text import LANGUAGES

REQUESTS, CLIENTS = 2000, 20
NTC = [sys.executable, "-m", "checker"]

Expected = Mapping[tuple[bytes, str], bytes]
"""What `ntc check --format json` prints, by project and language."""


class Outcome(NamedTuple):
    same: int
    seconds: list[float]


def printed_results(projects: Iterable[Path]) -> Expected:
    def printed(project: Path, lang: str) -> bytes:
        command = [*NTC, "check", str(project), "--format", "json", "--lang", lang]
        return subprocess.run(command, capture_output=True, check=False).stdout.replace(b"\r\n", b"\n")

    return {
        (project.read_bytes(), lang): printed(project, lang) for project in projects for lang in LANGUAGES
    }


def load(address: str, expected: Expected, requests: int, clients: int) -> Outcome:
    cases = list(expected.items())

    def client(number: int) -> list[tuple[bool, float]]:
        answers = []
        with closing(http.client.HTTPConnection(address.removeprefix("http://"), timeout=120)) as connection:
            for turn in range(requests // clients):
                (project, lang), printed = cases[(number + turn) % len(cases)]
                start = time.perf_counter()
                connection.request("POST", f"/api/v1/check?lang={lang}", project)
                response = connection.getresponse()
                is_same = response.read() == printed and response.status == 200
                answers.append((is_same, time.perf_counter() - start))
        return answers

    with ThreadPoolExecutor(clients) as pool:
        answers = [answer for each in pool.map(client, range(clients)) for answer in each]
    return Outcome(sum(is_same for is_same, _ in answers), [seconds for _, seconds in answers])


def run() -> list[str]:
    projects = sorted((SHIPPED / "examples").glob("*.json"))
    expected = printed_results(projects)
    with subprocess.Popen([*NTC, "serve", "--port", "0"], stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            announced = server.stderr.readline() if server.stderr else ""
            (address,) = re.findall(r"http://[\d.:]+", announced)
            start = time.perf_counter()
            outcome = load(address, expected, REQUESTS, CLIENTS)
            elapsed = time.perf_counter() - start
        finally:
            server.terminate()
    if outcome.same != REQUESTS:
        raise SystemExit(f"{REQUESTS - outcome.same} of {REQUESTS} answers differ from the command line's.")
    percentiles = statistics.quantiles(outcome.seconds, n=100)
    return [
        f"{outcome.same} of {REQUESTS} answers to {CLIENTS} clients ({len(projects)} projects, two languages) "
        "are byte for byte those of the command line",
        f"{REQUESTS / elapsed:.0f} requests a second; median {1000 * percentiles[49]:.0f} ms, "
        f"99th percentile {1000 * percentiles[98]:.0f} ms",
    ]


if __name__ == "__main__":
    print("\n".join(run()))
