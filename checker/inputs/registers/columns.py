"""What each column of a register holds: a fact, or something of the office's own."""

import re
from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from checker.inputs.registers.everyday import OFFICE_WORDS
from checker.inputs.registers.names import DECLARED, WITH_UNIT, Names, words_of
from checker.inputs.registers.uses import by_position, use_and_figure
from checker.inputs.tables.cells import Cell, Row, as_text
from checker.inputs.tables.headers import is_subheading, tiers
from checker.model.paths import Keys, dotted
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, Problem, refusal
from checker.support.text import LANGUAGES, Language, Text

__all__ = ["Column", "Headings", "dotted"]

_MOST_PROBLEMS = 100
_OWN = re.compile(r"\[(.+)\]", re.DOTALL)
_DATUM = re.compile(r"[\s(\[-]*\b(WGS ?84|ED ?50)\b[)\]]?", re.IGNORECASE)
_DATE_FORMAT = re.compile(r"[\s(\[]*\b(?:gg|dd)\W?mm\W?(?:aa|yy){1,2}\b[)\]]?", re.IGNORECASE)


class Column(NamedTuple):
    position: int
    heading: str
    keys: Keys = ()  # empty for one of the office's own
    fact: Fact | None = None
    datum: str | None = None  # as in "Latitudine (ED50)"
    is_marked: bool = False  # as the office's own, by brackets or by --keep

    @property
    def path(self) -> str:
        return dotted(self.keys)

    @property
    def is_carried(self) -> bool:
        """Whether the summary repeats it. It has no columns of its own for a file's references."""
        return self.keys[:1] in ((), ("filing",))


class Headings:
    def __init__(self, vocabulary: Fact) -> None:
        self.vocabulary = vocabulary
        self._names = Names(vocabulary)
        self.facts = self._names.facts

    def title(self, keys: Keys, lang: Language) -> str:
        """The heading to offer: the title, or the path where facts share a title."""
        title = self._names.titles[keys](lang)
        return title if self._names.find(title) == [keys] else dotted(keys)

    def facts_named(self, row: Row) -> int:
        """Not counting one named twice, as on a row of the template's list of columns."""
        named = Counter(keys for cell in row.written().values() for keys in self._find(cell)[:1])
        return sum(times == 1 for times in named.values())

    def columns(self, header: Row, own: Collection[str], file: str | None) -> list[Column]:
        """The columns that have a heading; `own` names those to be carried along unread."""
        columns: dict[Keys | str, Column] = {}
        problems = {}
        headed = [index for index, cell in enumerate(header.cells) if cell is not None]
        for index in sorted(headed, key=lambda index: self._names.is_loose(as_text(header.cells[index]))):
            heading = as_text(header.cells[index])[:200]
            try:
                column = self._column(index, header.cells[index], own)
                if column.keys in columns and (column.is_carried or self._names.is_loose(heading)):
                    column = Column(index, heading)
                if column.heading in columns:
                    column = column._replace(heading=f"{column.heading} ({index + 1})")
                other = columns.setdefault(column.keys or column.heading, column)
                if other is not column and index not in header.copies:
                    raise refusal(
                        f'gives the same as the column "{other.heading}". Keep one of the two.',
                        f'indica lo stesso dato della colonna "{other.heading}". Lasciarne una sola.',
                    )
            except InputError as error:
                problems[index] = Problem(error.problems[0].message, heading, file, header.line)
            if len(problems) == _MOST_PROBLEMS:
                break
        if problems:
            raise InputError(*(problems[index] for index in sorted(problems)))
        return sorted(columns.values(), key=lambda column: column.position)

    def _column(self, index: int, cell: Cell, own: Collection[str]) -> Column:
        heading = as_text(cell)[:200]
        kept = {" ".join(name.split()).casefold() for name in own}
        names = [as_text(name)[:200] for name in tiers(cell)] or [heading]
        # Under a heading, "[m/s]" is its unit, and no name.
        names[1:] = [name for name in names[1:] if not is_subheading(name)]
        for name in names:
            if marked := _OWN.fullmatch(name):
                return Column(index, marked[1].strip(), is_marked=True)
            if name.casefold() in kept:
                return Column(index, name, is_marked=True)
        is_offices = not OFFICE_WORDS.isdisjoint(words_of(heading))
        found = self._find(cell)
        if not found and not is_offices and len(meanings := self._names.abbreviated(names[-1])) == 1:
            found = meanings
        if (not found or len(names) > 1) and not is_offices:
            found = use_and_figure(heading, self._names) or found
        if len(found) > 1:
            fuller = [keys for name in self._names.fuller_names(heading) for keys in self._names.find(name)]
            paths = list(dict.fromkeys(map(dotted, found + fuller)))
            raise refusal(
                f"could be more than one fact. Head it {' or '.join(paths)}.",
                f"può indicare più di un dato. Intestarla {' oppure '.join(paths)}.",
            )
        if found:
            fact = self.vocabulary.find(dotted(by_position(found[0])))
            datum = _DATUM.search(heading)
            return Column(index, heading, found[0], fact, datum[1] if datum else None)
        if not is_offices and self._names.resembles_a_fact(names[-1]):
            raise self._unknown(names[-1])
        return Column(index, heading)

    def _find(self, cell: Cell) -> list[Keys]:
        names = [_DATE_FORMAT.sub("", _DATUM.sub("", as_text(name)[:200])) for name in tiers(cell)]
        if len(names) > 1 and DECLARED.search(names[0]):
            parts = WITH_UNIT.fullmatch(names[-1])
            found = self._names.find(
                f"{parts[1]} declared ({parts[2]})" if parts else f"{names[-1]} declared"
            )
            if found and found[0][0] == "declared":
                return found
        return next(filter(None, map(self._names.find, names)), [])

    def _unknown(self, heading: str) -> InputError:
        if (parts := WITH_UNIT.fullmatch(heading)) and (named := self._names.named(parts[1])):
            unit = (self.facts[named[0]].spec.unit or "none") if named[0] in self.facts else "none"
            if unit != "none":
                return refusal(
                    f'must be in {unit}. Convert the values and head it "{parts[1]}".',
                    f'deve essere in {unit}. Convertire i valori e intestarla "{parts[1]}".',
                )
        en, it = (
            joint.join(f'"{name}"' for name in self._names.guesses(heading, lang))
            for lang, joint in zip(LANGUAGES, (" or ", " o "), strict=True)
        )
        guess = Text(f"Did you mean {en}? ", f"Si intendeva {it}? ") if en else Text("", "")
        remedy = Text(
            'resembles a fact, but is not its heading. {}If it is a column of your own, head it "[{}]" or add --keep "{}".',
            "somiglia a un dato, ma non ne è l'intestazione. {}Se è una colonna propria, "
            'intestarla "[{}]" o aggiungere --keep "{}".',
        )
        return refusal(*(remedy(lang).format(guess(lang), heading, heading) for lang in LANGUAGES))
