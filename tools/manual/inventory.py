"""Which clauses the rules cite, and how far each citation can be trusted."""

import re
from collections.abc import Iterator

from checker.assessment.rules import rulebook_with
from checker.support.text import Language, Text
from tools.manual.citing import all_citations, entry_citations, region_name, rules
from tools.manual.markup import codes, folded, headings, table, text

Clauses = dict[str, dict[str, None]]
"""The names of the rules that cite each clause."""


def clauses_by_act(verified: bool | None = None) -> dict[str, Clauses]:
    acts: dict[str, Clauses] = {act: {} for act in rulebook_with().acts}
    for item in rules("en", "values", "checks", "entries"):
        for citation in all_citations(item):
            if verified in (None, citation["verified"]):
                name = "required_use_class" if item.kind == "entries" else item.name
                acts[citation["act"]].setdefault(citation["clause"], {})[name] = None
    return {act: clauses for act, clauses in acts.items() if clauses}


def encoded(lang: Language) -> Iterator[str]:
    return _by_act(clauses_by_act(), lang)


def unverified(lang: Language) -> Iterator[str]:
    return _by_act(clauses_by_act(verified=False), lang)


def _by_act(acts: dict[str, Clauses], lang: Language) -> Iterator[str]:
    for key, clauses in acts.items():
        act = rulebook_with().acts[key]
        rows = ([text(clause), codes(clauses[clause])] for clause in sorted(clauses, key=_in_clause_order))
        yield folded(
            f"{act.short}: {act.title[lang]} ({len(clauses)})",
            table(headings(lang, "Clause | Rules", "Norma | Regole"), rows),
        )


def _in_clause_order(clause: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(4), clause)


def lists_not_covered(lang: Language) -> Iterator[str]:
    rulebook = rulebook_with()
    listed = {entry_citations(item)[0]["act"]: item.region for item in rules(lang, "entries") if item.region}
    regions = rulebook.vocabulary.members["site"].members["region"].choices
    names = ", ".join(region_name(region, lang) for region in regions if region not in listed.values())
    yield Text("Regions with no list: {names}.", "Regioni senza elenco: {names}.")(lang, names=names)
    yield table(
        headings(
            lang,
            "Region | List applied | Later acts, whose lists are not encoded",
            "Regione | Elenco applicato | Atti successivi, i cui elenchi non sono inclusi",
        ),
        (
            [region_name(region, lang), rulebook.acts[act].short, ", ".join(_successors(act))]
            for act, region in listed.items()
            if rulebook.acts[act].replaced_by
        ),
    )


def _successors(act: str) -> Iterator[str]:
    acts = rulebook_with().acts
    while act := acts[act].replaced_by or "":
        yield acts[act].short
