import pytest
from pyproj import Geod, Transformer

from checker.places.coordinates import parse_coordinates
from checker.places.site import resolve_site
from checker.support.errors import InputError

TOWNS = {
    "Torino": (45.0703, 7.6869),
    "Bolzano": (46.4983, 11.3548),
    "Trieste": (45.6495, 13.7768),
    "L'Aquila": (42.3498, 13.3995),
    "Lecce": (40.3515, 18.1750),
    "Reggio di Calabria": (38.1113, 15.6473),
    "Cagliari": (39.2238, 9.1217),
    "Messina": (38.1938, 15.5540),
}


def metres_apart(found, lat, lon):
    return Geod(ellps="WGS84").inv(found.lon, found.lat, lon, lat)[2]


@pytest.mark.parametrize(
    "text",
    [
        "44.8267, 11.4628",
        "44.8267,11.4628",
        "44,8267 11,4628",
        "44,8267; 11,4628",
        "44,8267, 11,4628",
        "44,8267,11,4628",
        "44.8267\t11.4628",
        "(44.8267°, 11.4628°)",
        "44.8267 - 11.4628",
        "44.8267-11.4628",
        "44.8267N 11.4628E",
        "N 44.8267 E 11.4628",
        "11.4628 44.8267",
        "POINT(11.4628 44.8267)",
        "Lat. 44,8267° Long. 11,4628°",
        "Longitudine: 11.4628 / Latitudine: 44.8267.",
        "φ = 44,8267 λ = 11,4628",
        "44.826700, 11.462800",
        "44,826700 11,462800",
        "44°49'36.12\"N 11°27'46.08\"E",
        "44° 49’ 36,12’’ Nord – 11° 27’ 46,08’’ Est",
        "N44º49′36.12″ E11º27′46.08″",
        "44 49 36.12 11 27 46.08",
        "44:49:36.12N, 11:27:46.08E",
        "44°49.602' 11°27.768'",
        "44°49'36.12\" 11.4628°",
    ],
)
def test_degrees(text):
    found = parse_coordinates(text)
    assert (found.lat, found.lon, found.datum) == (pytest.approx(44.8267), pytest.approx(11.4628), None)


@pytest.mark.parametrize(
    "link",
    [
        "https://www.google.com/maps/@44.8267,11.4628,17z?entry=ttu",
        "https://www.google.it/maps/place/Mirabello/@44.9,11.5,14z/data=!3m1!4b1!4m6!3m5!1s0x47:0x1!8m2!3d44.8267!4d11.4628!16z",
        "https://www.google.it/maps/place/B/@44.9,11.5,14z/data=!1m5!2sA!8m2!3d45.1!4d11.9!3m5!8m2!3d44.8267!4d11.4628",
        "https://www.google.com/maps/place/44%C2%B049'36.12%22N+11%C2%B027'46.08%22E/@44.9,11.5,17z",
        "https://www.google.com/maps/search/44.8267,+11.4628?entry=tts",
        "https://www.google.com/maps/search/?api=1&query=44.8267%2C11.4628",
        "https://www.google.com/maps/embed?pb=!1m18!1d2830.1!2d11.4628!3d44.8267!2m3",
        "maps.google.com/?ll=44.9,11.5&q=44.8267,11.4628",
        "https://www.openstreetmap.org/?mlat=44.8267&mlon=11.4628#map=12/44.9/11.5",
        "https://www.openstreetmap.org/#map=17/44.8267/11.4628",
        "geo:44.8267,11.4628",
    ],
)
def test_a_link_gives_its_pin_before_its_view_and_is_wgs84(link):
    found = parse_coordinates(link)
    assert (found.lat, found.lon, found.datum) == (pytest.approx(44.8267), pytest.approx(11.4628), "WGS84")


