"""Cuts a text into the terms that the rule files give for a fact. The longest term wins."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple
from weakref import WeakKeyDictionary

from checker.model.vocabulary import Fact
from checker.support.text import Text

_TOKEN = re.compile(r"""[A-Za-z]+|\d+|[,;:()|+/\n"]|(?<!\w)-|-(?!\w)""")
_PLAIN = str.maketrans(dict.fromkeys("“”«»„", '"') | dict.fromkeys("–—", " - "))
_MARKS = re.compile("[\u0300-\u036f]")
_INITIALS = re.compile(r"\b(?:[A-Za-z]\.)+[A-Za-z]\b")
_PLURALS = {
    "ca": ("che",), "ga": ("ghe",), "cia": ("ce", "cie"), "gia": ("ge", "gie"), "a": ("e",),
    "co": ("chi", "ci"), "go": ("ghi", "gi"), "io": ("i",), "o": ("i",), "e": ("i", "es"), "y": ("ies", "ys"),
}  # fmt: skip
_SHORTEST_INFLECTED = 4


@dataclass(frozen=True)
class Term:
    role: str
    means: str | None = None
    implies: Mapping[str, object] = field(default_factory=dict)
    beside: Mapping[str, str] = field(default_factory=dict)
    within: Mapping[str, str] = field(default_factory=dict)
    vague: bool = False
    named: bool = False
    hint: Text | None = None


UNKNOWN, NUMBER, PAUSE, QUOTE = Term("unknown"), Term("number"), Term("pause"), Term("quote")


class Token(NamedTuple):
    term: Term
    words: tuple[str, ...]
    """As written, without accents."""


@dataclass
class _Node:
    term: Term | None = None
    following: dict[str, "_Node"] = field(default_factory=dict)


def _words(text: str) -> list[str]:
    plain = _MARKS.sub("", unicodedata.normalize("NFKD", text.translate(_PLAIN)))
    return _TOKEN.findall(_INITIALS.sub(lambda initials: initials[0].replace(".", "") + " ", plain))


def _plurals(word: str) -> Iterator[str]:
    if len(word) >= _SHORTEST_INFLECTED:
        ending = next((word[-size:] for size in (3, 2, 1) if word[-size:] in _PLURALS), "")
        yield from (word.removesuffix(ending) + plural for plural in _PLURALS.get(ending, ("s",)))


class Lexicon:
    def __init__(self, fact: Fact) -> None:
        self._root = _Node()
        self._singulars: dict[str, list[str]] = {}
        self.spellings: dict[str, str] = {}
        """Each term that names a choice, and the choice."""
        groups = [(spec, spec.words.split(",")) for spec in fact.terms]
        roles = {
            word.strip().lower(): spec.role for spec, words in groups for word in words if spec.writes("role")
        }
        self._links = {word for word, role in roles.items() if role == "link"}
        self._particles = self._links | {word for word, role in roles.items() if role in ("into", "from")}
        for spec, words in groups:
            hint = spec.hint.text if spec.hint else None
            term = Term(
                spec.role, spec.means, spec.implies, spec.beside, spec.within, spec.vague, spec.named, hint
            )
            if term.means is None or term.means in fact.choices:
                for written in words:
                    self._add(written.strip(), term)
        for choice in fact.choices:
            for spelling in fact.spellings_of(choice):
                if [token.term.means for token in self.tokens(spelling)] != [choice]:
                    self._add(spelling, Term("use", choice))
                self.spellings[spelling] = choice

    def _add(self, written: str, term: Term) -> None:
        words = [word.lower() for word in _words(written)]
        if term.means:
            self.spellings[written] = term.means
            # Within a term, articles and prepositions may be left out or changed.
            words[1:-1] = [word for word in words[1:-1] if word not in self._particles]
        node = self._root
        for word in words:
            node = node.following.setdefault(word, _Node())
            for plural in _plurals(word) if term.means else ():
                if word not in self._singulars.setdefault(plural, []):
                    self._singulars[plural].append(word)
        node.term = term

    def tokens(self, text: str) -> list[Token]:
        written = _words(text)
        words = [word.lower() for word in written]
        tokens, start = [], 0
        while start < len(words):
            found = max(self._terms_from(self._root, words, start), key=lambda term: term[0], default=None)
            end, term = found or (start + 1, _kind_of(words[start]))
            if term.role != "link":
                tokens.append(Token(term, tuple(written[start:end])))
            start = end
        return tokens

    def _terms_from(self, node: _Node, words: list[str], at: int) -> Iterator[tuple[int, Term]]:
        """Each term that the words from `at` complete, with where it ends; those spelt exactly come first."""
        for position in range(at, len(words)):
            word = words[position]
            for form in (word, *self._singulars.get(word, ())):
                if following := node.following.get(form):
                    term = following.term
                    if term and (term.means or (position == at and form == word)):
                        yield position + 1, term
                    yield from self._terms_from(following, words, position + 1)
            if node is self._root or word not in self._particles:
                return


def _kind_of(word: str) -> Term:
    return UNKNOWN if word.isalpha() else NUMBER if word.isdigit() else QUOTE if word == '"' else PAUSE


_LEXICONS: WeakKeyDictionary[Fact, Lexicon] = WeakKeyDictionary()


def lexicon_of(fact: Fact) -> Lexicon:
    """Built when first needed: a project that gives its choices by name never pays for it."""
    if fact not in _LEXICONS:
        _LEXICONS[fact] = Lexicon(fact)
    return _LEXICONS[fact]
