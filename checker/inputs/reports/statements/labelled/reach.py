"""The way from a label to its numbers, past units, linking words and formulas."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.inputs.reports.language.tokens import Token
from checker.inputs.reports.language.wording import Quantity, wording
from checker.inputs.reports.statements.statement import (
    quantity_of,
    unit_after,
)
from checker.inputs.reports.statements.tone import COMPARISONS

_OPERATORS = frozenset("·×*/+^√÷⋅")
LIST_MARKS = frozenset((",", ";", "/", "e", "ed", "-", "and"))
_BRACKETS = {"(": ")", "[": "]"}
_MOST_WORDS = 12
QUALIFIERS = frozenset(
    (
        "vertical",
        "horizontal",
        "x",
        "y",
        "overturning",
        "non_dissipative",
        "capacity",
        "other_q",
    )
)


@dataclass
class Reach:
    """What lies between a label and its first value."""

    label: Token
    quantity: Quantity
    between: list[Token] = field(default_factory=list)
    words: int = 0
    is_bound: bool = False
    first: int | None = None


def in_formula(tokens: Sequence[Token], label: Token) -> bool:
    before = tokens[label.index - 1] if label.index else None
    if before is None or not label.is_symbol or label.index == 1:
        return False
    return before.text in _OPERATORS or before.text in COMPARISONS


def listed_labels(tokens: Sequence[Token], first: Token) -> list[Token]:
    """As in "ag, F0 e Tc* valgono"."""
    listed = [first]
    while (at := listed[-1].index + 1) + 1 < len(tokens):
        at += tokens[at].text in LIST_MARKS
        if not tokens[at].is_label or (at == listed[-1].index + 1 and not first.is_symbol):
            break
        if (
            tokens[at].name == listed[-1].name
            or quantity_of(tokens[at]).values
            or tokens[at].is_symbol != first.is_symbol
        ):
            break
        listed.append(tokens[at])
    return listed


def reach_of(tokens: Sequence[Token], label: Token) -> Reach:
    reach = Reach(label, quantity_of(label))
    linked, at = True, label.index + 1
    while at < len(tokens) and tokens[at].sentence == label.sentence:
        token, step = tokens[at], 1
        if token.text in _BRACKETS and (closed := _bracketed(tokens, at)):
            if any(one.kind == "number" for one in closed) and _holds_the_value(reach, closed):
                at, linked = at + 1, True
                continue
            if (
                any(one.is_label and one.is_symbol and not _is_same(reach, one) for one in closed[1:2])
                and len(closed) == 3
            ):
                break
            step = len(closed)
        elif token.text == "=" and (result := _result_of_formula(tokens, at)) is not None:
            if result < 0:
                break
            reach.between.append(token)
            at, linked = result, True
            continue
        elif token.text == "," and at == label.index + 1 and (aside := _aside(tokens, at)):
            reach.words, at = reach.words + 1, at + aside
            continue
        elif token.kind == "number":
            if _is_part_of_label(tokens, at, reach) or _is_a_type(tokens, at, reach):
                linked = False
            else:
                reach.first = (
                    at
                    if (linked or ends_an_entry(tokens, label, at)) and not _is_operand(tokens, at)
                    else None
                )
                break
        elif token.is_label:
            if not _is_same(reach, token) and not _is_aside(tokens, token):
                break
        elif token.text in COMPARISONS or token.cues & {"bound", "at_least"}:
            if not (reach.quantity.at_least and (token.text in ("≥", ">=", ">") or "at_least" in token.cues)):
                break
            reach.is_bound, linked = True, True
            step = 2 if token.text == "non" else 3 if token.text == "maggiore" else 1
        elif token.text in _OPERATORS or (token.text == ";" and token.cell == label.cell):
            break
        elif (
            token.is_link
            or token.kind == "state"
            or (token.text == "," and unit_after(tokens, at + 1) == "years")
        ):
            linked = True
        elif token.kind in ("word", "label") and not token.cues & QUALIFIERS:
            is_choice = token.cell != label.cell and len(token.text) <= 3
            reach.words += not is_choice
            linked = is_choice
            if reach.words > _MOST_WORDS or (token.cell != label.cell and reach.words > 7):
                break
        reach.between += tokens[at : at + step]
        at += step
    return reach


def ends_an_entry(tokens: Sequence[Token], label: Token, at: int) -> bool:
    """In a printout's line that is only a label and its value, nothing need link them. A whole number could be a page."""
    is_last = all(one.kind in ("unit", "sign") and one.text != "." for one in tokens[at + 1 :])
    is_first = all(one.kind == "sign" for one in tokens[: label.index])
    return is_first and is_last and not label.is_symbol and not tokens[at].text.isdigit() and len(tokens) < 16


def _is_same(reach: Reach, token: Token) -> bool:
    return token.name == reach.quantity.name or (
        not reach.label.is_symbol
        and (token.is_symbol or token.name == "depth")
        and reach.quantity.name in quantity_of(token).yields_to
    )


def _is_aside(tokens: Sequence[Token], token: Token) -> bool:
    """As in "CU per la classe d'uso IV pari a 2" and "periodo di ritorno nel periodo di riferimento"."""
    before = [one.text for one in tokens[max(token.index - 2, 0) : token.index]]
    if token.name == "bedrock_depth" and before[:1] in (["sopra"], ["al"], ["sul"], ["sovrastante"]):
        return True
    return quantity_of(token).values is not None and not token.is_symbol and "per" in before


