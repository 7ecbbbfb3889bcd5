"""Clean tables dressed as offices dress them: titles, notes, totals, merges, units and spellings.

Each function takes a source of randomness, and gives a file and what the clean table holds.
"""

import csv
import datetime
import io
import math
from dataclasses import dataclass, field
from itertools import accumulate

import openpyxl

from checker.assessment.rules import rulebook_with
from checker.inputs.profiles.layers import read_profile
from checker.inputs.records.formats import parse_record
from checker.inputs.registers.columns import Headings
from checker.inputs.registers.register import Register
from checker.inputs.spectra.ordinates import read_spectrum
from checker.inputs.tables.decoding import Content, decode
from checker.model.conforming.conform import conform
from checker.support.errors import InputError

VOCABULARY = rulebook_with().vocabulary
HEADINGS = Headings(VOCABULARY)
TITLES = ["Comune di Forlì", "Allegato 3", "Relazione geologica, rev. 2 del 12/03/2021", "Tabella 4", "2024"]
NOTES = ["Aggiornato al 31/12/2024", "Nota: valori arrotondati", "Fonte: archivio", "* da confermare",
         "Elaborazione a cura dello studio incaricato", "Pagina 1 di 1", "Il tecnico"]  # fmt: skip
TOTAL_LABELS = ["Totale", "Media", "Vs equivalente", "Vs,30", "Risultato", "Valore di calcolo", "Σ", None]


@dataclass
class Sheet:
    rng: object
    rows: list = field(default_factory=list)
    merges: list = field(default_factory=list)  # top, left, bottom, right, from 0

    def __post_init__(self):
        self.is_workbook = self.maybe(0.3)
        self.comma = self.maybe()

    def maybe(self, chance=0.5):
        return self.rng.random() < chance

    def figure(self, number):
        return f"{number:g}".replace(".", "," if self.comma else ".")

    def remarks(self, texts, width, chance=0.5):
        while self.maybe(chance):
            self.rows += [[]] * self.maybe()
            if width > 1 and self.maybe(0.3):
                self.merges.append((len(self.rows), 0, len(self.rows), width - 1))
            self.rows.append([self.rng.choice(texts)])
            self.rows += [[]] * self.maybe(0.3)
            chance /= 2

    def header(self, columns):
        """Each column is its group, name and unit."""
        style = self.rng.choice(["(", "[", "bare", "row", "tiers"])
        if style == "bare" and any("/s" in (unit or "") and unit != "m/s" for _, _, unit in columns):
            style = "("  # a unit of acceleration cannot go unsaid
        top = len(self.rows)
        shown = {"(": "{} ({})", "[": "{} [{}]", "tiers": "{} ({})"}.get(style, "{}")
        names = [shown.format(name, unit) if unit else name for _, name, unit in columns]
        groups = [group for group, _, _ in columns]
        if style == "tiers" and any(groups):
            starts = [n for n, group in enumerate(groups) if not group or group != [None, *groups][n]]
            self.rows.append([(groups[n] or names[n]) if n in starts else None for n in range(len(names))])
            self.rows.append([name if group else None for group, name in zip(groups, names, strict=True)])
            for start, end in zip(starts, [*starts[1:], len(names)], strict=True):
                self.merges.append((top, start, top + (not groups[start]), end - 1))
        else:
            self.rows.append([name.upper() for name in names] if self.maybe(0.1) else names)
        if style == "row":
            self.rows.append([unit and f"({unit})" for _, _, unit in columns])

    def merge_equal(self, start, column):
        """A CSV file cannot say that a cell is merged."""
        top = start
        for index in range(start + 1, len(self.rows) + 1 if self.is_workbook else 0):
            if index == len(self.rows) or self.rows[index][column] != self.rows[top][column]:
                if index - top > 1:
                    self.merges.append((top, column, index - 1, column))
                top = index

    def saved(self):
        margin = self.maybe(0.15)
        rows = [[None] * margin + row for row in self.rows]
        if self.is_workbook:
            book, file = openpyxl.Workbook(), io.BytesIO()
            for row in rows:
                book.active.append(row)
            for top, left, bottom, right in self.merges:
                book.active.merge_cells(None, top + 1, left + margin + 1, bottom + 1, right + margin + 1)
            book.save(file)
            return Content("t.xlsx", file.getvalue())
        text, width = io.StringIO(), max(map(len, rows)) * self.maybe()
        writer = csv.writer(text, delimiter=self.rng.choice(";;\t,"))
        for row in rows:
            writer.writerow([self._shown(cell) for cell in row] + [""] * (width - len(row)))
        encoding = self.rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
        return Content("t.csv", text.getvalue().encode(encoding, "replace"))

    def _shown(self, cell):
        if isinstance(cell, datetime.date):
            return f"{cell:%d/%m/%Y}"
        return self.figure(cell) if isinstance(cell, int | float) else cell


