"""The coordinates of the site, told from those of grid nodes, surveys and epicentres."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from checker.inputs.reports.language.passages import Passage, nearby
from checker.inputs.reports.language.tokens import cues_of
from checker.inputs.reports.statements.statement import Span, Statement, Strength
from checker.places.coordinates import parse_coordinates
from checker.places.islands import area_at
from checker.seismic.grid import all_nodes
from checker.support.errors import InputError

_ANGLE = re.compile(
    r"""(?<![\d.,-])(?:(?P<degrees>\d{1,3})\s?°\s?(?P<minutes>\d{1,2}(?:[.,]\d+)?)\s?'(?!')\s?
            (?:(?P<seconds>\d{1,2}(?:[.,]\d+)?)\s?(?:"|''|'(?=[^'])|(?=\s?[NE]\b))(?P<after>[.,]\d+)?)?
        | (?P<decimal>\d{1,3}(?:°?[.,]|[.,]\ (?=\d{4}))\d{2,})(?!\d|/\d{1,4}(?![\d.,])|\.\d|\s?(?:m\b|km|%|kN|cm)))""",
    re.VERBOSE,
)
_GRID = re.compile(
    r"(?:utm|fuso|zona)(?:\D|84|50|89){0,14}(3[234])(?!\d)|gauss\W?boaga|epsg\W{0,3}\d{4,5}", re.IGNORECASE
)
_METRES = re.compile(r"(?<![\d.,])(?:\d\.?)?\d{3}\.?\d{3}(?:[.,]\d+)?(?!\d)")
_NODE_ID = re.compile(r"(?<![\d.,])\d{4,5}(?![\d.,])")
_LATITUDES, _LONGITUDES = (35.2, 47.2), (6.5, 18.7)
_DATUMS = frozenset(("WGS84", "ED50"))
_APART = 3
_MOST_POSITIONS = 300


class _Angle(NamedTuple):
    value: float
    printed: str
    span: Span
    is_sexagesimal: bool

    @property
    def is_latitude(self) -> bool:
        return self.value > _LATITUDES[0]


class Position(NamedTuple):
    lat: Statement
    lon: Statement
    datum: Statement | None

    def km_from(self, other: "Position") -> float:
        return float(
            (
                (self.lat.number - other.lat.number) ** 2 * 111**2
                + (self.lon.number - other.lon.number) ** 2 * 82**2
            )
            ** 0.5
        )


def positions_of(passages: Sequence[Passage]) -> list[Position]:
    pairs = [pair for pair in _pairs(passages) if _is_position(passages, *pair)]
    found = [
        _position(passages, *pair)
        for at, pair in enumerate(pairs[:_MOST_POSITIONS])
        if not _is_of_something_else(passages, pair, pairs[max(at - 8, 0) : at + 9])
    ]
    return found or list(_projected(passages))


def _angles(passage: Passage) -> Iterator[_Angle]:
    for match in _ANGLE.finditer(passage.text):
        if match["decimal"]:
            printed = match["decimal"].replace(" ", "").replace("°", "")
            value = float(printed.replace(",", "."))
        else:
            parts = (match["degrees"], match["minutes"], (match["seconds"] or "0") + (match["after"] or ""))
            if sum(part.count(",") + part.count(".") for part in parts) > 1:
                continue
            degrees, minutes, seconds = (float(part.replace(",", ".")) for part in parts)
            if minutes >= 60 or seconds > 60:
                continue
            value, printed = round(degrees + minutes / 60 + seconds / 3600, 6), match[0].strip()
        if _LATITUDES[0] < value < _LATITUDES[1] or _LONGITUDES[0] < value < _LONGITUDES[1]:
            yield _Angle(value, printed, Span(passage, *match.span()), not match["decimal"])


def _pairs(passages: Sequence[Passage]) -> Iterator[tuple[_Angle, _Angle]]:
    """Italy's latitudes and longitudes do not overlap, so their order does not matter."""
    waiting: list[_Angle] = []
    for passage in passages:
        angles = list(_angles(passage))
        waiting = [one for one in waiting if passage.order - one.span.passage.order <= _APART]
        has_both = len({one.is_latitude for one in angles}) == 2
        for angle in angles:
            others = [
                one
                for one in waiting
                if one.is_latitude != angle.is_latitude and (not has_both or one.span.passage is passage)
            ]
            partner = next((one for one in others if _alike(one, angle)), None)
            if partner:
                waiting = [
                    one
                    for one in waiting
                    if (one is not partner and one.span.passage is not passage)
                    or (len(angles) > 2 and one is not partner)
                ]
                yield (angle, partner) if angle.is_latitude else (partner, angle)
            else:
                waiting.append(angle)


def _decimals(angle: _Angle) -> int:
    return len(re.split(r"[.,]", angle.printed)[-1])


def _alike(one: _Angle, other: _Angle) -> bool:
    if one.is_sexagesimal or other.is_sexagesimal:
        return one.is_sexagesimal == other.is_sexagesimal
    return (
        min(_decimals(one), _decimals(other)) > 2
        or _decimals(one) == _decimals(other)
        or (_is_labelled(one) and _is_labelled(other))
    )


def _is_labelled(angle: _Angle) -> bool:
    passage, start, end = angle.span
    before = [token for token in passage.tokens if token.start < start and token.kind == "word"][-4:]
    if _decimals(angle) > 2 and re.search(r"\bN $" if angle.is_latitude else r"\bE $", passage.text[:start]):
        return True
    return (
        "position" in cues_of(before) or re.match(r"°?\s?(?:[NE]\b|nord|est)", passage.text[end:]) is not None
    )


def _is_position(passages: Sequence[Passage], lat: _Angle, lon: _Angle) -> bool:
    if not area_at(lat.value, lon.value)[0]:
        return False
    if lat.is_sexagesimal or (_is_labelled(lat) and _is_labelled(lon)):
        return True
    passage = lat.span.passage
    reach = 0 if passage.is_prose else 8 if _decimals(lat) > 2 else 3
    are_degrees = all(one.span.passage.text.startswith("°", one.span.end) for one in (lat, lon))
    return (passage is lon.span.passage or are_degrees) and any(
        "position" in one.cues for one in nearby(passages, passage, reach)
    )


def _is_node(lat: _Angle, lon: _Angle) -> bool:
    nodes = all_nodes()
    reach = max(10.0 ** -min(_decimals(lat), _decimals(lon)), 0.0012)
    return reach < 0.002 and bool(
        ((abs(nodes.lat - lat.value) < reach) & (abs(nodes.lon - lon.value) < reach)).any()
    )


def _is_of_something_else(
    passages: Sequence[Passage], pair: tuple[_Angle, _Angle], pairs: Sequence[tuple[_Angle, _Angle]]
) -> bool:
    passage = pair[0].span.passage
    sentence = passage.sentences[passage.token_at(pair[0].span.start).sentence]
    above = frozenset().union(
        *(one.cues for one in nearby(passages, passage, 0 if passage.is_prose else 6) if not one.is_prose)
    )
    close = [other for other in pairs if abs(other[0].span.passage.order - passage.order) <= 12]
    if "other_place" in cues_of(sentence) or (
        len(close) > 1 and "other_place" in above and "own_site" not in passage.cues
    ):
        return True
    if len(close) < 3:
        return "node" in cues_of(sentence) and _is_node(*pair)
    listed = [other for other in close if _NODE_ID.search(other[0].span.passage.text)]
    is_listed = (
        pair in listed and not passage.is_prose and len({other[0].span.passage for other in listed}) > 2
    )
    is_named = (
        "own_site" in passage.cues and "node" not in passage.cues and _NODE_ID.search(passage.text) is None
    )
    return is_listed or (
        not is_named
        and any(
            pair in four and _is_a_cell(four)
            for four in zip(close, close[1:], close[2:], close[3:], strict=False)
        )
    )


def _is_a_cell(corners: Sequence[tuple[_Angle, _Angle]]) -> bool:
    """Four points that stand as the nodes of the grid do, on a square of 5.6 km."""
    sides = sorted(
        math.hypot((a[0].value - b[0].value) * 111, (a[1].value - b[1].value) * 82)
        for a, b in combinations(corners, 2)
    )
    return sides[0] > 4.9 and sides[3] < 6.3 and sides[4] > 7


def _position(passages: Sequence[Passage], lat: _Angle, lon: _Angle) -> Position:
    passage = lat.span.passage
    strength = Strength.ASSERTED if passage.is_prose else Strength.TABULATED
    if any(
        one.cues & {"masw", "passive", "down_hole"}
        for one in nearby(passages, passage, 0 if passage.is_prose else 2)
    ):
        strength = Strength.MENTIONED
    return Position(
        Statement("lat", lat.value, lat.span, strength, lat.printed),
        Statement("lon", lon.value, lon.span, strength, lon.printed),
        _datum(passages, lat.span, lon.span),
    )


def _datums(passage: Passage) -> list[Statement]:
    return [
        Statement("datum", datum, Span.over(passage, passage.tokens[token.index : token.index + 1]))
        for token in passage.tokens
        for datum in token.cues & _DATUMS
        if not (
            passage.is_prose
            and "node" in cues_of(passage.sentences[token.sentence])
            and not any(_angles(passage))
        )
    ]


def _datum(passages: Sequence[Passage], lat: Span, lon: Span) -> Statement | None:
    """The one named beside the coordinates, else above them, else the only one that has no coordinates of its own."""
    own = _datums(lat.passage) or _datums(lon.passage)
    if len({one.value for one in own}) > 1:
        # Each datum is named on the same side of its coordinates.
        leads = own[0].span.start < next(_angles(own[0].passage)).span.start
        side = [one for one in own if (one.span.start < max(lat.start, lon.start)) == leads]
        return (side[-1] if leads else side[0]) if side else None
    if own:
        return own[0]
    for passage in list(nearby(passages, min(lat.passage, lon.passage, key=lambda one: one.order), 4))[1:]:
        if any(_angles(passage)):
            break
        if named := _datums(passage):
            return named[0] if len({one.value for one in named}) == 1 else None
    free = [
        one
        for passage in passages
        if passage.cues & _DATUMS
        and not any(
            any(_angles(other))
            for other in nearby(
                passages, passage, 0, 0 if passage.is_prose or passage.text.endswith(".") else 1
            )
        )
        for one in _datums(passage)
        if passage.is_furniture or 0 < passage.order - lat.passage.order < 120
    ]
    return free[0] if len({one.value for one in free}) == 1 else None


def _projected(passages: Sequence[Passage]) -> Iterator[Position]:
    for passage in passages:
        if not (grid := _GRID.search(passage.text)):
            continue
        text = " ".join(one.text for one in passages[passage.order : passage.order + 3])
        metres = _METRES.findall(text, grid.start()) or _METRES.findall(text)
        datums = {str(one.value) for one in _datums(passage)}
        system = f"UTM {grid[1]}N {min(datums) if len(datums) == 1 else ''}" if grid[1] else grid[0]
        try:
            found = parse_coordinates(f"{system} {' '.join(metres[:2])}")
        except InputError:
            continue
        span = Span.over(passage, passage.tokens)
        yield Position(
            Statement("lat", round(found.lat, 6), span),
            Statement("lon", round(found.lon, 6), span),
            Statement("datum", found.datum, span) if found.datum else None,
        )
