"""Scores the report reader on a folder of documents with their answers.

    python tools/score_reading.py FOLDER [NAME ...] [-v]

`NAME.json` holds `sound`, the planted `fault` and the `project` that the documents `NAME.*`, `NAME-*` or `NAME/*` state.
"""

import argparse
import json
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.assessment.check import assess
from checker.inputs.reports.documents import Document, open_documents
from checker.inputs.reports.documents.pictures.choosing import read_pictures
from checker.inputs.reports.reading import read_project
from checker.inputs.reports.relevance import matters
from checker.places.coordinates import parse_coordinates
from checker.places.names import province_named
from checker.support.errors import InputError
from checker.support.text import fold

_RECORDS = ("format", "name", "evidence", "printed", "reading", "filing")
# Either pair is right where a report prints its coordinates in two datums.
_DATUM_SHIFT = 0.0013


@dataclass
class Score:
    name: str
    right: list[str] = field(default_factory=list)
    missed: dict[str, Any] = field(default_factory=dict)
    wrong: dict[str, tuple[Any, Any]] = field(default_factory=dict)
    extra: dict[str, Any] = field(default_factory=dict)
    """Read, but not in the answer: to be checked against the document."""
    false_alarms: list[str] = field(default_factory=list)
    is_sound: bool | None = None
    is_caught: bool | None = None
    project: Any = None


def leaves(data: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(data, dict) or (isinstance(data, list) and data and isinstance(data[0], dict)):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if path or key not in _RECORDS:
                yield from leaves(value, f"{path}.{key}".lstrip("."))
    else:
        yield path, data


def is_declared(path: str) -> bool:
    return "declared." in path


def same(path: str, read: Any, answer: Any) -> bool:
    if isinstance(answer, list) and isinstance(read, list):
        return len(read) == len(answer) and all(
            same(path, *pair) for pair in zip(sorted(read), sorted(answer), strict=True)
        )
    if isinstance(answer, int | float) and isinstance(read, int | float):
        return math.isclose(
            read, answer, rel_tol=1e-4, abs_tol=_DATUM_SHIFT if path.startswith("site.") else 6e-5
        )
    if path == "site.province":
        return province_named(read) == province_named(answer)
    return fold(str(read)) == fold(str(answer))


def files_of(answer: Path) -> list[Path]:
    named = [
        one
        for one in sorted(answer.parent.iterdir())
        if re.match(rf"{re.escape(answer.stem)}([-_.]|$)", one.name)
    ]
    files = [file for one in named for file in (sorted(one.iterdir()) if one.is_dir() else [one])]
    return [file for file in files if file.suffix != ".json"]


def documents_of(answer: Path) -> list[Document]:
    documents = [document for file in files_of(answer) for document in open_documents(file)]
    read_pictures(documents, matters)
    return documents


def score(answer_file: Path, opened: Callable[[Path], list[Document]] = documents_of) -> Score:
    answer = json.loads(answer_file.read_text(encoding="utf-8"))
    result = Score(answer_file.stem, is_sound=answer["sound"])
    try:
        result.project = read_project(opened(answer_file))
    except InputError:
        result.project = {}
    read = dict(leaves(result.project))
    expected = dict(leaves(answer["project"] or {}))
    if "site.coordinates" in expected:
        position = parse_coordinates(expected.pop("site.coordinates"))
        expected |= {"site.lat": position.lat, "site.lon": position.lon}
    if "site.datum" in read and 5e-4 < abs(read["site.lat"] - expected.get("site.lat", 0)) < _DATUM_SHIFT:
        expected["site.datum"] = "WGS84" if read["site.lat"] < expected["site.lat"] else "ED50"
    for path, value in expected.items():
        if path not in read:
            result.missed[path] = value
        elif same(path, found := read.pop(path), value):
            result.right.append(path)
        else:
            result.wrong[path] = (found, value)
    result.extra = read
    findings = assess(result.project).result["findings"] if result.project else []
    failures = [one for one in findings if one["status"] == "fail"]
    if answer["sound"]:
        result.false_alarms = [
            f"{one['subject']}: {one['message']}" for one in failures if not one.get("consequence_of")
        ]
    elif answer["fault"]:
        result.is_caught = any(_is_about(one["subject"], answer["fault"]["subject"]) for one in failures)
    return result


def _is_about(subject: str, fault: str) -> bool:
    """The same quantity, at whichever limit state."""
    return subject.rpartition(".")[2] == fault.rpartition(".")[2]


def summary(scores: list[Score]) -> str:
    lines = []
    for title, counted in (("declared values", is_declared), ("all facts", bool)):
        counts = Counter(
            kind
            for one in scores
            for kind in ("right", "missed", "wrong")
            for path in getattr(one, kind)
            if counted(path)
        )
        total = max(counts.total(), 1)
        lines.append(
            f"{title}: {total}, read {counts['right'] / total:.1%}, wrong {counts['wrong'] / total:.2%} ({counts['wrong']})"
        )
    lines.append(
        f"false alarms: {sum(bool(one.false_alarms) for one in scores)} "
        f"of {sum(bool(one.is_sound) for one in scores)} sound reports"
    )
    lines.append(
        f"faults caught: {sum(bool(one.is_caught) for one in scores)} of {sum(one.is_caught is not None for one in scores)}"
    )
    return "\n".join(lines)


def details(one: Score) -> str:
    lines = [f"{one.name}: {len(one.right)} right" + (", FAULT NOT CAUGHT" if one.is_caught is False else "")]
    for kind in ("wrong", "missed", "extra"):
        if found := getattr(one, kind):
            lines.append(
                f"  {kind}: "
                + "; ".join(
                    f"{path.replace('declared.limit_states.', '')}={str(value)[:60]}"
                    for path, value in found.items()
                )
            )
    return "\n".join(lines + [f"  FALSE ALARM {alarm}" for alarm in one.false_alarms])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*")
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="list what was missed, wrong or not in the answer"
    )
    options = parser.parse_args()
    scores = [
        score(one)
        for one in sorted(options.folder.glob("*.json"))
        if not options.names or one.stem in options.names
    ]
    if options.verbose:
        print("\n".join(map(details, scores)))
    print(summary(scores))


if __name__ == "__main__":
    main()
