"""From what people type to municipalities and provinces."""

import re
from bisect import bisect_left
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from checker.places import store
from checker.places.register import Town, provinces, town
from checker.support.errors import refusal
from checker.support.json_types import JsonObject
from checker.support.text import fold, nearest

_LONGEST = 120
_SAINTS = ("san ", "sant ", "santa ", "santo ", "santi ")


class Match(NamedTuple):
    town: Town
    lapsed: bool  # the name went out of use long ago, and yields to a town that bears it now


@lru_cache(maxsize=4096)
def find_municipality(text: str) -> tuple[tuple[Match, ...], str | None]:
    """The towns that a name or code may mean, and the province written after it, if any."""
    typed = " ".join(text.split())[:_LONGEST]
    name, province = typed, None
    matches = _spelled(name)
    if not matches and (
        parts := re.fullmatch(r"(.+?) ?\((.+)\)", typed) or re.fullmatch(r"(.+?)(?:, ?| - | )(\w\w)", typed)
    ):
        matches = _spelled(parts[1])
        if matches or typed.endswith(")"):
            name = parts[1]
            province = find_province(parts[2], "site.municipality")
    if matches:
        return matches, province
    if name.isdigit():
        raise refusal(
            f"no municipality has the ISTAT code {name}. Check it, or write the name.",
            f"nessun comune ha il codice ISTAT {name}. Controllarlo, oppure scrivere il nome.",
            field="site.municipality",
        )
    close = listing(_suggestions(name))
    raise refusal(
        f'"{typed}" is not a known municipality. '
        + (f"Did you mean {close}?" if close else "Check the name, or give the ISTAT code or coordinates."),
        f'"{typed}" non è un comune noto. '
        + (
            f"Forse {close}?" if close else "Controllare il nome, o indicare il codice ISTAT o le coordinate."
        ),
        field="site.municipality",
    )


def is_municipality(name: str) -> bool:
    return not name.isdigit() and bool(_spelled(name[:_LONGEST]))


def province_named(text: str) -> str | None:
    """The two-letter code, if the text is exactly a province's name or code."""
    return _province_keys().get(fold(text[:_LONGEST]))


def find_province(text: str, field: str = "site.province") -> str:
    """The two-letter code of a province given by code or name."""
    key = fold(text[:_LONGEST])
    for prefix in ("", "provinciadi", "provinciaautonomadi", "cittametropolitanadi", "provincia", "prov"):
        if code := _province_keys().get(key.removeprefix(prefix)):
            return code
    close = nearest(text, [province.name for province in provinces().values()])
    raise refusal(
        f'"{text[:60]}" is not a province. '
        + (f"Did you mean {close[0]}?" if close else "Write its name or its two-letter code, such as FE."),
        f'"{text[:60]}" non è una provincia. '
        + (f"Forse {close[0]}?" if close else "Scriverne il nome o la sigla, ad esempio FE."),
        field=field,
    )


def predecessor_codes(istat_code: str) -> tuple[str, ...]:
    """Earlier ISTAT codes of the territory of a current municipality; none for any other code."""
    code = istat_code.strip().zfill(6)
    return next((match.town.earlier_codes for match in _keyed(code) if match.town.code == code), ())


def search_places(query: str, limit: int = 10) -> list[JsonObject]:
    """Municipalities for type-ahead. For a former one, `name` is its own and `istat_code` its successor's."""
    name, _, after = query[:_LONGEST].partition("(")
    found = [entry for entry in _containing(fold(name)) if entry.province.startswith(fold(after).upper())]
    if not found and len(fold(name)) > 3:
        found = _suggestions(name)
    return [
        {
            "name": entry.name,
            "istat_code": town(entry.current).code,
            "province": entry.province,
            "region": entry.region_on(None),
            "lat": entry.lat,
            "lon": entry.lon,
            "former": entry.is_former,
            "municipality": town(entry.current).name,
        }
        for entry in found[: max(limit, 0)]
    ]


def listing(towns: Iterable[Town]) -> str:
    return ", ".join(
        f"{entry.name} ({entry.province}" + (f", → {town(entry.current).name})" if entry.is_former else ")")
        for entry in towns
    )


def _spelled(name: str) -> tuple[Match, ...]:
    key = fold(name)
    matches = _keyed(key.zfill(6) if name.isdigit() else key)
    if not matches:
        name = re.sub(r"(?i)^comune di ", "", name)
        spellings = dict.fromkeys(re.sub(r"(?i)\bs(\.|\s)", saint, name) for saint in _SAINTS)
        matches = tuple(match for spelling in spellings for match in _keyed(fold(spelling)))
    exact = tuple(match for match in matches if match.town.name.casefold() == name.casefold())
    # A typed accent tells Paternò from Paterno, a space Tre Ville from Treville; a missing one tells nothing.
    telling = not name.isascii() or (
        " " in name and all(" " not in m.town.name for m in matches if m not in exact)
    )
    return exact if exact and telling else matches


def _keyed(key: str) -> tuple[Match, ...]:
    index = store.lines("names")
    at = bisect_left(index, key + "\t")
    return _matches(index[at]) if at < len(index) and index[at].startswith(key + "\t") else ()


def _matches(line: str) -> tuple[Match, ...]:
    return tuple(Match(town(int(row.rstrip("~"))), row[-1] == "~") for row in line.partition("\t")[2].split())


def _containing(key: str) -> list[Town]:
    """Exact names first, then those that begin with the key, then those that hold it; capitals lead."""
    if not key:
        return []
    ranked = []
    for line in store.lines("names"):
        if key in line and (at := (name := line.partition("\t")[0]).find(key)) >= 0:
            exact = name in (key, key.zfill(6))
            if at == 0 or exact or (len(key) > 2 and not key.isdigit()):
                for entry, lapsed in _matches(line):
                    minor = entry.name != provinces()[entry.province].name
                    rank = (lapsed, not exact, at > 0, minor, entry.is_former, len(name), name)
                    ranked.append((rank, entry.row))
    return [town(row) for row in dict.fromkeys(row for _, row in sorted(ranked))]


def _suggestions(name: str) -> list[Town]:
    import difflib

    key = fold(name)
    keys = [line.partition("\t")[0] for line in store.lines("names") if not line[0].isdigit()]
    close = difflib.get_close_matches(key, keys, n=4, cutoff=0.72)
    longer = [other for other in keys if other.startswith(key)][:3] if len(key) > 3 else []
    ordered = [*close[:1], *longer, *close[1:]]
    return list({match.town.row: match.town for other in ordered for match in _keyed(other)}.values())[:6]


@cache
def _province_keys() -> dict[str, str]:
    return {
        fold(name): code
        for code, province in provinces().items()
        for name in (code, province.name, *province.other_names)
    }
