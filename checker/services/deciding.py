"""Records a reviewer's decision on a finding."""

from collections.abc import Collection
from pathlib import Path

from checker.inputs.projects.documents import MAX_JSON_FILE_BYTES
from checker.inputs.projects.project_file import draft_of
from checker.inputs.tables.decoding import decode, read_bytes
from checker.review.decisions import DECISIONS
from checker.services.setup import Setup
from checker.support.errors import refusal
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.text import Language


def decided(
    project: JsonMapping, subject: str, decision: str | None, reason: str, setup: Setup, lang: Language
) -> JsonObject:
    """The result with the decision taken or, for None, with the one on that subject withdrawn."""
    result = setup.assess(project, lang).result
    taken = result["project"].get(DECISIONS, [])
    open_ = [f["subject"] for f in result["findings"] if f["status"] != "pass" and "consequence_of" not in f]
    subject = _one_of(subject, open_ if decision else [each["subject"] for each in taken])
    decisions = [each for each in taken if each["subject"] != subject]
    if decision:
        decisions.append({"subject": subject, "decision": decision, "reason": reason})
    return setup.assess({**project, DECISIONS: decisions or None}, lang).result


def _one_of(typed: str, subjects: Collection[str]) -> str:
    fitting = {each for each in subjects if f".{each}".casefold().endswith(f".{typed}".casefold())}
    if typed in subjects or len(fitting) == 1:
        return typed if typed in subjects else fitting.pop()
    options = ", ".join(dict.fromkeys(sorted(fitting) or subjects))
    if not options:
        raise refusal(
            "there is nothing to decide on, or to withdraw.", "non c'è nulla su cui decidere, o da revocare."
        )
    raise refusal(
        f'"{typed[:80]}" does not name one finding. Write one of: {options}.',
        f'"{typed[:80]}" non individua un esito. Scrivere uno tra: {options}.',
    )


def document_with(path: Path, decisions: object) -> JsonObject:
    """A project file as its author wrote it, with the files that it names still named, and these decisions."""
    text = decode(read_bytes(path, MAX_JSON_FILE_BYTES), str(path))
    written = draft_of(text, str(path), path.parent).data
    written.pop(DECISIONS, None)
    return {**written, DECISIONS: decisions} if decisions else written
