"""Each scrap of a report in cases/ is read as its author meant it."""

from pathlib import Path

import pytest
import yaml

from checker.assessment.rules import rulebook_with
from checker.inputs.reports.documents.opening import Filing
from checker.inputs.reports.reading import read_project
from checker.model.conforming.conform import conform

CASES = [
    pytest.param(case, file.stem, id=case["name"])
    for file in sorted((Path(__file__).parent / "cases").glob("*.yaml"))
    for case in yaml.safe_load(file.read_text(encoding="utf-8"))
]
CHOICES = "\n\nAzione sismica\nClasse d'uso: II\nCategoria di sottosuolo: B\n"


def at(project, path):
    for key in (f"declared.limit_states.{path}" if path.startswith("SL") else path).split("."):
        if isinstance(project, list):
            project = project[int(key)] if int(key) < len(project) else None
        elif project is not None:
            project = project.get(key)
    return project


@pytest.mark.parametrize(("case", "kind"), CASES)
def test_a_scrap_is_read(case, kind):
    filing = Filing()
    filing.add("relazione.txt", (case["text"] + (CHOICES if kind == "places" else "")).encode())
    project = read_project(filing.documents)

    close = {
        path: pytest.approx(value, rel=1e-4) if isinstance(value, float) else value
        for path, value in case["reads"].items()
    }
    assert {path: at(project, path) for path in close} == close
    contradicted = [
        path
        for path, places in project["evidence"].items()
        if len({str(one.get("value")) for one in places}) > 1
    ]
    assert contradicted == case.get("contradicted", [])
    conform(project, rulebook_with().vocabulary)
