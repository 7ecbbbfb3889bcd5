"""The marks of an Excel 97 workbook. xlrd reads them, but not formulas."""

import io

import xlrd  # type: ignore[import-untyped,unused-ignore]

from checker.inputs.tables.marks.sheet import Marks, number_format


class XlsMarks:
    def __init__(self, data: bytes) -> None:
        self._book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )

    def of(self, sheet: str) -> Marks:
        marks, book = Marks(), self._book
        for row, cells in enumerate(book.sheet_by_name(sheet).get_rows()):
            for column, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    marks.note_error((row, column), xlrd.error_text_from_code.get(cell.value, "#?"))
                elif cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                    code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
                    if found := number_format(code or ""):
                        marks.formats[row, column] = found
        return marks
