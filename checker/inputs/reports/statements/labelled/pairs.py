"""Numbers that follow their label, in a sentence or along a row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, atoms_of, cues_of, tokens_of
from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.statements.context import Context
from checker.inputs.reports.statements.labelled.reach import (
    LIST_MARKS,
    QUALIFIERS,
    Reach,
    are_listed,
    in_formula,
    listed_labels,
    reach_of,
    values_from,
)
from checker.inputs.reports.statements.labelled.states import shared_among_states, state_of
from checker.inputs.reports.statements.statement import (
    Span,
    Statement,
    Strength,
    number_for,
    quantity_of,
    unit_after,
)
from checker.inputs.reports.statements.tone import is_about_weather, strength_of


def numbers_beside_labels(passage: Passage, context: Context) -> Iterator[Statement]:
    tokens = passage.tokens
    at = 0
    while at < len(tokens):
        token = tokens[at]
        at += 1
        yield from _probability_after(passage, context, token)
        token = _in_full(tokens, token) if token.is_vague else token
        if (
            not token.is_label
            or quantity_of(token).values
            or token.name == "other"
            or in_formula(tokens, token)
        ):
            continue
        listed = listed_labels(tokens, token)
        reach = reach_of(tokens, listed[-1])
        yield from _factors(passage, context, token)
        if reach.first is None:
            yield from _before_its_label(passage, context, token)
            continue
        values = values_from(tokens, reach.first)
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
            each = Reach(token, quantity_of(token))
            yield from _stated(
                passage, context, each, numbers[0], *state_of(passage, context, each, numbers[0])
            )
        elif len(numbers) == len(listed) or (len(numbers) == 1 and "both" in cues_of(reach.between)):
            for label, number in zip(listed, numbers * len(listed), strict=False):
                each = Reach(label, quantity_of(label), [], reach.words)
                yield from _stated(passage, context, each, number, *state_of(passage, context, each, number))
        if not any(one.text == "(" for one in reach.between) or not any(
            one.kind == "number" for one in reach.between
        ):
            at = reach.first


def _probability_after(passage: Passage, context: Context, state: Token) -> Iterator[Statement]:
    """As in the heading "SLV (10%)"."""
    following = passage.tokens[state.index + 1 : state.index + 5]
    if state.kind == "state" and [one.text if one.kind != "number" else "#" for one in following] == [
        "(",
        "#",
        "%",
        ")",
    ]:
        reach = Reach(state, wording().quantities["PVR"], is_bound=True)
        yield from _stated(passage, context, reach, following[1], state.name, False)


def _factors(passage: Passage, context: Context, result: Token) -> Iterator[Statement]:
    """In "VR = VN · CU = 50 · 1,5 = 75" each number is the value of its symbol."""
    rest = [
        part
        for one in passage.tokens[result.index + 1 : result.index + 17]
        if one.kind != "unit"
        for part in _apart(one)
    ]
    shape = "".join("*" if one.text in "·×*x" else "=" if one.text == "=" else one.kind[0] for one in rest)
    product = re.match(r"=(l(?:\*l)+)=(n(?:\*n)+)=", shape)
    if not product or len(product[1]) != len(product[2]) or result.name not in ("VR", "amax", "S", "TC"):
        return
    labels, numbers = (rest[product.start(side) : product.end(side) : 2] for side in (1, 2))
    if all(
        number_for(quantity_of(label), number, None) for label, number in zip(labels, numbers, strict=True)
    ):
        for label, number in zip(labels, numbers, strict=True):
            each = Reach(label, quantity_of(label), is_bound=True)
            yield from _stated(passage, context, each, number, *state_of(passage, context, each, number))


def _apart(token: Token) -> list[Token]:
    """SS·ST is one label in a heading, and two factors in a product."""
    if not token.is_label or not (match := re.fullmatch(r"(\w+)\s*([·×*])\s*(\w+)", token.text)):
        return [token]
    parts = [tokens_of(text, atoms_of(text))[0] for text in match.groups()]
    return [replace(token, kind=part.kind, text=part.text, names=part.names) for part in parts]


def _other_direction(passage: Passage, reach: Reach, first: Token) -> Token | None:
    """The second number of "in direzione X: 2,4; in direzione Y: 2,0"."""
    rest = [
        one for one in passage.tokens[first.index + 1 : first.index + 9] if one.sentence == first.sentence
    ]
    way = list(takewhile(lambda one: not one.is_label and (one.kind != "number"), rest))
    is_pair = "x" in cues_of([reach.label, *reach.between]) and "y" in cues_of(way)
    return rest[len(way)] if is_pair and len(way) < len(rest) and rest[len(way)].kind == "number" else None


def _before_its_label(passage: Passage, context: Context, label: Token) -> Iterator[Statement]:
    """As in "512 m/s di velocità equivalente" and "50 anni di vita nominale"."""
    before = passage.tokens[max(label.index - 3, 0) : label.index]
    if (
        [one.kind for one in before] == ["number", "unit", "word"]
        and before[2].text in ("di", "la", "il")
        and not label.is_symbol
    ) and (label.index < 4 or not passage.tokens[label.index - 4].cues & {"bound"}):
        reach = Reach(label, quantity_of(label), is_bound=True)
        yield from _stated(passage, context, reach, before[0], *state_of(passage, context, reach, before[0]))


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


def _of_one_label(
    passage: Passage, context: Context, reach: Reach, values: list[Token]
) -> Iterator[Statement]:
    numbers = [one for one in values if one.kind == "number"]
    name = reach.quantity.name
    may_differ = len(numbers) > 1 and (reach.quantity.by_state or name in ("q", "ST", "damping"))
    if may_differ and (shared := shared_among_states(passage, context, reach, values)) is not None:
        for number, state, beside in shared:
            yield from _stated(passage, context, reach, number, state, beside)
        return
    if name == "q" and (second := _other_direction(passage, reach, numbers[0])):
        other = Reach(reach.label, reach.quantity, list(passage.tokens[numbers[0].index + 1 : second.index]))
        yield from _stated(passage, context, other, second, *state_of(passage, context, reach, numbers[0]))
        numbers = numbers[:1]
    cues = [""]
    if len(numbers) > 1 and are_listed(passage.tokens, numbers[0], numbers[1]):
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
        yield from _stated(passage, context, reach, number, *state_of(passage, context, reach, number), cue)


def _stated(
    passage: Passage,
    context: Context,
    reach: Reach,
    number: Token,
    state: str | None,
    beside: bool,
    cue: str = "",
) -> Iterator[Statement]:
    quantity, label, tokens = reach.quantity, reach.label, passage.tokens
    labels = [label, *(one for one in reach.between if one.is_label)]
    implied = {one.names[0].implies for one in labels} - {None}
    units = [one for one in wording().units if one in implied]
    units += [one.name for one in reach.between if one.kind == "unit" and one.name != "none"]
    unit = unit_after(tokens, number.index) or _closing_unit(tokens, number) or (units[-1] if units else None)
    value = number_for(quantity, number, unit)
    is_symbol = all(one.is_symbol for one in labels)
    if value is None or (quantity.seismic and is_about_weather(passage, context, label)):
        return
    if (
        is_symbol
        and len(label.text) < 3
        and (
            reach.words > 4 or (quantity.seismic and not context.is_seismic and "relief" not in passage.cues)
        )
    ):
        return
    strength = strength_of(passage, quantity, label, number, reach.words)
    if reach.is_bound:
        strength = min(strength, Strength.MENTIONED)
    own = _qualifiers(passage, reach, number)
    cues = (own or context.cues & {"x", "y"}) | (context.cues - {"x", "y"})
    cues |= {"vertical_above"} if "vertical" in context.cues - own - implied - {cue} else set()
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
        if token.kind not in ("number", "gap") and token.text not in LIST_MARKS:
            break
    return None


def _qualifiers(passage: Passage, reach: Reach, number: Token) -> frozenset[str]:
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
