"""Hazard by place: `site_hazard`, islands, names and zones."""

import numpy as np
import pytest

import checker
from checker.places import register, store
from checker.places.site import resolve_site
from tests.projects import checked, finding

ISLAND_SITES = {
    "Cagliari": (39.2238, 9.1217, 0.050),
    "Cavo": (42.8600, 10.4200, 0.050),
    "Favignana": (37.9300, 12.3280, 0.050),
    "Stromboli": (38.8030, 15.2370, 0.220),
    "Filicudi": (38.5620, 14.5790, 0.247),
}


def towns():
    rows = (register.town(row) for row, line in enumerate(store.lines("towns")) if line)
    return [town for town in rows if not town.is_former]


@pytest.mark.parametrize("name", ISLAND_SITES)
def test_islands_take_their_table_from_coordinates_alone(name):
    lat, lon, ag = ISLAND_SITES[name]
    hazard = checked({"site": {"lat": lat, "lon": lon}})["hazard"]
    assert (hazard["method"], hazard["nodes"], hazard["table"][6]["TR"]) == ("island_table", [], 475)
    assert hazard["table"][6]["ag"] == pytest.approx(ag, abs=5e-4)
    assert checker.site_hazard(lat, lon, 475).ag == pytest.approx(ag, abs=5e-4)


def test_ischia_uses_the_grid():
    assert len(checked({"site": {"lat": 40.738, "lon": 13.948}})["hazard"]["nodes"]) == 4


def test_mirabello_lies_among_its_four_nodes():
    result = checked({"site": {"municipality": "mirabello"}})
    assert [node["id"] for node in result["hazard"]["nodes"]] == [15178, 15179, 15400, 15401]
    assert finding(result, "site.municipality")["status"] == "warning"


def test_arrays_broadcast_and_agree_with_a_check():
    lats, lons = np.array([[44.8267], [39.2238]]), np.array([[11.4628], [9.1217]])
    sites = [
        checked({"site": {"lat": lat, "lon": lon}})["limit_states"]
        for lat, lon in zip(lats.flat, lons.flat, strict=True)
    ]
    hazard = checker.site_hazard(lats, lons, [state["TR"] for state in sites[0].values()])
    for name in ("ag", "F0", "Tc_star"):
        assert getattr(hazard, name) == pytest.approx(
            np.array([[s[name] for s in site.values()] for site in sites])
        )


def test_return_periods_are_kept_within_the_table():
    ag = checker.site_hazard(44.8267, 11.4628, [10, 9000], "ED50", "ruled_surface").ag
    assert ag == pytest.approx([0.038, 0.284], abs=5e-4)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((11.4628, 44.8267, 475), "swapped"),
        ((48.85, 2.35, 475), "outside"),
        (([44.8, 40.0], [11.4, 12.0], 475), r"lat\[1\]"),
        ((44.8, 11.4, 0), "above zero"),
        ((float("nan"), 11.4, 475), "finite"),
        (([44, 45], [11, 12, 13], 475), "shapes"),
        ((44.8, 11.4, 475, "Roma40"), "WGS84"),
        ((44.8, 11.4, 475, "WGS84", "cubic"), "ruled_surface"),
    ],
)
def test_site_hazard_refuses(arguments, words):
    with pytest.raises(checker.InputError, match=words):
        checker.site_hazard(*arguments)


def test_swapped_coordinates_in_a_project_are_named():
    with pytest.raises(checker.InputError, match="swapped"):
        checked({"site": {"lat": 11.4628, "lon": 44.8267}})


@pytest.mark.parametrize(("date", "zone"), [("2018-04-04", "3"), ("2022-01-01", "2")])
def test_veronas_zone_follows_the_date(date, zone):
    assert checked({"site": {"municipality": "Verona"}, "date": date})["values"]["zone"] == zone


def test_a_zone_table_is_used_and_recorded(tmp_path):
    table = tmp_path / "zone.csv"
    table.write_text(
        "REGIONE;SIGLA_PROV;COMUNE;COD_ISTAT_COMUNE;ZONA_SISMICA\nUmbria;PG;Norcia;54035;1\n", "utf-8"
    )
    result = checker.check({"site": {"municipality": "Norcia", "zone": 3}}, zones=table).to_dict()
    assert (result["values"]["zone"], finding(result, "site.zone")["status"]) == ("1", "fail")
    assert result["provenance"]["zones"]["rows"] == [
        {"istat_code": "054035", "municipality": "Norcia", "zones": ["1"]}
    ]
    assert len(result["provenance"]["zones"]["sha256"]) == 64


@pytest.mark.parametrize(
    ("file", "date"),
    [("dpc_2020.xlsx", "2020-01-31"), ("dpc_2022-03.csv", "2022-03-31"), ("dpc_2025-05.csv", "2025-05-31")],
)
def test_built_in_zones_agree_with_the_departments_tables(outside, file, date):
    compared = []
    for town in towns():
        if (
            town.province in ("PU", "AN", "FC", "RN", "PC", "TS")
            or town.name == register.provinces()[town.province].name
        ):
            result = checker.check(
                {"site": {"municipality": town.code}, "date": date}, zones=outside / "zones" / file
            )
            if ours := result.derived.get("zones_by_regional_act"):
                theirs = {zone[0] for row in result.provenance["zones"]["rows"] for zone in row["zones"]}
                compared.append((town.name, {zone[0] for zone in ours} == theirs))
    assert len(compared) > 100
    assert [name for name, agrees in compared if not agrees] == []


def test_every_municipality_resolves_by_code_and_has_a_hazard():
    places = [resolve_site({"municipality": town.code}, None) for town in towns()]
    assert len(places) == 7896
    assert (checker.site_hazard([p.lat for p in places], [p.lon for p in places], 475).ag > 0.02).all()
