"""Sorts the rows of a layer profile into surveys, summaries and notes, or refuses the one in doubt."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.inputs.profiles.columns import LENGTHS, MEASURES
from checker.inputs.profiles.entries import ROUNDING_M, Entry, read_entry
from checker.inputs.profiles.stack import Stack
from checker.inputs.tables.cells import Row, as_text
from checker.inputs.tables.remarks import Note, begins_as_note, is_comment, label_of, names_a_summary, note_of
from checker.inputs.tables.table import Table
from checker.model.leniency import DEPTH_LIMIT_M
from checker.support.errors import Problem
from checker.support.text import Text

_SURVEY_NAME = re.compile(
    r"\b(?:masw|remi|esac|hvsr|scptu?|sdmt|dh|(?:down|cross)[- ]?hole|prova|indagine|sondaggio|stendimento"
    r"|linea|profilo|survey|sounding|borehole)(?![a-z])",
    re.IGNORECASE,
)
# The labels of a figure that is about the survey, and no layer of it.
_CAPTION = re.compile(
    r"(?:(?:livello |quota )?(?:della |di )?falda|data|date|categoria|category|frequenza|periodo|f0|water"
    r"|(?:prof\w*\.?|depth|quota|h) [a-z]|committente|localita|lat|lon)|.*[:=]$"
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
_ONE_LENGTH = Text(
    "is merged over rows with different values. Give each row its own thickness or depth.",
    "la cella è unita su righe con valori diversi. Dare a ogni riga il suo spessore o la sua profondità.",
)
_PASSED_OVER = Text(
    "was passed over as a total or mean of the layers above.",
    "riga ignorata: è un totale o una media degli strati precedenti.",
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

    def sort(self, rows: Sequence[Row]) -> None:
        entries = [read_entry(self.table, row, self.columns) for row in rows]
        self._settle_signs(entries)
        self._settle_names(entries)
        self._between = list(self.table.titles)
        for entry in entries:
            self._place(entry, self.stacks[-1] if self.stacks else Stack())

    def _settle_signs(self, entries: list[Entry]) -> None:
        """Depths may be written as levels below the surface: 0, −2,5, −10."""
        for role in LENGTHS[1:]:
            having = [entry for entry in entries if role in entry.values]
            finite = [entry.values[role] for entry in having if entry.values[role] < float("inf")]
            if role == "level" and any(value > 0 for value in finite):
                message = Text(
                    'may be a height above the sea. Give depths, headed "Depth (m)".',
                    'può essere una quota sul mare. Indicare le profondità, intestate "Profondità (m)".',
                )
                self.problems.append(self.table.at_cell(message, having[0].row, self.columns[role]))
            if all(value <= 0 for value in finite):
                for entry in having:
                    entry.values["depth" if role == "level" else role] = abs(entry.values.pop(role))

    def _settle_names(self, entries: list[Entry]) -> None:
        layers = [entry for entry in entries if entry.has_values]
        if "survey" not in self.columns:
            for entry in layers:
                texts = map(as_text, entry.row.cells)
                entry.survey = next(
                    (text for text in texts if _SURVEY_NAME.match(text) and len(text) < 20), ""
                )
        # A name of its own on every row is that of a test made in the layer.
        if len({entry.survey for entry in layers}) == len(layers) and all(entry.survey for entry in layers):
            for entry in layers:
                entry.survey = ""

    def _place(self, entry: Entry, stack: Stack) -> None:
        row = entry.row
        if self._is_note(entry, stack):
            self.notes.append(note_of(row))
            self._between.append(row)
            return
        if self._is_lower_part(entry, stack):
            return
        kind = stack.kind_of(entry)
        if kind == "summary":
            self.notices.append(Problem(_PASSED_OVER, None, self.table.file, row.line))
            self._between.append(row)
            return
        if kind == "doubtful":
            self._doubt(_SUMMARY_OR_LAYER, entry)
            return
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
        return not entry.has_values or (bool(captioned) and not is_whole_layer)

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
        complete = (stack.closed and "top" not in last.values) or stack.reached >= DEPTH_LIMIT_M
        if entry.survey not in ("", stack.name):
            if stack.counts_on(entry) and not (slower or complete):
                self._doubt(_SAME_OR_ANOTHER, entry)
            return True
        if stack.counts_on(entry):
            return False
        if self._title():
            return True
        if max(values.get(role, 0) for role in ("top", "bottom", "depth")) > stack.reached:
            return False
        breaks = [row for row in self._between if names_a_summary(label_of(row)) or not _is_aside(row)]
        if breaks or (stack.sets_apart(entry) and slower and not values.keys().isdisjoint(LENGTHS)):
            if complete and slower:
                return True
            self._doubt(_SAME_OR_ANOTHER, entry)
        return False

    def _title(self) -> str:
        """The name of a survey, if one stands over the next layer."""
        texts = (note_of(row).text for row in reversed(self._between) if not self.table.repeats_header(row))
        return next((text for text in texts if _SURVEY_NAME.search(text) and len(text) <= 60), "")

    def _doubt(self, message: Text, entry: Entry) -> None:
        column = next((self.columns[role] for role in MEASURES if role in entry.values), 0)
        self.problems.append(self.table.at_cell(message, entry.row, column))


def _is_aside(row: Row) -> bool:
    return begins_as_note(row) or bool(_CAPTION.match(label_of(row)))
