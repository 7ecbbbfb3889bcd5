"""A design against its earlier submission: what is resolved, still open and new, and what changed unasked."""

from checker.outputs.wording.glossary import Glossary
from checker.services.resubmission.changes import unasked_changes
from checker.services.resubmission.fates import Fates
from checker.services.setup import Setup
from checker.support.json_types import JsonMapping, JsonObject


def resubmission(old: JsonMapping, new: JsonMapping, setup: Setup) -> JsonObject:
    """Of two results in one language, both given by `setup`."""
    glossary = Glossary.of(new, setup.rulebook)
    fates = Fates(old, new, setup, glossary)
    asked_before = {question["fact"] for question in old["missing"]}
    return {
        "verdict_before": old["verdict"],
        "verdict": new["verdict"],
        "resolved": fates.resolved,
        "open": fates.open,
        "new": fates.new,
        "changed": unasked_changes(old, new, setup, glossary),
        "missing": [
            question | {"asked_before": question["fact"] in asked_before} for question in new["missing"]
        ],
    }
