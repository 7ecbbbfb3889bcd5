"""Classes, categories and zones that follow their label, and the quoted lists that are no choice."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from checker.inputs.reports.language.passages import Passage, nearby
from checker.inputs.reports.language.tokens import Token, cues_of
from checker.inputs.reports.language.wording import Quantity, wording
from checker.inputs.reports.statements.context import Context
from checker.inputs.reports.statements.labelled.reach import ends_an_entry
from checker.inputs.reports.statements.statement import (
    Span,
    Statement,
    Strength,
    choice_at,
    quantity_of,
    says_of_what,
)
from checker.inputs.reports.statements.tone import is_about_weather, strength_of

_MOST_WORDS = 10
# The entries of a quoted list are at most this many passages apart.
_ENTRY_LENGTH = 12


def choices_beside_labels(
    passages: Sequence[Passage], passage: Passage, context: Context
) -> Iterator[Statement]:
    for label in passage.tokens:
        for name in label.names if label.kind == "label" else ():
            quantity = wording().quantities[name.name]
            if not quantity.values or (quantity.seismic and is_about_weather(passage, context, label)):
                continue
            if (
                found := _choice_after(quantity, passage, label) or _choice_before(quantity, passage, label)
            ) is None:
                continue
            token, value, words = found
            strength = strength_of(passage, quantity, label, token, words)
            if label.is_vague:
                if not _is_meant(passages, passage, quantity, label, token):
                    strength = Strength.HEDGED
                follows_is = any(
                    one.text == "è" for one in passage.tokens[max(label.index - 2, 0) : label.index]
                )
                is_plain = says_of_what(label) and passage.tokens[label.index + 1].text in ("\t", ":")
                if (
                    not follows_is
                    and not is_plain
                    and "asserted" not in cues_of(passage.sentences[label.sentence])
                ):
                    strength = min(strength, Strength.MENTIONED)
            if (
                (quantity.name, value) == ("subsoil", "A")
                and len(passage.cells) == 1
                and not set(passage.text) & set(":=")
            ):
                # Plots and tables of the hazard are titled so, whatever the site's own ground.
                strength = strength if "asserted" in passage.cues else min(strength, Strength.MENTIONED)
            if _is_general(passage, label, value):
                strength = Strength.HEDGED
            span = Span.over(passage, [label, token])
            yield Statement(quantity.name, value, span, strength, block=context.block)
    yield from _bare_categories(passage)


def _choice_before(quantity: Quantity, passage: Passage, label: Token) -> tuple[Token, str, int] | None:
    """As in "seconda classe d'uso" and "II classe d'uso"."""
    before = passage.tokens[label.index - 1]
    if (
        label.index
        and not label.is_vague
        and quantity.name == "use_class"
        and before.kind == "word"
        and len(before.text) > 1
    ):
        return (before, found[0], 0) if (found := choice_at(quantity, passage, before)) else None
    return None


def _bare_categories(passage: Passage) -> Iterator[Statement]:
    """T1 needs no label in a sentence about the lie of the land, unless it is a period or heads an entry of a list."""
    quantity = wording().quantities["topography"]
    for before, token in pairwise(passage.tokens):
        if (
            before.text in (",", "(", ";", ":", "caso", "condizioni", "superficie", "in", "è", "quindi")
            and token.kind == "word"
            and (found := choice_at(quantity, passage, token))
        ):
            sentence = passage.sentences[token.sentence]
            following = [one.text for one in passage.tokens[found[1] : found[1] + 1]]
            is_alone = (
                sum(bool(choice_at(quantity, passage, one)) for one in sentence if one.kind == "word") == 1
            )
            if (
                is_alone
                and following not in (["="], [":"])
                and cues_of(sentence) & {"flat", "slope", "ridge", "relief"}
            ):
                yield Statement(quantity.name, found[0], Span.over(passage, [token]), Strength.MENTIONED)


def _choice_after(quantity: Quantity, passage: Passage, label: Token) -> tuple[Token, str, int] | None:
    """The value's token, the value, and how many words that link nothing lie before it."""
    tokens = passage.tokens
    words, linked, depth = 0, True, 0
    for token in tokens[label.index + 1 :]:
        if token.sentence != label.sentence or token.text == ";":
            break
        opens_cell = tokens[token.index - 1].kind == "gap"
        is_last = len(token.text) > 1 and ends_an_entry(tokens, label, token.index)
        if (linked or opens_cell or is_last) and (found := choice_at(quantity, passage, token)):
            is_stray_number = token.kind == "number" and (
                ((words > 3 or depth) and not opens_cell)
                or (label.is_vague and quantity.name == "topography")
            )
            is_listed = _is_listed(quantity, passage, found) or _is_in_a_legend(quantity, passage, found)
            return None if is_stray_number or is_listed else (token, found[0], words)
        depth += (token.text == "(") - (token.text == ")" and depth > 0)
        if depth or token.text == ")":
            linked = token.text in ("(", ")")
        elif token.is_link or (token.kind == "sign" and token.text != ",") or token.name == quantity.name:
            linked = True
        elif _ends_the_search(passage, label, token, words):
            break
        else:
            words, linked = words + 1, False
    return None


def _ends_the_search(passage: Passage, label: Token, token: Token, words: int) -> bool:
    if label.is_vague or label.is_symbol or token.name == "other" or words >= _MOST_WORDS:
        return True
    if token.cell != label.cell:
        return token.kind == "number" or (token.is_label and not token.is_symbol) or words > 3
    is_another_choice = token.is_label and bool(quantity_of(token).values)
    return is_another_choice and len(passage.cells) == 1 and ":" not in passage.text


