"""A small complete project to start from."""

import json
from collections.abc import Iterator
from typing import Any

from checker.assessment.rules import rulebook_with
from checker.model.vocabulary import Fact
from checker.support.text import Language, Text

_NAME = Text("New project", "Nuovo progetto")
_MOST_LISTED = 8


def _project(lang: Language) -> dict[str, Any]:
    """Null stands for a key worth knowing of, and means absent."""
    layers = [{"thickness_m": 12, "vs_m_s": 220}, {"thickness_m": 20, "vs_m_s": 340}]
    return {
        "format": 1,
        "name": _NAME(lang),
        "date": None,
        "site": {"lat": 45.444, "lon": 10.991, "datum": "WGS84"},
        "work": {"type": "ordinary", "uses": ["dwelling"], "eaves_height_m": 9},
        "ground": {"reference_depth_m": 1.5, "surveys": [{"name": "MASW 1", "layers": layers}]},
        "topography": {"shape": "flat"},
        "structure": {"q": None},
        "declared": {"VN": None, "use_class": None, "subsoil": None},
    }


def starter_json(lang: Language) -> str:
    return json.dumps(_project(lang), indent=2, ensure_ascii=False) + "\n"


def starter_yaml(lang: Language) -> str:
    return "".join(f"{line}\n" for line in _commented(_project(lang), rulebook_with().vocabulary, lang, ""))


def _commented(section: dict[str, Any], vocabulary: Fact, lang: Language, indent: str) -> Iterator[str]:
    for key, value in section.items():
        fact = vocabulary.members[key]
        choices = f" ({', '.join(fact.choices)})" if 0 < len(fact.choices) <= _MOST_LISTED else ""
        comment = f"  # {fact.title(lang)}{choices}"
        if isinstance(value, dict):
            yield f"{indent}{key}:{comment}"
            yield from _commented(value, fact, lang, indent + "  ")
        elif fact.type == "list":
            yield f"{indent}{key}:{comment}"
            for item in value:
                yield f"{indent}  -"
                yield from _commented(item, fact.members["*"], lang, indent + "    ")
        else:
            yield f"{indent}{key}: {'' if value is None else json.dumps(value, ensure_ascii=False)}{comment}"
