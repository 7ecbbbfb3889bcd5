"""Town points, former municipalities, earlier codes and the index of names."""

import re
from collections import Counter, defaultdict
from typing import Any

import places_facts as facts
import shapely

from checker.support.text import fold
from place_data.sources import Locality, Municipality

# A name still in use on this day can be in a project, so it counts as a homonym of a current one.
RECENT = "2008-01-01"
# A name that lapsed before this day is kept only if nobody could mean another place by it.
DISTANT = "1990-01-01"
NEAR_DEGREES = 0.01
INSET_DEGREES = 0.0004


class Gazetteer:
    """GeoNames' localities, by the municipality they lie in or next to and by name."""

    def __init__(self, localities: list[Locality], current: list[Municipality]) -> None:
        self.tree = shapely.STRtree([entry.shape for entry in current])
        self.near: dict[int, list[Locality]] = defaultdict(list)
        self.named: dict[str, list[Locality]] = defaultdict(list)
        pairs = self.tree.query([place.point for place in localities], "dwithin", NEAR_DEGREES)
        for place, row in pairs.T.tolist():
            self.near[row].append(localities[place])
        self.beginning: dict[str, list[Locality]] = defaultdict(list)
        for place in localities:
            for end in re.finditer("[ -]|$", place.name):
                self.beginning[fold(place.name[: end.start()])].append(place)
            for key in sorted(keys_of(place)):
                self.named[key].append(place)

    def means_elsewhere(self, name: str, row: int) -> bool:
        """Whether a locality of another municipality has this name or begins with it (Santa Margherita)."""
        return any(self.holder(place) != row for place in self.beginning[fold(name)])

    def holder(self, place: Locality) -> int:
        return int(self.tree.nearest(place.point))


def keys_of(place: Locality) -> set[str]:
    return {fold(name) for name in (place.name, *place.other_names)} - {""}


def inside(shape: Any, point: Any) -> Any:
    """The point, moved to just inside the shape if it is on or beyond the border."""
    if shape.contains(point) and shape.boundary.distance(point) > INSET_DEGREES / 2:
        return point
    return shapely.get_point(shapely.shortest_line(shape.buffer(-INSET_DEGREES), point), 0)


def place_towns(current: list[Municipality], gazetteer: Gazetteer) -> Counter[str]:
    """Give every municipality its town, and count how each was found."""
    counts: Counter[str] = Counter()
    for row, entry in enumerate(current):
        keys, codes = {fold(name) for name in entry.names}, {entry.code, *entry.earlier}
        ranked = [
            (
                (
                    named and place.is_seat,
                    coded and place.is_seat,
                    named,
                    fold(place.name) in keys,
                    place.is_seat,
                ),
                place,
            )
            for place in gazetteer.near[row]
            for named, coded in [(bool(keys & keys_of(place)), place.code in codes)]
            if (named and coded) or entry.shape.contains(place.point)
        ]
        if ranked:
            rank, place = max(ranked, key=lambda pair: (pair[0], pair[1].population))
            entry.point = inside(entry.shape, place.point)
            counts["by name or code" if any(rank[:3]) else "largest locality"] += 1
        else:
            entry.point = entry.shape.representative_point()
            counts[f"interior point: {entry.name}"] += 1
    return counts


def add_provinces(current: list[Municipality], histories: dict[str, list[dict[str, Any]]]) -> None:
    """The other provinces in which each municipality may rightly be said to be."""
    known = {entry.province: entry.region for entry in current}
    for entry in current:
        for record in histories.get(entry.cadastral, []):
            province, until = record["province"], record["date_deleted"][:10]
            if province in facts.OTHER_PROVINCES:
                entry.other_provinces[province] = ""
            elif (
                province != entry.province
                and known.get(province) == entry.region
                and (until or "9") >= RECENT
            ):
                entry.other_provinces[province] = until


