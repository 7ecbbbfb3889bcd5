"""Paragraphs, tables and pictures of a Rich Text file."""

import codecs
import re
from dataclasses import dataclass, field, replace

from checker.inputs.reports.documents.flowing.blocks import (
    MAX_COLUMNS,
    Block,
    PageBreak,
    Pasted,
    Table,
    TableCell,
    repeated,
)
from checker.inputs.reports.documents.glyphs import in_font, is_symbolic, raised
from checker.inputs.reports.documents.refusals import damaged

_TOKEN = re.compile(
    rb"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|((?:\\'[0-9a-fA-F]{2})+|[^\\{}\r\n]+)|\\(.)|([{}])", re.DOTALL
)
_SYMBOL_FIELD = re.compile(r'\s*SYMBOL\s+(\d{1,5})\s.*?\\f\s+"([^"]*)"')
_CHARACTERS = {
    b"tab": "\t", b"line": "\n", b"emdash": "—", b"endash": "–", b"bullet": "•", b"lquote": "‘", b"rquote": "’",
    b"ldblquote": "“", b"rdblquote": "”", b"emspace": " ", b"enspace": " ", b"nestcell": "\t", b"nestrow": "\n",
    b"~": " ", b"_": "-", b"\\": "\\", b"{": "{", b"}": "}",
}  # fmt: skip
_UNSEEN = {
    b"colortbl", b"stylesheet", b"info", b"listtable", b"listoverridetable", b"revtbl", b"nonshppict", b"shprslt",
    b"nonesttables", b"objdata", b"sn", b"xe", b"tc", b"mmathPict",
}  # fmt: skip
# Groups marked as optional that hold something to read.
_OPTIONAL_SEEN = {b"shppict", b"shpinst", b"fldinst", b"moMath", b"moMathPara", b"do", b"footnote"}
_ASIDES = (b"header", b"footer", b"footnote", b"shptxt", b"dptxbxtext")
_CODE_PAGES = {161: "cp1253", 204: "cp1251", 238: "cp1250", 77: "mac_roman"}
_ROUGHLY_TWIPS = 40
_MAX_DEPTH = 1000


@dataclass
class _Story:
    """The body, or a header, note or text box."""

    blocks: list[Block] = field(default_factory=list)
    text: list[str] = field(default_factory=list)
    cell: list[Block] = field(default_factory=list)
    cells: list[list[Block]] = field(default_factory=list)
    rows: list[list[tuple[list[Block], int, int]]] = field(default_factory=list)
    edges: list[tuple[int, bytes]] = field(default_factory=list)
    left: int = 0
    merge: bytes = b""
    in_table: bool = False
    pending: list[Block] = field(default_factory=list)

    def end_paragraph(self) -> None:
        blocks = ["".join(self.text), *self.pending]
        self.text, self.pending = [], []
        if self.in_table:
            self.cell += blocks
        else:
            self.end_table()
            self.blocks += blocks

    def end_cell(self) -> None:
        self.in_table = True
        self.end_paragraph()
        self.cells.append(self.cell)
        self.cell = []

    def end_row(self) -> None:
        row: list[tuple[list[Block], int, int]] = []
        left = self.left
        for at, blocks in enumerate(self.cells[:MAX_COLUMNS]):
            right, merge = self.edges[at] if at < len(self.edges) else (left + 1000, b"")
            right = max(right, left + 2 * _ROUGHLY_TWIPS)
            if merge == b"clvmrg" and self.rows:
                above = next(
                    (one for one, start, _ in self.rows[-1] if abs(start - left) < _ROUGHLY_TWIPS), []
                )
                blocks = repeated(above)
            if merge == b"clmrg" and row:
                row[-1] = (*row[-1][:2], right)
            else:
                row.append((blocks, left, right))
            left = right
        self.rows.append(row)
        self.cells, self.in_table = [], False

    def end_table(self) -> None:
        if self.cells:
            self.end_row()
        if not self.rows:
            return
        columns: dict[int, int] = {}
        column, last = -1, None
        for edge in sorted({edge for row in self.rows for cell in row for edge in cell[1:]}):
            if last is None or edge - last > _ROUGHLY_TWIPS:
                column, last = column + 1, edge
            columns[edge] = column
        rows = [
            [
                TableCell(blocks, columns[left], max(columns[right] - columns[left], 1))
                for blocks, left, right in row
            ]
            for row in self.rows
        ]
        self.blocks.append(Table(rows))
        self.rows = []

    def finish(self) -> list[Block]:
        self.in_table = False
        self.pending[:0] = self.cell
        self.end_paragraph()
        return self.blocks


@dataclass
class _Group:
    story: _Story
    target: bytes = b""
    """Where its text goes when not to the story: `unseen`, `fonttbl`, `pict` or `fldinst`."""
    font: int = 0
    is_raised: bool = False
    hidden: frozenset[bytes] = frozenset()
    fallback_length: int = 1


def blocks_of(data: bytes, name: str) -> list[Block]:
    if not data.rstrip(b"\0\x1a \t\r\n").endswith(b"}"):
        raise damaged(name)
    return _Parser(data).blocks()


