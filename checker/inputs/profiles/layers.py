"""The surveys in a table of layers, given by thickness or by depth."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from checker.inputs.profiles.columns import DYNAMIC, MEASURES, header_score, profile_columns
from checker.inputs.profiles.depths import thicknesses
from checker.inputs.profiles.notes import conflicts
from checker.inputs.profiles.side_by_side import parts_of
from checker.inputs.profiles.stack import Stack
from checker.inputs.profiles.surveys import Sorter
from checker.inputs.profiles.unheaded import assumption, unheaded_columns
from checker.inputs.profiles.unread import not_read, side_notes, unknown_columns
from checker.inputs.tables.finding import Source, find_table
from checker.inputs.tables.remarks import Note
from checker.inputs.tables.table import Table, refuse_all
from checker.support.errors import InputError, Problem, refusal
from checker.support.text import Text

MAX_ROWS = 5_000
_NO_HEADER = Text(
    'no row of headings for a layer profile was found. Head the columns "Thickness (m)" (or "From" and '
    '"To") and "Vs (m/s)" (or "NSPT", "cu (kPa)").',
    'non è stata trovata la riga di intestazione del profilo. Intestare le colonne "Spessore (m)" (oppure '
    '"Da" e "A") e "Vs (m/s)" (oppure "NSPT", "cu (kPa)").',
)
_NO_MEASURE = Text(
    'the layer has no Vs, NSPT or cu. Enter the value (">800" for bedrock) or remove the row.',
    'lo strato non ha Vs, NSPT né cu. Inserire il valore (">800" per il substrato) o togliere la riga.',
)

Layer = dict[str, float | str]


class Survey(NamedTuple):
    name: str
    layers: list[Layer]  # with the project's keys
    lines: list[int]  # of each layer


class Profile(NamedTuple):
    surveys: list[Survey]
    file: str | None
    notices: list[Problem]

    def only(self) -> Survey:
        if len(self.surveys) > 1:
            count = len(self.surveys)
            raise refusal(
                f"another survey begins here, and there is room for one. Give the {count} surveys one at a time.",
                f"qui inizia un'altra indagine, ma c'è posto per una sola. Inserire le {count} indagini una "
                "alla volta.",
                file=self.file,
                line=self.surveys[1].lines[0],
            )
        return self.surveys[0]


def layers_from_table(source: Source, sheet: str | None = None) -> list[Layer]:
    """The layers of one survey, from a path, a file's content or pasted text."""
    return read_profile(source, sheet).only().layers


def read_profile(source: Source, sheet: str | None = None, *, soil_column: bool = False) -> Profile:
    """With `soil_column`, Vs, unit weight, damping and curves are read in place of Vs, NSPT and cu."""
    measures = ("vs_m_s", *DYNAMIC) if soil_column else MEASURES
    table = find_table(source, header_score, None, sheet=sheet)
    parts = [_profile(part, measures, table.title_notes()) for part in parts_of(table)]
    surveys = [survey for part in parts for survey in part.surveys]
    if not surveys:
        raise table.no_values()
    return Profile(surveys, table.file, [notice for part in parts for notice in part.notices])


def _profile(table: Table, measures: Sequence[str], titles: list[Note]) -> Profile:
    rows = table.body(MAX_ROWS)
    columns = profile_columns(table, measures) if table.header.cells else unheaded_columns(table, rows)
    if columns is None:
        raise InputError(Problem(_NO_HEADER, None, table.file))
    sorter = Sorter(table, columns)
    sorter.sort(rows)
    sorter.problems += (
        Problem(_NO_MEASURE, None, table.file, entry.row.line)
        for stack in sorter.stacks
        for entry in stack.entries
        if not entry.faults and entry.values.keys().isdisjoint(MEASURES)
    )
    refuse_all(sorted(sorter.problems, key=lambda problem: problem.line or 0))
    if not sorter.stacks:
        return Profile([], table.file, sorter.notices)
    entries = [entry for stack in sorter.stacks for entry in stack.entries]
    unknown = unknown_columns(table, columns, entries)
    notes = dict.fromkeys([*titles, *table.title_notes(), *sorter.notes, *side_notes(unknown, entries)])
    refuse_all(list(conflicts(table, columns, sorter.stacks, list(notes))))
    surveys = [_survey(table, stack, measures) for stack in sorter.stacks]
    return Profile(
        surveys, table.file, assumption(table, columns) + not_read(table, unknown) + sorter.notices
    )


def _survey(table: Table, stack: Stack, measures: Sequence[str]) -> Survey:
    layers = []
    for entry, thickness in zip(stack.entries, thicknesses(table, stack.entries), strict=True):
        layer: Layer = {"thickness_m": thickness} if thickness < math.inf else {}
        layer |= {key: entry.values[key] for key in measures if key in entry.values}
        layers.append(layer | {"curves": entry.curves} if entry.curves else layer)
    return Survey(stack.name, layers, [entry.row.line for entry in stack.entries])
