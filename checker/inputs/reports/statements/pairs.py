"""Numbers that follow their label, in a sentence or along a row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, cues_of
from checker.inputs.reports.language.wording import Quantity, wording
from checker.inputs.reports.statements.context import Context, Headed, named_states
from checker.inputs.reports.statements.statement import (
    Span,
    Statement,
    Strength,
    number_for,
    quantity_of,
    unit_after,
)
from checker.inputs.reports.statements.tone import COMPARISONS, is_about_weather, strength_of, tick_marks

_OPERATORS = frozenset("·×*/+^√÷⋅")
_LIST_MARKS = frozenset((",", ";", "/", "e", "ed", "-", "and"))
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
class _Reach:
    """What lies between a label and its first value."""

    label: Token
    quantity: Quantity
    between: list[Token] = field(default_factory=list)
    words: int = 0
    is_bound: bool = False
    first: int | None = None


def numbers_beside_labels(passage: Passage, context: Context) -> Iterator[Statement]:
    tokens = passage.tokens
    at = 0
    while at < len(tokens):
        token = tokens[at]
        at += 1
        token = _in_full(tokens, token) if token.is_vague else token
        if (
            not token.is_label
            or quantity_of(token).values
            or token.name == "other"
            or _in_formula(tokens, token)
        ):
            continue
        listed = _listed_labels(tokens, token)
        reach = _reach(tokens, listed[-1])
        yield from _factors(passage, context, token)
        if reach.first is None:
            yield from _before_its_label(passage, context, token)
            continue
        values = _ticked_value(passage, reach) or _values(tokens, reach.first)
        numbers = [one for one in values if one.kind == "number"]
        if len(listed) == 1:
            yield from _of_one_label(passage, context, reach, values)
        elif (
            len(numbers) == 1
            and listed[1].index == token.index + 1
            and len(listed) == 2
            and len(passage.cells) > 1
        ):
            # A converter has run the next row's label into this one.
            each = _Reach(token, quantity_of(token))
            yield from _stated(
                passage, context, each, numbers[0], *_state_of(passage, context, each, numbers[0])
            )
        elif len(numbers) == len(listed):
            for label, number in zip(listed, numbers, strict=True):
                each = _Reach(label, quantity_of(label), [], reach.words)
                yield from _stated(passage, context, each, number, *_state_of(passage, context, each, number))
        if not any(one.text == "(" for one in reach.between) or not any(
            one.kind == "number" for one in reach.between
        ):
            at = reach.first


def _ticked_value(passage: Passage, reach: _Reach) -> list[Token]:
    """Of the numbers that a form offers, each with its box, the one that is ticked."""
    numbers = [one for one in passage.tokens[reach.label.index :] if one.kind == "number"]
    marks = tick_marks(passage)
    return (
        [one for one, mark in zip(numbers, marks, strict=True) if mark] if len(marks) == len(numbers) else []
    )


def _factors(passage: Passage, context: Context, result: Token) -> Iterator[Statement]:
    """In "VR = VN · CU = 50 · 1,5" each number is the value of its symbol."""
    formula = passage.tokens[result.index + 1 : result.index + 10]
    shape = [
        "*" if one.text in ("·", "×", "*", "x") else one.text if one.kind == "sign" else one.kind
        for one in formula
    ]
    if shape == ["=", "label", "*", "label", "=", "number", "*", "number", "="]:
        pairs = [
            (_Reach(label, quantity_of(label), is_bound=True), number)
            for label, number in zip(formula[1:4:2], formula[5:8:2], strict=True)
        ]
        if all(number_for(each.quantity, number, None) for each, number in pairs) and result.name == "VR":
            for each, number in pairs:
                yield from _stated(passage, context, each, number, None, False)


def _before_its_label(passage: Passage, context: Context, label: Token) -> Iterator[Statement]:
    """As in "512 m/s di velocità equivalente" and "50 anni di vita nominale"."""
    before = passage.tokens[max(label.index - 3, 0) : label.index]
    if (
        [one.kind for one in before] == ["number", "unit", "word"]
        and before[2].text == "di"
        and not label.is_symbol
    ) and (label.index < 4 or not passage.tokens[label.index - 4].cues & {"bound"}):
        reach = _Reach(label, quantity_of(label), is_bound=True)
        yield from _stated(passage, context, reach, before[0], *_state_of(passage, context, reach, before[0]))


def _in_full(tokens: Sequence[Token], vague: Token) -> Token:
    """In "classe d'uso II, il cui coefficiente vale 1", the coefficient is that of the label before."""
    before = [
        one
        for one in tokens[max(vague.index - 10, 0) : vague.index]
        if one.is_label and one.sentence == vague.sentence
    ]
    for name in vague.names:
        if before and wording().quantities[name.name].vague_needs == before[-1].name:
            return replace(vague, names=[name._replace(manner="phrase")])
    return vague


def _in_formula(tokens: Sequence[Token], label: Token) -> bool:
    before = tokens[label.index - 1] if label.index else None
    if before is None or not label.is_symbol or label.index == 1:
        return False
    return before.text in _OPERATORS or before.text in COMPARISONS


def _listed_labels(tokens: Sequence[Token], first: Token) -> list[Token]:
    """As in "ag, F0 e Tc* valgono"."""
    listed = [first]
    while (at := listed[-1].index + 1) + 1 < len(tokens):
        at += tokens[at].text in _LIST_MARKS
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


def _reach(tokens: Sequence[Token], label: Token) -> _Reach:
    reach = _Reach(label, quantity_of(label))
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
        elif token.kind == "number":
            if _is_part_of_label(tokens, at, reach) or _is_a_type(tokens, at, reach):
                linked = False
            else:
                reach.first = at if linked and not _is_operand(tokens, at) else None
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


def _is_same(reach: _Reach, token: Token) -> bool:
    return token.name == reach.quantity.name or (
        not reach.label.is_symbol
        and (token.is_symbol or token.name == "depth")
        and reach.quantity.name in quantity_of(token).yields_to
    )


def _is_aside(tokens: Sequence[Token], token: Token) -> bool:
    """As in "CU per la classe d'uso IV pari a 2" and "periodo di ritorno nel periodo di riferimento"."""
    before = [one.text for one in tokens[max(token.index - 2, 0) : token.index]]
    return quantity_of(token).values is not None and not token.is_symbol and "per" in before


def _bracketed(tokens: Sequence[Token], at: int) -> Sequence[Token]:
    for end in range(at + 1, min(at + 25, len(tokens))):
        if tokens[end].text == _BRACKETS[tokens[at].text]:
            return tokens[at : end + 1]
        if tokens[end].kind == "gap":
            break
    return ()


def _holds_the_value(reach: _Reach, closed: Sequence[Token]) -> bool:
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
    if terms[0].kind == "number" and not _is_operand(tokens, terms[0].index):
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


def _is_part_of_label(tokens: Sequence[Token], at: int, reach: _Reach) -> bool:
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


def _is_a_type(tokens: Sequence[Token], at: int, reach: _Reach) -> bool:
    """The 2 of "Vita nominale: 2 - opere ordinarie, 50 anni"."""
    return reach.quantity.name == "VN" and tokens[at].text in "123" and unit_after(tokens, at) is None


def _values(tokens: Sequence[Token], first: int) -> list[Token]:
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


def _of_one_label(
    passage: Passage, context: Context, reach: _Reach, values: list[Token]
) -> Iterator[Statement]:
    numbers = [one for one in values if one.kind == "number"]
    name = reach.quantity.name
    if len(numbers) > 1 and (reach.quantity.by_state or name in ("q", "ST", "damping")):
        if (shared := _by_state(passage, context, reach, values)) is not None:
            for number, state, beside in shared:
                yield from _stated(passage, context, reach, number, state, beside)
            return
    cues = [""]
    if len(numbers) > 1 and _are_listed(passage.tokens, numbers[0], numbers[1]):
        is_directed = not cues_of([reach.label, *reach.between]).isdisjoint(("x", "y", "vertical"))
        if name == "vs_eq":
            cues *= len(numbers)
        elif "both_components" in context.cues and len(numbers) == 2:
            cues = ["horizontal", "vertical"]
        elif name == "q" and len(numbers) == 2 and not is_directed:
            cues = ["x", "y"]
        elif len({one.text for one in numbers}) > 1 and not (name == "q" and is_directed):
            return
    for number, cue in zip(numbers, cues, strict=False):
        yield from _stated(passage, context, reach, number, *_state_of(passage, context, reach, number), cue)


def _by_state(
    passage: Passage, context: Context, reach: _Reach, values: list[Token]
) -> list[tuple[Token, str | None, bool]] | None:
    """Each number with its limit state, and whether that is named beside it. None if they are not of several states."""
    numbers = [one for one in values if one.kind == "number"]
    in_sentence = named_states(passage.sentences[reach.label.sentence])
    for named in (named_states([*reach.between, *values]), in_sentence):
        if len(named) == len(numbers):
            return [(number, state.name, True) for number, state in zip(numbers, named, strict=True)]
    columns = context.states
    if in_sentence or len(columns) < 2:
        return None
    blanks = sum(
        len(cell) == 1 and cell[0].text in "-*" and cell[0].index > numbers[0].index
        for cell in passage.token_cells
    )
    if blanks > 1 and len(numbers) + blanks != len(columns):
        # Subcolumns with blanks in them: nothing tells which number is whose.
        return []
    if len(numbers) in (len(columns), 2 * len(columns)):
        return [
            (number, columns[at * len(columns) // len(numbers)].state, False)
            for at, number in enumerate(numbers)
        ]
    return (
        [(number, _above(passage, number, columns), False) for number in numbers]
        if len(numbers) < len(columns)
        else None
    )


def _are_listed(tokens: Sequence[Token], first: Token, second: Token) -> bool:
    between = tokens[first.index + 1 : second.index]
    same_unit = unit_after(tokens, first.index) in (None, unit_after(tokens, second.index))
    return same_unit and all(
        one.kind in ("gap", "unit") or one.text in _LIST_MARKS or one.text == "o" for one in between
    )


def _above(passage: Passage, number: Token, columns: Sequence[Headed]) -> str | None:
    left, right = passage.extent([number])
    distances = sorted((abs(left + right - one.left - one.right), one.state) for one in columns)
    return distances[0][1] if distances[0][0] < 0.7 * distances[1][0] else None


def _state_of(passage: Passage, context: Context, reach: _Reach, number: Token) -> tuple[str | None, bool]:
    """The limit state of a lone value, and whether it is named beside it."""
    if implied := next(
        (
            one.names[0].implies
            for one in (reach.label, *reach.between)
            if one.is_label and one.names[0].implies in wording().probabilities
        ),
        None,
    ):
        return implied, True
    if own := named_states(reach.between):
        return _sole(own), True
    sentence = passage.sentences[number.sentence]
    states = named_states(sentence)
    first_value = next(
        (one for one in sentence if one.kind == "number" and _follows_label(sentence, one)), number
    )
    before = [one for one in states if one.index < number.index]
    after = [one for one in states if one.index > number.index]
    if after and (not before or states[0].index > first_value.index):
        way = passage.tokens[number.index : after[0].index]
        is_tied = way[-1].kind in ("word", "gap") or way[-1].text in ("(", "[", "-", ",", "'") or len(way) < 3
        if is_tied and not any(one.text == ";" or (one.kind == "gap" and len(way) > 4) for one in way):
            return _sole(_list_around(states, after[0])), True
    if before:
        return _sole(_list_around(states, before[-1])), True
    if not reach.quantity.by_state and passage.is_prose and reach.quantity.name != "ST":
        return None, False
    if earlier := named_states(passage.tokens[: number.index]):
        return _sole(_list_around(earlier, earlier[-1])), False
    if named_states(passage.tokens) or not context.states:
        return None, False
    if len({one.state for one in context.states}) == 1:
        return context.states[0].state, False
    side_by_side = context.states[1].left - context.states[0].right > 0.015 and not passage.is_prose
    return (
        _above(passage, number, context.states) if side_by_side and reach.quantity.by_state else None
    ), False


def _follows_label(sentence: Sequence[Token], number: Token) -> bool:
    return any(
        (one.is_label and quantity_of(one).by_state) or one.name == "q"
        for one in sentence
        if one.index < number.index
    )


def _list_around(states: Sequence[Token], state: Token) -> list[Token]:
    return [one for one in states if one.sentence == state.sentence and abs(one.index - state.index) <= 3]


def _sole(states: Sequence[Token]) -> str | None:
    return states[0].name if len(states) == 1 else None


def _stated(
    passage: Passage,
    context: Context,
    reach: _Reach,
    number: Token,
    state: str | None,
    beside: bool,
    cue: str = "",
) -> Iterator[Statement]:
    quantity, label, tokens = reach.quantity, reach.label, passage.tokens
    labels = [label, *(one for one in reach.between if one.is_label)]
    implied = {one.names[0].implies for one in labels} - {None}
    units = [one.name for one in reach.between if one.kind == "unit"]
    unit = unit_after(tokens, number.index) or _closing_unit(tokens, number)
    unit = (
        unit
        or next((one for one in wording().units if one in implied), None)
        or (units[-1] if units else None)
    )
    value = number_for(quantity, number, unit)
    is_symbol = all(one.is_symbol for one in labels)
    if value is None or (quantity.seismic and is_about_weather(passage, context, label)):
        return
    if (
        is_symbol
        and len(label.text) < 3
        and (reach.words > 4 or (quantity.seismic and not context.is_seismic))
    ):
        return
    strength = strength_of(passage, quantity, label, number, reach.words)
    if reach.is_bound:
        strength = min(strength, Strength.MENTIONED)
    cues = (_qualifiers(passage, reach, number) or context.cues & {"x", "y"}) | (context.cues - {"x", "y"})
    cues |= {one for one in (*implied, cue) if one in QUALIFIERS} | ({"symbol"} if is_symbol else set())
    yield Statement(
        quantity.name,
        value,
        Span.over(passage, [label, number]),
        strength,
        printed=number.text.replace(" ", ""),
        unit=unit,
        state=state if quantity.by_state or quantity.name in ("q", "ST") else None,
        state_is_beside=beside,
        cues=cues - {"vertical"} if "horizontal" in cues else cues,
        block=-1 - passage.order if passage.is_prose or (beside and quantity.name == "q") else context.block,
    )


def _closing_unit(tokens: Sequence[Token], number: Token) -> str | None:
    """The unit written once, after the last number of a row."""
    for token in tokens[number.index + 1 :]:
        if token.kind == "unit":
            return (
                unit_after(tokens, token.index - 1)
                if tokens[token.index - 1].kind == "number" and token is tokens[-1]
                else None
            )
        if token.kind not in ("number", "gap") and token.text not in _LIST_MARKS:
            break
    return None


def _qualifiers(passage: Passage, reach: _Reach, number: Token) -> frozenset[str]:
    """Words such as "verticale" that stand with the label, or else close by in its clause."""
    tokens, label = passage.tokens, reach.label
    if own := cues_of([label, *reach.between]) & QUALIFIERS:
        return own
    around: list[Token] = []
    for way in (
        tokens[number.index + 1 : number.index + 9],
        reversed(tokens[max(label.index - 14, 0) : label.index]),
    ):
        for token in way:
            if (
                token.sentence != label.sentence
                or token.text in (";", "e")
                or (token.kind == "number" and token.cues.isdisjoint("xy"))
            ):
                break
            if token.index > number.index and (token.is_label or token.text == "," or token.kind == "gap"):
                break
            around.append(token)
    return cues_of(around) & QUALIFIERS