def _aside(tokens: Sequence[Token], at: int) -> int:
    """The length of an aside between a label and its verb, as in "il fattore, per pareti in bassa duttilità, vale 2,4"."""
    for length, token in enumerate(tokens[at + 1 : at + 30], 1):
        if (
            token.kind in ("number", "state")
            or token.cues & QUALIFIERS
            or token.sentence != tokens[at].sentence
        ):
            break
        if token.text == ",":
            return (
                length
                if [one.text for one in tokens[at + length + 1 : at + length + 2]]
                in (["è"], ["vale"], ["risulta"])
                else 0
            )
    return 0


def _bracketed(tokens: Sequence[Token], at: int) -> Sequence[Token]:
    for end in range(at + 1, min(at + 25, len(tokens))):
        if tokens[end].text == _BRACKETS[tokens[at].text]:
            return tokens[at : end + 1]
        if tokens[end].kind == "gap":
            break
    return ()


def _holds_the_value(reach: Reach, closed: Sequence[Token]) -> bool:
    """As in "vita nominale (VN = 50 anni)" and "periodo di ritorno (475 anni)"."""
    if closed[1].kind == "number":
        return closed[2].kind == "unit" and closed[2].name in reach.quantity.units and len(closed) == 4
    return closed[1].is_label and _is_same(reach, closed[1]) and closed[2].text == "="


def _result_of_formula(tokens: Sequence[Token], at: int) -> int | None:
    """After "= VN · CU = 50 · 1,5 =", the index of 75. Negative if there is no result; None if no formula."""
    end = at + 1
    while end < len(tokens) and tokens[end].text != "=":
        token = tokens[end]
        if (
            token.text in (",", ";")
            or token.sentence != tokens[at].sentence
            or (token.kind == "word" and len(token.text) > 5)
        ):
            break
        if token.kind == "word" and token.text in ("e", "con", "dove", "per", "ed"):
            break
        if token.kind == "gap" and end > at + 1 and tokens[end + 1 : end + 2] and tokens[end + 1].text != "=":
            break
        end += 1
    terms = [
        token for token in tokens[at + 1 : end] if token.kind != "gap" and token.text not in ("±", "+/-")
    ]
    if not terms:
        return None
    is_quotient = (
        len(terms) > 2
        and terms[1].text == "/"
        and end < len(tokens)
        and tokens[end].text == "="
        and not terms[-1].is_label
    )
    if terms[0].kind == "number" and not is_quotient and not _is_operand(tokens, terms[0].index):
        return None
    if (
        terms[0].text in ("+", "-")
        and all(one.text in "+/-" for one in terms[:-1][:3])
        and terms[-1].kind == "number"
    ):
        return terms[-1].index
    if end + 1 < len(tokens) and tokens[end].text == "=":
        return end
    if end + 1 < len(tokens) and tokens[end].kind == "gap" and any(term.kind == "label" for term in terms):
        return end
    return -1 if terms[0].kind != "word" or len(terms[0].text) < 3 else None


def _is_operand(tokens: Sequence[Token], at: int) -> bool:
    following = list(tokens[at + 1 : at + 4])
    if following and following[0].kind == "unit" and following[0].name != "g":
        following = following[1:]
    if not following:
        return False
    sign = following[0]
    if sign.text == "/" and sign.start > tokens[sign.index - 1].end:
        return False
    if sign.text in _OPERATORS or sign.text in COMPARISONS or sign.text == "x":
        return len(following) > 1 and following[1].kind != "gap"
    if sign.is_label and sign.is_symbol and sign.index == at + 1 and tokens[at - 1].text in ("=", "±"):
        # As in "TD = 4,0 ag/g + 1,6", but not "F0 = 2,43 Tc* = 0,30".
        return not any(
            one.text in (":", "=") or one.kind in ("number", "gap", "state", "unit") for one in following[1:2]
        )
    return sign.text == "-" and len(following) > 1 and following[1].kind == "number"


def _is_part_of_label(tokens: Sequence[Token], at: int, reach: Reach) -> bool:
    """The 1 of "Dir. 1", the number of a clause or table, or the 30 m over which a velocity is averaged."""
    before = [token for token in tokens[max(at - 2, reach.label.index + 1) : at] if token.text != "."]
    if before and (
        before[-1].text.lower() in ("§", "par", "punto", "ntc", "dir", "direzione", "primi")
        or "caption" in before[-1].cues
    ):
        return True
    return (
        not reach.label.is_symbol
        and tokens[at].cell == reach.label.cell
        and (reach.quantity.name, unit_after(tokens, at)) in (("vs_eq", "m"), ("ag", "years"))
    )


def _is_a_type(tokens: Sequence[Token], at: int, reach: Reach) -> bool:
    """The 2 of "Vita nominale: 2 - opere ordinarie, 50 anni"."""
    return reach.quantity.name == "VN" and tokens[at].text in "123" and unit_after(tokens, at) is None


def values_from(tokens: Sequence[Token], first: int) -> list[Token]:
    """The numbers from here on that belong to one label, with the limit states named among them."""
    values: list[Token] = []
    words = 0
    for token in tokens[first:]:
        if token.sentence != tokens[first].sentence or token.is_label or token.text == "=":
            break
        if token.kind == "number" and (_is_operand(tokens, token.index) and values):
            break
        if token.kind in ("number", "state"):
            values.append(token)
            words = 0
        elif token.kind == "word" and not token.is_link and not token.cues & QUALIFIERS:
            words += token.text.lower() not in wording().small_words
            if words > 2 or (token.cell != tokens[first].cell and words):
                break
    return values


def are_listed(tokens: Sequence[Token], first: Token, second: Token) -> bool:
    between = tokens[first.index + 1 : second.index]
    same_unit = unit_after(tokens, first.index) in (None, unit_after(tokens, second.index))
    return same_unit and all(
        one.kind in ("gap", "unit") or one.text in LIST_MARKS or one.text == "o" for one in between
    )
