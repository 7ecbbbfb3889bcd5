"""The pages of a dossier of this version, after an office or a forger has had them."""

import pytest
from pypdf.annotations import FreeText
from pypdf.generic import RectangleObject

from checker.services.verification.pages import check
from tests.outputs.dossier.making import example, updated, with_embedded
from tests.services.verification.editing import (
    messages,
    names,
    overwritten,
    paths,
    place_of,
    retyped,
    saved_again,
    signed,
    stamped,
    verified,
)


def faulty():
    return example("faulty-submission")


@pytest.mark.parametrize(
    ("change", "quoted"),
    [
        (saved_again, None),
        (lambda pdf: signed(pdf, (0, 0, 0, 0)), None),
        (lambda pdf: signed(pdf, (350, 790, 550, 830), "Firmato digitalmente"), "«Firmato digitalmente»"),
        (lambda pdf: signed(pdf, (350, 790, 550, 830)), "a mark without words"),
        (lambda pdf: stamped(pdf, "Prot. n. 123/2025", 60, 815, page=1), "«Prot. n. 123/2025»"),
        (lambda pdf: updated(pdf, lambda w: w.add_annotation(0, FreeText(text="Prot. 7", rect=(5, 400, 50, 420)))), "«Prot. 7»"),
    ],
)  # fmt: skip
def test_what_covers_none_of_the_content_is_quoted_and_changes_nothing(change, quoted):
    found = verified(change(faulty()))
    assert (found.outcome, found.pages_match) == ("reproduced", True)
    stamps = [note for note in found.notes if "stamp" in note]
    assert [quoted in note for note in stamps] == ([True] if quoted else [])


def annotated(pdf, words):
    left, bottom, width, height = place_of(pdf, words)
    note = FreeText(text="0,150", rect=(left, bottom, left + width, bottom + height))
    return updated(pdf, lambda writer: writer.add_annotation(0, note))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda pdf: retyped(pdf, "NON CONFORME", "CONFORME"), '"CONFORME"; over or in place of "NON CONFORME"'),
        (lambda pdf: retyped(pdf, "0,195", "0,198"), '"0,198"; over or in place of "0,195"'),
        (lambda pdf: overwritten(pdf, "NON", ""), '"a mark without words"; over or in place of "NON CONFORME"'),
        (lambda pdf: annotated(pdf, "0,195"), '"0,150"; over or in place of "0,195"'),
        (lambda pdf: stamped(pdf, "1", place_of(pdf, "949")[0] - 5, place_of(pdf, "949")[1] + 1), 'place of "949"'),
        (lambda pdf: signed(pdf, (0, 400, 595, 842)), "NON CONFORME"),
    ],
)  # fmt: skip
def test_anything_over_the_content_is_an_alteration_that_quotes_it(change, words):
    found = verified(change(faulty()))
    assert (found.outcome, found.pages_match, paths(found)) == ("altered", False, ["pages.1"])
    assert words in messages(found)


@pytest.mark.parametrize(
    ("change", "path"),
    [
        (lambda writer: setattr(writer.pages[0], "cropbox", RectangleObject((0, 400, 595, 842))), "pages.1"),
        (lambda writer: writer.add_blank_page(), "pages"),
        (lambda writer: writer.root_object.update(names(OpenAction=names(S="JavaScript", JS="x"))), "pages"),
    ],
)
def test_cut_and_added_pages_and_scripts(change, path):
    found = verified(updated(faulty(), change))
    assert (found.outcome, paths(found)) == ("altered", [path])


def test_claiming_another_typesetter_does_not_clear_changed_pages():
    claimed = with_embedded(faulty(), "manifest.json", lambda data: data.replace(b"typst 0", b"typst 9"))
    assert verified(retyped(claimed, "NON CONFORME", "CONFORME")).outcome == "altered"


def test_a_failure_of_the_typesetter_is_no_alteration(monkeypatch):
    def crash(*arguments):
        raise RuntimeError

    pdf = faulty()
    monkeypatch.setattr(check, "laid_out", crash)
    found = verified(pdf)
    assert (found.outcome, found.pages_match) == ("reproduced", True)
    assert "no fault of the file" in found.notes[0]
