"""Sorts the files given into a project and reports."""

import json
import os
import re
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path

from checker.inputs.projects.documents import MAX_JSON_FILE_BYTES
from checker.inputs.projects.project_file import STANDARD_INPUT, ProjectFile, parse_project, read_project
from checker.inputs.registers.columns import Headings
from checker.inputs.registers.register import Register
from checker.inputs.reports.documents import refusals
from checker.inputs.reports.documents.formats import (
    HEAD_BYTES,
    SUFFIXES,
    binary_format,
    files_under,
    is_filing,
    may_be_document,
    printable,
)
from checker.inputs.reports.documents.limits import MAX_FILE_BYTES, MAX_MEMBERS
from checker.inputs.reports.documents.opening import Filing
from checker.inputs.tables.decoding import decode, read_bytes, read_stream
from checker.inputs.tables.finding import Content
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, Problem, refusal

File = str | os.PathLike[str] | Content

_PROJECT_SUFFIXES = (".json", ".yaml", ".yml")
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_JSON = re.compile(r"\s*(?:\{(?!\\rtf)|//|/\*)")
_KEY = re.compile(r"""(?:^|[{,])[ \t\xa0]*["']?([a-z_]+)["']?[ \t]*:""", re.MULTILINE)


@dataclass
class Gathered:
    reports: Filing = field(default_factory=Filing)
    project: ProjectFile | None = None
    names: list[str] = field(default_factory=list)
    """Of the files that are not the project, as they were given."""
    as_project: Callable[[], ProjectFile] | None = None
    """For a text given alone that neither its name nor its keys show to be a report, should it not be one."""


def gather(files: Sequence[File], vocabulary: Fact) -> Gathered:
    """Every file given must be readable; in a folder or an archive, one that is not is passed over and named."""
    if not files:
        raise refusal("give at least one file.", "indicare almeno un file.")
    gathered = Gathered()
    problems: list[Problem] = []
    names = Counter(os.path.basename(_name_of(file)) for file in files)
    for file in files:
        given = _name_of(file)
        # Evidence is quoted to other people, who have no use for this machine's folders.
        short = os.path.basename(given) if names[os.path.basename(given)] == 1 else given
        try:
            if not isinstance(file, Content) and is_filing(Path(file)):
                _add_folder(gathered, Path(file), vocabulary)
            else:
                _add_file(gathered, file, short, vocabulary, alone=len(files) == 1)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return gathered


def _name_of(file: File) -> str:
    return file.name if isinstance(file, Content) else STANDARD_INPUT if file == "-" else os.fspath(file)


def _add_file(gathered: Gathered, file: File, short: str, vocabulary: Fact, alone: bool) -> None:
    name = _name_of(file)
    if isinstance(file, Content):
        data, folder = file.data, None
    elif file == "-":
        data, folder = read_stream(sys.stdin.buffer, name, MAX_FILE_BYTES), Path()
    else:
        data, folder = read_bytes(Path(file), MAX_FILE_BYTES), Path(file).parent
    if name.lower().endswith(_PROJECT_SUFFIXES) or _is_project(data, name, vocabulary):
        _add_project(gathered, parse_project(data, name, folder))
        return
    if name.lower().endswith(_TABLE_SUFFIXES) and _is_register(Content(name, data), vocabulary):
        raise refusal(
            "is a register of projects. To check them, use `ntc batch`.",
            "è un registro di progetti. Per verificarli usare `ntc batch`.",
            file=name,
        )
    is_unmarked = not binary_format(data[:HEAD_BYTES]) and not name.lower().endswith(SUFFIXES)
    if alone and is_unmarked and not isinstance(file, Content):
        gathered.as_project = (
            partial(parse_project, data, name, folder) if file == "-" else partial(read_project, name)
        )
    gathered.reports.add(printable(short), data)
    gathered.names.append(name)


def _add_folder(gathered: Gathered, folder: Path, vocabulary: Fact) -> None:
    gathered.names.append(str(folder))
    for number, path in enumerate(files_under(folder)):
        if number == MAX_MEMBERS:
            raise refusals.too_many_files(str(folder))
        name = printable(path.relative_to(folder).as_posix())
        if name.lower().endswith(_PROJECT_SUFFIXES) and _has_keys_of_project(_text(path), vocabulary):
            data = read_bytes(path, MAX_FILE_BYTES)
            if not is_other_data(data, vocabulary):
                _add_project(gathered, parse_project(data, str(path), path.parent))
                continue
        try:
            if not may_be_document(name) or not path.is_file():
                raise refusals.no_document(name)
            gathered.reports.add(name, read_bytes(path, MAX_FILE_BYTES))
        except InputError as error:
            gathered.reports.skipped += error.problems


def _add_project(gathered: Gathered, project: ProjectFile) -> None:
    if gathered.project:
        raise refusal(
            f"is a second project, after {gathered.project.name}. Give one, or check many with `ntc batch`.",
            f"è un secondo progetto, dopo {gathered.project.name}. Indicarne uno, o verificarne molti con `ntc batch`.",
            file=project.name,
        )
    gathered.project = project


def _text(path: Path) -> str:
    try:
        return decode(read_bytes(path, MAX_JSON_FILE_BYTES), path.name) if path.is_file() else ""
    except InputError:
        return ""


def _is_project(data: bytes, name: str, vocabulary: Fact) -> bool:
    if len(data) > MAX_JSON_FILE_BYTES or binary_format(data[:HEAD_BYTES]):
        return False
    try:
        text = decode(data, name)
    except InputError:
        return False
    if _JSON.match(text) and not name.lower().endswith(SUFFIXES):
        return True
    # The front matter of a Markdown file and the scripts of a web page have keys too.
    return _has_keys_of_project(text, vocabulary) and (_JSON.match(text) is not None or _is_mapping(text))


def _is_register(table: Content, vocabulary: Fact) -> bool:
    """Its rows are different works, which must not be blended; a calculation's workbook has no such rows."""
    try:
        rows = islice(Register(table, None, Headings(vocabulary), ()), 5)
        return any("site" in row.data and not row.data.keys().isdisjoint(("work", "name")) for row in rows)
    except InputError:
        return False


def _has_keys_of_project(text: str, vocabulary: Fact) -> bool:
    return any(key[1] in vocabulary.members for key in _KEY.finditer(text))


def is_other_data(data: bytes, vocabulary: Fact) -> bool:
    """A saved result or a portal's index shares a few keys with a project; a misspelt project shares most."""
    try:
        keys = json.loads(decode(data, ""))
    except (ValueError, RecursionError):
        return False
    return not isinstance(keys, dict) or 2 * sum(key in vocabulary.members for key in keys) < len(keys)


def _is_mapping(text: str) -> bool:
    """Whether nearly all the lines that are not indented begin with a key."""
    lines = [line for line in text.split("\n") if line[:1] not in ("", " ", "\t", "\xa0", "#", "-", "%")]
    return sum(_KEY.match(line) is not None for line in lines) >= 0.6 * len(lines)
