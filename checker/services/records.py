"""Checking accelerogram files against a project's spectrum, and choosing a set among them."""

import glob
import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from checker.assessment.check import Assessment
from checker.assessment.record_functions import fingerprint
from checker.engine.expressions.truth import is_known
from checker.inputs.projects.project_file import ProjectFile
from checker.inputs.records.formats import NotAcceleration, Record, read_record
from checker.seismic.response import response_spectrum
from checker.seismic.selection import select_records
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.reasons import reason_for
from checker.support.text import Language, Text

_SAMPLES_A_LINE = 5

_SKIPPED = {
    "vertical": Text("Vertical components left out: {count}.", "Componenti verticali escluse: {count}."),
    "repeated": Text(
        "Copies of another record left out: {count}.", "Copie di un altro accelerogramma escluse: {count}."
    ),
    "no_magnitude": Text(
        "Left out because the header gives no magnitude: {count}.",
        "Esclusi perché l'intestazione non riporta la magnitudo: {count}.",
    ),
    "no_distance": Text(
        "Left out because the header gives no distance: {count}.",
        "Esclusi perché l'intestazione non riporta la distanza: {count}.",
    ),
    "filtered": Text(
        "Outside the limits of magnitude or distance: {count}.",
        "Fuori dai limiti di magnitudo o distanza: {count}.",
    ),
}
_UNREADABLE = Text("Skipped: {problem}", "Ignorato: {problem}")


class Scaled(NamedTuple):
    record: Record
    scale: float


class Window(NamedTuple):
    """Limits, both included; either may be absent."""

    least: float | None = None
    most: float | None = None

    def excludes(self, value: float | None) -> bool:
        if value is None:
            return self != Window()
        return (self.least is not None and value < self.least) or (
            self.most is not None and value > self.most
        )


@dataclass
class Pool:
    """The records that a selection may use, and what was left out."""

    records: list[Record] = field(default_factory=list)
    unreadable: list[InputError] = field(default_factory=list)
    skipped: dict[str, int] = field(default_factory=dict)

    def notes(self, lang: Language) -> list[str]:
        return [
            *(_UNREADABLE(lang, problem=error.describe(lang)) for error in self.unreadable),
            *(_SKIPPED[reason](lang, count=count) for reason, count in self.skipped.items()),
        ]


def find_files(names: Sequence[str]) -> list[Path]:
    """Files, the files in folders, and what wildcards match: Windows shells do not expand them."""
    found: list[Path] = []
    for name in names:
        matches = [name] if os.path.exists(name) else sorted(glob.glob(name, recursive=True))
        try:
            files = [file for match in matches for file in _files_at(Path(match))]
        except OSError:
            files = []
        if not files:
            raise refusal(
                "no file was found there. Check the name.",
                "non è stato trovato alcun file. Controllare il nome.",
                file=name,
            )
        found += files
    return list(dict.fromkeys(found))


