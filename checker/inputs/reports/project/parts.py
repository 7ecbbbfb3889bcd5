"""Divides a filing that covers several sites or structures, so that they are never blended."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.wording import wording_file
from checker.inputs.reports.project.agreement import is_geologists
from checker.inputs.reports.project.site import SAME_SITE_KM
from checker.inputs.reports.statements.collecting import Source
from checker.inputs.reports.statements.described.positions import Position
from checker.inputs.reports.statements.described.title_block import is_on_cover
from checker.inputs.reports.statements.statement import Statement, Strength
from checker.model.terms.phrases import read_phrase
from checker.model.vocabulary import Fact

_TELLING = ("use_class", "VN", "subsoil", "topography", "ag", "q")
_COMMON = ("edition", "date")
_MOST_PARTS = 50


@dataclass
class Part:
    name: str
    opening: Passage
    statements: list[Statement] = field(default_factory=list)
    """Its coordinates are among them, by their latitude."""


@cache
def _name_of_a_part() -> re.Pattern[str]:
    kinds = "|".join(wording_file("descriptions")["parts"])
    return re.compile(
        rf"\b((?i:{kinds}))\s+(?:n[.°]\s?)?\"?([A-Z]\d{{0,2}}|\d{{1,2}}|[A-Z]{{2,3}}\d{{1,2}}|(?i:nord|sud|est|ovest))\"?(?![\w']|[.,]\d)"
    )


def parts_of(sources: Sequence[Source], vocabulary: Fact) -> list[Part]:
    """Empty for a filing of one structure at one site."""
    for source in sources:
        for divide in (_by_name, _by_position, partial(_by_use, vocabulary=vocabulary)):
            parts = [
                part
                for part in divide(source)
                if any(_tells(one) or one.quantity == "lat" for one in part.statements)
            ]
            if 1 < len(parts) <= _MOST_PARTS and _differ(parts):
                return parts
    calculations = [one for one in sources if one.positions and one.all("ag") and not is_geologists(one)]
    parts = [Part(one.document.name, one.positions[0].lat.passage, _everything(one)) for one in calculations]
    are_apart = any(
        one.positions[0].km_from(calculations[0].positions[0]) > SAME_SITE_KM for one in calculations
    )
    return parts if are_apart and _differ(parts) else []


def only(sources: Sequence[Source], parts: Sequence[Part], chosen: Part | None) -> list[Source]:
    """What is common to all, and what belongs to the chosen one."""
    own = set(chosen.statements if chosen else ())
    others = {one for part in parts for one in part.statements} - own
    # What a part states for itself, the common text may state for any of them.
    apart = {
        one.quantity
        for one in (own or others)
        if _tells(one) or one.quantity in ("lat", "municipality", "vs_eq", "layers", "CU", "VR", "ST", "zone")
    }
    if "ag" in apart:
        apart |= {one.quantity for one in (own or others) if one.state}

    def is_kept(one: Statement) -> bool:
        return one in own or (one not in others and one.quantity not in apart)

    return [
        replace(
            source,
            statements=list(filter(is_kept, source.statements)),
            positions=[one for one in source.positions if is_kept(one.lat)],
        )
        for source in sources
    ]


def _everything(source: Source) -> list[Statement]:
    return sorted(
        [*source.statements, *(one.lat for one in source.positions)],
        key=lambda one: (one.passage.order, one.span.start),
    )


def _tells(statement: Statement) -> bool:
    return (
        statement.quantity in _TELLING
        and statement.strength >= Strength.ASSERTED
        and "vertical" not in statement.cues
    )


def _differ(parts: Sequence[Part]) -> bool:
    firsts: dict[object, Statement] = {}
    for part in parts:
        own = {(one.quantity, one.state): one for one in reversed(part.statements) if _tells(one)}
        for key, one in own.items():
            earlier = firsts.setdefault(key, one)
            if not one.agrees_with(earlier) and not (
                one.quantity == "ag" and abs(one.number / earlier.number - 1) < 0.005
            ):
                return True
    return False


def _title(heading: Passage) -> str:
    return re.sub(r"^[\d.]+\s+", "", heading.shown.replace("\t", " "))[:80]


def _depth(passage: Passage) -> int:
    number = re.match(r"\d{1,2}(\.\d{1,2})*", passage.text)
    return number[0].count(".") + 1 if number and passage.opens_section else 0


def _by_name(source: Source) -> list[Part]:
    """Under a heading such as "Corpo A", or in a sentence or row that names it."""
    parts: dict[str, Part] = {}
    headed: list[Part | None] = []
    inline: dict[int, list[tuple[int, Part]]] = {}
    current, depth = None, 0
    for passage in source.passages:
        is_own = not passage.is_furniture and not passage.is_contents and "node" not in passage.cues
        matches = list(_name_of_a_part().finditer(passage.text)) if is_own else []
        named = [
            (one.start(), parts.setdefault(f"{one[1]} {one[2]}".lower(), Part(one[0], passage)))
            for one in matches
        ]
        is_heading = len(passage.tokens) < 22 and len(passage.cells) <= 2 and not passage.text.endswith(".")
        if len({id(part) for _, part in named}) == 1 and (is_heading or passage.text.endswith(":")):
            if current is not named[0][1] or _depth(passage):
                depth = _depth(passage) or 9
            current = named[0][1]
            if not current.statements and is_heading and not current.name.count(" - "):
                current.name, current.opening = (
                    _title(passage),
                    passage,
                )
        elif passage.is_furniture or (0 < _depth(passage) <= depth and (depth < 9 or _depth(passage) == 1)):
            current = None
        inline[passage.order] = named
        headed.append(current)
    for one in _everything(source):
        before = [part for start, part in inline[one.passage.order] if start <= one.span.end]
        under = headed[one.passage.order]
        part = before[-1] if before and not (under and len(inline[one.passage.order]) == 1) else under
        if part and one.quantity not in _COMMON:
            part.statements.append(one)
    return list(parts.values())


def _sections(source: Source) -> list[list[Passage]]:
    """For each passage, the numbered headings that it stands under."""
    open_headings: list[Passage] = []
    sections = []
    for passage in source.passages:
        if not passage.is_contents and (depth := _depth(passage)):
            open_headings = [*(one for one in open_headings if _depth(one) < depth), passage]
        sections.append(open_headings)
    return sections


def _by_use(source: Source, vocabulary: Fact) -> list[Part]:
    """Under headings such as "Scuola" and "Palestra", each with a class or a hazard of its own."""
    uses = vocabulary.find("work.uses")
    assert uses
    sections = _sections(source)
    own = [one for one in source.all("use_class", "ag") if _tells(one)]
    headings = dict.fromkeys(heading for one in own for heading in sections[one.passage.order])
    parts = {
        heading: Part(_title(heading), heading)
        for heading in headings
        if any(not use.startswith("other_") for use in read_phrase(heading.shown, uses).choices)
    }
    for one in _everything(source) if parts else ():
        holder = next((heading for heading in sections[one.passage.order] if heading in parts), None)
        if holder and one.quantity not in _COMMON:
            parts[holder].statements.append(one)
    return list(parts.values())


def soften_annexes(source: Source) -> None:
    """A stair or a wall beside the main work may have its own q or life, which contradicts nothing."""
    titled = {
        token.text.lower()
        for one in source.passages[:8]
        if is_on_cover(one) and not one.is_prose and not one.opens_section
        for token in one.tokens
    }
    sections = _sections(source)

    def is_of_an_annex(statement: Statement) -> bool:
        passage = statement.passage
        sentence = passage.sentences[passage.token_at(statement.span.start).sentence]
        around = [*sentence, *(token for heading in sections[passage.order] for token in heading.tokens)]
        return any("annex" in token.cues and token.text.lower() not in titled for token in around)

    stated = [
        one
        for one in source.statements
        if one.strength and (one.state or one.quantity in (*_TELLING, "CU", "VR"))
    ]
    annexed = set(filter(is_of_an_annex, stated))
    main = {one.quantity for one in stated if one not in annexed}
    for one in annexed:
        if one.quantity in main:
            one.strength = Strength.HEDGED if one.quantity == "q" else Strength.MENTIONED


def _by_position(source: Source) -> list[Part]:
    """Each new pair of coordinates that is followed by a hazard of its own."""
    firm = [one for one in source.positions if one.lat.strength >= Strength.ASSERTED]
    starts: list[Position] = []
    for position in firm:
        if not starts or position.km_from(starts[-1]) > SAME_SITE_KM:
            starts.append(position)
    if len(starts) < 2:
        return []
    hazards = [one.passage.order for one in source.all("ag")]
    parts: list[Part] = []
    for position in starts:
        order = position.lat.passage.order
        floor = max((at + 1 for at in hazards if at < order), default=0)
        headings = [one for one in source.passages[floor : order + 1] if one.opens_section]
        opening = headings[-1] if headings else source.passages[max(floor, order - 6)]
        name = f"{position.lat.number:.4f} N, {position.lon.number:.4f} E"
        parts.append(Part(f"{_title(opening)} ({name})" if headings else name, opening))
    for one in _everything(source):
        holders = [part for part in parts if part.opening.order <= one.passage.order]
        if holders and one.quantity not in _COMMON:
            holders[-1].statements.append(one)
    return [part for part in parts if any(one.quantity == "ag" for one in part.statements)]
