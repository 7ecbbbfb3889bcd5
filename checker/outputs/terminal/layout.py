"""The console, and the tables and headings printed on it."""

from collections.abc import Iterable

from rich.console import Console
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
