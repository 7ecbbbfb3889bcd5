"""The reviewer's decisions on findings. They give a verdict of their own, and never change the program's."""

from collections.abc import Sequence

from checker.engine.evaluation.findings import Finding
from checker.engine.evaluation.results import verdict_of
from checker.engine.evaluation.run import Run
from checker.support.digest import digest_of
from checker.support.json_types import JsonObject
from checker.support.text import Text

DECISIONS = "decisions"
LAPSED = "review.decision_lapsed"

Decision = JsonObject

_DIGEST_LENGTH = 16
_TITLE = Text("Decision of the reviewer", "Decisione dell'istruttore")
_NO_FINDING = Text(
    "The decision on {subject} has lapsed: there is no such finding any more.",
    "La decisione su {subject} è decaduta: l'esito a cui si riferiva non c'è più.",
)


def apply_decisions(run: Run, findings: list[Finding]) -> list[Decision]:
    """Notes each decision on its findings. Gives the decisions, each tied to the values that it concerns."""
    stamped = []
    decisions: list[Decision] = run.stated(DECISIONS) or []
    latest = {decision["subject"]: decision for decision in decisions}
    for decision in decisions:
        subject = decision["subject"]
        own = [finding for finding in findings if finding.subject == subject and finding.rule != LAPSED]
        open_ = [finding for finding in own if finding.status != "pass"]
        concerned = _digest(open_, findings)
        stamped.append({**decision, "concerned": decision.get("concerned", concerned)})
        if decision is not latest[subject]:
            continue
        note = {"decision": decision["decision"], "reason": decision["reason"]}
        if not open_ or stamped[-1]["concerned"] != concerned:
            note["lapsed"] = True
        if not own:
            message = _NO_FINDING(run.lang, subject=subject)
            own = [Finding(LAPSED, run.root, subject, _TITLE(run.lang), [], "warning", message)]
            findings += own
        for finding in open_ or own:
            finding.details["decision"] = note
    return stamped


def _digest(decided: Sequence[Finding], findings: Sequence[Finding]) -> str:
    """Of what was declared and required. It does not depend on the language, or on the wording of messages."""

    def values(finding: Finding) -> list[object]:
        figures = [finding.details.get("declared"), finding.details.get("expected")]
        return [finding.subject, _rounded(figures if any(figures) else sorted(finding.inputs.items()))]

    following = [each for each in findings if each.cause and each.leader in decided]
    return digest_of([[each.status for each in decided], *map(values, (*decided, *following))])[
        :_DIGEST_LENGTH
    ]


def _rounded(data: object) -> object:
    """Platforms differ in the last digits of a computed value."""
    if isinstance(data, list | tuple):
        return [_rounded(each) for each in data]
    return float(f"{data:.4g}") if isinstance(data, float) else data


def reviewed_verdict(findings: Sequence[Finding], missing: Sequence[Decision]) -> str:
    def decided(finding: Finding) -> str | None:
        note = finding.details.get("decision") or finding.leader.details.get("decision", {})
        return None if note.get("lapsed") else note.get("decision")

    set_aside = [finding for finding in findings if decided(finding) == "set_aside"]
    statuses = (
        "fail" if decided(each) == "uphold" else each.status for each in findings if each not in set_aside
    )
    # Setting a question aside answers it, unless another finding still waits for the same fact.
    answered = {need for finding in set_aside for need in finding.needs}
    answered -= {need for finding in findings if finding not in set_aside for need in finding.needs}
    return verdict_of(statuses, any(question["fact"] not in answered for question in missing))
