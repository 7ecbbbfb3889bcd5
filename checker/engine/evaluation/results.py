"""The members of a result that the rules produce: values, findings, questions and trace."""

from collections.abc import Iterable
from typing import Any

from checker.engine.evaluation.findings import Finding, findings_to_json
from checker.engine.evaluation.questions import Needs, questions
from checker.engine.evaluation.run import Run
from checker.engine.evaluation.trace import plain
from checker.engine.expressions.truth import Unknown


def verdict_of(statuses: Iterable[str], has_questions: bool) -> str:
    found = set(statuses)
    return (
        "non_compliant"
        if "fail" in found
        else "incomplete"
        if has_questions or "unknown" in found
        else "compliant"
    )


class Results:
    """Derives every value that the result shows. The findings come after, since they derive further ones."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._tree = _Tree()
        self._needs: Needs = {}
        put = self._tree.put
        for definition in (each for topic, group in run.law.shown if run.raises(topic) for each in group):
            name = definition.name
            for frame in run.each(definition.scope):
                value = frame.get(name)
                if value is None and definition.topic:
                    continue
                path = frame.path(name)
                put(path, value if type(value) is float else plain(value))
                if type(value) is Unknown and definition.spec.asks:
                    self._wait(path, value.needs)

    def _wait(self, path: str, needs: Iterable[str]) -> None:
        for need in needs:
            self._needs.setdefault(need, {})[path] = None

    def with_findings(self, findings: list[Finding]) -> dict[str, Any]:
        run = self._run
        for finding in findings:
            self._wait(finding.subject, finding.needs)
        for path, unknown in run.provisional():
            self._wait(path, unknown.needs)
        for path, step in run.trace.steps.items():
            if path.startswith("derived."):
                self._tree.put(path, step["result"])
        missing = questions(run, self._needs)
        return {
            "verdict": verdict_of((finding.status for finding in findings), bool(missing)),
            "topics": {},
            "derived": {},
            **self._tree.root,
            "findings": findings_to_json(findings),
            "missing": missing,
            **run.trace.to_json(),
        }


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
