"""Divides text into labels, limit states, units, numbers, words and signs."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Literal

from checker.inputs.reports.language.phrases import Atom, spellings
from checker.inputs.reports.language.wording import Name, symbol_key, wording
from checker.places.names import province_named

Kind = Literal["label", "state", "unit", "number", "word", "sign", "gap"]

_ATOM = re.compile(
    r"""(?:(?<![\d.,])0|(?<=[=\t])\d|(?<==\ )\d)(?:\ [.,]\ ?|[.,]\ )\d{2,4}(?![.,]?\d)  # split by a space
      | \d+(?:[.,]\d+)*(?:[eE][-+]\d\d?\b)? | (?<![^\s=(])\.\d+
      | [^\W\d_][^\W_]* | …|<=|>=|\t|\S""",
    re.VERBOSE,
)
_NUMBER = re.compile(r"\d{0,9}(?:[.,]\d{1,15})?(?:[eE][-+]\d\d?)?")
_GROUPED = re.compile(r"\d{1,3}(?:\.\d{3})+,\d+")
_MARKUP = re.compile(
    r"\\(?:rm|text|mathrm|left|right|[,;! ])|\*\*(?!\*)|</?(?:su[bp]|[biu]|em|br)>|[_{}$]|\^(?=\{?\*)"
)
_LEADER = re.compile(r"\.{3,}|…{2,}")
_SIGNS = str.maketrans("’‘`´′“”„«»″–—º˚•∙", '\'\'\'\'\'""""""--°°··')
_INSIDE_SYMBOLS = frozenset(".,")
_CONDITIONAL = ("rebbe", "rebbero")
_LONGEST_SYMBOL = 7


@dataclass(slots=True, eq=False)
class Token:
    kind: Kind
    text: str
    start: int
    end: int
    atom: int
    sentence: int
    cell: int
    names: Sequence[Name] = ()
    cues: frozenset[str] = frozenset()
    index: int = 0

    @property
    def name(self) -> str:
        return self.names[0].name if self.names else ""

    @property
    def is_vague(self) -> bool:
        return bool(self.names) and self.names[0].manner == "vague"

    @property
    def is_label(self) -> bool:
        return self.kind == "label" and not self.is_vague

    @property
    def is_symbol(self) -> bool:
        return bool(self.names) and self.names[0].manner == "symbol"

    @property
    def is_link(self) -> bool:
        return (
            self.kind == "gap"
            or self.text in (":", "=", "≈", "≅", "→")
            or spellings(self.text)[0] in wording().links
        )


def tidied(text: str) -> str:
    """One form of each quote and dash, and no markup; every character stays where it was."""
    text = text.replace("\\cdot", "  ·  ").replace("\\times", "  ×   ")
    text = _LEADER.sub(lambda match: "\t".rjust(len(match[0])), text)
    return _MARKUP.sub(lambda match: " " * len(match[0]), text).translate(_SIGNS)


def number_in(text: str) -> float | None:
    """None for a clause's number, a date and the like."""
    text = text.replace(" ", "")
    if _GROUPED.fullmatch(text):
        text = text.replace(".", "")
    return float(text.replace(",", ".")) if text and _NUMBER.fullmatch(text) and text[0] not in "eE" else None


def cues_of(tokens: Iterable[Token]) -> frozenset[str]:
    return frozenset(cue for token in tokens for cue in token.cues)


def atoms_of(text: str) -> list[Atom]:
    return [
        Atom(match[0], match.start(), match.end(), *spellings(match[0])) for match in _ATOM.finditer(text)
    ]


def tokens_of(text: str, atoms: Sequence[Atom]) -> list[Token]:
    tokens: list[Token] = []
    at = sentence = cell = 0
    while at < len(atoms):
        after, names = _named(atoms, at)
        start, end = atoms[at].start, atoms[after - 1].end
        kind = names[0].kind if names else _kind(atoms[at].text)
        cues = frozenset(
            cue
            for index in range(at, after)
            for _, meanings in wording().cues.matches(atoms, index)
            for cue in meanings
        )
        written = text[start:end]
        if written.lower().endswith(_CONDITIONAL):
            cues |= {"former", "conditional"}
        if written in wording().numbers and atoms[at - 1].plain != "per":
            kind, written = "number", str(wording().numbers[written])
        tokens.append(Token(kind, written, start, end, at, sentence, cell, names, cues, len(tokens)))
        cell += kind == "gap"
        sentence += _ends_sentence(atoms, after - 1)
        at = after
    _demote_stray_states(tokens)
    _demote_provinces(tokens)
    _mark_dividers(tokens)
    return tokens


def _kind(text: str) -> Kind:
    if text in ("\t", "…"):
        return "gap"
    if text[-1].isdecimal() and not text[0].isalpha():
        return "word" if number_in(text) is None else "number"
    return "word" if text[0].isalpha() else "sign"


def _named(atoms: Sequence[Atom], at: int) -> tuple[int, Sequence[Name]]:
    """The longest symbol or phrase that starts here."""
    end, names = _symbol(atoms, at)
    matches = wording().names.matches(atoms, at)
    if matches and (matches[-1][0] > end or not names):
        end = matches[-1][0]
        found = [name for reach, meanings in matches if reach == end for name in meanings]
        names = [name for name in found if name.manner != "vague"] or found
    # Where a phrase labels both a number and a choice, the number's name comes first.
    return end, sorted(
        names, key=lambda name: name.kind == "label" and bool(wording().quantities[name.name].values)
    )


def _symbol(atoms: Sequence[Atom], at: int) -> tuple[int, Sequence[Name]]:
    """Subscripts come apart from their letter, and "Vs,eq" and "S.L.V." have signs inside."""
    best: tuple[int, Sequence[Name]] = (at + 1, ())
    if _is_dotted(atoms, at - 2):
        return best
    joined = ""
    for index in range(at, min(at + _LONGEST_SYMBOL, len(atoms))):
        text = atoms[index].text
        if joined and text in _INSIDE_SYMBOLS:
            continue
        if joined and not _could_continue(joined, atoms[index - 1], atoms[index]):
            break
        joined += text
        if spellings(joined)[0] not in wording().symbol_openings:
            break
        if (names := wording().symbols.get(symbol_key(joined))) and not _is_dotted(atoms, index):
            best = (index + 1, names)
    return best


def _could_continue(joined: str, before: Atom, atom: Atom) -> bool:
    if before.end == atom.start:
        return True
    if atom.text in ("e", "a") or (atom.text == "s" and len(joined) > 1 and before.text != "/"):
        return False
    if before.text in _INSIDE_SYMBOLS:
        return joined.lower() == "vs"
    if len(joined) > 2 and len(atom.text) == 1 and atom.text.isalpha() and joined.upper().startswith("SL"):
        return False
    return not atom.text[0].isdigit() or len(joined) > 1 or joined == "F"


def _is_dotted(atoms: Sequence[Atom], at: int) -> bool:
    """Whether this letter and the next are inside an acronym such as D.G.R."""
    if (
        not 0 <= at < len(atoms) - 2
        or atoms[at + 1].text != "."
        or atoms[at + 2].start != atoms[at].start + 2
    ):
        return False
    return atoms[at].text.isalpha() and atoms[at + 2].text.isalpha() and len(atoms[at + 2].text) == 1


def _ends_sentence(atoms: Sequence[Atom], at: int) -> bool:
    if atoms[at].text != "." or not 0 < at < len(atoms) - 1:
        return False
    before, after = atoms[at - 1], atoms[at + 1]
    if after.start == atoms[at].end or not after.text[0].isupper() or before.plain in wording().abbreviations:
        return False
    initial = len(after.text) == 1 and at + 2 < len(atoms) and atoms[at + 2].text == "."
    dotted = (
        len(before.text) == 1
        and at > 1
        and atoms[at - 2].text == "."
        and len(after.text) > 1
        and after.text.isupper()
    )
    return not initial and not dotted


def _mark_dividers(tokens: list[Token]) -> None:
    """In "SS = 1,5 · CC = 1,6" the dot parts two statements; in "kv = 0,5 · kh = 0,03" it multiplies."""
    subject, has_divided = "", False
    for at, token in enumerate(tokens[:-1]):
        if token.is_label and tokens[at + 1].text == "=":
            subject = token.name
        if token.text not in "·*/" or at < 2 or tokens[at - 1].kind not in ("number", "unit"):
            continue
        named = list(takewhile(lambda one: one.kind in ("word", "label"), tokens[at + 1 : at + 9]))
        after = [one.text for one in tokens[at + 1 + len(named) : at + 2 + len(named)]]
        if (
            not named
            or not named[-1].is_label
            or after not in (["="], [":"])
            or token.start == tokens[at - 1].end
        ):
            continue
        is_a_factor = named[-1].name == "other" or any(
            one.gives == subject and named[-1].name in one.powers for one in wording().identities
        )
        if has_divided or not is_a_factor:
            token.text, has_divided = ";", True


def _demote_provinces(tokens: list[Token]) -> None:
    """In "Verona (VR)" and "Terni (TR)" the letters are no symbol."""
    for town, opening, code in zip(tokens, tokens[1:], tokens[2:], strict=False):
        is_bracketed = opening.text == "(" and code.is_label and len(code.text) == 2 and code.text.isupper()
        if is_bracketed and town.kind == "word" and town.text[0].isupper() and province_named(code.text):
            code.kind, code.names = "word", ()


def _demote_stray_states(tokens: list[Token]) -> None:
    """A word such as "danno" is a limit state only in a cell of its own, and SLU only where none is named exactly."""
    states = [token for token in tokens if token.kind == "state"]
    exact = {token.sentence for token in states if token.names[0].manner in ("symbol", "phrase")}
    for token in states:
        manner = token.names[0].manner
        if manner == "alone":
            stray = any(one.kind in ("word", "label") for one in tokens if one.cell == token.cell)
        else:
            stray = manner == "loosely" and token.sentence in exact
        if stray:
            token.kind, token.names = "word", ()
