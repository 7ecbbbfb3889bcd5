"""Feeds random input to the parsers and readers. Anything but a result or an InputError is a crash.

python -m tools.fuzz [TARGET ...] [--seconds 120 | --runs N] [--seed 0] [--keep DIR]
python -m tools.fuzz TARGET --replay FILE
python -m tools.fuzz TARGET --atheris        (guided by coverage; needs `pip install atheris`)

Exit status: 1 if anything crashed.
"""

import argparse
import gc
import importlib
import itertools
import sys
import tempfile
import time
import traceback
import warnings
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from random import Random
from types import FunctionType

from checker.support.errors import InputError
from checker.support.text import LANGUAGES
from tools.fuzz.targets import TARGETS, Target

CORPUS_SIZE = 200


def attempt(target: Target, data: bytes) -> str:
    try:
        # numpy's warnings would reach the user's terminal.
        with warnings.catch_warnings(action="error", category=RuntimeWarning):
            target.run(data)
    except InputError as error:
        for lang in LANGUAGES:
            error.describe(lang).encode()
        return "refused"
    return "accepted"


def kind_of(error: Exception) -> str:
    """The exception and the last line of the program that it passed through."""
    frames = traceback.extract_tb(error.__traceback__)
    last = ([frame for frame in frames if "checker" in Path(frame.filename).parts] or frames)[-1]
    return f"{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"


def fuzz(name: str, seed: int, seconds: float, runs: int | None, keep: Path) -> Counter[str]:
    """Counts the outcomes, and keeps the shortest input for each kind of crash."""
    target, rng, outcomes = TARGETS[name], Random(seed), Counter[str]()
    crashes: dict[str, tuple[bytes, str]] = {}
    deadline = time.monotonic() + seconds
    for _ in (
        range(runs) if runs else itertools.takewhile(lambda _: time.monotonic() < deadline, itertools.count())
    ):
        data = target.make(rng)
        try:
            outcomes[attempt(target, data)] += 1
        except Exception as error:
            outcomes["crashed"] += 1
            kind = kind_of(error)
            if kind not in crashes or len(data) < len(crashes[kind][0]):
                crashes[kind] = data, ascii(str(error))[:200]
    for kind, (data, message) in crashes.items():
        keep.mkdir(parents=True, exist_ok=True)
        (path := keep / f"{name}-{kind}").write_bytes(data)
        print(f"{path}: {message}")
    return outcomes


def fuzz_by_coverage(name: str, seed: int, seconds: float, keep: Path) -> None:
    """libFuzzer starts from the target's own inputs, and ends the process at the first crash."""
    atheris, target, rng = importlib.import_module("atheris"), TARGETS[name], Random(seed)
    corpus = keep / f"{name}-corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    for index in range(CORPUS_SIZE):
        (corpus / str(index)).write_bytes(target.make(rng))
    for function in gc.get_objects():
        if type(function) is FunctionType and "checker" in Path(function.__code__.co_filename).parts:
            atheris.instrument_func(function)
    flags = [
        f"-seed={seed + 1}",
        f"-max_total_time={seconds:.0f}",
        "-timeout=20",
        f"-artifact_prefix={keep}/",
    ]
    atheris.Setup([sys.argv[0], *flags, str(corpus)], lambda data: attempt(target, data))
    atheris.Fuzz()


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("targets", nargs="*", help=f"by default all of: {', '.join(TARGETS)}")
    parser.add_argument("--seconds", type=float, default=120, help="for each target")
    parser.add_argument("--runs", type=int, help="a number of inputs, in place of a time")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--keep", type=Path, default=Path(tempfile.gettempdir(), "ntc-fuzz"))
    parser.add_argument("--replay", type=Path)
    parser.add_argument("--atheris", action="store_true")
    options = parser.parse_args(arguments)
    names = options.targets or list(TARGETS)
    if not TARGETS.keys() >= set(names) or ((options.replay or options.atheris) and len(names) > 1):
        parser.error("name known targets, and exactly one with --replay or --atheris")
    if options.replay:
        print(attempt(TARGETS[names[0]], options.replay.read_bytes()))
        return 0
    if options.atheris:
        fuzz_by_coverage(names[0], options.seed, options.seconds, options.keep)
    crashed = 0
    for name in names:
        outcomes = fuzz(name, options.seed, options.seconds, options.runs, options.keep)
        counts = ", ".join(f"{outcomes[what]} {what}" for what in ("accepted", "refused", "crashed"))
        print(f"{name}: {counts}", flush=True)
        crashed += outcomes["crashed"]
    return 1 if crashed else 0
