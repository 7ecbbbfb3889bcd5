"""Sorts the rows of a layer profile into surveys, summaries and notes, or refuses the one in doubt."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from checker.inputs.profiles.columns import LABELS, LENGTHS, MEASURES, header_score, profile_columns
from checker.inputs.profiles.entries import GROUND, ROUNDING_M, Entry
from checker.inputs.profiles.stack import Stack
from checker.inputs.profiles.whole_columns import SURVEY_NAME, read_entries
from checker.inputs.tables.cells import Row, is_wording
from checker.inputs.tables.headers import joined
from checker.inputs.tables.remarks import Note, begins_as_note, is_comment, label_of, names_a_summary, note_of
from checker.inputs.tables.table import Table
from checker.model.bedrock import depth_limit
from checker.support.errors import InputError, Problem
from checker.support.text import Text

_LONGEST_TITLE = 6  # words
# The labels of a figure that is about the survey, and no layer of it.
_CAPTION = re.compile(
    r"(?:(?:livello |quota )?(?:della |di )?falda|data|date|categoria|category|frequenza|periodo|f0|water"
    r"|(?:prof\w*\.?|depth|quota|h) [a-z]|committente|localita|(?:lat|long?)(?:itudine)?\b)|.*[:=]$"
)
_SUMMARY_OR_LAYER = Text(
    "may be a layer, or a total or mean of those above. If it is a layer, number it like the others or "
    'label it "half-space"; if not, remove it.',
    "può essere uno strato, oppure un totale o una media di quelli sopra. Se è uno strato, numerarlo come "
    'gli altri o indicare "semispazio"; altrimenti togliere la riga.',
)
_SAME_OR_ANOTHER = Text(
    "may continue the profile above, or begin another survey. Number the layers of each survey from 1, or "
    "remove the rows in between.",
    "può proseguire il profilo precedente oppure iniziare un'altra indagine. Numerare da 1 gli strati di "
    "ciascuna indagine, oppure togliere le righe intermedie.",
)
_OTHER_HEADER = Text(
    "is a second row of headings, unlike the first. Give each table the same columns, or a sheet of its own.",
    "è una seconda riga di intestazioni, diversa dalla prima. Dare a ogni tabella le stesse colonne, oppure "
    "un foglio a sé.",
)
_ONE_LENGTH = Text(
    "is merged over rows with different values. Give each row its own thickness or depth.",
    "la cella è unita su righe con valori diversi. Dare a ogni riga il suo spessore o la sua profondità.",
)
_PASSED_OVER = Text(
    "was passed over as a total or mean of the layers above.",
    "riga ignorata: è un totale o una media degli strati precedenti.",
)
_NOT_A_LAYER = Text(
    'is not a layer, and was passed over: "{}".', 'non è uno strato, ed è stata ignorata: "{}".'
)


@dataclass
class Sorter:
    table: Table
    columns: dict[str, int]
    stacks: list[Stack] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    _between: list[Row] = field(default_factory=list)  # what has come since the last layer
    _summaries: set[int] = field(default_factory=set)  # their lines

    def sort(self, rows: Sequence[Row]) -> None:
        self._between = list(self.table.titles)
        for entry in read_entries(self.table, rows, self.columns):
            self._place(entry, self.stacks[-1] if self.stacks else Stack())
        for stack in self.stacks[1:]:
            if len(stack.entries) == 1 and stack.closed:  # no survey is a half-space alone
                self._doubt(_SUMMARY_OR_LAYER, stack.entries[0])

    def _place(self, entry: Entry, stack: Stack) -> None:
        row = entry.row
        if self._is_note(entry, stack):
            self.notes.append(note_of(row))
            self._between.append(row)
            if not self._is_harmless(row):
                message = Text(*(text.format(note_of(row).text[:60]) for text in _NOT_A_LAYER))
                self.notices.append(Problem(message, None, self.table.file, row.line))
            return
        if self._is_lower_part(entry, stack):
            return
        # What comes under a new title, name or header sums up nothing above them.
        is_renamed = entry.survey != stack.name and SURVEY_NAME.search(entry.survey)
        is_fresh = is_renamed or self._title() or self._headings_between()
        kind = (Stack() if is_fresh else stack).kind_of(entry)
        if kind == "summary":
            self.notices.append(Problem(_PASSED_OVER, None, self.table.file, row.line))
            self._between.append(row)
            self._summaries.add(row.line)
            return
        if kind == "doubtful":
            self._doubt(_SUMMARY_OR_LAYER, entry)
            return
        if stack.entries and (headings := self._headings_between()) and not self._head_alike(headings):
            self.problems.append(Problem(_OTHER_HEADER, None, self.table.file, headings[0].line))
        if not stack.entries or self._begins_survey(entry, stack):
            stack = Stack(entry.survey or self._title())
            self.stacks.append(stack)
        stack.add(entry)
        self.problems += entry.faults
        self.notices += entry.notices
        self._between = []

    def _is_note(self, entry: Entry, stack: Stack) -> bool:
        row = entry.row
        if is_comment(row) or self.table.repeats_header(row):
            return True
        if stack.counts_on(entry):
            # A form's unused rows hold their number and nothing else.
            return len(row.written()) == 1
        is_whole_layer = not entry.faults and not any(
            entry.values.keys().isdisjoint(roles) for roles in (MEASURES, LENGTHS)
        )
        label = label_of(row)
        captioned = _CAPTION.match(label) or (begins_as_note(row) and not names_a_summary(label))
        # Under the half-space, programs list the figures of their fit.
        is_figure = stack.closed and label and len(row.written()) == 2 and not GROUND.search(label)
        if is_figure and entry.values.keys().isdisjoint(MEASURES):
            return True
        return not entry.has_values or (bool(captioned) and not is_whole_layer)

    def _is_harmless(self, row: Row) -> bool:
        """A note by its first word, a survey's title, repeated headings, or a form's unused row."""
        text = note_of(row).text
        is_title = SURVEY_NAME.search(text) and len(text.split()) <= _LONGEST_TITLE
        return bool(is_title) or text.isdecimal() or _is_aside(row) or self.table.repeats_header(row)

    def _headings_between(self) -> list[Row]:
        """The rows since the last layer that have words over a measure, and beside it."""
        measures = [self.columns[role] for role in MEASURES if role in self.columns]
        rows = [
            row
            for row in self._between
            if all(map(is_wording, row.cells))
            if row.written().keys() & measures or header_score(row) or self.table.repeats_header(row)
        ]
        return rows if any(len(set(row.cells) - {None}) > 1 for row in rows) else []

    def _head_alike(self, rows: list[Row]) -> bool:
        """Whether later headings put the same quantities, in the same units, in the same columns."""
        try:
            found = profile_columns(replace(self.table, header=joined(rows)), self.columns)
        except InputError:
            return False
        return all(found.get(role) == n for role, n in self.columns.items() if role not in LABELS)

    def _is_lower_part(self, entry: Entry, stack: Stack) -> bool:
        """A thickness merged over two rows is one layer's, not two layers'."""
        lengths = [self.columns[role] for role in LENGTHS if role in self.columns]
        if not stack.entries or not entry.row.from_above.issuperset(lengths):
            return False
        above = stack.entries[-1].values
        for role in entry.values.keys() - set(LENGTHS):
            if above.setdefault(role, entry.values[role]) != entry.values[role]:
                self.problems.append(self.table.at_cell(_ONE_LENGTH, entry.row, lengths[0]))
        self.problems += entry.faults
        return True

    def _begins_survey(self, entry: Entry, stack: Stack) -> bool:
        values, last = entry.values, stack.entries[-1]
        top = values.get("top")
        if top and abs(top - stack.reached) <= ROUNDING_M:
            return False
        if 0 in (top, values.get("depth")) or entry.ordinal == stack.entries[0].ordinal is not None:
            return True
        slower = values.get("vs_m_s", 0) < last.values.get("vs_m_s", 0)
        complete = (stack.closed and "top" not in last.values) or stack.reached >= depth_limit()
        if entry.survey not in ("", stack.name):
            if stack.counts_on(entry) and not (slower or complete):
                self._doubt(_SAME_OR_ANOTHER, entry)
            return True
        if stack.counts_on(entry):
            return False
        if self._title():
            return True
        return self._breaks_off(entry, stack, slower and complete)

    def _breaks_off(self, entry: Entry, stack: Stack, looks_new: bool) -> bool:
        """With no name, number or depth to go by, only a break in the table can part two surveys."""
        values, last = entry.values, stack.entries[-1]
        depth = max(values.get(role, 0) for role in ("top", "bottom", "depth"))
        slower = values.get("vs_m_s", 0) < last.values.get("vs_m_s", 0)
        sums = [row for row in self._between if row.line in self._summaries]
        is_closed_off = bool(sums or self._headings_between())
        if not (is_closed_off or (stack.closed and self._between)) and depth > stack.reached:
            return False
        has_gap = (
            (stack.sets_apart(entry) or entry.regroups) and slower and not values.keys().isdisjoint(LENGTHS)
        )
        if not (is_closed_off or has_gap or not all(map(_is_aside, self._between))):
            if looks_new and stack.starts_over(entry):
                self._doubt(_SAME_OR_ANOTHER, entry)
            return False
        # Directly over a layer, what was taken for a mean may be that survey's first layer.
        is_clear = not sums or entry.row.after_gap or sums[-1] is not self._between[-1] or label_of(sums[-1])
        if is_clear and (looks_new or 0 < depth < stack.reached):
            return True
        self._doubt(_SAME_OR_ANOTHER, entry)
        return False

    def _title(self) -> str:
        """The name of a survey, if one stands over the next layer."""
        rows = (
            row for row in reversed(self._between) if not (self.table.repeats_header(row) or _is_aside(row))
        )
        texts = (note_of(row).text for row in rows)
        return next(
            (text for text in texts if SURVEY_NAME.search(text) and len(text.split()) <= _LONGEST_TITLE), ""
        )

    def _doubt(self, message: Text, entry: Entry) -> None:
        column = next((self.columns[role] for role in MEASURES if role in entry.values), 0)
        self.problems.append(self.table.at_cell(message, entry.row, column))


def _is_aside(row: Row) -> bool:
    return begins_as_note(row) or bool(_CAPTION.match(label_of(row)))
