"""Writes examples/relazione.pdf and its corrected resubmission, examples/relazione-corretta.pdf.

The first takes ground of 300 m/s for category B; the second has C. Their numbers come from the formulas in
tests/by_hand.py, not from the program. Run with `python -m tools.build_example_reports`.
"""

import json
from pathlib import Path

import typst

from tests import by_hand

ROOT = Path(__file__).resolve().parent.parent
LAT, LON = 42.0482, 13.9263
REFERENCE_PERIOD = 50
LAYERS = (("Limi sabbiosi", 4, 190), ("Sabbie e ghiaie", 11, 285), ("Limi lacustri", 15, 375))
COLUMNS = ("ag", "F0", "Tc_star", "SS", "CC", "TB", "TC", "TD")
REPORTS = {"relazione.pdf": ("B", 0, "14/03/2024"), "relazione-corretta.pdf": ("C", 1, "22/04/2024")}


def _printed(value: float, decimals: int) -> str:
    return f"{value:.{decimals}f}".replace(".", ",")


def _states(subsoil: str) -> list[list[str]]:
    table = by_hand.inverse_distance(LAT, LON, by_hand.nearest(LAT, LON, 4))
    rows = []
    for state in by_hand.PVR:
        period = round(by_hand.return_period(REFERENCE_PERIOD, state))
        values = by_hand.parameters(*by_hand.hazard(table, period), subsoil)
        rows.append([state, str(period), *(_printed(values[name], 3) for name in COLUMNS)])
    return rows


def report(subsoil: str, revision: int, date: str) -> bytes:
    job = {
        "revision": revision,
        "date": date,
        "lat": _printed(LAT, 4),
        "lon": _printed(LON, 4),
        "layers": [
            [str(at), soil, _printed(depth, 1), str(vs)] for at, (soil, depth, vs) in enumerate(LAYERS, 1)
        ],
        "vs_eq": round(30 / sum(thickness / vs for _, thickness, vs in LAYERS)),
        "subsoil": subsoil,
        "states": _states(subsoil),
    }
    template = str(ROOT / "tools" / "example_report.typ")
    return typst.compile(template, sys_inputs={"job": json.dumps(job)}, ignore_system_fonts=True)


if __name__ == "__main__":
    for name, arguments in REPORTS.items():
        (ROOT / "examples" / name).write_bytes(report(*arguments))