def _layers(rng):
    velocities = sorted(rng.randrange(120, 790, 10) for _ in range(rng.randint(2, 6)))
    if rng.random() < 0.2:
        velocities[-2:] = velocities[:-3:-1]
    layers = [{"thickness_m": rng.randint(2, 24) / 2, "vs_m_s": vs} for vs in velocities]
    return layers + rng.choice(
        [[], [], [{"vs_m_s": max(velocities) + 10 * rng.randint(1, 30)}], [{"vs_m_s": 801}]]
    )


def _lengths(sheet, style, layer, top, bottom):
    pick, figure = sheet.rng.choice, sheet.figure
    if "thickness_m" not in layer:
        mark = pick([None, "semispazio", "inf", "-", ">30", "oltre 30 m"])
        mark = None if top >= 30 and mark and "30" in mark and style != "thickness" else mark
        return {"from-to": [top, mark], "range": [pick(["> ", "oltre "]) + figure(top)], "level": [None]}.get(
            style, [mark]
        )
    span = figure(top) + pick([" - ", "-", " ÷ "]) + figure(bottom)
    thickness = pick([layer["thickness_m"]] * 4 + [f"{figure(layer['thickness_m'])} m"])
    return {"thickness": [thickness], "from-to": [top, bottom], "range": [span], "level": [-bottom]}.get(
        style, [bottom]
    )


def profile(rng):
    sheet, pick = Sheet(rng), rng.choice
    surveys = [_layers(rng) for _ in range(pick([1, 1, 1, 2, 3]))]
    style = pick(["thickness", "thickness", "thickness", "from-to", "range", "bottom", "level"])
    label = pick([None, "Strato", "N.", "Litologia"])
    parted_by = pick(["column", "title", "header"]) if len(surveys) > 1 else None
    with_vp = sheet.maybe(0.3)
    columns = [(None, name, None) for name in ("Prova" if parted_by == "column" else None, label) if name]
    lead = len(columns)
    columns += {
        "thickness": [(None, pick(["Spessore", "Spessore medio", "h", "Thickness"]), "m")],
        "from-to": [("Profondità", "da", "m"), ("Profondità", "a", "m")],
    }.get(style, [(None, "Profondità", "m")])
    columns += [("Velocità", "Vp", "m/s")] * with_vp + [("Velocità", "Vs", "m/s")]
    sheet.remarks(TITLES, len(columns))
    for number, layers in enumerate(surveys, 1):
        sheet.rows += [[]] * (number > 1 and sheet.maybe()) + [[f"MASW {number}"]] * (parted_by == "title")
        if number == 1 or parted_by == "header":
            sheet.header(columns)
        start = len(sheet.rows)
        depths = [0, *accumulate(layer.get("thickness_m", 0) for layer in layers)]
        for index, layer in enumerate(layers):
            name = pick(["Limo", "Sabbia media", "Ghiaia", "Unità B"]) if label == "Litologia" else index + 1
            name = name if "thickness_m" in layer or sheet.maybe() else pick(["Semispazio", "Substrato"])
            vs = pick([">800", "> 800 m/s", "oltre 800"]) if layer["vs_m_s"] == 801 else layer["vs_m_s"]
            row = [f"MASW {number}"] * (parted_by == "column") + [name] * bool(label)
            row += _lengths(sheet, style, layer, depths[index], depths[index + 1])
            sheet.rows.append(row + [pick([900, 1500, "n.d."])] * with_vp + [vs])
        for column in [len(columns) - 1] + [0] * (parted_by == "column"):
            sheet.merge_equal(start, column)
        if sheet.maybe():
            _summary(sheet, layers, len(columns), lead, style)
    sheet.remarks([*NOTES, "Falda a 3 m dal p.c.", "Categoria di sottosuolo: C"], len(columns))
    return sheet.saved(), surveys


