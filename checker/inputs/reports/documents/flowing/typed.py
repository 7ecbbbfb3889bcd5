"""Plain text, delimited text and Markdown."""

import csv
import html
import io
import re
from itertools import groupby

from checker.inputs.reports.documents.flowing.blocks import MAX_COLUMNS, Block, PageBreak, Table, TableCell
from checker.inputs.tables.decoding import decode

_PRINTER_CODES = re.compile(rb"\x1b\[[\d;]{0,20}m|\x1b[@A-Z]|[\x00-\x08\x0e-\x1f]")
# A ruling of single or double lines in the code page of DOS.
_DOS_RULING = re.compile(rb"\xc4{8}|\xcd{8}")
_SAMPLE_BYTES = 1 << 16
_RULE = re.compile(r"[\s|:+-]*-[\s|:+-]*")
_BAR = re.compile(r"(?<!\\)\|")
# A lone asterisk is left alone: it is that of Tc*.
_MARKUP = re.compile(
    r"^\s*(?:#{1,6}|>)\s|</?(?:su[bp]|[biu]|em|strong)>|(?<!\\)\*\*(?!\*)|(?<!\w)__|__(?!\w)|`"
)
_EMPHASIS = re.compile(r"(?<![\w*\\])([*_])(\w[^*_]{0,200})\1(?![\w*])")
_ESCAPE = re.compile(r"\\([^\w\s])")
_FORMULA = re.compile(r"\$\$?([^$]{1,500})\$\$?")
_TEX_WORD = re.compile(r"\\([a-zA-Z]+|[,;! ])|[{}_^]")
_TEX = {
    "xi": "ξ", "eta": "η", "beta": "β", "alpha": "α", "gamma": "γ", "mu": "μ", "cdot": "·", "times": "×", "ast": "*",
    "circ": "°", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "max": "max", "frac": "frac ", "sqrt": "√",
    ",": " ", ";": " ", " ": " ", "quad": "  ",
}  # fmt: skip


def text_of(data: bytes, name: str) -> str:
    """Old programs' printouts hold a few codes for the printer; a file with many is UTF-16, or no text."""
    sample = data[:_SAMPLE_BYTES]
    if len(_PRINTER_CODES.findall(sample)) < 0.03 * len(sample) and not data.startswith(
        (b"\xff\xfe", b"\xfe\xff")
    ):
        data = _PRINTER_CODES.sub(b"", data)
        if _DOS_RULING.search(data):
            data = data.decode("cp850").encode()
    return decode(data, name)


def plain_blocks(text: str) -> list[Block]:
    blocks: list[Block] = []
    for page in text.split("\f"):
        blocks += [page.removesuffix("\n"), PageBreak()]
    return blocks[:-1]


def delimited_blocks(text: str) -> list[Block]:
    delimiter = next((mark for mark in "\t;" if mark in text), ",")
    try:
        return [table_of(list(csv.reader(io.StringIO(text), delimiter=delimiter)))]
    except csv.Error:
        return plain_blocks(text)


def markdown_blocks(text: str) -> list[Block]:
    blocks: list[Block] = []
    for barred, group in groupby(text.split("\n"), lambda line: "|" in line):
        lines = list(group)
        if barred and any(map(_RULE.fullmatch, lines[:2])):
            rows = (
                line.strip().removeprefix("|").removesuffix("|")
                for line in lines
                if not _RULE.fullmatch(line)
            )
            blocks.append(table_of([[_unmarked(cell) for cell in _BAR.split(row)] for row in rows]))
        else:
            blocks += map(_unmarked, lines)
    return blocks


def table_of(rows: list[list[str]]) -> Table:
    return Table(
        [[TableCell([text], at) for at, text in enumerate(row[:MAX_COLUMNS]) if text] for row in rows]
    )


def _unmarked(line: str) -> str:
    line = _FORMULA.sub(lambda formula: _TEX_WORD.sub(lambda word: _TEX.get(word[1], ""), formula[1]), line)
    line = _EMPHASIS.sub(r"\2", _MARKUP.sub("", line)).replace("<br>", "\n")
    return html.unescape(_ESCAPE.sub(r"\1", line))
