"""The marks of an xlsx sheet, transitional or strict: elements are known by their local names."""

import posixpath
from functools import cached_property, lru_cache
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from checker.inputs.tables.marks.sheet import NO_RESULT, Marks, NumberFormat, number_format

WORKBOOK = "xl/workbook.xml"
_BUILT_IN_FORMATS = {"2": "0.00", "4": "0.00", "9": "0%", "10": "0.00%", "17": "mmm-yy"}


class XlsxMarks:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def of(self, sheet: str) -> Marks:
        scan = _Scan(self._formats)
        with self._archive.open(self._members[self._path(sheet).lower()]) as stream:
            scan.parser.ParseFile(stream)
        return scan.marks

    def _elements(self, member: str, path: str) -> list[ElementTree.Element]:
        if member not in self._members:
            return []
        return ElementTree.fromstring(self._archive.read(self._members[member])).findall(path)

    def _path(self, name: str) -> str:
        sheet = next(each for each in self._elements(WORKBOOK, "{*}sheets/*") if each.get("name") == name)
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        targets = self._elements("xl/_rels/workbook.xml.rels", "*")
        target = next(each.attrib["Target"] for each in targets if each.get("Id") == link)
        return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")

    @cached_property
    def _formats(self) -> dict[str, NumberFormat]:
        """By the number of the style."""
        codes = _BUILT_IN_FORMATS | {
            each.get("numFmtId", ""): each.get("formatCode", "")
            for each in self._elements("xl/styles.xml", "{*}numFmts/*")
        }
        return {
            str(index): found
            for index, style in enumerate(self._elements("xl/styles.xml", "{*}cellXfs/*"))
            if (found := number_format(codes.get(style.get("numFmtId", ""), "")))
        }


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    number = 0
    for letter in letters[:4].upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


class _Scan:
    """Listens to text and to closing tags only inside formulas and errors, which keeps it quick."""

    def __init__(self, formats: dict[str, NumberFormat]) -> None:
        self.marks = Marks()
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self._start
        self._formats = formats
        self._row = self._column = -1
        self._cell: dict[str, str] = {}
        self._text: list[str] = []

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self._cell = attributes
            if reference := attributes.get("r"):
                letters = reference.rstrip("0123456789")
                self._row, self._column = int(reference[len(letters) :]) - 1, _column(letters)
            else:
                self._column += 1
        elif tag in ("v", "is", "f") and self._cell:
            position = self._row, self._column
            self.marks.note_value(*position)
            if found := self._formats.get(self._cell.get("s", "0")):
                self.marks.formats[position] = found
            # A formula that gives "" is saved as an empty result of type "str".
            if tag == "f" and self._cell.get("t") != "str":
                self.marks.faults[position] = NO_RESULT
            if tag == "f" or self._cell.get("t") == "e" or position in self.marks.faults:
                self._text.clear()
                self.parser.CharacterDataHandler = self._text.append
                self.parser.EndElementHandler = self._end
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag == "extLst":  # has formulas of its own, which belong to no cell
            self._cell = {}

    def _end(self, tag: str) -> None:
        self.parser.CharacterDataHandler = self.parser.EndElementHandler = None
        position, text = (self._row, self._column), "".join(self._text)
        if tag.rpartition(":")[2] == "f":
            self.marks.note_formula(position, text)
        elif self._cell.get("t") == "e":
            self.marks.note_error(position, text)
        elif text:
            del self.marks.faults[position]
