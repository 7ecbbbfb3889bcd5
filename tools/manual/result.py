"""The members of a result, from its schema."""

from collections.abc import Iterator, Mapping
from typing import Any

from checker.assessment.rules import rulebook_with
from checker.model.result import Result
from checker.outputs.wording.glossary import Glossary
from checker.support.text import Language, Text
from tools.manual.markup import code, codes, headings, table, text

_PARTS = {
    "Values": "values",
    "Hazard": "hazard",
    "LimitState": "limit_states.*",
    "Finding": "findings.*",
    "Step": "trace.*",
    "Provenance": "provenance",
}
_TITLED_BY_RULES = ("values", "hazard", "limit_states.*")
_TYPES_IN_ITALIAN = {
    **{"number": "numero", "integer": "intero", "string": "testo", "boolean": "booleano"},
    **{"array": "elenco", "object": "oggetto", "any": "qualsiasi"},
}
# The schema's descriptions are in English. These stand for those that a rule's title does not.
_IN_ITALIAN = {
    "values.use_class": "La classe dichiarata se ammessa, altrimenti quella richiesta.",
    "values.zone_suggested_by_ag": "Solo informativa: non è mai la zona del sito.",
    "values.provisional": "Vero finché un dato mancante può ancora alzare VN o la classe.",
    "hazard.method": "inverse_distance, ruled_surface o island_table.",
    "limit_states.*.PVR": "Probabilità di superamento in VR, come frazione.",
    "findings.*.subject": "Il percorso di ciò che è giudicato, ad esempio declared.use_class.",
    "findings.*.direction": "Se l'errore è a favore o a sfavore di sicurezza.",
    "findings.*.worst_period": "Il periodo al quale uno spettro dichiarato si scosta di più, s.",
    "findings.*.matched": "Metodo, datum e punto con cui è stato fatto il confronto.",
    "findings.*.effect_pct": "La massima sottostima dell'azione che ne deriva, in percentuale.",
    "findings.*.printed": "Il numero dichiarato, come era scritto.",
    "findings.*.inferred": "Vero se la scelta non è dichiarata, ma si desume dai numeri.",
    "findings.*.evidence": "I punti dei documenti su cui si fonda.",
    "findings.*.likely_cause": "L'errore ricorrente che dà il valore dichiarato.",
    "findings.*.mistakes": "Gli id degli errori indicati in likely_cause.",
    "findings.*.consequence_of": "L'oggetto del rilievo che spiega questo.",
    "findings.*.consequences": "Gli oggetti dei rilievi spiegati da questo.",
    "trace.*.value": "Il suo percorso nel risultato.",
    "trace.*.condition": "Perché si applica questa formula.",
    "trace.*.inputs": "I dati usati. Una tabella o una curva è indicata con {see: percorso}.",
    "trace.*.sources": "Il percorso di ciascun dato nel risultato.",
    "provenance.project_sha256": "Del progetto in JSON canonico (RFC 8785).",
    "provenance.user_rules": "Il testo di ogni file di regole dell'utente.",
}


def members(lang: Language) -> Iterator[str]:
    glossary, definitions = Glossary(rulebook_with(), lang), Result.model_json_schema()["$defs"]
    optional = Text(", optional", ", facoltativo")(lang)
    for name, path in _PARTS.items():
        part = definitions[name]
        rows = (
            [
                code(key),
                _type(member, lang) + optional * (key not in part["required"]),
                text(_meaning(path, key, member.get("description", ""), glossary)),
            ]
            for key, member in part["properties"].items()
        )
        yield f"### `{path}`"
        yield table(headings(lang, "Key | Type | Meaning", "Chiave | Tipo | Significato"), rows)


def _meaning(path: str, key: str, described: str, glossary: Glossary) -> str:
    term = glossary.term(f"{path}.{key}")
    title = f"{term.title}, {term.unit}".rstrip(", ") + "." if path in _TITLED_BY_RULES and term.spec else ""
    if glossary.lang == "it":
        return _IN_ITALIAN.get(f"{path}.{key}") or title or described
    return described or title


def _type(member: Mapping[str, Any], lang: Language) -> str:
    if "anyOf" in member:
        return Text(" or ", " o ")(lang).join(_type(option, lang) for option in member["anyOf"])
    if "enum" in member:
        return codes(member["enum"])
    name = str(member.get("type", "object" if "$ref" in member else "any"))
    return _TYPES_IN_ITALIAN.get(name, name) if lang == "it" else name
