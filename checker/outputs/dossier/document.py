"""The whole dossier as JSON data. It depends on the result and the manifest alone, so it can be laid out again."""

from checker.model.paths import value_at
from checker.outputs.dossier.sections import basis, closing
from checker.outputs.dossier.sections.action import action
from checker.outputs.dossier.sections.calculation import calculation
from checker.outputs.dossier.sections.documents import documents
from checker.outputs.dossier.sections.findings import findings
from checker.outputs.dossier.sections.summary import summary
from checker.outputs.dossier.sections.topics import topics
from checker.outputs.dossier.writer import Writer
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.runs import printable
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.text import Text, format_date

_TITLE = Text("Check of the seismic action", "Verifica dell'azione sismica")
_UNNAMED = Text("Unnamed project", "Progetto senza nome")
_ISSUED = Text("Issued on {date}", "Emesso il {date}")
_LABELS = {
    "figure": Text("Figure", "Figura"),
    "page": Text("Page", "Pagina"),
    "of": Text("of", "di"),
    "digest": Text("Result digest", "Impronta del risultato"),
    "embedded": Text("Embedded files", "File incorporati"),
}


def document(result: JsonMapping, glossary: Glossary, manifest: JsonMapping) -> JsonObject:
    writer, lang = Writer(result, glossary), glossary.lang
    parts = (
        summary,
        findings,
        basis.work,
        basis.site,
        basis.ground,
        action,
        calculation,
        topics,
        documents,
        closing.notes,
        closing.acts,
    )
    content = [block for part in parts for block in part(writer)]
    name = result["project"].get("name") or value_at(result["project"], "reading.documents.0.file")
    issued = manifest["issued"]
    return {
        "lang": lang,
        "title": _TITLE(lang),
        "name": printable(name or _UNNAMED(lang)),
        "issued": _ISSUED(lang, date=format_date(issued, lang)) if issued else "",
        "program": f"ntc-checker {result['provenance']['version']}",
        "digest": manifest["result_sha256"],
        "labels": {key: text(lang) for key, text in _LABELS.items()},
        "blocks": [*content, *closing.software(writer, manifest), closing.signatures(writer, manifest)],
    }
