"""Rebuild checker/data/places from the packages that checker/data/places.md names.

python tools/build_places.py FOLDER_WITH_THE_PACKAGES
"""

import argparse
import hashlib
import io
import json
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import places_facts as facts
from place_data import geometry, register, sources
from place_data.sources import Municipality

from checker.places import store
from checker.support.atomic import write_atomically

HASHES = "## SHA-256\n"


def write_table(name: str, header: str, rows: Iterable[list[str]]) -> None:
    text = "".join("\t".join(row) + "\n" for row in [header.split(), *rows])
    write_atomically(store.FOLDER / f"{name}.tsv", text.encode())


def town_row(entry: Municipality) -> list[str]:
    return [
        entry.code,
        entry.name,
        entry.province,
        f"{entry.point.y:.5f}",
        f"{entry.point.x:.5f}",
        "" if entry.successor is None else str(entry.successor),
        " ".join(sorted(entry.earlier)),
        " ".join(f"{code}:{until}" for code, until in sorted(entry.other_provinces.items())),
        " ".join(f"{slug}:{point.y:.5f}:{point.x:.5f}" for slug, point in entry.islands.items()),
    ]


def province_rows(current: list[Municipality]) -> list[list[str]]:
    rows = [
        [code, name, facts.ISLAND_REGION, ";".join(rest)]
        for code, (name, *rest) in facts.OTHER_PROVINCES.items()
    ]
    for code, entry in {entry.province: entry for entry in current}.items():
        name, *others = entry.province_name.split("/")
        others += [entry.province_name] * len(others) + facts.PROVINCE_NAMES.get(code, [])
        rows.append([code, name, entry.region, ";".join(others)])
    return sorted(rows)


def island_row(slug: str, current: list[Municipality]) -> list[str]:
    rows = [row for row, entry in enumerate(current) if slug in entry.islands]
    (region,) = {current[row].region for row in rows}
    provinces = {code for row in rows for code in (current[row].province, *current[row].other_provinces)}
    return [slug, region, " ".join(sorted(provinces)), str(rows[0]) if len(rows) == 1 else ""]


def write_hashes() -> None:
    note = store.FOLDER.with_suffix(".md")
    prose = note.read_text(encoding="utf-8").partition(HASHES)[0]
    rows = "".join(
        f"| `{path.name}` | `{hashlib.sha256(path.read_bytes()).hexdigest()}` |\n"
        for path in sorted(store.FOLDER.iterdir())
    )
    write_atomically(note, f"{prose}{HASHES}\n| File | SHA-256 |\n|---|---|\n{rows}".encode())


def build_register(folder: Path, current: list[Municipality]) -> list[Municipality]:
    """Complete the current municipalities, write the index of names and return the former ones."""
    by_code = {entry.code: entry for entry in current}
    for code, name, _, _, code_before, _ in store.rows("moves"):
        assert by_code[code].name == name, name
        by_code[code].earlier.add(code_before)
    histories = sources.histories(folder)
    gazetteer = register.Gazetteer(sources.localities(folder), current)
    print("towns:", dict(register.place_towns(current, gazetteer)))
    register.add_provinces(current, histories)
    former = register.former_municipalities(current, histories, gazetteer, sources.past_codes(folder))
    for code, parts in facts.MERGED.items():
        by_code[code].earlier.update(parts)
    for code, parent in facts.DETACHED.items():
        by_code[code].earlier.add(parent)
    write_table("names", "key rows", register.name_index(current + former, histories, gazetteer))
    return former


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder

    current = sources.municipalities(folder)
    former = build_register(folder, current)
    masses = geometry.land_masses(current)
    header = "code name province lat lon successor_row earlier_codes other_provinces islands"
    write_table("towns", header, map(town_row, current + former))
    write_table("provinces", "code name region other_names", province_rows(current))
    write_table(
        "islands", "slug region provinces only_row", (island_row(slug, current) for slug in geometry.ISLANDS)
    )

    arrays = geometry.area_arrays(geometry.areas(masses, sources.foreign_shores(folder)))
    arrays |= geometry.boundary_arrays(current) | geometry.candidate_arrays(current, arrays["area_cells"])
    for name, array in arrays.items():
        content = io.BytesIO()
        np.save(content, array)
        write_atomically(store.FOLDER / f"{name}.npy", content.getvalue())
    outlines = json.dumps(geometry.region_outlines(current), separators=(",", ":"))
    write_atomically(store.FOLDER / "regions.json", outlines.encode())
    write_hashes()
    print(f"{len(current)} municipalities, {len(former)} former ones")


if __name__ == "__main__":
    main()
