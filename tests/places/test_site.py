import pytest

from checker.places.site import Place, resolve_site
from checker.support.errors import InputError

FLAGS = ("municipality", "province", "region", "island")


def place(date=None, **site):
    return resolve_site(site, date)


def contradicted(found):
    return {flag for flag in FLAGS if getattr(found, f"{flag}_contradicted")}


def problem(**site):
    with pytest.raises(InputError) as caught:
        resolve_site(site, None)
    return caught.value.problems[0]


@pytest.mark.parametrize(
    ("lat", "lon", "municipality", "province", "region"),
    [
        (41.8902, 12.4922, "Roma", "RM", "lazio"),  # Colosseum
        (45.4642, 9.1916, "Milano", "MI", "lombardia"),
        (45.4390, 10.9944, "Verona", "VR", "veneto"),
        (44.8267, 11.4628, "Terre del Reno", "FE", "emilia-romagna"),
        (40.8359, 14.2488, "Napoli", "NA", "campania"),
        (45.4469, 8.6222, "Novara", "NO", "piemonte"),
        (45.7372, 7.3206, "Aosta", "AO", "valle-d-aosta"),
        (46.4983, 11.3548, "Bolzano", "BZ", "trentino-alto-adige"),
        (45.9690, 8.9710, "Campione d'Italia", "CO", "lombardia"),
        (45.9410, 13.6220, "Gorizia", "GO", "friuli-venezia-giulia"),
        (45.4341, 12.3388, "Venezia", "VE", "veneto"),
        (45.4640, 12.2930, "Venezia", "VE", "veneto"),  # the bridge over the lagoon
        (44.4085, 8.9230, "Genova", "GE", "liguria"),  # the old harbour
        (41.7440, 12.6520, "Castel Gandolfo", "RM", "lazio"),  # the papal villas are Italian territory
    ],
)
def test_coordinates_give_the_place(lat, lon, municipality, province, region):
    found = place(lat=lat, lon=lon)
    assert (found.municipality, found.province, found.region) == (municipality, province, region)
    assert (found.lat, found.lon, found.from_town, found.offshore) == (lat, lon, False, False)
    assert not contradicted(found)


def test_coastal_waters_take_the_nearest_municipality():
    found = place(lat=44.27, lon=8.53)
    assert (found.province, found.offshore) == ("SV", True)


@pytest.mark.parametrize(
    ("lat", "lon"),
    [
        (43.9356, 12.4473),  # San Marino
        (41.9022, 12.4539),  # St Peter's
        (46.0037, 8.9511),  # Lugano
        (45.9560, 13.6480),  # Nova Gorica
        (45.5480, 13.7300),  # Koper, 6 km from Muggia
        (43.7750, 7.5030),  # Menton
        (41.3400, 9.2550),  # Lavezzi, a French islet 9 km from Sardinia's
        (40.0, 12.0),
        (0.0, 0.0),
    ],
)
def test_abroad_and_open_sea_are_refused(lat, lon):
    for extra in ({}, {"island": "sardegna"}):
        message = problem(lat=lat, lon=lon, **extra).message
        assert "outside Italy" in message.en and "swapped" not in message.en


def test_swapped_coordinates_are_named():
    message = problem(lat=11.4628, lon=44.8267).message
    assert "swapped" in message.en and "scambiate" in message.it


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("FORLI'", "040012"),
        ("forli", "040012"),
        ("L’Aquila", "066049"),
        ("Bozen", "021008"),
        ("Bolzano/Bozen", "021008"),
        ("Reggio Emilia", "035033"),
        ("Reggio Calabria", "080063"),
        ("None", "001168"),
        ("1272", "001272"),
        ("058091", "058091"),
        ("Castro (LE)", "075096"),
        ("castro bg", "016065"),
        ("Castro (Lecce)", "075096"),
        ("Paternò", "087033"),
        ("Tre Ville", "022247"),
        ("Comune di Verona", "023091"),
        ("S. Giovanni in Persiceto", "037053"),
        ("025052", "030189"),  # Sappada while in Veneto
    ],
)
def test_names_and_codes(typed, code):
    found = place(municipality=typed)
    assert found.istat_code == code and found.from_town and not contradicted(found)


@pytest.mark.parametrize(
    ("former", "successor"),
    [
        ("Mirabello", "Terre del Reno"),
        ("Bazzano", "Valsamoggia"),
        ("Monteciccardo", "Pesaro"),
        ("Zambana", "Terre d'Adige"),
        ("Acquacanina", "Fiastra"),
        ("Mestre", "Venezia"),
    ],
)
def test_former_municipalities(former, successor):
    found = place(municipality=former)
    assert (found.former_municipality, found.municipality) == (former, successor)


def test_a_former_municipality_keeps_its_own_town_and_code():
    found = place(municipality="Sant'Agostino")
    assert (found.lat, found.lon) == pytest.approx((44.793, 11.386), abs=0.01)
    assert place(municipality="38016").former_municipality == "Mirabello"
    assert not contradicted(place(municipality="Mirabello", lat=44.8267, lon=11.4628))


@pytest.mark.parametrize("name", ["Santa Margherita", "Fertilia", "San Giovanni", "Castelluccio"])
def test_an_old_name_that_people_use_for_another_place_is_not_guessed(name):
    assert problem(municipality=name).field == "site.municipality"


