"""The limit state of a number that follows its label."""

from collections.abc import Sequence

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token
from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.statements.context import Context, Headed, named_states
from checker.inputs.reports.statements.labelled.reach import Reach
from checker.inputs.reports.statements.statement import (
    quantity_of,
)


def shared_among_states(
    passage: Passage, context: Context, reach: Reach, values: list[Token]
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


def _above(passage: Passage, number: Token, columns: Sequence[Headed]) -> str | None:
    left, right = passage.extent([number])
    distances = sorted((abs(left + right - one.left - one.right), one.state) for one in columns)
    return distances[0][1] if distances[0][0] < 0.7 * distances[1][0] else None


def state_of(passage: Passage, context: Context, reach: Reach, number: Token) -> tuple[str | None, bool]:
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
    if after and (
        not before or states[0].index > first_value.index or _is_its_own(passage, number, after[0])
    ):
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


def _is_its_own(passage: Passage, number: Token, state: Token) -> bool:
    """As in "q = 2,7 allo SLV", whatever state the sentence named before."""
    way = [one.text for one in passage.tokens[number.index + 1 : state.index] if one.kind != "unit"]
    opens_more = any(
        one.is_label or one.text == ":" for one in passage.tokens[state.index + 1 : state.index + 2]
    )
    return bool(way) and all(word in wording().small_words for word in way) and not opens_more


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
