"""What `ntc read` and `ntc letter` say beside their output."""

import json

import pytest

from tests.projects import EXAMPLES

REPORT = EXAMPLES / "relazione.pdf"


def test_what_is_said_of_a_letter_is_in_one_language_and_counts_the_decisions(ntc, tmp_path):
    decision = {"subject": "declared.subsoil", "decision": "set_aside", "reason": "Nuova prova"}
    (tmp_path / "p.json").write_text(json.dumps({"decisions": [decision], "site": {"zone": "2"}}), "utf-8")
    said = " ".join(ntc("letter", REPORT, "p.json", "-o", "l.docx")[2].split())
    assert "Verdict: not compliant. After review: compliant." in said
    assert "- Seismic zone." in said


@pytest.mark.parametrize(
    ("reading", "words"),
    [
        ({"site_names": "1. A; 2. B"}, "--site: 1. A; 2. B"),
        ({"older_code": "OPCM 3274/2003"}, "earlier code"),
    ],
)
def test_reading_says_when_it_read_no_action(ntc, tmp_path, reading, words):
    (tmp_path / "p.json").write_text(json.dumps({"reading": reading}), "utf-8")
    status, out, error = ntc("read", "p.json")
    assert (status, json.loads(out)) == (0, {"reading": reading}) and words in " ".join(error.split())
