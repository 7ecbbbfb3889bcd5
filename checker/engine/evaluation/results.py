"""The members of a result that the rules produce: values, findings, questions and trace."""

from collections.abc import Iterable

from checker.engine.evaluation.findings import Finding, findings_to_json
from checker.engine.evaluation.questions import Needs, questions
from checker.engine.evaluation.run import Run
from checker.engine.evaluation.trace import SCALARS, plain
from checker.engine.expressions.truth import Unknown
from checker.support.json_types import JsonObject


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
        self._shown: JsonObject = {}
        """By path."""
        self._needs: Needs = {}
        for topic, definitions in run.law.shown:
            for definition in definitions if run.raises(topic) else ():
                name = definition.name
                for frame in run.each(definition.scope):
                    value, path = frame.get(name), frame.paths[name]
                    if type(value) not in SCALARS:
                        self._shown[path] = plain(value)
                        if type(value) is Unknown and definition.spec.asks:
                            self._wait(path, value.needs)
                    elif value is not None or topic is None:
                        self._shown[path] = value

    def _wait(self, path: str, needs: Iterable[str]) -> None:
        for need in needs:
            self._needs.setdefault(need, {})[path] = None

    def with_findings(self, findings: list[Finding]) -> JsonObject:
        run = self._run
        for finding in findings:
            self._wait(finding.subject, finding.needs)
        for path, unknown in run.provisional():
            self._wait(path, unknown.needs)
        derived = {
            path: step["result"] for path, step in run.trace.steps.items() if path.startswith("derived.")
        }
        missing = questions(run, self._needs)
        return {
            "verdict": verdict_of((finding.status for finding in findings), bool(missing)),
            "topics": {},
            "derived": {},
            **_nested(self._shown | derived),
            "findings": findings_to_json(findings),
            "missing": missing,
            **run.trace.to_json(),
        }


def _nested(by_path: JsonObject) -> JsonObject:
    holders: dict[str, JsonObject] = {"": {}}
    for path, value in by_path.items():
        above, _, key = path.rpartition(".")
        if above not in holders:
            _add_holder(above, holders)
        holders[above][key] = value
    return holders[""]


def _add_holder(path: str, holders: dict[str, JsonObject]) -> None:
    above, _, key = path.rpartition(".")
    if above not in holders:
        _add_holder(above, holders)
    holders[above][key] = holders[path] = {}
