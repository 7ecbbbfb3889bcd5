"""Opens a dossier or a saved result, trusting nothing in it."""

import base64
import json
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

from checker.inputs.reports.documents.envelope import unwrap
from checker.inputs.tables.decoding import MEGABYTE, decode, too_big
from checker.model.zones import ZoneRow, ZoneTable
from checker.services.manifest import FORMAT, MANIFEST, RESULT
from checker.services.setup import Setup
from checker.support.errors import InputError, refusal
from checker.support.json_types import Json, JsonObject
from checker.support.text import LANGUAGES

MAX_BYTES = 200 * MEGABYTE

_MAX_DEPTH = 60
_LINK = re.compile(rb'<a download="([\w.-]+)" href="data:application/octet-stream;base64,([\w+/=]*)">')
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")

# A one-item list stands for a list of such items; a key that ends in ? may be absent.
_RESULT_SHAPE = {
    **dict.fromkeys(("values", "hazard", "limit_states", "topics", "project"), dict),
    "verdict": str,
    "findings": [{"rule": str, "subject": str, "status": str}],
    "missing": [{"fact": str}],
    "trace": [{"value": str, "inputs": dict, "sources": dict}],
    "provenance": {
        **dict.fromkeys(("version", "project_sha256", "rulebook_sha256", "data_sha256"), str),
        "user_rules?": dict,
        "zones?": {
            "name": str,
            "sha256": str,
            "rows": [{"istat_code": str, "municipality": str, "zones": [str]}],
        },
    },
}
_MANIFEST_SHAPE = {
    **dict.fromkeys(("result_sha256", "project_sha256"), str),
    **dict.fromkeys(("typesetter", "issued"), str | None),
    "files": [{"name": str, "embedded_as": str, "sha256": str}],
}


@dataclass(frozen=True)
class Saved:
    name: str
    kind: Literal["pdf", "html", "json"]
    content: bytes
    result: JsonObject
    manifest: JsonObject
    """Empty for a result on its own."""
    embedded: dict[str, bytes]
    was_enveloped: bool = False

    @property
    def project(self) -> JsonObject:
        """With its files read in, so that it can be checked as it is."""
        return dict(self.result["project"])

    @property
    def setup(self) -> Setup:
        """The user's rules and zone rows with which it was made."""
        provenance, zones = self.result["provenance"], None
        if source := provenance.get("zones"):
            rows = (ZoneRow(r["istat_code"], r["municipality"], tuple(r["zones"])) for r in source["rows"])
            zones = ZoneTable(source["name"], source["sha256"], {row.istat_code: row for row in rows})
        return Setup(zones, provenance.get("user_rules", {}))


def open_saved(content: bytes, name: str) -> Saved:
    """A dossier or a saved result, of any version. Any other file raises `InputError`."""
    if len(content) > MAX_BYTES:
        raise too_big(name, MAX_BYTES)
    if saved := saved_in(content, name):
        return saved
    if _kind_of(unwrap(content, name)) == "json":
        raise _damaged(name, "JSON") if b'"provenance"' in content else _foreign(name)
    raise refusal(
        "holds no embedded result: it is not a dossier of this program, or has been printed or scanned "
        "into a new file. Ask for the original.",
        "non contiene il risultato incorporato: non è un fascicolo di questo programma, oppure è stato "
        "stampato o scansionato in un nuovo file. Richiedere l'originale.",
        file=name,
    )


def saved_in(content: bytes, name: str) -> Saved | None:
    """None for another kind of file, such as a project or a designer's report. A damaged one is refused."""
    if len(content) > MAX_BYTES:
        return None
    inside = unwrap(content, name)
    saved = _bare(inside, name)
    return saved and replace(saved, was_enveloped=len(inside) != len(content))


def _bare(content: bytes, name: str) -> Saved | None:
    kind = _kind_of(content)
    if kind == "pdf":
        if b"/EmbeddedFile" not in content:
            return None
        from checker.services.verification.pdf_file import attachments

        return _dossier("pdf", content, attachments(content, name, MAX_BYTES), name)
    if kind == "html":
        try:
            links = [(file.decode(), base64.b64decode(data)) for file, data in _LINK.findall(content)]
        except ValueError:
            raise _damaged(name, "base64") from None
        return _dossier("html", content, links, name)
    try:
        result = parse_json(decode(content, name)) if b"{" in content[:1024] else None
    except ValueError:
        return None
    if not isinstance(result, dict) or not {"provenance", "trace", "verdict"} & result.keys():
        return None
    return Saved(name, "json", content, _checked_result(result, name), {}, {})


