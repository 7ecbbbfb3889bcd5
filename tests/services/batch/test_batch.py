import codecs
import csv
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest

from checker.inputs.batch_sources import JsonLine
from checker.services import batch as service
from checker.services.setup import Setup
from checker.support.shipped import SHIPPED

FORMULAS = ["=1+1", "+39 045", "-2+3", "@SUM(A1)"]


def write(name, *projects, encoding="utf-8"):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    lines = (p if isinstance(p, str) else json.dumps(p, ensure_ascii=False) for p in projects)
    Path(name).write_bytes("\r\n".join(lines).encode(encoding))
    return name


def test_folders_are_searched_in_order_for_projects_only(batch, house):
    for name in ("d/b.JSON", "d/a/z.yaml", "d/c.yml", "d/.hidden.json", "d/notes.txt", "one.json"):
        write(name, house(name))
    assert [line["name"] for line in batch("one.json", "d")] == [
        "one.json",
        "d/a/z.yaml",
        "d/b.JSON",
        "d/c.yml",
    ]


def test_a_line_has_the_verdict_the_values_and_what_did_not_pass(batch, house):
    good, wrong, partial = batch(
        write("p.jsonl", house(), house(subsoil="B"), {"site": {"municipality": "Verona"}})
    )
    assert (good["verdict"], good["findings"], good["missing"]) == ("compliant", [], [])
    assert [good["values"][name] for name in ("use_class", "VR", "subsoil")] == ["II", 50, "C"]
    assert good["limit_states"]["SLV"]["TR"] == pytest.approx(475, abs=0.5)
    assert wrong["verdict"] == "non_compliant"
    assert [(f["subject"], f["expected"]) for f in wrong["findings"]] == [("declared.subsoil", "C")]
    assert partial["verdict"] == "incomplete"
    assert "work.uses" in [missing["fact"] for missing in partial["missing"]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_bad_line_is_a_row_and_the_rest_go_on(batch, house, encoding):
    lines = batch(
        write("p.jsonl", "{broken", "", house("È", VN=True), "[]", house("Città"), encoding=encoding)
    )
    assert [(line["line"], line["name"], line["verdict"]) for line in lines] == [
        *((1, None, "error"), (3, "È", "error"), (4, None, "error"), (5, "Città", "compliant"))
    ]
    assert lines[1]["values"] is None
    assert [(e["file"], e["line"], e["field"]) for e in lines[1]["errors"]] == [("p.jsonl", 3, "declared.VN")]


def test_an_internal_error_is_a_row(batch, house, monkeypatch):
    assess_file = Setup.assess_file
    monkeypatch.setattr(
        Setup, "assess_file", lambda s, f, lang: assess_file(s, f, lang) if f.data["name"] else 1 / 0
    )
    failed, good = batch(write("p.jsonl", house(""), house()))
    assert "internal error: ZeroDivisionError" in failed["errors"][0]["message"]
    assert good["verdict"] == "compliant"


def test_exit_status(ntc, house):
    good, wrong, partial, bad = house(), house(subsoil="B"), {"site": {"municipality": "Verona"}}, {}
    cases = ([good], [good, partial], [good, bad], [bad, partial, wrong])
    assert [ntc("batch", write("p.jsonl", *case), "-o", "o.csv")[0] for case in cases] == [0, 3, 3, 1]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("p.json absent.json -o o.csv", "absent.json: file not found"),
        ("empty -o o.csv", "no project was found"),
        ("p.json -o o.pdf", ".xlsx, .csv or .jsonl"),
        ("p.json -o nowhere/o.xlsx", "cannot be written"),
        ("p.jsonl -o empty/../p.jsonl", "one of the files being read"),
    ],
)
def test_a_batch_that_cannot_run_changes_nothing(ntc, house, tmp_path, arguments, said):
    write("p.json", house()), write("p.jsonl", house()), write("o.csv", "earlier"), os.mkdir("empty")
    before = {path: path.read_bytes() for path in tmp_path.glob("*.*")}
    status, err = ntc("batch", *arguments.split())
    assert status == 2 and said in err
    assert {path: path.read_bytes() for path in tmp_path.glob("*.*")} == before


def test_the_summary_never_replaces_a_table_that_a_project_names(ntc, house):
    write("d/p.json", house() | {"ground": {"surveys": [{"layers": "masw.csv"}]}})
    status, err = ntc("batch", "d", "-o", write("d/masw.csv", "h;Vs", "40;280"))
    assert status == 2 and "one of the files being read" in err
    assert Path("d/masw.csv").read_bytes() == b"h;Vs\r\n40;280"


