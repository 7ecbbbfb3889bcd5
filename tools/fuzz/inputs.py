"""Random inputs for the fuzzer: damaged files, odd projects and arbitrary expressions."""

import io
import re
import zipfile
from datetime import datetime
from random import Random
from typing import Any

from checker.engine.expressions.forms import AGGREGATES, FORMS
from checker.engine.expressions.names import Names
from checker.model.vocabulary import ITEM, Fact

_SPLINTERS = [
    *b"0 -0 -1 1e308 1e-320 1e999 nan inf NaN 0x10 1_0 1,5 1.2.3 null true ~ &a *a !!x << ? | > ---".split(),
    *(bytes([byte]) for byte in b"[]{}()\"':,;.#%-\\\t\n\r \x00\x1a\x85\xff"),
    *(text.encode() for text in ("²", "٣", "½", "①", "\ufeff", "\u2028", "İ", "−", "😀", "9" * 5000)),
    *(rb"\ud800", rb'"\udc00"', rb"\u0000", b"[" * 600, b"2018-02-30", b"0000-00-00", b"\xff\xfe"),
]
_WORD = re.compile(rb"[\w.]+")
ODD_VALUES: list[Any] = [
    None,
    True,
    0,
    -1,
    0.5,
    1e308,
    10**30,
    "",
    "x",
    "²",
    "*",
    [],
    {},
    [[]],
    [None],
    {"a": 1},
]
_ROUND_NUMBERS = (0, 0.05, 0.1, 0.15, 0.2, 0.5, 0.8, 1, 1.5, 2, 3, 4, 15, 20, 30, 35, 50, 100, 180, 360, 800)
_TOWNS = ("Roma", "Verona", "Udine", "Ancona", "Piacenza", "Lipari", "Cagliari", "Ferla", "Sappada", "None")
_DATES = ("1900-01-01", "2008-03-05", "2013-06-01", "2018-03-22", "2021-05-15", "2026-01-01", "2099-12-31")


def damaged(data: bytes, rng: Random) -> bytes:
    for _ in range(rng.choice((1, 1, 1, 2, 3, 8))):
        start = rng.randint(0, len(data))
        stop = min(start + rng.choice((0, 1, 1, 4, 30, len(data))), len(data))
        words = list(_WORD.finditer(data, start, start + 200))
        if words and rng.random() < 0.5:
            start, stop = words[0].span()
        patch = rng.choice(
            (
                b"",
                rng.randbytes(1),
                data[start:stop] * rng.choice((2, 50 if stop - start < 50 else 3)),
                rng.choice(words)[0] if words else b"",
                *rng.choices(_SPLINTERS, k=4),
            )
        )
        data = data[:start] + patch + data[stop:]
    return data


def places_in(data: Any) -> list[tuple[Any, Any]]:
    """Each container in JSON data, with each of its keys."""
    keys = list(data) if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
    return [place for key in keys for place in ((data, key), *places_in(data[key]))]


def rearrange(data: Any, rng: Random) -> None:
    """Drops one part of JSON data, or puts an odd value or another of its scalars in its place."""
    places = [(holder, key) for holder, key in places_in(data) if key not in ("en", "it")]
    holder, key = rng.choice(places)
    scalars = [(k, h[k]) for h, k in places if not isinstance(h[k], dict | list)]
    if rng.random() < 0.3:
        del holder[key]
    elif rng.random() < 0.3 or not scalars:
        holder[key] = rng.choice(ODD_VALUES)
    else:
        alike = [value for other, value in scalars if other == key and value != holder[key]]
        holder[key] = rng.choice(alike or [value for _, value in scalars])


def workbook(table: bytes, rng: Random) -> bytes:
    """A table as xlsx, with odd cells, damaged XML or a damaged archive."""
    from openpyxl import Workbook

    book, saved, repacked = Workbook(), io.BytesIO(), io.BytesIO()
    odd = (None, True, -1, 0, 1e308, "=A1", "#N/A", "²", datetime(2023, 4, 3), datetime(2023, 4, 3).time())
    for line in table.decode().splitlines():
        row = [float(cell) if re.fullmatch(r"[\d.]+", cell) else cell for cell in line.split(";")]
        book.worksheets[0].append([rng.choice(odd) if rng.random() < 0.05 else cell for cell in row])
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(repacked, "w", zipfile.ZIP_DEFLATED) as target:
        victim = rng.choice([*source.namelist(), *["xl/worksheets/sheet1.xml"] * 6, *[""] * 6])
        for name in source.namelist():
            part = source.read(name)
            target.writestr(name, damaged(part, rng) if name == victim else part)
    return damaged(repacked.getvalue(), rng) if rng.random() < 0.15 else repacked.getvalue()


