import pytest

from checker.inputs.records import formats as records
from checker.inputs.records.formats import parse_record, read_record
from checker.support.errors import InputError

VALUES = [0, 0.1, -0.25, 0.05]
ESM = """\
EVENT_NAME: PROVA
EVENT_ID: XX-2000-0001
MAGNITUDE_W: 6.1
MAGNITUDE_L: 5.8
EPICENTRAL_DISTANCE_KM: 12.5
SAMPLING_INTERVAL_S: 0.010000
NDATA: 4
STREAM: HNE
UNITS: cm/s^2
DATA_TYPE: ACCELERATION
USER5:
0.000000
98.066500
-245.166250
49.033250
"""
PEER = """\
PEER NGA STRONG MOTION DATABASE RECORD
Prova, Italy, 1/2/2000, Stazione #1, 270
ACCELERATION TIME SERIES IN UNITS OF G
NPTS=      4, DT=   .0100 SEC,
   .0000000E+00   .1000000E+00  -.2500000E+00
   .5000000E-01
"""
OLD_PEER = """\
PEER STRONG MOTION DATABASE RECORD
PROVA 01/02/00 1200, STAZIONE, UP (ENTE)
ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz LP=40.0 Hz
4    0.0100    NPTS, DT
 0.000000E+00 0.100000E+00-0.250000E+00 0.500000D-01 0.000000E+00
"""
COLUMNS = "0.00 0\n0.01 0.1\n0.02 -0.25\n0.03 0.05\n"
ITALIAN = COLUMNS.replace(".", ",")


def assert_read(record):
    assert record.acceleration_g.tolist() == pytest.approx(VALUES)
    assert record.dt_s == 0.01


@pytest.mark.parametrize(
    ("text", "facts"),
    [
        (ESM, (6.1, 12.5, "XX-2000-0001", False)),
        (ESM.replace("6.1", "").replace("12.5", "").replace("HNE", "HGZ"), (5.8, None, "XX-2000-0001", True)),
        (ESM.replace("HNE", "HN3"), (6.1, 12.5, "XX-2000-0001", None)),
        (PEER, (None, None, "Prova, Italy, 1/2/2000", False)),
        (OLD_PEER, (None, None, "PROVA 01/02/00", True)),
    ],
)
def test_database_files_state_their_own_facts(text, facts):
    record = parse_record(text, "a", units="m/s2", dt_s=0.02)
    assert_read(record)
    assert (record.magnitude, record.distance_km, record.event, record.vertical) == facts


@pytest.mark.parametrize(
    "text",
    [
        COLUMNS,
        COLUMNS.rstrip(),
        COLUMNS.replace(" ", ","),
        COLUMNS.replace(" ", ", ").replace("-", "−"),
        COLUMNS.replace("\n", "\r\n\r\n"),
        ITALIAN.replace(" ", "\t"),
        ITALIAN.replace(" ", ";").replace("\n", ";\n") + ";;\n",
        "".join('"{}","{}"\n'.format(*line.split()) for line in ITALIAN.splitlines()),
        "2016 Norcia, componente E\n\nt [s];acc [g]\n" + ITALIAN.replace(" ", ";"),
        "# 4 0.01\n" + COLUMNS + "# fine\n",
        "5.00 0\n5.01 1e-1\n5.02 -2.5E-1\n5.03 +.05\n",
        "0\n0.1\n-0.25\n0.05\n",
        "accelerazione\n0\n0,1\n-0,25\n0,05\n",
    ],
)
def test_columns_as_people_save_them(text):
    assert_read(parse_record(text, "a", "g", 0.01))


@pytest.mark.parametrize(("units", "one_g"), [("g", 1), ("m/s2", 9.80665), ("cm/s²", 980.665)])
def test_units(units, one_g):
    assert parse_record(f"0 0\n0.02 {one_g}\n", "a", units).acceleration_g.tolist() == [0, 1]


def test_times_rounded_in_print_are_even():
    text = "".join(f"{index / 256:.3f} {(-1) ** index}\n" for index in range(513))
    assert parse_record(text, "a", "g").dt_s == 1 / 256


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_from_windows(tmp_path, encoding):
    path = tmp_path / "forlì.txt"
    path.write_text("Forlì\n" + ITALIAN, encoding=encoding, newline="\r\n")
    record = read_record(path, "g")
    assert_read(record)
    assert record.name == "forlì.txt"


