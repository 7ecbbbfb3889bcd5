"""Forms with boxes to tick: only what is ticked is kept, and is then read as any other value."""

import re
from collections.abc import Iterator, Sequence

from checker.inputs.reports.documents import Line, Word
from checker.inputs.reports.documents.model import cell_of

_TICKED, _EMPTY = "☒", "☐"
_MARK = re.compile(r"(?P<ticked>[☒☑✓✔◉⊠■●]|\[[xX]\]|\([xX]\)(?= ?[A-Z\d]))|[☐□◯○]|\[ ?\]|\( \)")
# The options of one question are at most this many lines from the one that is ticked.
_REACH = 4


def as_ticked(lines: Sequence[Line]) -> list[Line]:
    """Ticks and boxes also serve as bullets, so they count only where both kinds are found together."""
    kinds = [[match.lastgroup == "ticked" for match in _MARK.finditer(line.text)] for line in lines]
    kept = []
    for at, line in enumerate(lines):
        around = (
            {kind for near in kinds[max(at - _REACH, 0) : at + _REACH + 1] for kind in near}
            if kinds[at]
            else set()
        )
        if len(around) == 2 or kinds[at].count(False) > 1:
            line = _without_unticked(line)
        if line.cells:
            kept.append(line)
    return kept


def _words(line: Line) -> Iterator[tuple[int, Word]]:
    """Each with the index of its cell. A box is a word of its own."""
    for index, cell in enumerate(line.cells):
        text = _MARK.sub(lambda match: f" {_TICKED if match.lastgroup else _EMPTY} ", cell.text)
        unit = (cell.right - cell.left) / len(text)
        for word in re.finditer(r"\S+", text):
            yield index, Word(word[0], cell.left + word.start() * unit, cell.left + word.end() * unit)


def _without_unticked(line: Line) -> Line:
    words = list(_words(line))
    marks = [at for at, (_, word) in enumerate(words) if word.text in (_TICKED, _EMPTY)]
    dropped = set(marks)
    is_after = marks[-1] == len(words) - 1
    for count, at in enumerate(marks):
        if words[at][1].text == _EMPTY and is_after:
            dropped.update(range(marks[count - 1] if count else at - 1 if len(marks) > 1 else 0, at))
        elif words[at][1].text == _EMPTY:
            end = marks[count + 1] if count + 1 < len(marks) else len(words)
            dropped.update(one for one in range(at, end) if words[one][0] <= words[at + 1][0])
    cells: dict[int, list[Word]] = {}
    for at, (index, word) in enumerate(words):
        if at not in dropped:
            cells.setdefault(index, []).append(word)
    return line._replace(cells=tuple(map(cell_of, cells.values())))