def test_a_summary_inside_the_folder_is_not_read_back(batch, house):
    write("p.json", house())
    assert len(batch(".")) == len(batch(".")) == 1


def test_csv_is_for_italian_excel(ntc, house):
    ntc(
        "batch",
        write("p.jsonl", *map(house, [*FORMULAS, 'Forlì; "A"\nB']), {"site": {"lat": 45}}),
        "-o",
        "o.csv",
        "--lang",
        "it",
    )
    assert Path("o.csv").read_bytes().startswith(codecs.BOM_UTF8 + b"File;Riga;")
    with open("o.csv", encoding="utf-8-sig", newline="") as file:
        *rows, bad = csv.DictReader(file, delimiter=";")
    assert [row["Progetto"] for row in rows] == [*("'" + text for text in FORMULAS), 'Forlì; "A"\nB']
    assert rows[0]["Esito"] == "Calcolato; nessun valore dichiarato da confrontare"
    assert rows[0]["TR SLV (anni)"][:6] == "474,56"
    assert (bad["Esito"], bad["Errori"]) == (
        "Errore",
        "site.lon: serve insieme a Latitudine. Aggiungere il dato.",
    )


def test_xlsx_keeps_text_as_text_and_numbers_as_numbers(ntc, house):
    names = [*FORMULAS, "#N/A", "0012"]
    ntc("batch", write("p.jsonl", *map(house, names), {"name": "bell\a"}), "-o", "o.xlsx")
    columns = {column[0].value: column[1:] for column in openpyxl.load_workbook("o.xlsx").active.columns}
    assert [(cell.value, cell.data_type) for cell in columns["Project"]] == [
        (n, "s") for n in [*names, "bell?"]
    ]
    assert columns["TR SLV (years)"][0].value == pytest.approx(474.56, abs=0.01)


def test_workers_give_the_same_lines_in_the_same_order(batch, house, monkeypatch):
    monkeypatch.setattr(service, "_PROJECTS_WORTH_A_WORKER", 1)
    monkeypatch.setattr(service, "_CHUNK_PROJECTS", 2)
    source = write("p.jsonl", *(house(str(n)) if n % 3 else {"name": str(n)} for n in range(31)))
    paths = (source, SHIPPED / "examples" / "register.csv")
    parallel = batch(*paths, "--jobs", 2)
    assert [line["name"] for line in parallel[:31]] == [str(n) for n in range(31)]
    assert parallel == batch(*paths, "--jobs", 1)


def test_only_a_bounded_number_of_projects_is_read_ahead():
    class Endless:
        count, reports, read = 10**9, 0, 0

        def __iter__(self):
            for self.read in range(self.count):  # noqa: B020
                yield JsonLine("p.jsonl", self.read, "{}")

    sources = Endless()
    outcomes = service.Batch(Setup(), "en").outcomes(sources, jobs=2)
    assert next(outcomes)["line"] == 0
    outcomes.close()
    assert 0 < sources.read < 500


@pytest.mark.skipif(os.name != "posix", reason="needs a terminal and process groups")
def test_progress_shows_on_a_terminal_and_ctrl_c_leaves_the_earlier_summary(ntc, house):
    write("p.jsonl", *[house()] * 20_000), write("o.xlsx", "earlier")
    screen, terminal = os.openpty()
    process = subprocess.Popen(
        [sys.executable, "-m", "checker", "batch", "p.jsonl", "-o", "o.xlsx", "-j", "2"],
        stderr=terminal,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.set_blocking(screen, False)
    shown, interrupted, deadline = b"", False, time.monotonic() + 60
    with open(screen, "rb", buffering=0) as reader, open(terminal, "wb"):
        while process.poll() is None and time.monotonic() < deadline:
            shown += reader.read() or b""
            if b" 10/20000" in shown and not interrupted:
                os.killpg(process.pid, signal.SIGINT)
                interrupted = True
            time.sleep(0.02)
        process.kill()
        shown += reader.read() or b""
    assert process.wait() == 130
    assert b"Traceback" not in shown and b"Exception" not in shown
    assert sorted(os.listdir()) == ["o.xlsx", "p.jsonl"] and Path("o.xlsx").read_bytes() == b"earlier"
