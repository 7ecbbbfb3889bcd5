"""A site response analysis: its tables and plots, and the spectra that the project may adopt."""

from checker.outputs.plots.site_response import TITLES
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.site_response import METHOD, layer_table, record_table
from checker.services.site_response import Analysis
from checker.support.json_types import JsonMapping, JsonObject


def site_response_view(result: JsonMapping, glossary: Glossary, plots: dict[str, str]) -> JsonObject | None:
    """Takes its own figures out of `plots`. None unless a soil column was analysed."""
    analysis, lang = Analysis(dict(result), glossary), glossary.lang
    figures = {name: plots.pop(name) for name in TITLES if name in plots} or analysis.figures()
    if not figures:
        return None

    def adoptable(is_regularised: bool) -> list[JsonObject]:
        stated = result["project"].get("site_response", {})
        return [
            {
                "path": f"site_response.{state}",
                "state": state,
                "points": points,
                "is_regularised": is_regularised,
                "is_adopted": stated.get(state) == points,
            }
            for state, points in analysis.report(is_regularised)["site_response"].items()
        ]

    return {
        "method": METHOD(lang),
        "plots": figures,
        "plot_titles": {name: TITLES[name](lang) for name in figures},
        "records": record_table(result, glossary)._asdict(),
        "layers": layer_table(result, glossary)._asdict(),
        "spectra": [*adoptable(False), *adoptable(True)],
    }
