"""The blocks that a dossier is made of, as JSON data."""

from collections.abc import Iterable, Sequence

from checker.outputs.wording.runs import Run, plain
from checker.support.json_types import JsonObject

Block = JsonObject
Runs = list[Run]
Cell = str | Runs

BREAK = Run("", "break")
NOTHING = "–"
NEW_PAGE: Block = {"kind": "new_page"}


def _runs(cell: Cell) -> Runs:
    return plain(cell) if isinstance(cell, str) else cell


def lines(*parts: Cell) -> Runs:
    """One under the other, leaving out the empty ones."""
    return [run for part in parts if part for run in (BREAK, *_runs(part))][1:]


def section(title: str, blocks: Iterable[Block | None]) -> list[Block]:
    """A numbered section; nothing if it has no content."""
    return _headed("section", title, blocks)


def subsection(title: str, blocks: Iterable[Block | None]) -> list[Block]:
    return _headed("subsection", title, blocks)


def _headed(kind: str, title: str, blocks: Iterable[Block | None]) -> list[Block]:
    content = [block for block in blocks if block]
    return [{"kind": kind, "runs": plain(title)}, *content] if content else []


def paragraph(text: Cell, small: bool = False) -> Block:
    return {"kind": "paragraph", "runs": _runs(text), "small": small}


def bullets(items: Iterable[Cell]) -> Block | None:
    listed = [_runs(item) for item in items]
    return {"kind": "bullets", "entries": listed} if listed else None


def banner(status: str, title: str, text: Cell) -> Block:
    return {"kind": "banner", "status": status, "title": title, "runs": _runs(text)}


def signatures(about: Cell, labels: Iterable[Cell]) -> Block:
    """Blank paper under each label. It has no line, since a signature across one would cover content."""
    return {"kind": "signatures", "runs": _runs(about), "entries": [_runs(label) for label in labels]}


def figure(svg: str | None, caption: Cell, share: int = 100) -> Block | None:
    """`share` is the percentage of the width that it takes."""
    return {"kind": "figure", "svg": svg, "runs": _runs(caption), "share": share} if svg else None


def side_by_side(left: Iterable[Block | None], right: Iterable[Block | None], share: int = 50) -> Block:
    """Kept on one page, so both sides must be short."""
    sides = [[block for block in side if block] for side in (left, right)]
    return {"kind": "side_by_side", "sides": sides, "share": share}


def table(
    columns: str,
    header: Sequence[Cell],
    rows: Iterable[Sequence[Cell]],
    groups: Sequence[tuple[Cell, int]] = (),
    dense: bool = False,
) -> Block | None:
    """`columns` gives each one's alignment and relative width, as in `l3 r1`; `groups` span the header."""
    body = [[_runs(cell) for cell in row] for row in rows]
    if not body:
        return None
    widths = [float(column[1:]) for column in columns.split()]
    return {
        "kind": "table",
        "aligns": [column[0] for column in columns.split()],
        "widths": [round(100 * width / sum(widths), 2) for width in widths],
        "groups": [(_runs(cell), span) for cell, span in groups],
        "header": [_runs(cell) for cell in header],
        "rows": body,
        "dense": dense,
    }
