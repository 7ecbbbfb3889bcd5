"""Each row of a layer profile is a layer, a summary, a note, or refused."""

import json
from pathlib import Path

import openpyxl
import pytest

import checker
from checker.cli import main
from checker.inputs.profiles.layers import layers_from_table, read_profile
from checker.inputs.projects.project_file import parse_project
from checker.services.setup import Setup
from checker.support.errors import InputError

MISREAD = Path(__file__).parents[2] / "fixtures" / "misread"
THREE = "Strato;Spessore;Vs\n1;6;300\n2;6;370\n3;6;400\n"  # harmonic mean 351.4, plain mean 356.7


def surveys(source):
    found = read_profile(source).surveys
    return [[(layer.get("thickness_m"), layer.get("vs_m_s")) for layer in each.layers] for each in found]


def checked(name):
    project = b'{"site": {"municipality": "Verona"}, "date": "2024-05-20", "ground": {"surveys": [{"layers": "%s"}]}}'
    return Setup().assess_file(parse_project(project % name.encode(), "p.json", MISREAD), "en").result


@pytest.mark.parametrize(
    ("name", "layers"),
    [
        ("profile-merged-cells.xlsx", [[(2.5, 240), (6.5, 240), (21, 690)]]),
        ("profile-summary-row.csv", [[(6, 300), (6, 370), (6, 400)]]),
        ("profile-sum-formulas.xlsx", [[(4, 250), (6, 380), (8, 520)]]),
        ("profile-two-surveys.csv", [[(5, 400), (25, 500)], [(12, 140), (18, 190)]]),
        ("profile-bedrock-in-words.csv", [[(6, 220), (9, 300), (None, 801)]]),
    ],
)
def test_office_files(name, layers):
    assert surveys(MISREAD / name) == layers


def test_two_surveys_in_one_table_are_two_of_the_project():
    result = checked("profile-two-surveys.csv")
    assert [survey["name"] for survey in result["project"]["ground"]["surveys"]] == ["MASW 1", "MASW 2"]
    assert result["values"]["subsoil"] == "D"  # 30 / (12/140 + 18/190) = 166 m/s
    with pytest.raises(InputError, match="line 4: another survey begins here"):
        layers_from_table(MISREAD / "profile-two-surveys.csv")


def test_bedrock_in_words_counts():
    assert checked("profile-bedrock-in-words.csv")["values"]["subsoil"] == "E"  # 262 m/s on rock at 15 m


@pytest.mark.parametrize(
    "closing",
    [
        *("Esito;;351", ";;351,4", ";;357", "Pippo;18;351", ";18;", ";18;1070", "Media;6;356,7", "Vs30;;402"),
        *("Totale;18;\nMedia;;357", ";Vs,eq;351", "Falda (m);3,5;", "4;;\n5;;", "Substrato non raggiunto"),
        *("Min;6;300\nMax;6;400", "Dev. st.;0,5;51", "Mediana;6;370", "Valore massimo;6;400"),
    ],
)
def test_what_closes_a_table_is_passed_over(closing):
    assert surveys(THREE + closing) == [[(6, 300), (6, 370), (6, 400)]]