@pytest.mark.parametrize(
    ("name", "provinces"),
    [
        ("Castro", "BG LE"),
        ("Livo", "CO TN"),
        ("Peglio", "CO PU"),
        ("Samone", "TO TN"),
        ("San Teodoro", "ME SS"),
        ("Paterno", "PZ CT"),
        ("Calliano", "TN AT"),
    ],
)
def test_homonyms_ask_for_the_province(name, provinces):
    message = problem(municipality=name).message
    assert "site.province" in message.it
    for province in provinces.split():
        assert f"({province})" in message.en
        assert place(municipality=name, province=province).province == province


def test_other_facts_settle_a_homonym():
    assert place(municipality="Castro", region="puglia").province == "LE"
    assert place(municipality="San Teodoro", island="sardegna").province == "SS"
    assert not contradicted(place(municipality="Castro", lat=40.007, lon=18.425))
    assert "(LE)" in problem(municipality="Castro", province="RM").message.en


def test_every_mistake_is_reported_with_a_suggestion():
    with pytest.raises(InputError) as caught:
        place(municipality="Ferara", province="Bolonga", island="elba")
    town, province, island = caught.value.problems
    assert town.field == "site.municipality" and "Ferrara (FE)" in town.message.it
    assert province.field == "site.province" and "Bologna" in province.message.en
    assert island.field == "site.island" and "arcipelago-toscano" in island.message.en


@pytest.mark.parametrize("typed", ["999999", "0", "???", " ", "x" * 10_000, "Castro (XX)", "²"])
def test_nonsense_is_refused(typed):
    assert problem(municipality=typed).field == "site.municipality"


def test_contradictions_leave_what_the_coordinates_give():
    found = place(lat=45.439, lon=10.994, municipality="Roma", province="RM", region="lazio", island="ustica")
    assert contradicted(found) == set(FLAGS)
    assert (found.municipality, found.province, found.region, found.island) == (
        "Verona",
        "VR",
        "veneto",
        None,
    )
    assert contradicted(place(municipality="Verona", region="lazio")) == {"region"}
    assert contradicted(place(municipality="Verona (VI)")) == {"province"}


def test_near_a_border_the_stated_side_is_taken():
    # Going north from Ferrara, the Po at Pontelagoscuro divides Emilia-Romagna from Veneto.
    path = [44.87 + step / 10_000 for step in range(400)]
    border = next(lat for lat in path if place(lat=lat, lon=11.608).region == "veneto")
    assert border == pytest.approx(44.889, abs=0.003)
    near, far = {"lat": border - 0.002, "lon": 11.608}, {"lat": border - 0.01, "lon": 11.608}
    assert (place(**near).region, place(**near).near_region_border) == ("emilia-romagna", "veneto")
    assert place(**far).near_region_border is None
    for stated in ({"region": "veneto"}, {"municipality": "Occhiobello"}):
        found = place(**near, **stated)
        assert (found.municipality, found.region, found.near_region_border) == ("Occhiobello", "veneto", None)
        assert not contradicted(found)
        assert contradicted(place(**far, **stated)) == set(stated)


@pytest.mark.parametrize(
    ("name", "eve", "day", "before", "after"),
    [
        ("Novafeltria", "2009-08-14", "2009-08-15", ("marche", "PU"), ("emilia-romagna", "RN")),
        ("Sappada", "2017-12-15", "2017-12-16", ("veneto", "BL"), ("friuli-venezia-giulia", "UD")),
        ("Sassofeltrio", "2021-06-16", "2021-06-17", ("marche", "PU"), ("emilia-romagna", "RN")),
    ],
)
def test_region_and_province_follow_the_date(name, eve, day, before, after):
    town = place(municipality=name)
    for site in ({"municipality": name}, {"lat": town.lat, "lon": town.lon}):
        found = [place(date, **site) for date in (eve, day, None)]
        assert [(each.region, each.province) for each in found] == [before, after, after]
    assert contradicted(place(eve, municipality=name, region=after[0])) == {"region"}


def test_a_province_of_the_time_is_no_contradiction():
    assert not contradicted(place("2008-10-01", municipality="Monza", province="MI"))
    assert contradicted(place("2020-10-01", municipality="Monza", province="MI")) == {"province"}
    assert not contradicted(place(municipality="Olbia", province="OT"))


def test_without_a_town_only_what_is_fixed_is_known():
    assert place() == Place()
    assert place(region="veneto") == Place(region="veneto")
    assert place(region="sardegna") == Place(region="sardegna", island="sardegna")
    assert place(island="arcipelago-toscano") == Place(region="toscana", island="arcipelago-toscano")
    assert place(province="Verona") == Place(province="VR", province_name="Verona", region="veneto")
    stromboli = place(island="stromboli")
    assert (stromboli.lat, stromboli.municipality, stromboli.region) == (None, "Lipari", "sicilia")
    assert contradicted(place(island="salina", region="lazio", province="RM")) == {"region", "province"}


def test_a_stated_island_chooses_among_those_of_the_municipality():
    assert place(municipality="Lipari").island == "lipari"
    found = place(municipality="Lipari", island="filicudi")
    assert found.island == place(lat=found.lat, lon=found.lon).island == "filicudi"
    assert not contradicted(found)
    assert contradicted(place(municipality="Lipari", island="salina")) == {"island"}
    assert contradicted(place(municipality="Grosseto", island="arcipelago-toscano")) == {"island"}
