"""Dossiers and results for the tests, and ways of editing them."""

import io
import json
import re
from functools import cache
from html import unescape
from pathlib import Path

from pypdf import PdfReader, PdfWriter

from checker.inputs.projects.project_file import parse_project, read_project
from checker.services.dossier import make_dossier
from checker.services.setup import Setup

EXAMPLES = Path(__file__).parents[3] / "examples"
HOSTILE = '<script>#read("x") =1+1'


def project(name="mirabello", /, **changes):
    return json.loads((EXAMPLES / f"{name}.json").read_bytes()) | changes


def dossier(data, kind="pdf", lang="it", setup=None, timestamp=None):
    file = parse_project(json.dumps(data).encode(), "project.json", None)
    return make_dossier(file, setup or Setup(), lang, kind, timestamp)


@cache
def example(name="mirabello", kind="pdf", lang="it"):
    return make_dossier(read_project(EXAMPLES / f"{name}.json"), Setup(), lang, kind)


def result(data=None, lang="en", setup=None):
    return json.loads(json.dumps((setup or Setup()).assess(data or project(), lang).result))


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def shown(html):
    body = html.decode().partition("<body>")[2].partition("<footer>")[0]
    return unescape(re.sub(r"<[^>]*>", " ", re.sub(r"</?(sub|sup|span)\b[^>]*>", "", body)))


def updated(pdf, change, incremental=True):
    """`change` is given the writer. An incremental update keeps the original bytes, as a signature does."""
    source = io.BytesIO(pdf)
    writer = PdfWriter(source, incremental=True) if incremental else PdfWriter(clone_from=source)
    change(writer)
    writer.write(out := io.BytesIO())
    return out.getvalue()


def with_embedded(pdf, name, edit):
    def change(writer):
        names = writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
        stream = names[names.index(name) + 1].get_object()["/EF"]["/F"]
        before = stream.get_data()
        after = edit(before)
        assert after != before
        stream.set_data(after)

    return updated(pdf, change, incremental=False)