@pytest.mark.parametrize(
    ("closing", "layer"),
    [
        *(("4;;351", (None, 351)), ("Semispazio;;351", (None, 351)), (";;520", (None, 520))),
        *(("4;18;351", (18, 351)), ("4;>30;450", (None, 450)), ("4;oltre 5 m;450", (5, 450))),
        *(("4;;≥800", (None, 800)), ("Substrato sismico;;", (None, 801)), ("4;n.d.;450", (None, 450))),
        *(("4;substrato rigido;>800", (None, 801)), ("4;semispazio elastico;1.250", (None, 1250))),
        *(("4;oo;520\nPercentuale di errore;0,012 %", (None, 520)), ("3;4;450", (4, 450))),
    ],
)
def test_a_last_layer_is_not_taken_for_a_summary(closing, layer):
    assert surveys(THREE + closing) == [[(6, 300), (6, 370), (6, 400), layer]]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (THREE + "Valore adottato;;340", 5, "may be a layer, or a total"),
        (THREE + "Media;7;340", 5, "may be a layer, or a total"),
        (THREE + "Soglia;;420", 5, "may be a layer, or a total"),
        (THREE + "Ghiaia;;circa 600", 5, "not a number"),
        (THREE + "\nn;Frequenza;Velocità\n1;5;500", 6, "second row of headings"),
        ("Consistenza;h;Vs\nbassa;6;300\nmedia;6;400", 3, "may be a layer, or a total"),
        ("Lato;h;Vs\nNord;5;400\nNord;9;500\nSud;12;140\nSud;18;190", 4, "another survey"),
        ("h;Vs MASW 1;Vs MASW 2\n30;400;300", 1, "may be the layers' Vs"),
        (THREE + "Substrato;;", 5, "speaks of bedrock"),
        (THREE + "4;;450\nNota: substrato a 25 m", 6, "speaks of bedrock"),
        (THREE + "4;;>360", 5, "only a bound"),
        (THREE + "4;;;450", 5, "no Vs"),
        (THREE + "Spessori in cm", 5, "gives values in cm"),
        (THREE + "MASW 2\nStrato;Vs;Spessore\n1;200;30", 6, "second row of headings"),
        ("h;Vs\n5;400\n10;500\n\n12;140\n18;190", 5, "another survey"),
        ("h;Vs\n>5;200\n10;500", 2, "only the last layer"),
        ("Quota;Vs\n120;200\n110;500", 2, "height above the sea"),
        ("5\t200\n12\t300\n30\t400", 1, "thicknesses or depths"),
        ("13\t200\n22\t300\n28\t400", 1, "thicknesses or depths"),
        ("Profondità della base\n3\t200\n8\t300", 2, "thicknesses or depths"),
        ("h;Vs\n5;200\n25;500\n12;140\n18;190", 4, "another survey"),
        ("ID;h;Vs\nHV1;5;400\nHV1;9;500\nHV2;12;140\nHV2;18;190", 4, "another survey"),
        ("Lato;h;Vs\nNord;5;400\n;9;500\nSud;12;140\n;18;190", 4, "another survey"),
        ("Unità;h;Vs\nA;5;400\nB;9;500\nA;12;140\nB;18;190", 4, "another survey"),
        ("h;Vs;\n5;200;\n13;340;bedrock a 18 m", 3, "speaks of bedrock"),
        (THREE + "Pippo;3,6;80", 5, "may be a layer, or a total"),
        ("Terreno;h;Vs\nLimo;6;300\nLimo;6;370\nLimo;6;400\nSopra il substrato;18;351,4", 5, "or a total"),
        ("h;Vs;h;Vs\n5;400;12;140\n9;500;8;190\nVs30;480;;171", 4, "beside the total"),
        ("Terreno;h;Vs;h;Vs\nLimo;5;400;12;140", 1, "same quantity"),
        ("Onde P\n5\t500\n4\t900", 1, "speaks of P waves"),
    ],
)
def test_doubt_is_refused_at_its_line(text, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_profile(text)
    assert caught.value.problems[0].line == line


@pytest.mark.parametrize(
    "text",
    [
        "Spessore medio (m);Vs\n2,5;180\n7,5;320\n;500",
        "Spessori dal modello\n2,5\t180\n7,5\t320\n\t500",
        "0\t180\n2,5\t320\n10\t500",
        "Profondità (m);Vs\n0,0 - 2,5;180\n2,5 - 10,0;320\n> 10;500",
        "Profondità;Vs\nda 0 a 2,5 m;180\nda 2,5 a 10 m;320\nda 10 m in poi;500",
        "Da;A;Vs\n0;-2,5;180\n-2,5;-10;320\n-10;oltre 30 m;500",
        "Da;A;Vs\np.c.;-2,5;180\n-2,5;-10;320\n-10;;500",
        "Profondità;Vs\np.c. - 2,5;180\n2,5 - 10;320\n> 10;500",
        "h;Vs;Falda\n2,5;180;no\n7,5;320;sì\n;500;sì",
        "Strato;h;Vs\n1;2,5;180\n1;7,5;320\n2;;500",
        "Quota;Vs\n-2,5;180\n-10;320\n/;500",
        "Spessore;Velocità (m/s);\n(m);Vp;Vs\n2,5;400;180\n7,5;700;320\n;1100;500",
        "Spessore;Onde P;;Onde S;\n;Tempo;Velocità;Tempo;Velocità\n2,5;6;400;14;180\n7,5;9;700;23;320\n;;990;;500",
        "h;Vs;Consistenza\n2,5;180;bassa\n7,5;320;media\n;500;media",
        "Prova;h;Vs\nSPT 1;2,5;180\nSPT 2;7,5;320\nSPT 3;;500",
    ],
)
def test_the_same_profile_in_an_offices_spelling(text):
    assert surveys(text) == [[(2.5, 180), (7.5, 320), (None, 500)]]


@pytest.mark.parametrize(
    "text",
    [
        "N.;h;Vs\n1;5;400\n2;25;500\n1;12;140\n2;18;190",
        "Strato;h;Vs\nI;5;400\nII;25;500\nI;12;140\nII;18;190",
        "Da;A;Vs\n0;5;400\n5;30;500\n0;12;140\n12;30;190",
        "MASW 1\nh;Vs\n5;400\n25;500\nVs30;480\nMASW 2\nh;Vs\n12;140\n18;190\nVs30;166",
        "Sigla;h;Vs\nDH1;5;400\n;25;500\nDH2;12;140\n;18;190",
        "Lotto;h;Vs\n1;5;400\n1;25;500\n2;12;140\n2;18;190",
        "h;Vs;h;Vs\n5;400;12;140\n25;500;18;190",
        "Terreno;h;Vs;;Terreno;h;Vs\nLimo;5;400;;Limo;12;140\nGhiaia;25;500;;Sabbia;18;190",
        "h;Vs\n5;400\n25;500\n\n12;140\n18;190",
    ],
)
def test_surveys_are_parted(text):
    assert surveys(text) == [[(5, 400), (25, 500)], [(12, 140), (18, 190)]]


def test_what_was_assumed_is_told():
    profile = read_profile("h;NSPT\n10;R\n20;>50")
    assert [layer["n_spt"] for layer in profile.only().layers] == [100, 51]
    assert [notice.describe() for notice in profile.notices] == [
        'line 2, NSPT: "R" was taken as 100.',
        'line 3, NSPT: ">50" was taken as 51.',
    ]
    assert "read as thickness and Vs" in read_profile("9\t200\n3\t300").notices[0].describe()


def test_surveys_side_by_side_keep_their_names_and_lengths():
    text = "MASW 1;;MASW 2;\nh;Vs;h;Vs\n5;400;12;140\n25;500;8;190\nVs30;480;10;260"
    assert surveys(text) == [[(5, 400), (25, 500)], [(12, 140), (8, 190), (10, 260)]]
    assert [survey.name for survey in read_profile(text).surveys] == ["MASW 1", "MASW 2"]


def test_what_was_not_read_is_told():
    text = "Litologia;h;Vs;Vp;Qualità;\nLimo;10;200;400;buona;7\nGhiaia;20;300;600;;\nSabbia;;;;;\nFonte: archivio"
    assert [notice.describe() for notice in read_profile(text).notices] == [
        "line 1: These columns were not read: Qualità, F.",
        'line 4: is not a layer, and was passed over: "Sabbia".',
    ]


def test_notices_reach_standard_error_beside_json(tmp_path, capsys):
    (tmp_path / "masw.csv").write_text("h;Vs\n10;200\n;>800")
    (tmp_path / "p.json").write_text('{"ground": {"surveys": [{"layers": "masw.csv"}]}}')
    with pytest.raises(SystemExit):
        main(["check", str(tmp_path / "p.json"), "--format", "json"])
    out, err = capsys.readouterr()
    assert json.loads(out)["values"]["subsoil"] == "E"
    assert err.count('">800" was taken as 801.') == 1


def test_a_merged_thickness_is_one_layers(workbook):
    path = workbook(
        One=[["Terreno", "h", "Vs"], ["limo", 8, 200], ["sabbia", None, 200], ["ghiaia", 22, 400]]
    )
    book = openpyxl.load_workbook(path)
    book.active.merge_cells("B2:B3")
    book.save(path)
    assert surveys(path) == [[(8, 200), (22, 400)]]
    book.active["C3"] = 260
    book.save(path)
    with pytest.raises(InputError, match="line 3, h: is merged over rows with different values"):
        read_profile(path)


def test_a_soil_column_from_files_in_memory():
    table = "Spessore (m);Vs (m/s);γ (kN/m³);ξ (%);Curve;IP\n12;200;18,5;;darendeli;15\n;900;22;1;;"
    project = b'{"site": {"municipality": "Verona"}, "soil_column": {"layers": "dati/Colonna.csv"}}'
    data = parse_project(project, "p.json", {"colonna.csv": table.encode()}).data
    assert checker.check(data).project["soil_column"]["layers"] == [
        {
            "thickness_m": 12,
            "vs_m_s": 200,
            "unit_weight_kn_m3": 18.5,
            "curves": {"model": "darendeli"},
            "plasticity_index": 15,
        },
        {"vs_m_s": 900, "unit_weight_kn_m3": 22, "damping_pct": 1},
    ]
    with pytest.raises(InputError, match=r'no file "dati/Colonna\.csv"'):
        parse_project(project, "p.json", {})
