"""A register: a table with a project a row."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from checker.inputs.projects.attachments import Folder
from checker.inputs.registers.columns import Headings
from checker.inputs.registers.rows import Rows
from checker.inputs.registers.uses import USES, with_figures_of_uses
from checker.inputs.registers.values import as_shown, is_unknown, keys_for, value_of
from checker.inputs.tables.cells import Row, Unreadable, as_text, column_letters, decimal_mark, is_wording
from checker.inputs.tables.decoding import MEGABYTE
from checker.inputs.tables.finding import Content, find_table
from checker.inputs.tables.remarks import Note, note_of
from checker.inputs.tables.table import Table, refuse_all
from checker.inputs.tables.wording import units_in
from checker.model.paths import Keys, dotted
from checker.support.errors import InputError, Problem
from checker.support.json_types import Json, JsonObject
from checker.support.text import Text, fold

MAX_REGISTER_BYTES = 500 * MEGABYTE
MAX_NOTICES = 20

_DITTO = ('"', "''", "”", "〃", "idem", "id.", "idem c.s.", "c.s.", "come sopra")
_NO_HEADER = Text(
    'no row of headings for a register was found. Head the columns "Municipality", "Uses" and so on; '
    "`ntc init register.xlsx` writes a template.",
    'non è stata trovata la riga di intestazione del registro. Intestare le colonne "Comune", '
    '"Destinazioni d\'uso" ecc.; `ntc init registro.xlsx` crea un modello.',
)
_NO_HEADING = Text(
    "has a value, but the column has no heading. Head the column or clear the cell.",
    "contiene un valore, ma la colonna non ha intestazione. Intestare la colonna o svuotare la cella.",
)
_GAP = Text(
    "is blank, though a later one is filled in. Fill them in order, counting from 0.",
    "è vuoto, ma ne è compilato uno successivo. Compilarli in ordine, contando da 0.",
)
_TWICE = Text(
    "is given both as a file and in columns. Keep one of the two.",
    "è indicato sia come file sia in colonne. Lasciare uno solo dei due.",
)
_DISAGREE = Text(
    "disagrees with another column that gives the same fact. Correct one of the two.",
    "non concorda con un'altra colonna che indica lo stesso dato. Correggere una delle due.",
)
_OTHER_HEADER = Text(
    "is a second row of headings, unlike the first. Put each table in a sheet or file of its own.",
    "è una seconda riga di intestazioni, diversa dalla prima. Mettere ogni tabella in un foglio o file a sé.",
)
_NOTE_OF_DATUM = Text(
    'speaks of ED50. Head the columns "Latitude (ED50)" and "Longitude (ED50)", or add a column "datum".',
    'parla di ED50. Intestare le colonne "Latitudine (ED50)" e "Longitudine (ED50)", o aggiungere la colonna "datum".',
)
_NOTE_OF_UNIT = Text(
    "gives accelerations in a unit other than g. Convert them and correct the note.",
    "indica accelerazioni in un'unità diversa da g. Convertirle e correggere la nota.",
)
_CARRIED = Text(
    "These columns are not checked, and were copied to the summary: {}.",
    "Queste colonne non sono verificate, e sono state copiate nel riepilogo: {}.",
)
_PASSED_OVER = Text(
    'is not a project, and was passed over: "{}".', 'non è un progetto, ed è stata ignorata: "{}".'
)
_MORE_PASSED_OVER = Text("Further rows passed over: {}.", "Altre righe ignorate: {}.")


@dataclass(frozen=True)
class RegisterRow:
    """A project as its row gives it. Plain data, so that it can be sent to a worker process."""

    file: str
    folder: Folder
    line: int
    data: JsonObject
    own: JsonObject
    problems: list[Problem]
    headings: Mapping[str, str]  # by dotted path

    def place(self, error: InputError) -> InputError:
        """The problems at this row, under the headings that the register uses."""
        return InputError(*(self._placed(p) if p.file in (None, self.file) else p for p in error.problems))

    def _placed(self, problem: Problem) -> Problem:
        path = problem.field or ""
        heading = self.headings.get(path) or self.headings.get(path.rpartition(".")[0])
        return replace(problem, field=heading or problem.field, file=self.file, line=self.line)


class Register:
    """Reads the file through at the start, so that a fault in the whole is told before any work.

    `notices` lists the columns carried along and the rows passed over.
    """

    def __init__(
        self, source: Path | Content, sheet: str | None, headings: Headings, own: Collection[str]
    ) -> None:
        self._folder = source.parent if isinstance(source, Path) else None
        self._headings = headings
        self._table = table = _find(source, sheet, headings)
        self._columns = headings.columns(table.header, own, table.file)
        self._headed = {column.position for column in self._columns} | table.header.copies
        self._rows = Rows(table, self._columns)
        self.own_columns = [column.heading for column in self._columns if column.is_carried]
        self.count = 0
        self.notices: list[Problem] = []
        if unread := [
            column.heading for column in self._columns if column.is_carried and not column.is_marked
        ]:
            self._tell(_CARRIED, ", ".join(unread), table.header.line)
        refuse_all([problem for note in table.title_notes() for problem in self._conflicts(note)])
        for row in table.titles:
            if len(row.written()) > 2:  # too much for a title
                self._tell(_PASSED_OVER, note_of(row).text[:60], row.line)
        self._decimal_comma = decimal_mark(self._survey()) == ","

    def __iter__(self) -> Iterator[RegisterRow]:
        headings = {column.path: column.heading for column in self._columns if column.fact}
        file, above = str(self._table.file), Row(0, ())
        for row, is_project in self._rows:
            if is_project:
                above = row = _without_dittos(row, above)
                own = {c.heading: as_shown(row.at(c.position)) for c in self._columns if c.is_carried}
                data, problems = self._project(row)
                yield RegisterRow(file, self._folder, row.line, data, own, problems, headings)

    def _survey(self) -> Iterator[Row]:
        """Counts the projects and reads the notes. Gives the cells that hold numbers."""
        numeric = [c.position for c in self._columns if c.fact and c.fact.type == "number"]
        passed_over = 0
        for row, is_project in self._rows:
            if all(map(is_wording, row.cells)) and self._is_header(row):
                raise InputError(Problem(_OTHER_HEADER, None, self._table.file, row.line))
            if is_project:
                self.count += 1
                yield Row(row.line, tuple(map(row.at, numeric)))
            elif not _is_unused(row):
                refuse_all(list(self._conflicts(note := note_of(row))))
                passed_over += 1
                if passed_over <= MAX_NOTICES:
                    self._tell(_PASSED_OVER, note.text[:60], row.line)
        if passed_over > MAX_NOTICES:
            self._tell(_MORE_PASSED_OVER, passed_over - MAX_NOTICES, None)

    def _is_header(self, row: Row) -> bool:
        return self._headings.facts_named(row) > max(1, len(row.written()) / 2)

    def _tell(self, message: Text, detail: object, line: int | None) -> None:
        self.notices.append(
            Problem(Text(*(text.format(detail) for text in message)), None, self._table.file, line)
        )

    def _conflicts(self, note: Note) -> Iterator[Problem]:
        """A title or a note that would change how a column is read."""
        paths = {column.path for column in self._columns}
        has_datum = "site.datum" in paths or any(column.datum for column in self._columns)
        if "ed50" in fold(note.text) and "site.lat" in paths and not has_datum:
            yield Problem(_NOTE_OF_DATUM, f'"{note.text[:40]}"', self._table.file, note.line)
        in_g = any(column.fact and column.fact.spec.unit == "g" for column in self._columns)
        if in_g and units_in(note.text) & {"m/s2", "cm/s2", "%g"}:
            yield Problem(_NOTE_OF_UNIT, f'"{note.text[:40]}"', self._table.file, note.line)

    def _project(self, row: Row) -> tuple[JsonObject, list[Problem]]:
        values: dict[Keys, Json] = {}
        problems: list[Problem] = []
        vocabulary = self._headings.vocabulary
        if isinstance(shifted := row.cells[0], Unreadable) and self._table.delimiter:
            return {}, [Problem(shifted.message)]
        for column in self._columns:
            cell = row.at(column.position)
            if column.fact is None or is_unknown(cell, column.fact):
                continue
            try:
                stated = {
                    keys_for(cell, column, vocabulary): value_of(
                        cell, column.fact, self._table, self._decimal_comma
                    )
                }
            except InputError as error:
                problems += (replace(problem, field=column.path) for problem in error.problems)
                continue
            if column.datum:
                stated["site", "datum"] = column.datum
            for keys, value in stated.items():
                if fold(str(values.setdefault(keys, value))) != fold(str(value)):
                    problems.append(Problem(_DISAGREE, column.path))
        problems += (Problem(_NO_HEADING, column_letters(n)) for n in row.written().keys() - self._headed)
        values = with_figures_of_uses(values, vocabulary.find(dotted(USES)))
        return _nested(values, (), problems), problems


def _find(source: Path | Content, sheet: str | None, headings: Headings) -> Table:
    def with_at_least(least: int) -> Table:
        def score(row: Row) -> int:
            return named if (named := headings.facts_named(row)) >= least else 0

        return find_table(source, score, _NO_HEADER, sheet=sheet, limit_bytes=MAX_REGISTER_BYTES)

    try:
        # A title such as "Comune: Verona" names one fact; the header usually names more.
        return with_at_least(2)
    except InputError as error:
        if error.problems[0].message != _NO_HEADER:
            raise
        return with_at_least(1)


def _is_unused(row: Row) -> bool:
    """A form's spare row holds its running number and nothing else."""
    return row.written().keys() == {0} and as_text(row.cells[0]).isdecimal()


def _without_dittos(row: Row, above: Row) -> Row:
    dittos = [n for n, cell in enumerate(row.cells) if isinstance(cell, str) and cell.lower() in _DITTO]
    if not dittos or not above.cells:
        return row
    return row._replace(cells=tuple(above.at(n) if n in dittos else cell for n, cell in enumerate(row.cells)))


def _nested(values: Mapping[Keys, Json], at: Keys, problems: list[Problem]) -> Json:
    """Sections and lists from values by their keys below `at`."""
    if () in values:
        if len(values) > 1:
            problems.append(Problem(_TWICE, dotted(at)))
        return values[()]
    groups: dict[str | int, dict[Keys, Json]] = {}
    for keys, value in values.items():
        groups.setdefault(keys[0], {})[keys[1:]] = value
    members = {key: _nested(group, (*at, key), problems) for key, group in groups.items()}
    if not any(isinstance(key, int) for key in members):
        return members
    if gaps := [position for position in range(len(members)) if position not in members]:
        problems.append(Problem(_GAP, dotted((*at, gaps[0]))))
    return [members[position] for position in sorted(members)]
