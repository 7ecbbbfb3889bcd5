"""What the headings above a passage say of it: its limit state, its component and its subject."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, takewhile
from typing import NamedTuple

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, cues_of
from checker.inputs.reports.statements.statement import quantity_of

# A heading lapses after this many passages with no label of a limit state.
_REACH = 9
_SEISMIC_REACH = 40
_HEADING_CUES = frozenset(
    ("x", "y", "overturning", "capacity", "non_dissipative", "other_q", "displacement", "reference_ground")
)


class Headed(NamedTuple):
    state: str
    left: float
    right: float


@dataclass(frozen=True)
class Context:
    states: tuple[Headed, ...] = ()
    """One, or those that head columns."""
    cues: frozenset[str] = field(default_factory=frozenset)
    block: int = 0
    is_seismic: bool = False
    is_weather: bool = False


def named_states(tokens: Sequence[Token]) -> list[Token]:
    """One token for each mention: "Danno (SLD)" is one."""
    states = (token for token in tokens if token.kind == "state")
    return [next(same) for _, same in groupby(states, lambda token: token.name)]


def contexts_of(passages: Sequence[Passage]) -> list[Context]:
    """The context that holds in each passage, its own headings included."""
    contexts: list[Context] = []
    now, idle, since_seismic = Context(), 0, _SEISMIC_REACH
    for passage in passages:
        tokens = passage.tokens
        since_seismic = 0 if "seismic" in passage.cues else since_seismic + 1
        topics = [cue for token in tokens for cue in token.cues if cue in ("seismic", "weather")]
        if any(token.is_label and quantity_of(token).by_state for token in tokens) and not passage.is_prose:
            idle = 0
        elif any(token.kind == "word" for token in tokens):
            idle += 3 if passage.is_prose and len(tokens) > 30 else 1
        starts_afresh = "vertical" in now.cues and any(token.name in ("use_class", "VN") for token in tokens)
        if passage.opens_section or starts_afresh or (idle > _REACH and (now.states or now.cues)):
            now = replace(now, states=(), cues=frozenset(), block=now.block + 1)
        if captioned := _captioned_above(passages, contexts, passage):
            headed = (Headed(named_states(tokens)[0].name, 0, 1),)
            contexts[-captioned:] = [replace(one, states=headed) for one in contexts[-captioned:]]
            now = replace(now, block=now.block + 1)
        elif not passage.is_contents and (after := _headed(now, passage)) is not now:
            now, idle = after, 0
        is_weather = topics[-1] == "weather" if topics else now.is_weather and not passage.opens_section
        contexts.append(replace(now, is_seismic=since_seismic < _SEISMIC_REACH))
        now = replace(now, is_weather=is_weather)
    return contexts


def _captioned_above(passages: Sequence[Passage], contexts: Sequence[Context], caption: Passage) -> int:
    """How many rows above belong to this caption, if it names the limit state of a table that has none."""
    if not caption.tokens[0].cues & {"caption", "figure"} or len(named_states(caption.tokens)) != 1:
        return 0
    rows = list(
        takewhile(
            lambda one: len(one.cells) > 1, reversed(passages[max(caption.order - 200, 0) : caption.order])
        )
    )
    has_own = any(named_states(one.tokens) or contexts[one.order].states for one in rows)
    is_seismic = any(
        (token.is_label and quantity_of(token).by_state) or "ordinate" in token.cues
        for one in rows
        for token in one.tokens
    )
    return len(rows) if is_seismic and not has_own else 0


def _heading_cues(passage: Passage, now: Context, states: Sequence[Token]) -> frozenset[str]:
    """The component, direction and so on that a short line sets for what follows it."""
    tokens = passage.sentences[-1] if passage.is_prose else passage.tokens
    cues = cues_of(tokens)
    has_values = any(token.kind == "number" and not token.text.isdigit() for token in tokens[1:])
    components = [cue for cell in passage.token_cells for cue in cues_of(cell) & {"horizontal", "vertical"}]
    if components == ["horizontal", "vertical"] and len(passage.cells) > 1 and not has_values:
        return frozenset(("both_components",))
    if has_values or len(passage.cells) > 2 or not (tokens[-1].text == ":" or len(passage.tokens) < 24):
        return now.cues
    own = cues & (_HEADING_CUES - ({"capacity"} if "demand" in cues else set()))
    if "spectrum" not in cues or any(token.is_label for token in tokens):
        own -= {"displacement"}
    if "spectrum" in cues and cues & {"vertical", "horizontal"}:
        return own if "horizontal" in cues else own | {"vertical"} | ({"of_one_state"} if states else set())
    is_title = (
        len(passage.cells) == 1
        and not any(token.text in (":", "=") for token in tokens[:-1])
        and tokens[-1].text != "."
    )
    if is_title and (states or own or cues & {"spectrum", "demand"}):
        stays = (
            now.cues & {"vertical", "of_one_state"} if not (states and "of_one_state" in now.cues) else set()
        )
        return own | stays
    return now.cues


def _headed(now: Context, passage: Passage) -> Context:
    if "figure" in passage.tokens[0].cues:
        return now
    tokens = passage.sentences[-1] if passage.is_prose else passage.tokens
    states = named_states(tokens) or named_states(passage.tokens)
    cues = _heading_cues(passage, now, states)
    after = now if cues == now.cues else replace(now, cues=cues, block=now.block + 1)
    if not states:
        return after
    if not _is_heading(passage, tokens, states):
        return replace(after, states=()) if after.states else after
    headed = tuple(Headed(token.name, *passage.extent([token])) for token in _column_states(passage, states))
    if [one.state for one in headed] == [one.state for one in now.states] and (
        len(passage.cells) > 1 or any(token.is_label for token in tokens)
    ):
        return replace(after, states=headed)
    return replace(after, states=headed, block=now.block + 1)


def _is_heading(passage: Passage, tokens: Sequence[Token], states: Sequence[Token]) -> bool:
    """Not a row of a table, nor one line's own state, as in "Ss orizzontale SLV 1.2", nor a paragraph complete in itself."""
    if passage.is_prose:
        return (
            tokens[-1].text == ":"
            or len(passage.tokens) < 30
            or not any(one.is_label for one in passage.tokens)
        )
    numbers = [
        one
        for one in tokens
        if one.kind == "number" and one.index > states[0].index and not _is_bracketed(passage, one)
    ]
    labels = [one for one in tokens if one.is_label]
    if not numbers:
        return True
    if not labels:
        return len(passage.cells) == 1 and all(one.text.isdigit() for one in numbers)
    return states[0].index < labels[0].index


def _is_bracketed(passage: Passage, number: Token) -> bool:
    """As in the heading "SLV (10%)"."""
    return passage.tokens[number.index - 1].text == "("


def _column_states(passage: Passage, states: list[Token]) -> list[Token]:
    """A state that heads two columns running is kept twice."""
    if len(states) == 1 or passage.is_prose:
        return states
    by_cell = [token for cell in passage.token_cells for token in named_states(cell)]
    return by_cell
