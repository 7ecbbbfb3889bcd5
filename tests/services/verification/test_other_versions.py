"""The fixtures were made by version 0.1.0, and are never made again."""

import base64
import json
import re
from pathlib import Path

import pytest

from checker.services.manifest import result_digest
from checker.services.verification import judgement, verify
from checker.services.verification.pages import check
from checker.support.digest import digest_of
from tests.outputs.dossier.making import dossier, example, project, result, with_embedded
from tests.outputs.projects import DECIDED
from tests.services.verification.editing import (
    edited,
    messages,
    overwritten,
    paths,
    retyped,
    stamped,
    verified,
)

FIXTURES = Path(__file__).parents[2] / "fixtures"
PDF, HTML, RESULT = (
    (FIXTURES / "format-1" / name).read_bytes() for name in ("dossier.pdf", "dossier.html", "result.json")
)
ISSUED = sorted(file for kind in ("pdf", "html", "json") for file in FIXTURES.glob(f"*-*[0-9]/*.{kind}"))
FAULTY = (FIXTURES / "release-0.1.0" / "faulty.pdf").read_bytes()


@pytest.mark.parametrize("file", ISSUED, ids=lambda file: file.name)
def test_what_a_release_wrote_is_reproduced(file):
    found = verified(file.read_bytes())
    assert (found.outcome, found.differences) == ("reproduced", [])
    assert found.pages_match is (None if file.suffix == ".json" else True)


def test_the_version_and_todays_verdict_are_told():
    assert re.search(r"version 0\.1\.0 .* Today's verdict: not compliant", verified(RESULT).summary)


@pytest.mark.parametrize(
    ("forged", "words"),
    [
        (lambda: retyped(FAULTY, "NOT COMPLIANT", "COMPLIANT"), '"COMPLIANT"; in the embedded result "NOT COMPLIANT"'),
        (lambda: overwritten(FAULTY, "NOT", ""), 'over or in place of "NOT COMPLIANT"'),
        (lambda: retyped(PDF, "0,195", "0,159"), 'pages.1 (limit_states.SLV.ag): in the file "0,159"'),
        (lambda: retyped(PDF, "0,731", "0,658", page=4), "pages.5"),
        (lambda: overwritten(PDF, "0,147", "0,100", page=2), 'over or in place of "0,147"'),
    ],
)  # fmt: skip
def test_a_forged_page_is_altered(forged, words):
    found = verified(forged())
    assert (found.outcome, found.pages_match) == ("altered", False)
    assert words in messages(found)


def test_a_stamp_in_the_margin_is_quoted():
    found = verified(stamped(PDF, "Prot. 123", 60, 815))
    assert found.outcome == "reproduced"
    assert "«Prot. 123»" in found.notes[-1]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<strong>Conforme", "<strong>Incompleto"),
        (">100 anni<", ">50 anni<"),
        ('bold">IV<', 'bold">II<'),
        ('bold">D<', 'bold">B<'),
        (">0,195<", ">0,2<"),
        (">0,147<", ">0,198<"),
        (">0,731<", ">0,808<"),
        (">0,334<", ">0,393<"),
        ("44,82577", "44,92577"),
        ('pass">Conforme</span>', 'pass">Avviso</span>'),
        ('<td class="r">949</td><td class="r">949<', '<td class="r">475</td><td class="r">949<'),
        ("<strong>Conforme", "<strong hidden>Conforme"),
        ("</style>", ".banner strong::before { content: 'NON '; }</style>"),
    ],
)
def test_a_forged_html_dossier_is_altered(old, new):
    assert old.encode() in HTML
    found = verified(HTML.replace(old.encode(), new.encode(), 1))
    assert (found.outcome, found.pages_match) == ("altered", False)


def test_an_edit_to_the_embedded_result_is_altered():
    found = verified(
        with_embedded(PDF, "result.json", lambda data: data.replace(b'"VR": 100.0', b'"VR": 90.0', 1))
    )
    assert (found.outcome, paths(found)[0]) == ("altered", "values.VR")


def with_digests_redone(html, edit):
    def link(name):
        return re.search(rb'"%b" href="[^,]*,([^"]*)' % name, html)[1]

    saved, manifest = (
        json.loads(base64.b64decode(link(name))) for name in (b"result.json", b"manifest.json")
    )
    edit(saved)
    manifest["project_sha256"] = saved["provenance"]["project_sha256"] = digest_of(saved["project"])
    before, manifest["result_sha256"] = manifest["result_sha256"], result_digest(saved)
    for name, data in (
        (b"result.json", saved),
        (b"manifest.json", manifest),
        (b"project.json", saved["project"]),
    ):
        html = html.replace(link(name), base64.b64encode(json.dumps(data).encode()))
    return html.replace(before.encode(), manifest["result_sha256"].encode())


