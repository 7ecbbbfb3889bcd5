"""The projects of a batch, one after another: from folders, files, JSON Lines and registers."""

import io
import os
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from checker.inputs.projects.documents import MAX_JSON_BYTES
from checker.inputs.projects.project_file import Draft, draft_of
from checker.inputs.projects.references import split_sheet
from checker.inputs.registers.columns import Headings
from checker.inputs.registers.register import Register, RegisterRow
from checker.inputs.tables.decoding import decode, encoding_of, opened, read_bytes, too_big, undecodable
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, Problem, refusal

_PROJECTS = (".json", ".yaml", ".yml")
_LINES = (".jsonl", ".ndjson")
_REGISTERS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


class WholeFile(NamedTuple):
    file: str


class JsonLine(NamedTuple):
    file: str
    line: int
    text: str


class Unread(NamedTuple):
    file: str
    line: int | None
    error: InputError


Entry = WholeFile | JsonLine | RegisterRow | Unread
"""One project, not yet parsed: that is left to the worker processes."""


class _Source(Protocol):
    count: int

    def __iter__(self) -> Iterator[Entry]: ...


class Sources:
    """Counts the projects and checks the registers' headings at once; reads the projects as they are asked for."""

    def __init__(self, paths: Sequence[Path], vocabulary: Fact, own: Collection[str] = ()) -> None:
        self._sources: list[_Source] = []
        problems: list[Problem] = []
        for path in paths:
            try:
                self._sources.append(_source(path, vocabulary, own))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)
        self.count = sum(source.count for source in self._sources)
        if not self.count:
            raise refusal(
                "no project was found. A folder is searched for .json and .yaml files; name a register or "
                "a .jsonl file itself, and fill in a project a row.",
                "nessun progetto trovato. In una cartella si cercano i file .json e .yaml; un registro o un "
                "file .jsonl va indicato per nome, con un progetto per riga.",
                file=", ".join(map(str, paths)),
            )
        registers = (source for source in self._sources if isinstance(source, Register))
        self.own_columns = list(dict.fromkeys(name for source in registers for name in source.own_columns))

    def __iter__(self) -> Iterator[Entry]:
        for source in self._sources:
            yield from source


def file_of(path: Path) -> Path:
    """Without the sheet that may follow a workbook's name."""
    return path if os.path.exists(path) else Path(split_sheet(str(path))[0])


def _source(path: Path, vocabulary: Fact, own: Collection[str]) -> _Source:
    if os.path.isdir(path):
        return _Files(str(path))
    file = file_of(path)
    if file.suffix.lower() in _REGISTERS:
        return Register(file, None if file == path else split_sheet(str(path))[1], Headings(vocabulary), own)
    if file.suffix.lower() in _LINES:
        return _Lines(file)
    with opened(file):
        return _Files(str(file))


class _Files:
    def __init__(self, path: str) -> None:
        self._path = path
        self.count = sum(1 for _ in self)

    def __iter__(self) -> Iterator[Entry]:
        return _walk(self._path, frozenset()) if os.path.isdir(self._path) else iter([WholeFile(self._path)])


def _walk(folder: str, above: frozenset[str]) -> Iterator[Entry]:
    real = os.path.realpath(folder)
    if real in above:  # a link back to a folder that holds it
        return
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        yield Unread(
            folder,
            None,
            refusal(
                f"the folder cannot be read ({error.strerror}). Check its permissions.",
                f"impossibile leggere la cartella ({error.strerror}). Controllarne i permessi.",
                file=folder,
            ),
        )
        return
    for name in names:
        path = os.path.join(folder, name)
        if name.startswith((".", "~$")):
            continue
        if os.path.isdir(path):
            yield from _walk(path, above | {real})
        elif name.lower().endswith(_PROJECTS):
            yield WholeFile(path)


class _Lines:
    def __init__(self, path: Path) -> None:
        self._path = path
        with opened(path) as stream:
            self._encoding = encoding_of(stream, str(path))
        self.count = sum(1 for _ in self)

    def __iter__(self) -> Iterator[Entry]:
        file = str(self._path)
        # A damaged character is kept, to spoil its own line and no other.
        errors = "surrogateescape" if self._encoding.errors == "strict" else self._encoding.errors
        with opened(self._path) as stream, io.TextIOWrapper(stream, self._encoding.encoding, errors) as text:
            try:
                for number, line in enumerate(iter(lambda: text.readline(MAX_JSON_BYTES), ""), 1):
                    if len(line) == MAX_JSON_BYTES and line[-1] != "\n":
                        while (rest := text.readline(MAX_JSON_BYTES)) and rest[-1] != "\n":
                            pass
                        yield Unread(file, number, too_big(file, MAX_JSON_BYTES))
                    elif content := line.strip("\ufeff\x1a\0 \t\n"):
                        yield JsonLine(file, number, content)
            except UnicodeError:
                raise undecodable(file) from None


def line_of(entry: Entry) -> int | None:
    return None if isinstance(entry, WholeFile) else entry.line


def own_columns(entry: Entry) -> dict[str, Any]:
    return entry.own if isinstance(entry, RegisterRow) else {}


def read_entry(entry: Entry) -> Draft:
    if isinstance(entry, Unread):
        raise entry.error
    if isinstance(entry, RegisterRow):
        return Draft(entry.data, entry.file, {}, entry.folder, entry.problems)
    path = Path(entry.file)
    text = entry.text if isinstance(entry, JsonLine) else decode(read_bytes(path, MAX_JSON_BYTES), entry.file)
    return draft_of(text, entry.file, path.parent)


def placed(error: InputError, entry: Entry) -> list[Problem]:
    """The problems, with those of a line or a row at its place in the file."""
    if isinstance(entry, RegisterRow):
        return list(entry.place(error).problems)
    line = line_of(entry)
    return [
        Problem(p.message, p.field, entry.file, line or p.line) if p.file in (None, entry.file) else p
        for p in error.problems
    ]
