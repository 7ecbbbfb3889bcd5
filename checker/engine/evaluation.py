"""Evaluates a whole rulebook on a project: values, findings, questions and trace."""

from collections.abc import Mapping
from typing import Any

from checker.engine.comparison import Judge, claims_in, in_derivation_order
from checker.engine.diagnosis import diagnose_category, diagnose_numbers, merge_shared_causes
from checker.engine.doubts import raise_doubts
from checker.engine.findings import Finding, run_check
from checker.engine.law import law_for
from checker.engine.rulebook import Rulebook
from checker.engine.run import Run, fixed, plain
from checker.engine.truth import Unknown, is_known
from checker.model.vocabulary import ITEM
from checker.support.text import Language

SELECTORS = ("edition", "region")
"""The two values that decide which rules apply."""


def start_run(
    rulebook: Rulebook, facts: dict[str, Any], lang: Language, imposed: Mapping[str, Any] | None = None
) -> Run:
    """A run under the project's edition and region. `imposed` values take the place of their rules."""
    overrides = {name: fixed(value) for name, value in (imposed or {}).items()}
    selecting = Run(law_for(rulebook, None, None), facts, lang, overrides).root
    edition, region = (value if is_known(value := selecting.get(name)) else None for name in SELECTORS)
    return Run(law_for(rulebook, edition, region), facts, lang, overrides)


def evaluate(run: Run) -> dict[str, Any]:
    """The members of the result that the rules produce."""
    tree = _Tree()
    needs: dict[str, dict[str, None]] = {}
    for definition in (each for topic, group in run.law.shown if run.raises(topic) for each in group):
        name = definition.name
        for frame in run.each(definition.scope):
            value = frame.values[name] if name in frame.values else frame.get(name)
            if value is None and definition.topic:
                continue
            path = frame.paths[name]
            tree.put(path, value if type(value) is float else plain(value))
            if type(value) is Unknown and definition.asks:
                for need in value.needs:
                    needs.setdefault(need, {})[path] = None

    findings = _findings(run)
    for finding in findings:
        for need in finding.needs:
            needs.setdefault(need, {})[finding.subject] = None
    for frame in (frame for scope in (None, *run.scopes) for frame in run.each(scope)):
        for name, unknown in frame.pending.items():
            for need in unknown.needs:
                needs.setdefault(need, {})[frame.paths[name]] = None
    for path, step in run.steps.items():
        if path.startswith("derived."):
            tree.put(path, step["result"])

    statuses = {finding.status for finding in findings}
    open_ = needs or "unknown" in statuses
    return {
        "verdict": "non_compliant" if "fail" in statuses else "incomplete" if open_ else "compliant",
        "topics": {},
        "derived": {},
        **tree.root,
        "findings": [finding.to_json() for finding in findings],
        "missing": [
            {"fact": path, "question": _question(run, path), "affects": list(affects)}
            for path, affects in needs.items()
        ],
        "assumptions": list(run.assumptions.values()),
        "readings": [{"rule": rule, "message": message} for message, rule in run.readings.items()],
        "trace": list(run.steps.values()),
    }


def _findings(run: Run) -> list[Finding]:
    checked = [
        (check, finding)
        for topic, checks in run.law.checks
        if run.raises(topic)
        for check in checks
        for frame in run.each(check.get("each"))
        if (finding := run_check(check, frame))
    ]
    findings = [finding for _, finding in checked]
    judge = Judge(run, findings)
    for check, finding in checked:
        if finding.follows:
            causes = (
                f
                for f in findings
                if f.subject == finding.follows and f.status != "pass" and f is not finding
            )
            if cause := next(causes, None):
                finding.follow(cause)
        if "diagnoses" in check and finding.status in ("fail", "warning"):
            diagnose_category(judge, finding, check["diagnoses"])
    claims = claims_in(run)
    ordered = in_derivation_order(claims, run.root)
    for claim in ordered:
        judge.judge(claim)
    diagnose_numbers(judge, ordered)
    findings += (claim.finding for claim in claims)
    merge_shared_causes(findings)
    raise_doubts(run, ordered)
    return findings


def _question(run: Run, path: str) -> str:
    """A fact's question, led by the item of a list or map that it is about."""
    fact, items = run.law.rulebook.vocabulary, []
    for part in path.split("."):
        is_item = part not in fact.members
        fact = fact.members[ITEM if is_item else part]
        if is_item:
            items.append(f"{fact.title(run.lang)} {int(part) + 1}" if part.isdigit() else part)
    return ": ".join([*items, fact.question(run.lang)])


class _Tree:
    """Nested dictionaries, filled by dotted path."""

    def __init__(self) -> None:
        self.root: dict[str, Any] = {}
        self._containers = {"": self.root}

    def put(self, path: str, value: Any) -> None:
        parent, _, key = path.rpartition(".")
        if parent not in self._containers:
            self._containers[parent] = {}
            self.put(parent, self._containers[parent])
        self._containers[parent][key] = value
