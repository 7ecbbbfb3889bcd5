"""Whole reports, model-written in the manner of common programs and of studios' prose, against their answers."""

from pathlib import Path

import pytest

from checker.inputs.reports.documents import open_documents
from tools.score_reading import files_of, is_declared, score

ANSWERS = sorted((Path(__file__).parents[2] / "fixtures" / "reports").glob("*.json"))


def without_ocr(answer):
    return [document for file in files_of(answer) for document in open_documents(file)]


@pytest.mark.parametrize("answer", ANSWERS, ids=lambda path: path.stem)
def test_a_report_is_read_whole_and_judged_rightly(answer):
    result = score(answer, without_ocr)

    assert result.wrong == {}
    assert [path for path in result.missed if is_declared(path)] == []
    assert [
        path for path in result.extra if "limit_states" in path and not path.endswith((".ST", ".q"))
    ] == []
    assert result.false_alarms == []
    assert result.is_caught is not False
    assert bool(result.project) == (result.is_sound is not None)


def test_evidence_points_at_the_words():
    project = score(ANSWERS[0], without_ocr).project
    (place,) = project["evidence"]["declared.limit_states.SLV.ag"]

    assert (place["file"], place["page"], place["value"]) == ("01.pdf", 3, 0.2694)
    assert place["text"].startswith("SLV | 475 | 0,2694")
    # Where Poppler places the word, in points of an A4 page.
    assert place["box"] == pytest.approx(
        [164.7 / 595.3, 694.7 / 841.9, 189.8 / 595.3, 705.1 / 841.9], abs=0.01
    )
    assert project["printed"]["declared.limit_states.SLV.ag"] == "0,2694"
