"""What the rules say: tolerances, usual mistakes, readings, lists and the two editions."""

import re
from collections.abc import Iterator
from itertools import groupby

from checker.assessment.rules import rulebook_with
from checker.model.rules.law import Act
from checker.outputs.wording.catalogue import Item
from checker.outputs.wording.glossary import UNVERIFIED_MARK
from checker.support.text import Language, Text, format_date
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
from tools.manual.markup import code, codes, headings, table, text

_SIDES = {"lower": Text("lower", "minore"), "higher": Text("higher", "maggiore")}
_CONDITIONS = {"when": Text("when", "se"), "threshold": Text("threshold", "soglia")}


def comparisons(lang: Language) -> Iterator[str]:
    yield table(
        headings(
            lang,
            "Declared | Meaning | Fewest decimals | Unsafe if | Also accepted",
            "Dichiarato | Significato | Decimali minimi | A sfavore se | Si accetta anche",
        ),
        (
            [
                code(spec["declared"].removeprefix("declared.").replace("limit_states[state]", "*")),
                text(item.title),
                str(spec["decimals"]),
                _SIDES[spec["unsafe"]](lang),
                text("; ".join(other["note"][lang] for other in spec.get("also", ()))),
            ]
            for item in rules(lang, "comparisons")
            for spec in [item.rule.spec]
        ),
    )


def mistakes(lang: Language) -> Iterator[str]:
    rows = ([code(item.name), text(re.sub(r"\{.*?\}", "…", item.title))] for item in rules(lang, "mistakes"))
    yield table(headings(lang, "Id | Likely cause", "Id | Causa probabile"), rows)


def readings(lang: Language) -> Iterator[str]:
    items = rules(lang, "values", "checks", "entries")
    groups: dict[str, dict[str, list[str]]] = {}
    for item in sorted(
        items, key=lambda item: (item.region or "", item.kind == "entries", _topic(item, lang))
    ):
        for part in (part for part in parts_of(item.rule.spec) if "reading" in part):
            is_entry = item.kind == "entries"
            cited = entry_citations(item) if is_entry else citations_in(part) or citations_in(item.rule.spec)
            about = item.rule.spec["title"][lang]
            row = [f"{text(about)}<br><small>{written(cited, lang)}</small>", text(part["reading"][lang])]
            groups.setdefault(_group(item, lang), {}).setdefault(row[0] + row[1], row)
    for heading, rows in groups.items():
        yield f"## {heading}"
        yield table(headings(lang, "Point | Reading", "Questione | Interpretazione"), rows.values())


def _group(item: Item, lang: Language) -> str:
    if item.region:
        return region_name(item.region, lang)
    if item.kind == "entries":
        return Text("National lists", "Elenchi nazionali")(lang)
    return _topic(item, lang) or Text("Seismic action", "Azione sismica")(lang)


def _topic(item: Item, lang: Language) -> str:
    return str(item.rule.file.content.get("topic", {}).get("title", {}).get(lang, ""))


def lists_by_region(lang: Language) -> Iterator[str]:
    acts = rulebook_with().acts
    for region, items in groupby(rules(lang, "entries"), lambda item: item.region):
        yield f"## {region_name(region, lang)}"
        for cited, entries in groupby(items, lambda item: [c["act"] for c in entry_citations(item)]):
            yield f"### {', '.join(acts[act].short for act in cited)}"
            yield " ".join(_about(acts[act], lang) for act in cited)
            yield table(
                headings(
                    lang,
                    "Item | Class | Works | Uses and conditions",
                    "Voce | Classe | Opere | Destinazioni e condizioni",
                ),
                (_entry(entry, lang) for entry in entries),
            )
        own = [i for i in rules(lang, "values") if region and i.region == region and "first" in i.rule.spec]
        for item in own:
            yield f"### {item.title}"
            yield _body(item.rule.spec, None, lang)