class _Parser:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._group = _Group(_Story())
        self._outer: list[_Group] = []
        self._encoding = "cp1252"
        self._default_font = 0
        self._font_names: dict[int, str] = {}
        self._font_encodings: dict[int, str] = {}
        self._collected: list[bytes] = []
        self._optional = self._symbol_given = False
        self._to_skip = 0

    def blocks(self) -> list[Block]:
        body, position = self._group.story, 0
        while token := _TOKEN.search(self._data, position):
            position = token.end()
            word, number, text, symbol, brace = token.groups()
            if word == b"bin":
                end = position + max(int(number or 0), 0)
                if self._group.target == b"pict":
                    self._collected.append(self._data[position:end].hex().encode())
                position = end
            elif brace == b"{":
                self._outer.append(self._group)
                self._group = replace(self._group) if len(self._outer) < _MAX_DEPTH else self._group
            elif brace:
                self._close()
            elif self._group.target == b"unseen":
                continue
            elif text:
                self._text(bytes.fromhex(text.replace(b"\\'", b"").decode()) if text[0] == 0x5C else text)
            else:
                self._control(word or symbol, None if number is None else int(number))
        return body.finish()

    def _close(self) -> None:
        inner, self._to_skip = self._group, 0
        self._group = self._outer.pop() if self._outer else inner
        if inner.story is not self._group.story:
            self._group.story.pending += inner.story.finish()
        if inner.target == self._group.target or inner.target not in (b"pict", b"fldinst"):
            return
        collected, self._collected = b"".join(self._collected).decode("latin-1"), []
        if inner.target == b"pict":
            digits = "".join(collected.split())
            if re.fullmatch(r"[0-9a-fA-F]+", digits):
                self._group.story.pending.append(Pasted(bytes.fromhex(digits[: len(digits) // 2 * 2])))
        elif symbol := _SYMBOL_FIELD.match(collected[:200]):
            self._write(in_font(chr(int(symbol[1])), symbol[2]))
            self._symbol_given = True

    def _text(self, data: bytes) -> None:
        group = self._group
        data, self._to_skip = data[self._to_skip :], max(self._to_skip - len(data), 0)
        if group.target == b"fonttbl":
            self._font_names[group.font] = (self._font_names.get(group.font, "") + data.decode("latin-1"))[
                :64
            ].lstrip()
        elif group.target:
            self._collected.append(data)
        elif is_symbolic(font := self._font_names.get(group.font, "")):
            self._write(in_font(data.decode("latin-1"), font))
        else:
            self._write(data.decode(self._font_encodings.get(group.font, self._encoding), "replace"))

    def _write(self, text: str) -> None:
        group = self._group
        if text and not group.hidden and not group.target:
            written = group.story.text
            written.append(raised(text, written[-1]) if group.is_raised and written else text)

    def _control(self, word: bytes, number: int | None) -> None:
        group = self._group
        optional, self._optional = self._optional, word == b"*"
        if word in _UNSEEN or (optional and word not in _OPTIONAL_SEEN) or word == b"sv":
            group.target = b"unseen"
        elif word == b"fldrslt":
            group.target, self._symbol_given = b"unseen" if self._symbol_given else group.target, False
        elif word in (b"fonttbl", b"pict", b"fldinst"):
            group.target, self._symbol_given = word, False
        elif word.startswith(_ASIDES) and number is None:
            group.story = _Story()
        elif word == b"\\" and group.target == b"fldinst":
            self._collected.append(word)
        elif word in _CHARACTERS:
            self._write(_CHARACTERS[word])
        elif word == b"u" and number is not None:
            self._write_unicode(number % 0x10000)
        elif not self._format(word, number) and not group.target:
            self._structure(word, number or 0)

    def _write_unicode(self, code: int) -> None:
        group = self._group
        written = group.story.text
        if 0xDC00 <= code < 0xE000 and written and "\ud800" <= written[-1] < "\udc00":
            code = 0x10000 + ((ord(written.pop()[0]) - 0xD800) << 10) + code - 0xDC00
        self._write(in_font(chr(code), self._font_names.get(group.font, "")) if code > 0xFF else chr(code))
        self._to_skip = group.fallback_length

    def _format(self, word: bytes, number: int | None) -> bool:
        group = self._group
        if word == b"f":
            group.font = number or 0
        elif word == b"plain":
            group.font, group.is_raised, group.hidden = self._default_font, False, frozenset()
        elif word in (b"super", b"up", b"msup", b"sub", b"nosupersub"):
            group.is_raised = word in (b"super", b"up", b"msup") and number != 0
        elif word in (b"v", b"deleted", b"strike", b"striked"):
            group.hidden = group.hidden - {word} if number == 0 else group.hidden | {word}
        elif word == b"uc":
            group.fallback_length = max(number or 0, 0)
        elif word == b"deff":
            self._default_font = group.font = number or 0
        elif word == b"fcharset" and number in _CODE_PAGES:
            self._font_encodings[group.font] = _CODE_PAGES[number]
        elif word == b"ansicpg":
            try:
                self._encoding = codecs.lookup(f"cp{number}").name
            except LookupError:
                self._encoding = "mac_roman" if number == 10000 else "cp1252"
        else:
            return False
        return True

    def _structure(self, word: bytes, number: int) -> None:
        story = self._group.story
        if word in (b"par", b"\n", b"\r"):
            story.end_paragraph()
        elif word in (b"page", b"sect"):
            story.pending.append(PageBreak())
            story.end_paragraph()
        elif word in (b"pard", b"intbl"):
            story.in_table = word == b"intbl"
        elif word == b"cell":
            story.end_cell()
        elif word == b"row":
            story.end_row()
        elif word == b"trowd":
            story.edges, story.left = [], 0
        elif word == b"trleft":
            story.left = number
        elif word in (b"clmrg", b"clvmrg"):
            story.merge = word
        elif word == b"cellx":
            story.edges.append((number, story.merge))
            story.merge = b""
        elif word == b"mden":
            self._write("/")
