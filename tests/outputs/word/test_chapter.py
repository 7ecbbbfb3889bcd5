import ast
import math
import re
from functools import cache

import pytest
from docx.oxml.ns import qn

from checker.assessment.cases import merged
from checker.inputs.tables.finding import Content
from checker.outputs.word.equations import equation
from checker.outputs.word.phrases import wording_of
from checker.services.documents import make_chapter
from checker.services.opening import open_project
from checker.support.errors import InputError
from tests.outputs.word.documents import SETUP, opened, styled, text_of
from tests.projects import EXAMPLES, HOUSE, example, layered

SITE_SPECTRUM = [[0, 0.3], [0.1, 0.6], [0.2, 0.9], [0.3, 0.95], [0.5, 0.7], [1, 0.33], [2, 0.14], [4, 0.04]]
VARIATIONS = {
    "2008": {
        "edition": "NTC2008",
        "date": "2012-03-01",
        "ground": layered((10, 200), (25, 330)),
        "structure": {"q": 3},
    },
    "masonry": {"structure": {"system": "masonry_plain", "q": 1}},
    "slope": {
        "topography": {"shape": "slope", "inclination_deg": 25, "height_m": 60, "relative_height": 0.4}
    },
    "ridge": {
        "topography": {"shape": "ridge", "inclination_deg": 35, "height_m": 80},
        "structure": {"damping_pct": 10},
    },
    "island": {"site": {"lat": 38.467, "lon": 14.953}, "ground": layered((12, 250), (None, 950))},
    "site study": {
        "ground": {"liquefiable": True},
        "site_response": dict.fromkeys(("SLD", "SLV"), SITE_SPECTRUM),
    },
}
PROJECTS = [
    *VARIATIONS,
    "bridge.json",
    "padula.json",
    "retaining-wall.json",
    "school-retrofit.json",
    "school/scuola.yaml",
]


@cache
def written(name):
    if name in VARIATIONS:
        assessment = SETUP.assess(merged(HOUSE, VARIATIONS[name]), "it")
    else:
        assessment = SETUP.assess_file(open_project([EXAMPLES / name], SETUP.rulebook.vocabulary), "it")
    return assessment.result, make_chapter(assessment, SETUP)


def read_back(content):
    project = open_project([Content("capitolo.docx", content)], SETUP.rulebook.vocabulary, ocr="none")
    return SETUP.assess_file(project, "it").result


@pytest.mark.parametrize("name", PROJECTS)
def test_the_chapter_is_read_back_and_passes(name):
    result, content = written(name)
    again = read_back(content)
    assert (result["verdict"], again["verdict"]) == ("compliant", "compliant")
    assert again["coverage"]["compared"] >= 20
    for key in ("edition", "use_class", "VR", "subsoil", "topography", "ST", "island"):
        assert again["values"][key] == result["values"][key]
    assert again["limit_states"]["SLV"]["amax"] == pytest.approx(
        result["limit_states"]["SLV"]["amax"], rel=1e-3
    )
    assert "BOZZA" not in text_of(content)
    assert not re.search(r"\(\)|None|[{}]", text_of(content))


def test_it_is_made_of_words_own_parts():
    content = written("2008")[1]
    document = opened(content)
    assert styled(content, "Heading 1") == ["Azione sismica"]
    assert "Fattore di struttura e spettri di progetto" in styled(content, "Heading 2")
    captions = styled(content, "Caption")
    assert sum(caption.startswith("Tabella") for caption in captions) == len(document.tables)
    assert sum(caption.startswith("Figura") for caption in captions) == len(document.inline_shapes) == 4
    assert len(list(document.element.iter(qn("w:instrText")))) == len(captions)
    assert len(list(document.element.iter(qn("m:oMath")))) >= 12
    assert "VR=maxVN·CU; 35" in [
        "".join(t.text for t in formula.iter(qn("m:t"))) for formula in document.element.iter(qn("m:oMath"))
    ]
    assert "2018" not in text_of(content)


def test_it_gives_the_published_parameters():
    """Of the design report that examples/published/padula.json transcribes."""
    rows = {
        row.cells[0].text: [c.text for c in row.cells[1:]]
        for table in opened(written("padula.json")[1]).tables
        if table.cell(0, 0).text == "Stato limite" and table.cell(0, 1).text.startswith("PVR")
        for row in table.rows
    }
    printed = example("padula")["declared"]["limit_states"]["SLV"]
    assert [float(text.replace(",", ".")) for text in rows["SLV"][2:]] == pytest.approx(
        [printed["ag"], printed["F0"], printed["Tc_star"]], abs=0.0011
    )


def test_a_failing_project_gives_a_draft_with_the_lawful_action():
    content = make_chapter(SETUP.assess(example("faulty-submission"), "it"), SETUP)
    assert "BOZZA DA NON DEPOSITARE" in text_of(content)
    assert "Classe d'uso\nIV" in text_of(content)
    comments = [comment.text for comment in opened(content).comments]
    assert len(comments) == 3
    assert "Dichiarata II" in comments[0]


def test_an_incomplete_project_gives_a_draft_with_its_questions():
    content = make_chapter(
        SETUP.assess(merged(HOUSE, {"work": {"uses": ["hotel"]}, "name": "<w:p/> {0}"}), "en"), SETUP
    )
    assert "DRAFT" in text_of(content)
    assert "<w:p/> {0}" in text_of(content)
    assert any("work.capacity" in comment.text for comment in opened(content).comments)


def test_with_no_spectrum_there_is_no_chapter():
    with pytest.raises(InputError, match=r"ground\.surveys"):
        make_chapter(SETUP.assess({"site": HOUSE["site"], "work": HOUSE["work"]}, "en"), SETUP)


@pytest.mark.parametrize("component", ["horizontal", "vertical"])
def test_the_formulas_that_it_prints_give_the_spectra_that_it_draws(component):
    result = written("ridge")[0]
    state, derived = result["limit_states"]["SLV"], result["derived"]
    names = (
        state
        | {"ST": result["values"]["ST"]}
        | {f"{t}v": derived[f"{t}_vertical"] for t in ("TB", "TC", "TD")}
    )
    branches = [
        ast.parse(formula, mode="eval").body for formula in wording_of("chapter")["formulas"][component]
    ]
    for period, ordinate in state["spectra"][f"{component}_elastic"]:
        at = names | {"T": period}
        (branch,) = (each for each in branches if eval(ast.unparse(each.test), at))
        assert math.isclose(eval(ast.unparse(branch.body.comparators[0]), at), ordinate)


def test_an_equation_keeps_the_order_of_operations():
    markup = equation("y == (a + b) * c ** -0.20 - (d - 1.50) / sqrt(e)", str, "it")
    assert "".join(t.text for t in markup.iter(qn("m:t"))) == "y=a+b·c−0,20−d−1,50e"
    tags = [child.tag.partition("}")[2] for child in markup[0]]
    assert [tag for tag in tags if tag != "r"] == ["d", "sSup", "f"]