def _is_in_a_legend(quantity: Quantity, passage: Passage, found: tuple[str, int]) -> bool:
    """As in "[A] = alta", or "T1 pianura; T2 pendii"."""
    rest = passage.tokens[found[1] :]
    if [one.text for one in rest[:2]] == ["]", "="]:
        return True
    following = quantity.choices[quantity.choices.index(found[0]) + 1 :][:1]
    return any(
        before.text in (";", "-", ")", "[")
        and token.kind == "word"
        and (choice_at(quantity, passage, token) or "?")[0] in following
        for before, token in pairwise(rest)
    )


def _is_listed(quantity: Quantity, passage: Passage, found: tuple[str, int]) -> bool:
    """As in "classi III e IV", or a row of all the classes."""
    if [one.kind for one in passage.tokens[found[1] : found[1] + 3 : 2]] == [
        "gap",
        "sign",
    ] and passage.tokens[found[1] + 2].text == ",":
        # A workbook lists what a cell admits in the cell beside it.
        return False
    for token in passage.tokens[found[1] : found[1] + 5]:
        if other := choice_at(quantity, passage, token):
            is_roman = not passage.tokens[found[1] - 1].text.isdigit()
            return other[0] != found[0] and not (token.kind == "number" and is_roman)
        if not (
            token.kind == "gap"
            or token.is_vague
            or token.text in (",", "e", "ed", "o", "/", "-", '"', "in", "÷", "oppure")
        ):
            break
    return False


def _is_meant(
    passages: Sequence[Passage], passage: Passage, quantity: Quantity, label: Token, value: Token
) -> bool:
    """A bare "categoria" or "classe" needs a word close by that tells of what."""
    if passage.is_prose:
        around = cues_of(passage.sentences[label.sentence])
        if "asserted" in around or quantity.name != "zone":
            around |= cues_of(passage.sentences[max(label.sentence - 1, 0)]) & {quantity.vague_needs or ""}
        if quantity.name == "use_class" and value.kind == "number":
            return False
    else:
        around = frozenset().union(*(one.cues for one in nearby(passages, passage, 2, 1)))
    return quantity.vague_needs in around and not cues_of(passage.sentences[label.sentence]) & quantity.unless


def _is_general(passage: Passage, label: Token, value: str) -> bool:
    """The code's own words: the hazard is that of rigid ground, of category A and T1."""
    if len(passage.cells) > 1 or not any(one.kind == "word" for one in passage.tokens[: label.index]):
        return False
    sentence = passage.sentences[label.sentence]
    before = [one for one in sentence if one.index < label.index]
    cues = cues_of(sentence)
    if value in ("A", "T1") and "reference_ground" in cues_of(sentence[: len(before) + 3]):
        return True
    if (
        value == "A"
        and any(one.name in ("ag", "SS", "CC", "F0") for one in sentence)
        and "asserted" not in cues
    ):
        return True
    return (
        any(one.text.lower() == "per" for one in before[-4:])
        and not any(one.text in ("cui", "un", "una", "l") for one in before[-4:])
        and "asserted" not in cues
    )


def without_quoted_lists(statements: list[Statement]) -> list[Statement]:
    """Three or more values of one quantity in a row, each above the last, are the code's table and no choice."""
    quoted: set[Statement] = set()
    for name in (
        "use_class",
        "subsoil",
        "topography",
        "zone",
        "ductility",
        "work_type",
        "knowledge_level",
        "VN",
        "CU",
        "ST",
    ):
        own = sorted(
            (one for one in statements if one.quantity == name),
            key=lambda one: (one.passage.order, one.span.start),
        )
        for run in _rising_runs(own):
            # What an entry says in passing of other classes does not make it a list.
            firm = {one.passage for one in run if one.strength}
            entries = [one for one in run if one.strength or one.passage not in firm]
            values = {one.value for one in entries}
            if len(values) >= (2 if name == "ductility" else 3) and not any(one.state for one in run):
                quoted.update(run)
    # The coefficient printed in an entry of such a list belongs to the list.
    listed = {(one.passage, _sentence(one)) for one in quoted}
    return [
        one
        for one in statements
        if one not in quoted
        and not (
            one.quantity in ("confidence_factor", "CU", "ST", "VR", "vs_eq", "SS", "CC", "inclination")
            and (one.passage, _sentence(one)) in listed
        )
    ]


def _sentence(statement: Statement) -> int:
    return statement.passage.token_at(statement.span.start).sentence


def _rank(statement: Statement) -> tuple[float, str]:
    value = statement.value
    return (0, value) if isinstance(value, str) else (statement.number, "")


def _rising_runs(statements: list[Statement]) -> Iterator[list[Statement]]:
    run = statements[:1]
    for before, one in pairwise(statements):
        near = one.passage.order - before.passage.order <= _ENTRY_LENGTH
        last = run[-1]
        is_aside = last.strength is Strength.HEDGED and len(run) > 1 and last.passage is run[-2].passage
        if is_aside and one.passage is not last.passage and _rank(run[-2]) < _rank(one) <= _rank(last):
            # An entry may refer to a later one: "non ricadenti in classe d'uso IV".
            run[-1] = one
        elif near and (
            _rank(one) > _rank(last)
            or (_rank(one) == _rank(last) and (one.passage is last.passage or one.quantity == "ST"))
        ):
            run.append(one)
        elif not (one.strength is Strength.HEDGED and one.passage is before.passage):
            yield run
            run = [one]
    yield run
