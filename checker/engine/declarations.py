"""Static checks of what rule files declare: nothing twice, nothing dangling, every rule cited."""

from collections.abc import Iterable, Iterator
from typing import Any

from checker.engine.kinds import not_among
from checker.engine.law import BODY_KEYS, body_under
from checker.engine.rulebook import REVIEW_SECTIONS, Rule, Rulebook, RuleFile, Spec, rules_in
from checker.model.vocabulary import CONTAINERS, ITEM, Fact
from checker.support.errors import Problem, refusal
from checker.support.text import fold

Problems = Iterator[Problem]


def declaration_problems(rulebook: Rulebook) -> Problems:
    files = rulebook.all_files()
    yield from _repeats(rulebook)
    for file in files:
        yield from _file_problems(file, rulebook)
    for rule in (*rules_in(files, "values"), *rules_in(files, "checks"), *rules_in(files, "doubts")):
        yield from _among(rule, "each", rulebook.names.scopes)
        yield from _among(rule, "only", rulebook.editions)
    for rule in rules_in(files, "values"):
        yield from _value_problems(rule, rulebook)
    for rule in rules_in(files, "checks"):
        for index, outcome in enumerate(rule.spec["outcomes"]):
            yield from _citation_problems(
                rule, f"outcomes.{index}", [outcome, rule.spec], rulebook, rulebook.editions
            )
    for rule in rules_in(files, "lists"):
        acts = rule.spec.get("acts", []) + ([rule.spec["act"]] if "act" in rule.spec else [])
        for act in acts or ["?"]:
            if act not in rulebook.acts:
                yield from rule.blame(not_among(act, rulebook.acts), "act").problems


def _say(rule: Rule, key: str, en: str, it: str) -> Iterable[Problem]:
    return rule.blame(refusal(en, it), key).problems


def _among(rule: Rule, key: str, options: Iterable[str]) -> Problems:
    if key in rule.spec and rule.spec[key] not in options:
        yield from rule.blame(not_among(rule.spec[key], options), key).problems


def _repeats(rulebook: Rulebook) -> Problems:
    def declared(file: RuleFile) -> Iterator[tuple[Any, Rule]]:
        for section in ("acts", "facts", "scopes"):
            for key, spec in file.content.get(section, {}).items():
                yield (section, key), Rule(spec, file, f"{section}.{key}")
        for section in ("values", "checks", *REVIEW_SECTIONS):
            for rule in rules_in([file], section):
                family = "checks" if section == "comparisons" else section
                yield (family, rule.spec.get("gives") or rule.spec["id"]), rule
        for rule in rules_in([file], "lists"):
            for index, entry in enumerate(rule.spec["entries"]):
                identity = (
                    str(rule.spec.get("act") or rule.spec.get("acts")),
                    entry["title"]["en"],
                    entry["item"],
                )
                yield identity, Rule(entry, file, f"{rule.at}.entries.{index}")

    seen: dict[Any, list[Rule]] = {}
    for file in rulebook.all_files():
        for identity, rule in declared(file):
            for other in seen.setdefault(identity, []):
                regions = {file.region, other.file.region}
                apart = len(regions) == 2 and (None not in regions or other.spec.get("regional"))
                if not apart or identity[0] in ("acts", "facts", "scopes"):
                    yield from _say(
                        rule,
                        "",
                        f"{identity[-1]} is already defined in {other.file.name}. Keep one, or rename it.",
                        f"{identity[-1]} è già definito in {other.file.name}. Lasciarne uno, o rinominarlo.",
                    )
            seen[identity].append(rule)


