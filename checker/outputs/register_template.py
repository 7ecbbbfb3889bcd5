"""A register to start from: the usual columns and an example row."""

import io
from collections.abc import Mapping
from contextlib import closing

from checker.model.vocabulary import Fact
from checker.outputs.summary.rows import Column
from checker.outputs.summary.sheets import Sheet, write_csv
from checker.support.json_types import Json, JsonObject
from checker.support.text import Language, Text
from checker.support.units import unit_in

Catalogue = Mapping[str, tuple[str, Fact]]
"""Every column that a register may have: its heading and its fact, by dotted path."""

_FILE_NUMBER = Text("[File number]", "[Pratica]")
_EXAMPLE: JsonObject = {
    "name": Text("Example: replace this row", "Esempio: sostituire questa riga"),
    "date": Text("2024-05-20", "20/05/2024"),
    "site.municipality": "Verona",
    "site.province": "VR",
    "site.lat": 45.444,
    "site.lon": 10.991,
    "site.zone": None,
    "work.uses": ["dwelling"],
    "work.capacity": None,
    "work.floor_area_m2": None,
    "work.eaves_height_m": 9,
    "work.significant_crowding": Text("no", "no"),
    "work.emergency_plans": Text("none", "nessuno"),
    "ground.surveys.0.vs_eq_m_s": 280,
    "ground.surveys.0.bedrock_depth_m": "not_reached",
    "ground.surveys.0.layers": None,
    "topography.shape": "flat",
    "declared.VN": 50,
    "declared.use_class": "II",
    "declared.subsoil": "C",
    "declared.topography": "T1",
    "declared.limit_states.SLV.ag": None,
    "declared.limit_states.SLV.F0": None,
    "declared.limit_states.SLV.Tc_star": None,
}
_PROJECTS, _GUIDE = Text("Projects", "Progetti"), Text("Columns", "Colonne")
_GUIDE_COLUMNS = (
    (Text("Heading", "Intestazione"), 48),
    (Text("Or", "Oppure"), 42),
    (Text("Unit", "Unità"), 9),
    (Text("What to write", "Che cosa scrivere"), 150),
)
_WHAT = {
    "boolean": Text("yes; no", "sì; no"),
    "choices": Text("One or more, parted by commas:", "Uno o più, separati da virgole:"),
    "file": Text(
        "The name of a CSV or xlsx table beside the register.",
        "Il nome di una tabella CSV o xlsx accanto al registro.",
    ),
}

_ROWS_WITH_MENUS = 5000


def register_csv(catalogue: Catalogue, lang: Language) -> bytes:
    file = io.BytesIO()
    write_csv(file, _columns(catalogue, lang), [_example(catalogue, lang)])
    return file.getvalue()


def register_workbook(catalogue: Catalogue, lang: Language) -> bytes:
    """With menus for the short lists, and a second sheet that describes every column."""
    from openpyxl import Workbook
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook(write_only=True)
    with closing(Sheet(book, _PROJECTS(lang), _columns(catalogue, lang), 2)) as sheet:
        sheet.append(_example(catalogue, lang))
        for letter, path in zip(sheet.letters[1:], _EXAMPLE, strict=True):
            fact = catalogue[path][1]
            if fact.type == "choice":
                menu = ",".join(fact.label(choice)(lang) for choice in fact.choices)
                cells = f"{letter}2:{letter}{_ROWS_WITH_MENUS}"
                sheet.worksheet.data_validations.append(
                    DataValidation(type="list", formula1=f'"{menu}"', allow_blank=True, sqref=cells)
                )
    columns = [Column(title(lang), width) for title, width in _GUIDE_COLUMNS]
    with closing(Sheet(book, _GUIDE(lang), columns)) as guide:
        for path, (heading, fact) in catalogue.items():
            unit = unit_in(fact.spec.unit, lang) if fact.spec.unit and fact.spec.unit != "none" else ""
            guide.append([heading, path, unit, _guidance(fact, lang)])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _columns(catalogue: Catalogue, lang: Language) -> list[Column]:
    headings = (Column(catalogue[path][0], 30 if path == "name" else 16) for path in _EXAMPLE)
    return [Column(_FILE_NUMBER(lang)), *headings]


def _example(catalogue: Catalogue, lang: Language) -> list[object]:
    def cell(value: Json, fact: Fact) -> Json:
        if isinstance(value, list):
            return ", ".join(cell(item, fact) for item in value)
        value = fact.label(value) if isinstance(value, str) else value
        return value(lang) if isinstance(value, Text) else value

    return ["A-001", *(cell(value, catalogue[path][1]) for path, value in _EXAMPLE.items())]


def _guidance(fact: Fact, lang: Language) -> str:
    if fact.spec.from_file:
        return _WHAT["file"](lang)
    parts = (
        fact.question(lang) if fact.spec.question else "",
        _WHAT[fact.type](lang) if fact.type in _WHAT else "",
        "; ".join(fact.label(choice)(lang) for choice in fact.choices),
    )
    return " ".join(filter(None, parts))
