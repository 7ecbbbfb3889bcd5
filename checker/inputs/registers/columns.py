"""Which fact each column of a register holds. The accepted headings come from the vocabulary."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from checker.inputs.tables.cells import Row
from checker.model.leniency import is_unit_of
from checker.model.vocabulary import CONTAINERS, ITEM, Fact
from checker.support.errors import InputError, Problem, refusal
from checker.support.text import LANGUAGES, Language, Text, fold, nearest

_MOST_POSITIONS = 1000
_OWN = re.compile(r"\[(.+)\]", re.DOTALL)
_WITH_UNIT = re.compile(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]", re.DOTALL)
_WITH_BARE_UNIT = re.compile(r"(.+)\s(\S+)", re.DOTALL)  # as a row of units under the headings gives
_POSITION = re.compile(r"\[(\d+)\]")

Keys = tuple[str | int, ...]

# What a register means by these, whichever other facts have the same title.
_EVERYDAY: dict[str, Keys] = {"Nome": ("name",), "Destinazione d'uso": ("work", "uses")}


class Column(NamedTuple):
    position: int
    heading: str
    keys: Keys  # empty for one of the office's own
    fact: Fact | None

    @property
    def path(self) -> str:
        return dotted(self.keys)


def dotted(keys: Keys) -> str:
    return ".".join(map(str, keys))


def _key(heading: str) -> str:
    # The star is all that tells Tc* from TC.
    return fold(heading.replace("*", "star")) if "c*" in heading.lower() else fold(heading)


def _fits_a_cell(fact: Fact) -> bool:
    return "from_file" in fact.spec or fact.type not in (*CONTAINERS, "curve", "series")


def _members(fact: Fact) -> dict[str, Fact]:
    members = fact.members_by_key()
    return {
        key: member
        for key, member in members.items()
        if not member.spec.keys() & {"derived", "file_only", "recorded"}
    }


def _cells_of(fact: Fact, keys: Keys, state: str) -> Iterator[tuple[Keys, Fact, str]]:
    """Each fact that a cell can hold, for the first item of a list, with its key if it is in a map."""
    if _fits_a_cell(fact):
        yield keys, fact, state
        return
    for key, member in _members(fact).items():
        yield from _cells_of(member, (*keys, 0 if key == ITEM else key), key if fact.type == "map" else state)


class Headings:
    def __init__(self, vocabulary: Fact) -> None:
        self._vocabulary = vocabulary
        self.facts: dict[Keys, Fact] = {}
        self._titles: dict[Keys, Text] = {}
        self._meanings: dict[str, list[Keys]] = {}
        self._by_symbol: dict[str, list[Keys]] = {}
        self._names: list[str] = []
        self._names_in: dict[Language, list[str]] = {lang: [] for lang in LANGUAGES}
        for keys, fact, state in _cells_of(vocabulary, (), ""):
            self.facts[keys] = fact
            self._titles[keys] = Text(*(f"{title} {state}".strip() for title in fact.title))
            names = [dotted(keys), *self._titles[keys]]
            if not state:
                names.append(str(keys[-1]))
                if "symbol" in fact.spec:
                    self._by_symbol.setdefault(_key(fact.spec["symbol"]), []).append(keys)
            elif keys[-1] != state:
                names += [f"{keys[-1]} {state}", *(f"{state} {name}" for name in (keys[-1], *fact.title))]
            self._names += names
            for lang, foreign in zip(LANGUAGES, reversed(fact.title), strict=True):
                self._names_in[lang] += (n for n in names if foreign not in n or fact.title(lang) in n)
            for key in dict.fromkeys(map(_key, names)):
                self._meanings.setdefault(key, []).append(keys)
        self._meanings |= {_key(name): [keys] for name, keys in _EVERYDAY.items()}

    def title(self, keys: Keys, lang: Language) -> str:
        """The heading to offer: the title, or the path where facts share a title."""
        title = self._titles[keys](lang)
        return title if self._find(title) == [keys] else dotted(keys)

    def facts_named(self, row: Row) -> int:
        return len({keys for cell in row.cells if isinstance(cell, str) for keys in self._find(cell)[:1]})

    def columns(self, header: Row, own: Collection[str], file: str | None) -> list[Column]:
        """The columns that have a heading; `own` names those to be carried along unread."""
        columns: dict[Keys | str, Column] = {}
        problems = []
        for index, cell in enumerate(header.cells):
            if cell is None:
                continue
            heading = " ".join(str(cell).split())[:200]
            try:
                column = self._column(index, heading, own)
                if (other := columns.setdefault(column.keys or column.heading, column)) is not column:
                    raise refusal(
                        f'gives the same as the column "{other.heading}". Keep one of the two.',
                        f'indica lo stesso dato della colonna "{other.heading}". Lasciarne una sola.',
                    )
            except InputError as error:
                problems.append(Problem(error.problems[0].message, heading, file, header.line))
            if len(problems) == 100:
                break
        if problems:
            raise InputError(*problems)
        return list(columns.values())

    def _column(self, index: int, heading: str, own: Collection[str]) -> Column:
        if marked := _OWN.fullmatch(heading):
            return Column(index, marked[1].strip(), (), None)
        if heading.casefold() in (" ".join(name.split()).casefold() for name in own):
            return Column(index, heading, (), None)
        found = self._find(heading)
        if len(found) > 1:
            fuller = [keys for name in self._fuller_names(heading) for keys in self._find(name)]
            paths = list(dict.fromkeys(map(dotted, found + fuller)))
            raise refusal(
                f"could be more than one fact. Head it {' or '.join(paths)}.",
                f"può indicare più di un dato. Intestarla {' oppure '.join(paths)}.",
            )
        if not found:
            raise self._unknown(heading)
        return Column(index, heading, found[0], self._vocabulary.find(dotted(found[0])))

    def _find(self, heading: str) -> list[Keys]:
        heading = heading[:200]
        found = self._by_path(heading) or self._meanings.get(_key(heading), [])
        parts = _WITH_UNIT.fullmatch(heading) or _WITH_BARE_UNIT.fullmatch(heading)
        if not found and parts:
            named = self._meanings.get(_key(parts[1]), [])
            found = [keys for keys in named if is_unit_of(parts[2], self.facts[keys])]
        # Vs,eq spells the key of one fact and, with its unit, that of another; it is the symbol of both.
        for name in (heading, parts[1]) if parts else (heading,):
            if len(found) == 1 and found[0] in (sharing := self._by_symbol.get(_key(name), [])):
                return sharing
        return found

    def _by_path(self, heading: str) -> list[Keys]:
        fact = self._vocabulary
        keys: Keys = ()
        for part in _POSITION.sub(r".\1", heading).split("."):
            members = _members(fact)
            if fact.type == "list":
                if not (part.isdecimal() and int(part) < _MOST_POSITIONS):
                    return []
                keys, fact = (*keys, int(part)), members[ITEM]
            elif name := next((name for name in members if _key(name) == _key(part)), None):
                keys, fact = (*keys, name), members[name]
            else:
                return []
        return [keys] if _fits_a_cell(fact) else []

    def _fuller_names(self, heading: str) -> list[str]:
        """Those that the heading is the beginning of: "ag SLV" for "ag"."""
        key = _key(heading)
        names = [name for name in self._names if key and key == _key(name.rpartition(" ")[0])]
        names += [name for name in self._names if len(key) > 2 and _key(name).startswith(key)]
        return list(dict.fromkeys(names))

    def _guesses(self, heading: str, lang: Language) -> list[str]:
        words = set(map(fold, heading.split()))
        with_every_word = [name for name in self._names if words <= set(map(fold, name.split()))]
        return (
            self._fuller_names(heading)[:4]
            or sorted(dict.fromkeys(with_every_word), key=len)[:2]
            or nearest(heading, self._names_in[lang], 2)
            or nearest(heading, self._names)
        )

    def _unknown(self, heading: str) -> InputError:
        if (parts := _WITH_UNIT.fullmatch(heading)) and (named := self._meanings.get(_key(parts[1]))):
            unit = self.facts[named[0]].spec.get("unit", "none")
            if unit != "none":
                return refusal(
                    f'must be in {unit}. Convert the values and head it "{parts[1]}".',
                    f'deve essere in {unit}. Convertire i valori e intestarla "{parts[1]}".',
                )
        en, it = (
            joint.join(f'"{name}"' for name in self._guesses(heading, lang))
            for lang, joint in zip(LANGUAGES, (" or ", " o "), strict=True)
        )
        guess = Text(f"Did you mean {en}? ", f"Si intendeva {it}? ") if en else Text("", "")
        remedy = Text(
            'is not a known column. {}To carry a column of your own into the summary, head it "[{}]" or add --keep "{}".',
            'non è una colonna prevista. {}Per riportarla nel riepilogo, intestarla "[{}]" o aggiungere --keep "{}".',
        )
        return refusal(*(remedy(lang).format(guess(lang), heading, heading) for lang in LANGUAGES))
