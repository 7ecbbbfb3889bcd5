"""The marks of an OpenDocument spreadsheet, which saves each cell's text as it is shown."""

import re
from itertools import product
from xml.parsers import expat
from zipfile import ZipFile

from checker.inputs.tables.marks.sheet import NO_RESULT, Marks, NumberFormat

_CELLS = ("table:table-cell", "table:covered-table-cell")
_MOST_REPEATS = 100_000
_SHOWN_NUMBER = re.compile(r"[-−]?(\d+)(?:[.,](\d+))?\D*")
_MONTH_AND_YEAR = re.compile(r"(?:\d\d?|[^\W\d]+)\W+\d\d(?:\d\d)?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")


class OdsMarks:
    """All the sheets are in one member, so all are scanned at once."""

    def __init__(self, archive: ZipFile) -> None:
        self.sheets: dict[str, Marks] = {}
        self._marks = Marks()
        self._row = self._column = 0
        self._rows = 1
        self._cell: dict[str, str] = {}
        self._text: list[str] = []
        self._in_comment = False
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = lambda text: None if self._in_comment else self._text.append(text)
        with archive.open("content.xml") as stream:
            parser.ParseFile(stream)

    def of(self, sheet: str) -> Marks:
        return self.sheets[sheet]

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self._cell, self._text = attributes, []
        elif tag == "table:table-row":
            self._column, self._rows = 0, int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table:table":
            self._marks = self.sheets[attributes.get("table:name", "")] = Marks()
            self._row = 0
        elif tag == "office:annotation":
            self._in_comment = True

    def _end(self, tag: str) -> None:
        if tag in _CELLS:
            columns = int(self._cell.get("table:number-columns-repeated", 1))
            if "office:value-type" in self._cell or "table:formula" in self._cell:
                self._marks.note_value(self._row + self._rows - 1, self._column + columns - 1)
                if self._rows * columns > _MOST_REPEATS:
                    raise ValueError("a cell is repeated beyond reason")
                for down, across in product(range(self._rows), range(columns)):
                    self._note(self._row + down, self._column + across, "".join(self._text).strip())
            self._column += columns
        elif tag == "table:table-row":
            self._row += self._rows
        elif tag == "office:annotation":
            self._in_comment = False

    def _note(self, row: int, column: int, shown: str) -> None:
        marks, cell, position = self._marks, self._cell, (row, column)
        kind = cell.get("office:value-type")
        down, across = (int(cell.get(f"table:number-{side}-spanned", 1)) - 1 for side in ("rows", "columns"))
        if down or across:
            marks.merges.append((position, (row + down, column + across)))
        if formula := cell.get("table:formula"):
            marks.note_formula(position, formula)
        if cell.get("calcext:value-type") == "error" or (formula and _ERROR.fullmatch(shown)):
            marks.note_error(position, shown)
        elif kind == "float" and "office:value" not in cell:
            marks.faults[position] = NO_RESULT
        elif kind == "date" and _MONTH_AND_YEAR.fullmatch(shown):
            marks.formats[position] = NumberFormat(no_day=True)
        elif kind == "percentage":
            marks.formats[position] = NumberFormat(percent=True)
        elif kind == "float" and (digits := _SHOWN_NUMBER.fullmatch(shown)):
            # The mark may part thousands, and then the digits shown are not the value's.
            is_exact = float(f"{digits[1]}.{digits[2] or 0}") == abs(float(cell["office:value"]))
            decimals = len(digits[2] or "")
            if is_exact and (decimals or digits[1].startswith("0")):
                marks.formats[position] = NumberFormat(False, len(digits[1]), decimals)
