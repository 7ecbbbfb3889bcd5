"""The manual's recipe, run by OpenSees on single oscillators."""

import math

import pytest

from checker.outputs.wording.glossary import Glossary
from checker.services.exporting import export
from checker.services.setup import Setup
from tests.docs.pages import ROOT, blocks_of
from tests.projects import HOUSE

try:
    import openseespy.opensees as ops
except (ImportError, RuntimeError):  # It raises the second when its library does not load.
    pytest.skip("OpenSeesPy is not installed", allow_module_level=True)

G = 9.81


@pytest.fixture(scope="module")
def spectrum(tmp_path_factory):
    setup, path = Setup(), tmp_path_factory.mktemp("opensees") / "slv.txt"
    assessment = setup.assess(HOUSE | {"structure": {"q": 3}}, "en")
    glossary = Glossary.of(assessment.result, setup.rulebook)
    path.write_bytes(export(assessment, glossary, "txt", ["SLV"], "horizontal_design", 0.01))
    return assessment.result["limit_states"]["SLV"], str(path)


def by_the_code(state, period):
    """NTC 2018 [3.2.2] with 1/q for η, and the floor of §3.2.3.5."""
    ground, (tb, tc, td) = state["ag"] * state["S"], (state[name] for name in ("TB", "TC", "TD"))
    plateau = ground * state["F0"] / 3
    if period < tb:
        return ground + (plateau - ground) * period / tb
    return max(plateau * min(1, tc / period) * min(1, td / period), 0.2 * state["ag"])


def by_opensees(define, period):
    """The base shear of a unit mass, in g."""
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(1, 0.0)
    ops.node(2, 0.0, "-mass", 1.0)
    ops.fix(1, 1)
    stiffness = (2 * math.pi / period) ** 2
    ops.uniaxialMaterial("Elastic", 1, stiffness)
    ops.element("zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1)
    define()
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    ops.eigen("-fullGenLapack", 1)
    ops.modalProperties()
    ops.responseSpectrumAnalysis(1, 1, "-mode", 1)
    return abs(ops.nodeDisp(2, 1)) * stiffness / G


@pytest.fixture(scope="module")
def recipe():
    (block,) = (block for block in blocks_of(ROOT / "docs" / "designer.md") if block.file == "spectrum.py")
    exec(block.text, names := {})
    return names["define_spectrum"]


@pytest.mark.parametrize("period", [0.05, 0.123, 0.3, 0.455, 0.777, 1.505, 3.3])
def test_the_recipe_gives_the_codes_ordinates(spectrum, recipe, period):
    state, path = spectrum
    assert by_opensees(lambda: recipe(1, path), period) == pytest.approx(by_the_code(state, period), abs=1e-4)


def test_a_mode_beyond_the_spectrum_gets_no_load(spectrum, recipe):
    assert by_opensees(lambda: recipe(1, spectrum[1]), 4.5) == 0


def test_the_file_given_whole_does_not(spectrum):
    state, path = spectrum
    given = by_opensees(
        lambda: ops.timeSeries("Path", 1, "-dt", 0.01, "-filePath", path, "-factor", G), 0.777
    )
    assert given != pytest.approx(by_the_code(state, 0.777), rel=0.1)
