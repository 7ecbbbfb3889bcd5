"""Values that stand under their labels: a row for each limit state or direction, or a single row."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, cues_of
from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.statements.context import Context, named_states
from checker.inputs.reports.statements.labelled.reach import QUALIFIERS
from checker.inputs.reports.statements.statement import (
    Span,
    Statement,
    Strength,
    choice_at,
    number_for,
    quantity_of,
    says_of_what,
    unit_after,
)
from checker.inputs.reports.statements.tabular.columns import (
    Heading,
    Piece,
    heading_rows,
    headings_over,
    values_of,
)
from checker.inputs.reports.statements.tone import COMPARISONS

_MOST_ROWS = 40
_STRAY_LINES = 3
_IN_DESCRIPTIONS = ("other", "bedrock_depth", "inclination", "reference_depth")
_PROFILE_COLUMNS = ("vs", "n_spt", "thickness", "depth", "other")


class Row(NamedTuple):
    passage: Passage
    columns: list[tuple[Heading, Piece]]


class Table(NamedTuple):
    headings: list[Passage]
    rows: list[Row]

    @property
    def cues(self) -> frozenset[str]:
        return frozenset().union(*(passage.cues for passage in self.headings))


def tables_of(passages: Sequence[Passage], paired: Collection[Passage]) -> Iterator[Table]:
    """Every table that has a known label among its headings. The labels of `paired` have their values beside them."""
    at = 1
    while at < len(passages):
        passage = passages[at]
        at += 1
        if not _is_row(passage) or (_is_row(passages[at - 2]) and not _has_heading(passages[at - 2])):
            continue
        above = heading_rows(passages, passage, paired)
        if not any(_has_heading(one) for one in above):
            continue
        rows: list[Row] = []
        strays = 0
        for one in passages[passage.order : passage.order + 5 * _MOST_ROWS]:
            if _is_row(one) and (not rows or _is_like(one, rows[-1], strays)):
                values = values_of(one)
                rows.append(Row(one, list(zip(headings_over(above, values), values, strict=True))))
                at, strays = one.order + 1, 0
            elif (strays := strays + 1) > _STRAY_LINES or _begins_something_else(one):
                break
        yield Table(above, rows)


def _begins_something_else(passage: Passage) -> bool:
    is_a_header = len(passage.cells) > 2 and not any(token.kind == "number" for token in passage.tokens)
    return is_a_header or (passage.opens_section and len(passage.cells) == 1) or _has_heading(passage)


def _has_heading(passage: Passage) -> bool:
    """A cell that is a label, and not a description with a label in it."""
    if (
        len(passage.cells) > 1
        and sum(len(cell) == 1 and says_of_what(cell[0]) for cell in passage.token_cells) > 1
    ):
        return True
    if len(passage.cells) == 1 and sum(token.is_label for token in passage.tokens) > 1:
        return not passage.is_prose
    return any(
        any(token.is_label and token.name not in _IN_DESCRIPTIONS for token in _without_aside(cell))
        and not any(token.text in COMPARISONS and token.text not in "<>" for token in cell)
        and sum(token.kind in ("word", "number") for token in cell) < 6
        for cell in passage.token_cells
    )


def _without_aside(cell: Sequence[Token]) -> Sequence[Token]:
    """In "III (CU = 1,5)" the label heads nothing."""
    texts = [token.text for token in cell]
    is_aside = "(" in texts[1:] and "=" in texts[texts.index("(") :] and texts[-1] == ")"
    return cell[: texts.index("(")] if is_aside else cell


def _is_row(passage: Passage) -> bool:
    if passage.is_prose or passage.is_contents or passage.is_furniture:
        return False
    values = values_of(passage)
    if len(values) > 1 and len(values[0].tokens) == 1 and _starts_with_choice(passage, values[0]):
        return True
    if sum(value.is_number for value in values) > 2 and all(
        quantity_of(one).values for one in passage.tokens if one.is_label
    ):
        return True
    is_lettered = (
        all(len(token.text) == 1 for token in passage.tokens if token.is_label)
        and not passage.tokens[0].is_label
    )
    if _has_heading(passage) and passage.tokens[0].kind != "state" and not is_lettered:
        return False
    return any(value.is_number for value in values) or any(
        _starts_with_choice(passage, value) for value in values
    )


def _starts_with_choice(passage: Passage, value: Piece) -> bool:
    first = next((token for token in value.tokens if not token.is_vague and token.kind != "sign"), None)
    quantities = wording().quantities
    return first is not None and any(
        choice_at(quantities[name], passage, first) for name in ("use_class", "subsoil", "topography")
    )


def _is_like(passage: Passage, before: Row, strays: int) -> bool:
    table, earlier = passage.cells[0][0].line.table, before.passage.cells[0][0].line.table
    if table != earlier or (strays and _state_of(before) and not named_states(passage.tokens)):
        return False
    count = len(values_of(passage))
    return abs(count - len(before.columns)) <= (1 if strays else max(3, count)) and (
        count > 1 or len(before.columns) == 1
    )


def values_under_labels(table: Table, contexts: Sequence[Context]) -> Iterator[Statement]:
    if len(table.rows) > _MOST_ROWS:
        return
    context = contexts[table.headings[-1].order]
    states = [_state_of(row) for row in table.rows]
    keys = Counter(
        (state, row.passage.cues & QUALIFIERS) for state, row in zip(states, table.rows, strict=True) if state
    )
    has_hazard = any(heading.name in ("F0", "kh") for row in table.rows[:1] for heading, _ in row.columns)
    if max(keys.values(), default=0) > (8 if has_hazard else 1):
        # Results by combination, under symbols that mean something else.
        return
    block = 1_000_000 + table.headings[0].order
    is_keyed = any(states)
    own_rows = [row for row in table.rows if "own_site" in row.passage.tokens[0].cues]
    state = None
    for row, own in zip(table.rows, states, strict=True):
        cues = cues_of(row.passage.tokens) & QUALIFIERS
        state = own or (state if cues else None)
        alone = len(table.rows) == 1 or own_rows == [row]
        if any(_is_undivided(value) for _, value in row.columns):
            continue
        for heading, value in row.columns:
            if not heading.label and alone:
                yield from _under_a_bare_word(row, heading, value)
            if not heading.label or heading.name in _PROFILE_COLUMNS:
                continue
            quantity = wording().quantities[heading.name]
            if quantity.seismic and (context.is_weather and "seismic" not in table.cues and not is_keyed):
                continue
            if (
                heading.label.is_symbol
                and len(heading.label.text) < 3
                and quantity.seismic
                and not (context.is_seismic or is_keyed)
            ):
                continue
            found = _statement(row.passage, heading, value)
            if not found:
                continue
            found.state = heading.state or state
            found.state_is_beside = found.state is not None
            if not found.state and len(context.states) == 1 and (alone or cues):
                found.state = context.states[0].state
            found.cues |= cues | context.cues | (table.cues & {"capacity"})
            if "horizontal" in found.cues:
                found.cues -= {"vertical"}
            found.block = block
            if not (alone or state or (cues and heading.name == "q") or heading.name == "vs_eq"):
                # One of many rows, each about something else: kept only if its own numbers tell the limit state.
                if not quantity.by_state or len(table.rows) > 4 or is_keyed:
                    continue
                found.state, found.block = None, 2_000_000 + row.passage.order
            yield found


def _is_undivided(value: Piece) -> bool:
    """Columns that some unknown sign divides: the rest of the row would stand under the wrong headings."""
    return len(value.numbers) > 3 and not any(token.kind in ("word", "label") for token in value.tokens)


def _under_a_bare_word(row: Row, heading: Heading, value: Piece) -> Iterator[Statement]:
    """Among the design's other choices, "Classe" or "Categoria" alone is told by the value under it."""
    is_among_choices = any(
        other.name in ("VN", "CU", "VR", "subsoil", "topography", "vs_eq") for other, _ in row.columns
    )
    if len(heading.tokens) != 1 or not (is_among_choices or says_of_what(heading.tokens[0])):
        return
    for name in heading.tokens[0].names:
        quantity = wording().quantities.get(name.name)
        if (
            quantity
            and quantity.values
            and name.name != "zone"
            and (name.name == "use_class" or not value.is_number)
            and (found := choice_at(quantity, row.passage, value.tokens[0]))
        ):
            yield Statement(name.name, found[0], Span.over(row.passage, value.tokens), Strength.ASSERTED)


