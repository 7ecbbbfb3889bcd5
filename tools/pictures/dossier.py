"""Draws docs/images/dossier-page.png: page one of the faulty submission's dossier. Needs poppler's pdftoppm.

Run with `python -m tools.pictures.dossier`.
"""

import subprocess

from checker.inputs.projects.project_file import read_project
from checker.services.dossier import make_dossier
from checker.services.setup import Setup
from checker.support.shipped import SHIPPED

DOTS_PER_INCH = 90


def main() -> None:
    pdf = make_dossier(read_project(SHIPPED / "examples" / "faulty-submission.json"), Setup(), "it", "pdf")
    stem = SHIPPED / "docs" / "images" / "dossier-page"
    subprocess.run(
        ["pdftoppm", "-png", "-singlefile", "-r", str(DOTS_PER_INCH), "-", stem], input=pdf, check=True
    )


if __name__ == "__main__":
    main()
