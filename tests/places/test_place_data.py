import csv
import hashlib
import re
import zlib
from collections import Counter

import numpy as np
import pytest

from checker.places import store
from checker.places.site import (
    municipal_outlines,
    predecessor_codes,
    region_outlines,
    resolve_site,
    search_places,
)

CURRENT = [row[0] for row in store.rows("towns") if not row[5]]


def square_km(rings):
    """Of an outline with no holes."""
    total = 0.0
    for ring in rings:
        lon, lat = np.array(ring).T
        x, y = lon * np.cos(np.radians(lat)) * 111.4, lat * 111.1
        total += abs(np.sum(x[:-1] * y[1:] - x[1:] * y[:-1])) / 2
    return total


def test_files_are_those_of_the_provenance_note_and_fit_the_budget():
    note = store.FOLDER.with_suffix(".md").read_text(encoding="utf-8")
    files = {path.name: path.read_bytes() for path in store.FOLDER.iterdir()}
    digests = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    assert dict(re.findall(r"\| `(\S+)` \| `([0-9a-f]{64})` \|", note)) == digests
    assert sum(len(zlib.compress(content, 1)) for content in files.values()) < 5e6


def test_every_municipality_resolves_by_code_to_a_town_inside_it():
    regions = Counter()
    for code in CURRENT:
        town = resolve_site({"municipality": code}, None)
        there = resolve_site({"lat": town.lat, "lon": town.lon}, None)
        assert (town.istat_code, there.istat_code, there.island, there.offshore) == (
            code,
            code,
            town.island,
            False,
        )
        assert (town.island == "sardegna") == (town.region == "sardegna")
        regions[town.region] += 1
    assert (regions.total(), len(regions)) == (7896, 20)
    assert (regions["valle-d-aosta"], regions["sardegna"], regions["lombardia"]) == (74, 377, 1502)


@pytest.mark.parametrize(
    ("code", "earlier"),
    [
        ("108033", {"015149"}),  # Monza, from the province of Milan
        ("030189", {"025052"}),  # Sappada
        ("038028", {"038016", "038021"}),  # Mirabello and Sant'Agostino
        ("081025", {"081021"}),  # Misiliscemi, from Trapani
        ("058091", set()),
        ("nonsense", set()),
    ],
)
def test_predecessor_codes(code, earlier):
    assert set(predecessor_codes(code)) == earlier


def test_codes_match_every_vintage_of_the_zone_table(outside):
    import openpyxl

    tables = [
        list(csv.reader(path.read_text(encoding="utf-8-sig", errors="replace").splitlines(), delimiter=";"))
        for path in (outside / "zones").glob("*.csv")
    ]
    tables += [
        list(openpyxl.load_workbook(path).active.values) for path in (outside / "zones").glob("*.xlsx")
    ]
    assert tables
    lineages = [{code, *predecessor_codes(code)} for code in CURRENT]
    for header, *rows in tables:
        column = next(index for index, title in enumerate(header) if "istat" in str(title).lower())
        codes = {str(row[column]).zfill(6)[-6:] for row in rows if row[column]}
        assert [lineage for lineage in lineages if not lineage & codes] == []
        assert codes - set().union(*lineages) == set()


def test_search():
    assert search_places("vero", 3)[0]["name"] == "Verona"
    assert len(search_places("san", 7)) == 7
    assert {found["province"] for found in search_places("castro", 2)} == {"BG", "LE"}
    assert search_places("castro (le", 5)[0]["istat_code"] == "075096"
    assert search_places("Ferara", 5)[0]["name"] == "Ferrara"
    assert search_places("58091", 5)[0]["name"] == "Roma"
    mirabello = search_places("mirabello", 5)[0]
    assert (mirabello["former"], mirabello["istat_code"], mirabello["region"]) == (
        True,
        "038028",
        "emilia-romagna",
    )
    assert search_places("", 5) == search_places("zzzzqq", 5) == []


def test_outlines_have_the_published_areas():
    regions = {outline["region"]: outline["rings"] for outline in region_outlines()}
    assert len(regions) == 20
    assert square_km(regions["sardegna"]) == pytest.approx(24_100, rel=0.01)
    local = {outline["name"]: outline for outline in municipal_outlines(45.4, 9.1, 45.5, 9.3)}
    assert square_km(local["Milano"]["rings"]) == pytest.approx(181.7, rel=0.01)
    assert all(ring[0] == ring[-1] for outline in local.values() for ring in outline["rings"])
    assert municipal_outlines(39.9, 11.9, 40, 12) == []