def _number(fact: Fact, rng: Random) -> float:
    spec = fact.spec
    low = next(bound for bound in (spec.min, spec.above, -1e6) if bound is not None)
    high = 1e6 if spec.max is None else spec.max
    least = low if spec.above is None else low + rng.choice((1e-14, 1e-9, 1e-3))
    usual = [number for number in _ROUND_NUMBERS if least <= number <= high]
    number: float = rng.choice((least, high, rng.uniform(least, high), *rng.choices(usual or [high], k=4)))
    return number


def _value(fact: Fact, rng: Random, density: float) -> Any:
    match fact.type:
        case "section":
            members = {
                name: member
                for name, member in fact.members.items()
                if member.spec.is_entered
                and (
                    member.spec.required
                    or member.spec.required_except_last
                    or rng.random() < (0.6 if member.members else density)
                )
            }
            barred = {other for member in members.values() for other in member.spec.without}
            kept = {name: member for name, member in members.items() if name not in barred}
            kept |= {other: fact.members[other] for member in kept.values() for other in member.spec.with_}
            return {name: _value(member, rng, density) for name, member in kept.items()}
        case "map":
            return {
                k: _value(fact.members[ITEM], rng, density)
                for k in fact.members_by_key()
                if rng.random() < 0.3
            }
        case "list":
            count = max(rng.choice((0, 1, 1, 2, 3)), fact.spec.min_items or 0)
            return [_value(fact.members[ITEM], rng, max(density, 0.6)) for _ in range(count)]
        case "number":
            return (
                rng.choice(list(fact.choices)) if fact.choices and rng.random() < 0.4 else _number(fact, rng)
            )
        case "choice":
            return rng.choice(list(fact.choices))
        case "choices":
            return rng.choices(list(fact.choices), k=rng.randint(int(fact.spec.min or 0), 2))
        case "curve":
            periods = sorted(rng.choices((0, 1e-300, 0.01, 0.3, 1, 4, 100), k=rng.randint(2, 5)))
            return [[period, rng.choice((0, 1e-300, 0.05, 0.4, 99))] for period in periods]
        case "series":
            peak = rng.choice((0, 1e-300, 0.2, 0.2, 99))
            return [rng.uniform(-peak, peak) for _ in range(rng.choice((2, 3, 50)))]
        case "boolean":
            return rng.random() < 0.5
    return rng.choice(_DATES if fact.type == "date" else ("x", "{a}", "1", "a.b", "<i>"))


def odd_project(vocabulary: Fact, rng: Random) -> dict[str, Any]:
    """A project that fits the vocabulary, with values at the ends of their ranges and on round numbers."""
    project: dict[str, Any] = _value(vocabulary, rng, rng.choice((0.1, 0.3, 0.6, 0.9)))
    site = {
        k: v
        for k, v in project.get("site", {}).items()
        if k not in ("lat", "lon", "coordinates", "municipality", "province")
    }
    position: Any = rng.choice(
        (
            {"lat": rng.uniform(42, 43.5), "lon": rng.uniform(12, 13.5)},
            {"lat": 37.12537, "lon": 14.92745},
            *({"municipality": town} for town in rng.choices(_TOWNS, k=3)),
            {},
        )
    )
    return project | {"site": site | position}


def expression(names: Names, rng: Random, depth: int = 3) -> str:
    def part() -> str:
        return expression(names, rng, rng.choice((0, depth - 1)))

    if depth <= 0:
        value = rng.choice(list(names.value_scopes))
        fact = rng.choice([fact.path for fact in names.vocabulary.walk() if ITEM not in fact.path])
        literal = (
            "0",
            "1",
            "-1",
            "0.5",
            "1e14",
            "none",
            "true",
            "[]",
            "''",
            "'ag'",
            "'2018-02-30'",
            "option",
        )
        well_known = ("VN", "SLV.horizontal_elastic", "hazard_table", "position", "use_classes", "subsoil")
        named = f"SLV.{value}" if names.value_scopes[value] == "state" else value
        return rng.choice((named, fact, rng.choice(well_known), *rng.choices(literal, k=2)))
    function = rng.choice(list(names.functions))
    arguments = [kind for kind in names.functions[function].takes.split() if kind != "..."]
    scope = rng.choice(list(names.scopes))
    operator = rng.choice(("+", "-", "*", "/", "**", "<", ">=", "==", "in", "not in", "and", "or"))
    forms = (
        lambda: f"({part()} {operator} {part()})",
        lambda: f"({part()} {operator} {part()})",
        lambda: f"{function}({', '.join(part() for _ in arguments)})",
        lambda: f"{function}({', '.join(part() for _ in arguments)})",
        lambda: f"{rng.choice(list(FORMS))}({', '.join(part() for _ in range(rng.choice((0, 1, 1, 1, 2))))})",
        lambda: f"{rng.choice(list(AGGREGATES))}({part()} for {scope} in {names.scopes[scope].plural})",
        lambda: f"suppose({part()}, {rng.choice(list(names.value_scopes))}={part()})",
        lambda: rng.choice(
            (f"({part()} if {part()} else {part()})", f"[{part()}, {part()}]", f"(not {part()})")
        ),
    )
    return rng.choice(forms)()
