"""Accelerograms from ESM/ITACA ASCII, PEER AT2 and plain text."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from checker.inputs.records.header import agreed_step, statements
from checker.inputs.records.layout import samples_of, without_integrals
from checker.inputs.records.samples import Array, Columns, read_columns, read_run, to_number
from checker.inputs.tables.decoding import MEGABYTE, read_text, too_big
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonObject
from checker.support.text import fold

LIMIT_BYTES = 20 * MEGABYTE
UNITS_PER_G = {"g": 1.0, "m/s2": 9.80665, "cm/s2": 980.665}

# Beyond these a file is not an earthquake record, or its unit is wrong.
_LARGEST_PEAK_G = 10
_SHORTEST_STEP_S, _LONGEST_STEP_S = 1e-5, 0.1

_HEADER_LINES = 200
_ESM_FIELD = re.compile(r"\s*([A-Z][A-Z0-9_/^ ]{0,60}):(.*)")
_PEER_COUNTS = (
    re.compile(r"\s*NPTS\s*=\s*(?P<count>\d+)[\s,]*DT\s*=\s*(?P<dt>[\d.,]*\d(?:E[-+]?\d+)?)", re.IGNORECASE),
    re.compile(r"\s*(?P<count>\d+)\s+(?P<dt>\S+)\s+NPTS\s*,\s*DT", re.IGNORECASE),
)
_PEER_QUANTITY = re.compile(r"(\w+) TIME (?:HISTORY|SERIES) IN UNITS OF ([^\s.,]+)", re.IGNORECASE)
_PEER_EVENT = re.compile(r".*?\d+/\d+/\d+|[^,]*")
_VERTICAL = re.compile(r"UP|DO?WN|UD|V|VER\w*|VRT|Z|[A-Z]{2}Z")
_HORIZONTAL = re.compile(r"\d{2,3}|[NSEWLT]|NS|SN|EW|WE|[NS]\d\d[EW]|[A-Z]{2}[NE]|NORTH|SOUTH|EAST|WEST")
_OTHER_QUANTITY = re.compile(r"\b(?:period[oi]?|vel|veloc\w+|disp|displ\w+|spost\w*|p?sa)\b", re.IGNORECASE)


class NotAcceleration(InputError):
    """A spectrum, a velocity or a displacement, such as archives ship beside each accelerogram."""


@dataclass(frozen=True, eq=False)
class Record:
    name: str
    dt_s: float
    acceleration_g: Array
    magnitude: float | None = None
    """The moment magnitude, or failing that the local one."""
    distance_km: float | None = None
    """From the epicentre."""
    event: str | None = None
    vertical: bool | None = None

    def as_fact(self, scale: object = None) -> JsonObject:
        """The record as an item of a project's `records.set`."""
        members = {
            "name": self.name,
            "dt_s": self.dt_s,
            "acceleration_g": self.acceleration_g.tolist(),
            "scale": scale,
            "magnitude": self.magnitude,
            "distance_km": self.distance_km,
            "vertical": self.vertical or None,
        }
        return {key: value for key, value in members.items() if value is not None}


def read_record(path: Path, units: str | None = None, dt_s: float | None = None) -> Record:
    return replace(parse_record(read_text(path, LIMIT_BYTES), str(path), units, dt_s), name=path.name)


def parse_record(text: str, name: str, units: str | None = None, dt_s: float | None = None) -> Record:
    """`units` and `dt_s` describe plain text, and must agree with its header. ESM and PEER files ignore them."""
    if len(text) > LIMIT_BYTES:
        raise too_big(name, LIMIT_BYTES)
    lines = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    head = [line[:500] for line in lines[:_HEADER_LINES]]
    try:
        return _esm(name, head, lines) or _peer(name, head, lines) or _plain(name, lines, units, dt_s)
    except InputError as error:
        raise type(error)(*error.in_file(name).problems) from None


def _esm(name: str, head: list[str], lines: list[str]) -> Record | None:
    matches = {number: match for number, line in enumerate(head, 1) if (match := _ESM_FIELD.match(line))}
    fields = {match[1].strip(): match[2].strip() for match in matches.values()}
    if not fields.keys() & {"EVENT_NAME", "SAMPLING_INTERVAL_S", "NDATA"}:
        return None
    quantity = fields.get("DATA_TYPE", "").upper()
    if quantity and ("SPECTR" in quantity or not re.search(r"\bACC", quantity)):
        raise _not_acceleration(quantity, "ACC")
    dt_s, count = (_required(fields, key) for key in ("SAMPLING_INTERVAL_S", "NDATA"))
    end = max(matches)
    values = _counted(read_run(lines[end:], end + 1), round(count))
    magnitudes = (to_number(fields.get(key, "")) for key in ("MAGNITUDE_W", "MAGNITUDE_L"))
    events = (fields.get(key) for key in ("EVENT_ID", "EVENT_NAME"))
    return Record(
        name,
        _plausible_step(dt_s),
        _in_g(values, _unit(fields.get("UNITS", ""), "UNITS")),
        magnitude=next(filter(None, magnitudes), None),
        distance_km=to_number(fields.get("EPICENTRAL_DISTANCE_KM", "")),
        event=next((event for event in events if event and event != "None"), None),
        vertical=_is_vertical(fields.get("STREAM") or fields.get("COMPONENT", "")),
    )


