import pytest

from checker.inputs.profiles.layers import layers_from_table
from checker.support.errors import InputError

LAYERS = [{"thickness_m": 2.5, "vs_m_s": 180}, {"thickness_m": 7.7, "vs_m_s": 320}, {"vs_m_s": 1250}]


@pytest.mark.parametrize(
    "text",
    [
        "thickness_m,vs_m_s\n2.5,180\n7.7,320\n,1250",
        "Spessore [m]\tVs [m/s]\n2,5\t180\n7,7\t320\n∞\t1.250",
        "H (m)  Vs (m/sec)\n2.5 180\n7.7 320\ninf 1250",
        "Da (m);A (m);Velocità onde S\n0;2,5;180\n2,5;10,2;320\n10,2;-;1250",
        "Top;Shear wave velocity (m/s)\n0;180\n2.5;320\n10.2;1250",
        "Profondità alla base dello strato;Vs\n2,5;180\n10,2;320\nsemispazio;1250",
        "Profondità da p.c. (m);Vs\n0;180\n2,5;320\n10,2;1250",
        "Profondità;Vs\n2,5;180\n10,2;320\n;1250",
        "Profondità;Spessore;Vs\n2,5;2,5;180\n10,2;7,7;320\noo;oo;1250",
        "Profondità;Spessore;Vs\n0;2,5;180\n2,5;7,7;320\n10,2;;1250",
        "Profondità;;Vs\nda;a;(m/s)\n0;2,5;180\n2,5;10,2;320\n10,2;;1250",
        "n;Spessore (m);Vs (m/s)\n-;m;-\n#1;2,5 m;180 m/s\n#2;7,7 m;320 m/s\n#3;;1250 m/s",
        "h;Vp (km/s);Vs;h/Vs;Vs,30;Densità\n2,5;1;180;0,01;9;2\n7,7;1;320;0,02;9;2\n;2;1250;;9;2",
        "MASW 1\n\nTerreno;h;Vs\nlimo;2,5;180\n\nsabbia;7,7;320\nmedia roccia;;1250\nTotale;10,2;\n"
        "Vs,eq;;268\nRilievo eseguito con 24 geofoni",
    ],
)
def test_the_same_profile_however_it_is_laid_out(text):
    assert layers_from_table(text) == LAYERS


def test_from_a_workbook(workbook):
    path = workbook(MASW=[["Prova"], ["Spessore", "Vs"], [2.5, 180], ["7,7", 320], [None, 1250]])
    assert layers_from_table(path) == LAYERS


def test_penetration_and_strength_columns():
    assert layers_from_table("Spessore;N SPT;cu (kN/m²)\n10;12;-\n20;;85") == [
        {"thickness_m": 10, "n_spt": 12},
        {"thickness_m": 20, "cu_kpa": 85},
    ]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("Da;A;Vs\n0;3;180\n4;9;300", 3, "a gap: the layer starts at 4 m instead of 3 m"),
        ("Da;A;Vs\n0;3;180\n2;9;300", 3, "an overlap"),
        ("Da;A;Vs\n1;3;180", 2, "instead of 0 m"),
        ("Profondità;Vs\n5;180\n3;300", 3, "from 5 m to 3 m"),
        ("Profondità;Spessore;Vs\n3;3;180\n9;5;300", 3, "does not agree"),
        ("Tetto;Spessore;Vs\n0;3;180\n4;5;300", 3, "a gap"),
        ("Spessore;Vs\n;180\n5;300", 2, "only the last layer"),
        ("Spessore;Vs\n5;180\nsemispazio;", 3, "no Vs"),
        ("Spessore;Vs\n5;180\nroccia;>800", 3, "not a number"),
        ("Spessore;Vs\n5;180\n#DIV/0!;#N/D", 3, "not a number"),
        ("Spessore;Vs\n5;180\nSpessore;Vs\n5;200", 4, "begin another survey"),
        ("Spessore;Vs\n1.250;200", 2, "ambiguous"),
        ("Spessore;Vs (km/s)\n5;0,18", 1, "must be in m/s. Convert the values (× 1000)"),
        ("Spessore;Vs\nm;km/s\n5;0,18", 1, "must be in m/s"),
        ("Spessore (cm);Vs\n500;180", 1, "must be in m."),
        ("Spessore;cu (kg/cm²)\n5;1", 1, "must be in kPa"),
        ("Spessore;Vs;Vs\n5;180;200", 1, "same quantity"),
        ("Spessore;NSPT;Vs stimata\n5;10;180", 1, "may be the layers' Vs"),
        ("Spessore;Vp\n5;180", None, "no row of headings"),
        ("5;18\n10;30", None, "no row of headings"),
        ("Spessore;Vs", 1, "no rows of values"),
    ],
)
def test_faults_name_their_line_and_cause(text, line, cause):
    with pytest.raises(InputError) as caught:
        layers_from_table(text)
    assert caught.value.problems[0].line == line
    assert cause in caught.value.problems[0].message.en


def test_all_bad_cells_are_reported_with_their_headings():
    with pytest.raises(InputError) as caught:
        layers_from_table("Spessore;Vs\nx;180\n5;y\n5;300")
    assert [(problem.line, problem.field) for problem in caught.value.problems] == [
        (2, "Spessore"),
        (3, "Vs"),
    ]
