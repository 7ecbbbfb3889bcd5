"""The section on the analysis of the project's soil column."""

from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell
from checker.outputs.dossier.writer import CLAUSE, QUANTITY, VALUE, Writer
from checker.outputs.plots.site_response import TITLES
from checker.outputs.wording.site_response import METHOD, TOPIC, layer_table, record_table, value_paths


def site_response(writer: Writer) -> list[Block]:
    result, glossary, lang = writer.result, writer.glossary, writer.lang
    if TOPIC not in result["project"]:
        return []

    def figure(name: str, share: int) -> Block | None:
        name = f"site-response-{name}"
        return blocks.figure(writer.figures.get(name), f"{TITLES[name](lang)}.", share)

    rows: list[list[Cell]] = [[title, "", value, ""] for title, value in writer.facts(TOPIC)]
    rows += [
        [writer.title(p), writer.symbol(p), writer.value(p), writer.clauses(p)] for p in value_paths(result)
    ]
    records = record_table(result, glossary)
    profiles = blocks.side_by_side([figure("strain", 100)], [figure("acceleration", 100)])
    return blocks.section(
        glossary.topics[TOPIC],
        [
            blocks.paragraph(METHOD(lang)),
            blocks.table("l3 r1 r1.2 r1.3 l4.5", *layer_table(result, glossary)),
            blocks.table("l3 r1.5 r1.8 r1.8 r1.5 r1.4", *records),
            blocks.table("l5 l1 r1.5 l3.5", [QUANTITY(lang), "", VALUE(lang), CLAUSE(lang)], rows),
            figure("spectra", 88),
            figure("comparison", 88),
            profiles if records.rows else None,
        ],
    )
