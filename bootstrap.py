"""Sets up a private environment in .venv, then runs ntc or the tests in it. Needs only Python.

python bootstrap.py check examples/mirabello.json
python bootstrap.py test
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: list[str]) -> None:
    """Installs the project, unless that was done for this same pyproject.toml."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"{'-'.join(['installed', *extras])}.txt"
    if stamp.is_file() and stamp.read_text("ascii") == wanted:
        return
    print("Setting up .venv / Preparazione di .venv ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]

    def installs(names: list[str]) -> bool:
        target = f".[{','.join(names)}]" if names else "."
        return subprocess.call([*pip, "--editable", target], cwd=ROOT, stdout=sys.stderr) == 0

    # OCR needs compiled libraries that some systems lack; everything else works without it.
    if not installs([*extras, "ocr"]):
        if not installs(extras):
            sys.exit(
                "Installation failed: check the network. / Installazione non riuscita: controllare la rete."
            )
        print(
            "OCR could not be installed: scans will not be read. / "
            "Impossibile installare l'OCR: le scansioni non saranno lette.",
            file=sys.stderr,
        )
    stamp.write_text(wanted, "ascii")


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Python 3.11 or later is needed. / Occorre Python 3.11 o successivo.")
    if arguments[:1] == ["test"]:
        install(["dev"])
        return subprocess.call(
            [
                str(PYTHON),
                "-m",
                "pytest",
                "--numprocesses=auto",
                "--maxprocesses=4",
                "--dist=loadfile",
                *arguments[1:],
            ],
            cwd=ROOT,
        )
    install([])
    return subprocess.call([str(PYTHON), "-m", "checker", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
