"""Time and memory of `ntc batch` on a tenth of 10,000 varied projects, and on all of them.

Run with `python -m benchmarks.batch [PROJECTS]`. Memory is read from /proc, so it needs Linux.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.declared import FAULTS, faulty, full_report

PROJECTS = 10_000
JOBS = 2
_SAMPLING_S = 0.1


class Measure(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_megabytes: float
    verdicts: Counter[str]


def projects(count: int) -> Iterator[dict[str, Any]]:
    """No two alike. Every number is declared, and a tenth are faulty."""
    for number, report in enumerate(map(full_report, range(count))):
        project = report.project() if number % 10 else faulty(report, FAULTS[number // 10 % len(FAULTS)])
        yield {"name": f"Project {number}", **project}


def _resident_megabytes(pid: int) -> float:
    """Of a process and all that it has started."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_bytes().split()[1])
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(map(_resident_megabytes, _children(pid)))


def _children(pid: int) -> Iterator[int]:
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            if int(stat.read_bytes().rpartition(b")")[2].split()[1]) == pid:
                yield int(stat.parent.name)
        except OSError:
            continue


def measure(count: int) -> Measure:
    """The whole command, start-up included, from JSON Lines to JSON Lines."""
    with tempfile.TemporaryDirectory() as folder:
        source, summary = Path(folder, "projects.jsonl"), Path(folder, "summary.jsonl")
        with source.open("w", encoding="utf-8") as file:
            file.writelines(json.dumps(project) + "\n" for project in projects(count))
        command = [sys.executable, "-m", "checker", "batch", str(source), "-o", str(summary), "-j", str(JOBS)]
        before, start, peak = os.times(), time.perf_counter(), 0.0
        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
            while process.poll() is None:
                peak = max(peak, _resident_megabytes(process.pid))
                time.sleep(_SAMPLING_S * (1 if time.perf_counter() - start < 3 else 3))
        seconds, after = time.perf_counter() - start, os.times()
        with summary.open(encoding="utf-8") as file:
            verdicts = Counter(json.loads(line)["verdict"] for line in file)
    if verdicts.total() != count or verdicts["error"]:
        raise RuntimeError(f"not every project was checked: {verdicts}")
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Measure(seconds, cpu, peak, verdicts)


def run(count: int = PROJECTS) -> list[str]:
    small, large = measure(count // 10), measure(count)
    return [
        *(
            f"Batch of {found.verdicts.total():,} projects on {JOBS} cores: {found.seconds:.1f} s, "
            f"{1000 * found.cpu_seconds / found.verdicts.total():.1f} ms of CPU each, "
            f"{found.peak_megabytes:.0f} MB in all processes "
            f"({', '.join(f'{number:,} {verdict}' for verdict, number in sorted(found.verdicts.items()))})"
            for found in (small, large)
        ),
        f"Ten times the projects: {large.seconds / small.seconds:.1f} times the time, "
        f"{large.peak_megabytes / small.peak_megabytes:.2f} times the memory",
    ]


if __name__ == "__main__":
    print("\n".join(run(*map(int, sys.argv[1:2]))))
