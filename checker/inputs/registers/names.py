"""The headings that name each fact, drawn from the vocabulary."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import lru_cache

from checker.inputs.registers.everyday import EVERYDAY, FILLERS, LOOSE
from checker.inputs.tables.wording import plain
from checker.model.conforming.leniency import is_unit_of
from checker.model.paths import Keys, dotted
from checker.model.vocabulary import CONTAINERS, ITEM, Fact
from checker.support.text import LANGUAGES, Language, Text, fold, nearest

WITH_UNIT = re.compile(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]", re.DOTALL)
DECLARED = re.compile(r"\b(?:dichiarat[aeio]|declared)\b", re.IGNORECASE)
_WITH_BARE_UNIT = re.compile(r"(.+)\s(\S+)", re.DOTALL)  # as a row of units under the headings gives
_POSITION = re.compile(r"\[(\d+)\]")
_SYMBOLS = {"fo": "F0", "ag/g": "ag", "t*c": "Tc*"}
_OTHER_SYMBOL = re.compile(r"\b(?:fo|ag/g|t\*c)\b", re.IGNORECASE | re.ASCII)
_MOST_POSITIONS = 1000
_MISSPELT = 0.82  # the likeness of one wrong letter in six


def keys_of(path: str) -> Keys:
    return tuple(int(key) if key.isdecimal() else key for key in path.split("."))


@lru_cache(maxsize=8192)
def _key(heading: str) -> str:
    heading = _OTHER_SYMBOL.sub(lambda match: _SYMBOLS[match[0].lower()], heading)
    # The star is all that tells Tc* from TC.
    return fold(heading.replace("*", "star")) if "c*" in heading.lower() else fold(heading)


def words_of(heading: str) -> list[str]:
    words = re.findall(r"[a-z0-9]+", plain(DECLARED.sub("declared", heading)).replace("*", "star"))
    return [word for word in words if word not in FILLERS]


def _fits_a_cell(fact: Fact) -> bool:
    return fact.spec.from_file or fact.type not in (*CONTAINERS, "curve", "series")


@lru_cache(maxsize=256)
def _members(fact: Fact) -> dict[str, Fact]:
    return {key: member for key, member in fact.members_by_key().items() if member.spec.is_entered}


def _cells_of(fact: Fact, keys: Keys, state: str) -> Iterator[tuple[Keys, Fact, str]]:
    """Each fact that a cell can hold, for the first item of a list, with its key if it is in a map."""
    if _fits_a_cell(fact):
        yield keys, fact, state
        return
    for key, member in _members(fact).items():
        yield from _cells_of(member, (*keys, 0 if key == ITEM else key), key if fact.type == "map" else state)


class Names:
    def __init__(self, vocabulary: Fact) -> None:
        self.vocabulary = vocabulary
        # Every cell of the first rows is tried as a heading, and so is every row of words.
        self.find = lru_cache(maxsize=4096)(self._find)
        self.facts: dict[Keys, Fact] = {}
        self.titles: dict[Keys, Text] = {}
        self._meanings: dict[str, list[Keys]] = {}
        self._by_words: dict[tuple[str, ...], list[Keys]] = {}
        self._names: list[str] = []
        self._names_in: dict[Language, list[str]] = {lang: [] for lang in LANGUAGES}
        for keys, fact, state in _cells_of(vocabulary, (), ""):
            self.facts[keys] = fact
            self.titles[keys] = Text(*(f"{title} {state}".strip() for title in fact.title))
            names = [dotted(keys), *self.titles[keys]]
            if not state:
                names.append(str(keys[-1]))
            elif keys[-1] != state:
                names += [f"{keys[-1]} {state}", *(f"{state} {name}" for name in (keys[-1], *fact.title))]
            self._add(keys, names)
        for keys in self.facts:
            if keys[0] == "declared" and len(keys) == 2:
                bare = (DECLARED.sub("", title).strip() for title in self.titles[keys])
                self._add(keys, [name for name in bare if _key(name) not in self._meanings])
        self._everyday = {_key(name): keys_of(path) for path, names in EVERYDAY.items() for name in names}
        self._loose = {_key(name): keys_of(path) for path, names in LOOSE.items() for name in names}
        for path, spellings in EVERYDAY.items():
            self._by_words |= {tuple(words_of(name)): [keys_of(path)] for name in spellings}

    def _add(self, keys: Keys, names: list[str]) -> None:
        fact = self.facts[keys]
        self._names += names
        for lang, foreign in zip(LANGUAGES, reversed(fact.title), strict=True):
            self._names_in[lang] += (n for n in names if foreign not in n or fact.title(lang) in n)
        for key in dict.fromkeys(map(_key, names)):
            self._meanings.setdefault(key, []).append(keys)
        for words in dict.fromkeys(tuple(words_of(name)) for name in names):
            self._by_words.setdefault(words, []).append(keys)

    def _find(self, heading: str) -> list[Keys]:
        """The facts that a heading may name: bare, or followed by its unit or symbol."""
        heading = heading[:200]
        parts = WITH_UNIT.fullmatch(heading) or _WITH_BARE_UNIT.fullmatch(heading)
        # "Vs,eq (m/s)" also spells the key of the survey's velocity.
        if not (parts and _key(parts[1]) in self._everyday) and (found := self.named(heading)):
            return found
        if not parts:
            return []
        named = [keys for keys in self.find(parts[1]) if self._describes(parts[2], keys)]
        return named or self.named(heading)

    def named(self, heading: str) -> list[Keys]:
        key = _key(heading)
        if everyday := self._everyday.get(key) or self._loose.get(key):
            return [everyday]
        return (
            self._by_path(heading)
            or self._meanings.get(key)
            or self._by_words.get(tuple(words_of(heading)), [])
        )

    def is_loose(self, heading: str) -> bool:
        return _key(heading) in self._loose

    def abbreviated(self, heading: str) -> list[Keys]:
        """Those whose words begin with the heading's, as "Sup. utile" and "Cat. sottosuolo"."""
        parts = WITH_UNIT.fullmatch(heading)
        name = parts[1] if parts else heading
        words, cut = words_of(name), set(re.findall(r"([a-z]{2,})\.", plain(name)))
        found = (
            keys
            for full, meanings in self._by_words.items()
            if cut and len(full) == len(words)
            if all(b.startswith(a) if a in cut else a == b for a, b in zip(words, full, strict=True))
            for keys in meanings
        )
        return [keys for keys in dict.fromkeys(found) if not parts or self._describes(parts[2], keys)]

    def _describes(self, addition: str, keys: Keys) -> bool:
        fact = self.vocabulary.find(dotted(keys))
        if fact is None:
            return False
        return is_unit_of(addition, fact) or (
            len(_key(addition)) > 0
            and _key(addition)
            in (
                _key(fact.spec.symbol or ""),
                _key(str(keys[-1])),
            )
        )

    def _by_path(self, heading: str) -> list[Keys]:
        fact = self.vocabulary
        keys: Keys = ()
        for part in _POSITION.sub(r".\1", heading).split("."):
            members = _members(fact)
            if item := members[ITEM] if fact.type == "list" else fact.item:
                if not (part.isdecimal() and int(part) < _MOST_POSITIONS):
                    return []
                keys, fact = (*keys, int(part)), item
            elif name := next((name for name in members if _key(name) == _key(part)), None):
                keys, fact = (*keys, name), members[name]
            else:
                return []
        return [keys] if _fits_a_cell(fact) else []

    def fuller_names(self, heading: str) -> list[str]:
        """Those that the heading is the beginning of: "ag SLV" for "ag"."""
        key = _key(heading)
        names = self._with_state(key)
        names += [name for name in self._names if len(key) > 2 and _key(name).startswith(key)]
        return list(dict.fromkeys(names))

    def _with_state(self, key: str) -> list[str]:
        parts = ((name, *name.rpartition(" ")[::2]) for name in self._names)
        return [name for name, start, end in parts if end.startswith("SL") and key and key == _key(start)]

    def resembles_a_fact(self, heading: str) -> bool:
        """Whether it is a fact's name misspelt, without its limit state, or with more words."""
        name = parts[1] if (parts := WITH_UNIT.fullmatch(heading)) else heading
        key, words = _key(name), words_of(name)
        if self.named(name) or self._with_state(key) or {"slo", "sld", "slv", "slc"} & set(words):
            return True
        if re.fullmatch(r"\w+(?:\.\w+)+", name) and name.partition(".")[0] in self.vocabulary.members:
            return True
        if any(len(full) > 1 and set(full) <= set(words) for full in self._by_words):
            return True
        if any(
            self.named(word) and not self.is_loose(word) for word in words if len(word) > 1 and word != "nome"
        ):
            return True
        known = [key for key, found in self._meanings.items() if found[0][0] != "filing"]
        known += [*self._everyday, *self._loose]
        return len(key) > 3 and bool(get_close_matches(key, known, 1, _MISSPELT))

    def guesses(self, heading: str, lang: Language) -> list[str]:
        words = set(map(fold, heading.split()))
        with_every_word = [name for name in self._names if words <= set(map(fold, name.split()))]
        return (
            self.fuller_names(heading)[:4]
            or sorted(dict.fromkeys(with_every_word), key=len)[:2]
            or nearest(heading, self._names_in[lang], 2)
            or nearest(heading, self._names)
        )
