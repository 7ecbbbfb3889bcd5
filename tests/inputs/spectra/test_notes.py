"""A spectrum's titles and notes are read, and can refuse it."""

from pathlib import Path

import pytest

from checker.inputs.spectra.ordinates import spectrum_from_table
from checker.support.errors import InputError

MISREAD = Path(__file__).parents[2] / "fixtures" / "misread"
POINTS = "0;0,2\n0,4;0,5\n1;0,25\n"


def test_a_unit_in_a_footnote_is_converted():
    assert spectrum_from_table(MISREAD / "spectrum-unit-in-note.csv", "SLV")[1] == [0.15, 2.9 / 9.81]


def test_a_vertical_spectrum_is_only_that():
    path = MISREAD / "spectrum-vertical-title.csv"
    assert spectrum_from_table(path, "SLV", vertical=True)[1] == [0.129, 0.73]
    with pytest.raises(InputError, match=r"line 1, .*speaks of the vertical component"):
        spectrum_from_table(path, "SLV")


@pytest.mark.parametrize(
    "text",
    [
        "SLD;;SLV;\nT;Se;T;Se\n0;0,1;0;0,2\n0,3;0,2;0,4;0,5\n1;0,1;1;0,25",
        "T (s);Se (g);\n;SLD;SLV\n0;0,1;0,2\n0,4;0,2;0,5\n1;0,1;0,25",
        "Spettro SLD\nT;Se\n0;0,1\n1;0,1\nSpettro SLV\nT;Se\n" + POINTS,
        "SLV orizzontale\nT;Se\n" + POINTS + "SLV verticale\nT;Se\n0;0,1\n1;0,1",
        "Stato;T;Se\nSLD;0;0,1\nSLD;1;0,1\nSLV;0;0,2\nSLV;0,4;0,5\nSLV;1;0,25",
        "T;Se\n" + POINTS + "1,4;0,95",
        "T;Se\n" + POINTS + "0,467;0,317",
        "T;Se\n" + POINTS + "Max;0,5\nq;1",
        "g = 9,81 m/s2\nT;Se\n" + POINTS + "Componente verticale non considerata",
        "Sez. A-A, Vs30 (m/s): 280\nT;Se\n" + POINTS,
        "T;Se [g];Se [m/s2];SDe [m]\n0;0,2;1,962;0\n0,4;0,5;4,905;0,02\n1;0,25;2,453;0,06",
        "STATO LIMITE;SLV;;T [s];Se [g]\nag;0,2 g;;0;0,2\nFo;2,5;TC;0,4;0,5\nTC*;0,3 s;;1;0,25",
        "Ing. G.\nT;Se\n0;196,2\n0,4;490,5\n1;245,25\n(*) valori in gal",
    ],
)
def test_the_same_spectrum_among_others_and_notes(text):
    assert spectrum_from_table(text, "SLV") == [[0, pytest.approx(0.2)], [0.4, 0.5], [1, 0.25]]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("T;Se\n0;1,2\n0,4;2,9", 2, "Is it in m/s²"),
        ("T;Se (g)\n" + POINTS + "Accelerazioni in m/s2", 5, "one stated unit"),
        ("Spettro in spostamento\nT;Se\n" + POINTS, 1, "must be accelerations"),
        ("T;Se\n" + POINTS + "Stato limite di danno", 5, "speaks of SLD"),
        ("T;Se\n" + POINTS + "Nota: componente verticale", 5, "vertical component"),
        ("Stato;T;Se\nSLD;0;0,1\nSLD;1;0,1", 2, "speaks of SLD"),
        ("T;Se (g/10)\n0;2\n1;3", 1, "one stated unit"),
        ("T;Se/ag\n0;1\n0,4;2,4", 1, "must be accelerations"),
        ("Spettro normalizzato\nT;Se\n" + POINTS, 1, "must be accelerations"),
        ("T;Sd\n" + POINTS + "Valori in metri", 5, "must be accelerations"),
        ("T;Sd\n0;0\n1;0,07", 2, "must be accelerations"),
        ("T;Sez [g]\n" + POINTS, 1, "cannot tell which column"),
        ("T;Se [g];Se [m/s2]\n0;0,2;0,8\n1;0,25;1", 1, "cannot tell which column"),
        ("T;Sv\n" + POINTS, 1, "must be accelerations"),
        ("T;Se\n" + POINTS + POINTS, 5, "less than the period above"),
    ],
)
def test_doubt_is_refused_at_its_line(text, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        spectrum_from_table(text, "SLV")
    assert caught.value.problems[0].line == line


def test_a_sheets_name_is_a_title(workbook):
    with pytest.raises(InputError, match="vertical component"):
        spectrum_from_table(workbook(Verticale=[["T", "Se"], [0, 0.2]]), "SLV")
