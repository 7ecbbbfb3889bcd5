"""Municipalities, present and former, and the provinces and regions they belong to on a date."""

from functools import cache
from typing import NamedTuple

from checker.places import store


class Town(NamedTuple):
    """A row of the register. A former municipality has the row of its successor in `current`."""

    row: int
    current: int
    code: str
    name: str
    province: str
    lat: float
    lon: float
    earlier_codes: tuple[str, ...]
    other_provinces: tuple[tuple[str, str], ...]  # with the last day, or "" when it holds at any date
    islands: dict[str, tuple[float, float]]  # a point on each

    @property
    def is_former(self) -> bool:
        return self.row != self.current

    def province_on(self, date: str | None) -> str:
        move = _moves().get(town(self.current).code)
        return move[1] if move and date and date < move[0] else self.province

    def region_on(self, date: str | None) -> str:
        return provinces()[self.province_on(date)].region

    def is_in_province(self, province: str, date: str | None) -> bool:
        return province == self.province_on(date) or any(
            code == province and (not until or (date is not None and date <= until))
            for code, until in town(self.current).other_provinces
        )


class Province(NamedTuple):
    name: str
    region: str
    other_names: list[str]


@cache
def town(row: int) -> Town:
    code, name, province, lat, lon, successor, earlier, others, islands = store.lines("towns")[row].split(
        "\t"
    )
    points = [island.split(":") for island in islands.split()]
    return Town(
        row,
        int(successor) if successor else row,
        code,
        name,
        province,
        float(lat),
        float(lon),
        tuple(earlier.split()),
        tuple((other[:2], other[3:]) for other in others.split()),
        {slug: (float(y), float(x)) for slug, y, x in points},
    )


@cache
def provinces() -> dict[str, Province]:
    return {
        code: Province(name, region, others.split(";") if others else [])
        for code, name, region, others in store.rows("provinces")
    }


@cache
def _moves() -> dict[str, tuple[str, str]]:
    """By ISTAT code, the first day in the new region and the province before it."""
    return {code: (day, province) for code, _, day, province, *_ in store.rows("moves")}
