"""A resubmission against the earlier submission, on the terminal."""

from rich.text import Text as Styled

from checker.outputs.terminal.layout import COLOURS, bullets, console, heading
from checker.outputs.wording.glossary import STATUSES
from checker.outputs.wording.resubmission import Line, parts, summary
from checker.support.json_types import JsonMapping
from checker.support.text import Language


def print_resubmission(comparison: JsonMapping, lang: Language) -> None:
    out = console()
    out.print(summary(comparison, lang), style="bold")
    for part in parts(comparison, lang):
        heading(out, part.heading)
        out.print(bullets(_styled(line, part.key in ("open", "new"), lang) for line in part.lines))


def _styled(line: Line, with_status: bool, lang: Language) -> Styled:
    status = (f"{STATUSES[line.status](lang)}. ", f"bold {COLOURS[line.status]}") if with_status else ""
    return Styled.assemble(status, (f"{line.label}: " if line.label else "", "bold"), line.text)
