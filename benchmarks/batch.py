"""Time and memory of `ntc batch` on 10,000 varied projects, and on ten times as many.

Run with `python benchmarks/batch.py [PROJECTS]`. Memory is read from /proc, so it needs Linux.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from checker.assessment.rules import rulebook_with

PROJECTS = 10_000
JOBS = 2
_SAMPLING_S = 0.1
# Inland towns, in the five regions that have their own lists and in others.
_TOWNS = (
    *((45.44, 10.99), (45.55, 11.55), (46.07, 13.23), (44.49, 11.34), (44.80, 10.33), (43.30, 13.45)),
    *((41.90, 12.60), (42.40, 12.86), (42.35, 13.40), (43.77, 11.25), (45.07, 7.69), (40.64, 15.80)),
    *((39.30, 16.25), (37.57, 14.28), (40.32, 9.33)),
)


class Measure(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_megabytes: float
    verdicts: Counter[str]


def projects(count: int) -> Iterator[dict[str, Any]]:
    """No two alike: sites, uses, sizes, layers, editions and declared values all vary."""
    chance = random.Random(1)
    uses = list(rulebook_with().vocabulary.members["work"].members["uses"].choices)
    for number in range(count):
        lat, lon = chance.choice(_TOWNS)
        velocities = sorted(chance.randint(140, 900) for _ in range(chance.randint(2, 6)))
        layers = [{"thickness_m": round(chance.uniform(2, 12), 1), "vs_m_s": vs} for vs in velocities[:-1]]
        slope = {
            "shape": "slope",
            "inclination_deg": chance.randint(5, 40),
            "height_m": chance.randint(10, 90),
        }
        yield {
            "name": f"Project {number}",
            "date": f"{chance.choice((2015, 2019, 2022, 2025))}-{chance.randint(1, 12):02}-15",
            "site": {"lat": lat + chance.uniform(-0.1, 0.1), "lon": lon + chance.uniform(-0.1, 0.1)},
            "work": {
                "uses": [chance.choice(("dwelling", chance.choice(uses)))],
                "capacity": chance.randint(2, 600),
                "eaves_height_m": chance.randint(3, 30),
            },
            "ground": {"surveys": [{"layers": [*layers, {"vs_m_s": velocities[-1]}]}]},
            "topography": chance.choice(({"shape": "flat"}, slope)),
            "structure": {"q": chance.choice((1.5, 2.4, 3.0, 3.9))},
            "declared": {
                "VN": 50,
                "use_class": chance.choice(("II", "III", "IV")),
                **chance.choice(({}, {"subsoil": chance.choice("BC")})),
            },
        }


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
    small, large = measure(count), measure(10 * count)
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
