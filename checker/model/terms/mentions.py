"""Tells the terms that name the work from those that only say where it is, or what it was."""

from dataclasses import dataclass
from typing import Literal

from checker.model.terms.lexicon import PAUSE, UNKNOWN, Term, Token

Standing = Literal["work", "setting", "address", "former", "demolished", "quoted"]

_OPENS: dict[str, Standing] = {
    "setting": "setting",
    "address": "address",
    "former": "former",
    "demolition": "demolished",
}


@dataclass
class Mention:
    term: Term
    standing: Standing
    clause: int


class Mentions:
    """Reads tokens from left to right. A marker sets the standing of the terms that follow it."""

    def __init__(self, tokens: list[Token]) -> None:
        self.found: list[Mention] = []
        self.unknown: dict[int, list[str]] = {}
        """The words of each clause that are about the work and are in no term."""
        self.statements: list[Term] = []
        """The terms that state a fact and name no choice."""
        self._standing: Standing = "work"
        self._clause = 0
        self._quoted = False
        self._converted_from: int | None = None
        self._marker = ""
        # Capitals tell a name only in a text that has words without them.
        self._capitals_tell = any(token.term.means and token.words[0].islower() for token in tokens)
        for token, following in zip(tokens, [*tokens[1:], Token(PAUSE, ("",))], strict=False):
            if self._begins_a_town(token, following):
                self._standing, self._marker = "address", "address"
            if token.term.role == "quote":
                self._quoted = not self._quoted
            elif token.term.means:
                self._mention(token, following)
            elif not self._quoted:
                self._mark(token)

    def _begins_a_town(self, token: Token, following: Token) -> bool:
        """As in "villetta a Ponte di Legno"."""
        if not (self._capitals_tell and self.found and len(token.words) == 1 and token.words[0].istitle()):
            return False
        return self._marker == "into" or (self._marker == "becomes" and following.words[0].istitle())

    def _mark(self, token: Token) -> None:
        role = token.term.role
        if token.term.implies and self._marker != "without":
            self.statements.append(token.term)
        if role in ("pause", "with", "and"):
            self._clause += 1
            if role != "and" or self._standing == "address":
                self._standing = "work"
        elif role in _OPENS:
            self._standing = _OPENS[role]
        elif role in ("purpose", "conversion") or (role == "works" and self._marker not in _OPENS):
            self._standing = "work"
        elif role == "unknown" and self._standing == "work":
            self.unknown.setdefault(self._clause, []).append(token.words[0])
        if role == "conversion" and self._converted_from is None:
            self._converted_from = self._clause
        # "Adibito a" and "annesso alla" are one marker each, and a filler does not part a marker from its term.
        continues = role in ("into", "on") and self._marker in ("purpose", "serving")
        if not continues and (role != "filler" or self._marker == "without"):
            self._marker = "becomes" if role == "into" and self._converted_from is not None else role

    def _mention(self, token: Token, following: Token) -> None:
        term, marker, self._marker = token.term, self._marker, ""
        earlier = [mention for mention in self.found if mention.standing == "work"]
        near = [mention.term for mention in earlier if mention.clause == self._clause]
        if marker == "without":
            return
        if term.vague and following.term is UNKNOWN and (earlier or term.role != "apart"):
            self._mark(token._replace(term=UNKNOWN))
            return
        if marker == "on" and self._standing == "work" and any(other.role != "generic" for other in near):
            self._standing = "setting"
        elif marker == "from" and self._converted_from is not None:
            self._standing = "former"
        elif marker in ("becomes", "purpose") and not self._is_name(token, near, marker):
            self._replace(term, earlier, marker)
        standing = "quoted" if self._quoted else self._standing
        if standing == "work":
            if any(other.role in ("apart", "way") for other in near) or (term.role == "way" and earlier):
                standing = "setting"
            elif self._is_name(token, near, marker):
                standing = "address"
        self.found.append(Mention(term, standing, self._clause))

    def _is_name(self, token: Token, near: list[Term], marker: str) -> bool:
        """Hotel Stadio is no stadium."""
        is_proper = len(token.words) == 1 and token.words[0][0].isupper() and not token.term.named
        return is_proper and not marker and any(other.named for other in near)

    def _replace(self, term: Term, earlier: list[Mention], marker: str) -> None:
        """A new use takes the place of those before it, unless it takes only part of the work."""
        if term.role not in ("use", "lesser"):
            return
        self._standing = "work"
        converts = self._converted_from is not None
        first = self._clause if self._converted_from is None else self._converted_from
        for mention in (mention for mention in earlier if mention.clause >= first):
            if mention.term.role in ("part", "apart"):
                return
            if converts or term.role == "use" or mention.term.role == "lesser":
                mention.standing = "former"
        self._converted_from = None