def _file_problems(file: RuleFile, rulebook: Rulebook) -> Problems:
    whole, vocabulary = Rule(file.content, file, ""), rulebook.vocabulary
    if regions := vocabulary.find("site.region"):
        yield from _among(whole, "region", regions.choices)
    for section in REVIEW_SECTIONS:
        if file.region and section in file.content:
            yield from _say(
                whole, section, "belongs in a national file. Move it.", "va in un file nazionale. Spostarlo."
            )
    paths = [(f"more_choices.{path}", path) for path in file.content.get("more_choices", ())]
    paths += [("topic.raised_by", path) for path in file.content.get("topic", {}).get("raised_by", ())]
    paths += [
        (f"scopes.{name}", s.get("over", ""))
        for name, s in file.content.get("scopes", {}).items()
        if "keys" not in s
    ]
    for path, spec in file.content.get("facts", {}).items():
        paths += [
            (f"facts.{path}", other) for other in (path.rpartition(".")[0], spec.get("choices_of")) if other
        ]
    paths += [
        (rule.at, rule.spec["choices_of"]) for rule in rules_in([file], "values") if "choices_of" in rule.spec
    ]
    for key, path in paths:
        if not vocabulary.find(path):
            yield from whole.blame(rulebook.names.no_such_name(path), key).problems
    for section in ("facts", "more_choices"):
        for path in file.content.get(section, ()):
            if fact := vocabulary.find(path):
                yield from _fact_problems(Rule(fact.spec, file, f"{section}.{path}"), fact)


def _fact_problems(rule: Rule, fact: Fact) -> Problems:
    lacks_item = fact.type in ("list", "map") and ITEM not in fact.members
    if (
        lacks_item
        or (fact.type == "map" and fact.spec.keys().isdisjoint(("keys", "open")))
        or (fact.members and fact.type not in CONTAINERS)
    ):
        yield from _say(
            rule,
            "type",
            "only a section, list or map has members; a list or map needs its item `.*`, and a map its `keys`.",
            "solo section, list e map hanno membri; list e map richiedono l'elemento `.*`, e map le sue `keys`.",
        )
    for choice in fact.choices:
        for word in fact.spellings_of(choice):
            if (other := fact.spellings[fold(word)]) != choice:
                yield from _say(
                    rule,
                    "",
                    f'"{word}" means both {choice} and {other}. Change one.',
                    f'"{word}" indica sia {choice} sia {other}. Cambiarne uno.',
                )


def _value_problems(rule: Rule, rulebook: Rulebook) -> Problems:
    spec = rule.spec
    for edition in spec.get("editions", ()):
        if edition not in rulebook.editions:
            yield from rule.blame(not_among(edition, rulebook.editions), "editions").problems
    if spec.get("each") != rulebook.names.value_scopes[spec["gives"]]:
        yield from _say(
            rule,
            "each",
            "differs from the other rule for this value.",
            "differisce dall'altra regola per questo valore.",
        )
    for edition in [spec["only"]] if "only" in spec else rulebook.editions:
        body = body_under(spec, edition)
        branches = body.get("first", ())
        if sum(key in body for key in BODY_KEYS) != 1 or any(("value" in b) == ("is" in b) for b in branches):
            yield from _say(
                rule,
                "",
                f"under {edition} it must have exactly one of {', '.join(BODY_KEYS)}, and each branch value or is.",
                f"con le {edition} deve avere uno solo tra {', '.join(BODY_KEYS)}, e ogni ramo value oppure is.",
            )
        for branch in branches or [{}]:
            yield from _citation_problems(rule, "cites", [branch, body], rulebook, [edition])


def _citation_problems(
    rule: Rule, key: str, parts: list[Spec], rulebook: Rulebook, editions: list[str]
) -> Problems:
    cited = [act for part in parts for act in part.get("cites", ())]
    for act in (*cited, *(act for part in parts for act in part.get("unverified", ()))):
        if act not in rulebook.acts:
            yield from rule.blame(not_among(act, rulebook.acts), key).problems
            return
    for edition in editions:
        is_cited = any(rulebook.acts[act].get("edition", edition) == edition for act in cited)
        if not is_cited and rule.spec.get("only", edition) == edition and "cites_from" not in rule.spec:
            yield from _say(
                rule,
                key,
                f"has no citation under {edition}. Add one to `cites`, or limit the rule with `only`.",
                f"non ha riferimenti normativi con le {edition}. Aggiungerne uno in `cites` o limitare la regola con `only`.",
            )
