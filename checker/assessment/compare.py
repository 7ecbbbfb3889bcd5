"""The same project under each edition, or under each region's list: what differs, and why."""

from collections.abc import Iterator

from checker.assessment.check import Assessment, assess
from checker.assessment.validation import validated
from checker.engine.expressions.truth import same
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import rules_in
from checker.engine.rulebook.law import SELECTORS
from checker.model.paths import value_at
from checker.model.rules.law import WorksList
from checker.model.zones import ZoneTable
from checker.support.json_types import Json, JsonMapping, JsonObject
from checker.support.text import Language

Row = JsonObject

_SECTIONS = ("derived", "values", "hazard", "limit_states")


def compare(
    project: JsonMapping,
    lang: Language,
    rulebook: Rulebook,
    zones: ZoneTable | None,
    by_region: bool = False,
) -> JsonObject:
    """`values` and `findings` hold only what differs, with one cell for each of `variants`.

    A value with `cause` true differs because its own rule does; the others follow from those.
    """
    clean = validated(project, rulebook.vocabulary)[0]
    if by_region:
        lists = list(rules_in(rulebook.all_files(), WorksList))
        regions = sorted({rule.file.region for rule in lists if rule.file.region})
        runs = {region: assess(clean, lang, rulebook, zones, {"region": region}) for region in regions}
        listed: set[str] | None = {rule.spec.gives for rule in lists}
    else:
        runs = {
            edition: assess({**clean, "edition": edition}, lang, rulebook, zones)
            for edition in rulebook.editions
        }
        listed = None
    return {
        "by": "region" if by_region else "edition",
        "variants": list(runs),
        "verdicts": {name: run.result["verdict"] for name, run in runs.items()},
        "values": list(_values(runs, listed)),
        "findings": list(_findings(runs, by_region)),
        "missing": {
            name: [question["fact"] for question in run.result["missing"]] for name, run in runs.items()
        },
    }


def _differ(values: list[Json]) -> bool:
    def alike(a: object, b: object) -> bool:
        if isinstance(a, list) and isinstance(b, list):
            return len(a) == len(b) and all(map(alike, a, b))
        return same(a, b)

    return not all(alike(value, values[0]) for value in values[1:])


def _values(runs: dict[str, Assessment], listed: set[str] | None) -> Iterator[Row]:
    rules = {path: (step["rule"], run) for run in runs.values() for path, step in run.run.trace.steps.items()}
    differing = {
        path: rule
        for path, (rule, run) in rules.items()
        if rule not in SELECTORS
        and (listed is None or listed & {rule, *run.run.law.upstream(rule)})
        and _differ([value_at(each.result, path) for each in runs.values()])
        # An intermediate value that one side never needed is no difference.
        and not (
            path.startswith("derived.") and not all(path in each.run.trace.steps for each in runs.values())
        )
    }
    for path, rule in sorted(differing.items(), key=lambda item: _place_of(item[0])):
        steps = {name: run.run.trace.steps.get(path) for name, run in runs.items()}
        is_cause = not any(
            source in differing for step in steps.values() if step for source in step["sources"].values()
        )
        if is_cause or not path.startswith("derived."):
            yield {
                "path": path,
                "rule": rule,
                "cause": is_cause,
                "values": {name: value_at(run.result, path) for name, run in runs.items()},
                "citations": {name: _citations(run, path, rule) for name, run in runs.items()},
            }


def _place_of(path: str) -> int:
    section = path.partition(".")[0]
    return _SECTIONS.index(section) if section in _SECTIONS else len(_SECTIONS)


def _citations(assessment: Assessment, path: str, rule: str) -> list[Json]:
    step, definition = assessment.run.trace.steps.get(path), assessment.run.law.values.get(rule)
    return list(step["citations"] if step else definition.citations if definition else ())


def _findings(runs: dict[str, Assessment], by_region: bool) -> Iterator[Row]:
    found = {
        name: {(f["rule"], f["subject"]): f for f in run.result["findings"] if "consequence_of" not in f}
        for name, run in runs.items()
    }
    for key, example in {key: f for findings in found.values() for key, f in findings.items()}.items():
        cells = {name: findings.get(key) for name, findings in found.items()}
        # Under another region's list the site itself has not moved.
        if by_region and example["subject"].startswith("site."):
            continue
        if len({cell["status"] if cell else "pass" for cell in cells.values()}) > 1:
            yield {"rule": key[0], "subject": key[1], "title": example["title"], "findings": cells}
