"""A section for each further topic that the project raises."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from checker.model.paths import value_at
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell
from checker.outputs.dossier.sections.calculation import (
    formula_and_value,
    formula_row,
    formula_table,
    is_worth_showing,
    state_of,
)
from checker.outputs.dossier.sections.site_response import site_response
from checker.outputs.dossier.writer import STATED, Writer, is_simple
from checker.outputs.wording.runs import plain
from checker.support.text import Text

if TYPE_CHECKING:
    from checker.model.result import Step

_RECORDS = Text(
    "The records' spectra against the target.", "Spettri degli accelerogrammi e spettro di riferimento."
)


def topics(writer: Writer) -> list[Block]:
    content = []
    for topic, about in writer.topics.items():
        if topic == "soil_column":
            content += site_response(writer)
            continue
        steps = [
            step
            for step in writer.result["trace"]
            if writer.topic_of_rule.get(step["rule"]) == topic
            and (
                is_simple(step["result"])
                if step["value"].startswith("topics.")
                else is_worth_showing(writer, step)
            )
        ]
        steps.sort(key=lambda step: _state_number(writer, step))
        stated = [row for section in about.get("raised_by", ()) for row in _stated(writer, section)]
        table = formula_table(writer, stated + [formula_row(writer, step) for step in steps])
        drawn = writer.figures.get("records") if topic == "records" else None
        content += blocks.section(
            about["title"][writer.lang], [table, blocks.figure(drawn, _RECORDS(writer.lang), 88)]
        )
    return content


def _state_number(writer: Writer, step: Step) -> int:
    state = state_of(writer, step)
    return list(writer.result["limit_states"]).index(state) if state else -1


def _stated(writer: Writer, section: str) -> Iterator[list[Cell]]:
    """A section's facts, and a row for each item of its lists."""
    source = plain(STATED(writer.lang), "dim")
    for title, value in writer.facts(section):
        yield [title, *formula_and_value([], value), source]
    stated = value_at(writer.result["project"], section)
    for name in sorted(stated) if isinstance(stated, dict) else ():
        for index, item in enumerate(stated[name] if isinstance(stated[name], list) else ()):
            if isinstance(item, dict):
                path = f"{section}.{name}.{index}"
                facts = (title + plain(": ") + value for title, value in writer.facts(path))
                yield [
                    writer.title(f"project.{path}") + plain(f" ({index + 1})"),
                    blocks.lines(*facts),
                    "",
                    source,
                ]
