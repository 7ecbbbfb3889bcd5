"""A register: a CSV or xlsx table with a project a row."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

from checker.inputs.registers.columns import Headings, Keys, dotted
from checker.inputs.tables.cells import Cell, Row, Unreadable, decimal_mark
from checker.inputs.tables.decoding import MEGABYTE
from checker.inputs.tables.finding import open_table
from checker.inputs.tables.table import Table, begins_as_note
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, Problem, refusal
from checker.support.numbers import bare_float, is_ambiguous
from checker.support.text import Text, fold

MAX_REGISTER_BYTES = 500 * MEGABYTE

_DASHES = "-–—"
_TICKS = dict.fromkeys(("1", "x", "s", "y"), True) | dict.fromkeys(("0", "n"), False)
_NO_HEADER = Text(
    'no row of headings for a register was found. Head the columns "Municipality", "Uses" and so on; '
    "`ntc init register.xlsx` writes a template.",
    'non è stata trovata la riga di intestazione del registro. Intestare le colonne "Comune", '
    '"Destinazioni d\'uso" ecc.; `ntc init registro.xlsx` crea un modello.',
)
_NO_HEADING = Text(
    "the row has a value in a column with no heading. Head the column or clear the cell.",
    "la riga ha un valore in una colonna senza intestazione. Intestare la colonna o svuotare la cella.",
)
_GAP = Text(
    "is blank, though a later one is filled in. Fill them in order, counting from 0.",
    "è vuoto, ma ne è compilato uno successivo. Compilarli in ordine, contando da 0.",
)
_TWICE = Text(
    "is given both as a file and in columns. Keep one of the two.",
    "è indicato sia come file sia in colonne. Lasciare uno solo dei due.",
)


@dataclass(frozen=True)
class RegisterRow:
    """A project as its row gives it. Plain data, so that it can be sent to a worker process."""

    file: str
    folder: Path
    line: int
    data: dict[str, Any]
    own: dict[str, Any]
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
    """Reads the file through once at the start, so that a fault in the whole is told before any work."""

    def __init__(self, path: Path, sheet: str | None, headings: Headings, own: Collection[str]) -> None:
        self._path, self._sheet, self._headings = path, sheet, headings
        with self._table() as table:
            self._columns = headings.columns(table.header, own, table.file)
            self.count = 0
            self._decimal_comma = decimal_mark(self._counted_numbers(table)) == ","
        self.own_columns = [column.heading for column in self._columns if not column.fact]
        self._headed = {column.position for column in self._columns}

    def __iter__(self) -> Iterator[RegisterRow]:
        headings = {column.path: column.heading for column in self._columns if column.fact}
        with self._table() as table:
            for row in self._project_rows(table):
                own = {c.heading: _as_shown(row.at(c.position)) for c in self._columns if not c.fact}
                data, problems = self._project(table, row)
                yield RegisterRow(str(table.file), self._path.parent, row.line, data, own, problems, headings)

    @contextmanager
    def _table(self) -> Iterator[Table]:
        def find(least: int) -> Table:
            def is_header(row: Row) -> bool:
                return self._headings.facts_named(row) >= least

            return stack.enter_context(
                open_table(
                    self._path, is_header, _NO_HEADER, sheet=self._sheet, limit_bytes=MAX_REGISTER_BYTES
                )
            )

        with ExitStack() as stack:
            try:
                # A title such as "Comune: Verona" names one fact; the header usually names more.
                table = find(2)
            except InputError as error:
                if error.problems[0].message != _NO_HEADER:
                    raise
                table = find(1)
            yield table

    def _project_rows(self, table: Table) -> Iterator[Row]:
        """Without repeated headers, totals and notes. A row with anything of a site is never taken for a note."""
        site = [column.position for column in self._columns if column.keys[:1] == ("site",)]
        for row in table.rows():
            sited = any(row.at(position) is not None for position in site)
            if row.cells != table.header.cells and (sited or not begins_as_note(row)):
                yield row

    def _counted_numbers(self, table: Table) -> Iterator[Row]:
        numeric = [c.position for c in self._columns if c.fact and c.fact.type == "number"]
        for row in self._project_rows(table):
            self.count += 1
            yield Row(row.line, tuple(map(row.at, numeric)))

    def _project(self, table: Table, row: Row) -> tuple[dict[str, Any], list[Problem]]:
        values: dict[Keys, Any] = {}
        problems: list[Problem] = []
        if isinstance(shifted := row.cells[0], Unreadable) and table.delimiter:
            return {}, [Problem(shifted.message)]
        for column in self._columns:
            cell = row.at(column.position)
            if column.fact and cell is not None and str(cell).strip(_DASHES):
                try:
                    values[column.keys] = self._value(cell, column.fact, table)
                except InputError as error:
                    problems += (replace(problem, field=column.path) for problem in error.problems)
        if any(cell is not None and index not in self._headed for index, cell in enumerate(row.cells)):
            problems.append(Problem(_NO_HEADING))
        return {"site": {}} | _nested(values, (), problems), problems

    def _value(self, cell: Cell, fact: Fact, table: Table) -> Any:
        if isinstance(cell, Unreadable):
            raise InputError(Problem(cell.message))
        if fact.type == "number":
            return self._number(cell, fact) if isinstance(cell, str) else table.number(cell)
        if fact.type == "boolean":
            return _TICKS.get(str(cell).lower(), cell)
        if fact.type == "text":
            return str(_as_shown(cell))
        if "from_file" in fact.spec and not (isinstance(cell, str) and fold(Path(cell).suffix)):
            raise refusal(
                'must name a table beside the register, such as "masw1.csv".',
                'deve indicare una tabella accanto al registro, ad esempio "masw1.csv".',
            )
        return cell.removeprefix("'") if isinstance(cell, str) else cell

    def _number(self, cell: str, fact: Fact) -> Any:
        text = cell.removeprefix("'")
        if not is_ambiguous(text) or abs(int(text.replace(",", "").replace(".", ""))) > fact.spec.get(
            "max", 1e15
        ):
            return text
        if self._decimal_comma:
            return float(text.replace(".", "").replace(",", "."))
        # Points elsewhere prove nothing: coordinates are pasted from maps by people who write 5.000 m².
        return bare_float(text) if "." in text else text


def _as_shown(cell: Cell) -> Any:
    if isinstance(cell, Unreadable):
        return None
    if isinstance(cell, date):
        return cell.isoformat()
    return int(cell) if isinstance(cell, float) and cell.is_integer() else cell


def _nested(values: Mapping[Keys, Any], at: Keys, problems: list[Problem]) -> Any:
    """Sections and lists from values by their keys below `at`."""
    if () in values:
        if len(values) > 1:
            problems.append(Problem(_TWICE, dotted(at)))
        return values[()]
    groups: dict[Any, dict[Keys, Any]] = {}
    for keys, value in values.items():
        groups.setdefault(keys[0], {})[keys[1:]] = value
    members = {key: _nested(group, (*at, key), problems) for key, group in groups.items()}
    if not any(isinstance(key, int) for key in members):
        return members
    if gaps := [position for position in range(len(members)) if position not in members]:
        problems.append(Problem(_GAP, dotted((*at, gaps[0]))))
    return [members[position] for position in sorted(members)]