def _files_at(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    return sorted(file for file in path.iterdir() if file.is_file() and not file.name.startswith("."))


def read_set(names: Sequence[str], units: str | None, dt_s: float | None) -> Pool:
    """The records to check. Other quantities are passed over, unless named outright or all there is."""
    pool, named = Pool(), set(map(Path, names))
    for path in find_files(names):
        try:
            pool.records.append(read_record(path, units, dt_s))
        except NotAcceleration as error:
            if path in named:
                raise
            pool.unreadable.append(error)
    if pool.unreadable and not pool.records:
        raise pool.unreadable[0]
    return pool


def read_pool(
    paths: Sequence[Path], units: str | None, dt_s: float | None, magnitude: Window, distance: Window
) -> Pool:
    pool, seen = Pool(), set()
    for path in paths:
        try:
            record = read_record(path, units, dt_s)
        except InputError as error:
            pool.unreadable.append(error)
            continue
        motion = fingerprint(record.acceleration_g)
        if reason := _reason_to_skip(record, magnitude, distance) or ("repeated" if motion in seen else None):
            pool.skipped[reason] = pool.skipped.get(reason, 0) + 1
        else:
            seen.add(motion)
            pool.records.append(record)
    return pool


def _reason_to_skip(record: Record, magnitude: Window, distance: Window) -> str | None:
    if record.vertical:
        return "vertical"
    if magnitude.excludes(record.magnitude):
        return "no_magnitude" if record.magnitude is None else "filtered"
    if distance.excludes(record.distance_km):
        return "no_distance" if record.distance_km is None else "filtered"
    return None


def assess_records(
    setup: Setup,
    project: ProjectFile,
    settings: JsonMapping,
    records: Sequence[Scaled] | None,
    lang: Language,
) -> Assessment:
    """The project's check, with `settings` and (unless None) `records` in place of its own."""
    section = project.data.get("records") or {}
    if isinstance(section, dict):
        section = {**section, **settings}
        if records is not None:
            section["set"] = [record.as_fact(scale) for record, scale in records]
    return setup.assess({**project.data, "records": section}, lang)


def about_records(result: JsonMapping, *further_topics: str) -> JsonObject:
    """The part of a result that concerns the accelerograms and any further topics, with a verdict on that alone."""
    topics = ("records", *further_topics)
    paths = tuple(f"{prefix}{topic}" for topic in topics for prefix in ("", "topics.", "derived."))
    findings = [each for each in result["findings"] if each["rule"].partition(".")[0] in topics]
    statuses = {finding["status"] for finding in findings}
    missing = [
        question
        for question in result["missing"]
        if any(path.startswith(paths) for path in question["affects"])
    ]
    is_open = missing or "unknown" in statuses
    return {
        "format": result["format"],
        "language": result["language"],
        "verdict": "non_compliant" if "fail" in statuses else "incomplete" if is_open else "compliant",
        "topics": {topic: result["topics"][topic] for topic in topics if topic in result["topics"]},
        "findings": findings,
        "missing": missing,
        "assumptions": result["assumptions"],
    }


def has_target(assessment: Assessment) -> bool:
    return is_known(assessment.run.root.get("records_reference"))


def choose(
    assessment: Assessment, records: Sequence[Record], count: int, max_scale: float
) -> list[Scaled] | None:
    """A set that the rules accept, found at the very periods at which they judge. None if none was found."""
    rule = assessment.run.root.get
    periods, target = zip(*rule("records_reference").points, strict=True)
    damping = rule("records_damping")
    spectra = [response_spectrum(record.acceleration_g, record.dt_s, periods, damping) for record in records]
    lower, upper = rule("records_least_allowed"), rule("records_most_allowed")
    selection = select_records(spectra, target, count, lower, upper, max_scale)
    if selection is None:
        return None
    return [Scaled(records[at], scale) for at, scale in zip(selection.indices, selection.scales, strict=True)]


def usual_count(assessment: Assessment) -> int:
    return int(assessment.run.root.get("records_for_mean"))


def require_empty(folder: Path) -> None:
    """Earlier files would be overwritten, or taken for part of the new set."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise refusal(
            "must be a new or empty folder. Choose another.",
            "deve essere una cartella nuova o vuota. Sceglierne un'altra.",
            file=str(folder),
        )


def write_scaled(chosen: Sequence[Scaled], folder: Path) -> list[Path]:
    """As PEER AT2 files, which state their own unit and time step."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(
            f"the folder cannot be created ({error.strerror}). Choose another.",
            f"impossibile creare la cartella ({reason_for(error).it}). Sceglierne un'altra.",
            file=str(folder),
        ) from None
    paths = [folder / f"{n:02}_{Path(each.record.name).stem}.AT2" for n, each in enumerate(chosen, 1)]
    for path, each in zip(paths, chosen, strict=True):
        write_atomically(path, _at2(*each).encode("ascii", "replace"))
    return paths


def _at2(record: Record, scale: float) -> str:
    samples = [f"{sample:15.7E}" for sample in record.acceleration_g * scale]
    lines = [
        "SCALED BY NTC-CHECKER",
        f"SOURCE {' '.join(record.name.split())}, SCALE FACTOR {scale:g}",
        "ACCELERATION TIME SERIES IN UNITS OF G",
        f"NPTS= {len(samples)}, DT= {record.dt_s:.9f} SEC",
        *("".join(samples[at : at + _SAMPLES_A_LINE]) for at in range(0, len(samples), _SAMPLES_A_LINE)),
    ]
    return "\n".join(lines) + "\n"
