"""The tables of a site response analysis, as text, for the terminal, the dossier and the page."""

from typing import NamedTuple

from checker.model.paths import value_at
from checker.outputs.wording.glossary import Glossary
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.text import Language, Text, format_number

TOPIC = "soil_column"
METHOD = Text(
    "One-dimensional, equivalent-linear analysis in total stress. The records are motions of outcropping rock.",
    "Analisi monodimensionale, lineare equivalente, in tensioni totali. Gli accelerogrammi sono moti su roccia affiorante.",
)

_RECORD_COLUMNS = {
    "rock_peak_g": (Text("PGA rock (g)", "PGA roccia (g)"), 3),
    "surface_peak_g": (Text("PGA surface (g)", "PGA superficie (g)"), 3),
    "strain_pct": (Text("γ max (%)", "γ max (%)"), 3),
    "strain_depth_m": (Text("at z (m)", "a z (m)"), 1),
    "iterations": (Text("Iterations", "Iterazioni"), 0),
}
_LAYER_COLUMNS = ("thickness_m", "vs_m_s", "unit_weight_kn_m3")
_SOIL_KEYS = ("damping_pct", "plasticity_index", "ocr", "k0")
_RECORD = Text("Record", "Segnale")
_BEHAVIOUR = Text("Behaviour", "Comportamento")
_LINEAR = Text("Linear", "Lineare")
_OWN_CURVES = Text("Own curves, {count} points", "Curve proprie, {count} punti")
_BEDROCK = Text("Bedrock", "Substrato")
_NOT_CONVERGED = Text("no convergence", "non converge")


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str]]


def value_paths(result: JsonMapping) -> list[str]:
    """Where the analysis's single figures are in the result."""
    found = result["topics"].get(TOPIC) or {}
    return [f"topics.{TOPIC}.{name}" for name, value in found.items() if isinstance(value, str | int | float)]


def value_table(result: JsonMapping, glossary: Glossary) -> Table:
    rows = [
        [
            glossary.title(path),
            glossary.term(path).plain_symbol,
            glossary.figure(path, value_at(result, path), True),
        ]
        for path in value_paths(result)
    ]
    return Table([], rows)


def analysed_records(result: JsonMapping) -> list[JsonObject]:
    """Each analysed record's name and figures."""
    return [
        {"name": record.get("name") or str(index + 1), **figures}
        for index, record in enumerate(value_at(result["project"], "records.set") or ())
        if (figures := value_at(result["derived"], f"records.{index}.column_analysis"))
    ]


def record_table(result: JsonMapping, glossary: Glossary) -> Table:
    lang = glossary.lang
    header = [_RECORD(lang), *(title(lang) for title, _ in _RECORD_COLUMNS.values())]
    return Table(header, [_record_row(record, lang) for record in analysed_records(result)])


def _record_row(record: JsonMapping, lang: Language) -> list[str]:
    *figures, iterations = (
        format_number(record[key], lang, digits) for key, (_, digits) in _RECORD_COLUMNS.items()
    )
    return [record["name"], *figures, iterations if record["converged"] else _NOT_CONVERGED(lang)]


def layer_table(result: JsonMapping, glossary: Glossary) -> Table:
    lang, layers = glossary.lang, result["project"][TOPIC]["layers"]
    terms = [glossary.fact(f"{TOPIC}.layers.0.{key}") for key in _LAYER_COLUMNS]
    header = [
        glossary.fact(f"{TOPIC}.layers.0").title,
        *(f"{term.plain_symbol} ({term.unit})" for term in terms),
        _BEHAVIOUR(lang),
    ]
    rows = [
        [
            layer.get("name") or (str(number) if number < len(layers) else _BEDROCK(lang)),
            *(format_number(layer[key], lang) if key in layer else "–" for key in _LAYER_COLUMNS),
            _behaviour(layer, glossary),
        ]
        for number, layer in enumerate(layers, 1)
    ]
    return Table(header, rows)


def _behaviour(layer: JsonMapping, glossary: Glossary) -> str:
    curves, path = layer.get("curves", {}), f"project.{TOPIC}.layers.0"
    if "strain_pct" in curves:
        return _OWN_CURVES(glossary.lang, count=len(curves["strain_pct"]))
    kind = glossary.figure(f"{path}.curves.model", curves["model"]) if curves else _LINEAR(glossary.lang)
    stated = (
        f"{glossary.term(f'{path}.{key}').plain_symbol} = {glossary.figure(f'{path}.{key}', layer[key], True)}"
        for key in _SOIL_KEYS
        if key in layer and (curves or key == "damping_pct")
    )
    return "; ".join([kind, *stated])