def halve_the_period(saved):
    saved["values"]["VR"] = next(s for s in saved["trace"] if s["value"] == "values.VR")["result"] = 50


def test_digests_made_again_do_not_clear_a_forged_result():
    assert verified(with_digests_redone(HTML, lambda saved: None)).outcome == "reproduced"
    forged = with_digests_redone(HTML, halve_the_period)
    assert verified(forged).outcome == "altered"
    found = verified(forged.replace(b">100 anni<", b">50 anni<"))
    assert (found.outcome, paths(found)) == ("other_rules", ["values.VR"])
    assert "Today's verdict: compliant" in found.summary


def earlier(data):
    return edited(result(data), "provenance.version", "0.1.5")


def test_a_verdict_more_favourable_than_todays_is_not_reproduced():
    saved = earlier(project("faulty-submission"))
    saved |= {"verdict": "compliant", "findings": [f for f in saved["findings"] if f["status"] == "pass"]}
    saved.pop("reviewed_verdict", None)
    found = verified(saved)
    assert (found.outcome, paths(found)[0], found.verdict_today) == (
        "other_rules",
        "verdict",
        "non_compliant",
    )
    assert "Today's verdict: not compliant" in found.summary


def test_a_finding_that_is_judged_more_mildly_now_is_noted():
    saved = earlier(project())
    next(f for f in saved["findings"] if f["subject"] == "declared.VN")["status"] = "fail"
    saved.pop("reviewed_verdict", None)
    found = verified(saved | {"verdict": "non_compliant"})
    assert found.outcome == "reproduced"
    assert "Judged differently now: Nominal life (fails in the file; passes today)." in found.notes


def test_what_has_been_added_since_is_no_difference():
    saved = earlier(project("bridge")) | {"derived": {}, "trace": [], "topics": {}}
    del saved["values"]["vs_eq"]
    saved["limit_states"]["SLV"]["spectra"]["horizontal_design"] = None
    assert verified(saved).outcome == "reproduced"


def test_a_design_spectrum_may_differ_only_where_its_q_was_unknown():
    saved = earlier(project(structure={"q": 3, "q_sld": 1.5})) | {"trace": []}
    state = saved["limit_states"]["SLD"]
    state["spectra"]["horizontal_design"] = state["spectra"]["horizontal_elastic"]
    assert verified(saved).outcome == "other_rules"
    state["q"] = None
    assert verified(saved).outcome == "reproduced"


@pytest.mark.parametrize(
    ("name", "kind", "lang"),
    [
        ("faulty-submission", "pdf", "it"),
        ("padula", "html", "en"),
        ("bridge", "html", "it"),
        ("verona", "html", "en"),
    ],
)
def test_a_later_version_will_read_todays_pages(name, kind, lang, monkeypatch):
    """If this fails on the style sheet, add its digest to the conventions."""
    content = example(name, kind, lang)
    for module in (judgement, check):
        monkeypatch.setattr(module, "__version__", "99.0")
    found = verified(content)
    assert (found.outcome, found.differences, found.pages_match) == ("reproduced", [], True)
    assert any("read from the pages" in note for note in found.notes)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (None, None),
        ("<strong>Not compliant", "<strong>Compliant"),
        ("● B<", "C<"),
        (">0.260<", ">0.280<"),
        ("confirms", "denies"),
    ],
)
def test_a_later_version_will_catch_todays_forgeries(old, new, monkeypatch):
    content = dossier(DECIDED, "html", "en")
    for module in (judgement, check):
        monkeypatch.setattr(module, "__version__", "99.0")
    forged = content.replace(old.encode(), new.encode()) if old else content
    assert verified(forged).outcome == ("altered" if old else "reproduced")


def test_pages_of_a_later_version_that_cannot_be_read_are_neither_cleared_nor_altered(monkeypatch):
    for module in (judgement, check):
        monkeypatch.setattr(module, "__version__", "0.0.9")
    found = verified(HTML.replace(b"</style>", b"p { color: navy; }</style>"))
    assert (found.outcome, found.pages_match) == ("other_rules", None)


def test_a_finding_is_named_in_the_readers_language_whatever_the_files():
    assert json.loads(RESULT)["language"] == "en"
    assert any("Spettri a SLD e a SLV" in note for note in verify(RESULT, "file", "it").notes)


def test_an_altered_page_is_named_in_italian():
    (difference, *_) = verified(overwritten(FAULTY, "NOT", "")).differences
    assert difference.describe("it").startswith("pagina 1")


def test_a_reviewers_decisions_are_told_with_their_verdict():
    saved = result(DECIDED)
    assert saved["verdict"] != saved["reviewed_verdict"]
    assert any("decisions of a reviewer" in note for note in verified(saved).notes)
