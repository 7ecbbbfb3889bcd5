"""From what a project says of its site to one place."""

from collections.abc import Callable, Collection
from functools import cache
from typing import Any, NamedTuple, TypeVar

from checker.places import boundaries, store
from checker.places.islands import ISLANDS, area_at
from checker.places.names import (
    Match,
    find_municipality,
    find_province,
    listing,
    predecessor_codes,
    search_places,
)
from checker.places.outlines import municipal_outlines, region_outlines
from checker.places.register import Town, provinces, town
from checker.places.store import BORDER_TOLERANCE_M, COAST_TOLERANCE_M, WATERS_KM
from checker.support.errors import InputError, Problem, refusal
from checker.support.json_types import JsonMapping

Found = TypeVar("Found")

__all__ = [
    "Place",
    "municipal_outlines",
    "predecessor_codes",
    "region_outlines",
    "resolve_site",
    "search_places",
]


class Place(NamedTuple):
    """Where a site is. None is unknown, but a located site with no `island` is on none of Tabella 2."""

    lat: float | None = None
    lon: float | None = None
    from_town: bool = False
    town_lat: float | None = None
    town_lon: float | None = None
    municipality: str | None = None
    istat_code: str | None = None
    province: str | None = None
    province_name: str | None = None
    region: str | None = None
    former_municipality: str | None = None
    island: str | None = None
    municipality_contradicted: bool = False
    province_contradicted: bool = False
    region_contradicted: bool = False
    island_contradicted: bool = False
    near_region_border: str | None = None
    offshore: bool = False
    earlier_codes: tuple[str, ...] = ()
    rounding_deg: float | None = None
    datum: str | None = None


class _Stated(NamedTuple):
    towns: tuple[Match, ...]
    provinces: tuple[str, ...]  # the field, and the one in "Castro (LE)"
    region: str | None
    island: str | None
    date: str | None

    def against(self, entry: Town) -> tuple[bool, bool, bool]:
        """Whether being in this municipality contradicts the stated municipality, province and region."""
        return (
            bool(self.towns) and all(match.town.current != entry.current for match in self.towns),
            not all(entry.is_in_province(province, self.date) for province in self.provinces),
            self.region is not None and self.region != entry.region_on(self.date),
        )

    def fits(self, lat: float, lon: float) -> bool:
        """Whether a point in Italy contradicts nothing that is stated."""
        place = _from_coordinates(lat, lon, self, "site.coordinates")
        return not (
            place.municipality_contradicted or place.province_contradicted or place.region_contradicted
        )


def resolve_site(site: JsonMapping, date: str | None) -> Place:
    """The place of a validated `site` section on an ISO date (None for the newest)."""
    stated = _read(site, date)
    has_degrees = site.get("lat") is not None and site.get("lon") is not None
    if site.get("coordinates"):
        from checker.places.coordinates import parse_coordinates, require_same_point

        found = parse_coordinates(site["coordinates"], site.get("datum"), stated.fits)
        if has_degrees:
            require_same_point(found, float(site["lat"]), float(site["lon"]))
        place = _from_coordinates(found.lat, found.lon, stated, "site.coordinates")
        return place._replace(rounding_deg=found.rounding_deg, datum=found.datum)
    if has_degrees:
        return _from_coordinates(float(site["lat"]), float(site["lon"]), stated, "site.lat")
    return _from_name(str(site["municipality"]), stated) if stated.towns else _from_area(stated)


def _read(site: JsonMapping, date: str | None) -> _Stated:
    problems: list[Problem] = []

    def read(key: str, find: Callable[[str], Found]) -> Found | None:
        try:
            return None if site.get(key) in (None, "") else find(str(site[key]))
        except InputError as error:
            problems.extend(error.problems)
            return None

    towns, after_name = read("municipality", find_municipality) or ((), None)
    province = read("province", find_province)
    region = read("region", lambda slug: _one_of(slug, _regions(), "site.region"))
    island = read("island", lambda slug: _one_of(slug, ISLANDS, "site.island"))
    if problems:
        raise InputError(*problems)
    return _Stated(towns, tuple(filter(None, (province, after_name))), region, island, date)


def _one_of(slug: str, slugs: Collection[str], field: str) -> str:
    if slug not in slugs:
        allowed = ", ".join(sorted(slugs))
        raise refusal(
            f'"{slug[:60]}" is not known. Write one of: {allowed}.',
            f'"{slug[:60]}" non è un valore ammesso. Scrivere uno tra: {allowed}.',
            field=field,
        )
    return slug


