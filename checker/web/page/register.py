"""Many projects at once: registers, or several project files."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from checker.inputs.batch_sources import Unread, placed, read_entry
from checker.inputs.projects.project_file import draft_of
from checker.inputs.registers.columns import Headings
from checker.inputs.registers.register import Register, RegisterRow
from checker.inputs.tables.decoding import Content, decode
from checker.outputs.summary.files import write_summary
from checker.outputs.summary.rows import SummaryRows
from checker.outputs.wording.glossary import Glossary
from checker.services.batch import Batch
from checker.services.setup import Setup
from checker.support.errors import InputError, Problem, refusal
from checker.support.json_types import JsonObject
from checker.support.text import Language, Text
from checker.web.answers import Tell
from checker.web.page.opening import lacking_files, opened
from checker.web.views.summary import summary_columns, summary_row

_SAMPLE = 6
_NO_SITES = Text(
    "is not a register either: no row gives a site. A table of layers or a spectrum goes in its own field of the form.",
    "non è neppure un registro: nessuna riga indica un sito. Una stratigrafia o uno spettro vanno inseriti nel "
    "rispettivo campo del modulo.",
)


class Projects:
    """`beside` are all the dropped files, by name: a project may name some of them."""

    def __init__(self, beside: Mapping[str, bytes], setup: Setup, lang: Language) -> None:
        self._beside, self._setup, self._lang = beside, setup, lang
        self._batch = Batch(setup, lang)
        self._entries: list[RegisterRow | Unread] = []
        self._own_columns: dict[str, None] = {}
        self._notices: list[Problem] = []

    def __len__(self) -> int:
        return len(self._entries)

    def add_file(self, file: Content) -> None:
        try:
            draft = draft_of(decode(file.data, file.name), file.name, self._beside)
        except InputError as error:
            self._entries.append(Unread(file.name, None, error))
        else:
            self._entries.append(
                RegisterRow(file.name, self._beside, 1, draft.data, {}, [*draft.problems], {})
            )

    def add_register(self, file: Content, if_plausible: bool) -> None:
        """A sheet of a report may have a register's headings, but its first rows are then no projects."""
        register = Register(file, None, Headings(self._setup.rulebook.vocabulary), ())
        rows = [replace(row, folder=self._beside) for row in register]
        if not any(row.data.get("site") for row in rows):
            raise InputError(Problem(_NO_SITES, file=file.name))
        if if_plausible and not self._are_projects(rows[:_SAMPLE]):
            return
        self._entries += rows
        self._own_columns |= dict.fromkeys(register.own_columns)
        self._notices += register.notices

    def _are_projects(self, rows: Sequence[RegisterRow]) -> bool:
        return 2 * sum(self._batch.check(row)["verdict"] != "error" for row in rows) > len(rows)

    def _summary(self) -> SummaryRows:
        return SummaryRows(Glossary(self._setup.rulebook, self._lang), list(self._own_columns))

    def _lacking(self) -> Iterator[str]:
        for entry in self._entries:
            with suppress(InputError):
                yield from lacking_files(read_entry(entry))

    def checked(self, tell: Tell) -> JsonObject:
        """Tells the columns, then each row as it is done."""
        rows, lang = self._summary(), self._lang
        about = {
            "columns": summary_columns(rows),
            "count": len(self),
            "lacking": list(dict.fromkeys(self._lacking())),
            "notices": [notice.describe(lang) for notice in self._notices],
        }
        tell({"register": about})
        for entry in self._entries:
            tell({"row": summary_row(self._batch.check(entry), rows, lang)})
        return {"kind": "register"}

    def workbook(self) -> bytes:
        with TemporaryDirectory() as folder:
            path = Path(folder, "summary.xlsx")
            write_summary(path, map(self._batch.check, self._entries), len(self), self._summary(), self._lang)
            return path.read_bytes()

    def project(self, index: int) -> JsonObject:
        if index >= len(self):
            raise refusal("is not a row of the register.", "non è una riga del registro.", field="row")
        entry, vocabulary = self._entries[index], self._setup.rulebook.vocabulary
        try:
            return opened(read_entry(entry).completed(vocabulary), vocabulary)
        except InputError as error:
            raise InputError(*placed(error, entry)) from None
