"""How firmly a passage states something: as a datum, a choice, a mention or another case."""

from itertools import pairwise, takewhile

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, cues_of
from checker.inputs.reports.language.wording import Quantity, wording
from checker.inputs.reports.statements.context import Context
from checker.inputs.reports.statements.statement import Strength, quantity_of

COMPARISONS = frozenset(("<", ">", "≤", "≥", "<=", ">=", "≠"))


def strength_of(passage: Passage, quantity: Quantity, label: Token, value: Token, words: int) -> Strength:
    """`words` counts those between the label and the value that link nothing."""
    if _is_about_another_case(passage, quantity, label, value):
        return Strength.HEDGED
    tokens = passage.tokens
    opens_cell = sum(one.kind == "word" and one.cell == label.cell for one in tokens[: label.index]) <= 1
    way = tokens[label.index : value.index]
    separated = any(one.kind == "gap" or one.text in (":", "=") for one in way)
    if opens_cell and (separated or not passage.is_prose) and words < 6:
        return Strength.TABULATED
    if any(
        map(
            _negates,
            _since(
                [one for one in passage.sentences[label.sentence] if one.index < label.index], ",;:", label
            ),
        )
    ):
        return Strength.MENTIONED
    if (
        quantity.name in ("VN", "VR", "use_class", "CU")
        and "temporary" in cues_of(passage.sentences[label.sentence])
        and passage.is_prose
    ):
        # A permanent work's report also gives the life of its falsework.
        return Strength.MENTIONED
    if is_borrowed(passage, label) or (len(passage.cells) == 1 and _states_a_rule(passage, label)):
        return Strength.MENTIONED
    following = [one for one in tokens[value.index + 1 : value.index + 6] if one.kind != "unit"]
    if (
        value.kind == "number"
        and following[:1]
        and following[0].text == "per"
        and any(one.kind == "label" for one in following[:3])
    ):
        # As in "vale 0,7 per la classe I".
        return Strength.MENTIONED
    says_so = any(one.text in ("è", "vale") for one in (*tokens[max(label.index - 3, 0) : label.index], *way))
    if says_so or not passage.is_prose or (separated and not words):
        return Strength.ASSERTED
    return (
        Strength.ASSERTED if "asserted" in cues_of(passage.sentences[label.sentence]) else Strength.MENTIONED
    )


def _is_about_another_case(passage: Passage, quantity: Quantity, label: Token, value: Token) -> bool:
    own_cells = [one for one in passage.sentences[label.sentence] if one.cell in (label.cell, value.cell)]
    clause = _since([one for one in own_cells if one.index < value.index], ";:", label)
    trailing = [one for one in own_cells if 0 < one.index - value.index < 6 and quantity.name == "q"]
    # "Se" is also the symbol of the elastic spectrum.
    conditions = [
        one
        for one, after in pairwise([*clause, value])
        if one.text != "Se" or after.kind in ("word", "label")
    ]
    return bool(
        cues_of([*clause, *takewhile(lambda one: one.text not in (",", ";", "e"), trailing)])
        & quantity.unless
        or "hedged" in cues_of(conditions)
        or "former" in cues_of(_since(clause, ",", label))
        or is_denied(passage, label)
    )


def _negates(token: Token) -> bool:
    return token.text.lower() == "non" and token.cues.isdisjoint(
        ("non_dissipative", "not_regular", "not_reached", "at_least")
    )


def _since(tokens: list[Token], marks_among: str, until: Token) -> list[Token]:
    marks = [at for at, one in enumerate(tokens) if one.text in marks_among and one.index < until.index]
    return tokens[max(marks, default=0) :]


def _states_a_rule(passage: Passage, label: Token) -> bool:
    """As in "gli edifici scolastici ricadono in classe III", or what would follow from another choice."""
    sentence = passage.sentences[label.sentence]
    cues = cues_of(sentence)
    if quantity_of(label).by_state:
        return False
    before = [one for one in sentence if one.index < label.index]
    ends = ";:" if any(one.text.lower() == "con" for one in before[-3:]) else ",;:"
    if "conditional" in cues_of(takewhile(lambda one: one.text not in ends, sentence[len(before) :])):
        return True
    is_general = any(one.text.lower() in wording().generic_subjects for one in before) or (
        bool(before) and before[0].text == "Per" and "bound" in cues_of(before)
    )
    return is_general and "own_case" not in cues


def is_borrowed(passage: Passage, label: Token) -> bool:
    """As in "nel lotto adiacente" and "la carta di microzonazione indica"."""
    before = [one for one in passage.sentences[label.sentence] if one.index < label.index]
    return "borrowed" in cues_of(_since(before, ";", label))


def is_denied(passage: Passage, token: Token) -> bool:
    """As in "anziché in classe II" and "non ricade in categoria E"."""
    for one in reversed(passage.tokens[max(token.index - 5, 0) : token.index]):
        if one.sentence != token.sentence or one.cell != token.cell or one.text in (",", ";", ":", "ma"):
            break
        if "denied" in one.cues or (_negates(one) and token.index - one.index < 3):
            return True
    return False


def is_about_weather(passage: Passage, context: Context, label: Token) -> bool:
    """Wind and snow have their own zones, return periods and topographic coefficients."""
    for token in reversed(passage.tokens[: label.index + 1]):
        if token.cues & {"weather", "seismic"}:
            return "seismic" not in token.cues
    cues = cues_of(passage.sentences[label.sentence])
    return "weather" in cues or (context.is_weather and "seismic" not in cues)
