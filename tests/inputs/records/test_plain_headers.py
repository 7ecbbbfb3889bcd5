"""A plain text record's header is read, and a flag may not contradict it."""

import math
from pathlib import Path

import pytest

from checker.inputs.records.formats import parse_record, read_record
from checker.support.errors import InputError

MISREAD = Path(__file__).parents[2] / "fixtures" / "misread"
WAVE = [round(0.2 * math.sin(index / 7), 5) for index in range(62)]


def lines(width=1, values=WAVE):
    return "".join(
        " ".join(f"{v:.5f}" for v in values[n : n + width]) + "\n" for n in range(0, len(values), width)
    )


def test_a_count_and_a_step_are_not_samples():
    record = read_record(MISREAD / "record-count-and-dt.txt", "cm/s2")
    assert (record.dt_s, len(record.acceleration_g)) == (0.01, 200)
    assert record.acceleration_g[1] == pytest.approx(57.3404 / 980.665)


@pytest.mark.parametrize(
    ("name", "units", "dt_s", "cause"),
    [
        (
            "record-dt-in-header.txt",
            "g",
            0.005,
            "line 1, dt_s: 0.005 s was stated, but the file's header says 0.01",
        ),
        ("record-count-and-dt.txt", "cm/s2", 0.02, "line 2, dt_s"),
        (
            "record-unit-in-header.txt",
            "m/s2",
            0.01,
            "line 1, units: m/s2 was stated, but the file's header says g",
        ),
    ],
)
def test_a_conflict_is_refused(name, units, dt_s, cause):
    with pytest.raises(InputError, match=cause):
        read_record(MISREAD / name, units, dt_s)


@pytest.mark.parametrize(
    "text",
    [
        "Accelerazioni in g, Δt = 0,01 s\n" + lines(),
        "PGA (cm/s2): 196\nunits: g\ntime step [ms]: 10\n" + lines(),
        "acc (g)\n62 0.01\n" + lines(),
        "acc (g)\n0.01\n62\n" + lines(),
        "acc (g)\n0.01\n" + lines(),
        "campionamento a 100 Hz\n" + lines() + "# valori in g\n",
        "acc [g], dt 0.01\n" + lines(8),
        "acc [g], dt 0.01\n" + lines(3),
        "acc [g], dt 0.01, 62 punti\n" + lines(2),
        "acc [g]\n62 0.01\n" + lines(5),
        "acc [g]\nNPTS=62, DT=0.01\n" + lines(5),
        "ag [g], 100 sps\n" + lines(),
        "acc [g]\n100 campioni al secondo\n" + lines(),
        "acc [g]\nSample rate: 100\n" + lines(),
        "acc [g]\nRegistrazione a 100 Hz\nFiltro passa basso 25 Hz\n" + lines(),
        "Intervallo: 0,01 s\n" + lines() + "Valori in g\nPGA = 1.96 m/s2\n",
        "Time(s) Acc(g) Vel(cm/s) Disp(cm)\n"
        + "".join(f"{n / 100} {v} 1.5 0.2\n" for n, v in enumerate(WAVE)),
    ],
)
def test_the_header_needs_no_flags(text):
    record = parse_record(text, "a")
    assert (record.dt_s, record.acceleration_g.tolist()) == (0.01, WAVE)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (lines(3, [value * part for value in WAVE for part in (1, -0.7, 0.4)]), "has 3 columns"),
        (
            lines(6, [value * part for value in WAVE for part in (1, -0.7, 0.4, -1, 0.2, 0.9)]),
            "has 6 columns",
        ),
        ("circa 0.00 0.1\n0.01 0.2\n0.02 0.1\n", "line 1: .circa. is not a number"),
        ("ag [m/s2]\n" + lines(), "header says m/s2"),
        (lines() + "valori espressi in m/s2\n", "header says m/s2"),
        (lines() + "Seconda componente\n" + lines(), "line 63: .Seconda. is not a number"),
        ("NPTS = 70\n" + lines(), "announces 70"),
        ("Accelerazioni in g/10\n" + lines(), "not a known unit"),
        ("Velocità in cm/s\nStazione 4\n" + lines(), "not an accelerogram"),
    ],
)
def test_what_is_not_one_run_of_accelerations_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_record(text, "a", "g", 0.01)


def test_a_vertical_component_says_so():
    assert parse_record("Componente verticale\n" + lines(), "a", "g", 0.01).vertical