def _kind_of(content: bytes) -> str:
    start = content[:1024].lstrip(b"\xef\xbb\xbf \r\n\t")
    if start.startswith(b"<"):
        return "html"
    return "pdf" if b"%PDF-" in start and not start.startswith(b"{") else "json"


def _dossier(
    kind: Literal["pdf", "html"], content: bytes, files: list[tuple[str, bytes]], name: str
) -> Saved | None:
    if not any(file == RESULT for file, _ in files):
        return None
    embedded: dict[str, bytes] = {}
    for file, data in files:
        if embedded.setdefault(file, data) != data:
            raise _damaged(name, ascii(file[:80]))
    parsed = {}
    for file in (MANIFEST, RESULT):
        try:
            parsed[file] = parse_json(embedded[file].decode())
        except (KeyError, ValueError):
            raise _damaged(name, file) from None
    manifest = _checked(parsed[MANIFEST], _MANIFEST_SHAPE, MANIFEST, name)
    return Saved(name, kind, content, _checked_result(parsed[RESULT], name), manifest, embedded)


def parse_json(text: str) -> Json:
    """Raises ValueError for anything that this program cannot have written, such as a repeated key."""

    def mapping(pairs: list[tuple[str, Json]]) -> JsonObject:
        if len(members := dict(pairs)) != len(pairs):
            raise ValueError("repeated key")
        return members

    def decimal(written: str) -> float:
        if not math.isfinite(number := float(written)):
            raise ValueError("not a finite number")
        return number

    def integer(written: str) -> float:
        return int(written) if len(written) < 16 else decimal(written)

    try:
        data = json.loads(
            text, object_pairs_hook=mapping, parse_float=decimal, parse_int=integer, parse_constant=decimal
        )
    except RecursionError:
        raise ValueError("too deep") from None
    level = [data]
    for _ in range(_MAX_DEPTH):
        holders = (item for item in level if isinstance(item, list | dict))
        level = [inner for item in holders for inner in (item.values() if isinstance(item, dict) else item)]
    if level:
        raise ValueError("too deep")
    if _SURROGATE_ESCAPE.search(text):
        json.dumps(data, ensure_ascii=False).encode()  # Refuses half a character.
    return data


def _checked_result(data: object, name: str) -> JsonObject:
    result = _checked(data, _RESULT_SHAPE, "result", name)
    if result.get("language") not in LANGUAGES:
        raise _damaged(name, "result.language")
    if not all(isinstance(text, str) for text in result["provenance"].get("user_rules", {}).values()):
        raise _damaged(name, "result.provenance.user_rules")
    return result


def _checked(data: Json, shape: object, path: str, name: str) -> JsonObject:
    version = data.get("format") if isinstance(data, dict) else None
    if type(version) is int and version > FORMAT:
        raise refusal(
            f"is in format {version}, which needs a newer version of the program. Update it.",
            f"è nel formato {version}, che richiede una versione più recente del programma. Aggiornarlo.",
            file=name,
        )
    if fault := f"{path}.format" if version != FORMAT else _misshapen(data, shape, path):
        raise _damaged(name, fault)
    return dict(data)


def _misshapen(data: object, shape: object, path: str) -> str | None:
    """The path of the first thing that does not have its shape."""
    kind: Any = type(shape) if isinstance(shape, list | dict) else shape
    if not isinstance(data, kind):
        return path
    members: Iterable[tuple[object, object, object]] = ()
    if isinstance(shape, list):
        members = ((index, item, shape[0]) for index, item in enumerate(data))
    elif isinstance(shape, dict):
        names = {key.rstrip("?"): key for key in shape}
        members = ((n, data.get(n, ...), shape[key]) for n, key in names.items() if n in data or n == key)
    return next(
        filter(None, (_misshapen(item, inner, f"{path}.{key}") for key, item, inner in members)), None
    )


def _foreign(name: str) -> InputError:
    return refusal(
        'is not a dossier or a saved result. Give a file made by "ntc report" or "ntc check --format json".',
        'non è un fascicolo né un risultato salvato. Indicare un file prodotto da "ntc report" o da '
        '"ntc check --format json".',
        file=name,
    )


def _damaged(name: str, where: str) -> InputError:
    return refusal(
        f"its data are damaged or incomplete ({where}), so it cannot be verified. Ask for the original.",
        f"i dati sono danneggiati o incompleti ({where}) e non è possibile verificarlo. Richiedere l'originale.",
        file=name,
    )
