"""One thing that a document says, and where."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, number_in
from checker.inputs.reports.language.wording import Quantity, wording

Rows = tuple[tuple[float | None, float], ...]
"""The points of a spectrum, or the thickness and velocity of layers."""
Value = float | str | bool | Rows

_CODE_NUMBER = re.compile(r"0\d+")
_THOUSANDS = re.compile(r"[1-9][.,]\d{3}")


class Strength(IntEnum):
    HEDGED = 0
    """In a sentence about another case. Never adopted."""
    MENTIONED = 1
    """Adopted if nothing firmer is said, and never held against another statement."""
    ASSERTED = 2
    TABULATED = 3


class Span(NamedTuple):
    passage: Passage
    start: int
    end: int

    @classmethod
    def over(cls, passage: Passage, tokens: Sequence[Token]) -> "Span":
        return cls(passage, min(token.start for token in tokens), max(token.end for token in tokens))

    @property
    def is_ocr(self) -> bool:
        return any(one.line.ocr for one in self.passage.placed(self.start, self.end))


@dataclass(eq=False)
class Statement:
    quantity: str
    value: Value
    span: Span
    strength: Strength = Strength.ASSERTED
    printed: str | None = None
    unit: str | None = None
    state: str | None = None
    state_is_beside: bool = False
    """The limit state is named with the label itself, and not by a heading."""
    cues: frozenset[str] = frozenset()
    block: int = 0
    """Shared by the statements of one table, paragraph or headed list of a document."""
    last: Span | None = None
    """Where a table of several rows ends."""
    confirmed: bool = False

    @property
    def passage(self) -> Passage:
        return self.span.passage

    @property
    def number(self) -> float:
        assert isinstance(self.value, float | int)
        return self.value

    @property
    def step(self) -> float:
        """One unit of the last digit printed, in the unit of the value."""
        as_printed = number_in(self.printed or "")
        digits = re.fullmatch(r"\d*(?:[.,](\d+))?(?:[eE](.+))?", self.printed or "")
        if not as_printed or not digits:
            return 0.0
        return 10.0 ** (int(digits[2] or 0) - len(digits[1] or "")) * self.number / as_printed

    def agrees_with(self, other: "Statement") -> bool:
        if self.printed is None or other.printed is None or isinstance(self.value, tuple):
            return self.value == other.value
        coarse, fine = sorted((self, other), key=lambda one: -one.step)
        if coarse.step > 0.3 * coarse.number or coarse.step < 1.5 * fine.step:
            # "1" does not stand for 1.4, nor 0.26 for 0.27.
            return abs(coarse.number - fine.number) <= max(
                0.51 * fine.step if fine.step < 0.3 * fine.number else 0, 1e-9
            )
        return -0.51 * coarse.step <= fine.number - coarse.number < coarse.step


def number_for(quantity: Quantity, token: Token, unit: str | None) -> float | None:
    """The number, if this quantity could have it in this unit."""
    if unit not in (None, "none", *quantity.units):
        return None
    value = None if _CODE_NUMBER.fullmatch(token.text) else number_in(token.text)
    if value is not None and value < 5 <= quantity.low and _THOUSANDS.fullmatch(token.text):
        value = round(value * 1000.0, 6)
    return value if value is not None and quantity.low <= value <= quantity.high else None


def unit_after(tokens: Sequence[Token], at: int) -> str | None:
    """The unit of the number at this index, in its cell or alone in the next."""
    rest = [token for token in tokens[at + 1 : at + 4] if token.text not in ("[", "(", "<", "'")]
    if rest and rest[0].kind == "gap":
        rest = rest[1:]
        beyond = tokens[rest[0].index - tokens[0].index + 1 :][:1] if rest else []
        if beyond and beyond[0].kind not in ("gap", "sign"):
            return None
    return rest[0].name if rest and rest[0].kind == "unit" else None


def choice_at(quantity: Quantity, passage: Passage, token: Token) -> tuple[str, int] | None:
    """The choice that starts at this token, and the index of the token after it."""
    assert quantity.values
    atoms, at = passage.atoms, token.atom
    if at + 1 < len(atoms) and atoms[at].end == atoms[at + 1].start and atoms[at + 1].text.isalnum():
        # A subzone, such as 3S, is a number and a word.
        text = atoms[at].text + atoms[at + 1].text
        found = quantity.values.matches([atoms[at]._replace(plain=text.lower(), stem=text.lower())], 0)
        if found or atoms[at + 1].text not in ("a", "ª"):
            return (found[0][1][0], token.index + 2) if found else None
    if (
        at > 1
        and atoms[at - 1].text == "."
        and atoms[at - 2].text[-1].isdigit()
        and atoms[at - 1].end == token.start
    ):
        # The II of "Tab. 2.4.II".
        return None
    matches = quantity.values.matches(atoms, at)
    if (
        not matches
        or (token.is_label and token.is_symbol)
        or (len(token.text) == 1 and (token.text.islower() or not token.text.isascii()))
    ):
        return None
    end, values = matches[-1]
    after = next((one.index for one in passage.tokens[token.index :] if one.atom >= end), len(passage.tokens))
    following = passage.tokens[after] if after < len(passage.tokens) else None
    return None if following and _is_a_word(passage, token, following) else (values[0], after)


def _is_a_word(passage: Passage, letter: Token, following: Token) -> bool:
    """In capitals A, E and I are also "to", "and" and "the", and E' is "is"."""
    if following.text == "'":
        return letter.text == "E" and passage.text[letter.start - 1 : letter.start] != "'"
    runs_on = (
        following.kind in ("word", "label", "state")
        and not following.is_symbol
        and following.text[0].isupper()
    )
    return runs_on and (letter.text in ("E", "I") or (letter.text == "A" and following.text.isupper()))


def says_of_what(word: Token) -> bool:
    """Of the vague labels, "suolo" and "topografia" need nothing more to tell what they label."""
    return (
        word.is_vague and quantity_of(word).values is not None and quantity_of(word).vague_needs in word.cues
    )


def quantity_of(token: Token) -> Quantity:
    return wording().quantities[token.name]
