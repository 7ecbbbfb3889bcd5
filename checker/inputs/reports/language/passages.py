"""Joins the lines of a document into passages: a paragraph, or a row of a table."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from checker.inputs.reports.documents import Cell, Document, Line, Page, Word
from checker.inputs.reports.language.forms import as_ticked
from checker.inputs.reports.language.regions import in_reading_order
from checker.inputs.reports.language.tokens import Token, atoms_of, cues_of, tidied, tokens_of

_PLAIN_WORD = re.compile(r"\b[a-zà-ù]{2,}\b")
_BULLET = re.compile(r"[-–•·▪o*☐☒]\s|[a-z\d]\)\s|\d+(\.\d+)+\.?\s+[A-Z]")
_SECTION = re.compile(r"\d{1,2}(\.\d{1,2})*[.)]?\s+(-\s+)?[A-Z][A-Za-z']{2}")
# A row exported for a spreadsheet: no space follows its semicolons.
_DELIMITED = re.compile(r"[^;=:]+(?:;(?! )[^;=:]*){2,}|[^;=:\s]+;[^;=:\s]+")
_DIGITS = re.compile(r"\d+")
_WRAPPED_FORMATS = ("pdf", "text", "markdown", "image")
_MOST_WORDS = 400
_LONGEST_WORD = 200
# As fractions of the page.
_JUSTIFIED_GAP = 0.035
_ALIGNED = 0.02


class Placed(NamedTuple):
    word: Word
    line: Line
    page: int


Cells = list[list[Placed]]


@dataclass(eq=False)
class Passage:
    document: Document
    cells: Cells
    order: int = 0
    is_furniture: bool = False
    """A running header or footer."""
    is_contents: bool = False
    is_on_first_page: bool = False
    """The first that has any text: a cover may be a picture."""
    shown: str = field(init=False)

    def __post_init__(self) -> None:
        self.shown = "\t".join(" ".join(one.word.text for one in cell) for cell in self.cells)
        self.text = tidied(self.shown)
        self.atoms = atoms_of(self.text)
        self.tokens = tokens_of(self.text, self.atoms)
        self.cues = cues_of(self.tokens)
        self.page = self.cells[0][0].page
        self._words = [one for cell in self.cells for one in cell]

    @cached_property
    def _starts(self) -> list[int]:
        starts = [0]
        for one in self._words[:-1]:
            starts.append(starts[-1] + len(one.word.text) + 1)
        return starts

    @cached_property
    def is_prose(self) -> bool:
        return (
            len(self.cells) == 1
            and sum(one.kind == "word" and one.text.islower() for one in self.tokens) >= 6
        )

    @cached_property
    def is_delimited(self) -> bool:
        """Its cells are told by their order, and not by their position."""
        return len(self.cells) > 1 and _DELIMITED.fullmatch(self.cells[0][0].line.text) is not None

    @cached_property
    def opens_section(self) -> bool:
        return len(self.cells) <= 2 and len(self._words) < 14 and _SECTION.match(self.text) is not None

    @cached_property
    def token_cells(self) -> list[list[Token]]:
        cells: dict[int, list[Token]] = {}
        for token in self.tokens:
            if token.kind != "gap":
                cells.setdefault(token.cell, []).append(token)
        return list(cells.values())

    @cached_property
    def sentences(self) -> list[list[Token]]:
        sentences: list[list[Token]] = [[] for _ in range(self.tokens[-1].sentence + 1 if self.tokens else 0)]
        for token in self.tokens:
            sentences[token.sentence].append(token)
        return sentences

    def placed(self, start: int, end: int) -> list[Placed]:
        """The words that hold these characters."""
        return self._words[
            bisect_right(self._starts, start) - 1 : bisect_right(self._starts, max(start, end - 1))
        ]

    def extent(self, tokens: Sequence[Token]) -> tuple[float, float]:
        words = self.placed(tokens[0].start, tokens[-1].end)
        return min(one.word.left for one in words), max(one.word.right for one in words)

    def token_at(self, position: int) -> Token:
        return self.tokens[max(bisect_right(self.tokens, position, key=lambda token: token.start) - 1, 0)]


@dataclass
class _Row:
    cells: Cells
    line: Line
    """The last line that went into it."""
    page: int
    is_prose: bool


def passages_of(document: Document, pages: Sequence[Page]) -> list[Passage]:
    """In reading order, with each running header or footer once, at the end."""
    furniture = _furniture(document, pages)
    rows: list[_Row] = []
    for page in pages:
        edges = _edges(page.lines)
        lines = [line for line in page.lines if not (line in edges and _pattern(line) in furniture)]
        lines = as_ticked(lines)
        if document.format in _WRAPPED_FORMATS:
            lines = in_reading_order(lines)
        prose = [line for line in lines if _is_prose(line)]
        for line in lines:
            is_wrapped = document.format in _WRAPPED_FORMATS or line.ocr
            _add(rows, line, page.number, _margin(rows[-1].line, prose) if rows and is_wrapped else None)
    passages = [
        one for row in rows for cells in _portions(row.cells) if (one := Passage(document, cells)).tokens
    ] + list(furniture.values())
    for order, passage in enumerate(passages):
        passage.order, passage.is_on_first_page = order, passage.page == passages[0].page
    _mark_contents(passages)
    return passages


def _portions(cells: Cells) -> Iterator[Cells]:
    """An endless paragraph or row is cut, at a full stop if there is one, so that reading it stays linear."""
    portion: Cells = []
    count = 0
    for cell in cells:
        portion.append([])
        for one in cell:
            portion[-1].append(one)
            count += 1
            if count >= _MOST_WORDS or (
                count > _MOST_WORDS * 0.7 and re.search(r"[a-zà-ù]{4}\.$", one.word.text)
            ):
                yield [kept for kept in portion if kept]
                portion, count = [[]], 0
    if count:
        yield [kept for kept in portion if kept]


def _margin(line: Line, prose: Sequence[Line]) -> float:
    """Where the lines of this column of text end."""
    left = line.cells[0].left
    rights = [one.cells[-1].right for one in prose if abs(one.cells[0].left - left) < 0.1]
    return max(rights) if len(rights) > 2 else max([0.75, *rights])


def _placed(cells: Iterable[Cell], line: Line, page: int) -> Cells:
    return [
        [Placed(word._replace(text=word.text[:_LONGEST_WORD]), line, page) for word in cell.words]
        for cell in cells
    ]


def _is_prose(line: Line) -> bool:
    if line.table is not None or len(_PLAIN_WORD.findall(line.text)) < 4:
        return False
    gaps = [after.left - before.right for before, after in pairwise(_without_bullet(line))]
    return not gaps or (len(gaps) > 3 and max(gaps) < _JUSTIFIED_GAP and max(gaps) < 1.5 * min(gaps))


def _without_bullet(line: Line) -> Sequence[Cell]:
    first = line.cells[0].text
    return line.cells[1:] if len(line.cells) > 1 and len(first) == 1 and not first.isalnum() else line.cells


def _add(rows: list[_Row], line: Line, page: int, margin: float | None) -> None:
    if not any(character.isalnum() for character in line.text):
        return
    prose = _is_prose(line)
    cells = _placed(_without_bullet(line) if len(line.cells) == 2 or prose else line.cells, line, page)
    if len(cells) == 1 and _DELIMITED.fullmatch(line.text):
        cells, prose = _at_semicolons(cells[0]), False
    if prose:
        cells = [[one for cell in cells for one in cell]]
    last = rows[-1] if rows else None
    if last and margin is not None and line.table is None and _is_next(last, line, page):
        is_beside = page == last.page and line.cells[-1].right < _span(last.cells[0])[0]
        if last.is_prose and len(cells) == 1 and not is_beside and _runs_on(last, line, margin):
            _extend(last.cells[0], cells[0])
            last.line, last.page = line, page
            return
        if _continues_cells(rows, cells, line):
            return
    rows.append(_Row(cells, line, page, prose))


def _at_semicolons(words: list[Placed]) -> Cells:
    cells: Cells = [[]]
    for one in words:
        text, left = one.word.text, one.word.left
        width = (one.word.right - left) / len(text)
        for part in re.finditer(r"[^;]+|;", text):
            is_mark = part[0] == ";"
            if not is_mark or not cells[-1]:
                # An empty field keeps its column.
                word = one.word._replace(
                    text="-" if is_mark else part[0],
                    left=left + width * part.start(),
                    right=left + width * part.end(),
                )
                cells[-1].append(one._replace(word=word))
            if is_mark:
                cells.append([])
    return [cell for cell in cells if cell]


def _is_next(last: _Row, line: Line, page: int) -> bool:
    if page != last.page:
        return page == last.page + 1 and last.is_prose
    return -2.5 < (line.top - last.line.bottom) / max(line.bottom - line.top, 1e-6) < 1.1


def _runs_on(last: _Row, line: Line, margin: float) -> bool:
    before, text = last.line.text, line.text
    if (
        _BULLET.match(text)
        or (_SECTION.match(text) and before[-1] in ".:")
        or len(last.cells[0]) > 600
        or len(before) > 200
    ):
        return False
    room = margin - last.line.cells[-1].right
    first = line.cells[0].words[0]
    is_first_line = last.cells[0][0].line is last.line
    if text[0].isupper() and (
        room > 0.03 if before[-1] == "." else is_first_line and before.split()[-1].istitle()
    ):
        return False
    if room > first.right - first.left + 0.08:
        return (
            text[0].islower()
            and before[-1].isalpha()
            and "=" not in text[:8]
            and ":" not in text[:25]
            and len(before) > 50
        )
    return not (before[-1] in ";:" and text[0].isupper())


def _extend(cell: list[Placed], more: list[Placed]) -> None:
    last, first = cell[-1], more[0]
    if re.search(r"[a-zà-ù]{2}-$", last.word.text) and first.word.text[0].islower():
        cell[-1] = last._replace(word=last.word._replace(text=last.word.text[:-1] + first.word.text))
        more = more[1:]
    cell += more


def _span(cell: list[Placed]) -> tuple[float, float]:
    return min(one.word.left for one in cell), max(one.word.right for one in cell)


def _continues_cells(rows: list[_Row], cells: Cells, line: Line) -> bool:
    """Takes in a line that is the rest of a cell above, or the values centred beside a label of two lines."""
    last = rows[-1]
    height = line.bottom - line.top
    apart = all(
        _span(new)[0] > _span(old)[1] or _span(new)[1] < _span(old)[0] for new in cells for old in last.cells
    )
    is_level = 0 <= line.top - last.line.top < 0.8 * height and (len(last.cells) == 1 or len(cells) == 1)
    # In typed text there are no half lines, and a centred label stands under the first line of its value.
    is_under = (
        len(last.cells) == len(cells) == 1 and last.is_prose and _span(cells[0])[1] < _span(last.cells[0])[0]
    )
    if apart and (is_level or (is_under and last.cells[0][0].word.text.isupper())):
        last.cells = sorted([*last.cells, *cells], key=_span)
        last.line, last.is_prose = line, False
        return True
    if len(last.cells) < 2 or len(cells) > 1 or line.top - last.line.bottom > 0.5 * height:
        return False
    left, right = _span(cells[0])
    above = [cell for cell in last.cells if _span(cell)[0] < right and _span(cell)[1] > left]
    if len(above) != 1 or len(above[0]) < 2 or abs(_span(above[0])[0] - left) > _ALIGNED:
        return False
    is_rest = re.match(r"[a-zà-ù(]\S*", line.text) and not re.search(r"[=:]", line.text)
    if (
        is_rest
        or line.top - last.line.top < 0.8 * height
        or (len(above[0]) > 6 and above[0] is last.cells[-1])
    ):
        _extend(above[0], cells[0])
        last.line = line
        return True
    return False


def _edges(lines: Sequence[Line]) -> list[Line]:
    return [line for line in (*lines[:3], *lines[3:][-3:]) if line.table is None]


def _pattern(line: Line) -> str:
    return _DIGITS.sub("#", line.text)


def _furniture(document: Document, pages: Sequence[Page]) -> dict[str, Passage]:
    seen = Counter(pattern for page in pages for pattern in {_pattern(line) for line in _edges(page.lines)})
    found: dict[str, Passage] = {}
    for page in pages:
        for line in _edges(page.lines):
            pattern = _pattern(line)
            repeated = seen.pop(pattern, 0) >= max(2, min(len(pages) // 3, 4))
            if repeated and sum(map(str.isalpha, pattern)) > 2:
                passage = Passage(document, _placed(line.cells, line, page.number), is_furniture=True)
                if not any(
                    (token.kind in ("state", "unit") and len(token.text) > 1)
                    or token.text == "["
                    or (token.is_label and token.name != "other" and len(token.text) > 1)
                    for token in passage.tokens
                ):
                    found[pattern] = passage
    return found


def _mark_contents(passages: Sequence[Passage]) -> None:
    """A line of the table of contents ends in a page number, which is no value of the label before it."""
    in_contents, misses = False, 0
    for passage in passages:
        last = passage.tokens[-1]
        paged = last.kind == "number" and last.text.isdigit() and not re.search(r"[=:]\s*\d+$", passage.text)
        if "contents" in passage.cues and len(passage.tokens) < 4:
            in_contents, misses = True, 0
        elif paged and (
            in_contents or re.match(r"\d{1,2}(\.\d{1,2})+\.?\s|\d{1,2}\.?\s.*\.{4}", passage.shown)
        ):
            passage.is_contents, misses = True, 0
        else:
            misses += 1
            in_contents = in_contents and misses < 2 and not passage.opens_section


def nearby(passages: Sequence[Passage], passage: Passage, before: int, after: int = 0) -> Iterator[Passage]:
    """The passage, those before it from the nearest, and then those after it."""
    at = passage.order
    yield from reversed(passages[max(at - before, 0) : at + 1])
    yield from passages[at + 1 : at + 1 + after]