def _required(fields: dict[str, str], key: str) -> float:
    value = to_number(fields.get(key, ""))
    if value is None:
        raise refusal(
            "is missing from the header, or is not a number. Download the file again.",
            "manca nell'intestazione, oppure non è un numero. Scaricare di nuovo il file.",
            field=key,
        )
    return value


def _peer(name: str, head: list[str], lines: list[str]) -> Record | None:
    matches = ((end, form.match(line)) for end, line in enumerate(head, 1) for form in _PEER_COUNTS)
    end, counts = next(((end, match) for end, match in matches if match), (0, None))
    if counts is None:
        return None
    titles = [" ".join(line.split()) for line in head[: end - 1] if line.strip()]
    quantity = _PEER_QUANTITY.search(titles[-1]) if titles else None
    if quantity is None and not any("PEER" in title.upper() for title in titles):
        return None  # plain text may state its count and step in the same words
    dt_s = to_number(counts["dt"])
    if quantity is None or dt_s is None:
        raise refusal(
            "the PEER header does not state the quantity, its unit and the time step. Download the "
            "AT2 file again.",
            "l'intestazione PEER non indica la grandezza, l'unità di misura e il passo temporale. "
            "Scaricare di nuovo il file AT2.",
            line=end,
        )
    if quantity[1].upper() != "ACCELERATION":
        raise _not_acceleration(quantity[1], "AT2")
    values, count = read_run(lines[end:], end + 1), int(counts["count"])
    # Older files fill their last line with zeros.
    if len(values) < count + 8 and not values[count:].any():
        values = values[:count]
    title = titles[-2] if len(titles) > 1 else ""
    event = _PEER_EVENT.match(title)
    return Record(
        name,
        _plausible_step(dt_s),
        _in_g(_counted(values, count), _unit(quantity[2], "UNITS")),
        event=event[0] if event and event[0] else None,
        vertical=_is_vertical(re.sub(r"\(.*?\)", "", title).rpartition(",")[2]),
    )


def _plain(name: str, lines: list[str], units: str | None, dt_s: float | None) -> Record:
    columns = without_integrals(read_columns(lines))
    titles = columns.header[-1].text.strip()[:200].replace("_", " ") if columns.header else ""
    if _OTHER_QUANTITY.search(titles) and "acc" not in titles.lower():
        raise _not_acceleration(titles, "ACC, AT2")
    stated = statements(columns.header + columns.comments, columns.announced, columns.dt_s)
    if stated.other_quantity:
        raise _not_acceleration(stated.other_quantity, "ACC, AT2")
    unit = _agreed_unit(stated.units, units)
    dt_s = agreed_step(stated.steps, dt_s)
    values = samples_of(columns, stated.count)
    step = _step_of_times(columns, dt_s) if values.ndim == 2 else _stated_step(values, dt_s)
    samples = values[:, -1] if values.ndim == 2 else values
    if stated.count is not None:
        samples = _counted(samples, stated.count)
    return Record(name, _plausible_step(step), _in_g(samples, unit), vertical=stated.vertical)


def _agreed_unit(stated: dict[str, int | None], given: str | None) -> str:
    named = {_unit(text, "units"): line for text, line in stated.items()}
    if given is None and len(named) == 1:
        return min(named)
    if given is None:
        raise refusal(
            "a plain text record needs its unit of acceleration. State g, m/s2 or cm/s2.",
            "per un accelerogramma in testo semplice serve l'unità di misura. Indicare g, m/s2 o cm/s2.",
            field="units",
        )
    unit = _unit(given, "units")
    if named and unit not in named:
        raise refusal(
            f"{unit} was stated, but the file's header says {min(named)}. Correct one of the two.",
            f"è stato indicato {unit}, ma l'intestazione del file riporta {min(named)}. "
            "Correggere uno dei due.",
            field="units",
            line=named[min(named)],
        )
    return unit


def _stated_step(values: Array, dt_s: float | None) -> float:
    if len(values) > 10 and (np.diff(values) > 0).all():
        raise refusal(
            "its only column always increases, like time. Add the accelerations, after a space or a ;.",
            "l'unica colonna è sempre crescente, come un tempo. Aggiungere le accelerazioni, dopo uno "
            "spazio o un punto e virgola.",
        )
    if dt_s is None:
        raise refusal(
            "the file has no column of times, so it needs its time step. State it in seconds.",
            "il file non ha la colonna dei tempi, quindi serve il passo temporale. Indicarlo in secondi.",
            field="dt_s",
        )
    return dt_s


