"""Reading long reports, and a batch of them, against the bare extraction of their text by pypdfium2.

Times are of the processor, child processes included, each from a cold start. Needs Linux.
"""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import pypdfium2
import typst

from checker.support.shipped import SHIPPED

BATCH_REPORTS = 200

_PRINTOUT = """
#set page(paper: "a4", margin: 1.8cm, header: [Tabulati di calcolo], footer: context counter(page).display())
#set text(8pt)
#for sheet in range(98) [
  == Verifica delle travi, gruppo #sheet
  Sollecitazioni nelle combinazioni sismiche SLV e in quelle statiche SLU, con il rapporto tra domanda e capacità.
  #table(columns: (1fr,) * 10, inset: 3.5pt, [Asta], [Comb.], [N], [Vy], [Vz], [Mx], [My], [Mz], [MRd], [E/R],
    ..range(50).map(row => (str(sheet * 50 + row), "SLV " + str(calc.rem(row, 32)),
      ..range(8).map(column => str(calc.rem((sheet + 7) * (row + 3) * (column + 11) * 7919, 99991) / 100)))).flatten())
  #pagebreak(weak: true)
]
"""
_BARE = """
import sys, pypdfium2
for name in sys.argv[1:]:
    for page in (pdf := pypdfium2.PdfDocument(name)):
        page.get_textpage().get_text_range()
        page.close()
    pdf.close()
"""
# The peak memory of the command and of its PDFium process, added as if they came together.
_READ = """
import json, resource, sys, checker
from checker.inputs.reports.documents.pdf.process import end_all
assert checker.read_report(sys.argv[1])["declared"]["limit_states"]["SLV"]["ag"] == 0.256
end_all()
own = next(int(line.split()[1]) for line in open("/proc/self/status") if line.startswith("VmHWM"))
print((own + resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss) / 1024)
"""


def _report(path: Path, pages: int, printout: bytes) -> Path:
    """The shipped example, followed by tables of member checks that name a limit state on every row."""
    report, filler = (
        pypdfium2.PdfDocument(SHIPPED / "examples" / "relazione.pdf"),
        pypdfium2.PdfDocument(printout),
    )
    while len(report) < pages:
        report.import_pages(filler, list(range(min(len(filler), pages - len(report)))))
    report.save(path)
    return path


def _timed(*arguments: str | Path, rounds: int = 1) -> tuple[float, str]:
    seconds = []
    for _ in range(rounds):
        before = os.times()
        ended = subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8")
        after = os.times()
        assert ended.returncode in (0, 1) and "Traceback" not in ended.stderr, ended.stderr
        seconds.append(sum(after[2:4]) - sum(before[2:4]))
    return statistics.median(seconds), ended.stdout


def _long_report(folder: Path, pages: int, printout: bytes) -> str:
    path, rounds = _report(folder / f"{pages}.pdf", pages, printout), 3 if pages <= 500 else 1
    bare, _ = _timed("-c", _BARE, path, rounds=rounds)
    ours, megabytes = _timed("-c", _READ, path, rounds=rounds)
    return f"{pages} pages: {ours:.1f} s, {ours / bare:.2f} times the bare {bare:.1f} s; {float(megabytes):.0f} MB"


def _batch(folder: Path, count: int, printout: bytes) -> str:
    (reports := folder / "reports").mkdir()
    report, summary = _report(folder / "100.pdf", 100, printout), folder / "summary.jsonl"
    paths = [shutil.copy(report, reports / f"{number}.pdf") for number in range(count)]
    bare, _ = _timed("-c", _BARE, *paths)
    # In one process, since the time of a worker's own children is not passed up when it ends.
    ours, _ = _timed("-m", "checker", "batch", reports, "-o", summary, "--jobs", "1")
    assert [json.loads(line)["verdict"] for line in summary.read_bytes().splitlines()] == [
        "non_compliant"
    ] * count
    return (
        f"Batch of {count} reports of 100 pages: {ours:.1f} s, {ours / bare:.2f} times the bare {bare:.1f} s"
    )


def run(batch_reports: int = BATCH_REPORTS) -> list[str]:
    printout = typst.compile(_PRINTOUT.encode(), ignore_system_fonts=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        return [
            *(_long_report(folder, pages, printout) for pages in (500, 5000)),
            _batch(folder, batch_reports, printout),
        ]


if __name__ == "__main__":
    print("\n".join(run(*map(int, sys.argv[1:]))))
