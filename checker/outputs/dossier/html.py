"""A dossier as one HTML file that needs no other."""

import base64
from collections.abc import Mapping
from pathlib import Path

import jinja2

from checker.support.json_types import JsonMapping


def html(document: JsonMapping, embedded: Mapping[str, bytes]) -> bytes:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    files = {name: base64.b64encode(content).decode() for name, content in sorted(embedded.items())}
    return environment.get_template("dossier.html").render(**document, files=files).encode()
