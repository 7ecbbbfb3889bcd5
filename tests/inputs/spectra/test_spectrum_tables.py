import pytest

from checker.inputs.spectra.ordinates import spectrum_from_table
from checker.support.errors import InputError


@pytest.mark.parametrize(
    "text",
    [
        "0\t0,2\n1,250\t0,5",
        "0,0.2\n1.25,0.5",
        "0,000 0,200\n1,250 0,500",
        "Spettro elastico SLV\n0;0,2\n1,25;0,5\nFine",
        ";0;0,2\nTB;1,25;0,5",
        "T [s];Se [m/s²]\n0;1,962\n1,25;4,905",
        "Periodo;Sa\n(s);(cm/s^2)\n0;196,2\n1,25;490,5",
        "T;Se (g)\n0 s;0,2 g\n1,25 s;0,5 g",
        "Se (g);T (s)\n0,2;0\n0,5;1,25",
        "n;Tratto;T;Se;SDe (m)\n1;;0;0,2;0\n2;TB;1,25;0,5;0,1",
        "Tratto;T;Se\nInizio dello spettro;0;0,2\nVelocità costante;1,25;0,5",
        "T;Se_SLD;Se_SLV;SLV verticale\n0;0,1;0,2;0,3\n1,25;0,2;0,5;0,4",
        "T;SLD;T;SLV\n0;0,1;0;0,2\n1;0,2;1,25;0,5\n2;0,1;;",
    ],
)
def test_the_same_spectrum_however_it_is_laid_out(text):
    assert spectrum_from_table(text, "SLV") == [[0, pytest.approx(0.2)], [1.25, pytest.approx(0.5)]]


def test_the_vertical_column_is_told_from_the_horizontal():
    assert spectrum_from_table("T;SLV;SLV vert.\n0;0,2;0,3", "SLV", vertical=True) == [[0, 0.3]]


def test_a_sheet_is_picked_by_its_limit_state(workbook):
    path = workbook(SLD=[["T", "Se"], [0, 0.1]], SLV=[["T", "Se"], [0, 0.2]])
    assert spectrum_from_table(path, "SLV") == [[0, 0.2]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("T;Se;Sd\n0;0,2;0,1", "which column"),
        ("T;SLD\n0;0,2", "which column"),
        ("T;Se verticale\n0;0,2", "which column"),
        ("Spettro SLD\nT;Se\n0;0,2", "speaks of SLD"),
        ("T;SDe (m)\n0;0,2", "must be accelerations"),
        ("ag = 2,1 m/s2\nT;Se\n0;0,9", "stated unit"),
        ("f (Hz);Se\n1;0,2\n2;0,3", "rising periods"),
        ("0;0,2;0,1\n1;0,3;0,2", "rising periods"),
        ("0,5;0\n0,2;1", "rising periods"),
        ("T;Se\n#DIV/0!;0,2\n1;0,3", "line 2, T: '#DIV/0!' is not a number"),
        ("T;Se\n0;0,2\n1;", "line 3, Se: is blank"),
    ],
)
def test_doubt_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        spectrum_from_table(text, "SLV")
