"""Markdown that MkDocs and git hosts render alike."""

import html
import re
from collections.abc import Iterable, Sequence

from checker.engine.expressions.syntax import source_of
from checker.support.text import Language, Text


def text(words: str) -> str:
    """Words that must not be read as markup."""
    return html.escape(" ".join(words.split()), quote=False).replace("*", r"\*").replace("|", r"\|")


def code(written: str | float | bool) -> str:
    return f"`{source_of(written)}`"


def codes(names: Iterable[str]) -> str:
    return ", ".join(map(code, names))


def symbols(formula: str) -> str:
    """`T_C*^−0.2` with its subscript and exponent set as such."""
    lowered = re.sub(r"_(\w+(?:,\w+)*)", r"<sub>\1</sub>", text(formula))
    return re.sub(r"\^\(?(−?[\d.,]+)\)?", r"<sup>\1</sup>", lowered)


def headings(lang: Language, en: str, it: str) -> list[str]:
    """Those of a table, each language's parted by bars."""
    return Text(en, it)(lang).split(" | ")


def table(header: Sequence[str], rows: Iterable[Sequence[str]], numbers_from: int | None = None) -> str:
    last_text = len(header) if numbers_from is None else numbers_from
    rule = ["---" if column < last_text else "--:" for column in range(len(header))]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, rule, *rows))


def folded(summary: str, content: str) -> str:
    return f'<details markdown="1">\n<summary>{html.escape(summary, quote=False)}</summary>\n\n{content}\n\n</details>'