def _state_of(row: Row) -> str | None:
    states = named_states(row.passage.tokens)
    return states[0].name if len(states) == 1 else None


def _statement(passage: Passage, heading: Heading, value: Piece) -> Statement | None:
    assert heading.label
    quantity = wording().quantities[heading.label.names[0 if value.is_number else -1].name]
    cues = (heading.cues & QUALIFIERS) | ({"symbol"} if heading.label.is_symbol else set())
    span = Span.over(passage, value.tokens)
    if heading.cues & quantity.unless:
        return None
    if quantity.values:
        first = next((token for token in value.tokens if not token.is_vague and token.kind != "sign"), None)
        choice = choice_at(quantity, passage, first) if first else None
        is_list = (
            sum(bool(choice_at(quantity, passage, one)) for one in value.tokens[:5] if one.kind == "word") > 1
        )
        return (
            Statement(quantity.name, choice[0], span, Strength.TABULATED) if choice and not is_list else None
        )
    if not value.is_number or any(token.text in ("<", "≤", ">", "<=") for token in value.tokens):
        return None
    token = value.numbers[0]
    unit = unit_after(value.tokens, token.index - value.tokens[0].index) or heading.unit
    number = number_for(quantity, token, unit)
    if number is None:
        return None
    return Statement(
        quantity.name, number, span, Strength.TABULATED, token.text.replace(" ", ""), unit, cues=cues
    )