@pytest.mark.parametrize(
    ("text", "options", "words", "line"),
    [
        (ESM.replace("ACCELERATION", "ACCELERATION RESPONSE SPECTRUM"), {}, "not an accelerogram", None),
        (ESM.replace("ACCELERATION", "VELOCITY"), {}, "not an accelerogram", None),
        (ESM.replace("ACCELERATION", "DISPLACEMENT"), {}, "not an accelerogram", None),
        (ESM.replace("cm/s^2", "cm/s"), {}, "not a known unit", None),
        (ESM.replace("NDATA: 4", "NDATA: 5"), {}, "announces 5 samples and the file holds 4", None),
        (ESM.replace("0.010000", ""), {}, "SAMPLING_INTERVAL_S: is missing", None),
        (ESM.replace("98.066500", "NaN"), {}, '"NaN" is not a number', 13),
        (ESM[: ESM.index("0.000000")], {}, "holds 0", None),
        (PEER.replace("ACCELERATION", "VELOCITY"), {}, "not an accelerogram", None),
        (PEER.replace(" IN UNITS OF G", ""), {}, "does not state", 4),
        (PEER.replace("  4,", "  3,"), {}, "announces 3", None),
        (PEER[:-2], {}, "middle of a number", 6),
        (COLUMNS, {"units": None}, "needs its unit", None),
        (COLUMNS, {"units": "%g"}, "not a known unit", None),
        (COLUMNS, {"dt_s": 0.02}, "advances by 0.01 s", None),
        ("t (s), a (m/s^2)\n" + COLUMNS, {}, "header says m/s2", 1),
        ("Periodo Se\n" + COLUMNS, {}, "not an accelerogram", None),
        (COLUMNS.replace("0.03", "0.04"), {}, "constant step", 4),
        (COLUMNS.replace("0.02", "0.022"), {}, "constant step", ...),
        (COLUMNS.replace("0.00 0", "0.00 nan"), {}, "not a number", 1),
        (COLUMNS.replace("0.1", "1e999"), {}, "not a number", 2),
        (COLUMNS.replace("0.1", "0,1"), {}, "mixed", 2),
        (COLUMNS.replace("0.1", "210"), {}, "peak is 210 g", None),
        (COLUMNS.replace("0.00 0", "0.00 0 inizio"), {}, '"inizio" is not a number', 1),
        ("0,00\n0,10\n1.250\n-0,20\n", {"dt_s": 0.01}, "mixed", 3),
        (COLUMNS + "0.04", {}, "number of values is 1", 5),
        (COLUMNS.replace("\n", " 0\n"), {}, "3 columns", 1),
        ("1 0\n2 0.1\n3 0\n", {}, "time step of 1 s", None),
        ("0\n0.1\n", {}, "needs its time step", None),
        ("0\n0.1\n", {"dt_s": float("nan")}, "time step of nan", None),
        ("0\n#N/D\n0.1\n", {"dt_s": 0.01}, "not a number", 2),
        ("0\n0\n0\n", {"dt_s": 0.01}, "no motion", None),
        ("0 0.1\n", {}, "no motion", None),
        ("60\n" + "0.1\n-0.1\n" * 25, {"dt_s": 0.01}, "announces 60 samples and the file holds 50", None),
        ("".join(f"{index},5\n" for index in range(12)), {"dt_s": 0.01}, "always increases", None),
        ("Relazione di calcolo\n", {}, "holds no accelerogram", None),
    ],
)
def test_refusals_name_the_file_and_the_cause(text, options, words, line):
    with pytest.raises(InputError, match=words) as caught:
        parse_record(text, "a.txt", **{"units": "g", **options})
    (problem,) = caught.value.problems
    assert problem.file == "a.txt"
    assert line in (..., problem.line)


def test_size_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(records, "LIMIT_BYTES", 20)
    path = tmp_path / "a.txt"
    path.write_text(COLUMNS, encoding="utf-8")
    with pytest.raises(InputError, match="over the limit"):
        read_record(path, "g")
    with pytest.raises(InputError, match="over the limit"):
        parse_record(COLUMNS, "a", "g")


def test_a_real_esm_record(outside):
    stem = outside / "records" / "TK.4409..HNE.D.20230206.102449.C.ACC.ASC"
    record = read_record(stem)
    assert (len(record.acceleration_g), record.dt_s, record.magnitude) == (21000, 0.005, 7.5)
    # The header gives the peak and its time.
    assert record.acceleration_g[round(48.485 / 0.005)] * 980.665 == pytest.approx(-193.743366)
    with pytest.raises(InputError, match="not an accelerogram"):
        read_record(stem.with_name(stem.name.replace("ACC", "SA")))


@pytest.mark.parametrize(
    ("name", "count", "dt_s"), [("NIS090.AT2", 4096, 0.01), ("RSN175_IMPVALL.H_H-E12140.AT2", 7814, 0.005)]
)
def test_real_peer_records(outside, name, count, dt_s):
    record = read_record(outside / "records" / name)
    assert (len(record.acceleration_g), record.dt_s, record.vertical) == (count, dt_s, False)
