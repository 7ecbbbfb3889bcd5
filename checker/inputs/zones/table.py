"""The Civil Protection Department's table of seismic zones, as published in CSV or a workbook."""

import hashlib
import re
from datetime import date
from functools import lru_cache
from pathlib import Path, PureWindowsPath

from checker.inputs.tables.cells import Cell, Row, Unreadable, as_text, is_wording
from checker.inputs.tables.decoding import read_bytes
from checker.inputs.tables.finding import MAX_TABLE_BYTES, Content, find_table
from checker.inputs.tables.headers import tiers
from checker.inputs.tables.remarks import begins_as_note, is_comment
from checker.inputs.tables.table import Table, refuse_all
from checker.model.zones import ZoneRow, ZoneTable
from checker.support.errors import InputError, Problem, refusal
from checker.support.text import Text, fold

MAX_ROWS = 50_000

_HEADINGS = (
    re.compile(r"(cod(ice)?)?istat(del)?(comune|code)?(\d{4})?|cod(ice)?comune|procomt?"),
    re.compile(r"(denominazione|nome)(del)?(comune)?|comune|municipality"),
    re.compile(r"(zona|classificazione)(sismica)?(al)?\d*|(seismic)?zone"),
)
_ZONE = re.compile(r"[1-4][A-DS]?")
_SEPARATORS = re.compile(r"[-–/,;+\s]")
_MONTHS = {"GEN": "1", "JAN": "1", "FEB": "2", "MAR": "3", "APR": "4"}
# Excel takes "3-4" for a date, and writes it back as 03-apr or 03/04/2023.
_AS_DATE = re.compile(rf"0?([1-4])[-/ ](?:({'|'.join(_MONTHS)})(?:[-/ ]\d\d)?|0?([1-4])[-/]\d{{4}})")
_NO_HEADER = Text(
    "is not the Civil Protection Department's table of seismic zones. It needs the columns "
    "COD_ISTAT_COMUNE, COMUNE and ZONA_SISMICA.",
    "non è la tabella delle zone sismiche del Dipartimento della Protezione Civile. Servono le colonne "
    "COD_ISTAT_COMUNE, COMUNE e ZONA_SISMICA.",
)


def read_zone_table(source: Path | Content) -> ZoneTable:
    if isinstance(source, Path):
        source = Content(str(source), read_bytes(source, MAX_TABLE_BYTES))
    rows: dict[str, ZoneRow] = {}
    problems: list[Problem] = []
    table = find_table(source, lambda row: all(_columns(row)), _NO_HEADER)
    code, name, zone = _single_columns(table)
    for row in table.body(MAX_ROWS):
        if table.repeats_header(row) or _is_remark(row, code, name, zone):
            continue
        column = code
        try:
            istat_code = _istat_code(row.at(code))
            column = zone
            entry = ZoneRow(istat_code, as_text(row.at(name)), _zones(row.at(zone)))
            if rows.setdefault(istat_code, entry).zones != entry.zones:
                raise refusal(
                    f"municipality {istat_code} is listed earlier with another zone. Keep one row.",
                    f"il comune {istat_code} compare già con un'altra zona. Lasciare una sola riga.",
                )
        except InputError as error:
            problems += table.problems(error, row, column)
    refuse_all(problems)
    if not rows:
        raise table.no_values()
    return ZoneTable(PureWindowsPath(source.name).name, hashlib.sha256(source.data).hexdigest(), rows)


def _is_remark(row: Row, code: int, name: int, zone: int) -> bool:
    # Not by its first word alone: "Fonte Nuova" and "Somma Lombardo" are towns.
    if is_comment(row) or row.is_total:
        return True
    return is_wording(row.at(code)) and (
        is_wording(row.at(zone)) or (row.at(name) is None and begins_as_note(row))
    )


def _columns(row: Row) -> list[list[int]]:
    names = [[fold(name) for name in tiers(cell)] for cell in row.cells]
    return [[n for n, each in enumerate(names) if any(map(pattern.fullmatch, each))] for pattern in _HEADINGS]


def _single_columns(table: Table) -> list[int]:
    found = _columns(table.header)
    for columns in found:
        if len(columns) > 1:
            names = ", ".join(as_text(table.header.cells[column]) for column in columns)
            raise table.refuse(
                f"several columns give the same thing ({names}). Keep one.",
                f"più colonne indicano lo stesso dato ({names}). Lasciarne una.",
                table.header.line,
            )
    return [columns[0] for columns in found]


def _text(cell: Cell) -> str:
    if isinstance(cell, Unreadable):
        raise InputError(Problem(cell.message))
    return "" if cell is None else re.sub(r"^'|[.,]0{1,2}$", "", str(cell)[:60])


def _istat_code(cell: Cell) -> str:
    text = _text(cell)
    if with_region := re.fullmatch(r"(?:0?[1-9]|1[0-9]|20)([0-9]{6})", text):
        return with_region[1]
    if not re.fullmatch(r"[0-9]{1,3}[.,\s]?[0-9]{3}", text):
        raise refusal(
            f'"{text}" is not a municipality\'s ISTAT code. Write its six digits, such as 037006.',
            f'"{text}" non è il codice ISTAT di un comune. Scrivere le sei cifre, ad esempio 037006.',
        )
    return re.sub(r"\D", "", text).zfill(6)


@lru_cache(maxsize=256, typed=True)
def _zones(cell: Cell) -> tuple[str, ...]:
    text = f"{cell.day}-{cell.month}" if isinstance(cell, date) else _text(cell).upper().removeprefix("ZONA")
    if as_date := _AS_DATE.fullmatch(text):
        text = f"{as_date[1]}-{as_date[3] or _MONTHS[as_date[2]]}"
    joined = _SEPARATORS.sub("", text)
    zones = _ZONE.findall(joined)
    if not zones or "".join(zones) != joined or len(set(zones)) < len(zones):
        shown = _text(cell)
        raise refusal(
            f'"{shown}" is not a seismic zone. Write 1 to 4, a subzone such as 2A, or several as 2A-2B.',
            f'"{shown}" non è una zona sismica. Scrivere da 1 a 4, una sottozona come 2A, oppure più zone '
            "come 2A-2B.",
        )
    return tuple(sorted(zones))
