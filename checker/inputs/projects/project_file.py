"""A project file read into plain data. What the values mean is for the model to judge."""

import os
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from checker.assessment.rules import rulebook_with
from checker.assessment.validation import validated
from checker.inputs.projects.attachments import Folder
from checker.inputs.projects.documents import MAX_JSON_FILE_BYTES, parse_document
from checker.inputs.projects.references import Origin, load_references
from checker.inputs.tables.decoding import decode, read_bytes, read_stream
from checker.model.vocabulary import Fact
from checker.support.errors import FlawedDocument, InputError, Problem, line_of, refusal
from checker.support.json_types import JsonObject
from checker.support.text import Text

STANDARD_INPUT = "<stdin>"

_REGISTER = Text(
    "is a table, not a project (JSON or YAML). To check a register of projects, use `ntc batch`.",
    "è una tabella, non un progetto (JSON o YAML). Per verificare un registro di progetti usare `ntc batch`.",
)
_DOSSIER = Text(
    "is a document, not a project (JSON or YAML). To verify a dossier, use `ntc verify`.",
    "è un documento, non un progetto (JSON o YAML). Per verificare un fascicolo usare `ntc verify`.",
)
_OTHER_KINDS = {
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods", ".csv"), _REGISTER),
    **dict.fromkeys((".pdf", ".html"), _DOSSIER),
}


@dataclass(frozen=True)
class ProjectFile:
    data: JsonObject  # with the files it names inlined
    name: str
    lines: Mapping[str, int]
    attachments: dict[str, bytes] = field(default_factory=dict)  # by name relative to the project
    origins: dict[str, Origin] = field(default_factory=dict)
    notices: Sequence[Problem] = ()  # what reading its tables passed over or assumed

    @contextmanager
    def placing_errors(self) -> Iterator[None]:
        """Gives an `InputError` raised about `data` its file and line, be they a table's."""
        try:
            yield
        except InputError as error:
            raise self.place(error) from None

    def place(self, error: InputError) -> InputError:
        lines = dict(self.lines)
        placed = (problem if problem.file else self._trace_back(problem, lines) for problem in error.problems)
        return InputError(*placed).in_file(self.name, lines)

    def _trace_back(self, problem: Problem, lines: dict[str, int]) -> Problem:
        path = problem.field or ""
        if path.startswith("records.set") and "records.files" in lines:
            path = path.replace("records.set", "records.files", 1)
            if path.endswith(".scale") or path == "records.files":
                return replace(problem, field=path, line=line_of(path, lines))
        for holder, origin in self.origins.items():
            if f"{problem.field}.".startswith(f"{holder}."):
                item = str(problem.field)[len(holder) + 1 :].partition(".")[0]
                known = item.isdigit() and int(item) < len(origin.lines)
                return replace(problem, file=origin.file, line=origin.lines[int(item)] if known else None)
        return problem


class Draft(NamedTuple):
    """A project as written, before the files it names are read."""

    data: JsonObject
    name: str
    lines: Mapping[str, int]
    folder: Folder
    problems: Sequence[Problem] = ()

    def completed(self, vocabulary: Fact | None = None) -> ProjectFile:
        """If reading found a problem, the values are judged here too, so that one run tells everything."""
        try:
            inlined = load_references(self.data, self.folder)
        except InputError as error:
            raise error.in_file(self.name, dict(self.lines)) from None
        project = ProjectFile(
            inlined.data, self.name, self.lines, inlined.attachments, inlined.origins, inlined.notices
        )
        if self.problems or inlined.problems:
            problems = [*self.problems, *inlined.problems]
            unread = [*inlined.unread, *(problem.field for problem in self.problems if problem.field)]
            try:
                validated(inlined.data, vocabulary or rulebook_with().vocabulary, unread)
            except InputError as error:
                problems += error.problems
            raise project.place(InputError(*problems))
        return project


def read_project(path: Path | str) -> ProjectFile:
    """A JSON or YAML project; `-` is standard input, whose files are sought in the current folder."""
    if str(path) == "-":
        data = read_stream(sys.stdin.buffer, STANDARD_INPUT, MAX_JSON_FILE_BYTES)
        return parse_project(data, STANDARD_INPUT, Path())
    file = Path(path)
    try:
        return parse_project(read_bytes(file, MAX_JSON_FILE_BYTES), str(path), file.parent)
    except InputError:
        if (other := _OTHER_KINDS.get(file.suffix.lower())) and os.path.isfile(file):
            raise InputError(Problem(other, file=str(path))) from None
        raise


def parse_project(content: bytes, name: str, folder: Folder) -> ProjectFile:
    """A project already in memory. With no `folder` it may not name other files."""
    return draft_of(decode(content, name), name, folder).completed()


def draft_of(text: str, name: str, folder: Folder) -> Draft:
    problems: Sequence[Problem] = ()
    try:
        data, lines = parse_document(text, name)
    except FlawedDocument as error:
        data, lines, problems = error.data, error.lines, error.problems
    if not isinstance(data, dict):
        raise refusal(
            'is not a project. A project is a set of keys and values, such as {"site": {"lat": 44.8, '
            '"lon": 11.5}}.',
            'non è un progetto. Un progetto è un insieme di chiavi e valori, ad esempio {"site": '
            '{"lat": 44.8, "lon": 11.5}}.',
            file=name,
        )
    return Draft(data, name, lines, folder, problems)
