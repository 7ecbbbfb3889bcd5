import openpyxl
import pytest


@pytest.fixture
def workbook(tmp_path):
    """Writes an xlsx file with a sheet for each keyword, and returns its path."""

    def write(name="table.xlsx", **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / name)
        return tmp_path / name

    return write
