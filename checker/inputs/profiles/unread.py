"""The columns of a layer profile that no value is read from."""

from collections.abc import Iterator, Sequence

from checker.inputs.profiles.columns import describes_layers
from checker.inputs.profiles.entries import Entry
from checker.inputs.tables.cells import as_text, column_letters, is_wording, says_nothing
from checker.inputs.tables.remarks import Note
from checker.inputs.tables.table import Table
from checker.support.errors import Problem
from checker.support.text import Text

_NOT_READ = Text("These columns were not read: {}.", "Queste colonne non sono state lette: {}.")


def unknown_columns(table: Table, columns: dict[str, int], entries: Sequence[Entry]) -> list[int]:
    """Those that hold something, and are not known to describe the layers."""
    filled = {n for entry in entries for n, cell in entry.row.written().items() if not says_nothing(cell)}
    others = sorted(filled - set(columns.values()) - table.header.copies)
    return [column for column in others if not describes_layers(table.header.at(column))]


def not_read(table: Table, unknown: Sequence[int]) -> list[Problem]:
    names = ", ".join(as_text(table.header.at(column))[:60] or column_letters(column) for column in unknown)
    message = Text(*(text.format(names) for text in _NOT_READ))
    return [Problem(message, None, table.file, table.header.line or None)] if unknown else []


def side_notes(unknown: Sequence[int], entries: Sequence[Entry]) -> Iterator[Note]:
    """The words beside the layers."""
    for entry in entries:
        for cell in map(entry.row.at, unknown):
            if isinstance(cell, str) and is_wording(cell):
                yield Note(entry.row.line, as_text(cell))
