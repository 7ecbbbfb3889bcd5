"""Findings, with what leads from each to its field, its evidence and a decision."""

from __future__ import annotations

from typing import TYPE_CHECKING

from checker.outputs.wording import remarks
from checker.outputs.wording.glossary import STATUSES, Glossary, in_reading_order
from checker.review.decisions import LAPSED
from checker.support.json_types import JsonMapping, JsonObject

if TYPE_CHECKING:
    from checker.model.result import Finding

_SHOWN_APART = ("consequences", "evidence", "set_aside", "uphold", "lapsed")
_DECISIONS = {"fail": ["set_aside"], "unknown": ["set_aside"], "warning": ["set_aside", "uphold"]}


def findings_view(result: JsonMapping, glossary: Glossary) -> list[JsonObject]:
    def leading(finding: Finding) -> JsonObject:
        following = remarks.consequences(finding, result["findings"])
        said = remarks.remarks(finding, result, glossary)
        return finding_view(finding, glossary) | {
            "remarks": [remark._asdict() for remark in said if remark.kind not in _SHOWN_APART],
            "consequences": [finding_view(each, glossary) for each in following],
            "consequence_names": "; ".join(remarks.names(following, glossary)),
        }

    return [leading(finding) for finding in in_reading_order(result["findings"])]


def finding_view(finding: Finding, glossary: Glossary) -> JsonObject:
    lang, subject = glossary.lang, finding["subject"]
    is_derived = "consequence_of" in finding or finding["rule"] == LAPSED
    decision = remarks.decision(finding["decision"], lang) if finding.get("decision") else None
    return {
        **{key: finding[key] for key in ("status", "subject", "message")},
        "title": remarks.label(finding, glossary),
        "label": STATUSES[finding["status"]](lang),
        "citations": glossary.citations(finding["citations"]),
        "remarks": [remark._asdict() for remark in remarks.diagnosis(finding, lang)],
        "field": subject if has_field(subject, glossary) else None,
        "places": finding.get("evidence", []),
        "may_be": [] if is_derived else _DECISIONS.get(finding["status"], []),
        "decision": decision and decision._asdict() | {"reason": finding["decision"]["reason"]},
    }


def has_field(path: str, glossary: Glossary) -> bool:
    vocabulary = glossary.rulebook.vocabulary
    facts = (vocabulary.find(path), vocabulary.find(path.partition(".")[0]))
    return all(fact and fact.spec.is_entered for fact in facts)
