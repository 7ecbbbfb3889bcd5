"""Values, findings and spectra as an xlsx workbook."""

import io
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from checker.model.paths import value_at
from checker.outputs.exports.series import Series
from checker.outputs.undated import NO_DATE, undated
from checker.outputs.wording.glossary import (
    STATUSES,
    UNVERIFIED,
    UNVERIFIED_MARK,
    VERDICTS,
    Glossary,
    deciding_citations,
)
from checker.outputs.wording.runs import printable
from checker.support.json_types import Json, JsonMapping
from checker.support.text import Text

Row = Sequence[Json]

_VALUES, _STATES = Text("Values", "Valori"), Text("Limit states", "Stati limite")
_HAZARD, _FINDINGS = Text("Hazard", "Pericolosità"), Text("Findings", "Esiti")
_QUANTITY = (Text("Quantity", "Grandezza"), Text("Symbol", "Simbolo"), Text("Unit", "Unità"))
_VALUE, _CLAUSE, _VERDICT = Text("Value", "Valore"), Text("Clause", "Riferimento"), Text("Verdict", "Esito")
_FINDING = (Text("Outcome", "Esito"), Text("Check", "Verifica"), Text("Message", "Messaggio"), _CLAUSE)
_NEEDED = Text("Fact needed", "Da fornire")
_PROGRAM, _OWN_RULES = Text("Program", "Programma"), Text("User's rules", "Regole dell'utente")
_SHEETS = {
    "horizontal_elastic": Text("Horizontal elastic", "Elastico orizzontale"),
    "horizontal_design": Text("Horizontal design", "Progetto orizzontale"),
    "vertical_elastic": Text("Vertical elastic", "Elastico verticale"),
    "vertical_design": Text("Vertical design", "Progetto verticale"),
    "displacement": Text("Displacement", "Spostamento"),
}
# A zip file must carry dates; the earliest that it allows keeps two exports identical.


def workbook(
    result: JsonMapping, glossary: Glossary, spectra: Iterable[Series], notes: Iterable[str]
) -> bytes:
    """`notes` say why a spectrum is absent."""
    lang, book = glossary.lang, Workbook()
    book.remove(book.worksheets[0])
    quantity = [text(lang) for text in _QUANTITY]
    values = [
        *_values(result, glossary),
        [],
        *([note] for note in notes),
        [f"{UNVERIFIED_MARK} {UNVERIFIED(lang)}"],
    ]
    _sheet(book, _VALUES(lang), [*quantity, _VALUE(lang), _CLAUSE(lang)], values, (54, 9, 7, 34, 56))
    states = result["limit_states"]
    scalars = [name for name in next(iter(states.values())) if name != "spectra"]
    rows: list[Row] = [
        [*_named(name, glossary), *(members[name] for members in states.values())] for name in scalars
    ]
    _sheet(book, _STATES(lang), [*quantity, *states], rows, (46, 9, 7))
    if table := result["hazard"]["table"]:
        terms = [glossary.term(name) for name in table[0]]
        header = [term.plain_symbol + (f" ({term.unit})" if term.unit else "") for term in terms]
        _sheet(book, _HAZARD(lang), header, [list(row.values()) for row in table])
    _sheet(
        book,
        _FINDINGS(lang),
        [text(lang) for text in _FINDING],
        _findings(result, glossary),
        (15, 40, 90, 44),
        True,
    )
    for series in spectra:
        _sheet(book, _SHEETS[series.component](lang), series.header(glossary), series.rows())
    return _saved(book)


def _named(path: str, glossary: Glossary) -> list[str]:
    term = glossary.term(path)
    return [term.title, term.plain_symbol, term.unit]


def _values(result: JsonMapping, glossary: Glossary) -> Iterator[Row]:
    lang, provenance = glossary.lang, result["provenance"]
    steps = {step["value"]: step for step in result["trace"]}
    yield [*_named("project.name", glossary), result["project"].get("name")]
    yield [_VERDICT(lang), "", "", VERDICTS[result["verdict"]](lang)]
    yield [_PROGRAM(lang), "", "", f"ntc-checker {provenance['version']}"]
    if "user_rules" in provenance:
        yield [_OWN_RULES(lang), "", "", ", ".join(provenance["user_rules"])]
    paths = [f"{part}.{name}" for part in ("values", "hazard") for name in result[part]]
    for path in paths + [path for path in steps if path.startswith("topics.")]:
        value = value_at(result, path)
        if value is None or (isinstance(value, list) and any(isinstance(v, list | dict) for v in value)):
            continue
        title, symbol, unit = _named(path, glossary)
        which = [
            str(int(p) + 1) if p.isdecimal() else p
            for p in path.split(".")[2:-1]
            if p.isdecimal() or p in result["limit_states"]
        ]
        clauses = glossary.citations(deciding_citations(steps[path], steps)) if path in steps else ""
        shown = value if type(value) in (int, float) else glossary.figure(path, value)
        yield [f"{title} ({', '.join(which)})" if which else title, symbol, unit, shown, clauses]


def _findings(result: JsonMapping, glossary: Glossary) -> Iterator[Row]:
    lang = glossary.lang
    for finding in sorted(result["findings"], key=lambda finding: list(STATUSES).index(finding["status"])):
        message = f"{finding['message']} {finding.get('likely_cause', '')}".strip()
        yield [
            STATUSES[finding["status"]](lang),
            finding["title"],
            message,
            glossary.citations(finding["citations"]),
        ]
    for question in result["missing"]:
        yield [_NEEDED(lang), glossary.fact(question["fact"]).title, question["question"]]


def _sheet(
    book: Workbook,
    title: str,
    header: Row,
    rows: Iterable[Row],
    widths: Sequence[int] = (),
    wrap: bool = False,
) -> None:
    sheet = book.create_sheet(title)
    for number, row in enumerate([header, *rows], 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, printable(value) or None if isinstance(value, str) else value)
            if isinstance(value, str) and value:
                # Otherwise a text that begins with = is stored as a formula, or becomes one when edited.
                cell.data_type = "s"
                cell.quotePrefix = value[0] in "=+-@"
                cell.alignment = Alignment(wrap_text=wrap, vertical="top")
            elif isinstance(value, float):
                cell.number_format = "0.0000"
    for column, heading in enumerate(sheet[1], 1):
        heading.font, heading.fill = Font(bold=True), PatternFill("solid", fgColor="EDF1F6")
        width = widths[column - 1] if column <= len(widths) else 15
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "A2"


def _saved(book: Workbook) -> bytes:
    book.properties.creator = "ntc-checker"
    book.properties.created = book.properties.modified = datetime(*NO_DATE)
    archive = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(archive, "w")).save()
    return undated(archive)
