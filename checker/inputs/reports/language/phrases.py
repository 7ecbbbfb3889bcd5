"""Finds phrases in running text, whatever their inflection, articles, abbreviations and lost ligatures."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

Meaning = TypeVar("Meaning")

_LIGATURE = re.compile(r"f+[il]?")
_ENDING = re.compile(r"h?[aeio]$")
_JOINERS = frozenset(".'-")


class Atom(NamedTuple):
    """A word, a number or a sign."""

    text: str
    start: int
    end: int
    plain: str
    stem: str


@lru_cache(maxsize=50_000)
def spellings(word: str) -> tuple[str, str]:
    """The word without case or accents, and what is left of that in every inflection."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", word.lower()) if not unicodedata.combining(c))
    return plain, _ENDING.sub("", _LIGATURE.sub("", plain)) if len(plain) > 4 else plain


@dataclass
class _Node(Generic[Meaning]):
    words: "dict[str, _Node[Meaning]]" = field(default_factory=dict)
    beginnings: "dict[str, _Node[Meaning]]" = field(default_factory=dict)
    meanings: list[Meaning] = field(default_factory=list)


class Phrases(Generic[Meaning]):
    """In a phrase, `a|b` is either word, `a?` may be absent, and `a*` is any word that begins so."""

    def __init__(self, small_words: Collection[str], entries: Iterable[tuple[str, Meaning]]) -> None:
        self._small_words = small_words
        self._root: _Node[Meaning] = _Node()
        self._openings: dict[tuple[str, bool], list[_Node[Meaning]]] = {}
        for phrase, meaning in entries:
            self._add(phrase, meaning)

    def _add(self, phrase: str, meaning: Meaning) -> None:
        nodes = [self._root]
        for part in re.split(r"[\s.-]+", phrase):
            reached = [self._grow(node, word) for node in nodes for word in part.rstrip("?").split("|")]
            nodes = [*nodes, *reached] if part.endswith("?") else reached
        for node in nodes:
            if meaning not in node.meanings:
                node.meanings.append(meaning)

    @staticmethod
    def _grow(node: _Node[Meaning], word: str) -> _Node[Meaning]:
        if word.endswith("*"):
            return node.beginnings.setdefault(spellings(word[:-1])[0], _Node())
        return node.words.setdefault(spellings(word)[1], _Node())

    def matches(self, atoms: Sequence[Atom], at: int) -> list[tuple[int, list[Meaning]]]:
        """Every phrase that starts at this atom: the index after it and its meanings, shortest first."""
        key = (atoms[at].plain, _is_cut_short(atoms, at))
        if (nodes := self._openings.get(key)) is None:
            nodes = _followers(self._root, atoms[at], key[1])
            if len(self._openings) < 50_000:
                self._openings[key] = nodes
        if not nodes:
            return []
        # One word cut short could be too many things.
        whole = _followers(self._root, atoms[at], False) if key[1] else nodes
        found = [(at + 1, node.meanings) for node in whole if node.meanings]
        for index in range(at + 1, len(atoms)):
            atom, cut = atoms[index], _is_cut_short(atoms, index)
            reached = [after for node in nodes for after in _followers(node, atom, cut)]
            found += [(index + 1, node.meanings) for node in reached if node.meanings]
            small = atom.text in _JOINERS or atom.plain in self._small_words
            nodes = [*nodes, *reached] if small else reached
            if not nodes:
                break
        return found


def _is_cut_short(atoms: Sequence[Atom], at: int) -> bool:
    plain = atoms[at].plain
    if not plain.isalpha() or plain[-1] in "aeiou":
        return False
    return len(plain) > 3 or (len(plain) > 1 and at + 1 < len(atoms) and atoms[at + 1].text == ".")


def _followers(node: _Node[Meaning], atom: Atom, cut_short: bool) -> list[_Node[Meaning]]:
    if cut_short:
        stem = _LIGATURE.sub("", atom.plain)
        found = [
            after
            for word, after in node.words.items()
            if word == atom.stem or (len(stem) > 1 and word.startswith(stem))
        ]
    else:
        found = [node.words[atom.stem]] if atom.stem in node.words else []
    return found + [after for start, after in node.beginnings.items() if atom.plain.startswith(start)]
