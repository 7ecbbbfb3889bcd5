"""A soil column's layers, checked. A project has passed the vocabulary already; a Python caller has not."""

import math
import numbers
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from checker.seismic.site_response.curves import Curves, linear
from checker.support.errors import InputError, Problem, refusal
from checker.support.text import fold

_RANGES = {
    "thickness_m": (0.01, 2000),
    "vs_m_s": (10, 6000),
    "unit_weight_kn_m3": (5, 35),
    "damping_pct": (0, 45),
    "plasticity_index": (0, 200),
    "ocr": (1, 50),
    "k0": (0.2, 3),
    "strain_pct": (1e-8, 100),
    "modulus_ratio": (1e-4, 1.05),
    "strain_ratio": (0.1, 1),
    "water_table_m": (0, 100_000),
}
_MODEL_DEFAULTS = {"plasticity_index": 0, "ocr": 1, "k0": 0.5}
_KEYS = ("name", "thickness_m", "vs_m_s", "unit_weight_kn_m3", "damping_pct", "curves", *_MODEL_DEFAULTS)
_TABLE_KEYS = ("strain_pct", "modulus_ratio", "damping_pct")


class Darendeli(NamedTuple):
    plasticity_index: float
    ocr: float
    k0: float


class Layer(NamedTuple):
    thickness_m: float
    """Infinite for the bedrock."""
    vs_m_s: float
    unit_weight_kn_m3: float
    soil: Curves | Darendeli


def checked_layers(layers: object, path: str) -> list[Layer]:
    """Every layer's first problem is reported, under `path`."""
    if isinstance(layers, str) or not isinstance(layers, Sequence) or not layers:
        raise refusal(
            "must be a list of layers, from the surface down to the bedrock.",
            "deve essere un elenco di strati, dalla superficie al substrato.",
            field=path,
        )
    checked: list[Layer] = []
    problems: list[Problem] = []
    for index, layer in enumerate(layers):
        try:
            checked.append(_layer(layer, f"{path}.{index}", is_bedrock=index == len(layers) - 1))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return checked


def checked_number(value: object, key: str, field: str) -> float:
    least, most = _RANGES[key]
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or not least <= value <= most:  # type: ignore[operator]
        raise refusal(
            f"must be a number from {least:g} to {most:g}. Check the value and its unit.",
            f"deve essere un numero da {least:g} a {most:g}. Controllare valore e unità di misura.",
            field=field,
        )
    return float(value)


def _layer(layer: object, path: str, is_bedrock: bool) -> Layer:
    given = _members(layer, _KEYS, path)

    def number(key: str) -> float:
        return checked_number(given.get(key, _MODEL_DEFAULTS.get(key)), key, f"{path}.{key}")

    if is_bedrock and "thickness_m" in given:
        raise refusal(
            "the last layer is the bedrock, and has no thickness. Leave it out, or add the bedrock below.",
            "l'ultimo strato è il substrato e non ha spessore. Ometterlo, oppure aggiungere sotto il substrato.",
            field=f"{path}.thickness_m",
        )
    if ("curves" in given) == ("damping_pct" in given):
        raise refusal(
            "needs either a fixed damping_pct or curves, and not both.",
            "richiede uno smorzamento fisso (damping_pct) oppure le curve (curves), ma non entrambi.",
            field=path,
        )
    table = _table(given["curves"], f"{path}.curves") if "curves" in given else linear(number("damping_pct"))
    soil = table or Darendeli(*map(number, _MODEL_DEFAULTS))
    thickness = math.inf if is_bedrock else number("thickness_m")
    return Layer(thickness, number("vs_m_s"), number("unit_weight_kn_m3"), soil)


def _table(curves: object, path: str) -> Curves | None:
    """None for the built-in model."""
    given = _members({"model": curves} if isinstance(curves, str) else curves, ("model", *_TABLE_KEYS), path)
    if "model" in given:
        if len(given) > 1 or fold(str(given["model"])) not in ("darendeli", "darendeli2001"):
            raise refusal(
                'must be "darendeli" alone, or a table of strain_pct, modulus_ratio and damping_pct.',
                'deve essere solo "darendeli", oppure una tabella di strain_pct, modulus_ratio e damping_pct.',
                field=path,
            )
        return None
    strains, ratios, dampings = (_series(given.get(key), key, f"{path}.{key}") for key in _TABLE_KEYS)
    if not len(strains) == len(ratios) == len(dampings):
        raise refusal(
            f"has {len(strains)} strains, {len(ratios)} modulus ratios and {len(dampings)} dampings. Give as many of each.",
            f"ha {len(strains)} deformazioni, {len(ratios)} valori di G/G0 e {len(dampings)} smorzamenti. "
            "Indicarne lo stesso numero.",
            field=path,
        )
    if (np.diff(strains) <= 0).any():
        raise refusal(
            "must rise from each strain to the next.",
            "le deformazioni devono essere in ordine crescente.",
            field=f"{path}.strain_pct",
        )
    if ratios[-1] < 0.5 and 0 < max(dampings) < 0.5:
        raise refusal(
            "looks like fractions. Give percentages: 5 means 5%.",
            "sembrano frazioni. Indicare le percentuali: 5 significa 5%.",
            field=f"{path}.damping_pct",
        )
    return Curves(np.log(strains), np.array(ratios), np.array(dampings))


def _series(values: object, key: str, field: str) -> list[float]:
    listed = values.tolist() if isinstance(values, np.ndarray) else values
    if not isinstance(listed, list | tuple) or len(listed) < 2:
        raise refusal(
            "must be a list of at least two numbers.",
            "deve essere un elenco di almeno due numeri.",
            field=field,
        )
    return [checked_number(value, key, f"{field}.{index}") for index, value in enumerate(listed)]


def _members(section: object, keys: Sequence[str], path: str) -> dict[str, object]:
    if not isinstance(section, Mapping) or any(key not in keys for key in section):
        raise refusal(
            f"must be a group of keys and values, with no other keys than: {', '.join(keys)}.",
            f"deve essere un gruppo di chiavi e valori, con le sole chiavi: {', '.join(keys)}.",
            field=path,
        )
    return {key: value for key, value in section.items() if value is not None}
