"""A position as people copy it: degrees, a map's link, UTM or Gauss-Boaga."""

import math
import re
from collections.abc import Callable
from typing import NamedTuple
from urllib.parse import unquote_plus

from checker.places.islands import area_at
from checker.places.projections import HAYFORD, WGS84, from_gauss_boaga, from_utm
from checker.support.errors import InputError, refusal

FIELD = "site.coordinates"

_ZONES = (32, 33, 34)
_METRES_PER_DEGREE = 111_200
_FIRST_ZONE_CODES = {32632: "WGS84", 25832: "WGS84", 6707: "WGS84", 7791: "WGS84", 23032: "ED50"}
_EPSG: dict[int, tuple[str, int | None]] = {
    **dict.fromkeys((4326, 4258, 6706), ("WGS84", None)),
    **dict.fromkeys((3003, 3004, 4265, 4806), ("Roma40", None)),
    4230: ("ED50", None),
    **{code + step: (datum, 32 + step) for code, datum in _FIRST_ZONE_CODES.items() for step in range(3)},
}
_EPSG_CODE = re.compile(r"epsg\W{0,3}(\d{4,6})")
_DATUMS = {
    "WGS84": re.compile(r"wgs\W?(?:19)?84|etr[sf]\W?(?:89|2000)|rdn\W?2008|\bgps\b|^geo:|;u=\d+"),
    "ED50": re.compile(r"(?<![a-z])ed\W?(?:19)?50|european datum(?: 1950)?"),
    "Roma40": re.compile(r"gauss\W{0,3}boaga|roma\W?(?:19)?40|monte mario|fuso (?:est|ovest)"),
}
_FILLER = re.compile(
    r"\b(?:coordinat[ea]s?|coord|geografiche|piane|datum|sistema|di|riferimento|point|gradi|decimali"
    r"|sessagesimali|sessadecimali|deg)\b"
)

_LINK = re.compile(r"https?://|www\.|\bgoogle\.[a-z]{2,3}\b|goo\.gl|openstreetmap\.")
_SHORT_LINK = re.compile(r"\b(?:goo\.gl|g\.co|g\.page|share\.google|osm\.org/go|bit\.ly|maps\.apple/p)/")
_DEGREES = r"-?\d{1,3}(?:\.\d+)?"
# From the surest to the least sure: the pin, what was searched for, the middle of the view.
_IN_LINK = tuple(
    re.compile(pattern.replace("LAT", f"(?P<lat>{_DEGREES})").replace("LON", f"(?P<lon>{_DEGREES})"))
    for pattern in (
        r".*!3dLAT!4dLON",
        r"[?&]mlat=LAT&mlon=LON",
        r"(?:[?&](?:q|query|destination|daddr|coordinate)=(?:loc:)?|/place/|/search/) ?LAT, ?LON(?![\d.])",
        r"(?:[?&](?:q|query)=|/place/|/search/)(?P<lat>\d\d°[^/&]*?[ns]),? ?(?P<lon>\d\d?°[^/&]*?[ewo])",
        r"!2dLON!3dLAT",
        r"(?:@|[?&](?:ll|center|viewpoint|cp)=|#map=\d+/)LAT[,~/]LON",
    )
)

_TOKEN = re.compile(
    r"""(?P<minus>(?<![\w°'"])-)?(?P<number>\d+(?:[.,]\d+)?)\s*(?P<mark>°|"|'|:(?=\d))?
        |(?P<lat>(?:lat(?:itud(?:in)?e)?|nord|north|n|y)(?![a-z])\.?|φ)
        |(?P<lon>(?:long?(?:itud(?:in)?e)?|lng|est|east|e|x)(?![a-z])\.?|λ)
        |(?P<abroad>(?:sud|south|s|ovest|west|w|o)(?![a-z]))
        |[\s,;:=/|()\[\]°-]|\.(?!\d)|(?P<other>.)""",
    re.VERBOSE,
)
_MARKS = str.maketrans("º˚’‘′´`”“″−–", "°°'''''\"\"\"--")
_MARK_PLACES = {"°": 0, "'": 1, '"': 2}

_METRES = re.compile(
    r"(?<!\d)(?:(?P<plain>\d{6,7})|(?P<grouped>(?:\d(?P<gap>[., ']))?\d{3}(?(gap)(?P=gap)|[., '])\d{3}))"
    r"(?:[.,](?P<decimals>\d+))?(?!\d)"
)
_COMMA_BETWEEN = re.compile(r"(?<![\d.,])(\d{6,7}),(\d{6,7})(?!\d)")
_GRID_WORDS = re.compile(r"(?:utm|fuso|zon[ae]|(?:east|north)(?:ing)?|est|nord|metri|[mnestxy]|[\W\d])*+")


class Coordinates(NamedTuple):
    lat: float
    lon: float
    rounding_deg: float
    """How far the point may be from these degrees: half a unit of the last digit written."""
    datum: str | None
    """`WGS84` or `ED50`, if the text itself settles it."""


