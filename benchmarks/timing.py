"""Timing that alternates its subjects, so that a change in the machine's load falls on all alike."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable


def medians(*subjects: Callable[[], object], rounds: int, calls: int = 1) -> list[float]:
    """The median seconds of one call of each subject, after a first call of each."""
    samples: list[list[float]] = [[] for _ in subjects]
    for subject in subjects:
        subject()
    for _ in range(rounds):
        for subject, seconds in zip(subjects, samples, strict=True):
            start = time.perf_counter()
            for _ in range(calls):
                subject()
            seconds.append((time.perf_counter() - start) / calls)
    return [statistics.median(seconds) for seconds in samples]


def output_and_megabytes(command: list[str]) -> tuple[str, float]:
    """What a command prints, and its peak resident memory. Needs Linux."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return output, usage.ru_maxrss / 1024
