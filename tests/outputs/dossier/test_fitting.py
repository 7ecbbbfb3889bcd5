"""No cell of the PDF spills over its column or its page."""

import io
from collections import defaultdict

import pytest
from pypdf import PdfReader

from checker.outputs.dossier import blocks
from checker.outputs.dossier.pdf import pdf

LABELS = dict.fromkeys(("digest", "page", "of", "figure"), "")
DOCUMENT = dict.fromkeys(("name", "title", "program", "digest", "issued"), "x") | {
    "lang": "it",
    "labels": LABELS,
}


def lines_of(cell):
    """The lines in which a cell 42 points wide is set, with each one's height on its page."""
    table = blocks.table("l1 l9", ["", ""], [[cell, ""]])
    lines = defaultdict(str)
    for page in PdfReader(io.BytesIO(pdf(DOCUMENT | {"blocks": [table]}, {}, 0))).pages:

        def note(text, matrix, text_matrix, *_, number=page.page_number):
            if "W" in text:
                lines[number, round(matrix[5] + matrix[3] * text_matrix[5])] += "W" * text.count("W")

        page.extract_text(visitor_text=note)
    return lines


@pytest.mark.parametrize("cell", ["W" * 14, "W" * 60, "WWW " * 400])
def test_a_cell_stays_in_its_column_and_on_the_paper(cell):
    lines = lines_of(cell)
    assert "".join(lines.values()) == cell.replace(" ", "")
    # A W is over 8 points wide, and the bottom margin is 62.
    assert max(map(len, lines.values())) <= 5
    assert min(height for _, height in lines) > 60
