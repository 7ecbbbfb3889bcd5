"""What the dropped files are (dossiers, a register, a project, reports), and what comes of each."""

import io
import json
import zipfile
from collections.abc import Sequence
from contextlib import suppress

from checker.inputs.projects.project_file import draft_of
from checker.inputs.reports.documents.formats import REPORT_SUFFIXES, is_litter, may_be_document
from checker.inputs.tables.decoding import Content, decode
from checker.inputs.zones.table import read_zone_table
from checker.services import verification
from checker.services.opening import open_project
from checker.services.opening.gathering import is_other_data
from checker.services.setup import Setup
from checker.support.errors import InputError, Problem
from checker.support.json_types import JsonObject
from checker.support.text import Language
from checker.web.answers import Tell, progress_to
from checker.web.page.opening import for_the_form, lacking_files, opened
from checker.web.page.register import Projects

_PROJECTS = (".json", ".yaml", ".yml")
_LEAST_ZONE_ROWS = 5000
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


class Drop:
    def __init__(self, files: Sequence[Content], setup: Setup, lang: Language) -> None:
        self._setup, self._lang, self._vocabulary = setup, lang, setup.rulebook.vocabulary
        files = [file for file in files if not is_litter(file.name)] or files
        found = [(file, verification.saved_in(file.data, file.name)) for file in files]
        self._dossiers = [(file, saved) for file, saved in found if saved]
        self._files = [file for file, saved in found if not saved]
        self._other_data = [
            file
            for file in (self._ending_in((".json",)) if self._ending_in(REPORT_SUFFIXES) else ())
            if is_other_data(file.data, self._vocabulary)
        ]
        self._files = [file for file in self._files if file not in self._other_data]
        self._faults_as_register: list[Problem] = []

    def opened(self, site: int | None, tell: Tell) -> JsonObject:
        """`kind` is `dossiers`, `zones`, `register`, `project`, or `lacking` for a project without the files it names."""
        if not self._files:
            return {"kind": "dossiers", "dossiers": [self._verified(*each) for each in self._dossiers]}
        if self._is_zone_table():
            return {"kind": "zones"}
        if many := self.many(if_plausible=True):
            return many.checked(tell)
        try:
            return self._project(site, tell)
        except InputError as error:
            if many := self.many(if_plausible=False):
                return many.checked(tell)
            raise InputError(*dict.fromkeys((*error.problems, *self._faults_as_register))) from None

    def many(self, if_plausible: bool) -> Projects:
        """The projects of the files; none if the files can only be one project."""
        many = Projects(dict(self._files), self._setup, self._lang)
        projects = self._ending_in(_PROJECTS)
        for file in projects if len(projects) > 1 else ():
            many.add_file(file)
        for file in () if projects or self._ending_in(REPORT_SUFFIXES) else self._ending_in(_TABLES):
            try:
                many.add_register(file, if_plausible)
            except InputError as error:
                # It may be a report, or a survey that the register names.
                self._faults_as_register += error.problems
        return many

    def _is_zone_table(self) -> bool:
        """A register may have its headings too, but not a row for most of Italy's municipalities."""
        with suppress(InputError):
            if len(self._files) == 1 and self._ending_in(_TABLES):
                return len(read_zone_table(self._files[0]).rows) > _LEAST_ZONE_ROWS
        return False

    def _ending_in(self, suffixes: tuple[str, ...]) -> list[Content]:
        return [file for file in self._files if file.name.lower().endswith(suffixes)]

    def _verified(self, file: Content, saved: verification.Saved) -> JsonObject:
        outcome = verification.verify(file.data, file.name, self._lang).to_dict()
        project = None
        with suppress(InputError):
            project = for_the_form(saved.project, self._vocabulary)
        return {"name": file.name, "verification": outcome, "project": project}

    def _project(self, site: int | None, tell: Tell) -> JsonObject:
        project, notices, rest = None, [], self._files
        for file in self._ending_in(_PROJECTS):
            draft = draft_of(decode(file.data, file.name), file.name, dict(self._files))
            if lacking := lacking_files(draft):
                return {"kind": "lacking", "name": file.name, "files": lacking}
            given = draft.completed(self._vocabulary)
            project, notices = (
                opened(given, self._vocabulary),
                [n.describe(self._lang) for n in given.notices],
            )
            rest = [other for other in rest if other != file and other.data not in given.attachments.values()]
        # The stray files of a project's folder are no reports of it.
        reports = [
            file
            for file in rest
            if may_be_document(file.name)
            and (project is None or "/" not in file.name or file.name.lower().endswith(REPORT_SUFFIXES))
        ]
        if project is None or reports:
            reports = reports or rest
            beside = [] if project is None else [Content(given.name, json.dumps(project).encode())]
            read = open_project(
                [*beside, *_filings(reports)], self._vocabulary, site=site, progress=progress_to(tell)
            )
            project = opened(read, self._vocabulary)
        unread = (*(f for f, _ in self._dossiers), *self._other_data, *(f for f in rest if f not in reports))
        return {
            "kind": "project",
            "project": project,
            "has_reports": bool(reports),
            "passed_over": [file.name for file in unread],
            "notices": notices,
        }


def _filings(files: Sequence[Content]) -> list[Content]:
    """The files of a dropped folder become one archive of its name, in which an unreadable one is passed over."""
    loose = [file for file in files if "/" not in file.name]
    folders: dict[str, dict[str, bytes]] = {}
    for name, data in files:
        folder, _, inner = name.partition("/")
        if inner:
            folders.setdefault(folder, {})[inner] = data
    return [*loose, *(Content(folder, _archive(members)) for folder, members in folders.items())]


def _archive(members: dict[str, bytes]) -> bytes:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()
