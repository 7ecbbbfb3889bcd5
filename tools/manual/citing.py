"""Finding and writing the citations of rules."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from checker.assessment.rules import rulebook_with
from checker.engine.rulebook.recipes import Citation
from checker.outputs.wording.catalogue import Item, catalogue
from checker.outputs.wording.glossary import Glossary
from checker.support.text import Language, Text
from tools.manual.markup import text

Written = Mapping[str, Any]
"""A part of a rule file, as YAML gave it."""


@cache
def rules(lang: Language, *kinds: str) -> list[Item]:
    return [item for item in catalogue(rulebook_with(), lang) if item.kind in kinds]


def parts_of(data: Any) -> Iterator[Written]:
    """A rule, and every edition, branch and outcome inside it."""
    if isinstance(data, Mapping):
        yield data
        data = list(data.values())
    if isinstance(data, list):
        for inner in data:
            yield from parts_of(inner)


def body_under(spec: Written, edition: str) -> Written:
    return {**spec, **spec.get("editions", {}).get(edition, {})}


def citations_in(spec: Written, edition: str | None = None) -> list[Citation]:
    """Those of one part of a rule; with an edition, only those that hold under it."""
    acts = rulebook_with().acts
    return [
        {"act": act, "clause": clause, "verified": act not in spec.get("unverified", ())}
        for act, clause in spec.get("cites", {}).items()
        if edition is None or acts[act].holds_under(edition)
    ]


def entry_citations(item: Item) -> list[Citation]:
    entry, (_, position, *_) = item.rule.spec, item.rule.at.split(".")
    doubted = item.rule.file.content["lists"][int(position)].get("unverified", ())
    return [
        {
            "act": act,
            "clause": entry["item"],
            "verified": not (entry.get("unverified") or doubted is True or act in (doubted or ())),
        }
        for act in entry.get("acts") or [entry["act"]]
    ]


def all_citations(item: Item) -> list[Citation]:
    if item.kind == "entries":
        return entry_citations(item)
    return [citation for part in parts_of(item.rule.spec) for citation in citations_in(part)]


def written(citations: list[Citation], lang: Language) -> str:
    return text(Glossary(rulebook_with(), lang).citations(citations))


def region_name(region: str | None, lang: Language) -> str:
    regions = rulebook_with().vocabulary.members["site"].members["region"]
    return (regions.label(region) if region else Text("National", "Norme nazionali"))(lang)
