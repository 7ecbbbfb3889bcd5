"""Every figure that a result allows."""

from checker.outputs.plots import spectra
from checker.outputs.plots.cell import cell
from checker.outputs.plots.profile import profile
from checker.outputs.plots.site_response import site_response_figures
from checker.outputs.wording.glossary import Glossary
from checker.support.json_types import JsonMapping


def figures(result: JsonMapping, glossary: Glossary) -> dict[str, str]:
    """SVG by name: `spectra`, `spectrum-SLV` and so on, `displacement`, `profile`, `cell` and `records`."""
    drawn = {
        "spectra": spectra.across_states(result, glossary, "horizontal_elastic"),
        **{
            f"spectrum-{state}": spectra.of_state(result, glossary, state) for state in result["limit_states"]
        },
        "displacement": spectra.across_states(result, glossary, "displacement"),
        "profile": profile(result, glossary),
        "cell": cell(result["hazard"], glossary.lang),
        "records": spectra.of_records(result, glossary),
        **site_response_figures(result, glossary),
    }
    return {name: figure for name, figure in drawn.items() if figure}
