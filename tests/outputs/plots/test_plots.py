import json
import re
from xml.etree import ElementTree

import pytest

from checker.outputs.plots.figures import figures
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.runs import Run, prose, symbols
from checker.services.setup import Setup
from tests.outputs.dossier.making import HOSTILE, project, result

STATES = {f"spectrum-{state}" for state in ("SLO", "SLD", "SLV", "SLC")}


def drawn(data):
    checked = result(data)
    found = figures(checked, Glossary.of(checked, Setup().rulebook))
    return {name: ElementTree.fromstring(svg) for name, svg in found.items()}


def curves(root):
    return {e.get("data-label"): e for e in root.iter() if e.get("data-points")}


def layered(name="A"):
    layers = [{"thickness_m": 15, "vs_m_s": 300}, {"vs_m_s": 900}]
    return project("faulty-submission", ground={"surveys": [{"name": name, "layers": layers}]})


def test_only_the_figures_that_a_result_allows():
    assert set(drawn({"site": {"lat": 42.35, "lon": 13.4}})) == {"cell"}
    assert set(drawn(project(site={"municipality": "Lipari"}))) == {"spectra", "displacement", *STATES}
    assert set(drawn(layered())) == {"spectra", "displacement", "cell", "profile", *STATES}


@pytest.mark.parametrize("name", ["spectra", "spectrum-SLV", "displacement", "profile"])
def test_curves_are_drawn_where_their_values_and_the_axes_say(name):
    root = drawn(layered())[name]
    left, top, width, height = map(float, root.get("data-plot-area").split())
    x0, x1, y0, y1 = map(float, root.get("data-range").split())
    assert curves(root)
    for curve in curves(root).values():
        wanted = [
            at
            for x, y in json.loads(curve.get("data-points"))
            for at in (left + width * (x - x0) / (x1 - x0), top + height * (y1 - y) / (y1 - y0))
        ]
        assert [float(n) for n in re.findall(r"[\d.]+", curve.get("d"))] == pytest.approx(wanted, abs=0.06)
        assert all(top <= y <= top + height for y in wanted[1::2])


def test_the_declared_spectrum_is_drawn_and_curves_differ_in_grey():
    found = curves(drawn(layered())["spectrum-SLV"])
    declared = layered()["declared"]["limit_states"]["SLV"]["spectrum"]
    assert json.loads(found["Declared, horizontal"].get("data-points")) == declared
    assert (
        len({(c.get("stroke-width"), c.get("stroke-dasharray")) for c in found.values()}) == len(found) == 5
    )


def test_names_stay_text_and_nothing_offends_a_content_security_policy():
    found = drawn(layered(HOSTILE))
    assert HOSTILE in "".join(found["profile"].itertext())
    for element in (e for root in found.values() for e in root.iter()):
        assert element.tag.rpartition("}")[2] not in ("script", "style")
        assert "style" not in element.attrib


def test_the_map_names_its_nodes_and_its_sources():
    text = " ".join(drawn(project())["cell"].itertext())
    assert all(
        word in text for word in ("15178", "15179", "15400", "15401", "ISTAT, Openpolis, GeoNames (CC BY)")
    )


def test_subscripts_in_formulas_and_prose():
    assert symbols("T_C*^(−0,5)") == [Run("T"), Run("C", "sub"), Run("*"), Run("−0,5", "sup")]
    assert prose("Vs,eq e ag.") == [
        Run("V"),
        Run("s,eq", "sub"),
        Run(" e "),
        Run("a"),
        Run("g", "sub"),
        Run("."),
    ]


@pytest.mark.parametrize("text", ["Se la categoria è T1", "Terni (TR)", "paga", "Indagine MASW ST 2"])
def test_words_provinces_and_users_names_get_no_subscript(text):
    assert prose(text, keep=["MASW ST 2"]) == [Run(text)]