def _summary(sheet, layers, width, lead, style):
    finite = [(layer["thickness_m"], layer["vs_m_s"]) for layer in layers if "thickness_m" in layer]
    total = sum(thickness for thickness, _ in finite)
    means = [total / sum(h / vs for h, vs in finite), sum(layer["vs_m_s"] for layer in layers) / len(layers)]
    row = [None] * width
    row[0] = sheet.rng.choice(TOTAL_LABELS)
    parts = sheet.rng.choice(["mean", "both", "total"]) if style == "thickness" and lead else "mean"
    if parts != "mean":
        row[lead] = total
    if parts != "total":
        row[-1] = round(sheet.rng.choice(means), sheet.rng.choice([0, 1]))
    if len({layer["vs_m_s"] for layer in layers}) > 1:  # or else an unlabelled mean is one more layer
        sheet.rows += [[]] * sheet.maybe() + [row]


def spectrum(rng):
    sheet, pick = Sheet(rng), rng.choice
    peak = rng.randint(20, 120) / 100
    periods = [0, 0.15, 0.45, *sorted(rng.sample([0.6, 0.8, 1, 1.5, 2, 3], rng.randint(1, 6))), 4]
    points = [[t, round(peak * (min(1, 0.45 / t) if t else 0.4), 2) or 0.01] for t in periods]
    unit, one_g = pick([("g", 1), ("g", 1), ("m/s²", 9.81), ("m/s2", 9.81), ("cm/s^2", 981)])
    stated_in = pick(["heading", "heading", "title", "note"] + ["nowhere"] * (one_g == 1))
    beside = sheet.maybe(0.3)
    ordinate = unit if stated_in == "heading" else None
    columns = [(None, pick(["T", "Periodo"]), "s")]
    columns += [("Se", state, ordinate) for state in ("SLD", "SLV")] if beside else [(None, "Se", ordinate)]
    sheet.remarks([*TITLES[:-1], "Spettro elastico SLV", "Componente orizzontale"], len(columns))
    sentence = pick(["Accelerazioni in {}", "Nota: valori espressi in {}", "Ordinate [{}]"]).format(unit)
    sheet.rows += [[sentence]] * (stated_in == "title")
    sheet.header(columns)
    rows = [[t, *[round(value * one_g / 2, 4)] * beside, round(value * one_g, 4)] for t, value in points]
    sheet.rows += rows
    if sheet.maybe(0.3):
        share = pick([1, len(rows)])
        totals = [round(sum(column) / share, 3) for column in zip(*rows, strict=True)]
        sheet.rows.append([pick([totals[0], "Totale", "Max", "Picco"]), *totals[1:]])
    sheet.rows += [[], [sentence]] * (stated_in == "note")
    sheet.remarks(NOTES, len(columns))
    return sheet.saved(), [[t, round(value, 6)] for t, value in points]


def record(rng):
    sheet, pick = Sheet(rng), rng.choice
    dt_s, count, frequency = pick([0.005, 0.01, 0.02]), rng.randint(60, 120), rng.randint(10, 30) / 10
    samples = [round(0.2 * math.sin(2 * math.pi * frequency * dt_s * n), 3) for n in range(count)]
    unit, one_g = pick([("g", 1), ("m/s2", 9.80665), ("cm/s2", 980.665)])
    width = pick([0, 0, 1, 1, 1, 5, 8])
    lines = [pick(TITLES[:-1])] * sheet.maybe()
    lines.append(pick(["Accelerazioni in {}", "Unità: {}", "# acc [{}]", "UNITS = {}"]).format(unit))
    step = sheet.figure(dt_s)
    lines += pick([[f"dt = {step} s"], [f"Passo temporale: {step}"], [f"dt = {dt_s * 1000:g} ms"], [str(count), step],
                   [f"{count} {step}"], [f"Frequenza di campionamento {1 / dt_s:g} Hz"]])  # fmt: skip
    values = [f"{sample * one_g:.7f}".replace(".", "," if sheet.comma else ".") for sample in samples]
    if width:
        lines += [" ".join(values[start : start + width]) for start in range(0, count, width)]
    else:
        lines += [f"{sheet.figure(n * dt_s)}\t{value}" for n, value in enumerate(values)]
    return Content("r.txt", pick(["\n", "\r\n"]).join([*lines, ""]).encode()), (dt_s, samples)


