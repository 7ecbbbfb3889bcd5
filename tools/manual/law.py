"""What the rules say: tolerances, usual mistakes, readings, lists and the two editions."""

import re
from collections.abc import Iterator
from itertools import groupby

from checker.assessment.rules import rulebook_with
from checker.model.rules.law import Act
from checker.outputs.wording.catalogue import Item
from checker.outputs.wording.glossary import UNVERIFIED_MARK
from tools.manual.citing import (
    Written,
    body_under,
    citations_in,
    entry_citations,
    parts_of,
    region_name,
    rules,
    written,
)
from tools.manual.markup import code, codes, table, text


def comparisons() -> Iterator[str]:
    yield table(
        ("Declared", "Meaning", "Fewest decimals", "Unsafe if", "Also accepted"),
        (
            [
                code(spec["declared"].removeprefix("declared.").replace("limit_states[state]", "*")),
                text(item.title),
                str(spec["decimals"]),
                spec["unsafe"],
                text("; ".join(other["note"]["en"] for other in spec.get("also", ()))),
            ]
            for item in rules("comparisons")
            for spec in [item.rule.spec]
        ),
    )


def mistakes() -> Iterator[str]:
    rows = ([code(item.name), text(re.sub(r"\{.*?\}", "…", item.title))] for item in rules("mistakes"))
    yield table(("Id", "Likely cause"), rows)


def readings() -> Iterator[str]:
    items = rules("values", "checks", "entries")
    groups: dict[str, dict[str, list[str]]] = {}
    for item in sorted(items, key=lambda item: (item.region or "", item.kind == "entries", _topic(item))):
        for part in (part for part in parts_of(item.rule.spec) if "reading" in part):
            is_entry = item.kind == "entries"
            cited = entry_citations(item) if is_entry else citations_in(part) or citations_in(item.rule.spec)
            about = item.rule.spec["title"]["en"]
            heading = region_name(item.region) if item.region else _topic(item) or "Seismic action"
            heading = "National lists" if is_entry and not item.region else heading
            row = [f"{text(about)}<br><small>{written(cited)}</small>", text(part["reading"]["en"])]
            groups.setdefault(heading, {}).setdefault(row[0] + row[1], row)
    for heading, rows in groups.items():
        yield f"## {heading}"
        yield table(("Point", "Reading"), rows.values())


def _topic(item: Item) -> str:
    return str(item.rule.file.content.get("topic", {}).get("title", {}).get("en", ""))


def lists_by_region() -> Iterator[str]:
    acts = rulebook_with().acts
    for region, items in groupby(rules("entries"), lambda item: item.region):
        yield f"## {region_name(region)}"
        for cited, entries in groupby(items, lambda item: [c["act"] for c in entry_citations(item)]):
            yield f"### {', '.join(acts[act].short for act in cited)}"
            yield " ".join(_about(acts[act]) for act in cited)
            yield table(("Item", "Class", "Works", "Uses and conditions"), map(_entry, entries))
        own = [i for i in rules("values") if region and i.region == region and "first" in i.rule.spec]
        for item in own:
            yield f"### {item.title}"
            yield _body(item.rule.spec, None)


def _about(act: Act) -> str:
    since = f" In force from {act.in_force_from}." if act.in_force_from else ""
    later = f" Followed by {rulebook_with().acts[act.replaced_by].short}." if act.replaced_by else ""
    return f"{text(act.title.en)}.{since}{later}"


def _entry(item: Item) -> list[str]:
    entry = item.rule.spec
    mark = "" if all(citation["verified"] for citation in entry_citations(item)) else UNVERIFIED_MARK
    conditions = [f"{key} {code(entry[key])}" for key in ("when", "threshold") if key in entry]
    return [
        text(entry["item"]) + mark,
        entry["class"],
        f"{text(entry['title']['en'])}<br>*{text(entry['title']['it'])}*",
        "<br>".join([codes(entry.get("uses", ())) or "any use", *conditions]),
    ]


def editions() -> Iterator[str]:
    rulebook = rulebook_with()
    names = [rulebook.acts[edition].short for edition in rulebook.editions]
    values, checks = rules("values"), rules("checks")

    yield "## Values with a rule for each edition"
    yield table(
        ("Value", *names),
        (
            [_name(item), *(_body(body_under(item.rule.spec, e), e) for e in rulebook.editions)]
            for item in values
            if "editions" in item.rule.spec
        ),
    )
    for edition, name in zip(rulebook.editions, names, strict=True):
        yield f"## Only in {name}"
        only = (item for item in values + checks if item.rule.spec.get("only") == edition)
        yield table(("Rule", "Clauses"), ([_name(item), _clauses(item, edition)] for item in only))

    yield "## Shared rules with a condition on the edition"
    yield table(
        ("Rule", "Conditions"),
        ([_name(item), "<br>".join(found)] for item in values + checks if (found := _on_edition(item))),
    )

    yield "## The same rule under another number"
    shared = (item for item in values if not {"only", "editions"} & set(item.rule.spec))
    rows = ([_name(item), *(_own_clause(item, edition) for edition in rulebook.editions)] for item in shared)
    yield table(("Value", *names), (row for row in rows if _renumbered(row[1:])))


def _name(item: Item) -> str:
    return f"{text(item.title)}<br>{code(item.name)}"


def _clauses(item: Item, edition: str) -> str:
    lent = [value.rule.spec for value in rules("values") if value.name == item.rule.spec.get("cites_from")]
    parts = parts_of([item.rule.spec, *lent])
    return written([citation for part in parts for citation in citations_in(part, edition)])


def _own_clause(item: Item, edition: str) -> str:
    cited = [citation for citation in citations_in(item.rule.spec) if citation["act"] == edition]
    return "".join(text(c["clause"]) + ("" if c["verified"] else UNVERIFIED_MARK) for c in cited)


def _renumbered(clauses: list[str]) -> bool:
    """Leaves out a rule for which one edition merely cites the section, and the other its table too."""
    shortest, *others = sorted((clause.rstrip(UNVERIFIED_MARK) for clause in clauses), key=len)
    return bool(shortest) and not all(other.startswith(shortest) for other in others)


def _on_edition(item: Item) -> list[str]:
    expressions = (part.get(key) for part in parts_of(item.rule.spec) for key in ("applies", "when", "value"))
    return [code(e) for e in expressions if isinstance(e, str) and re.search(r"\bedition [=!]=", e)]


def _body(body: Written, edition: str | None) -> str:
    lines = [f"Only if {code(body['applies'])}:"] if "applies" in body else []
    if "table" in body:
        lines.append(f"By {code(body['table']['by'])}:")
        lines += (f"{key}: {code(value)}" for key, value in body["table"]["rows"].items())
    for branch in body.get("first") or [body]:
        if "value" in branch or "is" in branch:
            condition = (
                f" if {code(branch['when'])}" if "when" in branch else " otherwise" * ("first" in body)
            )
            lines.append(code(branch.get("value", branch.get("is"))) + condition)
    parts = (body, *body.get("first", ()))
    cited = written([citation for part in parts for citation in citations_in(part, edition)])
    return "<br>".join([*lines, f"<small>{cited}</small>"])