# Absurd times overflow, and are refused below or as an implausible step.
@np.errstate(over="ignore", invalid="ignore")
def _step_of_times(columns: Columns, stated: float | None) -> float:
    times = columns.values[::2]
    if len(times) < 2:
        raise _no_motion()
    step = float(f"{(times[-1] - times[0]) / (len(times) - 1):.9g}")
    # Times printed with few decimals are uneven by their last digit.
    last_digit = next((10.0**-n for n in range(7) if np.abs(times - times.round(n)).max() < 1e-9), 0.0)
    tolerance = min(last_digit, 0.3 * step) + 0.01 * step
    if step <= 0 or np.abs(times - times[0] - step * np.arange(len(times))).max() > tolerance:
        steps = np.diff(times)
        raise refusal(
            "the first column must be time, rising by a constant step. Restore any missing lines, "
            "or resample the record.",
            "la prima colonna deve essere il tempo, crescente a passo costante. Ripristinare le righe "
            "mancanti, oppure ricampionare l'accelerogramma.",
            line=columns.lines[np.abs(steps - np.median(steps)).argmax() + 1],
        )
    if stated is not None and not abs(stated - step) <= 0.01 * step:
        shown = f"{stated:g} s", f"{step:g} s"
        raise refusal(
            "{} was stated, but the time column advances by {}. Correct it or leave it out.".format(*shown),
            "è stato indicato {}, ma la colonna dei tempi avanza di {}. Correggerlo oppure ometterlo.".format(
                *(each.replace(".", ",") for each in shown)
            ),
            field="dt_s",
        )
    return step


def _unit(text: str, field: str) -> str:
    key = fold(text).replace("sec", "s").replace("ss", "s2")
    unit = {"g": "g", "ms2": "m/s2", "cms2": "cm/s2", "gal": "cm/s2"}.get(key)
    if unit is None or "%" in text:
        raise refusal(
            f'"{text[:40]}" is not a known unit of acceleration. Use g, m/s2 or cm/s2.',
            f'"{text[:40]}" non è un\'unità di accelerazione riconosciuta. Usare g, m/s2 o cm/s2.',
            field=field,
        )
    return unit


def _in_g(values: Array, unit: str) -> Array:
    if len(values) < 2 or values.min() == values.max():
        raise _no_motion()
    acceleration = values / UNITS_PER_G[unit]
    peak = np.abs(acceleration).max()
    if peak > _LARGEST_PEAK_G:
        raise refusal(
            f"read in {unit}, its peak is {peak:.0f} g, which no earthquake reaches. Check the unit.",
            f"letto in {unit}, ha un picco di {peak:.0f} g, che nessun sisma raggiunge. "
            "Controllare l'unità di misura.",
        )
    acceleration.flags.writeable = False
    return acceleration


def _plausible_step(dt_s: float) -> float:
    if not _SHORTEST_STEP_S <= dt_s <= _LONGEST_STEP_S:
        shown = f"{dt_s:g}"
        raise refusal(
            f"a time step of {shown} s is not that of an accelerogram. Give it in seconds, such as 0.005.",
            f"un passo temporale di {shown.replace('.', ',')} s non è quello di un accelerogramma. "
            "Esprimerlo in secondi, ad esempio 0,005.",
        )
    return float(dt_s)


def _counted(values: Array, count: int) -> Array:
    if len(values) != count:
        raise refusal(
            f"the header announces {count} samples and the file holds {len(values)}. It was cut short or "
            "edited: download it again.",
            f"l'intestazione dichiara {count} campioni e il file ne contiene {len(values)}. È stato "
            "troncato o modificato: scaricarlo di nuovo.",
        )
    return values


def _is_vertical(component: str) -> bool | None:
    code = component.strip(" -").upper()
    if _VERTICAL.fullmatch(code):
        return True
    return False if _HORIZONTAL.fullmatch(code) else None


def _not_acceleration(quantity: str, wanted: str) -> InputError:
    error = refusal(
        f'holds "{quantity[:60]}", not an accelerogram. Use the acceleration time history ({wanted}).',
        f'contiene "{quantity[:60]}", non un accelerogramma. Usare la storia temporale delle '
        f"accelerazioni ({wanted}).",
    )
    return NotAcceleration(*error.problems)


def _no_motion() -> InputError:
    return refusal(
        "holds no motion: its samples are too few or all equal. Check that it is the right file.",
        "non contiene alcun moto: i campioni sono troppo pochi o tutti uguali. Verificare che sia il "
        "file giusto.",
    )
