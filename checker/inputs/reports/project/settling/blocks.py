"""The numbers printed together for one limit state, and the identities that hold among them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from checker.inputs.reports.language.wording import Identity, wording
from checker.inputs.reports.statements.statement import Statement


def is_by_state(statement: Statement) -> bool:
    quantity = wording().quantities.get(statement.quantity)
    return quantity.by_state if quantity else statement.quantity.endswith("spectrum")


def blocks_of(statements: Iterable[Statement]) -> list[list[Statement]]:
    """The numbers printed together for one limit state."""
    blocks: dict[object, list[Statement]] = defaultdict(list)
    for one in statements:
        if is_by_state(one) or one.quantity in ("q", "ST"):
            blocks[
                id(one.passage.document), one.block, one.state, "vertical" in one.cues and one.quantity != "q"
            ].append(one)
    return list(blocks.values())


def first(statements: Iterable[Statement], quantity: str, state: str | None = None) -> Statement | None:
    return next((one for one in statements if one.quantity == quantity and state in (None, one.state)), None)


def holds(identity: Identity, given: Mapping[str, Statement]) -> bool | None:
    """To the digits printed. None if a term is missing."""
    if not all(name in given for name in (identity.gives, *identity.powers)):
        return None
    product, doubt = identity.times, 0.0
    for name, power in identity.powers.items():
        product *= given[name].number ** power
        doubt += abs(power) * _rounding(given[name]) / given[name].number
    result = given[identity.gives]
    return bool(abs(identity.plus + product - result.number) <= product * doubt + _rounding(result))


def _rounding(statement: Statement) -> float:
    return min(statement.step, 0.01 if statement.number < 10 else 1) * 0.6 + 1e-9


def confirm(statements: Sequence[Statement]) -> None:
    """Marks the numbers that agree with others by an identity: OCR is unlikely to have misread those."""
    numbers = [one for one in statements if one.printed and isinstance(one.value, float) and one.value > 0]
    general = {one.quantity: one for one in numbers if one.state is None}
    for state in (None, *wording().probabilities):
        given = general | {one.quantity: one for one in numbers if one.state == state}
        for identity in wording().identities:
            if holds(identity, given):
                for name in (identity.gives, *identity.powers):
                    given[name].confirmed = True
