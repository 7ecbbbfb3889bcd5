"""Which rows of a register are projects."""

import re
from collections.abc import Iterator, Sequence

from checker.inputs.registers.columns import Column
from checker.inputs.tables.cells import Row, as_text, is_wording, says_nothing
from checker.inputs.tables.remarks import begins_as_note, is_comment, label_of, names_a_summary, note_of
from checker.inputs.tables.table import Table
from checker.places.names import find_municipality
from checker.support.errors import InputError

# What no town's name has, and a project's name seldom has by itself on a row.
_SENTENCE = re.compile(
    r".*(?::|\d[/.-]\d|\b(?:19|20)\d\d\b)|(?:\S+ ){6}|(?:il|la) (?:respons|dirig|tecnic|funzion)", re.I
)


class Rows:
    """A row that places a site is a project. Any other must fit among those that do."""

    def __init__(self, table: Table, columns: Sequence[Column]) -> None:
        self._table = table
        self._sites = {column.position: column for column in columns if column.keys[:1] == ("site",)}
        self._facts = {
            column.position: column.fact for column in columns if column.fact and not column.is_carried
        }
        self._texts = {position for position, fact in self._facts.items() if fact.type != "number"}
        self._last_sited = max((row.line for row in self._candidates() if self._is_sited(row)), default=0)

    def __iter__(self) -> Iterator[tuple[Row, bool]]:
        """Each row but repeated headers, and whether it is a project."""
        for row in self._candidates():
            is_other = self._continues_a_project(row) or _numbers_the_columns(row)
            yield row, not is_other and (self._is_sited(row) or self._fits(row))

    def _continues_a_project(self, row: Row) -> bool:
        """Its reference and its facts are merged with the row above, and only remarks are its own."""
        if not row.from_above or not self._facts.keys().isdisjoint(written := row.written()):
            return False
        references = row.from_above - self._facts.keys()
        return not written or (bool(references) and min(references) < min(written))

    def _candidates(self) -> Iterator[Row]:
        return (row for row in self._table.rows() if not self._table.repeats_header(row))

    def _is_sited(self, row: Row) -> bool:
        cells = {
            position: cell
            for position in self._sites
            if not says_nothing(cell := row.at(position)) and position not in row.copies - row.from_above
        }
        if not cells or is_comment(row):
            return False
        written = row.written()
        first = min(written)
        if first in self._sites and is_wording(written[first]):
            # A note begins in the first column, whatever that is for. But Fonte and Somma Lombardo are towns.
            text, key = as_text(written[first])[:300], self._sites[first].keys[1]
            is_alone = len(written) == 1
            is_phrase = key == "municipality" and " " in text and len(self._table.header.cells) > 2
            if begins_as_note(row) or (is_alone and (is_phrase or row.copies - row.from_above)):
                return _is_town(text)
            if (
                key == "municipality"
                and len(cells) == 1
                and self._only_figures(row)
                and self._could_be_total(row)
            ):
                return _is_town(text)  # or else the label of a total
            if key != "coordinates" and len(written) <= 2 and _SENTENCE.match(text):
                return _is_town(text)
            if is_alone and key not in ("municipality", "island", "coordinates"):
                return False
        if names_a_summary(written[first]) and self._only_figures(row) and self._could_be_total(row):
            return False  # coordinates were summed with the rest
        # The figure of "Totale pratiche | 12" may fall under Comune.
        return not (len(written) <= 2 and begins_as_note(row) and not any(map(is_wording, cells.values())))

    def _only_figures(self, row: Row) -> bool:
        """Whether all that follows its first cell is figures, and none of them a date or a class."""
        _, *rest = row.written().items()
        return bool(rest) and not any(position in self._texts or is_wording(cell) for position, cell in rest)

    def _fits(self, row: Row) -> bool:
        written = {n: cell for n, cell in row.written().items() if not says_nothing(cell)}
        facts = written.keys() & self._facts.keys()
        is_after = row.line > self._last_sited > 0
        if row.is_total or not written or is_comment(row):
            return False
        if len(written) == 1:
            stands_out = is_after or row.copies - row.from_above or begins_as_note(row) or _is_sentence(row)
            return bool(facts - self._sites.keys()) and not stands_out
        if self._only_figures(row) and (begins_as_note(row) or (is_after and self._could_be_total(row))):
            return False
        if len(written) == 2:
            return not (begins_as_note(row) or (is_after and (row.after_gap or _is_sentence(row))))
        return True

    def _could_be_total(self, row: Row) -> bool:
        """It has no label, or leaves blank the several columns of words that a project fills."""
        return not label_of(row) or len(self._texts) > 3


def _numbers_the_columns(row: Row) -> bool:
    """As printed forms do under their headings: (1), (2), (3)."""
    texts = (as_text(cell).strip("()[]") for cell in row.cells if cell is not None)
    return (
        len(row.cells) > 3
        and all(text == str(n) for n, text in enumerate(texts, 1))
        and len(row.written()) > 3
    )


def _is_sentence(row: Row) -> bool:
    return _SENTENCE.match(note_of(row).text[:300]) is not None


def _is_town(name: str) -> bool:
    try:
        return bool(find_municipality(name))
    except InputError:
        return False