def _about(act: Act, lang: Language) -> str:
    about = f"{text(act.title[lang])}."
    if act.in_force_from:
        date = format_date(str(act.in_force_from), lang)
        about += Text(" In force from {date}.", " In vigore dal {date}.")(lang, date=date)
    if act.replaced_by:
        later = rulebook_with().acts[act.replaced_by].short
        about += Text(" Followed by {later}.", " Atto successivo: {later}.")(lang, later=later)
    return about


def _entry(item: Item, lang: Language) -> list[str]:
    entry = item.rule.spec
    mark = "" if all(citation["verified"] for citation in entry_citations(item)) else UNVERIFIED_MARK
    conditions = [f"{word(lang)} {code(entry[key])}" for key, word in _CONDITIONS.items() if key in entry]
    italian = f"<br>*{text(entry['title']['it'])}*" if lang == "en" else ""
    return [
        text(entry["item"]) + mark,
        entry["class"],
        text(entry["title"][lang]) + italian,
        "<br>".join(
            [codes(entry.get("uses", ())) or Text("any use", "qualsiasi destinazione")(lang), *conditions]
        ),
    ]


def editions(lang: Language) -> Iterator[str]:
    rulebook = rulebook_with()
    names = [rulebook.acts[edition].short for edition in rulebook.editions]
    values, checks = rules(lang, "values"), rules(lang, "checks")
    value, rule = headings(lang, "Value | Rule", "Grandezza | Regola")

    yield Text("## Values with a rule for each edition", "## Grandezze con una regola per edizione")(lang)
    yield table(
        (value, *names),
        (
            [_name(item), *(_body(body_under(item.rule.spec, e), e, lang) for e in rulebook.editions)]
            for item in values
            if "editions" in item.rule.spec
        ),
    )
    for edition, name in zip(rulebook.editions, names, strict=True):
        yield Text("## Only in {name}", "## Solo nelle {name}")(lang, name=name)
        only = (item for item in values + checks if item.rule.spec.get("only") == edition)
        yield table(
            (rule, Text("Clauses", "Norme")(lang)),
            ([_name(item), _clauses(item, edition, lang)] for item in only),
        )

    yield Text(
        "## Shared rules with a condition on the edition", "## Regole comuni con una condizione sull'edizione"
    )(lang)
    yield table(
        (rule, Text("Conditions", "Condizioni")(lang)),
        ([_name(item), "<br>".join(found)] for item in values + checks if (found := _on_edition(item))),
    )

    yield Text("## The same rule under another number", "## Stessa regola, altra numerazione")(lang)
    shared = (item for item in values if not {"only", "editions"} & set(item.rule.spec))
    rows = ([_name(item), *(_own_clause(item, edition) for edition in rulebook.editions)] for item in shared)
    yield table((value, *names), (row for row in rows if _renumbered(row[1:])))


def _name(item: Item) -> str:
    return f"{text(item.title)}<br>{code(item.name)}"


def _clauses(item: Item, edition: str, lang: Language) -> str:
    lent = [
        value.rule.spec for value in rules(lang, "values") if value.name == item.rule.spec.get("cites_from")
    ]
    parts = parts_of([item.rule.spec, *lent])
    return written([citation for part in parts for citation in citations_in(part, edition)], lang)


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


def _body(body: Written, edition: str | None, lang: Language) -> str:
    only_if, by, when, otherwise = headings(
        lang, "Only if | By | if | otherwise", "Solo se | Secondo | se | altrimenti"
    )
    lines = [f"{only_if} {code(body['applies'])}:"] if "applies" in body else []
    if "table" in body:
        lines.append(f"{by} {code(body['table']['by'])}:")
        lines += (f"{key}: {code(value)}" for key, value in body["table"]["rows"].items())
    for branch in body.get("first") or [body]:
        if "value" in branch or "is" in branch:
            condition = (
                f" {when} {code(branch['when'])}" if "when" in branch else f" {otherwise}" * ("first" in body)
            )
            lines.append(code(branch.get("value", branch.get("is"))) + condition)
    parts = (body, *body.get("first", ()))
    cited = written([citation for part in parts for citation in citations_in(part, edition)], lang)
    return "<br>".join([*lines, f"<small>{cited}</small>"])
