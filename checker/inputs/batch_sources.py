"""The projects of a batch, one after another: from folders, files, reports, JSON Lines and registers."""

import io
import os
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from checker.inputs.projects.documents import MAX_JSON_BYTES, MAX_JSON_FILE_BYTES
from checker.inputs.projects.project_file import Draft, draft_of
from checker.inputs.projects.references import split_sheet
from checker.inputs.registers.columns import Headings
from checker.inputs.registers.register import Register, RegisterRow
from checker.inputs.reports.documents.formats import REPORT_SUFFIXES, is_filing, is_litter, may_be_document
from checker.inputs.tables.decoding import decode, encoding_of, opened, read_bytes, too_big, undecodable
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, Problem, refusal
from checker.support.json_types import JsonObject
from checker.support.reasons import reason_for
from checker.support.text import Text

_REPORTS_NOT_READ = Text(
    "holds projects, so the documents beside them were not read. Add --reports to check those too.",
    "contiene progetti, perciò gli elaborati accanto a essi non sono stati letti. Aggiungere --reports per "
    "verificare anche quelli.",
)
_PROJECTS = (".json", ".yaml", ".yml")
_LINES = (".jsonl", ".ndjson")
_REGISTERS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


class WholeFile(NamedTuple):
    file: str


class Reports(NamedTuple):
    """A report, or the archive or folder of a filing."""

    file: str


class JsonLine(NamedTuple):
    file: str
    line: int
    text: str


class Unread(NamedTuple):
    file: str
    line: int | None
    error: InputError


Entry = WholeFile | Reports | JsonLine | RegisterRow | Unread
"""One project, not yet parsed: that is left to the worker processes."""


class _Source(Protocol):
    count: int

    def __iter__(self) -> Iterator[Entry]: ...


class Sources:
    """Counts the projects and checks the registers' headings at once; reads the projects as they are asked for."""

    def __init__(
        self,
        paths: Sequence[Path],
        vocabulary: Fact,
        own: Collection[str] = (),
        reports: bool = False,
        output: Path | None = None,
    ) -> None:
        """With `reports`, folders that hold projects are searched for reports too, and no file is a register."""
        self._sources: list[_Source] = []
        problems: list[Problem] = []
        for path in paths:
            try:
                self._sources.append(_source(path, vocabulary, own, reports, output))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)
        self.count = sum(source.count for source in self._sources)
        if not self.count:
            raise refusal(
                "no project was found. A folder is searched for .json and .yaml files, or else for reports; "
                "name a register or a .jsonl file itself, and fill in a project a row.",
                "nessun progetto trovato. In una cartella si cercano i file .json e .yaml, o altrimenti le "
                "relazioni; un registro o un file .jsonl va indicato per nome, con un progetto per riga.",
                file=", ".join(map(str, paths)),
            )
        registers = [source for source in self._sources if isinstance(source, Register)]
        self.reports = sum(source.reports for source in self._sources if isinstance(source, _Filings))
        self.notices: list[Problem] = [
            notice
            for source in self._sources
            if isinstance(source, Register | _Files)
            for notice in source.notices
        ]
        self.own_columns = list(dict.fromkeys(name for source in registers for name in source.own_columns))

    def __iter__(self) -> Iterator[Entry]:
        for source in self._sources:
            yield from source


def file_of(path: Path) -> Path:
    """Without the sheet that may follow a workbook's name."""
    return path if os.path.exists(path) else Path(split_sheet(str(path))[0])


def _source(
    path: Path, vocabulary: Fact, own: Collection[str], reports: bool, output: Path | None
) -> _Source:
    if os.path.isdir(path):
        projects = _Files(str(path))
        return projects if projects.count and not reports else _Filings(list(_filings(path, output)))
    file = file_of(path)
    if may_be_document(file.name) and (reports or file.suffix.lower() not in _REGISTERS):
        with opened(file):
            return _Filings([Reports(str(file))])
    if file.suffix.lower() in _REGISTERS:
        return Register(file, None if file == path else split_sheet(str(path))[1], Headings(vocabulary), own)
    if file.suffix.lower() in _LINES:
        return _Lines(file)
    with opened(file):
        return _Files(str(file))


class _Files:
    def __init__(self, path: str) -> None:
        self._path = path
        kinds = Counter(isinstance(entry, Reports) for entry in self._found())
        self.count = kinds[False]
        self.notices = [Problem(_REPORTS_NOT_READ, file=path)] if kinds[True] else []

    def __iter__(self) -> Iterator[Entry]:
        return (entry for entry in self._found() if not isinstance(entry, Reports))

    def _found(self) -> Iterator[Entry]:
        return _walk(self._path, frozenset()) if os.path.isdir(self._path) else iter([WholeFile(self._path)])


class _Filings:
    def __init__(self, entries: list[Entry]) -> None:
        self._entries = entries
        self.count = len(entries)
        self.reports = sum(isinstance(entry, Reports) for entry in entries)

    def __iter__(self) -> Iterator[Entry]:
        return iter(self._entries)


def _filings(folder: Path, output: Path | None) -> Iterator[Entry]:
    """Each file of the folder stands alone, and each subfolder is one filing."""
    try:
        paths = [folder / name for name in sorted(os.listdir(folder)) if not is_litter(name)]
    except OSError as error:
        yield _unlisted(str(folder), error)
        return
    for path in paths:
        if os.path.isdir(path):
            yield from [Reports(str(path))] if is_filing(path) else _walk(str(path), frozenset())
        elif path.name.lower().endswith(_PROJECTS):
            yield WholeFile(str(path))
        elif may_be_document(path.name) and not _is_earlier_summary(path, output):
            yield Reports(str(path))


def _is_earlier_summary(path: Path, output: Path | None) -> bool:
    return output is not None and os.path.realpath(path) == os.path.realpath(output)


def _unlisted(folder: str, error: OSError) -> Unread:
    return Unread(
        folder,
        None,
        refusal(
            f"the folder cannot be read ({error.strerror}). Check its permissions.",
            f"impossibile leggere la cartella ({reason_for(error).it}). Controllarne i permessi.",
            file=folder,
        ),
    )


def _walk(folder: str, above: frozenset[str]) -> Iterator[Entry]:
    real = os.path.realpath(folder)
    if real in above:  # a link back to a folder that holds it
        return
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        yield _unlisted(folder, error)
        return
    for name in names:
        path = os.path.join(folder, name)
        if name.startswith((".", "~$")):
            continue
        if os.path.isdir(path):
            yield from _walk(path, above | {real})
        elif name.lower().endswith(_PROJECTS):
            yield WholeFile(path)
        elif name.lower().endswith(REPORT_SUFFIXES):
            yield Reports(path)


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
    return None if isinstance(entry, WholeFile | Reports) else entry.line


def own_columns(entry: Entry) -> JsonObject:
    return entry.own if isinstance(entry, RegisterRow) else {}


def read_entry(entry: WholeFile | JsonLine | RegisterRow | Unread) -> Draft:
    if isinstance(entry, Unread):
        raise entry.error
    if isinstance(entry, RegisterRow):
        return Draft(entry.data, entry.file, {}, entry.folder, entry.problems)
    path = Path(entry.file)
    text = (
        entry.text
        if isinstance(entry, JsonLine)
        else decode(read_bytes(path, MAX_JSON_FILE_BYTES), entry.file)
    )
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