def _project(rng):
    pick = rng.choice
    return {
        "name": pick(["Palazzina", "Scuola 2020", "Nota bene", "Lotto 3: ampliamento"]),
        "date": pick(["2018-04-04", "2024-06-03", "2012-07-01"]),
        "site": {"municipality": pick(["Verona", "Fonte", "Somma Lombardo", "Forlì"]), "zone": pick("23")},
        "work": {"floor_area_m2": pick([240.5, 1250])},
        "ground": {"surveys": [{"bedrock_depth_m": pick(["not_reached", 12.5])}]},
        "declared": {"VN": 50, "use_class": pick(["II", "III"]), "subsoil": pick("BC"), "topography": "T1"},
    }


def _spelt(sheet, project):
    pick, declared = sheet.rng.choice, project["declared"]
    day = datetime.date.fromisoformat(project["date"])
    month = "gen feb mar apr mag giu lug ago set ott nov dic"[4 * day.month - 4 :][:3]
    dates = [day, f"{day.day}/{day.month}/{day:%y}", f"{day:%d}-{month}-{day:%y}"] + [f"{day:%m/%Y}"] * (
        day.day == 1
    )
    area, depth = project["work"]["floor_area_m2"], project["ground"]["surveys"][0]["bedrock_depth_m"]
    return {
        "Nome": project["name"],
        "Data": pick(dates),
        "Comune": project["site"]["municipality"],
        "Zona": pick(["{}", "Zona {}"]).format(project["site"]["zone"]),
        "Superficie utile": pick([area, "1.250 mq" if area == 1250 else area]),
        "Profondità del substrato": pick([">30", "oltre 30 m", "non raggiunto"])
        if depth == "not_reached"
        else depth,
        "Capienza": pick([None, "n.d.", "/", "-"]),
        "Vita nominale": pick([50, "50 anni"]),
        "Classe d'uso": pick(["{}", "Cl. {}", "Classe {}"]).format(declared["use_class"]),
        "Categoria": pick(["{}", "Tipo {}", "Cat. {}"]).format(declared["subsoil"]),
        "Topografia": "T1",
        "Prot.": f"{sheet.rng.randint(1, 999)}/2024",
        "Note": pick([None, "da integrare", "Totale a saldo"]),
    }


def register(rng):
    sheet, pick = Sheet(rng), rng.choice
    projects = [_project(rng) for _ in range(rng.randint(1, 4))]
    rows = [_spelt(sheet, project) for project in projects]
    names = list(rows[0])
    names.insert(0, names.pop(names.index(pick(["Nome", "Comune", "Prot.", "Data"]))))
    declared = ("Vita nominale", "Classe d'uso", "Categoria", "Topografia")
    units = {"Superficie utile": "mq", "Vita nominale": "anni"}
    columns = [("Valori dichiarati" if name in declared else None, name, units.get(name)) for name in names]
    sheet.remarks(TITLES, len(names))
    sheet.rows += [["Comune", "Verona", "Provincia", "VR"], []] * sheet.maybe(0.2)
    sheet.header(columns)
    start = len(sheet.rows)
    sheet.rows += [[row[name] for name in names] for row in rows]
    sheet.merge_equal(start, names.index(pick(["Comune", "Categoria", "Classe d'uso"])))
    if sheet.maybe(0.3):
        total = [None] * len(names)
        total[0] = pick(["Totale", "Complessivo", None])
        total[names.index("Superficie utile")] = sum(project["work"]["floor_area_m2"] for project in projects)
        sheet.rows.append(total)
    sheet.remarks(NOTES, len(names), 0.7)
    return sheet.saved(), projects


def _projects(file):
    projects = []
    for row in Register(file, None, HEADINGS, ()):
        try:
            if row.problems:
                raise InputError(*row.problems)
            projects.append(conform(row.data, VOCABULARY))
        except InputError as error:
            raise row.place(error) from None
    return [{key: value for key, value in project.items() if key != "printed"} for project in projects]


def _record(file):
    read = parse_record(decode(file.data, file.name), file.name)
    return read.dt_s, read.acceleration_g.round(6).tolist()


KINDS = {
    "profile": (profile, lambda file: [survey.layers for survey in read_profile(file).surveys]),
    "spectrum": (
        spectrum,
        lambda file: [[t, round(value, 6)] for t, value in read_spectrum(file, "SLV").points],
    ),
    "record": (record, _record),
    "register": (register, _projects),
}
"""How to dress each kind of table, and how to read it back."""
