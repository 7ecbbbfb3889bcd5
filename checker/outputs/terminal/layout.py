"""The console, and the tables and headings printed on it."""

from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.segment import Segment, Segments
from rich.table import Table
from rich.text import Text as Styled

COLOURS = {
    **{"compliant": "green", "non_compliant": "red", "incomplete": "yellow", "computed": "blue"},
    **{"pass": "green", "fail": "red", "warning": "yellow", "unknown": "cyan"},
}


def console() -> Console:
    return Console(markup=False, emoji=False, highlight=False)


def grid(*headers: str, right_from: int | None = None) -> Table:
    """A table with no rules; with no headers, its columns come from its rows."""
    table = Table(box=None, show_header=any(headers), padding=(0, 1), pad_edge=False, header_style="bold")
    for index, header in enumerate(headers):
        is_number = right_from is not None and index >= right_from
        table.add_column(header, justify="right" if is_number else "left", overflow="fold")
    return table


def print_figures(
    out: Console, headers: Sequence[str], rows: Sequence[Sequence[Styled]], right_from: int
) -> None:
    """A table of short cells under headers of two lines. rich takes long over each cell, so it gets only one that must fold."""
    titles = [[Styled(f"{header}\n".split("\n")[line], "bold") for header in headers] for line in (0, 1)]
    widths = [max(cell.cell_len for cell in column) for column in zip(*titles, *rows, strict=True)]
    if sum(widths) + len(widths) > out.width:
        table = grid(*headers, right_from=right_from)
        table.padding = (0, 0, 0, 1)
        for row in rows:
            table.add_row(*row)
        out.print(table)
        return
    lines = []
    for row in (*titles, *rows):
        for index, (cell, width) in enumerate(zip(row, widths, strict=True)):
            gap = " " * (width - cell.cell_len)
            before, after = (gap, "") if index >= right_from else ("", gap)
            lines += [
                Segment(" " * bool(index) + before),
                Segment(cell.plain, out.get_style(cell.style or "none")),
                Segment(after),
            ]
        lines.append(Segment.line())
    out.print(Segments(lines), end="")


def bullets(items: Iterable[str | Styled]) -> Table:
    table = grid("", "")
    table.padding = (0, 0, 0, 1)
    table.columns[0].no_wrap = True
    for item in items:
        table.add_row("-", item)
    return table


def heading(out: Console, text: str) -> None:
    out.print()
    out.print(text, style="bold")
