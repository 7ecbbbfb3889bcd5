"""What a report says in its own words: the lie of the land, the bedrock, the structure and the people in it."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import Token, cues_of, number_in
from checker.inputs.reports.language.wording import wording_file
from checker.inputs.reports.statements.context import Context
from checker.inputs.reports.statements.statement import Span, Statement, Strength, Value, unit_after
from checker.inputs.reports.statements.tone import COMPARISONS, is_about_weather, is_denied
from checker.model.bedrock import depth_limit

_ENTRY_OF_THE_CODE = re.compile(r"\W*(?:Categoria\s+)?(?:T[1-4]|[A-E])\s*[-:\t)]")
_DOUBTFUL_IRREGULARITY = re.compile(r"\b(?:non|né) (?:\w+ ){0,2}irregolar|distribuzione irregolar")
_POSITIONS = {"summit": 1.0, "midway": 0.5, "foot": 0.0}


def described_in(passage: Passage, context: Context) -> Iterator[Statement]:
    if _ENTRY_OF_THE_CODE.match(passage.text):
        return
    for sentence in passage.sentences:
        cues = cues_of(sentence)
        if cues & {"hedged", "former"}:
            continue
        for read in (_land, _bedrock, _regularity, _behaviour, _options):
            for quantity, value, tokens in read(sentence, cues):
                if not (read is _land and is_about_weather(passage, context, tokens[0])) and not (
                    read in (_land, _options) and is_denied(passage, tokens[0])
                ):
                    yield Statement(quantity, value, Span.over(passage, tokens), Strength.MENTIONED)
    for fact, listed in (
        wording_file("descriptions")["counts"].items() if passage.is_prose or passage.is_on_first_page else ()
    ):
        for match in (
            match for pattern in listed for match in re.finditer(pattern, passage.text, re.IGNORECASE)
        ):
            yield Statement(
                fact, float(match[1].replace(".", "")), Span(passage, *match.span()), Strength.MENTIONED
            )


Found = Iterator[tuple[str, Value, Sequence[Token]]]


def _with(sentence: Sequence[Token], cue: str) -> list[Token]:
    return [token for token in sentence if cue in token.cues]


def _metres_after(sentence: Sequence[Token], token: Token, reach: int) -> Token | None:
    at = token.index - sentence[0].index
    for offset, one in enumerate(sentence[at + 1 : at + 1 + reach], at + 1):
        if one.kind == "number":
            return one if unit_after(sentence, offset) == "m" else None
    return None


def is_off_site(cues: frozenset[str]) -> bool:
    """The relief is that of the surroundings, and the work is not said to stand on it."""
    return "off_site" in cues and not cues & {"flat", "summit", "midway"}


def _land(sentence: Sequence[Token], cues: frozenset[str]) -> Found:
    if (
        not cues & {"flat", "slope", "ridge"}
        or "relief_definition" in cues
        or is_off_site(cues)
        or not (cues & {"land", "flat"} or cues >= {"structure", "summit"})
        or (cues >= {"flat", "not_land"} and "land" not in cues)
    ):
        return
    if any(
        token.text in COMPARISONS or token.text.lower() in ("pendii", "rilievi", "versanti")
        for token in sentence
    ):
        return
    shape = next(one for one in ("ridge", "slope", "flat") if one in cues)
    if "flat" in cues and shape != "flat":
        return
    named = _with(sentence, shape)[0]
    if shape == "slope" and (
        "natural_slope" in cues
        or (
            not cues & {"height", *_POSITIONS}
            and not any(one.name in ("inclination", "degrees") for one in sentence)
        )
    ):
        return
    yield "shape", shape, [named]
    if shape == "flat":
        return
    at = named.index - sentence[0].index
    if [one.kind for one in sentence[at + 1 : at + 4]] == ["word", "number", "unit"] and sentence[
        at + 3
    ].name == "degrees":
        yield "angle", number_in(sentence[at + 2].text) or 0.0, sentence[at : at + 4]
    for word in _with(sentence, "height"):
        before = sentence[max(word.index - sentence[0].index - 3, 0) : word.index - sentence[0].index]
        if [one.name or one.kind for one in before] == ["number", "m", "word"] and word.index > named.index:
            yield "height", number_in(before[0].text) or 0.0, [before[0], word]
            break
        if (word.index > named.index or word.text.lower() == "dislivello") and (
            metres := _metres_after(sentence, word, 7)
        ):
            yield "height", number_in(metres.text) or 0.0, [word, metres]
            break
    if len(places := cues & _POSITIONS.keys()) == 1:
        yield "relative_height", _POSITIONS[min(places)], _with(sentence, min(places))


def _bedrock(sentence: Sequence[Token], cues: frozenset[str]) -> Found:
    """That it was not found. Its depth, when it was, follows a label."""
    if "rock" not in cues or any(
        token.is_vague and token.text.lower() == "categoria" for token in sentence[:2]
    ):
        return
    rock = _with(sentence, "rock")[0]
    if near := [one for one in _with(sentence, "not_reached") if abs(one.index - rock.index) < 16]:
        yield "bedrock_depth", "not_reached", [rock, near[0]]
        return
    is_result = cues & {"masw", "down_hole", "passive", "seismic_cone", "asserted"} or any(
        token.kind == "number"
        and token.text not in wording_file("descriptions")["quoted_velocities"]
        and unit_after(sentence, at) == "m/s"
        for at, token in enumerate(sentence)
    )
    is_labelled = rock is sentence[0] or sentence[0].name == "bedrock_depth"
    for word in (
        one
        for one in sentence
        if ("deeper" in one.cues or one.text == ">") and 0 < one.index - rock.index < 10
    ):
        is_negated = sentence[word.index - sentence[0].index - 1].text == "non"
        metres = None if is_negated else _metres_after(sentence, word, 5)
        if metres and (number_in(metres.text) or 0) >= depth_limit() and (is_result or is_labelled):
            yield "bedrock_depth", "not_reached", [rock, metres]
            return


def _is_of_this_structure(sentence: Sequence[Token]) -> bool:
    """Not of a neighbour or an annex, nor of structures in general."""
    opening = [token.text.lower() for token in sentence[:3]]
    return (
        not cues_of(sentence) & {"hedged", "former", "definition", "other_building"}
        and "per" not in opening[:2]
        and opening[0] not in ("un", "una")
    )


def _regularity(sentence: Sequence[Token], cues: frozenset[str]) -> Found:
    """As in "non è regolare né in pianta né in altezza"."""
    if not cues & {"regular", "not_regular"} or any(
        token.kind == "gap" or (token.text == ":" and len(sentence) < 9) for token in sentence
    ):
        return
    if (
        "general_rule" in cues
        or not _is_of_this_structure(sentence)
        or any(token.text.lower().split(" ")[0] in ("regolari", "irregolari") for token in sentence)
        or any(one.text == "per" and "structure" in after.cues for one, after in pairwise(sentence))
    ):
        return
    opening = takewhile(lambda one: not one.cues & {"regular", "not_regular"}, sentence)
    subjects = [one for one in opening if one.cues & {"structure", "other_shape"}]
    words = " ".join(token.text.lower() for token in sentence)
    if (subjects and "other_shape" in subjects[0].cues) or _DOUBTFUL_IRREGULARITY.search(words):
        return
    is_regular, since, said = None, 0, sentence[0]
    for token in sentence:
        if "not_regular" in token.cues or (token.text == "non" and is_regular and token.index - since < 6):
            is_regular, since, said = False, token.index, token
        elif "regular" in token.cues and not (
            is_regular is False and token.index - since <= 2 and said.text.lower() == "non"
        ):
            is_regular, since, said = True, token.index, token
        for cue, quantity in (("in_plan", "regular_in_plan"), ("in_height", "regular_in_height")):
            if cue in token.cues and is_regular is not None and token.index - since < 9:
                yield quantity, "yes" if is_regular else "no", [token, said]


def _behaviour(sentence: Sequence[Token], cues: frozenset[str]) -> Found:
    if (
        "non_dissipative" in cues
        and "structure" in cues
        and not cues & {"other_q", "bound", "other_building"}
    ):
        words = [token.text.lower() for token in sentence]
        is_of_a_part = {"per", "o", "oppure", "elementi", "zone", "parti"} & set(words)
        if sum(word.startswith("dissipativ") for word in words) == 1 and not is_of_a_part:
            yield "ductility", "non_dissipative", _with(sentence, "non_dissipative")


def _options(sentence: Sequence[Token], cues: frozenset[str]) -> Found:
    if len(methods := cues & {"ruled_surface", "inverse_distance"}) == 1 and cues & {"node", "interpolation"}:
        yield "interpolation", min(methods), _with(sentence, min(methods))
    is_negated = any(token.text.lower() in ("non", "senza", "assenza", "mancanza") for token in sentence)
    if "site_study" in cues and cues & {"site_response", "regularised"} and not is_negated:
        yield "site_study", True, _with(sentence, "site_study")


def extents_in(passages: Sequence[Passage]) -> Iterator[Statement]:
    for quantity, values in wording_file("descriptions")["extents"].items():
        for value, listed in values.items():
            pattern = re.compile("|".join(listed), re.IGNORECASE)
            for passage in passages:
                match = pattern.search(passage.text)
                if match and (value == "several" or _is_of_the_frame(passage, match.start())):
                    strength = Strength.TABULATED if "system" in passage.cues else Strength.MENTIONED
                    yield Statement(
                        quantity, 1.0 if value == "one" else value, Span(passage, *match.span()), strength
                    )


def _is_of_the_frame(passage: Passage, start: int) -> bool:
    """One storey or bay lowers the limit on q, and is also said of garages and of floor slabs."""
    token = passage.token_at(start)
    sentence = passage.sentences[token.sentence]
    clause = takewhile(lambda one: one.text != ";", reversed(sentence[: token.index - sentence[0].index]))
    subjects = cues_of(clause) & {"system", "structure", "frame"}
    return not passage.is_prose or (bool(subjects) and _is_of_this_structure(sentence))


def systems_in(passages: Sequence[Passage]) -> Iterator[Statement]:
    """The structural system, from the rows that label it or the sentences that describe it."""
    for passage in passages:
        for sentence in passage.sentences if passage.cues & {"system", "structure"} else ():
            cues = cues_of(sentence)
            labelled = "system" in cues_of(sentence[:4]) and any(
                one.kind == "gap" or one.text == ":" for one in sentence
            )
            if not labelled and (
                not passage.is_prose
                or not cues & {"system", "structure"}
                or not _is_of_this_structure(sentence)
            ):
                continue
            cues = _affirmed(passage, sentence)
            if labelled:
                cues |= {
                    cue
                    for one in passages[max(passage.order - 3, 0) : passage.order + 3]
                    if "system" in one.cues
                    for each in one.sentences
                    for cue in _affirmed(one, each)
                }
            fitting = {
                entry["is"]
                for entry in wording_file("descriptions")["systems"]
                if cues.issuperset(entry["cues"]) and cues.isdisjoint(entry.get("unless", ()))
            }
            strength = Strength.TABULATED if labelled else Strength.MENTIONED
            for system in sorted(fitting):
                yield Statement("system", system, Span.over(passage, sentence), strength)


def _affirmed(passage: Passage, sentence: Sequence[Token]) -> frozenset[str]:
    """Reports check that a structure is not torsionally flexible far more often than they find that it is."""
    words = {token.text.lower() for token in sentence}
    cues = cues_of(token for token in sentence if not is_denied(passage, token))
    is_doubtful = words & {"non", "no", "deformabili", "verifica", "verificare", "evitare", "escludere"}
    return cues - {"torsional"} if is_doubtful else cues