@pytest.mark.parametrize(("datum", "degrees", "base"), [("WGS84", 4326, 32600), ("ED50", 4230, 23000)])
@pytest.mark.parametrize("town", TOWNS)
def test_utm_agrees_with_proj(town, datum, degrees, base):
    lat, lon = TOWNS[town]
    for zone in {int(lon // 6) + 31, 32 if lon < 14 else 33}:
        east, north = Transformer.from_crs(degrees, base + zone).transform(lat, lon)
        for found in (
            parse_coordinates(f"UTM {zone}N {east:.2f} {north:.2f}", datum),
            parse_coordinates(f"UTM-{datum} fuso {zone} {east:.2f} {north:.2f}"),
            parse_coordinates(f"EPSG:{base + zone} {east:.2f} {north:.2f}"),
        ):
            assert metres_apart(found, lat, lon) < 0.03


@pytest.mark.parametrize(
    "text",
    [
        "UTM 33N 368177 4689856",
        "33T 368177 4689856",
        "33 T 368177.00 m E 4689856.00 m N",
        "utm33n 368177,4689856",
        "UTM 33N 368177.0,4689856.0",
        "UTM 33 368177,000000 4689856,000000",
        "N 4.689.856,00 E 368.177,00 (fuso 33)",
        "zone 33, easting 368,177.0, northing 4,689,856.0",
        "X=368 177; Y=4 689 856; UTM 33",
    ],
)
def test_ways_of_writing_utm(text):
    assert (
        metres_apart(parse_coordinates(text), *Transformer.from_crs(32633, 4326).transform(368177, 4689856))
        < 0.02
    )


@pytest.mark.parametrize("town", TOWNS)
def test_gauss_boaga_agrees_with_proj(town):
    lat, lon = TOWNS[town]
    shift = {"Cagliari": 1662, "Messina": 1664}.get(town, 1660)
    east, north = Transformer.from_crs(4265, 3003 if lon < 12 else 3004).transform(lat, lon)
    expected = Transformer.from_pipeline(f"urn:ogc:def:coordinateOperation:EPSG::{shift}").transform(lat, lon)
    for text in (f"{east:.2f} {north:.2f}", f"Gauss-Boaga (Roma 40) N {north:.2f} E {east:.2f}"):
        found = parse_coordinates(text)
        assert metres_apart(found, *expected) < 0.5
        assert found.datum == "WGS84"


@pytest.mark.parametrize(
    ("text", "rounding"),
    [("44.820, 11.460", 0.0005), ("44°49'36\" 11°27'46\"", 0.5 / 3600), ("44°49' 11°27'", 0.5 / 60)],
)
def test_rounding_is_half_the_last_digit(text, rounding):
    assert resolve_site({"coordinates": text}, None).rounding_deg == pytest.approx(rounding)


def test_utm_of_no_datum_covers_its_reading_in_ed50():
    text = "UTM 33N 368177 4689856"
    unsure, in_ed50 = parse_coordinates(text), parse_coordinates(text, "ED50")
    assert in_ed50.rounding_deg < 1e-5 < abs(unsure.lat - in_ed50.lat) < unsure.rounding_deg < 0.001


def test_the_municipality_settles_a_missing_zone():
    east, north = Transformer.from_crs(4326, 32633).transform(40.92, 14.78)  # in zone 32, Sardinia
    site = {"coordinates": f"{east:.0f} {north:.0f}"}
    with pytest.raises(InputError, match="zone cannot be told"):
        resolve_site(site, None)
    assert resolve_site(site | {"province": "AV"}, None).municipality == "Avellino"


def test_degrees_beside_the_text_may_repeat_it():
    assert resolve_site({"coordinates": "44.8267 11.4628", "lat": 44.83, "lon": 11.46}, None).lat == 44.8267


@pytest.mark.parametrize(
    ("site", "says"),
    [
        ({"coordinates": "https://maps.app.goo.gl/AbCd123"}, "short link"),
        ({"coordinates": "https://www.google.com/maps/place/Ferrara"}, "one point"),
        ({"coordinates": "https://www.google.com/maps/dir/A/B/@44.8,11.4,9z"}, "one point"),
        (
            {"coordinates": "https://www.google.com/maps/@44.8,11.4,9z", "datum": "ED50"},
            "site.datum says ED50",
        ),
        ({"coordinates": "44.8 11.4", "lat": 45.8, "lon": 11.4}, "Keep one"),
        ({"coordinates": "44.8267"}, "not a pair"),
        ({"coordinates": "44.8 11.4 120"}, "not a pair"),
        ({"coordinates": "44.8 11.4 45.1 11.9"}, "not a pair"),
        ({"coordinates": "44°61' 11°27'"}, "not a pair"),
        ({"coordinates": "via Roma 44, 11"}, "not a pair"),
        ({"coordinates": "44.8, -11.4"}, "outside Italy"),
        ({"coordinates": "44.8 N 11.4 W"}, "outside Italy"),
        ({"coordinates": "48.85, 2.35"}, "outside Italy"),
        ({"coordinates": "lat 11.4 lon 44.8"}, "swapped"),
        ({"coordinates": "UTM 31N 368177 4689856"}, "32, 33 and 34"),
        ({"coordinates": "Gauss-Boaga 368177 4689856"}, "seven digits"),
        ({"coordinates": "Roma 40: 42°21' 0°57'"}, "Roma 1940"),
        ({"coordinates": "EPSG:3857 1491625 5213500"}, "EPSG:3857"),
        ({"coordinates": "ED50 WGS84 44.8 11.4"}, "more than one datum"),
    ],
)
def test_refusals_name_their_cause(site, says):
    with pytest.raises(InputError, match=says) as caught:
        resolve_site(site, None)
    assert caught.value.problems[0].field == "site.coordinates"