def former_municipalities(
    current: list[Municipality],
    histories: dict[str, list[dict[str, Any]]],
    gazetteer: Gazetteer,
    past_codes: dict[str, str],
) -> list[Municipality]:
    """Those that can be placed, by GeoNames within their province or by the table of successors."""
    cadastral = {entry.cadastral for entry in current}
    rows = {entry.name: row for row, entry in enumerate(current)}
    successors = {fold(name): rows[successor] for name, successor in facts.SUCCESSORS.items()}
    by_code = {entry.code: row for row, entry in enumerate(current)}
    merged = {old: by_code[code] for code, parts in facts.MERGED.items() for old in parts}
    found = []
    for key, records in histories.items():
        last = records[-1]
        if key in cadastral or last["active"]:
            continue
        name, code, ended = _recased(last["name"]), past_codes.get(key, ""), last["date_deleted"][:10]
        row = merged.get(code, successors.get(fold(name)) if ended > DISTANT else None)
        places = [
            place
            for place in gazetteer.named[fold(name)]
            if (
                current[row].shape.dwithin(place.point, NEAR_DEGREES)
                if row is not None
                else any(
                    record["province"] == last["province"]
                    for record in histories[current[gazetteer.holder(place)].cadastral]
                )
            )
        ]
        if ended < DISTANT:
            places = [
                place for place in places if fold(place.name) in fold(name) and name not in facts.MISPLACED
            ]
        places = [place for place in places if place.is_seat] or places
        if row is None and len({gazetteer.holder(place) for place in places}) != 1:
            if ended > DISTANT:
                print(f"not placed: {name} ({last['province']}, {ended})")
            continue
        place = max(
            places, key=lambda place: (fold(place.name) == fold(name), place.population), default=None
        )
        if row is None:
            row = gazetteer.holder(places[0])
        if ended < DISTANT and gazetteer.means_elsewhere(name, row):
            continue
        successor = current[row]
        point = inside(successor.shape, place.point) if place else successor.point
        names = [name, *filter(None, [last["name_alt"]])]
        found.append(
            Municipality(code, name, successor.province, names, point=point, successor=row, ended=ended)
        )
        successor.earlier |= {code} - {""}
    return sorted(found, key=lambda entry: (entry.name, entry.province, entry.ended))


def name_index(
    towns: list[Municipality], histories: dict[str, list[dict[str, Any]]], gazetteer: Gazetteer
) -> list[list[str]]:
    """Sorted keys, each with its rows; `~` marks a name that lapsed before RECENT."""
    index: dict[str, dict[int, str]] = defaultdict(dict)

    def add(name: str, row: int, lapsed: bool = False) -> None:
        spelled_out = name.translate({ord("ä"): "ae", ord("ö"): "oe", ord("ü"): "ue"})
        successor = towns[row].successor
        for key in {fold(name), fold(spelled_out)} - {""}:
            # One entry for each current municipality: the first, which is the best.
            index[key].setdefault(row if successor is None else successor, f"{row}{'~' * lapsed}")

    for row, entry in enumerate(towns):
        for name in (entry.code, *entry.names, *facts.EVERYDAY_NAMES.get(entry.name, ())):
            add(name, row, entry.successor is not None and entry.ended < RECENT)
    for row, entry in enumerate(towns):
        for code in entry.earlier - set(facts.DETACHED.values()):
            add(code, row)
        for record in reversed(histories.get(entry.cadastral, [])):
            ended = record["date_deleted"] or "9"
            for name in (record["name"], record["name_alt"]):
                if ended >= DISTANT or not gazetteer.means_elsewhere(name, row):
                    add(name, row, ended < RECENT)
    return [[key, " ".join(rows.values())] for key, rows in sorted(index.items())]


def _recased(name: str) -> str:
    """ANPR capitalises every word."""
    small = (
        r"(?<= )(D[aei]|De(?:l|lla|lle|i|gli)|Al|Alla|A|In|Con|E|Ed|Su|Sul|Sulla|Nel)(?= )|(?<= )(De?|\w+ll)'"
    )
    return re.sub(small, lambda match: match[0].lower(), name)
