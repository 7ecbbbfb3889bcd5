"""What a dossier embeds, and the digests that tie it together."""

import hashlib
import json
import re
from collections.abc import Mapping

from checker.support.digest import digest_of
from checker.support.json_types import Json, JsonMapping, JsonObject

FORMAT = 1
MANIFEST, RESULT, PROJECT = "manifest.json", "result.json", "project.json"

OUTCOME = ("verdict", "values", "hazard", "limit_states", "topics")
"""The members of a result that hold no wording."""

_WORDING = ("title", "message", "likely_cause", "question")
_DIGITS, _DECIMALS = 9, 12
_UNSAFE_IN_NAME = re.compile(r"[^A-Za-z0-9._-]+")


def result_digest(result: JsonMapping) -> str:
    """The same in both languages and on every machine. Changing this recipe needs a new format."""
    judged = {
        key: [{name: value for name, value in item.items() if name not in _WORDING} for item in result[key]]
        for key in ("findings", "missing")
    }
    sources = {key: result["provenance"][key] for key in ("project_sha256", "rulebook_sha256")}
    return digest_of(_rounded({key: result[key] for key in OUTCOME} | judged | sources))


def _rounded(data: object) -> Json:
    if isinstance(data, float):
        return round(float(f"{data:.{_DIGITS}g}"), _DECIMALS)
    if isinstance(data, dict):
        return {key: _rounded(value) for key, value in data.items()}
    return [_rounded(value) for value in data] if isinstance(data, list) else data


def bundle(
    result: JsonMapping, attachments: Mapping[str, bytes], typesetter: str | None, issued: str | None
) -> tuple[JsonObject, dict[str, bytes]]:
    """The manifest, and every file to embed by its name."""
    embedded = {RESULT: _encoded(result), PROJECT: _encoded(result["project"])}
    files = []
    for number, (name, content) in enumerate(sorted(attachments.items()), 1):
        embedded_as = f"{number:02}-{_UNSAFE_IN_NAME.sub('_', name)[-80:]}"
        embedded[embedded_as] = content
        files.append(
            {"name": name, "embedded_as": embedded_as, "sha256": hashlib.sha256(content).hexdigest()}
        )
    manifest = {
        "format": FORMAT,
        "typesetter": typesetter,
        "issued": issued,
        "result_sha256": result_digest(result),
        "project_sha256": result["provenance"]["project_sha256"],
        "files": files,
    }
    return manifest, {MANIFEST: _encoded(manifest), **embedded}


def _encoded(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, allow_nan=False).encode()
