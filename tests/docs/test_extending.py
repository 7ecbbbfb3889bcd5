"""The page's new wording changes a shipped file, so it is tried on a copy, in a process of its own."""

import shutil
import subprocess
import sys

from tests.docs.pages import ROOT, blocks_of

READ_THE_SCRAP = """
import sys, yaml, pathlib
from checker.inputs.reports.language import wording
wording.SHIPPED = folder = pathlib.Path(sys.argv[1])
from tests.inputs.reports.test_wordings import test_a_scrap_is_read
test_a_scrap_is_read(yaml.safe_load((folder / "scrap.yaml").read_text("utf-8"))[0], "layouts")
"""


def test_the_scrap_is_read_only_once_its_phrase_is_added(tmp_path):
    blocks = blocks_of(ROOT / "docs" / "extending.md")
    (tmp_path / "scrap.yaml").write_text(next(b.text for b in blocks if b.file == "scrap.yaml"), "utf-8")
    old, new = (line[1:] for line in next(b.text for b in blocks if b.language == "diff").splitlines())
    quantities = shutil.copytree(ROOT / "wording", tmp_path / "wording") / "quantities.yaml"

    def errors():
        command = [sys.executable, "-c", READ_THE_SCRAP, str(tmp_path)]
        return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False).stderr

    assert "AssertionError" in errors()
    quantities.write_text(quantities.read_text("utf-8").replace(old, new), "utf-8")
    assert errors() == ""