def parse_coordinates(
    text: str, datum: str | None = None, fits: Callable[[float, float], bool] | None = None
) -> Coordinates:
    """The position that a text gives, or an `InputError` that says why it gives none.

    `datum` is the one stated apart from the text. `fits` chooses among the UTM zones if the text names none.
    """
    typed = " ".join(text.translate(_MARKS).replace("''", '"').lower().split())
    if _LINK.search(typed):
        found = _from_link(unquote_plus(typed).translate(_MARKS))
    else:
        typed, named, zone = _without_system(typed)
        if metres := _metric_pair(typed):
            if metres.easting > 1_300_000 and named in (None, "Roma40"):
                lat, lon = from_gauss_boaga(metres.easting, metres.northing)
                return Coordinates(round(lat, 7), round(lon, 7), metres.rounding_deg(lat), "WGS84")
            found = _from_utm(metres, zone, named, datum, fits)
        elif named == "Roma40":
            raise _refused(
                "degrees in the Roma 1940 datum (Monte Mario) are not converted. "
                "Give the Gauss-Boaga easting and northing in metres, or degrees in WGS84 or ED50.",
                "i gradi nel datum Roma 1940 (Monte Mario) non vengono convertiti. "
                "Indicare Est e Nord Gauss-Boaga in metri, oppure i gradi in WGS84 o ED50.",
            )
        else:
            found = _from_degrees(typed)._replace(datum=named)
    if datum and found.datum and datum != found.datum:
        raise _refused(
            f"these coordinates are in {found.datum}, but site.datum says {datum}. Correct it or leave it out.",
            f"queste coordinate sono in {found.datum}, ma site.datum indica {datum}. Correggerlo oppure ometterlo.",
        )
    return found


def require_same_point(found: Coordinates, lat: float, lon: float) -> None:
    for written, read in ((lat, found.lat), (lon, found.lon)):
        decimals = max(2, len(repr(written).partition(".")[2]))
        if abs(written - read) > 10**-decimals + found.rounding_deg:
            raise refusal(
                f"is at {found.lat:.5f}, {found.lon:.5f}, not where site.lat and site.lon are. Keep one position.",
                f"indica il punto {found.lat:.5f}, {found.lon:.5f}, diverso da site.lat e site.lon. Lasciare una sola posizione.",
                field=FIELD,
            )


def _without_system(typed: str) -> tuple[str, str | None, int | None]:
    """The text with no name of a reference system left, and the datum and UTM zone so named."""
    datums = {name for name, pattern in _DATUMS.items() if pattern.search(typed)}
    zone = None
    if code := _EPSG_CODE.search(typed):
        if int(code[1]) not in _EPSG:
            raise _refused(
                f"EPSG:{code[1]} is not converted. Give degrees, UTM or Gauss-Boaga coordinates.",
                f"il sistema EPSG:{code[1]} non viene convertito. Indicare gradi, coordinate UTM o Gauss-Boaga.",
            )
        datum, zone = _EPSG[int(code[1])]
        datums.add(datum)
    if len(datums) > 1:
        raise _refused(
            f"more than one datum is named ({', '.join(sorted(datums))}). Give one pair, with its own datum.",
            f"è indicato più di un datum ({', '.join(sorted(datums))}). Indicare una sola coppia, con il suo datum.",
        )
    for pattern in (_EPSG_CODE, *_DATUMS.values(), _FILLER):
        typed = pattern.sub(" ", typed)
    return typed, next(iter(datums), None), zone


def _from_link(link: str) -> Coordinates:
    if _SHORT_LINK.search(link):
        raise _refused(
            "a short link holds no coordinates, and the program does not use the network. "
            "Open it in a browser and copy the full address, or the coordinates.",
            "un link abbreviato non contiene le coordinate e il programma non usa la rete. "
            "Aprirlo nel browser e copiare l'indirizzo completo, oppure le coordinate.",
        )
    is_route = re.search(r"/dir/(?!\?)", link)
    for pattern in () if is_route else _IN_LINK:
        if match := pattern.search(link):
            return _from_degrees(f"lat {match['lat']} lon {match['lon']}")._replace(datum="WGS84")
    raise _refused(
        "this link does not give the coordinates of one point. Right-click the site on the map and copy them.",
        "questo link non dà le coordinate di un punto. Fare clic con il tasto destro sul sito nella mappa e copiarle.",
    )


def _from_degrees(typed: str) -> Coordinates:
    tokens = [token for token in _TOKEN.finditer(typed) if token.lastgroup]
    if any(token["other"] for token in tokens):
        raise _not_understood()
    if any(token["abroad"] or token["minus"] for token in tokens):
        raise _refused(
            "a point south of the equator or west of Greenwich is outside Italy. Check the signs and letters.",
            "un punto a sud dell'equatore o a ovest di Greenwich è fuori dall'Italia. Controllare segni e lettere.",
        )
    numbers = [token for token in tokens if token["number"]]
    marked = [index for index, token in enumerate(numbers) if token["mark"] == "°"]
    if len(marked) != 2 and len(numbers) % 2:
        raise _not_understood()
    second = marked[1] if len(marked) == 2 else len(numbers) // 2
    (lat, lat_step), (lon, lon_step) = _angle(numbers[:second]), _angle(numbers[second:])
    axes = [token.lastgroup for token in tokens if token["lat"] or token["lon"]]
    # Unlabelled, the larger is the latitude: in Italy it always is.
    if axes[0] == "lon" if len(set(axes)) == 2 else lon > lat:
        lat, lon = lon, lat
    return Coordinates(lat, lon, max(lat_step, lon_step) / 2, None)


