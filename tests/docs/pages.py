"""Reads the manual's pages."""

import re
import shlex
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").glob("*.md"))]

FENCED = re.compile(r'^```(\w*)(?: title="(.+?)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
INDENTED = re.compile(r"(?<=\n\n)(?:    .*\n)+")
PROGRAM = re.compile(r"(?:\$ )?(?:ntc|py(?:thon3?)? (?:-m checker|bootstrap\.py))\s+(.*)")
CLAIM = re.compile(r"#.*\b(?:exit|codice di uscita) (\d+)")
VERDICTS = (0, 1, 3)


class Block(NamedTuple):
    language: str
    file: str
    text: str


def blocks_of(page):
    text = page.read_text("utf-8")
    fenced = [Block(*found) for found in FENCED.findall(text)]
    return fenced + [Block("", "", found) for found in INDENTED.findall(FENCED.sub("", text))]


def commands_in(block):
    """The arguments of each command, and the exit statuses that it may have."""
    text = (
        block.text.replace("\\", "/") if block.language == "powershell" else block.text.replace("\\\n", " ")
    )
    for line in text.splitlines():
        if found := PROGRAM.fullmatch(line.strip()):
            claim = CLAIM.search(line)
            yield shlex.split(found[1], comments=True), (int(claim[1]),) if claim else VERDICTS


def text_of(name):
    return (ROOT / "docs" / name).read_text("utf-8")
