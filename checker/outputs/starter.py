"""A small complete project to start from."""

import json
from collections.abc import Iterator
from textwrap import wrap

from checker.assessment.rules import rulebook_with
from checker.model.conforming.choices import listed
from checker.model.vocabulary import Fact
from checker.outputs.wording.glossary import Glossary
from checker.support.json_types import JsonObject
from checker.support.text import Language, Text

_NAME = Text("New project", "Nuovo progetto")
_DECLARED = ("TR", "ag", "F0", "Tc_star", "SS", "CC", "TB", "TC", "TD", "q")
_MOST_LISTED, _WIDTH = 8, 80


def _project(lang: Language) -> JsonObject:
    """Null stands for a key worth knowing of, and means absent."""
    layers = [{"thickness_m": 12, "vs_m_s": 220}, {"thickness_m": 20, "vs_m_s": 340}]
    by_state = {state: dict.fromkeys(_DECLARED) for state in rulebook_with().limit_states}
    return {
        "format": 1,
        "name": _NAME(lang),
        "date": None,
        "site": {"lat": 45.444, "lon": 10.991, "datum": "WGS84"},
        "work": {"type": "ordinary", "uses": ["dwelling"], "eaves_height_m": 9},
        "ground": {"reference_depth_m": 1.5, "surveys": [{"name": "MASW 1", "layers": layers}]},
        "topography": {"shape": "flat"},
        "structure": {"q": None},
        "declared": {
            "VN": None,
            "use_class": None,
            "subsoil": None,
            "topography": None,
            "limit_states": by_state,
        },
    }


def starter_json(lang: Language) -> str:
    return json.dumps(_project(lang), indent=2, ensure_ascii=False) + "\n"


def starter_yaml(lang: Language) -> str:
    rulebook = rulebook_with()
    lines = _commented(_project(lang), rulebook.vocabulary, Glossary(rulebook, lang), "")
    return "".join(f"{line}\n" for line in lines)


def _commented(section: JsonObject, vocabulary: Fact, glossary: Glossary, indent: str) -> Iterator[str]:
    lang = glossary.lang
    for key, value in section.items():
        fact = vocabulary.members.get(key) or vocabulary.members["*"]
        choices = f" ({listed(fact, lang)})" if 0 < len(fact.choices) <= _MOST_LISTED else ""
        unit = glossary.fact(fact.path).unit
        is_nested = isinstance(value, dict) or fact.type == "list"
        written = "" if value is None or is_nested else f" {json.dumps(value, ensure_ascii=False)}"
        line, comment = f"{indent}{key}:{written}", fact.title(lang) + (f" ({unit})" if unit else choices)
        if len(line) + len(comment) + 4 <= _WIDTH:
            yield f"{line}  # {comment}"
        else:
            yield from wrap(comment, _WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")
            yield line
        if isinstance(value, dict):
            yield from _commented(value, fact, glossary, indent + "  ")
        elif fact.type == "list":
            for item in value:
                yield f"{indent}  -"
                yield from _commented(item, fact.members["*"], glossary, indent + "    ")
