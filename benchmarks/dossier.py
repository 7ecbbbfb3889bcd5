"""Time of `ntc report` and `ntc verify` on the examples, from a cold start.

Run with `python benchmarks/dossier.py`.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from checker.support.shipped import SHIPPED

EXAMPLES = ("mirabello", "verona", "roma-termini", "padula", "faulty-submission")
RUNS = 3


def _timed(*arguments: str | Path) -> str:
    """Processor time shows what a busy machine hides; Windows reports it as zero."""
    elapsed, processor = [], []
    for _ in range(RUNS):
        start, before = time.perf_counter(), os.times()
        subprocess.run([sys.executable, "-m", "checker", *arguments], check=True, capture_output=True)
        elapsed.append(time.perf_counter() - start)
        after = os.times()
        processor.append(
            after.children_user + after.children_system - before.children_user - before.children_system
        )
    return f"{statistics.median(elapsed):.2f} s ({statistics.median(processor):.2f} s of processor)"


def run() -> list[str]:
    lines = []
    with tempfile.TemporaryDirectory() as folder:
        for name in EXAMPLES:
            out = Path(folder, f"{name}.pdf")
            report = _timed("report", SHIPPED / "examples" / f"{name}.json", "-o", out)
            size = out.stat().st_size // 1000
            lines.append(f"Dossier of {name}: report {report}, {size} kB; verify {_timed('verify', out)}")
    return lines


if __name__ == "__main__":
    print("\n".join(run()))
