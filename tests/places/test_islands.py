import numpy as np
import pytest

from checker.places.islands import ISLANDS, area_at, islands_at
from checker.places.site import resolve_site
from checker.support.errors import InputError

KNOWN = {
    "Cagliari": (39.2238, 9.1217, "sardegna"),
    "La Maddalena": (41.2140, 9.4080, "sardegna"),
    "Carloforte": (39.1450, 8.3050, "sardegna"),
    "Cavo": (42.8600, 10.4200, "arcipelago-toscano"),
    "Gorgona": (43.4290, 9.9000, "arcipelago-toscano"),
    "Giannutri": (42.2550, 11.1000, "arcipelago-toscano"),
    "Montecristo": (42.3330, 10.3100, "arcipelago-toscano"),
    "Favignana": (37.9310, 12.3280, "egadi"),
    "Marettimo": (37.9670, 12.0720, "egadi"),
    "Levanzo": (37.9880, 12.3400, "egadi"),
    "Pantelleria": (36.8280, 11.9460, "pantelleria"),
    "Lampedusa": (35.5030, 12.6100, "lampedusa"),
    "Linosa": (35.8590, 12.8630, "linosa"),
    "Ponza": (40.8950, 12.9620, "ponza"),
    "La Botte": (40.8390, 13.1040, "ponza"),
    "Palmarola": (40.9370, 12.8570, "palmarola"),
    "Zannone": (40.9690, 13.0540, "zannone"),
    "Ventotene": (40.7970, 13.4320, "ventotene"),
    "Santo Stefano": (40.7900, 13.4540, "santo-stefano"),
    "Ustica": (38.7090, 13.1930, "ustica"),
    "San Domino": (42.1150, 15.4900, "tremiti"),
    "Alicudi": (38.5370, 14.3600, "alicudi"),
    "Filicudi": (38.5630, 14.5780, "filicudi"),
    "Panarea": (38.6370, 15.0740, "panarea"),
    "Stromboli": (38.8020, 15.2370, "stromboli"),
    "Lipari": (38.4670, 14.9540, "lipari"),
    "Vulcanello": (38.4280, 14.9600, "vulcano"),
    "Malfa": (38.5780, 14.8350, "salina"),
    "Piombino": (42.9250, 10.5280, None),
    "Porto Santo Stefano": (42.4350, 11.1170, None),
    "Trapani": (38.0170, 12.5140, None),
    "Mozia": (37.8680, 12.4680, None),
    "Ischia": (40.7390, 13.9480, None),
    "Procida": (40.7600, 14.0200, None),
    "Capri": (40.5510, 14.2430, None),
}


@pytest.mark.parametrize("name", KNOWN)
def test_known_places(name):
    lat, lon, slug = KNOWN[name]
    found = resolve_site({"lat": lat, "lon": lon}, None)
    assert (found.island, found.offshore) == (slug, False)
    assert islands_at([lat], [lon]).tolist() == [ISLANDS.index(slug) if slug else -1]


def test_every_island_is_among_the_known_places():
    assert set(ISLANDS) == {slug for *_, slug in KNOWN.values()} - {None}


@pytest.mark.parametrize(
    "box",
    [(35, 6, 47.5, 19), (42.6, 10.2, 43.1, 10.7), (45.5, 13.5, 46, 13.9), (41.895, 12.44, 41.91, 12.465)],
    ids=["Italy", "Elba", "Trieste", "Vatican"],
)
def test_arrays_agree_with_single_sites(box):
    lat, lon = np.random.default_rng(1).uniform(box[:2], box[2:], (1000, 2)).T
    outside = np.array([not area_at(y, x)[0] for y, x in zip(lat, lon, strict=True)])
    assert 0 < outside.sum() < outside.size
    for y, x, out, index in zip(lat, lon, outside, islands_at(lat, lon), strict=True):
        if out:
            assert index == -1
            with pytest.raises(InputError):
                resolve_site({"lat": y, "lon": x}, None)
        else:
            assert resolve_site({"lat": y, "lon": x}, None).island == (ISLANDS[index] if index >= 0 else None)


def test_shapes_and_values_that_are_no_place():
    assert (islands_at([np.nan, np.inf, -90, 42, 42], [12, 12, 12, np.nan, 1e300]) == -1).all()
    assert islands_at([], []).shape == (0,)
    assert islands_at(39.22, 9.12) == ISLANDS.index("sardegna")
    assert (islands_at([[42.5], [40.0]], [9.1, 9.2]) >= 0).tolist() == [[False, False], [True, True]]