def _angle(parts: list[re.Match[str]]) -> tuple[float, float]:
    """Degrees, and the unit of their last digit."""
    values = [float(part["number"].replace(",", ".")) for part in parts]
    if (
        not 1 <= len(parts) <= 3
        or any(_MARK_PLACES.get(part["mark"], place) != place for place, part in enumerate(parts))
        or any(value >= 60 for value in values[1:])
        or not all(part["number"].isdigit() for part in parts[:-1])
        or values[0] > 180
    ):
        raise _not_understood()
    decimals = len(parts[-1]["number"].replace(",", ".").partition(".")[2])
    degrees = sum(value / 60**place for place, value in enumerate(values))
    return round(degrees, 10), 10.0**-decimals / 60 ** (len(parts) - 1)


class _Metres(NamedTuple):
    easting: float
    northing: float
    step: float
    rest: str

    def rounding_deg(self, lat: float) -> float:
        return self.step / 2 / (_METRES_PER_DEGREE * math.cos(math.radians(lat)))


def _metric_pair(typed: str) -> _Metres | None:
    # Six decimals of a degree look like metres, but follow the degrees and their decimal mark.
    if re.search(r"(?<![\d.,])\d\d?[.,]\d{4}", typed):
        return None
    if len(_METRES.findall(typed)) == 1:
        typed = _COMMA_BETWEEN.sub(r"\1 \2", typed)
    found = list(_METRES.finditer(typed))
    if len(found) != 2:
        return None
    decimals = [match["decimals"] or "" for match in found]
    easting, northing = sorted(
        float(f"{re.sub(r'[^0-9]', '', match['plain'] or match['grouped'])}.{digits}0")
        for match, digits in zip(found, decimals, strict=True)
    )
    rest = _METRES.sub(" ", typed)
    if not (3_800_000 < northing < 5_300_000 and easting < 2_900_000 and _GRID_WORDS.fullmatch(rest)):
        raise _not_understood()
    return _Metres(easting, northing, 10.0 ** -min(map(len, decimals)), rest)


def _from_utm(
    metres: _Metres,
    zone: int | None,
    named: str | None,
    stated: str | None,
    fits: Callable[[float, float], bool] | None,
) -> Coordinates:
    if named == "Roma40" or metres.easting > 1_300_000:
        raise _refused(
            "the easting does not suit the system named. In Gauss-Boaga (Roma 1940) it has seven digits "
            "and starts with 1 or 2; in UTM it has six.",
            "la coordinata Est non è coerente con il sistema indicato. In Gauss-Boaga (Roma 1940) ha sette cifre "
            "e inizia con 1 o 2; in UTM ne ha sei.",
        )
    written = {int(number) for number in re.findall(r"\d+", metres.rest)} | ({zone} if zone else set())
    if len(written) > 1 or not written <= set(_ZONES):
        raise _refused(
            "the UTM zone must be one of 32, 33 and 34. Write, for example, UTM 33N 368177 4689856.",
            "il fuso UTM deve essere uno tra 32, 33 e 34. Scrivere, ad esempio, UTM 33N 368177 4689856.",
        )
    ellipsoid = HAYFORD if (named or stated) == "ED50" else WGS84
    points = {zone: from_utm(metres.easting, metres.northing, zone, ellipsoid) for zone in written or _ZONES}
    zones = list(written) or [zone for zone, point in points.items() if area_at(*point)[0]]
    if len(zones) > 1 and fits:
        zones = [zone for zone in zones if fits(*points[zone])]
    if len(zones) != 1:
        raise _refused(
            "these look like UTM coordinates, but their zone cannot be told. Add it: UTM 32N, 33N or 34N.",
            "sembrano coordinate UTM, ma non è possibile stabilirne il fuso. Aggiungerlo: UTM 32N, 33N o 34N.",
        )
    lat, lon = points[zones[0]]
    rounding = metres.rounding_deg(lat)
    if not (named or stated):
        # The same metres are other degrees on the ellipsoid of ED50.
        rounding += abs(from_utm(metres.easting, metres.northing, zones[0], HAYFORD)[0] - lat)
    return Coordinates(round(lat, 7), round(lon, 7), rounding, named)


def _not_understood() -> InputError:
    return _refused(
        "this is not a pair of coordinates. Write 44.8267, 11.4628 or 44°49'36\"N 11°27'46\"E "
        "or UTM 33N 368177 4689856, or paste a Google Maps link.",
        "non è una coppia di coordinate. Scrivere 44,8267; 11,4628 oppure 44°49'36\"N 11°27'46\"E "
        "oppure UTM 33N 368177 4689856, o incollare un link di Google Maps.",
    )


def _refused(en: str, it: str) -> InputError:
    return refusal(en, it, field=FIELD)
