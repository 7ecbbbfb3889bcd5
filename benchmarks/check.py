"""One check: cold, warm, and under a rulebook of twenty regions."""

import json
import statistics
import sys
from collections.abc import Callable
from functools import partial

from benchmarks.timing import medians, output_and_megabytes
from checker.support.shipped import SHIPPED

MIRABELLO = SHIPPED / "examples" / "mirabello.json"


def cold() -> list[str]:
    baseline = [sys.executable, "-c", "import numpy, yaml; from pydantic import BaseModel"]
    command = [sys.executable, "-m", "checker", "check", str(MIRABELLO)]
    # Measured first: a child's peak includes what this process held when it started it.
    megabytes = output_and_megabytes(command)[1]
    imports, check = medians(
        *(partial(output_and_megabytes, each) for each in (baseline, command)), rounds=20
    )
    return [
        f"Cold `ntc check`: {check * 1e3:.0f} ms, {check / imports:.2f} times the baseline imports "
        f"({imports * 1e3:.0f} ms), in {megabytes:.0f} MB"
    ]


def warm() -> list[str]:
    import numpy as np
    from pyntc.actions.seismic import elastic_response_spectrum

    import checker

    project = json.loads(MIRABELLO.read_text("utf-8")) | {"structure": {"q": 3}}
    periods = np.linspace(0, 4, 45)
    bare, check, copied = medians(
        lambda: [elastic_response_spectrum(periods, 0.195, 2.541, 0.277, "D", "T1") for _ in range(20)],
        lambda: checker.check(project),
        lambda: checker.check(project).to_dict(),
        rounds=40,
        calls=30,
    )
    return [
        f"Warm check, {len(checker.check(project).trace)} trace steps and 20 spectra: {check * 1e3:.2f} ms, "
        f"{check / bare:.2f} times norma-ntc's twenty bare spectra ({bare * 1e3:.2f} ms)",
        f"The same with to_dict(): {copied * 1e3:.2f} ms, {copied / bare:.2f} times",
    ]


def faulty_against_sound() -> list[str]:
    import checker
    from benchmarks.declared import FAULTS, faulty, full_report

    def checking(projects: list[dict[str, object]]) -> Callable[[], object]:
        return lambda: [checker.check(project) for project in projects]

    reports = [full_report(seed) for seed in range(24)]
    batches = [
        [report.project() for report in reports],
        *([faulty(r, fault) for r in reports] for fault in FAULTS),
    ]
    sound, *others = medians(*map(checking, batches), rounds=3)
    each = ", ".join(f"{fault} {seconds / sound:.1f}" for fault, seconds in zip(FAULTS, others, strict=True))
    return [
        f"A sound report with all four limit states declared: {sound / len(reports) * 1e3:.1f} ms",
        f"A faulty one: {statistics.mean(others) / sound:.1f} times that ({each})",
    ]


def twenty_regions() -> list[str]:
    from checker.assessment.check import assess
    from checker.assessment.rules import rulebook_with

    shipped = rulebook_with()
    largest = (SHIPPED / "regions" / "friuli-venezia-giulia" / "list.yaml").read_text("utf-8")
    others = set(shipped.vocabulary.members["site"].members["region"].choices) - set(shipped.regions)
    enlarged = rulebook_with(
        {
            f"{region}.yaml": largest.replace("region: friuli-venezia-giulia", f"region: {region}")
            for region in others
        }
    )
    project = json.loads(MIRABELLO.read_text("utf-8"))
    five, twenty = medians(
        *(partial(assess, project, "en", book) for book in (shipped, enlarged)), rounds=60, calls=20
    )
    return [
        f"Warm check under {len(enlarged.regions)} regions: {twenty * 1e3:.2f} ms, "
        f"{twenty / five - 1:+.1%} on {len(shipped.regions)} regions"
    ]


def run() -> list[str]:
    return [*cold(), *warm(), *faulty_against_sound(), *twenty_regions()]
