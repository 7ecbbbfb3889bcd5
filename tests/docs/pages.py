"""Reads the manual's pages."""

import re
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").glob("*.md"))]

FENCED = re.compile(r'^```(\w*)(?: title="(.+?)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
INDENTED = re.compile(r"(?<=\n\n)(?:    .*\n)+")


class Block(NamedTuple):
    language: str
    file: str
    text: str


def blocks_of(page):
    text = page.read_text("utf-8")
    fenced = [Block(*found) for found in FENCED.findall(text)]
    return fenced + [Block("", "", found) for found in INDENTED.findall(FENCED.sub("", text))]


def text_of(name):
    return (ROOT / "docs" / name).read_text("utf-8")
