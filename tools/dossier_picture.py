"""Draws docs/images/dossier-page.png: page one of the faulty submission's dossier. Needs poppler's pdftoppm."""

import subprocess
from pathlib import Path

from checker.inputs.projects.project_file import read_project
from checker.services.dossier import make_dossier
from checker.services.setup import Setup

ROOT = Path(__file__).resolve().parent.parent
DOTS_PER_INCH = 90


def main() -> None:
    pdf = make_dossier(read_project(ROOT / "examples" / "faulty-submission.json"), Setup(), "it", "pdf")
    stem = ROOT / "docs" / "images" / "dossier-page"
    subprocess.run(
        ["pdftoppm", "-png", "-singlefile", "-r", str(DOTS_PER_INCH), "-", stem], input=pdf, check=True
    )


if __name__ == "__main__":
    main()
