"""How firmly a passage states something: as a datum, a choice, a mention or another case."""

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, cues_of
from checker.inputs.reports.language.wording import Quantity
from checker.inputs.reports.statements.context import Context
from checker.inputs.reports.statements.statement import Strength

COMPARISONS = frozenset(("<", ">", "≤", "≥", "<=", ">=", "≠"))


def strength_of(passage: Passage, quantity: Quantity, label: Token, value: Token, words: int) -> Strength:
    """`words` counts those between the label and the value that link nothing."""
    sentence = passage.sentences[label.sentence]
    own_cells = [one for one in sentence if one.cell in (label.cell, value.cell)]
    before = [one for one in own_cells if one.index < value.index]
    clause = before[max((at for at, one in enumerate(before) if one.text == ";"), default=0) :]
    if (
        cues_of(
            [*clause, *(one for one in own_cells if 0 < one.index - value.index < 6 and quantity.name == "q")]
        )
        & quantity.unless
    ):
        return Strength.HEDGED
    if "hedged" in cues_of(
        one
        for one in clause
        if (one.kind == "word" and one.text != "Se") or (one.index == sentence[0].index and passage.is_prose)
    ):
        return Strength.HEDGED
    if is_denied(passage, label):
        return Strength.HEDGED
    opens_cell = label.index == 0 or not any(
        one.kind == "word" and one.cell == label.cell for one in passage.tokens[: label.index][:-2]
    )
    separated = any(
        one.kind == "gap" or one.text in (":", "=") for one in passage.tokens[label.index : value.index]
    )
    if opens_cell and (separated or not passage.is_prose) and words < 6:
        return Strength.TABULATED
    if "asserted" in cues_of(sentence) or not passage.is_prose or (separated and not words):
        return Strength.ASSERTED
    return Strength.MENTIONED


def is_denied(passage: Passage, token: Token) -> bool:
    """As in "anziché in classe II" and "non ricade in categoria E"."""
    for one in reversed(passage.tokens[max(token.index - 5, 0) : token.index]):
        if one.sentence != token.sentence or one.cell != token.cell or one.text in (",", ";", ":", "ma"):
            break
        if "denied" in one.cues or (one.text == "non" and token.index - one.index < 3):
            return True
    return False


def is_about_weather(passage: Passage, context: Context, label: Token) -> bool:
    """Wind and snow have their own zones, return periods and topographic coefficients."""
    for token in reversed(passage.tokens[: label.index + 1]):
        if token.cues & {"weather", "seismic"}:
            return "seismic" not in token.cues
    return context.is_weather or "weather" in cues_of(passage.sentences[label.sentence])