def _from_coordinates(lat: float, lon: float, stated: _Stated, field: str) -> Place:
    in_italy, island = area_at(lat, lon)
    if not in_italy:
        raise _outside(lat, lon, field)
    rows = boundaries.candidates(lat, lon)
    distances: dict[int, float] = {}

    def metres(row: int) -> float:
        if row not in distances:
            distances[row] = boundaries.metres_to_border(row, lat, lon)
        return distances[row]

    holder = next((row for row in rows if boundaries.contains(row, lat, lon)), None)
    if holder is None:
        holder = min(rows, key=metres)
    else:
        distances[holder] = 0.0
    reach = distances[holder] + BORDER_TOLERANCE_M

    def within_reach(wanted: Callable[[Town], bool]) -> list[Town]:
        near = [row for row in rows if wanted(town(row)) and metres(row) <= reach]
        return [town(row) for row in sorted(near, key=metres)]

    entry = town(holder)
    if any(faults := stated.against(entry)):
        better = within_reach(lambda other: stated.against(other) < faults)
        entry = min(better, key=stated.against, default=entry)
    region = entry.region_on(stated.date)
    across = []
    if stated.region is None and not stated.towns:
        across = within_reach(lambda other: other.region_on(stated.date) != region)
    named = next((match.town for match in stated.towns if match.town.current == entry.row), entry)
    return _place(
        named,
        stated,
        (lat, lon),
        island,
        near_region_border=across[0].region_on(stated.date) if across else None,
        offshore=distances[holder] > COAST_TOLERANCE_M,
    )


def _from_name(typed: str, stated: _Stated) -> Place:
    def doubts(match: Match) -> tuple[bool, ...]:
        off_island = stated.island is not None and stated.island not in town(match.town.current).islands
        return (*stated.against(match.town), off_island, match.lapsed)

    least = min(map(doubts, stated.towns))
    towns = [match.town for match in stated.towns if doubts(match) == least]
    if len(towns) > 1:
        raise _homonyms(typed, towns)
    entry = towns[0]
    point = entry.lat, entry.lon
    island = area_at(*point)[1]
    islands = town(entry.current).islands
    if stated.island != island and stated.island in islands:
        # Lipari with Filicudi stated: the town is on another island, with another hazard.
        island, point = stated.island, islands[stated.island]
    return _place(entry, stated, point, island, from_town=True)


def _place(
    named: Town, stated: _Stated, point: tuple[float, float], island: str | None, **rest: Any
) -> Place:
    entry = town(named.current)
    province = entry.province_on(stated.date)
    wrong_municipality, wrong_province, wrong_region = stated.against(entry)
    return Place(
        *point,
        town_lat=named.lat,
        town_lon=named.lon,
        municipality=entry.name,
        istat_code=entry.code,
        province=province,
        province_name=provinces()[province].name,
        region=provinces()[province].region,
        former_municipality=named.name if named.is_former else None,
        island=island,
        municipality_contradicted=wrong_municipality,
        province_contradicted=wrong_province,
        region_contradicted=wrong_region,
        island_contradicted=stated.island not in (None, island),
        earlier_codes=entry.earlier_codes,
        **rest,
    )


def _from_area(stated: _Stated) -> Place:
    """With no point and no town: what the island, else the province, else the region fixes."""
    island, region = stated.island, stated.region
    province = stated.provinces[0] if stated.provinces else None
    wrong_province = False
    if island:
        _, region, on_island, only_row = store.rows("islands")[ISLANDS.index(island)]
        if only_row:
            entry = town(int(only_row))
            return _place(entry, stated, (entry.lat, entry.lon), island)._replace(lat=None, lon=None)
        codes = on_island.split()
        wrong_province = province is not None and province not in codes
        if province is None or wrong_province:
            province = codes[0] if len(codes) == 1 else None
    elif province:
        region = provinces()[province].region
    return Place(
        province=province,
        province_name=provinces()[province].name if province else None,
        region=region,
        # A region that is itself one of the islands has the same slug.
        island=island or (region if region in ISLANDS else None),
        province_contradicted=wrong_province,
        region_contradicted=stated.region not in (None, region),
    )


@cache
def _regions() -> frozenset[str]:
    return frozenset(province.region for province in provinces().values())


def _homonyms(typed: str, towns: list[Town]) -> InputError:
    if len({entry.province for entry in towns}) == 1:
        en, it = "Write the present municipality.", "Indicare il comune attuale."
    else:
        en, it = "Give the province in site.province.", "Indicare la provincia in site.province."
    return refusal(
        f'"{typed[:60]}" may be more than one municipality: {listing(towns)}. {en}',
        f'"{typed[:60]}" può indicare più comuni: {listing(towns)}. {it}',
        field="site.municipality",
    )


def _outside(lat: float, lon: float, field: str) -> InputError:
    if area_at(lon, lat)[0]:
        en = f"They look swapped: write lat {lon} and lon {lat}."
        it = f"Sembrano scambiate: scrivere lat {lon} e lon {lat}."
    else:
        en, it = "Check the coordinates.", "Controllare le coordinate."
    return refusal(
        f"latitude {lat} and longitude {lon} are outside Italy: abroad, or at sea more than {WATERS_KM} km "
        f"from the coast. {en}",
        f"latitudine {lat} e longitudine {lon} cadono fuori dall'Italia: all'estero, o in mare a più di "
        f"{WATERS_KM} km dalla costa. {it}",
        field=field,
    )
