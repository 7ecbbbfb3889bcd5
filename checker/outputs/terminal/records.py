"""The check of a set of accelerograms, on the terminal."""

from rich.text import Text as Styled

from checker.outputs.terminal.findings import print_findings, print_questions
from checker.outputs.terminal.layout import bullets, console, grid
from checker.outputs.terminal.result import badge, print_values
from checker.outputs.wording.glossary import UNVERIFIED, UNVERIFIED_MARK, Glossary
from checker.support.json_types import JsonMapping

_COLUMNS = ("scale", "magnitude", "distance_km")
_PREFIX = "topics.records."


def print_records(result: JsonMapping, glossary: Glossary) -> None:
    """`result` holds only the findings and questions that concern the accelerograms."""
    out, lang = console(), glossary.lang
    out.print(Styled.assemble(badge(result["verdict"], lang), " ", (glossary.topics["records"], "bold")))
    if records := result["project"]["records"].get("set"):
        columns = [key for key in _COLUMNS if any(key in record for record in records)]
        table = grid("", *(glossary.fact(f"records.set.0.{key}").title for key in columns), right_from=1)
        for number, record in enumerate(records, 1):
            figures = (
                glossary.figure(f"project.records.set.0.{key}", record.get(key), True) for key in columns
            )
            table.add_row(record.get("name", str(number)), *figures)
        out.print()
        out.print(table)
    steps = [
        s for s in result["trace"] if s["value"].startswith(_PREFIX) and not isinstance(s["result"], list)
    ]
    out.print()
    print_values(out, result, glossary, [step["value"] for step in steps])
    print_findings(out, result, glossary, everything=True)
    print_questions(out, result, glossary)
    if assumed := [note["message"] for note in result["assumptions"] if note["fact"].startswith("records.")]:
        out.print()
        out.print(bullets(assumed), style="dim")
    if any(not cited["verified"] for item in (*steps, *result["findings"]) for cited in item["citations"]):
        out.print(f"\n{UNVERIFIED_MARK} {UNVERIFIED(lang)}", style="dim")
